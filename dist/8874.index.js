export const id = 8874;
export const ids = [8874];
export const modules = {

/***/ 38480:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ watchFolders)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var chokidar__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9518);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75997);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25677);







/** An editor or a checkout writes several files in a burst. */
const QUIET_MS = 150;
/** A build has Bundler write it and then puts it back, which would set off the next build. */
const LOCKFILE = "Gemfile.lock";
/** `skipped` are real paths. */
async function watchFolders(given, skipped) {
    const folders = given.map((folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(folder));
    const ignored = (path) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path) === LOCKFILE ||
        skipped.some((other) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .U)(other, path)) ||
        folders.every((folder) => !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .U)(folder, path) || (0,_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .isIgnored */ .pi)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(folder, path).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_2__.sep, "/")));
    const watcher = (0,chokidar__WEBPACK_IMPORTED_MODULE_6__/* .watch */ .wB)(folders, { ignoreInitial: true, ignored, ignorePermissionErrors: true });
    let changes = 0;
    let seen = 0;
    let wake;
    const note = () => {
        changes++;
        wake?.();
    };
    watcher.on("all", note).on("error", note);
    await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(watcher, "ready");
    return {
        async changed() {
            if (changes === seen) {
                await new Promise((resolve) => (wake = resolve));
            }
            while (changes !== seen) {
                seen = changes;
                await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_3__.setTimeout)(QUIET_MS);
            }
        },
        close() {
            note();
            return watcher.close();
        },
    };
}


/***/ }),

/***/ 55765:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dev: () => (/* binding */ dev)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _authoring_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25677);
/* harmony import */ var _authoring_watching_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38480);
/* harmony import */ var _github_run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73025);
/* harmony import */ var _hosting_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35322);
/* harmony import */ var _options_table_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1434);
/* harmony import */ var _site_source_configured_source_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65987);
/* harmony import */ var _build_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(11103);
/* harmony import */ var _deploy_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3128);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(19776);
/* harmony import */ var _serve_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(88925);











/** Builds and deploys to the embedded edge at each change. What fails is reported, and the last good site stays. */
async function dev(given) {
    const { source, shared, sharedRef, fragments, state, basePath } = given.options;
    (0,_authoring_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .requireFolder */ .OK)(source);
    const scratch = (0,_authoring_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .scratchFolder */ .$B)("dev");
    const site = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(scratch, "site");
    const local = {
        ...given,
        env: { JEKYLL_ENV: "development", ...given.env },
        run: (0,_github_run_js__WEBPACK_IMPORTED_MODULE_3__/* .describeRun */ .v)(source, {}),
        options: {
            ...given.options,
            ...{ site, destination: site, local: true, force: true, preview: false },
            // The default lies in the source, which stays as it is.
            state: state === _options_table_js__WEBPACK_IMPORTED_MODULE_5__/* .OPTIONS */ .lw.state.default ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(scratch, "state") : state,
            basePath: basePath ?? (0,_hosting_names_js__WEBPACK_IMPORTED_MODULE_4__/* .mountFor */ .tC)({ ...given.options, version: undefined }),
        },
    };
    const { report, running } = await (0,_serve_js__WEBPACK_IMPORTED_MODULE_9__.serve)(local);
    const context = { ...local, devOrigin: new URL(report.url ?? "").origin };
    const pages = (0,_site_source_configured_source_js__WEBPACK_IMPORTED_MODULE_6__/* .configuredSource */ .C)(source, given.options.version).folder;
    const folders = [source, pages, sharedRef === undefined ? shared : undefined, fragments];
    const watcher = await (0,_authoring_watching_js__WEBPACK_IMPORTED_MODULE_2__/* .watchFolders */ .L)((0,_authoring_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .realPaths */ .t7)(...folders), (0,_authoring_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .realPaths */ .t7)(context.options.state));
    const stop = new AbortController();
    const serveUntilStopped = async () => {
        try {
            await running;
        }
        finally {
            stop.abort();
            await watcher.close();
        }
    };
    const stopped = serveUntilStopped();
    const rebuild = async () => {
        try {
            await (0,_build_js__WEBPACK_IMPORTED_MODULE_7__.build)(context);
            return (await (0,_deploy_js__WEBPACK_IMPORTED_MODULE_8__.deploy)(context)).headline;
        }
        catch (error) {
            context.reporter.warn((0,_failure_js__WEBPACK_IMPORTED_MODULE_10__/* .describeFailure */ .Ic)(error).message);
            return "Waiting for a change.";
        }
    };
    const follow = async () => {
        await watcher.changed();
        while (!stop.signal.aborted) {
            context.reporter.info(await rebuild());
            await watcher.changed();
        }
    };
    context.reporter.info(await rebuild());
    const url = new URL((0,_hosting_names_js__WEBPACK_IMPORTED_MODULE_4__/* .mountFor */ .tC)(context.options), report.url ?? "").href;
    return {
        report: { url },
        headline: `Serving at ${url}, and watching ${source} (Ctrl-C stops it)`,
        running: Promise.all([stopped, follow()]).then(() => undefined),
    };
}


