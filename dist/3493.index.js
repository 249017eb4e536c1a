export const id = 3493;
export const ids = [3493];
export const modules = {

/***/ 53400:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $V: () => (/* binding */ blobSchema),
/* harmony export */   B$: () => (/* binding */ REPLICA_KEY),
/* harmony export */   W7: () => (/* binding */ PACKS_PREFIX),
/* harmony export */   l7: () => (/* binding */ packKey),
/* harmony export */   ts: () => (/* binding */ ROOT_KEY),
/* harmony export */   vK: () => (/* binding */ countSchema)
/* harmony export */ });
/* unused harmony export OVERLAY_KEY */
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77934);

/** Every key lies under this prefix. Nothing else in the bucket is read or deleted. */
const PREFIX = "jekyll-edge/";
const ROOT_KEY = `${PREFIX}root.json`;
const OVERLAY_KEY = (/* unused pure expression or super */ null && (`${PREFIX}overlay.json`));
/** In a replica: the name of the bucket that it copies. */
const REPLICA_KEY = `${PREFIX}replica-of`;
const PACKS_PREFIX = `${PREFIX}packs/`;
const countSchema = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .safeInteger */ .Y2b(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .minValue */ .Wwf(0));
const blobSchema = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    /** SHA-256 of the content before it was encoded, in hex. */
    hash: valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .regex */ .yGV(/^[0-9a-f]{64}$/)),
    pack: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    offset: countSchema,
    /** Bytes in the pack. */
    length: countSchema,
    /** Bytes once decoded. */
    size: countSchema,
    encoding: valibot__WEBPACK_IMPORTED_MODULE_0__/* .picklist */ .KIO(["identity", "gzip"]),
});
function packKey(pack) {
    return PACKS_PREFIX + pack;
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

/***/ 61617:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T$: () => (/* binding */ withMarks),
/* harmony export */   aA: () => (/* binding */ parseInvalidation),
/* harmony export */   mS: () => (/* binding */ marksFor),
/* harmony export */   qT: () => (/* binding */ marksSchema),
/* harmony export */   r$: () => (/* binding */ markOn)
/* harmony export */ });
/* unused harmony exports NO_MARKS, PATTERN_MARK, pathOfUrl */
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77934);
/* harmony import */ var _hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39623);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90042);
/* harmony import */ var _urls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25953);




