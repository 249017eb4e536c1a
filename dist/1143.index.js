export const id = 1143;
export const ids = [1143];
export const modules = {

/***/ 25677:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $B: () => (/* binding */ scratchFolder),
/* harmony export */   OK: () => (/* binding */ requireFolder),
/* harmony export */   _y: () => (/* binding */ BULKY),
/* harmony export */   lQ: () => (/* binding */ isFolder),
/* harmony export */   mz: () => (/* binding */ filesUnder),
/* harmony export */   pi: () => (/* binding */ isIgnored),
/* harmony export */   t7: () => (/* binding */ realPaths)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75997);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40697);






/** Never part of a site, and often huge. A staged site links to these in place of a copy. */
const BULKY = [
    "node_modules",
    "vendor/bundle",
    "vendor/cache",
    "vendor/gems",
    "vendor/ruby",
];
const NOT_SOURCE = /^(?:\.git|\.jekyll-(?:cache|metadata|edge|edge-action)|\.sass-cache|_site)$/;
/** Whether a path from the source is of no concern to a build. */
function isIgnored(path) {
    const names = path.split("/");
    return (names.some((name) => NOT_SOURCE.test(name)) ||
        BULKY.some((bulky) => `${path}/`.startsWith(`${bulky}/`)));
}
/** The paths of the files under a folder, through its links but for broken and looping ones. `skipped` are real paths. */
function filesUnder(folder, skipped = []) {
    const list = (prefix, trail) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
        const path = prefix + entry.name;
        if (isIgnored(path) || entry.isFile()) {
            return isIgnored(path) ? [] : [path];
        }
        const [real] = realPaths((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, path));
        if (real === undefined ||
            skipped.includes(real) ||
            trail.some((passed) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .U)(real, passed))) {
            return [];
        }
        return isFolder(real)
            ? list(`${path}/`, [...trail, real])
            : [path].filter(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(real).isFile());
    });
    return list("", realPaths(folder)).sort();
}
function isFolder(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}
function realPaths(...paths) {
    return paths.flatMap((path) => path !== undefined && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? [(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path)] : []);
}
function requireFolder(source) {
    if (!isFolder(source)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`There is no folder ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(source)}. Give the folder that holds _config.yml as source.`);
    }
}
/** A temporary folder that lasts as long as the program. */
function scratchFolder(name) {
    const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), `jekyll-edge-${name}-`));
    process.once("exit", () => {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(folder, { recursive: true, force: true });
    });
    return folder;
}


/***/ }),

/***/ 41143:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  build: () => (/* binding */ build)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/site/source/folder.ts
var folder = __webpack_require__(87133);
// EXTERNAL MODULE: ./src/site/decoding.ts
var decoding = __webpack_require__(44086);
;// CONCATENATED MODULE: ./src/authoring/resaving.ts


const TYPED = /\.(?:md|markdown|html?|xml|liquid|ya?ml|json|[ct]sv|s?css|sass|js|txt)$/;
const READ_BY_JEKYLL = /(?:^|\/)_(?:config|layouts\/|includes\/|data\/|shared\/|sass\/|posts\/|fragments\/)/;
/** A byte-order mark, or the zero bytes of UTF-16 without one. */
const MARKED = /^(?:efbbbf|fffe|feff|00[2-7]|[2-7].00)/;
/**
 * The file as plain UTF-8, if Jekyll would misread it as it is: it takes a page with a byte-order mark
 * for one with no front matter, and publishes the source.
 */
function resaved(path, location) {
    if (!TYPED.test(path) || !(0,external_node_fs_.statSync)(location, { throwIfNoEntry: false })?.isFile()) {
        return undefined;
    }
    const start = Buffer.alloc(3);
    const descriptor = (0,external_node_fs_.openSync)(location, "r");
    const length = (0,external_node_fs_.readSync)(descriptor, start);
    (0,external_node_fs_.closeSync)(descriptor);
    const text = MARKED.test(start.toString("hex", 0, length))
        ? (0,decoding/* decodeText */.g7)((0,external_node_fs_.readFileSync)(location))
        : undefined;
    return text !== undefined && (READ_BY_JEKYLL.test(path) || /^---\s*\n/.test(text))
        ? text
        : undefined;
}

