export const id = 7516;
export const ids = [7516];
export const modules = {

/***/ 7516:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planFastLane: () => (/* binding */ planFastLane)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/git.ts
var git = __webpack_require__(59777);
// EXTERNAL MODULE: ./src/site/decoding.ts
var decoding = __webpack_require__(44086);
// EXTERNAL MODULE: ./src/site/source/configured-source.ts
var configured_source = __webpack_require__(65987);
// EXTERNAL MODULE: ./src/site/source/places.ts
var places = __webpack_require__(17993);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/fast-glob/out/index.js
var out = __webpack_require__(25648);
var out_default = /*#__PURE__*/__webpack_require__.n(out);
// EXTERNAL MODULE: ./src/base/batches.ts
var batches = __webpack_require__(2877);
// EXTERNAL MODULE: ./src/format/data-files.ts
var data_files = __webpack_require__(31361);
// EXTERNAL MODULE: ./src/format/fast-lane.ts
var fast_lane = __webpack_require__(27412);
// EXTERNAL MODULE: ./src/format/hash.ts
var hash = __webpack_require__(39623);
;// CONCATENATED MODULE: ./src/format/markdown/spans.ts
// The inline part of the Markdown that the edge renders as kramdown does. It refuses rather than guesses.
/** Syntax that the renderer does not know. Its message completes "It has …". */
class Unknown extends Error {
}
const SYMBOLS = { "---": "—", "--": "–", "...": "…" };
const URL_TEXT = String.raw `[\w/:.?=&#%+~,;!@-]+`;
const LINK_TEXT = String.raw `[^\[\]]+`;
const BEFORE_EMPHASIS = String.raw `(?<![^\s(\[])`;
const AFTER_EMPHASIS = String.raw `(?![^\s.,;:!?)\]])`;
const PUNCTUATION_THEN_NO_WORD = /^[!#$%()*+,./:;<=>?@[\\\]^`{|}~-](?!\.\.)(?!\w)/;
function escaped(text) {
    return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}
function address(url) {
    // jekyll-relative-links rewrites links to Markdown files, and kramdown leaves entities as they are.
    if (url === undefined ||
        !new RegExp(`^${URL_TEXT}$`).test(url) ||
        /\.(?:md|markdown)(?:#|$)|&#?\w+;/.test(url)) {
        throw new Unknown("a link whose address is not plain");
    }
    return escaped(url);
}
const sticky = (source) => new RegExp(source, "uy");
const RULES = [
    [/[\p{L}\p{N}]+(?:_+[A-Za-z0-9][\p{L}\p{N}]*)*/uy, ([word]) => word],
    [
        /`([^`\s](?:[^`\n]*[^`\s])?)`(?!`)/y,
        ([, code = ""], spans) => spans.using("code", `<code class="language-plaintext highlighter-rouge">${escaped(code)}</code>`),
    ],
    [
        sticky(String.raw `!\[([\p{L}\p{N} .,-]*)\]\((${URL_TEXT})\)`),
        ([, alt = "", url], spans) => spans.using("images", `<img src="${address(url)}" alt="${alt}" />`),
    ],
    [
        sticky(String.raw `(?<!!)\[(${LINK_TEXT})\](?:\((${URL_TEXT})\)|\[([\w .#/-]*)\]|(?!\s*\[|[(:]))`),
        ({ 1: text = "", 2: url, 3: name, index }, spans) => {
            const defined = spans.links.get((name === undefined || name === "" ? text : name).toLowerCase());
            return `<a href="${address(url ?? defined)}">${spans.within(index + 1, text.length)}</a>`;
        },
    ],
    [
        sticky(`<(https?://${URL_TEXT})>`),
        ([, url]) => `<a href="${address(url)}">${address(url)}</a>`,
    ],
    ...[String.raw `\*`, "_"].map((mark) => [
        sticky(String.raw `${BEFORE_EMPHASIS}(${mark}{1,2})(?!\s)([^${mark}]+)(?<!\s)\1${AFTER_EMPHASIS}`),
        ({ 1: marks = "", 2: text = "", index }, spans) => {
            const tag = marks.length === 1 ? "em" : "strong";
            return `<${tag}>${spans.within(index + marks.length, text.length)}</${tag}>`;
        },
    ]),
    [
        /(?<!['"])['"](?!['"]|\d\ds)/y,
        ({ 0: quote, index }, spans) => spans.using("quotes", spans.curl(quote, index)),
    ],
    [/---?|\.\.\./y, ([symbol], spans) => spans.using("dashes", SYMBOLS[symbol] ?? "")],
    [/(?<! {2})\n(?!<)/y, (_, spans) => spans.using("line breaks", "\n")],
    // Plugins make emoji of `:name:`, and links of `@name`.
    [
        /&(?!#?\w+;|['"])|>(?![>'"])|:(?![\w+-]+:)|(?<=\w)@|\$(?!\$)|~(?!~)/y,
        ([sign]) => escaped(sign),
    ],
    [/[ !#%()+,./;=?^-]|[^\0-\x9f\p{Z}]/uy, ([character]) => character],
];
class Spans {
    links;
    text;
    features;
    /** Where the plain text that is being read began. */
    plainFrom = 0;
    depth = 0;
    constructor(text, { links, features }) {
        this.text = text;
        this.links = links;
        this.features = features;
    }
    using(feature, html) {
        this.features.add(feature);
        return html;
    }
    within(start, length) {
        if (++this.depth > 3) {
            throw new Unknown("markup within markup within markup");
        }
        let html = "";
        this.plainFrom = start;
        for (let position = start; position < start + length;) {
            const [match, render] = this.ruleAt(position, start + length);
            const piece = render(match, this);
            html += piece;
            position += match[0].length;
            this.plainFrom = piece === match[0] ? this.plainFrom : position;
        }
        this.depth--;
        return html;
    }
    /** A quote opens after a space or a bracket. After markup, what follows it decides. */
    curl(quote, position) {
        const after = this.text.slice(position + 1, position + 5);
        const closes = position > this.plainFrom
            ? !/[\s(-]/.test(this.text.charAt(position - 1))
            : !/^[_*]{1,2}\S/.test(after) &&
                (PUNCTUATION_THEN_NO_WORD.test(after) || /^(?:\s|s\b|$)/.test(after));
        return (quote === "'" ? "‘’" : "“”").charAt(Number(closes));
    }
    ruleAt(position, end) {
        for (const [pattern, render] of RULES) {
            pattern.lastIndex = position;
            const match = pattern.exec(this.text);
            if (match && pattern.lastIndex <= end) {
                return [match, render];
            }
        }
        throw new Unknown(`a ${JSON.stringify(this.text.charAt(position))} that may be markup`);
    }
}
function renderSpans(text, surroundings) {
    return new Spans(text, surroundings).within(0, text.length);
}

;// CONCATENATED MODULE: ./src/format/markdown/blocks.ts

const FRONT_MATTER = /^---[ \t]*\n(?:.*\n)*?(?:---|\.\.\.)[ \t]*(?:\n(?:[ \t]*\n)*|$)/;
const DEFINITION = /^\[([\w .#/-]+)\]: +(\S+)\n/;
const FENCE = /^```[\w+-]*\n(?:(?! {0,3}```).*\n)+```\n/;
const HEADING = /^(#{1,6}) +([^#\s][^#\n]*?) *\n/;
const MARKER = /^(?:[-*+]|\d+\.) +/;
/** A line that starts so is no plain text: it begins some other block, or kramdown may think so. */
const NOT_TEXT = /^(?:$|[\s#>:=^~+-]|\*+\s|\d+[.)]|```|\[[^\]]*\]:|[*_\s]+$)/;
const MAX_BLOCK_LENGTH = 5000;
/** `text` ends its lines in a line feed. Gives nothing for a file with no front matter, which is no page. */
function splitFrontMatter(text) {
    const [head] = FRONT_MATTER.exec(text) ?? [];
    return head === undefined ? undefined : { head: head.trimEnd(), body: text.slice(head.length) };
}
function paragraph(lines, surroundings) {
    const text = lines.join("\n").replace(/ $/, "");
    if (lines.some((line) => NOT_TEXT.test(line)) ||
        /\||\s$/.test(text) ||
        text.length > MAX_BLOCK_LENGTH) {
        throw new Unknown("a kind of block that only Jekyll can render");
    }
    return renderSpans(text, surroundings);
}
/** One level, with a blank line between all its items or between none. Gives how many lines it took. */
function list(lines, surroundings) {
    const isNumbered = /^\d/.test(lines[0] ?? "");
    const isItem = (line = "") => MARKER.test(line) && /^\d/.test(line) === isNumbered;
    const items = [];
    let [length, gaps, indent] = [0, 0, 0];
    for (let line; (line = lines[length]) !== undefined; length++) {
        if (line === "" && !isItem(lines.slice(length).find(Boolean))) {
            break;
        }
        if (isItem(line)) {
            gaps += Number(lines[length - 1] === "");
            indent = MARKER.exec(line)?.[0].length ?? 0;
            items.push([line.slice(indent)]);
        }
        else if (line !== "") {
            items.at(-1)?.push(line.startsWith(" ".repeat(indent)) ? line.slice(indent) : line);
        }
    }
    if (gaps !== 0 && gaps !== items.length - 1) {
        throw new Unknown("a list with blank lines between only some items");
    }
    const rendered = items.map((item) => paragraph(item, surroundings));
    const tags = rendered.map((html) => gaps > 0 ? `  <li>\n    <p>${html}</p>\n  </li>\n` : `  <li>${html}</li>\n`);
    const tag = isNumbered ? "ol" : "ul";
    return { html: `<${tag}>\n${tags.join("")}</${tag}>`, length };
}
function heading(level, text, surroundings, ids) {
    const html = renderSpans(text, surroundings);
    const words = html.replace(/<[^>]*>|&\w+;/g, "").toLowerCase();
    const slug = words.replace(/[^\p{L}\p{M}\p{Nd}_ -]/gu, "").replaceAll(" ", "-");
    const earlier = ids.get(slug) ?? 0;
    if (slug === "" || html.includes("<img")) {
        throw new Unknown("a heading with no words");
    }
    ids.set(slug, earlier + 1);
    surroundings.features.add("headings");
    return `<h${level} id="${slug}${earlier > 0 ? `-${earlier}` : ""}">${html}</h${level}>`;
}
/** Throws `Unknown`. `keepsHeadings` is for a site whose theme or polish rewrites them. */
function renderMarkdown(body, { keepsHeadings }) {
    if (/\{[{%]/.test(body)) {
        throw new Unknown("Liquid");
    }
    const outsideCode = body.replace(/^```[^]*?^```/gm, "");
    const definitions = [
        ...outsideCode.matchAll(new RegExp(DEFINITION.source.replace(/\\n$/, "$"), "gm")),
    ];
    const surroundings = {
        links: new Map(definitions.map(([, name = "", url = ""]) => [name.toLowerCase(), url])),
        features: new Set(),
    };
    const ids = new Map();
    const pieces = [];
    const lines = body.replace(/\n$/, "").split("\n");
    let isAfterBlank = false;
    for (let start = 0; start < lines.length;) {
        const [line = ""] = lines.slice(start, start + 1);
        if (line === "" || DEFINITION.test(`${line}\n`)) {
            pieces.push(line === "" && !isAfterBlank ? "\n" : "");
            isAfterBlank ||= line === "";
            start++;
            continue;
        }
        const [piece, length] = block(lines.slice(start));
        pieces.push(piece, "\n");
        isAfterBlank = false;
        start += length;
    }
    return { pieces, features: surroundings.features };
    function block(rest) {
        const [first = ""] = rest;
        const [fence] = first.startsWith("```") ? (FENCE.exec(`${rest.join("\n")}\n`) ?? []) : [];
        if (fence !== undefined) {
            return [{ kind: "code", source: fence }, fence.split("\n").length - 1];
        }
        const [, marks, title = ""] = HEADING.exec(`${first}\n`) ?? [];
        if (marks !== undefined) {
            return [
                keepsHeadings
                    ? { kind: "heading", source: first }
                    : heading(marks.length, title, surroundings, ids),
                1,
            ];
        }
        if (MARKER.test(first)) {
            const { html, length } = list(rest, surroundings);
            return [html, length];
        }
        const isQuote = first.startsWith("> ");
        const end = rest.findIndex((line, index) => line === "" || (index > 0 && !isQuote && /^(?:[-*] |```)/.test(line)));
        const own = rest.slice(0, end === -1 ? undefined : end);
        const html = paragraph(isQuote ? own.map((line) => line.replace(/^> /, "")) : own, surroundings);
        return [
            isQuote ? `<blockquote>\n  <p>${html}</p>\n</blockquote>` : `<p>${html}</p>`,
            own.length,
        ];
    }
}

// EXTERNAL MODULE: ./src/format/urls.ts
var urls = __webpack_require__(25953);
// EXTERNAL MODULE: ./src/site/contents.ts
var contents = __webpack_require__(8817);
// EXTERNAL MODULE: ./src/site/page/extract.ts + 7 modules
var extract = __webpack_require__(36788);
// EXTERNAL MODULE: ./src/site/site.ts + 6 modules
var site_site = __webpack_require__(28922);
;// CONCATENATED MODULE: ./src/fast-lane/locate.ts

/** What Jekyll makes of each kind of block that the edge cannot render. */
const KEPT_HTML = {
    code: String.raw `<div class="[^"]*highlighter-rouge">[^]*?</div></div>|<pre><code[^]*?</code></pre>`,
    heading: String.raw `<h([1-6])[ >][^]*?</h\1>`,
};
const asBytes = (text) => Buffer.from(text).toString("latin1");
function matchAt(page, pieces, offset) {
    const kept = [];
    let position = offset;
    for (const piece of pieces) {
        if (typeof piece === "string") {
            if (!page.startsWith(piece, position)) {
                return undefined;
            }
            position += piece.length;
        }
        else {
            const pattern = Object.assign(new RegExp(KEPT_HTML[piece.kind], "y"), {
                lastIndex: position,
            });
            if (!pattern.test(page)) {
                return undefined;
            }
            kept.push([(0,hash/* hash32 */.A)(piece.source), { offset: position, length: pattern.lastIndex - position }]);
            position = pattern.lastIndex;
        }
    }
    return { offset, length: position - offset, kept };
}
/** Where a rendering lies in a built page, if it does so exactly once. `page` has one character a byte. */
function locate(page, { pieces: rendered }) {
    const pieces = rendered
        .filter(Boolean)
        .map((piece) => (typeof piece === "string" ? asBytes(piece) : piece));
    const [first = ""] = pieces;
    const starts = [];
    const opening = typeof first === "string" ? first : "<";
    for (let at = page.indexOf(opening); opening.trim() !== "" && at !== -1; at = page.indexOf(opening, at + 1)) {
        starts.push(at);
    }
    const found = starts.flatMap((offset) => matchAt(page, pieces, offset) ?? []);
    return found.length === 1 ? found[0] : undefined;
}

;// CONCATENATED MODULE: ./src/fast-lane/survey.ts















const NOT_PAGES = [
    "**/node_modules/**",
    "vendor/**",
    "_site/**",
    "_includes/**",
    "_layouts/**",
    "_shared/**",
    "_drafts/**",
];
/** The last name of a path, as Jekyll would slug it. */
function nameOf(stem) {
    return external_node_path_.posix
        .basename(stem)
        .toLowerCase()
        .replace(/^\d{4}-\d\d?-\d\d?-|[^\p{L}\p{N}]/gu, "");
}
function settingsIn(head) {
    try {
        return { ...(0,data_files/* parseYaml */.hN)(head.split("\n").slice(1, -1).join("\n")) };
    }
    catch {
        return {};
    }
}
/**
 * Finds the page that each Markdown file became, and whether the edge's renderer reproduces it. The
 * page is told by its content, or failing that by its name and title, so no plugin is needed.
 */
function surveySources(source, site) {
    const byName = (0,batches/* groupBy */.$z)((0,site_site/* pagesOf */.E0)(site), ({ path }) => nameOf((0,urls/* urlStem */.nM)(`/${path}`)));
    const proven = new Set();
    const paths = out_default().sync("**/*.{md,markdown}", {
        cwd: source,
        ignore: NOT_PAGES,
        followSymbolicLinks: false,
    });
    const found = paths.sort().flatMap((path) => {
        const text = (0,decoding/* decodeText */.g7)((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(source, path)));
        const parts = splitFrontMatter(text);
        if (!parts) {
            return [];
        }
        const { permalink, slug, title } = settingsIn(parts.head);
        const stems = [permalink, slug, `/${path.replace(fast_lane/* MARKDOWN_EXTENSION */.M, "").replace(/^_/, "")}`];
        const names = new Set(stems.flatMap((stem) => (typeof stem === "string" ? [nameOf((0,urls/* urlStem */.nM)(stem))] : [])));
        const candidates = [...names].flatMap((name) => byName.get(name) ?? []);
        const { page, content, obstacle, features = [] } = examine(parts.body, candidates);
        const titled = () => candidates.filter((file) => (0,extract/* extractPage */.B)((0,contents/* readChecked */.Y)(file).toString(), file.path).text.title === title);
        const [only, ...others] = page ? [page] : titled();
        features.forEach((feature) => proven.add(feature));
        const facts = { hash: (0,hash/* hash32 */.A)(text), frontMatter: (0,hash/* hash32 */.A)(parts.head), content, obstacle };
        return only && others.length === 0 ? [[path, { page: only.path, ...facts }]] : [];
    });
    // Two files that claim one page leave it unknown whose it is.
    const claims = (0,batches/* groupBy */.$z)(found, ([, { page }]) => page);
    return {
        pages: found.filter(([, { page }]) => claims.get(page)?.length === 1),
        proven: [...proven].sort(),
    };
}
function examine(body, candidates) {
    let obstacle = "Jekyll renders it otherwise than the edge would";
    for (const keepsHeadings of [false, true]) {
        try {
            const rendering = renderMarkdown(body, { keepsHeadings });
            const [match, ...others] = candidates.flatMap((page) => {
                const place = locate((0,contents/* readChecked */.Y)(page).toString("latin1"), rendering);
                return place ? [{ page, content: { ...place, keepsHeadings } }] : [];
            });
            if (match && others.length === 0) {
                return { ...match, features: [...rendering.features] };
            }
        }
        catch (error) {
            if (!(error instanceof Unknown)) {
                throw error;
            }
            obstacle = `it has ${error.message}`;
        }
    }
    return { obstacle };
}

;// CONCATENATED MODULE: ./src/fast-lane/plan.ts







const GITHUB_REMOTE = /[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/;
/** Where the site's source lives, and which of its pages can be edited ahead of a build. Gives nothing if it is on no branch. */
function planFastLane({ source, env, ...given }, site) {
    const repository = given.repository ??
        env.GITHUB_REPOSITORY ??
        GITHUB_REMOTE.exec((0,git/* gitText */.q_)(source, "remote", "get-url", "origin") ?? "")?.[1];
    // A workflow may check out a tag or another commit than its own branch's, and that must not follow the branch.
    const isOfRun = env.GITHUB_REF?.startsWith("refs/heads/") &&
        env.GITHUB_SHA === (0,git/* gitText */.q_)(source, "rev-parse", "HEAD") &&
        given.version === undefined;
    const branch = given.branch ??
        (0,git/* gitText */.q_)(source, "symbolic-ref", "--quiet", "--short", "HEAD") ??
        (isOfRun ? env.GITHUB_REF_NAME : undefined);
    if (!repository) {
        throw new errors/* UsageError */.eb("The fast lane follows a repository on GitHub, and git does not say which. Set repository.");
    }
    if (!branch) {
        return undefined;
    }
    const config = (0,places/* configFilesIn */.HZ)({ source }).map(({ location }) => (0,decoding/* decodeText */.g7)((0,external_node_fs_.readFileSync)(location)));
    const [, data = "_data"] = /^data_dir:\s*["']?(?:\.\/)?([^\s"'#]+)/m.exec(config.join("\n")) ?? [];
    const pages = (0,configured_source/* configuredSource */.C)(source, given.version).folder;
    return {
        repository,
        branch,
        api: env.GITHUB_API_URL ?? "https://api.github.com",
        folder: (0,git/* gitText */.q_)(pages, "rev-parse", "--show-prefix") ?? "",
        dataFolder: data.replace(/\/?$/, "/"),
        sources: surveySources(pages, site),
    };
}


/***/ }),

/***/ 31361:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nn: () => (/* binding */ DATA_EXTENSION),
/* harmony export */   co: () => (/* binding */ parseDataFile),
/* harmony export */   gp: () => (/* binding */ BadData),
/* harmony export */   hN: () => (/* binding */ parseYaml),
/* harmony export */   sT: () => (/* binding */ dataInputName),
/* harmony export */   yL: () => (/* binding */ MAX_DATA_BYTES)
/* harmony export */ });
/* harmony import */ var d3_dsv__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96545);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);


/** In the order that Jekyll reads them. */
const DATA_EXTENSION = /\.(?:yaml|yml|json|csv|tsv)$/;
const MAX_DATA_BYTES = 1024 * 1024;
/** How far aliases may multiply. Specs use more than the parser allows by default. */
const MAX_ALIASES = 10_000;
/** A file that cannot be understood. `line` counts from 1. */
class BadData extends Error {
    line;
    constructor(message, line = 1) {
        super(message);
        this.line = line;
    }
}
/** Ruby reads these words as booleans. YAML 1.1 would take `y` and `n` too, and Ruby does not. */
const YES_OR_NO = {
    tag: "tag:yaml.org,2002:bool",
    default: true,
    test: /^(?:yes|no|on|off)$/i,
    resolve: (text) => /^(?:yes|on)$/i.test(text),
};
/** As Jekyll reads it, but that a date stays text. With `keepsWords`, so do `no` and `on`. */
function parseYaml(text, { keepsWords = false } = {}) {
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, {
        merge: true,
        uniqueKeys: false,
        customTags: keepsWords ? [] : [YES_OR_NO],
        logLevel: "error",
    });
    const [error] = document.errors;
    if (error) {
        const line = error.linePos?.[0].line ?? 1;
        const hasOddSpace = /:\u00a0|^ *\u00a0/.test(text.split("\n")[line - 1] ?? "");
        const cause = error.message.replace(/ at line \d+.*/s, "");
        throw new BadData(hasOddSpace ? "A no-break space stands where YAML needs a plain one" : cause, line);
    }
    try {
        // Through JSON, which refuses an alias that holds itself.
        return JSON.parse(JSON.stringify(document.toJS({ maxAliasCount: MAX_ALIASES }) ?? null));
    }
    catch {
        throw new BadData("An alias is unknown, refers to itself, or expands too far");
    }
}
/** `text` is decoded, and has no byte-order mark. */
function parseDataFile(path, text) {
    if (/\.[ct]sv$/.test(path)) {
        const [names = [], ...rows] = (path.endsWith(".csv") ? d3_dsv__WEBPACK_IMPORTED_MODULE_1__/* .csvParseRows */ .fy : d3_dsv__WEBPACK_IMPORTED_MODULE_1__/* .tsvParseRows */ .cP)(text);
        // As spreadsheets save it in some countries.
        if (names.length === 1 && /[;\t]/.test(names.join())) {
            throw new BadData("Columns must be separated by commas in CSV, and by tabs in TSV");
        }
        return rows
            .filter((row) => row.join("") !== "")
            .map((row) => Object.fromEntries(names.map((name, column) => [name, row[column] || null])));
    }
    // Jekyll reads JSON as YAML too, so it lets comments and trailing commas pass.
    return parseYaml(text);
}
/** The input's name for a path within the data folder, with each key as Jekyll makes it. */
function dataInputName(path) {
    const keys = path
        .replace(DATA_EXTENSION, "")
        .split("/")
        .map((name) => name
        .replace(/[^\w\s-]+/g, "")
        .trim()
        .replace(/\s+/g, "_"));
    return ["data", ...keys].join("/");
}


/***/ }),

/***/ 96545:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cP: () => (/* binding */ tsvParseRows),
/* harmony export */   fy: () => (/* binding */ csvParseRows)
/* harmony export */ });
/* unused harmony exports autoType, csvFormat, csvFormatBody, csvFormatRow, csvFormatRows, csvFormatValue, csvParse, dsvFormat, tsvFormat, tsvFormatBody, tsvFormatRow, tsvFormatRows, tsvFormatValue, tsvParse */
// https://d3js.org/d3-dsv/ v3.0.2 Copyright 2013-2026 Mike Bostock
var EOL = {},
    EOF = {},
    QUOTE = 34,
    NEWLINE = 10,
    RETURN = 13;

