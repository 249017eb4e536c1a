export const id = 5582;
export const ids = [5582];
export const modules = {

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

/***/ 25582:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  purge: () => (/* binding */ purge)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/format/marks.ts
var format_marks = __webpack_require__(61617);
// EXTERNAL MODULE: ./src/format/mounts.ts
var mounts = __webpack_require__(81993);
;// CONCATENATED MODULE: ./src/format/rewarming.ts

/** The fragments that these marks name, or whose tags they do. */
function markedFragments(catalog, marks) {
    return Object.entries(catalog?.definitions ?? {}).filter(([name, { tags }]) => [format_marks/* markOn */.r$.fragment(name), ...tags.map(format_marks/* markOn */.r$.tag)].some((mark) => marks.includes(mark)));
}
/** Those of them that pages wait for, and that are not one user's: so one render serves the next reader. */
function fragmentsToRewarm(catalog, marks) {
    return markedFragments(catalog, marks)
        .filter(([, { priority, ttl, vary }]) => priority === "high" && ttl > 0 && vary !== "user")
        .map(([name]) => name);
}

// EXTERNAL MODULE: ./src/format/routes.ts
var routes = __webpack_require__(49817);
// EXTERNAL MODULE: ./src/format/urls.ts
var urls = __webpack_require__(25953);
// EXTERNAL MODULE: ./src/hosting/features.ts
var features = __webpack_require__(43055);
// EXTERNAL MODULE: ./src/hosting/names.ts
var names = __webpack_require__(35322);
// EXTERNAL MODULE: ./src/hosting/site-request.ts
var site_request = __webpack_require__(66035);
// EXTERNAL MODULE: ./src/hosting/sitemap.ts
var sitemap = __webpack_require__(12669);
// EXTERNAL MODULE: ./src/hosting/warm.ts
var warm = __webpack_require__(43661);
// EXTERNAL MODULE: ./src/options/values.ts
var values = __webpack_require__(62262);
// EXTERNAL MODULE: ./src/release/root-store.ts
var root_store = __webpack_require__(73493);
// EXTERNAL MODULE: ./src/commands/amend.ts
var amend = __webpack_require__(31817);
// EXTERNAL MODULE: ./src/commands/session.ts + 1 modules
var commands_session = __webpack_require__(50300);
;// CONCATENATED MODULE: ./src/commands/purge.ts
















/** With the admin token the Worker records it. With the bucket's keys alone, the root does. */
async function purge(context) {
    const { url, adminToken: token, dryRun } = context.options;
    const invalidation = invalidationIn(context.options);
    if (dryRun) {
        return outcome(invalidation, { dryRun });
    }
    if (url !== undefined && token !== undefined) {
        const base = (0,urls/* encodePath */.O0)((0,names/* mountFor */.tC)({ ...context.options, version: undefined }));
        await (0,site_request/* callWorker */.h7)(url + base + routes/* INVALIDATE_ROUTE */.Q8, { token }, invalidation);
        return outcome(invalidation, { through: "worker" });
    }
    return (0,commands_session.withSession)(context, { setsUpWorker: false }, async (session) => {
        const state = await (0,root_store.readRoot)(session.host.bucket);
        const root = (0,commands_session.requireRoot)(session, state.root);
        const site = session.host.isServing ? (0,commands_session.edgeUrlOf)(session, root) : undefined;
        if (site !== undefined && token !== undefined) {
            await (0,site_request/* callWorker */.h7)(site + routes/* INVALIDATE_ROUTE */.Q8, { token }, invalidation);
            return outcome(invalidation, { through: "worker" });
        }
        if ((0,features/* hasFrontCache */.kH)(root)) {
            throw new errors/* Failure */.HR("Only the Worker can purge the front cache. Set admin-token (ADMIN_TOKEN).");
        }
        const marks = (0,format_marks/* marksFor */.mS)(invalidation);
        await (0,amend/* amendRoot */.C)(session, state, (now) => ({ ...now, marks: (0,format_marks/* withMarks */.T$)(now.marks, marks) }));
        const warmed = site !== undefined && session.options.warm
            ? await rewarm(session, root, site, invalidation)
            : 0;
        return outcome(invalidation, { through: "root", warmed, warnings: session.warnings });
    });
}
function invalidationIn({ tags, urls, pattern, fragments, user }) {
    const parsed = (0,format_marks/* parseInvalidation */.aA)({ tags, urls, pattern, user, fragments: (0,values/* list */.p_)(fragments ?? "") });
    if (typeof parsed === "string") {
        throw new errors/* UsageError */.eb(parsed);
    }
    return parsed;
}
async function rewarm({ reader }, root, site, invalidation) {
    const paths = [...invalidation.urls];
    for (const { releases } of (0,mounts/* visibleMounts */.Bd)(root)) {
        const { catalog } = await reader.release(releases[0].blob);
        const names = fragmentsToRewarm(catalog, (0,format_marks/* marksFor */.mS)(invalidation));
        paths.push(...names.map((name) => (0,urls/* encodePath */.O0)(releases[0].path + routes/* FRAGMENTS_ROUTE */.A7 + name)));
    }
    // Asking for the status makes the Worker read the root now.
    await (0,warm/* warmPages */.I)([site + routes/* STATUS_ROUTE */.Ny]);
    return (await (0,warm/* warmPages */.I)(paths.flatMap((path) => (0,sitemap/* onOrigin */.W)(path, site) ?? []))).warmed;
}
function outcome(invalidation, details) {
    const { tags, urls, pattern, fragments, user } = invalidation;
    const named = [
        tags.length > 0 && (0,wording/* counted */.hS)(tags.length, "tag"),
        urls.length > 0 && (0,wording/* counted */.hS)(urls.length, "URL"),
        pattern !== undefined && `the pages under ${pattern}`,
        fragments.length > 0 && (0,wording/* counted */.hS)(fragments.length, "fragment"),
        user !== undefined && "one user's fragments",
    ].filter(Boolean);
    return {
        report: { invalidated: invalidation, changed: true, ...details },
        headline: `${details.dryRun ? "Dry run: would invalidate" : "Invalidated"} ${named.join(", ")}.`,
    };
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


/***/ })

};
