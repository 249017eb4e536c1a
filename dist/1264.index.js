export const id = 1264;
export const ids = [1264];
export const modules = {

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

/***/ 41264:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  LOCAL_BUCKET: () => (/* binding */ LOCAL_BUCKET),
  useEdge: () => (/* binding */ useEdge)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(98995);
// EXTERNAL MODULE: ./package.json
var package_0 = __webpack_require__(8330);
// EXTERNAL MODULE: ./src/base/cache-folder.ts
var cache_folder = __webpack_require__(28260);
;// CONCATENATED MODULE: ./src/local/runtime.ts







/** What miniflare needs. On an older Node it installs, and then crashes on import. */
const MIN_NODE = "22.19.0";
const IS_WINDOWS = process.platform === "win32";
const NODE_BINARY = (0,external_node_path_.join)("bin", IS_WINDOWS ? "node.exe" : "node");
/** Finds what runs the embedded edge, and fetches from npm what is missing. */
function findRuntime(entry, reporter) {
    const miniflare = installedBeside(entry, "miniflare") ??
        fetchPackage("miniflare", package_0/* dependencies.miniflare */.El.w, reporter);
    if (isRecent(process.versions.node)) {
        return { node: process.execPath, miniflare };
    }
    const beside = installedBeside(entry, "node");
    const node = beside && (0,external_node_path_.join)(beside, NODE_BINARY);
    if (node &&
        (0,external_node_fs_.existsSync)(node) &&
        isRecent((0,external_node_child_process_.spawnSync)(node, ["-p", "process.versions.node"]).stdout.toString())) {
        return { node, miniflare };
    }
    return {
        node: (0,external_node_path_.join)(fetchPackage(nodePackage(), package_0/* devDependencies.node */.rh.rH, reporter), NODE_BINARY),
        miniflare,
    };
}
function isRecent(version) {
    return version.trim().localeCompare(MIN_NODE, "en", { numeric: true }) >= 0;
}
/** The package that npm's `node` would install by a script, which users may have turned off. */
function nodePackage() {
    const isAppleSilicon = process.platform === "darwin" && process.arch === "arm64";
    return `${isAppleSilicon ? "node-bin" : "node"}-${IS_WINDOWS ? "win" : process.platform}-${process.arch}`;
}
function installedBeside(entry, name) {
    const folders = (0,external_node_module_.createRequire)(entry).resolve.paths(name) ?? [];
    return folders
        .map((folder) => (0,external_node_path_.join)(folder, name))
        .find((folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, "package.json")));
}
function fetchPackage(name, version, reporter) {
    const cache = (0,cache_folder/* cacheFolder */.n)(`${name}-${version}`);
    const folder = (0,external_node_path_.join)(cache, "node_modules", name);
    if ((0,external_node_fs_.existsSync)(folder)) {
        return folder;
    }
    reporter.info(`The embedded edge needs ${name}@${version}. Installing it from npm, once, into ${cache}.`);
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(cache), { recursive: true });
    // Installed aside and then renamed, so that an interrupted install is never taken for a whole one.
    const staging = (0,external_node_fs_.mkdtempSync)(`${cache}-`);
    const args = [
        "install",
        "--prefix",
        ".",
        "--no-save",
        "--ignore-scripts",
        "--loglevel=error",
        `${name}@${version}`,
    ];
    const { status, stderr } = (0,external_node_child_process_.spawnSync)("npm", args, {
        cwd: staging,
        shell: IS_WINDOWS,
        encoding: "utf8",
    });
    if (status === 0 && !(0,external_node_fs_.existsSync)(cache)) {
        (0,external_node_fs_.renameSync)(staging, cache);
    }
    (0,external_node_fs_.rmSync)(staging, { recursive: true, force: true });
    if (!(0,external_node_fs_.existsSync)(folder)) {
        throw new errors/* Failure */.HR(`Could not install ${name}@${version}. Run this, then try again:\n  npm install --prefix "${cache}" ${name}@${version}\n${stderr}`);
    }
    return folder;
}

// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(77934);
;// CONCATENATED MODULE: ./src/local/state.ts




