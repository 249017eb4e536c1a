export const id = 1758;
export const ids = [1758];
export const modules = {

/***/ 69073:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ML: () => (/* binding */ chooseGems),
/* harmony export */   cj: () => (/* binding */ pagesGemfile),
/* harmony export */   ln: () => (/* binding */ isLocked),
/* harmony export */   pg: () => (/* binding */ gemsNamedIn)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _site_listing_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32067);



const PAGES_VERSION = /^ {4}github-pages \((\d+)\)/m;
function textOf(file) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, "utf8") : "";
}
/** The Gemfile of Pages' own gems. */
function pagesGemfile(home) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, "github-pages", "Gemfile");
}
/** Those that a Gemfile names outright. It is Ruby, and is not run here. */
function gemsNamedIn(gemfile) {
    const calls = textOf(gemfile).matchAll(/^[^#\n]*?\bgem[ (]+["']([^"']+)/gm);
    return [...calls].map(([, name = ""]) => name);
}
function isLocked(gemfile, gem) {
    return textOf(`${gemfile}.lock`).includes(`\n    ${gem} (`);
}
/** The site's own Gemfile decides, unless `github-pages` is on and Pages' build never used it. */
function chooseGems({ source, githubPages, home, env }) {
    // As Bundler finds it: beside the source, or else where the command runs.
    const found = env.BUNDLE_GEMFILE ?? [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(source, "Gemfile"), "Gemfile"].find((file) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file));
    const gemfile = found && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(found);
    if (!githubPages) {
        return gemfile ? { from: "gemfile", gemfile } : { from: "machine" };
    }
    const reason = gemfile && reasonToPassOver(gemfile, source, home);
    if (gemfile && !reason) {
        return { from: "gemfile", gemfile };
    }
    const has = (name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(source, name));
    if (has(".nojekyll") && !_site_listing_js__WEBPACK_IMPORTED_MODULE_2__/* .SOURCE_MARKS */ .H.some(has)) {
        return { from: "nowhere" };
    }
    return {
        from: "github-pages",
        note: gemfile &&
            `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(".", gemfile)} is not used, since ${reason ?? ""}. The site is built with GitHub Pages' gems; to use that file, turn github-pages off.`,
    };
}
function reasonToPassOver(gemfile, source, home) {
    const named = gemsNamedIn(gemfile);
    const lock = textOf(`${gemfile}.lock`);
    const [, theme = ""] = /^theme:\s*["']?([\w-]+)/m.exec(textOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(source, "_config.yml"))) ?? [];
    const isForJekyll = (gem) => gem.includes("jekyll") || gem === theme;
    if (!named.includes("github-pages")) {
        const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(gemfile);
        const specs = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder)
            ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).filter((name) => name.endsWith(".gemspec"))
            : [];
        const all = [textOf(gemfile), lock, ...specs.map((name) => textOf((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name)))].join();
        const isUnrelated = !/jekyll|github-pages|eval_gemfile/.test(all) && !named.some(isForJekyll);
        return isUnrelated ? "it has no Jekyll in it" : undefined;
    }
    // Pages never read the lock file, so many are years old. One that adds a plugin is the owner's choice.
    const pages = pagesGemfile(home);
    const [, locked] = PAGES_VERSION.exec(lock) ?? [];
    if (locked === undefined || named.some((gem) => isForJekyll(gem) && !isLocked(pages, gem))) {
        return undefined;
    }
    const [, current = ""] = PAGES_VERSION.exec(textOf(`${pages}.lock`)) ?? [];
    if (Number(locked) < Number(current)) {
        return `it is locked to github-pages ${locked}, and Pages builds with ${current}`;
    }
    const [, platforms = ""] = /^PLATFORMS\r?\n((?: .*\r?\n)+)/m.exec(lock) ?? [];
    return process.platform === "linux" && !/ruby|linux/.test(platforms)
        ? "it is not locked for Linux"
        : undefined;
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

/***/ 81758:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  plan: () => (/* binding */ plan)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/authoring/gems.ts
var authoring_gems = __webpack_require__(69073);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/format/urls.ts
var urls = __webpack_require__(25953);
// EXTERNAL MODULE: ./src/github/lookups.ts
var lookups = __webpack_require__(72860);
// EXTERNAL MODULE: ./src/hosting/names.ts
var names = __webpack_require__(35322);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/format/version-order.ts
var version_order = __webpack_require__(74810);
// EXTERNAL MODULE: ./src/options/values.ts
var values = __webpack_require__(62262);
;// CONCATENATED MODULE: ./src/versions/matrix.ts





function named(text) {
    try {
        return (0,values/* versionName */.sh)(text);
    }
    catch (error) {
        throw error instanceof values/* BadValue */.FQ
            ? new errors/* UsageError */.eb(`${(0,wording/* quoted */.TL)(text)} cannot be a version. Expected ${error.message}.`)
            : error;
    }
}
/** `listed` are `NAME` or `NAME=REF`. A branch that matches a pattern is named without the pattern's folder. */
function sourcesOf(listed, patterns, branches) {
    const explicit = listed.map((item) => {
        const [name = "", ref = name] = item.split(/\s*[=:]\s*/);
        return { version: named(name), ref };
    });
    const matched = branches.flatMap((ref) => {
        const pattern = patterns.find((candidate) => picomatch_default().isMatch(ref, candidate));
        const folder = /^[^*?[{]*\//.exec(pattern ?? "")?.[0] ?? "";
        return pattern === undefined || explicit.some((source) => source.ref === ref)
            ? []
            : [{ version: named(ref.slice(folder.length)), ref }];
    });
    const sources = [...explicit, ...matched].sort((a, b) => (0,version_order/* newestFirst */.l)(a.version, b.version));
    for (const [index, { version, ref }] of sources.entries()) {
        const twin = sources[index + 1];
        if (twin?.version === version) {
            throw new errors/* UsageError */.eb(`Both ${ref} and ${twin.ref} would be version ${version}. Name one of them in versions, as NAME=${ref}.`);
        }
    }
    return sources;
}
/** The version that `latest` names, or the newest released one. */
function latestOf(sources, latest) {
    if (latest === undefined) {
        return sources.find(({ version }) => (0,version_order/* isReleased */.O)(version)) ?? sources[0];
    }
    const chosen = sources.find(({ version }) => version === latest);
    if (!chosen) {
        throw new errors/* UsageError */.eb(`latest is "${latest}", which is none of: ${sources.map(({ version }) => version).join(", ")}. In YAML, quote a version such as "1.0".`);
    }
    return chosen;
}
/** Of those built from a ref: all, unless only their own `_config.VERSION.yml` files changed. */
function affectedSources(sources, ref, changed) {
    const ownerOf = (file) => sources.find(({ version }) => `/${file}`.endsWith(`/_config.${version}.yml`));
    const isOnlyConfig = changed !== undefined && changed.length > 0 && changed.every(ownerOf);
    return sources.filter((source) => source.ref === ref && (!isOnlyConfig || changed.some((file) => ownerOf(file) === source)));
}

// EXTERNAL MODULE: ./src/commands/intent.ts + 1 modules
var intent = __webpack_require__(72470);
// EXTERNAL MODULE: ./src/commands/site-origin.ts
var site_origin = __webpack_require__(3754);
;// CONCATENATED MODULE: ./src/commands/plan.ts










/** GitHub's limit on a matrix. */
const MAX_JOBS = 256;
/** These would be given to every version. */
const OF_ONE_VERSION = ["version", "aliases", "default", "title", "hidden", "deprecated"];
/** Decides which versions this event calls for, as a workflow's matrix, and what their build needs. It changes nothing. */
async function plan(context) {
    const { options, github, program, env } = context;
    const { versions = [], branches = [] } = options;
    if (branches.length > 0 && !github) {
        throw new errors/* UsageError */.eb("branches needs the repository's list of branches. Set github-token.");
    }
    const sources = sourcesOf(versions, branches, github && branches.length > 0 ? await (0,lookups/* listBranches */.jr)(github) : []);
    const isVersioned = versions.length + branches.length > 0;
    if (isVersioned && (sources.length === 0 || sources.length > MAX_JOBS)) {
        throw new errors/* UsageError */.eb(`versions and branches come to ${(0,wording/* counted */.hS)(sources.length, "version")}. They must name from 1 to ${MAX_JOBS}.`);
    }
    const label = OF_ONE_VERSION.find((name) => options[name]);
    if (isVersioned && label) {
        throw new errors/* UsageError */.eb(`${label} is for one version, and versions or branches name several. Leave it unset, and use the alias command.`);
    }
    // Another branch's copy of the workflow may still name an earlier version as the latest.
    const movesLatest = isVersioned && (options.latest === undefined || isOnDefaultBranch(context.run));
    const latest = movesLatest ? latestOf(sources, options.latest) : undefined;
    const chosen = await choose(context, isVersioned ? sources : undefined);
    const basePath = (0,names/* mountFor */.tC)({ ...options, version: undefined });
    const matrix = chosen.map((source) => ({
        ...source,
        "base-path": basePath,
        aliases: source === latest ? "latest" : "",
    }));
    const gems = (0,authoring_gems/* chooseGems */.ML)({ ...options, home: program.home, env });
    const origin = await (0,site_origin/* siteOrigin */.i)(context, (0,intent/* previewFor */.QY)(context));
    return {
        report: {
            matrix,
            changed: matrix.length > 0,
            url: origin === undefined ? null : origin + (0,urls/* encodePath */.O0)(basePath),
            basePath,
            gems: gems.from,
            gemfileFolder: gems.from === "gemfile" ? (0,external_node_path_.relative)(".", (0,external_node_path_.dirname)(gems.gemfile)) || "." : ".",
        },
        headline: matrix.length > 0
            ? `To build: ${matrix.map(({ version }) => version || "the site").join(", ")}.`
            : "This event affects no version.",
    };
}
async function choose(context, sources) {
    const { github, options } = context;
    const run = await (0,intent/* withUpstreamPull */.h$)(context);
    if (!run) {
        return [];
    }
    const isPreview = run.pull !== undefined || Boolean(options.preview);
    const isWholeSite = !sources && !isPreview && options.version === undefined;
    if (isWholeSite && run.event === "workflow_dispatch" && !isOnDefaultBranch(run)) {
        throw new errors/* UsageError */.eb(`This would publish ${run.ref ?? ""} as the live site. Run the workflow on ${run.defaultBranch ?? ""}, or open a pull request for a preview.`);
    }
    if (!sources) {
        return [{ version: options.version ?? "", ref: isPreview ? "" : (run.ref ?? "") }];
    }
    if (isPreview) {
        // What is aimed at no version's branch is shown as the newest version.
        const own = affectedSources(sources, run.pull?.base ?? run.ref, undefined);
        return own.length > 0 ? own : sources.slice(0, 1);
    }
    if (run.event !== "push") {
        return sources;
    }
    const { before, commit } = run;
    const changed = github && before && commit ? await (0,lookups/* changedFiles */.Y_)(github, before, commit) : undefined;
    // The workflow holds the list of versions and their settings.
    const changesWorkflow = isOnDefaultBranch(run) && changed?.some((file) => file.startsWith(".github/workflows/"));
    return changesWorkflow ? sources : affectedSources(sources, run.ref, changed);
}
function isOnDefaultBranch({ ref, defaultBranch = ref }) {
    return ref === defaultBranch;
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

/***/ 32067:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ SOURCE_MARKS),
/* harmony export */   k: () => (/* binding */ listSite)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75997);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40697);






const NEVER_PUBLISHED = /(?:^|\/)(?:\.git|\.DS_Store|\.jekyll-cache|\.jekyll-metadata|\.jekyll-edge)(?:\/|$)/;
/** A deploy holds the whole manifest, and Node's heap must hold that. */
const MAX_FILES = 250_000;
const BUILD_FIRST = "Run `jekyll build` first, and give its output folder (usually _site) as site.";
/** Every file to publish, sorted by path. */
function listSite(folder, exclude) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(folder, { throwIfNoEntry: false })?.isDirectory()) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`There is no folder ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(folder)}. ${BUILD_FIRST}`);
    }
    const root = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder));
    const walk = { root, isExcluded: excluder(exclude), files: new Map(), problems: [] };
    refuseSource(folder, walk);
    listFolder(walk, root, "", []);
    (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .failOnProblems */ .c$)("The site cannot be read. Mend these, or list them in exclude:", walk.problems);
    if (walk.files.size === 0) {
        const cause = exclude.length > 0 ? "has no file that is not excluded" : "is empty";
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`The folder ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(folder)} ${cause}. ${BUILD_FIRST}`);
    }
    return [...walk.files.keys()]
        .sort()
        .map((path) => ({ path, location: walk.files.get(path) ?? "" }));
}
/** Jekyll never copies these to its output. */
const SOURCE_MARKS = ["_config.yml", "_config.yaml", "_config.toml", "_layouts", "_posts"];
/** A source may hold drafts and secrets. */
function refuseSource(folder, { root, isExcluded }) {
    const mark = SOURCE_MARKS.find((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, name)) && !isExcluded(name));
    if (mark) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(folder)} holds ${mark}, so it is a Jekyll source, not a built site. ${BUILD_FIRST}`);
    }
}
/** As in `.gitignore`: a folder stands for all in it, and a pattern with no slash matches at any depth. */
function excluder(patterns) {
    const globs = patterns.flatMap((typed) => {
        const pattern = typed.normalize("NFC").replace(/\/+$/, "");
        const anchored = pattern.includes("/") ? pattern.replace(/^\.?\//, "") : `**/${pattern}`;
        return [anchored, `${anchored}/**`];
    });
    const matches = picomatch__WEBPACK_IMPORTED_MODULE_5___default()(globs.filter(Boolean), { dot: true, nonegate: true });
    return (path) => NEVER_PUBLISHED.test(path) || matches(path);
}
/** `links` are the real paths of the links that led here. */
function listFolder(walk, folder, prefix, links) {
    for (const entry of entriesOf(folder)) {
        const path = prefix + entry.name.normalize("NFC");
        const location = folder + node_path__WEBPACK_IMPORTED_MODULE_1__.sep + entry.name;
        if (walk.isExcluded(path)) {
            continue;
        }
        if (/[\n\r\u2028\u2029]/.test(entry.name)) {
            walk.problems.push(`${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(path)} has a line break in its name.`);
        }
        else if (entry.isSymbolicLink()) {
            followLink(walk, { path, location }, links);
        }
        else if (entry.isDirectory()) {
            listFolder(walk, location, `${path}/`, links);
        }
        else if (entry.isFile()) {
            addFile(walk, { path, location });
        }
    }
}
function entriesOf(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true });
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`The site cannot be read (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}). Check the folder's permissions.`);
    }
}
function followLink(walk, link, links) {
    const name = `The link ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(link.path)}`;
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(link.location)) {
        walk.problems.push(`${name} is broken, or loops.`);
        return;
    }
    const target = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(link.location);
    const trail = [...links, link.location];
    if (!(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .U)(walk.root, target)) {
        walk.problems.push(`${name} leads out of the site.`);
    }
    else if (NEVER_PUBLISHED.test((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(walk.root, target).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, "/"))) {
        walk.problems.push(`${name} leads to something that is never published.`);
    }
    else if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(target).isFile()) {
        addFile(walk, { path: link.path, location: target });
    }
    else if (trail.some((passed) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .U)(target, passed))) {
        walk.problems.push(`${name} loops: it leads to a folder that holds it.`);
    }
    else if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(target).isDirectory()) {
        listFolder(walk, target, `${link.path}/`, trail);
    }
}
function addFile(walk, { path, location }) {
    if (walk.files.has(path)) {
        walk.problems.push(`Two files are named ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(path)}, in different Unicode forms.`);
    }
    if (walk.files.set(path, location).size > MAX_FILES) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`The site has more than ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(MAX_FILES, "file")}. List some in exclude, or publish parts as sites of their own.`);
    }
}


/***/ })

};
