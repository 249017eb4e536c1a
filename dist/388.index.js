export const id = 388;
export const ids = [388];
export const modules = {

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


/***/ }),

/***/ 8624:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ MAX_INCLUDE_DEPTH),
/* harmony export */   z: () => (/* binding */ includedPaths)
/* harmony export */ });
/** How deep includes may nest. A deploy refuses more, so the Worker never meets more. */
const MAX_INCLUDE_DEPTH = 8;
function includedPaths(parts) {
    return parts?.flatMap((part) => (part.kind === "include" ? [part.path] : [])) ?? [];
}


/***/ }),

/***/ 61377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ny: () => (/* binding */ STATUS_ROUTE),
/* harmony export */   XV: () => (/* binding */ MARKER_BINDING),
/* harmony export */   im: () => (/* binding */ CLIENT_ROUTE)
/* harmony export */ });
/**
 * A text binding on Workers that a deploy uploaded. It tells the deploy that the Worker is its own
 * and which build it runs, and keeps apart the cache entries of sites that share a host.
 */
const MARKER_BINDING = "JEKYLL_EDGE";
const STATUS_ROUTE = "_edge/status";
const CLIENT_ROUTE = "_edge/client.js";


/***/ }),

/***/ 25953:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ isFingerprinted),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   Op: () => (/* binding */ canonicalPath),
/* harmony export */   cl: () => (/* binding */ spellings),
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

/***/ 12741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ clientTagOffset),
/* harmony export */   h: () => (/* binding */ withClientTags)
/* harmony export */ });
/* harmony import */ var _format_marker_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61377);
/* harmony import */ var _format_esi_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8624);
/* harmony import */ var _format_urls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25953);



const EDGE_BYTES = 2048;
/** A file that only proves ownership to a search engine is named .html, but is no document. */
const DOCUMENT = /<(?:!doctype|html|head|body|title)[\s>]/i;
/** Where in a page the browser script's tag would go: before `</body>`, or else at the end. */
function clientTagOffset(bytes, charset) {
    if (charset?.startsWith("utf-16") || !DOCUMENT.test(bytes.toString("latin1", 0, EDGE_BYTES))) {
        return undefined;
    }
    const start = Math.max(bytes.length - EDGE_BYTES, 0);
    const found = bytes.toString("latin1", start).toLowerCase().lastIndexOf("</body>");
    // In a code sample, the tag's `<` is escaped.
    const mentions = bytes.includes(_format_marker_js__WEBPACK_IMPORTED_MODULE_0__/* .CLIENT_ROUTE */ .im) &&
        new RegExp(`<script[^<>]{0,500}${_format_marker_js__WEBPACK_IMPORTED_MODULE_0__/* .CLIENT_ROUTE */ .im}`, "i").test(bytes.toString("latin1"));
    if (mentions) {
        return undefined;
    }
    return found === -1 ? bytes.length : start + found;
}
/** Adds the tag to the parts of every page but fragments. The stored bytes stay those of the build. */
function withClientTags(parts, pages, mount) {
    const fragments = new Set([...parts.values()].flatMap(_format_esi_js__WEBPACK_IMPORTED_MODULE_1__/* .includedPaths */ .z));
    const src = (0,_format_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .encodePath */ .O0)(mount + _format_marker_js__WEBPACK_IMPORTED_MODULE_0__/* .CLIENT_ROUTE */ .im).replaceAll("&", "&amp;");
    const tag = { kind: "text", text: `<script src="${src}" defer></script>` };
    const all = new Map(parts);
    for (const { path, size, clientTagAt } of pages) {
        if (clientTagAt !== undefined && !fragments.has(path)) {
            all.set(path, inserted(parts.get(path) ?? [{ kind: "bytes", offset: 0, length: size }], tag, clientTagAt));
        }
    }
    return all;
}
function inserted(parts, tag, at) {
    const index = parts.findIndex((part) => part.kind === "bytes" && part.offset <= at && at < part.offset + part.length);
    const part = parts[index];
    if (part?.kind !== "bytes") {
        return [...parts, tag];
    }
    const head = at - part.offset;
    return parts.toSpliced(index, 1, { ...part, length: head }, tag, {
        ...part,
        offset: at,
        length: part.length - head,
    });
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

/***/ 65388:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  MAX_BUFFERED_BYTES: () => (/* binding */ MAX_BUFFERED_BYTES),
  scanFiles: () => (/* binding */ scanFiles)
});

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
// EXTERNAL MODULE: ./node_modules/entities/dist/esm/decode.js + 5 modules
var decode = __webpack_require__(98514);
;// CONCATENATED MODULE: ./src/fragments/scan.ts


