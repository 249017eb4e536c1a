export const id = 7073;
export const ids = [7073,370];
export const modules = {

/***/ 73120:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  doctor: () => (/* binding */ doctor)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/cloudflare/account.ts
var cloudflare_account = __webpack_require__(80248);
// EXTERNAL MODULE: ./src/cloudflare/api.ts
var cloudflare_api = __webpack_require__(19251);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(77934);
// EXTERNAL MODULE: ./src/cloudflare/attachment.ts
var attachment = __webpack_require__(45362);
// EXTERNAL MODULE: ./src/cloudflare/kv.ts
var kv = __webpack_require__(24738);
// EXTERNAL MODULE: ./src/cloudflare/routes.ts
var routes = __webpack_require__(39533);
// EXTERNAL MODULE: ./src/cloudflare/worker.ts
var cloudflare_worker = __webpack_require__(97809);
// EXTERNAL MODULE: ./src/cloudflare/zones.ts
var zones = __webpack_require__(28736);
;// CONCATENATED MODULE: ./src/cloudflare/permissions.ts








// Cloudflare does not tell a token what it may do. So each of these sends a write that cannot be valid:
// it is refused for want of permission, or else for what it holds, and changes nothing either way.
const NOT_JSON = { headers: { "content-type": "application/json" }, body: "{" };
const REFUSED_AS_INVALID = [400, 404, 415, 422];
async function tryWrite({ api }, call) {
    try {
        await api.call({ method: "post", result: dist/* unknown */.L5J(), ...call });
    }
    catch (error) {
        const isInvalid = error instanceof cloudflare_api/* ApiFailure */.F9 &&
            REFUSED_AS_INVALID.includes(error.status ?? 0) &&
            !(0,cloudflare_api/* hasCode */.up)(error, cloudflare_api/* Code */.Cy.notAuthorised, cloudflare_api/* Code */.Cy.r2NotEnabled, cloudflare_api/* Code */.Cy.noSubdomain);
        if (!isInvalid) {
            throw error;
        }
    }
}
function tryCreatingBucket(account) {
    return tryWrite(account, {
        path: `/accounts/${account.id}/r2/buckets`,
        body: { name: "" },
        doing: "create a bucket",
        permission: cloudflare_account/* R2_PERMISSION */.p_,
    });
}
function tryUploadingWorker(account, name) {
    const form = new FormData();
    form.set("metadata", JSON.stringify({ main_module: "absent.js" }));
    return tryWrite(account, {
        method: "put",
        path: (0,cloudflare_worker/* scriptPath */.VA)(account, name),
        body: form,
        doing: `upload Worker "${name}"`,
        permission: cloudflare_worker/* SCRIPTS_PERMISSION */.L_,
    });
}
function tryAddingRoute(account, zone) {
    return tryWrite(account, {
        ...NOT_JSON,
        path: (0,routes/* routesPath */.If)(zone),
        doing: "attach a Worker to the zone",
        permission: attachment/* ROUTES_PERMISSION */.N,
    });
}
function tryPurging(account, zone) {
    return tryWrite(account, {
        ...NOT_JSON,
        path: `/zones/${zone}/purge_cache`,
        doing: "purge the cache",
        permission: zones/* PURGE_PERMISSION */.OB,
    });
}
function tryCreatingNamespace(account) {
    return tryWrite(account, {
        ...NOT_JSON,
        path: (0,kv/* namespacesOf */.Gw)(account),
        doing: "create a KV namespace",
        permission: kv/* KV_PERMISSION */._X,
    });
}
function tryReadingAnalytics(account) {
    return tryWrite(account, {
        headers: { "content-type": "text/plain" },
        body: "SELECT",
        path: `/accounts/${account.id}/analytics_engine/sql`,
        doing: "read Analytics Engine, as stats does",
        permission: "Account Analytics: Read",
    });
}

// EXTERNAL MODULE: ./src/cloudflare/address.ts
var cloudflare_address = __webpack_require__(73535);
// EXTERNAL MODULE: ./src/cloudflare/previews.ts
var previews = __webpack_require__(27178);
// EXTERNAL MODULE: ./src/cloudflare/route-host.ts
var route_host = __webpack_require__(15193);
// EXTERNAL MODULE: ./src/hosting/bindings.ts
var hosting_bindings = __webpack_require__(41534);
// EXTERNAL MODULE: ./src/hosting/host.ts
var host = __webpack_require__(14458);
;// CONCATENATED MODULE: ./src/doctor/account.ts









/** Tries what a deploy with these options would ask of the account, apart from its storage. */
async function checkAccount(list, use) {
    const { account, options, root } = use;
    const workerExists = options.worker ? await checkWorker(list, use) : undefined;
    const { domain, route } = (options.domain ?? options.route) ? options : (root?.address ?? {});
    const host = route === undefined ? domain : (0,route_host/* routeHost */.w)(route);
    if (host !== undefined && host !== route_host/* WORKERS_DEV */.M) {
        await checkZone(list, use, host, workerExists);
    }
    if (options.worker && (options.preview ?? options.previewRoute)) {
        await list.add("Previews", () => checkPreviews(use));
    }
    if (options.kv) {
        await list.add("KV", async () => {
            await tryCreatingNamespace(account);
            return "The token may create the namespace.";
        });
    }
    if (options.analytics) {
        await list.add("Analytics", async () => {
            await tryReadingAnalytics(account);
            return "The token may read Analytics Engine.";
        });
    }
}
/** Gives whether the Worker exists, if that could be learnt. */
async function checkWorker(list, use) {
    const { account, options, names } = use;
    const bindings = [(0,hosting_bindings/* bucketBinding */.y)("SITE", names.bucket, options.jurisdiction)];
    const wanted = { name: names.site, code: "", bindings, keepsOthers: true };
    const worker = await list.find("Worker", async () => {
        const plan = await (0,cloudflare_worker/* planWorker */.sd)(account, wanted, options.force);
        await tryUploadingWorker(account, names.site);
        return plan;
    }, ({ exists }) => `The token may ${exists ? "update" : "create"} Worker "${names.site}".`);
    await list.add("Subdomain", async () => `The account has ${await (0,cloudflare_address/* workersSubdomain */.Wj)(account)}.`);
    return worker?.exists;
}
async function checkZone(list, { account, options, names, root }, host, workerExists) {
    const zone = await list.find("Zone", () => activeZone(account, host), ({ name }) => `${host} is in the zone ${name}.`);
    if (!zone) {
        return;
    }
    if (options.worker) {
        await list.add("Address", async () => {
            await tryAddingRoute(account, zone.id);
            const { address, attach } = await (0,cloudflare_address/* planAddress */.o4)(options, root?.address, {
                account,
                worker: names.site,
                workerExists: workerExists === true,
                force: options.force,
            });
            return `${address.route ?? host} ${attach ? "can be" : "is"} attached to the Worker.`;
        });
    }
    await list.add("Purge", async () => {
        await tryPurging(account, zone.id);
        return "The token may purge the zone's cache.";
    });
}
async function activeZone(account, host) {
    const zone = await (0,zones/* zoneOf */.kE)(account, host);
    if (zone.status !== undefined && zone.status !== "active") {
        throw new errors/* Failure */.HR(`The zone ${zone.name} is ${zone.status}, so Cloudflare does not answer for it yet. At your registrar, set the name servers that the dashboard gives.`);
    }
    return zone;
}
async function checkPreviews({ account, options, names, root }) {
    const route = (0,host/* previewRouteOf */.n$)(options.previewRoute, root);
    const name = (0,previews/* previewWorkerName */.o)(names.site, route);
    await tryUploadingWorker(account, name);
    if (route !== undefined) {
        await tryAddingRoute(account, (await activeZone(account, (0,route_host/* routeHost */.w)(route))).id);
    }
    return `The token may upload Worker "${name}".`;
}

;// CONCATENATED MODULE: ./src/doctor/checklist.ts

/** Checks in the order that they were made. One that fails does not stop the others. */
class Checklist {
    checks = [];
    /** `check` says what it found, or throws a `Failure`. Gives whether it passed. */
    async add(name, check) {
        return (await this.find(name, check, (detail) => detail)) !== undefined;
    }
    /** For a check that later ones build on. Gives what it found, if it passed. */
    async find(name, look, describe) {
        try {
            const found = await look();
            this.checks.push({ name, ok: true, detail: describe(found) });
            return found;
        }
        catch (error) {
            if (!(error instanceof errors/* Failure */.HR)) {
                throw error;
            }
            this.checks.push({ name, ok: false, detail: error.message });
            return undefined;
        }
    }
}

// EXTERNAL MODULE: ./src/format/routes.ts
var format_routes = __webpack_require__(49817);
// EXTERNAL MODULE: ./src/hosting/site-request.ts
var site_request = __webpack_require__(66035);
;// CONCATENATED MODULE: ./src/doctor/live-site.ts





const MAX_REDIRECTS = 5;
/** A shorter page gains nothing from compression, and may be sent without. */
const MIN_COMPRESSED_LENGTH = 1024;
const statusSchema = dist/* pipe */.FsL(dist/* string */.YjP(), dist/* parseJson */.qFJ(), dist/* object */.Ikc({ ok: dist/* boolean */.zMY(), release: dist/* nullable */.mee(dist/* string */.YjP()), problems: dist/* array */.YOg(dist/* string */.YjP()) }));
const searchSchema = dist/* pipe */.FsL(dist/* string */.YjP(), dist/* parseJson */.qFJ(), dist/* object */.Ikc({ total: dist/* number */.aig() }));
async function get(url, headers) {
    try {
        const response = await (0,site_request/* requestPage */.DL)(url, headers);
        const text = await response.text();
        return {
            url,
            status: response.status,
            headers: response.headers,
            text,
            isChallenge: (0,site_request/* isChallenge */.q$)(response),
        };
    }
    catch (error) {
        const cause = (0,site_request/* causeOf */.rl)(error);
        const remedy = /cert|ssl|tls/i.test(cause)
            ? "A new certificate takes some minutes, and the free one covers only one label below the zone."
            : "Check url. A new address can take some minutes, and a route needs a proxied DNS record.";
        throw new errors/* Failure */.HR(`${url} does not answer (${cause}). ${remedy}`);
    }
}
/** Asks the site what a reader's browser would. */
async function checkLiveSite(list, site) {
    const status = await list.find("Site", () => get(site.url + format_routes/* STATUS_ROUTE */.Ny), () => `${site.url} answers.`);
    if (!status || !(await list.add("Bot challenge", () => checkChallenge(status)))) {
        return;
    }
    await list.add("Release", () => checkRelease(status, site));
    if (!dist/* safeParse */.xLC(statusSchema, status.text).success) {
        return;
    }
    await list.add("HTTPS", () => checkHttps(new URL(site.url)));
    const home = await list.find("Home page", () => homePage(site.url), ({ url }) => `${url} is served.`);
    if (home) {
        await list.add("Revalidation", () => checkRevalidation(home));
        await list.add("Compression", () => checkCompression(home));
    }
    await list.add("Search", () => checkSearch(site, home));
}
function checkChallenge({ isChallenge }) {
    if (isChallenge) {
        throw new errors/* Failure */.HR(`${site_request/* CHALLENGED */.aN}, under Security in the zone's dashboard. Until then warming, webhooks and feed readers may be refused.`);
    }
    return "This machine is not challenged.";
}
function checkRelease({ status, text }, { stored }) {
    const { success, output } = dist/* safeParse */.xLC(statusSchema, text);
    if (!success) {
        throw new errors/* Failure */.HR([302, 401, 403].includes(status)
            ? `${format_routes/* STATUS_ROUTE */.Ny} answers ${status}, so a login or a firewall rule stands before the site. Let this machine through, to check the rest.`
            : `${format_routes/* STATUS_ROUTE */.Ny} answers ${status}, and not as the Worker would. Check url and base-path, and that the domain or route leads to the Worker.`);
    }
    if (output.problems.length > 0) {
        throw new errors/* Failure */.HR(`${output.problems.join(" ")} Run verify, and deploy again.`);
    }
    if (output.release === null || (stored && output.release !== stored.release)) {
        throw new errors/* Failure */.HR(`The site serves ${output.release === null ? "no release" : `release ${output.release}`}${stored ? `, and the bucket's live one is ${stored.release}` : ""}. ` +
            "Deploy, and check that name, bucket and url are of the same site.");
    }
    return `Release ${output.release} is served.`;
}
async function checkHttps({ protocol, hostname, pathname }) {
    if (["localhost", "127.0.0.1", "[::1]"].includes(hostname) && protocol === "http:") {
        return "The site is on this machine, which needs none.";
    }
    if (protocol === "http:") {
        throw new errors/* Failure */.HR("url starts with http://. Give the site's https:// address.");
    }
    if (hostname.endsWith(".dev")) {
        return "The certificate is valid, and browsers use nothing but HTTPS for .dev.";
    }
    const { headers } = await get(`http://${hostname}${pathname}`);
    if (!headers.get("location")?.startsWith("https://")) {
        throw new errors/* Failure */.HR(`http://${hostname} is not redirected to HTTPS. Turn on Always Use HTTPS, under SSL/TLS in the zone's dashboard.`);
    }
    return "The certificate is valid, and http:// is redirected.";
}
/** Redirects are followed within the site alone. */
async function homePage(start) {
    let reply = await get(start);
    for (let count = 0; count < MAX_REDIRECTS && reply.headers.has("location"); count++) {
        const next = new URL(reply.headers.get("location") ?? "", reply.url);
        if (next.origin !== new URL(start).origin) {
            break;
        }
        reply = await get(next.href);
    }
    if (reply.status !== 200) {
        throw new errors/* Failure */.HR(`${reply.url} answers ${reply.status}. Give the site an index page, or turn github-pages on to have its README be that.`);
    }
    return reply;
}
async function checkRevalidation({ url, headers }) {
    const [etag, date] = [headers.get("etag"), headers.get("last-modified")];
    if (etag === null && date === null) {
        throw new errors/* Failure */.HR("The home page has neither ETag nor Last-Modified, so browsers fetch it whole each time. Turn off Email Obfuscation and whatever else rewrites HTML in the zone.");
    }
    const { status } = await get(url, etag === null ? { "if-modified-since": date ?? "" } : { "if-none-match": etag });
    if (status !== 304) {
        throw new errors/* Failure */.HR(`A browser that has the home page gets ${status} and not 304, so it fetches it whole each time. Unless a fragment changes it at each request, look for a rule or a proxy that drops conditional headers.`);
    }
    return `An unchanged page is a 304, by its ${etag === null ? "Last-Modified" : "ETag"}.`;
}
function checkCompression({ headers, text }) {
    const encoding = headers.get("content-encoding");
    if (encoding === null && text.length >= MIN_COMPRESSED_LENGTH) {
        throw new errors/* Failure */.HR("The home page is sent uncompressed. Remove no-transform from _headers, or the Compression Rule that turns it off.");
    }
    return encoding === null
        ? "The home page is too short to need it."
        : `Pages come as ${encoding}.`;
}
async function checkSearch({ url, stored }, home) {
    if (stored && !stored.isSearched) {
        return "It is turned off.";
    }
    const title = stored?.listedTitle ?? /<title[^>]*>([^<]*)/i.exec(home?.text ?? "")?.[1] ?? "";
    const [word = "a"] = (title.match(/[\p{L}\p{N}]{1,30}/gu) ?? []).sort((a, b) => b.length - a.length);
    const { status, text } = await get(`${url}${format_routes/* SEARCH_ROUTE */.tr}?q=${encodeURIComponent(word)}`);
    const { success, output } = dist/* safeParse */.xLC(searchSchema, text);
    if (!success) {
        throw new errors/* Failure */.HR(`${format_routes/* SEARCH_ROUTE */.tr} answers ${status}. If search is not turned off, run verify; error 1102 means that the plan's CPU time ran out.`);
    }
    if (output.total === 0 && stored?.listedTitle !== undefined) {
        throw new errors/* Failure */.HR(`${(0,wording/* quoted */.TL)(word)} finds nothing, though a page has it in its title. Deploy with full, to index the site afresh.`);
    }
    return `${(0,wording/* quoted */.TL)(word)} finds ${(0,wording/* counted */.hS)(output.total, "page")}.`;
}

// EXTERNAL MODULE: ./src/format/mounts.ts
var mounts = __webpack_require__(81993);
// EXTERNAL MODULE: ./src/format/urls.ts
var urls = __webpack_require__(25953);
// EXTERNAL MODULE: ./src/hosting/names.ts
var names = __webpack_require__(35322);
// EXTERNAL MODULE: ./src/options/resolve.ts
var resolve = __webpack_require__(37678);
// EXTERNAL MODULE: ./src/release/manifest.ts
var manifest = __webpack_require__(24776);
// EXTERNAL MODULE: ./src/release/root-store.ts
var root_store = __webpack_require__(73493);
// EXTERNAL MODULE: ./src/versions/changes.ts
var changes = __webpack_require__(59920);
// EXTERNAL MODULE: ./src/commands/session.ts + 1 modules
var commands_session = __webpack_require__(50300);
// EXTERNAL MODULE: ./src/commands/site-origin.ts
var site_origin = __webpack_require__(3754);
;// CONCATENATED MODULE: ./src/commands/doctor.ts

















/** Checks the token, the account and the live site, and changes nothing. */
async function doctor(context) {
    const { options } = context;
    const list = new Checklist();
    const origin = (0,site_origin/* givenOrigin */.M)(options);
    const given = origin === undefined ? undefined : { url: origin + (0,urls/* encodePath */.O0)((0,names/* mountFor */.tC)(options)) };
    // With an address and no token, it checks the site from outside alone.
    const account = given && !(0,resolve/* hasStorage */.uY)(options) ? "none" : await checkToken(list, context);
    const site = account && (0,resolve/* hasStorage */.uY)(options)
        ? await (0,commands_session.withSession)(context, { setsUpWorker: false }, (session) => checkHost(list, session, account === "none" ? undefined : account, given))
        : given;
    if (site) {
        await checkLiveSite(list, site);
    }
    const { checks } = list;
    const failures = checks.filter(({ ok }) => !ok);
    const rest = [
        (0,resolve/* hasStorage */.uY)(options) ? "" : " With no token, the account was not checked.",
        site ? "" : " No live site was checked.",
    ].join("");
    return {
        report: { ok: failures.length === 0, checks, url: site?.url ?? null, changed: false },
        table: [
            ["Check", "Result", "Found"],
            ...checks.map(({ name, ok, detail }) => [name, ok ? "pass" : "FAIL", detail]),
        ],
        headline: failures.length === 0
            ? `All ${(0,wording/* counted */.hS)(checks.length, "check")} passed.${rest}`
            : `${failures.length} of ${(0,wording/* counted */.hS)(checks.length, "check")} failed: ${failures.map(({ name }) => name).join(", ")}.${rest}`,
        failed: failures.length > 0,
    };
}
/** Gives "none" where the storage is reached without one, and nothing if it failed. */
async function checkToken(list, { options, env }) {
    const { apiToken, accountId, local } = options;
    if (local || (apiToken === undefined && (0,resolve/* hasStorage */.uY)(options) && !options.worker)) {
        return "none";
    }
    return list.find("Token", async () => {
        if (apiToken === undefined) {
            throw new errors/* Failure */.HR("There is none. In a workflow, set api-token, and check that the secret exists; in a terminal, set CLOUDFLARE_API_TOKEN. With S3 keys alone, turn worker off.");
        }
        const api = new cloudflare_api/* CloudflareApi */.IQ(apiToken, env.CLOUDFLARE_BASE_URL);
        return (await (0,cloudflare_account/* identify */.ls)(api, apiToken, accountId)).account;
    }, () => "It is active, and its account is known.");
}
/** Gives the live site, if there is one to check. */
async function checkHost(list, session, account, given) {
    const { options, names, host } = session;
    const found = await list.find("R2", async () => {
        const state = await (0,root_store.findRoot)(host.bucket);
        (0,commands_session.refuseOtherSite)(session, state.root);
        return state;
    }, ({ hasBucket }) => `Bucket "${host.bucket.name}" ${hasBucket ? "can be read" : "does not exist yet"}.`);
    if (found?.hasBucket) {
        await list.add("R2 writes", async () => {
            await host.bucket.tryWriting();
            return "It can be written.";
        });
    }
    if (account && found && (!found.hasBucket || options.replicas?.length)) {
        await list.add("R2 buckets", async () => {
            await tryCreatingBucket(account);
            return "R2 is enabled, and the token may create a bucket.";
        });
    }
    if (account) {
        await checkAccount(list, { account, options, names, root: found?.root });
    }
    if (!found) {
        return given;
    }
    return found.root && host.isServing ? liveSiteOf(list, session, found.root) : undefined;
}
async function liveSiteOf(list, session, root) {
    const { version } = session.options;
    const mount = version === undefined
        ? ((0,mounts/* findMount */.vc)(root, {}) ?? (0,mounts/* defaultVersion */.U8)((0,changes/* productionVersions */.Dy)(root), root.defaultVersion))
        : (0,changes/* requireVersion */.eU)(root, version);
    const url = mount && (0,commands_session.urlOf)(session, root, { version: mount.version });
    if (!mount || !url) {
        return undefined;
    }
    const [ref] = mount.releases;
    const loaded = await list.find("Storage", () => (0,manifest/* loadRelease */.U)(session.reader, ref), ({ manifest }) => `Release ${ref.id} lists ${(0,wording/* counted */.hS)(manifest.size, "file")}.`);
    const listed = [...(loaded?.manifest.values() ?? [])].find(({ page }) => page?.listed && /\p{L}{5}/u.test(page.title));
    return {
        url,
        stored: {
            release: ref.id,
            isSearched: !loaded || loaded.release.search !== undefined,
            listedTitle: listed?.page?.title,
        },
    };
}


/***/ }),

