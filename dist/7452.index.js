export const id = 7452;
export const ids = [7452];
export const modules = {

/***/ 65949:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ PROGRAM_VERSION)
/* harmony export */ });
/* harmony import */ var _package_json__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8330);

const PROGRAM_VERSION = _package_json__WEBPACK_IMPORTED_MODULE_0__/* .version */ .rE;


/***/ }),

/***/ 31817:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ amendRoot)
/* harmony export */ });
/* harmony import */ var _format_tags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90042);
/* harmony import */ var _release_root_store_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73493);
/* harmony import */ var _refresh_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31821);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50300);




/**
 * Changes the root and no release, and purges it with any more `tags`; `false` purges nothing.
 * Gives the root as it then is, and whether it differs.
 */
async function amendRoot(session, state, change, tags = []) {
    const { options, host } = session;
    const apply = (known) => {
        const root = (0,_session_js__WEBPACK_IMPORTED_MODULE_2__.requireRoot)(session, known);
        if (options.name !== undefined) {
            (0,_session_js__WEBPACK_IMPORTED_MODULE_2__.refuseOtherSite)(session, root);
        }
        return (0,_release_root_store_js__WEBPACK_IMPORTED_MODULE_0__.unlessSame)(root, change(root));
    };
    const { after, bytesWritten } = options.dryRun
        ? (0,_release_root_store_js__WEBPACK_IMPORTED_MODULE_0__.plannedSwap)(state, apply)
        : await (0,_release_root_store_js__WEBPACK_IMPORTED_MODULE_0__.swapRoot)(host.bucket, state, apply);
    const root = (0,_session_js__WEBPACK_IMPORTED_MODULE_2__.requireRoot)(session, after);
    if (bytesWritten > 0 && tags && !options.dryRun) {
        const items = { paths: [], tags: [(0,_format_tags_js__WEBPACK_IMPORTED_MODULE_3__/* .rootTag */ .HK)(root.name), ...tags] };
        await (0,_refresh_js__WEBPACK_IMPORTED_MODULE_1__/* .purgeCaches */ .zc)(session, root, items, { before: root });
    }
    return { root, changed: bytesWritten > 0 };
}


/***/ }),

/***/ 96548:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ announcePreview),
  _: () => (/* binding */ announceRemoval)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/format/mounts.ts
var mounts = __webpack_require__(81993);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(77934);
// EXTERNAL MODULE: ./src/base/retry.ts
var retry = __webpack_require__(77435);
// EXTERNAL MODULE: ./src/github/api.ts
var api = __webpack_require__(28943);
;// CONCATENATED MODULE: ./src/github/comments.ts




const commentSchema = dist/* object */.Ikc({
    id: dist/* number */.aig(),
    body: dist/* nullish */.cl6(dist/* string */.YjP(), ""),
    user: dist/* nullish */.cl6(dist/* object */.Ikc({ type: dist/* optional */.lqM(dist/* string */.YjP()) })),
    author_association: dist/* optional */.lqM(dist/* string */.YjP(), "NONE"),
});
const MAX_LENGTH = 65_536;
const ATTEMPTS = 5;
const TRUSTED = ["OWNER", "MEMBER", "COLLABORATOR"];
const ACCESS = { doing: "comment on the pull request", permission: "pull-requests: write" };
function markerFor(key) {
    return `<!-- jekyll-edge ${key} -->`;
}
/** Anyone can write the marker, so a stranger's comment that has it is left alone. */
async function ownComments(request, pull, start) {
    const comments = await (0,api/* list */.p)(request, {
        route: `GET /issues/${pull}/comments`,
        result: commentSchema,
        ...ACCESS,
    });
    return comments.filter(({ body, user, author_association: role }) => body.startsWith(start) && (user?.type !== "User" || TRUSTED.includes(role)));
}
async function edit(request, comment, body) {
    if (comment.body !== body) {
        await (0,api/* call */.T)(request, {
            route: `PATCH /issues/comments/${comment.id}`,
            parameters: { body },
            result: dist/* unknown */.L5J(),
            ...ACCESS,
        });
    }
}
/** A comment is its marker, and then sections, each after a line that names it. */
function withSection(body, name, text) {
    const [marker = "", ...sections] = body.split(/\n\n(?=<!-- section )/);
    const heading = `<!-- section ${name} -->`;
    const others = sections.filter((section) => !section.startsWith(heading));
    const join = (rest) => [marker.split("\n", 1).join(), ...[...rest, `${heading}\n${text}`].sort()].join("\n\n");
    const whole = join(others);
    return whole.length <= MAX_LENGTH
        ? whole
        : join(others.map((section) => section.split("\n\n", 1).join()));
}
/**
 * Writes one section of the one comment that has this key. Jobs of a matrix do so at the same time,
 * and GitHub has no conditional write, so each reads the comment again until its section has stayed.
 */
async function keepComment(request, pull, { key, section }, text) {
    let created;
    for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
        const [first, ...rest] = await ownComments(request, pull, markerFor(key));
        const body = withSection(first?.body ?? markerFor(key), section ?? "", text);
        if (rest.some(({ id }) => id === created)) {
            await (0,api/* call */.T)(request, {
                route: `DELETE /issues/comments/${created ?? 0}`,
                result: dist/* unknown */.L5J(),
                ...ACCESS,
            });
        }
        if (first?.body === body || (!first && created !== undefined)) {
            return;
        }
        if (first) {
            await edit(request, first, body);
        }
        else {
            const result = dist/* object */.Ikc({ id: dist/* number */.aig() });
            created = (await (0,api/* call */.T)(request, {
                route: `POST /issues/${pull}/comments`,
                parameters: { body },
                result,
                ...ACCESS,
            })).id;
        }
        if (section === undefined) {
            return;
        }
        await (0,promises_.setTimeout)((0,retry/* backoffMs */.jo)(attempt + 2));
    }
}
/** Rewrites the comment that has this key. It adds none. */
async function replaceComment(request, pull, key, text) {
    for (const comment of await ownComments(request, pull, markerFor(key))) {
        await edit(request, comment, `${markerFor(key)}\n${text}`);
    }
}

;// CONCATENATED MODULE: ./src/github/deployments.ts


const deployments_ACCESS = { doing: "record the deployment", permission: "deployments: write" };
const deploymentSchema = dist/* object */.Ikc({ id: dist/* number */.aig() });
/** Each deploy deactivates the one before it. The few more make up for runs that failed to. */
const RECENT = 3;
function setStatus(request, id, parameters) {
    return (0,api/* call */.T)(request, {
        route: `POST /deployments/${id}/statuses`,
        parameters,
        result: dist/* unknown */.L5J(),
        ...deployments_ACCESS,
    });
}
/** GitHub's `auto_inactive` passes over transient environments, so this does its work. */
async function deactivate(request, environment, except) {
    const parameters = { environment, per_page: RECENT };
    const recent = await (0,api/* call */.T)(request, {
        route: "GET /deployments",
        parameters,
        result: dist/* array */.YOg(deploymentSchema),
        ...deployments_ACCESS,
    });
    for (const { id } of recent.filter((deployment) => deployment.id !== except)) {
        await setStatus(request, id, { state: "inactive" });
    }
}
async function recordDeployment(request, environment, ref, url) {
    // By default GitHub would merge the default branch into the ref, and demand green checks.
    const parameters = {
        ref,
        environment,
        auto_merge: false,
        required_contexts: [],
        transient_environment: true,
        production_environment: false,
    };
    const { id } = await (0,api/* call */.T)(request, {
        route: "POST /deployments",
        parameters,
        result: deploymentSchema,
        ...deployments_ACCESS,
    });
    await setStatus(request, id, {
        state: "success",
        environment_url: url ?? undefined,
        description: "The preview is ready.",
    });
    await deactivate(request, environment, id);
}

// EXTERNAL MODULE: ./src/format/urls.ts
var urls = __webpack_require__(25953);
// EXTERNAL MODULE: ./src/site/decoding.ts
var decoding = __webpack_require__(44086);
// EXTERNAL MODULE: ./src/site/link-check.ts
var link_check = __webpack_require__(76502);
// EXTERNAL MODULE: ./src/site/links.ts
var links = __webpack_require__(16682);
;// CONCATENATED MODULE: ./src/previews/changes.ts




