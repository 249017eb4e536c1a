export const id = 9315;
export const ids = [9315,6682];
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

/***/ 12992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NU: () => (/* binding */ lengthOfNumber),
/* harmony export */   U7: () => (/* binding */ ByteWriter),
/* harmony export */   kP: () => (/* binding */ ByteReader),
/* harmony export */   zv: () => (/* binding */ writeNumber)
/* harmony export */ });
/* unused harmony export concatBytes */
/* harmony import */ var _stored_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65444);

const MORE = 0x80;
const PAYLOAD = 0x7f;
const MAX_SHIFT = 28;
/** Numbers are unsigned 32-bit LEB128 varints. Gives where this one ends. */
function writeNumber(into, start, value) {
    let at = start;
    let rest = value;
    while (rest > PAYLOAD) {
        into[at++] = (rest & PAYLOAD) | MORE;
        rest >>>= 7;
    }
    into[at] = rest;
    return at + 1;
}
function lengthOfNumber(value) {
    return Math.ceil((32 - Math.clz32(value | 1)) / 7);
}
/** A growing buffer. */
class ByteWriter {
    buffer;
    length = 0;
    constructor(capacity = 1024) {
        this.buffer = new Uint8Array(capacity);
    }
    reserve(bytes) {
        if (this.length + bytes > this.buffer.length) {
            const grown = new Uint8Array(Math.max(this.buffer.length * 2, this.length + bytes));
            grown.set(this.buffer);
            this.buffer = grown;
        }
    }
    number(value) {
        this.reserve(5);
        this.length = writeNumber(this.buffer, this.length, value);
    }
    bytes(bytes) {
        this.reserve(bytes.length);
        this.buffer.set(bytes, this.length);
        this.length += bytes.length;
    }
    /** Its length in bytes, then UTF-8. */
    text(text) {
        const bytes = new TextEncoder().encode(text);
        this.number(bytes.length);
        this.bytes(bytes);
    }
    /** A view of what was written, not a copy. */
    finish() {
        return this.buffer.subarray(0, this.length);
    }
}
/** Reads what `ByteWriter` wrote. */
class ByteReader {
    buffer;
    position;
    constructor(buffer, position = 0) {
        this.buffer = buffer;
        this.position = position;
    }
    get done() {
        return this.position >= this.buffer.length;
    }
    number() {
        // Nearly all take one byte, and this much is small enough to be inlined.
        const first = this.buffer[this.position] ?? MORE;
        if (first < MORE) {
            this.position++;
            return first;
        }
        return this.longNumber();
    }
    longNumber() {
        let value = 0;
        for (let shift = 0; shift <= MAX_SHIFT; shift += 7) {
            const byte = this.buffer[this.position++];
            if (byte === undefined) {
                break;
            }
            value |= (byte & PAYLOAD) << shift;
            if (byte < MORE) {
                return value >>> 0;
            }
        }
        throw new _stored_js__WEBPACK_IMPORTED_MODULE_0__/* .FormatError */ .IF("A shard is damaged: a number does not end.");
    }
    /** A count of things that each take a byte or more, so that a damaged one allocates nothing. */
    count() {
        const count = this.number();
        if (count > this.buffer.length - this.position) {
            throw new _stored_js__WEBPACK_IMPORTED_MODULE_0__/* .FormatError */ .IF("A shard is damaged: it ends early.");
        }
        return count;
    }
    text() {
        const length = this.count();
        this.position += length;
        return new TextDecoder().decode(this.buffer.subarray(this.position - length, this.position));
    }
}
function concatBytes(pieces) {
    const writer = new ByteWriter(pieces.reduce((sum, piece) => sum + piece.length, 0));
    for (const piece of pieces) {
        writer.bytes(piece);
    }
    return writer.finish();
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
 * Parses the root, the overlay or a release. Fields that the schema does not know are kept, so that
 * a program does not drop what a newer one added within the same format.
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

/***/ 4536:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IT: () => (/* binding */ encodeBlob),
/* harmony export */   MR: () => (/* binding */ decodeBlob),
/* harmony export */   Pr: () => (/* binding */ encodeJson)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42857);


