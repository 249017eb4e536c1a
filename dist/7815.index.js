export const id = 7815;
export const ids = [7815];
export const modules = {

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

/***/ 6606:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ missingScripts),
  h: () => (/* binding */ withClientTags)
});

// EXTERNAL MODULE: ./src/format/esi.ts
var esi = __webpack_require__(8624);
// EXTERNAL MODULE: ./src/format/html.ts
var html = __webpack_require__(38414);
// EXTERNAL MODULE: ./src/format/ranges.ts
var ranges = __webpack_require__(2749);
;// CONCATENATED MODULE: ./src/format/splice.ts

/** Puts other parts in the place of a range of a file's bytes. Gives nothing unless that lies in one plain stretch. */
function spliced(parts, range, others) {
    const end = (0,ranges/* endOf */.pJ)(range);
    const index = parts.findIndex((part) => part.kind === "bytes" && (0,ranges/* contains */.gR)(part, range));
    const part = parts[index];
    if (part?.kind !== "bytes") {
        return undefined;
    }
    const before = { ...part, length: range.offset - part.offset };
    const after = { ...part, offset: end, length: (0,ranges/* endOf */.pJ)(part) - end };
    return parts.toSpliced(index, 1, before, ...others, after);
}

// EXTERNAL MODULE: ./src/format/urls.ts
var urls = __webpack_require__(25953);
;// CONCATENATED MODULE: ./src/site/client-tag.ts




const EDGE_BYTES = 2048;
/** A file that only proves ownership to a search engine is named .html, but is no document. */
const DOCUMENT = /<(?:!doctype|html|head|body|title)[\s>]/i;
function missingScripts(bytes, charset, wanted) {
    if (charset?.startsWith("utf-16") || !DOCUMENT.test(bytes.toString("latin1", 0, EDGE_BYTES))) {
        return undefined;
    }
    const start = Math.max(bytes.length - EDGE_BYTES, 0);
    const found = bytes.toString("latin1", start).toLowerCase().lastIndexOf("</body>");
    // In a code sample, the tag's `<` is escaped.
    const has = (route) => bytes.includes(route) &&
        new RegExp(`<script[^<>]{0,500}${route}`, "i").test(bytes.toString("latin1"));
    const routes = wanted.filter((route) => !has(route));
    return routes.length > 0
        ? { routes, at: found === -1 ? bytes.length : start + found }
        : undefined;
}
/** Adds the tag to the parts of every page but fragments. The stored bytes stay those of the build. */
function withClientTags(parts, pages, mount) {
    const fragments = new Set([...parts.values()].flatMap(esi/* includedPaths */.zy));
    const tagOf = (route) => `<script src="${(0,html/* escapeHtml */.Z)((0,urls/* encodePath */.O0)(mount + route))}" defer></script>`;
    const all = new Map(parts);
    for (const { path, size, scripts } of pages) {
        if (scripts && !fragments.has(path)) {
            const tags = { kind: "text", text: scripts.routes.map(tagOf).join("") };
            const own = parts.get(path) ?? [{ kind: "bytes", offset: 0, length: size }];
            all.set(path, spliced(own, { offset: scripts.at, length: 0 }, [tags]) ?? [...own, tags]);
        }
    }
    return all;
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

/***/ 97815:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  MAX_BUFFERED_BYTES: () => (/* binding */ MAX_BUFFERED_BYTES),
  scanFiles: () => (/* binding */ scanFiles)
});

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/base/digest.ts
var digest = __webpack_require__(42857);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/format/esi.ts
var esi = __webpack_require__(8624);
// EXTERNAL MODULE: ./node_modules/entities/dist/esm/decode.js + 5 modules
var decode = __webpack_require__(98514);
;// CONCATENATED MODULE: ./src/fragments/esi/variables.ts


