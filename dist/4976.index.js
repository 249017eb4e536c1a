export const id = 4976;
export const ids = [4976];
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

/***/ 73535:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UN: () => (/* binding */ routeOrigin),
/* harmony export */   Wj: () => (/* binding */ workersSubdomain),
/* harmony export */   o4: () => (/* binding */ planAddress)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77934);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34758);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19251);
/* harmony import */ var _attachment_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(45362);
/* harmony import */ var _routes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39533);
/* harmony import */ var _worker_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97809);
/* harmony import */ var _route_host_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15193);
/* harmony import */ var _zones_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28736);








/** Reads what is attached, and decides what to attach. Changes nothing. */
async function planAddress(wanted, recorded, attachment) {
    const isNamed = wanted.domain !== undefined || wanted.route !== undefined;
    if (!isNamed && recorded && attachment.workerExists) {
        // What the owner has since turned off in the dashboard stays off: it may be behind a login now.
        return { address: recorded };
    }
    const { domain, route } = isNamed ? wanted : (recorded ?? {});
    if (route) {
        return (0,_routes_js__WEBPACK_IMPORTED_MODULE_1__/* .planRoute */ .Z5)(route, routeOrigin(route, wanted.url ?? recorded?.origin), attachment);
    }
    return domain && domain !== _route_host_js__WEBPACK_IMPORTED_MODULE_4__/* .WORKERS_DEV */ .M
        ? planDomain(domain, attachment)
        : planWorkersDev(attachment);
}
/** `*.example.com/*` covers no host that can be told from it. */
function routeOrigin(route, url) {
    if (!route.startsWith("*.")) {
        return `https://${(0,_route_host_js__WEBPACK_IMPORTED_MODULE_4__/* .routeHost */ .w)(route)}`;
    }
    if (!url || !new URL(url).hostname.endsWith(`.${(0,_route_host_js__WEBPACK_IMPORTED_MODULE_4__/* .routeHost */ .w)(route)}`)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`The route ${route} covers many hosts. Set url to the one that readers use.`);
    }
    return new URL(url).origin;
}
/** Such as `team.workers.dev`. */
async function workersSubdomain({ api, id }) {
    const result = valibot__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ subdomain: valibot__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP() });
    const registered = await api
        .call({
        path: `/accounts/${id}/workers/subdomain`,
        result,
        doing: "read the account's workers.dev subdomain",
        permission: _worker_js__WEBPACK_IMPORTED_MODULE_2__/* .SCRIPTS_PERMISSION */ .L_,
    })
        .catch((0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .expecting */ .Kk)(_api_js__WEBPACK_IMPORTED_MODULE_0__/* .Code */ .Cy.notFound));
    if (!registered) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`${_api_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_SUBDOMAIN */ .Bh} https://dash.cloudflare.com/${id}/workers/onboarding`);
    }
    return `${registered.subdomain}.${_route_host_js__WEBPACK_IMPORTED_MODULE_4__/* .WORKERS_DEV */ .M}`;
}
async function planWorkersDev({ account, worker, workerExists }) {
    const { api } = account;
    const permission = _worker_js__WEBPACK_IMPORTED_MODULE_2__/* .SCRIPTS_PERMISSION */ .L_;
    const path = `${(0,_worker_js__WEBPACK_IMPORTED_MODULE_2__/* .scriptPath */ .VA)(account, worker)}/subdomain`;
    const state = valibot__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ enabled: valibot__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY() });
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
            result: valibot__WEBPACK_IMPORTED_MODULE_6__/* .unknown */ .L5J(),
            doing: "turn on workers.dev",
            permission,
        });
    };
    return {
        address: { origin: `https://${worker}.${subdomain}` },
        attach: current?.enabled ? undefined : attach,
    };
}
async function planDomain(domain, attachment) {
    const { account, worker } = attachment;
    const path = `/accounts/${account.id}/workers/domains`;
    const permission = `${_worker_js__WEBPACK_IMPORTED_MODULE_2__/* .SCRIPTS_PERMISSION */ .L_} and, for the zone, ${_attachment_js__WEBPACK_IMPORTED_MODULE_7__/* .ROUTES_PERMISSION */ .N}`;
    const result = valibot__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ hostname: valibot__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(), service: valibot__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP() }));
    const { id: zone } = await (0,_zones_js__WEBPACK_IMPORTED_MODULE_3__/* .zoneOf */ .kE)(account, domain);
    const domains = await account.api.call({
        path,
        query: { hostname: domain },
        result,
        doing: "list custom domains",
        permission,
    });
    const present = domains.find(({ hostname }) => hostname === domain);
    if (present) {
        (0,_attachment_js__WEBPACK_IMPORTED_MODULE_7__/* .refuseTaken */ .I)(domain, present.service, attachment);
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
                result: valibot__WEBPACK_IMPORTED_MODULE_6__/* .unknown */ .L5J(),
                doing: `attach ${domain}`,
                permission,
            });
        }
        catch (error) {
            if ((0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .hasCode */ .up)(error, _api_js__WEBPACK_IMPORTED_MODULE_0__/* .Code */ .Cy.hostHasRecords)) {
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`The site is stored, but ${domain} has DNS records of its own, which still decide what it serves. ` +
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

/***/ 45362:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ refuseTaken),
/* harmony export */   N: () => (/* binding */ ROUTES_PERMISSION)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);