/** On HTML it takes a fifth less time than zlib's usual 6, for 3% more bytes. */
const GZIP_LEVEL = 5;
/** Unless gzip saves a tenth, inflating it for some readers is not worth the Worker's time. */
const MAX_GZIP_RATIO = 0.9;
function encodeBlob(content, compress, hash = (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .s)(content)) {
    const zipped = compress ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gzipSync)(content, { level: GZIP_LEVEL }) : content;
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
/** Gives nothing if the bytes are not what the hash says. */
function decodeBlob(blob, stored) {
    try {
        const content = blob.encoding === "gzip" ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gunzipSync)(stored) : Buffer.from(stored);
        return (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .s)(content) === blob.hash ? content : undefined;
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 43120:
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
// EXTERNAL MODULE: ./src/search/run.ts + 3 modules
var run = __webpack_require__(74446);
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
// EXTERNAL MODULE: ./src/site/page/extract.ts + 7 modules
var extract = __webpack_require__(36788);
// EXTERNAL MODULE: ./src/release/encoding.ts
var encoding = __webpack_require__(4536);
;// CONCATENATED MODULE: ./src/release/prepare.ts











const MAX_LINKS = 50;
/** Compresses, parses and inverts some files: nearly all of a deploy's computing. Runs in a thread. */
async function prepareBatch({ jobs, search, selectors, relating, }) {
    // Selectors need a tree, which takes several times as long to build as the stream does to read.
    const selecting = (selectors.include ?? selectors.exclude)
        ? await Promise.all(/* import() */[__webpack_require__.e(9617), __webpack_require__.e(7829)]).then(__webpack_require__.bind(__webpack_require__, 97829))
        : undefined;
    const prepared = { blobs: [], pages: [], runs: [], truncated: [] };
    const runs = new run/* RunMaker */.UM();
    for (const { file, store, parse } of jobs) {
        const bytes = (0,contents/* readChecked */.Y)(file);
        if (store) {
            prepared.blobs.push((0,encoding/* encodeBlob */.IT)(bytes, (0,content_type/* isStoredGzipped */.bY)(file), file.hash));
        }
        if (!parse) {
            continue;
        }
        const html = (0,decoding/* decodePage */.Ci)(bytes, file.type);
        const { text, details, links, listed, truncated } = (0,extract/* extractPage */.B)(selecting?.markSelected(html, selectors) ?? html, file.path);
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
            runs.add(text);
            prepared.truncated.push(...(truncated ? [file.path] : []));
        }
    }
    return { ...prepared, runs: runs.finish() };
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




/** `url` is the page's own decoded path, mount included. */
function linksIn(html, url) {
    const references = new Set();
    const ids = [];
    let base = _format_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_ORIGIN */ .nj + (0,_format_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .encodePath */ .O0)(url);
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
    const from = new URL(base, _format_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_ORIGIN */ .nj).href;
    return references.flatMap((reference) => {
        const target = reference !== "" && URL.canParse(reference, from) ? new URL(reference, from) : undefined;
        const path = target?.origin === _format_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_ORIGIN */ .nj ? (0,_format_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .decodePath */ .q0)(target.pathname) : undefined;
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


/***/ }),

/***/ 95453:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   tA: () => (/* binding */ decodeBuffer)
/* harmony export */ });
/* unused harmony export DecodeStream */
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var _exodus_bytes_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29451);
/* harmony import */ var _sniffer_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46262);



/**
 * Sniff the encoding of a buffer, then decode it.
 * @param buffer Buffer to be decoded
 * @param options Options for the sniffer
 * @returns The decoded buffer
 */
function decodeBuffer(buffer, options = {}) {
    const encoding = (0,_sniffer_js__WEBPACK_IMPORTED_MODULE_2__/* .getEncoding */ ._1)(buffer, options);
    const decoder = new _exodus_bytes_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .TextDecoder */ .Ay(encoding);
    return decoder.decode(buffer);
}
/**
 * Decodes a stream of buffers into a stream of strings.
 *
 * Reads the first 1024 bytes and passes them to the sniffer. Once an encoding
 * has been determined, it decodes all buffered data and outputs the results.
 */
class DecodeStream extends node_stream__WEBPACK_IMPORTED_MODULE_0__.Transform {
    sniffer;
    buffers = [];
    /** The TextDecoder instance. If set, we have determined the encoding. */
    decoder = null;
    maxBytes;
    readBytes = 0;
    constructor(options) {
        super({ decodeStrings: false, encoding: "utf-8" });
        this.sniffer = new _sniffer_js__WEBPACK_IMPORTED_MODULE_2__/* .Sniffer */ .IF(options);
        this.maxBytes = options?.maxBytes ?? 1024;
    }
    _transform(chunk, _encoding, callback) {
        if (this.readBytes < this.maxBytes) {
            this.sniffer.write(chunk);
            this.readBytes += chunk.length;
            if (this.readBytes < this.maxBytes) {
                this.buffers.push(chunk);
                callback();
                return;
            }
        }
        const decoder = this.getDecoder();
        const decoded = decoder.decode(chunk, { stream: true });
        if (decoded) {
            this.push(decoded, "utf-8");
        }
        callback();
    }
    getDecoder() {
        if (this.decoder) {
            return this.decoder;
        }
        this.decoder = new _exodus_bytes_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .TextDecoder */ .Ay(this.sniffer.encoding);
        // Process all buffered chunks
        for (const buffer of this.buffers) {
            const decoded = this.decoder.decode(buffer, { stream: true });
            if (decoded) {
                this.push(decoded, "utf-8");
            }
        }
        this.buffers.length = 0;
        return this.decoder;
    }
    _flush(callback) {
        const decoder = this.getDecoder();
        // Flush any remaining bytes
        const decoded = decoder.decode();
        if (decoded) {
            this.push(decoded, "utf-8");
        }
        callback();
    }
}

//# sourceMappingURL=index.js.map

/***/ })

};
