export const id = 6788;
export const ids = [6788];
export const modules = {

/***/ 43903:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ detached)
/* harmony export */ });
/** A copy of some text. A slice of a string keeps the whole string in memory. */
function detached(text) {
    return Buffer.from(text).toString();
}


/***/ }),

/***/ 5141:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ fold)
/* harmony export */ });
const ASCII = /^[\0-\x7f]*$/;
// Marks are dropped only where readers leave them out: Latin and Greek accents, and Hebrew and
// Arabic vowels. Elsewhere they make another letter, as in й, が and कि.
const OPTIONAL_MARKS = /(?<=[\p{sc=Latin}\p{sc=Greek}\p{sc=Hebrew}\p{sc=Arabic}])\p{M}+/gu;
const INVISIBLE = /\u00ad|\u200c|\u200d|\u0640|\p{Variation_Selector}/gu;
const PLAIN_LETTERS = new Map(Object.entries({
    ß: "ss",
    æ: "ae",
    œ: "oe",
    ø: "o",
    đ: "d",
    ð: "d",
    ł: "l",
    ı: "i",
    þ: "th",
    ς: "σ",
    ё: "е",
}));
const SPECIAL_LETTERS = new RegExp(`[${[...PLAIN_LETTERS.keys()].join("")}]`, "g");
/** A word without its case, accents and compatibility forms. */
function fold(word) {
    if (ASCII.test(word)) {
        return word.toLowerCase();
    }
    return word
        .normalize("NFKD")
        .toLowerCase()
        .replace(INVISIBLE, "")
        .replace(OPTIONAL_MARKS, "")
        .normalize("NFC")
        .replace(SPECIAL_LETTERS, (letter) => PLAIN_LETTERS.get(letter) ?? letter)
        .replace(/\s/g, "");
}


/***/ }),

/***/ 33069:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gu: () => (/* binding */ occurrence),
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   Kl: () => (/* binding */ MAX_PASSAGE),
/* harmony export */   cD: () => (/* binding */ writeEntry),
/* harmony export */   j9: () => (/* binding */ MAX_POSITION),
/* harmony export */   lN: () => (/* binding */ Flag),
/* harmony export */   pg: () => (/* binding */ writeOccurrence)
/* harmony export */ });
/* unused harmony exports EntryCursor, passageOf, placeOf, positionOf, isInHeading, readOccurrences */

/**
 * A term's postings: an entry for each document, and after all entries, their occurrences. Ranking
 * reads every entry, and the occurrences of the best few documents only.
 *
 *   entry       document − the one before │ flags │ body count │ heading count, if flagged │
 *               occurrence bytes
 *   occurrence  step × 16 + kind × 4 + in heading × 2 + new passage │ passage − the one before, if new
 *
 * `step` is the word's position, less that of the occurrence before it in the same passage.
 */
const Flag = {
    /** Bits 0 to 3 say which kinds of text hold the term. */
    kinds: 0b1111,
    /** It stands as a word of its own somewhere, not only as part of an identifier. */
    standalone: 1 << 4,
    heading: 1 << 5,
    summary: 1 << 6,
    title: 1 << 7,
    path: 1 << 8,
};
function writeEntry(writer, documentStep, entry) {
    writer.number(documentStep);
    writer.number(entry.flags);
    writer.number(entry.bodyCount);
    if (entry.flags & Flag.heading) {
        writer.number(entry.headingCount);
    }
    writer.number(entry.occurrenceBytes);
}
/** Steps through a term's entries without allocating. */
class EntryCursor {
    document = 0;
    flags = 0;
    bodyCount = 0;
    headingCount = 0;
    occurrenceBytes = 0;
    /** Where this document's occurrences start, counted from the end of the entries. */
    occurrenceStart = 0;
    reader;
    constructor(entries) {
        this.reader = new ByteReader(entries);
    }
    next() {
        if (this.reader.done) {
            return false;
        }
        this.occurrenceStart += this.occurrenceBytes;
        this.document += this.reader.number();
        this.flags = this.reader.number();
        this.bodyCount = this.reader.number();
        this.headingCount = this.flags & Flag.heading ? this.reader.number() : 0;
        this.occurrenceBytes = this.reader.number();
        return true;
    }
}
const POSITION_SHIFT = 3;
const PASSAGE_SHIFT = 17;
const TRAITS = 0b111;
const MAX_POSITION = (1 << 14) - 1;
const MAX_PASSAGE = (1 << 14) - 1;
function occurrence(passage, position, kind, heading) {
    return (passage << PASSAGE_SHIFT) | (position << POSITION_SHIFT) | (kind << 1) | Number(heading);
}
const passageOf = (at) => at >>> PASSAGE_SHIFT;
/** Passage and position together: neighbouring words differ by one. */
const placeOf = (at) => at >>> POSITION_SHIFT;
const positionOf = (at) => placeOf(at) & MAX_POSITION;
const kindOf = (at) => (at & TRAITS) >>> 1;
const isInHeading = (at) => (at & 1) === 1;
/** `previous` is the same term's occurrence before it in the document, or 0. */
function writeOccurrence(writer, at, previous) {
    const passageStep = passageOf(at) - passageOf(previous);
    const step = passageStep > 0 ? positionOf(at) : positionOf(at) - positionOf(previous);
    writer.number((step << 4) | ((at & TRAITS) << 1) | Number(passageStep > 0));
    if (passageStep > 0) {
        writer.number(passageStep);
    }
}
/** Writes them into `into` from `start` on, and gives where they end. */
function readOccurrences(bytes, into, start) {
    const reader = new ByteReader(bytes);
    let [passage, position, end] = [0, 0, start];
    while (!reader.done) {
        const value = reader.number();
        if (value & 1) {
            passage += reader.number();
            position = 0;
        }
        position += value >>> 4;
        into[end++] =
            (passage << PASSAGE_SHIFT) | (position << POSITION_SHIFT) | ((value >>> 1) & TRAITS);
    }
    return end;
}