// EXTERNAL MODULE: ./src/options/values.ts
var values = __webpack_require__(62262);
// EXTERNAL MODULE: ./src/site/source/config.ts
var config = __webpack_require__(86079);
// EXTERNAL MODULE: ./src/site/source/places.ts
var places = __webpack_require__(17993);
;// CONCATENATED MODULE: ./src/authoring/settings.ts




function settingsIn(configs) {
    const problems = [];
    const { edge } = new config/* Config */.T((0,places/* hasEdgeKey */.tY)(configs) ? configs : [], problems);
    const isOn = (key) => edge.one(key, values/* yesOrNo */.GX) ?? false;
    const api = edge.within("api").allowOnly("path", "layout", "form");
    const settings = {
        hide: edge.many("hide", values/* text */.Qq) ?? [],
        headingAnchors: isOn("heading_anchors"),
        lazyImages: isOn("lazy_images"),
        gitDates: isOn("git_dates"),
        api: {
            path: api.one("path", values/* mountPath */.JK) ?? "/api/",
            layout: api.one("layout", values/* text */.Qq),
            hasForm: api.one("form", values/* yesOrNo */.GX) ?? true,
        },
    };
    (0,errors/* failOnProblems */.c$)("The configuration has errors, so nothing was built:", problems);
    return settings;
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/base/git.ts
var git = __webpack_require__(59777);
// EXTERNAL MODULE: ./src/authoring/tree.ts
var authoring_tree = __webpack_require__(25677);
;// CONCATENATED MODULE: ./src/authoring/shared.ts








const PAGE_EXTENSION = /\.(?:md|markdown|html?)$/;
const DATA_FILE = /^(_data\/.*)\.(?:ya?ml|json|[ct]sv)$/;
const REGULAR_FILE = /^100\d{3} blob (\w+)\t(.+)$/s;
function matcherOf(patterns) {
    const globs = patterns.map((pattern) => pattern.replace(/^\.?\/|\/+$/g, "")).filter(Boolean);
    return picomatch_default()(globs.flatMap((glob) => [glob, `${glob}/**`]), { dot: true, nonegate: true });
}
/** `scratch` is where a commit's files are unpacked; `skipped` are real paths to leave out. */
function openShared({ folder, ref, paths }, { source, scratch, skipped }) {
    const isChosen = paths ? matcherOf(paths) : () => true;
    let shared;
    if (ref !== undefined) {
        shared = unpack(source, { ref, folder: folder ?? ".", isChosen }, scratch);
    }
    else if (folder !== undefined) {
        if (!(0,authoring_tree/* isFolder */.lQ)(folder)) {
            throw new errors/* Failure */.HR(`There is no folder ${(0,wording/* quoted */.TL)(folder)}. Correct shared; for a folder on another branch, set shared-ref too.`);
        }
        shared = {
            folder,
            paths: (0,authoring_tree/* filesUnder */.mz)(folder, skipped).filter(isChosen),
            nameOf: (path) => (0,external_node_path_.join)(folder, path),
            times: () => (0,git/* lastCommitTimes */.cC)(folder),
        };
    }
    else if (paths) {
        throw new errors/* Failure */.HR("shared-paths chooses among shared files, but there are none. Set shared or shared-ref.");
    }
    const missing = paths?.find((path) => !shared?.paths.some(matcherOf([path])));
    if (missing !== undefined || shared?.paths.length === 0) {
        throw new errors/* Failure */.HR(`${ref ?? folder ?? ""} has no file at ${(0,wording/* quoted */.TL)(missing ?? folder ?? ".")}. Correct shared or shared-paths.`);
    }
    return shared;
}
function unpack(source, { ref, folder, isChosen }, to) {
    const commit = [ref, `origin/${ref}`]
        .map((name) => (0,git/* gitText */.q_)(source, "rev-parse", "--verify", "--quiet", "--end-of-options", `${name}^{commit}`))
        .find(Boolean);
    if (commit === undefined) {
        throw new errors/* Failure */.HR(`git has no branch, tag or commit ${(0,wording/* quoted */.TL)(ref)} here. Fetch it; in a workflow, give actions/checkout "fetch-depth: 0".`);
    }
    const top = (0,git/* gitText */.q_)(source, "rev-parse", "--show-toplevel") ?? source;
    const prefix = external_node_path_.posix
        .join((0,git/* gitText */.q_)(source, "rev-parse", "--show-prefix") ?? "", folder, "/")
        .replace(/^\.\/$/, "");
    const listing = (0,git/* git */.$Y)(top, ["ls-tree", "-r", "-z", `${commit}:${prefix}`])?.toString() ?? "";
    const files = listing
        .split("\0")
        .map((line) => REGULAR_FILE.exec(line) ?? [])
        .flatMap(([, id, path]) => (id && path ? [{ id, path }] : []))
        .filter(({ path }) => isChosen(path) && !(0,authoring_tree/* isIgnored */.pi)(path) && (0,paths/* isWithin */.U)(to, (0,external_node_path_.join)(to, path)));
    // Each object comes as a line `ID blob SIZE`, its bytes, and a line feed.
    const objects = (0,git/* git */.$Y)(top, ["cat-file", "--batch"], files.map(({ id }) => `${id}\n`).join(""));
    let position = 0;
    for (const { path } of files) {
        const start = (objects?.indexOf("\n", position) ?? -1) + 1;
        const [, size] = / blob (\d+)\n$/.exec(objects?.toString("latin1", position, start) ?? "") ?? [];
        if (!objects || size === undefined) {
            throw new errors/* Failure */.HR(`git cannot read ${ref}:${prefix}${path}. If this is a partial clone, make a full one.`);
        }
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(to, path)), { recursive: true });
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(to, path), objects.subarray(start, start + Number(size)));
        position = start + Number(size) + 1;
    }
    const within = ([path, time]) => path.startsWith(prefix) ? [[path.slice(prefix.length), time]] : [];
    return {
        folder: to,
        paths: files.map(({ path }) => path),
        nameOf: (path) => `${ref}:${prefix}${path}`,
        times: () => new Map([...(0,git/* lastCommitTimes */.cC)(top, commit)].flatMap(within)),
    };
}
/** `a.md` and `a.html` are one page, as `a.yml` and `a.json` are one piece of data. */
function identityOf(path) {
    return path.replace(PAGE_EXTENSION, ".html").replace(DATA_FILE, "$1");
}
/** What becomes of each shared file. */
function shared_layer(shared, own, hide) {
    const owned = new Set(own.map(identityOf));
    const isHidden = matcherOf(hide);
    const rest = shared.filter((path) => !owned.has(identityOf(path)));
    return {
        inherited: rest.filter((path) => !isHidden(path)),
        overridden: shared.filter((path) => owned.has(identityOf(path))),
        hidden: rest.filter((path) => isHidden(path)),
    };
}

