export const id = 4172;
export const ids = [4172];
export const modules = {

/***/ 42857:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ digestOf),
/* harmony export */   s: () => (/* binding */ sha256)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** In hex. */
function sha256(content) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(content).digest("hex");
}
/** 96 bits of the hash of a value's JSON: enough to tell whether it changed. */
function digestOf(value) {
    return sha256(JSON.stringify(value)).slice(0, 24);
}


/***/ }),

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

/***/ 59777:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   cC: () => (/* binding */ lastCommitTimes),
/* harmony export */   q_: () => (/* binding */ gitText)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);

const MAX_OUTPUT_BYTES = 1024 ** 3;
/** Gives nothing if git is missing or the command fails. */
function git(folder, args, input) {
    const { status, stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("git", ["-C", folder, ...args], {
        input,
        maxBuffer: MAX_OUTPUT_BYTES,
    });
    return status === 0 ? stdout : undefined;
}
function gitText(folder, ...args) {
    return git(folder, args)?.toString().trim();
}
/** The time of the last commit to each file under the folder, by its path from there. */
function lastCommitTimes(folder, commit = "HEAD") {
    const flags = ["--format=%x01%cI", "--name-only", "--no-renames", "--relative", "-z"];
    const times = new Map();
    for (const entry of git(folder, ["log", ...flags, commit, "--", "."])
        ?.toString()
        .split("\x01") ?? []) {
        const [time = "", ...paths] = entry.split(/\0\n?/);
        for (const path of paths.filter((name) => name !== "" && !times.has(name))) {
            times.set(path, time);
        }
    }
    return times;
}


/***/ }),

/***/ 63204:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ Redactor)
/* harmony export */ });
/** Shorter values would blank out ordinary words, and no real credential is so short. */
const MIN_SECRET_LENGTH = 8;
/** Makes text safe to print: no secret, and no control character but the line feed. */
class Redactor {
    secrets = new Set();
    add(secret) {
        if (secret.length >= MIN_SECRET_LENGTH) {
            this.secrets.add(secret);
        }
    }
    clean(text) {
        let clean = text;
        for (const secret of this.secrets) {
            clean = clean.replaceAll(secret, "***");
        }
        return clean.replace(/(?!\n)\p{Cc}/gu, " ");
    }
}


/***/ }),

/***/ 40697:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ax: () => (/* binding */ shortCommit),
/* harmony export */   TL: () => (/* binding */ quoted),
/* harmony export */   b6: () => (/* binding */ aligned),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   mz: () => (/* binding */ byteSize),
/* harmony export */   yU: () => (/* binding */ someOf)
/* harmony export */ });
function counted(count, noun, plural = `${noun}s`) {
    return `${count.toLocaleString("en")} ${count === 1 ? noun : plural}`;
}
function byteSize(bytes) {
    const units = ["B", "KB", "MB", "GB"];
    const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), units.length - 1);
    return `${Number((bytes / 1000 ** power).toFixed(1))} ${units[power] ?? ""}`;
}
/** The first few, then how many more. */
function someOf(items, shown = 10) {
    const rest = items.length - shown;
    return items.slice(0, shown).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}
/** Users' text in a message: quoted, on one line, and of bounded length. */
function quoted(text) {
    const limit = 200;
    return JSON.stringify(text.length > limit ? `${text.slice(0, limit)}…` : text);
}
/** Rows in aligned columns. */
function aligned(rows) {
    const widthOf = (column) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
    return rows
        .map((row) => row
        .map((cell, column) => cell.padEnd(widthOf(column)))
        .join("  ")
        .trimEnd())
        .join("\n");
}
function shortCommit(commit) {
    const length = 7;
    return commit.slice(0, length);
}


/***/ }),

/***/ 19776:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ic: () => (/* binding */ describeFailure),
/* harmony export */   Wk: () => (/* binding */ FAILED),
/* harmony export */   Zb: () => (/* binding */ DOCTOR_ADVICE),
/* harmony export */   gC: () => (/* binding */ WRONG_USE)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _format_stored_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65444);


const FAILED = 1;
const WRONG_USE = 2;
const DOCTOR_ADVICE = "To check the token, the account and the live site, run jekyll-edge doctor (in a workflow, command: doctor).";
/** What a shell prints for something thrown, and the exit code. Only a bug shows its stack. */
function describeFailure(error) {
    if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR || error instanceof _format_stored_js__WEBPACK_IMPORTED_MODULE_1__/* .FormatError */ .IF) {
        return { message: error.message, exitCode: error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb ? WRONG_USE : FAILED };
    }
    const details = (error instanceof Error ? error.stack : undefined) ?? (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error);
    return { message: `Unexpected failure; please report it.\n${details}`, exitCode: FAILED };
}


/***/ }),

/***/ 52698:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ runCommand)
/* harmony export */ });
/* harmony import */ var _github_run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73025);
/* harmony import */ var _options_resolve_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37678);


