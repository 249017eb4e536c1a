export const id = 4293;
export const ids = [4293];
export const modules = {

/***/ 2877:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Xy: () => (/* binding */ batches),
/* harmony export */   cz: () => (/* binding */ sum)
/* harmony export */ });
/** Cuts a list into runs whose weight just reaches the limit. */
function batches(items, limit, weigh = () => 1) {
    const all = [];
    let weight = Infinity;
    for (const item of items) {
        if (weight >= limit) {
            all.push([]);
            weight = 0;
        }
        all.at(-1)?.push(item);
        weight += weigh(item);
    }
    return all;
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group) {
            group.push(item);
        }
        else {
            groups.set(key, [item]);
        }
    }
    return groups;
}
function sum(numbers) {
    return numbers.reduce((total, number) => total + number, 0);
}


/***/ }),

/***/ 42857:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ digestOf),
/* harmony export */   s: () => (/* binding */ sha256)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** In hex. */
function sha256(content) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(content).digest("hex");
}
/** 96 bits of the hash of a value's JSON: enough to tell whether it changed. */
function digestOf(value) {
    return sha256(JSON.stringify(value)).slice(0, 24);
}


/***/ }),

/***/ 40697:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ax: () => (/* binding */ shortCommit),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   b6: () => (/* binding */ aligned),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   mz: () => (/* binding */ byteSize),
/* harmony export */   yU: () => (/* binding */ someOf)
/* harmony export */ });
function counted(count, noun, plural = `${noun}s`) {
    return `${count.toLocaleString("en")} ${count === 1 ? noun : plural}`;
}
function byteSize(bytes) {
    const units = ["B", "KB", "MB", "GB"];
    const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), units.length - 1);
    return `${Number((bytes / 1000 ** power).toFixed(1))} ${units[power] ?? ""}`;
}
/** The first few, then how many more. */
function someOf(items, shown = 10) {
    const rest = items.length - shown;
    return items.slice(0, shown).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}
/** Users' text in a message: quoted, on one line, and of bounded length. */
function quoted(text) {
    const limit = 200;
    return JSON.stringify(text.length > limit ? `${text.slice(0, limit)}…` : text);
}
/** Rows in aligned columns. */
function aligned(rows) {
    const widthOf = (column) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
    return rows
        .map((row) => row
        .map((cell, column) => cell.padEnd(widthOf(column)))
        .join("  ")
        .trimEnd())
        .join("\n");
}
function shortCommit(commit) {
    const length = 7;
    return commit.slice(0, length);
}


/***/ }),

/***/ 39623:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ hash32)
/* harmony export */ });
const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;
/**
 * 32-bit FNV-1a over UTF-16 code units, then mixed so that the low bits are as good as the high.
 * Stored data depends on its values. It spreads keys and is no defence against tampering.
 */
function hash32(text) {
    let hash = FNV_OFFSET;
    for (let index = 0; index < text.length; index++) {
        hash = Math.imul(hash ^ text.charCodeAt(index), FNV_PRIME);
    }
    hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
    return (hash ^ (hash >>> 13)) >>> 0;
}


/***/ }),

/***/ 65444:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IF: () => (/* binding */ FormatError),
/* harmony export */   Tw: () => (/* binding */ parseStored),
/* harmony export */   uB: () => (/* binding */ FORMAT)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77934);

/** The format that this program writes, and the only one it reads. */
const FORMAT = 1;
/** Stored data that cannot be read as the format says. Trying again does not help. */
class FormatError extends Error {
}
/**
 * Parses the root or a release. Fields that the schema does not know are kept, so that a program
 * does not drop what a newer one added within the same format.
 */
function parseStored(subject, schema, text) {
    let value;
    try {
        value = JSON.parse(text);
    }
    catch {
        throw new FormatError(`The ${subject} is damaged: it is not JSON.`);
    }
    if (valibot__WEBPACK_IMPORTED_MODULE_0__.is(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ format: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() }), value) && value.format !== FORMAT) {
        throw new FormatError(`The ${subject} has format ${value.format}, and this version of jekyll-edge reads format ` +
            `${FORMAT}. Upgrade jekyll-edge.`);
    }
    const [issue] = valibot__WEBPACK_IMPORTED_MODULE_0__/* .safeParse */ .xLC(schema, value, { abortEarly: true }).issues ?? [];
    if (issue) {
        throw new FormatError(`The ${subject} is damaged at "${valibot__WEBPACK_IMPORTED_MODULE_0__/* .getDotPath */ .BuJ(issue) ?? "the top"}".`);
    }
    return value;
}