function pageAt({ ref, manifest }, file) {
    return { path: ref.path + (0,urls/* canonicalPath */.Op)(file), title: manifest.get(file)?.page?.title ?? file };
}
function changedPages(production, preview) {
    const textOf = (release, file) => release?.manifest.get(file)?.page?.text;
    const pagesOf = (release, keeps) => [...release.manifest.keys()]
        .filter((file) => textOf(release, file) && keeps(file))
        .sort()
        .map((file) => pageAt(release, file));
    return {
        added: pagesOf(preview, (file) => !textOf(production, file)),
        changed: pagesOf(preview, (file) => ![undefined, textOf(preview, file)].includes(textOf(production, file))),
        removed: production ? pagesOf(production, (file) => !textOf(preview, file)) : [],
    };
}
/** The preview's broken links, less those that are broken in production too. */
async function brokenLinks(production, preview, { pages, rules, reader }) {
    const before = production && (await storedSite(production, { preview, pages }, reader));
    const broken = [];
    for (const { file, link } of await (0,link_check/* brokenLinksIn */.S)({ mount: preview.ref.path, files: preview.manifest, rules }, pages)) {
        const wasThere = (await before?.linksOf(file))?.links.some(([path, anchor]) => path === link[0] && anchor === link[1]);
        if (!before || !wasThere || (await (0,link_check/* works */.N)(before, link))) {
            broken.push({ from: pageAt(preview, file), to: link.filter(Boolean).join("#") });
        }
    }
    return broken;
}
/** Only the pages that differ from the preview's are read from the bucket, and only if a broken link involves them. */
async function storedSite({ ref, release, manifest }, { preview, pages }, reader) {
    const known = new Map();
    const linksOf = async (file) => {
        const entry = manifest.get(file);
        if (!entry?.page || entry.blob.hash === preview.manifest.get(file)?.blob.hash) {
            return entry && pages.get(file);
        }
        if (!known.has(file)) {
            known.set(file, (0,links.linksIn)((0,decoding/* decodePage */.Ci)(await reader.read(entry.blob), entry.type), ref.path + file));
        }
        return known.get(file);
    };
    const rules = release.rules && JSON.parse((await reader.read(release.rules)).toString());
    return { mount: ref.path, files: manifest, rules, linksOf };
}

// EXTERNAL MODULE: ./node_modules/entities/dist/esm/escape.js
var esm_escape = __webpack_require__(39994);
;// CONCATENATED MODULE: ./src/previews/comment.ts



/** GitHub takes 65,536 characters in a comment; each of the four lists gets a share. */
const MAX_LIST_LENGTH = 14_000;
const MAX_ITEMS = 50;
const MAX_TEXT_LENGTH = 200;
const OPEN_UP_TO = 10;
// The site's text is only ever put inside <a> or <code>, on one line of an HTML block. There GitHub
// reads no Markdown, and makes no mention or reference of it.
function comment_text(raw) {
    return (0,esm_escape/* escapeUTF8 */.Nc)(raw.slice(0, MAX_TEXT_LENGTH).replace(/\s+/g, " "));
}
function comment_link(origin, { path, title }) {
    return origin
        ? `<a href="${(0,esm_escape/* escapeUTF8 */.Nc)(origin + (0,urls/* encodePath */.O0)(path))}">${comment_text(title)}</a>`
        : `<code>${comment_text(title)} (${comment_text(path)})</code>`;
}
function section(title, items) {
    let length = 0;
    const shown = items
        .slice(0, MAX_ITEMS)
        .filter((item) => (length += item.length + "<li></li>".length) <= MAX_LIST_LENGTH);
    const rest = items.length > shown.length ? [`… and ${items.length - shown.length} more`] : [];
    const list = [...shown, ...rest].map((item) => `<li>${item}</li>`).join("");
    const open = items.length <= OPEN_UP_TO ? " open" : "";
    return items.length === 0
        ? []
        : [`<details${open}><summary>${title} (${items.length})</summary><ul>${list}</ul></details>`];
}
function previewComment({ url, productionOrigin, commit, changes }) {
    const origin = url ? new URL(url).origin : undefined;
    const { added, changed, removed, broken } = changes;
    const sections = [
        ...section("⚠️ Links that this breaks", broken.map(({ from, to }) => `${comment_link(origin, from)} → <code>${comment_text(to)}</code>`)),
        ...section("Added", added.map((page) => comment_link(origin, page))),
        ...section("Changed", changed.map((page) => comment_link(origin, page))),
        ...section("Removed", removed.map((page) => comment_link(productionOrigin, page))),
    ];
    const of = commit ? ` of <code>${comment_text((0,wording/* shortCommit */.Ax)(commit))}</code>` : "";
    const where = url ? `: <a href="${(0,esm_escape/* escapeUTF8 */.Nc)(url)}">${(0,esm_escape/* escapeUTF8 */.Nc)(url)}</a>` : " is deployed.";
    return [
        `<p><b>Preview</b>${of}${where}</p>`,
        ...(sections.length > 0 ? sections : ["<p>No page's text differs from the live site.</p>"]),
    ].join("\n\n");
}
const REMOVED_COMMENT = "<p>The <b>preview</b> has been removed.</p>";

// EXTERNAL MODULE: ./src/release/manifest.ts
var manifest = __webpack_require__(24776);
// EXTERNAL MODULE: ./src/commands/check-links.ts
var check_links = __webpack_require__(63550);
// EXTERNAL MODULE: ./src/commands/session.ts + 1 modules
var commands_session = __webpack_require__(50300);
;// CONCATENATED MODULE: ./src/commands/announce.ts










// Tells GitHub of previews. The preview stands whether this works or not, so failures are warnings.
function warnOnFailure(session, work) {
    return work.catch((error) => {
        session.warn((0,errors/* messageOf */.bD)(error));
    });
}
function environmentOf(site, { preview, version }) {
    return [site, "preview", preview, version].filter(Boolean).join(" ");
}
async function announcePreview(session, root, site, pool) {
    const { github, run, target, names } = session;
    if (!github) {
        return;
    }
    const url = (0,commands_session.urlOf)(session, root, target);
    const commit = run.pull?.head ?? run.commit;
    const comment = async (pull) => {
        const changes = await changesOf(session, root, site, pool);
        if (changes.broken.length > 0) {
            const examples = (0,wording/* someOf */.yU)(changes.broken.map(({ from, to }) => `${from.path} → ${to}`), 3);
            session.warn(`This change breaks ${(0,wording/* counted */.hS)(changes.broken.length, "link")}: ${examples}.`);
        }
        const body = previewComment({
            url,
            productionOrigin: (0,commands_session.originOf)(session, root, {}),
            commit,
            changes,
        });
        await keepComment(github, pull, { key: names.site, section: target.version }, body);
    };
    await session.reporter.group("Tell GitHub", async () => {
        if (run.pull) {
            await warnOnFailure(session, comment(run.pull.number));
        }
        if (commit) {
            await warnOnFailure(session, recordDeployment(github, environmentOf(names.site, target), commit, url));
        }
    });
}
async function announceRemoval(session, removed) {
    const { github, run, names } = session;
    if (!github) {
        return;
    }
    if (run.pull) {
        await warnOnFailure(session, replaceComment(github, run.pull.number, names.site, REMOVED_COMMENT));
    }
    for (const target of removed) {
        await warnOnFailure(session, deactivate(github, environmentOf(names.site, target)));
    }
}
async function changesOf({ reader, target }, root, site, pool) {
    const [preview, production] = await Promise.all([target, { version: target.version }].map(async (which) => {
        const live = (0,mounts/* findMount */.vc)(root, which)?.releases[0];
        return live && (0,manifest/* loadRelease */.U)(reader, live);
    }));
    if (!preview) {
        return { added: [], changed: [], removed: [], broken: [] };
    }
    const broken = await brokenLinks(production, preview, {
        pages: await (0,check_links/* linksOfPages */.TZ)(site, preview.ref.path, pool),
        rules: site.rules,
        reader,
    });
    return { ...changedPages(production, preview), broken };
}


/***/ }),

/***/ 63550:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TZ: () => (/* binding */ linksOfPages),
/* harmony export */   kI: () => (/* binding */ linksWarning),
/* harmony export */   mY: () => (/* binding */ checkLinks)
/* harmony export */ });
/* harmony import */ var _base_batches_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2877);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40697);
/* harmony import */ var _format_urls_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25953);
/* harmony import */ var _site_link_check_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76502);
/* harmony import */ var _site_site_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28922);






const BATCH_BYTES = 4 * 1024 * 1024;
/** Checking parses every page, which on a larger site would take longer than a small deploy does. */
const MAX_UNASKED_BYTES = 10_000_000;
async function linksOfPages(site, mount, pool) {
    const work = (0,_base_batches_js__WEBPACK_IMPORTED_MODULE_1__/* .batches */ .Xy)((0,_site_site_js__WEBPACK_IMPORTED_MODULE_0__/* .pagesOf */ .E0)(site), BATCH_BYTES, ({ size }) => size);
    const scanned = await Promise.all(work.map((files) => pool.run("links", { files, mount }, work.length > 2)));
    return new Map(scanned.flat());
}
/** Fails if the options say so. Gives nothing if links are not checked. */
async function checkLinks({ options, reporter }, site, { mount, pool }) {
    const mode = options.brokenLinks;
    if (mode === undefined && (0,_base_batches_js__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)((0,_site_site_js__WEBPACK_IMPORTED_MODULE_0__/* .pagesOf */ .E0)(site).map(({ size }) => size)) > MAX_UNASKED_BYTES) {
        reporter.info(`Links were not checked, since the pages come to over ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .byteSize */ .mz)(MAX_UNASKED_BYTES)}. Set broken-links to have them checked.`);
        return undefined;
    }
    if (mode === "ignore") {
        return undefined;
    }
    const found = await (0,_site_link_check_js__WEBPACK_IMPORTED_MODULE_3__/* .brokenLinksIn */ .S)({ ...site, mount }, await linksOfPages(site, mount, pool));
    const broken = found.map(({ file, link }) => ({
        from: mount + (0,_format_urls_js__WEBPACK_IMPORTED_MODULE_4__/* .canonicalPath */ .Op)(file),
        to: link.filter(Boolean).join("#"),
    }));
    (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .failOnProblems */ .c$)("The site has broken links, so nothing was deployed. Mend them, or set broken-links to warn:", mode === "fail" ? broken.map(({ from, to }) => `${from} → ${to}`) : []);
    return broken;
}
function linksWarning(broken) {
    // One example for each target, since one in a menu is on every page.
    const examples = new Map(broken.toReversed().map(({ from, to }) => [to, `${from} → ${to}`]));
    return `${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(broken.length, "link is", "links are")} broken: ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .someOf */ .yU)([...examples.values()].reverse(), 5)}. The report's brokenLinks lists them.`;
}