/** Loaded on demand, so that no verb pays for another's start-up. */
const COMMANDS = {
    deploy: async () => (await Promise.all(/* import() */[__webpack_require__.e(6523), __webpack_require__.e(8514), __webpack_require__.e(6664), __webpack_require__.e(9732), __webpack_require__.e(4006), __webpack_require__.e(300), __webpack_require__.e(3589), __webpack_require__.e(7815), __webpack_require__.e(7452), __webpack_require__.e(8922), __webpack_require__.e(3128), __webpack_require__.e(1428)]).then(__webpack_require__.bind(__webpack_require__, 3128))).deploy,
    list: async () => (await Promise.all(/* import() */[__webpack_require__.e(300), __webpack_require__.e(9340)]).then(__webpack_require__.bind(__webpack_require__, 49664))).list,
    rollback: async () => (await Promise.all(/* import() */[__webpack_require__.e(300), __webpack_require__.e(3589), __webpack_require__.e(1356)]).then(__webpack_require__.bind(__webpack_require__, 51356))).rollback,
    gc: async () => (await Promise.all(/* import() */[__webpack_require__.e(300), __webpack_require__.e(3320)]).then(__webpack_require__.bind(__webpack_require__, 67059))).gc,
    build: async () => (await Promise.all(/* import() */[__webpack_require__.e(6523), __webpack_require__.e(9732), __webpack_require__.e(8815), __webpack_require__.e(4006), __webpack_require__.e(1426), __webpack_require__.e(3347), __webpack_require__.e(1103), __webpack_require__.e(4242)]).then(__webpack_require__.bind(__webpack_require__, 11103))).build,
    alias: async () => (await Promise.all(/* import() */[__webpack_require__.e(300), __webpack_require__.e(3413)]).then(__webpack_require__.bind(__webpack_require__, 7766))).alias,
    remove: async () => (await Promise.all(/* import() */[__webpack_require__.e(6523), __webpack_require__.e(8514), __webpack_require__.e(6664), __webpack_require__.e(9732), __webpack_require__.e(300), __webpack_require__.e(3589), __webpack_require__.e(7815), __webpack_require__.e(7452), __webpack_require__.e(8922), __webpack_require__.e(2019)]).then(__webpack_require__.bind(__webpack_require__, 47452))).remove,
    verify: async () => (await Promise.all(/* import() */[__webpack_require__.e(6523), __webpack_require__.e(8514), __webpack_require__.e(9732), __webpack_require__.e(4006), __webpack_require__.e(300), __webpack_require__.e(3589), __webpack_require__.e(7815), __webpack_require__.e(8922), __webpack_require__.e(3613)]).then(__webpack_require__.bind(__webpack_require__, 63613))).verify,
    purge: async () => (await Promise.all(/* import() */[__webpack_require__.e(8514), __webpack_require__.e(6664), __webpack_require__.e(300), __webpack_require__.e(94), __webpack_require__.e(5582)]).then(__webpack_require__.bind(__webpack_require__, 25582))).purge,
    warm: async () => (await Promise.all(/* import() */[__webpack_require__.e(6523), __webpack_require__.e(8514), __webpack_require__.e(6664), __webpack_require__.e(300), __webpack_require__.e(94), __webpack_require__.e(2193)]).then(__webpack_require__.bind(__webpack_require__, 82193))).warm,
    plan: async () => (await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(1758)]).then(__webpack_require__.bind(__webpack_require__, 81758))).plan,
    init: async () => (await Promise.all(/* import() */[__webpack_require__.e(6523), __webpack_require__.e(9732), __webpack_require__.e(8815), __webpack_require__.e(4006), __webpack_require__.e(8730)]).then(__webpack_require__.bind(__webpack_require__, 58730))).init,
    doctor: async () => (await Promise.all(/* import() */[__webpack_require__.e(4495), __webpack_require__.e(300), __webpack_require__.e(3589), __webpack_require__.e(4976), __webpack_require__.e(7073)]).then(__webpack_require__.bind(__webpack_require__, 73120))).doctor,
    stats: async () => (await Promise.all(/* import() */[__webpack_require__.e(4495), __webpack_require__.e(9025)]).then(__webpack_require__.bind(__webpack_require__, 59025))).stats,
    watch: async () => (await Promise.all(/* import() */[__webpack_require__.e(6523), __webpack_require__.e(8514), __webpack_require__.e(6664), __webpack_require__.e(9732), __webpack_require__.e(8815), __webpack_require__.e(4006), __webpack_require__.e(1426), __webpack_require__.e(4140), __webpack_require__.e(300), __webpack_require__.e(3589), __webpack_require__.e(7815), __webpack_require__.e(7452), __webpack_require__.e(8922), __webpack_require__.e(3128), __webpack_require__.e(3347), __webpack_require__.e(1103), __webpack_require__.e(3625)]).then(__webpack_require__.bind(__webpack_require__, 62208))).watch,
    dev: async () => (await Promise.all(/* import() */[__webpack_require__.e(6523), __webpack_require__.e(8514), __webpack_require__.e(6664), __webpack_require__.e(9732), __webpack_require__.e(8815), __webpack_require__.e(4006), __webpack_require__.e(1426), __webpack_require__.e(4140), __webpack_require__.e(300), __webpack_require__.e(3589), __webpack_require__.e(7815), __webpack_require__.e(7452), __webpack_require__.e(8922), __webpack_require__.e(3128), __webpack_require__.e(3347), __webpack_require__.e(1103), __webpack_require__.e(8874)]).then(__webpack_require__.bind(__webpack_require__, 55765))).dev,
    serve: async () => (await __webpack_require__.e(/* import() */ 8925).then(__webpack_require__.bind(__webpack_require__, 88925))).serve,
};
async function runCommand(verb, shell) {
    for (const secret of (0,_options_resolve_js__WEBPACK_IMPORTED_MODULE_1__/* .secretsIn */ .VY)(shell.options)) {
        shell.reporter.mask(secret);
    }
    const { source, version } = shell.options;
    return (await COMMANDS[verb]())({
        ...shell,
        run: (0,_github_run_js__WEBPACK_IMPORTED_MODULE_0__/* .describeRun */ .v)(source, shell.env),
        target: { version },
    });
}


/***/ }),

/***/ 23746:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ replicaBinding),
/* harmony export */   i: () => (/* binding */ REGIONS)
/* harmony export */ });
/** R2's location hints. */
const REGIONS = ["wnam", "enam", "weur", "eeur", "apac", "oc"];
function replicaBinding(region) {
    return `REPLICA_${region.toUpperCase()}`;
}


/***/ }),

/***/ 65444:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IF: () => (/* binding */ FormatError),
/* harmony export */   Tw: () => (/* binding */ parseStored),
/* harmony export */   uB: () => (/* binding */ FORMAT)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77934);

/** The format that this program writes, and the only one it reads. */
const FORMAT = 1;
/** Stored data that cannot be read as the format says. Trying again does not help. */
class FormatError extends Error {
}
/**
 * Parses the root, the overlay or a release. Fields that the schema does not know are kept, so that
 * a program does not drop what a newer one added within the same format.
 */
function parseStored(subject, schema, text) {
    let value;
    try {
        value = JSON.parse(text);
    }
    catch {
        throw new FormatError(`The ${subject} is damaged: it is not JSON.`);
    }
    if (valibot__WEBPACK_IMPORTED_MODULE_0__.is(valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ format: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() }), value) && value.format !== FORMAT) {
        throw new FormatError(`The ${subject} has format ${value.format}, and this version of jekyll-edge reads format ` +
            `${FORMAT}. Upgrade jekyll-edge.`);
    }
    const [issue] = valibot__WEBPACK_IMPORTED_MODULE_0__/* .safeParse */ .xLC(schema, value, { abortEarly: true }).issues ?? [];
    if (issue) {
        throw new FormatError(`The ${subject} is damaged at "${valibot__WEBPACK_IMPORTED_MODULE_0__/* .getDotPath */ .BuJ(issue) ?? "the top"}".`);
    }
    return value;
}


/***/ }),

