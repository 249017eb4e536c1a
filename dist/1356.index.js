export const id = 1356;
export const ids = [1356,5364,370];
export const modules = {

/***/ 65949:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ PROGRAM_VERSION)
/* harmony export */ });
/* harmony import */ var _package_json__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8330);

const PROGRAM_VERSION = _package_json__WEBPACK_IMPORTED_MODULE_0__/* .version */ .rE;


/***/ }),

/***/ 31817:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ amendRoot)
/* harmony export */ });
/* harmony import */ var _format_tags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90042);
/* harmony import */ var _release_root_store_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73493);
/* harmony import */ var _refresh_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31821);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50300);




/**
 * Changes the root and no release, and purges it with any more `tags`; `false` purges nothing.
 * Gives the root as it then is, and whether it differs.
 */
async function amendRoot(session, state, change, tags = []) {
    const { options, host } = session;
    const apply = (known) => {
        const root = (0,_session_js__WEBPACK_IMPORTED_MODULE_2__.requireRoot)(session, known);
        if (options.name !== undefined) {
            (0,_session_js__WEBPACK_IMPORTED_MODULE_2__.refuseOtherSite)(session, root);
        }
        return (0,_release_root_store_js__WEBPACK_IMPORTED_MODULE_0__.unlessSame)(root, change(root));
    };
    const { after, bytesWritten } = options.dryRun
        ? (0,_release_root_store_js__WEBPACK_IMPORTED_MODULE_0__.plannedSwap)(state, apply)
        : await (0,_release_root_store_js__WEBPACK_IMPORTED_MODULE_0__.swapRoot)(host.bucket, state, apply);
    const root = (0,_session_js__WEBPACK_IMPORTED_MODULE_2__.requireRoot)(session, after);
    if (bytesWritten > 0 && tags && !options.dryRun) {
        const items = { paths: [], tags: [(0,_format_tags_js__WEBPACK_IMPORTED_MODULE_3__/* .rootTag */ .HK)(root.name), ...tags] };
        await (0,_refresh_js__WEBPACK_IMPORTED_MODULE_1__/* .purgeCaches */ .zc)(session, root, items, { before: root });
    }
    return { root, changed: bytesWritten > 0 };
}


/***/ }),

/***/ 22450:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ requireFrontPurge),
/* harmony export */   z: () => (/* binding */ purgeFrontCache)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _format_marker_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61377);
/* harmony import */ var _format_routes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49817);
/* harmony import */ var _hosting_features_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43055);
/* harmony import */ var _hosting_site_request_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66035);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50300);






const NO_TOKEN = "The front cache is purged through the Worker, which takes a token. Set admin-token (ADMIN_TOKEN).";
/** Before a deploy changes anything. A rollback is never held up by this. */
function requireFrontPurge({ options, target }, root) {
    const isOn = options.frontCache ?? (0,_hosting_features_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFrontCache */ .kH)(root ?? {});
    if (isOn && options.adminToken === undefined && target.preview === undefined && !options.local) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${NO_TOKEN} Or set front-cache to false.`);
    }
}
/** Its hits skip the Worker, so unlike any other purge this one matters, and its failure is an error. */
async function purgeFrontCache(session, root) {
    if (!(0,_hosting_features_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFrontCache */ .kH)(root)) {
        return 0;
    }
    const [token, site] = [session.options.adminToken, (0,_session_js__WEBPACK_IMPORTED_MODULE_1__.edgeUrlOf)(session, root)];
    try {
        if (token === undefined || site === undefined) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(token === undefined ? NO_TOKEN : "The site's address is not known. Set url.");
        }
        await (0,_hosting_site_request_js__WEBPACK_IMPORTED_MODULE_0__/* .callWorker */ .h7)(site + _format_routes_js__WEBPACK_IMPORTED_MODULE_4__/* .FRONT_PURGE_ROUTE */ .MG, { token, isNewToken: true }, {});
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`The change is published, but the front cache was not purged, so readers may get old pages for ${_format_marker_js__WEBPACK_IMPORTED_MODULE_5__/* .FRONT_CACHE_SECONDS */ .vs} seconds more. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
    }
    session.reporter.info("Purged the front cache.");
    return 1;
}


