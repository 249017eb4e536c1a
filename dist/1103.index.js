export const id = 1103;
export const ids = [1103];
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

/***/ 37592:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ settingsIn)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _options_values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62262);
/* harmony import */ var _site_source_config_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86079);
/* harmony import */ var _site_source_places_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17993);




function settingsIn(configs) {
    const problems = [];
    const { edge } = new _site_source_config_js__WEBPACK_IMPORTED_MODULE_1__/* .Config */ .T((0,_site_source_places_js__WEBPACK_IMPORTED_MODULE_2__/* .hasEdgeKey */ .tY)(configs) ? configs : [], problems);
    const isOn = (key) => edge.one(key, _options_values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX) ?? false;
    const api = edge.within("api").allowOnly("path", "layout", "form");
    const settings = {
        hide: edge.many("hide", _options_values_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq) ?? [],
        headingAnchors: isOn("heading_anchors"),
        lazyImages: isOn("lazy_images"),
        gitDates: isOn("git_dates"),
        api: {
            path: api.one("path", _options_values_js__WEBPACK_IMPORTED_MODULE_0__/* .mountPath */ .JK) ?? "/api/",
            layout: api.one("layout", _options_values_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq),
            hasForm: api.one("form", _options_values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX) ?? true,
        },
    };
    (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .failOnProblems */ .c$)("The configuration has errors, so nothing was built:", problems);
    return settings;
}


/***/ }),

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

/***/ 28260:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ cacheFolder)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** Where the program keeps what it installs for itself. */
function cacheFolder(name) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(process.env.XDG_CACHE_HOME ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), ".cache"), "jekyll-edge", name);
}


/***/ }),

/***/ 11103:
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
// EXTERNAL MODULE: ./src/base/git.ts
var git = __webpack_require__(59777);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/site/source/configured-source.ts
var configured_source = __webpack_require__(65987);
// EXTERNAL MODULE: ./src/site/source/folder.ts
var source_folder = __webpack_require__(87133);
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

// EXTERNAL MODULE: ./src/authoring/settings.ts
var authoring_settings = __webpack_require__(37592);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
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





const HIDDEN = /(?:^|\/)\.(?!well-known\/|nojekyll$)/;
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
/** For a site that Jekyll is not to build. Pages published what was committed, so a stray `.env` stays behind. */
function copyAsItIs(source, destination) {
    const paths = (0,authoring_tree/* filesUnder */.mz)(source, (0,authoring_tree/* realPaths */.t7)(destination));
    const committed = new Set((0,git/* gitText */.q_)(source, "ls-files", "-z")?.split("\0"));
    const isPublished = (path) => !path.startsWith(".github/") && (!HIDDEN.test(path) || committed.has(path));
    (0,external_node_fs_.rmSync)(destination, { recursive: true, force: true });
    for (const path of paths.filter(isPublished)) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(destination, path)), { recursive: true });
        (0,external_node_fs_.copyFileSync)((0,external_node_path_.join)(source, path), (0,external_node_path_.join)(destination, path));
    }
}

;// CONCATENATED MODULE: ./src/authoring/assembly.ts












