export const id = 300;
export const ids = [300];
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

/***/ 50300:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  edgeUrlOf: () => (/* binding */ edgeUrlOf),
  originOf: () => (/* binding */ originOf),
  refuseOtherSite: () => (/* binding */ refuseOtherSite),
  requireRoot: () => (/* binding */ requireRoot),
  urlOf: () => (/* binding */ urlOf),
  withSession: () => (/* binding */ withSession)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/format/mounts.ts
var mounts = __webpack_require__(81993);
// EXTERNAL MODULE: ./src/format/preview-hosts.ts
var preview_hosts = __webpack_require__(85881);
// EXTERNAL MODULE: ./src/format/urls.ts
var urls = __webpack_require__(25953);
// EXTERNAL MODULE: ./src/cloudflare/route-host.ts
var route_host = __webpack_require__(15193);
// EXTERNAL MODULE: ./src/r2/endpoint.ts
var r2_endpoint = __webpack_require__(85815);
// EXTERNAL MODULE: ./src/hosting/host.ts
var hosting_host = __webpack_require__(14458);
;// CONCATENATED MODULE: ./src/hosting/connect.ts




// The SDKs are slow to load, so each is imported only by the host that needs it.
/** `setsUpWorker` says that storage alone will not do. */
async function connect(surroundings, setsUpWorker) {
    const { options } = surroundings;
    if (options.local) {
        return localHost(surroundings);
    }
    if (options.apiToken) {
        const { cloudflareHost } = await Promise.all(/* import() */[__webpack_require__.e(4495), __webpack_require__.e(4976), __webpack_require__.e(7727)]).then(__webpack_require__.bind(__webpack_require__, 17727));
        return cloudflareHost(options.apiToken, surroundings);
    }
    const { accessKeyId, secretAccessKey, accountId } = options;
    const endpoint = options.s3Endpoint ?? (accountId && (0,r2_endpoint/* r2Endpoint */.M)(accountId, options.jurisdiction));
    if (!accessKeyId || !secretAccessKey) {
        throw new errors/* UsageError */.eb("There is no API token. In a workflow, set api-token, and check that the secret exists; " +
            "in a terminal, set CLOUDFLARE_API_TOKEN, or try the embedded edge with --local.");
    }
    if (!endpoint) {
        throw new errors/* UsageError */.eb("There are S3 keys, but no storage to use them on. Set s3-endpoint or account-id.");
    }
    if (setsUpWorker) {
        throw new errors/* UsageError */.eb("S3 keys cannot upload the Worker. Set api-token (CLOUDFLARE_API_TOKEN), or turn worker off " +
            "(worker: false, --no-worker) if you deploy it yourself.");
    }
    const host = options.route ? (0,route_host/* routeHost */.w)(options.route) : options.domain;
    const storage = await storageHost(surroundings.names.bucket, {
        endpoint,
        accessKeyId,
        secretAccessKey,
    });
    return {
        ...storage,
        origin: host && `https://${host}`,
        planSetup: (root) => Promise.resolve((0,hosting_host/* ownWorkerSetup */.kW)(root, surroundings)),
    };
}
async function storageHost(name, access) {
    const { S3Bucket } = await Promise.all(/* import() */[__webpack_require__.e(3711), __webpack_require__.e(5980)]).then(__webpack_require__.bind(__webpack_require__, 65980));
    const bucket = new S3Bucket(name, access);
    return {
        bucket,
        isServing: true,
        open: (other) => new S3Bucket(other, access),
        createBucket: (replica) => new S3Bucket(replica?.bucket ?? name, access).create(),
        planSetup: () => Promise.resolve((0,hosting_host/* nothingToSetUp */.o7)()),
        close: () => Promise.resolve(),
    };
}
async function localHost({ options, program, reporter }) {
    if (options.replicas?.length) {
        throw new errors/* UsageError */.eb("The embedded edge has one bucket. Leave replicas unset.");
    }
    const { LOCAL_BUCKET, useEdge } = await __webpack_require__.e(/* import() */ 1264).then(__webpack_require__.bind(__webpack_require__, 41264));
    const edge = await useEdge(options.state, program, reporter);
    return {
        ...(await storageHost(LOCAL_BUCKET, edge.access)),
        origin: edge.isServing ? edge.origin : `http://localhost:${options.port}`,
        isServing: edge.isServing,
        close: () => edge.close(),
    };
}

