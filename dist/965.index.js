export const id = 965;
export const ids = [965];
export const modules = {

/***/ 65949:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ PROGRAM_VERSION)
/* harmony export */ });
/* harmony import */ var _package_json__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8330);

const PROGRAM_VERSION = _package_json__WEBPACK_IMPORTED_MODULE_0__/* .version */ .rE;


/***/ }),

/***/ 80248:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ identify),
/* harmony export */   v: () => (/* binding */ createBucket)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77934);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42857);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40697);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19251);





const tokenSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), status: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() });
const SET_ACCOUNT = "Set account-id (CLOUDFLARE_ACCOUNT_ID); the dashboard shows it under Workers & Pages.";
const NOT_A_TOKEN = "Cloudflare does not accept the API token. Check that api-token (CLOUDFLARE_API_TOKEN) holds the " +
    "value of an API token, not its id or a global API key.";
function isRefusal(error) {
    return error instanceof _api_js__WEBPACK_IMPORTED_MODULE_1__/* .ApiFailure */ .F9 && [400, 401, 403].includes(error.status ?? 0);
}
/** Gives nothing if the token is not known there. */
async function verify(api, owner) {
    const call = {
        path: `${owner}/tokens/verify`,
        result: tokenSchema,
        doing: "verify the token",
        permission: "",
    };
    const token = await api.call(call).catch((error) => {
        if (isRefusal(error)) {
            return undefined;
        }
        throw error;
    });
    if (token && token.status !== "active") {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`The API token is ${token.status}. Renew it in the Cloudflare dashboard, or make another.`);
    }
    return token?.id;
}
async function onlyAccount(api, isVerified) {
    const result = valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ id: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), name: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }));
    const accounts = await api
        .call({
        path: "/accounts",
        result,
        doing: "list its accounts",
        permission: "Account Settings: Read",
    })
        .catch((error) => {
        if (!isRefusal(error)) {
            throw error;
        }
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(isVerified
            ? `${error.message} Or: ${SET_ACCOUNT}`
            : `${NOT_A_TOKEN} If it does: ${SET_ACCOUNT}`);
    });
    const [account] = accounts;
    if (!account || accounts.length > 1) {
        const seen = account
            ? `several accounts: ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .someOf */ .yU)(accounts.map(({ id, name }) => `${name} (${id})`))}`
            : "no account";
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`The token sees ${seen}. ${SET_ACCOUNT}`);
    }
    return account.id;
}
/** The token's account, and the S3 credentials that R2 derives from it. It may be a user's or an account's. */
async function identify(api, token, accountId) {
    const userTokenId = await verify(api, "/user");
    const id = accountId ?? (await onlyAccount(api, userTokenId !== undefined));
    const accessKeyId = userTokenId ?? (await verify(api, `/accounts/${id}`));
    if (accessKeyId === undefined) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(NOT_A_TOKEN);
    }
    return { account: { api, id }, accessKeyId, secretAccessKey: (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .s)(token) };
}
async function createBucket({ api, id }, name, jurisdiction, locationHint) {
    await api
        .call({
        method: "post",
        path: `/accounts/${id}/r2/buckets`,
        headers: jurisdiction === "default" ? undefined : { "cf-r2-jurisdiction": jurisdiction },
        body: { name, locationHint },
        result: valibot__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5J(),
        doing: `create bucket "${name}"`,
        permission: "Workers R2 Storage: Edit",
    })
        .catch((0,_api_js__WEBPACK_IMPORTED_MODULE_1__/* .expecting */ .Kk)(_api_js__WEBPACK_IMPORTED_MODULE_1__/* .Code */ .Cy.bucketExists, _api_js__WEBPACK_IMPORTED_MODULE_1__/* .Code */ .Cy.bucketExistsS3));
}


/***/ }),

/***/ 19251:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cy: () => (/* binding */ Code),
/* harmony export */   F9: () => (/* binding */ ApiFailure),
/* harmony export */   IQ: () => (/* binding */ CloudflareApi),
/* harmony export */   Kk: () => (/* binding */ expecting),
/* harmony export */   up: () => (/* binding */ hasCode)
/* harmony export */ });
/* harmony import */ var cloudflare__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74495);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77934);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_retry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77435);




/** Cloudflare's error codes. */
const Code = {
    invalidToken: 1000,
    notAuthorised: 10000,
    bucketExists: 10004,
    noBucket: 10006,
    notFound: 10007,
    titleTaken: 10014,
    r2NotEnabled: 10042,
    bucketExistsS3: 10073,
    analyticsNotEnabled: 10089,
    noWorker: 10090,
    hostHasRecords: 100117,
};
class ApiFailure extends _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR {
    codes;
    status;
    constructor(message, codes, status) {
        super(message);
        this.codes = codes;
        this.status = status;
    }
}
function hasCode(error, ...codes) {
    return error instanceof ApiFailure && error.codes.some((code) => codes.includes(code));
}
/** For `catch`: these codes are answers, not failures. */
function expecting(...codes) {
    return (error) => {
        if (!hasCode(error, ...codes)) {
            throw error;
        }
        return undefined;
    };
}
const TOKENS_PAGE = "https://dash.cloudflare.com/profile/api-tokens";
const errorsSchema = valibot__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    errors: valibot__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ code: valibot__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig(), message: valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP() })),
});
/**
 * Cloudflare's REST API. It uses the SDK's transport rather than its typed methods, whose script
 * upload sends a broken body, and checks each reply against what the caller needs of it.
 */
