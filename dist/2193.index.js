export const id = 2193;
export const ids = [2193];
export const modules = {

/***/ 82193:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   warm: () => (/* binding */ warm)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(40697);
/* harmony import */ var _format_mounts_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(81993);
/* harmony import */ var _format_urls_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(25953);
/* harmony import */ var _hosting_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35322);
/* harmony import */ var _hosting_sitemap_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12669);
/* harmony import */ var _hosting_warm_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43661);
/* harmony import */ var _options_resolve_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37678);
/* harmony import */ var _options_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62262);
/* harmony import */ var _release_root_store_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73493);
/* harmony import */ var _site_decoding_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(44086);
/* harmony import */ var _versions_changes_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(59920);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(50300);














async function warm(context) {
    const { options, reporter } = context;
    const given = options.urls?.flatMap((url) => url.startsWith("@") ? listedIn(url.slice(1)) : url);
    const site = await siteUrl(context, given);
    const urls = given
        ? [...new Set(given.flatMap((url) => (0,_hosting_sitemap_js__WEBPACK_IMPORTED_MODULE_2__/* .onOrigin */ .W)(url, site) ?? []))]
        : await (0,_hosting_sitemap_js__WEBPACK_IMPORTED_MODULE_2__/* .pagesInSitemap */ .j)((0,_hosting_sitemap_js__WEBPACK_IMPORTED_MODULE_2__/* .onOrigin */ .W)(options.sitemap ?? "sitemap.xml", site) ?? site);
    const chosen = urls.slice(0, options.limit);
    const warnings = urls.length > chosen.length
        ? [
            `Only the first ${chosen.length} of ${urls.length} pages are warmed. Raise limit for more.`,
        ]
        : [];
    if (options.dryRun) {
        return {
            report: { url: site, changed: false, dryRun: true, planned: chosen.length, warnings },
            headline: `Dry run: would warm ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_9__/* .counted */ .hS)(chosen.length, "page")}.`,
        };
    }
    const { warmed, failed } = await (0,_hosting_warm_js__WEBPACK_IMPORTED_MODULE_3__/* .warmPages */ .I)(chosen, { pages: Infinity, milliseconds: Infinity });
    warnings.push(...(failed.length > 0 ? [`Could not warm ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_9__/* .someOf */ .yU)(failed, 5)}.`] : []));
    warnings.forEach((warning) => {
        reporter.warn(warning);
    });
    return {
        report: { url: site, changed: false, warmed, failed, warnings },
        headline: `Warmed ${warmed} of ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_9__/* .counted */ .hS)(chosen.length, "page")}.`,
        failed: warmed === 0 && failed.length > 0,
    };
}
function listedIn(file) {
    try {
        return (0,_options_values_js__WEBPACK_IMPORTED_MODULE_5__/* .urls */ .DS)((0,_site_decoding_js__WEBPACK_IMPORTED_MODULE_7__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file)));
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .UsageError */ .eb(`Cannot read the list ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_9__/* .quoted */ .TL)(file)} (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .messageOf */ .bD)(error)}). Check its path.`);
    }
}
/** With a slash at its end. The bucket is asked only if nothing else says where the site is. */
async function siteUrl(context, given) {
    const { options } = context;
    const { url, version, sitemap } = options;
    const whole = [sitemap, given?.[0]].find((text) => /^https?:\/\//.test(text ?? ""));
    if (!(0,_options_resolve_js__WEBPACK_IMPORTED_MODULE_4__/* .hasStorage */ .uY)(options) && url !== undefined) {
        return url + (0,_format_urls_js__WEBPACK_IMPORTED_MODULE_11__/* .encodePath */ .O0)((0,_hosting_names_js__WEBPACK_IMPORTED_MODULE_1__/* .mountFor */ .tC)(options));
    }
    if (!(0,_options_resolve_js__WEBPACK_IMPORTED_MODULE_4__/* .hasStorage */ .uY)(options) && whole !== undefined && URL.canParse(whole)) {
        return new URL("/", whole).href;
    }
    return (0,_session_js__WEBPACK_IMPORTED_MODULE_8__.withSession)(context, { setsUpWorker: false }, async (session) => {
        const root = (0,_session_js__WEBPACK_IMPORTED_MODULE_8__.requireRoot)(session, (await (0,_release_root_store_js__WEBPACK_IMPORTED_MODULE_6__.readRoot)(session.host.bucket)).root);
        const mount = version === undefined
            ? ((0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_12__/* .findMount */ .vc)(root, {}) ??
                (0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_12__/* .defaultVersion */ .U8)((0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_12__/* .versionsIn */ .bS)((0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_12__/* .visibleMounts */ .Bd)(root)), root.defaultVersion))
            : (0,_versions_changes_js__WEBPACK_IMPORTED_MODULE_13__/* .requireVersion */ .eU)(root, version);
        const found = (0,_session_js__WEBPACK_IMPORTED_MODULE_8__.urlOf)(session, root, { version: mount?.version });
        if (!session.host.isServing) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .Failure */ .HR("The embedded edge is not running. Start it with: jekyll-edge serve");
        }
        if (found === null) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .UsageError */ .eb("The site's address is not known. Set url.");
        }
        return found;
    });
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