// EXTERNAL MODULE: ./src/hosting/names.ts
var hosting_names = __webpack_require__(35322);
// EXTERNAL MODULE: ./src/release/blob-reader.ts + 1 modules
var blob_reader = __webpack_require__(99606);
;// CONCATENATED MODULE: ./src/commands/session.ts







async function withSession(context, { setsUpWorker }, work) {
    const names = (0,hosting_names/* namesFor */.GT)(context.options, context.run.repository);
    const host = await connect({ ...context, names }, setsUpWorker);
    const warnings = [];
    const warn = (message) => {
        warnings.push(message);
        context.reporter.warn(message);
    };
    try {
        return await work({
            ...context,
            names,
            host,
            reader: new blob_reader/* BlobReader */.nZ(host.bucket, context.cache),
            warnings,
            warn,
        });
    }
    finally {
        await host.close();
    }
}
function originOf({ options, host }, root, target) {
    const given = options.url ?? host.origin ?? root?.address?.origin;
    const production = given === undefined ? undefined : new URL(given);
    if (target.preview === undefined) {
        return production?.origin;
    }
    const isLocal = production && ["localhost", "127.0.0.1"].includes(production.hostname);
    const local = isLocal
        ? `http://${(0,preview_hosts/* previewHost */.pE)(preview_hosts/* LOCAL_PREVIEW_HOSTS */.LQ, target.preview)}:${production.port}`
        : undefined;
    return (0,mounts/* findMount */.vc)(root, target)?.origin ?? local;
}
/** Null when storage is all that is known. */
function urlOf(session, root, target) {
    const origin = originOf(session, root, target);
    return origin ? origin + (0,urls/* encodePath */.O0)((0,mounts/* findMount */.vc)(root, target)?.releases[0].path ?? "/") : null;
}
/** Where production's `_edge/` routes can be reached: under a mount, since a route may cover no more. */
function edgeUrlOf(session, root) {
    const origin = originOf(session, root, {});
    const [mount] = (0,mounts/* visibleMounts */.Bd)(root);
    return origin && origin + (0,urls/* encodePath */.O0)(mount ? (0,mounts/* baseOf */.bx)(mount) : "/");
}
function requireRoot({ host, options }, root) {
    if (!root) {
        throw new errors/* Failure */.HR(options.local
            ? `Nothing has been deployed to ${options.state}. Check --state, or deploy first.`
            : `Nothing has been deployed to bucket "${host.bucket.name}". Check name and bucket, or deploy first.`);
    }
    return root;
}
/** The embedded edge holds one site, whichever folder it is deployed from, unless a name is given. */
function refuseOtherSite({ options, names, host, target }, root) {
    const isNamed = !options.local || options.name !== undefined;
    if (root &&
        root.name !== names.site &&
        isNamed &&
        !(options.force && target.preview === undefined)) {
        throw new errors/* Failure */.HR(`Bucket "${host.bucket.name}" holds the site "${root.name}", and this is "${names.site}". ` +
            `If it is the same site, set name to ${root.name}. Otherwise choose another bucket, or use the force option to take this one over.`);
    }
}


/***/ }),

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

/***/ 27412:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ MARKDOWN_EXTENSION),
/* harmony export */   S: () => (/* binding */ fastLaneSchema)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77934);
/* harmony import */ var _blob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53400);


const fastLaneSchema = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    /** `owner/name`, and the branch that the release was built from. */
    repository: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    branch: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** GitHub's API, which is elsewhere for an enterprise's server. */
    api: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** The source's folder in the repository, and the data's within that; each empty, or ending in a slash. */
    folder: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    dataFolder: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** As `Sources`. */
    sources: _blob_js__WEBPACK_IMPORTED_MODULE_0__/* .blobSchema */ .$V,
});
const MARKDOWN_EXTENSION = /\.(?:md|markdown)$/;