/***/ }),

/***/ 25953:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ isFingerprinted),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   Op: () => (/* binding */ canonicalPath),
/* harmony export */   cl: () => (/* binding */ spellings),
/* harmony export */   nM: () => (/* binding */ urlStem),
/* harmony export */   o1: () => (/* binding */ resolvePath),
/* harmony export */   q0: () => (/* binding */ decodePath)
/* harmony export */ });
/* unused harmony export isImmutable */
// GitHub Pages' URL rules. Paths here are decoded, lie within a mount, and have no leading slash.
const INDEX_NAMES = ["index.html", "index.htm"];
const INDEX_AT_END = /(^|\/)index\.html?$/;
/** What a request for `path` means, given which files exist. */
function resolvePath(path, exists) {
    const isFolder = path === "" || path.endsWith("/");
    const candidates = isFolder ? INDEX_NAMES.map((name) => path + name) : [path, `${path}.html`];
    const file = candidates.find(exists);
    if (file !== undefined) {
        return { kind: "file", path: file };
    }
    if (!isFolder && INDEX_NAMES.some((name) => exists(`${path}/${name}`))) {
        return { kind: "add-slash" };
    }
    return { kind: "missing" };
}
/** The spelling that Jekyll links to: `d/` for `d/index.html`, else the file's own name. */
function canonicalPath(file) {
    return file.replace(INDEX_AT_END, "$1");
}
/** Every path whose answer the file decides, the canonical one first. */
function spellings(file) {
    const canonical = canonicalPath(file);
    const paths = [canonical, file, file.replace(/\.html$/, "")];
    if (canonical.endsWith("/")) {
        paths.push(canonical.slice(0, -1));
    }
    return [...new Set(paths)];
}
/** What all the spellings of a path have in common: `/a` for `/a.html`, `/a/` and `/a/index.html`. */
function urlStem(path) {
    let stem = path;
    for (let previous = ""; stem !== previous;) {
        previous = stem;
        stem = stem.replace(/(?:\.html?|\/index|\/)$/, "");
    }
    return stem;
}
/** Percent-encodes a path, leaving as they are the characters that browsers leave. */
function encodePath(path) {
    return encodeURI(path).replace(/[?#]/g, encodeURIComponent);
}
/** Decodes once and composes. Gives nothing for a path that no file can have. */
function decodePath(encoded) {
    try {
        const path = decodeURIComponent(encoded).normalize("NFC");
        // An encoded slash can hide dot segments, which a URL made from the path would then resolve.
        return path.includes("\0") || /(?:^|\/)\.\.?(?:\/|$)/.test(path) ? undefined : path;
    }
    catch {
        return undefined;
    }
}
// As webpack and jekyll-assets write them: `app.3f2a9c1b.js`. A date has no letter, a word no digit.
const HEX_FINGERPRINT = /(?:^|[._-])(?=[0-9]*[a-f])(?=[a-f]*[0-9])[0-9a-f]{8,64}\./;
// As Vite and esbuild write them: `index-B3xK9aQz.js`.
const SHORT_FINGERPRINT = /-(?=\w*[A-Z]\w*[A-Z])(?=\w*\d\w*[A-Za-z])\w{8}\.(?:m?js|css)$/;
const POSSIBLE_FINGERPRINT = /[.-](?:[0-9a-f]{6,}|(?=[\w-]{0,7}[A-Z])[\w-]{8})\.(?:m?js|css)(?:\.map)?$/;
function assetName(path) {
    const name = path.slice(path.lastIndexOf("/") + 1);
    return /\.html?$/.test(name) ? "" : name;
}
/** Whether the name surely holds a hash of the content, so that browsers may keep it for good. */
function isImmutable(path) {
    const name = assetName(path);
    return HEX_FINGERPRINT.test(name) || SHORT_FINGERPRINT.test(name);
}
/** Whether the name may hold such a hash. A wrong guess only keeps a removed asset a little longer. */
function isFingerprinted(path) {
    return isImmutable(path) || POSSIBLE_FINGERPRINT.test(assetName(path));
}


/***/ }),

/***/ 4536:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ encodeBlob),
/* harmony export */   P: () => (/* binding */ encodeJson)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42857);