/***/ }),

/***/ 82838:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ct: () => (/* binding */ deployOutcome),
/* harmony export */   hT: () => (/* binding */ skipped)
/* harmony export */ });
/* unused harmony exports fileCounts, describeFiles */
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40697);
/* harmony import */ var _format_mounts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81993);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50300);



const MAX_LISTED_URLS = 1000;
const SKIPS = {
    "rolled-back": "the site was rolled back, and a scheduled run does not undo that. A new commit will.",
    "older-commit": "the live release is of a later commit than this. To deploy this one anyway, use the force option.",
    closed: "this preview was removed after this run was set off. To bring it back, use the force option.",
};
function fileCounts({ added, changed, removed, unchanged, }) {
    return { added: added.length, changed: changed.length, removed: removed.length, unchanged };
}
function describeFiles(counts) {
    return Object.entries(counts)
        .map(([state, count]) => `${count.toLocaleString("en")} ${state}`)
        .join(", ");
}
function deployOutcome(session, deployed) {
    const { dryRun } = session.options;
    const { made, skipped: skip, root, uploaded, purged, warmed } = deployed;
    const live = (0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_1__/* .findMount */ .vc)(root, session.target)?.releases[0];
    const report = {
        release: (dryRun ? deployed.previous : live?.id) ?? null,
        url: live ? (0,_session_js__WEBPACK_IMPORTED_MODULE_0__.urlOf)(session, root, session.target) : null,
        ...session.target,
        changed: made !== undefined || (uploaded.objects > 0 && session.target.version !== undefined),
        files: fileCounts(made?.plan.diff ?? { added: [], changed: [], removed: [], unchanged: deployed.files }),
        uploaded: dryRun ? { objects: 0, bytes: 0 } : uploaded,
        search: made?.built.search ?? { indexed: 0, shardsWritten: 0 },
        fragments: { rebuilt: deployed.fragments },
        purged,
        warmed,
        vanished: deployed.vanished.slice(0, MAX_LISTED_URLS),
        brokenLinks: deployed.brokenLinks?.slice(0, MAX_LISTED_URLS),
        warnings: session.warnings,
        ...(dryRun && { dryRun, planned: uploaded }),
        ...(skip && { skipped: skip }),
        ...(deployed.gc && { gc: deployed.gc }),
    };
    const table = [
        ["Step", dryRun ? "Would be" : "Result"],
        ["Files", describeFiles(report.files)],
        ["Uploaded", `${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(uploaded.objects, "object")}, ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .byteSize */ .mz)(uploaded.bytes)}`],
        [
            "Search",
            `${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(report.search.indexed, "page")} indexed, ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(report.search.shardsWritten, "shard")} written`,
        ],
        ["Fragments", `${report.fragments.rebuilt} rebuilt`],
        [
            "Cache",
            `${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(purged.urls, "URL")} and ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(purged.tags, "tag")} purged, ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(warmed, "page")} warmed`,
        ],
    ];
    if (skip) {
        session.reporter.notice(`Nothing was deployed: ${SKIPS[skip]}`);
    }
    return {
        report,
        headline: skip ? `Skipped: ${SKIPS[skip]}` : headline(session, report),
        table: made && table,
    };
}
function headline({ options, host, target }, report) {
    if (options.dryRun) {
        return `Dry run: nothing was changed. A deploy would ${report.changed ? "change the live site" : "find nothing to do"}.`;
    }
    const of = ["version", "preview"].flatMap((kind) => target[kind] === undefined ? [] : [` of ${kind} ${target[kind]}`]);
    const news = `${report.changed ? "Deployed." : "Nothing changed."} Release ${report.release ?? ""}${of.join(" and")} is live`;
    if (!host.isServing) {
        return `${news}. To see it at ${report.url ?? ""}, run: jekyll-edge serve --state ${options.state}`;
    }
    return report.url ? `${news} at ${report.url}` : `${news}.`;
}
/** For a run that stops before it has connected. */
function skipped({ reporter }, { reason, message }) {
    reporter.notice(`Nothing was deployed: ${message}.`);
    return {
        report: { release: null, url: null, changed: false, skipped: reason, warnings: [] },
        headline: `Skipped: ${message}.`,
    };
}


/***/ }),

/***/ 22450:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ requireFrontPurge),
/* harmony export */   z: () => (/* binding */ purgeFrontCache)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _format_marker_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61377);
/* harmony import */ var _format_routes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49817);
/* harmony import */ var _hosting_features_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43055);
/* harmony import */ var _hosting_site_request_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66035);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50300);






const NO_TOKEN = "The front cache is purged through the Worker, which takes a token. Set admin-token (ADMIN_TOKEN).";
/** Before a deploy changes anything. A rollback is never held up by this. */
function requireFrontPurge({ options, target }, root) {
    const isOn = options.frontCache ?? (0,_hosting_features_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFrontCache */ .kH)(root ?? {});
    if (isOn && options.adminToken === undefined && target.preview === undefined && !options.local) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${NO_TOKEN} Or set front-cache to false.`);
    }
}
/** Its hits skip the Worker, so unlike any other purge this one matters, and its failure is an error. */
async function purgeFrontCache(session, root) {
    if (!(0,_hosting_features_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFrontCache */ .kH)(root)) {
        return 0;
    }
    const [token, site] = [session.options.adminToken, (0,_session_js__WEBPACK_IMPORTED_MODULE_1__.edgeUrlOf)(session, root)];
    try {
        if (token === undefined || site === undefined) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(token === undefined ? NO_TOKEN : "The site's address is not known. Set url.");
        }
        await (0,_hosting_site_request_js__WEBPACK_IMPORTED_MODULE_0__/* .callWorker */ .h7)(site + _format_routes_js__WEBPACK_IMPORTED_MODULE_4__/* .FRONT_PURGE_ROUTE */ .MG, { token, isNewToken: true }, {});
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`The change is published, but the front cache was not purged, so readers may get old pages for ${_format_marker_js__WEBPACK_IMPORTED_MODULE_5__/* .FRONT_CACHE_SECONDS */ .vs} seconds more. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
    }
    session.reporter.info("Purged the front cache.");
    return 1;
}


/***/ }),

/***/ 72470:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  oQ: () => (/* binding */ intentOf),
  QY: () => (/* binding */ previewFor),
  h$: () => (/* binding */ withUpstreamPull)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/format/preview-hosts.ts
var preview_hosts = __webpack_require__(85881);
// EXTERNAL MODULE: ./src/github/lookups.ts
var lookups = __webpack_require__(72860);
// EXTERNAL MODULE: ./src/options/resolve.ts
var resolve = __webpack_require__(37678);
// EXTERNAL MODULE: ./src/base/digest.ts
var digest = __webpack_require__(42857);
;// CONCATENATED MODULE: ./src/previews/names.ts


const HASH_LENGTH = 6;
/** A DNS label that starts with a letter. A name that had to be changed gains a hash, so that no two meet. */
function previewName(text, mustDiffer = false) {
    const slug = text
        .toLowerCase()
        .replace(/[^a-z0-9]+/g, "-")
        .replace(/^-|-$/g, "")
        .replace(/^(?![a-z])/, "b-");
    if (slug === text && text.length <= preview_hosts/* MAX_PREVIEW_LENGTH */.$s && !mustDiffer) {
        return text;
    }
    const start = slug.slice(0, preview_hosts/* MAX_PREVIEW_LENGTH */.$s - HASH_LENGTH - 1).replace(/-$/, "");
    return `${start}-${(0,digest/* sha256 */.s)(text).slice(0, HASH_LENGTH)}`;
}
/** A branch named `pr-12` is not pull request 12. */
function branchPreview(branch) {
    return previewName(branch, /^pr-\d+$/.test(branch));
}

;// CONCATENATED MODULE: ./src/commands/intent.ts