/***/ }),

/***/ 63109:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ createReplicas),
/* harmony export */   N: () => (/* binding */ replicasOf)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _format_blob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53400);
/* harmony import */ var _release_replicas_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62808);
/* harmony import */ var _release_root_store_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73493);




/** Those that the root records or, for a deploy to production that names some, those. A new one starts behind. */
function replicasOf(session, root, wanted) {
    const { host, names } = session;
    const recorded = root?.replicas ?? [];
    const chosen = wanted?.map(({ region, bucket = `${names.bucket}-${region}` }) => {
        if (bucket === names.bucket) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`The replica in ${region} is the site's own bucket. Give it another name.`);
        }
        return (recorded.find((known) => known.region === region && known.bucket === bucket) ?? {
            region,
            bucket,
            behind: true,
        });
    });
    return new _release_replicas_js__WEBPACK_IMPORTED_MODULE_1__/* .Replicas */ .Q((chosen ?? recorded).map((replica) => ({ ...replica, store: host.open(replica.bucket) })), (message) => {
        session.warn(message);
    });
}
/** A Worker cannot be bound to a bucket that is missing, so a failure here is more than a warning. */
async function createReplicas({ host }, replicas, root) {
    const isNew = ({ bucket }) => !root?.replicas?.some((known) => known.bucket === bucket);
    for (const replica of replicas.recorded?.filter(isNew) ?? []) {
        const store = host.open(replica.bucket);
        const { hasBucket, root: other } = await (0,_release_root_store_js__WEBPACK_IMPORTED_MODULE_2__.findRoot)(store);
        const mark = hasBucket ? await store.get(_format_blob_js__WEBPACK_IMPORTED_MODULE_0__/* .REPLICA_KEY */ .B$) : undefined;
        const primary = other ? store.name : mark && new TextDecoder().decode(mark.bytes);
        // `gc` would take that site's packs for unneeded ones of this.
        if (primary !== undefined && primary !== host.bucket.name) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Bucket "${replica.bucket}" holds another site, or its replica. Give this replica a bucket of its own.`);
        }
        await (hasBucket ? undefined : host.createBucket(replica));
        await (mark ? undefined : store.put(_format_blob_js__WEBPACK_IMPORTED_MODULE_0__/* .REPLICA_KEY */ .B$, Buffer.from(host.bucket.name)));
    }
}


/***/ }),

/***/ 88925:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   serve: () => (/* binding */ serve)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _hosting_features_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43055);
/* harmony import */ var _local_edge_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41264);




async function serve({ options, program, reporter }) {
    const edge = await (0,_local_edge_js__WEBPACK_IMPORTED_MODULE_1__.useEdge)(options.state, program, reporter, {
        port: options.port,
        secrets: (0,_hosting_features_js__WEBPACK_IMPORTED_MODULE_2__/* .workerSecrets */ .sx)(options),
    });
    const { ended } = edge;
    if (!ended) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${options.state} is being served already, at ${edge.origin}/. Stop that edge, or choose another --state.`);
    }
    const stopped = Promise.race([(0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(process, "SIGINT"), (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(process, "SIGTERM")]);
    const run = async () => {
        const crashed = await Promise.race([stopped.then(() => false), ended.then(() => true)]);
        await edge.close();
        if (crashed) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR("The embedded edge stopped by itself. Its messages are above; run serve again.");
        }
    };
    const url = `${edge.origin}/`;
    return { report: { url }, headline: `Serving at ${url} (Ctrl-C stops it)`, running: run() };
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

/***/ 26858:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ contentsOf),
/* harmony export */   p: () => (/* binding */ diffFiles)
/* harmony export */ });
function contentsOf(manifest) {
    return new Map([...(manifest ?? [])].map(([path, { blob, parts }]) => [path, { hash: blob.hash, parts }]));
}
/** A page whose includes now lead to other files has changed, though its own bytes have not. */
function diffFiles(before, after) {
    const diff = { added: [], changed: [], removed: [], unchanged: 0 };
    for (const [path, content] of after) {
        const old = before.get(path);
        if (!old) {
            diff.added.push(path);
        }
        else if (old.hash !== content.hash ||
            (old.parts !== content.parts && JSON.stringify(old.parts) !== JSON.stringify(content.parts))) {
            diff.changed.push(path);
        }
        else {
            diff.unchanged++;
        }
    }
    diff.removed = [...before.keys()].filter((path) => !after.has(path)).sort();
    diff.added.sort();
    diff.changed.sort();
    return diff;
}


