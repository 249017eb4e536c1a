export const id = 7490;
export const ids = [7490,5364];
export const modules = {

/***/ 23345:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeForPlugin: () => (/* binding */ writeForPlugin)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _site_source_places_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17993);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37592);
/* harmony import */ var _pages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81183);





/**
 * What the plugin runs under plain Jekyll. It has put the site's settings in `folder`, where it then
 * finds the pages and their assets. Gives the exit code.
 */
function writeForPlugin([tree = "", folder = ""], program) {
    try {
        const { api: settings } = (0,_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .settingsIn */ .R)((0,_site_source_places_js__WEBPACK_IMPORTED_MODULE_1__/* .configFilesIn */ .HZ)({ source: folder }));
        const warn = (message) => {
            console.error(message);
        };
        const pages = (0,_pages_js__WEBPACK_IMPORTED_MODULE_3__.writeApiPages)({ tree, settings, program, warn }, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, "pages.jsonl"));
        pages?.writeAssets((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, "assets"));
        return 0;
    }
    catch (error) {
        console.error((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error));
        return 1;
    }
}


/***/ }),

/***/ 37592:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ settingsIn)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _options_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62262);
/* harmony import */ var _site_source_config_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86079);
/* harmony import */ var _site_source_places_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17993);




function settingsIn(configs) {
    const problems = [];
    const { edge } = new _site_source_config_js__WEBPACK_IMPORTED_MODULE_1__/* .Config */ .T((0,_site_source_places_js__WEBPACK_IMPORTED_MODULE_2__/* .hasEdgeKey */ .tY)(configs) ? configs : [], problems);
    const isOn = (key) => edge.one(key, _options_values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX) ?? false;
    const api = edge.within("api").allowOnly("path", "layout", "form");
    const settings = {
        hide: edge.many("hide", _options_values_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq) ?? [],
        headingAnchors: isOn("heading_anchors"),
        lazyImages: isOn("lazy_images"),
        gitDates: isOn("git_dates"),
        api: {
            path: api.one("path", _options_values_js__WEBPACK_IMPORTED_MODULE_0__/* .mountPath */ .JK) ?? "/api/",
            layout: api.one("layout", _options_values_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq),
            hasForm: api.one("form", _options_values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX) ?? true,
        },
    };
    (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .failOnProblems */ .c$)("The configuration has errors, so nothing was built:", problems);
    return settings;
}


/***/ }),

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

/***/ 34758:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ propertyOf),
/* harmony export */   HR: () => (/* binding */ Failure),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   c$: () => (/* binding */ failOnProblems),
/* harmony export */   eb: () => (/* binding */ UsageError)
/* harmony export */ });
/** A failure that the user can mend. Its message names the cause and the remedy; no stack is shown. */
class Failure extends Error {
}
/** Wrong use: an input or flag that cannot be understood. Exit code 2. */
class UsageError extends Failure {
}
/** Reads a property of something thrown, which need not be an `Error` of this realm. */
function propertyOf(thrown, name) {
    return typeof thrown === "object" && thrown !== null ? Reflect.get(thrown, name) : undefined;
}
function messageOf(thrown) {
    const message = propertyOf(thrown, "message");
    return typeof message === "string" && message !== "" ? message : String(thrown);
}
const PROBLEMS_SHOWN = 20;
/** Fails with all the problems at once, so that one run is enough to learn of them. */
function failOnProblems(heading, problems) {
    if (problems.length === 0) {
        return;
    }
    const lines = problems.slice(0, PROBLEMS_SHOWN);
    if (problems.length > lines.length) {
        lines.push(`… and ${problems.length - lines.length} more.`);
    }
    throw new Failure([heading, ...lines.map((line) => `  ${line}`)].join("\n"));
}


/***/ }),

/***/ 75997:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ isWithin)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

function isWithin(folder, location) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(folder, location);
    return path !== ".." && !path.startsWith(`..${node_path__WEBPACK_IMPORTED_MODULE_0__.sep}`) && !(0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(path);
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

/***/ 38414:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ escapeHtml)
/* harmony export */ });
const ENTITIES = {
    "&": "&amp;",
    "<": "&lt;",
    ">": "&gt;",
    '"': "&quot;",
    "'": "&#39;",
};
/** Safe between tags, and in a quoted attribute. */
function escapeHtml(text) {
    return text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? "");
}