const skip = (reason, message) => ({ kind: "skip", reason, message });
/** The preview that the options name, or that the event implies. */
function previewFor({ options, run }) {
    const { preview } = options;
    if (typeof preview === "string") {
        return previewName(preview);
    }
    if (run.pull && (preview !== false || run.pull.isFork)) {
        return (0,preview_hosts/* pullPreview */.sU)(run.pull.number);
    }
    const branch = run.deletedBranch ?? (preview ? run.ref : undefined);
    if (branch === undefined && preview === undefined && run.event?.startsWith("pull_request")) {
        throw new errors/* UsageError */.eb("This is a pull request, but its number is not in the event. Set preview to a name.");
    }
    if (branch === undefined && preview) {
        throw new errors/* UsageError */.eb("preview is true, but this run has no pull request or branch. Set preview to a name.");
    }
    return branch && branchPreview(branch);
}
function whySecretsAreWithheld({ pull }, env) {
    if (pull?.isFork) {
        return {
            reason: "fork",
            message: "GitHub gives no secrets to a fork's pull request. To preview forks, add the workflow in workflows/forks.yml",
        };
    }
    if (env.GITHUB_ACTOR !== "dependabot[bot]") {
        return undefined;
    }
    const cause = "Dependabot started this run, and GitHub gives such runs only the repository's Dependabot secrets, so api-token is empty. Add the token there too";
    // Its pull requests are reported as forks' are, since programs may look for that word.
    return pull
        ? { reason: "fork", message: cause }
        : { reason: "dependabot", message: `${cause}, or run the workflow by hand` };
}
async function intentOf(context) {
    const { options, github } = context;
    const run = await withUpstreamPull(context);
    if (!run) {
        return skip("no-pull-request", "the run that built this failed, or is no longer the head of an open pull request");
    }
    const withheld = (0,resolve/* hasStorage */.uY)(options) ? undefined : whySecretsAreWithheld(run, context.env);
    if (withheld) {
        return { kind: "skip", ...withheld, lacksSecrets: true };
    }
    const target = { version: options.version, preview: previewFor({ options, run }) };
    if (target.preview !== undefined && (run.pull?.isClosed ?? run.deletedBranch !== undefined)) {
        return { kind: "close", run, target };
    }
    // The root's record of closed previews decides too, so a token that cannot ask loses little.
    if (target.preview !== undefined &&
        run.pull &&
        github &&
        (await (0,lookups/* isPullClosed */.Ik)(github, run.pull.number).catch(() => false))) {
        return skip("closed", `pull request #${run.pull.number} has been closed`);
    }
    if (options.requireApproval && !(github && (await (0,lookups/* isApproved */.SZ)(github, run.order.run ?? 0)))) {
        throw new errors/* Failure */.HR("No maintainer has approved this run. In the repository's settings, give the job's environment a required reviewer.");
    }
    return { kind: "deploy", run, target };
}
/** After a pull request's workflow, or any of a fork's, this can only ever be a preview of that pull request. */
async function withUpstreamPull({ run, github }) {
    const { upstream } = run;
    if (upstream && !upstream.succeeded) {
        return undefined;
    }
    if (!upstream || !(upstream.isFork || upstream.event.startsWith("pull_request"))) {
        return run;
    }
    if (!github) {
        throw new errors/* UsageError */.eb("After a pull request's workflow, the pull request must be looked up. Set github-token.");
    }
    const pull = await (0,lookups/* pullBuiltBy */.Ti)(github, upstream);
    return (pull && {
        ...run,
        pull: { ...pull, head: upstream.commit, isFork: upstream.isFork, isClosed: false },
    });
}


/***/ }),

/***/ 31821:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T9: () => (/* binding */ refreshEdge),
/* harmony export */   tr: () => (/* binding */ NOT_REFRESHED),
/* harmony export */   zc: () => (/* binding */ purgeCaches)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40697);
/* harmony import */ var _format_routes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(49817);
/* harmony import */ var _hosting_features_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(43055);
/* harmony import */ var _hosting_warm_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43661);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(19776);
/* harmony import */ var _front_cache_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22450);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50300);








const NOT_REFRESHED = { purged: { urls: 0, tags: 0 }, warmed: 0 };
/** Purges, waits and warms. But for the front cache, the site is right without it, so a failure is a warning. */
async function refreshEdge(session, root, live, affected) {
    // A preview's origin keeps the root for two seconds only, and production has not changed.
    const purged = session.target.preview === undefined
        ? await purgeCaches(session, root, affected.purge, { before: affected.before })
        : NOT_REFRESHED.purged;
    return { purged, warmed: await warmRelease(session, root, live, affected.warm) };
}
/** `before` is the root that the command found. */
async function purgeCaches(session, root, items, { before }) {
    const { urls, tags } = await purgeZone(session, root, items);
    // At a site's first deploy nothing is in the front cache. A new address may not answer yet.
    const front = before &&
        (0,_front_cache_js__WEBPACK_IMPORTED_MODULE_1__/* .purgeFrontCache */ .z)(session, root).catch((error) => {
            if (before.address?.origin === root.address?.origin) {
                throw error;
            }
            session.warn((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error));
            return 0;
        });
    return { urls, tags: tags + ((await front) ?? 0) };
}
async function purgeZone(session, { address }, { paths, tags }) {
    const { host, reporter } = session;
    const purged = { urls: 0, tags: 0 };
    if (!address?.zone || !host.purge) {
        return purged;
    }
    const { zone, origin } = address;
    await reporter.group("Purge the cache", async () => {
        try {
            await host.purge?.(zone, "tags", tags);
            purged.tags = tags.length;
            await host.purge?.(zone, "files", paths.map((path) => origin + path));
            purged.urls = paths.length;
            reporter.info(`Purged ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(purged.urls, "URL")} and ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(purged.tags, "tag")}.`);
        }
        catch (error) {
            session.warn(`${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)} The change is live everywhere within seconds all the same.`);
        }
    });
    return purged;
}
async function warmRelease(session, root, live, paths) {
    const { options, host, reporter, target } = session;
    const origin = (0,_session_js__WEBPACK_IMPORTED_MODULE_2__.originOf)(session, root, target);
    const url = (0,_session_js__WEBPACK_IMPORTED_MODULE_2__.urlOf)(session, root, target);
    // Browsers know that a name under .localhost is this machine, but not every resolver does.
    if (!host.isServing || !origin || !url || new URL(origin).hostname.endsWith(".localhost")) {
        return 0;
    }
    if (!options.warm) {
        // The hub hears of a release when the Worker is asked for its status.
        const hasHub = options.live ?? (0,_hosting_features_js__WEBPACK_IMPORTED_MODULE_5__/* .isBound */ .Vt)(root, "HUB");
        await (0,_hosting_warm_js__WEBPACK_IMPORTED_MODULE_0__/* .warmPages */ .I)(hasHub && target.preview === undefined ? [url + _format_routes_js__WEBPACK_IMPORTED_MODULE_6__/* .STATUS_ROUTE */ .Ny] : []);
        return 0;
    }
    return reporter.group("Warm the cache", async () => {
        const problem = await (0,_hosting_warm_js__WEBPACK_IMPORTED_MODULE_0__/* .awaitRelease */ .g)(url, live.id);
        if (problem) {
            session.warn(`The release is published, but ${url} did not show it, so nothing was warmed: ${problem}. ${_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .DOCTOR_ADVICE */ .Zb}`);
            return 0;
        }
        const { warmed, failed } = await (0,_hosting_warm_js__WEBPACK_IMPORTED_MODULE_0__/* .warmPages */ .I)(paths.map((path) => origin + path));
        reporter.info(`The release answers. Warmed ${warmed} of ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(paths.length, "changed page")}.`);
        if (failed.length > 0) {
            session.warn(`Could not warm ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .someOf */ .yU)(failed, 3)}. A page is cached when its first reader asks for it.`);
        }
        return warmed;
    });
}


/***/ }),

/***/ 47452:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   closePreview: () => (/* binding */ closePreview),
/* harmony export */   remove: () => (/* binding */ remove)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34758);
/* harmony import */ var _format_mounts_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(81993);
/* harmony import */ var _format_tags_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(90042);
/* harmony import */ var _previews_closing_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(73149);
/* harmony import */ var _release_history_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(55205);
/* harmony import */ var _release_root_store_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73493);
/* harmony import */ var _versions_changes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(59920);
/* harmony import */ var _announce_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96548);
/* harmony import */ var _amend_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31817);
/* harmony import */ var _deploy_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82838);
/* harmony import */ var _intent_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72470);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50300);












