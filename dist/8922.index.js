export const id = 8922;
export const ids = [8922];
export const modules = {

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

/***/ 79745:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HA: () => (/* binding */ POSTS_INPUT),
/* harmony export */   TT: () => (/* binding */ RELATIONS_INPUT),
/* harmony export */   uw: () => (/* binding */ NAVIGATION_INPUT)
/* harmony export */ });
const NAVIGATION_INPUT = "built-in/navigation";
/** The oldest first. */
const POSTS_INPUT = "built-in/posts";
const RELATIONS_INPUT = "built-in/related";


/***/ }),

/***/ 59312:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ct: () => (/* binding */ fillPlaceholders),
/* harmony export */   gH: () => (/* binding */ matchPattern),
/* harmony export */   iJ: () => (/* binding */ placeholdersOf)
/* harmony export */ });
// The patterns of `_redirects` and `_headers`: one `*`, and `:name` for a part of one segment.
const PLACEHOLDER = /(\*|:[A-Za-z]\w*)/;
function placeholdersOf(pattern) {
    const names = pattern.split(PLACEHOLDER).filter((_, index) => index % 2 === 1);
    return names.map((name) => (name === "*" ? "splat" : name.slice(1)));
}
/**
 * Matches without regular expressions, since readers choose the text. A placeholder takes as much
 * as it can, and a position that has failed is not tried again, so the time stays polynomial.
 */
function matchPattern(pattern, text) {
    if (!pattern.includes("*") && !pattern.includes(":")) {
        return pattern === text ? new Map() : undefined;
    }
    const pieces = pattern.split(PLACEHOLDER);
    const names = placeholdersOf(pattern);
    const captures = new Map();
    const failed = new Set();
    function matchFrom(piece, position) {
        const literal = pieces[piece] ?? "";
        const state = position * pieces.length + piece;
        if (!text.startsWith(literal, position) || failed.has(state)) {
            return false;
        }
        const start = position + literal.length;
        if (piece === pieces.length - 1) {
            return start === text.length;
        }
        const isSplat = pieces[piece + 1] === "*";
        const slash = isSplat ? -1 : text.indexOf("/", start);
        for (let end = slash === -1 ? text.length : slash; end >= start + (isSplat ? 0 : 1); end--) {
            if (matchFrom(piece + 2, end)) {
                captures.set(names[piece / 2] ?? "", text.slice(start, end));
                return true;
            }
        }
        failed.add(state);
        return false;
    }
    return matchFrom(0, 0) ? captures : undefined;
}
function fillPlaceholders(template, captures, encode) {
    return template.replace(/:([A-Za-z]\w*)/g, (whole, name) => {
        const value = captures.get(name);
        return value === undefined ? whole : encode(value);
    });
}


/***/ }),

/***/ 18564:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ findRedirect)
/* harmony export */ });
/* unused harmony export applyHeaderRules */
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59312);
/* harmony import */ var _urls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25953);


/** The first rule that matches. `location` is encoded, and a path in it includes the mount. */
function findRedirect(rules, place) {
    const path = `/${place.path}`;
    for (const { from, to, status } of rules.redirects) {
        const captures = (0,_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .matchPattern */ .gH)(from, path);
        if (captures) {
            return { location: destination(to, captures, place.mount), status };
        }
    }
    return undefined;
}
function destination(to, captures, base) {
    const [, origin = "", path = "", rest = ""] = /^(\w+:\/\/[^/?#]*)?([^?#]*)(.*)$/s.exec(to) ?? [];
    const filledPath = (0,_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .fillPlaceholders */ .Ct)(path, captures, _urls_js__WEBPACK_IMPORTED_MODULE_1__/* .encodePath */ .O0);
    const filledRest = (0,_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .fillPlaceholders */ .Ct)(rest, captures, encodeURIComponent);
    if (origin) {
        return (0,_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .fillPlaceholders */ .Ct)(origin, captures, encodeURIComponent) + filledPath + filledRest;
    }
    // A captured slash must not make `//host`, which browsers read as another site.
    return (0,_urls_js__WEBPACK_IMPORTED_MODULE_1__/* .encodePath */ .O0)(base) + filledPath.replace(/^\/+/, "") + filledRest;
}
/** Applies every rule that matches. The first value replaces a default, and later ones join it. */
function applyHeaderRules(rules, host, place, headers) {
    const replaced = new Set();
    for (const rule of rules.headers) {
        const hostCaptures = matchPattern(rule.host ?? host, host);
        const match = hostCaptures && matchPattern(rule.path, `/${place.path}`);
        if (!match) {
            continue;
        }
        const captures = new Map([...hostCaptures, ...match]);
        for (const name of rule.unset) {
            headers.delete(name);
        }
        for (const [name, value] of rule.set) {
            if (!replaced.has(name)) {
                headers.delete(name);
                replaced.add(name);
            }
            headers.append(name, fillPlaceholders(value, captures, encodePath));
        }
    }
}


/***/ }),