class CloudflareApi {
    client;
    constructor(token, baseURL) {
        // The SDK would also retry a 409, and at its debug level it would log request bodies.
        const quiet = { maxRetries: 0, logLevel: "off", apiKey: null, apiEmail: null };
        this.client = new cloudflare__WEBPACK_IMPORTED_MODULE_0__/* .BaseCloudflare */ .bW({ apiToken: token, baseURL, ...quiet });
    }
    async call(call) {
        const { method = "get", path, query, headers, body } = call;
        // Given a `body` key at all, the SDK labels even a GET as JSON.
        const request = body === undefined ? { query, headers } : { query, headers, body };
        let reply;
        try {
            const send = () => this.client[method](path, request);
            reply = await (0,_base_retry_js__WEBPACK_IMPORTED_MODULE_1__/* .withRetries */ .LH)(send, { inspect, ...call.retries });
        }
        catch (error) {
            throw explain(call, error);
        }
        const parsed = valibot__WEBPACK_IMPORTED_MODULE_3__/* .safeParse */ .xLC(valibot__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ success: valibot__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .euz(true), result: call.result }), call.isBare ? { success: true, result: reply } : reply);
        if (!parsed.success) {
            throw new ApiFailure(`Could not ${call.doing}: ${detailsOf(reply) || "the answer was not understood"}. Run again later.`, codesOf(reply), 200);
        }
        return parsed.output.result;
    }
}
function inspect(error) {
    if (!isApiError(error)) {
        return {};
    }
    return { status: error.status, retryAfter: error.headers?.get("retry-after") ?? undefined };
}
function isApiError(error) {
    return error instanceof cloudflare__WEBPACK_IMPORTED_MODULE_0__/* .APIError */ .LG;
}
function codesOf(body) {
    return valibot__WEBPACK_IMPORTED_MODULE_3__.is(errorsSchema, body) ? body.errors.map(({ code }) => code) : [];
}
function detailsOf(body) {
    return valibot__WEBPACK_IMPORTED_MODULE_3__.is(errorsSchema, body)
        ? body.errors.map(({ code, message }) => `${message} [${code}]`).join("; ")
        : "";
}
function explain({ doing, permission }, error) {
    const { status, headers, error: body } = isApiError(error) ? error : {};
    const codes = codesOf(body);
    const fail = (message) => new ApiFailure(message, codes, status);
    if (codes.includes(Code.r2NotEnabled)) {
        return fail(`Could not ${doing}: R2 is not enabled. Enable it once in the Cloudflare dashboard, under R2; it has a free tier.`);
    }
    if (status === 401 || status === 403 || codes.includes(Code.notAuthorised)) {
        return fail(`The token cannot ${doing}. Give it the permission ${permission}, at ${TOKENS_PAGE}. Cloudflare said: ${detailsOf(body) || status}.`);
    }
    if (status === undefined) {
        return fail(`Could not ${doing}: Cloudflare did not answer (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}). Run again later.`);
    }
    const ray = headers?.get("cf-ray");
    const remedy = status === 429 || status >= 500 ? " Run again later." : "";
    return fail(`Could not ${doing}: ${detailsOf(body) || `HTTP ${status}`}${ray ? ` (request ${ray})` : ""}.${remedy}`);
}


/***/ }),

/***/ 87339:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GQ: () => (/* binding */ NUMBER_FIELDS),
/* harmony export */   gA: () => (/* binding */ datasetOf),
/* harmony export */   iX: () => (/* binding */ TEXT_FIELDS)
/* harmony export */ });
// A data point of Analytics Engine. The Worker writes the values in this order, and `stats` names them so.
const TEXT_FIELDS = ["kind", "cache", "colo", "path", "query", "version"];
const NUMBER_FIELDS = ["milliseconds", "status", "results"];
function datasetOf(site) {
    return `jekyll_edge_${site.replaceAll("-", "_")}`;
}


/***/ }),

/***/ 61377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* binding */ FRONT_CACHE_BINDING),
/* harmony export */   XV: () => (/* binding */ MARKER_BINDING),
/* harmony export */   vs: () => (/* binding */ FRONT_CACHE_SECONDS)
/* harmony export */ });
/**
 * A text binding on Workers that a deploy uploaded. It tells the deploy that the Worker is its own
 * and which build it runs, and keeps apart the cache entries of sites that share a host.
 */
const MARKER_BINDING = "JEKYLL_EDGE";
/** A text binding that tells the Worker that Workers Cache stands in front of it. */
const FRONT_CACHE_BINDING = "FRONT_CACHE";
/** The longest that it keeps anything. Hits skip the Worker, so this bounds the harm of a failed purge. */
const FRONT_CACHE_SECONDS = 60;


/***/ }),

/***/ 17643:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ COMPATIBILITY_FLAGS),
/* harmony export */   w: () => (/* binding */ COMPATIBILITY_DATE)
/* harmony export */ });
/** The Workers runtime that the Worker is written and tested against. */
const COMPATIBILITY_DATE = "2026-12-01";
/** Without it, a source on the site's own zone or workers.dev subdomain cannot be another Worker. */
const COMPATIBILITY_FLAGS = ["global_fetch_strictly_public"];