/** ESI that cannot be understood. Its catcher knows the line. */
class BadEsi extends Error {
}
/** Only a name in capitals is taken for a variable, so that a script's `$(document)` stays as it is. */
const OPENING = /\$\((?=[A-Z][A-Z_]+[{|)])/g;
const VARIABLE = /\$\(([A-Z_]+)(?:\{'?([^{}'\n]{1,200})'?\})?(?:\|(?:'([^'\n]{0,500})'|([^'()\n]{0,500})))?\)/y;
const KEYLESS = ["HTTP_HOST", "HTTP_REFERER", "SEGMENT"];
const KEYED = ["VARIANT", "USER"];
function readVariable(text, start) {
    VARIABLE.lastIndex = start;
    const [whole, typed = "", key, inQuotes, bare] = VARIABLE.exec(text) ?? [];
    if (whole === undefined) {
        throw new BadEsi(`${(0,wording/* quoted */.TL)(text.slice(start, start + 40))} is not a variable. Write $(NAME), $(NAME{key}) or $(NAME{key}|'default').`);
    }
    const name = esi/* VARIABLES */.ut.find((known) => known === typed);
    if (!name) {
        throw new BadEsi(`There is no variable ${typed}. There are ${esi/* VARIABLES */.ut.join(", ")}.`);
    }
    if (key === undefined ? KEYED.includes(name) : KEYLESS.includes(name)) {
        throw new BadEsi(`Write ${(0,wording/* quoted */.TL)(whole)} as $(${name}${key === undefined ? "{name}" : ""}).`);
    }
    return { variable: { name, key, default: inQuotes ?? bare }, start, end: start + whole.length };
}
function variableStarts(text) {
    return [...text.matchAll(OPENING)].map(({ index }) => index);
}
function parsePhrase(text) {
    const phrase = [];
    let position = 0;
    for (const start of variableStarts(text)) {
        if (start >= position) {
            const { variable, end } = readVariable(text, start);
            phrase.push(text.slice(position, start), variable);
            position = end;
        }
    }
    return [...phrase, text.slice(position)].filter((piece) => piece !== "");
}

;// CONCATENATED MODULE: ./src/fragments/esi/tags.ts



/** Each element, and the attributes that it takes. */
const ELEMENTS = {
    include: ["src", "alt", "onerror", "ttl", "priority"],
    comment: ["text"],
    remove: [],
    vars: [],
    try: [],
    attempt: [],
    except: [],
    choose: [],
    when: ["test"],
    otherwise: [],
};
const EXAMPLE = '<esi:include src="/path.html"/>';
const TAG_NAME = /<(\/?)esi:([\w-]*)/y;
const ATTRIBUTE = /\s+([\w-]+)\s*=\s*(?:"([^"]{0,4000})"|'([^']{0,4000})'|([^\s"'<>]{1,4000}?)(?=\/?>|\s))/y;
const TAG_END = /\s*(\/?)>/y;
/** Markdown converters write an empty element as a pair of tags. */
const EMPTY_PAIR = { include: /\s*<\/esi:include\s*>/y, comment: /\s*<\/esi:comment\s*>/y };
function matchAt(pattern, text, position) {
    pattern.lastIndex = position;
    return pattern.exec(text);
}
function isElement(name) {
    return Object.hasOwn(ELEMENTS, name);
}
/** `text` has one character a byte. */
function fromBytes(text) {
    return Buffer.from(text, "latin1").toString();
}
function readTag(text, start) {
    const [opening = "", slash, name = ""] = matchAt(TAG_NAME, text, start) ?? [];
    if (!isElement(name)) {
        throw new BadEsi(`${(0,wording/* quoted */.TL)(`${opening}>`)} is not an ESI tag. There are ${Object.keys(ELEMENTS).join(", ")}.`);
    }
    const known = ELEMENTS[name];
    const attributes = new Map();
    let position = start + opening.length;
    for (let match; (match = matchAt(ATTRIBUTE, text, position)); position += match[0].length) {
        const [, key = "", ...values] = match;
        if (!known.includes(key)) {
            throw new BadEsi(`<esi:${name}> has no attribute ${(0,wording/* quoted */.TL)(key)}. It takes ${known.join(", ") || "none"}.`);
        }
        attributes.set(key, (0,decode/* decodeHTMLAttribute */.Im)(fromBytes(values.join(""))).trim());
    }
    const ending = matchAt(TAG_END, text, position);
    const end = position + (ending?.[0].length ?? 0);
    const mustBeEmpty = (name === "include" || name === "comment") && !slash && !ending?.[1];
    const pair = mustBeEmpty ? matchAt(EMPTY_PAIR[name], text, end) : undefined;
    if (!ending || pair === null) {
        const remedy = name === "include" ? `Write ${EXAMPLE}` : "Check its quotes and its end";
        throw new BadEsi(`<esi:${name}> is not closed. ${remedy}.`);
    }
    const form = (ending[1] ?? "") !== "" || pair ? "whole" : "opening";
    return { name, form: slash ? "closing" : form, attributes, end: end + (pair?.[0].length ?? 0) };
}

;// CONCATENATED MODULE: ./src/fragments/esi/elements.ts




const PARENTS = {
    attempt: "try",
    except: "try",
    when: "choose",
    otherwise: "choose",
};
function includeOf(attributes, line) {
    const [src, alt, onerror, ttl, typedPriority] = ["src", "alt", "onerror", "ttl", "priority"].map((key) => attributes.get(key));
    const priority = esi/* PRIORITIES */.BE.find((known) => known === typedPriority?.toLowerCase());
    if (!src) {
        throw new BadEsi(`<esi:include> has no src. Write ${EXAMPLE}.`);
    }
    if (onerror !== undefined && onerror !== "continue") {
        throw new BadEsi(`onerror is ${(0,wording/* quoted */.TL)(onerror)}. Its only value is "continue".`);
    }
    if (ttl !== undefined && !/^\d{1,9}$/.test(ttl)) {
        throw new BadEsi(`ttl is ${(0,wording/* quoted */.TL)(ttl)}. Give a number of seconds.`);
    }
    if (typedPriority !== undefined && !priority) {
        throw new BadEsi(`priority is ${(0,wording/* quoted */.TL)(typedPriority)}. Give one of ${esi/* PRIORITIES */.BE.join(", ")}.`);
    }
    return {
        kind: "include",
        line,
        typed: src,
        src: parsePhrase(src),
        alt: alt ? parsePhrase(alt) : undefined,
        optional: onerror === undefined ? undefined : true,
        ttl: ttl === undefined ? undefined : Number(ttl),
        priority,
    };
}
/** What an element leaves in its parent, once it is closed. */
function nodesOf({ name, nodes, branches }) {
    const named = (wanted) => branches.filter((branch) => branch.name === wanted);
    if (name === "try") {
        const [attempt, except] = [named("attempt"), named("except")];
        if (attempt.length !== 1 || except.length > 1) {
            throw new BadEsi("<esi:try> needs one <esi:attempt>, and may have one <esi:except>.");
        }
        return [{ kind: name, attempt: attempt[0]?.nodes ?? [], except: except[0]?.nodes ?? [] }];
    }
    if (name === "choose") {
        const [whens, otherwise] = [named("when"), named("otherwise")];
        if (whens.length === 0 || otherwise.length > 1) {
            throw new BadEsi("<esi:choose> needs an <esi:when>, and may have one <esi:otherwise>.");
        }
        const tested = whens.flatMap(({ test, nodes }) => (test ? [{ test, nodes }] : []));
        return [{ kind: name, whens: tested, otherwise: otherwise[0]?.nodes ?? [] }];
    }
    return nodes;
}

;// CONCATENATED MODULE: ./src/fragments/esi/tests.ts


// ESI 1.0's expressions. From the loosest to the tightest: `|`, `&`, `!`, then the comparisons.
const MAX_TEST_LENGTH = 1000;
const COMPARISON = /==|!=|<=|>=|<|>/y;
const LITERAL = /'([^']*)'|"([^"]*)"|(-?\d+(?:\.\d+)?)/y;
function parseTest(text) {
    if (text.length > MAX_TEST_LENGTH) {
        throw new BadEsi(`A test may have up to ${MAX_TEST_LENGTH} characters. Shorten this one.`);
    }
    let position = 0;
    function take(pattern) {
        while (/\s/.test(text.charAt(position))) {
            position++;
        }
        pattern.lastIndex = position;
        const match = pattern.exec(text);
        position += match?.[0].length ?? 0;
        return match;
    }
    function expected(what) {
        const place = position < text.length ? `at ${(0,wording/* quoted */.TL)(text.slice(position))}` : "at its end";
        return new BadEsi(`The test ${(0,wording/* quoted */.TL)(text)} needs ${what} ${place}.`);
    }
    function operand() {
        const [, single, double, number] = take(LITERAL) ?? [];
        const literal = number === undefined ? (single ?? double) : Number(number);
        if (literal !== undefined) {
            return literal;
        }
        if (!text.startsWith("$(", position)) {
            throw expected("a variable, a number or 'text in single quotes'");
        }
        const { variable, end } = readVariable(text, position);
        position = end;
        return variable;
    }
    function single() {
        if (take(/!/y)) {
            return { is: "not", test: single() };
        }
        if (take(/\(/y)) {
            const inner = any();
            if (!take(/\)/y)) {
                throw expected("a closing bracket");
            }
            return inner;
        }
        const left = operand();
        const is = take(COMPARISON)?.[0];
        return is ? { is, left, right: operand() } : { is: "set", operand: left };
    }
    function joined(is, sign, next) {
        const first = next();
        const rest = [];
        while (take(sign)) {
            rest.push(next());
        }
        return rest.length === 0 ? first : { is, tests: [first, ...rest] };
    }
    function any() {
        return joined("any", /\|\|?/y, () => joined("all", /&&?/y, single));
    }
    const test = any();
    if (position < text.length) {
        throw expected("==, !=, <, >, <=, >=, & or |");
    }
    return test;
}

;// CONCATENATED MODULE: ./src/fragments/esi/scan.ts




/** Of elements within one file. */
const MAX_NESTING = 32;
const MAX_PROBLEMS = 20;
const LOOK_BACK = 8192;
const UTF16_MARK = Buffer.from("<esi:", "utf16le").subarray(0, -1);
const REMOVE_END = /<\/esi:remove\s*>/g;
/** Compiles a page's ESI. A page with none costs two searches of its bytes. */
function scanEsi(bytes, charset) {
    if (charset?.startsWith("utf-16") && bytes.includes(UTF16_MARK)) {
        const message = "ESI cannot be used in UTF-16. Save the page as UTF-8.";
        return { nodes: [], problems: [{ line: 1, message }] };
    }
    // A search skips to the byte that it meets first, so each begins at the rarest.
    const hasMarks = bytes.lastIndexOf("esi:") !== -1 || bytes.includes("!--esi");
    // One character a byte, so that offsets in the text are offsets in the file.
    return hasMarks ? new Scanner(bytes.toString("latin1")).scan() : undefined;
}
/** Whether a place lies in a tag, or in an element whose content is text. Only what is just before it is looked at. */
function isInline(text, position) {
    const before = text
        .slice(Math.max(position - LOOK_BACK, 0), position)
        .replace(/<\/?esi:[^>]*>/g, "")
        .toLowerCase();
    const isOpen = (opening, closing) => before.lastIndexOf(opening) > before.lastIndexOf(closing);
    return (isOpen("<", ">") ||
        ["title", "script", "style", "textarea"].some((name) => isOpen(`<${name}`, `</${name}`)));
}
class Scanner {
    text;
    problems = [];
    outer = [];
    element = { name: "page", line: 1, nodes: [], branches: [] };
    /** All before this has been compiled. */
    position = 0;
    line = 1;
    lineEnd;
    /** The line of the `<!--esi` that is open. */
    wrapperLine;
    constructor(text) {
        this.text = text;
        this.lineEnd = text.indexOf("\n");
    }
    scan() {
        const { text, problems } = this;
        const marks = /<!--esi(?![\w:-])|<!--|-->|<\/?esi:/g;
        for (let mark; problems.length < MAX_PROBLEMS && (mark = marks.exec(text));) {
            const { 0: found, index } = mark;
            if (found === "<!--" && this.wrapperLine === undefined) {
                const end = text.indexOf("-->", index + 2);
                marks.lastIndex = end === -1 ? text.length : end;
            }
            else if (found.endsWith(":")) {
                this.copyUntil(index);
                this.reporting(index, () => {
                    this.takeTag(readTag(text, index));
                });
                marks.lastIndex = Math.max(this.position, marks.lastIndex);
            }
            else if (found === (this.wrapperLine === undefined ? "<!--esi" : "-->")) {
                this.copyUntil(index);
                this.position = marks.lastIndex;
                this.wrapperLine = found === "-->" ? undefined : this.lineAt(index);
            }
        }
        if (this.position === 0 && problems.length === 0) {
            return undefined;
        }
        this.copyUntil(text.length);
        this.reportUnclosed();
        return { nodes: this.element.nodes, problems };
    }
    reportUnclosed() {
        const { name, line } = this.element;
        if (name !== "page") {
            this.problems.push({ line, message: `<esi:${name}> is not closed. Add </esi:${name}>.` });
        }
        if (this.wrapperLine !== undefined) {
            this.problems.push({ line: this.wrapperLine, message: "<!--esi is not closed. Add -->." });
        }
    }
    /** For offsets that only rise. */
    lineAt(offset) {
        while (this.lineEnd !== -1 && this.lineEnd < offset) {
            this.line++;
            this.lineEnd = this.text.indexOf("\n", this.lineEnd + 1);
        }
        return this.line;
    }
    reporting(offset, work) {
        const line = this.lineAt(offset);
        try {
            work();
        }
        catch (error) {
            if (!(error instanceof BadEsi)) {
                throw error;
            }
            this.problems.push({ line, message: error.message });
        }
    }
    copyUntil(end) {
        const base = this.position;
        const hasVariables = [this.element, ...this.outer].some(({ name }) => name === "vars");
        const text = hasVariables ? this.text.slice(base, end) : "";
        for (const start of variableStarts(text)) {
            this.reporting(base + start, () => {
                const { variable, end: after } = readVariable(text, start);
                if (base + start >= this.position) {
                    this.copyBytes(base + start);
                    const [key, fallback] = [variable.key, variable.default].map((raw) => raw && fromBytes(raw));
                    this.element.nodes.push({ kind: "variable", ...variable, key, default: fallback });
                    this.position = base + after;
                }
            });
        }
        this.copyBytes(end);
    }
    copyBytes(end) {
        if (end > this.position) {
            this.element.nodes.push({
                kind: "bytes",
                offset: this.position,
                length: end - this.position,
            });
            this.position = end;
        }
    }
    takeTag(tag) {
        const { name, form, attributes } = tag;
        const start = this.position;
        this.position = tag.end;
        if (form === "closing") {
            this.close(name);
        }
        else if (name === "include") {
            this.refuseMisplaced(tag);
            this.element.nodes.push({
                ...includeOf(attributes, this.line),
                isInline: isInline(this.text, start) || undefined,
            });
        }
        else if (name === "remove" && form === "opening") {
            this.skipRemoved();
        }
        else if (name !== "remove" && name !== "comment") {
            this.open(tag);
        }
    }
    skipRemoved() {
        REMOVE_END.lastIndex = this.position;
        if (!REMOVE_END.test(this.text)) {
            throw new BadEsi("<esi:remove> is not closed. Add </esi:remove>.");
        }
        this.position = REMOVE_END.lastIndex;
    }
    refuseMisplaced({ name }, parent = this.element) {
        const wanted = PARENTS[name];
        if (wanted && parent.name !== wanted) {
            throw new BadEsi(`<esi:${name}> belongs directly in an <esi:${wanted}>. Move it there.`);
        }
        if (!wanted && (parent.name === "try" || parent.name === "choose")) {
            const branch = parent.name === "try" ? "attempt" : "when";
            throw new BadEsi(`<esi:${name}> cannot be directly in <esi:${parent.name}>. Put it in an <esi:${branch}>.`);
        }
    }
    /** It is opened before it is checked, so that its closing tag is not reported too. */
    open(tag) {
        const { name, form, attributes } = tag;
        if (this.outer.length >= MAX_NESTING) {
            throw new BadEsi(`ESI tags nest more than ${MAX_NESTING} deep. Flatten them.`);
        }
        const parent = this.element;
        const element = { name, line: this.line, nodes: [], branches: [] };
        this.outer.push(parent);
        this.element = element;
        if (form === "whole") {
            this.close(name);
        }
        this.refuseMisplaced(tag, parent);
        element.test = name === "when" ? parseTest(attributes.get("test") ?? "") : undefined;
    }
    close(name) {
        const { element } = this;
        const parent = element.name === name ? this.outer.pop() : undefined;
        if (!parent) {
            throw new BadEsi(element.name === "page"
                ? `</esi:${name}> closes nothing. Remove it.`
                : `</esi:${name}> comes before the <esi:${element.name}> of line ${element.line} is closed. Close that first.`);
        }
        this.element = parent;
        if (PARENTS[name]) {
            parent.branches.push(element);
        }
        else {
            parent.nodes = parent.nodes.concat(nodesOf(element));
        }
    }
}

// EXTERNAL MODULE: ./src/site/client-tag.ts + 1 modules
var client_tag = __webpack_require__(6606);
// EXTERNAL MODULE: ./src/site/content-type.ts
var content_type = __webpack_require__(94083);
;// CONCATENATED MODULE: ./src/site/scan.ts









/** A larger file is never held in memory: it is streamed as a pack of its own, and not parsed. */
const MAX_BUFFERED_BYTES = 16 * 1024 * 1024;
/** R2's limit for one PUT. */
const MAX_FILE_BYTES = 5 * 1024 ** 3 - 5 * 1024 ** 2;
const MAX_POINTER_BYTES = 1024;
const LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\s/;
let scratch;
/** Reads and hashes files. Synchronous, since it runs in threads and small reads are quicker so. */
function scanFiles({ files, scripts, }) {
    return files.map((file) => {
        let descriptor;
        try {
            descriptor = (0,external_node_fs_.openSync)(file.location, "r");
            return scanFile(file, descriptor, scripts);
        }
        catch (error) {
            throw new errors/* Failure */.HR(`Cannot read ${(0,wording/* quoted */.TL)(file.path)}: ${(0,errors/* messageOf */.bD)(error)}. Mend it, or list it in exclude.`);
        }
        finally {
            if (descriptor !== undefined) {
                (0,external_node_fs_.closeSync)(descriptor);
            }
        }
    });
}
function scanFile(file, descriptor, scripts) {
    scratch ??= Buffer.allocUnsafeSlow(MAX_BUFFERED_BYTES + 1);
    const bytes = fill(descriptor, scratch);
    if (bytes.length > MAX_BUFFERED_BYTES) {
        return scanLargeFile(file, descriptor, bytes);
    }
    const type = (0,content_type/* contentType */.IM)(file.path, bytes);
    const scanned = {
        ...file,
        hash: (0,digest/* sha256 */.s)(bytes),
        size: bytes.length,
        type,
        isAscii: (0,external_node_buffer_.isAscii)(bytes),
        isLfsPointer: bytes.length < MAX_POINTER_BYTES && LFS_POINTER.test(bytes.toString("latin1")),
    };
    if (!(0,content_type/* isHtml */._6)(type)) {
        return scanned;
    }
    const charset = (0,content_type/* charsetIn */.cH)(type);
    return {
        ...scanned,
        esi: scanEsi(bytes, charset),
        scripts: scripts.length > 0 ? (0,client_tag/* missingScripts */.j)(bytes, charset, scripts) : undefined,
    };
}
function scanLargeFile(file, descriptor, start) {
    if ((0,external_node_fs_.fstatSync)(descriptor).size > MAX_FILE_BYTES) {
        throw new Error(`it is larger than ${(0,wording/* byteSize */.mz)(MAX_FILE_BYTES)}, the most that R2 takes in one request`);
    }
    // The sample ends on an ASCII byte, so that no character is cut in half.
    const type = (0,content_type/* contentType */.IM)(file.path, start.subarray(0, start.findLastIndex((byte) => byte < 0x80) + 1));
    const hash = (0,external_node_crypto_.createHash)("sha256");
    let size = 0;
    for (let bytes = start; bytes.length > 0; bytes = fill(descriptor, start)) {
        hash.update(bytes);
        size += bytes.length;
    }
    return { ...file, hash: hash.digest("hex"), size, type };
}
function fill(descriptor, buffer) {
    let length = 0;
    let read;
    do {
        read = (0,external_node_fs_.readSync)(descriptor, buffer, length, buffer.length - length, null);
        length += read;
    } while (read > 0 && length < buffer.length);
    return buffer.subarray(0, length);
}


/***/ })

};