/***/ 3754:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ givenOrigin),
/* harmony export */   i: () => (/* binding */ siteOrigin)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _cloudflare_route_host_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15193);
/* harmony import */ var _options_resolve_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37678);



function givenOrigin({ url, domain, route }) {
    if (url !== undefined) {
        return new URL(url).origin;
    }
    const host = route === undefined || route.startsWith("*.") ? domain : (0,_cloudflare_route_host_js__WEBPACK_IMPORTED_MODULE_1__/* .routeHost */ .w)(route);
    return host === undefined || host === _cloudflare_route_host_js__WEBPACK_IMPORTED_MODULE_1__/* .WORKERS_DEV */ .M ? undefined : `https://${host}`;
}
/**
 * Where the site is served, or will be after a first deploy. A preview has an address of its own, so that
 * its links and styles stay in it. The account is asked only if the options do not say.
 */
async function siteOrigin(context, preview) {
    const { options, reporter } = context;
    const given = preview === undefined ? givenOrigin(options) : undefined;
    if (given !== undefined || !(0,_options_resolve_js__WEBPACK_IMPORTED_MODULE_0__/* .hasStorage */ .uY)(options) || options.local) {
        return given;
    }
    const [{ withSession }, { findRoot }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(300), __webpack_require__.e(370)]).then(__webpack_require__.bind(__webpack_require__, 50300)),
        __webpack_require__.e(/* import() */ 3493).then(__webpack_require__.bind(__webpack_require__, 73493)),
    ]);
    try {
        const target = { ...context.target, preview };
        return await withSession({ ...context, target }, { setsUpWorker: false }, async ({ host }) => {
            if (preview !== undefined) {
                const { root } = await findRoot(host.bucket);
                return (await host.planSetup(root, [])).preview?.origin;
            }
            const { root } = options.domain === _cloudflare_route_host_js__WEBPACK_IMPORTED_MODULE_1__/* .WORKERS_DEV */ .M ? {} : await findRoot(host.bucket);
            return root?.address?.origin ?? (options.worker ? host.workersDevOrigin?.() : undefined);
        });
    }
    catch (error) {
        if (!(error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR)) {
            throw error;
        }
        reporter.warn(`The site's address is not known, so Jekyll is given no url. ${error.message}`);
        return undefined;
    }
}