function assemble({ version, sharing, ...given }, scratch) {
    (0,authoring_tree/* requireFolder */.OK)(given.source);
    const project = (0,external_node_fs_.realpathSync)(given.source);
    const { folder, missing } = (0,configured_source/* configuredSource */.C)(project, version);
    const complaint = `The configuration sets source to ${(0,wording/* quoted */.TL)(missing ?? "")}, but there is no such folder beside it.`;
    // Pages passed over that key, so its sites may use it for anything.
    if (missing !== undefined && !given.githubPages) {
        throw new errors/* Failure */.HR(`${complaint} Correct that line, or remove it.`);
    }
    const source = (0,external_node_fs_.realpathSync)(folder);
    const outputs = (0,authoring_tree/* realPaths */.t7)(given.destination);
    if (outputs.some((output) => (0,authoring_tree/* realPaths */.t7)(project, source, ".", sharing.folder).some((folder) => (0,paths/* isWithin */.U)(output, folder)))) {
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
    const configsIn = (paths) => [configured_source/* MAIN_CONFIGS */.E.find((name) => paths.includes(name)), `_config.${version ?? ""}.yml`].flatMap((name) => (name !== undefined && paths.includes(name) ? [name] : []));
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
    const configAt = (folder, name, label = name) => {
        const file = (0,source_folder/* fileAt */.Wd)(folder, name);
        return file ? [{ ...file, label }] : [];
    };
    // One that lies outside the source is not staged with it.
    const outerConfig = (name) => {
        const text = resaved(name, (0,external_node_path_.join)(project, name));
        if (text === undefined) {
            return configAt(project, name);
        }
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(scratch, name), text);
        return configAt(scratch, name);
    };
    const ownConfigs = configsIn(project === source ? own : (0,external_node_fs_.readdirSync)(project));
    const settings = (0,authoring_settings/* settingsIn */.R)([
        ...sharedConfigs.flatMap((name) => configAt(shared?.folder ?? "", name, shared?.nameOf(name))),
        ...ownConfigs.flatMap((name) => configAt(project, name)),
    ].filter(isYaml));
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
        project,
        source,
        tree,
        configs: [
            ...sharedConfigs.flatMap((name) => configAt(tree, `_shared${name}`, shared?.nameOf(name))),
            ...ownConfigs.flatMap((name) => project === source ? configAt(tree, name) : outerConfig(name)),
        ],
        settings,
        shared,
        warnings: missing === undefined ? [] : [`${complaint} It is passed over, as on GitHub Pages.`],
        translate: isAsItIs ? (text) => text : translate,
    };
}
function isYaml({ location }) {
    return !location.endsWith(".toml");
}

// EXTERNAL MODULE: ./src/site/source/config.ts
var config = __webpack_require__(86079);
// EXTERNAL MODULE: ./src/site/source/edge-source.ts + 4 modules
var edge_source = __webpack_require__(53347);
// EXTERNAL MODULE: ./src/site/source/places.ts
var places = __webpack_require__(17993);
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

// EXTERNAL MODULE: ./src/authoring/gems.ts
var authoring_gems = __webpack_require__(69073);
// EXTERNAL MODULE: ./src/base/cache-folder.ts
var cache_folder = __webpack_require__(28260);
// EXTERNAL MODULE: ./src/base/digest.ts
var digest = __webpack_require__(42857);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(80481);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./src/authoring/ruby.ts





const CREDENTIALS = /^(?:INPUT_|CLOUDFLARE_|R2_|ACTIONS_RUNTIME_|(?:ADMIN_TOKEN|SESSION_SECRET|GITHUB_WEBHOOK_(?:SECRET|TOKEN))$)/;
const STOPS = ["SIGINT", "SIGTERM"];
function hasLocale({ LC_ALL, LC_CTYPE, LANG }) {
    const locale = [LC_ALL, LC_CTYPE, LANG].find(Boolean) ?? "C";
    return locale !== "C" && locale !== "POSIX";
}
/** Runs Ruby without this program's credentials, which gems and the site's plugins have no need of. */
async function runRuby(args, { cwd, env, onLine }) {
    const child = (0,external_node_child_process_.spawn)("ruby", args, {
        cwd,
        env: {
            ...Object.fromEntries(Object.entries(env).filter(([name]) => !CREDENTIALS.test(name))),
            // Without a locale Ruby takes files, and their names, for ASCII.
            ...(!hasLocale(env) && { LC_ALL: "C.UTF-8" }),
        },
        stdio: ["ignore", "pipe", "pipe"],
    });
    const lines = [];
    for (const input of [child.stdout, child.stderr]) {
        (0,external_node_readline_.createInterface)({ input }).on("line", (raw) => {
            const line = (0,external_node_util_.stripVTControlCharacters)(raw);
            lines.push(line);
            onLine?.(line);
        });
    }
    // A cancelled workflow signals this process alone. Stopping Ruby fails the build, which cleans up.
    const stop = () => {
        child.kill("SIGKILL");
    };
    STOPS.forEach((signal) => process.once(signal, stop));
    try {
        const [code] = (await (0,external_node_events_.once)(child, "exit"));
        if (child.killed) {
            throw new errors/* Failure */.HR("The build was stopped.");
        }
        await Promise.all([child.stdout, child.stderr].filter(({ closed }) => !closed).map((out) => (0,external_node_events_.once)(out, "close")));
        return { succeeded: code === 0, lines };
    }
    catch (error) {
        throw (0,errors/* propertyOf */.$r)(error, "code") === "ENOENT"
            ? new errors/* Failure */.HR("Ruby is not installed. Install it, and Jekyll: https://jekyllrb.com/docs/installation/")
            : error;
    }
    finally {
        STOPS.forEach((signal) => process.off(signal, stop));
    }
}

