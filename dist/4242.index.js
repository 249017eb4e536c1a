export const id = 4242;
export const ids = [4242,5364];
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

/***/ 75997:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ isWithin)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

function isWithin(folder, location) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(folder, location);
    return path !== ".." && !path.startsWith(`..${node_path__WEBPACK_IMPORTED_MODULE_0__.sep}`) && !(0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(path);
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
/* harmony export */   M: () => (/* binding */ WORKERS_DEV),
/* harmony export */   w: () => (/* binding */ routeHost)
/* harmony export */ });
const WORKERS_DEV = "workers.dev";
/** The host that a route covers or, if it has a wildcard, the one that its hosts lie under. */
function routeHost(route) {
    return route.replace(/^\*(?:(?:-[^.]*)?\.)?|\/.*$/g, "");
}


/***/ }),

/***/ 72470:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  oQ: () => (/* binding */ intentOf),
  QY: () => (/* binding */ previewFor),
  h$: () => (/* binding */ withUpstreamPull)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/format/preview-hosts.ts
var preview_hosts = __webpack_require__(85881);
// EXTERNAL MODULE: ./src/github/lookups.ts
var lookups = __webpack_require__(72860);
// EXTERNAL MODULE: ./src/options/resolve.ts
var resolve = __webpack_require__(37678);
// EXTERNAL MODULE: ./src/base/digest.ts
var digest = __webpack_require__(42857);
;// CONCATENATED MODULE: ./src/previews/names.ts


const HASH_LENGTH = 6;
/** A DNS label that starts with a letter. A name that had to be changed gains a hash, so that no two meet. */
function previewName(text, mustDiffer = false) {
    const slug = text
        .toLowerCase()
        .replace(/[^a-z0-9]+/g, "-")
        .replace(/^-|-$/g, "")
        .replace(/^(?![a-z])/, "b-");
    if (slug === text && text.length <= preview_hosts/* MAX_PREVIEW_LENGTH */.$s && !mustDiffer) {
        return text;
    }
    const start = slug.slice(0, preview_hosts/* MAX_PREVIEW_LENGTH */.$s - HASH_LENGTH - 1).replace(/-$/, "");
    return `${start}-${(0,digest/* sha256 */.s)(text).slice(0, HASH_LENGTH)}`;
}
/** A branch named `pr-12` is not pull request 12. */
function branchPreview(branch) {
    return previewName(branch, /^pr-\d+$/.test(branch));
}

;// CONCATENATED MODULE: ./src/commands/intent.ts





const skip = (reason, message) => ({ kind: "skip", reason, message });
/** The preview that the options name, or that the event implies. */
function previewFor({ options, run }) {
    const { preview } = options;
    if (typeof preview === "string") {
        return previewName(preview);
    }
    if (run.pull && (preview !== false || run.pull.isFork)) {
        return (0,preview_hosts/* pullPreview */.sU)(run.pull.number);
    }
    const branch = run.deletedBranch ?? (preview ? run.ref : undefined);
    if (branch === undefined && preview === undefined && run.event?.startsWith("pull_request")) {
        throw new errors/* UsageError */.eb("This is a pull request, but its number is not in the event. Set preview to a name.");
    }
    if (branch === undefined && preview) {
        throw new errors/* UsageError */.eb("preview is true, but this run has no pull request or branch. Set preview to a name.");
    }
    return branch && branchPreview(branch);
}
function whySecretsAreWithheld({ pull }, env) {
    if (pull?.isFork) {
        return {
            reason: "fork",
            message: "GitHub gives no secrets to a fork's pull request. To preview forks, add the workflow in workflows/forks.yml",
        };
    }
    if (env.GITHUB_ACTOR !== "dependabot[bot]") {
        return undefined;
    }
    const cause = "Dependabot started this run, and GitHub gives such runs only the repository's Dependabot secrets, so api-token is empty. Add the token there too";
    // Its pull requests are reported as forks' are, since programs may look for that word.
    return pull
        ? { reason: "fork", message: cause }
        : { reason: "dependabot", message: `${cause}, or run the workflow by hand` };
}
async function intentOf(context) {
    const { options, github } = context;
    const run = await withUpstreamPull(context);
    if (!run) {
        return skip("no-pull-request", "the run that built this failed, or is no longer the head of an open pull request");
    }
    const withheld = (0,resolve/* hasStorage */.uY)(options) ? undefined : whySecretsAreWithheld(run, context.env);
    if (withheld) {
        return { kind: "skip", ...withheld, lacksSecrets: true };
    }
    const target = { version: options.version, preview: previewFor({ options, run }) };
    if (target.preview !== undefined && (run.pull?.isClosed ?? run.deletedBranch !== undefined)) {
        return { kind: "close", run, target };
    }
    // The root's record of closed previews decides too, so a token that cannot ask loses little.
    if (target.preview !== undefined &&
        run.pull &&
        github &&
        (await (0,lookups/* isPullClosed */.Ik)(github, run.pull.number).catch(() => false))) {
        return skip("closed", `pull request #${run.pull.number} has been closed`);
    }
    if (options.requireApproval && !(github && (await (0,lookups/* isApproved */.SZ)(github, run.order.run ?? 0)))) {
        throw new errors/* Failure */.HR("No maintainer has approved this run. In the repository's settings, give the job's environment a required reviewer.");
    }
    return { kind: "deploy", run, target };
}
/** After a pull request's workflow, or any of a fork's, this can only ever be a preview of that pull request. */
async function withUpstreamPull({ run, github }) {
    const { upstream } = run;
    if (upstream && !upstream.succeeded) {
        return undefined;
    }
    if (!upstream || !(upstream.isFork || upstream.event.startsWith("pull_request"))) {
        return run;
    }
    if (!github) {
        throw new errors/* UsageError */.eb("After a pull request's workflow, the pull request must be looked up. Set github-token.");
    }
    const pull = await (0,lookups/* pullBuiltBy */.Ti)(github, upstream);
    return (pull && {
        ...run,
        pull: { ...pull, head: upstream.commit, isFork: upstream.isFork, isClosed: false },
    });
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

/***/ 38414:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ escapeHtml)
/* harmony export */ });
const ENTITIES = {
    "&": "&amp;",
    "<": "&lt;",
    ">": "&gt;",
    '"': "&quot;",
    "'": "&#39;",
};
/** Safe between tags, and in a quoted attribute. */
function escapeHtml(text) {
    return text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? "");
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