/***/ }),

/***/ 49817:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A7: () => (/* binding */ FRAGMENTS_ROUTE),
/* harmony export */   KG: () => (/* binding */ EDGE),
/* harmony export */   MG: () => (/* binding */ FRONT_PURGE_ROUTE),
/* harmony export */   Ny: () => (/* binding */ STATUS_ROUTE),
/* harmony export */   Q8: () => (/* binding */ INVALIDATE_ROUTE),
/* harmony export */   a6: () => (/* binding */ FAILED_DEPLOY_ROUTE),
/* harmony export */   ge: () => (/* binding */ RELOAD_ROUTE),
/* harmony export */   hE: () => (/* binding */ LIVE_SCRIPT_ROUTE),
/* harmony export */   im: () => (/* binding */ CLIENT_ROUTE),
/* harmony export */   tr: () => (/* binding */ SEARCH_ROUTE)
/* harmony export */ });
/* unused harmony exports LIVE_ROUTE, NAVIGATION_ROUTE, VERSIONS_ROUTE, CONTENT_ROUTE, METRICS_ROUTE, WEBHOOK_ROUTE */
// The Worker's routes, from `/` or from any mount.
const EDGE = "_edge/";
const STATUS_ROUTE = "_edge/status";
const SEARCH_ROUTE = "_edge/search";
const CLIENT_ROUTE = "_edge/client.js";
const RELOAD_ROUTE = "_edge/reload.js";
const LIVE_ROUTE = "_edge/live";
const LIVE_SCRIPT_ROUTE = "_edge/live.js";
const NAVIGATION_ROUTE = "_edge/navigation.json";
const VERSIONS_ROUTE = "_edge/versions.json";
const FRAGMENTS_ROUTE = "_edge/fragments/";
// These take a secret.
const INVALIDATE_ROUTE = "_edge/invalidate";
const FRONT_PURGE_ROUTE = "_edge/purge-front";
const FAILED_DEPLOY_ROUTE = "_edge/deploy-failed";
const CONTENT_ROUTE = "_edge/content";
const METRICS_ROUTE = "_edge/metrics";
const WEBHOOK_ROUTE = "_edge/github";