/***/ }),

/***/ 90514:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ EMPTY_CATALOG),
/* harmony export */   GV: () => (/* binding */ SIGHTS_UNDER),
/* harmony export */   H9: () => (/* binding */ isRead),
/* harmony export */   X8: () => (/* binding */ catalogSchema),
/* harmony export */   ax: () => (/* binding */ fingerprintOf),
/* harmony export */   ro: () => (/* binding */ SIGHTS),
/* harmony export */   uo: () => (/* binding */ blobsIn),
/* harmony export */   vX: () => (/* binding */ VARIES)
/* harmony export */ });
/* unused harmony export inputsOf */
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77934);
/* harmony import */ var _blob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53400);
/* harmony import */ var _esi_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8624);



const VARIES = ["none", "segment", "user"];
/** What a fragment may see beside the site's data. Each that it does see is part of its cache key. */
const SIGHTS = ["page", "params", "segment", "variant", "user", "profile"];
const SIGHTS_UNDER = {
    none: ["page", "params"],
    segment: ["page", "params", "segment", "variant"],
    user: SIGHTS,
};
/** Times are in seconds. */
const sourceSchema = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    /** Scheme, host and port, which no value can change. */
    origin: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    /** The path and query, as a Liquid template. */
    path: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    timeout: valibot__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    staleWhileRevalidate: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()),
    staleIfError: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()),
});
const definitionSchema = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    /** The Liquid body. With none, it is built in, or it is its source's HTML. */
    template: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(_blob_js__WEBPACK_IMPORTED_MODULE_0__/* .blobSchema */ .$V),
    source: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(sourceSchema),
    /** In seconds. */
    ttl: valibot__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    /** The other lifetimes that includes give it. A browser that fills a placeholder may ask for these alone. */
    ttls: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig())),
    vary: valibot__WEBPACK_IMPORTED_MODULE_1__/* .picklist */ .KIO(VARIES),
    priority: valibot__WEBPACK_IMPORTED_MODULE_1__/* .picklist */ .KIO(_esi_js__WEBPACK_IMPORTED_MODULE_2__/* .PRIORITIES */ .BE),
    tags: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    fallback: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    sees: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .picklist */ .KIO(SIGHTS)),
    /** The inputs that it reads: each name, and all that lie under it as under a folder. */
    reads: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
});
/** What some parts come to, through all their includes. */
const traitsSchema = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    /** The result can differ between two requests for one release. */
    isDynamic: valibot__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(),
    /** It can differ between two readers of one URL. */
    isPersonal: valibot__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(),
    /** The shortest lifetime among its fragments, in seconds. */
    ttl: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()),
    sources: _blob_js__WEBPACK_IMPORTED_MODULE_0__/* .countSchema */ .vK,
    files: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    fragments: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
});
const catalogSchema = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    definitions: valibot__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), definitionSchema),
    /** JSON, by name: `data/PATH` for a data file, `config/KEY`, `collection/NAME` or `built-in/NAME`. */
    inputs: valibot__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), _blob_js__WEBPACK_IMPORTED_MODULE_0__/* .blobSchema */ .$V),
    /** The text of the smallest templates and inputs, by hash, which saves a cold page a read for each. */
    copies: valibot__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    /** Of the included files that have ESI themselves. Kept here, so that editing one rewrites no page's entry. */
    traits: valibot__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), traitsSchema),
});
const EMPTY_CATALOG = { definitions: {}, inputs: {}, copies: {}, traits: {} };
function isRead({ reads }, input) {
    return reads.some((name) => `${input}/`.startsWith(`${name}/`));
}
function inputsOf(catalog, definition) {
    return Object.entries(catalog.inputs).filter(([name]) => isRead(definition, name));
}
/** Changes when the fragment, or anything of the release that it reads, does; and only then. */
function fingerprintOf(catalog, definition) {
    return JSON.stringify([
        { ...definition, template: definition.template?.hash, ttls: undefined },
        inputsOf(catalog, definition).map(([name, { hash }]) => [name, hash]),
    ]);
}
function blobsIn(catalog) {
    const templates = Object.entries(catalog?.definitions ?? {}).flatMap(([name, { template }]) => template ? [[`fragment/${name}`, template]] : []);
    return [...templates, ...Object.entries(catalog?.inputs ?? {})];
}