/***/ }),

/***/ 5364:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ own),
/* harmony export */   p: () => (/* binding */ isMapping)
/* harmony export */ });
function isMapping(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value);
}
/** Names come from users and readers, and may be `constructor`. */
function own(record, name) {
    return Object.hasOwn(record, name) ? record[name] : undefined;
}


/***/ }),

/***/ 23746:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ replicaBinding),
/* harmony export */   i: () => (/* binding */ REGIONS)
/* harmony export */ });
/** R2's location hints. */
const REGIONS = ["wnam", "enam", "weur", "eeur", "apac", "oc"];
function replicaBinding(region) {
    return `REPLICA_${region.toUpperCase()}`;
}


/***/ }),

/***/ 25953:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ isFingerprinted),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   Op: () => (/* binding */ canonicalPath),
/* harmony export */   cl: () => (/* binding */ spellings),
/* harmony export */   fi: () => (/* binding */ pageUrl),
/* harmony export */   nM: () => (/* binding */ urlStem),
/* harmony export */   nj: () => (/* binding */ NO_ORIGIN),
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
/** Where a file is served: encoded, and with its mount. */
function pageUrl(mount, path) {
    return encodePath(mount + canonicalPath(path));
}
/** To resolve a path against, where only paths matter. */
const NO_ORIGIN = "https://site.invalid";


/***/ }),

/***/ 52312:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ Fields),
/* harmony export */   n: () => (/* binding */ lineOfKey)
/* harmony export */ });
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40697);
/* harmony import */ var _options_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62262);


/**
 * A YAML mapping that a person typed. Each field is read with a parser of options, and each mistake
 * is reported with the path of its key.
 */
class Fields {
    values;
    path;
    report;
    constructor(value, path, report) {
        this.path = path;
        this.report = report;
        const isMapping = typeof value === "object" && !Array.isArray(value);
        this.values = new Map(isMapping ? Object.entries(value ?? {}) : []);
        if (!isMapping && value !== undefined) {
            this.complain("must be a mapping of names to values");
        }
    }
    keys() {
        return [...this.values.keys()];
    }
    complain(message, key) {
        const path = key === undefined ? this.path : [...this.path, key];
        this.report(path, `${path.join(".") || "It"} ${message}.`);
    }
    /** Hyphens and underscores are taken alike. */
    raw(key) {
        return this.values.get(key) ?? this.values.get(key.replaceAll("_", "-")) ?? undefined;
    }
    others(known) {
        return this.keys().filter((key) => !known.includes(key.replaceAll("-", "_")));
    }
    allowOnly(...known) {
        for (const key of this.others(known)) {
            this.complain(`is not known. There are ${known.join(", ")}`, key);
        }
        return this;
    }
    one(key, parse) {
        const raw = this.raw(key);
        return raw === undefined ? undefined : this.parsed(key, raw, parse);
    }
    /** A list, or one value; with `byComma`, that one may be several with commas between. */
    many(key, parse, { byComma = true } = {}) {
        const raw = this.raw(key);
        const items = typeof raw === "string" && byComma ? (0,_options_values_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(raw) : [raw].flat();
        return raw === undefined
            ? undefined
            : items.flatMap((item) => this.parsed(key, item, parse) ?? []);
    }
    within(key) {
        return new Fields(this.raw(key), [...this.path, key], this.report);
    }
    /** A mapping, or a list of them. */
    each(key) {
        return [this.raw(key)].flat().map((item) => new Fields(item, [...this.path, key], this.report));
    }
    parsed(key, raw, parse) {
        const isScalar = typeof raw === "string" || typeof raw === "number" || typeof raw === "boolean";
        if (!isScalar) {
            this.complain("must be one value. If it starts with { or [, put it in quotes", key);
            return undefined;
        }
        const text = String(raw).trim();
        try {
            return parse(text);
        }
        catch (error) {
            if (!(error instanceof _options_values_js__WEBPACK_IMPORTED_MODULE_0__/* .BadValue */ .FQ)) {
                throw error;
            }
            // A URL with an @ may hold a password.
            this.complain(`is ${text.includes("@") ? "not valid" : (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .quoted */ .TL)(text)}. Expected ${error.message}`, key);
            return undefined;
        }
    }
}
/** The line of a key in YAML, or of the nearest key above it that can be found. */
function lineOfKey(yaml, path) {
    const lines = yaml.split("\n").map((line) => line.replaceAll("-", "_"));
    let index = 0;
    for (const key of path) {
        const found = lines.findIndex((line, at) => at >= index && line.includes(`${key.replaceAll("-", "_")}:`));
        index = Math.max(found, index);
    }
    return index + 1;
}


/***/ }),