/***/ }),

/***/ 50965:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cloudflareHost: () => (/* binding */ cloudflareHost)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/cloudflare/account.ts
var account = __webpack_require__(80248);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(77934);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/cloudflare/api.ts
var cloudflare_api = __webpack_require__(19251);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/base/digest.ts
var digest = __webpack_require__(42857);
// EXTERNAL MODULE: ./src/base/program.ts
var program = __webpack_require__(65949);
// EXTERNAL MODULE: ./src/format/marker.ts
var format_marker = __webpack_require__(61377);
// EXTERNAL MODULE: ./src/format/runtime.ts
var runtime = __webpack_require__(17643);
;// CONCATENATED MODULE: ./src/cloudflare/worker.ts








const SCRIPTS_PERMISSION = "Workers Scripts: Edit";
const HUB_CLASS = "Hub";
const MODULE = "worker.js";
/** Cloudflare never gives these values back, so they are kept by type and not sent again. */
const SECRET_TYPES = ["secret_text", "secret_key"];
const settingsSchema = dist/* looseObject */._H3({
    bindings: dist/* nullish */.cl6(dist/* array */.YOg(dist/* looseObject */._H3({ type: dist/* string */.YjP(), name: dist/* string */.YjP() })), []),
});
const markerSchema = dist/* pipe */.FsL(dist/* string */.YjP(), dist/* parseJson */.qFJ(), dist/* object */.Ikc({
    version: dist/* string */.YjP(),
    build: dist/* string */.YjP(),
    hasHub: dist/* optional */.lqM(dist/* boolean */.zMY()),
    seals: dist/* optional */.lqM(dist/* record */.g1P(dist/* string */.YjP(), dist/* string */.YjP())),
}));
/** What the user may have set in the dashboard, and an upload would otherwise reset. */
const KEPT_SETTINGS = ["observability", "logpush", "tail_consumers", "tags"];
function scriptPath(account, name) {
    return `/accounts/${account.id}/workers/scripts/${name}`;
}
/** Reads what is deployed, and decides what to upload. Changes nothing. */
async function planWorker(account, wanted, force) {
    const { name } = wanted;
    const settings = await account.api
        .call({
        path: `${scriptPath(account, name)}/settings`,
        result: settingsSchema,
        doing: `read Worker "${name}"`,
        permission: SCRIPTS_PERMISSION,
    })
        .catch((0,cloudflare_api/* expecting */.Kk)(cloudflare_api/* Code */.Cy.notFound, cloudflare_api/* Code */.Cy.noWorker));
    const present = settings?.bindings ?? [];
    const marker = dist/* safeParse */.xLC(markerSchema, present.find((binding) => binding.name === format_marker/* MARKER_BINDING */.XV)?.text);
    if (settings && !marker.success && !force) {
        throw new errors/* Failure */.HR(`A Worker named "${name}" exists, and jekyll-edge did not make it. Choose another name, ` +
            "set worker to false if you deploy it yourself, or use the force option to replace it.");
    }
    const [was, now] = [bucketOf(present), bucketOf(wanted.bindings)];
    if (marker.success && was !== undefined && was !== now && !force) {
        throw new errors/* Failure */.HR(`Worker "${name}" serves from bucket ${was}, and this run uses ${now ?? "none"}. Set bucket and jurisdiction ` +
            "as before, choose another name if this is another site, or use the force option to move the Worker.");
    }
    const { dropped = [], secrets = { values: {}, key: "" } } = wanted;
    const has = (name) => present.some((binding) => binding.name === name);
    const sealed = marker.success ? marker.output.seals : undefined;
    const seals = Object.entries(secrets.values).map(([name, text]) => [
        name,
        (0,external_node_crypto_.createHmac)("sha256", secrets.key).update(text).digest("base64url"),
    ]);
    const isBound = wanted.bindings.every((binding) => present.some((other) => isSameBinding(binding, other))) &&
        seals.every(([name, seal]) => has(name) && sealed?.[name] === seal) &&
        !dropped.some(has);
    const build = (0,digest/* digestOf */.o)([wanted.code, runtime/* COMPATIBILITY_DATE */.w, runtime/* COMPATIBILITY_FLAGS */.T]);
    // A class that has been declared must be declared ever after, even with no binding to it.
    const hasHub = (marker.success && marker.output.hasHub === true) ||
        wanted.bindings.some((binding) => binding.class_name === HUB_CLASS);
    const own = [
        ...wanted.bindings,
        ...Object.entries(secrets.values).map(([name, text]) => ({ type: "secret_text", name, text })),
        {
            type: "plain_text",
            name: format_marker/* MARKER_BINDING */.XV,
            text: JSON.stringify({
                name,
                bucket: bucketOf(wanted.bindings),
                version: program/* PROGRAM_VERSION */.c,
                build,
                hasHub: hasHub || undefined,
                seals: seals.length > 0 ? { ...sealed, ...Object.fromEntries(seals) } : sealed,
            }),
        },
    ];
    const isUsers = (binding) => !SECRET_TYPES.includes(binding.type) &&
        !dropped.includes(binding.name) &&
        !own.some((other) => other.name === binding.name);
    const kept = Object.entries(settings ?? {}).filter(([key, value]) => KEPT_SETTINGS.includes(key) && value !== null);
    const bindings = [
        ...own,
        ...(marker.success && wanted.keepsOthers ? present.filter(isUsers) : []),
    ];
    const hasFrontCache = bindings.some((binding) => binding.name === format_marker/* FRONT_CACHE_BINDING */.B9);
    const metadata = {
        ...Object.fromEntries(kept),
        main_module: MODULE,
        compatibility_date: runtime/* COMPATIBILITY_DATE */.w,
        compatibility_flags: runtime/* COMPATIBILITY_FLAGS */.T,
        bindings,
        ...(hasHub && { exports: { [HUB_CLASS]: { type: "durable-object", storage: "sqlite" } } }),
        // Workers Cache is on exactly when the Worker knows that it is.
        ...((hasFrontCache || has(format_marker/* FRONT_CACHE_BINDING */.B9)) && {
            cache_options: { enabled: hasFrontCache },
        }),
        keep_bindings: wanted.keepsOthers ? SECRET_TYPES : [],
    };
    const plan = {
        exists: settings !== undefined,
        isOutdated: false,
        movesBucket: false,
        build,
        metadata,
    };
    if (marker.success && isNewer(marker.output.version, program/* PROGRAM_VERSION */.c)) {
        if (!isBound) {
            throw new errors/* Failure */.HR(`Worker "${name}" needs other bindings, but it is from jekyll-edge ${marker.output.version}, ` +
                `and this is ${program/* PROGRAM_VERSION */.c}. Upgrade jekyll-edge.`);
        }
        return {
            ...plan,
            note: `Worker "${name}" is from a newer jekyll-edge (${marker.output.version}), and stays.`,
        };
    }
    if (marker.success && marker.output.build === build && isBound) {
        return { ...plan, note: `Worker "${name}" is up to date.` };
    }
    return {
        ...plan,
        isOutdated: true,
        movesBucket: plan.exists && was !== now,
        note: `Uploaded Worker "${name}".`,
    };
}
function scriptForm(code, metadata) {
    const form = new FormData();
    form.set("metadata", new Blob([JSON.stringify(metadata)], { type: "application/json" }), "metadata.json");
    form.set(MODULE, new Blob([code], { type: "application/javascript+module" }), MODULE);
    return form;
}
async function uploadWorker(account, { name, code }, metadata) {
    await account.api.call({
        method: "put",
        path: scriptPath(account, name),
        body: scriptForm(code, metadata),
        result: dist/* unknown */.L5J(),
        doing: `upload Worker "${name}"`,
        permission: SCRIPTS_PERMISSION,
    });
}
function isSameBinding(wanted, present) {
    const jurisdiction = (binding) => binding.jurisdiction ?? "default";
    return (Object.entries(wanted).every(([key, value]) => present[key] === value) &&
        jurisdiction(wanted) === jurisdiction(present));
}
function bucketOf(bindings) {
    const site = bindings.find(({ name }) => name === "SITE");
    const jurisdiction = typeof site?.jurisdiction === "string" && site.jurisdiction !== "default"
        ? ` (${site.jurisdiction})`
        : "";
    return typeof site?.bucket_name === "string" ? site.bucket_name + jurisdiction : undefined;
}
/** A release is newer than its own pre-releases. */
function isNewer(version, than) {
    const sortable = (text) => text.includes("-") ? text.replace("-", " a ") : `${text} b`;
    return sortable(version).localeCompare(sortable(than), "en", { numeric: true }) > 0;
}