/***/ }),

/***/ 81993:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Am: () => (/* binding */ findVersion),
/* harmony export */   Bd: () => (/* binding */ visibleMounts),
/* harmony export */   Ex: () => (/* binding */ isTarget),
/* harmony export */   U8: () => (/* binding */ defaultVersion),
/* harmony export */   bS: () => (/* binding */ versionsIn),
/* harmony export */   bx: () => (/* binding */ baseOf),
/* harmony export */   vc: () => (/* binding */ findMount)
/* harmony export */ });
/* unused harmony export tenureOf */
/* harmony import */ var _version_order_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74810);

function isTarget(mount, { version, preview }) {
    return mount.version === version && mount.preview === preview;
}
function findMount(root, target) {
    return root?.mounts.find((mount) => isTarget(mount, target));
}
/** What one origin serves: production, with a preview's own mounts in place of their counterparts. */
function visibleMounts(root, preview) {
    const own = root?.mounts.filter((mount) => mount.preview !== undefined && mount.preview === preview) ?? [];
    const production = root?.mounts.filter((mount) => mount.preview === undefined) ?? [];
    const replaced = production.map((mount) => {
        const releases = own.find(({ version }) => version === mount.version)?.releases;
        return releases ? { ...mount, releases } : mount;
    });
    return [
        ...replaced,
        ...own.filter(({ version }) => !production.some((mount) => mount.version === version)),
    ];
}
/** The newest first. */
function versionsIn(mounts) {
    return mounts
        .filter((mount) => mount.version !== undefined)
        .sort((a, b) => (0,_version_order_js__WEBPACK_IMPORTED_MODULE_0__/* .newestFirst */ .l)(a.version, b.version));
}
/** By its own name or an alias. */
function findVersion(versions, name) {
    return name === undefined
        ? undefined
        : versions.find(({ version, aliases }) => version === name || aliases?.includes(name));
}
/** The one that the root names; else `latest` or `stable`; else the newest that is fit to be. */
function defaultVersion(versions, named) {
    const shown = versions.filter(({ hidden }) => !hidden);
    return ([named, "latest", "stable"].map((name) => findVersion(versions, name)).find(Boolean) ??
        shown.find(({ version, deprecated }) => (0,_version_order_js__WEBPACK_IMPORTED_MODULE_0__/* .isReleased */ .O)(version) && !deprecated) ??
        shown[0] ??
        versions[0]);
}
/** The `base-path` that a version lies under. */
function baseOf({ version, releases }) {
    const { path } = releases[0];
    return version === undefined ? path : path.slice(0, -`${version}/`.length);
}
/** Names one spell of one release as the live one. A rollback to it begins another. */
function tenureOf({ releases, liveAt = 0 }) {
    return `${releases[0].id} ${liveAt}`;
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

/***/ 2891:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ readersSchema),
/* harmony export */   W: () => (/* binding */ DEVICES)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77934);

// How a site tells its readers apart.
const DEVICES = ["mobile", "tablet", "desktop"];
/** A field matches if it, or one of its items, is one of the values. */
const fieldsSchema = valibot__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()));
/** Holds if all that it names do. */
const conditionSchema = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    signedIn: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY()),
    claims: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(fieldsSchema),
    profile: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(fieldsSchema),
    country: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP())),
    language: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP())),
    device: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP())),
    visits: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ min: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()), max: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()) })),
});
const readersSchema = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    sessionCookie: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    jwks: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    issuer: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    audience: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    /** Without it, no cookie is set. */
    visitorCookie: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()),
    /** The first segment with a condition that holds is the reader's. */
    segments: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .tuple */ .PVZ([valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(conditionSchema)]))),
    /** Each experiment's variants, with their weights. */
    experiments: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .tuple */ .PVZ([valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()])))),
});


/***/ }),