async function remove(context) {
    const { options, run } = context;
    if (options.unversioned) {
        return (0,_session_js__WEBPACK_IMPORTED_MODULE_5__.withSession)(context, { setsUpWorker: false }, removeUnversioned);
    }
    const namesVersion = options.version !== undefined || options.aliases !== undefined;
    const preview = namesVersion && !run.pull && options.preview === undefined ? undefined : (0,_intent_js__WEBPACK_IMPORTED_MODULE_4__/* .previewFor */ .QY)(context);
    if (preview !== undefined) {
        const intent = await (0,_intent_js__WEBPACK_IMPORTED_MODULE_4__/* .intentOf */ .oQ)(context);
        return intent.kind === "skip" && intent.lacksSecrets
            ? (0,_deploy_report_js__WEBPACK_IMPORTED_MODULE_3__/* .skipped */ .hT)(context, intent)
            : closePreview({ ...context, target: { preview } });
    }
    if (!namesVersion) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb("Nothing is named to remove. Give a version, aliases, a preview, or the unversioned option.");
    }
    return (0,_session_js__WEBPACK_IMPORTED_MODULE_5__.withSession)(context, { setsUpWorker: false }, removeVersion);
}
/** Removing a preview that is not there is no error: every pull request and branch comes to an end. */
function closePreview(context) {
    return (0,_session_js__WEBPACK_IMPORTED_MODULE_5__.withSession)(context, { setsUpWorker: false }, async (session) => {
        const { target: { preview = "" }, run, host, options, } = session;
        const state = await (0,_release_root_store_js__WEBPACK_IMPORTED_MODULE_0__.findRoot)(host.bucket);
        const removed = state.root?.mounts.filter((mount) => mount.preview === preview) ?? [];
        const changed = removed.length > 0;
        if (state.root) {
            await (0,_amend_js__WEBPACK_IMPORTED_MODULE_2__/* .amendRoot */ .C)(session, state, (root) => (0,_previews_closing_js__WEBPACK_IMPORTED_MODULE_7__/* .withClosedPreview */ .tP)(root, preview, { now: Date.now(), eventAt: run.order.eventAt }), false);
        }
        if (changed && !options.dryRun) {
            await (0,_announce_js__WEBPACK_IMPORTED_MODULE_1__/* .announceRemoval */ ._)(session, removed);
        }
        const done = options.dryRun ? "Dry run: would remove" : "Removed";
        return {
            report: { removed: changed ? [preview] : [], changed, warnings: session.warnings },
            headline: changed
                ? `${done} preview ${preview}.`
                : `There is no preview ${preview} to remove.`,
        };
    });
}
/** As in mike, an alias's name removes the alias, and not its version. */
async function removeVersion(session) {
    const { options, host } = session;
    const state = await (0,_release_root_store_js__WEBPACK_IMPORTED_MODULE_0__.readRoot)(host.bucket);
    const names = options.aliases ?? [options.version ?? ""];
    const versions = names
        .map((name) => (0,_versions_changes_js__WEBPACK_IMPORTED_MODULE_8__/* .requireVersion */ .eU)(state.root, name))
        .filter(({ version }, index) => version === names[index]);
    if (options.aliases && versions[0]) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`"${versions[0].version}" is a version, not an alias. Give it as version to remove it.`);
    }
    const without = (root) => {
        const rest = (0,_release_history_js__WEBPACK_IMPORTED_MODULE_9__/* .withoutMounts */ .Bc)((0,_versions_changes_js__WEBPACK_IMPORTED_MODULE_8__/* .withoutAliases */ .JW)(root, names), (mount) => versions.some((version) => (0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_10__/* .isTarget */ .Ex)(mount, version)), Date.now());
        const gone = versions.flatMap(({ version }) => [
            version,
            ...((0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_10__/* .findMount */ .vc)(root, { version })?.aliases ?? []),
        ]);
        return {
            ...rest,
            defaultVersion: gone.includes(rest.defaultVersion ?? "") ? undefined : rest.defaultVersion,
        };
    };
    const tags = versions.map(({ releases }) => (0,_format_tags_js__WEBPACK_IMPORTED_MODULE_11__/* .mountTag */ .AQ)(state.root?.name ?? "", releases[0].path));
    await (0,_amend_js__WEBPACK_IMPORTED_MODULE_2__/* .amendRoot */ .C)(session, state, without, tags);
    return {
        report: { removed: names, changed: true, warnings: session.warnings },
        headline: `${options.dryRun ? "Dry run: would remove" : "Removed"} ${versions.length > 0 ? "version" : "alias"} ${names.join(", ")}.${versions.length > 0 ? " If a workflow still lists it or matches its branch, that will deploy it again." : ""}`,
    };
}
async function removeUnversioned(session) {
    const { changed } = await (0,_amend_js__WEBPACK_IMPORTED_MODULE_2__/* .amendRoot */ .C)(session, await (0,_release_root_store_js__WEBPACK_IMPORTED_MODULE_0__.readRoot)(session.host.bucket), (root) => {
        if ((0,_versions_changes_js__WEBPACK_IMPORTED_MODULE_8__/* .productionVersions */ .Dy)(root).length === 0) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR("That would leave nothing to serve. Deploy a version first.");
        }
        return (0,_release_history_js__WEBPACK_IMPORTED_MODULE_9__/* .withoutMounts */ .Bc)(root, (mount) => (0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_10__/* .isTarget */ .Ex)(mount, {}), Date.now());
    });
    const done = session.options.dryRun ? "Dry run: would remove" : "Removed";
    return {
        report: { removed: changed ? ["/"] : [], changed, warnings: session.warnings },
        headline: changed
            ? `${done} the site that has no version.`
            : "There is no site without a version.",
    };
}


/***/ }),

/***/ 61377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* binding */ FRONT_CACHE_BINDING),
/* harmony export */   XV: () => (/* binding */ MARKER_BINDING),
/* harmony export */   vs: () => (/* binding */ FRONT_CACHE_SECONDS)
/* harmony export */ });
/**
 * A text binding on Workers that a deploy uploaded. It tells the deploy that the Worker is its own
 * and which build it runs, and keeps apart the cache entries of sites that share a host.
 */
const MARKER_BINDING = "JEKYLL_EDGE";
/** A text binding that tells the Worker that Workers Cache stands in front of it. */
const FRONT_CACHE_BINDING = "FRONT_CACHE";
/** The longest that it keeps anything. Hits skip the Worker, so this bounds the harm of a failed purge. */
const FRONT_CACHE_SECONDS = 60;


/***/ }),

/***/ 49817:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A7: () => (/* binding */ FRAGMENTS_ROUTE),
/* harmony export */   KG: () => (/* binding */ EDGE),
/* harmony export */   MG: () => (/* binding */ FRONT_PURGE_ROUTE),
/* harmony export */   Ny: () => (/* binding */ STATUS_ROUTE),
/* harmony export */   Q8: () => (/* binding */ INVALIDATE_ROUTE),
/* harmony export */   a6: () => (/* binding */ FAILED_DEPLOY_ROUTE),
/* harmony export */   ge: () => (/* binding */ RELOAD_ROUTE),
/* harmony export */   hE: () => (/* binding */ LIVE_SCRIPT_ROUTE),
/* harmony export */   im: () => (/* binding */ CLIENT_ROUTE),
/* harmony export */   tr: () => (/* binding */ SEARCH_ROUTE)
/* harmony export */ });
/* unused harmony exports LIVE_ROUTE, NAVIGATION_ROUTE, VERSIONS_ROUTE, CONTENT_ROUTE, METRICS_ROUTE, WEBHOOK_ROUTE */
// The Worker's routes, from `/` or from any mount.
const EDGE = "_edge/";
const STATUS_ROUTE = "_edge/status";
const SEARCH_ROUTE = "_edge/search";
const CLIENT_ROUTE = "_edge/client.js";
const RELOAD_ROUTE = "_edge/reload.js";
const LIVE_ROUTE = "_edge/live";
const LIVE_SCRIPT_ROUTE = "_edge/live.js";
const NAVIGATION_ROUTE = "_edge/navigation.json";
const VERSIONS_ROUTE = "_edge/versions.json";
const FRAGMENTS_ROUTE = "_edge/fragments/";
// These take a secret.
const INVALIDATE_ROUTE = "_edge/invalidate";
const FRONT_PURGE_ROUTE = "_edge/purge-front";
const FAILED_DEPLOY_ROUTE = "_edge/deploy-failed";
const CONTENT_ROUTE = "_edge/content";
const METRICS_ROUTE = "_edge/metrics";
const WEBHOOK_ROUTE = "_edge/github";


/***/ }),

/***/ 28943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ call),
/* harmony export */   p: () => (/* binding */ list)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77934);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_retry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77435);