/***/ }),

/***/ 31821:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T9: () => (/* binding */ refreshEdge),
/* harmony export */   tr: () => (/* binding */ NOT_REFRESHED),
/* harmony export */   zc: () => (/* binding */ purgeCaches)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40697);
/* harmony import */ var _format_routes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(49817);
/* harmony import */ var _hosting_features_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43055);
/* harmony import */ var _hosting_warm_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43661);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(19776);
/* harmony import */ var _front_cache_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22450);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50300);








const NOT_REFRESHED = { purged: { urls: 0, tags: 0 }, warmed: 0 };
/** Purges, waits and warms. But for the front cache, the site is right without it, so a failure is a warning. */
async function refreshEdge(session, root, live, affected) {
    // A preview's origin keeps the root for two seconds only, and production has not changed.
    const purged = session.target.preview === undefined
        ? await purgeCaches(session, root, affected.purge, { before: affected.before })
        : NOT_REFRESHED.purged;
    return { purged, warmed: await warmRelease(session, root, live, affected.warm) };
}
/** `before` is the root that the command found. */
async function purgeCaches(session, root, items, { before }) {
    const { urls, tags } = await purgeZone(session, root, items);
    // At a site's first deploy nothing is in the front cache. A new address may not answer yet.
    const front = before &&
        (0,_front_cache_js__WEBPACK_IMPORTED_MODULE_1__/* .purgeFrontCache */ .z)(session, root).catch((error) => {
            if (before.address?.origin === root.address?.origin) {
                throw error;
            }
            session.warn((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error));
            return 0;
        });
    return { urls, tags: tags + ((await front) ?? 0) };
}
async function purgeZone(session, { address }, { paths, tags }) {
    const { host, reporter } = session;
    const purged = { urls: 0, tags: 0 };
    if (!address?.zone || !host.purge) {
        return purged;
    }
    const { zone, origin } = address;
    await reporter.group("Purge the cache", async () => {
        try {
            await host.purge?.(zone, "tags", tags);
            purged.tags = tags.length;
            await host.purge?.(zone, "files", paths.map((path) => origin + path));
            purged.urls = paths.length;
            reporter.info(`Purged ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(purged.urls, "URL")} and ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(purged.tags, "tag")}.`);
        }
        catch (error) {
            session.warn(`${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)} The change is live everywhere within seconds all the same.`);
        }
    });
    return purged;
}
async function warmRelease(session, root, live, paths) {
    const { options, host, reporter, target } = session;
    const origin = (0,_session_js__WEBPACK_IMPORTED_MODULE_2__.originOf)(session, root, target);
    const url = (0,_session_js__WEBPACK_IMPORTED_MODULE_2__.urlOf)(session, root, target);
    // Browsers know that a name under .localhost is this machine, but not every resolver does.
    if (!host.isServing || !origin || !url || new URL(origin).hostname.endsWith(".localhost")) {
        return 0;
    }
    if (!options.warm) {
        // The hub hears of a release when the Worker is asked for its status.
        const hasHub = options.live ?? (0,_hosting_features_js__WEBPACK_IMPORTED_MODULE_5__/* .isBound */ .Vt)(root, "HUB");
        await (0,_hosting_warm_js__WEBPACK_IMPORTED_MODULE_0__/* .warmPages */ .I)(hasHub && target.preview === undefined ? [url + _format_routes_js__WEBPACK_IMPORTED_MODULE_6__/* .STATUS_ROUTE */ .Ny] : []);
        return 0;
    }
    return reporter.group("Warm the cache", async () => {
        const problem = await (0,_hosting_warm_js__WEBPACK_IMPORTED_MODULE_0__/* .awaitRelease */ .g)(url, live.id);
        if (problem) {
            session.warn(`The release is published, but ${url} did not show it, so nothing was warmed: ${problem}. ${_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .DOCTOR_ADVICE */ .Zb}`);
            return 0;
        }
        const { warmed, failed } = await (0,_hosting_warm_js__WEBPACK_IMPORTED_MODULE_0__/* .warmPages */ .I)(paths.map((path) => origin + path));
        reporter.info(`The release answers. Warmed ${warmed} of ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(paths.length, "changed page")}.`);
        if (failed.length > 0) {
            session.warn(`Could not warm ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .someOf */ .yU)(failed, 3)}. A page is cached when its first reader asks for it.`);
        }
        return warmed;
    });
}