const ROUTES_PERMISSION = "Workers Routes: Edit";
function refuseTaken(what, owner, { worker, force }) {
    if (owner !== worker && !force) {
        const state = owner ? `is served by Worker "${owner}"` : "is set to bypass Workers";
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${what} ${state}. Detach it in the dashboard, or use the force option to take it over.`);
    }
}


/***/ }),

/***/ 24738:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gw: () => (/* binding */ namespacesOf),
/* harmony export */   YX: () => (/* binding */ createNamespace),
/* harmony export */   _X: () => (/* binding */ KV_PERMISSION),
/* harmony export */   z$: () => (/* binding */ findNamespace)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77934);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19251);



const KV_PERMISSION = "Workers KV Storage: Edit";
const PAGE_SIZE = 100;
const namespaceSchema = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ id: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), title: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() });
const namespacesOf = ({ id }) => `/accounts/${id}/storage/kv/namespaces`;
async function findNamespace(account, title) {
    for (let page = 1;; page++) {
        const namespaces = await account.api.call({
            path: namespacesOf(account),
            query: { page: String(page), per_page: String(PAGE_SIZE) },
            result: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(namespaceSchema),
            doing: "list the KV namespaces",
            permission: KV_PERMISSION,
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
        permission: KV_PERMISSION,
    })
        .catch((0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .expecting */ .Kk)(_api_js__WEBPACK_IMPORTED_MODULE_0__/* .Code */ .Cy.titleTaken));
    const id = made?.id ?? (await findNamespace(account, title));
    if (id === undefined) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`KV namespace "${title}" exists, but is not listed yet. Run again in a minute.`);
    }
    return id;
}


/***/ }),

/***/ 27178:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ planPreview),
/* harmony export */   o: () => (/* binding */ previewWorkerName)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77934);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _format_preview_hosts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85881);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73535);
/* harmony import */ var _routes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39533);
/* harmony import */ var _worker_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97809);






/** Cloudflare gives no preview URLs to a Worker with a longer name. */
const MAX_ALIASED_NAME_LENGTH = 54;
/** A name that has to be cut is cut so far that any preview's fits before it. */
function previewWorkerName(site, route) {
    const maxLength = route ? _format_preview_hosts_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_LABEL_LENGTH */ .rn : MAX_ALIASED_NAME_LENGTH;
    return (0,_worker_js__WEBPACK_IMPORTED_MODULE_2__/* .companionName */ .km)(site, "preview", maxLength, _format_preview_hosts_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_LABEL_LENGTH */ .rn - _format_preview_hosts_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_PREVIEW_LENGTH */ .$s - 1);
}
/** Previews run in a Worker of their own, which has the bucket and no secret. Changes nothing. */
async function planPreview(account, wanted, root) {
    const { preview, route, force } = wanted;
    const name = previewWorkerName(wanted.site, route);
    if (!route && `${preview}-${name}`.length > _format_preview_hosts_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_LABEL_LENGTH */ .rn) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`"${preview}-${name}" is longer than the ${_format_preview_hosts_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_LABEL_LENGTH */ .rn} characters of a DNS label. Shorten name or preview, or set preview-route.`);
    }
    const hosts = route?.replace(/\/.*/, "") ?? `*-${name}.${await (0,_address_js__WEBPACK_IMPORTED_MODULE_0__/* .workersSubdomain */ .Wj)(account)}`;
    if (root?.address && new URL(root.address.origin).hostname.endsWith(hosts.slice(1))) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`preview-route ${route ?? ""} would take over ${root.address.origin}. Use one such as *-preview.example.com/*.`);
    }
    const bindings = [wanted.storage, { type: "plain_text", name: _format_preview_hosts_js__WEBPACK_IMPORTED_MODULE_3__/* .PREVIEWS_BINDING */ .Wx, text: hosts }];
    const script = { name, code: wanted.code, bindings, keepsOthers: false };
    const worker = await (0,_worker_js__WEBPACK_IMPORTED_MODULE_2__/* .planWorker */ .sd)(account, script, force);
    const origin = `https://${(0,_format_preview_hosts_js__WEBPACK_IMPORTED_MODULE_3__/* .previewHost */ .pE)(hosts, preview)}`;
    const routing = route
        ? await (0,_routes_js__WEBPACK_IMPORTED_MODULE_1__/* .planRoute */ .Z5)(route, origin, { account, worker: name, workerExists: worker.exists, force })
        : undefined;
    const isPinned = root?.mounts.some((mount) => mount.preview === preview && mount.origin === origin && mount.build === worker.build);
    const apply = async () => {
        const notes = [worker.note];
        if (worker.isOutdated) {
            await (0,_worker_js__WEBPACK_IMPORTED_MODULE_2__/* .uploadWorker */ .AA)(account, script, worker.metadata);
        }
        await routing?.attach?.();
        if (!route && (!isPinned || !worker.exists)) {
            const request = {
                method: "post",
                result: valibot__WEBPACK_IMPORTED_MODULE_5__/* .unknown */ .L5J(),
                permission: _worker_js__WEBPACK_IMPORTED_MODULE_2__/* .SCRIPTS_PERMISSION */ .L_,
            };
            const path = (0,_worker_js__WEBPACK_IMPORTED_MODULE_2__/* .scriptPath */ .VA)(account, name);
            // Those settings are the script's, and no part of a version.
            const own = Object.entries(worker.metadata).filter(([key]) => !_worker_js__WEBPACK_IMPORTED_MODULE_2__/* .SCRIPT_SETTINGS */ .Kl.includes(key));
            const metadata = { ...Object.fromEntries(own), annotations: { "workers/alias": preview } };
            await account.api.call({
                ...request,
                path: `${path}/subdomain`,
                body: { enabled: false, previews_enabled: true },
                doing: "turn on preview URLs",
            });
            await (0,_worker_js__WEBPACK_IMPORTED_MODULE_2__/* .withPlanLimits */ .wi)(metadata, (allowed) => account.api.call({
                ...request,
                path: `${path}/versions`,
                body: (0,_worker_js__WEBPACK_IMPORTED_MODULE_2__/* .scriptForm */ .me)(script.code, allowed),
                doing: `add the alias ${preview}`,
            }));
            notes.push(`Attached ${origin}.`);
        }
        return notes;
    };
    return { origin, build: worker.build, apply };
}