const PAGE_SIZE = 100;
const MAX_PAGES = 30;
const RETRIES = { attempts: 3, maxWaitMs: 15_000 };
function inspect(error) {
    const response = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .propertyOf */ .$r)(error, "response");
    const status = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .propertyOf */ .$r)(response, "status");
    const retryAfter = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .propertyOf */ .$r)((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .propertyOf */ .$r)(response, "headers"), "retry-after");
    return {
        status: typeof status === "number" ? status : undefined,
        retryAfter: typeof retryAfter === "string" ? retryAfter : undefined,
    };
}
async function call(request, { route, parameters, result, doing, permission }) {
    try {
        // A POST whose reply was lost may have worked, and a second would make a second comment.
        const attempts = route.startsWith("POST") ? 1 : RETRIES.attempts;
        return valibot__WEBPACK_IMPORTED_MODULE_2__/* .parse */ .qgA(result, await (0,_base_retry_js__WEBPACK_IMPORTED_MODULE_0__/* .withRetries */ .LH)(() => request(route, parameters), { ...RETRIES, attempts, inspect }));
    }
    catch (error) {
        const isRefused = [401, 403, 404].includes(inspect(error).status ?? 0);
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(isRefused
            ? `The GitHub token cannot ${doing}. Give the job "${permission}" under permissions.`
            : `Could not ${doing} on GitHub: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
    }
}
/** Every page of a list. `item` is the schema of one. */
async function list(request, { result: item, ...rest }) {
    const items = [];
    for (let page = 1; page <= MAX_PAGES && items.length === (page - 1) * PAGE_SIZE; page++) {
        const parameters = { ...rest.parameters, per_page: PAGE_SIZE, page };
        items.push(...(await call(request, { ...rest, parameters, result: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(item) })));
    }
    return items;
}


/***/ }),

/***/ 72860:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ik: () => (/* binding */ isPullClosed),
/* harmony export */   SZ: () => (/* binding */ isApproved),
/* harmony export */   Ti: () => (/* binding */ pullBuiltBy),
/* harmony export */   Y_: () => (/* binding */ changedFiles),
/* harmony export */   jr: () => (/* binding */ listBranches)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77934);
/* harmony import */ var _api_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28943);


const PULLS = { doing: "read the pull request", permission: "pull-requests: read" };
const CONTENTS = { doing: "read the repository", permission: "contents: read" };
/** A comparison lists no more files than this. */
const MAX_COMPARED_FILES = 300;
const pullSchema = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    number: valibot__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    state: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    head: valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ sha: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), repo: valibot__WEBPACK_IMPORTED_MODULE_1__/* .nullish */ .cl6(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ full_name: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })) }),
    base: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ ref: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })),
});
async function isPullClosed(request, number) {
    const { state } = await (0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .call */ .T)(request, {
        route: `GET /pulls/${number}`,
        result: valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ state: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }),
        ...PULLS,
    });
    return state === "closed";
}
/** The open pull request whose head is what the run built. It is never taken from the run's artifact. */
async function pullBuiltBy(request, { repository, branch, commit }) {
    const parameters = { state: "open", head: `${repository.split("/", 1).join()}:${branch}` };
    const pulls = await (0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p)(request, {
        route: "GET /pulls",
        parameters,
        result: pullSchema,
        ...PULLS,
    });
    const pull = pulls.find(({ state, head }) => state === "open" && head.sha === commit && head.repo?.full_name === repository);
    return pull && { number: pull.number, base: pull.base?.ref };
}
async function isApproved(request, run) {
    const result = valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ state: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }));
    const reviews = await (0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .call */ .T)(request, {
        route: `GET /actions/runs/${run}/approvals`,
        result,
        doing: "read the run's approvals",
        permission: "actions: read",
    });
    return reviews.some(({ state }) => state === "approved");
}
async function listBranches(request) {
    const branches = await (0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p)(request, {
        route: "GET /branches",
        result: valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ name: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() }),
        ...CONTENTS,
    });
    return branches.map(({ name }) => name);
}
/** Gives nothing where it cannot be known in full. */
async function changedFiles(request, before, after) {
    const file = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ filename: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), previous_filename: valibot__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()) });
    const result = valibot__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ status: valibot__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), files: valibot__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(file) });
    const compared = await (0,_api_js__WEBPACK_IMPORTED_MODULE_0__/* .call */ .T)(request, {
        route: `GET /compare/${before}...${after}`,
        result,
        ...CONTENTS,
    }).catch(() => undefined);
    const isWhole = compared?.status === "ahead" && compared.files.length < MAX_COMPARED_FILES;
    return isWhole
        ? compared.files.flatMap(({ filename, previous_filename: previous }) => [
            filename,
            previous ?? filename,
        ])
        : undefined;
}


/***/ }),

/***/ 43055:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vt: () => (/* binding */ isBound),
/* harmony export */   kH: () => (/* binding */ hasFrontCache),
/* harmony export */   sx: () => (/* binding */ workerSecrets)
/* harmony export */ });
/* harmony import */ var _format_marker_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61377);

/** By the names of their bindings; only those that this run was given. */
function workerSecrets(options) {
    const secrets = {
        ADMIN_TOKEN: options.adminToken,
        SESSION_SECRET: options.sessionSecret,
        GITHUB_WEBHOOK_SECRET: options.webhookSecret,
        GITHUB_TOKEN: options.webhookToken,
    };
    return Object.fromEntries(Object.entries(secrets).flatMap(([name, text]) => (text === undefined ? [] : [[name, text]])));
}
function isBound({ bindings }, name) {
    return bindings?.some((binding) => binding.name === name) ?? false;
}
function hasFrontCache(root) {
    return isBound(root, _format_marker_js__WEBPACK_IMPORTED_MODULE_0__/* .FRONT_CACHE_BINDING */ .B9);
}


/***/ }),

/***/ 66035:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DL: () => (/* binding */ requestPage),
/* harmony export */   aN: () => (/* binding */ CHALLENGED),
/* harmony export */   h7: () => (/* binding */ callWorker),
/* harmony export */   q$: () => (/* binding */ isChallenge),
/* harmony export */   rl: () => (/* binding */ causeOf)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77934);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_program_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65949);
/* harmony import */ var _base_retry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77435);




const TIMEOUT_MS = 10_000;
/** The Worker may wait for R2's one write a second, and for the front cache. */
const ADMIN_TIMEOUT_MS = 30_000;
const USER_AGENT = { "user-agent": `jekyll-edge/${_base_program_js__WEBPACK_IMPORTED_MODULE_0__/* .PROGRAM_VERSION */ .c}` };
const CHALLENGED = "Cloudflare's bot protection challenges this machine. Turn off Bot Fight Mode";
/** Redirects are not followed, so that no request leaves the site. */
function requestPage(url, headers) {
    return fetch(url, {
        redirect: "manual",
        headers: { ...USER_AGENT, ...headers },
        signal: AbortSignal.timeout(TIMEOUT_MS),
    });
}
function isChallenge({ headers }) {
    return headers.get("cf-mitigated") === "challenge";
}
function causeOf(error) {
    return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .propertyOf */ .$r)(error, "cause") ?? error);
}
class Refusal extends Error {
    status;
    constructor(status, message) {
        super(message);
        this.status = status;
    }
}
const errorSchema = valibot__WEBPACK_IMPORTED_MODULE_3__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qFJ(), valibot__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ error: valibot__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP() }));
/** Posts to one of the Worker's guarded routes. `isNewToken` allows for a secret that is still on its way there. */
async function callWorker(url, { token, isNewToken = false, attempts = 4, }, body) {
    const send = async () => {
        const response = await fetch(url, {
            method: "POST",
            redirect: "manual",
            headers: {
                ...USER_AGENT,
                authorization: `Bearer ${token}`,
                "content-type": "application/json",
            },
            body: JSON.stringify(body),
            signal: AbortSignal.timeout(ADMIN_TIMEOUT_MS),
        });
        const text = await response.text();
        if (!response.ok || !response.headers.has("x-edge-cache")) {
            throw new Refusal(response.status, reasonFor(response, text));
        }
    };
    const inspect = (error) => {
        const status = error instanceof Refusal ? error.status : undefined;
        return { status: status === 401 && isNewToken ? undefined : status };
    };
    await (0,_base_retry_js__WEBPACK_IMPORTED_MODULE_1__/* .withRetries */ .LH)(send, { inspect, attempts }).catch((error) => {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(error instanceof Refusal
            ? `${url} refused: ${error.message}`
            : `${url} did not answer (${causeOf(error)}). Check url, and that the site is being served.`);
    });
}
function reasonFor(response, text) {
    if (isChallenge(response)) {
        return `${CHALLENGED}.`;
    }
    if (response.status === 401) {
        return "admin-token (ADMIN_TOKEN) is not the Worker's, or the Worker has none. Deploy with this one to set it.";
    }
    const { success, output } = valibot__WEBPACK_IMPORTED_MODULE_3__/* .safeParse */ .xLC(errorSchema, text);
    return success
        ? output.error
        : `it answers ${response.status}, and not as the Worker would. Check url.`;
}


/***/ }),

/***/ 43661:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ warmPages),
/* harmony export */   g: () => (/* binding */ awaitRelease)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70370);
/* harmony import */ var _format_routes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49817);
/* harmony import */ var _site_request_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66035);




/** A new workers.dev name or certificate can take a while to answer. */
const WAIT_MS = 45_000;
const FIRST_POLL_MS = 200;
const MAX_POLL_MS = 3_000;
/** Warming spends the site's own requests, of which the free plan has 100,000 a day. */
const BUDGET = { pages: 50, milliseconds: 15_000 };
const PARALLEL_REQUESTS = 6;
/** Polls the site until it reports the release. Gives why not, if it never does. */
async function awaitRelease(siteUrl, release) {
    const deadline = Date.now() + WAIT_MS;
    for (let pause = FIRST_POLL_MS;; pause = Math.min(pause * 2, MAX_POLL_MS)) {
        let problem;
        try {
            const response = await (0,_site_request_js__WEBPACK_IMPORTED_MODULE_1__/* .requestPage */ .DL)(siteUrl + _format_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .STATUS_ROUTE */ .Ny);
            const body = await response.text();
            if (response.ok && body.includes(`"${release}"`)) {
                return undefined;
            }
            if ((0,_site_request_js__WEBPACK_IMPORTED_MODULE_1__/* .isChallenge */ .q$)(response)) {
                return `${_site_request_js__WEBPACK_IMPORTED_MODULE_1__/* .CHALLENGED */ .aN}, or set warm to false`;
            }
            if ([302, 401, 403].includes(response.status)) {
                return `it answers ${response.status}, so it seems to need a login. Set warm to false`;
            }
            problem = response.ok ? "it serves another release" : `it answers ${response.status}`;
        }
        catch (error) {
            problem = (0,_site_request_js__WEBPACK_IMPORTED_MODULE_1__/* .causeOf */ .rl)(error);
        }
        if (Date.now() + pause > deadline) {
            return `${problem}. A new address can take some minutes; a route also needs a proxied DNS record`;
        }
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(pause);
    }
}
/** Requests the first URLs, as far as the budget goes. */
async function warmPages(urls, budget = BUDGET) {
    const deadline = Date.now() + budget.milliseconds;
    const outcome = { warmed: 0, failed: [] };
    await (0,p_limit__WEBPACK_IMPORTED_MODULE_3__/* ["default"] */ .A)(PARALLEL_REQUESTS).map(urls.slice(0, budget.pages), async (url) => {
        if (Date.now() > deadline) {
            return;
        }
        try {
            const response = await (0,_site_request_js__WEBPACK_IMPORTED_MODULE_1__/* .requestPage */ .DL)(url);
            await response.arrayBuffer();
            if (response.status >= 400) {
                outcome.failed.push(`${url} (${response.status})`);
            }
            else if (response.ok) {
                outcome.warmed++;
            }
        }
        catch (error) {
            outcome.failed.push(`${url} (${(0,_site_request_js__WEBPACK_IMPORTED_MODULE_1__/* .causeOf */ .rl)(error)})`);
        }
    });
    return outcome;
}


/***/ }),

/***/ 73149:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K5: () => (/* binding */ wasClosed),
  tP: () => (/* binding */ withClosedPreview),
  pu: () => (/* binding */ withoutExpiredPreviews)
});

;// CONCATENATED MODULE: ./src/format/closing.ts
/** A job lasts six hours at most, but may wait days for an approval. */
const MEMORY_MS = 30 * 86_400_000;
const MAX_REMEMBERED = 200;
/** Remembers that a preview was closed, so that a slow build does not bring it back. */
function withClosing(root, preview, { now, eventAt }) {
    const others = (root.closed ?? []).filter((closed) => closed.preview !== preview && closed.at > now - MEMORY_MS);
    return { ...root, closed: [{ preview, at: now, eventAt }, ...others].slice(0, MAX_REMEMBERED) };
}

// EXTERNAL MODULE: ./src/release/history.ts
var release_history = __webpack_require__(55205);
;// CONCATENATED MODULE: ./src/previews/closing.ts


function withClosedPreview(root, preview, when) {
    return withClosing((0,release_history/* withoutMounts */.Bc)(root, (mount) => mount.preview === preview, when.now), preview, when);
}
/** Whether the preview was closed after what set this run off. GitHub's clock decides where it can. */
function wasClosed(root, preview, run) {
    const closed = root?.closed?.find((candidate) => candidate.preview === preview);
    if (!closed) {
        return false;
    }
    const { eventAt } = run.order;
    const isReopening = run.pull?.action === "reopened";
    if (eventAt !== undefined && closed.eventAt !== undefined) {
        return isReopening ? eventAt < closed.eventAt : eventAt <= closed.eventAt;
    }
    return !isReopening && (eventAt ?? (run.pull ? 0 : run.startedAt)) <= closed.at;
}
function withoutExpiredPreviews(root, now) {
    // Each counts as retired when it expired, however much later that is noticed.
    const expired = root.mounts.filter(({ expiresAt = Infinity }) => expiresAt <= now);
    return expired.reduce((rest, gone) => (0,release_history/* withoutMounts */.Bc)(rest, (mount) => mount === gone, gone.expiresAt ?? now), root);
}


/***/ }),

/***/ 55205:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bc: () => (/* binding */ withoutMounts),
/* harmony export */   N_: () => (/* binding */ withRollback),
/* harmony export */   W3: () => (/* binding */ withMount),
/* harmony export */   _h: () => (/* binding */ withRelease),
/* harmony export */   es: () => (/* binding */ rollbackTarget),
/* harmony export */   i7: () => (/* binding */ isHeld),
/* harmony export */   jo: () => (/* binding */ nextLiveAt),
/* harmony export */   oO: () => (/* binding */ forgetDropped)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(40697);
/* harmony import */ var _format_mounts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81993);



// Pure changes to the root's record of releases.
/** A dropped release is remembered for at least this long, so that `gc` can honour its grace. */
const MIN_MEMORY_MS = 86_400_000;
const MIN_PREFIX_LENGTH = 4;
/** It becomes `Last-Modified`, which counts whole seconds and must rise with each change, whatever the clocks say. */
function nextLiveAt(root, now) {
    const seconds = root.mounts.map(({ liveAt = 0 }) => Math.floor(liveAt / 1000));
    return Math.max(now, ...seconds.map((second) => (second + 1) * 1000));
}
function withMount(root, mount) {
    const isNew = !(0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_0__/* .findMount */ .vc)(root, mount);
    return {
        ...root,
        mounts: isNew
            ? [...root.mounts, mount]
            : root.mounts.map((other) => ((0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_0__/* .isTarget */ .Ex)(other, mount) ? mount : other)),
    };
}
function withoutMounts(root, goes, now) {
    const dropped = root.mounts
        .filter(goes)
        .flatMap(({ releases }) => releases.map(({ blob, retiredAt = now }) => ({ blob, retiredAt })));
    return {
        ...root,
        mounts: root.mounts.filter((mount) => !goes(mount)),
        dropped: [...root.dropped, ...dropped],
    };
}
/** Makes a release live, and drops the releases past `keep`: first those that were undone. */
function withRelease(root, target, ref, { keep, grace }) {
    const now = ref.createdAt;
    const mount = (0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_0__/* .findMount */ .vc)(root, target);
    const earlier = (mount?.releases ?? []).map((release) => ({
        ...release,
        retiredAt: release.retiredAt ?? now,
    }));
    const dropped = earlier.slice(keep - 1).map(({ blob, retiredAt }) => ({ blob, retiredAt }));
    const next = withMount(root, {
        ...mount,
        ...target,
        held: undefined,
        liveAt: nextLiveAt(root, now),
        releases: [ref, ...earlier.slice(0, keep - 1)],
    });
    return forgetDropped({ ...next, dropped: [...root.dropped, ...dropped] }, now - Math.max(grace, MIN_MEMORY_MS));
}
function forgetDropped(root, retiredBy) {
    const forgotten = root.dropped.filter(({ retiredAt }) => retiredAt <= retiredBy);
    if (forgotten.length === 0) {
        return root;
    }
    return {
        ...root,
        dropped: root.dropped.filter((release) => !forgotten.includes(release)),
        forgottenAt: Math.max(root.forgottenAt ?? 0, ...forgotten.map(({ retiredAt }) => retiredAt)),
    };
}
/** The release that `to` names, or the one that was live before. */
function rollbackTarget({ releases }, to) {
    const retained = releases.map(({ id }) => id).join(", ");
    if (to === undefined) {
        // Going back to what was merely rebuilt would change nothing that readers see.
        const [live, ...earlier] = releases;
        const isRebuilt = ({ digest, commit }) => digest === live.digest || (live.scheduled === true && commit === live.commit);
        const previous = earlier.find((release) => !release.undone && !isRebuilt(release)) ?? earlier[0];
        if (!previous || previous.undone) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`There is no earlier release to roll back to. Retained: ${retained}. Name one with the to option, or deploy again.`);
        }
        return previous;
    }
    const prefix = to.toLowerCase();
    const matching = (field) => releases.filter((release) => prefix.length >= MIN_PREFIX_LENGTH && release[field]?.startsWith(prefix));
    const byId = matching("id");
    const target = byId[0] ?? matching("commit")[0];
    if (!target || byId.length > 1) {
        const problem = target ? "More than one release matches" : "No retained release matches";
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${problem} ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .quoted */ .TL)(to)}. Give one of: ${retained}.`);
    }
    return target;
}
/** Makes a retained release live. The newer releases that it passes over count as undone. */
function withRollback(root, mount, target, { now, head }) {
    const others = mount.releases
        .filter((release) => release.id !== target.id)
        .map((release) => ({
        ...release,
        retiredAt: release.retiredAt ?? now,
        undone: release.createdAt > target.createdAt || release.undone,
    }));
    const undone = others.filter((release) => release.undone);
    const newer = others.filter((release) => release.createdAt > target.createdAt);
    return withMount(root, {
        ...mount,
        releases: [
            { ...target, retiredAt: undefined, undone: undefined },
            ...others.filter((release) => !release.undone).sort((a, b) => b.createdAt - a.createdAt),
            ...undone,
        ],
        liveAt: nextLiveAt(root, now),
        // The head may be a later commit that changed nothing, and so left no release.
        held: [
            ...new Set(newer.flatMap(({ commit, digest }) => [commit ?? digest, digest, head ?? digest])),
        ],
    });
}
/** Whether deploying this would bring back what a rollback took away. */
function isHeld(mount, commit, digest) {
    const held = mount?.held ?? [];
    return (held.length > 0 && (commit === undefined || held.includes(commit) || held.includes(digest)));
}


