export const id = 8730;
export const ids = [8730];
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

/***/ 58730:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/authoring/gems.ts
var authoring_gems = __webpack_require__(69073);
// EXTERNAL MODULE: ./src/site/source/configured-source.ts
var configured_source = __webpack_require__(65987);
;// CONCATENATED MODULE: ./src/authoring/moving-in.ts





// What `init` does for a site that comes from GitHub Pages.
const HEADERS = "_headers";
const ALLOW_ALL = `# As on GitHub Pages, scripts on other sites may read these files.
/*
  Access-Control-Allow-Origin: *
`;
function textOf(file) {
    return (0,external_node_fs_.existsSync)(file) ? (0,external_node_fs_.readFileSync)(file, "utf8") : "";
}
/** Pages publishes a repository's root or its `docs` folder. Only a configuration, or a home page, tells which. */
function likelySource(top) {
    const has = (folder, names) => names.some((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(top, folder, name)));
    const homes = ["index.md", "index.html", "CNAME"];
    if (has(".", configured_source/* MAIN_CONFIGS */.E)) {
        return top;
    }
    return has("docs", configured_source/* MAIN_CONFIGS */.E) || (has("docs", homes) && !has(".", homes))
        ? (0,external_node_path_.join)(top, "docs")
        : top;
}
/** The host that the site's CNAME file names. */
function pagesDomain(source) {
    return /^\s*([\w.-]+)\s*$/m.exec(textOf((0,external_node_path_.join)(source, "CNAME")))?.[1];
}
function isFromPages(top, source, gems) {
    const folder = (0,external_node_path_.join)(top, ".github", "workflows");
    const workflows = (0,external_node_fs_.existsSync)(folder)
        ? (0,external_node_fs_.readdirSync)(folder).filter((name) => /\.ya?ml$/.test(name))
        : [];
    return (gems.from !== "gemfile" ||
        (0,authoring_gems/* gemsNamedIn */.pg)(gems.gemfile).includes("github-pages") ||
        pagesDomain(source) !== undefined ||
        workflows.some((name) => textOf((0,external_node_path_.join)(folder, name)).includes("actions/deploy-pages")));
}
/** The configuration with `_headers` in its `include`, and every other byte as it was. Gives nothing if that cannot be done safely. */
function withHeadersIncluded(config) {
    const newline = config.includes("\r\n") ? "\r\n" : "\n";
    const { contents } = (0,dist/* parseDocument */.Tp)(config, { uniqueKeys: false });
    const pair = (0,dist/* isMap */.jh)(contents)
        ? contents.items.findLast(({ key }) => (0,dist/* isScalar */.jn)(key) && key.value === "include")
        : undefined;
    const list = pair?.value;
    let edited = `${config}${/^$|\n$/.test(config) ? "" : newline}include: [${HEADERS}]${newline}`;
    if ((0,dist/* isSeq */.oP)(list)) {
        const [start] = list.range;
        const indent = config.slice(config.lastIndexOf("\n", start) + 1, start);
        const [at, addition] = list.flow
            ? [start + 1, list.items.length > 0 ? `${HEADERS}, ` : HEADERS]
            : [start, `- ${HEADERS}${newline}${indent}`];
        edited = includesHeaders(config) ? config : config.slice(0, at) + addition + config.slice(at);
    }
    else if (pair) {
        return undefined;
    }
    return includesHeaders(edited) ? edited : undefined;
}
function includesHeaders(config) {
    const document = (0,dist/* parseDocument */.Tp)(config, { uniqueKeys: false });
    const { include } = (document.errors.length === 0 ? (document.toJS() ?? {}) : {});
    return Array.isArray(include) && include.includes(HEADERS);
}
/** Pages let any origin read a site. Gives the files that carry that over, or else what the user must do. */
function carryOverCors(source, gems) {
    const headers = (0,external_node_path_.join)((0,configured_source/* configuredSource */.C)(source).folder, HEADERS);
    if ((0,external_node_fs_.existsSync)(headers)) {
        const steps = /access-control-allow-origin/i.test(textOf(headers))
            ? []
            : [
                `GitHub Pages let other sites' scripts read your files. To keep that, add "Access-Control-Allow-Origin: *" under /* in ${HEADERS}.`,
            ];
        return { files: new Map(), steps };
    }
    const files = new Map([[headers, ALLOW_ALL]]);
    if (gems.from === "nowhere") {
        return { files, steps: [] };
    }
    const name = configured_source/* MAIN_CONFIGS */.E.find((other) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(source, other))) ?? "_config.yml";
    const config = textOf((0,external_node_path_.join)(source, name));
    // A file in another encoding would be damaged by being written back.
    const edited = name.endsWith(".toml") || /[\0\ufffd]/.test(config) ? undefined : withHeadersIncluded(config);
    if (edited === undefined) {
        return {
            files,
            steps: [`Add ${HEADERS} to the include list of ${name}, or Jekyll leaves it out.`],
        };
    }
    return { files: edited === config ? files : files.set((0,external_node_path_.join)(source, name), edited), steps: [] };
}