/***/ }),

/***/ 73873:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AY: () => (/* binding */ TITLE_PASSAGE),
/* harmony export */   CJ: () => (/* binding */ FIRST_PASSAGE),
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   O_: () => (/* binding */ SUMMARY_PASSAGE)
/* harmony export */ });
// The text of a page, as it is indexed and as a shard keeps it for excerpts and for merging.
/** Stored by position: add to the end only. */
const KINDS = ["concept", "api", "code", "error"];
/** Occurrences number the title, then the description with the tags, then the passages. */
const TITLE_PASSAGE = 0;
const SUMMARY_PASSAGE = 1;
const FIRST_PASSAGE = 2;


/***/ }),

/***/ 36788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ extractPage)
});

// EXTERNAL MODULE: ./src/format/search/text.ts
var search_text = __webpack_require__(73873);
// EXTERNAL MODULE: ./src/format/urls.ts
var urls = __webpack_require__(25953);
// EXTERNAL MODULE: ./node_modules/htmlparser2/dist/esm/index.js + 2 modules
var esm = __webpack_require__(56664);
;// CONCATENATED MODULE: ./src/site/page/kinds.ts
// Tells prose, API names, code and error messages apart.
const ERROR_MESSAGE = /^\W{0,3}(?:\w+ ){0,2}(?:[\w.:]*(?:Error|Exception)|ERROR|FATAL|PANIC|error|fatal|panic|[Ww]arning|WARNING)(?:\[\w+\]| \w*\d+)?: |^Traceback \(|^npm (?:ERR!|error) |\bE(?:NOENT|ACCES|PERM|ADDRINUSE|CONN[A-Z]+)\b|command not found|[Pp]ermission denied|No such file or directory|cannot load such file|\(\w+Error\)/;
const PROSE_ERROR = /^(?:\w+ )?(?:[\w.:]*(?:Error|Exception)|ERROR|FATAL): /;
const API_NAME = /^[^\s(]+(?:\(.*\))?$/;
const IDENTIFIER = /^(?:--[a-z][\w-]*|[\w$.:#]+\(.*\)|[a-z]+[A-Z]\w*|\w+_\w+|(?:GET|POST|PUT|PATCH|DELETE) \/\S*)$/;
/** Only the start of a line is examined, so that a very long one costs no more. */
const EXAMINED = 200;
function kindOfCodeLine(line) {
    return ERROR_MESSAGE.test(line.slice(0, EXAMINED).trim()) ? "error" : "code";
}
function kindOfInlineCode(code) {
    return API_NAME.test(code.slice(0, EXAMINED).trim()) ? "api" : kindOfCodeLine(code);
}
function kindOfProse(text) {
    return PROSE_ERROR.test(text.slice(0, EXAMINED)) ? "error" : "concept";
}
function kindOfHeading(heading) {
    return IDENTIFIER.test(heading.slice(0, EXAMINED)) ? "api" : kindOfProse(heading);
}

// EXTERNAL MODULE: ./src/base/detached.ts
var detached = __webpack_require__(43903);
;// CONCATENATED MODULE: ./src/site/page/regions.ts
// Which parts of a page hold its content.
/** Bits. Text lies in every region that one of its ancestors opens. */
const Region = {
    /** The site marked it as content. */
    marked: 1,
    main: 2,
    article: 4,
    /** Its id or class is one that themes use for content. */
    named: 8,
};
/** An article that holds less of the page than this is a teaser, not the content. */
const MIN_CONTENT_SHARE = 0.2;
/** The blocks in the surest region that the page has. */
function contentOf(blocks) {
    const within = (regions) => blocks.filter((block) => block.regions & regions);
    const length = (some) => some.reduce((total, block) => total + block.text.length, 0);
    for (const regions of [Region.marked, Region.main]) {
        const content = within(regions);
        if (content.length > 0) {
            return content;
        }
    }
    const likely = within(Region.article | Region.named);
    return length(likely) >= length(blocks) * MIN_CONTENT_SHARE ? likely : blocks;
}

;// CONCATENATED MODULE: ./src/site/page/marks.ts
// What an element's tag, names and attributes say of it: content, or what a theme puts around that.


/** Bits, above those of the regions that the element opens. */
const Mark = {
    regions: Region.marked | Region.main | Region.article | Region.named,
    /** Nothing within it is ever indexed. */
    ignored: 1 << 4,
    /** It looks like a menu or a footer. A guess, which content found within it overrules. */
    surrounding: 1 << 5,
    /** DocBook calls its boxes of prose sidebars too, so whether one is a menu depends on what it holds. */
    sidebar: 1 << 6,
    callout: 1 << 7,
    error: 1 << 8,
    /** It does not end a block of text. */
    inline: 1 << 9,
    code: 1 << 10,
    /** Kramdown gives headings ids such as `menu`, so most names count only on these. */
    container: 1 << 11,
    /** It has `data-search-kind`. */
    kind: 1 << 12,
};
const CONTAINERS_ONLY = Mark.surrounding | Mark.sidebar | Region.named;
const MAX_REMEMBERED_CLASSES = 5000;
function table(...rows) {
    const marks = new Map();
    for (const [mark, words] of rows) {
        for (const word of words.split(" ")) {
            marks.set(word, mark | (marks.get(word) ?? 0));
        }
    }
    return marks;
}
const BY_TAG = table([
    Mark.ignored,
    "script style template noscript svg canvas iframe object video audio button select textarea dialog rt rp",
], 
// What ESI shows to no reader, or only to some.
[Mark.ignored, "esi:remove esi:except esi:when esi:otherwise"], [Mark.surrounding, "nav footer"], [Region.main, "main"], [Region.article, "article"], [Mark.container, "div ul ol table td section p span a"], [
    Mark.inline,
    "a abbr acronym b bdi bdo big cite code data del dfn em font i ins kbd mark nobr q ruby s samp " +
        "small span strike strong sub time tt u var wbr",
], [Mark.code, "code kbd tt samp"]);
const BY_ROLE = table([Mark.surrounding, "navigation banner contentinfo complementary search menu menubar dialog"], [Region.main, "main"]);
const BY_NAME = table([
    Mark.surrounding,
    "nav navbar navigation menu banner related post-date tags sidenav topnav subnav breadcrumb breadcrumbs toc " +
        "markdown-toc table-of-contents footer site-footer page-footer site-header site-nav masthead " +
        "pagination pager navheader navfooter docnav skip-link skip-nav skip-to-main cookie-banner " +
        "share social-share related-posts page__related page__share comments disqus_thread post-meta",
], [Mark.sidebar, "sidebar side-bar"], [
    Mark.ignored,
    "headerlink header-link anchor-heading anchorjs-link id_link lineno rouge-gutter gutter sr-only " +
        "visually-hidden reversefootnote",
], [
    Region.named,
    "content main main-content main_content page-content post-content entry-content page__content markdown-body",
], [Mark.error, "error error-message"]);
/** Previous and next, however a theme spells it. */
const NEIGHBOURS = /(?:^|[_-])(?:navigator|prev-?next|post-nav(?:igation)?)$/;
const CALLOUT = /note|callout|admonition|warning|tip|alert|notice/;
function marksOfName(name) {
    return ((BY_NAME.get(name) ?? 0) |
        (NEIGHBOURS.test(name) ? Mark.surrounding : 0) |
        (CALLOUT.test(name) ? Mark.callout : 0));
}
/** A site has few lists of classes, and millions of elements with one of them. */
const byClasses = new Map();
function marksOfClasses(classes) {
    let marks = byClasses.get(classes);
    if (marks === undefined) {
        const names = classes.toLowerCase().split(/\s+/);
        marks = names.reduce((all, name) => all | marksOfName(name), 0);
        if (byClasses.size >= MAX_REMEMBERED_CLASSES) {
            byClasses.clear();
        }
        byClasses.set((0,detached/* detached */.h)(classes), marks);
    }
    return marks;
}
function marksOfTag(tag) {
    return (BY_TAG.get(tag) ?? 0) | (tag.startsWith("esi:") ? Mark.inline : 0);
}
/** `own` are the tag's marks. */
function marksOfAttribute(tag, own, name, value) {
    const isContainer = (own & Mark.container) !== 0;
    switch (name) {
        case "class":
            return marksOfClasses(value) & (isContainer ? ~0 : ~CONTAINERS_ONLY);
        case "id":
            return ((value === "table-of-contents" ? Mark.ignored : 0) |
                (isContainer && tag !== "section" ? marksOfName(value.toLowerCase()) : 0));
        case "role":
            return value === "button" && tag === "a" ? Mark.ignored : (BY_ROLE.get(value) ?? 0);
        case "aria-hidden":
            return value === "true" && ["a", "span", "i"].includes(tag) ? Mark.ignored : 0;
        case "data-search-ignore":
        case "data-pagefind-ignore":
            return Mark.ignored;
        case "data-search-body":
        case "data-pagefind-body":
            return Region.marked;
        case "data-search-kind":
            return Mark.kind;
        default:
            return 0;
    }
}
/** `regions` are those that the element lies in. */
function isSurrounding(tag, marks, regions) {
    if (marks & Mark.surrounding) {
        return true;
    }
    if (tag === "aside") {
        return !(marks & Mark.callout) && !(regions & (Region.article | Region.marked));
    }
    return tag === "header" && regions === 0;
}

;// CONCATENATED MODULE: ./src/site/page/blocks.ts





const HEADING = /^h[1-6]$/;
const TERM_LEVEL = 7;
const PUBLISHED = /published|post-date|entry-date/i;
const UNEVEN_SPACE = /\s{2,}|[^\S ]/g;
const PAGE_SCOPE = {
    regions: 0,
    ignored: false,
    surrounding: false,
    mode: "prose",
    kind: undefined,
    heading: undefined,
    sidebar: undefined,
    isLink: false,
    isTag: false,
    isInline: false,
};
function parseHtml(html) {
    const collector = new Collector();
    new esm/* Parser */.iX(collector).end(html);
    return collector.page;
}
class Collector {
    page = { blocks: [], title: "", meta: new Map(), tags: [], links: [] };
    outer = [];
    scope = PAGE_SCOPE;
    /** Text not yet added to the block, all of one scope's mode. */
    pending = "";
    text = "";
    kinds = [];
    linked = 0;
    endsInSpace = true;
    /** The last id since any text: a heading without one takes its section's. */
    nearbyId = "";
    onopentag(tag, attributes) {
        this.noteMetadata(tag, attributes);
        const scope = this.scope.ignored ? this.scope : this.scopeOf(tag, attributes);
        this.outer.push(this.scope);
        this.enter(scope, scope.isInline);
        const id = attributes.id ?? (tag === "a" ? attributes.name : undefined);
        if (id && scope.heading?.anchor === "") {
            scope.heading.anchor = id;
        }
        else if (id && !scope.heading && !scope.ignored) {
            this.nearbyId = id;
        }
    }
    onclosetag() {
        const { heading, isInline } = this.scope;
        this.enter(this.outer.pop() ?? PAGE_SCOPE, isInline);
        if (heading && this.scope.heading !== heading) {
            heading.anchor ||= this.nearbyId;
            this.nearbyId = "";
        }
    }
    ontext(text) {
        const { scope } = this;
        if (scope.ignored) {
            return;
        }
        if (scope.mode === "title") {
            this.page.title += text;
            return;
        }
        if (scope.isTag) {
            this.page.tags.push(`${this.page.tags.pop() ?? ""}${text}`);
        }
        if (!scope.surrounding) {
            this.pending += text;
            this.linked += scope.isLink ? text.length : 0;
        }
        if (this.nearbyId !== "" && !scope.heading && text.trim() !== "") {
            this.nearbyId = "";
        }
    }
    onend() {
        this.endBlock();
    }
    enter(scope, isInline) {
        const { regions, heading, mode, kind } = this.scope;
        const breaks = !isInline && !(scope.ignored && this.scope.ignored);
        if (scope.heading !== heading || scope.regions !== regions || (breaks && !heading)) {
            this.endBlock();
        }
        else if (breaks) {
            this.pending += " ";
        }
        if (scope.mode !== mode || scope.kind !== kind) {
            this.addPending();
        }
        this.scope = scope;
    }
    scopeOf(tag, attributes) {
        const outer = this.scope;
        const own = marksOfTag(tag);
        let marks = own;
        for (const name in attributes) {
            marks |= marksOfAttribute(tag, own, name, attributes[name] ?? "");
        }
        const isInline = (own & Mark.inline) !== 0;
        if (marks & Mark.ignored || (tag === "title" && this.page.title !== "")) {
            return { ...outer, ignored: true, isInline };
        }
        const isContent = (marks & (Region.marked | Region.main)) !== 0;
        const sidebar = marks & Mark.sidebar ? {} : undefined;
        const scope = {
            regions: outer.regions | (marks & Mark.regions),
            ignored: false,
            surrounding: !isContent && (outer.surrounding || isSurrounding(tag, marks, outer.regions)),
            mode: modeOf(tag, marks, outer.mode),
            kind: markedKind(attributes, marks) ?? outer.kind,
            heading: outer.heading ?? headingOf(tag, attributes),
            sidebar: isContent ? undefined : (outer.sidebar ?? sidebar),
            isLink: outer.isLink || (tag === "a" && attributes.href?.startsWith("#") === false),
            isTag: outer.isTag,
            isInline,
        };
        if (tag === "a" && attributes.href && !scope.surrounding && !scope.sidebar) {
            this.page.links.push(attributes.href);
        }
        if (tag === "a" && attributes.rel?.split(" ").includes("tag")) {
            scope.isTag = true;
            this.page.tags.push("");
        }
        return scope;
    }
    noteMetadata(tag, attributes) {
        const { page } = this;
        if (tag === "meta") {
            const key = (attributes.name ??
                attributes.property ??
                attributes["http-equiv"] ??
                attributes.itemprop)?.toLowerCase() ?? "";
            const values = page.meta.get(key) ?? [];
            values.push(attributes.content ?? "");
            page.meta.set(key, values);
        }
        else if (tag === "html" || tag === "body") {
            page.language ??= attributes.lang ?? attributes["xml:lang"];
        }
        else if (tag === "time" &&
            PUBLISHED.test(`${attributes.class ?? ""} ${attributes.itemprop ?? ""}`)) {
            page.published ??= attributes.datetime;
        }
    }
    addPending() {
        const { pending, scope } = this;
        if (pending === "") {
            return;
        }
        this.pending = "";
        if (pending === "\n" && this.endsInSpace) {
            // The commonest text of all: what lies between two blocks.
            return;
        }
        if (scope.mode === "pre") {
            for (const line of pending.split("\n")) {
                this.add(`${line} `, scope.kind ?? kindOfCodeLine(line));
            }
        }
        else {
            const guess = scope.mode === "inline-code" ? kindOfInlineCode : kindOfProse;
            this.add(pending, scope.kind ?? guess(pending));
        }
    }
    add(raw, kind) {
        const even = raw.replace(UNEVEN_SPACE, " ");
        const text = this.endsInSpace && even.startsWith(" ") ? even.slice(1) : even;
        if (text === "") {
            return;
        }
        if (text !== " " && kind !== (this.kinds.at(-1)?.[1] ?? "concept")) {
            this.kinds.push([this.text.length, kind]);
        }
        this.text += text;
        this.endsInSpace = text.endsWith(" ");
    }
    endBlock() {
        this.addPending();
        if (this.text !== "") {
            const { regions, sidebar } = this.scope;
            // A term that is mostly a link is an entry of an index, not a definition.
            const isEntry = this.scope.heading?.level === TERM_LEVEL && this.linked * 2 > this.text.length;
            const heading = isEntry ? undefined : this.scope.heading;
            this.page.blocks.push({
                text: this.text.trimEnd(),
                kinds: this.kinds,
                regions,
                heading,
                sidebar,
                linked: Math.min(this.linked, this.text.length),
            });
            this.text = "";
            this.kinds = [];
            this.endsInSpace = true;
        }
        this.linked = 0;
    }
}
function modeOf(tag, marks, outer) {
    if (tag === "pre" || tag === "title") {
        return tag;
    }
    return outer === "prose" && marks & Mark.code ? "inline-code" : outer;
}
function markedKind(attributes, marks) {
    if (marks & Mark.kind) {
        return search_text/* KINDS */.GW.find((kind) => kind === attributes["data-search-kind"]);
    }
    return marks & Mark.error ? "error" : undefined;
}
/** A term with an id, as in a list of options, is a section too. */
function headingOf(tag, attributes) {
    if (tag.startsWith("h") && HEADING.test(tag)) {
        return { level: Number(tag.slice(1)), anchor: "" };
    }
    return tag === "dt" && attributes.id ? { level: TERM_LEVEL, anchor: "" } : undefined;
}

// EXTERNAL MODULE: ./src/format/search/fold.ts
var fold = __webpack_require__(5141);
;// CONCATENATED MODULE: ./src/site/page/metadata.ts

// What a page says about itself. `edge:` tags come from the plugin or the site's layout, and win
// over what is inferred from the tags that themes and jekyll-seo-tag write.
const MAX_TITLE_LENGTH = 300;
const MAX_DESCRIPTION_LENGTH = 1000;
const MAX_TAGS = 50;
const MAX_BOOST = 100;
/** An index or an archive has the words of many pages, and should rank below each of them. */
const INDEX_BOOST = 0.6;
const DATE = /^\d{4}-\d\d-\d\d/;
const DATE_IN_PATH = /(?:^|\/)(\d{4})\/(\d\d)\/(\d\d)\//;
const LOCALE_FOLDER = /^([a-z]{2}[-_][A-Z]{2})\//;
const TITLE_SEPARATOR = / [|·•–—-] | :: /;
function tidy(text, limit) {
    return (text ?? "").replace(/\s+/g, " ").trim().slice(0, limit);
}
function first(page, ...keys) {
    return keys.map((key) => page.meta.get(key)?.[0]?.trim()).find(Boolean);
}
/** The page's own name, without the site's. `heading` is the content's first top-level heading. */
function titleOf(page, heading) {
    const declared = tidy(first(page, "edge:title", "og:title", "headline") ?? page.title, MAX_TITLE_LENGTH).replace(/^\| /, "");
    const shown = tidy(heading, MAX_TITLE_LENGTH);
    const pieces = declared.split(TITLE_SEPARATOR);
    const siteName = first(page, "og:site_name");
    if (declared === "" || (declared === siteName && shown !== "")) {
        return shown;
    }
    if (pieces.length === 1 || first(page, "edge:title") !== undefined) {
        return declared;
    }
    if (shown !== "" &&
        shown !== siteName &&
        (declared.startsWith(shown) || pieces.includes(shown))) {
        return shown;
    }
    return siteName && pieces.includes(siteName)
        ? pieces.filter((piece) => piece !== siteName).join(" – ")
        : declared;
}
function descriptionOf(page) {
    return tidy(first(page, "description", "og:description"), MAX_DESCRIPTION_LENGTH);
}
/**
 * The date of a post. Jekyll gives each undated document the time of the build, and jekyll-seo-tag
 * prints it, so a date in `<meta>` alone counts only if it is midnight, as a file name's is.
 */
function postDateOf(page, path) {
    const type = first(page, "edge:type");
    if (type !== undefined && type !== "post") {
        return undefined;
    }
    const inMeta = first(page, "article:published_time", "date");
    const isTyped = type === "post" || /^[\d-]+(?:T00:00:00.*)?$/.test(inMeta ?? "");
    const candidates = [
        first(page, "edge:date"),
        DATE_IN_PATH.exec(path)?.slice(1).join("-"),
        page.published,
        isTyped ? inMeta : undefined,
    ];
    return candidates
        .map((text) => DATE.exec(text ?? "")?.[0])
        .find((date) => Date.parse(date ?? "") > 0);
}
function facetOf(page, path, { isDated, isIndex }) {
    const listed = ["edge:tag", "edge:category", "article:tag", "article:section"].flatMap((key) => page.meta.get(key) ?? []);
    // One list of keywords is a theme's way to write tags. Javadoc writes one for each member, and as
    // tags those would give every page a facet of its own, which each query has to go through.
    const lists = new Set(page.meta.get("keywords"));
    const keywords = lists.size === 1 ? [...lists].join().split(",") : [];
    const tags = [...listed, ...page.tags, ...keywords]
        .map((tag) => tidy(tag, MAX_TITLE_LENGTH))
        .filter(Boolean);
    const boost = Number(first(page, "edge:boost") ?? (isIndex ? INDEX_BOOST : 1));
    const language = tidy(first(page, "edge:lang") ?? page.language, MAX_TITLE_LENGTH) ||
        (first(page, "content-language", "og:locale") ?? LOCALE_FOLDER.exec(path)?.[1]);
    return {
        type: typeOf(page, path, isDated),
        language: /^[a-z]{2,3}(?:-[a-z0-9]{2,8})*/.exec(language?.toLowerCase().replaceAll("_", "-") ?? "")?.[0] ?? "en",
        tags: [...new Map(tags.map((tag) => [(0,fold/* fold */.A)(tag), tag])).values()].slice(0, MAX_TAGS),
        boost: boost > 0 ? Math.min(boost, MAX_BOOST) : 1,
    };
}
function typeOf(page, path, isDated) {
    const declared = first(page, "edge:type");
    if (declared !== undefined || isDated) {
        return declared?.toLowerCase() ?? "post";
    }
    // jekyll-seo-tag calls every document of a collection an article, and by default a collection's
    // URLs start with its name.
    const folder = /^([^/]+)\/(?!index\.html$)/.exec(path)?.[1];
    return folder && first(page, "og:type") === "article" ? folder.toLowerCase() : "page";
}
function redirects(page) {
    return page.meta.get("refresh")?.some((content) => /^\s*\d+\s*[;,]\s*\S/.test(content)) ?? false;
}
/** Whether the page asks to stay out of search, or is only a stub that redirects. */
function optsOut(page) {
    const isNoIndex = page.meta
        .get("robots")
        ?.some((content) => /\b(?:noindex|none)\b/i.test(content));
    const choice = first(page, "edge:search")?.toLowerCase();
    return choice === undefined ? redirects(page) || Boolean(isNoIndex) : choice === "false";
}
function declaredKind(page) {
    return first(page, "edge:kind");
}

;// CONCATENATED MODULE: ./src/site/page/details.ts

const details_MAX_DESCRIPTION_LENGTH = 300;
const MAX_TTL = 365 * 86_400;
/** What fragments, navigation and cache headers need to know of a page. */
function detailsOf(page, { title, date, description, facet }, isBlank) {
    const { meta } = page;
    const named = new Set(["edge:category", "article:section"].flatMap((key) => meta.get(key) ?? []));
    const categories = facet.tags.filter((tag) => named.has(tag));
    const tags = facet.tags.filter((tag) => !named.has(tag) || meta.get("edge:tag")?.includes(tag));
    const [ttl = ""] = meta.get("edge:cache-ttl") ?? [];
    const details = {
        title,
        type: facet.type === "page" ? undefined : facet.type,
        date,
        description: description.slice(0, details_MAX_DESCRIPTION_LENGTH) || undefined,
        tags: tags.length > 0 ? tags : undefined,
        categories: categories.length > 0 ? categories : undefined,
        ttl: /^\d+$/.test(ttl) ? Math.min(Number(ttl), MAX_TTL) : undefined,
        isStub: isBlank || redirects(page) || undefined,
        nav: placeOf(page),
    };
    // A copy, since a slice of a string keeps the whole page in memory.
    return structuredClone(details);
}
function placeOf({ meta }) {
    const given = (name) => meta
        .get(`edge:${name}`)
        ?.map((text) => text.trim().slice(0, details_MAX_DESCRIPTION_LENGTH))
        .find(Boolean);
    const nav = {
        order: given("nav-order"),
        parent: given("parent"),
        grandparent: given("grand-parent"),
        group: given("nav-group"),
        title: given("nav-title"),
        excluded: given("nav-exclude")?.toLowerCase() === "true" || undefined,
    };
    return Object.values(nav).some(Boolean) ? nav : undefined;
}

// EXTERNAL MODULE: ./src/format/search/postings.ts
var postings = __webpack_require__(33069);
;// CONCATENATED MODULE: ./src/site/page/passages.ts



/** The Worker tokenises one passage for each excerpt, so passages are kept short. */
const PASSAGE_LENGTH = 1500;
const MAX_BLOCK_LENGTH = 4000;
const MAX_HEADING_LENGTH = 300;
/** Characters of one page that are indexed. */
const MAX_TEXT_LENGTH = 2_000_000;
/** Groups blocks into sections under their headings. The block that gave the title is left out. */
function passagesOf(blocks, titleBlock) {
    let current = { heading: "", anchor: "", text: "", kinds: [] };
    const passages = [current];
    let total = 0;
    for (const block of blocks.flatMap(splitLong)) {
        total += block.text.length;
        if (total > MAX_TEXT_LENGTH || passages.length + search_text/* FIRST_PASSAGE */.CJ > postings/* MAX_PASSAGE */.Kl) {
            return { passages, truncated: true };
        }
        if (block === titleBlock) {
            continue;
        }
        // A heading that long is usually a tag left open; its words are kept as text.
        if (block.heading && block.text.length <= MAX_HEADING_LENGTH) {
            current = sectionUnder(block);
            passages.push(current);
            continue;
        }
        if (current.text !== "" && current.text.length + block.text.length > PASSAGE_LENGTH) {
            current = { ...current, continued: true, text: "", kinds: [] };
            passages.push(current);
        }
        append(current, block);
    }
    return {
        passages: passages.filter(({ heading, text }) => heading + text !== ""),
        truncated: false,
    };
}
function headingText(block) {
    return block.text.replace(/^[#¶§🔗] +| *[¶§🔗]$| +#$/gu, "");
}
function kindOfHeadingBlock(block) {
    const [first] = block.kinds;
    return first?.[0] === 0 ? first[1] : kindOfHeading(headingText(block));
}
function sectionUnder(block) {
    const kind = kindOfHeadingBlock(block);
    return {
        heading: headingText(block),
        anchor: block.heading?.anchor ?? "",
        headingKind: kind === "concept" ? undefined : kind,
        text: "",
        kinds: [],
    };
}
function append(passage, block) {
    const offset = passage.text === "" ? 0 : passage.text.length + 1;
    const kinds = block.kinds[0]?.[0] === 0 ? block.kinds : [[0, "concept"], ...block.kinds];
    for (const [start, kind] of kinds) {
        if (kind !== (passage.kinds.at(-1)?.[1] ?? "concept")) {
            passage.kinds.push([offset + start, kind]);
        }
    }
    passage.text += offset === 0 ? block.text : ` ${block.text}`;
}
function splitLong(block) {
    if (block.text.length <= MAX_BLOCK_LENGTH) {
        return block;
    }
    const pieces = [];
    let next = 0;
    let kind = "concept";
    for (let start = 0, end; start < block.text.length; start = end) {
        end = start + cutLength(block.text.slice(start, start + PASSAGE_LENGTH + 1));
        const kinds = [];
        const inherited = kind;
        for (let change = block.kinds[next]; change && change[0] < end; change = block.kinds[++next]) {
            kind = change[1];
            kinds.push([change[0] - start, kind]);
        }
        if (kinds[0]?.[0] !== 0) {
            kinds.unshift([0, inherited]);
        }
        pieces.push({
            text: block.text.slice(start, end).trimEnd(),
            kinds,
            regions: block.regions,
            linked: 0,
        });
    }
    return pieces;
}
/** After a sentence if there is one, else after a word, so that few phrases are cut. */
function cutLength(window) {
    if (window.length <= PASSAGE_LENGTH) {
        return window.length;
    }
    for (const ending of [". ", "。", " "]) {
        const found = window.lastIndexOf(ending);
        if (found > PASSAGE_LENGTH / 2) {
            return found + ending.length;
        }
    }
    const endsInsidePair = /[\udc00-\udfff]$/.test(window);
    return endsInsidePair ? PASSAGE_LENGTH + 1 : PASSAGE_LENGTH;
}

;// CONCATENATED MODULE: ./src/site/page/extract.ts








/** A page's content and metadata, without its theme's menus and footers. */
function extractPage(html, path) {
    const page = parseHtml(html);
    const blocks = contentOf(withoutMenus(page.blocks));
    const topHeading = blocks.find((block) => block.heading?.level === 1);
    const title = titleOf(page, topHeading && headingText(topHeading));
    const firstHeading = topHeading ?? blocks.find((block) => block.heading);
    const titleBlock = firstHeading && headingText(firstHeading) === title ? firstHeading : undefined;
    const { passages, truncated } = passagesOf(blocks, titleBlock);
    const date = postDateOf(page, path);
    const kind = search_text/* KINDS */.GW.find((name) => name === declaredKind(page));
    const text = {
        path,
        title: title || `/${(0,urls/* canonicalPath */.Op)(path)}`,
        titleKind: kind ?? (titleBlock ? kindOfHeadingBlock(titleBlock) : kindOfHeading(title)),
        description: descriptionOf(page),
        date,
        facet: facetOf(page, path, { isDated: date !== undefined, isIndex: isMostlyLinks(blocks) }),
        passages: kind
            ? passages.map((passage) => ({ ...passage, headingKind: kind, kinds: [[0, kind]] }))
            : passages,
    };
    return {
        text,
        details: detailsOf(page, text, title === ""),
        links: page.links,
        listed: !optsOut(page) && (title !== "" || passages.length > 0),
        truncated,
    };
}
function isMostlyLinks(blocks) {
    const total = (lengthOf) => blocks.reduce((sum, block) => sum + lengthOf(block), 0);
    return total((block) => block.linked) * 2 > total((block) => block.text.length);
}
const PROSE_LENGTH = 80;
const MAX_LINKED_IN_PROSE = 0.25;
/** A sidebar stays only if it stands amid the page's text, and is itself prose with few links. */
function withoutMenus(blocks) {
    const sidebars = new Map();
    let hasProse = false;
    for (const { sidebar, text, linked } of blocks) {
        const isProse = text.length - linked >= PROSE_LENGTH;
        if (sidebar) {
            const seen = sidebars.get(sidebar) ?? { length: 0, linked: 0, isProse, isAmid: hasProse };
            sidebars.set(sidebar, {
                ...seen,
                length: seen.length + text.length,
                linked: seen.linked + linked,
                isProse: seen.isProse || isProse,
            });
        }
        else {
            hasProse ||= isProse;
        }
    }
    return blocks.filter(({ sidebar }) => {
        const seen = sidebar && sidebars.get(sidebar);
        return (!seen || (seen.isAmid && seen.isProse && seen.linked < seen.length * MAX_LINKED_IN_PROSE));
    });
}


/***/ })

};
