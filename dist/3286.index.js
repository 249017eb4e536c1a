export const id = 3286;
export const ids = [3286];
export const modules = {

/***/ 73286:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runAction: () => (/* binding */ runAction)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/commands/failure.ts
var failure = __webpack_require__(19776);
// EXTERNAL MODULE: ./src/commands/index.ts
var commands = __webpack_require__(52698);
// EXTERNAL MODULE: ./src/options/resolve.ts
var resolve = __webpack_require__(37678);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/digest.ts
var digest = __webpack_require__(42857);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
;// CONCATENATED MODULE: ./src/release/read-cache.ts



const CHECKSUM_LENGTH = 64;
/**
 * Immutable reads of the bucket, kept in a folder between runs. Each file starts with a checksum
 * of its key and bytes, so a lost or damaged one is only a miss.
 */
class ReadCache {
    folder;
    used = new Set();
    /** Whether anything was added, and so whether the folder is worth saving. */
    grew = false;
    constructor(folder) {
        this.folder = folder;
    }
    get(key) {
        const name = (0,digest/* sha256 */.s)(key);
        try {
            const file = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(this.folder, name));
            const bytes = file.subarray(CHECKSUM_LENGTH);
            this.used.add(name);
            return file.toString("latin1", 0, CHECKSUM_LENGTH) === checksum(key, bytes)
                ? bytes
                : undefined;
        }
        catch {
            return undefined;
        }
    }
    set(key, bytes) {
        const name = (0,digest/* sha256 */.s)(key);
        try {
            (0,external_node_fs_.mkdirSync)(this.folder, { recursive: true });
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(this.folder, name), Buffer.concat([Buffer.from(checksum(key, bytes)), bytes]));
            this.used.add(name);
            this.grew = true;
        }
        catch {
            // A cache that cannot be written costs only speed.
        }
    }
    /** Drops what this run had no use for, so that the folder does not grow from run to run. */
    prune() {
        for (const name of (0,external_node_fs_.readdirSync)(this.folder).filter((file) => !this.used.has(file))) {
            (0,external_node_fs_.rmSync)((0,external_node_path_.join)(this.folder, name), { force: true, recursive: true });
        }
    }
}
function checksum(key, bytes) {
    return (0,digest/* sha256 */.s)(key + (0,digest/* sha256 */.s)(bytes));
}

;// CONCATENATED MODULE: ./src/action/cache.ts






/** Longer than this, and reading the bucket would have been quicker. */
const RESTORE_TIMEOUT_MS = 5_000;
function isOn({ cache }) {
    const { env } = process;
    const service = env.ACTIONS_RESULTS_URL ?? env.ACTIONS_CACHE_URL;
    return cache && Boolean(env.ACTIONS_RUNTIME_TOKEN) && Boolean(service);
}
function noting(reporter) {
    return (error) => {
        reporter.info(`The Actions cache is not available (${(0,errors/* messageOf */.bD)(error)}). That costs only speed.`);
    };
}
function runCacheFor(options, reporter) {
    const using = (verb) => async (folder, key) => {
        const actions = await __webpack_require__.e(/* import() */ 1691).then(__webpack_require__.bind(__webpack_require__, 61691));
        await actions[verb]([folder], `jekyll-edge-${key}`).catch(noting(reporter));
    };
    return isOn(options) ? { restore: using("restoreCache"), save: using("saveCache") } : undefined;
}
/** Runs the work with the reads that earlier runs kept. No failure here is more than a note. */
async function withReadCache(options, reporter, work) {
    const { env } = process;
    if (!isOn(options) || options.command !== "deploy") {
        return work();
    }
    const actions = await __webpack_require__.e(/* import() */ 1691).then(__webpack_require__.bind(__webpack_require__, 61691));
    const prefix = `jekyll-edge-${(0,digest/* digestOf */.o)([options.name, options.bucket, options.version])}-`;
    const folder = (0,external_node_path_.join)(env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(), `${prefix}reads`);
    const orNote = noting(reporter);
    await reporter.group("Restore cached reads", async () => {
        const limits = { timeoutInMs: RESTORE_TIMEOUT_MS, segmentTimeoutInMs: RESTORE_TIMEOUT_MS };
        await actions.restoreCache([folder], prefix, [prefix], limits).catch(orNote);
    });
    const cache = new ReadCache(folder);
    const result = await work(cache);
    if (cache.grew && !options.dryRun) {
        await reporter.group("Save cached reads", async () => {
            try {
                cache.prune();
                // Entries are immutable, so each save needs a key of its own.
                await actions.saveCache([folder], prefix + (0,external_node_crypto_.randomBytes)(8).toString("hex"));
            }
            catch (error) {
                orNote(error);
            }
        });
    }
    return result;
}

;// CONCATENATED MODULE: ./src/action/github.ts
const TIMEOUT_MS = 20_000;
/** Requests to this run's repository. The client loads at the first one, since most runs make none. */
function githubFor(token, env) {
    const repository = env.GITHUB_REPOSITORY;
    if (!token || !repository) {
        return undefined;
    }
    return async (route, parameters) => {
        const { getOctokit } = await __webpack_require__.e(/* import() */ 2413).then(__webpack_require__.bind(__webpack_require__, 92413));
        const request = { signal: AbortSignal.timeout(TIMEOUT_MS) };
        const response = await getOctokit(token).request(route.replace(" ", ` /repos/${repository}`), {
            ...parameters,
            request,
        });
        return response.data;
    };
}