const MARK = /<!--|<\/?esi:/g;
const TAG_NAME = /<(\/?)esi:([\w-]*)/y;
const ATTRIBUTE = /\s+([\w-]+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)'|([^\s"'<>]+?)(?=\/?>|\s))/y;
const TAG_END = /\s*(?:\/>|>\s*<\/esi:include\s*>)/y;
const ATTRIBUTES = ["src", "alt", "onerror"];
const UTF16_MARK = Buffer.from("<esi:", "utf16le").subarray(0, -1);
const EXAMPLE = '<esi:include src="/path.html"/>';
class BadTag extends Error {
}
/** Finds a page's ESI tags. A page with none costs one search of its bytes. */
function scanEsi(bytes, charset) {
    if (charset?.startsWith("utf-16") && bytes.includes(UTF16_MARK)) {
        return {
            tags: [],
            problems: [{ line: 1, message: "ESI cannot be used in UTF-16. Save the page as UTF-8." }],
        };
    }
    if (!bytes.includes("esi:")) {
        return undefined;
    }
    // One character a byte, so that offsets in the text are offsets in the file.
    const text = bytes.toString("latin1");
    const lineAt = lineCounter(text);
    const scan = { tags: [], problems: [] };
    MARK.lastIndex = 0;
    for (let mark = MARK.exec(text); mark; mark = MARK.exec(text)) {
        if (mark[0] === "<!--") {
            const end = text.indexOf("-->", mark.index + 2);
            MARK.lastIndex = end === -1 ? text.length : end;
            continue;
        }
        const line = lineAt(mark.index);
        try {
            const tag = readInclude(text, mark.index);
            scan.tags.push({ ...tag, line });
            MARK.lastIndex = tag.end;
        }
        catch (error) {
            if (!(error instanceof BadTag)) {
                throw error;
            }
            scan.problems.push({ line, message: error.message });
        }
    }
    return scan.tags.length + scan.problems.length > 0 ? scan : undefined;
}
function matchAt(pattern, text, position) {
    pattern.lastIndex = position;
    return pattern.exec(text);
}
function readInclude(text, start) {
    const [opening = "", slash, name] = matchAt(TAG_NAME, text, start) ?? [];
    if (slash || name !== "include") {
        throw new BadTag(`${(0,wording/* quoted */.TL)(`${opening}>`)} is not understood here. Write ${EXAMPLE}.`);
    }
    const attributes = new Map();
    let position = start + opening.length;
    for (let match; (match = matchAt(ATTRIBUTE, text, position)); position += match[0].length) {
        const [, key = "", ...values] = match;
        if (!ATTRIBUTES.includes(key)) {
            throw new BadTag(`<esi:include> has no attribute ${(0,wording/* quoted */.TL)(key)}. It takes ${ATTRIBUTES.join(", ")}.`);
        }
        attributes.set(key, (0,decode/* decodeHTMLAttribute */.Im)(Buffer.from(values.join(""), "latin1").toString()).trim());
    }
    const ending = matchAt(TAG_END, text, position);
    if (!ending) {
        throw new BadTag(`<esi:include> is not closed. Write ${EXAMPLE}.`);
    }
    const [src, alt, onerror] = ATTRIBUTES.map((key) => attributes.get(key));
    if (!src) {
        throw new BadTag(`<esi:include> has no src. Write ${EXAMPLE}.`);
    }
    if (onerror !== undefined && onerror !== "continue") {
        throw new BadTag(`onerror is ${(0,wording/* quoted */.TL)(onerror)}. Its only value is "continue".`);
    }
    return { start, end: position + ending[0].length, src, alt, optional: onerror !== undefined };
}
/** For offsets that only rise. */
function lineCounter(text) {
    let line = 1;
    let next = text.indexOf("\n");
    return (offset) => {
        for (; next !== -1 && next < offset; next = text.indexOf("\n", next + 1)) {
            line++;
        }
        return line;
    };
}

// EXTERNAL MODULE: ./src/site/client-tag.ts
var client_tag = __webpack_require__(12741);
// EXTERNAL MODULE: ./src/site/content-type.ts
var content_type = __webpack_require__(94083);
;// CONCATENATED MODULE: ./src/site/scan.ts








/** A larger file is never held in memory: it is streamed as a pack of its own, and not parsed. */
const MAX_BUFFERED_BYTES = 16 * 1024 * 1024;
/** R2's limit for one PUT. */
const MAX_FILE_BYTES = 5 * 1024 ** 3 - 5 * 1024 ** 2;
let scratch;
/** Reads and hashes files. Synchronous, since it runs in threads and small reads are quicker so. */
function scanFiles({ files, ui, }) {
    return files.map((file) => {
        let descriptor;
        try {
            descriptor = (0,external_node_fs_.openSync)(file.location, "r");
            return scanFile(file, descriptor, ui);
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
function scanFile(file, descriptor, ui) {
    scratch ??= Buffer.allocUnsafeSlow(MAX_BUFFERED_BYTES + 1);
    const bytes = fill(descriptor, scratch);
    if (bytes.length > MAX_BUFFERED_BYTES) {
        return scanLargeFile(file, descriptor, bytes);
    }
    const type = (0,content_type/* contentType */.IM)(file.path, bytes);
    const scanned = { ...file, hash: (0,digest/* sha256 */.s)(bytes), size: bytes.length, type };
    if (!(0,content_type/* isHtml */._6)(type)) {
        return scanned;
    }
    const charset = (0,content_type/* charsetIn */.cH)(type);
    return {
        ...scanned,
        esi: scanEsi(bytes, charset),
        clientTagAt: ui ? (0,client_tag/* clientTagOffset */.$)(bytes, charset) : undefined,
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