/***/ 62262:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AV: () => (/* binding */ previewRoute),
/* harmony export */   DD: () => (/* binding */ title),
/* harmony export */   DS: () => (/* binding */ urls),
/* harmony export */   F4: () => (/* binding */ versionNames),
/* harmony export */   FQ: () => (/* binding */ BadValue),
/* harmony export */   GX: () => (/* binding */ yesOrNo),
/* harmony export */   JK: () => (/* binding */ mountPath),
/* harmony export */   Jk: () => (/* binding */ repository),
/* harmony export */   OI: () => (/* binding */ hostname),
/* harmony export */   Pf: () => (/* binding */ label),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   Tp: () => (/* binding */ selectors),
/* harmony export */   VJ: () => (/* binding */ synonyms),
/* harmony export */   YB: () => (/* binding */ replicas),
/* harmony export */   aE: () => (/* binding */ routePattern),
/* harmony export */   eE: () => (/* binding */ credential),
/* harmony export */   je: () => (/* binding */ nameOrSwitch),
/* harmony export */   lS: () => (/* binding */ accountId),
/* harmony export */   nd: () => (/* binding */ integer),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   q3: () => (/* binding */ httpUrl),
/* harmony export */   sh: () => (/* binding */ versionName),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/* unused harmony export lines */
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42857);
/* harmony import */ var _format_replicas_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23746);
/* harmony import */ var _format_urls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25953);