/** Unless gzip saves a tenth, inflating it for some readers is not worth the Worker's time. */
const MAX_GZIP_RATIO = 0.9;
function encodeBlob(content, compress, hash = (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .s)(content)) {
    const zipped = compress ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gzipSync)(content) : content;
    const isWorthIt = zipped.length < content.length * MAX_GZIP_RATIO;
    return {
        hash,
        size: content.length,
        encoding: isWorthIt ? "gzip" : "identity",
        // zlib's result is a view of a larger buffer, which would be copied between threads whole.
        bytes: isWorthIt ? new Uint8Array(zipped) : content,
    };
}
function encodeJson(value) {
    return encodeBlob(Buffer.from(JSON.stringify(value)), true);
}


/***/ }),

/***/ 50182:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  prepareBatch: () => (/* binding */ prepareBatch)
});

// EXTERNAL MODULE: ./src/base/digest.ts
var digest = __webpack_require__(42857);
// EXTERNAL MODULE: ./src/format/hash.ts
var hash = __webpack_require__(39623);
// EXTERNAL MODULE: ./src/format/urls.ts
var urls = __webpack_require__(25953);
// EXTERNAL MODULE: ./src/search/run.ts + 1 modules
var run = __webpack_require__(21096);
// EXTERNAL MODULE: ./src/format/search/tokenizer.ts
var tokenizer = __webpack_require__(46965);
// EXTERNAL MODULE: ./src/search/keywords.ts + 1 modules
var keywords = __webpack_require__(96442);
;// CONCATENATED MODULE: ./src/search/topics.ts


const WEIGHT = { title: 6, heading: 2, text: 1 };
/** Of a page's text. Its start says what it is about. */
const MAX_LENGTH = 20_000;
/** What a page is about: the hashes of its commonest stems, the commonest first. */
function topicsOf({ title, description, passages, facet }) {
    const ids = new Map();
    const terms = [];
    const counter = new keywords/* KeywordCounter */.G(facet.language, (id) => terms[id] ?? "");
    const count = (text, weight) => {
        for (const term of (0,tokenizer/* termsOf */.fd)(text.slice(0, MAX_LENGTH))) {
            const id = ids.get(term) ?? terms.push(term) - 1;
            ids.set(term, id);
            counter.count(id, weight);
        }
    };
    count(title, WEIGHT.title);
    count([description, ...passages.map(({ heading, continued }) => (continued ? "" : heading))].join("\n"), WEIGHT.heading);
    count(passages.map(({ text }) => text).join("\n"), WEIGHT.text);
    return counter.finishPage();
}

// EXTERNAL MODULE: ./src/site/content-type.ts
var content_type = __webpack_require__(94083);
// EXTERNAL MODULE: ./src/site/contents.ts
var contents = __webpack_require__(8817);
// EXTERNAL MODULE: ./src/site/decoding.ts
var decoding = __webpack_require__(44086);
// EXTERNAL MODULE: ./src/site/links.ts
var site_links = __webpack_require__(16682);
// EXTERNAL MODULE: ./src/format/search/text.ts
var search_text = __webpack_require__(73873);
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

;// CONCATENATED MODULE: ./src/site/page/regions.ts
// Which elements hold a page's content, and which hold what its theme puts around it.
/** Bits. Text lies in every region that one of its ancestors opens. */
const Region = {
    /** The site marked it as content. */
    marked: 1,
    main: 2,
    article: 4,
    /** Its id or class is one that themes use for content. */
    named: 8,
};
const words = (text) => new Set(text.split(" "));
const NOT_TEXT = words("script style template noscript svg canvas iframe object video audio button select textarea dialog rt rp");
const SURROUNDING_ROLES = words("navigation banner contentinfo complementary search menu menubar dialog");
/** Kramdown gives headings ids such as `menu`, so only the names of containers count. */
const CONTAINERS = words("div ul ol table td section p span a");
const SURROUNDING_NAMES = words("nav navbar navigation menu banner related post-date tags sidenav topnav subnav breadcrumb breadcrumbs toc " +
    "markdown-toc table-of-contents footer site-footer page-footer site-header site-nav masthead " +
    "pagination pager navheader navfooter docnav skip-link skip-nav skip-to-main cookie-banner " +
    "share social-share related-posts page__related page__share comments disqus_thread post-meta");