;// CONCATENATED MODULE: ./src/authoring/pages-gems.ts








/** Written last, so that an install that was cut short is taken up again. */
const DONE = "installed";
const BUNDLE = 'load Gem.bin_path("bundler", "bundle")';
const PROGRESS = /^(?:Fetching|Installing|Using) |^\s*(?:from )?\S+:\d+:in\b/;
const LINES_SHOWN = 25;
/** Installs the gems of GitHub Pages in the user's cache, once. Gives the variables that make Bundler use them. */
async function installPagesGems({ home, env, reporter, runCache, }) {
    const shipped = (0,authoring_gems/* pagesGemfile */.cj)(home);
    const { lines } = await runRuby(["-e", "puts RUBY_DESCRIPTION, Gem::VERSION"], { env });
    // Compiled gems fit one Ruby, on one image of the runner.
    const key = `github-pages-${(0,digest/* digestOf */.o)([(0,external_node_fs_.readFileSync)(`${shipped}.lock`, "utf8"), lines.slice(-2), env.ImageOS])}`;
    const folder = (0,cache_folder/* cacheFolder */.n)(key);
    const bundler = {
        BUNDLE_GEMFILE: (0,external_node_path_.join)(folder, "Gemfile"),
        BUNDLE_PATH: (0,external_node_path_.join)(folder, "gems"),
        BUNDLE_APP_CONFIG: undefined,
        // Bundler adds this machine's platform to the lock file.
        BUNDLE_DEPLOYMENT: "false",
        BUNDLE_FROZEN: "false",
    };
    const isInstalled = () => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, DONE));
    if (!isInstalled()) {
        await runCache?.restore(folder, key);
    }
    if (isInstalled()) {
        return bundler;
    }
    reporter.info(`Installing the gems of GitHub Pages, once, into ${folder}. It can take minutes.`);
    (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
    (0,external_node_fs_.writeFileSync)(bundler.BUNDLE_GEMFILE, (0,external_node_fs_.readFileSync)(shipped));
    (0,external_node_fs_.writeFileSync)(`${bundler.BUNDLE_GEMFILE}.lock`, (0,external_node_fs_.readFileSync)(`${shipped}.lock`));
    const jobs = String((0,external_node_os_.availableParallelism)());
    const install = await runRuby(["-e", BUNDLE, "install", "--jobs", jobs], {
        cwd: folder,
        env: { MAKEFLAGS: `-j${jobs}`, ...env, ...bundler },
    });
    if (!install.succeeded) {
        const said = install.lines.filter((line) => line.trim() !== "" && !PROGRESS.test(line));
        throw new errors/* Failure */.HR([
            "The gems of GitHub Pages could not be installed. They need RubyGems to be reachable, Ruby 3.1 to 3.4 with its headers, and a C compiler. Bundler said:",
            ...said.slice(-LINES_SHOWN).map((line) => `  ${line}`),
        ].join("\n"));
    }
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, DONE), "");
    await runCache?.save(folder, key);
    return bundler;
}

;// CONCATENATED MODULE: ./src/authoring/repository.ts