function objectConverter(columns) {
  return new Function("d", "return {" + columns.map(function(name, i) {
    return JSON.stringify(name) + ": d[" + i + "] || \"\"";
  }).join(",") + "}");
}

function customConverter(columns, f) {
  var object = objectConverter(columns);
  return function(row, i) {
    return f(object(row), i, columns);
  };
}

// Compute unique columns in order of discovery.
function inferColumns(rows) {
  var columnSet = Object.create(null),
      columns = [];

  rows.forEach(function(row) {
    for (var column in row) {
      if (!(column in columnSet)) {
        columns.push(columnSet[column] = column);
      }
    }
  });

  return columns;
}

function pad(value, width) {
  var s = value + "", length = s.length;
  return length < width ? new Array(width - length + 1).join(0) + s : s;
}

function formatYear(year) {
  return year < 0 ? "-" + pad(-year, 6)
    : year > 9999 ? "+" + pad(year, 6)
    : pad(year, 4);
}

function formatDate(date) {
  var hours = date.getUTCHours(),
      minutes = date.getUTCMinutes(),
      seconds = date.getUTCSeconds(),
      milliseconds = date.getUTCMilliseconds();
  return isNaN(date) ? "Invalid Date"
      : formatYear(date.getUTCFullYear()) + "-" + pad(date.getUTCMonth() + 1, 2) + "-" + pad(date.getUTCDate(), 2)
      + (milliseconds ? "T" + pad(hours, 2) + ":" + pad(minutes, 2) + ":" + pad(seconds, 2) + "." + pad(milliseconds, 3) + "Z"
      : seconds ? "T" + pad(hours, 2) + ":" + pad(minutes, 2) + ":" + pad(seconds, 2) + "Z"
      : minutes || hours ? "T" + pad(hours, 2) + ":" + pad(minutes, 2) + "Z"
      : "");
}

