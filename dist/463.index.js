export const id = 463;
export const ids = [463];
export const modules = {

/***/ 80463:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  build: () => (/* binding */ build)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
;// CONCATENATED MODULE: ./src/authoring/jekyll.ts






/** Loads the plugin before Jekyll starts, so that the site's own plugins and their folder stay as they are. */
const LAUNCHER = 'require "jekyll-edge"; load Gem.bin_path("jekyll", "jekyll")';
/** As Bundler finds it: beside the source, or else where the command runs. */
function gemfileFor(source, env) {
    return (env.BUNDLE_GEMFILE ??
        [(0,external_node_path_.join)(source, "Gemfile"), (0,external_node_path_.resolve)("Gemfile")].find((file) => (0,external_node_fs_.existsSync)(file)));
}
function configFiles(source, version) {
    const main = ["_config.yml", "_config.yaml", "_config.toml"].find((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(source, name)));
    const own = version === undefined ? undefined : `_config.${version}.yml`;
    return [main, own].flatMap((name) => (name && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(source, name)) ? [name] : []));
}
/** Runs Jekyll, through Bundler where there is a Gemfile. Its output goes to standard error. Gives the configuration used. */
async function runJekyll({ mount, version, plugin, env, ...build }) {
    const source = (0,external_node_path_.resolve)(build.source);
    if (!(0,external_node_fs_.existsSync)(source)) {
        throw new errors/* Failure */.HR(`There is no folder ${(0,wording/* quoted */.TL)(build.source)}. Give the folder that holds _config.yml as source.`);
    }
    const configs = configFiles(source, version);
    const jekyll = ["build", "--source", source, "--destination", (0,external_node_path_.resolve)(build.destination)];
    jekyll.push(...(configs.length > 0
        ? ["--config", configs.map((name) => (0,external_node_path_.join)(source, name)).join(",")]
        : []));
    jekyll.push(...(mount === undefined ? [] : ["--baseurl", mount.slice(0, -1)]));
    const gemfile = gemfileFor(source, env);
    const [command = "", ...args] = [
        ...(gemfile ? ["bundle", "exec"] : []),
        "ruby",
        "-I",
        plugin,
        "-e",
        LAUNCHER,
        "--",
        ...jekyll,
    ];
    // The site's plugins run in this process's child, and have no need of its credentials.
    const harmless = Object.entries(env).filter(([name]) => !/^(?:INPUT_|CLOUDFLARE_|R2_|ACTIONS_RUNTIME_|ADMIN_TOKEN$|SESSION_SECRET$)/.test(name));
    const childEnv = {
        JEKYLL_ENV: "production",
        ...Object.fromEntries(harmless),
        BUNDLE_GEMFILE: gemfile,
    };
    const child = (0,external_node_child_process_.spawn)(command, args, {
        cwd: gemfile ? (0,external_node_path_.dirname)(gemfile) : source,
        env: childEnv,
        stdio: ["ignore", 2, 2],
    });
    const [code] = (await (0,external_node_events_.once)(child, "exit").catch((error) => {
        throw (0,errors/* propertyOf */.$r)(error, "code") === "ENOENT"
            ? new errors/* Failure */.HR(`${command} is not installed. Install Ruby and Jekyll: https://jekyllrb.com/docs/installation/`)
            : error;
    }));
    if (code !== 0) {
        throw new errors/* Failure */.HR("Jekyll failed. Its own message is above.");
    }
    return configs;
}

// EXTERNAL MODULE: ./src/hosting/names.ts
var names = __webpack_require__(35322);
;// CONCATENATED MODULE: ./src/commands/build.ts



async function build({ options, program, reporter, env }) {
    const { source, destination, version, basePath, route } = options;
    const mount = (version ?? basePath ?? route) === undefined ? undefined : (0,names/* mountFor */.tC)(options);
    const plugin = (0,external_node_path_.join)(program.home, "jekyll-plugin", "lib");
    const config = await reporter.group("Run Jekyll", () => runJekyll({ source, destination, mount, version, plugin, env }));
    return {
        report: { destination, config, baseurl: mount?.slice(0, -1) ?? null },
        headline: `Built ${destination}${mount === undefined ? "" : `, to be served at ${mount}`}.`,
    };
}


/***/ }),

/***/ 85881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LQ: () => (/* binding */ LOCAL_PREVIEW_HOSTS),
/* harmony export */   Wx: () => (/* binding */ PREVIEWS_BINDING),
/* harmony export */   pE: () => (/* binding */ previewHost),
/* harmony export */   rn: () => (/* binding */ MAX_LABEL_LENGTH)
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