// Each parser takes a trimmed, non-empty value as a person would type it.
/** Its message says what was expected; the caller adds the input's name and value. */
class BadValue extends Error {
}
const YES = ["true", "yes", "y", "on", "1"];
const NO = ["false", "no", "n", "off", "0"];
function text(value) {
    return value;
}
function yesOrNo(value) {
    const word = value.toLowerCase();
    if (!YES.includes(word) && !NO.includes(word)) {
        throw new BadValue("true or false");
    }
    return YES.includes(word);
}
function lines(value) {
    return value
        .split(/[\r\n]+/)
        .map((line) => line.trim())
        .filter(Boolean);
}
/** By comma or line, with or without YAML's dashes and quotes. A comma in `{a,b}` belongs to a glob. */
function list(value) {
    return lines(value)
        .flatMap((line) => line.replace(/^- +/, "").split(/,(?![^{}]*\})/))
        .map((item) => item.trim().replace(/^(["'])(.*)\1$/, "$2"))
        .filter(Boolean);
}
/** A comma may be part of a URL, so it divides two only where the next one starts. */
function urls(value) {
    return lines(value)
        .filter((line) => !line.startsWith("#"))
        .flatMap((line) => line.replace(/^- +|,$/g, "").split(/[,\s]\s*(?=["']?(?:\/|https?:))/))
        .map((item) => item.trim().replace(/^(["'])(.*)\1$/, "$2"))
        .filter(Boolean);
}
function selectors(value) {
    return lines(value)
        .map((line) => line.replace(/^- +|,$/g, ""))
        .join(", ");
}
/** Every query is compared with every group, within the Worker's CPU limit. */
const MAX_SYNONYM_GROUPS = 1000;
const MAX_GROUP_SIZE = 12;
/** One group a line, or between semicolons. */
function synonyms(value) {
    const typed = lines(value)
        .filter((line) => !line.startsWith("#"))
        .flatMap((line) => line.split(";"));
    const groups = typed.map((group) => list(group.replace(/[[\]]/g, "").replace(/(?<!=)=(?![=>])|\t|，|、/g, ",")));
    const bad = groups.findIndex((group) => group.length === 1 || group.length > MAX_GROUP_SIZE || group.join().includes("=>"));
    if (bad !== -1 || groups.length > MAX_SYNONYM_GROUPS) {
        const culprit = bad === -1 ? "" : `, which ${JSON.stringify(typed[bad]?.trim())} is not`;
        throw new BadValue(`up to ${MAX_SYNONYM_GROUPS} lines, each of 2 to ${MAX_GROUP_SIZE} words or phrases with commas between${culprit}`);
    }
    return groups.filter((group) => group.length > 0);
}
function integer(min, max) {
    return (value) => {
        const number = /^\d+$/.test(value) ? Number(value) : NaN;
        if (!(number >= min && number <= max)) {
            throw new BadValue(`a whole number from ${min} to ${max}`);
        }
        return number;
    };
}
function oneOf(...choices) {
    return (value) => {
        const choice = choices.find((candidate) => candidate === value.toLowerCase());
        if (choice === undefined) {
            throw new BadValue(`one of ${choices.join(", ")}`);
        }
        return choice;
    };
}
const UNITS = [
    [/^(s|secs?|seconds?)?$/, 1000],
    [/^(m|mins?|minutes?)$/, 60_000],
    [/^(h|hours?)$/, 3_600_000],
    [/^(d|days?)$/, 86_400_000],
    [/^(w|weeks?)$/, 604_800_000],
];
/** In milliseconds. A bare number is seconds. */
function duration(value) {
    const [, amount, unit = ""] = /^(\d+(?:\.\d+)?) *([a-z]*)$/.exec(value.toLowerCase()) ?? [];
    const milliseconds = UNITS.find(([name]) => name.test(unit))?.[1];
    if (amount === undefined || milliseconds === undefined) {
        throw new BadValue("a time such as 30m, 12h or 1d, or 0");
    }
    return Number(amount) * milliseconds;
}
/** For Workers and buckets: one DNS label. */
function label(value) {
    const name = value.toLowerCase();
    if (!/^[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?$/.test(name)) {
        throw new BadValue("up to 63 letters, digits and hyphens, with no hyphen at either end");
    }
    return name;
}
function accountId(value) {
    if (!/^[\w-]+$/.test(value)) {
        throw new BadValue("the id alone, as the Cloudflare dashboard shows it");
    }
    return value;
}
function credential(value) {
    const bare = value.replace(/^Bearer +/i, "");
    if (!/^[!-~]+$/.test(bare)) {
        throw new BadValue("the value alone, with no space or line break in it");
    }
    return bare;
}
const SCHEME = /^https?:\/\//i;
function asciiHost(host) {
    const isBare = !/[/:?#@*\s]/.test(host) && URL.canParse(`https://${host}`);
    const name = isBare ? new URL(`https://${host}`).hostname.replace(/\.$/, "") : "";
    return /^[a-z0-9-]+(?:\.[a-z0-9-]+)+$/.test(name) ? name : undefined;
}
function hostname(value) {
    const host = asciiHost(value.replace(SCHEME, "").replace(/\/+$/, ""));
    if (host === undefined) {
        throw new BadValue("a host name such as docs.example.com (for a path on a host, use route)");
    }
    return host;
}
/** `example.com/docs` becomes `example.com/docs/*`. */
function routePattern(value) {
    const [, star = "", host = "", path = ""] = /^(\*\.?)?([^/]*)(.*)$/s.exec(value.replace(SCHEME, "")) ?? [];
    const name = asciiHost(host);
    if (name === undefined || /[?#\s]|\*./.test(path) || (0,_format_urls_js__WEBPACK_IMPORTED_MODULE_1__/* .decodePath */ .q0)(path) === undefined) {
        throw new BadValue("a route such as example.com/docs/*, with * only at its start or end");
    }
    return star + name + (path.endsWith("*") ? path : `${path.replace(/\/+$/, "")}/*`);
}
function httpUrl(value) {
    const whole = value.includes("://") ? value : `https://${value}`;
    const url = SCHEME.test(whole) && URL.canParse(whole) ? new URL(whole) : undefined;
    if (!url || url.username || url.password) {
        throw new BadValue("a URL that starts with https:// and holds no password");
    }
    return url.origin + url.pathname.replace(/\/+$/, "");
}
/** With a slash at each end. */
function mountPath(value) {
    const segments = value.normalize("NFC").split("/").filter(Boolean);
    if (segments.some((segment) => /^(\.\.?|_edge)$|[\\?#*:%\p{Cc}]/u.test(segment))) {
        throw new BadValue("a plain path such as /docs");
    }
    return ["", ...segments, ""].join("/");
}
const MAX_NAME_LENGTH = 100;
/** One segment of a URL. A branch's `/` becomes `_`; a name that needs more change gains a hash, so that it stays distinct. */
function versionName(value) {
    const slashless = value.replaceAll("/", "_");
    if (value.length > MAX_NAME_LENGTH || /^[._]/.test(slashless)) {
        throw new BadValue(`a name such as 2.0 or v2, of up to ${MAX_NAME_LENGTH} characters, that starts with no dot, slash or underscore`);
    }
    const name = slashless.replace(/[^\w.+-]+/g, "-");
    return name === slashless ? name : `${name}-${(0,_base_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .s)(value).slice(0, 6)}`.replace(/^-+/, "");
}
function versionNames(value) {
    return list(value.replace(/^\[(.*)\]$/s, "$1"))
        .flatMap((item) => item.split(/\s+/))
        .map(versionName);
}
function title(value) {
    if (value.length > MAX_NAME_LENGTH || /\p{Cc}/u.test(value)) {
        throw new BadValue(`one line of up to ${MAX_NAME_LENGTH} characters`);
    }
    return value;
}
function nameOrSwitch(value) {
    return /^(?:true|false|yes|no|on|off)$/i.test(value) ? yesOrNo(value) : value;
}
function previewRoute(value) {
    const route = value === "workers.dev" ? value : routePattern(value);
    if (route !== "workers.dev" && !/^\*[.-][^/]+\/\*$/.test(route)) {
        throw new BadValue("a wildcard host with no path, such as *-preview.example.com/*");
    }
    return route;
}
function repository(value) {
    if (!/^[\w-]+\/[\w.-]+$/.test(value)) {
        throw new BadValue("owner/name");
    }
    return value;
}
function replicas(value) {
    const wanted = list(value.replace(/^\[(.*)\]$|^(?:none|false|off|no)$/is, "$1")).map((item) => {
        const [name = "", bucket] = item.split(/\s*=\s*/);
        return {
            region: oneOf(..._format_replicas_js__WEBPACK_IMPORTED_MODULE_2__/* .REGIONS */ .i)(name),
            bucket: bucket === undefined ? undefined : label(bucket),
        };
    });
    if (new Set(wanted.map(({ region }) => region)).size < wanted.length) {
        throw new BadValue("each region once");
    }
    return wanted;
}


/***/ }),

/***/ 94083:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IM: () => (/* binding */ contentType),
/* harmony export */   _6: () => (/* binding */ isHtml),
/* harmony export */   bY: () => (/* binding */ isStoredGzipped),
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
/** A range of a gzipped file is inflated from its start, which for a larger one would pass the Worker's CPU limit. */
const MAX_GZIPPED_BYTES = 2 * 1024 * 1024;
const SNIFFED_BYTES = 1024;
/** What could name another encoding than UTF-8. */
const MAY_DECLARE = /(?:charset|encoding)(?!\s*=\s*["']?utf-8\b)|\0/i;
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
function isStoredGzipped({ type, size }) {
    const [essence = ""] = type.split(";");
    return (TEXTUAL.test(essence) || COMPRESSIBLE.test(essence)) && size <= MAX_GZIPPED_BYTES;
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
    // Sniffing takes as long as hashing the page does.
    if (!MAY_DECLARE.test(Buffer.from(bytes.subarray(0, SNIFFED_BYTES)).toString("latin1"))) {
        return undefined;
    }
    const name = (0,encoding_sniffer_sniffer__WEBPACK_IMPORTED_MODULE_2__/* .getEncoding */ ._1)(bytes, { defaultEncoding: "replacement" }).toLowerCase();
    return name === "replacement" || name === UNDECLARED ? undefined : name;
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

/***/ 86079:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ parsing),
/* harmony export */   T: () => (/* binding */ Config)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _format_data_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31361);
/* harmony import */ var _format_mappings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5364);
/* harmony import */ var _fragments_fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52312);
/* harmony import */ var _folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87133);





/** What `edge` may hold. */
const EDGE_KEYS = [
    ...["session", "visitor_cookie", "segments", "experiments"],
    ...["hide", "version", "heading_anchors", "lazy_images", "git_dates", "api"],
];
/** As Jekyll lays one configuration over another. */
function merged(under, over) {
    if (!(0,_format_mappings_js__WEBPACK_IMPORTED_MODULE_3__/* .isMapping */ .p)(under) || !(0,_format_mappings_js__WEBPACK_IMPORTED_MODULE_3__/* .isMapping */ .p)(over)) {
        return over ?? under;
    }
    const keys = [...new Set([...Object.keys(under), ...Object.keys(over)])];
    return Object.fromEntries(keys.map((key) => [key, merged(under[key], over[key])]));
}
/** Runs a parser, and words its complaint with the file and line. */
function parsing({ label }, parse) {
    try {
        return parse();
    }
    catch (error) {
        throw error instanceof _format_data_files_js__WEBPACK_IMPORTED_MODULE_0__/* .BadData */ .gp
            ? new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`${label}:${error.line}: ${error.message}. Correct the file.`)
            : error;
    }
}
/** The site's `_config.yml`, with the later files laid over the earlier. */
class Config {
    values;
    /** Mistakes in it are added to `problems` as its fields are read. */
    edge;
    constructor(files, problems) {
        const layers = files.map((file) => {
            const text = (0,_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .readSourceFile */ .uj)(file, _format_data_files_js__WEBPACK_IMPORTED_MODULE_0__/* .MAX_DATA_BYTES */ .yL);
            // Norway's code is NO, and an experiment may have the variants on and off.
            return { file, text, value: parsing(file, () => (0,_format_data_files_js__WEBPACK_IMPORTED_MODULE_0__/* .parseYaml */ .hN)(text, { keepsWords: true })) };
        });
        const all = layers.reduce((under, { value }) => merged(under, value), {});
        this.values = (0,_format_mappings_js__WEBPACK_IMPORTED_MODULE_3__/* .isMapping */ .p)(all) ? all : {};
        const holds = (value, path) => path.reduce((inner, key) => ((0,_format_mappings_js__WEBPACK_IMPORTED_MODULE_3__/* .isMapping */ .p)(inner) ? inner[key] : undefined), value) !== undefined;
        this.edge = new _fragments_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .Fields */ .C(this.values.edge, ["edge"], (path, message) => {
            const layer = layers.findLast(({ value }) => holds(value, path)) ?? layers.at(-1);
            problems.push(`${layer?.file.label ?? ""}:${(0,_fragments_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .lineOfKey */ .n)(layer?.text ?? "", path)}: ${message}`);
        }).allowOnly(...EDGE_KEYS);
    }
}


/***/ }),

/***/ 65987:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ configuredSource),
/* harmony export */   E: () => (/* binding */ MAIN_CONFIGS)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _decoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44086);
/* harmony import */ var _folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87133);




const MAIN_CONFIGS = ["_config.yml", "_config.yaml", "_config.toml"];
/** It is matched, not parsed, so that a configuration that only Jekyll understands is no obstacle. */
const SOURCE_KEY = /^["']?source["']?[ \t]*[:=][ \t]*(?:"(.*?)"|'(.*?)'|([^#\n]*))/m;
/** A configuration may send Jekyll to another folder with `source:`. `project` is the folder that holds it. */
function configuredSource(project, version) {
    const names = version === undefined ? MAIN_CONFIGS : [`_config.${version}.yml`, ...MAIN_CONFIGS];
    const value = names
        .flatMap((name) => (0,_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .fileAt */ .Wd)(project, name) ?? [])
        .flatMap(({ location }) => SOURCE_KEY.exec((0,_decoding_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(location)))?.slice(1) ?? [])
        .find(Boolean)
        ?.trim();
    // The second is a configuration that is meant to be used from the repository's root.
    if (!value || [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(project, value), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(value)].includes((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(project))) {
        return { folder: project };
    }
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(project, value);
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(folder, { throwIfNoEntry: false })?.isDirectory()
        ? { folder }
        : { folder: project, missing: value };
}


/***/ }),

/***/ 87133:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wd: () => (/* binding */ fileAt),
/* harmony export */   nG: () => (/* binding */ filesIn),
/* harmony export */   uj: () => (/* binding */ readSourceFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var fast_glob__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25648);
/* harmony import */ var fast_glob__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(fast_glob__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75997);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(40697);
/* harmony import */ var _decoding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44086);







/** The files under a folder, in order. A missing folder has none. */
function filesIn(folder, label, boundary) {
    const isThere = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(folder, { throwIfNoEntry: false })?.isDirectory();
    return (isThere ? fast_glob__WEBPACK_IMPORTED_MODULE_2___default().sync("**", { cwd: folder, deep: 16 }) : []).sort().map((path) => ({
        path: path.normalize("NFC"),
        label: `${label}/${path}`,
        location: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path),
        boundary,
    }));
}
function fileAt(folder, path) {
    const location = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path);
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(location) ? { path, label: path, location, boundary: folder } : undefined;
}
/** However an editor saved it, its lines end in a line feed. */
function readSourceFile({ label, location, boundary }, limit) {
    const real = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(location);
    if (![boundary, process.cwd()].some((folder) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .U)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder), real))) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`${label} is a link that leads out of the site. Put the file itself there.`);
    }
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(real).size > limit) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`${label} is larger than the ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .byteSize */ .mz)(limit)} that the edge reads. Split it.`);
    }
    const text = (0,_decoding_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(real));
    if (text.includes("\ufffd")) {
        const line = text.slice(0, text.indexOf("\ufffd")).split("\n").length;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`${label}:${line}: This is not UTF-8. Save the file as UTF-8.`);
    }
    return text;
}