// EXTERNAL MODULE: ./src/cloudflare/route-host.ts
var route_host = __webpack_require__(15193);
// EXTERNAL MODULE: ./src/base/batches.ts
var batches = __webpack_require__(2877);
;// CONCATENATED MODULE: ./src/cloudflare/zones.ts



const ITEMS_PER_PURGE = 100;
/** The site is right without the purge, so it is not worth waiting out a rate limit of minutes. */
const PURGE_RETRIES = { attempts: 3, maxWaitMs: 15_000 };
/** The id of the zone that holds a host: that of the longest name which is one. */
async function findZone({ api, id }, host) {
    const labels = host.split(".");
    for (let start = 0; start < labels.length - 1; start++) {
        const name = labels.slice(start).join(".");
        const zones = await api.call({
            path: "/zones",
            query: { name, "account.id": id },
            result: dist/* array */.YOg(dist/* object */.Ikc({ id: dist/* string */.YjP(), name: dist/* string */.YjP() })),
            doing: `look up the zone of ${host}`,
            permission: "Zone: Read",
        });
        const zone = zones.find((candidate) => candidate.name === name);
        if (zone) {
            return zone.id;
        }
    }
    throw new errors/* Failure */.HR(`The token sees no zone that holds ${host}. Add the domain to this Cloudflare account, ` +
        "and give the token the permission Zone: Read for it.");
}
async function purge(api, zone, kind, items) {
    for (const batch of (0,batches/* batches */.Xy)(items, ITEMS_PER_PURGE)) {
        await api.call({
            method: "post",
            path: `/zones/${zone}/purge_cache`,
            body: { [kind]: batch },
            result: dist/* unknown */.L5J(),
            doing: "purge the cache",
            permission: "Cache Purge: Purge",
            retries: PURGE_RETRIES,
        });
    }
}