/***/ 84712:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GP: () => (/* binding */ documentsRange),
/* harmony export */   ay: () => (/* binding */ searchIndexSchema)
/* harmony export */ });
/* unused harmony exports blockRange, blockPostingsRange */
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77934);
/* harmony import */ var _blob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53400);


/**
 * A shard is one immutable blob, read by byte range.
 *
 *   ┌────────────┬─────────────────────┬────────────────┬────────────┬─────────────┐
 *   │ documents  │ dictionary          │ postings       │ keywords   │ text        │
 *   │            │ gzip blocks, sorted │ in term order  │            │ gzip chunks │
 *   └────────────┴─────────────────────┴────────────────┴────────────┴─────────────┘
 *    documents.ts  dictionary.ts         postings.ts      keywords.ts  text.ts
 *
 * Its block index is kept in the release, so that a query's first reads need no read before them.
 */
const shardSchema = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    blob: _blob_js__WEBPACK_IMPORTED_MODULE_0__/* .blobSchema */ .$V,
    documents: _blob_js__WEBPACK_IMPORTED_MODULE_0__/* .countSchema */ .vK,
    /** Documents whose page has since changed or gone. */
    superseded: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(_blob_js__WEBPACK_IMPORTED_MODULE_0__/* .countSchema */ .vK),
    /** What the shard holds, so that a filtered query can skip it. */
    types: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    languages: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    /** For each dictionary block: its first term, where in the shard it starts, and where its postings do. */
    blocks: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PVZ([valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), _blob_js__WEBPACK_IMPORTED_MODULE_0__/* .countSchema */ .vK, _blob_js__WEBPACK_IMPORTED_MODULE_0__/* .countSchema */ .vK])),
    postingsStart: _blob_js__WEBPACK_IMPORTED_MODULE_0__/* .countSchema */ .vK,
    keywordsStart: _blob_js__WEBPACK_IMPORTED_MODULE_0__/* .countSchema */ .vK,
    textStart: _blob_js__WEBPACK_IMPORTED_MODULE_0__/* .countSchema */ .vK,
});
const searchIndexSchema = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ shards: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(shardSchema) });
function documentsRange(shard) {
    return { offset: 0, length: shard.blocks[0]?.[1] ?? shard.postingsStart };
}
function blockRange(shard, block) {
    const offset = shard.blocks[block]?.[1] ?? shard.postingsStart;
    return { offset, length: (shard.blocks[block + 1]?.[1] ?? shard.postingsStart) - offset };
}
function blockPostingsRange(shard, block) {
    const offset = shard.postingsStart + (shard.blocks[block]?.[2] ?? 0);
    const next = shard.blocks[block + 1]?.[2];
    return {
        offset,
        length: (next === undefined ? shard.keywordsStart : shard.postingsStart + next) - offset,
    };
}


/***/ }),

/***/ 74810:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ isReleased),
/* harmony export */   l: () => (/* binding */ newestFirst)
/* harmony export */ });
const NUMBERED = /^(?:.*[_-])??v?\d/i;
const PRERELEASE = /[.-]?(?:alpha|beta|rc|pre|dev|next|a(?=\d)|b(?=\d)).*$/i;
function isNumbered(name) {
    return NUMBERED.test(name);
}
/** Numbered, and no pre-release. */
function isReleased(name) {
    return isNumbered(name) && !PRERELEASE.test(name.replace(/^\D*/, ""));
}
/** Pads numbers so that text order is version order: 1.9, 1.10-rc1, 1.10, 1.10.1, 1.x. */
function sortKey(name) {
    const version = isNumbered(name) ? name.replace(/^\D*/, "") : name;
    const prerelease = isNumbered(name) ? (PRERELEASE.exec(version)?.[0] ?? "") : "";
    const release = version.slice(0, version.length - prerelease.length);
    const key = [
        isNumbered(name) ? "a" : "b",
        release,
        prerelease ? `a${prerelease}` : "b",
        name,
    ].join(" ");
    return key.replace(/\d+/g, (digits) => digits.padStart(12, "0"));
}
/** As mike orders them: names such as `dev` first, then numbers from the highest down. */
function newestFirst(a, b) {
    const [first, second] = [sortKey(a), sortKey(b)];
    return Number(first < second) - Number(first > second);
}


