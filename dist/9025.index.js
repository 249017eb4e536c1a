export const id = 9025;
export const ids = [9025];
export const modules = {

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

/***/ 80248:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ls: () => (/* binding */ identify),
/* harmony export */   p_: () => (/* binding */ R2_PERMISSION),
/* harmony export */   v8: () => (/* binding */ createBucket)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77934);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42857);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40697);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19251);





const R2_PERMISSION = "Workers R2 Storage: Edit";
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
        permission: R2_PERMISSION,
    })
        .catch((0,_api_js__WEBPACK_IMPORTED_MODULE_1__/* .expecting */ .Kk)(_api_js__WEBPACK_IMPORTED_MODULE_1__/* .Code */ .Cy.bucketExists, _api_js__WEBPACK_IMPORTED_MODULE_1__/* .Code */ .Cy.bucketExistsS3));
}


/***/ }),

/***/ 19251:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bh: () => (/* binding */ NO_SUBDOMAIN),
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
    noSubdomain: 10063,
    bucketExistsS3: 10073,
    analyticsNotEnabled: 10089,
    noWorker: 10090,
    limitsNotAllowed: 100328,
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
/** Unless it is given one, the SDK asks for the API as it is on the day of each run. */
const API_VERSION = "2026-12-01";
const TOKENS_PAGE = "https://dash.cloudflare.com/profile/api-tokens";
const NO_SUBDOMAIN = "The account has no workers.dev subdomain yet, and Cloudflare may ask for one even of a site on its own domain. " +
    "Open Workers & Pages in the dashboard once, and choose one.";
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
        this.client = new cloudflare__WEBPACK_IMPORTED_MODULE_0__/* .BaseCloudflare */ .bW({
            apiToken: token,
            baseURL,
            apiVersion: API_VERSION,
            ...quiet,
        });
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
        return fail(`Could not ${doing}: R2 is not enabled. Enable it once in the Cloudflare dashboard, under R2. Its checkout asks for a payment method, and it has a free tier.`);
    }
    if (codes.includes(Code.noSubdomain)) {
        return fail(`Could not ${doing}. ${NO_SUBDOMAIN}`);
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

/***/ 59025:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  stats: () => (/* binding */ stats)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/cloudflare/account.ts
var cloudflare_account = __webpack_require__(80248);
// EXTERNAL MODULE: ./src/cloudflare/api.ts
var api = __webpack_require__(19251);
// EXTERNAL MODULE: ./src/format/analytics.ts
var analytics = __webpack_require__(87339);
// EXTERNAL MODULE: ./src/hosting/names.ts
var names = __webpack_require__(35322);
;// CONCATENATED MODULE: ./src/monitoring/advice.ts

const FREE_REQUESTS_A_DAY = 100_000;
const NEAR_LIMIT = 0.8;
const LOW_HIT_RATE = 0.9;
const SLOW_MS = 300;
/** Fewer say little. */
const MIN_REQUESTS = 100;
function adviceOn(stats, seconds) {
    const { requests, hitRate, errors, regions, emptySearches } = stats;
    const slow = regions
        .filter(({ total, p95 }) => total >= MIN_REQUESTS && p95 > SLOW_MS)
        .map(({ name }) => name);
    const daily = Math.round((requests * 86_400) / seconds);
    return [
        requests === 0 &&
            "Nothing was recorded. Deploy with analytics on; figures take a minute or so to arrive.",
        errors > 0 && `${(0,wording/* counted */.hS)(errors, "request")} failed. Run verify, and look at _edge/status.`,
        requests >= MIN_REQUESTS &&
            (hitRate ?? 1) < LOW_HIT_RATE &&
            "Many requests read R2 or a source. Raise the ttl of fragments, run warm after a deploy, or turn on kv.",
        slow.length > 0 &&
            `Readers near ${(0,wording/* someOf */.yU)(slow, 5)} wait long. A replica in their region would help.`,
        daily > FREE_REQUESTS_A_DAY * NEAR_LIMIT &&
            `At ${(0,wording/* counted */.hS)(daily, "request")} a day the site is near or past the free plan's limit. Raise cache_ttl, or move to Workers Paid.`,
        emptySearches.length > 0 &&
            `Readers find nothing for ${(0,wording/* someOf */.yU)(emptySearches.map(({ name }) => (0,wording/* quoted */.TL)(name)), 3)}. Write about that, or add synonyms.`,
    ].filter((advice) => advice !== false);
}

// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(77934);
;// CONCATENATED MODULE: ./src/monitoring/queries.ts


const TOP = 10;
const HOUR_SECONDS = 3600;
/** A stored row stands for this many that were written. */
const COUNT = "SUM(_sample_interval)";
/** Analytics Engine gives large whole numbers as text, and nothing for a quantile of no rows. */
const number = dist/* pipe */.FsL(dist/* nullish */.cl6(dist/* union */.KCZ([dist/* number */.aig(), dist/* string */.YjP()]), 0), dist/* transform */.pdi((given) => Number(given) || 0));
const counted = dist/* object */.Ikc({
    name: dist/* pipe */.FsL(dist/* union */.KCZ([dist/* string */.YjP(), dist/* number */.aig()]), dist/* transform */.pdi(String)),
    total: number,
});
const timed = dist/* object */.Ikc({ p50: number, p95: number, p99: number });
function column(field) {
    const text = analytics/* TEXT_FIELDS */.iX.findIndex((name) => name === field);
    return text === -1
        ? `double${analytics/* NUMBER_FIELDS */.GQ.findIndex((name) => name === field) + 1}`
        : `blob${text + 1}`;
}
const quantile = (share) => `quantileExactWeighted(${share})(${column("milliseconds")}, _sample_interval)`;
/** Nothing that a user typed goes into a query: the dataset is made of a DNS label, and the span is a number. */
async function readStats({ api, id }, dataset, seconds) {
    const select = (row, columns, conditions, rest = "") => {
        const where = [
            `timestamp > NOW() - INTERVAL '${Math.ceil(seconds)}' SECOND`,
            ...conditions,
        ].join(" AND ");
        return api.call({
            method: "post",
            path: `/accounts/${id}/analytics_engine/sql`,
            headers: { "content-type": "text/plain" },
            body: `SELECT ${columns} FROM ${dataset} WHERE ${where} ${rest} FORMAT JSON`,
            isBare: true,
            result: dist/* pipe */.FsL(dist/* object */.Ikc({ data: dist/* array */.YOg(row) }), dist/* transform */.pdi(({ data }) => data)),
            doing: "query Analytics Engine",
            permission: "Account Analytics: Read",
        });
    };
    const ranked = `GROUP BY name ORDER BY total DESC LIMIT ${TOP}`;
    const top = (field, ...conditions) => select(counted, `${column(field)} AS name, ${COUNT} AS total`, conditions, ranked);
    const kind = column("kind");
    const [isRead, isSearch] = [`${kind} != 'invalidation'`, `${kind} = 'search'`];
    const step = seconds > 48 * HOUR_SECONDS ? 24 * HOUR_SECONDS : HOUR_SECONDS;
    const [kinds, caches, failed, [latency], regions, pages, topSearches, emptySearches, timeline] = await Promise.all([
        top("kind"),
        top("cache", isRead),
        top("kind", `${column("status")} >= 500`),
        select(timed, `${quantile(0.5)} AS p50, ${quantile(0.95)} AS p95, ${quantile(0.99)} AS p99`, [
            isRead,
        ]),
        select(dist/* object */.Ikc({ ...counted.entries, p95: number }), `${column("colo")} AS name, ${COUNT} AS total, ${quantile(0.95)} AS p95`, [isRead], ranked),
        top("path", `${kind} = 'page'`, `${column("path")} != ''`),
        top("query", isSearch),
        top("query", isSearch, `${column("results")} = 0`),
        select(counted, `intDiv(toUInt32(timestamp), ${step}) * ${step} AS name, ${COUNT} AS total`, [isRead], "GROUP BY name ORDER BY name"),
    ]);
    const totalOf = (rows, wanted) => rows
        .filter(({ name }) => [undefined, name].includes(wanted))
        .reduce((sum, { total }) => sum + total, 0);
    const requests = totalOf(caches);
    return {
        requests,
        hitRate: requests > 0 ? 1 - totalOf(caches, "miss") / requests : null,
        latency: latency ?? { p50: 0, p95: 0, p99: 0 },
        errors: totalOf(failed),
        searches: totalOf(kinds, "search"),
        invalidations: totalOf(kinds, "invalidation"),
        ...{ regions, pages, topSearches, emptySearches, timeline },
    };
}

;// CONCATENATED MODULE: ./src/commands/stats.ts








async function stats({ options, env, run }) {
    const { apiToken, accountId, since } = options;
    if (apiToken === undefined || options.local) {
        throw new errors/* UsageError */.eb("stats reads Cloudflare's Analytics Engine, which the embedded edge lacks. Set api-token (CLOUDFLARE_API_TOKEN).");
    }
    const { account } = await (0,cloudflare_account/* identify */.ls)(new api/* CloudflareApi */.IQ(apiToken, env.CLOUDFLARE_BASE_URL), apiToken, accountId);
    const seconds = Math.max(since / 1000, 1);
    const found = await readStats(account, (0,analytics/* datasetOf */.gA)((0,names/* namesFor */.GT)(options, run.repository).site), seconds);
    const advice = adviceOn(found, seconds);
    const { requests, hitRate, latency, timeline } = found;
    const figure = (count) => Math.round(count).toLocaleString("en");
    // What readers typed is quoted, so that it cannot pass for anything else in a terminal.
    const section = (title, rows, nameOf = wording/* quoted */.TL) => rows.length > 0
        ? [[], [title, "Count"], ...rows.map(({ name, total }) => [nameOf(name), figure(total)])]
        : [];
    return {
        report: { ...found, seconds, advice, changed: false },
        table: [
            ["Figure", "Value"],
            ["Requests", figure(requests)],
            ["Hit rate", hitRate === null ? "" : `${(hitRate * 100).toFixed(1)}%`],
            ["p50, p95, p99", `${[latency.p50, latency.p95, latency.p99].map(figure).join(", ")} ms`],
            ["Errors", figure(found.errors)],
            ["Searches", figure(found.searches)],
            ["Invalidations", figure(found.invalidations)],
            ...section("Data centre", found.regions, String),
            ...section("Page", found.pages, String),
            ...section("Search", found.topSearches),
            ...section("Search with no result", found.emptySearches),
        ],
        chart: {
            title: "Requests",
            bars: timeline.map(({ name, total }) => [Number(name) * 1000, total]),
        },
        headline: [
            `${(0,wording/* counted */.hS)(requests, "request")} since ${new Date(Date.now() - since).toISOString().slice(0, 16)}Z.`,
            ...advice,
        ].join("\n"),
    };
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

/***/ 85881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $s: () => (/* binding */ MAX_PREVIEW_LENGTH),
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
/** On workers.dev a preview's name shares one label with the Worker's. */
const MAX_PREVIEW_LENGTH = 28;
function pullPreview(number) {
    return `pr-${number}`;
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


/***/ })

};
