export const id = 4406;
export const ids = [4406];
export const modules = {

/***/ 1085:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   repair: () => (/* binding */ repair)
/* harmony export */ });
/* harmony import */ var _format_mounts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(81993);
/* harmony import */ var _release_inspection_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12720);
/* harmony import */ var _release_root_store_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73493);
/* harmony import */ var _amend_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31817);
/* harmony import */ var _deploy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3128);
/* harmony import */ var _examination_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(46999);






/** Mends what it can: first by copying packs, then by publishing the site, and last by dropping what is lost. */
async function repair(session, found) {
    const { host, options, target } = session;
    const restored = new Set();
    for (const bucket of found.damage.keys()) {
        (await (0,_release_inspection_js__WEBPACK_IMPORTED_MODULE_0__/* .mendPacks */ .J)(bucket, found.damage)).forEach((pack) => restored.add(pack));
    }
    const rest = restored.size > 0 ? await (0,_examination_js__WEBPACK_IMPORTED_MODULE_4__/* .examine */ .s)(session) : found;
    const mount = (0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_5__/* .findMount */ .vc)(rest.root, target);
    const isDamaged = rest.damaged.some(({ release }) => release === mount?.releases[0].id);
    let published;
    if (mount && options.site !== undefined && (isDamaged || (0,_examination_js__WEBPACK_IMPORTED_MODULE_4__/* .hasDrifted */ .n)(rest))) {
        const release = rest.inventory.find(({ ref }) => ref === mount.releases[0])?.loaded?.release;
        if (!release) {
            session.warn("The live release's settings are lost with it, so its replacement has those that this run was given.");
        }
        const { report } = await (0,_deploy_js__WEBPACK_IMPORTED_MODULE_3__.deployIn)({
            ...session,
            options: {
                ...options,
                ...settingsOf(mount, release, options),
                full: isDamaged,
                preview: false,
            },
        });
        published = report.changed ? (report.release ?? undefined) : undefined;
    }
    // A replica that is down may yet mend them.
    const lost = new Set(rest.unchecked.length > 0 ? [] : rest.damaged.map(({ release }) => release));
    const dropped = [];
    const withoutLost = (root) => {
        const goes = root.mounts
            .flatMap(({ releases }) => releases.slice(1))
            .filter(({ id }) => lost.has(id));
        dropped.splice(0, Infinity, ...goes.map(({ id }) => id));
        return {
            ...root,
            repairs: restored.size > 0 ? (root.repairs ?? 0) + 1 : root.repairs,
            mounts: root.mounts.map(({ releases: [live, ...earlier], ...other }) => ({
                ...other,
                releases: [live, ...earlier.filter((ref) => !goes.includes(ref))],
            })),
            dropped: [
                ...root.dropped,
                ...goes.map(({ blob, retiredAt = Date.now() }) => ({ blob, retiredAt })),
            ],
        };
    };
    await (0,_amend_js__WEBPACK_IMPORTED_MODULE_2__/* .amendRoot */ .C)(session, await (0,_release_root_store_js__WEBPACK_IMPORTED_MODULE_1__.readRoot)(host.bucket), withoutLost, restored.size > 0 && []);
    return { restored: [...restored], published, dropped };
}
/** A replacement is served as the release was, unless this run says otherwise. */
function settingsOf(mount, release, given) {
    const { settings, search, fastLane } = release ?? {};
    return {
        basePath: given.basePath ?? (0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_5__/* .baseOf */ .bx)(mount),
        // None is dropped that can still be rolled back to.
        keep: Math.max(given.keep, mount.releases.length + 1),
        ...(settings && {
            search: search !== undefined,
            ui: given.ui || settings.ui === true,
            live: given.live ?? settings.live,
            fallback: settings.fallback ?? given.fallback,
            exclude: given.exclude ?? settings.exclude,
            synonyms: given.synonyms ?? settings.synonyms,
            searchInclude: given.searchInclude ?? settings.selectors?.include,
            searchExclude: given.searchExclude ?? settings.selectors?.exclude,
            fastLane: given.fastLane || fastLane !== undefined,
            repository: given.repository ?? fastLane?.repository,
            branch: given.branch ?? fastLane?.branch,
        }),
    };
}


/***/ }),