/***/ }),

/***/ 51356:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   rollback: () => (/* binding */ rollback)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(40697);
/* harmony import */ var _format_mounts_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(81993);
/* harmony import */ var _format_tags_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(90042);
/* harmony import */ var _release_affected_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87481);
/* harmony import */ var _release_blob_reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99606);
/* harmony import */ var _release_history_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(55205);
/* harmony import */ var _release_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24776);
/* harmony import */ var _release_root_store_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73493);
/* harmony import */ var _versions_changes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(59920);
/* harmony import */ var _amend_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31817);
/* harmony import */ var _refresh_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31821);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50300);













function mountToRollBack(root, version) {
    const mount = version === undefined ? (0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_7__/* .findMount */ .vc)(root, {}) : (0,_versions_changes_js__WEBPACK_IMPORTED_MODULE_8__/* .requireVersion */ .eU)(root, version);
    if (!mount) {
        const versions = (0,_versions_changes_js__WEBPACK_IMPORTED_MODULE_8__/* .productionVersions */ .Dy)(root).map((candidate) => candidate.version);
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .Failure */ .HR(versions.length > 0
            ? `Each version rolls back on its own. Set version to one of: ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_10__/* .someOf */ .yU)(versions)}.`
            : "Nothing is live to roll back. Deploy first.");
    }
    return mount;
}
function rollback(context) {
    if (context.options.preview) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .Failure */ .HR("A preview keeps no earlier release. Deploy it again, or leave preview unset to roll back production.");
    }
    return (0,_session_js__WEBPACK_IMPORTED_MODULE_6__.withSession)(context, { setsUpWorker: false }, async (connected) => {
        const { options, host, reader, run } = connected;
        const state = await (0,_release_root_store_js__WEBPACK_IMPORTED_MODULE_3__.readRoot)(host.bucket);
        const mount = mountToRollBack((0,_session_js__WEBPACK_IMPORTED_MODULE_6__.requireRoot)(connected, state.root), options.version);
        const session = { ...connected, target: { version: mount.version } };
        const [from] = mount.releases;
        const to = (0,_release_history_js__WEBPACK_IMPORTED_MODULE_11__/* .rollbackTarget */ .es)(mount, options.to);
        // The target is read before the swap, so that a damaged release never becomes live. The release
        // being left may well be damaged, and is only needed to narrow the purge.
        const [target, left] = await Promise.all([
            (0,_release_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .loadRelease */ .U)(reader, to).catch((error) => {
                throw error instanceof _release_blob_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .DamagedStore */ .LR
                    ? new _base_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .Failure */ .HR(`Cannot roll back to ${to.id}. ${error.message}`)
                    : error;
            }),
            (0,_release_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .loadRelease */ .U)(reader, from).catch(() => undefined),
        ]);
        const goBack = (latest) => {
            const current = mountToRollBack(latest, mount.version);
            // The target stays as chosen, so that two rollbacks at once do not go back twice.
            const retained = (0,_release_history_js__WEBPACK_IMPORTED_MODULE_11__/* .rollbackTarget */ .es)(current, to.id);
            return retained === current.releases[0]
                ? latest
                : (0,_release_history_js__WEBPACK_IMPORTED_MODULE_11__/* .withRollback */ .N_)(latest, current, retained, { now: Date.now(), head: run.commit });
        };
        const { root, changed } = await (0,_amend_js__WEBPACK_IMPORTED_MODULE_4__/* .amendRoot */ .C)(session, state, goBack, false);
        const affected = (0,_release_affected_js__WEBPACK_IMPORTED_MODULE_0__/* .affectedBy */ .M)(root.name, left, target);
        const purge = left
            ? affected.purge
            : { paths: [], tags: [(0,_format_tags_js__WEBPACK_IMPORTED_MODULE_12__/* .rootTag */ .HK)(root.name), (0,_format_tags_js__WEBPACK_IMPORTED_MODULE_12__/* .mountTag */ .AQ)(root.name, from.path)] };
        const refreshed = changed && !options.dryRun
            ? await (0,_refresh_js__WEBPACK_IMPORTED_MODULE_5__/* .refreshEdge */ .T9)(session, root, to, { ...affected, purge, before: root })
            : _refresh_js__WEBPACK_IMPORTED_MODULE_5__/* .NOT_REFRESHED */ .tr;
        const release = options.dryRun ? from.id : to.id;
        const done = `${options.dryRun ? "Dry run: would roll" : "Rolled"} ${mount.version === undefined ? "" : `version ${mount.version} `}back`;
        return {
            report: {
                release,
                from: from.id,
                to: to.id,
                url: (0,_session_js__WEBPACK_IMPORTED_MODULE_6__.urlOf)(session, root, mount),
                changed,
                ...refreshed,
                warnings: session.warnings,
            },
            headline: changed
                ? `${done} from ${from.id} to ${to.id}.`
                : `Release ${to.id} is live already.`,
        };
    });
}