;// CONCATENATED MODULE: ./src/authoring/staging.ts





/**
 * Copies files, by the path that each is to have, into a tree for Jekyll to read in place of the source.
 * It is set among links to what surrounds the source in its repository, so that plugins which ask git,
 * or reach for `../lib`, still work. Gives the tree's folder.
 */
function stage(source, files, scratch) {
    const top = (0,git/* gitText */.q_)(source, "rev-parse", "--show-toplevel");
    const steps = ((0,git/* gitText */.q_)(source, "rev-parse", "--show-prefix") ?? "").split("/").filter(Boolean);
    const folder = (0,external_node_path_.join)(scratch, ...steps);
    (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
    for (const [path, location] of files) {
        const target = (0,external_node_path_.join)(folder, path);
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(target), { recursive: true });
        const text = resaved(path, location);
        if (text === undefined) {
            (0,external_node_fs_.cpSync)((0,external_node_fs_.realpathSync)(location), target, {
                preserveTimestamps: true,
                mode: external_node_fs_.constants.COPYFILE_FICLONE,
            });
        }
        else {
            (0,external_node_fs_.writeFileSync)(target, text);
        }
    }
    const link = (from, to) => {
        if ((0,external_node_fs_.existsSync)(from) && !(0,external_node_fs_.existsSync)(to)) {
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(to), { recursive: true });
            if ((0,authoring_tree/* isFolder */.lQ)(from)) {
                (0,external_node_fs_.symlinkSync)(from, to, "junction");
            }
            else {
                (0,external_node_fs_.copyFileSync)(from, to);
            }
        }
    };
    authoring_tree/* BULKY */._y.forEach((path) => {
        link((0,external_node_path_.join)(source, path), (0,external_node_path_.join)(folder, path));
    });
    if (top !== undefined) {
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(scratch, ".git"), `gitdir: ${(0,git/* gitText */.q_)(source, "rev-parse", "--absolute-git-dir") ?? ""}\n`);
        for (const above of steps.map((_, depth) => (0,external_node_path_.join)(...steps.slice(0, depth)))) {
            for (const name of (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(top, above))) {
                link((0,external_node_path_.join)(top, above, name), (0,external_node_path_.join)(scratch, above, name));
            }
        }
    }
    return folder;
}