/***/ 39994:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nc: () => (/* binding */ escapeUTF8)
/* harmony export */ });
/* unused harmony exports getCodePoint, XML_BITSET_VALUE, encodeXML, escape, escapeAttribute, escapeText */
const xmlCodeMap = new Map([
    [34, "&quot;"],
    [38, "&amp;"],
    [39, "&apos;"],
    [60, "&lt;"],
    [62, "&gt;"],
]);
// For compatibility with node < 4, we wrap `codePointAt`
const getCodePoint = 
// eslint-disable-next-line @typescript-eslint/no-unnecessary-condition
String.prototype.codePointAt == null
    ? (c, index) => (c.charCodeAt(index) & 64512) === 55296
        ? (c.charCodeAt(index) - 55296) * 1024 +
            c.charCodeAt(index + 1) -
            56320 +
            65536
        : c.charCodeAt(index)
    : // http://mathiasbynens.be/notes/javascript-encoding#surrogate-formulae
        (input, index) => input.codePointAt(index);
/**
 * Bitset for ASCII characters that need to be escaped in XML.
 */
const XML_BITSET_VALUE = 1342177476; // 32..63 -> 34 ("),38 (&),39 ('),60 (<),62 (>)
/**
 * Encodes all non-ASCII characters, as well as characters not valid in XML
 * documents using XML entities. Uses a fast bitset scan instead of RegExp.
 *
 * If a character has no equivalent entity, a numeric hexadecimal reference
 * (eg. `&#xfc;`) will be used.
 */
function encodeXML(input) {
    let out;
    let last = 0;
    const { length } = input;
    for (let index = 0; index < length; index++) {
        const char = input.charCodeAt(index);
        // Check for ASCII chars that don't need escaping
        if (char < 0x80 &&
            (((XML_BITSET_VALUE >>> char) & 1) === 0 || char >= 64 || char < 32)) {
            continue;
        }
        if (out === undefined)
            out = input.substring(0, index);
        else if (last !== index)
            out += input.substring(last, index);
        if (char < 64) {
            // Known replacement
            out += xmlCodeMap.get(char);
            last = index + 1;
            continue;
        }
        // Non-ASCII: encode as numeric entity (handle surrogate pair)
        const cp = getCodePoint(input, index);
        out += `&#x${cp.toString(16)};`;
        if (cp !== char)
            index++; // Skip trailing surrogate
        last = index + 1;
    }
    if (out === undefined)
        return input;
    if (last < length)
        out += input.substr(last);
    return out;
}
/**
 * Encodes all non-ASCII characters, as well as characters not valid in XML
 * documents using numeric hexadecimal reference (eg. `&#xfc;`).
 *
 * Have a look at `escapeUTF8` if you want a more concise output at the expense
 * of reduced transportability.
 *
 * @param data String to escape.
 */
const escape = (/* unused pure expression or super */ null && (encodeXML));
/**
 * Creates a function that escapes all characters matched by the given regular
 * expression using the given map of characters to escape to their entities.
 *
 * @param regex Regular expression to match characters to escape.
 * @param map Map of characters to escape to their entities.
 *
 * @returns Function that escapes all characters matched by the given regular
 * expression using the given map of characters to escape to their entities.
 */
function getEscaper(regex, map) {
    return function escape(data) {
        let match;
        let lastIndex = 0;
        let result = "";
        while ((match = regex.exec(data))) {
            if (lastIndex !== match.index) {
                result += data.substring(lastIndex, match.index);
            }
            // We know that this character will be in the map.
            result += map.get(match[0].charCodeAt(0));
            // Every match will be of length 1
            lastIndex = match.index + 1;
        }
        return result + data.substring(lastIndex);
    };
}
/**
 * Encodes all characters not valid in XML documents using XML entities.
 *
 * Note that the output will be character-set dependent.
 *
 * @param data String to escape.
 */
const escapeUTF8 = /* #__PURE__ */ getEscaper(/["&'<>]/g, xmlCodeMap);
/**
 * Encodes all characters that have to be escaped in HTML attributes,
 * following {@link https://html.spec.whatwg.org/multipage/parsing.html#escapingString}.
 *
 * @param data String to escape.
 */
const escapeAttribute = 
/* #__PURE__ */ getEscaper(/["&\u00A0]/g, new Map([
    [34, "&quot;"],
    [38, "&amp;"],
    [160, "&nbsp;"],
]));
/**
 * Encodes all characters that have to be escaped in HTML text,
 * following {@link https://html.spec.whatwg.org/multipage/parsing.html#escapingString}.
 *
 * @param data String to escape.
 */
const escapeText = /* #__PURE__ */ getEscaper(/[&<>\u00A0]/g, new Map([
    [38, "&amp;"],
    [60, "&lt;"],
    [62, "&gt;"],
    [160, "&nbsp;"],
]));
//# sourceMappingURL=escape.js.map

/***/ })

};