/***/ }),

/***/ 14458:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   kW: () => (/* binding */ ownWorkerSetup),
/* harmony export */   n$: () => (/* binding */ previewRouteOf),
/* harmony export */   o7: () => (/* binding */ nothingToSetUp)
/* harmony export */ });
/* harmony import */ var _format_preview_hosts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85881);

function nothingToSetUp(address) {
    return {
        address,
        isAttached: true,
        beforeSwap: () => Promise.resolve(),
        afterSwap: () => Promise.resolve(),
    };
}
/** Later runs remember it; `workers.dev` goes back. */
function previewRouteOf(given, root) {
    return given === "workers.dev" ? undefined : (given ?? root?.previewRoute);
}
/** With a Worker that the user deploys, a preview's address is known only from its route. */
function ownWorkerSetup(root, { options, target }) {
    const route = previewRouteOf(options.previewRoute, root);
    const origin = route && target.preview && `https://${(0,_format_preview_hosts_js__WEBPACK_IMPORTED_MODULE_0__/* .previewHost */ .pE)(route.replace(/\/.*/, ""), target.preview)}`;
    return { ...nothingToSetUp(), preview: origin ? { origin, route } : undefined };
}


/***/ }),

/***/ 85815:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ r2Endpoint)
/* harmony export */ });
function r2Endpoint(account, jurisdiction) {
    const host = jurisdiction === "default" ? account : `${account}.${jurisdiction}`;
    return `https://${host}.r2.cloudflarestorage.com`;
}


/***/ }),

/***/ 99606:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  nZ: () => (/* binding */ BlobReader),
  LR: () => (/* binding */ DamagedStore),
  Ak: () => (/* binding */ unlessDamaged)
});

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/base/batches.ts
var batches = __webpack_require__(2877);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/format/blob.ts
var blob = __webpack_require__(53400);
// EXTERNAL MODULE: ./src/format/ranges.ts
var ranges = __webpack_require__(2749);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(77934);
// EXTERNAL MODULE: ./src/format/fast-lane.ts
var fast_lane = __webpack_require__(27412);
// EXTERNAL MODULE: ./src/format/fragments.ts
var fragments = __webpack_require__(90514);
// EXTERNAL MODULE: ./src/format/readers.ts
var readers = __webpack_require__(2891);
// EXTERNAL MODULE: ./src/format/search/shard.ts
var shard = __webpack_require__(84712);
// EXTERNAL MODULE: ./src/format/stored.ts
var stored = __webpack_require__(65444);
;// CONCATENATED MODULE: ./src/format/release.ts







const releaseSchema = dist/* object */.Ikc({
    format: dist/* literal */.euz(stored/* FORMAT */.uB),
    id: dist/* string */.YjP(),
    /** Every pack that the release needs, but for the one that holds the release itself. */
    packs: dist/* array */.YOg(dist/* string */.YjP()),
    files: blob/* countSchema */.vK,
    /** Nodes of the manifest; `nodeIndex` says which one holds a path. */
    manifest: dist/* pipe */.FsL(dist/* array */.YOg(blob/* blobSchema */.$V), dist/* minLength */.BpQ(1)),
    /** Covers all that decides a page's facts apart from its bytes. If it differs, all are read again. */
    reading: dist/* string */.YjP(),
    /** The site's `_redirects` and `_headers`, as `Rules`. */
    rules: dist/* optional */.lqM(blob/* blobSchema */.$V),
    search: dist/* optional */.lqM(shard/* searchIndexSchema */.ay),
    catalog: dist/* optional */.lqM(fragments/* catalogSchema */.X8),
    readers: dist/* optional */.lqM(readers/* readersSchema */.D),
    fastLane: dist/* optional */.lqM(fast_lane/* fastLaneSchema */.S),
    settings: dist/* object */.Ikc({
        live: dist/* optional */.lqM(dist/* boolean */.zMY()),
        /** These two are kept for `verify`, which must read a site as the deploy did. */
        exclude: dist/* optional */.lqM(dist/* array */.YOg(dist/* string */.YjP())),
        selectors: dist/* optional */.lqM(dist/* object */.Ikc({ include: dist/* optional */.lqM(dist/* string */.YjP()), exclude: dist/* optional */.lqM(dist/* string */.YjP()) })),
        ui: dist/* optional */.lqM(dist/* boolean */.zMY()),
        fallback: dist/* optional */.lqM(dist/* boolean */.zMY()),
        synonyms: dist/* optional */.lqM(dist/* array */.YOg(dist/* array */.YOg(dist/* string */.YjP()))),
    }),
});
function parseRelease(text) {
    return (0,stored/* parseStored */.Tw)("release", releaseSchema, text);
}