/***/ 25953:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CB: () => (/* binding */ isFingerprinted),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   Op: () => (/* binding */ canonicalPath),
/* harmony export */   cl: () => (/* binding */ spellings),
/* harmony export */   fi: () => (/* binding */ pageUrl),
/* harmony export */   nM: () => (/* binding */ urlStem),
/* harmony export */   nj: () => (/* binding */ NO_ORIGIN),
/* harmony export */   o1: () => (/* binding */ resolvePath),
/* harmony export */   q0: () => (/* binding */ decodePath)
/* harmony export */ });
/* unused harmony export isImmutable */
// GitHub Pages' URL rules. Paths here are decoded, lie within a mount, and have no leading slash.
const INDEX_NAMES = ["index.html", "index.htm"];
const INDEX_AT_END = /(^|\/)index\.html?$/;
/** What a request for `path` means, given which files exist. */
function resolvePath(path, exists) {
    const isFolder = path === "" || path.endsWith("/");
    const candidates = isFolder ? INDEX_NAMES.map((name) => path + name) : [path, `${path}.html`];
    const file = candidates.find(exists);
    if (file !== undefined) {
        return { kind: "file", path: file };
    }
    if (!isFolder && INDEX_NAMES.some((name) => exists(`${path}/${name}`))) {
        return { kind: "add-slash" };
    }
    return { kind: "missing" };
}
/** The spelling that Jekyll links to: `d/` for `d/index.html`, else the file's own name. */
function canonicalPath(file) {
    return file.replace(INDEX_AT_END, "$1");
}
/** Every path whose answer the file decides, the canonical one first. */
function spellings(file) {
    const canonical = canonicalPath(file);
    const paths = [canonical, file, file.replace(/\.html$/, "")];
    if (canonical.endsWith("/")) {
        paths.push(canonical.slice(0, -1));
    }
    return [...new Set(paths)];
}
/** What all the spellings of a path have in common: `/a` for `/a.html`, `/a/` and `/a/index.html`. */
function urlStem(path) {
    let stem = path;
    for (let previous = ""; stem !== previous;) {
        previous = stem;
        stem = stem.replace(/(?:\.html?|\/index|\/)$/, "");
    }
    return stem;
}
/** Percent-encodes a path, leaving as they are the characters that browsers leave. */
function encodePath(path) {
    return encodeURI(path).replace(/[?#]/g, encodeURIComponent);
}
/** Decodes once and composes. Gives nothing for a path that no file can have. */
function decodePath(encoded) {
    try {
        const path = decodeURIComponent(encoded).normalize("NFC");
        // An encoded slash can hide dot segments, which a URL made from the path would then resolve.
        return path.includes("\0") || /(?:^|\/)\.\.?(?:\/|$)/.test(path) ? undefined : path;
    }
    catch {
        return undefined;
    }
}
// As webpack and jekyll-assets write them: `app.3f2a9c1b.js`. A date has no letter, a word no digit.
const HEX_FINGERPRINT = /(?:^|[._-])(?=[0-9]*[a-f])(?=[a-f]*[0-9])[0-9a-f]{8,64}\./;
// As Vite and esbuild write them: `index-B3xK9aQz.js`.
const SHORT_FINGERPRINT = /-(?=\w*[A-Z]\w*[A-Z])(?=\w*\d\w*[A-Za-z])\w{8}\.(?:m?js|css)$/;
const POSSIBLE_FINGERPRINT = /[.-](?:[0-9a-f]{6,}|(?=[\w-]{0,7}[A-Z])[\w-]{8})\.(?:m?js|css)(?:\.map)?$/;
function assetName(path) {
    const name = path.slice(path.lastIndexOf("/") + 1);
    return /\.html?$/.test(name) ? "" : name;
}
/** Whether the name surely holds a hash of the content, so that browsers may keep it for good. */
function isImmutable(path) {
    const name = assetName(path);
    return HEX_FINGERPRINT.test(name) || SHORT_FINGERPRINT.test(name);
}
/** Whether the name may hold such a hash. A wrong guess only keeps a removed asset a little longer. */
function isFingerprinted(path) {
    return isImmutable(path) || POSSIBLE_FINGERPRINT.test(assetName(path));
}
/** Where a file is served: encoded, and with its mount. */
function pageUrl(mount, path) {
    return encodePath(mount + canonicalPath(path));
}
/** To resolve a path against, where only paths matter. */
const NO_ORIGIN = "https://site.invalid";


/***/ }),

/***/ 73025:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  v: () => (/* binding */ describeRun)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/git.ts
var git = __webpack_require__(59777);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(77934);
;// CONCATENATED MODULE: ./src/github/event.ts