/** What ESI shows to no reader, or only to some. */
const NOT_FOR_ALL = words("esi:remove esi:except esi:when esi:otherwise");
const SIDEBAR_NAMES = words("sidebar side-bar");
/** Previous and next, however a theme spells it. */
const NEIGHBOURS = /(?:^|[_-])(?:navigator|prev-?next|post-nav(?:igation)?)$/;
const DECORATION_NAMES = words("headerlink header-link anchor-heading anchorjs-link id_link lineno rouge-gutter gutter sr-only " +
    "visually-hidden reversefootnote");
const CONTENT_NAMES = words("content main main-content main_content page-content post-content entry-content page__content markdown-body");
const CALLOUT = /note|callout|admonition|warning|tip|alert|notice/;
const NO_NAMES = [];
function namesOf(tag, { id, class: classes }) {
    const names = classes ? classes.toLowerCase().split(/\s+/) : NO_NAMES;
    return id && tag !== "section" && CONTAINERS.has(tag) ? [...names, id.toLowerCase()] : names;
}
/** Nothing within it is ever indexed. */
function isIgnored(tag, attributes, names) {
    return (NOT_TEXT.has(tag) ||
        NOT_FOR_ALL.has(tag) ||
        (attributes.role === "button" && tag === "a") ||
        attributes.id === "table-of-contents" ||
        attributes["data-search-ignore"] !== undefined ||
        attributes["data-pagefind-ignore"] !== undefined ||
        (attributes["aria-hidden"] === "true" && (tag === "a" || tag === "span" || tag === "i")) ||
        names.some((name) => DECORATION_NAMES.has(name)));
}
/** It looks like a menu or a footer. A guess, which content found within it overrules. */
function isSurrounding(tag, attributes, names, regions) {
    if (tag === "nav" || tag === "footer" || SURROUNDING_ROLES.has(attributes.role ?? "")) {
        return true;
    }
    if (tag === "header") {
        return regions === 0;
    }
    if (tag === "aside") {
        return (!names.some((name) => CALLOUT.test(name)) && !(regions & (Region.article | Region.marked)));
    }
    return (CONTAINERS.has(tag) &&
        names.some((name) => SURROUNDING_NAMES.has(name) || NEIGHBOURS.test(name)));
}
/** DocBook calls its boxes of prose sidebars too, so whether one is a menu depends on what it holds. */
function isSidebar(tag, names) {
    return CONTAINERS.has(tag) && names.some((name) => SIDEBAR_NAMES.has(name));
}
function regionsOpened(tag, attributes, names) {
    let regions = 0;
    if (attributes["data-search-body"] !== undefined ||
        attributes["data-pagefind-body"] !== undefined) {
        regions |= Region.marked;
    }
    if (tag === "main" || attributes.role === "main") {
        regions |= Region.main;
    }
    if (tag === "article") {
        regions |= Region.article;
    }
    if (CONTAINERS.has(tag) && names.some((name) => CONTENT_NAMES.has(name))) {
        regions |= Region.named;
    }
    return regions;
}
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

;// CONCATENATED MODULE: ./src/site/page/blocks.ts




const INLINE = new Set(("a abbr acronym b bdi bdo big cite code data del dfn em font i ins kbd mark nobr q ruby s samp " +
    "small span strike strong sub time tt u var wbr").split(" "));
