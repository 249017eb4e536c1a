export const id = 3613;
export const ids = [3613,370];
export const modules = {

/***/ 46999:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ hasDrifted),
/* harmony export */   s: () => (/* binding */ examine)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(34758);
/* harmony import */ var _format_blob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53400);
/* harmony import */ var _format_mounts_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(81993);
/* harmony import */ var _release_diff_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(26858);
/* harmony import */ var _release_inspection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12720);
/* harmony import */ var _release_root_store_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73493);
/* harmony import */ var _site_listing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32067);
/* harmony import */ var _site_scan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97815);
/* harmony import */ var _site_site_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28922);
/* harmony import */ var _replicas_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63109);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(50300);











async function examine(session) {
    const { host, options, target } = session;
    const root = (0,_session_js__WEBPACK_IMPORTED_MODULE_7__.requireRoot)(session, (await (0,_release_root_store_js__WEBPACK_IMPORTED_MODULE_2__.readRoot)(host.bucket)).root);
    const replicas = (0,_replicas_js__WEBPACK_IMPORTED_MODULE_6__/* .replicasOf */ .N)(session, root);
    const answering = [];
    await replicas.each(async ({ store }) => {
        await store.list((0,_format_blob_js__WEBPACK_IMPORTED_MODULE_0__/* .packKey */ .l7)("none"));
        answering.push(store);
    });
    const inventory = await (0,_release_inspection_js__WEBPACK_IMPORTED_MODULE_1__/* .inventoryOf */ .o8)(root, [host.bucket, ...answering]);
    const own = await (0,_release_inspection_js__WEBPACK_IMPORTED_MODULE_1__/* .damageIn */ .dh)(host.bucket, inventory);
    const damage = new Map([[host.bucket, own]]);
    await replicas.each(async ({ store }) => damage.set(store, await (0,_release_inspection_js__WEBPACK_IMPORTED_MODULE_1__/* .damageIn */ .dh)(store, inventory)));
    const damaged = inventory
        .map(({ ref, loaded, blobs }) => ({
        release: ref.id,
        path: ref.path,
        live: root.mounts.some((mount) => mount.releases[0] === ref),
        files: loaded
            ? [...new Set(blobs.filter(([, blob]) => own.has(blob)).map(([what]) => what))]
            : ["(manifest)"],
    }))
        .filter(({ files }) => files.length > 0);
    const live = (0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_8__/* .findMount */ .vc)(root, target)?.releases[0];
    if (options.site !== undefined && !live) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .Failure */ .HR("There is no live release to compare the site with. For a version, set version.");
    }
    const { manifest, release } = inventory.find(({ ref }) => ref === live)?.loaded ?? {};
    return {
        root,
        inventory,
        damage,
        damaged,
        unchecked: (root.replicas ?? [])
            .map(({ bucket }) => bucket)
            .filter((name) => ![...damage.keys()].some((bucket) => bucket.name === name)),
        replicas: [...damage]
            .slice(1)
            .map(([{ name }, blobs]) => ({ bucket: name, packs: (0,_release_inspection_js__WEBPACK_IMPORTED_MODULE_1__/* .packsOf */ .m0)(blobs) }))
            .filter(({ packs }) => packs.length > 0),
        drift: options.site === undefined || !manifest
            ? undefined
            : driftOf(options.site, options.exclude ?? release?.settings.exclude, manifest),
    };
}
function driftOf(site, exclude = [], manifest) {
    const files = (0,_site_scan_js__WEBPACK_IMPORTED_MODULE_4__.scanFiles)({ files: (0,_site_site_js__WEBPACK_IMPORTED_MODULE_5__/* .servedOf */ .pg)((0,_site_listing_js__WEBPACK_IMPORTED_MODULE_3__/* .listSite */ .k)(site, exclude)), scripts: [] });
    const { added, removed, changed } = (0,_release_diff_js__WEBPACK_IMPORTED_MODULE_10__/* .diffFiles */ .p)(new Map([...manifest].map(([path, { blob }]) => [path, { hash: blob.hash }])), new Map(files.map(({ path, hash }) => [path, { hash }])));
    return { missing: added, orphaned: removed, different: changed };
}
function hasDrifted({ drift }) {
    return (drift !== undefined && drift.missing.length + drift.orphaned.length + drift.different.length > 0);
}


/***/ }),