// An invalidation deletes nothing, since no request can reach every cache. It leaves a mark with the
// next serial number. What is cached records the serial that was current before it was fetched, and
// is out of date if a mark on it has a greater one. No two clocks are ever compared.
const MAX_MARKS = 1000;
const MAX_ITEMS = 100;
const MAX_ITEM_LENGTH = 500;
const MAX_WILDCARDS = 5;
const marksSchema = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    serial: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    /** Stands for the marks that were dropped to make room: it is a mark on everything. */
    floor: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    /** The oldest first. */
    keys: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .tuple */ .PVZ([valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()])),
});
const NO_MARKS = { serial: 0, floor: 0, keys: [] };
function withMarks(marks, keys) {
    const { serial: before, floor, keys: earlier } = marks ?? NO_MARKS;
    // From the time, so that it still rises if the object that holds the marks is lost.
    const serial = Math.max(before + 1, Date.now());
    const fresh = new Set(keys);
    const all = [
        ...earlier.filter(([key]) => !fresh.has(key)),
        ...[...fresh].map((key) => [key, serial]),
    ];
    return { serial, floor: all.at(-MAX_MARKS - 1)?.[1] ?? floor, keys: all.slice(-MAX_MARKS) };
}
const PATTERN_MARK = "pattern:";
const markOn = {
    tag: (tag) => `tag:${tag.toLowerCase()}`,
    /** A decoded path, mount included. */
    path: (path) => `url:${(0,_urls_js__WEBPACK_IMPORTED_MODULE_1__/* .urlStem */ .nM)(path)}`,
    /** A template's name, or an included file's path within its mount. */
    fragment: (name) => `fragment:${(0,_tags_js__WEBPACK_IMPORTED_MODULE_2__/* .fragmentKey */ .IV)(name)}`,
    /** Hashed, since it is stored. Two users with one hash cost a needless fetch and no more. */
    user: (id) => `user:${(0,_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .hash32 */ .A)(id)}`,
};
/** The decoded path of a URL, or of a path from the root. */
function pathOfUrl(url) {
    return /^(?:\/|https?:\/\/)/.test(url) && URL.canParse(url, _urls_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_ORIGIN */ .nj)
        ? (0,_urls_js__WEBPACK_IMPORTED_MODULE_1__/* .decodePath */ .q0)(new URL(url, _urls_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_ORIGIN */ .nj).pathname)
        : undefined;
}
const item = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP("must be text"), valibot__WEBPACK_IMPORTED_MODULE_0__/* .nonEmpty */ .hq("must not be empty"), valibot__WEBPACK_IMPORTED_MODULE_0__/* .maxLength */ .Ru6(MAX_ITEM_LENGTH, `must have up to ${MAX_ITEM_LENGTH} characters`));
const listOf = (schema) => valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(schema, "must be a list"), valibot__WEBPACK_IMPORTED_MODULE_0__/* .maxLength */ .Ru6(MAX_ITEMS, `must have up to ${MAX_ITEMS} items; use a tag or a pattern for more`)), []);
const url = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(item, valibot__WEBPACK_IMPORTED_MODULE_0__/* .check */ .z6Y((text) => pathOfUrl(text) !== undefined, "must be a URL, or a path that starts with /"));
const pattern = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(item, valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((text) => text.replace(/^\*/, "/*")), valibot__WEBPACK_IMPORTED_MODULE_0__/* .check */ .z6Y((text) => pathOfUrl(text) !== undefined && text.split(/[*:]/).length <= MAX_WILDCARDS + 1, `must be a path such as /blog/*, with up to ${MAX_WILDCARDS} wildcards`));
const invalidationSchema = valibot__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    tags: listOf(item),
    urls: listOf(url),
    pattern: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(pattern),
    fragments: listOf(item),
    user: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(item),
}, "is not one of tags, urls, pattern, fragments and user");
/** Gives what is wrong with it, if it cannot be understood. */
function parseInvalidation(value) {
    const { success, output, issues } = valibot__WEBPACK_IMPORTED_MODULE_0__/* .safeParse */ .xLC(invalidationSchema, value, { abortEarly: true });
    const place = success ? undefined : valibot__WEBPACK_IMPORTED_MODULE_0__/* .getDotPath */ .BuJ(issues[0]);
    if (!success && place) {
        const { input, message } = issues[0];
        const [list, index] = place.split(".");
        const isItem = index !== undefined && typeof input === "string" && input.length <= MAX_ITEM_LENGTH;
        return `${isItem ? `${JSON.stringify(input)} in ${list ?? ""}` : place} ${message}.`;
    }
    return success && marksFor(output).length > 0
        ? output
        : "Nothing was named. Give tags, urls, a pattern, fragments or a user.";
}
function marksFor({ tags, urls, pattern, fragments, user }) {
    return [
        ...tags.map(markOn.tag),
        ...urls.map((url) => markOn.path(pathOfUrl(url) ?? "")),
        ...(pattern === undefined ? [] : [PATTERN_MARK + (pathOfUrl(pattern) ?? "")]),
        ...fragments.map(markOn.fragment),
        ...(user === undefined ? [] : [markOn.user(user)]),
    ];
}


/***/ }),

/***/ 40775:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kx: () => (/* binding */ emptyRoot),
/* harmony export */   UJ: () => (/* binding */ REMEMBERED_WRITES),
/* harmony export */   XA: () => (/* binding */ retainedReleases),
/* harmony export */   qo: () => (/* binding */ parseRoot)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77934);
/* harmony import */ var _blob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53400);
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61617);
/* harmony import */ var _replicas_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23746);
/* harmony import */ var _stored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65444);