const INLINE_CODE = new Set(["code", "kbd", "tt", "samp"]);
const HEADING = /^h[1-6]$/;
const TERM_LEVEL = 7;
const PUBLISHED = /published|post-date|entry-date/i;
const UNEVEN_SPACE = /[^\S ]| {2}/;
const PAGE_SCOPE = { regions: 0, ignored: false, surrounding: false, mode: "prose" };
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
        this.enter(scope, tag, () => this.outer.push(this.scope));
        const id = attributes.id ?? (tag === "a" ? attributes.name : undefined);
        if (id && scope.heading?.anchor === "") {
            scope.heading.anchor = id;
        }
        else if (id && !scope.heading && !scope.ignored) {
            this.nearbyId = id;
        }
    }
    onclosetag(tag) {
        const heading = this.scope.heading;
        this.enter(this.outer.pop() ?? PAGE_SCOPE, tag);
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
    enter(scope, tag, remember) {
        const { regions, heading, mode, kind } = this.scope;
        const breaks = !INLINE.has(tag) && !tag.startsWith("esi:") && !(scope.ignored && this.scope.ignored);
        if (scope.heading !== heading || scope.regions !== regions || (breaks && !heading)) {
            this.endBlock();
        }
        else if (breaks) {
            this.pending += " ";
        }
        if (scope.mode !== mode || scope.kind !== kind) {
            this.addPending();
        }
        remember?.();
        this.scope = scope;
    }
    scopeOf(tag, attributes) {
        const outer = this.scope;
        const names = namesOf(tag, attributes);
        if (isIgnored(tag, attributes, names) || (tag === "title" && this.page.title !== "")) {
            return { ...outer, ignored: true };
        }
        const opened = regionsOpened(tag, attributes, names);
        const isContent = (opened & (Region.marked | Region.main)) !== 0;
        const sidebar = isSidebar(tag, names) ? {} : undefined;
        const scope = {
            regions: outer.regions | opened,
            ignored: false,
            surrounding: !isContent && (outer.surrounding || isSurrounding(tag, attributes, names, outer.regions)),
            mode: modeOf(tag, outer.mode),
            kind: markedKind(attributes, names) ?? outer.kind,
            heading: outer.heading ?? headingOf(tag, attributes),
            isLink: outer.isLink === true || (tag === "a" && attributes.href?.startsWith("#") === false),
            sidebar: isContent ? undefined : (outer.sidebar ?? sidebar),
            isTag: outer.isTag,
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
        const even = UNEVEN_SPACE.test(raw) ? raw.replace(/\s+/g, " ") : raw;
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
function modeOf(tag, outer) {
    if (tag === "pre" || tag === "title") {
        return tag;
    }
    return outer === "prose" && INLINE_CODE.has(tag) ? "inline-code" : outer;
}
function markedKind(attributes, names) {
    const marked = attributes["data-search-kind"];
    if (marked !== undefined) {
        return search_text/* KINDS */.GW.find((kind) => kind === marked);
    }
    return names.includes("error") || names.includes("error-message") ? "error" : undefined;
}
/** A term with an id, as in a list of options, is a section too. */
function headingOf(tag, { id }) {
    if (HEADING.test(tag)) {
        return { level: Number(tag.slice(1)), anchor: "" };
    }
    return tag === "dt" && id ? { level: TERM_LEVEL, anchor: "" } : undefined;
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

// EXTERNAL MODULE: ./src/release/encoding.ts
var encoding = __webpack_require__(4536);
;// CONCATENATED MODULE: ./src/release/prepare.ts











/** The Worker inflates a blob to serve a range of it, and more than this would take too much CPU. */
const MAX_GZIPPED_BYTES = 2 * 1024 * 1024;
const MAX_LINKS = 50;
/** Compresses, parses and inverts some files: nearly all of a deploy's computing. Runs in a thread. */
async function prepareBatch({ jobs, search, selectors, relating, }) {
    // Selectors need a tree, which takes several times as long to build as the stream does to read.
    const selecting = (selectors.include ?? selectors.exclude)
        ? await Promise.all(/* import() */[__webpack_require__.e(9617), __webpack_require__.e(7829)]).then(__webpack_require__.bind(__webpack_require__, 97829))
        : undefined;
    const prepared = { blobs: [], pages: [], runs: [], truncated: [] };
    const toIndex = [];
    for (const { file, store, parse } of jobs) {
        const bytes = (0,contents/* readChecked */.Y)(file);
        if (store) {
            prepared.blobs.push((0,encoding/* encodeBlob */.I)(bytes, (0,content_type/* isCompressible */.XT)(file.type) && file.size <= MAX_GZIPPED_BYTES, file.hash));
        }
        if (!parse) {
            continue;
        }
        const html = (0,decoding/* decodePage */.Ci)(bytes, file.type);
        const { text, details, links, listed, truncated } = extractPage(selecting?.markSelected(html, selectors) ?? html, file.path);
        const facts = {
            text: (0,digest/* digestOf */.o)(text),
            ...details,
            ...(relating !== undefined && {
                topics: topicsOf(text),
                links: linkHashes(links, relating + file.path),
            }),
            listed: search && listed && !parse.hidden,
            hidden: parse.hidden || undefined,
        };
        prepared.pages.push([file.path, facts]);
        if (facts.listed && facts.text !== parse.indexed) {
            toIndex.push(text);
            prepared.truncated.push(...(truncated ? [file.path] : []));
        }
    }
    return { ...prepared, runs: (0,run/* invertPages */.Vh)(toIndex) };
}
function linkHashes(links, from) {
    const hashes = (0,site_links.resolveLinks)(links, (0,urls/* encodePath */.O0)(from)).map(([path]) => (0,hash/* hash32 */.A)((0,urls/* urlStem */.nM)(path)));
    return [...new Set(hashes)].slice(0, MAX_LINKS);
}


/***/ }),

/***/ 94083:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IM: () => (/* binding */ contentType),
/* harmony export */   XT: () => (/* binding */ isCompressible),
/* harmony export */   _6: () => (/* binding */ isHtml),
/* harmony export */   cH: () => (/* binding */ charsetIn),
/* harmony export */   jw: () => (/* binding */ markedCharset)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var encoding_sniffer_sniffer__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46262);
/* harmony import */ var mime__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15086);