/***/ }),

/***/ 8817:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ streamChecked),
/* harmony export */   Y: () => (/* binding */ readChecked)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42857);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40697);






function changed(file) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .quoted */ .TL)(file.path)} changed during the deploy, so nothing was published. ` +
        "Let the build finish, then deploy again.");
}
function readChecked(file) {
    let bytes;
    try {
        bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(file.location);
    }
    catch {
        throw changed(file);
    }
    if ((0,_base_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256 */ .s)(bytes) !== file.hash) {
        throw changed(file);
    }
    return bytes;
}
/** The last chunk is held back until the hash is known, so that a wrong upload never completes. */
function streamChecked(file) {
    async function* chunks() {
        const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256");
        let size = 0;
        let held;
        for await (const chunk of (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(file.location, {
            highWaterMark: 1 << 20,
        })) {
            size += chunk.length;
            if (size > file.size) {
                throw changed(file);
            }
            if (held) {
                yield held;
            }
            hash.update(chunk);
            held = chunk;
        }
        if (!held || hash.digest("hex") !== file.hash) {
            throw changed(file);
        }
        yield held;
    }
    return node_stream__WEBPACK_IMPORTED_MODULE_2__.Readable.from(chunks(), { objectMode: false });
}


/***/ }),

/***/ 76502:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ works),
/* harmony export */   S: () => (/* binding */ brokenLinksIn)
/* harmony export */ });
/* harmony import */ var _format_esi_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8624);
/* harmony import */ var _format_routes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49817);
/* harmony import */ var _format_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(18564);
/* harmony import */ var _format_urls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25953);




async function hasAnchor(site, file, anchor) {
    const ids = (await site.linksOf(file))?.ids;
    if (!ids || ids.includes(anchor)) {
        return true;
    }
    const fragments = (0,_format_esi_js__WEBPACK_IMPORTED_MODULE_0__/* .includedPaths */ .zy)(site.files.get(file)?.parts);
    return (await Promise.all(fragments.map((fragment) => hasAnchor(site, fragment, anchor)))).includes(true);
}
/** What lies outside the mount, or is the Worker's own, cannot be judged here. */
async function works(site, [url, anchor]) {
    const path = url.slice(site.mount.length);
    if (!url.startsWith(site.mount) ||
        path.startsWith(_format_routes_js__WEBPACK_IMPORTED_MODULE_1__/* .EDGE */ .KG) ||
        (site.rules && (0,_format_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .findRedirect */ .Q)(site.rules, { mount: site.mount, path }))) {
        return true;
    }
    const meaning = [path, `${path}/`]
        .map((spelling) => (0,_format_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .resolvePath */ .o1)(spelling, (file) => site.files.has(file)))
        .find((found) => found.kind === "file");
    // `#top`, and anchors that scripts route by, name no element.
    return (meaning !== undefined &&
        (/^(?:top|[!/:].*|)$/.test(anchor) || hasAnchor(site, meaning.path, anchor)));
}
/** `pages` are the links of each of the site's pages. */
async function brokenLinksIn(site, pages) {
    const linked = { ...site, linksOf: (file) => Promise.resolve(pages.get(file)) };
    // Menus repeat the same links on every page.
    const verdicts = new Map();
    const broken = [];
    for (const [file, { links }] of pages) {
        for (const link of links) {
            const isSound = verdicts.get(link.join("#")) ?? (await works(linked, link));
            verdicts.set(link.join("#"), isSound);
            broken.push(...(isSound ? [] : [{ file, link }]));
        }
    }
    return broken;
}