// A state folder holds the bucket, and `edge.json` while an edge runs on it. That file is also the
// lock: two workerd processes on one folder would not see each other's writes.
const edgeSchema = dist/* object */.Ikc({
    /** Of the process that owns the edge. */
    pid: dist/* number */.aig(),
    /** False for an edge that one command started for itself. */
    isServing: dist/* boolean */.zMY(),
    /** Absent while it starts. */
    ready: dist/* optional */.lqM(dist/* object */.Ikc({ port: dist/* number */.aig(), accessKeyId: dist/* string */.YjP(), secretAccessKey: dist/* string */.YjP() })),
});
function recordFile(state) {
    return (0,external_node_path_.join)(state, "edge.json");
}
/** Takes the folder, or gives the record of the edge that has it. */
function claimState(state, record) {
    (0,external_node_fs_.mkdirSync)(state, { recursive: true });
    try {
        (0,external_node_fs_.writeFileSync)(recordFile(state), JSON.stringify(record), { flag: "wx", mode: 0o600 });
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(state, ".gitignore"), "/edge.json\n/storage/\n/.gitignore\n", {
            flag: "wx",
        });
        return "claimed";
    }
    catch (error) {
        if ((0,errors/* propertyOf */.$r)(error, "code") !== "EEXIST") {
            throw error;
        }
    }
    const other = readRecord(state);
    if (other?.pid === record.pid && !other.ready) {
        return "claimed";
    }
    if (other && !isAlive(other.pid)) {
        releaseState(state);
        return "unsettled";
    }
    return other ?? "unsettled";
}
function updateState(state, record) {
    (0,external_node_fs_.writeFileSync)(recordFile(state), JSON.stringify(record));
}
function releaseState(state) {
    (0,external_node_fs_.rmSync)(recordFile(state), { force: true });
}
function readRecord(state) {
    try {
        return dist/* parse */.qgA(edgeSchema, JSON.parse((0,external_node_fs_.readFileSync)(recordFile(state), "utf8")));
    }
    catch {
        return undefined;
    }
}
function isAlive(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,errors/* propertyOf */.$r)(error, "code") === "EPERM";
    }
}

;// CONCATENATED MODULE: ./src/local/edge.ts








const LOCAL_BUCKET = "site";
const POLL_MS = 100;
const MAX_WAIT_MS = 120_000;
/** The edge that serves the state folder, or a new one: to serve, or else just for storage. */
async function useEdge(folder, program, reporter, serving) {
    const state = (0,external_node_path_.resolve)(folder);
    const record = { pid: process.pid, isServing: serving !== undefined };
    const deadline = Date.now() + MAX_WAIT_MS;
    while (Date.now() < deadline) {
        const owner = claimState(state, record);
        if (owner === "claimed") {
            return startEdge({ state, record, port: 0, secrets: {}, ...serving }, program, reporter).catch((error) => {
                releaseState(state);
                throw error;
            });
        }
        if (owner !== "unsettled" && owner.isServing && owner.ready) {
            return { ...reach(owner.ready), isServing: true, close: () => Promise.resolve() };
        }
        await (0,promises_.setTimeout)(POLL_MS);
    }
    throw new errors/* Failure */.HR(`Another command is using ${folder}. Wait for it or, if none is running, delete edge.json there.`);
}
function reach({ port, ...keys }) {
    return {
        origin: `http://localhost:${port}`,
        access: { endpoint: `http://127.0.0.1:${port}/cdn-cgi/local/r2/s3`, ...keys },
    };
}
async function startEdge({ state, record, port, secrets }, program, reporter) {
    const { node, miniflare } = findRuntime(program.entry, reporter);
    const keys = {
        accessKeyId: (0,external_node_crypto_.randomBytes)(16).toString("hex"),
        secretAccessKey: (0,external_node_crypto_.randomBytes)(32).toString("hex"),
    };
    // Its standard output goes to standard error, which keeps `--json` clean.
    const child = (0,external_node_child_process_.fork)(program.entry, ["edge-process"], {
        execPath: node,
        execArgv: [],
        stdio: ["ignore", 2, 2, "ipc"],
    });
    const ended = (0,external_node_events_.once)(child, "exit");
    const close = async () => {
        if (child.connected) {
            child.disconnect();
        }
        await ended;
        releaseState(state);
    };
    const config = {
        miniflare,
        worker: program.worker,
        state,
        port,
        bucket: LOCAL_BUCKET,
        secrets,
        ...keys,
    };
    child.send(config);
    const [message] = (await Promise.race([
        (0,external_node_events_.once)(child, "message"),
        ended.then(() => [{ error: "its process ended" }]),
    ]));
    if ("error" in message) {
        await close();
        throw new errors/* Failure */.HR(/address already in use|EADDRINUSE/i.test(message.error)
            ? `Port ${port} is in use. Stop what is using it, or choose another with --port.`
            : `The embedded edge did not start: ${message.error}`);
    }
    const ready = { port: message.port, ...keys };
    updateState(state, { ...record, ready });
    return { ...reach(ready), isServing: record.isServing, ended, close };
}


/***/ }),

/***/ 8330:
/***/ ((module) => {

module.exports = /*#__PURE__*/JSON.parse('{"rE":"1.1.0","El":{"w":"5.20261208.1"},"rh":{"rH":"24.21.0"}}');

/***/ })

};