function dsv(delimiter) {
  var reFormat = new RegExp("[\"" + delimiter + "\n\r]"),
      DELIMITER = delimiter.charCodeAt(0);

  function parse(text, f) {
    var convert, columns, rows = parseRows(text, function(row, i) {
      if (convert) return convert(row, i - 1);
      columns = row, convert = f ? customConverter(row, f) : objectConverter(row);
    });
    rows.columns = columns || [];
    return rows;
  }

  function parseRows(text, f) {
    var rows = [], // output rows
        N = text.length,
        I = 0, // current character index
        n = 0, // current line number
        t, // current token
        eof = N <= 0, // current token followed by EOF?
        eol = false; // current token followed by EOL?

    // Strip the trailing newline.
    if (text.charCodeAt(N - 1) === NEWLINE) --N;
    if (text.charCodeAt(N - 1) === RETURN) --N;

    function token() {
      if (eof) return EOF;
      if (eol) return eol = false, EOL;

      // Unescape quotes.
      var i, j = I, c;
      if (text.charCodeAt(j) === QUOTE) {
        while (I++ < N && text.charCodeAt(I) !== QUOTE || text.charCodeAt(++I) === QUOTE);
        if ((i = I) >= N) eof = true;
        else if ((c = text.charCodeAt(I++)) === NEWLINE) eol = true;
        else if (c === RETURN) { eol = true; if (text.charCodeAt(I) === NEWLINE) ++I; }
        return text.slice(j + 1, i - 1).replace(/""/g, "\"");
      }

      // Find next delimiter or newline.
      while (I < N) {
        if ((c = text.charCodeAt(i = I++)) === NEWLINE) eol = true;
        else if (c === RETURN) { eol = true; if (text.charCodeAt(I) === NEWLINE) ++I; }
        else if (c !== DELIMITER) continue;
        return text.slice(j, i);
      }

      // Return last token before EOF.
      return eof = true, text.slice(j, N);
    }

    while ((t = token()) !== EOF) {
      var row = [];
      while (t !== EOL && t !== EOF) row.push(t), t = token();
      if (f && (row = f(row, n++)) == null) continue;
      rows.push(row);
    }

    return rows;
  }

  function preformatBody(rows, columns) {
    return rows.map(function(row) {
      return columns.map(function(column) {
        return formatValue(row[column]);
      }).join(delimiter);
    });
  }

  function format(rows, columns) {
    if (columns == null) columns = inferColumns(rows);
    return [columns.map(formatValue).join(delimiter)].concat(preformatBody(rows, columns)).join("\n");
  }

  function formatBody(rows, columns) {
    if (columns == null) columns = inferColumns(rows);
    return preformatBody(rows, columns).join("\n");
  }

  function formatRows(rows) {
    return rows.map(formatRow).join("\n");
  }

  function formatRow(row) {
    return row.map(formatValue).join(delimiter);
  }

  function formatValue(value) {
    return value == null ? ""
        : value instanceof Date ? formatDate(value)
        : reFormat.test(value += "") ? "\"" + value.replace(/"/g, "\"\"") + "\""
        : value;
  }

  return {
    parse: parse,
    parseRows: parseRows,
    format: format,
    formatBody: formatBody,
    formatRows: formatRows,
    formatRow: formatRow,
    formatValue: formatValue
  };
}