/***/ }),

/***/ 5364:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ own),
/* harmony export */   p: () => (/* binding */ isMapping)
/* harmony export */ });
function isMapping(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value);
}
/** Names come from users and readers, and may be `constructor`. */
function own(record, name) {
    return Object.hasOwn(record, name) ? record[name] : undefined;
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

/***/ 65642:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ includersOf)
/* harmony export */ });
/* harmony import */ var _format_esi_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8624);

/** For each included file and each named fragment, the files that carry its cache tag: those that include it at any depth. */
function includersOf(files) {
    const includers = {
        files: new Map(),
        fragments: new Map(),
    };
    const note = (map, name, page) => {
        map.set(name, (map.get(name) ?? new Set()).add(page));
    };
    for (const [page] of [...files].filter(([, { parts }]) => parts)) {
        const reached = new Set([page]);
        // A set's iterator also visits what is added on the way.
        for (const file of reached) {
            for (const { path, fragment } of (0,_format_esi_js__WEBPACK_IMPORTED_MODULE_0__/* .includedTargets */ .Z_)(files.get(file)?.parts)) {
                if (path !== undefined) {
                    note(includers.files, path, page);
                    reached.add(path);
                }
                else if (fragment !== undefined) {
                    note(includers.fragments, fragment, page);
                }
            }
        }
    }
    return includers;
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

/***/ 43661:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ warmPages),
/* harmony export */   g: () => (/* binding */ awaitRelease)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70370);
/* harmony import */ var _format_routes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49817);
/* harmony import */ var _site_request_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66035);