/***/ }),

/***/ 17993:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HZ: () => (/* binding */ configFilesIn),
/* harmony export */   bU: () => (/* binding */ templatesIn),
/* harmony export */   tY: () => (/* binding */ hasEdgeKey),
/* harmony export */   w: () => (/* binding */ layersOf),
/* harmony export */   xc: () => (/* binding */ CARRIED)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(40697);
/* harmony import */ var _decoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44086);
/* harmony import */ var _configured_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65987);
/* harmony import */ var _folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87133);







/** Where in the built site `build` leaves what the edge needs of the source. It is never served. */
const CARRIED = "_edge/source";
const TEMPLATE = /\.(?:html|liquid)$/;
function carriedIn({ site }) {
    return site === undefined ? [] : [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(site, CARRIED)];
}
/** The folders that hold templates and data. The later lies over the earlier. */
function layersOf(places) {
    return [...carriedIn(places), (0,_configured_source_js__WEBPACK_IMPORTED_MODULE_3__/* .configuredSource */ .C)(places.source, places.version).folder];
}
function configFilesIn(places) {
    return [...carriedIn(places), places.source].flatMap((folder) => [
        (0,_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .fileAt */ .Wd)(folder, "_config.yml") ?? (0,_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .fileAt */ .Wd)(folder, "_config.yaml"),
        places.version === undefined ? undefined : (0,_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .fileAt */ .Wd)(folder, `_config.${places.version}.yml`),
    ].filter((file) => file !== undefined));
}
/** By the fragment's name. */
function templatesIn(places) {
    const { fragments } = places;
    if (fragments !== undefined && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(fragments)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`There is no folder ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .quoted */ .TL)(fragments)}. Correct fragments, or leave it unset.`);
    }
    const files = fragments === undefined
        ? layersOf(places).flatMap((layer) => (0,_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .filesIn */ .nG)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(layer, "_fragments"), "_fragments", layer))
        : (0,_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .filesIn */ .nG)(fragments, fragments.replace(/\/+$/, ""), fragments);
    return new Map(files
        .filter(({ path }) => TEMPLATE.test(path))
        .map((file) => [file.path.replace(TEMPLATE, ""), file]));
}
/** A site that says nothing to the edge need not have its configuration parsed, nor be refused for it. */
function hasEdgeKey(configs) {
    return configs.some(({ location }) => /^["']?edge["']?\s*:/m.test((0,_decoding_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(location))));
}


/***/ })

};
