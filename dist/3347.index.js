export const id = 3347;
export const ids = [3347];
export const modules = {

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

/***/ 53347:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readEdgeSource: () => (/* binding */ readEdgeSource)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/format/data-files.ts
var data_files = __webpack_require__(31361);
// EXTERNAL MODULE: ./src/format/fragments.ts
var fragments = __webpack_require__(90514);
// EXTERNAL MODULE: ./src/format/readers.ts
var readers = __webpack_require__(2891);
// EXTERNAL MODULE: ./src/options/values.ts
var values = __webpack_require__(62262);
;// CONCATENATED MODULE: ./src/fragments/readers.ts


const VISITOR_COOKIE = "edge_visitor";
const MAX_WEIGHT = 1_000_000;
function matching(pattern, expected) {
    return (text) => {
        if (!pattern.test(text)) {
            throw new values/* BadValue */.FQ(expected);
        }
        return text;
    };
}
const cookieName = matching(/^[\w.-]{1,100}$/, "a cookie's name, such as __Host-session");
const country = matching(/^[a-z]{2}$/i, "a country's two letters, such as DE");
const language = matching(/^[a-z]{2,3}(?:-\w{2,8})*$/i, "a language's code, such as de or pt-BR");
/** Keys that came over plain HTTP could be anyone's. */
function keysUrl(text) {
    const url = URL.canParse(text) ? new URL(text) : undefined;
    const isLocal = url?.protocol === "http:" && ["localhost", "127.0.0.1"].includes(url.hostname);
    if (!url || url.username || url.password || !(url.protocol === "https:" || isLocal)) {
        throw new values/* BadValue */.FQ("a URL that starts with https:// and holds no password");
    }
    return url.href;
}
function visitorCookie(text) {
    const choice = values/* nameOrSwitch */.je(text);
    if (typeof choice === "string") {
        return cookieName(choice);
    }
    return choice ? VISITOR_COOKIE : undefined;
}
function weight(text) {
    const number = Number(text.replace(/%$/, ""));
    if (text === "" || !(number >= 0 && number <= MAX_WEIGHT)) {
        throw new values/* BadValue */.FQ("a weight, such as 50");
    }
    return number;
}
/** What the `edge` key of the site's configuration says of readers. */
function readersIn(edge) {
    const session = edge.within("session").allowOnly("cookie", "jwks", "issuer", "audience");
    const [segments, experiments] = [edge.within("segments"), edge.within("experiments")];
    const readers = {
        sessionCookie: session.one("cookie", cookieName),
        jwks: session.one("jwks", keysUrl),
        issuer: session.one("issuer", values/* text */.Qq),
        audience: session.one("audience", values/* text */.Qq),
        visitorCookie: edge.one("visitor_cookie", visitorCookie),
        segments: unlessEmpty(segments.keys().map((name) => [name, segments.each(name).map(conditionOf)])),
        experiments: recordOf(experiments, (name) => variantsOf(experiments.within(name))),
    };
    if (readers.jwks && !(readers.issuer && readers.audience)) {
        session.complain("needs issuer and audience too. Without them, any token that the provider ever signed would pass", "jwks");
    }
    return Object.values(readers).some(Boolean) ? readers : undefined;
}
function unlessEmpty(items) {
    return items.length > 0 ? items : undefined;
}
function recordOf(fields, read) {
    const entries = unlessEmpty(fields.keys().map((key) => [key, read(key)]));
    return entries && Object.fromEntries(entries);
}
function conditionOf(rule) {
    rule.allowOnly("signed_in", "claims", "profile", "country", "language", "device", "visits");
    const valuesOf = (fields) => recordOf(fields, (key) => fields.many(key, values/* text */.Qq, { byComma: false }) ?? []);
    const visits = rule.within("visits").allowOnly("min", "max");
    const [min, max] = ["min", "max"].map((key) => visits.one(key, values/* integer */.nd(0, 1_000_000)));
    return {
        signedIn: rule.one("signed_in", values/* yesOrNo */.GX),
        claims: valuesOf(rule.within("claims")),
        profile: valuesOf(rule.within("profile")),
        country: rule.many("country", (text) => country(text).toUpperCase()),
        language: rule.many("language", (text) => language(text).toLowerCase()),
        device: rule.many("device", values/* oneOf */.yL(...readers/* DEVICES */.W)),
        visits: (min ?? max) === undefined ? undefined : { min, max },
    };
}
function variantsOf(experiment) {
    const variants = experiment
        .keys()
        .map((name) => [name, experiment.one(name, weight) ?? 0]);
    if (!variants.some(([, share]) => share > 0)) {
        experiment.complain("needs variants with weights, as in { a: 50, b: 50 }");
    }
    return variants;
}

// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/format/esi.ts
var format_esi = __webpack_require__(8624);
// EXTERNAL MODULE: ./node_modules/liquidjs/dist/liquid.node.js
var liquid_node = __webpack_require__(48694);
// EXTERNAL MODULE: ./src/format/html.ts
var html = __webpack_require__(38414);
;// CONCATENATED MODULE: ./src/format/liquid.ts


// The Liquid that fragments are written in. A deploy parses it, to refuse what the Worker could not run.
const MAX_TEMPLATE_BYTES = 64 * 1024;
const MAX_OUTPUT_LENGTH = 512 * 1024;
/** A Worker's clock stands still while it computes, so time is limited by counting tags, outputs, turns, and the items that filters go through. */
const MAX_STEPS = 10_000;
const ITEMS_PER_STEP = 2;
/** Characters and items that filters and ranges may make in all. */
const MAX_ALLOCATED = 4 * MAX_OUTPUT_LENGTH;
/** They would read files, and the edge has none. */
const FILE_TAGS = ["include", "render", "layout", "block"];
function textOf(given) {
    const value = (0,liquid_node/* toValue */.BA)(given);
    if (Array.isArray(value)) {
        return value.map(textOf).join("");
    }
    const isScalar = typeof value === "number" || typeof value === "boolean";
    if (typeof value === "string" || isScalar) {
        return String(value);
    }
    return value === undefined || value === null ? "" : JSON.stringify(value);
}
/** Counts what is written, since a `capture` can double a text at each turn. */
function counting(escape) {
    return function (value) {
        const text = textOf(value);
        this.context.memoryLimit.use(text.length);
        return escape(text);
    };
}
/** `synonyms` are the filters that do what `escape` does. */
function engine(escape, synonyms) {
    const outputEscape = counting(escape);
    const liquid = new liquid_node/* Liquid */.HX({
        outputEscape,
        strictFilters: true,
        ownPropertyOnly: true,
        relativeReference: false,
        templates: {},
        timezoneOffset: 0,
        locale: "en",
        memoryLimit: MAX_ALLOCATED,
    });
    for (const [name, filter] of Object.entries(liquid.filters)) {
        if (typeof filter === "function") {
            liquid.registerFilter(name, function (value, ...args) {
                const steps = Array.isArray(value) ? value.length / ITEMS_PER_STEP : 0;
                for (let step = 0; step < steps; step++) {
                    this.context.renderLimit.check();
                }
                return filter.call(this, value, ...args);
            });
        }
    }
    for (const name of FILE_TAGS) {
        Reflect.deleteProperty(liquid.tags, name);
    }
    // Jekyll has taught its users to escape, and doing so at the end must not escape twice.
    for (const name of synonyms) {
        liquid.registerFilter(name, { raw: true, handler: outputEscape });
    }
    liquid.registerFilter("relative_url", function (value) {
        const [path, base] = [textOf(value), textOf(this.context.getSync(["site", "baseurl"]))];
        const isComplete = /^(?:\w+:|\/\/)/.test(path) || (base !== "" && path.startsWith(`${base}/`));
        return isComplete ? path : `${base}/${path.replace(/^\//, "")}`;
    });
    return liquid;
}
function markupEngine() {
    const liquid = engine(html/* escapeHtml */.Z, ["escape", "xml_escape"]);
    liquid.registerFilter("raw", { raw: true, handler: counting((text) => text) });
    return liquid;
}
/** Stands in a rendered path where a value was empty. */
const EMPTY_VALUE = "\0";
function pathEngine() {
    return engine((text) => encodeURIComponent(text) || EMPTY_VALUE, ["url_encode", "cgi_escape"]);
}
let markup;
let path;
/** A template's output is escaped for where it goes: into a page, or into a source's path. */
function liquidFor(use) {
    return use === "markup" ? (markup ??= markupEngine()) : (path ??= pathEngine());
}
function renderLiquid(liquid, templates, scope) {
    let steps = 0;
    const check = () => {
        if (++steps > MAX_STEPS) {
            throw new Error(`the template takes more than ${MAX_STEPS} steps`);
        }
    };
    const context = new Context(scope, liquid.options, { sync: true }, { liquid });
    context.renderLimit.check = check;
    const emitter = {
        buffer: "",
        write(value) {
            this.buffer += textOf(value);
            if (this.buffer.length > MAX_OUTPUT_LENGTH) {
                throw new Error(`the template writes more than ${MAX_OUTPUT_LENGTH} characters`);
            }
        },
    };
    toValueSync(liquid.renderer.renderTemplates(templates, context, emitter));
    return emitter.buffer;
}

// EXTERNAL MODULE: ./src/fragments/fields.ts
var fragments_fields = __webpack_require__(52312);
;// CONCATENATED MODULE: ./src/fragments/reading.ts


/** Filters such as `where_exp` take an expression in a string, where the parser does not look. */
const IN_EXPRESSION = /\b(?:page|params|segment|variant|user|profile|data|site)\b(?:\.[\w-]+){0,2}/g;
/** Parses a template, and gives the variables that it takes from outside. */
function variablesOf(text, use) {
    const liquid = liquidFor(use);
    const paths = liquid.globalVariableSegmentsSync(liquid.parse(text), { partials: false });
    const expressions = text.match(/_exp\s*:[^|}]*/g)?.join(" ") ?? "";
    return [...paths, ...(expressions.match(IN_EXPRESSION) ?? []).map((path) => path.split("."))];
}
/** A fragment is rebuilt when what it reads changes, so this must be no more than it does read. */
function readingOf(paths, { hasSource }) {
    const inputsOf = ([root, first, second]) => {
        if (root === "site" && first === "data") {
            return [typeof second === "string" ? `data/${second}` : "data"];
        }
        if (typeof first !== "string") {
            // Beside a source, `data` as a whole is what the source sent.
            return root === "data" && !hasSource ? ["data"] : [];
        }
        const folders = { site: ["collection", "config"], data: ["collection", "data"] };
        return root === "site" || root === "data"
            ? folders[root].map((name) => `${name}/${first}`)
            : [];
    };
    return {
        sees: fragments/* SIGHTS */.ro.filter((sight) => paths.some(([root]) => root === sight)),
        reads: [...new Set(paths.flatMap(inputsOf))].sort(),
    };
}