/** A new workers.dev name or certificate can take a while to answer. */
const WAIT_MS = 45_000;
const FIRST_POLL_MS = 200;
const MAX_POLL_MS = 3_000;
/** Warming spends the site's own requests, of which the free plan has 100,000 a day. */
const BUDGET = { pages: 50, milliseconds: 15_000 };
const PARALLEL_REQUESTS = 6;
/** Polls the site until it reports the release. Gives why not, if it never does. */
async function awaitRelease(siteUrl, release) {
    const deadline = Date.now() + WAIT_MS;
    for (let pause = FIRST_POLL_MS;; pause = Math.min(pause * 2, MAX_POLL_MS)) {
        let problem;
        try {
            const response = await (0,_site_request_js__WEBPACK_IMPORTED_MODULE_1__/* .requestPage */ .DL)(siteUrl + _format_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .STATUS_ROUTE */ .Ny);
            const body = await response.text();
            if (response.ok && body.includes(`"${release}"`)) {
                return undefined;
            }
            if ((0,_site_request_js__WEBPACK_IMPORTED_MODULE_1__/* .isChallenge */ .q$)(response)) {
                return `${_site_request_js__WEBPACK_IMPORTED_MODULE_1__/* .CHALLENGED */ .aN}, or set warm to false`;
            }
            if ([302, 401, 403].includes(response.status)) {
                return `it answers ${response.status}, so it seems to need a login. Set warm to false`;
            }
            problem = response.ok ? "it serves another release" : `it answers ${response.status}`;
        }
        catch (error) {
            problem = (0,_site_request_js__WEBPACK_IMPORTED_MODULE_1__/* .causeOf */ .rl)(error);
        }
        if (Date.now() + pause > deadline) {
            return `${problem}. A new address can take some minutes; a route also needs a proxied DNS record`;
        }
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(pause);
    }
}
/** Requests the first URLs, as far as the budget goes. */
async function warmPages(urls, budget = BUDGET) {
    const deadline = Date.now() + budget.milliseconds;
    const outcome = { warmed: 0, failed: [] };
    await (0,p_limit__WEBPACK_IMPORTED_MODULE_3__/* ["default"] */ .A)(PARALLEL_REQUESTS).map(urls.slice(0, budget.pages), async (url) => {
        if (Date.now() > deadline) {
            return;
        }
        try {
            const response = await (0,_site_request_js__WEBPACK_IMPORTED_MODULE_1__/* .requestPage */ .DL)(url);
            await response.arrayBuffer();
            if (response.status >= 400) {
                outcome.failed.push(`${url} (${response.status})`);
            }
            else if (response.ok) {
                outcome.warmed++;
            }
        }
        catch (error) {
            outcome.failed.push(`${url} (${(0,_site_request_js__WEBPACK_IMPORTED_MODULE_1__/* .causeOf */ .rl)(error)})`);
        }
    });
    return outcome;
}


/***/ }),

/***/ 87481:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ affectedBy)
/* harmony export */ });
/* harmony import */ var _format_mappings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5364);
/* harmony import */ var _fragments_tag_map_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65642);
/* harmony import */ var _format_fragments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90514);
/* harmony import */ var _format_tags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90042);
/* harmony import */ var _format_urls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25953);
/* harmony import */ var _diff_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26858);