const REMEMBERED_WRITES = 64;
const releaseRefSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    id: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    blob: _blob_js__WEBPACK_IMPORTED_MODULE_0__/* .blobSchema */ .$V,
    /** Where the release is served, with a slash at each end: `/` or `/docs/`. */
    path: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    /** Covers the files and settings: a site with the same digest has nothing to deploy. */
    digest: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    createdAt: valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
    commit: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    /** What tells a later commit from an earlier: its time, its event's, and the workflow run's id. */
    order: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        committedAt: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()),
        eventAt: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()),
        run: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()),
    })),
    /** A scheduled run built it, so an earlier release of its commit is the same site. */
    scheduled: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY()),
    /** When it last stopped being live. */
    retiredAt: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()),
    /** A rollback left it, so a plain rollback does not return to it. */
    undone: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY()),
});
/** The site, or one of its versions; in production, or in a preview. */
const mountSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    version: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    title: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    aliases: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP())),
    hidden: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY()),
    deprecated: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY()),
    preview: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    expiresAt: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()),
    /** The preview's own origin, and the build of the Worker that its alias is pinned to. */
    origin: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    build: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    /** Its content came from a fork, and is not to be trusted. */
    fork: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY()),
    /** The live release first, then those to roll back to, then the undone ones. */
    releases: valibot__WEBPACK_IMPORTED_MODULE_2__/* .tupleWithRest */ .XU0([releaseRefSchema], releaseRefSchema),
    /** When the live release became so, by a deploy or a rollback. */
    liveAt: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()),
    /** The commits and digests that a rollback undid. A scheduled run does not deploy them again. */
    held: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP())),
});
const addressSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    /** Scheme and host. */
    origin: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    domain: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    route: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    /** The zone that can be purged; workers.dev has none. */
    zone: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
});
const bindingSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3({ type: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), name: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() });
const rootSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    format: valibot__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz(_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .FORMAT */ .uB),
    name: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    /** Ids of the latest writes, by which a writer recognises its own after a lost reply. */
    writes: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    mounts: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(mountSchema),
    /** A version or an alias. */
    defaultVersion: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    previewRoute: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    /** Previews that were removed lately: when, and when by GitHub's clock. */
    closed: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ preview: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), at: valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), eventAt: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()) }))),
    address: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(addressSchema),
    bindings: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(bindingSchema)),
    /** Further buckets that hold the packs, and no root. One that is `behind` missed some. */
    replicas: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        region: valibot__WEBPACK_IMPORTED_MODULE_2__/* .picklist */ .KIO(_replicas_js__WEBPACK_IMPORTED_MODULE_4__/* .REGIONS */ .i),
        bucket: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        behind: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY()),
    }))),
    /** How often packs were mended in place. What was cached of them unchecked is kept by this. */
    repairs: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()),
    /** Of the deploys that published a release. */
    deploys: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ count: valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), duration: valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), lastAt: valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig() })),
    /** Those of a `purge` that had the bucket's keys and no admin token. */
    marks: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .marksSchema */ .qT),
    /** Releases that left the history lately. `gc` spares their packs until `grace` has passed. */
    dropped: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ blob: _blob_js__WEBPACK_IMPORTED_MODULE_0__/* .blobSchema */ .$V, retiredAt: valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig() })),
    /** The latest `retiredAt` that has been trimmed from `dropped`. */
    forgottenAt: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()),
    /** The greatest pack name that `gc` has set out to delete. New packs must sort after it. */
    swept: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
});
function parseRoot(text) {
    return (0,_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .parseStored */ .Tw)("root", rootSchema, text);
}
function emptyRoot(name) {
    return { format: _stored_js__WEBPACK_IMPORTED_MODULE_3__/* .FORMAT */ .uB, name, writes: [], mounts: [], dropped: [] };
}
function retainedReleases(root) {
    return root?.mounts.flatMap((mount) => mount.releases) ?? [];
}


/***/ }),

/***/ 90042:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AQ: () => (/* binding */ mountTag),
/* harmony export */   HK: () => (/* binding */ rootTag),
/* harmony export */   IV: () => (/* binding */ fragmentKey),
/* harmony export */   ze: () => (/* binding */ fragmentTag)
/* harmony export */ });
/* unused harmony exports siteTag, urlTag, namedTag */
/* harmony import */ var _hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39623);
/* harmony import */ var _urls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25953);


const MAX_READABLE_LENGTH = 100;
// Cache tags are caseless printable ASCII, and sites may share a zone. So a tag is made of hashes,
// the first being the site's name. Two values with one hash cost a needless purge and no more.
const short = (text) => (0,_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .hash32 */ .A)(text).toString(36);
/** On every response of the site. */
function siteTag(site) {
    return `je-${short(site)}`;
}
function rootTag(site) {
    return `${siteTag(site)}-root-${short("")}`;
}
/** On every response of a mount. */
function mountTag(site, mountPath) {
    return `${siteTag(site)}-mount-${short(mountPath)}`;
}
/** On every spelling of a path, which is decoded and includes the mount. */
function urlTag(site, path) {
    return `${siteTag(site)}-url-${short(urlStem(path))}`;
}
/** The same for each way to write a template's name or a file's path. */
function fragmentKey(fragment) {
    return (0,_urls_js__WEBPACK_IMPORTED_MODULE_1__/* .urlStem */ .nM)(`/${fragment.replace(/^\//, "")}`).slice(1);
}
/** On every page that includes the template or the file, at any depth and in any mount. */
function fragmentTag(site, fragment) {
    return `${siteTag(site)}-fragment-${short(fragmentKey(fragment))}`;
}
/** For a tag or a category from front matter, which stays readable where it can. */
function namedTag(site, name) {
    const lower = name.toLowerCase();
    const isPlain = /^[\w.-]+$/.test(lower) && lower.length <= MAX_READABLE_LENGTH;
    return `${siteTag(site)}-tag-${isPlain ? lower : short(lower)}`;
}


/***/ }),

/***/ 52136:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ MissingBucket)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);

