export const id = 5924;
export const ids = [5924];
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

/***/ 8624:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BE: () => (/* binding */ PRIORITIES),
/* harmony export */   CH: () => (/* binding */ allParts),
/* harmony export */   DF: () => (/* binding */ variablesIn),
/* harmony export */   DZ: () => (/* binding */ isVariable),
/* harmony export */   Lo: () => (/* binding */ MAX_INCLUDES),
/* harmony export */   QR: () => (/* binding */ targetsOf),
/* harmony export */   RO: () => (/* binding */ readingsOf),
/* harmony export */   Z_: () => (/* binding */ includedTargets),
/* harmony export */   gp: () => (/* binding */ fragmentAt),
/* harmony export */   kb: () => (/* binding */ MAX_INCLUDE_DEPTH),
/* harmony export */   qT: () => (/* binding */ MAX_COMPOSED_BYTES),
/* harmony export */   ut: () => (/* binding */ VARIABLES),
/* harmony export */   zy: () => (/* binding */ includedPaths)
/* harmony export */ });
/** What one page may expand to, so that the Worker composes it within its limits. */
const MAX_INCLUDE_DEPTH = 8;
const MAX_INCLUDES = 200;
const MAX_COMPOSED_BYTES = 16 * 1024 * 1024;
const PRIORITIES = ["high", "medium", "low"];
/** ESI 1.0's, then this product's. */
const VARIABLES = [
    "HTTP_ACCEPT_LANGUAGE",
    "HTTP_COOKIE",
    "HTTP_HOST",
    "HTTP_REFERER",
    "HTTP_USER_AGENT",
    "QUERY_STRING",
    "SEGMENT",
    "VARIANT",
    "USER",
];
/** The parts, and those of every branch within them. */
function allParts(parts) {
    return (parts ?? []).flatMap((part) => {
        switch (part.kind) {
            case "try":
                return [part, ...allParts(part.attempt), ...allParts(part.except)];
            case "choose":
                return [
                    part,
                    ...allParts([...part.whens.flatMap((when) => when.parts), ...part.otherwise]),
                ];
            default:
                return [part];
        }
    });
}
function targetsOf(include) {
    return include.alt ? [include, include.alt] : [include];
}
function includedTargets(parts) {
    return allParts(parts).flatMap((part) => (part.kind === "include" ? targetsOf(part) : []));
}
function includedPaths(parts) {
    return includedTargets(parts).flatMap(({ path }) => path ?? []);
}
function isVariable(value) {
    return typeof value === "object";
}
function variablesIn(test) {
    switch (test.is) {
        case "set":
            return [test.operand].filter(isVariable);
        case "not":
            return variablesIn(test.test);
        case "all":
        case "any":
            return test.tests.flatMap(variablesIn);
        default:
            return [test.left, test.right].filter(isVariable);
    }
}
const FRAGMENT_PATH = /(?:^|\/)_(?:edge\/)?fragments\/(.+?)(?:\.html)?$/;
/** A template may be named by its route or by its file. */
function fragmentAt(path) {
    return FRAGMENT_PATH.exec(path)?.[1];
}
/** What a `src` from the root may mean within the mount, since it may be written with it or without. */
function readingsOf(path, mount) {
    const readings = path.startsWith(mount)
        ? [path.slice(mount.length), path.slice(1)]
        : [path.slice(1)];
    return readings.flatMap((within) => [within, `${within}/`]);
}


/***/ }),

/***/ 2749:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yc: () => (/* binding */ coalesce),
/* harmony export */   gR: () => (/* binding */ contains),
/* harmony export */   pJ: () => (/* binding */ endOf)
/* harmony export */ });
/** The reads that cover all the ranges, in order. */
function coalesce(ranges, plan) {
    const reads = bridge(ranges, plan.freeGap);
    const excess = reads.length - (plan.maxReads ?? Infinity);
    if (excess <= 0) {
        return reads;
    }
    const gaps = reads.slice(1).map((read, index) => read.offset - endOf(reads[index] ?? read));
    const widest = gaps.sort((a, b) => a - b)[excess - 1] ?? Infinity;
    return bridge(reads, Math.min(widest, plan.maxGap ?? Infinity));
}
function endOf(range) {
    return range.offset + range.length;
}
function contains(outer, inner) {
    return outer.offset <= inner.offset && endOf(inner) <= endOf(outer);
}
function bridge(ranges, gap) {
    const reads = [];
    for (const range of ranges.toSorted((a, b) => a.offset - b.offset)) {
        const last = reads.at(-1);
        if (last && range.offset - endOf(last) <= gap) {
            last.length = Math.max(endOf(last), endOf(range)) - last.offset;
        }
        else {
            reads.push({ offset: range.offset, length: range.length });
        }
    }
    return reads;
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


/***/ })

};