/***/ }),

/***/ 66035:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DL: () => (/* binding */ requestPage),
/* harmony export */   aN: () => (/* binding */ CHALLENGED),
/* harmony export */   h7: () => (/* binding */ callWorker),
/* harmony export */   q$: () => (/* binding */ isChallenge),
/* harmony export */   rl: () => (/* binding */ causeOf)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77934);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_program_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65949);
/* harmony import */ var _base_retry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77435);




const TIMEOUT_MS = 10_000;
/** The Worker may wait for R2's one write a second, and for the front cache. */
const ADMIN_TIMEOUT_MS = 30_000;
const USER_AGENT = { "user-agent": `jekyll-edge/${_base_program_js__WEBPACK_IMPORTED_MODULE_0__/* .PROGRAM_VERSION */ .c}` };
const CHALLENGED = "Cloudflare's bot protection challenges this machine. Turn off Bot Fight Mode";
/** Redirects are not followed, so that no request leaves the site. */
function requestPage(url, headers) {
    return fetch(url, {
        redirect: "manual",
        headers: { ...USER_AGENT, ...headers },
        signal: AbortSignal.timeout(TIMEOUT_MS),
    });
}
function isChallenge({ headers }) {
    return headers.get("cf-mitigated") === "challenge";
}
function causeOf(error) {
    return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .propertyOf */ .$r)(error, "cause") ?? error);
}
class Refusal extends Error {
    status;
    constructor(status, message) {
        super(message);
        this.status = status;
    }
}
const errorSchema = valibot__WEBPACK_IMPORTED_MODULE_3__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qFJ(), valibot__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ error: valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP() }));
/** Posts to one of the Worker's guarded routes. `isNewToken` allows for a secret that is still on its way there. */
async function callWorker(url, { token, isNewToken = false, attempts = 4, }, body) {
    const send = async () => {
        const response = await fetch(url, {
            method: "POST",
            redirect: "manual",
            headers: {
                ...USER_AGENT,
                authorization: `Bearer ${token}`,
                "content-type": "application/json",
            },
            body: JSON.stringify(body),
            signal: AbortSignal.timeout(ADMIN_TIMEOUT_MS),
        });
        const text = await response.text();
        if (!response.ok || !response.headers.has("x-edge-cache")) {
            throw new Refusal(response.status, reasonFor(response, text));
        }
    };
    const inspect = (error) => {
        const status = error instanceof Refusal ? error.status : undefined;
        return { status: status === 401 && isNewToken ? undefined : status };
    };
    await (0,_base_retry_js__WEBPACK_IMPORTED_MODULE_1__/* .withRetries */ .LH)(send, { inspect, attempts }).catch((error) => {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(error instanceof Refusal
            ? `${url} refused: ${error.message}`
            : `${url} did not answer (${causeOf(error)}). Check url, and that the site is being served.`);
    });
}
function reasonFor(response, text) {
    if (isChallenge(response)) {
        return `${CHALLENGED}.`;
    }
    if (response.status === 401) {
        return "admin-token (ADMIN_TOKEN) is not the Worker's, or the Worker has none. Deploy with this one to set it.";
    }
    const { success, output } = valibot__WEBPACK_IMPORTED_MODULE_3__/* .safeParse */ .xLC(errorSchema, text);
    return success
        ? output.error
        : `it answers ${response.status}, and not as the Worker would. Check url.`;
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