// EXTERNAL MODULE: ./src/authoring/tree.ts
var tree = __webpack_require__(25677);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/git.ts
var git = __webpack_require__(59777);
;// CONCATENATED MODULE: ./src/commands/init.ts








const FILE = ".github/workflows/jekyll-edge.yml";
const PLACEHOLDER = "OWNER/jekyll-edge-action";
const RELEASE_FOLDERS = ["release", "releases", "version", "versions"];
/** Writes the caller that suits the repository: one of those in `workflows/`, with its branches filled in. */
function init({ options, program }) {
    (0,tree/* requireFolder */.OK)(options.source);
    const top = (0,git/* gitText */.q_)(options.source, "rev-parse", "--show-toplevel") ?? (0,external_node_path_.resolve)(".");
    const given = (0,external_node_fs_.realpathSync)(options.source);
    const source = given === (0,external_node_fs_.realpathSync)(top) ? likelySource(top) : given;
    const gemfile = [source, top].map((folder) => (0,external_node_path_.join)(folder, "Gemfile")).find(external_node_fs_.existsSync);
    const gems = (0,authoring_gems/* chooseGems */.ML)({
        source,
        githubPages: true,
        home: program.home,
        env: { BUNDLE_GEMFILE: gemfile },
    });
    const file = (0,external_node_path_.join)(top, FILE);
    if ((0,external_node_fs_.existsSync)(file) && !options.force) {
        throw new errors/* Failure */.HR(`${FILE} exists. Edit it, or use the force option to replace it.`);
    }
    const { versions, domain, route, name, actionRepository = PLACEHOLDER } = options;
    const branches = options.branches ?? (versions ? undefined : releasePatterns(top));
    const isVersioned = (versions ?? branches) !== undefined;
    const main = (0,git/* gitText */.q_)(top, "symbolic-ref", "--short", "refs/remotes/origin/HEAD")?.replace("origin/", "") ??
        ["main", "master"].find((branch) => hasRef(top, `refs/heads/${branch}`)) ??
        (0,git/* gitText */.q_)(top, "symbolic-ref", "--short", "HEAD") ??
        "main";
    const listed = versions ?? (branches && [`dev=${main}`]);
    const refs = [
        ...(listed?.map((item) => item.split(/[=:]/).at(-1)?.trim() ?? "") ?? [main]),
        ...(branches ?? []),
    ];
    const template = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(program.home, "workflows", isVersioned ? "versions.yml" : "site.yml"), "utf8");
    const workflow = (0,dist/* parseDocument */.Tp)(template.replace(PLACEHOLDER, () => actionRepository));
    const tags = refs.filter((ref) => hasRef(top, `refs/tags/${ref}`));
    const pushed = {
        branches: [...new Set([main, ...refs])].filter((ref) => !tags.includes(ref)),
        ...(tags.length > 0 && { tags }),
    };
    workflow.setIn(["on", "push"], workflow.createNode(pushed, { flow: true }));
    const fromTop = (path) => (0,external_node_path_.relative)(top, path).replaceAll("\\", "/");
    const inputs = {
        versions: listed?.join(", "),
        branches: branches?.join(", "),
        source: fromTop(source) || undefined,
        "github-pages": options.githubPages || gems.from !== "gemfile" || undefined,
        domain,
        route,
        name,
        "base-path": options.basePath,
    };
    const chosen = Object.entries(inputs).filter(([, value]) => value !== undefined);
    if (chosen.length > 0) {
        workflow.setIn(["jobs", "site", "with"], workflow.createNode(Object.fromEntries(chosen)));
    }
    else {
        workflow.deleteIn(["jobs", "site", "with"]);
    }
    const cors = isFromPages(top, source, gems) ? carryOverCors(source, gems) : undefined;
    const files = new Map([
        [file, workflow.toString({ flowCollectionPadding: false, lineWidth: 0 })],
        ...(cors?.files ?? []),
    ]);
    if (!options.dryRun) {
        for (const [path, text] of files) {
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
            (0,external_node_fs_.writeFileSync)(path, text);
        }
    }
    const others = [...(cors?.files.keys() ?? [])].map(fromTop);
    const oldDomain = (domain ?? route) ? undefined : pagesDomain(source);
    const steps = [
        "In the Cloudflare dashboard, enable R2 (its checkout asks for a payment method), and choose a workers.dev subdomain.",
        "Create a token at https://dash.cloudflare.com/profile/api-tokens with Workers: Admin,\n" +
            `   Workers R2 Storage: Edit and Account Settings: Read${(domain ?? route) ? ";\n   and for the zone, Zone: Read, Workers Routes: Edit and Cache Purge: Purge" : ""}.`,
        "Add it as the repository secret CLOUDFLARE_API_TOKEN: gh secret set CLOUDFLARE_API_TOKEN",
        ...(actionRepository === PLACEHOLDER
            ? ["In that file, replace OWNER with the account that holds jekyll-edge-action."]
            : []),
        ...(cors?.steps ?? []),
        isVersioned
            ? "Commit this to the default branch and to each version's branch, and push."
            : "Commit this, and push.",
        ...(oldDomain === undefined
            ? []
            : [
                `Look at the site on workers.dev. To move ${oldDomain} there, see "From GitHub Pages" in the manual.`,
            ]),
    ];
    const wrote = options.dryRun ? "Dry run: would write" : "Wrote";
    return Promise.resolve({
        report: {
            file,
            secret: "CLOUDFLARE_API_TOKEN",
            versioned: isVersioned,
            githubPages: inputs["github-pages"] === true,
            files: [...files.keys()],
        },
        headline: [
            `${wrote} ${FILE}, which runs on a push to ${pushed.branches.join(", ")}.`,
            `It builds ${inputs.source ?? "the repository's root"} ${gems.from === "gemfile" ? `with ${fromTop(gems.gemfile)}` : "as GitHub Pages does"}. To build another folder, set source in it.`,
            ...(others.length > 0
                ? [
                    `${wrote} ${others.join(" and ")} too, so that other sites' scripts may read the site, as GitHub Pages let them.`,
                ]
                : []),
            "Next:",
            ...steps.map((step, index) => `${index + 1}. ${step}`),
        ].join("\n"),
    });
}
function releasePatterns(top) {
    const refs = (0,git/* gitText */.q_)(top, "for-each-ref", "--format=%(refname)", "refs/heads", "refs/remotes") ?? "";
    const used = RELEASE_FOLDERS.filter((folder) => new RegExp(`^refs/(?:heads|remotes/[^/]+)/${folder}/v?\\d`, "m").test(refs));
    return used.length > 0 ? used.map((folder) => `${folder}/*`) : undefined;
}
function hasRef(top, ref) {
    return (0,git/* gitText */.q_)(top, "show-ref", "--verify", "--quiet", ref) !== undefined;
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


/***/ })

};