/** Five calls' worth. A longer list is purged by tag, which the free plan allows five times a minute. */
const MAX_PURGED_URLS = 500;
/** One call's worth, less the root's tag. */
const MAX_FRAGMENT_TAGS = 99;
function affectedBy(site, before, after, diff = (0,_diff_js__WEBPACK_IMPORTED_MODULE_1__/* .diffFiles */ .p)((0,_diff_js__WEBPACK_IMPORTED_MODULE_1__/* .contentsOf */ .K)(before?.manifest), (0,_diff_js__WEBPACK_IMPORTED_MODULE_1__/* .contentsOf */ .K)(after.manifest))) {
    const includers = (0,_fragments_tag_map_js__WEBPACK_IMPORTED_MODULE_2__/* .includersOf */ .H)(after.manifest);
    const edited = [...diff.added, ...diff.changed];
    const files = edited.filter((path) => includers.files.has(path));
    const named = changedFragments(before, after, includers.fragments);
    const composed = new Set([
        ...files.flatMap((path) => [...(includers.files.get(path) ?? [])]),
        ...named.flatMap((name) => [...(includers.fragments.get(name) ?? [])]),
    ]);
    const fragments = [...files, ...named];
    const pages = [...new Set([...edited, ...composed])].filter((path) => !includers.files.has(path) && after.manifest.get(path)?.page);
    const importance = (path) => {
        const page = after.manifest.get(path)?.page;
        const isNews = composed.has(path) || page?.text !== before?.manifest.get(path)?.page?.text;
        return rank((0,_format_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .canonicalPath */ .Op)(path), isNews && page?.listed === true);
    };
    const warm = pages
        .map((path) => ({ path, order: importance(path) }))
        .sort((a, b) => a.order - b.order)
        .map(({ path }) => (0,_format_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .pageUrl */ .fi)(after.ref.path, path));
    const purge = before
        ? purgeFor(site, before, after, { diff, fragments, composed })
        : { paths: [], tags: [] };
    return { diff, fragments, purge: { ...purge, tags: [(0,_format_tags_js__WEBPACK_IMPORTED_MODULE_4__/* .rootTag */ .HK)(site), ...purge.tags] }, warm };
}
/** One that is built in counts only where a page includes it. */
function changedFragments(before, after, included) {
    const [was = _format_fragments_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY_CATALOG */ .CD, now = _format_fragments_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY_CATALOG */ .CD] = [before, after].map((side) => side?.release.catalog);
    return Object.entries(now.definitions)
        .filter(([name, { template, source }]) => (template ?? source) !== undefined || included.has(name))
        .filter(([name, definition]) => {
        const old = (0,_format_mappings_js__WEBPACK_IMPORTED_MODULE_5__/* .own */ .Z)(was.definitions, name);
        return !old || (0,_format_fragments_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprintOf */ .ax)(was, old) !== (0,_format_fragments_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprintOf */ .ax)(now, definition);
    })
        .map(([name]) => name);
}
/** The home page; then pages with new text, the shallowest first; then those that only churned. */
function rank(path, hasNewText) {
    const churnPenalty = 1000;
    return path === "" ? 0 : path.split("/").filter(Boolean).length + (hasNewText ? 0 : churnPenalty);
}
function purgeFor(site, before, after, { diff, fragments, composed }) {
    const mount = before.ref.path;
    const pathsOf = (files) => [...new Set(files.flatMap(_format_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .spellings */ .cl))].map((path) => (0,_format_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .encodePath */ .O0)(mount + path));
    const direct = [...diff.changed, ...diff.removed];
    const touchesAll = mount !== after.ref.path || before.release.rules?.hash !== after.release.rules?.hash;
    if (touchesAll ||
        pathsOf(direct).length > MAX_PURGED_URLS ||
        fragments.length > MAX_FRAGMENT_TAGS) {
        return { paths: [], tags: [(0,_format_tags_js__WEBPACK_IMPORTED_MODULE_4__/* .mountTag */ .AQ)(site, mount)] };
    }
    const all = pathsOf([...direct, ...[...composed].filter((path) => before.manifest.has(path))]);
    if (all.length <= MAX_PURGED_URLS) {
        return { paths: all, tags: [] };
    }
    return {
        paths: pathsOf(direct),
        tags: fragments.map((name) => (0,_format_tags_js__WEBPACK_IMPORTED_MODULE_4__/* .fragmentTag */ .ze)(site, name)),
    };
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

/***/ 55205:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bc: () => (/* binding */ withoutMounts),
/* harmony export */   N_: () => (/* binding */ withRollback),
/* harmony export */   W3: () => (/* binding */ withMount),
/* harmony export */   _h: () => (/* binding */ withRelease),
/* harmony export */   es: () => (/* binding */ rollbackTarget),
/* harmony export */   i7: () => (/* binding */ isHeld),
/* harmony export */   jo: () => (/* binding */ nextLiveAt),
/* harmony export */   oO: () => (/* binding */ forgetDropped)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40697);
/* harmony import */ var _format_mounts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81993);