// EXTERNAL MODULE: ./src/base/reporter.ts
var reporter = __webpack_require__(63204);
;// CONCATENATED MODULE: ./src/action/log.ts


/** The job's log. */
class ActionLog {
    redactor = new reporter/* Redactor */.p();
    /** For the summary. */
    warnings = [];
    group(title, work) {
        return core/* group */.Os(title, work);
    }
    /** The runner obeys a line that starts with `::` or holds `##[`, and a file's name can do either. */
    info(message) {
        core/* info */.pq(this.clean(message)
            .replace(/^(\s*):(?=:)/gm, "$1: ")
            .replaceAll("##[", "## ["));
    }
    notice(message) {
        core/* notice */.lm(this.clean(message));
    }
    warn(message) {
        this.warnings.push(this.clean(message));
        core/* warning */.$e(this.clean(message));
    }
    fail(message) {
        core/* error */.z3(this.clean(message));
    }
    progress() {
        // A log is read afterwards, when progress is noise.
    }
    mask(secret) {
        this.redactor.add(secret);
        // Inputs may not come from `secrets`, and a derived key never does. Without a runner to take
        // this command out of the log, it would print the secret.
        if (process.env.RUNNER_NAME !== undefined) {
            core/* setSecret */.Pq(secret);
        }
    }
    clean(text) {
        return this.redactor.clean(text);
    }
}

// EXTERNAL MODULE: ./node_modules/entities/dist/esm/escape.js
var esm_escape = __webpack_require__(39994);
;// CONCATENATED MODULE: ./src/action/summary.ts


/** GitHub reads a blank line as the end of an HTML block, and what follows as Markdown. */
function asHtml(text) {
    return (0,esm_escape/* escapeUTF8 */.Nc)(text).replaceAll("\n", "&#10;");
}
async function writeSummary({ title, headline, table, chart, url, warnings, }) {
    if (!process.env.GITHUB_STEP_SUMMARY) {
        return;
    }
    const link = url ? `<a href="${asHtml(url)}">${asHtml(url)}</a>` : "";
    const lead = url ? asHtml(headline).replace(asHtml(url), () => link) : asHtml(headline);
    const summary = core/* summary */.z.addHeading(asHtml(title), 3).addRaw(`<p>${lead}</p>`, true);
    if (chart && chart.bars.length > 0) {
        summary.addRaw(`\n${mermaid(chart)}\n`, true);
    }
    if (table) {
        summary.addTable(table.map((row, index) => row.map((cell) => ({ data: asHtml(cell), header: !table[index - 1]?.length }))));
    }
    if (warnings.length > 0) {
        summary.addHeading("Warnings", 4).addList(warnings.map((warning) => warningAsHtml(warning)));
    }
    await summary.write();
}
/** Indented lines are quoted from the site, and are shown as code. */
function warningAsHtml(warning) {
    return warning
        .split("\n")
        .map((line) => (line.startsWith("  ") ? `<code>${asHtml(line.trim())}</code>` : asHtml(line)))
        .join("<br>");
}
/** It holds only this program's own words, times and numbers. */
function mermaid({ title, bars }) {
    const labels = bars.map(([time]) => new Date(time).toISOString().slice(5, 13).replace("T", " "));
    const lines = [
        "xychart-beta",
        `title "${title}, by UTC day and hour"`,
        `x-axis ${JSON.stringify(labels)}`,
        `bar ${JSON.stringify(bars.map(([, count]) => count))}`,
    ];
    return ["```mermaid", ...lines, "```"].join("\n");
}

;// CONCATENATED MODULE: ./src/action/main.ts










/** Gives the exit code. */
async function runAction(program) {
    const log = new ActionLog();
    const { env } = process;
    const summarise = (summary) => writeSummary({ ...summary, warnings: log.warnings }).catch((error) => {
        log.info(`Could not write the job summary: ${(0,errors/* messageOf */.bD)(error)}`);
    });
    try {
        const options = (0,resolve/* resolveOptions */.$i)(({ name, only }) => (only === "cli" ? undefined : core/* getInput */.V4(name)), env);
        const { report, headline, table, chart, failed } = await withReadCache(options, log, (cache) => (0,commands/* runCommand */.d)(options.command, {
            options,
            env,
            program,
            reporter: log,
            cache,
            runCache: runCacheFor(options, log),
            github: githubFor(options.githubToken, env),
        }));
        log.info(table ? `${(0,wording/* aligned */.b6)(table)}\n${headline}` : headline);
        setOutputs(report, log);
        await summarise({
            title: `jekyll-edge ${options.command}`,
            headline: log.clean(headline),
            table,
            chart,
            url: report.url,
        });
        if (failed) {
            log.fail(headline);
        }
        return failed ? failure/* FAILED */.Wk : 0;
    }
    catch (error) {
        const { message, exitCode } = (0,failure/* describeFailure */.Ic)(error);
        log.fail(message);
        await summarise({ title: "jekyll-edge failed", headline: log.clean(message) });
        return exitCode;
    }
}
function setOutputs(report, log) {
    const outputs = {
        url: report.url ?? "",
        release: report.release ?? "",
        changed: String(report.changed ?? false),
        report: JSON.stringify(report),
    };
    for (const [name, value] of Object.entries(outputs)) {
        core/* setOutput */.uH(name, log.clean(value));
    }
}


/***/ })

};