/***/ }),

/***/ 39533:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bn: () => (/* binding */ listRoutes),
/* harmony export */   Fq: () => (/* binding */ saveRoute),
/* harmony export */   If: () => (/* binding */ routesPath),
/* harmony export */   Z5: () => (/* binding */ planRoute),
/* harmony export */   mW: () => (/* binding */ withoutSlash)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77934);
/* harmony import */ var _attachment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45362);
/* harmony import */ var _route_host_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(15193);
/* harmony import */ var _zones_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28736);




const routeSchema = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    id: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    pattern: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    script: valibot__WEBPACK_IMPORTED_MODULE_1__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
});
function routesPath(zone) {
    return `/zones/${zone}/workers/routes`;
}
function listRoutes({ api }, zone) {
    return api.call({
        path: routesPath(zone),
        result: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(routeSchema),
        doing: "list the zone's routes",
        permission: _attachment_js__WEBPACK_IMPORTED_MODULE_2__/* .ROUTES_PERMISSION */ .N,
    });
}
/** With an `id`, it replaces that route. */
async function saveRoute(account, zone, { id, pattern, script }) {
    try {
        await account.api.call({
            method: id === undefined ? "post" : "put",
            path: id === undefined ? routesPath(zone) : `${routesPath(zone)}/${id}`,
            body: { pattern, script },
            result: valibot__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J(),
            doing: `add the route ${pattern}`,
            permission: _attachment_js__WEBPACK_IMPORTED_MODULE_2__/* .ROUTES_PERMISSION */ .N,
        });
    }
    catch (error) {
        // A retry after a lost reply, or another run, may have added it first.
        const routes = await listRoutes(account, zone);
        if (!routes.some((other) => other.pattern === pattern && other.script === script)) {
            throw error;
        }
    }
}
/** `example.com/docs` for `example.com/docs/*`, which does not match it. A whole host has none. */
function withoutSlash(route) {
    return /\/.+\/\*$/.test(route) ? route.slice(0, -"/*".length) : undefined;
}
async function planRoute(route, origin, attachment) {
    const { account, worker } = attachment;
    const { id: zone } = await (0,_zones_js__WEBPACK_IMPORTED_MODULE_0__/* .zoneOf */ .kE)(account, (0,_route_host_js__WEBPACK_IMPORTED_MODULE_3__/* .routeHost */ .w)(route));
    const routes = await listRoutes(account, zone);
    const missing = [route, withoutSlash(route)]
        .filter((pattern) => pattern !== undefined)
        .map((pattern) => ({ pattern, present: routes.find((other) => other.pattern === pattern) }))
        .filter(({ present }) => present?.script !== worker);
    for (const { pattern, present } of missing.filter((wanted) => wanted.present)) {
        (0,_attachment_js__WEBPACK_IMPORTED_MODULE_2__/* .refuseTaken */ .I)(`The route ${pattern}`, present?.script, attachment);
    }
    const attach = async () => {
        for (const { pattern, present } of missing) {
            await saveRoute(account, zone, { id: present?.id, pattern, script: worker });
        }
    };
    return { address: { origin, route, zone }, attach: missing.length > 0 ? attach : undefined };
}