/***/ }),

/***/ 16682:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   linksIn: () => (/* binding */ linksIn),
/* harmony export */   resolveLinks: () => (/* binding */ resolveLinks),
/* harmony export */   scanLinks: () => (/* binding */ scanLinks)
/* harmony export */ });
/* harmony import */ var htmlparser2__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56664);
/* harmony import */ var _format_urls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25953);
/* harmony import */ var _contents_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8817);
/* harmony import */ var _decoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44086);




/** `url` is the page's own decoded path, mount included. */
function linksIn(html, url) {
    const references = new Set();
    const ids = [];
    let base = _format_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_ORIGIN */ .nj + (0,_format_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .encodePath */ .O0)(url);
    new htmlparser2__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX({
        onopentag(tag, { href, src, id, name }) {
            ids.push(...[id, tag === "a" ? name : undefined].filter((value) => value !== undefined));
            if (tag === "base" && href && URL.canParse(href, base)) {
                base = new URL(href, base).href;
            }
            else if (!tag.startsWith("esi:") && !(href ?? src)?.includes("$(")) {
                references.add(href ?? src ?? "");
            }
        },
    }).end(html);
    return { links: resolveLinks([...references], base), ids };
}
/** `base` is a URL, or an encoded path from the root. Links to other sites are left out. */
function resolveLinks(references, base) {
    const from = new URL(base, _format_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_ORIGIN */ .nj).href;
    return references.flatMap((reference) => {
        const target = reference !== "" && URL.canParse(reference, from) ? new URL(reference, from) : undefined;
        const path = target?.origin === _format_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_ORIGIN */ .nj ? (0,_format_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .decodePath */ .q0)(target.pathname) : undefined;
        return target && path !== undefined
            ? [[path.replace(/\/{2,}/g, "/"), (0,_format_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .decodePath */ .q0)(target.hash.slice(1)) ?? ""]]
            : [];
    });
}
/** Runs in a thread. */
function scanLinks({ files, mount, }) {
    return files.map((file) => [
        file.path,
        linksIn((0,_decoding_js__WEBPACK_IMPORTED_MODULE_2__/* .decodePage */ .Ci)((0,_contents_js__WEBPACK_IMPORTED_MODULE_1__/* .readChecked */ .Y)(file), file.type), mount + file.path),
    ]);
}


/***/ }),

/***/ 59920:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dy: () => (/* binding */ productionVersions),
/* harmony export */   II: () => (/* binding */ refuseClashes),
/* harmony export */   IO: () => (/* binding */ withLabels),
/* harmony export */   JW: () => (/* binding */ withoutAliases),
/* harmony export */   eU: () => (/* binding */ requireVersion)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(40697);
/* harmony import */ var _format_mounts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81993);



function productionVersions(root) {
    return (0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_0__/* .versionsIn */ .bS)((0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_0__/* .visibleMounts */ .Bd)(root));
}
/** By its name or an alias. */
function requireVersion(root, name) {
    const versions = productionVersions(root);
    const found = (0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_0__/* .findVersion */ .Am)(versions, name);
    if (!found) {
        const known = versions.length > 0
            ? `Deployed: ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .someOf */ .yU)(versions.map(({ version }) => version))}.`
            : "None is deployed.";
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`There is no version or alias "${name}". ${known} In YAML, quote a version such as "1.0".`);
    }
    return found;
}
/** A version and an alias of one name would claim the same URLs. */
function refuseClashes(root, version, aliases = []) {
    const versions = productionVersions(root);
    const holder = versions.find((mount) => mount.aliases?.includes(version));
    if (holder) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`"${version}" is an alias of ${holder.version}. Deploy that version, or remove the alias first.`);
    }
    const taken = aliases.find((alias) => alias === version || versions.some((mount) => mount.version === alias));
    if (taken !== undefined) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`"${taken}" is a version, so it cannot be an alias too. Choose another alias, or remove that version first.`);
    }
}
/** Aliases move here from the versions that had them. `name` may be an alias, which a default then follows. */
function withLabels(root, name, labels) {
    const labelled = requireVersion(root, name);
    const { aliases = [] } = labels;
    refuseClashes(root, labelled.version, aliases);
    const orNone = (list) => (list.length > 0 ? list : undefined);
    const mounts = root.mounts.map((mount) => {
        if (mount !== labelled) {
            return {
                ...mount,
                aliases: orNone(mount.aliases?.filter((alias) => !aliases.includes(alias)) ?? []),
            };
        }
        return {
            ...mount,
            aliases: orNone([...new Set([...(mount.aliases ?? []), ...aliases])]),
            title: labels.title ?? mount.title,
            hidden: labels.hidden ?? mount.hidden,
            deprecated: labels.deprecated ?? mount.deprecated,
        };
    });
    return { ...root, mounts, defaultVersion: labels.default ? name : root.defaultVersion };
}
function withoutAliases(root, names) {
    const mounts = root.mounts.map((mount) => ({
        ...mount,
        aliases: mount.aliases?.filter((alias) => !names.includes(alias)),
    }));
    // A default that followed the alias stays with the version that it had come to.
    const followed = names.includes(root.defaultVersion ?? "")
        ? (0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_0__/* .findVersion */ .Am)(productionVersions(root), root.defaultVersion)
        : undefined;
    return { ...root, mounts, defaultVersion: followed?.version ?? root.defaultVersion };
}


/***/ }),

/***/ 8330:
/***/ ((module) => {

module.exports = /*#__PURE__*/JSON.parse('{"rE":"1.1.0","El":{"w":"5.20261208.1"},"rh":{"rH":"24.21.0"}}');

/***/ })

};