;// CONCATENATED MODULE: ./src/cloudflare/address.ts






const WORKERS_DEV = "workers.dev";
const ROUTES_PERMISSION = "Workers Routes: Edit";
/** Reads what is attached, and decides what to attach. Changes nothing. */
async function planAddress(wanted, recorded, attachment) {
    const isNamed = wanted.domain !== undefined || wanted.route !== undefined;
    if (!isNamed && recorded && attachment.workerExists) {
        // What the owner has since turned off in the dashboard stays off: it may be behind a login now.
        return { address: recorded };
    }
    const { domain, route } = isNamed ? wanted : (recorded ?? {});
    if (route) {
        return planRoute(route, routeOrigin(route, wanted.url ?? recorded?.origin), attachment);
    }
    return domain && domain !== WORKERS_DEV
        ? planDomain(domain, attachment)
        : planWorkersDev(attachment);
}
/** `*.example.com/*` covers no host that can be told from it. */
function routeOrigin(route, url) {
    if (!route.startsWith("*.")) {
        return `https://${(0,route_host/* routeHost */.w)(route)}`;
    }
    if (!url || !new URL(url).hostname.endsWith(`.${(0,route_host/* routeHost */.w)(route)}`)) {
        throw new errors/* UsageError */.eb(`The route ${route} covers many hosts. Set url to the one that readers use.`);
    }
    return new URL(url).origin;
}
/** Such as `team.workers.dev`. */
async function workersSubdomain({ api, id }) {
    const result = dist/* object */.Ikc({ subdomain: dist/* string */.YjP() });
    const registered = await api
        .call({
        path: `/accounts/${id}/workers/subdomain`,
        result,
        doing: "read the account's workers.dev subdomain",
        permission: SCRIPTS_PERMISSION,
    })
        .catch((0,cloudflare_api/* expecting */.Kk)(cloudflare_api/* Code */.Cy.notFound));
    if (!registered) {
        throw new errors/* Failure */.HR(`The account has no workers.dev subdomain yet. Choose one at https://dash.cloudflare.com/${id}/workers/onboarding, ` +
            "or set domain (for previews, preview-route).");
    }
    return `${registered.subdomain}.${WORKERS_DEV}`;
}
async function planWorkersDev({ account, worker, workerExists }) {
    const { api } = account;
    const permission = SCRIPTS_PERMISSION;
    const path = `${scriptPath(account, worker)}/subdomain`;
    const state = dist/* object */.Ikc({ enabled: dist/* boolean */.zMY() });
    const [subdomain, current] = await Promise.all([
        workersSubdomain(account),
        workerExists
            ? api.call({ path, result: state, doing: `read Worker "${worker}"`, permission })
            : undefined,
    ]);
    const attach = async () => {
        const body = { enabled: true, previews_enabled: false };
        await api.call({
            method: "post",
            path,
            body,
            result: dist/* unknown */.L5J(),
            doing: "turn on workers.dev",
            permission,
        });
    };
    return {
        address: { origin: `https://${worker}.${subdomain}` },
        attach: current?.enabled ? undefined : attach,
    };
}
function refuseTaken(what, owner, { worker, force }) {
    if (owner !== worker && !force) {
        const state = owner ? `is served by Worker "${owner}"` : "is set to bypass Workers";
        throw new errors/* Failure */.HR(`${what} ${state}. Detach it in the dashboard, or use the force option to take it over.`);
    }
}
async function planDomain(domain, attachment) {
    const { account, worker } = attachment;
    const path = `/accounts/${account.id}/workers/domains`;
    const permission = `${SCRIPTS_PERMISSION} and, for the zone, ${ROUTES_PERMISSION}`;
    const result = dist/* array */.YOg(dist/* object */.Ikc({ hostname: dist/* string */.YjP(), service: dist/* string */.YjP() }));
    const zone = await findZone(account, domain);
    const domains = await account.api.call({
        path,
        query: { hostname: domain },
        result,
        doing: "list custom domains",
        permission,
    });
    const present = domains.find(({ hostname }) => hostname === domain);
    if (present) {
        refuseTaken(domain, present.service, attachment);
    }
    const attach = async () => {
        const body = {
            hostname: domain,
            service: worker,
            zone_id: zone,
            ...(present && { override_existing_origin: true }),
        };
        try {
            await account.api.call({
                method: "put",
                path,
                body,
                result: dist/* unknown */.L5J(),
                doing: `attach ${domain}`,
                permission,
            });
        }
        catch (error) {
            if ((0,cloudflare_api/* hasCode */.up)(error, cloudflare_api/* Code */.Cy.hostHasRecords)) {
                throw new errors/* Failure */.HR(`The site is stored, but ${domain} has DNS records of its own, which still decide what it serves. ` +
                    `Delete them and run again, or keep them (proxied) and set route to ${domain}/* in place of domain.`);
            }
            throw error;
        }
    };
    return {
        address: { origin: `https://${domain}`, domain, zone },
        attach: present?.service === worker ? undefined : attach,
    };
}
async function planRoute(route, origin, attachment) {
    const { account, worker } = attachment;
    const host = (0,route_host/* routeHost */.w)(route);
    const zone = await findZone(account, host);
    const path = `/zones/${zone}/workers/routes`;
    const result = dist/* array */.YOg(dist/* object */.Ikc({ id: dist/* string */.YjP(), pattern: dist/* string */.YjP(), script: dist/* nullish */.cl6(dist/* string */.YjP()) }));
    const list = () => account.api.call({
        path,
        result,
        doing: `list the routes of ${host}`,
        permission: ROUTES_PERMISSION,
    });
    const routes = await list();
    // `example.com/docs/*` does not match `/docs`, which readers type.
    const patterns = /\/.+\/\*$/.test(route) ? [route, route.slice(0, -"/*".length)] : [route];
    const missing = patterns
        .map((pattern) => ({ pattern, present: routes.find((other) => other.pattern === pattern) }))
        .filter(({ present }) => present?.script !== worker);
    for (const { pattern, present } of missing.filter((wanted) => wanted.present)) {
        refuseTaken(`The route ${pattern}`, present?.script, attachment);
    }
    const attach = async () => {
        for (const { pattern, present } of missing) {
            try {
                await account.api.call({
                    method: present ? "put" : "post",
                    path: present ? `${path}/${present.id}` : path,
                    body: { pattern, script: worker },
                    result: dist/* unknown */.L5J(),
                    doing: `add the route ${pattern}`,
                    permission: ROUTES_PERMISSION,
                });
            }
            catch (error) {
                // A retry after a lost reply, or another run, may have added it first.
                if (!(await list()).some((other) => other.pattern === pattern && other.script === worker)) {
                    throw error;
                }
            }
        }
    };
    return { address: { origin, route, zone }, attach: missing.length > 0 ? attach : undefined };
}