/***/ }),

/***/ 62808:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ copyPack),
/* harmony export */   Q: () => (/* binding */ Replicas)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _format_blob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53400);
/* harmony import */ var _format_root_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40775);
/* harmony import */ var _blob_reader_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99606);





const COPY_BYTES = 16 * 1024 * 1024;
/** A large pack is never held whole. */
async function copyPack(from, to, { key, size }) {
    async function* pieces() {
        for (let offset = 0; offset < size; offset += COPY_BYTES) {
            const piece = await from.get(key, { offset, length: Math.min(COPY_BYTES, size - offset) });
            if (!piece) {
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`${key} went from bucket "${from.name}" while it was copied. Run again.`);
            }
            yield piece.bytes;
        }
    }
    await to.put(key, { length: size, open: () => node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from(pieces(), { objectMode: false }) });
}
/** A site's replicas during one command. One that fails is warned of, marked as behind, and left alone. */
class Replicas {
    copies;
    down = new Set();
    caughtUp = new Set();
    warn;
    constructor(copies, warn) {
        this.copies = copies;
        this.warn = warn;
    }
    /** For the root. */
    get recorded() {
        const all = this.copies.map(({ region, bucket, behind }) => ({ region, bucket, behind }));
        return all.length > 0 ? all : undefined;
    }
    /** Another run may have marked it meanwhile, for packs of its own. One that this run did not write to has missed some. */
    isBehind(bucket, isMarked) {
        const copy = this.copies.find((other) => other.bucket === bucket);
        return !copy || copy.behind === true || (isMarked && !this.caughtUp.has(copy));
    }
    async each(work) {
        const attempt = (copy) => work(copy).catch((error) => {
            if (!this.down.has(copy)) {
                this.warn(`The replica in ${copy.region} is down, and will catch up at a later run. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`);
            }
            this.down.add(copy);
            copy.behind = true;
        });
        await Promise.all(this.copies.filter((copy) => !this.down.has(copy)).map(attempt));
    }
    /** What is written to this goes to each replica too. Only the primary's failure is one. */
    beside(primary) {
        return {
            put: async (key, body) => {
                await Promise.all([primary.put(key, body), this.each(({ store }) => store.put(key, body))]);
            },
        };
    }
    /** Gives each that is behind the packs that the root's releases need. */
    async catchUp(primary, root, reader) {
        if (!this.copies.some(({ behind }) => behind)) {
            return;
        }
        const lists = (0,_format_root_js__WEBPACK_IMPORTED_MODULE_2__/* .retainedReleases */ .XA)(root).map(async ({ blob }) => [
            blob.pack,
            ...((await reader.release(blob).catch(_blob_reader_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessDamaged */ .Ak))?.packs ?? []),
        ]);
        const needed = new Set((await Promise.all(lists)).flat().map(_format_blob_js__WEBPACK_IMPORTED_MODULE_1__/* .packKey */ .l7));
        const stored = (await primary.list(_format_blob_js__WEBPACK_IMPORTED_MODULE_1__/* .PACKS_PREFIX */ .W7)).filter(({ key }) => needed.has(key));
        await this.each(async (copy) => {
            const sizes = new Map((copy.behind ? await copy.store.list(_format_blob_js__WEBPACK_IMPORTED_MODULE_1__/* .PACKS_PREFIX */ .W7) : stored).map(({ key, size }) => [
                key,
                size,
            ]));
            for (const pack of stored.filter(({ key, size }) => sizes.get(key) !== size)) {
                await copyPack(primary, copy.store, pack);
            }
            if (copy.behind) {
                this.caughtUp.add(copy);
            }
            copy.behind = undefined;
        });
    }
}


/***/ })

};