const GITHUB_REMOTE = /github\.com[^/:]*(?::\d+)?[:/]+([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/;
function describeRepository(source, run, env) {
    const remote = (0,git/* gitText */.q_)(source, "remote", "get-url", "origin") ?? "";
    const name = [env.GITHUB_REPOSITORY, GITHUB_REMOTE.exec(remote)?.[1]].find(Boolean);
    const folder = (0,external_node_path_.basename)((0,git/* gitText */.q_)(source, "rev-parse", "--show-toplevel") ?? source);
    return {
        name: name ?? `unknown/${run.repository ?? folder}`,
        isOnGitHub: name !== undefined,
        // A pull request's pages name the branch that they are for, and so stay as production has them.
        branch: run.pull?.base ??
            (0,git/* gitText */.q_)(source, "symbolic-ref", "--quiet", "--short", "HEAD") ??
            run.defaultBranch ??
            "main",
        path: `/${(0,git/* gitText */.q_)(source, "rev-parse", "--show-prefix") ?? ""}`.replace(/(?<=.)\/$/, ""),
    };
}
/** The variables by which that plugin reaches GitHub's API. The user's own come first. */
function metadataVariables(env, { token, commit }) {
    const server = env.GITHUB_SERVER_URL ?? "";
    return {
        JEKYLL_GITHUB_TOKEN: env.JEKYLL_GITHUB_TOKEN ?? token,
        JEKYLL_BUILD_REVISION: env.JEKYLL_BUILD_REVISION ?? commit ?? "",
        PAGES_API_URL: env.PAGES_API_URL ?? env.GITHUB_API_URL,
        PAGES_GITHUB_HOSTNAME: env.PAGES_GITHUB_HOSTNAME ?? (URL.canParse(server) ? new URL(server).host : undefined),
    };
}

;// CONCATENATED MODULE: ./src/authoring/environment.ts



/** The variables that Jekyll runs with. Pages' gems are installed first, if those are to be used. */
async function jekyllEnvironment(gems, surroundings) {
    const { env, githubPages, githubToken, run } = surroundings;
    const isPages = gems.from === "github-pages";
    const namesPages = gems.from === "gemfile" && (0,authoring_gems/* gemsNamedIn */.pg)(gems.gemfile).includes("github-pages");
    const readsGitHub = isPages ||
        namesPages ||
        (gems.from === "gemfile" && (0,authoring_gems/* isLocked */.ln)(gems.gemfile, "jekyll-github-metadata"));
    return {
        ...env,
        ...metadataVariables(env, { token: readsGitHub ? githubToken : undefined, commit: run.commit }),
        ...(isPages && (await installPagesGems(surroundings))),
        // Many Gemfiles leave that gem out of the group that Jekyll loads. Pages loaded it all the same.
        JEKYLL_EDGE_GITHUB_PAGES: isPages || (namesPages && githubPages) ? "true" : undefined,
    };
}

;// CONCATENATED MODULE: ./src/authoring/jekyll-output.ts
// Reads what Jekyll prints.
const BACKTRACE = /^\s*from \S+:\d+:in /;
/** Jekyll's advice on flags that are not the user's to give here, and Bundler's on a gem's internals. */
const NOISE = /Enable with --incremental|Use --watch|^\s*-{20,}|To use retry middleware with Faraday/;
/** These lines name the page, which the exception that follows them does not. */
const CONTEXT = /^(?:Liquid Exception|Conversion error|Dependency Error):/;
/** Jekyll carries on after these, and leaves a page without its front matter, its layout or its place. */
const DAMAGE = /^(?:Error: )?(?:YAML Exception reading|Error reading file|could not read file)|^Build Warning: Layout .* does not exist|^WARNING: Error reading configuration/;
const jekyll_output_LINES_SHOWN = 10;
function isWorthShowing(line) {
    return !NOISE.test(line) && !BACKTRACE.test(line);
}
/** What went wrong in a build that succeeded. */
function damageIn(lines) {
    return [...new Set(lines.map((line) => line.trim()).filter((line) => DAMAGE.test(line)))];
}
/** `exception` is the message of what stopped Jekyll, if Ruby lived to tell. */
function causeOfFailure(lines, exception) {
    const said = lines
        .filter(isWorthShowing)
        .map((line) => line.trim())
        .filter(Boolean);
    if (exception === "") {
        return said.slice(-jekyll_output_LINES_SHOWN).join("\n") || "Ruby ended without a message.";
    }
    const context = said.findLast((line) => CONTEXT.test(line));
    const [firstLine = ""] = exception.split("\n");
    const isRepeated = context?.includes(firstLine.replace(/^Liquid .*?error.*?: /, ""));
    return isRepeated && !exception.includes("\n")
        ? (context ?? "")
        : [context, exception].filter(Boolean).join("\n");
}

;// CONCATENATED MODULE: ./src/authoring/jekyll.ts





const MISSING_GEM = /Could not find|not (?:yet )?checked out|cannot load such file|could not be found/;
const NEEDS_PAGES = "If GitHub Pages built this site, turn github-pages on; otherwise give it a Gemfile.";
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
/** Gives the errors that Jekyll printed and carried on after. */
async function runJekyll(run) {
    const { tree, configs, mount, gemfile, scratch } = run;
    const [brief, failure] = [(0,external_node_path_.join)(scratch, "brief.json"), (0,external_node_path_.join)(scratch, "failure.txt")];
    (0,external_node_fs_.writeFileSync)(brief, JSON.stringify(run.brief));
    const args = [
        ...["-I", (0,external_node_path_.join)(run.plugin, "lib"), (0,external_node_path_.join)(run.plugin, "launch.rb")],
        ...["build", "--trace", "--source", tree, "--destination", run.destination],
        ...(configs.length > 0 ? ["--config", configs.join(",")] : []),
        ...(mount === undefined ? [] : ["--baseurl", mount.slice(0, -1)]),
    ];
    const env = {
        JEKYLL_ENV: "production",
        ...run.env,
        ...(gemfile && { BUNDLE_GEMFILE: gemfile }),
        JEKYLL_EDGE_BRIEF: brief,
        JEKYLL_EDGE_FAILURE: failure,
    };
    const restoreLockfile = gemfile === undefined ? undefined : keepAsItIs(`${gemfile}.lock`);
    try {
        const { succeeded, lines } = await runRuby(args, {
            // Jekyll loads the Gemfile's plugins only if that is in the folder where it runs.
            cwd: gemfile ? (0,external_node_path_.dirname)(gemfile) : run.project,
            env,
            onLine: (line) => {
                if (isWorthShowing(line)) {
                    run.print(line);
                }
            },
        });
        if (succeeded) {
            return damageIn(lines);
        }
        const exception = (0,external_node_fs_.existsSync)(failure) ? (0,external_node_fs_.readFileSync)(failure, "utf8").trim() : "";
        const cause = causeOfFailure(lines, exception);
        throw new errors/* Failure */.HR(`Jekyll failed: ${cause}${remedyFor(cause, gemfile, env)}`);
    }
    finally {
        restoreLockfile?.();
    }
}
function remedyFor(cause, gemfile, env) {
    if (gemfile) {
        return /Could not find|checked out/.test(cause) ? "\nRun bundle install." : "";
    }
    if (env.BUNDLE_GEMFILE) {
        return MISSING_GEM.test(cause)
            ? "\nGitHub Pages has no such gem. To use it, give the site a Gemfile."
            : "";
    }
    return MISSING_GEM.test(cause) || /Unknown tag|can't find gem/.test(cause)
        ? `\n${NEEDS_PAGES}`
        : "";
}

;// CONCATENATED MODULE: ./src/authoring/build.ts














const ERRORS_SHOWN = 10;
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
    assembly.warnings.forEach(warn);
    if (assembly.shared) {
        const listed = (paths) => (0,wording/* someOf */.yU)(paths, Infinity) || "none";
        reporter.info(`Shared: ${(0,wording/* counted */.hS)(inherited.length, "file")}. Overridden: ${listed(overridden)}. Hidden: ${listed(hidden)}.`);
    }
    const gems = (0,authoring_gems/* chooseGems */.ML)({ ...build, home: program.home });
    if (gems.from === "github-pages" && gems.note !== undefined) {
        warn(gems.note);
    }
    const described = {
        gems: gems.from,
        config: configs.map(({ label }) => label),
        shared: { inherited: inherited.length, overridden, hidden },
        warnings,
    };
    if (gems.from === "nowhere") {
        reporter.info("The source has .nojekyll, so its files are copied as they are.");
        copyAsItIs(tree, destination);
        return { ...described, api: [], polished: 0 };
    }
    const pages = (0,external_node_path_.join)(scratch, "api-pages.jsonl");
    const api = (0,authoring_tree/* isFolder */.lQ)((0,external_node_path_.join)(tree, "_api"))
        ? (await Promise.all(/* import() */[__webpack_require__.e(9769), __webpack_require__.e(1183)]).then(__webpack_require__.bind(__webpack_require__, 81183))).writeApiPages({ tree, settings: settings.api, program, warn }, pages)
        : undefined;
    const damage = await runJekyll({
        project: assembly.project,
        tree,
        destination,
        mount: build.mount,
        configs: configs.map(({ location }) => withoutComma(location, scratch)),
        gemfile: gems.from === "gemfile" ? gems.gemfile : undefined,
        plugin: (0,external_node_path_.join)(program.home, "jekyll-plugin"),
        brief: {
            version,
            url: build.url,
            repository: describeRepository(assembly.source, build.run, build.env),
            dates: settings.gitDates ? datesFromGit(assembly, warn) : undefined,
            api: api && { pages, layout: settings.api.layout },
        },
        scratch,
        env: await jekyllEnvironment(gems, { ...build, home: program.home }),
        print: (line) => {
            reporter.info(assembly.translate(line));
        },
    });
    if (damage.length > 0) {
        warn(`Jekyll carried on after ${(0,wording/* counted */.hS)(damage.length, "error")}, so check those pages:\n  ${damage.slice(0, ERRORS_SHOWN).join("\n  ")}`);
    }
    api?.writeAssets(destination);
    const polished = settings.headingAnchors || settings.lazyImages
        ? (await Promise.all(/* import() */[__webpack_require__.e(8514), __webpack_require__.e(6664), __webpack_require__.e(9617), __webpack_require__.e(6624)]).then(__webpack_require__.bind(__webpack_require__, 76624))).polishSite(destination, settings)
        : 0;
    carrySource(tree, configs.filter(isYaml), destination);
    return { ...described, api: api?.specs ?? [], polished };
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
// EXTERNAL MODULE: ./src/commands/intent.ts + 1 modules
var intent = __webpack_require__(72470);
// EXTERNAL MODULE: ./src/commands/site-origin.ts
var site_origin = __webpack_require__(3754);
;// CONCATENATED MODULE: ./src/commands/build.ts






async function build(context) {
    const { options, program, reporter, env, run, runCache } = context;
    const { source, destination, version, basePath, route, githubPages, githubToken } = options;
    const mount = (version ?? basePath ?? route) === undefined ? undefined : (0,names/* mountFor */.tC)(options);
    const built = await reporter.group("Build", async () => buildSite({
        source,
        destination,
        mount,
        version,
        url: await urlFor(context),
        sharing: { folder: options.shared, ref: options.sharedRef, paths: options.sharedPaths },
        githubPages,
        githubToken,
        run,
        runCache,
        program,
        reporter,
        env,
    }));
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
async function urlFor(context) {
    if (context.devOrigin !== undefined) {
        return { origin: context.devOrigin, replaces: "any" };
    }
    const preview = context.options.url === undefined ? (0,intent/* previewFor */.QY)(context) : undefined;
    const origin = await (0,site_origin/* siteOrigin */.i)(context, preview);
    return origin === undefined
        ? undefined
        : { origin, replaces: context.options.githubPages ? "github.io" : "none" };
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