/** A field of another shape than expected counts as missing. */
const maybe = (schema) => dist/* fallback */.NpB(dist/* optional */.lqM(schema), undefined);
const event_text = maybe(dist/* string */.YjP());
const sha = maybe(dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^[0-9a-f]+$/)));
const time = maybe(dist/* pipe */.FsL(dist/* union */.KCZ([
    dist/* pipe */.FsL(dist/* number */.aig(), dist/* transform */.pdi((seconds) => seconds * 1000)),
    dist/* pipe */.FsL(dist/* string */.YjP(), dist/* transform */.pdi(Date.parse)),
]), dist/* number */.aig()));
const repository = maybe(dist/* object */.Ikc({ full_name: event_text, fork: maybe(dist/* boolean */.zMY()), pushed_at: time, default_branch: event_text }));
const side = maybe(dist/* object */.Ikc({ ref: event_text, sha: event_text, repo: dist/* nullish */.cl6(repository) }));
const payloadSchema = dist/* object */.Ikc({
    action: event_text,
    number: maybe(dist/* number */.aig()),
    ref: event_text,
    ref_type: event_text,
    before: sha,
    forced: maybe(dist/* boolean */.zMY()),
    deleted: maybe(dist/* boolean */.zMY()),
    repository,
    head_commit: maybe(dist/* object */.Ikc({ timestamp: time })),
    pull_request: maybe(dist/* object */.Ikc({
        number: maybe(dist/* number */.aig()),
        state: event_text,
        updated_at: time,
        closed_at: time,
        head: side,
        base: side,
    })),
    workflow_run: maybe(dist/* object */.Ikc({
        event: event_text,
        conclusion: event_text,
        head_branch: event_text,
        head_sha: event_text,
        head_repository: repository,
        created_at: time,
    })),
});
function readPayload(file) {
    try {
        return dist/* parse */.qgA(payloadSchema, JSON.parse((0,external_node_fs_.readFileSync)(file ?? "", "utf8")));
    }
    catch {
        return {};
    }
}
function readEvent(env) {
    const name = env.GITHUB_EVENT_NAME ?? "";
    const payload = readPayload(env.GITHUB_EVENT_PATH);
    const home = payload.repository?.full_name ?? env.GITHUB_REPOSITORY;
    const { pull_request: pull, workflow_run: run } = payload;
    const isDeletion = (name === "delete" && payload.ref_type !== "tag") ||
        (name === "push" && payload.deleted === true);
    return {
        pull: name.startsWith("pull_request") ? pullOf(payload, home, env.GITHUB_REF) : undefined,
        upstream: run && {
            event: run.event ?? "",
            succeeded: run.conclusion === "success",
            isFork: run.head_repository?.full_name !== home,
            repository: run.head_repository?.full_name ?? "",
            branch: run.head_branch ?? "",
            commit: run.head_sha ?? "",
        },
        deletedBranch: isDeletion ? payload.ref?.replace(/^refs\/heads\//, "") : undefined,
        defaultBranch: payload.repository?.default_branch,
        before: payload.before,
        isForcePush: payload.forced === true,
        eventAt: pull?.closed_at ??
            pull?.updated_at ??
            run?.created_at ??
            (name === "push" ? payload.repository?.pushed_at : undefined),
        committedAt: payload.head_commit?.timestamp,
    };
}
/** Without a payload the ref still gives the number, so that a pull request is never taken for production. */
function pullOf({ action, number, pull_request: pull }, home, ref = "") {
    const found = pull?.number ?? number ?? Number(/^refs\/pull\/(\d+)\//.exec(ref)?.[1]);
    const head = pull?.head?.repo;
    const isFork = head === null ||
        (head?.full_name === undefined
            ? head?.fork === true
            : head.full_name !== (pull?.base?.repo?.full_name ?? home));
    const isClosed = action === "closed" || pull?.state === "closed";
    return found > 0
        ? { number: found, action, head: pull?.head?.sha, base: pull?.base?.ref, isFork, isClosed }
        : undefined;
}

;// CONCATENATED MODULE: ./src/github/run.ts



function given(value) {
    return value === "" ? undefined : value;
}
function describeRun(source, env) {
    const { eventAt, committedAt, ...event } = readEvent(env);
    const workspace = given(env.GITHUB_WORKSPACE);
    // A workflow may check out another commit than the event's, and then that is what was built.
    const isCheckout = workspace !== undefined && (0,external_node_path_.resolve)(source).startsWith((0,external_node_path_.resolve)(workspace));
    const eventCommit = given(env.GITHUB_SHA);
    const asksGit = !event.upstream && (isCheckout || !eventCommit);
    const [head, seconds] = (asksGit
        ? (0,git/* gitText */.q_)(source, "log", "-1", "--no-show-signature", "--format=%H %ct")?.split(" ")
        : undefined) ?? [];
    const commit = event.upstream?.commit ?? head ?? eventCommit;
    const remote = () => /([^/:]+?)(?:\.git)?\/?$/.exec((0,git/* gitText */.q_)(source, "remote", "get-url", "origin") ?? "")?.[1];
    const leadsTo = (from = "", to = "") => (0,git/* gitText */.q_)(source, "merge-base", "--is-ancestor", "--end-of-options", from, to) !== undefined;
    return {
        ...event,
        event: given(env.GITHUB_EVENT_NAME),
        repository: given(env.GITHUB_REPOSITORY) ?? remote(),
        ref: given(env.GITHUB_REF_NAME) ?? given(env.GITHUB_REF)?.replace(/^refs\/\w+\//, ""),
        commit,
        order: {
            committedAt: seconds === undefined ? committedAt : Number(seconds) * 1000,
            eventAt,
            run: Number(env.GITHUB_RUN_ID ?? env.GITHUB_RUN_NUMBER) || undefined,
        },
        startedAt: Date.now(),
        isAncestorOf: (other) => leadsTo(commit, other) || (leadsTo(other, commit) ? false : undefined),
    };
}


/***/ }),

/***/ 37678:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $i: () => (/* binding */ resolveOptions),
/* harmony export */   VY: () => (/* binding */ secretsIn),
/* harmony export */   uY: () => (/* binding */ hasStorage)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40697);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1434);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62262);




/** Turns what a shell was given into one typed object. An empty value counts as unset. */
function resolveOptions(given, env) {
    const problems = [];
    const entries = _table_js__WEBPACK_IMPORTED_MODULE_0__/* .ALL_OPTIONS */ .Pd.map((option) => {
        const text = [given(option), option.env && env[option.env], option.default]
            .map((candidate) => candidate?.trim())
            .find(Boolean);
        try {
            return [option.key, text === undefined ? undefined : option.parse(text)];
        }
        catch (error) {
            if (!(error instanceof _values_js__WEBPACK_IMPORTED_MODULE_1__/* .BadValue */ .FQ)) {
                throw error;
            }
            const isHidden = option.secret ?? text?.includes("@");
            const shown = isHidden ? "not valid" : (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(text ?? "");
            problems.push(`${option.name} is ${shown}. Expected ${error.message}.`);
            return [option.key, undefined];
        }
    });
    const options = Object.fromEntries(entries);
    problems.push(...conflicts(options));
    if (problems.length > 0) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(problems.join("\n"));
    }
    return options;
}
function conflicts(options) {
    const problems = [];
    if (options.domain && options.route) {
        problems.push("Both domain and route are set. Use domain for a whole host, or route for a path on one.");
    }
    if (options.fastLane && options.requireApproval) {
        problems.push("fast-lane puts pushes live unreviewed, which require-approval forbids. Turn one off.");
    }
    if (!options.local && Boolean(options.accessKeyId) !== Boolean(options.secretAccessKey)) {
        problems.push("Only one of access-key-id (R2_ACCESS_KEY_ID) and secret-access-key (R2_SECRET_ACCESS_KEY) " +
            "is set. Set both, or neither.");
    }
    return problems;
}
function secretsIn(options) {
    const values = options;
    return _table_js__WEBPACK_IMPORTED_MODULE_0__/* .ALL_OPTIONS */ .Pd.filter((option) => option.secret)
        .map((option) => values[option.key])
        .filter((secret) => typeof secret === "string");
}
/** Whether the options give any way to reach a bucket. */
function hasStorage({ local, apiToken, accessKeyId }) {
    return local || apiToken !== undefined || accessKeyId !== undefined;
}


/***/ }),

/***/ 1434:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pd: () => (/* binding */ ALL_OPTIONS),
/* harmony export */   Tb: () => (/* binding */ isSwitch),
/* harmony export */   hU: () => (/* binding */ VERBS),
/* harmony export */   lw: () => (/* binding */ OPTIONS)
/* harmony export */ });
/* unused harmony export OUTPUTS */
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62262);