// Pure changes to the root's record of releases.
/** A dropped release is remembered for at least this long, so that `gc` can honour its grace. */
const MIN_MEMORY_MS = 86_400_000;
const MIN_PREFIX_LENGTH = 4;
/** It becomes `Last-Modified`, which counts whole seconds and must rise with each change, whatever the clocks say. */
function nextLiveAt(root, now) {
    const seconds = root.mounts.map(({ liveAt = 0 }) => Math.floor(liveAt / 1000));
    return Math.max(now, ...seconds.map((second) => (second + 1) * 1000));
}
function withMount(root, mount) {
    const isNew = !(0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_0__/* .findMount */ .vc)(root, mount);
    return {
        ...root,
        mounts: isNew
            ? [...root.mounts, mount]
            : root.mounts.map((other) => ((0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_0__/* .isTarget */ .Ex)(other, mount) ? mount : other)),
    };
}
function withoutMounts(root, goes, now) {
    const dropped = root.mounts
        .filter(goes)
        .flatMap(({ releases }) => releases.map(({ blob, retiredAt = now }) => ({ blob, retiredAt })));
    return {
        ...root,
        mounts: root.mounts.filter((mount) => !goes(mount)),
        dropped: [...root.dropped, ...dropped],
    };
}
/** Makes a release live, and drops the releases past `keep`: first those that were undone. */
function withRelease(root, target, ref, { keep, grace }) {
    const now = ref.createdAt;
    const mount = (0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_0__/* .findMount */ .vc)(root, target);
    const earlier = (mount?.releases ?? []).map((release) => ({
        ...release,
        retiredAt: release.retiredAt ?? now,
    }));
    const dropped = earlier.slice(keep - 1).map(({ blob, retiredAt }) => ({ blob, retiredAt }));
    const next = withMount(root, {
        ...mount,
        ...target,
        held: undefined,
        liveAt: nextLiveAt(root, now),
        releases: [ref, ...earlier.slice(0, keep - 1)],
    });
    return forgetDropped({ ...next, dropped: [...root.dropped, ...dropped] }, now - Math.max(grace, MIN_MEMORY_MS));
}
function forgetDropped(root, retiredBy) {
    const forgotten = root.dropped.filter(({ retiredAt }) => retiredAt <= retiredBy);
    if (forgotten.length === 0) {
        return root;
    }
    return {
        ...root,
        dropped: root.dropped.filter((release) => !forgotten.includes(release)),
        forgottenAt: Math.max(root.forgottenAt ?? 0, ...forgotten.map(({ retiredAt }) => retiredAt)),
    };
}
/** The release that `to` names, or the one that was live before. */
function rollbackTarget({ releases }, to) {
    const retained = releases.map(({ id }) => id).join(", ");
    if (to === undefined) {
        // Going back to what was merely rebuilt would change nothing that readers see.
        const [live, ...earlier] = releases;
        const isRebuilt = ({ digest, commit }) => digest === live.digest || (live.scheduled === true && commit === live.commit);
        const previous = earlier.find((release) => !release.undone && !isRebuilt(release)) ?? earlier[0];
        if (!previous || previous.undone) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`There is no earlier release to roll back to. Retained: ${retained}. Name one with the to option, or deploy again.`);
        }
        return previous;
    }
    const prefix = to.toLowerCase();
    const matching = (field) => releases.filter((release) => prefix.length >= MIN_PREFIX_LENGTH && release[field]?.startsWith(prefix));
    const byId = matching("id");
    const target = byId[0] ?? matching("commit")[0];
    if (!target || byId.length > 1) {
        const problem = target ? "More than one release matches" : "No retained release matches";
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${problem} ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(to)}. Give one of: ${retained}.`);
    }
    return target;
}
/** Makes a retained release live. The newer releases that it passes over count as undone. */
function withRollback(root, mount, target, { now, head }) {
    const others = mount.releases
        .filter((release) => release.id !== target.id)
        .map((release) => ({
        ...release,
        retiredAt: release.retiredAt ?? now,
        undone: release.createdAt > target.createdAt || release.undone,
    }));
    const undone = others.filter((release) => release.undone);
    const newer = others.filter((release) => release.createdAt > target.createdAt);
    return withMount(root, {
        ...mount,
        releases: [
            { ...target, retiredAt: undefined, undone: undefined },
            ...others.filter((release) => !release.undone).sort((a, b) => b.createdAt - a.createdAt),
            ...undone,
        ],
        liveAt: nextLiveAt(root, now),
        // The head may be a later commit that changed nothing, and so left no release.
        held: [
            ...new Set(newer.flatMap(({ commit, digest }) => [commit ?? digest, digest, head ?? digest])),
        ],
    });
}
/** Whether deploying this would bring back what a rollback took away. */
function isHeld(mount, commit, digest) {
    const held = mount?.held ?? [];
    return (held.length > 0 && (commit === undefined || held.includes(commit) || held.includes(digest)));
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


/***/ }),

/***/ 8330:
/***/ ((module) => {

module.exports = /*#__PURE__*/JSON.parse('{"rE":"1.1.0","El":{"w":"5.20261208.1"},"rh":{"rH":"24.21.0"}}');

/***/ })

};