/***/ 63109:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ createReplicas),
/* harmony export */   N: () => (/* binding */ replicasOf)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _format_blob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53400);
/* harmony import */ var _release_replicas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62808);
/* harmony import */ var _release_root_store_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73493);




/** Those that the root records or, for a deploy to production that names some, those. A new one starts behind. */
function replicasOf(session, root, wanted) {
    const { host, names } = session;
    const recorded = root?.replicas ?? [];
    const chosen = wanted?.map(({ region, bucket = `${names.bucket}-${region}` }) => {
        if (bucket === names.bucket) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`The replica in ${region} is the site's own bucket. Give it another name.`);
        }
        return (recorded.find((known) => known.region === region && known.bucket === bucket) ?? {
            region,
            bucket,
            behind: true,
        });
    });
    return new _release_replicas_js__WEBPACK_IMPORTED_MODULE_1__/* .Replicas */ .Q((chosen ?? recorded).map((replica) => ({ ...replica, store: host.open(replica.bucket) })), (message) => {
        session.warn(message);
    });
}
/** A Worker cannot be bound to a bucket that is missing, so a failure here is more than a warning. */
async function createReplicas({ host }, replicas, root) {
    const isNew = ({ bucket }) => !root?.replicas?.some((known) => known.bucket === bucket);
    for (const replica of replicas.recorded?.filter(isNew) ?? []) {
        const store = host.open(replica.bucket);
        const { hasBucket, root: other } = await (0,_release_root_store_js__WEBPACK_IMPORTED_MODULE_2__.findRoot)(store);
        const mark = hasBucket ? await store.get(_format_blob_js__WEBPACK_IMPORTED_MODULE_0__/* .REPLICA_KEY */ .B$) : undefined;
        const primary = other ? store.name : mark && new TextDecoder().decode(mark.bytes);
        // `gc` would take that site's packs for unneeded ones of this.
        if (primary !== undefined && primary !== host.bucket.name) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Bucket "${replica.bucket}" holds another site, or its replica. Give this replica a bucket of its own.`);
        }
        await (hasBucket ? undefined : host.createBucket(replica));
        await (mark ? undefined : store.put(_format_blob_js__WEBPACK_IMPORTED_MODULE_0__/* .REPLICA_KEY */ .B$, Buffer.from(host.bucket.name)));
    }
}


/***/ }),

/***/ 63613:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   verify: () => (/* binding */ verify)
/* harmony export */ });
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40697);
/* harmony import */ var _examination_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46999);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50300);



/** Checks every blob of every retained release against its hash, and the live release against a built site. */
function verify(context) {
    // A replacement release changes nothing of the Worker.
    return (0,_session_js__WEBPACK_IMPORTED_MODULE_1__.withSession)({ ...context, options: { ...context.options, worker: false } }, { setsUpWorker: false }, async (session) => {
        const { repair: wantsRepair, dryRun } = session.options;
        const first = await (0,_examination_js__WEBPACK_IMPORTED_MODULE_0__/* .examine */ .s)(session);
        const repairs = wantsRepair && !dryRun && !isSound(first)
            ? await (await Promise.all(/* import() */[__webpack_require__.e(6664), __webpack_require__.e(7452), __webpack_require__.e(3128), __webpack_require__.e(4406)]).then(__webpack_require__.bind(__webpack_require__, 1085))).repair(session, first)
            : undefined;
        const found = repairs ? await (0,_examination_js__WEBPACK_IMPORTED_MODULE_0__/* .examine */ .s)(session) : first;
        const { inventory, damaged, replicas, unchecked, drift } = found;
        const ok = isSound(found);
        const rows = [
            ...damaged.map(({ release, path, live, files }) => [
                `${live ? "Live" : "Earlier"} release ${release} at ${path} is damaged`,
                (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .someOf */ .yU)(files, 5),
            ]),
            ...replicas.map(({ bucket, packs }) => [
                `Replica "${bucket}" lacks`,
                (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(packs.length, "pack"),
            ]),
            ...Object.entries({ ...drift })
                .filter(([, files]) => files.length > 0)
                .map(([state, files]) => [`Files that are ${state}`, (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .someOf */ .yU)(files, 5)]),
        ];
        const verdict = ok
            ? `Checked ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(inventory.length, "release")}: every byte is as it was stored${drift ? ", and the live one is the built site" : ""}.`
            : `The site has ${damaged.length + replicas.length > 0 ? "damage" : "drifted"}. ${remedy(found, repairs)}`;
        return {
            report: {
                ok,
                releases: inventory.length,
                damaged,
                replicas,
                unchecked,
                ...drift,
                repairs,
                changed: repairs?.published !== undefined,
                warnings: session.warnings,
            },
            headline: [
                ...(repairs ? described(repairs) : []),
                verdict,
                ...(unchecked.length > 0
                    ? [`Replicas that are down were not checked: ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .someOf */ .yU)(unchecked)}.`]
                    : []),
            ].join(" "),
            table: ok ? undefined : [["Finding", "What"], ...rows],
            failed: !ok,
        };
    });
}
function isSound(found) {
    return found.damaged.length + found.replicas.length === 0 && !(0,_examination_js__WEBPACK_IMPORTED_MODULE_0__/* .hasDrifted */ .n)(found);
}
function remedy({ damaged }, repairs) {
    return repairs && damaged.length > 0
        ? "No replica has what a live release lacks. Give its built site, and its version if it has one, to replace it."
        : "To mend it, run verify with repair and the built site, and its version if it has one.";
}
function described({ restored, published, dropped }) {
    return [
        ...(restored.length > 0
            ? [`Restored ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(restored.length, "pack")} from another bucket.`]
            : []),
        ...(published === undefined ? [] : [`Published release ${published} from the built site.`]),
        ...(dropped.length > 0
            ? [
                `Dropped ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(dropped.length, "earlier release")} that could not be mended: ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .someOf */ .yU)(dropped)}.`,
            ]
            : []),
    ];
}


/***/ }),

/***/ 26858:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ contentsOf),
/* harmony export */   p: () => (/* binding */ diffFiles)
/* harmony export */ });
function contentsOf(manifest) {
    return new Map([...(manifest ?? [])].map(([path, { blob, parts }]) => [path, { hash: blob.hash, parts }]));
}
/** A page whose includes now lead to other files has changed, though its own bytes have not. */
function diffFiles(before, after) {
    const diff = { added: [], changed: [], removed: [], unchanged: 0 };
    for (const [path, content] of after) {
        const old = before.get(path);
        if (!old) {
            diff.added.push(path);
        }
        else if (old.hash !== content.hash ||
            (old.parts !== content.parts && JSON.stringify(old.parts) !== JSON.stringify(content.parts))) {
            diff.changed.push(path);
        }
        else {
            diff.unchanged++;
        }
    }
    diff.removed = [...before.keys()].filter((path) => !after.has(path)).sort();
    diff.added.sort();
    diff.changed.sort();
    return diff;
}


/***/ }),

/***/ 12720:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  dh: () => (/* binding */ damageIn),
  o8: () => (/* binding */ inventoryOf),
  J: () => (/* binding */ mendPacks),
  m0: () => (/* binding */ packsOf)
});

// EXTERNAL MODULE: ./src/format/blob.ts
var format_blob = __webpack_require__(53400);
// EXTERNAL MODULE: ./src/format/root.ts
var format_root = __webpack_require__(40775);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/base/batches.ts
var batches = __webpack_require__(2877);
// EXTERNAL MODULE: ./src/format/fragments.ts
var fragments = __webpack_require__(90514);
// EXTERNAL MODULE: ./src/format/ranges.ts
var ranges = __webpack_require__(2749);
// EXTERNAL MODULE: ./src/release/encoding.ts
var encoding = __webpack_require__(4536);
;// CONCATENATED MODULE: ./src/release/audit.ts







const READ_BYTES = 16 * 1024 * 1024;
const PARALLEL_PACKS = 4;
/** Every blob that a release needs beyond those that loading it has checked, with what it is. */
function blobsOf({ release, manifest }) {
    return [
        ...[...manifest].map(([path, { blob }]) => [path, blob]),
        ...(release.search?.shards ?? []).map(({ blob }) => [
            "(search index)",
            blob,
        ]),
        ...(0,fragments/* blobsIn */.uo)(release.catalog).map(([name, blob]) => [`(${name})`, blob]),
        ...(release.fastLane ? [["(sources)", release.fastLane.sources]] : []),
        ...(release.rules ? [["(rules)", release.rules]] : []),
    ];
}
function placeOf({ pack, offset }) {
    return `${pack} ${offset}`;
}
/** The places of the blobs that are missing, or are not what their hashes say. Each is read once. */
async function findDamage(bucket, blobs) {
    const distinct = new Map(blobs.filter(({ length }) => length > 0).map((blob) => [placeOf(blob), blob]));
    const damaged = new Set();
    await (0,p_limit/* default */.A)(PARALLEL_PACKS).map((0,batches/* groupBy */.$z)(distinct.values(), ({ pack }) => pack), async ([pack, inPack]) => {
        const isLarge = (blob) => blob.length > READ_BYTES && blob.encoding === "identity";
        for (const blob of inPack.filter(isLarge)) {
            if ((await hashInPieces(bucket, blob)) !== blob.hash) {
                damaged.add(placeOf(blob));
            }
        }
        for (const batch of (0,batches/* batches */.Xy)(inPack.filter((blob) => !isLarge(blob)).sort((a, b) => a.offset - b.offset), READ_BYTES, ({ length }) => length)) {
            for (const range of (0,ranges/* coalesce */.Yc)(batch, { freeGap: READ_BYTES })) {
                const bytes = (await bucket.get((0,format_blob/* packKey */.l7)(pack), range))?.bytes ?? new Uint8Array();
                const stored = (blob) => bytes.subarray(blob.offset - range.offset).subarray(0, blob.length);
                batch
                    .filter((blob) => (0,ranges/* contains */.gR)(range, blob) && !(0,encoding/* decodeBlob */.MR)(blob, stored(blob)))
                    .forEach((blob) => damaged.add(placeOf(blob)));
            }
        }
    });
    return damaged;
}
async function hashInPieces(bucket, blob) {
    const hash = (0,external_node_crypto_.createHash)("sha256");
    for (let start = 0; start < blob.length; start += READ_BYTES) {
        const range = {
            offset: blob.offset + start,
            length: Math.min(READ_BYTES, blob.length - start),
        };
        hash.update((await bucket.get((0,format_blob/* packKey */.l7)(blob.pack), range))?.bytes ?? "");
    }
    return hash.digest("hex");
}

// EXTERNAL MODULE: ./src/release/blob-reader.ts + 1 modules
var blob_reader = __webpack_require__(99606);
// EXTERNAL MODULE: ./src/release/manifest.ts
var manifest = __webpack_require__(24776);
// EXTERNAL MODULE: ./src/release/replicas.ts
var replicas = __webpack_require__(62808);
;// CONCATENATED MODULE: ./src/release/inspection.ts






/** Each retained release and all its blobs. What one bucket cannot give is read from the next, and never from a cache. */
async function inventoryOf(root, buckets) {
    const inventory = [];
    for (const ref of (0,format_root/* retainedReleases */.XA)(root)) {
        let loaded;
        for (const bucket of buckets) {
            loaded ??= await (0,manifest/* loadRelease */.U)(new blob_reader/* BlobReader */.nZ(bucket), ref).catch(blob_reader/* unlessDamaged */.Ak);
        }
        const own = [ref.blob, ...(loaded?.release.manifest ?? [])].map((blob) => [
            "(manifest)",
            blob,
        ]);
        inventory.push({ ref, loaded, blobs: [...own, ...(loaded ? blobsOf(loaded) : [])] });
    }
    return inventory;
}
/** The blobs that a bucket lacks, or holds wrongly. */
async function damageIn(bucket, inventory) {
    const blobs = inventory.flatMap((release) => release.blobs.map(([, blob]) => blob));
    const places = await findDamage(bucket, blobs);
    return new Set(blobs.filter((blob) => blob.length > 0 && places.has(placeOf(blob))));
}
function packsOf(damage) {
    return [...new Set([...damage].map(({ pack }) => pack))].sort();
}
/** Copies each damaged pack from a bucket where it is sound. Gives those that it mended, and takes them out of `damage`. */
async function mendPacks(bucket, damage) {
    const own = damage.get(bucket) ?? new Set();
    const mended = [];
    for (const [other, theirs] of damage) {
        const lacking = new Set(packsOf(theirs));
        const available = packsOf(own).filter((pack) => !lacking.has(pack));
        const listed = available.length > 0 ? await other.list(format_blob/* PACKS_PREFIX */.W7) : [];
        for (const pack of available) {
            const object = listed.find(({ key }) => key === (0,format_blob/* packKey */.l7)(pack));
            if (object) {
                await (0,replicas/* copyPack */.H)(other, bucket, object);
                mended.push(pack);
                [...own].filter((blob) => blob.pack === pack).forEach((blob) => own.delete(blob));
            }
        }
    }
    return mended;
}


/***/ }),

/***/ 62808:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ copyPack),
/* harmony export */   Q: () => (/* binding */ Replicas)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _format_blob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53400);
/* harmony import */ var _format_root_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40775);
/* harmony import */ var _blob_reader_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99606);





const COPY_BYTES = 16 * 1024 * 1024;
/** A large pack is never held whole. */
async function copyPack(from, to, { key, size }) {
    async function* pieces() {
        for (let offset = 0; offset < size; offset += COPY_BYTES) {
            const piece = await from.get(key, { offset, length: Math.min(COPY_BYTES, size - offset) });
            if (!piece) {
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`${key} went from bucket "${from.name}" while it was copied. Run again.`);
            }
            yield piece.bytes;
        }
    }
    await to.put(key, { length: size, open: () => node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from(pieces(), { objectMode: false }) });
}
/** A site's replicas during one command. One that fails is warned of, marked as behind, and left alone. */
class Replicas {
    copies;
    down = new Set();
    caughtUp = new Set();
    warn;
    constructor(copies, warn) {
        this.copies = copies;
        this.warn = warn;
    }
    /** For the root. */
    get recorded() {
        const all = this.copies.map(({ region, bucket, behind }) => ({ region, bucket, behind }));
        return all.length > 0 ? all : undefined;
    }
    /** Another run may have marked it meanwhile, for packs of its own. One that this run did not write to has missed some. */
    isBehind(bucket, isMarked) {
        const copy = this.copies.find((other) => other.bucket === bucket);
        return !copy || copy.behind === true || (isMarked && !this.caughtUp.has(copy));
    }
    async each(work) {
        const attempt = (copy) => work(copy).catch((error) => {
            if (!this.down.has(copy)) {
                this.warn(`The replica in ${copy.region} is down, and will catch up at a later run. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`);
            }
            this.down.add(copy);
            copy.behind = true;
        });
        await Promise.all(this.copies.filter((copy) => !this.down.has(copy)).map(attempt));
    }
    /** What is written to this goes to each replica too. Only the primary's failure is one. */
    beside(primary) {
        return {
            put: async (key, body) => {
                await Promise.all([primary.put(key, body), this.each(({ store }) => store.put(key, body))]);
            },
        };
    }
    /** Gives each that is behind the packs that the root's releases need. */
    async catchUp(primary, root, reader) {
        if (!this.copies.some(({ behind }) => behind)) {
            return;
        }
        const lists = (0,_format_root_js__WEBPACK_IMPORTED_MODULE_2__/* .retainedReleases */ .XA)(root).map(async ({ blob }) => [
            blob.pack,
            ...((await reader.release(blob).catch(_blob_reader_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessDamaged */ .Ak))?.packs ?? []),
        ]);
        const needed = new Set((await Promise.all(lists)).flat().map(_format_blob_js__WEBPACK_IMPORTED_MODULE_1__/* .packKey */ .l7));
        const stored = (await primary.list(_format_blob_js__WEBPACK_IMPORTED_MODULE_1__/* .PACKS_PREFIX */ .W7)).filter(({ key }) => needed.has(key));
        await this.each(async (copy) => {
            const sizes = new Map((copy.behind ? await copy.store.list(_format_blob_js__WEBPACK_IMPORTED_MODULE_1__/* .PACKS_PREFIX */ .W7) : stored).map(({ key, size }) => [
                key,
                size,
            ]));
            for (const pack of stored.filter(({ key, size }) => sizes.get(key) !== size)) {
                await copyPack(primary, copy.store, pack);
            }
            if (copy.behind) {
                this.caughtUp.add(copy);
            }
            copy.behind = undefined;
        });
    }
}


/***/ }),

/***/ 32067:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ SOURCE_MARKS),
/* harmony export */   k: () => (/* binding */ listSite)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75997);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40697);






const NEVER_PUBLISHED = /(?:^|\/)(?:\.git|\.DS_Store|\.jekyll-cache|\.jekyll-metadata|\.jekyll-edge)(?:\/|$)/;
/** A deploy holds the whole manifest, and Node's heap must hold that. */
const MAX_FILES = 250_000;
const BUILD_FIRST = "Run `jekyll build` first, and give its output folder (usually _site) as site.";
/** Every file to publish, sorted by path. */
function listSite(folder, exclude) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(folder, { throwIfNoEntry: false })?.isDirectory()) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`There is no folder ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(folder)}. ${BUILD_FIRST}`);
    }
    const root = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder));
    const walk = { root, isExcluded: excluder(exclude), files: new Map(), problems: [] };
    refuseSource(folder, walk);
    listFolder(walk, root, "", []);
    (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .failOnProblems */ .c$)("The site cannot be read. Mend these, or list them in exclude:", walk.problems);
    if (walk.files.size === 0) {
        const cause = exclude.length > 0 ? "has no file that is not excluded" : "is empty";
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`The folder ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(folder)} ${cause}. ${BUILD_FIRST}`);
    }
    return [...walk.files.keys()]
        .sort()
        .map((path) => ({ path, location: walk.files.get(path) ?? "" }));
}
/** Jekyll never copies these to its output. */
const SOURCE_MARKS = ["_config.yml", "_config.yaml", "_config.toml", "_layouts", "_posts"];
/** A source may hold drafts and secrets. */
function refuseSource(folder, { root, isExcluded }) {
    const mark = SOURCE_MARKS.find((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, name)) && !isExcluded(name));
    if (mark) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(folder)} holds ${mark}, so it is a Jekyll source, not a built site. ${BUILD_FIRST}`);
    }
}
/** As in `.gitignore`: a folder stands for all in it, and a pattern with no slash matches at any depth. */
function excluder(patterns) {
    const globs = patterns.flatMap((typed) => {
        const pattern = typed.normalize("NFC").replace(/\/+$/, "");
        const anchored = pattern.includes("/") ? pattern.replace(/^\.?\//, "") : `**/${pattern}`;
        return [anchored, `${anchored}/**`];
    });
    const matches = picomatch__WEBPACK_IMPORTED_MODULE_5___default()(globs.filter(Boolean), { dot: true, nonegate: true });
    return (path) => NEVER_PUBLISHED.test(path) || matches(path);
}
/** `links` are the real paths of the links that led here. */
function listFolder(walk, folder, prefix, links) {
    for (const entry of entriesOf(folder)) {
        const path = prefix + entry.name.normalize("NFC");
        const location = folder + node_path__WEBPACK_IMPORTED_MODULE_1__.sep + entry.name;
        if (walk.isExcluded(path)) {
            continue;
        }
        if (/[\n\r\u2028\u2029]/.test(entry.name)) {
            walk.problems.push(`${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(path)} has a line break in its name.`);
        }
        else if (entry.isSymbolicLink()) {
            followLink(walk, { path, location }, links);
        }
        else if (entry.isDirectory()) {
            listFolder(walk, location, `${path}/`, links);
        }
        else if (entry.isFile()) {
            addFile(walk, { path, location });
        }
    }
}
function entriesOf(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true });
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`The site cannot be read (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}). Check the folder's permissions.`);
    }
}
function followLink(walk, link, links) {
    const name = `The link ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(link.path)}`;
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(link.location)) {
        walk.problems.push(`${name} is broken, or loops.`);
        return;
    }
    const target = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(link.location);
    const trail = [...links, link.location];
    if (!(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .U)(walk.root, target)) {
        walk.problems.push(`${name} leads out of the site.`);
    }
    else if (NEVER_PUBLISHED.test((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(walk.root, target).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, "/"))) {
        walk.problems.push(`${name} leads to something that is never published.`);
    }
    else if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(target).isFile()) {
        addFile(walk, { path: link.path, location: target });
    }
    else if (trail.some((passed) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .U)(target, passed))) {
        walk.problems.push(`${name} loops: it leads to a folder that holds it.`);
    }
    else if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(target).isDirectory()) {
        listFolder(walk, target, `${link.path}/`, trail);
    }
}
function addFile(walk, { path, location }) {
    if (walk.files.has(path)) {
        walk.problems.push(`Two files are named ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(path)}, in different Unicode forms.`);
    }
    if (walk.files.set(path, location).size > MAX_FILES) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`The site has more than ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(MAX_FILES, "file")}. List some in exclude, or publish parts as sites of their own.`);
    }
}


/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
