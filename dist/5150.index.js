export const id = 5150;
export const ids = [5150];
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

/***/ 77435:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LH: () => (/* binding */ withRetries),
/* harmony export */   Vs: () => (/* binding */ retryAfterMs),
/* harmony export */   WG: () => (/* binding */ isPassing),
/* harmony export */   jo: () => (/* binding */ backoffMs)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

const ATTEMPTS = 6;
const FIRST_DELAY_MS = 250;
const MAX_DELAY_MS = 8_000;
/** Cloudflare blocks a token that passed its rate limit for five minutes. */
const MAX_RETRY_AFTER_MS = 310_000;
function isPassing({ status }) {
    return (status === undefined || status === 408 || status === 429 || (status >= 500 && status !== 501));
}
/** Exponential, with jitter so that runs that collided do not collide again. */
function backoffMs(attempt) {
    return Math.min(FIRST_DELAY_MS * 2 ** (attempt - 1), MAX_DELAY_MS) * (0.5 + Math.random());
}
function retryAfterMs(header) {
    const text = header?.trim() ?? "";
    const milliseconds = /^[\d.]+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now();
    return milliseconds > 0 ? milliseconds : 0;
}
/** Runs the request again for as long as it may yet succeed. */
async function withRetries(request, policy) {
    const { attempts = ATTEMPTS, maxWaitMs = MAX_RETRY_AFTER_MS } = policy;
    for (let attempt = 1;; attempt++) {
        try {
            return await request();
        }
        catch (error) {
            const setback = policy.inspect(error);
            const asked = retryAfterMs(setback?.retryAfter);
            if (!setback || !isPassing(setback) || attempt >= attempts || asked > maxWaitMs) {
                throw error;
            }
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.max(asked, backoffMs(attempt)));
        }
    }
}


/***/ }),

/***/ 15193:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ routeHost)
/* harmony export */ });
/** The host that a route covers or, if it has a wildcard, the one that its hosts lie under. */
function routeHost(route) {
    return route.replace(/^\*(?:(?:-[^.]*)?\.)?|\/.*$/g, "");
}


/***/ }),

/***/ 50300:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  An: () => (/* binding */ edgeUrlOf),
  yv: () => (/* binding */ originOf),
  Ek: () => (/* binding */ refuseOtherSite),
  oT: () => (/* binding */ requireRoot),
  rs: () => (/* binding */ urlOf),
  fQ: () => (/* binding */ withSession)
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
        const { cloudflareHost } = await Promise.all(/* import() */[__webpack_require__.e(4495), __webpack_require__.e(965)]).then(__webpack_require__.bind(__webpack_require__, 50965));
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

/***/ 85881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LQ: () => (/* binding */ LOCAL_PREVIEW_HOSTS),
/* harmony export */   Wx: () => (/* binding */ PREVIEWS_BINDING),
/* harmony export */   pE: () => (/* binding */ previewHost),
/* harmony export */   rn: () => (/* binding */ MAX_LABEL_LENGTH),
/* harmony export */   sU: () => (/* binding */ pullPreview)
/* harmony export */ });
/* unused harmony export previewAt */
/**
 * A text binding that makes a Worker serve previews, and nothing else. It holds their hosts, with
 * `*` for the preview's name; several are separated by spaces.
 */
const PREVIEWS_BINDING = "PREVIEW_HOSTS";
/** The embedded edge's. Cloudflare routes by host, so no request to it can have such a one. */
const LOCAL_PREVIEW_HOSTS = "*.localhost";
function previewHost(pattern, preview) {
    return pattern.replace("*", preview);
}
function previewAt(patterns, host) {
    const ending = patterns
        .split(" ")
        .map((pattern) => pattern.slice(1))
        .find((suffix) => host.endsWith(suffix));
    return ending === undefined ? undefined : host.slice(0, -ending.length);
}
/** Of one label of a host's name. */
const MAX_LABEL_LENGTH = 63;
function pullPreview(number) {
    return `pr-${number}`;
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

/***/ 40775:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kx: () => (/* binding */ emptyRoot),
/* harmony export */   UJ: () => (/* binding */ REMEMBERED_WRITES),
/* harmony export */   XA: () => (/* binding */ retainedReleases),
/* harmony export */   qo: () => (/* binding */ parseRoot),
/* harmony export */   zp: () => (/* binding */ PURGEABLE_AGE_MS)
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
/** How long the Cache API keeps the root where a zone purge can evict it. */
const PURGEABLE_AGE_MS = 30_000;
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

/***/ 35322:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GT: () => (/* binding */ namesFor),
/* harmony export */   tC: () => (/* binding */ mountFor),
/* harmony export */   us: () => (/* binding */ refuseUncovered)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40697);
/* harmony import */ var _format_preview_hosts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85881);
/* harmony import */ var _format_urls_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25953);





const MIN_BUCKET_LENGTH = 3;
/** `My_Site.github.io` becomes `my-site-github-io`. */
function asLabel(text) {
    return text
        .normalize("NFKD")
        .replace(/\p{M}/gu, "")
        .toLowerCase()
        .replace(/[^a-z0-9]+/g, "-")
        .slice(0, _format_preview_hosts_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_LABEL_LENGTH */ .rn)
        .replace(/^-|-$/g, "");
}
function namesFor(options, repository) {
    const derived = repository?.split("/").at(-1) ?? options.bucket ?? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(options.source));
    const site = options.name ?? (asLabel(derived) || (options.local ? "site" : ""));
    const bucket = options.bucket ?? site;
    if (site === "") {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(derived)} does not make a Worker's name. Set name, in letters, digits and hyphens.`);
    }
    if (bucket.length < MIN_BUCKET_LENGTH && !options.local) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`A bucket cannot be named "${bucket}". Set bucket to a name of ${MIN_BUCKET_LENGTH} or more characters.`);
    }
    return { site, bucket };
}
function folderOf(route) {
    return (0,_format_urls_js__WEBPACK_IMPORTED_MODULE_4__/* .decodePath */ .q0)(route?.replace(/^[^/]*|\*$/g, "") ?? "/")?.replace(/\/?$/, "/") ?? "/";
}
/** `base-path`, else the folder that the route covers; and then the version. */
function mountFor({ basePath, route, version, }) {
    const mount = basePath ?? folderOf(route);
    refuseUncovered(mount, route);
    return version === undefined ? mount : `${mount}${version}/`;
}
/** Readers could not reach a site that is mounted outside its route. */
function refuseUncovered(mount, route) {
    if (route !== undefined && !mount.startsWith(folderOf(route))) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`The site's route is ${route}, which does not cover base-path ${mount}. ` +
            `Set base-path to ${folderOf(route)}, or set route or domain to where the site should be.`);
    }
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


/***/ }),

/***/ 73493:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BA: () => (/* binding */ unlessSame),
/* harmony export */   XD: () => (/* binding */ readRoot),
/* harmony export */   YC: () => (/* binding */ plannedSwap),
/* harmony export */   sY: () => (/* binding */ swapRoot),
/* harmony export */   wg: () => (/* binding */ findRoot)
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
