export const id = 3625;
export const ids = [3625];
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

/***/ 62208:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  watch: () => (/* binding */ watch)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/git.ts
var git = __webpack_require__(59777);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
;// CONCATENATED MODULE: ./src/authoring/branch.ts



/** A branch of the repository that holds a folder, checked out elsewhere so that the user's own work tree stays as it is. */
class FollowedBranch {
    /** Where that folder is in the checkout. */
    folder;
    checkout;
    remote;
    name;
    constructor(source, name, checkout) {
        const top = (0,git/* gitText */.q_)(source, "rev-parse", "--show-toplevel");
        if (top === undefined) {
            throw new errors/* Failure */.HR(`${(0,wording/* quoted */.TL)(source)} is in no git repository, so it has no branch. Leave branch unset to watch the folder.`);
        }
        this.folder = `${checkout}/${(0,git/* gitText */.q_)(source, "rev-parse", "--show-prefix") ?? ""}`;
        this.checkout = checkout;
        this.remote = (0,git/* gitText */.q_)(source, "remote", "get-url", "origin") ?? top;
        this.name = name;
        (0,git/* git */.$Y)(checkout, ["init", "--quiet"]);
        (0,git/* git */.$Y)(checkout, ["remote", "add", "origin", this.remote]);
    }
    /** Fetches another branch, tag or commit under its own name. Gives its commit, if there is one. */
    fetchBeside(ref) {
        const name = ref.replace(/^origin\//, "");
        const commit = (0,git/* git */.$Y)(this.checkout, ["fetch", "--quiet", "--end-of-options", "origin", name]) &&
            (0,git/* gitText */.q_)(this.checkout, "rev-parse", "FETCH_HEAD^{commit}");
        if (commit !== undefined) {
            (0,git/* git */.$Y)(this.checkout, ["update-ref", `refs/remotes/origin/${name}`, commit]);
        }
        return commit;
    }
    /** Fetches it from `origin`, or from the repository itself if that has none. Gives its head. */
    update() {
        const head = (0,git/* git */.$Y)(this.checkout, ["fetch", "--quiet", "origin", `refs/heads/${this.name}`]) &&
            (0,git/* git */.$Y)(this.checkout, ["checkout", "--quiet", "--force", "-B", this.name, "FETCH_HEAD"]) &&
            (0,git/* gitText */.q_)(this.checkout, "rev-parse", "HEAD");
        if (head === undefined) {
            // The remote's URL may hold a password.
            throw new errors/* Failure */.HR(`git could not fetch the branch ${(0,wording/* quoted */.TL)(this.name)}. Check its name, and that git fetch works here.`);
        }
        return head;
    }
}

// EXTERNAL MODULE: ./src/authoring/tree.ts
var tree = __webpack_require__(25677);
// EXTERNAL MODULE: ./src/authoring/watching.ts
var watching = __webpack_require__(38480);
// EXTERNAL MODULE: ./src/github/run.ts + 1 modules
var github_run = __webpack_require__(73025);
// EXTERNAL MODULE: ./src/hosting/names.ts
var names = __webpack_require__(35322);
// EXTERNAL MODULE: ./src/site/listing.ts
var listing = __webpack_require__(32067);
// EXTERNAL MODULE: ./src/commands/build.ts + 12 modules
var build = __webpack_require__(11103);
// EXTERNAL MODULE: ./src/commands/deploy.ts + 13 modules
var deploy = __webpack_require__(3128);
// EXTERNAL MODULE: ./src/commands/failure.ts
var failure = __webpack_require__(19776);
;// CONCATENATED MODULE: ./src/commands/watch.ts














const FIRST_RETRY_MS = 2000;
const MAX_RETRY_MS = 300_000;
/** Deploys a folder or a branch whenever it changes, building it first if it is a Jekyll source. */
async function watch(context) {
    const { options, reporter } = context;
    const { source, branch, interval } = options;
    (0,tree/* requireFolder */.OK)(source);
    const scratch = (0,tree/* scratchFolder */.$B)("watch");
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(scratch, "checkout"));
    const followed = branch === undefined
        ? undefined
        : new FollowedBranch(source, branch, (0,external_node_path_.join)(scratch, "checkout"));
    const watched = (0,tree/* realPaths */.t7)(source, options.sharedRef === undefined ? options.shared : undefined);
    const watcher = followed ? undefined : await (0,watching/* watchFolders */.L)(watched, (0,tree/* realPaths */.t7)(options.state));
    const stop = new AbortController();
    const stopped = Promise.race([(0,external_node_events_.once)(process, "SIGINT"), (0,external_node_events_.once)(process, "SIGTERM")]).then(() => {
        stop.abort();
    });
    const name = options.local ? options.name : (0,names/* namesFor */.GT)(options, context.run.repository).site;
    let deployed;
    async function catchUp() {
        const { sharedRef } = options;
        const head = followed && [followed.update(), sharedRef && followed.fetchBeside(sharedRef)].join();
        if (head !== undefined && head === deployed) {
            return;
        }
        const folder = followed?.folder ?? source;
        const isSource = options.githubPages || listing/* SOURCE_MARKS */.H.some((mark) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, mark)));
        const site = isSource ? (0,external_node_path_.join)(scratch, "site") : folder;
        // The branch is the truth, even when it has been forced back.
        const run = { ...(0,github_run/* describeRun */.v)(folder, {}), order: {}, isAncestorOf: () => false };
        const step = {
            ...context,
            run,
            options: {
                ...options,
                name,
                site,
                destination: site,
                source: isSource || followed ? folder : ".",
            },
        };
        await (isSource ? (0,build.build)(step) : undefined);
        reporter.info((await (0,deploy.deploy)(step)).headline);
        deployed = head;
    }
    async function follow() {
        let change;
        for (let failures = 0; !stop.signal.aborted;) {
            change ??= watcher?.changed().then(() => (change = undefined));
            let pause = followed ? interval : undefined;
            try {
                await catchUp();
                failures = 0;
            }
            catch (error) {
                if (error instanceof errors/* UsageError */.eb) {
                    throw error;
                }
                pause = Math.min(Math.max(FIRST_RETRY_MS, pause ?? 0) * 2 ** failures++, Math.max(MAX_RETRY_MS, interval));
                reporter.warn(`${(0,failure/* describeFailure */.Ic)(error).message}\nTrying again in ${Math.round(pause / 1000)} s.`);
            }
            const waits = [
                watcher && (change ?? Promise.resolve()),
                pause === undefined ? undefined : (0,promises_.setTimeout)(pause, undefined, { signal: stop.signal }),
            ];
            await Promise.race([stopped, ...waits.filter((wait) => wait !== undefined)]).catch(() => undefined);
        }
    }
    const followUntilStopped = async () => {
        try {
            await follow();
        }
        finally {
            stop.abort();
            await watcher?.close();
        }
    };
    return {
        report: { watching: branch ?? source },
        headline: `Watching ${branch === undefined ? source : `the branch ${branch}`} (Ctrl-C stops it)`,
        running: followUntilStopped(),
    };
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