// EXTERNAL MODULE: ./src/format/preview-hosts.ts
var preview_hosts = __webpack_require__(85881);
;// CONCATENATED MODULE: ./src/cloudflare/previews.ts





/** Previews run in a Worker of their own, which has the bucket and no secret. Changes nothing. */
async function planPreview(account, wanted, root) {
    const { preview, route, force } = wanted;
    const name = `${wanted.site}-preview`;
    if (name.length > preview_hosts/* MAX_LABEL_LENGTH */.rn ||
        (!route && `${preview}-${name}`.length > preview_hosts/* MAX_LABEL_LENGTH */.rn)) {
        throw new errors/* UsageError */.eb(`"${preview}-${name}" is longer than the ${preview_hosts/* MAX_LABEL_LENGTH */.rn} characters of a DNS label. Shorten name or preview, or set preview-route.`);
    }
    const hosts = route?.replace(/\/.*/, "") ?? `*-${name}.${await workersSubdomain(account)}`;
    if (root?.address && new URL(root.address.origin).hostname.endsWith(hosts.slice(1))) {
        throw new errors/* Failure */.HR(`preview-route ${route ?? ""} would take over ${root.address.origin}. Use one such as *-preview.example.com/*.`);
    }
    const bindings = [wanted.storage, { type: "plain_text", name: preview_hosts/* PREVIEWS_BINDING */.Wx, text: hosts }];
    const script = { name, code: wanted.code, bindings, keepsOthers: false };
    const worker = await planWorker(account, script, force);
    const origin = `https://${(0,preview_hosts/* previewHost */.pE)(hosts, preview)}`;
    const routing = route
        ? await planRoute(route, origin, { account, worker: name, workerExists: worker.exists, force })
        : undefined;
    const isPinned = root?.mounts.some((mount) => mount.preview === preview && mount.origin === origin && mount.build === worker.build);
    const apply = async () => {
        const notes = [worker.note];
        if (worker.isOutdated) {
            await uploadWorker(account, script, worker.metadata);
        }
        await routing?.attach?.();
        if (!route && (!isPinned || !worker.exists)) {
            const request = {
                method: "post",
                result: dist/* unknown */.L5J(),
                permission: SCRIPTS_PERMISSION,
            };
            const path = scriptPath(account, name);
            // Those settings are the script's, and no part of a version.
            const own = Object.entries(worker.metadata).filter(([key]) => !KEPT_SETTINGS.includes(key));
            const form = scriptForm(script.code, {
                ...Object.fromEntries(own),
                annotations: { "workers/alias": preview },
            });
            await account.api.call({
                ...request,
                path: `${path}/subdomain`,
                body: { enabled: false, previews_enabled: true },
                doing: "turn on preview URLs",
            });
            await account.api.call({
                ...request,
                path: `${path}/versions`,
                body: form,
                doing: `add the alias ${preview}`,
            });
            notes.push(`Attached ${origin}.`);
        }
        return notes;
    };
    return { origin, build: worker.build, apply };
}

// EXTERNAL MODULE: ./src/r2/endpoint.ts
var r2_endpoint = __webpack_require__(85815);
;// CONCATENATED MODULE: ./src/cloudflare/kv.ts