const HTML = "text/html";
const HTML_START = /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--[^]*?-->\s*){0,8}<(?:!doctype html|html|head|body)[\s>]/i;
const TEXTUAL = /^text\/|^application\/(?:json|xml|toml|yaml|x-sh)$|\+(?:json|xml)$/;
const COMPRESSIBLE = /^application\/(?:wasm|vnd\.ms-fontobject)$|^font\/(?:ttf|otf)$|^image\/(?:bmp|vnd\.microsoft\.icon)$/;
const SNIFFED_BYTES = 1024;
const UNDECLARED = "x-user-defined";
/** What the bytes are, with a charset only where it is known to be right. */
function contentType(path, bytes) {
    const type = knownType(path) ?? sniffType(bytes);
    const charset = TEXTUAL.test(type) ? charsetOf(type, bytes) : undefined;
    return charset ? `${type}; charset=${charset}` : type;
}
function isHtml(type) {
    return type.startsWith(HTML);
}
function isCompressible(type) {
    const [essence = ""] = type.split(";");
    return TEXTUAL.test(essence) || COMPRESSIBLE.test(essence);
}
function charsetIn(type) {
    return /charset=(.+)$/.exec(type)?.[1];
}
function knownType(path) {
    const extension = /\.([^./]+)$/.exec(path)?.[1];
    return (extension && mime__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A.getType(extension)) ?? undefined;
}
function sniffType(bytes) {
    const start = new TextDecoder(markedCharset(bytes)).decode(bytes.subarray(0, SNIFFED_BYTES));
    if (HTML_START.test(start)) {
        return HTML;
    }
    const isText = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) && !bytes.includes(0);
    return isText ? "text/plain" : "application/octet-stream";
}
/** The encoding that a byte-order mark names. */
function markedCharset([first, second, third]) {
    if (first === 0xff && second === 0xfe) {
        return "utf-16le";
    }
    if (first === 0xfe && second === 0xff) {
        return "utf-16be";
    }
    return first === 0xef && second === 0xbb && third === 0xbf ? "utf-8" : undefined;
}
function charsetOf(type, bytes) {
    const marked = markedCharset(bytes);
    if (marked) {
        return marked;
    }
    // Legacy text is almost never valid UTF-8 by chance, whereas Jekyll often writes UTF-8 into a
    // layout that declares something else.
    const isValid = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes);
    if (isValid && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isAscii)(bytes)) {
        return "utf-8";
    }
    const declared = type === HTML ? declaredCharset(bytes) : undefined;
    if (declared && declared !== "utf-8") {
        return declared;
    }
    return isValid ? "utf-8" : undefined;
}
function declaredCharset(bytes) {
    const name = (0,encoding_sniffer_sniffer__WEBPACK_IMPORTED_MODULE_2__/* .getEncoding */ ._1)(bytes, { defaultEncoding: "replacement" }).toLowerCase();
    return name === "replacement" || name === UNDECLARED ? undefined : name;
}


/***/ }),

/***/ 8817:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ streamChecked),
/* harmony export */   Y: () => (/* binding */ readChecked)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42857);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40697);