/***/ }),

/***/ 97809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AA: () => (/* binding */ uploadWorker),
/* harmony export */   Kl: () => (/* binding */ SCRIPT_SETTINGS),
/* harmony export */   L_: () => (/* binding */ SCRIPTS_PERMISSION),
/* harmony export */   VA: () => (/* binding */ scriptPath),
/* harmony export */   km: () => (/* binding */ companionName),
/* harmony export */   lL: () => (/* binding */ HUB_CLASS),
/* harmony export */   me: () => (/* binding */ scriptForm),
/* harmony export */   sd: () => (/* binding */ planWorker),
/* harmony export */   wi: () => (/* binding */ withPlanLimits)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77934);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42857);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(34758);
/* harmony import */ var _base_program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65949);
/* harmony import */ var _format_marker_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61377);
/* harmony import */ var _format_runtime_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17643);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19251);








const SCRIPTS_PERMISSION = "Workers: Admin (Editor cannot create a Worker) or the legacy Workers Scripts: Edit";
const HUB_CLASS = "Hub";
const NAME_HASH_LENGTH = 6;
const MODULE = "worker.js";
/** Cloudflare never gives these values back, so they are kept by type and not sent again. */
const SECRET_TYPES = ["secret_text", "secret_key"];
const settingsSchema = valibot__WEBPACK_IMPORTED_MODULE_4__/* .looseObject */ ._H3({
    bindings: valibot__WEBPACK_IMPORTED_MODULE_4__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_4__/* .looseObject */ ._H3({ type: valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), name: valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP() })), []),
});
const markerSchema = valibot__WEBPACK_IMPORTED_MODULE_4__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .qFJ(), valibot__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    version: valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    build: valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    hasHub: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY()),
    seals: valibot__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_4__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP())),
}));
/** What the user may have set in the dashboard, and an upload would otherwise reset: of the script, and of each version. */
const SCRIPT_SETTINGS = ["observability", "logpush", "tail_consumers", "tags"];
const VERSION_SETTINGS = ["limits", "placement"];
/** Cloudflare reports these about a placement, and does not take them. */
const REPORTED = ["status", "last_analyzed_at"];
function scriptPath(account, name) {
    return `/accounts/${account.id}/workers/scripts/${name}`;
}
/** Reads what is deployed, and decides what to upload. Changes nothing. */
async function planWorker(account, wanted, force) {
    const { name, flags = _format_runtime_js__WEBPACK_IMPORTED_MODULE_5__/* .COMPATIBILITY_FLAGS */ .T } = wanted;
    const settings = await account.api
        .call({
        path: `${scriptPath(account, name)}/settings`,
        result: settingsSchema,
        doing: `read Worker "${name}"`,
        permission: SCRIPTS_PERMISSION,
    })
        .catch((0,_api_js__WEBPACK_IMPORTED_MODULE_3__/* .expecting */ .Kk)(_api_js__WEBPACK_IMPORTED_MODULE_3__/* .Code */ .Cy.notFound, _api_js__WEBPACK_IMPORTED_MODULE_3__/* .Code */ .Cy.noWorker));
    const present = settings?.bindings ?? [];
    const marker = valibot__WEBPACK_IMPORTED_MODULE_4__/* .safeParse */ .xLC(markerSchema, present.find((binding) => binding.name === _format_marker_js__WEBPACK_IMPORTED_MODULE_6__/* .MARKER_BINDING */ .XV)?.text);
    if (settings && !marker.success && !force) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR(`A Worker named "${name}" exists, and jekyll-edge did not make it. Choose another name, ` +
            "set worker to false if you deploy it yourself, or use the force option to replace it.");
    }
    const [was, now] = [bucketOf(present), bucketOf(wanted.bindings)];
    if (marker.success && was !== undefined && was !== now && !force) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR(`Worker "${name}" serves from bucket ${was}, and this run uses ${now ?? "none"}. Set bucket and jurisdiction ` +
            "as before, choose another name if this is another site, or use the force option to move the Worker.");
    }
    const { dropped = [], secrets = { values: {}, key: "" } } = wanted;
    const has = (name) => present.some((binding) => binding.name === name);
    const sealed = marker.success ? marker.output.seals : undefined;
    const seals = Object.entries(secrets.values).map(([name, text]) => [
        name,
        (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHmac)("sha256", secrets.key).update(text).digest("base64url"),
    ]);
    const isBound = wanted.bindings.every((binding) => present.some((other) => isSameBinding(binding, other))) &&
        seals.every(([name, seal]) => has(name) && sealed?.[name] === seal) &&
        !dropped.some(has);
    const build = (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .o)([wanted.code, _format_runtime_js__WEBPACK_IMPORTED_MODULE_5__/* .COMPATIBILITY_DATE */ .w, flags]);
    // A class that has been declared must be declared ever after, even with no binding to it.
    const hasHub = (marker.success && marker.output.hasHub === true) ||
        wanted.bindings.some((binding) => binding.class_name === HUB_CLASS);
    const own = [
        ...wanted.bindings,
        ...Object.entries(secrets.values).map(([name, text]) => ({ type: "secret_text", name, text })),
        {
            type: "plain_text",
            name: _format_marker_js__WEBPACK_IMPORTED_MODULE_6__/* .MARKER_BINDING */ .XV,
            text: JSON.stringify({
                name,
                bucket: bucketOf(wanted.bindings),
                version: _base_program_js__WEBPACK_IMPORTED_MODULE_2__/* .PROGRAM_VERSION */ .c,
                build,
                hasHub: hasHub || undefined,
                seals: seals.length > 0 ? { ...sealed, ...Object.fromEntries(seals) } : sealed,
            }),
        },
    ];
    const isUsers = (binding) => !SECRET_TYPES.includes(binding.type) &&
        !dropped.includes(binding.name) &&
        !own.some((other) => other.name === binding.name);
    const bindings = [
        ...own,
        ...(marker.success && wanted.keepsOthers ? present.filter(isUsers) : []),
    ];
    const hasFrontCache = bindings.some((binding) => binding.name === _format_marker_js__WEBPACK_IMPORTED_MODULE_6__/* .FRONT_CACHE_BINDING */ .B9);
    const metadata = {
        ...keptSettings(settings ?? {}),
        main_module: MODULE,
        compatibility_date: _format_runtime_js__WEBPACK_IMPORTED_MODULE_5__/* .COMPATIBILITY_DATE */ .w,
        compatibility_flags: flags,
        bindings,
        ...(hasHub && { exports: { [HUB_CLASS]: { type: "durable-object", storage: "sqlite" } } }),
        // Workers Cache is on exactly when the Worker knows that it is.
        ...((hasFrontCache || has(_format_marker_js__WEBPACK_IMPORTED_MODULE_6__/* .FRONT_CACHE_BINDING */ .B9)) && {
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
    if (marker.success && isNewer(marker.output.version, _base_program_js__WEBPACK_IMPORTED_MODULE_2__/* .PROGRAM_VERSION */ .c)) {
        if (!isBound) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR(`Worker "${name}" needs other bindings, but it is from jekyll-edge ${marker.output.version}, ` +
                `and this is ${_base_program_js__WEBPACK_IMPORTED_MODULE_2__/* .PROGRAM_VERSION */ .c}. Upgrade jekyll-edge.`);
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
function keptSettings(settings) {
    const ofScript = SCRIPT_SETTINGS.map((key) => [key, settings[key]]);
    const ofVersion = VERSION_SETTINGS.map((key) => {
        const fields = Object.entries(settings[key] ?? {}).filter(([field, value]) => value !== null && !REPORTED.includes(field));
        return [key, fields.length > 0 ? Object.fromEntries(fields) : undefined];
    });
    return Object.fromEntries([...ofScript, ...ofVersion].filter(([, value]) => value !== null && value !== undefined));
}
function scriptForm(code, metadata) {
    const form = new FormData();
    form.set("metadata", new Blob([JSON.stringify(metadata)], { type: "application/json" }), "metadata.json");
    form.set(MODULE, new Blob([code], { type: "application/javascript+module" }), MODULE);
    return form;
}
/** Makes a request with the metadata. An account that has gone back to the free plan can no longer have `limits`. */
async function withPlanLimits(metadata, send) {
    try {
        await send(metadata);
    }
    catch (error) {
        if (!(0,_api_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, _api_js__WEBPACK_IMPORTED_MODULE_3__/* .Code */ .Cy.limitsNotAllowed)) {
            throw error;
        }
        await send({ ...metadata, limits: undefined });
    }
}
function uploadWorker(account, { name, code }, metadata) {
    return withPlanLimits(metadata, (allowed) => account.api.call({
        method: "put",
        path: scriptPath(account, name),
        body: scriptForm(code, allowed),
        result: valibot__WEBPACK_IMPORTED_MODULE_4__/* .unknown */ .L5J(),
        doing: `upload Worker "${name}"`,
        permission: SCRIPTS_PERMISSION,
    }));
}
/** The name of a Worker that works beside the site's. One that would be too long is cut, and gains a hash. */
function companionName(site, role, maxLength, cutTo = maxLength) {
    const name = `${site}-${role}`;
    const ending = `-${(0,_base_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .digestOf */ .o)(site).slice(0, NAME_HASH_LENGTH)}-${role}`;
    return name.length <= maxLength
        ? name
        : site.slice(0, cutTo - ending.length).replace(/-+$/, "") + ending;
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


/***/ }),

/***/ 28736:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OB: () => (/* binding */ PURGE_PERMISSION),
/* harmony export */   OU: () => (/* binding */ purge),
/* harmony export */   kE: () => (/* binding */ zoneOf)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77934);
/* harmony import */ var _base_batches_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2877);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);