const PERMISSION = "Workers KV Storage: Edit";
const PAGE_SIZE = 100;
const namespaceSchema = dist/* object */.Ikc({ id: dist/* string */.YjP(), title: dist/* string */.YjP() });
const namespacesOf = ({ id }) => `/accounts/${id}/storage/kv/namespaces`;
async function findNamespace(account, title) {
    for (let page = 1;; page++) {
        const namespaces = await account.api.call({
            path: namespacesOf(account),
            query: { page: String(page), per_page: String(PAGE_SIZE) },
            result: dist/* array */.YOg(namespaceSchema),
            doing: "list the KV namespaces",
            permission: PERMISSION,
        });
        const found = namespaces.find((namespace) => namespace.title === title);
        if (found || namespaces.length < PAGE_SIZE) {
            return found?.id;
        }
    }
}
/** Gives its id, also if another run, or a call whose reply was lost, has just made it. */
async function createNamespace(account, title) {
    const made = await account.api
        .call({
        method: "post",
        path: namespacesOf(account),
        body: { title },
        result: namespaceSchema,
        doing: `create KV namespace "${title}"`,
        permission: PERMISSION,
    })
        .catch((0,cloudflare_api/* expecting */.Kk)(cloudflare_api/* Code */.Cy.titleTaken));
    const id = made?.id ?? (await findNamespace(account, title));
    if (id === undefined) {
        throw new errors/* Failure */.HR(`KV namespace "${title}" exists, but is not listed yet. Run again in a minute.`);
    }
    return id;
}

// EXTERNAL MODULE: ./src/format/analytics.ts
var analytics = __webpack_require__(87339);
// EXTERNAL MODULE: ./src/format/replicas.ts
var format_replicas = __webpack_require__(23746);
;// CONCATENATED MODULE: ./src/hosting/bindings.ts





function bucketBinding(name, bucket, jurisdiction) {
    return {
        type: "r2_bucket",
        name,
        bucket_name: bucket,
        ...(jurisdiction !== "default" && { jurisdiction }),
    };
}
/** A binding goes only when an input turns it off, never because a run did not mention it. Changes nothing. */
async function planBindings(account, { site, options, replicas }, recorded) {
    const title = `${site}-jekyll-edge`;
    const kv = (id) => ({ type: "kv_namespace", name: "KV", namespace_id: id });
    const namespace = options.kv ? await findNamespace(account, title) : undefined;
    const features = [
        [options.kv && namespace !== undefined, kv(namespace ?? "")],
        [options.frontCache, { type: "plain_text", name: format_marker/* FRONT_CACHE_BINDING */.B9, text: "on" }],
        [options.live, { type: "durable_object_namespace", name: "HUB", class_name: HUB_CLASS }],
        [options.analytics, { type: "analytics_engine", name: "METRICS", dataset: (0,analytics/* datasetOf */.gA)(site) }],
        ...format_replicas/* REGIONS */.i.map((region) => {
            const replica = replicas.find((other) => other.region === region);
            const isOff = options.replicas === undefined ? undefined : false;
            return [
                replica ? true : isOff,
                bucketBinding((0,format_replicas/* replicaBinding */.U)(region), replica?.bucket ?? "", options.jurisdiction),
            ];
        }),
    ];
    const bindings = new Map(recorded.map((binding) => [binding.name, binding]));
    for (const [isOn, binding] of features) {
        if (isOn) {
            bindings.set(binding.name, binding);
        }
        else if (isOn === false) {
            bindings.delete(binding.name);
        }
    }
    const isToCreate = options.kv === true && namespace === undefined;
    return {
        bindings: [...bindings.values()],
        dropped: features.flatMap(([isOn, { name }]) => isOn === false && !(name === "KV" && isToCreate) ? [name] : []),
        create: isToCreate ? async () => [kv(await createNamespace(account, title))] : undefined,
    };
}

// EXTERNAL MODULE: ./src/hosting/features.ts
var hosting_features = __webpack_require__(43055);
// EXTERNAL MODULE: ./src/hosting/host.ts
var hosting_host = __webpack_require__(14458);
;// CONCATENATED MODULE: ./src/hosting/cloudflare-host.ts