/** The verbs, and whether the Action's `command` may pick them. */
const VERBS = {
    deploy: { description: "Publish a built site.", arguments: ["site"], action: true },
    build: {
        description: "Merge shared content, write API pages, and run Jekyll with the plugin.",
        arguments: ["source"],
        action: true,
    },
    list: {
        description: "Show the releases, versions and previews.",
        arguments: ["version"],
        action: true,
    },
    rollback: { description: "Make an earlier release live.", arguments: ["version"], action: true },
    alias: {
        description: "Give a version aliases or a title; make it the default, hidden or deprecated.",
        arguments: ["version", "aliases"],
        action: true,
    },
    remove: {
        description: "Remove a version, an alias or a preview.",
        arguments: ["version"],
        action: true,
    },
    verify: {
        description: "Check every retained blob against its hash, and the live release against a built site.",
        arguments: ["site"],
        action: true,
    },
    doctor: {
        description: "Check the token, the account and the live site. It changes nothing.",
        action: true,
    },
    stats: { description: "Report on traffic and searches, from Analytics Engine.", action: true },
    gc: { description: "Delete the packs that no retained release needs.", action: true },
    purge: {
        description: "Invalidate what the edge has cached, by tag, URL, pattern, fragment or user.",
        arguments: ["urls"],
        action: true,
    },
    warm: {
        description: "Request the pages of the sitemap, or of a list, so that they are cached.",
        arguments: ["urls"],
        action: true,
    },
    plan: {
        description: "Say what a workflow is to build: the `matrix` of versions, the gems and the `url`.",
        action: true,
    },
    init: { description: "Write a first workflow, and say which secret to add.", action: false },
    watch: {
        description: "Deploy a folder, or a git branch, whenever it changes.",
        arguments: ["source"],
        action: false,
    },
    dev: {
        description: "Build, deploy to the embedded edge and serve; again at each change, with reload.",
        arguments: ["source"],
        action: false,
    },
    serve: { description: "Run the embedded edge on this machine.", action: false },
};
const DEPLOY = ["deploy", "watch"];
const STORAGE = [
    "deploy",
    "list",
    "rollback",
    "alias",
    "remove",
    "verify",
    "gc",
    "purge",
    "warm",
    "stats",
    "doctor",
    "watch",
];
const BUILDING = ["build", "dev", "watch"];
const LABELLING = ["deploy", "alias"];
const PLANNING = ["plan", "init"];
const PUBLISHING = ["deploy", "rollback"];
const ACTION_VERBS = Object.keys(VERBS).filter((verb) => VERBS[verb].action);
/** The one table that yields flags, inputs, validation, `action.yml` and the reference. */
const OPTIONS = {
    apiToken: {
        description: "A Cloudflare API token.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .credential */ .eE,
        verbs: STORAGE,
        env: "CLOUDFLARE_API_TOKEN",
        secret: true,
    },
    accountId: {
        description: "The Cloudflare account. Needed only when the token sees more than one.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .accountId */ .lS,
        verbs: STORAGE,
        env: "CLOUDFLARE_ACCOUNT_ID",
    },
    command: {
        description: `What to do: ${ACTION_VERBS.join(", ")}.`,
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL(...ACTION_VERBS),
        default: "deploy",
        verbs: [],
        only: "action",
    },
    site: {
        description: "The built site. If unset: `_site`; `verify` then checks only the storage.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq,
        verbs: ["deploy", "verify"],
    },
    source: {
        description: "The Jekyll source. A deploy looks the commit up there.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq,
        default: ".",
        verbs: [...DEPLOY, "plan", "init"],
    },
    fragments: {
        description: "The folder of fragment templates; if unset, `_fragments` in the source. For `purge`: the fragments' names, by comma or line.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq,
        verbs: ["deploy", "purge"],
        repeats: true,
    },
    exclude: {
        description: "Globs of files in the built site to leave out, by comma or line.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_,
        verbs: DEPLOY,
        repeats: true,
    },
    name: {
        description: "The Worker's name. If unset: the repository's, else the bucket's, else the folder's.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .label */ .Pf,
        verbs: STORAGE,
    },
    bucket: { description: "The R2 bucket. If unset: the name.", parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .label */ .Pf, verbs: STORAGE },
    jurisdiction: {
        description: "The bucket's R2 jurisdiction: default, eu, us, fedramp or fedramp-high.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL("default", "eu", "us", "fedramp", "fedramp-high"),
        default: "default",
        verbs: STORAGE,
    },
    domain: {
        description: "Serve on this host name, in one of your zones. Later runs remember it; `workers.dev` goes back.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .hostname */ .OI,
        verbs: [...DEPLOY, "build", "plan", "init", "doctor"],
    },
    route: {
        description: "Serve on this route, such as `example.com/docs/*`, beside what the host already serves.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .routePattern */ .aE,
        verbs: [...DEPLOY, "build", "plan", "init", "doctor"],
    },
    basePath: {
        description: "The path that the site is served under: Jekyll's `baseurl`. If unset: the route's path, else `/`.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .mountPath */ .JK,
        verbs: ["deploy", ...BUILDING, "plan", "init", "purge", "warm", "doctor"],
    },
    githubPages: {
        description: "Build a site that has no Gemfile as GitHub Pages does, with its gems, theme and plugins.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX,
        default: "false",
        verbs: [...BUILDING, "plan", "init"],
    },
    shared: {
        description: "A folder whose files lie under the source's own. With `shared-ref`, it is counted from the source, in that commit.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq,
        verbs: BUILDING,
    },
    sharedRef: {
        description: "The branch, tag or commit that shared files come from.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq,
        verbs: BUILDING,
    },
    sharedPaths: {
        description: "Share only these files, folders or globs, by comma or line.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_,
        verbs: BUILDING,
        repeats: true,
    },
    destination: {
        description: "Where to build to.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq,
        default: "_site",
        verbs: ["build"],
    },
    version: {
        description: "The version, which is served at `base-path/version/`. In YAML, quote it.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .versionName */ .sh,
        verbs: [
            "deploy",
            ...BUILDING,
            "list",
            "rollback",
            "alias",
            "remove",
            "verify",
            "warm",
            "doctor",
        ],
    },
    aliases: {
        description: "Other names for the version, such as `latest`, by comma or line. They move here from other versions.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .versionNames */ .F4,
        verbs: [...LABELLING, "remove"],
        repeats: true,
    },
    default: {
        description: "Make the version the default.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX,
        default: "false",
        verbs: LABELLING,
    },
    title: {
        description: "The version's name in the switcher.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .title */ .DD,
        verbs: LABELLING,
    },
    hidden: {
        description: "Serve the version, but leave it out of the switcher and of `versions.json`. If unset: as it was.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX,
        verbs: LABELLING,
    },
    deprecated: {
        description: "Say that the version is no longer maintained. If unset: as it was.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX,
        verbs: LABELLING,
    },
    fallback: {
        description: "Serve a page that the version lacks from the default.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX,
        default: "true",
        verbs: DEPLOY,
    },
    unversioned: {
        description: "Remove the site that has no version, so that its URLs lead to the versions.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX,
        default: "false",
        verbs: ["remove"],
    },
    preview: {
        description: "A preview's name, or `true` to name it after the branch. If unset: `pr-NUMBER` on a pull request, which `false` prevents.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOrSwitch */ .je,
        verbs: ["deploy", "remove", "doctor"],
    },
    previewRoute: {
        description: "Serve previews on this wildcard route, such as `*-preview.example.com/*`. Later runs remember it; `workers.dev` goes back.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .previewRoute */ .AV,
        verbs: [...DEPLOY, "doctor", "plan"],
    },
    previewExpiry: {
        description: "How long a preview lasts after its last deploy.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0,
        default: "30d",
        verbs: DEPLOY,
    },
    githubToken: {
        description: "For the pull request's comment and Deployment, and for `site.github`. If unset: the job's own token.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .credential */ .eE,
        verbs: [],
        env: "GITHUB_TOKEN",
        secret: true,
        only: "action",
    },
    requireApproval: {
        description: "Refuse to deploy unless a reviewer of the job's environment has approved this run.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX,
        default: "false",
        verbs: [],
        only: "action",
    },
    versions: {
        description: "The versions to plan for, by comma or line: each a branch or tag, or `NAME=REF`.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_,
        verbs: PLANNING,
        repeats: true,
    },
    branches: {
        description: "Patterns of branches that are versions too. With `release/*`, `release/2.x` is version `2.x`.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_,
        verbs: PLANNING,
        repeats: true,
    },
    latest: {
        description: "The planned version that gets the alias `latest`. If unset: the newest released one.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .versionName */ .sh,
        verbs: ["plan"],
    },
    actionRepository: {
        description: "The `owner/name` of the repository that holds this Action, for the workflow to call.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk,
        verbs: ["init"],
        only: "cli",
    },
    url: {
        description: "The origin where readers reach the Worker, if you attached it yourself. `build` gives it to a site that sets no `url`.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .httpUrl */ .q3,
        verbs: [...PUBLISHING, "build", "plan", "purge", "warm", "doctor"],
    },
    adminToken: {
        description: "The Worker's secret for `_edge/invalidate`, `content` and `metrics`, which are closed without one.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .credential */ .eE,
        verbs: [...PUBLISHING, "alias", "remove", "purge", "serve"],
        env: "ADMIN_TOKEN",
        secret: true,
    },
    sessionSecret: {
        description: "The Worker's secret for checking the JWT in a reader's session cookie.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq,
        verbs: ["deploy", "serve", "dev"],
        env: "SESSION_SECRET",
        secret: true,
    },
    kv: {
        description: "Create a KV namespace and bind it, as a second level of cache and for readers' profiles. If unset: as it was.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX,
        verbs: [...DEPLOY, "doctor"],
    },
    frontCache: {
        description: "Experimental: put Workers Cache in front of the Worker. It needs `admin-token`. If unset: as it was.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX,
        verbs: DEPLOY,
    },
    fastLane: {
        description: "Let pushes go live ahead of their build, through GitHub's webhook. It needs `webhook-secret`.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX,
        default: "false",
        verbs: DEPLOY,
    },
    webhookSecret: {
        description: "The secret that GitHub signs the webhook with.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq,
        verbs: ["deploy", "serve"],
        env: "GITHUB_WEBHOOK_SECRET",
        secret: true,
    },
    webhookToken: {
        description: "A lasting GitHub token with which the Worker reads the repository: its `GITHUB_TOKEN`.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .credential */ .eE,
        verbs: ["deploy", "serve"],
        env: "GITHUB_WEBHOOK_TOKEN",
        secret: true,
    },
    repository: {
        description: "The `owner/name` that the fast lane follows. If unset: the workflow's, else git's origin.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .repository */ .Jk,
        verbs: DEPLOY,
    },
    branch: {
        description: "The branch that `watch` or the fast lane follows. If unset: the folder; the branch that is checked out.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq,
        verbs: DEPLOY,
    },
    interval: {
        description: "How often `watch` fetches its branch.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0,
        default: "30s",
        verbs: ["watch"],
        only: "cli",
    },
    live: {
        description: "Keep open pages up to date. `false` also unbinds the Durable Object.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX,
        verbs: DEPLOY,
    },
    replicas: {
        description: "Regions for copies of the packs, by comma or line: each `REGION` or `REGION=BUCKET`. `none` ends them. If unset: as they were.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .replicas */ .YB,
        verbs: [...DEPLOY, "doctor"],
        repeats: true,
    },
    analytics: {
        description: "Record requests and searches in Analytics Engine, for `stats`. If unset: as it was.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX,
        verbs: [...DEPLOY, "doctor"],
    },
    since: {
        description: "How far back to report.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0,
        default: "1d",
        verbs: ["stats"],
    },
    repair: {
        description: "Mend what `verify` finds, from a replica or the built site.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX,
        default: "false",
        verbs: ["verify"],
    },
    tags: {
        description: "Tags or categories of pages, or tags of fragments, by comma or line.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_,
        verbs: ["purge"],
        repeats: true,
    },
    urls: {
        description: "URLs, or paths from the root, by comma or line. For `warm`, `@FILE` reads them from a file.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .urls */ .DS,
        verbs: ["purge", "warm"],
        repeats: true,
    },
    pattern: {
        description: "A path with `*` in it, such as `/blog/*`.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq,
        verbs: ["purge"],
    },
    user: { description: "A reader's `sub` claim.", parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq, verbs: ["purge"] },
    sitemap: {
        description: "The sitemap's path. If unset: `sitemap.xml` in the site or version.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq,
        verbs: ["warm"],
    },
    limit: {
        description: "The most pages to request. Each counts against the plan's daily requests.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd(1, 100_000),
        default: "1000",
        verbs: ["warm"],
    },
    full: {
        description: "Upload and index everything afresh, then run `gc`.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX,
        default: "false",
        verbs: DEPLOY,
    },
    dryRun: {
        description: "Say what would happen, and change nothing.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX,
        default: "false",
        verbs: ["deploy", "rollback", "alias", "remove", "gc", "purge", "warm", "init"],
    },
    force: {
        description: "Override a safety refusal.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX,
        default: "false",
        verbs: DEPLOY,
    },
    keep: {
        description: "How many releases to retain, the live one included: 1 to 100.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd(1, 100),
        default: "10",
        verbs: DEPLOY,
    },
    grace: {
        description: "How long `gc` spares a pack after its upload and after its last release was retired. A bare number is seconds.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .duration */ .p0,
        default: "1d",
        verbs: ["deploy", "gc"],
    },
    to: {
        description: "The release to roll back to: its id or its commit, or the start of either. If unset: the previous one.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq,
        verbs: ["rollback"],
    },
    search: {
        description: "Index the site for search.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX,
        default: "true",
        verbs: DEPLOY,
    },
    searchInclude: {
        description: "CSS selectors for the content to index, by comma or line. If unset, or where none matches, it is detected.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .selectors */ .Tp,
        verbs: DEPLOY,
        repeats: true,
    },
    searchExclude: {
        description: "CSS selectors for what to leave out of the index, by comma or line.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .selectors */ .Tp,
        verbs: DEPLOY,
        repeats: true,
    },
    synonyms: {
        description: "Words or phrases that search takes as the same: one group a line, as in `k8s, kubernetes`.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .synonyms */ .VJ,
        verbs: DEPLOY,
        repeats: true,
    },
    ui: {
        description: "Add the browser script, and so the search dialog, to every page.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX,
        default: "false",
        verbs: [...DEPLOY, "dev"],
    },
    brokenLinks: {
        description: "What a broken internal link or anchor does: warn, fail or ignore. If unset: warn, on a site with up to 10 MB of pages.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL("warn", "fail", "ignore"),
        verbs: ["deploy", "dev"],
    },
    warm: {
        description: "Wait until the release answers, then request its changed pages.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX,
        default: "true",
        verbs: PUBLISHING,
    },
    worker: {
        description: "Upload the Worker and attach its address. Turn it off if you deploy the Worker yourself.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX,
        default: "true",
        verbs: [...DEPLOY, "doctor"],
    },
    cache: {
        description: "Keep immutable reads of the bucket, and the gems of `github-pages`, in the Actions cache. It changes only the speed.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX,
        default: "true",
        verbs: [],
        only: "action",
    },
    s3Endpoint: {
        description: "The S3 endpoint of the storage. If unset: the account's R2.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .httpUrl */ .q3,
        verbs: STORAGE,
    },
    accessKeyId: {
        description: "An S3 access key. If unset: derived from the API token.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .credential */ .eE,
        verbs: STORAGE,
        env: "R2_ACCESS_KEY_ID",
        secret: true,
    },
    secretAccessKey: {
        description: "That key's secret.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .credential */ .eE,
        verbs: STORAGE,
        env: "R2_SECRET_ACCESS_KEY",
        secret: true,
    },
    local: {
        description: "Use the embedded edge, running or not, in place of Cloudflare.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX,
        default: "false",
        verbs: STORAGE,
        only: "cli",
    },
    state: {
        description: "The folder where the embedded edge keeps its bucket. In place of the default, `dev` takes a temporary one.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .text */ .Qq,
        default: ".jekyll-edge",
        verbs: [...STORAGE, "serve", "dev"],
        only: "cli",
    },
    port: {
        description: "The embedded edge's port; 0 picks a free one.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .integer */ .nd(0, 65535),
        default: "8787",
        verbs: ["serve", "dev"],
        only: "cli",
    },
    json: {
        description: "Print one JSON object on standard output, and nothing else.",
        parse: _values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX,
        default: "false",
        verbs: [...STORAGE, "build", "plan", "init", "serve"],
        only: "cli",
    },
};
const ALL_OPTIONS = Object.entries(OPTIONS).map(([key, spec]) => ({
    ...spec,
    key,
    name: key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`),
}));
function isSwitch(option) {
    return option.parse === _values_js__WEBPACK_IMPORTED_MODULE_0__/* .yesOrNo */ .GX;
}
/** The Action's outputs. */
const OUTPUTS = {
    url: "Where the site is served.",
    release: "The id of the live release.",
    changed: "`true` if the run changed what is served (in a dry run, if it would), else `false`.",
    report: "The whole report, as JSON.",
};


/***/ }),

/***/ 62262:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AV: () => (/* binding */ previewRoute),
/* harmony export */   DD: () => (/* binding */ title),
/* harmony export */   DS: () => (/* binding */ urls),
/* harmony export */   F4: () => (/* binding */ versionNames),
/* harmony export */   FQ: () => (/* binding */ BadValue),
/* harmony export */   GX: () => (/* binding */ yesOrNo),
/* harmony export */   JK: () => (/* binding */ mountPath),
/* harmony export */   Jk: () => (/* binding */ repository),
/* harmony export */   OI: () => (/* binding */ hostname),
/* harmony export */   Pf: () => (/* binding */ label),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   Tp: () => (/* binding */ selectors),
/* harmony export */   VJ: () => (/* binding */ synonyms),
/* harmony export */   YB: () => (/* binding */ replicas),
/* harmony export */   aE: () => (/* binding */ routePattern),
/* harmony export */   eE: () => (/* binding */ credential),
/* harmony export */   je: () => (/* binding */ nameOrSwitch),
/* harmony export */   lS: () => (/* binding */ accountId),
/* harmony export */   nd: () => (/* binding */ integer),
/* harmony export */   p0: () => (/* binding */ duration),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   q3: () => (/* binding */ httpUrl),
/* harmony export */   sh: () => (/* binding */ versionName),
/* harmony export */   yL: () => (/* binding */ oneOf)
/* harmony export */ });
/* unused harmony export lines */
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42857);
/* harmony import */ var _format_replicas_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23746);
/* harmony import */ var _format_urls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25953);



// Each parser takes a trimmed, non-empty value as a person would type it.
/** Its message says what was expected; the caller adds the input's name and value. */
class BadValue extends Error {
}
const YES = ["true", "yes", "y", "on", "1"];
const NO = ["false", "no", "n", "off", "0"];
function text(value) {
    return value;
}
function yesOrNo(value) {
    const word = value.toLowerCase();
    if (!YES.includes(word) && !NO.includes(word)) {
        throw new BadValue("true or false");
    }
    return YES.includes(word);
}
function lines(value) {
    return value
        .split(/[\r\n]+/)
        .map((line) => line.trim())
        .filter(Boolean);
}
/** By comma or line, with or without YAML's dashes and quotes. A comma in `{a,b}` belongs to a glob. */
function list(value) {
    return lines(value)
        .flatMap((line) => line.replace(/^- +/, "").split(/,(?![^{}]*\})/))
        .map((item) => item.trim().replace(/^(["'])(.*)\1$/, "$2"))
        .filter(Boolean);
}
/** A comma may be part of a URL, so it divides two only where the next one starts. */
function urls(value) {
    return lines(value)
        .filter((line) => !line.startsWith("#"))
        .flatMap((line) => line.replace(/^- +|,$/g, "").split(/[,\s]\s*(?=["']?(?:\/|https?:))/))
        .map((item) => item.trim().replace(/^(["'])(.*)\1$/, "$2"))
        .filter(Boolean);
}
function selectors(value) {
    return lines(value)
        .map((line) => line.replace(/^- +|,$/g, ""))
        .join(", ");
}
/** Every query is compared with every group, within the Worker's CPU limit. */
const MAX_SYNONYM_GROUPS = 1000;
const MAX_GROUP_SIZE = 12;
/** One group a line, or between semicolons. */
function synonyms(value) {
    const typed = lines(value)
        .filter((line) => !line.startsWith("#"))
        .flatMap((line) => line.split(";"));
    const groups = typed.map((group) => list(group.replace(/[[\]]/g, "").replace(/(?<!=)=(?![=>])|\t|，|、/g, ",")));
    const bad = groups.findIndex((group) => group.length === 1 || group.length > MAX_GROUP_SIZE || group.join().includes("=>"));
    if (bad !== -1 || groups.length > MAX_SYNONYM_GROUPS) {
        const culprit = bad === -1 ? "" : `, which ${JSON.stringify(typed[bad]?.trim())} is not`;
        throw new BadValue(`up to ${MAX_SYNONYM_GROUPS} lines, each of 2 to ${MAX_GROUP_SIZE} words or phrases with commas between${culprit}`);
    }
    return groups.filter((group) => group.length > 0);
}
function integer(min, max) {
    return (value) => {
        const number = /^\d+$/.test(value) ? Number(value) : NaN;
        if (!(number >= min && number <= max)) {
            throw new BadValue(`a whole number from ${min} to ${max}`);
        }
        return number;
    };
}
function oneOf(...choices) {
    return (value) => {
        const choice = choices.find((candidate) => candidate === value.toLowerCase());
        if (choice === undefined) {
            throw new BadValue(`one of ${choices.join(", ")}`);
        }
        return choice;
    };
}
const UNITS = [
    [/^(s|secs?|seconds?)?$/, 1000],
    [/^(m|mins?|minutes?)$/, 60_000],
    [/^(h|hours?)$/, 3_600_000],
    [/^(d|days?)$/, 86_400_000],
    [/^(w|weeks?)$/, 604_800_000],
];
/** In milliseconds. A bare number is seconds. */
function duration(value) {
    const [, amount, unit = ""] = /^(\d+(?:\.\d+)?) *([a-z]*)$/.exec(value.toLowerCase()) ?? [];
    const milliseconds = UNITS.find(([name]) => name.test(unit))?.[1];
    if (amount === undefined || milliseconds === undefined) {
        throw new BadValue("a time such as 30m, 12h or 1d, or 0");
    }
    return Number(amount) * milliseconds;
}
/** For Workers and buckets: one DNS label. */
function label(value) {
    const name = value.toLowerCase();
    if (!/^[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?$/.test(name)) {
        throw new BadValue("up to 63 letters, digits and hyphens, with no hyphen at either end");
    }
    return name;
}
function accountId(value) {
    if (!/^[\w-]+$/.test(value)) {
        throw new BadValue("the id alone, as the Cloudflare dashboard shows it");
    }
    return value;
}
function credential(value) {
    const bare = value.replace(/^Bearer +/i, "");
    if (!/^[!-~]+$/.test(bare)) {
        throw new BadValue("the value alone, with no space or line break in it");
    }
    return bare;
}
const SCHEME = /^https?:\/\//i;
function asciiHost(host) {
    const isBare = !/[/:?#@*\s]/.test(host) && URL.canParse(`https://${host}`);
    const name = isBare ? new URL(`https://${host}`).hostname.replace(/\.$/, "") : "";
    return /^[a-z0-9-]+(?:\.[a-z0-9-]+)+$/.test(name) ? name : undefined;
}
function hostname(value) {
    const host = asciiHost(value.replace(SCHEME, "").replace(/\/+$/, ""));
    if (host === undefined) {
        throw new BadValue("a host name such as docs.example.com (for a path on a host, use route)");
    }
    return host;
}
/** `example.com/docs` becomes `example.com/docs/*`. */
function routePattern(value) {
    const [, star = "", host = "", path = ""] = /^(\*\.?)?([^/]*)(.*)$/s.exec(value.replace(SCHEME, "")) ?? [];
    const name = asciiHost(host);
    if (name === undefined || /[?#\s]|\*./.test(path) || (0,_format_urls_js__WEBPACK_IMPORTED_MODULE_1__/* .decodePath */ .q0)(path) === undefined) {
        throw new BadValue("a route such as example.com/docs/*, with * only at its start or end");
    }
    return star + name + (path.endsWith("*") ? path : `${path.replace(/\/+$/, "")}/*`);
}
function httpUrl(value) {
    const whole = value.includes("://") ? value : `https://${value}`;
    const url = SCHEME.test(whole) && URL.canParse(whole) ? new URL(whole) : undefined;
    if (!url || url.username || url.password) {
        throw new BadValue("a URL that starts with https:// and holds no password");
    }
    return url.origin + url.pathname.replace(/\/+$/, "");
}
/** With a slash at each end. */
function mountPath(value) {
    const segments = value.normalize("NFC").split("/").filter(Boolean);
    if (segments.some((segment) => /^(\.\.?|_edge)$|[\\?#*:%\p{Cc}]/u.test(segment))) {
        throw new BadValue("a plain path such as /docs");
    }
    return ["", ...segments, ""].join("/");
}
const MAX_NAME_LENGTH = 100;
/** One segment of a URL. A branch's `/` becomes `_`; a name that needs more change gains a hash, so that it stays distinct. */
function versionName(value) {
    const slashless = value.replaceAll("/", "_");
    if (value.length > MAX_NAME_LENGTH || /^[._]/.test(slashless)) {
        throw new BadValue(`a name such as 2.0 or v2, of up to ${MAX_NAME_LENGTH} characters, that starts with no dot, slash or underscore`);
    }
    const name = slashless.replace(/[^\w.+-]+/g, "-");
    return name === slashless ? name : `${name}-${(0,_base_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .s)(value).slice(0, 6)}`.replace(/^-+/, "");
}
function versionNames(value) {
    return list(value.replace(/^\[(.*)\]$/s, "$1"))
        .flatMap((item) => item.split(/\s+/))
        .map(versionName);
}
function title(value) {
    if (value.length > MAX_NAME_LENGTH || /\p{Cc}/u.test(value)) {
        throw new BadValue(`one line of up to ${MAX_NAME_LENGTH} characters`);
    }
    return value;
}
function nameOrSwitch(value) {
    return /^(?:true|false|yes|no|on|off)$/i.test(value) ? yesOrNo(value) : value;
}
function previewRoute(value) {
    const route = value === "workers.dev" ? value : routePattern(value);
    if (route !== "workers.dev" && !/^\*[.-][^/]+\/\*$/.test(route)) {
        throw new BadValue("a wildcard host with no path, such as *-preview.example.com/*");
    }
    return route;
}
function repository(value) {
    if (!/^[\w-]+\/[\w.-]+$/.test(value)) {
        throw new BadValue("owner/name");
    }
    return value;
}
function replicas(value) {
    const wanted = list(value.replace(/^\[(.*)\]$|^(?:none|false|off|no)$/is, "$1")).map((item) => {
        const [name = "", bucket] = item.split(/\s*=\s*/);
        return {
            region: oneOf(..._format_replicas_js__WEBPACK_IMPORTED_MODULE_2__/* .REGIONS */ .i)(name),
            bucket: bucket === undefined ? undefined : label(bucket),
        };
    });
    if (new Set(wanted.map(({ region }) => region)).size < wanted.length) {
        throw new BadValue("each region once");
    }
    return wanted;
}


/***/ })

};