;// CONCATENATED MODULE: ./src/authoring/assembly.ts











const MAIN_CONFIGS = ["_config.yml", "_config.yaml", "_config.toml"];
const OTHER_SOURCE = /^source:[ \t]*["']?(?!\.\/?["']?\s*(?:#.*)?$)([^\s"'#]+)/m;
function assemble({ version, sharing, ...given }, scratch) {
    (0,authoring_tree/* requireFolder */.OK)(given.source);
    const source = (0,external_node_fs_.realpathSync)(given.source);
    const outputs = (0,authoring_tree/* realPaths */.t7)(given.destination);
    if (outputs.some((output) => (0,authoring_tree/* realPaths */.t7)(source, ".", sharing.folder).some((folder) => (0,paths/* isWithin */.U)(output, folder)))) {
        throw new errors/* Failure */.HR(`Jekyll would empty ${(0,wording/* quoted */.TL)(given.destination)}, which holds the source, the shared files or this folder. Choose another destination.`);
    }
    const shared = openShared(sharing, {
        source,
        scratch: (0,external_node_path_.join)(scratch, "shared"),
        skipped: [source, ...outputs],
    });
    // A shared folder within the source is no part of the version, unless Jekyll passes over it anyway.
    const apart = sharing.folder === undefined || (0,external_node_path_.basename)(sharing.folder).startsWith("_")
        ? []
        : (0,authoring_tree/* realPaths */.t7)(sharing.ref === undefined ? sharing.folder : (0,external_node_path_.join)(source, sharing.folder));
    const own = (0,authoring_tree/* filesUnder */.mz)(source, [...outputs, ...apart]);
    // Configurations are merged, so the shared ones go in under other names.
    const configsIn = (paths) => [MAIN_CONFIGS.find((name) => paths.includes(name)), `_config.${version ?? ""}.yml`].flatMap((name) => (name !== undefined && paths.includes(name) ? [name] : []));
    const sharedConfigs = configsIn(shared?.paths ?? []);
    const files = new Map(own.map((path) => [path, (0,external_node_path_.join)(source, path)]));
    const origins = new Map();
    const inherit = (path, as = path) => {
        files.set(as, (0,external_node_path_.join)(shared?.folder ?? "", path));
        origins.set(as, shared?.nameOf(path) ?? path);
    };
    sharedConfigs.forEach((name) => {
        inherit(name, `_shared${name}`);
    });
    const configNames = [...sharedConfigs.map((name) => `_shared${name}`), ...configsIn(own)];
    const configAt = (name, location = files.get(name) ?? "") => {
        const file = (0,folder/* fileAt */.Wd)((0,external_node_path_.join)(location, ".."), (0,external_node_path_.basename)(location));
        return file ? [{ ...file, label: origins.get(name) ?? name }] : [];
    };
    for (const name of configsIn(own)) {
        const [, other] = OTHER_SOURCE.exec((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(source, name), "utf8")) ?? [];
        if (other !== undefined) {
            throw new errors/* Failure */.HR(`${name} sets source to ${other}. Move the file into that folder without that line, and give that folder as source.`);
        }
    }
    const settings = settingsIn(configNames.flatMap((name) => configAt(name)).filter(isYaml));
    const layering = shared_layer(shared?.paths.filter((path) => !sharedConfigs.includes(path)) ?? [], own, settings.hide);
    layering.inherited.forEach((path) => {
        inherit(path);
    });
    const isAsItIs = !shared && !own.some((path) => resaved(path, (0,external_node_path_.join)(source, path)) !== undefined);
    const tree = isAsItIs ? source : stage(source, files, (0,external_node_path_.join)(scratch, "tree"));
    const names = [...origins.keys()]
        .sort((a, b) => b.length - a.length)
        .map((name) => name.replace(/[^\w/]/g, "\\$&"));
    const sharedName = new RegExp(`(?:\0|(?<![\\w/.:-]))(${names.join("|") || "\0\0"})(?![\\w/-])`, "g");
    const translate = (text) => text
        .replaceAll(`${tree}/`, "\0")
        .replace(sharedName, (_, name) => origins.get(name) ?? name)
        .replaceAll("\0", `${source}/`)
        .replaceAll(tree, source);
    return {
        ...layering,
        source,
        tree,
        configs: configNames.flatMap((name) => configAt(name, (0,external_node_path_.join)(tree, name))),
        settings,
        shared,
        translate: isAsItIs ? (text) => text : translate,
    };
}
function isYaml({ location }) {
    return !location.endsWith(".toml");
}

// EXTERNAL MODULE: ./src/site/source/edge-source.ts + 4 modules
var edge_source = __webpack_require__(53347);
;// CONCATENATED MODULE: ./src/authoring/carry.ts






/**
 * Leaves in the built site what a deploy needs of the source: the templates, and only the data and
 * settings that they read. A deploy may run where the source is not, and never has the shared files.
 */
function carrySource(source, configs, destination) {
    const templates = (0,places/* templatesIn */.bU)({ source });
    if (templates.size === 0 && !(0,places/* hasEdgeKey */.tY)(configs)) {
        return;
    }
    const { inputs, problems } = (0,edge_source.readEdgeSource)({ source }, templates, configs);
    (0,errors/* failOnProblems */.c$)("The site is built, but its fragments have errors:", problems);
    const write = (path, content) => {
        const file = (0,external_node_path_.join)(destination, places/* CARRIED */.xc, path);
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(file), { recursive: true });
        (0,external_node_fs_.writeFileSync)(file, content);
    };
    for (const { path, location } of templates.values()) {
        write(`_fragments/${path}`, (0,external_node_fs_.readFileSync)(location));
    }
    const data = Object.entries(inputs).filter(([name]) => name.startsWith("data/"));
    for (const [name, json] of data) {
        write(`_${name}.json`, json);
    }
    const settings = Object.entries(new config/* Config */.T(configs, []).values)
        .filter(([key]) => key === "edge" || Object.hasOwn(inputs, `config/${key}`))
        .map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}\n`);
    write("_config.yml", settings.join(""));
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(80481);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./src/authoring/jekyll.ts







/** Loads the plugin before Jekyll starts, so that the site's own plugins and their folder stay as they are. */
const LAUNCHER = '$stdout.sync = true; require "jekyll-edge"; load Gem.bin_path("jekyll", "jekyll")';
const CREDENTIALS = /^(?:INPUT_|CLOUDFLARE_|R2_|ACTIONS_RUNTIME_|(?:ADMIN_TOKEN|SESSION_SECRET|GITHUB_WEBHOOK_(?:SECRET|TOKEN))$)/;
const CAUSE = /Exception:|Error:|Could not find|cannot load such file/;
const FATAL = /COULD NOT BE BUILT:\n-+\n(.+)/;
const BACKTRACE = /^\s*(?:from )?\S+:\d+:in /;
/** Jekyll's advice on flags that are not the user's to give here. */
const ADVICE = /Enable with --incremental|Use --watch|append `--trace`|additional information or backtrace|^\s*-{20,}/;
/** As Bundler finds it: beside the source, or else where the command runs. */
function gemfileFor(source, env) {
    const found = env.BUNDLE_GEMFILE ?? [(0,external_node_path_.join)(source, "Gemfile"), "Gemfile"].find((file) => (0,external_node_fs_.existsSync)(file));
    return found && (0,external_node_path_.resolve)(found);
}
/** Bundler writes its lockfile when that is missing or behind. Gives what puts it back. */
function keepAsItIs(file) {
    const read = () => (0,external_node_fs_.existsSync)(file) ? (0,external_node_fs_.readFileSync)(file, "latin1") : undefined;
    const before = read();
    return () => {
        if (before === undefined) {
            (0,external_node_fs_.rmSync)(file, { force: true });
        }
        else if (read() !== before) {
            (0,external_node_fs_.writeFileSync)(file, before, "latin1");
        }
    };
}
/** Through Bundler, where there is a Gemfile. */
async function runJekyll(run) {
    const { source, tree, configs, mount, env } = run;
    const gemfile = gemfileFor(source, env);
    const args = [
        ...["-I", run.plugin, ...(gemfile ? ["-rbundler/setup"] : []), "-e", LAUNCHER, "--"],
        ...["build", "--source", tree, "--destination", run.destination],
        ...(configs.length > 0 ? ["--config", configs.join(",")] : []),
        ...(mount === undefined ? [] : ["--baseurl", mount.slice(0, -1)]),
    ];
    const restore = gemfile && keepAsItIs(`${gemfile}.lock`);
    const child = (0,external_node_child_process_.spawn)("ruby", args, {
        // Jekyll loads the Gemfile's plugins only if that is in the folder where it runs.
        cwd: gemfile ? (0,external_node_path_.dirname)(gemfile) : source,
        env: {
            JEKYLL_ENV: "production",
            // Without a locale Ruby takes files, and their names, for ASCII.
            LANG: "C.UTF-8",
            // The site's plugins have no need of this program's credentials.
            ...Object.fromEntries(Object.entries(env).filter(([name]) => !CREDENTIALS.test(name))),
            BUNDLE_GEMFILE: gemfile,
            JEKYLL_EDGE_BRIEF: run.brief,
        },
        stdio: ["ignore", "pipe", "pipe"],
    });
    const lines = [];
    for (const input of [child.stdout, child.stderr]) {
        (0,external_node_readline_.createInterface)({ input }).on("line", (raw) => {
            const line = run.translate((0,external_node_util_.stripVTControlCharacters)(raw));
            lines.push(line.trim());
            // The frames of Ruby's own gems say nothing that the user can act on.
            if (!ADVICE.test(line) &&
                (!BACKTRACE.test(line) || line.trim().replace("from ", "").startsWith(source))) {
                run.print(line);
            }
        });
    }
    try {
        const [code] = (await (0,external_node_events_.once)(child, "close"));
        if (code !== 0) {
            const cause = lines.find((line) => CAUSE.test(line)) ?? FATAL.exec(lines.join("\n"))?.[1];
            const remedy = /Could not find/.test(cause ?? "") && gemfile ? " Run bundle install." : "";
            throw new errors/* Failure */.HR(`Jekyll failed${cause ? `: ${cause}` : ". Its own message is above."}${remedy}`);
        }
    }
    catch (error) {
        throw (0,errors/* propertyOf */.$r)(error, "code") === "ENOENT"
            ? new errors/* Failure */.HR("Ruby is not installed. Install it, and Jekyll: https://jekyllrb.com/docs/installation/")
            : error;
    }
    finally {
        if (restore) {
            restore();
        }
    }
}

;// CONCATENATED MODULE: ./src/authoring/build.ts










/** All that it makes on the way lies in a temporary folder, so the source stays as it is. */
async function buildSite(build) {
    const scratch = (0,external_node_fs_.realpathSync)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), "jekyll-edge-build-")));
    let assembly;
    try {
        assembly = assemble(build, scratch);
        return await buildAssembled(build, assembly, scratch);
    }
    catch (error) {
        throw error instanceof errors/* Failure */.HR && assembly
            ? new errors/* Failure */.HR(assembly.translate(error.message))
            : error;
    }
    finally {
        (0,external_node_fs_.rmSync)(scratch, { recursive: true, force: true });
    }
}
async function buildAssembled(build, assembly, scratch) {
    const { program, reporter, version } = build;
    const { tree, settings, configs, inherited, overridden, hidden } = assembly;
    const destination = (0,external_node_path_.resolve)(build.destination);
    const warnings = [];
    const warn = (message) => {
        warnings.push(assembly.translate(message));
        reporter.warn(assembly.translate(message));
    };
    if (assembly.shared) {
        const listed = (paths) => (0,wording/* someOf */.yU)(paths, Infinity) || "none";
        reporter.info(`Shared: ${(0,wording/* counted */.hS)(inherited.length, "file")}. Overridden: ${listed(overridden)}. Hidden: ${listed(hidden)}.`);
    }
    const pages = (0,external_node_path_.join)(scratch, "api-pages.jsonl");
    const api = (0,authoring_tree/* isFolder */.lQ)((0,external_node_path_.join)(tree, "_api"))
        ? (await Promise.all(/* import() */[__webpack_require__.e(9769), __webpack_require__.e(1183)]).then(__webpack_require__.bind(__webpack_require__, 81183))).writeApiPages({ tree, settings: settings.api, program, warn }, pages)
        : undefined;
    const brief = (0,external_node_path_.join)(scratch, "brief.json");
    const dates = settings.gitDates ? datesFromGit(assembly, warn) : undefined;
    (0,external_node_fs_.writeFileSync)(brief, JSON.stringify({ version, dates, api: api && { pages, layout: settings.api.layout } }));
    await runJekyll({
        ...build,
        ...assembly,
        destination,
        configs: configs.map(({ location }) => withoutComma(location, scratch)),
        plugin: (0,external_node_path_.join)(program.home, "jekyll-plugin", "lib"),
        brief,
        print: (line) => {
            reporter.info(line);
        },
    });
    api?.writeAssets(destination);
    const polished = settings.headingAnchors || settings.lazyImages
        ? (await Promise.all(/* import() */[__webpack_require__.e(8514), __webpack_require__.e(6664), __webpack_require__.e(9617), __webpack_require__.e(6624)]).then(__webpack_require__.bind(__webpack_require__, 76624))).polishSite(destination, settings)
        : 0;
    carrySource(tree, configs.filter(isYaml), destination);
    return {
        config: configs.map(({ label }) => label),
        shared: { inherited: inherited.length, overridden, hidden },
        api: api?.specs ?? [],
        polished,
        warnings,
    };
}
/** Jekyll takes a comma in a path for the end of it. */
function withoutComma(file, scratch) {
    const copy = file.includes(",") ? (0,external_node_path_.join)(scratch, (0,external_node_path_.basename)(file)) : file;
    if (copy !== file) {
        (0,external_node_fs_.copyFileSync)(file, copy);
    }
    return copy;
}
function datesFromGit({ source, shared, inherited }, warn) {
    const head = (0,git/* gitText */.q_)(source, "log", "-1", "--format=%cI");
    if (head === undefined) {
        warn("git_dates is on, but the source is in no git repository with a commit. Documents get the time of the build.");
        return undefined;
    }
    if ((0,git/* gitText */.q_)(source, "rev-parse", "--is-shallow-repository") === "true") {
        warn('git_dates is on, but this clone is shallow, so dates change with each commit. Give actions/checkout "fetch-depth: 0".');
    }
    const theirs = shared?.times();
    const others = inherited.map((path) => [path, theirs?.get(path)]);
    return { head, files: Object.fromEntries([...(0,git/* lastCommitTimes */.cC)(source), ...others]) };
}

// EXTERNAL MODULE: ./src/base/batches.ts
var batches = __webpack_require__(2877);
// EXTERNAL MODULE: ./src/hosting/names.ts
var names = __webpack_require__(35322);
;// CONCATENATED MODULE: ./src/commands/build.ts




async function build({ options, program, reporter, env }) {
    const { source, destination, version, basePath, route } = options;
    const mount = (version ?? basePath ?? route) === undefined ? undefined : (0,names/* mountFor */.tC)(options);
    const sharing = { folder: options.shared, ref: options.sharedRef, paths: options.sharedPaths };
    const built = await reporter.group("Build", () => buildSite({ source, destination, mount, version, sharing, program, reporter, env }));
    const pages = (0,batches/* sum */.cz)(built.api.map((spec) => spec.pages));
    const details = [
        pages > 0 && `with ${(0,wording/* counted */.hS)(pages, "API page")}`,
        mount && `to be served at ${mount}`,
    ];
    return {
        report: { destination, baseurl: mount?.slice(0, -1) ?? null, ...built },
        headline: `${[`Built ${destination}`, ...details.filter(Boolean)].join(", ")}.`,
    };
}


/***/ })

};