/***/ 28943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ call),
/* harmony export */   p: () => (/* binding */ list)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77934);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_retry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77435);



const PAGE_SIZE = 100;
const MAX_PAGES = 30;
const RETRIES = { attempts: 3, maxWaitMs: 15_000 };
function inspect(error) {
    const response = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .propertyOf */ .$r)(error, "response");
    const status = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .propertyOf */ .$r)(response, "status");
    const retryAfter = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .propertyOf */ .$r)((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .propertyOf */ .$r)(response, "headers"), "retry-after");
    return {
        status: typeof status === "number" ? status : undefined,
        retryAfter: typeof retryAfter === "string" ? retryAfter : undefined,
    };
}
async function call(request, { route, parameters, result, doing, permission }) {
    try {
        // A POST whose reply was lost may have worked, and a second would make a second comment.
        const attempts = route.startsWith("POST") ? 1 : RETRIES.attempts;
        return valibot__WEBPACK_IMPORTED_MODULE_2__/* .parse */ .qgA(result, await (0,_base_retry_js__WEBPACK_IMPORTED_MODULE_0__/* .withRetries */ .LH)(() => request(route, parameters), { ...RETRIES, attempts, inspect }));
    }
    catch (error) {
        const isRefused = [401, 403, 404].includes(inspect(error).status ?? 0);
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(isRefused
            ? `The GitHub token cannot ${doing}. Give the job "${permission}" under permissions.`
            : `Could not ${doing} on GitHub: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
    }
}
/** Every page of a list. `item` is the schema of one. */
async function list(request, { result: item, ...rest }) {
    const items = [];
    for (let page = 1; page <= MAX_PAGES && items.length === (page - 1) * PAGE_SIZE; page++) {
        const parameters = { ...rest.parameters, per_page: PAGE_SIZE, page };
        items.push(...(await call(request, { ...rest, parameters, result: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(item) })));
    }
    return items;
}


/***/ }),

/***/ 72860:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ik: () => (/* binding */ isPullClosed),
/* harmony export */   SZ: () => (/* binding */ isApproved),
/* harmony export */   Ti: () => (/* binding */ pullBuiltBy),
/* harmony export */   Y_: () => (/* binding */ changedFiles),
/* harmony export */   jr: () => (/* binding */ listBranches)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77934);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28943);


const PULLS = { doing: "read the pull request", permission: "pull-requests: read" };
const CONTENTS = { doing: "read the repository", permission: "contents: read" };
/** A comparison lists no more files than this. */
const MAX_COMPARED_FILES = 300;
const pullSchema = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    number: valibot__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    state: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    head: valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ sha: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), repo: valibot__WEBPACK_IMPORTED_MODULE_1__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ full_name: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })) }),
    base: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ ref: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })),
});
async function isPullClosed(request, number) {
    const { state } = await (0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .call */ .T)(request, {
        route: `GET /pulls/${number}`,
        result: valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ state: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }),
        ...PULLS,
    });
    return state === "closed";
}
/** The open pull request whose head is what the run built. It is never taken from the run's artifact. */
async function pullBuiltBy(request, { repository, branch, commit }) {
    const parameters = { state: "open", head: `${repository.split("/", 1).join()}:${branch}` };
    const pulls = await (0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p)(request, {
        route: "GET /pulls",
        parameters,
        result: pullSchema,
        ...PULLS,
    });
    const pull = pulls.find(({ state, head }) => state === "open" && head.sha === commit && head.repo?.full_name === repository);
    return pull && { number: pull.number, base: pull.base?.ref };
}
async function isApproved(request, run) {
    const result = valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ state: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }));
    const reviews = await (0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .call */ .T)(request, {
        route: `GET /actions/runs/${run}/approvals`,
        result,
        doing: "read the run's approvals",
        permission: "actions: read",
    });
    return reviews.some(({ state }) => state === "approved");
}
async function listBranches(request) {
    const branches = await (0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p)(request, {
        route: "GET /branches",
        result: valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ name: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }),
        ...CONTENTS,
    });
    return branches.map(({ name }) => name);
}
/** Gives nothing where it cannot be known in full. */
async function changedFiles(request, before, after) {
    const file = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ filename: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), previous_filename: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()) });
    const result = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ status: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), files: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(file) });
    const compared = await (0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .call */ .T)(request, {
        route: `GET /compare/${before}...${after}`,
        result,
        ...CONTENTS,
    }).catch(() => undefined);
    const isWhole = compared?.status === "ahead" && compared.files.length < MAX_COMPARED_FILES;
    return isWhole
        ? compared.files.flatMap(({ filename, previous_filename: previous }) => [
            filename,
            previous ?? filename,
        ])
        : undefined;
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

/***/ 94083:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IM: () => (/* binding */ contentType),
/* harmony export */   _6: () => (/* binding */ isHtml),
/* harmony export */   bY: () => (/* binding */ isStoredGzipped),
/* harmony export */   cH: () => (/* binding */ charsetIn),
/* harmony export */   jw: () => (/* binding */ markedCharset)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var encoding_sniffer_sniffer__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46262);
/* harmony import */ var mime__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15086);



const HTML = "text/html";
const HTML_START = /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--[^]*?-->\s*){0,8}<(?:!doctype html|html|head|body)[\s>]/i;
const TEXTUAL = /^text\/|^application\/(?:json|xml|toml|yaml|x-sh)$|\+(?:json|xml)$/;
const COMPRESSIBLE = /^application\/(?:wasm|vnd\.ms-fontobject)$|^font\/(?:ttf|otf)$|^image\/(?:bmp|vnd\.microsoft\.icon)$/;
/** A range of a gzipped file is inflated from its start, which for a larger one would pass the Worker's CPU limit. */
const MAX_GZIPPED_BYTES = 2 * 1024 * 1024;
const SNIFFED_BYTES = 1024;
/** What could name another encoding than UTF-8. */
const MAY_DECLARE = /(?:charset|encoding)(?!\s*=\s*["']?utf-8\b)|\0/i;
const UNDECLARED = "x-user-defined";
/** What the bytes are, with a charset only where it is known to be right. */
function contentType(path, bytes) {
    const type = knownType(path) ?? sniffType(bytes);
    const charset = TEXTUAL.test(type) ? charsetOf(type, bytes) : undefined;
    return charset ? `${type}; charset=${charset}` : type;
}
function isHtml(type) {
    return type.startsWith(HTML);
}
function isStoredGzipped({ type, size }) {
    const [essence = ""] = type.split(";");
    return (TEXTUAL.test(essence) || COMPRESSIBLE.test(essence)) && size <= MAX_GZIPPED_BYTES;
}
function charsetIn(type) {
    return /charset=(.+)$/.exec(type)?.[1];
}
function knownType(path) {
    const extension = /\.([^./]+)$/.exec(path)?.[1];
    return (extension && mime__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A.getType(extension)) ?? undefined;
}
function sniffType(bytes) {
    const start = new TextDecoder(markedCharset(bytes)).decode(bytes.subarray(0, SNIFFED_BYTES));
    if (HTML_START.test(start)) {
        return HTML;
    }
    const isText = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) && !bytes.includes(0);
    return isText ? "text/plain" : "application/octet-stream";
}
/** The encoding that a byte-order mark names. */
function markedCharset([first, second, third]) {
    if (first === 0xff && second === 0xfe) {
        return "utf-16le";
    }
    if (first === 0xfe && second === 0xff) {
        return "utf-16be";
    }
    return first === 0xef && second === 0xbb && third === 0xbf ? "utf-8" : undefined;
}
function charsetOf(type, bytes) {
    const marked = markedCharset(bytes);
    if (marked) {
        return marked;
    }
    // Legacy text is almost never valid UTF-8 by chance, whereas Jekyll often writes UTF-8 into a
    // layout that declares something else.
    const isValid = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes);
    if (isValid && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isAscii)(bytes)) {
        return "utf-8";
    }
    const declared = type === HTML ? declaredCharset(bytes) : undefined;
    if (declared && declared !== "utf-8") {
        return declared;
    }
    return isValid ? "utf-8" : undefined;
}
function declaredCharset(bytes) {
    // Sniffing takes as long as hashing the page does.
    if (!MAY_DECLARE.test(Buffer.from(bytes.subarray(0, SNIFFED_BYTES)).toString("latin1"))) {
        return undefined;
    }
    const name = (0,encoding_sniffer_sniffer__WEBPACK_IMPORTED_MODULE_2__/* .getEncoding */ ._1)(bytes, { defaultEncoding: "replacement" }).toLowerCase();
    return name === "replacement" || name === UNDECLARED ? undefined : name;
}


/***/ }),

/***/ 44086:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ci: () => (/* binding */ decodePage),
/* harmony export */   a9: () => (/* binding */ decodeLines),
/* harmony export */   g7: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var encoding_sniffer__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95453);
/* harmony import */ var _content_type_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94083);



function asBuffer(bytes) {
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
/** A page's text as a browser reads it when it is served with this `Content-Type`. */
function decodePage(bytes, type) {
    const charset = (0,_content_type_js__WEBPACK_IMPORTED_MODULE_1__/* .charsetIn */ .cH)(type);
    if (charset === "utf-8") {
        return asBuffer(bytes)
            .toString("utf8")
            .replace(/^\ufeff/, "");
    }
    return (0,encoding_sniffer__WEBPACK_IMPORTED_MODULE_2__/* .decodeBuffer */ .tA)(asBuffer(bytes), { transportLayerEncodingLabel: charset });
}
/** A file that people type, however their editor saved it. Lines end in a line feed; bad bytes become U+FFFD. */
function decodeText(bytes) {
    const charset = (0,_content_type_js__WEBPACK_IMPORTED_MODULE_1__/* .markedCharset */ .jw)(bytes) ?? unmarkedCharset(bytes);
    return new TextDecoder(charset).decode(bytes).replace(/\r\n?/g, "\n");
}
function decodeLines(bytes) {
    return decodeText(bytes)
        .split("\n")
        .map((text, index) => ({ number: index + 1, text }));
}
function unmarkedCharset(bytes) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) && !bytes.includes(0)) {
        return "utf-8";
    }
    if (bytes[0] === 0) {
        return "utf-16be";
    }
    return bytes[1] === 0 ? "utf-16le" : "utf-8";
}


/***/ }),

/***/ 65987:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ configuredSource),
/* harmony export */   E: () => (/* binding */ MAIN_CONFIGS)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _decoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44086);
/* harmony import */ var _folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87133);




const MAIN_CONFIGS = ["_config.yml", "_config.yaml", "_config.toml"];
/** It is matched, not parsed, so that a configuration that only Jekyll understands is no obstacle. */
const SOURCE_KEY = /^["']?source["']?[ \t]*[:=][ \t]*(?:"(.*?)"|'(.*?)'|([^#\n]*))/m;
/** A configuration may send Jekyll to another folder with `source:`. `project` is the folder that holds it. */
function configuredSource(project, version) {
    const names = version === undefined ? MAIN_CONFIGS : [`_config.${version}.yml`, ...MAIN_CONFIGS];
    const value = names
        .flatMap((name) => (0,_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .fileAt */ .Wd)(project, name) ?? [])
        .flatMap(({ location }) => SOURCE_KEY.exec((0,_decoding_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(location)))?.slice(1) ?? [])
        .find(Boolean)
        ?.trim();
    // The second is a configuration that is meant to be used from the repository's root.
    if (!value || [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(project, value), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(value)].includes((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(project))) {
        return { folder: project };
    }
    const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(project, value);
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(folder, { throwIfNoEntry: false })?.isDirectory()
        ? { folder }
        : { folder: project, missing: value };
}


/***/ }),

/***/ 87133:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wd: () => (/* binding */ fileAt),
/* harmony export */   nG: () => (/* binding */ filesIn),
/* harmony export */   uj: () => (/* binding */ readSourceFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var fast_glob__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25648);
/* harmony import */ var fast_glob__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(fast_glob__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75997);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(40697);
/* harmony import */ var _decoding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44086);







/** The files under a folder, in order. A missing folder has none. */
function filesIn(folder, label, boundary) {
    const isThere = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(folder, { throwIfNoEntry: false })?.isDirectory();
    return (isThere ? fast_glob__WEBPACK_IMPORTED_MODULE_2___default().sync("**", { cwd: folder, deep: 16 }) : []).sort().map((path) => ({
        path: path.normalize("NFC"),
        label: `${label}/${path}`,
        location: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path),
        boundary,
    }));
}
function fileAt(folder, path) {
    const location = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, path);
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(location) ? { path, label: path, location, boundary: folder } : undefined;
}
/** However an editor saved it, its lines end in a line feed. */
function readSourceFile({ label, location, boundary }, limit) {
    const real = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(location);
    if (![boundary, process.cwd()].some((folder) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .U)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder), real))) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`${label} is a link that leads out of the site. Put the file itself there.`);
    }
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(real).size > limit) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`${label} is larger than the ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .byteSize */ .mz)(limit)} that the edge reads. Split it.`);
    }
    const text = (0,_decoding_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(real));
    if (text.includes("\ufffd")) {
        const line = text.slice(0, text.indexOf("\ufffd")).split("\n").length;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`${label}:${line}: This is not UTF-8. Save the file as UTF-8.`);
    }
    return text;
}


/***/ }),

/***/ 17993:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HZ: () => (/* binding */ configFilesIn),
/* harmony export */   bU: () => (/* binding */ templatesIn),
/* harmony export */   tY: () => (/* binding */ hasEdgeKey),
/* harmony export */   w: () => (/* binding */ layersOf),
/* harmony export */   xc: () => (/* binding */ CARRIED)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(40697);
/* harmony import */ var _decoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44086);
/* harmony import */ var _configured_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65987);
/* harmony import */ var _folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87133);







/** Where in the built site `build` leaves what the edge needs of the source. It is never served. */
const CARRIED = "_edge/source";
const TEMPLATE = /\.(?:html|liquid)$/;
function carriedIn({ site }) {
    return site === undefined ? [] : [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(site, CARRIED)];
}
/** The folders that hold templates and data. The later lies over the earlier. */
function layersOf(places) {
    return [...carriedIn(places), (0,_configured_source_js__WEBPACK_IMPORTED_MODULE_3__/* .configuredSource */ .C)(places.source, places.version).folder];
}
function configFilesIn(places) {
    return [...carriedIn(places), places.source].flatMap((folder) => [
        (0,_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .fileAt */ .Wd)(folder, "_config.yml") ?? (0,_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .fileAt */ .Wd)(folder, "_config.yaml"),
        places.version === undefined ? undefined : (0,_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .fileAt */ .Wd)(folder, `_config.${places.version}.yml`),
    ].filter((file) => file !== undefined));
}
/** By the fragment's name. */
function templatesIn(places) {
    const { fragments } = places;
    if (fragments !== undefined && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(fragments)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`There is no folder ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .quoted */ .TL)(fragments)}. Correct fragments, or leave it unset.`);
    }
    const files = fragments === undefined
        ? layersOf(places).flatMap((layer) => (0,_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .filesIn */ .nG)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(layer, "_fragments"), "_fragments", layer))
        : (0,_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .filesIn */ .nG)(fragments, fragments.replace(/\/+$/, ""), fragments);
    return new Map(files
        .filter(({ path }) => TEMPLATE.test(path))
        .map((file) => [file.path.replace(TEMPLATE, ""), file]));
}
/** A site that says nothing to the edge need not have its configuration parsed, nor be refused for it. */
function hasEdgeKey(configs) {
    return configs.some(({ location }) => /^["']?edge["']?\s*:/m.test((0,_decoding_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(location))));
}


/***/ })

};