const PURGE_PERMISSION = "Cache Purge: Purge";
const ITEMS_PER_PURGE = 100;
/** The site is right without the purge, so it is not worth waiting out a rate limit of minutes. */
const PURGE_RETRIES = { attempts: 3, maxWaitMs: 15_000 };
const zoneSchema = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ id: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), name: valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), status: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()) });
/** The zone that holds a host: that of the longest name which is one. */
async function zoneOf({ api, id }, host) {
    const labels = host.split(".");
    for (let start = 0; start < labels.length - 1; start++) {
        const name = labels.slice(start).join(".");
        const zones = await api.call({
            path: "/zones",
            query: { name, "account.id": id },
            result: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zoneSchema),
            doing: `look up the zone of ${host}`,
            permission: "Zone: Read",
        });
        const zone = zones.find((candidate) => candidate.name === name);
        if (zone) {
            return zone;
        }
    }
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`The token sees no zone that holds ${host}. Add the domain to this Cloudflare account, ` +
        "and give the token the permission Zone: Read for it.");
}
async function purge(api, zone, kind, items) {
    for (const batch of (0,_base_batches_js__WEBPACK_IMPORTED_MODULE_2__/* .batches */ .Xy)(items, ITEMS_PER_PURGE)) {
        await api.call({
            method: "post",
            path: `/zones/${zone}/purge_cache`,
            body: { [kind]: batch },
            result: valibot__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J(),
            doing: "purge the cache",
            permission: PURGE_PERMISSION,
            retries: PURGE_RETRIES,
        });
    }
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

/***/ 41534:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ planBindings),
/* harmony export */   y: () => (/* binding */ bucketBinding)
/* harmony export */ });
/* harmony import */ var _cloudflare_kv_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24738);
/* harmony import */ var _cloudflare_worker_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97809);
/* harmony import */ var _format_analytics_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87339);
/* harmony import */ var _format_marker_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61377);
/* harmony import */ var _format_replicas_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23746);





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
    const namespace = options.kv ? await (0,_cloudflare_kv_js__WEBPACK_IMPORTED_MODULE_0__/* .findNamespace */ .z$)(account, title) : undefined;
    const features = [
        [options.kv && namespace !== undefined, kv(namespace ?? "")],
        [options.frontCache, { type: "plain_text", name: _format_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .FRONT_CACHE_BINDING */ .B9, text: "on" }],
        [options.live, { type: "durable_object_namespace", name: "HUB", class_name: _cloudflare_worker_js__WEBPACK_IMPORTED_MODULE_1__/* .HUB_CLASS */ .lL }],
        [options.analytics, { type: "analytics_engine", name: "METRICS", dataset: (0,_format_analytics_js__WEBPACK_IMPORTED_MODULE_3__/* .datasetOf */ .gA)(site) }],
        ..._format_replicas_js__WEBPACK_IMPORTED_MODULE_4__/* .REGIONS */ .i.map((region) => {
            const replica = replicas.find((other) => other.region === region);
            const isOff = options.replicas === undefined ? undefined : false;
            return [
                replica ? true : isOff,
                bucketBinding((0,_format_replicas_js__WEBPACK_IMPORTED_MODULE_4__/* .replicaBinding */ .U)(region), replica?.bucket ?? "", options.jurisdiction),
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
        create: isToCreate ? async () => [kv(await (0,_cloudflare_kv_js__WEBPACK_IMPORTED_MODULE_0__/* .createNamespace */ .YX)(account, title))] : undefined,
    };
}


/***/ }),

/***/ 8330:
/***/ ((module) => {

module.exports = /*#__PURE__*/JSON.parse('{"rE":"1.1.0","El":{"w":"5.20261208.1"},"rh":{"rH":"24.21.0"}}');

/***/ })

};