class MissingBucket extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
}


/***/ }),

/***/ 73493:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findRoot: () => (/* binding */ findRoot),
/* harmony export */   plannedSwap: () => (/* binding */ plannedSwap),
/* harmony export */   readRoot: () => (/* binding */ readRoot),
/* harmony export */   swapRoot: () => (/* binding */ swapRoot),
/* harmony export */   unlessSame: () => (/* binding */ unlessSame)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(34758);
/* harmony import */ var _base_retry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77435);
/* harmony import */ var _format_blob_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53400);
/* harmony import */ var _format_root_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40775);
/* harmony import */ var _format_stored_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65444);
/* harmony import */ var _r2_bucket_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(52136);









/** R2 takes one write a second to a key, so a crowd of writers needs many turns. */
const MAX_ATTEMPTS = 60;
/** Attempts in a row that failed although no other writer got in. */
const MAX_FRUITLESS_ATTEMPTS = 8;
async function readRoot(bucket) {
    const object = await bucket.get(_format_blob_js__WEBPACK_IMPORTED_MODULE_4__/* .ROOT_KEY */ .ts);
    try {
        return object
            ? { root: (0,_format_root_js__WEBPACK_IMPORTED_MODULE_5__/* .parseRoot */ .qo)(new TextDecoder().decode(object.bytes)), etag: object.etag }
            : {};
    }
    catch (error) {
        if (error instanceof _format_stored_js__WEBPACK_IMPORTED_MODULE_6__/* .FormatError */ .IF) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR(`Cannot use ${_format_blob_js__WEBPACK_IMPORTED_MODULE_4__/* .ROOT_KEY */ .ts} in bucket "${bucket.name}", so nothing was changed. ${error.message}`);
        }
        throw error;
    }
}
/** As `readRoot`, for a command that may come before the bucket is made. */
async function findRoot(bucket) {
    try {
        return { ...(await readRoot(bucket)), hasBucket: true };
    }
    catch (error) {
        if (error instanceof _r2_bucket_js__WEBPACK_IMPORTED_MODULE_8__/* .MissingBucket */ .v) {
            return { hasBucket: false };
        }
        throw error;
    }
}
/** The changed root, or nothing if storing it would make no difference. */
function unlessSame(before, after) {
    const stored = (root) => root && JSON.parse(JSON.stringify(root));
    return (0,node_util__WEBPACK_IMPORTED_MODULE_2__.isDeepStrictEqual)(stored(before), stored(after)) ? undefined : after;
}
/** What `swapRoot` would do, for a dry run. */
function plannedSwap({ root }, change) {
    const planned = change(root);
    return {
        before: root,
        after: planned ?? root,
        bytesWritten: planned ? Buffer.byteLength(JSON.stringify(planned)) : 0,
    };
}
/**
 * Applies a change to the root. If another writer got there first, `change` is called again with
 * what that one wrote. It gives nothing to leave the root alone, and throws to give up.
 */
async function swapRoot(bucket, known, change) {
    const sent = new Map();
    let state = known;
    let fruitless = 0;
    for (let attempt = 1; attempt <= MAX_ATTEMPTS && fruitless < MAX_FRUITLESS_ATTEMPTS; attempt++) {
        const before = state.root;
        const changed = await change(before);
        if (!changed) {
            return { before, after: before, bytesWritten: 0 };
        }
        const id = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString("hex");
        const after = { ...changed, writes: [id, ...changed.writes].slice(0, _format_root_js__WEBPACK_IMPORTED_MODULE_5__/* .REMEMBERED_WRITES */ .UJ) };
        const body = Buffer.from(JSON.stringify(after));
        const swap = { before, after, bytesWritten: body.length };
        if (await bucket.swap(_format_blob_js__WEBPACK_IMPORTED_MODULE_4__/* .ROOT_KEY */ .ts, body, state.etag)) {
            return swap;
        }
        sent.set(id, swap);
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)((0,_base_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .backoffMs */ .jo)(Math.min(attempt, fruitless + 4)));
        const previousEtag = state.etag;
        state = await readRoot(bucket).catch((error) => {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR(`${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)} The change may or may not have been made: check with list before you repeat it.`);
        });
        const landed = state.root?.writes.map((write) => sent.get(write)).find(Boolean);
        if (landed) {
            return landed;
        }
        fruitless = state.etag === previousEtag ? fruitless + 1 : 0;
    }
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR(`Could not write ${_format_blob_js__WEBPACK_IMPORTED_MODULE_4__/* .ROOT_KEY */ .ts} in bucket "${bucket.name}": the storage is busy or failing. ` +
        "The live site is as it was. Run again later.");
}


/***/ })

};