/***/ 59920:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dy: () => (/* binding */ productionVersions),
/* harmony export */   II: () => (/* binding */ refuseClashes),
/* harmony export */   IO: () => (/* binding */ withLabels),
/* harmony export */   JW: () => (/* binding */ withoutAliases),
/* harmony export */   eU: () => (/* binding */ requireVersion)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40697);
/* harmony import */ var _format_mounts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81993);



function productionVersions(root) {
    return (0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_0__/* .versionsIn */ .bS)((0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_0__/* .visibleMounts */ .Bd)(root));
}
/** By its name or an alias. */
function requireVersion(root, name) {
    const versions = productionVersions(root);
    const found = (0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_0__/* .findVersion */ .Am)(versions, name);
    if (!found) {
        const known = versions.length > 0
            ? `Deployed: ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .someOf */ .yU)(versions.map(({ version }) => version))}.`
            : "None is deployed.";
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`There is no version or alias "${name}". ${known} In YAML, quote a version such as "1.0".`);
    }
    return found;
}
/** A version and an alias of one name would claim the same URLs. */
function refuseClashes(root, version, aliases = []) {
    const versions = productionVersions(root);
    const holder = versions.find((mount) => mount.aliases?.includes(version));
    if (holder) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`"${version}" is an alias of ${holder.version}. Deploy that version, or remove the alias first.`);
    }
    const taken = aliases.find((alias) => alias === version || versions.some((mount) => mount.version === alias));
    if (taken !== undefined) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`"${taken}" is a version, so it cannot be an alias too. Choose another alias, or remove that version first.`);
    }
}
/** Aliases move here from the versions that had them. `name` may be an alias, which a default then follows. */
function withLabels(root, name, labels) {
    const labelled = requireVersion(root, name);
    const { aliases = [] } = labels;
    refuseClashes(root, labelled.version, aliases);
    const orNone = (list) => (list.length > 0 ? list : undefined);
    const mounts = root.mounts.map((mount) => {
        if (mount !== labelled) {
            return {
                ...mount,
                aliases: orNone(mount.aliases?.filter((alias) => !aliases.includes(alias)) ?? []),
            };
        }
        return {
            ...mount,
            aliases: orNone([...new Set([...(mount.aliases ?? []), ...aliases])]),
            title: labels.title ?? mount.title,
            hidden: labels.hidden ?? mount.hidden,
            deprecated: labels.deprecated ?? mount.deprecated,
        };
    });
    return { ...root, mounts, defaultVersion: labels.default ? name : root.defaultVersion };
}
function withoutAliases(root, names) {
    const mounts = root.mounts.map((mount) => ({
        ...mount,
        aliases: mount.aliases?.filter((alias) => !names.includes(alias)),
    }));
    // A default that followed the alias stays with the version that it had come to.
    const followed = names.includes(root.defaultVersion ?? "")
        ? (0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_0__/* .findVersion */ .Am)(productionVersions(root), root.defaultVersion)
        : undefined;
    return { ...root, mounts, defaultVersion: followed?.version ?? root.defaultVersion };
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