/** Everything from one API token. */
async function cloudflareHost(token, surroundings) {
    const { options, names, reporter, env } = surroundings;
    const api = new cloudflare_api/* CloudflareApi */.IQ(token, env.CLOUDFLARE_BASE_URL);
    let identity;
    const identified = () => (identity ??= (0,account/* identify */.l)(api, token, options.accountId));
    const { s3Endpoint, accessKeyId, secretAccessKey } = options;
    const keys = accessKeyId && secretAccessKey ? { accessKeyId, secretAccessKey } : await identified();
    reporter.mask(keys.secretAccessKey);
    const endpoint = s3Endpoint ?? (0,r2_endpoint/* r2Endpoint */.M)((await identified()).account.id, options.jurisdiction);
    const { S3Bucket } = await Promise.all(/* import() */[__webpack_require__.e(3711), __webpack_require__.e(5980)]).then(__webpack_require__.bind(__webpack_require__, 65980));
    const open = (name) => new S3Bucket(name, {
        endpoint,
        accessKeyId: keys.accessKeyId,
        secretAccessKey: keys.secretAccessKey,
    });
    const needsNoCall = Boolean(s3Endpoint && accessKeyId) && !options.worker;
    return {
        bucket: open(names.bucket),
        open,
        isServing: true,
        createBucket: async (replica) => {
            const name = replica?.bucket ?? names.bucket;
            await (needsNoCall
                ? open(name).create()
                : (0,account/* createBucket */.v)((await identified()).account, name, options.jurisdiction, replica?.region));
        },
        planSetup: async (root, replicas) => {
            const { preview } = surroundings.target;
            if (options.worker) {
                const { account } = await identified();
                return preview === undefined
                    ? planWorkerSetup(account, root, replicas, surroundings)
                    : planPreviewSetup(account, root, preview, surroundings);
            }
            if (preview !== undefined) {
                return (0,hosting_host/* ownWorkerSetup */.kW)(root, surroundings);
            }
            const { domain, route } = options;
            const host = route ? (0,route_host/* routeHost */.w)(route) : domain;
            if (!host || host === WORKERS_DEV) {
                return (0,hosting_host/* nothingToSetUp */.o7)();
            }
            const zone = await findZone((await identified()).account, host);
            const origin = route ? routeOrigin(route, options.url) : `https://${host}`;
            return (0,hosting_host/* nothingToSetUp */.o7)({ origin, domain, route, zone });
        },
        purge: (zone, kind, items) => purge(api, zone, kind, items),
        close: () => Promise.resolve(),
    };
}
async function planWorkerSetup(account, root, replicas, surroundings) {
    const { options, names, program, reporter } = surroundings;
    const { force } = options;
    const site = storageBinding(surroundings);
    const recorded = (root?.bindings ?? []).filter(({ name }) => name !== site.name);
    const features = await planBindings(account, { site: names.site, options, replicas }, recorded);
    const wanted = {
        name: names.site,
        code: (0,external_node_fs_.readFileSync)(program.worker, "utf8"),
        bindings: [site, ...features.bindings],
        dropped: features.dropped,
        secrets: { values: (0,hosting_features/* workerSecrets */.sx)(options), key: options.apiToken ?? "" },
        keepsOthers: true,
    };
    let worker = await planWorker(account, wanted, force);
    const attachment = { account, worker: names.site, workerExists: worker.exists, force };
    const { address, attach } = await planAddress(options, root?.address, attachment);
    const upload = async (isDue) => {
        if (isDue) {
            await (worker.isOutdated ? uploadWorker(account, wanted, worker.metadata) : undefined);
            reporter.info(worker.note);
        }
    };
    return {
        address,
        isAttached: attach === undefined,
        bindings: wanted.bindings,
        beforeSwap: async (warn) => {
            if (features.create) {
                wanted.bindings.push(...(await features.create()));
                worker = await planWorker(account, wanted, force);
            }
            // The binding fails the whole upload, so the Worker goes without it.
            await upload(!worker.movesBucket).catch(async (error) => {
                const index = wanted.bindings.findIndex(({ name }) => name === "METRICS");
                if (!(0,cloudflare_api/* hasCode */.up)(error, cloudflare_api/* Code */.Cy.analyticsNotEnabled) || index === -1) {
                    throw error;
                }
                warn("Analytics Engine is not enabled for this account, so nothing is recorded. Enable it once in the dashboard, under Workers, and deploy again.");
                wanted.bindings.splice(index, 1);
                worker = await planWorker(account, wanted, force);
                await upload(true);
            });
        },
        afterSwap: async () => {
            await upload(worker.movesBucket);
            if (attach) {
                await attach();
                reporter.info(`Attached ${address.route ?? address.origin}.`);
            }
        },
    };
}
function storageBinding({ options, names }) {
    return bucketBinding("SITE", names.bucket, options.jurisdiction);
}
/** It never touches production's Worker or address. */
async function planPreviewSetup(account, root, preview, surroundings) {
    const { options, names, program, reporter } = surroundings;
    const route = (0,hosting_host/* previewRouteOf */.n$)(options.previewRoute, root);
    const code = (0,external_node_fs_.readFileSync)(program.worker, "utf8");
    const wanted = {
        site: names.site,
        preview,
        route,
        code,
        storage: storageBinding(surroundings),
        force: options.force,
    };
    const plan = await planPreview(account, wanted, root);
    return {
        ...(0,hosting_host/* nothingToSetUp */.o7)(),
        preview: { origin: plan.origin, build: plan.build, route },
        beforeSwap: async () => {
            reporter.info((await plan.apply()).join("\n"));
        },
    };
}


/***/ }),

/***/ 43055:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vt: () => (/* binding */ isBound),
/* harmony export */   kH: () => (/* binding */ hasFrontCache),
/* harmony export */   sx: () => (/* binding */ workerSecrets)
/* harmony export */ });
/* harmony import */ var _format_marker_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61377);

/** By the names of their bindings; only those that this run was given. */
function workerSecrets(options) {
    const secrets = {
        ADMIN_TOKEN: options.adminToken,
        SESSION_SECRET: options.sessionSecret,
        GITHUB_WEBHOOK_SECRET: options.webhookSecret,
        GITHUB_TOKEN: options.webhookToken,
    };
    return Object.fromEntries(Object.entries(secrets).flatMap(([name, text]) => (text === undefined ? [] : [[name, text]])));
}
function isBound({ bindings }, name) {
    return bindings?.some((binding) => binding.name === name) ?? false;
}
function hasFrontCache(root) {
    return isBound(root, _format_marker_js__WEBPACK_IMPORTED_MODULE_0__/* .FRONT_CACHE_BINDING */ .B9);
}


/***/ }),

/***/ 8330:
/***/ ((module) => {

module.exports = /*#__PURE__*/JSON.parse('{"rE":"1.0.0","El":{"w":"5.20261208.1"},"rh":{"rH":"24.21.0"}}');

/***/ })

};