/***/ 30409:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ BUILT_IN),
/* harmony export */   u: () => (/* binding */ inputsFromPages)
/* harmony export */ });
/* harmony import */ var _format_manifest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55506);
/* harmony import */ var _format_navigation_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79745);


/** The Worker parses a list within its 10 ms, so a longer one keeps its newest. */
const MAX_LISTED = 1000;
const MAX_RECENT = 50;
const builtIn = (input, details) => ({
    // They change only with a deploy.
    ttl: 86_400,
    vary: "none",
    priority: "high",
    tags: [],
    reads: [`built-in/${input}`],
    ...details,
});
/** The Worker has their code. A template of the same name takes one's place. */
const BUILT_IN = {
    "recent-posts": builtIn("recent-posts", { sees: ["params"] }),
    recommendations: builtIn("recommendations", {
        vary: "user",
        sees: ["page", "params", "user", "profile"],
    }),
    sidebar: builtIn("navigation", { sees: ["page"] }),
    breadcrumbs: builtIn("navigation", { sees: ["page"] }),
    "prev-next": builtIn("navigation", { sees: ["page"], reads: [_format_navigation_js__WEBPACK_IMPORTED_MODULE_0__/* .NAVIGATION_INPUT */ .uw, _format_navigation_js__WEBPACK_IMPORTED_MODULE_0__/* .POSTS_INPUT */ .HA] }),
    related: builtIn("related", { sees: ["page", "params"] }),
};
/** The inputs that come from the pages themselves: each collection, and the lists of what is built in. */
function inputsFromPages(files, mount, isWanted) {
    const inputs = new Map();
    const add = (input, page, limit = MAX_LISTED) => {
        const list = inputs.get(input) ?? [];
        if (list.length < limit && isWanted(input)) {
            list.push(page);
            inputs.set(input, list);
        }
    };
    const newestFirst = [...files]
        .filter(([, { page }]) => page && !page.hidden)
        .sort(([, a], [, b]) => (b.page?.date ?? "").localeCompare(a.page?.date ?? ""));
    for (const [path, { page: facts }] of newestFirst) {
        const page = (0,_format_manifest_js__WEBPACK_IMPORTED_MODULE_1__/* .listedPage */ .l)(mount, path, facts);
        const { url, title, date, tags, categories, type = "page" } = page;
        add(`collection/${["post", "page"].includes(type) ? `${type}s` : type}`, page);
        if (type === "post") {
            add("built-in/recent-posts", { url, title, date, tags: [], categories: [] }, MAX_RECENT);
        }
        if (tags.length + categories.length > 0) {
            add("built-in/recommendations", { url, title, tags, categories });
        }
    }
    return inputs;
}


/***/ }),

/***/ 22198:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ builtFor),
/* harmony export */   z: () => (/* binding */ baseUrlWarning)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _format_urls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25953);
/* harmony import */ var _decoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44086);



