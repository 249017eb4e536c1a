export const id = 7727;
export const ids = [7727];
export const modules = {

/***/ 17727:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cloudflareHost: () => (/* binding */ cloudflareHost)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/cloudflare/account.ts
var account = __webpack_require__(80248);
// EXTERNAL MODULE: ./src/cloudflare/address.ts
var cloudflare_address = __webpack_require__(73535);
// EXTERNAL MODULE: ./src/cloudflare/api.ts
var cloudflare_api = __webpack_require__(19251);
// EXTERNAL MODULE: ./src/cloudflare/previews.ts
var previews = __webpack_require__(27178);
// EXTERNAL MODULE: ./src/cloudflare/route-host.ts
var route_host = __webpack_require__(15193);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/format/preview-hosts.ts
var preview_hosts = __webpack_require__(85881);
// EXTERNAL MODULE: ./src/cloudflare/routes.ts
var cloudflare_routes = __webpack_require__(39533);
// EXTERNAL MODULE: ./src/cloudflare/worker.ts
var cloudflare_worker = __webpack_require__(97809);
;// CONCATENATED MODULE: ./src/cloudflare/slash-worker.ts




/** `/docs` for `example.com/docs*`. */
function folderOf(pattern) {
    return pattern.slice(pattern.indexOf("/"), -1);
}
/** Whether a route has requests now that `start*` would take from it, being the longer pattern. */
function wouldLose({ pattern }, start) {
    const stem = pattern.replace(/^https?:\/\//, "").slice(0, -1);
    return (pattern.endsWith("*") &&
        (stem.startsWith("*") ? start.includes(stem.slice(1)) : start.startsWith(stem)));
}
/**
 * Makes `/docs?utm=x` reach a site on `example.com/docs/*`, through the Worker in `worker-template/slash/`.
 * The site works without it, so whatever prevents it is a warning.
 */
async function attachSlashWorker(account, { route, zone, site, code, force }, warn) {
    const start = (0,cloudflare_routes/* withoutSlash */.mW)(route);
    if (start === undefined) {
        return;
    }
    const pattern = `${start}*`;
    const folder = folderOf(pattern);
    const name = (0,cloudflare_worker/* companionName */.km)(site, "slash", preview_hosts/* MAX_LABEL_LENGTH */.rn);
    try {
        const routes = await (0,cloudflare_routes/* listRoutes */.Bn)(account, zone);
        const present = routes.find((other) => other.pattern === pattern);
        const owner = present?.script;
        if (present && owner !== name && owner !== site && !force) {
            warn(`Cloudflare may give the site's pages to the route ${pattern}, which ${owner ? `is served by Worker "${owner}"` : "bypasses Workers"}. ` +
                "Remove that route in the dashboard, or use the force option to take it over.");
            return;
        }
        // The slash Worker hands what is not the site's to the origin, which would bypass another Worker.
        const rival = present
            ? undefined
            : routes.find((other) => other.script && wouldLose(other, start));
        if (owner === site || rival?.script === site) {
            return;
        }
        if (rival) {
            throw new errors/* Failure */.HR(`The route ${rival.pattern} has such requests. Have it redirect ${folder} to ${folder}/, or add a Redirect Rule that does.`);
        }
        // A folder that the site has moved away from stays attached, and so still comes through here.
        const own = routes
            .filter(({ script }) => script === name)
            .map((other) => folderOf(other.pattern));
        const folders = JSON.stringify([...new Set([...own, folder])].sort());
        const bindings = [
            { type: "plain_text", name: "FOLDERS", text: folders },
            { type: "service", name: "SITE_WORKER", service: site },
        ];
        const wanted = { name, code, flags: [], bindings, keepsOthers: false };
        const worker = await (0,cloudflare_worker/* planWorker */.sd)(account, wanted, false);
        if (worker.isOutdated) {
            await (0,cloudflare_worker/* uploadWorker */.AA)(account, wanted, worker.metadata);
        }
        if (owner !== name) {
            await (0,cloudflare_routes/* saveRoute */.Fq)(account, zone, { id: present?.id, pattern, script: name });
        }
    }
    catch (error) {
        if (!(error instanceof errors/* Failure */.HR)) {
            throw error;
        }
        warn(`A link to ${folder} with a query and no slash does not reach the site. ${error.message}`);
    }
}

// EXTERNAL MODULE: ./src/cloudflare/zones.ts
var zones = __webpack_require__(28736);
// EXTERNAL MODULE: ./src/r2/endpoint.ts
var r2_endpoint = __webpack_require__(85815);
// EXTERNAL MODULE: ./src/hosting/bindings.ts
var bindings = __webpack_require__(41534);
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
    const identified = () => (identity ??= (0,account/* identify */.ls)(api, token, options.accountId));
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
                : (0,account/* createBucket */.v8)((await identified()).account, name, options.jurisdiction, replica?.region));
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
            if (!host || host === route_host/* WORKERS_DEV */.M) {
                return (0,hosting_host/* nothingToSetUp */.o7)();
            }
            const { id: zone } = await (0,zones/* zoneOf */.kE)((await identified()).account, host);
            const origin = route ? (0,cloudflare_address/* routeOrigin */.UN)(route, options.url) : `https://${host}`;
            return (0,hosting_host/* nothingToSetUp */.o7)({ origin, domain, route, zone });
        },
        workersDevOrigin: async () => `https://${names.site}.${await (0,cloudflare_address/* workersSubdomain */.Wj)((await identified()).account)}`,
        purge: (zone, kind, items) => (0,zones/* purge */.OU)(api, zone, kind, items),
        close: () => Promise.resolve(),
    };
}
async function planWorkerSetup(account, root, replicas, surroundings) {
    const { options, names, program, reporter } = surroundings;
    const { force } = options;
    const site = storageBinding(surroundings);
    const recorded = (root?.bindings ?? []).filter(({ name }) => name !== site.name);
    const features = await (0,bindings/* planBindings */.I)(account, { site: names.site, options, replicas }, recorded);
    const wanted = {
        name: names.site,
        code: (0,external_node_fs_.readFileSync)(program.worker, "utf8"),
        bindings: [site, ...features.bindings],
        dropped: features.dropped,
        secrets: { values: (0,hosting_features/* workerSecrets */.sx)(options), key: options.apiToken ?? "" },
        keepsOthers: true,
    };
    let worker = await (0,cloudflare_worker/* planWorker */.sd)(account, wanted, force);
    const attachment = { account, worker: names.site, workerExists: worker.exists, force };
    const { address, attach } = await (0,cloudflare_address/* planAddress */.o4)(options, root?.address, attachment);
    const upload = async (isDue) => {
        if (isDue) {
            await (worker.isOutdated ? (0,cloudflare_worker/* uploadWorker */.AA)(account, wanted, worker.metadata) : undefined);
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
                worker = await (0,cloudflare_worker/* planWorker */.sd)(account, wanted, force);
            }
            // The binding fails the whole upload, so the Worker goes without it.
            await upload(!worker.movesBucket).catch(async (error) => {
                const index = wanted.bindings.findIndex(({ name }) => name === "METRICS");
                if (!(0,cloudflare_api/* hasCode */.up)(error, cloudflare_api/* Code */.Cy.analyticsNotEnabled) || index === -1) {
                    throw error;
                }
                warn("Analytics Engine is not enabled for this account, so nothing is recorded. Enable it once in the dashboard, under Workers, and deploy again.");
                wanted.bindings.splice(index, 1);
                worker = await (0,cloudflare_worker/* planWorker */.sd)(account, wanted, force);
                await upload(true);
            });
        },
        afterSwap: async (warn) => {
            await upload(worker.movesBucket);
            if (attach) {
                await attach();
                reporter.info(`Attached ${address.route ?? address.origin}.`);
            }
            if (options.route !== undefined && address.zone !== undefined) {
                const code = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)((0,external_node_path_.dirname)(program.worker), "slash-worker.js"), "utf8");
                const wantedRoute = {
                    route: options.route,
                    zone: address.zone,
                    site: names.site,
                    code,
                    force,
                };
                // What stands in its way may be there to stay, so only the route's first deploy warns of it.
                await attachSlashWorker(account, wantedRoute, (message) => {
                    if (attach) {
                        warn(message);
                    }
                    else {
                        reporter.info(message);
                    }
                });
            }
        },
    };
}
function storageBinding({ options, names }) {
    return (0,bindings/* bucketBinding */.y)("SITE", names.bucket, options.jurisdiction);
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
    const plan = await (0,previews/* planPreview */.A)(account, wanted, root);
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


/***/ })

};