;// CONCATENATED MODULE: ./src/fragments/template.ts









const FRONT_MATTER = /^---[ \t]*\n((?:.*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/;
const KEYS = [
    ...["ttl", "vary", "priority", "source", "tags", "fallback"],
    ...["timeout", "stale_while_revalidate", "stale_if_error"],
];
/** In seconds. */
const DEFAULT_TTL = 300;
const DEFAULT_TIMEOUT = 3;
const MAX_TIMEOUT = 10;
function seconds(text) {
    const [, milliseconds] = /^(\d+) *ms$/.exec(text) ?? [];
    return (milliseconds === undefined ? values/* duration */.p0(text) : Number(milliseconds)) / 1000;
}
function timeout(text) {
    const time = seconds(text);
    if (time <= 0 || time > MAX_TIMEOUT) {
        throw new values/* BadValue */.FQ(`a time of up to ${MAX_TIMEOUT} seconds, such as 2 or 500ms`);
    }
    return time;
}
function sourceUrl(text) {
    const [, host = "", path = ""] = /^(https?:\/\/[^/\\?#@{}\s]+)([/?].*)?$/is.exec(text) ?? [];
    if (!URL.canParse(host)) {
        throw new values/* BadValue */.FQ("a URL that starts with https://, holds no password, and has Liquid only after its host and a slash");
    }
    return { origin: new URL(host).origin, path: path.startsWith("/") ? path : `/${path}` };
}
/** `text` is decoded, and its lines end in a line feed. */
function parseTemplate(text, notes) {
    const [head = "", yaml = ""] = FRONT_MATTER.exec(text) ?? [];
    const body = text.slice(head.length);
    const lineOf = (...path) => (0,fragments_fields/* lineOfKey */.n)(yaml, path) + 1;
    if (head === "" && /^\s*---\s*\n/.test(text)) {
        notes.problem(1, "Front matter must start on the first line, and end with a line of ---.");
    }
    if (Buffer.byteLength(body) > MAX_TEMPLATE_BYTES) {
        notes.problem(1, `A template may have up to ${(0,wording/* byteSize */.mz)(MAX_TEMPLATE_BYTES)}. Split it.`);
    }
    const fields = new fragments_fields/* Fields */.C(frontMatter(yaml, notes), [], (path, message) => {
        notes.problem(lineOf(...path), message);
    });
    for (const key of fields.others(KEYS)) {
        notes.warning(lineOf(key), `${key} has no meaning here. A fragment takes ${KEYS.join(", ")}.`);
    }
    const firstLine = head.split("\n").length;
    const esi = body.search(/<esi:|<!--esi/);
    if (esi !== -1) {
        notes.problem(firstLine + body.slice(0, esi).split("\n").length - 1, "ESI does not work in a template, since what is made at the edge is never scanned. Put it in a page.");
    }
    const url = fields.one("source", sourceUrl);
    const source = url && {
        ...url,
        timeout: fields.one("timeout", timeout) ?? DEFAULT_TIMEOUT,
        staleWhileRevalidate: fields.one("stale_while_revalidate", seconds),
        staleIfError: fields.one("stale_if_error", seconds),
    };
    const variables = [
        ...checked(() => variablesOf(body.slice(0, MAX_TEMPLATE_BYTES), "markup"), firstLine, notes),
        ...checked(() => variablesOf(source?.path ?? "", "path"), lineOf("source"), notes),
    ];
    const { sees, reads } = readingOf(variables, { hasSource: source !== undefined });
    const vary = fields.one("vary", values/* oneOf */.yL(...fragments/* VARIES */.vX)) ?? "none";
    for (const hidden of sees.filter((sight) => !fragments/* SIGHTS_UNDER */.GV[vary].includes(sight))) {
        const needed = fragments/* VARIES */.vX.find((name) => fragments/* SIGHTS_UNDER */.GV[name].includes(hidden)) ?? "";
        notes.warning(lineOf("vary"), `${hidden} is empty here, since other readers get the same copy. To see it, set "vary: ${needed}".`);
    }
    return {
        body: source && body.trim() === "" ? undefined : body,
        source,
        ttl: Math.ceil(fields.one("ttl", seconds) ?? DEFAULT_TTL),
        vary,
        priority: fields.one("priority", values/* oneOf */.yL(...format_esi/* PRIORITIES */.BE)) ?? "high",
        tags: fields.many("tags", values/* text */.Qq) ?? [],
        fallback: fields.one("fallback", values/* text */.Qq),
        sees: sees.filter((sight) => fragments/* SIGHTS_UNDER */.GV[vary].includes(sight)),
        reads,
    };
}
function frontMatter(yaml, notes) {
    try {
        return (0,data_files/* parseYaml */.hN)(yaml, { keepsWords: true });
    }
    catch (error) {
        if (!(error instanceof data_files/* BadData */.gp)) {
            throw error;
        }
        notes.problem(error.line + 1, `${error.message}. Correct the front matter's YAML.`);
        return undefined;
    }
}
function checked(parse, firstLine, notes) {
    try {
        return parse();
    }
    catch (error) {
        const [, message = (0,errors/* messageOf */.bD)(error), line = "1"] = /^(.*), line:(\d+), col:\d+$/s.exec((0,errors/* messageOf */.bD)(error)) ?? [];
        if ((0,errors/* propertyOf */.$r)(error, "token") === undefined && !(error instanceof RangeError)) {
            throw error;
        }
        notes.problem(firstLine + Number(line) - 1, `Liquid: ${message.slice(0, 200)}. A fragment has liquidjs's tags and filters, but for those that read files.`);
        return [];
    }
}

// EXTERNAL MODULE: ./src/site/source/config.ts
var source_config = __webpack_require__(86079);
// EXTERNAL MODULE: ./src/site/source/folder.ts
var source_folder = __webpack_require__(87133);
// EXTERNAL MODULE: ./src/site/source/places.ts
var source_places = __webpack_require__(17993);
;// CONCATENATED MODULE: ./src/site/source/edge-source.ts









/** The release lists each one, and every request reads the release. */
const MAX_TEMPLATES = 500;
const MAX_DATA_FILES = 500;
/** Reads the fragments' templates, the data that they use, and the site's rules about readers. */
function readEdgeSource(places, templates, configs) {
    const problems = [];
    const warnings = [];
    const orProblem = (read) => {
        try {
            return [read()];
        }
        catch (error) {
            if (!(error instanceof errors/* Failure */.HR)) {
                throw error;
            }
            problems.push(error.message);
            return [];
        }
    };
    const drafts = [...templates].flatMap(([name, file]) => orProblem(() => [
        name,
        parseTemplate((0,source_folder/* readSourceFile */.uj)(file, data_files/* MAX_DATA_BYTES */.yL), {
            problem: (line, message) => problems.push(`${file.label}:${line}: ${message}`),
            warning: (line, message) => warnings.push(`${file.label}:${line}: ${message}`),
        }),
    ]));
    const isWanted = (input) => drafts.some(([, draft]) => (0,fragments/* isRead */.H9)(draft, input));
    const [config] = orProblem(() => new source_config/* Config */.T(configs, problems));
    const settings = Object.entries(config?.values ?? {})
        .map(([key, value]) => [`config/${key}`, JSON.stringify(value)])
        .filter(([name]) => isWanted(name));
    const files = [...dataFilesIn(places, config?.values.data_dir)].filter(([name]) => isWanted(name));
    const data = files.slice(0, MAX_DATA_FILES).flatMap(([name, file]) => orProblem(() => {
        const text = (0,source_folder/* readSourceFile */.uj)(file, data_files/* MAX_DATA_BYTES */.yL);
        return [name, JSON.stringify((0,source_config/* parsing */.L)(file, () => (0,data_files/* parseDataFile */.co)(file.path, text)))];
    }));
    if (templates.size > MAX_TEMPLATES || files.length > MAX_DATA_FILES) {
        problems.push(`A site may have ${MAX_TEMPLATES} templates, which may read ${MAX_DATA_FILES} data files. ` +
            `This has ${templates.size} and ${files.length}. Merge some.`);
    }
    return {
        drafts: Object.fromEntries(drafts),
        inputs: Object.fromEntries([...settings, ...data]),
        readers: config && readersIn(config.edge),
        problems,
        warnings,
    };
}
function dataFilesIn(places, given) {
    const folder = typeof given === "string" ? given : "_data";
    return new Map((0,source_places/* layersOf */.w)(places)
        .flatMap((layer, index, layers) => {
        // What `build` carried is in `_data`, whatever the site calls that folder.
        const name = index === layers.length - 1 ? folder : "_data";
        return (0,source_folder/* filesIn */.nG)((0,external_node_path_.join)(layer, name), name, layer);
    })
        .filter(({ path }) => data_files/* DATA_EXTENSION */.Nn.test(path))
        .map((file) => [(0,data_files/* dataInputName */.sT)(file.path), file]));
}


/***/ })

};