const ROOTED_LINK = /\b(?:href|src)=["']?(\/(?!\/)[^"'\s>?#]*)/g;
const ASSET = /\.(?:css|m?js)$/;
const MAX_PAGE_BYTES = 2 * 1024 * 1024;
/** The paths that the site may have been built for, as the home page's links to its own files show. */
function builtFor(files) {
    const home = files.get("index.html");
    const html = home && home.size <= MAX_PAGE_BYTES ? (0,_decoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decodePage */ .Ci)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(home.location), home.type) : "";
    const basesOf = (path) => [...path.matchAll(/\/(?=.)/g)]
        .filter(({ index }) => (0,_format_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .resolvePath */ .o1)(path.slice(index + 1), (file) => files.has(file)).kind === "file")
        .map(({ index }) => path.slice(0, index + 1));
    const links = [...html.matchAll(ROOTED_LINK)].map(([, link = ""]) => (0,_format_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .decodePath */ .q0)(link) ?? "");
    // Themes write the links to their styles with the baseurl; authors often forget it in theirs.
    const fromAssets = links.filter((link) => ASSET.test(link)).flatMap(basesOf);
    return [...new Set(fromAssets.length > 0 ? fromAssets : links.flatMap(basesOf))];
}
/** A site that is served from another path than it was built for loses its styles and its links. */
function baseUrlWarning(bases, mount) {
    const [base] = bases;
    if (base === undefined || bases.includes(mount)) {
        return undefined;
    }
    return (`The site was built for ${base} but is served at ${mount}, so its styles and links will not work. ` +
        `To serve it at ${base}, set base-path or version. To serve it here, build it with ` +
        `jekyll build --baseurl ${mount === "/" ? '""' : mount.slice(0, -1)}, or give jekyll-edge build this base-path and version.`);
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

/***/ 28922:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E0: () => (/* binding */ pagesOf),
  Us: () => (/* binding */ readSite),
  pg: () => (/* binding */ servedOf)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/batches.ts
var batches = __webpack_require__(2877);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/format/esi.ts
var esi = __webpack_require__(8624);
// EXTERNAL MODULE: ./src/fragments/built-in.ts
var built_in = __webpack_require__(30409);
;// CONCATENATED MODULE: ./src/fragments/expansion.ts


/**
 * Finds cycles, and pages that expand too far. Each file is measured once, so that a page that would
 * explode costs no more than any other.
 */
function checkExpansions(links, sizeOf) {
    const problems = new Set();
    const measured = new Map();
    const tooDeep = `includes nest more than ${esi/* MAX_INCLUDE_DEPTH */.kb} deep. Flatten them.`;
    const limits = `${esi/* MAX_INCLUDES */.Lo} includes or ${(0,wording/* byteSize */.mz)(esi/* MAX_COMPOSED_BYTES */.qT)}`;
    function measure(file, trail) {
        const known = measured.get(file);
        if (known) {
            return known;
        }
        const total = { depth: 0, includes: 0, bytes: sizeOf(file) };
        const here = [...trail, file];
        for (const { line, path } of links.get(file) ?? []) {
            const place = `${file}:${line}`;
            if (path !== undefined && here.includes(path)) {
                const cycle = [...here.slice(here.indexOf(path)), path].join(" → ");
                problems.add(`${place}: these includes form a cycle: ${cycle}. Remove one.`);
                continue;
            }
            const isLeaf = path === undefined || here.length > esi/* MAX_INCLUDE_DEPTH */.kb;
            const inner = isLeaf ? { depth: 0, includes: 0, bytes: 0 } : measure(path, here);
            total.depth = Math.max(total.depth, inner.depth + 1);
            total.includes += inner.includes + 1;
            total.bytes += inner.bytes;
            if (Math.max(total.depth, here.length) > esi/* MAX_INCLUDE_DEPTH */.kb) {
                problems.add(`${place}: ${tooDeep}`);
            }
            else if (total.includes > esi/* MAX_INCLUDES */.Lo || total.bytes > esi/* MAX_COMPOSED_BYTES */.qT) {
                problems.add(`${place}: the page expands to more than ${limits}. Include less.`);
                break;
            }
        }
        measured.set(file, total);
        return total;
    }
    for (const file of links.keys()) {
        measure(file, []);
    }
    return [...problems];
}

// EXTERNAL MODULE: ./src/format/urls.ts
var urls = __webpack_require__(25953);
;// CONCATENATED MODULE: ./src/fragments/targets.ts


/** Stands for a variable while a URL is resolved. No URL parser changes it. */
const STAND_IN = /-esi-variable-(\d+)-/;
/** `src` is a URL as the page would link to it. No variable in it can lead out of the site. */
function findTarget(src, surroundings) {
    const { mount, from } = surroundings;
    const text = src
        .map((piece, index) => ((0,esi/* isVariable */.DZ)(piece) ? `-esi-variable-${index}-` : piece))
        .join("");
    const restored = (resolved) => resolved
        .split(STAND_IN)
        .map((piece, index) => (index % 2 === 1 ? (src[Number(piece)] ?? "") : piece))
        .filter((piece) => piece !== "");
    const base = urls/* NO_ORIGIN */.nj + (0,urls/* encodePath */.O0)(mount + from);
    const url = URL.canParse(text, base) ? new URL(text, base) : undefined;
    if (url && url.origin !== urls/* NO_ORIGIN */.nj) {
        return { miss: "elsewhere" };
    }
    const path = url && (0,urls/* decodePath */.q0)(url.pathname);
    if (!url || path === undefined) {
        return { miss: "file" };
    }
    const query = url.search === "" ? undefined : restored(url.search.slice(1));
    if (STAND_IN.test(path)) {
        return { url: restored(url.pathname), query };
    }
    const name = (0,esi/* fragmentAt */.gp)(path);
    if (name !== undefined && surroundings.hasFragment(name)) {
        return { fragment: name, query };
    }
    for (const reading of (0,esi/* readingsOf */.RO)(path, mount)) {
        const meaning = (0,urls/* resolvePath */.o1)(reading, (file) => surroundings.hasFile(file));
        if (meaning.kind === "file") {
            return { path: meaning.path };
        }
    }
    return name === undefined ? { miss: "file" } : { miss: "fragment", name };
}

;// CONCATENATED MODULE: ./src/fragments/link.ts



/** Resolves each include to a file of the site or a named fragment, and compiles ESI into parts. */
function linkIncludes(files, fragments, mount) {
    const byPath = new Map(files.map((file) => [file.path, file]));
    const problems = [];
    const unknownNames = new Map();
    const links = new Map();
    function linkInclude(tag, file, isAttempted) {
        const { line, optional, isInline, ttl, priority } = tag;
        const place = `${file.path}:${line}`;
        const find = (src) => findTarget(src, {
            mount,
            from: file.path,
            hasFile: (path) => byPath.has(path),
            hasFragment: (name) => fragments.has(name),
        });
        const first = find(tag.src);
        const found = [first, tag.alt && find(tag.alt)].filter(isTarget);
        for (const target of found) {
            const problem = charsetProblem(target, file, byPath);
            problems.push(...(problem ? [`${place}: ${(0,wording/* quoted */.TL)(tag.typed)} ${problem}`] : []));
        }
        links.get(file.path)?.push(...found.map(({ path }) => ({ line, path })));
        if ("miss" in first && found.length === 0 && !optional) {
            if (!isAttempted) {
                problems.push(`${place}: ${explain(first, tag)}`);
            }
            else if (first.miss !== "file" && !unknownNames.has(tag.typed)) {
                unknownNames.set(tag.typed, `${place}: ${explain(first, tag)} Its fallback is shown.`);
            }
        }
        return { kind: "include", ...found[0], alt: found[1], optional, isInline, ttl, priority };
    }
    function compile(nodes, file, isAttempted = false) {
        const inner = (branch) => compile(branch, file, isAttempted);
        return nodes.map((node) => {
            switch (node.kind) {
                case "include":
                    return linkInclude(node, file, isAttempted);
                case "try":
                    return {
                        ...node,
                        attempt: compile(node.attempt, file, true),
                        except: inner(node.except),
                    };
                case "choose":
                    return {
                        ...node,
                        whens: node.whens.map((when) => ({ test: when.test, parts: inner(when.nodes) })),
                        otherwise: inner(node.otherwise),
                    };
                default:
                    return node;
            }
        });
    }
    const parts = new Map();
    for (const file of files) {
        if (file.esi) {
            problems.push(...file.esi.problems.map(({ line, message }) => `${file.path}:${line}: ${message}`));
            links.set(file.path, []);
            parts.set(file.path, compile(file.esi.nodes, file));
        }
    }
    return {
        parts,
        problems: problems.concat(checkExpansions(links, (path) => byPath.get(path)?.size ?? 0)),
        warnings: unknownNames.size > 0 ? [(0,wording/* someOf */.yU)([...unknownNames.values()], 3)] : [],
    };
}
function isTarget(found) {
    return found !== undefined && !("miss" in found);
}
function explain(miss, { typed }) {
    switch (miss.miss) {
        case "fragment":
            return `There is no fragment ${(0,wording/* quoted */.TL)(miss.name)}. Add _fragments/${miss.name}.html, or set source or fragments to where it is.`;
        case "elsewhere":
            return `${(0,wording/* quoted */.TL)(typed)} is on another host. Declare it as the source of a template in _fragments/, and include that.`;
        case "file":
            return `${(0,wording/* quoted */.TL)(typed)} is not a file of this site. Correct the src, or add onerror="continue".`;
    }
}
function charsetProblem({ path }, page, files) {
    const charsetOf = (file) => /charset=(.+)$/.exec(file?.type ?? "")?.[1];
    const own = charsetOf(page);
    if (path === undefined) {
        return own === "utf-8" ? undefined : "is UTF-8, and the page is not. Save the page as UTF-8.";
    }
    const other = charsetOf(files.get(path));
    if (other === undefined) {
        return "is not text in a known encoding. Include HTML or other text, saved as UTF-8.";
    }
    // A page that declares a legacy charset can take an ASCII fragment, which is typed as UTF-8.
    return other === own || (other === "utf-8" && files.get(path)?.isAscii)
        ? undefined
        : `is in ${other}, and the page is not. Save both as UTF-8.`;
}

// EXTERNAL MODULE: ./src/site/base-url.ts
var base_url = __webpack_require__(22198);
// EXTERNAL MODULE: ./src/site/client-tag.ts + 1 modules
var client_tag = __webpack_require__(6606);
// EXTERNAL MODULE: ./src/site/content-type.ts
var content_type = __webpack_require__(94083);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/format/rules.ts
var format_rules = __webpack_require__(18564);
;// CONCATENATED MODULE: ./src/site/missing-content.ts






// Signs that a checkout or a build left something out, which Jekyll does not notice.
const SUBMODULE_PATH = /^\s*path\s*=\s*"?(.+?)"?\s*$/gm;
function lfsWarning(files) {
    const pointers = files.filter(({ isLfsPointer }) => isLfsPointer).map(({ path }) => path);
    return pointers.length === 0
        ? undefined
        : `${(0,wording/* counted */.hS)(pointers.length, "file is a Git LFS pointer", "files are Git LFS pointers")}, with no content: ${(0,wording/* someOf */.yU)(pointers)}. ` +
            'Give actions/checkout "lfs: true", or run git lfs pull, and build again.';
}
/** The nearest folder, from `folder` upwards, that is the top of a git repository or lists submodules. */
function topOf(folder) {
    if ([".gitmodules", ".git"].some((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, name)))) {
        return folder;
    }
    return (0,external_node_path_.dirname)(folder) === folder ? undefined : topOf((0,external_node_path_.dirname)(folder));
}
function submoduleWarning(source) {
    const top = topOf((0,external_node_path_.resolve)(source));
    if (top === undefined || !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(top, ".gitmodules"))) {
        return undefined;
    }
    const empty = [...(0,external_node_fs_.readFileSync)((0,external_node_path_.join)(top, ".gitmodules"), "utf8").matchAll(SUBMODULE_PATH)]
        .map(([, path = ""]) => (0,external_node_path_.join)(top, path))
        .filter((folder) => (0,paths/* isWithin */.U)((0,external_node_path_.resolve)(source), folder) && isEmptyFolder(folder))
        .map((folder) => (0,external_node_path_.relative)(top, folder));
    return empty.length === 0
        ? undefined
        : `${(0,wording/* counted */.hS)(empty.length, "submodule is", "submodules are")} empty, so the site lacks those files: ${(0,wording/* someOf */.yU)(empty)}. ` +
            'Give actions/checkout "submodules: recursive", or run git submodule update --init, and build again.';
}
function isEmptyFolder(folder) {
    try {
        return (0,external_node_fs_.readdirSync)(folder).length === 0;
    }
    catch {
        return false;
    }
}
/** Plain Jekyll copies Markdown that has no front matter. GitHub Pages made pages of it, and of a README the home page. */
function homePageWarning(files, rules, mount) {
    if ((0,urls/* resolvePath */.o1)("", (file) => files.has(file)).kind === "file" ||
        (rules && (0,format_rules/* findRedirect */.Q)(rules, { mount, path: "" }))) {
        return undefined;
    }
    const markdown = [...files.keys()].filter((path) => /\.(?:md|markdown)$/i.test(path));
    return markdown.length === 0
        ? undefined
        : `The site has no home page, so ${mount} is a 404, and its Markdown was copied and not converted: ${(0,wording/* someOf */.yU)(markdown, 3)}. ` +
            "To build it as GitHub Pages does, turn github-pages on; otherwise give those files front matter, and add index.md.";
}