var csv = dsv(",");

var csvParse = csv.parse;
var csvParseRows = csv.parseRows;
var csvFormat = csv.format;
var csvFormatBody = csv.formatBody;
var csvFormatRows = csv.formatRows;
var csvFormatRow = csv.formatRow;
var csvFormatValue = csv.formatValue;

var tsv = dsv("\t");

var tsvParse = tsv.parse;
var tsvParseRows = tsv.parseRows;
var tsvFormat = tsv.format;
var tsvFormatBody = tsv.formatBody;
var tsvFormatRows = tsv.formatRows;
var tsvFormatRow = tsv.formatRow;
var tsvFormatValue = tsv.formatValue;

function autoType(object) {
  for (var key in object) {
    var value = object[key].trim(), number, m;
    if (!value) value = null;
    else if (value === "true") value = true;
    else if (value === "false") value = false;
    else if (value === "NaN") value = NaN;
    else if (!isNaN(number = +value)) value = number;
    else if (m = value.match(/^([-+]\d{2})?\d{4}(-\d{2}(-\d{2})?)?(T\d{2}:\d{2}(:\d{2}(\.\d{3})?)?(Z|[-+]\d{2}:\d{2})?)?$/)) {
      if (fixtz && !!m[4] && !m[7]) value = value.replace(/-/g, "/").replace(/T/, " ");
      value = new Date(value);
    }
    else continue;
    object[key] = value;
  }
  return object;
}

// https://github.com/d3/d3-dsv/issues/45
const fixtz = new Date("2019-01-01T00:00").getHours() || new Date("2019-07-01T00:00").getHours();




/***/ })

};
