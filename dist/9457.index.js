export const id = 9457;
export const ids = [9457];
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

/***/ 78219:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ perform)
/* harmony export */ });
/** What a thread can be asked to do. Each loads only when it is first needed. */
const TASKS = {
    links: async () => (await Promise.all(/* import() */[__webpack_require__.e(6523), __webpack_require__.e(8514), __webpack_require__.e(6664), __webpack_require__.e(6682)]).then(__webpack_require__.bind(__webpack_require__, 16682))).scanLinks,
    scan: async () => (await Promise.all(/* import() */[__webpack_require__.e(6523), __webpack_require__.e(8514), __webpack_require__.e(7815), __webpack_require__.e(5924)]).then(__webpack_require__.bind(__webpack_require__, 97815))).scanFiles,
    prepare: async () => (await Promise.all(/* import() */[__webpack_require__.e(6523), __webpack_require__.e(8514), __webpack_require__.e(6664), __webpack_require__.e(7934), __webpack_require__.e(5508), __webpack_require__.e(6788), __webpack_require__.e(4446), __webpack_require__.e(9315)]).then(__webpack_require__.bind(__webpack_require__, 43120))).prepareBatch,
};
async function perform({ task, input }) {
    const work = (await TASKS[task]());
    return work(input);
}


/***/ }),

/***/ 39457:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   serveTasks: () => (/* binding */ serveTasks)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _tasks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78219);


/** The main function of a pool's thread. */
function serveTasks(port) {
    const reply = (message) => {
        port.postMessage(message);
    };
    port.on("message", (request) => {
        (0,_tasks_js__WEBPACK_IMPORTED_MODULE_0__/* .perform */ .y)(request).then((output) => {
            reply({ output });
        }, (error) => {
            const stack = error instanceof Error ? error.stack : undefined;
            reply({ message: (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error), stack, isFailure: error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR });
        });
    });
}


/***/ })

};