function changed(file) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(file.path)} changed during the deploy, so nothing was published. ` +
        "Let the build finish, then deploy again.");
}
function readChecked(file) {
    let bytes;
    try {
        bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(file.location);
    }
    catch {
        throw changed(file);
    }
    if ((0,_base_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .s)(bytes) !== file.hash) {
        throw changed(file);
    }
    return bytes;
}
/** The last chunk is held back until the hash is known, so that a wrong upload never completes. */
function streamChecked(file) {
    async function* chunks() {
        const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256");
        let size = 0;
        let held;
        for await (const chunk of (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(file.location, {
            highWaterMark: 1 << 20,
        })) {
            size += chunk.length;
            if (size > file.size) {
                throw changed(file);
            }
            if (held) {
                yield held;
            }
            hash.update(chunk);
            held = chunk;
        }
        if (!held || hash.digest("hex") !== file.hash) {
            throw changed(file);
        }
        yield held;
    }
    return node_stream__WEBPACK_IMPORTED_MODULE_2__.Readable.from(chunks(), { objectMode: false });
}


/***/ }),

/***/ 44086:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ci: () => (/* binding */ decodePage),
/* harmony export */   a9: () => (/* binding */ decodeLines),
/* harmony export */   g7: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var encoding_sniffer__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95453);
/* harmony import */ var _content_type_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94083);



function asBuffer(bytes) {
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
/** A page's text as a browser reads it when it is served with this `Content-Type`. */
function decodePage(bytes, type) {
    const charset = (0,_content_type_js__WEBPACK_IMPORTED_MODULE_1__/* .charsetIn */ .cH)(type);
    if (charset === "utf-8") {
        return asBuffer(bytes)
            .toString("utf8")
            .replace(/^\ufeff/, "");
    }
    return (0,encoding_sniffer__WEBPACK_IMPORTED_MODULE_2__/* .decodeBuffer */ .tA)(asBuffer(bytes), { transportLayerEncodingLabel: charset });
}
/** A file that people type, however their editor saved it. Lines end in a line feed; bad bytes become U+FFFD. */
function decodeText(bytes) {
    const charset = (0,_content_type_js__WEBPACK_IMPORTED_MODULE_1__/* .markedCharset */ .jw)(bytes) ?? unmarkedCharset(bytes);
    return new TextDecoder(charset).decode(bytes).replace(/\r\n?/g, "\n");
}
function decodeLines(bytes) {
    return decodeText(bytes)
        .split("\n")
        .map((text, index) => ({ number: index + 1, text }));
}
function unmarkedCharset(bytes) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) && !bytes.includes(0)) {
        return "utf-8";
    }
    if (bytes[0] === 0) {
        return "utf-16be";
    }
    return bytes[1] === 0 ? "utf-16le" : "utf-8";
}


/***/ }),

/***/ 16682:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   linksIn: () => (/* binding */ linksIn),
/* harmony export */   resolveLinks: () => (/* binding */ resolveLinks),
/* harmony export */   scanLinks: () => (/* binding */ scanLinks)
/* harmony export */ });
/* harmony import */ var htmlparser2__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56664);
/* harmony import */ var _format_urls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25953);
/* harmony import */ var _contents_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8817);
/* harmony import */ var _decoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44086);




const ORIGIN = "https://site.invalid";
/** `url` is the page's own decoded path, mount included. */
function linksIn(html, url) {
    const references = new Set();
    const ids = [];
    let base = ORIGIN + (0,_format_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .encodePath */ .O0)(url);
    new htmlparser2__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX({
        onopentag(tag, { href, src, id, name }) {
            ids.push(...[id, tag === "a" ? name : undefined].filter((value) => value !== undefined));
            if (tag === "base" && href && URL.canParse(href, base)) {
                base = new URL(href, base).href;
            }
            else if (!tag.startsWith("esi:") && !(href ?? src)?.includes("$(")) {
                references.add(href ?? src ?? "");
            }
        },
    }).end(html);
    return { links: resolveLinks([...references], base), ids };
}
/** `base` is a URL, or an encoded path from the root. Links to other sites are left out. */
function resolveLinks(references, base) {
    const from = new URL(base, ORIGIN).href;
    return references.flatMap((reference) => {
        const target = reference !== "" && URL.canParse(reference, from) ? new URL(reference, from) : undefined;
        const path = target?.origin === ORIGIN ? (0,_format_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .decodePath */ .q0)(target.pathname) : undefined;
        return target && path !== undefined
            ? [[path.replace(/\/{2,}/g, "/"), (0,_format_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .decodePath */ .q0)(target.hash.slice(1)) ?? ""]]
            : [];
    });
}
/** Runs in a thread. */
function scanLinks({ files, mount, }) {
    return files.map((file) => [
        file.path,
        linksIn((0,_decoding_js__WEBPACK_IMPORTED_MODULE_2__/* .decodePage */ .Ci)((0,_contents_js__WEBPACK_IMPORTED_MODULE_1__/* .readChecked */ .Y)(file), file.type), mount + file.path),
    ]);
}


/***/ })

};