// EXTERNAL MODULE: ./src/release/encoding.ts
var encoding = __webpack_require__(4536);
;// CONCATENATED MODULE: ./src/release/blob-reader.ts







const PARALLEL_READS = 16;
/** Reading this much more takes less time than another request. */
const FREE_GAP = 256 * 1024;
/** A pack is gone, or its bytes are not what was stored. */
class DamagedStore extends errors/* Failure */.HR {
    constructor(pack) {
        super(`The pack ${(0,blob/* packKey */.l7)(pack)} is missing or damaged. Deploy with the full option to store the site afresh.`);
    }
}
/** For `catch`, where a damaged store is an answer and any other failure is not. */
function unlessDamaged(error) {
    if (!(error instanceof DamagedStore)) {
        throw error;
    }
    return undefined;
}
/** Reads blobs and checks them against their hashes. */
class BlobReader {
    bucket;
    cache;
    limit = (0,p_limit/* default */.A)(PARALLEL_READS);
    constructor(bucket, cache) {
        this.bucket = bucket;
        this.cache = cache;
    }
    async release(blob) {
        return parseRelease((await this.read(blob)).toString());
    }
    async read(blob) {
        const [content = Buffer.alloc(0)] = await this.readAll([blob]);
        return content;
    }
    /** Blobs that lie near each other share a request. */
    async readAll(blobs) {
        const contents = new Map();
        const missing = blobs.filter((blob) => {
            const cached = blob.length === 0 ? new Uint8Array() : this.cache?.get(cacheKey(blob));
            return !(cached && contents.set(blob.hash, decode(blob, cached)));
        });
        const reads = [...(0,batches/* groupBy */.$z)(missing, (blob) => blob.pack)].flatMap(([pack, inPack]) => (0,ranges/* coalesce */.Yc)(inPack, { freeGap: FREE_GAP }).map(async (range) => {
            const bytes = await this.fetch(pack, range);
            for (const blob of inPack.filter((candidate) => (0,ranges/* contains */.gR)(range, candidate))) {
                const start = blob.offset - range.offset;
                const stored = bytes.subarray(start, start + blob.length);
                contents.set(blob.hash, decode(blob, stored));
                this.cache?.set(cacheKey(blob), stored);
            }
        }));
        await Promise.all(reads);
        return blobs.map((blob) => contents.get(blob.hash) ?? Buffer.alloc(0));
    }
    /** Part of a blob that is stored as it is. The hash cannot check a part. */
    range(blob, { offset, length }) {
        return this.fetch(blob.pack, { offset: blob.offset + offset, length });
    }
    /** Keeps a blob that was just written, and that the next run will read. */
    remember(blob) {
        this.cache?.set(cacheKey(blob), blob.bytes);
    }
    async fetch(pack, range) {
        const object = await this.limit(() => this.bucket.get((0,blob/* packKey */.l7)(pack), range));
        if (object?.bytes.length !== range.length) {
            throw new DamagedStore(pack);
        }
        return object.bytes;
    }
}
function cacheKey({ hash, encoding }) {
    return `${hash} ${encoding}`;
}
function decode(blob, stored) {
    const content = (0,encoding/* decodeBlob */.MR)(blob, stored);
    if (!content) {
        throw new DamagedStore(blob.pack);
    }
    return content;
}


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


/***/ })

};