// EXTERNAL MODULE: ./src/format/patterns.ts
var format_patterns = __webpack_require__(59312);
// EXTERNAL MODULE: ./src/site/decoding.ts
var decoding = __webpack_require__(44086);
;// CONCATENATED MODULE: ./src/site/rule-files.ts




const STATUSES = ["200", "301", "302", "303", "307", "308"];
const MAX_LINE_LENGTH = 2000;
/** Every request that is not cached tries each pattern, within the Worker's CPU limit. */
const MAX_PATTERNS = 500;
const HEADER_NAME = /^[!#$%&'*+.^_`|~\w-]+$/;
/** The Worker sets these from the bytes it sends; another value would corrupt the response. */
const RESERVED_HEADERS = /^(?:content-(?:length|encoding|range)|transfer-encoding|connection|x-edge-.*)$/;
class BadLine extends Error {
}
function parseLines(name, bytes, parse) {
    const problems = [];
    for (const { number, text } of (0,decoding/* decodeLines */.a9)(bytes)) {
        const line = text.trim();
        if (line === "" || line.startsWith("#")) {
            continue;
        }
        try {
            if (line.length > MAX_LINE_LENGTH) {
                throw new BadLine(`the line is longer than ${MAX_LINE_LENGTH} characters. Shorten it.`);
            }
            if (/\ufffd|(?!\t)\p{Cc}/u.test(line)) {
                throw new BadLine("the line is not UTF-8 text. Save the file as UTF-8.");
            }
            if (line === "---") {
                throw new BadLine("front matter is left in the built file. Have Jekyll process it, or remove it.");
            }
            parse(line, number);
        }
        catch (error) {
            if (!(error instanceof BadLine)) {
                throw error;
            }
            problems.push(`${name}:${number}: ${error.message}`);
        }
    }
    return problems;
}
function pathPattern(text) {
    const pattern = (0,urls/* decodePath */.q0)(text);
    if (!text.startsWith("/") || pattern === undefined) {
        throw new BadLine(`${(0,wording/* quoted */.TL)(text)} is not a path. Start it with /, and write a percent sign as %25.`);
    }
    if (/[?#]/.test(text)) {
        throw new BadLine(`${(0,wording/* quoted */.TL)(text)} has a query or an anchor, which rules cannot match. Remove it.`);
    }
    const names = (0,format_patterns/* placeholdersOf */.iJ)(pattern);
    if (new Set(names).size < names.length) {
        throw new BadLine(`${(0,wording/* quoted */.TL)(text)} repeats a * or a :name. Use each once.`);
    }
    return pattern;
}
function parseRedirects(bytes) {
    const rules = [];
    let patterns = 0;
    const problems = parseLines("_redirects", bytes, (line, number) => {
        const [source = "", target, status = "302", ...extra] = line
            .replace(/\s+#.*$/, "")
            .split(/\s+/);
        if (target === undefined || extra.length > 0) {
            throw new BadLine(`expected "/from /to [status]", not ${(0,wording/* quoted */.TL)(line)}. Write a space in a path as %20.`);
        }
        const from = pathPattern(source);
        if (!STATUSES.includes(status)) {
            throw new BadLine(`the status is ${(0,wording/* quoted */.TL)(status)}. Use one of ${STATUSES.join(", ")}.`);
        }
        const isExternal = /^https?:\/\/[^/]/i.test(target);
        if (!isExternal && !/^\/(?![/\\])/.test(target)) {
            throw new BadLine(`${(0,wording/* quoted */.TL)(target)} is no destination. Start it with one / or with https://.`);
        }
        if (isExternal && status === "200") {
            throw new BadLine("status 200 serves a file of this site. For another site, use 301 or 302.");
        }
        const [targetPath = ""] = target.split(/[?#]/);
        const unknown = [...targetPath.matchAll(/\/:([A-Za-z]\w*)/g)].find(([, name = ""]) => !(0,format_patterns/* placeholdersOf */.iJ)(from).includes(name));
        if (unknown) {
            throw new BadLine(`${(0,wording/* quoted */.TL)(source)} gives no value for ${unknown[0].slice(1)}. Use a :name that it has, or :splat for its *.`);
        }
        if ((0,format_patterns/* placeholdersOf */.iJ)(from).length > 0 && ++patterns > MAX_PATTERNS) {
            throw new BadLine(`more than ${MAX_PATTERNS} rules have a * or a :name. Combine some.`);
        }
        rules.push({
            from,
            to: target.replace(/[^!-~]+|\\/g, encodeURIComponent),
            status: Number(status),
            line: number,
        });
    });
    return { rules, problems };
}
function parseHeaders(bytes) {
    const rules = [];
    const problems = parseLines("_headers", bytes, (line) => {
        const [, host, path] = /^(?:https?:\/\/([^/]+))?(\/.*)?$/i.exec(line) ?? [];
        if (host !== undefined || path !== undefined) {
            const rule = { host: host?.toLowerCase(), path: "/", set: [], unset: [] };
            // Added before it is checked, so that its headers are not reported as strays too.
            if (rules.push(rule) > MAX_PATTERNS) {
                throw new BadLine(`there are more than ${MAX_PATTERNS} rules. Combine some.`);
            }
            rule.path = pathPattern(path ?? "/");
            return;
        }
        const rule = rules.at(-1);
        if (!rule) {
            throw new BadLine(`${(0,wording/* quoted */.TL)(line)} comes before any path. Put a line such as /* above it.`);
        }
        addHeader(rule, line);
    });
    return { rules, problems };
}
function addHeader(rule, line) {
    const [, removed, added, value = ""] = /^(?:!\s*(\S+)|([^:\s]+)\s*:\s*(.*))$/.exec(line) ?? [];
    const name = (removed ?? added ?? "").toLowerCase();
    if (!HEADER_NAME.test(name)) {
        throw new BadLine(`expected "Name: value", "! Name" or a path, not ${(0,wording/* quoted */.TL)(line)}.`);
    }
    if (RESERVED_HEADERS.test(name)) {
        throw new BadLine(`${name} is set by the Worker. Remove the line.`);
    }
    if (/[^\t -~]/.test(value)) {
        throw new BadLine(`the value of ${name} is not ASCII. Retype it, or percent-encode it.`);
    }
    if (removed) {
        rule.unset.push(name);
    }
    else {
        rule.set.push([name, value]);
    }
}

;// CONCATENATED MODULE: ./src/site/rules.ts






const RULE_FILES = ["_redirects", "_headers"];
/** Browsers give up at twenty. */
const MAX_HOPS = 20;
/** The site's `_redirects` and `_headers`, with paths counted from the site's own root. */
function readRules(listed, mount) {
    const contents = (name) => {
        const file = listed.find(({ path }) => path === name);
        return file ? (0,external_node_fs_.readFileSync)(file.location) : new Uint8Array();
    };
    const redirects = parseRedirects(contents("_redirects"));
    const headers = parseHeaders(contents("_headers"));
    // A rule may be written with the mount, as `relative_url` writes it. If the site has a folder of
    // the mount's name, it is taken to mean that folder.
    const isAmbiguous = listed.some(({ path }) => `/${path}`.startsWith(mount));
    const hasMount = (path, prefix) => !isAmbiguous && path.startsWith(prefix);
    const strip = (path, prefix) => hasMount(path, prefix) ? path.slice(prefix.length - 1) : path;
    const encoded = (0,urls/* encodePath */.O0)(mount);
    const rules = {
        redirects: redirects.rules.map(({ from, to, status }) => {
            const isWithMount = hasMount(from, mount) && (hasMount(to, encoded) || !to.startsWith("/"));
            return isWithMount
                ? { from: strip(from, mount), to: strip(to, encoded), status }
                : { from, to, status };
        }),
        headers: headers.rules.map((rule) => ({ ...rule, path: strip(rule.path, mount) })),
    };
    const paths = new Set(listed.map(({ path }) => path));
    const deadEnds = rules.redirects.flatMap((rule, index) => {
        const problem = deadEnd(rule, rules, paths);
        return problem ? [`_redirects:${redirects.rules[index]?.line ?? 0}: ${problem}`] : [];
    });
    return {
        rules: rules.redirects.length + rules.headers.length > 0 ? rules : undefined,
        problems: [...redirects.problems, ...deadEnds, ...headers.problems],
    };
}
function pathIn(location) {
    return (0,urls/* decodePath */.q0)(location.replace(/[?#].*/s, ""))?.slice(1) ?? "";
}
/** Follows a rule as a browser would, from one path that it matches. */
function deadEnd({ from, to, status }, rules, files) {
    if (status === 200) {
        const isMissing = (0,format_patterns/* placeholdersOf */.iJ)(to).length === 0 &&
            (0,urls/* resolvePath */.o1)(pathIn(to), (file) => files.has(file)).kind === "missing";
        return isMissing
            ? `${(0,wording/* quoted */.TL)(to)} is not a file of this site. Correct it, or remove the rule.`
            : undefined;
    }
    let path = from.slice(1).replace(/\*|:[A-Za-z]\w*/g, "x");
    for (let hop = 0; hop < MAX_HOPS; hop++) {
        const next = (0,format_rules/* findRedirect */.Q)(rules, { mount: "/", path });
        if (!next || next.status === 200 || !next.location.startsWith("/")) {
            return undefined;
        }
        path = pathIn(next.location);
    }
    return `${(0,wording/* quoted */.TL)(from)} redirects in a loop. Remove a rule, or narrow it so that it does not match its own destination.`;
}

// EXTERNAL MODULE: ./src/site/scan.ts + 5 modules
var scan = __webpack_require__(97815);
// EXTERNAL MODULE: ./src/site/source/configured-source.ts
var configured_source = __webpack_require__(65987);
// EXTERNAL MODULE: ./src/site/source/places.ts
var source_places = __webpack_require__(17993);
;// CONCATENATED MODULE: ./src/site/site.ts
















const FILES_PER_SCAN = 750;
function servedOf(listed) {
    return listed.filter(({ path }) => !RULE_FILES.includes(path) && !path.startsWith(`${source_places/* CARRIED */.xc}/`));
}
/** Those that are small enough to be parsed. */
function pagesOf({ files }) {
    return [...files.values()].filter(({ type, size }) => (0,content_type/* isHtml */._6)(type) && size <= scan.MAX_BUFFERED_BYTES);
}
async function readSite(listed, reading) {
    const served = servedOf(listed);
    if (served.length === 0) {
        throw new errors/* Failure */.HR("The site holds rules but no file to serve. Run `jekyll build` first.");
    }
    const [scans, { problems, warnings: doubts, ...written }] = await Promise.all([
        Promise.all((0,batches/* batches */.Xy)(served, FILES_PER_SCAN).map(reading.scan)),
        readSource(reading),
    ]);
    const scanned = scans.flat();
    const edge = { ...written, drafts: { ...built_in/* BUILT_IN */.$, ...written.drafts } };
    const { rules, problems: badRules } = readRules(listed, reading.mount);
    const includes = linkIncludes(scanned, new Set(Object.keys(edge.drafts)), reading.mount);
    (0,errors/* failOnProblems */.c$)("The site has errors, so nothing was deployed:", [
        ...badRules,
        ...problems,
        ...includes.problems,
    ]);
    const parts = (0,client_tag/* withClientTags */.h)(includes.parts, scanned, reading.mount);
    const files = new Map();
    for (const { path, location, hash, size, type } of scanned) {
        files.set(path, { path, location, hash, size, type, parts: parts.get(path) });
    }
    const bases = (0,base_url/* builtFor */._)(files);
    const warnings = [
        (0,base_url/* baseUrlWarning */.z)(bases, reading.mount) ?? [],
        homePageWarning(files, rules, reading.mount) ?? [],
        lfsWarning(scanned) ?? [],
        submoduleWarning(reading.source) ?? [],
        warningsOn(listed, scanned, (0,configured_source/* configuredSource */.C)(reading.source, reading.version).folder),
        doubts,
        includes.warnings,
    ];
    const included = new Set([...parts.values()].flatMap(esi/* includedTargets */.Z_).flatMap(({ fragment }) => fragment ?? []));
    return { files, rules, edge, included, builtFor: bases, warnings: warnings.flat() };
}
/** The parsers of Liquid and YAML are loaded only for a site that needs them. */
async function readSource(places) {
    const [templates, configs] = [(0,source_places/* templatesIn */.bU)(places), (0,source_places/* configFilesIn */.HZ)(places)];
    return templates.size > 0 || (0,source_places/* hasEdgeKey */.tY)(configs)
        ? (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(1426), __webpack_require__.e(3347), __webpack_require__.e(5364)]).then(__webpack_require__.bind(__webpack_require__, 53347))).readEdgeSource(places, templates, configs)
        : { drafts: {}, inputs: {}, problems: [], warnings: [] };
}
function warningsOn(listed, scanned, source) {
    const warnings = [];
    const written = RULE_FILES.filter((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(source, name)));
    const unbuilt = written.filter((name) => !listed.some(({ path }) => path === name));
    if (unbuilt.length > 0) {
        warnings.push(`The rules in ${unbuilt.join(" and ")} do not apply, since Jekyll left them out of the built site. ` +
            `Set "include: [${written.join(", ")}]" in _config.yml.`);
    }
    const huge = scanned.filter((file) => (0,content_type/* isHtml */._6)(file.type) && file.size > scan.MAX_BUFFERED_BYTES);
    if (huge.length > 0) {
        warnings.push(`Pages over ${(0,wording/* byteSize */.mz)(scan.MAX_BUFFERED_BYTES)} are served as they are, without search or includes: ` +
            `${(0,wording/* someOf */.yU)(huge.map((file) => file.path))}. Split them to have both.`);
    }
    return warnings;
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
