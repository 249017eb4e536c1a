export const id = 722;
export const ids = [722];
export const modules = {

/***/ 70722:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   init: () => (/* binding */ init)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38815);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _base_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59777);





const FILE = ".github/workflows/jekyll-edge.yml";
const PLACEHOLDER = "OWNER/jekyll-edge-action";
const RELEASE_FOLDERS = ["release", "releases", "version", "versions"];
/** Writes the caller that suits the repository: one of those in `workflows/`, with its branches filled in. */
function init({ options, program }) {
    const top = (0,_base_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitText */ .q_)(options.source, "rev-parse", "--show-toplevel") ?? ".";
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, FILE);
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file) && !options.force) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`${FILE} exists. Edit it, or use the force option to replace it.`);
    }
    const { versions, domain, route, name, actionRepository = PLACEHOLDER } = options;
    const branches = options.branches ?? (versions ? undefined : releasePatterns(top));
    const isVersioned = (versions ?? branches) !== undefined;
    const main = (0,_base_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitText */ .q_)(top, "symbolic-ref", "--short", "refs/remotes/origin/HEAD")?.replace("origin/", "") ??
        ["main", "master"].find((branch) => hasRef(top, `refs/heads/${branch}`)) ??
        (0,_base_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitText */ .q_)(top, "symbolic-ref", "--short", "HEAD") ??
        "main";
    const listed = versions ?? (branches && [`dev=${main}`]);
    const refs = [
        ...(listed?.map((item) => item.split(/[=:]/).at(-1)?.trim() ?? "") ?? [main]),
        ...(branches ?? []),
    ];
    const template = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(program.home, "workflows", isVersioned ? "versions.yml" : "site.yml"), "utf8");
    const workflow = (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .parseDocument */ .Tp)(template.replace(PLACEHOLDER, () => actionRepository));
    const tags = refs.filter((ref) => hasRef(top, `refs/tags/${ref}`));
    const pushed = {
        branches: [...new Set([main, ...refs])].filter((ref) => !tags.includes(ref)),
        ...(tags.length > 0 && { tags }),
    };
    workflow.setIn(["on", "push"], workflow.createNode(pushed, { flow: true }));
    const source = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(top), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(options.source)).replaceAll("\\", "/") || undefined;
    const inputs = {
        versions: listed?.join(", "),
        branches: branches?.join(", "),
        source,
        domain,
        route,
        name,
        "base-path": options.basePath,
    };
    const given = Object.entries(inputs).filter(([, value]) => value !== undefined);
    if (given.length > 0) {
        workflow.setIn(["jobs", "site", "with"], workflow.createNode(Object.fromEntries(given)));
    }
    if (!options.dryRun) {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, workflow.toString({ flowCollectionPadding: false }));
    }
    const steps = [
        "Enable R2 in the Cloudflare dashboard, and create a token at https://dash.cloudflare.com/profile/api-tokens\n" +
            `   with Workers Scripts: Edit, Workers R2 Storage: Edit and Account Settings: Read${(domain ?? route) ? ";\n   and for the zone, Zone: Read, Workers Routes: Edit and Cache Purge: Purge" : ""}.`,
        "Add it as the repository secret CLOUDFLARE_API_TOKEN: gh secret set CLOUDFLARE_API_TOKEN",
        ...(actionRepository === PLACEHOLDER
            ? ["In that file, replace OWNER with the account that holds jekyll-edge-action."]
            : []),
        isVersioned
            ? "Commit the file to the default branch and to each version's branch, and push."
            : "Commit the file, and push.",
    ];
    return Promise.resolve({
        report: { file, secret: "CLOUDFLARE_API_TOKEN", versioned: isVersioned },
        headline: [
            `${options.dryRun ? "Dry run: would write" : "Wrote"} ${FILE}, which runs on a push to ${pushed.branches.join(", ")}. Next:`,
            ...steps.map((step, index) => `${index + 1}. ${step}`),
        ].join("\n"),
    });
}
function releasePatterns(top) {
    const refs = (0,_base_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitText */ .q_)(top, "for-each-ref", "--format=%(refname)", "refs/heads", "refs/remotes") ?? "";
    const used = RELEASE_FOLDERS.filter((folder) => new RegExp(`^refs/(?:heads|remotes/[^/]+)/${folder}/v?\\d`, "m").test(refs));
    return used.length > 0 ? used.map((folder) => `${folder}/*`) : undefined;
}
function hasRef(top, ref) {
    return (0,_base_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitText */ .q_)(top, "show-ref", "--verify", "--quiet", ref) !== undefined;
}


/***/ })

};
