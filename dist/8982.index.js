export const id = 8982;
export const ids = [8982];
export const modules = {

/***/ 34758:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ propertyOf),
/* harmony export */   HR: () => (/* binding */ Failure),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   c$: () => (/* binding */ failOnProblems),
/* harmony export */   eb: () => (/* binding */ UsageError)
/* harmony export */ });
/** A failure that the user can mend. Its message names the cause and the remedy; no stack is shown. */
class Failure extends Error {
}
/** Wrong use: an input or flag that cannot be understood. Exit code 2. */
class UsageError extends Failure {
}
/** Reads a property of something thrown, which need not be an `Error` of this realm. */
function propertyOf(thrown, name) {
    return typeof thrown === "object" && thrown !== null ? Reflect.get(thrown, name) : undefined;
}
function messageOf(thrown) {
    const message = propertyOf(thrown, "message");
    return typeof message === "string" && message !== "" ? message : String(thrown);
}
const PROBLEMS_SHOWN = 20;
/** Fails with all the problems at once, so that one run is enough to learn of them. */
function failOnProblems(heading, problems) {
    if (problems.length === 0) {
        return;
    }
    const lines = problems.slice(0, PROBLEMS_SHOWN);
    if (problems.length > lines.length) {
        lines.push(`… and ${problems.length - lines.length} more.`);
    }
    throw new Failure([heading, ...lines.map((line) => `  ${line}`)].join("\n"));
}


/***/ }),

/***/ 17643:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ COMPATIBILITY_FLAGS),
/* harmony export */   w: () => (/* binding */ COMPATIBILITY_DATE)
/* harmony export */ });
/** The Workers runtime that the Worker is written and tested against. */
const COMPATIBILITY_DATE = "2026-12-01";
/** Without it, a source on the site's own zone or workers.dev subdomain cannot be another Worker. */
const COMPATIBILITY_FLAGS = ["global_fetch_strictly_public"];


/***/ }),

/***/ 8982:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runEdgeProcess: () => (/* binding */ runEdgeProcess)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98995);
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_module__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _format_runtime_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17643);





/** The main function of the child process that runs workerd. It ends when its parent does. */
function runEdgeProcess() {
    const tell = (message) => {
        process.send?.(message);
    };
    process.once("message", (config) => {
        start(config).then((port) => {
            tell({ port });
        }, (error) => {
            tell({ error: (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error) });
        });
    });
}
async function start({ miniflare, worker, state, port, bucket, secrets, ...credentials }) {
    const { Miniflare } = (0,node_module__WEBPACK_IMPORTED_MODULE_1__.createRequire)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(miniflare, "package.json"))(miniflare);
    const edge = new Miniflare({
        cf: false,
        host: "127.0.0.1",
        port,
        enableDevRegistry: false,
        resourcePersistencePath: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(state, "storage"),
        workers: [
            {
                config: {
                    name: "site",
                    compatibilityDate: _format_runtime_js__WEBPACK_IMPORTED_MODULE_4__/* .COMPATIBILITY_DATE */ .w,
                    manifest: {
                        mainModule: "worker.js",
                        modules: { "worker.js": { type: "esm", contents: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(worker, "utf8") } },
                    },
                    exports: { Hub: { type: "durable-object", storage: "sqlite" } },
                    env: {
                        SITE: { type: "r2", name: bucket, dev: { experimentalS3Credentials: credentials } },
                        HUB: { type: "durable-object", worker: "site", exportName: "Hub" },
                        KV: { type: "kv", id: "site" },
                        ...Object.fromEntries(Object.entries(secrets).map(([name, value]) => [
                            name,
                            { type: "text", value },
                        ])),
                    },
                },
            },
        ],
    });
    process.once("disconnect", () => {
        const exit = () => process.exit();
        edge.dispose().then(exit, exit);
    });
    return Number((await edge.ready).port);
}


/***/ })

};
