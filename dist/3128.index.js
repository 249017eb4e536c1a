export const id = 3128;
export const ids = [3128,5364];
export const modules = {

/***/ 3128:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  deploy: () => (/* binding */ deploy),
  deployIn: () => (/* binding */ deployIn)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/format/mounts.ts
var mounts = __webpack_require__(81993);
// EXTERNAL MODULE: ./src/format/routes.ts
var routes = __webpack_require__(49817);
// EXTERNAL MODULE: ./src/format/tags.ts
var tags = __webpack_require__(90042);
// EXTERNAL MODULE: ./src/hosting/site-request.ts
var site_request = __webpack_require__(66035);
// EXTERNAL MODULE: ./src/release/affected.ts
var release_affected = __webpack_require__(87481);
// EXTERNAL MODULE: ./src/release/root-store.ts
var root_store = __webpack_require__(73493);
// EXTERNAL MODULE: ./src/site/base-url.ts
var base_url = __webpack_require__(22198);
// EXTERNAL MODULE: ./src/commands/announce.ts + 4 modules
var announce = __webpack_require__(96548);
// EXTERNAL MODULE: ./src/commands/check-links.ts
var check_links = __webpack_require__(63550);
// EXTERNAL MODULE: ./src/commands/deploy-report.ts
var deploy_report = __webpack_require__(82838);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/format/urls.ts
var urls = __webpack_require__(25953);
// EXTERNAL MODULE: ./src/site/contents.ts
var contents = __webpack_require__(8817);
// EXTERNAL MODULE: ./src/site/decoding.ts
var decoding = __webpack_require__(44086);
;// CONCATENATED MODULE: ./src/release/churn.ts



const MIN_CHURNED_PAGES = 5;
const CONTEXT_BEFORE = 70;
const CONTEXT_AFTER = 30;
const LOOKS_LIKE_TIME = /\d\d:\d\d|\d{4}-\d\d-\d\d|\d{10}/;
const FROM_SEO_TAG = /published_time|datePublished|dateModified/;
/** When many pages changed but their text did not, shows the first difference and how to stop it. */
async function explainChurn(plan, manifest, reader) {
    const churned = plan.diff.changed.filter((path) => {
        const [before, after] = [plan.live?.manifest.get(path), manifest.get(path)];
        return (before?.page !== undefined &&
            before.page.text === after?.page?.text &&
            before.blob.hash !== after.blob.hash);
    });
    const [path = ""] = churned;
    const before = plan.live?.manifest.get(path);
    const file = plan.site.files.get(path);
    if (churned.length < MIN_CHURNED_PAGES || !before || !file) {
        return undefined;
    }
    const was = (0,decoding/* decodePage */.Ci)(await reader.read(before.blob), before.type);
    const now = (0,decoding/* decodePage */.Ci)((0,contents/* readChecked */.Y)(file), file.type);
    let at = 0;
    while (at < was.length && was[at] === now[at]) {
        at++;
    }
    const snippet = snippetAt(now, at);
    return [
        `${(0,wording/* counted */.hS)(churned.length, "page")} changed, but their text did not. In ${path}:`,
        `  was: ${snippetAt(was, at)}`,
        `  now: ${snippet}`,
        adviceOn(snippet),
    ].join("\n");
}
function snippetAt(text, at) {
    const start = Math.max(at - CONTEXT_BEFORE, text.lastIndexOf("\n", at - 1) + 1);
    const [line = ""] = text.slice(start, at + CONTEXT_AFTER).split("\n");
    return line.trim();
}
function adviceOn(snippet) {
    if (FROM_SEO_TAG.test(snippet)) {
        return ("Jekyll gives undated documents the time of the build (site.time), and jekyll-seo-tag prints it. " +
            "To stop it, give them a date in their front matter, or one for all under defaults in _config.yml, in quotes.");
    }
    return LOOKS_LIKE_TIME.test(snippet)
        ? "This looks like site.time. To stop it, remove site.time from the layout, or print a date that changes only with the page."
        : "If you edited a layout, this is as expected. If it recurs with no edit, remove what prints it (often site.time or a build id).";
}

// EXTERNAL MODULE: ./src/fragments/tag-map.ts
var tag_map = __webpack_require__(65642);
// EXTERNAL MODULE: ./src/format/rules.ts
var rules = __webpack_require__(18564);
;// CONCATENATED MODULE: ./src/release/vanished.ts





/** Below this, losing half of the files is ordinary editing. */
const SIZEABLE_SITE = 20;
/** The live site's URLs. Fingerprinted assets and fragments come and go without readers noticing. */
function liveUrls({ live }) {
    if (!live) {
        return [];
    }
    const fragments = (0,tag_map/* includersOf */.H)(live.manifest).files;
    return [...live.manifest.keys()]
        .filter((path) => !(0,urls/* isFingerprinted */.CB)(path) && !fragments.has(path))
        .map((path) => live.ref.path + (0,urls/* canonicalPath */.Op)(path))
        .sort();
}
/** URLs that answer now and would be a 404: no file serves them, and no rule redirects them. */
function vanishedUrls(plan, { countRules = true } = {}) {
    const { site, recipe, diff, live } = plan;
    const { mount } = recipe;
    if (diff.removed.length === 0 && live?.ref.path === mount) {
        return [];
    }
    const answers = (path) => (0,urls/* resolvePath */.o1)(path, (file) => site.files.has(file)).kind !== "missing" ||
        (countRules &&
            site.rules !== undefined &&
            (0,rules/* findRedirect */.Q)(site.rules, { mount, path }) !== undefined);
    return liveUrls(plan).filter((url) => url.startsWith(mount) ? !answers(url.slice(mount.length)) : url !== "/");
}
/** Rules do not count here: one catch-all redirect would hide a build that lost its pages. */
function refuseMassRemoval(plan) {
    const gone = vanishedUrls(plan, { countRules: false });
    const total = gone.length > 0 ? liveUrls(plan).length : 0;
    if (total >= SIZEABLE_SITE && gone.length * 2 > total) {
        throw new errors/* Failure */.HR(`This deploy would remove ${gone.length.toLocaleString("en")} of the live site's ${(0,wording/* counted */.hS)(total, "file")} ` +
            `(${(0,wording/* someOf */.yU)(gone, 3)}). Check that the build finished and that base-path is right. If you mean it, use the force option.`);
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
;// CONCATENATED MODULE: ./src/site/own-address.ts


const SAMPLE_BYTES = 64 * 1024;
const FEED = /^(?:(?:feed|atom|rss|index)\.(?:xml|atom|rss)|(?:feed|atom|rss)\/index\.xml)$/;
/** The address in the first `<link>` with this `rel`. */
function linked(text, rel) {
    const tags = text.match(/<(?:atom:)?link\s[^<>]*>/gi) ?? [];
    const tag = tags.find((other) => new RegExp(`\\srel=["']?${rel}\\b`, "i").test(other));
    return /\shref=["']?([^"'\s>]+)/i.exec(tag ?? "")?.[1];
}
function startOf({ location }) {
    const bytes = Buffer.alloc(SAMPLE_BYTES);
    const descriptor = (0,external_node_fs_.openSync)(location, "r");
    try {
        return bytes.toString("utf8", 0, (0,external_node_fs_.readSync)(descriptor, bytes));
    }
    finally {
        (0,external_node_fs_.closeSync)(descriptor);
    }
}
/** Where its feed, its sitemap and its home page's canonical link say that the site is, by file. */
function statedAddresses({ files }) {
    const home = files.get("index.html");
    const sitemap = files.get("sitemap.xml");
    return [
        // Any other page may rightly point elsewhere, as a post that first appeared there does.
        ["index.html", home && linked(startOf(home), "canonical")],
        ...[...files.values()]
            .filter(({ path }) => FEED.test(path))
            .map((feed) => {
            const text = startOf(feed);
            return [feed.path, linked(text, "self") ?? /<link>\s*([^<\s]+)/.exec(text)?.[1]];
        }),
        ["sitemap.xml", sitemap && /<loc>\s*([^<\s]+)/.exec(startOf(sitemap))?.[1]],
    ];
}
/** `served` are the URLs that the site is served at, without a version, each with a slash at its end. */
function addressWarning(site, served) {
    const [main] = served;
    const wrong = statedAddresses(site).flatMap(([path, address = ""]) => {
        const url = /^https?:\/\//i.test(address) && URL.canParse(address) && new URL(address);
        return url && !served.some((own) => `${url.origin}${url.pathname}/`.startsWith(own))
            ? [{ path, url }]
            : [];
    });
    const [example] = wrong;
    if (main === undefined || !example) {
        return undefined;
    }
    return (`Links in ${(0,wording/* someOf */.yU)(wrong.map(({ path }) => path))} name another address (${example.url.origin}${example.url.pathname}) than the site's, ${main}. ` +
        `Search engines and feed readers will go there. Set url in _config.yml to ${new URL(main).origin}, or set domain to where the site should be.`);
}

// EXTERNAL MODULE: ./src/versions/changes.ts
var changes = __webpack_require__(59920);
;// CONCATENATED MODULE: ./src/versions/numbers.ts

// YAML reads an unquoted 1.0 as the number 1, and 1.10 as 1.1, before the Action sees it.
function isSameNumber(version, other) {
    return version !== other && /^\d+\.\d*0$/.test(other) && version === String(Number(other));
}
const advice = (meant) => `YAML reads an unquoted ${meant} as a number. Quote it: version: "${meant}".`;
/** `builtFor` are the paths that the site's own links start with. Gives a warning if there is only a suspicion. */
function checkNumber(version, builtFor, deployed, isFromYaml) {
    const built = builtFor
        .map((path) => path.split("/").at(-2) ?? "")
        .find((name) => isSameNumber(version, name));
    if (built !== undefined) {
        throw new errors/* Failure */.HR(`version is "${version}", but the site was built for ${built}. ${advice(built)}`);
    }
    const meant = deployed.find((name) => isSameNumber(version, name)) ??
        (isFromYaml && /^\d+$/.test(version) ? `${version}.0` : undefined);
    return meant === undefined || deployed.includes(version)
        ? undefined
        : `version is "${version}", which is new. If you meant ${meant}: ${advice(meant)}`;
}

;// CONCATENATED MODULE: ./src/commands/deploy-warnings.ts








/** What the user asked for, and will not get. */
function unusedInputs({ options, run }, site) {
    const hasSources = Object.values(site.edge.drafts).some(({ source }) => source);
    return [
        ...(run.pull?.isFork && hasSources
            ? ["A fork's preview fetches no source, so those fragments show their fallbacks."]
            : []),
        ...(!options.worker && (options.kv ?? options.frontCache ?? options.analytics)
            ? [
                "kv, front-cache and analytics set up the Worker, but worker is off. Set them in your own Worker's configuration.",
            ]
            : []),
    ];
}
function checkVersion(session, site, root) {
    const { options, env } = session;
    if (options.version !== undefined) {
        (0,changes/* refuseClashes */.II)(root, options.version, options.aliases);
        const deployed = (0,changes/* productionVersions */.Dy)(root).map(({ version }) => version);
        const doubt = checkNumber(options.version, site.builtFor, deployed, env.INPUT_VERSION !== undefined);
        if (deployed.length === 0 && (0,mounts/* findMount */.vc)(root, {})) {
            const where = options.local ? ` --local --state ${options.state}` : "";
            session.reporter.info(`The site that has no version keeps its URLs. To send them to the versions: jekyll-edge remove --unversioned${where}`);
        }
        if (doubt) {
            session.warn(doubt);
        }
    }
}
/** The embedded edge and a preview are not where a site's feeds should lead. */
function checkAddress(session, site, root) {
    const { options, host, target } = session;
    const mount = (0,mounts/* findMount */.vc)(root, target);
    if (!mount || options.local || target.preview !== undefined) {
        return;
    }
    const served = [root.address?.origin, options.url, host.origin]
        .filter((origin) => origin !== undefined)
        .map((origin) => new URL(origin).origin + (0,urls/* encodePath */.O0)((0,mounts/* baseOf */.bx)(mount)));
    const warning = addressWarning(site, served);
    if (warning) {
        session.warn(warning);
    }
}
/** Warns of what the site's owner would want to know. Gives the URLs that vanished. */
async function review(session, { plan, built }) {
    const vanished = vanishedUrls(plan);
    const from = plan.live?.ref.path ?? plan.recipe.mount;
    if (from !== plan.recipe.mount) {
        session.warn(`The site moved from ${from} to ${plan.recipe.mount}, so links to its old URLs break. If you did not mean that, set base-path to ${from}.`);
    }
    else if (vanished.length > 0) {
        session.warn(`${(0,wording/* counted */.hS)(vanished.length, "URL")} vanished with no redirect: ${(0,wording/* someOf */.yU)(vanished)}. ` +
            "To keep links working, add rules to _redirects, or use redirect_from.");
    }
    built.warnings.forEach((warning) => {
        session.warn(warning);
    });
    if (built.truncated.length > 0) {
        session.warn(`Only the start of these very long pages is searchable: ${(0,wording/* someOf */.yU)(built.truncated)}. Split them to index the rest.`);
    }
    // Only advice: a failure to read the old page must not fail a deploy that is done.
    const churn = await explainChurn(plan, built.manifest, session.reader).catch(() => undefined);
    if (churn) {
        session.warn(churn);
    }
    return vanished;
}

// EXTERNAL MODULE: ./src/commands/failure.ts
var failure = __webpack_require__(19776);
// EXTERNAL MODULE: ./src/commands/gc.ts + 1 modules
var gc = __webpack_require__(67059);
// EXTERNAL MODULE: ./src/hosting/names.ts
var names = __webpack_require__(35322);
// EXTERNAL MODULE: ./src/release/manifest.ts
var manifest = __webpack_require__(24776);
// EXTERNAL MODULE: ./src/commands/front-cache.ts
var front_cache = __webpack_require__(22450);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/base/digest.ts
var base_digest = __webpack_require__(42857);
// EXTERNAL MODULE: ./src/format/root.ts
var format_root = __webpack_require__(40775);
// EXTERNAL MODULE: ./src/previews/closing.ts + 1 modules
var closing = __webpack_require__(73149);
// EXTERNAL MODULE: ./src/release/blob-reader.ts + 1 modules
var blob_reader = __webpack_require__(99606);
// EXTERNAL MODULE: ./src/release/history.ts
var release_history = __webpack_require__(55205);
// EXTERNAL MODULE: ./src/base/batches.ts
var batches = __webpack_require__(2877);
;// CONCATENATED MODULE: ./src/release/lineage.ts




/** Other mounts' manifests are read only if there is more than this to upload, and only the latest few. */
const WORTH_SHARING_BYTES = 32 * 1024;
const MAX_LENDERS = 8;
/** Nothing is ever taken from another preview. `full` takes nothing at all, so it mends a damaged store. */
async function loadLineage(reader, root, target, { site, full, ahead }) {
    const loadUnlessDamaged = (ref) => (0,manifest/* loadRelease */.U)(reader, ref).catch(blob_reader/* unlessDamaged */.Ak);
    const own = ((0,mounts/* findMount */.vc)(root, target) ?? (0,mounts/* findMount */.vc)(root, { version: target.version }))
        ?.releases[0];
    if (full) {
        return { live: own && (await loadUnlessDamaged(own)), lenders: [] };
    }
    const live = own && (ahead?.ref === own ? ahead : await (0,manifest/* loadRelease */.U)(reader, own));
    const known = new Set([...(live?.manifest.values() ?? [])].map(({ blob }) => blob.hash));
    const newBytes = (0,batches/* sum */.cz)([...site.files.values()].filter(({ hash }) => !known.has(hash)).map(({ size }) => size));
    const others = (root?.mounts ?? [])
        .filter((mount) => mount.preview === undefined && mount.releases[0] !== own)
        .map(({ releases }) => releases[0])
        .sort((a, b) => b.createdAt - a.createdAt)
        .slice(0, !live || newBytes > WORTH_SHARING_BYTES ? MAX_LENDERS : 0);
    const lenders = [live, ...(await Promise.all(others.map(loadUnlessDamaged)))].filter((release) => release !== undefined);
    return { live, lenders };
}

// EXTERNAL MODULE: ./src/release/pack-writer.ts
var pack_writer = __webpack_require__(33014);
// EXTERNAL MODULE: ./src/release/plan.ts
var release_plan = __webpack_require__(49390);
;// CONCATENATED MODULE: ./src/release/succession.ts
/** Whether this run comes before the one that made the live release, and has only been slower. */
function isSuperseded(run, live, isPreview) {
    if (!live?.commit || !run.commit || live.commit === run.commit) {
        return false;
    }
    const isBefore = (key) => {
        const [ours, theirs] = [run.order[key], live.order?.[key]];
        return ours === undefined || theirs === undefined || ours === theirs
            ? undefined
            : ours < theirs;
    };
    // A pull request's branch is often rewritten, and its events are in order whatever its commits are.
    const byEvent = isPreview ? isBefore("eventAt") : undefined;
    if (byEvent !== undefined) {
        return byEvent;
    }
    // These build a branch's head or a tag as it is now, wherever that has been moved.
    const byRun = ["schedule", "workflow_dispatch"].includes(run.event ?? "")
        ? isBefore("run")
        : undefined;
    if (byRun !== undefined) {
        return byRun;
    }
    // A force push may go back to an older commit on purpose.
    if (run.isForcePush) {
        return isBefore("run") ?? false;
    }
    return run.isAncestorOf(live.commit) ?? isBefore("committedAt") ?? isBefore("run") ?? false;
}

;// CONCATENATED MODULE: ./src/commands/record.ts





// What a deploy records in the root beside its release.
/** A preview that is deployed unchanged is kept for longer only if that gains this much, which saves a write. */
const EXPIRY_STEP = 0.1;
function withSetup(root, setup, { names, options, target }) {
    const current = (0,closing/* withoutExpiredPreviews */.pu)(root ?? (0,format_root/* emptyRoot */.Kx)(names.site), Date.now());
    if (target.preview !== undefined) {
        return { ...current, previewRoute: setup.preview ? setup.preview.route : current.previewRoute };
    }
    return {
        ...current,
        name: options.force ? names.site : current.name,
        address: (setup.isAttached ? setup.address : undefined) ?? current.address,
        bindings: setup.bindings ?? current.bindings,
    };
}
/** A version's labels, or a preview's address and lifetime. A preview changes no label. */
function withDetails(root, setup, { options, target, run }) {
    const mount = (0,mounts/* findMount */.vc)(root, target);
    if (!mount || target.preview === undefined) {
        return target.version === undefined ? root : (0,changes/* withLabels */.IO)(root, target.version, options);
    }
    const wanted = Date.now() + options.previewExpiry;
    const { expiresAt = 0 } = mount;
    return (0,release_history/* withMount */.W3)(root, {
        ...mount,
        origin: setup.preview?.origin ?? mount.origin,
        build: setup.preview?.build ?? mount.build,
        fork: run.pull?.isFork === true ? true : undefined,
        expiresAt: Math.abs(wanted - expiresAt) < options.previewExpiry * EXPIRY_STEP ? expiresAt : wanted,
    });
}
/** Only a deploy to production that names replicas changes which there are. */
function withReplicas(root, replicas, { options, target }) {
    const isNaming = options.replicas !== undefined && target.preview === undefined;
    const all = isNaming ? replicas.recorded : root.replicas;
    const isBehind = ({ bucket }) => replicas.isBehind(bucket, root.replicas?.find((other) => other.bucket === bucket)?.behind === true);
    return {
        ...root,
        replicas: all?.map((replica) => ({ ...replica, behind: isBehind(replica) || undefined })),
    };
}
/** A later commit that builds the same site is a real release to the fast lane: it ends what is provisional, and a rollback's hold. */
function withLaneRenewed(root, { run, target }) {
    const mount = (0,mounts/* findMount */.vc)(root, target);
    if (!mount || mount.releases[0].commit === run.commit || run.event === "schedule") {
        return root;
    }
    const [live, ...earlier] = mount.releases;
    return (0,release_history/* withMount */.W3)(root, {
        ...mount,
        held: undefined,
        liveAt: (0,release_history/* nextLiveAt */.jo)(root, Date.now()),
        releases: [{ ...live, commit: run.commit, order: run.order }, ...earlier],
    });
}
function withDeployCounted(root, { run }) {
    const { count = 0, duration = 0 } = root.deploys ?? {};
    return {
        ...root,
        deploys: {
            count: count + 1,
            duration: duration + Date.now() - run.startedAt,
            lastAt: Date.now(),
        },
    };
}

// EXTERNAL MODULE: ./src/commands/session.ts + 1 modules
var commands_session = __webpack_require__(50300);
;// CONCATENATED MODULE: ./src/commands/publish.ts

















const MAX_PLANS = 20;
const RELEASE_ID_LENGTH = 12;
/** Fewer batches are done before threads could start. */
const MIN_THREADED_BATCHES = 3;
/** What the plan rested on changed before the swap. */
class Outdated extends Error {
}
/** Plans, uploads and swaps; and plans again if another run changed what the plan rested on. */
async function publish(session, known, publication) {
    const { options, target } = session;
    const uploaded = { objects: 0, bytes: 0 };
    let state = known;
    for (let plans = 0; plans < MAX_PLANS; plans++) {
        try {
            return { ...(await attempt(session, state, publication, uploaded)), uploaded };
        }
        catch (error) {
            if (!(error instanceof Outdated || error instanceof blob_reader/* DamagedStore */.LR)) {
                throw error;
            }
            const previous = state;
            state = await (0,root_store.readRoot)(session.host.bucket);
            if (error instanceof blob_reader/* DamagedStore */.LR && state.etag === previous.etag) {
                throw error;
            }
            const [was, now] = [(0,mounts/* findMount */.vc)(known.root, target), (0,mounts/* findMount */.vc)(state.root, target)];
            const isRolledBack = Boolean(now?.held?.length) && !(0,external_node_util_.isDeepStrictEqual)(now?.held, was?.held);
            const isRemoved = was !== undefined && !now && target.preview === undefined;
            if ((isRolledBack || isRemoved) && !options.force) {
                throw new errors/* Failure */.HR(`The site was ${isRemoved ? "removed" : "rolled back"} while this deploy ran, so it published nothing. Run it again if it is still wanted.`);
            }
            session.reporter.info("Another run changed the site meanwhile. Planning again.");
        }
    }
    throw new errors/* Failure */.HR("Other runs keep changing the site, so this one published nothing. Give the workflow a concurrency group.");
}
function reasonToSkip({ options, run, target }, root, digest) {
    const mount = (0,mounts/* findMount */.vc)(root, target);
    if (options.force) {
        return undefined;
    }
    if ((0,closing/* wasClosed */.K5)(root, target.preview, run)) {
        return "closed";
    }
    if (run.event === "schedule" && (0,release_history/* isHeld */.i7)(mount, run.commit, digest)) {
        return "rolled-back";
    }
    return isSuperseded(run, mount?.releases[0], target.preview !== undefined)
        ? "older-commit"
        : undefined;
}
async function attempt(session, state, publication, uploaded) {
    const { site, recipe, replicas, provision } = publication;
    const { options, run, target } = session;
    const live = (0,mounts/* findMount */.vc)(state.root, target)?.releases[0];
    const digest = (0,release_plan/* siteDigest */.ax)(site, recipe);
    const skipped = reasonToSkip(session, state.root, digest);
    if (skipped) {
        return { skipped, root: (0,commands_session.requireRoot)(session, state.root) };
    }
    const commit = async (change) => {
        const { after, bytesWritten } = await swapIn(session, state, publication, change);
        uploaded.objects += Number(bytesWritten > 0);
        uploaded.bytes += bytesWritten;
        return (0,commands_session.requireRoot)(session, after);
    };
    if (live?.digest === digest && !options.full) {
        await provision();
        return {
            root: await commit((root) => (site.fastLane ? withLaneRenewed(root, session) : root)),
        };
    }
    const lineage = await loadLineage(session.reader, state.root, target, {
        site,
        full: options.full,
        ahead: await publication.ahead,
    });
    if (live && !lineage.live) {
        session.warn(`The live release ${live.id} is damaged, so every file counts as added.`);
    }
    const plan = (0,release_plan/* planRelease */.F3)(site, recipe, lineage);
    if (!options.force && target.preview === undefined) {
        refuseMassRemoval(plan);
    }
    await provision();
    // The same site on the same history gets the same id, and no id is ever given to two releases.
    const id = (0,base_digest/* digestOf */.o)([digest, target.preview, state.root?.writes[0]]).slice(0, RELEASE_ID_LENGTH);
    const packs = new pack_writer/* PackWriter */.lp(options.dryRun ? { put: () => Promise.resolve() } : replicas.beside(session.host.bucket), (0,pack_writer/* packSeries */.n$)(state.root?.swept));
    const built = await upload(session, id, plan, { packs, pool: publication.pool });
    uploaded.objects += packs.uploaded.objects;
    uploaded.bytes += packs.uploaded.bytes;
    // Rollbacks order releases by this time, so it must rise even if clocks differ.
    const createdAt = Math.max(Date.now(), ...(0,format_root/* retainedReleases */.XA)(state.root).map((release) => release.createdAt + 1));
    const ref = {
        id,
        blob: built.blob,
        path: recipe.mount,
        digest,
        createdAt,
        commit: run.commit,
        order: run.order,
        scheduled: run.event === "schedule" || undefined,
    };
    const root = await commit((current) => {
        const retained = new Set((0,format_root/* retainedReleases */.XA)(current).map(({ blob }) => blob.hash));
        if (packs.series <= (current.swept ?? "") ||
            !plan.lenders.every((lender) => retained.has(lender.ref.blob.hash))) {
            throw new Outdated();
        }
        return (0,release_history/* withRelease */._h)(withDeployCounted(current, session), target, ref, {
            grace: options.grace,
            keep: target.preview === undefined ? options.keep : 1,
        });
    });
    return { root, made: { plan, built, ref } };
}
/** Applies a change and the deploy's set-up to the root, unless the mount has changed since `state`. */
async function swapIn(session, state, { setup, replicas }, change) {
    const { options, run, target, host } = session;
    const live = (0,mounts/* findMount */.vc)(state.root, target)?.releases[0];
    const apply = (root) => {
        (0,commands_session.refuseOtherSite)(session, root);
        if ((0,mounts/* findMount */.vc)(root, target)?.releases[0].id !== live?.id ||
            (!options.force && (0,closing/* wasClosed */.K5)(root, target.preview, run))) {
            throw new Outdated();
        }
        // The details come first as well as last: they renew a preview that would be dropped as expired.
        const renewed = root && live && target.preview !== undefined ? withDetails(root, setup, session) : root;
        const changed = change(withReplicas(withSetup(renewed, setup, session), replicas, session));
        return (0,root_store.unlessSame)(root, withDetails(changed, setup, session));
    };
    return options.dryRun ? (0,root_store.plannedSwap)(state, apply) : (0,root_store.swapRoot)(host.bucket, state, apply);
}
async function upload({ reader, reporter, options }, id, plan, { packs, pool }) {
    // With the stemmers, it is slow to load, and a deploy that changes nothing has no use for it.
    const { buildRelease } = await Promise.all(/* import() */[__webpack_require__.e(5508), __webpack_require__.e(4446), __webpack_require__.e(8759)]).then(__webpack_require__.bind(__webpack_require__, 83157));
    const built = await buildRelease(id, plan, {
        reader,
        packs,
        preparer: {
            concurrency: pool.size + 1,
            finish: () => pool.close(),
            prepare: (batch, count) => pool.run("prepare", batch, count >= MIN_THREADED_BATCHES),
            progress: (done, total) => {
                reporter.progress(done, total);
            },
        },
    });
    const { objects, bytes } = packs.uploaded;
    reporter.info(`${options.dryRun ? "Would upload" : "Uploaded"} ${(0,wording/* counted */.hS)(objects, "pack")}, ${(0,wording/* byteSize */.mz)(bytes)}.`);
    return built;
}

// EXTERNAL MODULE: ./src/commands/replicas.ts
var commands_replicas = __webpack_require__(63109);
;// CONCATENATED MODULE: ./src/commands/go-live.ts









async function findLive({ host, reader, target }, { isLarge }) {
    const found = await (0,root_store.findRoot)(host.bucket);
    const live = isLarge ? (0,mounts/* findMount */.vc)(found.root, target)?.releases[0] : undefined;
    return { ...found, ahead: live && (0,manifest/* loadRelease */.U)(reader, live).catch(() => undefined) };
}
/** Checks that the site may go where it is sent, sets up what serves it, and publishes it. */
async function goLive(session, prepared, { hasBucket, ahead, ...known }) {
    const { options, reporter, host, target } = session;
    (0,commands_session.refuseOtherSite)(session, known.root);
    checkVersion(session, prepared.site, known.root);
    (0,front_cache/* requireFrontPurge */.C)(session, known.root);
    const wanted = target.preview === undefined ? options.replicas : undefined;
    const replicas = (0,commands_replicas/* replicasOf */.N)(session, known.root, wanted);
    const setup = await host.planSetup(known.root, replicas.recorded ?? []);
    (0,names/* refuseUncovered */.us)(prepared.recipe.mount, (setup.address ?? known.root?.address)?.route);
    let provisioned = options.dryRun ? Promise.resolve() : undefined;
    const provision = async () => {
        if (!hasBucket) {
            await host.createBucket();
            reporter.info(`Created bucket "${host.bucket.name}".`);
        }
        await (0,commands_replicas/* createReplicas */.G)(session, replicas, known.root);
        await setup.beforeSwap((message) => {
            session.warn(message);
        });
        await replicas.catchUp(host.bucket, known.root, session.reader);
    };
    const published = await publish(session, known, {
        ...prepared,
        setup,
        replicas,
        ahead,
        provision: () => (provisioned ??= provision()),
    });
    if (options.dryRun) {
        const { root } = published;
        return { ...published, root: { ...root, address: setup.address ?? root.address } };
    }
    return published.skipped ? published : attach(session, setup, published);
}
/** Finishes the set-up, and records an address that has only now been attached. */
async function attach(session, setup, published) {
    const { host } = session;
    await setup.afterSwap((message) => {
        session.warn(message);
    });
    if (setup.isAttached) {
        return published;
    }
    const record = (root) => root && (0,root_store.unlessSame)(root, { ...root, address: setup.address });
    const { after = published.root, bytesWritten } = await (0,root_store.swapRoot)(host.bucket, await (0,root_store.readRoot)(host.bucket), record);
    const { objects, bytes } = published.uploaded;
    return {
        ...published,
        root: after,
        uploaded: { objects: objects + Number(bytesWritten > 0), bytes: bytes + bytesWritten },
    };
}

// EXTERNAL MODULE: ./src/commands/intent.ts + 1 modules
var commands_intent = __webpack_require__(72470);
// EXTERNAL MODULE: ./src/site/listing.ts
var listing = __webpack_require__(32067);
// EXTERNAL MODULE: ./src/site/site.ts + 6 modules
var site_site = __webpack_require__(28922);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:worker_threads"
var external_node_worker_threads_ = __webpack_require__(75919);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/threads/tasks.ts
var tasks = __webpack_require__(78219);
;// CONCATENATED MODULE: ./src/threads/pool.ts






/** Past this, the main thread cannot pack and upload as fast as the others produce. */
const MAX_THREADS = 8;
/** V8 sizes a heap by the machine's memory, and collects the later the more there is. */
const HEAP = { maxYoungGenerationSizeMb: 48, maxOldGenerationSizeMb: 1024 };
/** Threads that start when first needed. */
class Pool {
    size = Math.min((0,external_node_os_.availableParallelism)(), MAX_THREADS);
    entry;
    limit = (0,p_limit/* default */.A)(this.size);
    all = [];
    idle = [];
    /** A thread must start from the program's entry file, since the bundle has no other. */
    constructor(entry) {
        this.entry = entry;
    }
    /** Small work is done on this thread: starting another would take longer. */
    async run(task, input, isLarge) {
        if (!isLarge || this.size === 1) {
            return (await (0,tasks/* perform */.y)({ task, input }));
        }
        return this.limit(async () => {
            const thread = this.idle.pop() ?? this.start();
            thread.postMessage({ task, input });
            const [reply] = (await (0,external_node_events_.once)(thread, "message"));
            this.idle.push(thread);
            if ("output" in reply) {
                return reply.output;
            }
            throw reply.isFailure
                ? new errors/* Failure */.HR(reply.message)
                : Object.assign(new Error(reply.message), { stack: reply.stack });
        });
    }
    /** Ends the threads, and so frees their memory. Later work starts new ones. */
    async close() {
        this.limit.clearQueue();
        this.idle.length = 0;
        await Promise.all(this.all.splice(0).map((thread) => thread.terminate()));
    }
    start() {
        const thread = new external_node_worker_threads_.Worker(this.entry, { resourceLimits: HEAP });
        this.all.push(thread);
        return thread;
    }
}

;// CONCATENATED MODULE: ./src/commands/recipe.ts




/** What the options ask of a release. */
async function recipeFor({ options, target, devOrigin }) {
    const { search, ui, synonyms, searchInclude, searchExclude } = options;
    if (ui && !search) {
        throw new errors/* UsageError */.eb("ui adds a search dialog, but search is off. Turn search on, or ui off.");
    }
    const label = ["aliases", "default", "title", "hidden", "deprecated"].find((name) => options[name]);
    if (label && options.version === undefined) {
        throw new errors/* UsageError */.eb(`${label} is for a version. Set version too, or leave ${label} unset.`);
    }
    const selectors = {
        include: await checkedSelector("search-include", searchInclude),
        exclude: await checkedSelector("search-exclude", searchExclude),
    };
    // The previews' Worker has no hub.
    const live = options.live === true && target.preview === undefined;
    return {
        mount: (0,names/* mountFor */.tC)(options),
        scripts: [
            ...(ui ? [routes/* CLIENT_ROUTE */.im] : []),
            ...(live ? [routes/* LIVE_SCRIPT_ROUTE */.hE] : []),
            ...(devOrigin ? [routes/* RELOAD_ROUTE */.ge] : []),
        ],
        search,
        selectors,
        settings: {
            ui: ui || undefined,
            live: live || undefined,
            synonyms,
            fallback: options.fallback && undefined,
            exclude: options.exclude,
            selectors: (searchInclude ?? searchExclude) ? selectors : undefined,
        },
    };
}
async function checkedSelector(name, selector) {
    const problem = selector && (await Promise.all(/* import() */[__webpack_require__.e(9617), __webpack_require__.e(7829)]).then(__webpack_require__.bind(__webpack_require__, 97829))).selectorProblem(selector);
    if (problem) {
        throw new errors/* UsageError */.eb(`${name} is ${(0,wording/* quoted */.TL)(selector)} (${problem}). Expected CSS selectors such as "main, .content".`);
    }
    return selector;
}

;// CONCATENATED MODULE: ./src/commands/read-site.ts






const DEFAULT_SITE = "_site";
/** Fewer files are hashed before threads could start. */
const MIN_THREADED_FILES = 3000;
/** If both fail, the site's error is the one that is given. */
async function withSite(context, work) {
    const { options, reporter, program } = context;
    const recipe = await recipeFor(context);
    const listed = (0,listing/* listSite */.k)(options.site ?? DEFAULT_SITE, options.exclude ?? []);
    const pool = new Pool(program.entry);
    const prepared = reporter
        .group("Read the site", () => read(context, listed, recipe, pool))
        .then((site) => ({ site, recipe, pool }));
    try {
        const [, worked] = await Promise.allSettled([
            prepared,
            work({ prepared, isLarge: listed.length >= MIN_THREADED_FILES }),
        ]);
        await prepared;
        if (worked.status === "rejected") {
            throw worked.reason;
        }
        return worked.value;
    }
    finally {
        await pool.close();
    }
}
async function read({ options, reporter, target, env }, listed, { mount, scripts }, pool) {
    const { site: folder = DEFAULT_SITE, source, fragments, version } = options;
    let done = 0;
    const site = await (0,site_site/* readSite */.Us)(listed, {
        ...{ mount, source, site: folder, fragments, version },
        scan: async (files) => {
            const scanned = await pool.run("scan", { files, scripts }, listed.length >= MIN_THREADED_FILES);
            reporter.progress((done += files.length), listed.length);
            return scanned;
        },
    });
    const bytes = (0,batches/* sum */.cz)([...site.files.values()].map((file) => file.size));
    reporter.info(`${(0,wording/* counted */.hS)(site.files.size, "file")}, ${(0,wording/* byteSize */.mz)(bytes)}.`);
    if (!options.fastLane || target.preview !== undefined) {
        return site;
    }
    const fastLane = (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(6788), __webpack_require__.e(7516)]).then(__webpack_require__.bind(__webpack_require__, 7516))).planFastLane({ ...options, env }, site);
    if (!fastLane) {
        return {
            ...site,
            warnings: [
                ...site.warnings,
                "No branch is checked out, so this release has no fast lane. To follow one, set branch.",
            ],
        };
    }
    const { pages } = fastLane.sources;
    reporter.info(`The fast lane can take edits to ${pages.filter(([, { content }]) => content).length} of ${(0,wording/* counted */.hS)(pages.length, "Markdown page")}.`);
    return { ...site, fastLane };
}

// EXTERNAL MODULE: ./src/commands/refresh.ts
var refresh = __webpack_require__(31821);
// EXTERNAL MODULE: ./src/commands/remove.ts
var remove = __webpack_require__(47452);
;// CONCATENATED MODULE: ./src/commands/deploy.ts




















async function deploy(given) {
    const intent = await (0,commands_intent/* intentOf */.oQ)(given);
    if (intent.kind === "skip") {
        // The run that lacks a token is the one that a contributor sees.
        if (intent.lacksSecrets && given.options.brokenLinks === "fail") {
            await withSite(given, async ({ prepared }) => {
                const { site, recipe, pool } = await prepared;
                await (0,check_links/* checkLinks */.mY)(given, site, { mount: recipe.mount, pool });
            });
        }
        return (0,deploy_report/* skipped */.hT)(given, intent);
    }
    const context = { ...given, run: intent.run, target: intent.target };
    if (intent.kind === "close") {
        return (0,remove.closePreview)(context);
    }
    return withSite(context, async (reading) => {
        // Only a large site takes long enough to read that connecting meanwhile saves time.
        await (reading.isLarge ? undefined : reading.prepared);
        return (0,commands_session.withSession)(context, { setsUpWorker: context.options.worker }, (session) => deploySite(session, reading).catch((error) => countFailure(session, error))).catch((error) => {
            throw withDoctorAdvice(error, context.options);
        });
    });
}
function withDoctorAdvice(error, { local }) {
    if (error instanceof errors/* Failure */.HR && !(error instanceof errors/* UsageError */.eb) && !local) {
        error.message += `\n${failure/* DOCTOR_ADVICE */.Zb}`;
    }
    return error;
}
/** For a repair, which is connected already, and must not make a working site worse. */
function deployIn(session) {
    return withSite(session, async (reading) => {
        const { site, recipe } = await reading.prepared;
        const misfit = (0,base_url/* baseUrlWarning */.z)(site.builtFor, recipe.mount);
        if (misfit && !session.options.force) {
            throw new errors/* Failure */.HR(`${misfit}\nNothing was published. To publish it all the same, use the force option.`);
        }
        return deploySite(session, reading);
    });
}
async function deploySite(session, reading) {
    const { options, reporter, target } = session;
    const [prepared, found] = await Promise.all([reading.prepared, findLive(session, reading)]);
    const { site, recipe, pool } = prepared;
    [...site.warnings, ...unusedInputs(session, site)].forEach((warning) => {
        session.warn(warning);
    });
    const check = () => (0,check_links/* checkLinks */.mY)(session, site, { mount: recipe.mount, pool });
    const checked = options.brokenLinks === "fail" ? await check() : undefined;
    const published = await reporter.group("Publish", () => goLive(session, prepared, found));
    const { made, root } = published;
    const affected = made && (0,release_affected/* affectedBy */.M)(root.name, made.plan.live, { ...made.built, ref: made.ref }, made.plan.diff);
    const refreshed = await refreshAfter(session, found.root, published, affected);
    checkAddress(session, site, root);
    const vanished = made ? await review(session, made) : [];
    // A pull request hears of the links that it breaks, and of no others.
    const isWanted = options.brokenLinks !== undefined || (made && !session.run.pull);
    const brokenLinks = checked ?? (isWanted ? await check().catch(() => undefined) : undefined);
    if (brokenLinks?.length) {
        session.warn((0,check_links/* linksWarning */.kI)(brokenLinks));
    }
    const gc = made && options.full && !options.dryRun ? await tidy(session) : undefined;
    if (target.preview !== undefined && !published.skipped && !options.dryRun) {
        await (0,announce/* announcePreview */.u)(session, root, site, pool);
    }
    return (0,deploy_report/* deployOutcome */.Ct)(session, {
        ...published,
        ...refreshed,
        files: site.files.size,
        previous: (0,mounts/* findMount */.vc)(found.root, target)?.releases[0].id,
        fragments: affected?.fragments.length ?? 0,
        vanished,
        brokenLinks,
        gc,
    });
}
async function refreshAfter(session, before, { made, root, uploaded }, affected) {
    if (session.options.dryRun) {
        return refresh/* NOT_REFRESHED */.tr;
    }
    if (made && affected) {
        return (0,refresh/* refreshEdge */.T9)(session, root, made.ref, { ...affected, before });
    }
    // The root alone changes when an alias moves, say.
    const isAmended = uploaded.objects > 0 && session.target.preview === undefined;
    const items = { paths: [], tags: [(0,tags/* rootTag */.HK)(root.name)] };
    return isAmended
        ? { purged: await (0,refresh/* purgeCaches */.zc)(session, root, items, { before }), warmed: 0 }
        : refresh/* NOT_REFRESHED */.tr;
}
function tidy(session) {
    return session.reporter.group("Collect garbage", () => (0,gc.collectGarbage)(session).catch((error) => {
        session.warn(`The site is deployed, but gc failed: ${(0,errors/* messageOf */.bD)(error)}`);
        return undefined;
    }));
}
/** A failed deploy leaves the bucket alone, so it tells the Worker, for `_edge/metrics`, if it can. */
async function countFailure(session, error) {
    const { adminToken: token, dryRun } = session.options;
    const tell = async () => {
        const { root } = token === undefined || dryRun || !session.host.isServing
            ? {}
            : await (0,root_store.findRoot)(session.host.bucket);
        const site = root && (0,commands_session.edgeUrlOf)(session, root);
        await (site && token
            ? (0,site_request/* callWorker */.h7)(site + routes/* FAILED_DEPLOY_ROUTE */.a6, { token, attempts: 1 }, {})
            : undefined);
    };
    await tell().catch(() => undefined);
    throw error;
}


/***/ }),

/***/ 67059:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  collectGarbage: () => (/* binding */ collectGarbage),
  gc: () => (/* binding */ gc)
});

// EXTERNAL MODULE: ./src/base/batches.ts
var batches = __webpack_require__(2877);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/format/blob.ts
var blob = __webpack_require__(53400);
// EXTERNAL MODULE: ./src/previews/closing.ts + 1 modules
var closing = __webpack_require__(73149);
// EXTERNAL MODULE: ./src/release/blob-reader.ts + 1 modules
var blob_reader = __webpack_require__(99606);
// EXTERNAL MODULE: ./src/release/root-store.ts
var root_store = __webpack_require__(73493);
// EXTERNAL MODULE: ./src/format/root.ts
var format_root = __webpack_require__(40775);
// EXTERNAL MODULE: ./src/release/history.ts
var release_history = __webpack_require__(55205);
// EXTERNAL MODULE: ./src/release/pack-writer.ts
var pack_writer = __webpack_require__(33014);
;// CONCATENATED MODULE: ./src/release/sweep.ts





/** Decides which of the listed packs can go. `cutoff` is the start of the grace period. */
async function planSweep(root, listed, cutoff, reader) {
    const packsOf = async ({ blob, }) => [
        blob.pack,
        ...(await reader.release(blob)).packs,
    ];
    const recent = root.dropped.filter(({ retiredAt }) => retiredAt > cutoff);
    const needed = new Set((await Promise.all((0,format_root/* retainedReleases */.XA)(root).map(packsOf))).flat());
    // An earlier run with a shorter grace may have deleted a dropped release already.
    const spared = new Set((await Promise.all(recent.map((release) => packsOf(release).catch(blob_reader/* unlessDamaged */.Ak)))).flat());
    // Which packs a forgotten release used is unknown, so all wait until its grace has passed too.
    const isTooSoon = (root.forgottenAt ?? 0) > cutoff;
    const nameOf = (object) => object.key.slice(blob/* PACKS_PREFIX */.W7.length);
    const unneeded = listed.filter((object) => (0,pack_writer/* isPackName */.TI)(nameOf(object)) && !needed.has(nameOf(object)));
    const canGo = (object) => !isTooSoon && object.uploadedAt <= cutoff && !spared.has(nameOf(object));
    const doomed = unneeded.filter(canGo);
    const swept = [root.swept ?? "", ...doomed.map(nameOf)].sort().at(-1);
    return {
        doomed,
        waiting: unneeded.filter((object) => !canGo(object)),
        root: { ...(0,release_history/* forgetDropped */.oO)(root, cutoff), swept },
    };
}

// EXTERNAL MODULE: ./src/commands/replicas.ts
var commands_replicas = __webpack_require__(63109);
// EXTERNAL MODULE: ./src/commands/session.ts + 1 modules
var session = __webpack_require__(50300);
;// CONCATENATED MODULE: ./src/commands/gc.ts










function gc(context) {
    return (0,session.withSession)(context, { setsUpWorker: false }, async (session) => {
        const { dryRun } = session.options;
        const collected = await collectGarbage(session);
        const { deleted, waiting, kept } = collected;
        return {
            report: { ...collected, changed: false, ...(dryRun && { dryRun }) },
            headline: `${dryRun ? "Would delete" : "Deleted"} ${describe(deleted)}. In use: ${describe(kept)}. Within grace: ${describe(waiting)}.`,
        };
    });
}
async function collectGarbage(session) {
    const { host, options, reader, reporter } = session;
    const { bucket } = host;
    // With no grace, no clock has a say.
    const cutoff = options.grace === 0 ? Infinity : Date.now() - options.grace;
    const state = await (0,root_store.readRoot)(bucket);
    const replicas = (0,commands_replicas/* replicasOf */.N)(session, state.root);
    // The primary's root decides for them all, also of what only a replica still has.
    const everywhere = await bucket.list(blob/* PACKS_PREFIX */.W7);
    await replicas.each(async ({ store }) => {
        if (await store.get(blob/* ROOT_KEY */.ts)) {
            throw new errors/* Failure */.HR(`Bucket "${store.name}" now holds a site of its own. Take it out of replicas.`);
        }
        everywhere.unshift(...(await store.list(blob/* PACKS_PREFIX */.W7)));
    });
    const listed = [...new Map(everywhere.map((object) => [object.key, object])).values()];
    let sweep = { doomed: [], waiting: [] };
    await (0,root_store.swapRoot)(bucket, await (0,root_store.readRoot)(bucket), async (root) => {
        if (!root) {
            throw new errors/* Failure */.HR(`Bucket "${bucket.name}" has no ${blob/* ROOT_KEY */.ts}, so nothing was deleted. Check name and bucket, or deploy first.`);
        }
        const planned = await planSweep((0,closing/* withoutExpiredPreviews */.pu)(root, Date.now()), listed, cutoff, reader).catch((error) => {
            throw error instanceof blob_reader/* DamagedStore */.LR
                ? new errors/* Failure */.HR(`A retained release cannot be read, so nothing was deleted. ${error.message} Set keep to 1 to drop the damaged release.`)
                : error;
        });
        sweep = planned;
        return planned.doomed.length > 0 && !options.dryRun ? planned.root : undefined;
    });
    if (!options.dryRun) {
        const keys = sweep.doomed.map(({ key }) => key);
        await Promise.all([bucket.delete(keys), replicas.each(({ store }) => store.delete(keys))]);
    }
    const unneeded = new Set([...sweep.doomed, ...sweep.waiting]);
    const deleted = amountOf(sweep.doomed);
    reporter.info(`${(0,wording/* counted */.hS)(listed.length, "pack")} stored: ${deleted.objects} can go, and ${sweep.waiting.length} must wait for grace to pass.`);
    return {
        deleted,
        waiting: amountOf(sweep.waiting),
        kept: amountOf(listed.filter((object) => !unneeded.has(object))),
    };
}
function amountOf(objects) {
    return { objects: objects.length, bytes: (0,batches/* sum */.cz)(objects.map(({ size }) => size)) };
}
function describe({ objects, bytes }) {
    return `${(0,wording/* counted */.hS)(objects, "pack")} (${(0,wording/* byteSize */.mz)(bytes)})`;
}


/***/ }),

/***/ 12992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NU: () => (/* binding */ lengthOfNumber),
/* harmony export */   U7: () => (/* binding */ ByteWriter),
/* harmony export */   kP: () => (/* binding */ ByteReader),
/* harmony export */   zv: () => (/* binding */ writeNumber)
/* harmony export */ });
/* unused harmony export concatBytes */
/* harmony import */ var _stored_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65444);

const MORE = 0x80;
const PAYLOAD = 0x7f;
const MAX_SHIFT = 28;
/** Numbers are unsigned 32-bit LEB128 varints. Gives where this one ends. */
function writeNumber(into, start, value) {
    let at = start;
    let rest = value;
    while (rest > PAYLOAD) {
        into[at++] = (rest & PAYLOAD) | MORE;
        rest >>>= 7;
    }
    into[at] = rest;
    return at + 1;
}
function lengthOfNumber(value) {
    return Math.ceil((32 - Math.clz32(value | 1)) / 7);
}
/** A growing buffer. */
class ByteWriter {
    buffer;
    length = 0;
    constructor(capacity = 1024) {
        this.buffer = new Uint8Array(capacity);
    }
    reserve(bytes) {
        if (this.length + bytes > this.buffer.length) {
            const grown = new Uint8Array(Math.max(this.buffer.length * 2, this.length + bytes));
            grown.set(this.buffer);
            this.buffer = grown;
        }
    }
    number(value) {
        this.reserve(5);
        this.length = writeNumber(this.buffer, this.length, value);
    }
    bytes(bytes) {
        this.reserve(bytes.length);
        this.buffer.set(bytes, this.length);
        this.length += bytes.length;
    }
    /** Its length in bytes, then UTF-8. */
    text(text) {
        const bytes = new TextEncoder().encode(text);
        this.number(bytes.length);
        this.bytes(bytes);
    }
    /** A view of what was written, not a copy. */
    finish() {
        return this.buffer.subarray(0, this.length);
    }
}
/** Reads what `ByteWriter` wrote. */
class ByteReader {
    buffer;
    position;
    constructor(buffer, position = 0) {
        this.buffer = buffer;
        this.position = position;
    }
    get done() {
        return this.position >= this.buffer.length;
    }
    number() {
        // Nearly all take one byte, and this much is small enough to be inlined.
        const first = this.buffer[this.position] ?? MORE;
        if (first < MORE) {
            this.position++;
            return first;
        }
        return this.longNumber();
    }
    longNumber() {
        let value = 0;
        for (let shift = 0; shift <= MAX_SHIFT; shift += 7) {
            const byte = this.buffer[this.position++];
            if (byte === undefined) {
                break;
            }
            value |= (byte & PAYLOAD) << shift;
            if (byte < MORE) {
                return value >>> 0;
            }
        }
        throw new _stored_js__WEBPACK_IMPORTED_MODULE_0__/* .FormatError */ .IF("A shard is damaged: a number does not end.");
    }
    /** A count of things that each take a byte or more, so that a damaged one allocates nothing. */
    count() {
        const count = this.number();
        if (count > this.buffer.length - this.position) {
            throw new _stored_js__WEBPACK_IMPORTED_MODULE_0__/* .FormatError */ .IF("A shard is damaged: it ends early.");
        }
        return count;
    }
    text() {
        const length = this.count();
        this.position += length;
        return new TextDecoder().decode(this.buffer.subarray(this.position - length, this.position));
    }
}
function concatBytes(pieces) {
    const writer = new ByteWriter(pieces.reduce((sum, piece) => sum + piece.length, 0));
    for (const piece of pieces) {
        writer.bytes(piece);
    }
    return writer.finish();
}


/***/ }),

/***/ 5364:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ own),
/* harmony export */   p: () => (/* binding */ isMapping)
/* harmony export */ });
function isMapping(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value);
}
/** Names come from users and readers, and may be `constructor`. */
function own(record, name) {
    return Object.hasOwn(record, name) ? record[name] : undefined;
}


/***/ }),

/***/ 65642:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ includersOf)
/* harmony export */ });
/* harmony import */ var _format_esi_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8624);

/** For each included file and each named fragment, the files that carry its cache tag: those that include it at any depth. */
function includersOf(files) {
    const includers = {
        files: new Map(),
        fragments: new Map(),
    };
    const note = (map, name, page) => {
        map.set(name, (map.get(name) ?? new Set()).add(page));
    };
    for (const [page] of [...files].filter(([, { parts }]) => parts)) {
        const reached = new Set([page]);
        // A set's iterator also visits what is added on the way.
        for (const file of reached) {
            for (const { path, fragment } of (0,_format_esi_js__WEBPACK_IMPORTED_MODULE_0__/* .includedTargets */ .Z_)(files.get(file)?.parts)) {
                if (path !== undefined) {
                    note(includers.files, path, page);
                    reached.add(path);
                }
                else if (fragment !== undefined) {
                    note(includers.fragments, fragment, page);
                }
            }
        }
    }
    return includers;
}


/***/ }),

/***/ 87481:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ affectedBy)
/* harmony export */ });
/* harmony import */ var _format_mappings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5364);
/* harmony import */ var _fragments_tag_map_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65642);
/* harmony import */ var _format_fragments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90514);
/* harmony import */ var _format_tags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90042);
/* harmony import */ var _format_urls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25953);
/* harmony import */ var _diff_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26858);






/** Five calls' worth. A longer list is purged by tag, which the free plan allows five times a minute. */
const MAX_PURGED_URLS = 500;
/** One call's worth, less the root's tag. */
const MAX_FRAGMENT_TAGS = 99;
function affectedBy(site, before, after, diff = (0,_diff_js__WEBPACK_IMPORTED_MODULE_1__/* .diffFiles */ .p)((0,_diff_js__WEBPACK_IMPORTED_MODULE_1__/* .contentsOf */ .K)(before?.manifest), (0,_diff_js__WEBPACK_IMPORTED_MODULE_1__/* .contentsOf */ .K)(after.manifest))) {
    const includers = (0,_fragments_tag_map_js__WEBPACK_IMPORTED_MODULE_2__/* .includersOf */ .H)(after.manifest);
    const edited = [...diff.added, ...diff.changed];
    const files = edited.filter((path) => includers.files.has(path));
    const named = changedFragments(before, after, includers.fragments);
    const composed = new Set([
        ...files.flatMap((path) => [...(includers.files.get(path) ?? [])]),
        ...named.flatMap((name) => [...(includers.fragments.get(name) ?? [])]),
    ]);
    const fragments = [...files, ...named];
    const pages = [...new Set([...edited, ...composed])].filter((path) => !includers.files.has(path) && after.manifest.get(path)?.page);
    const importance = (path) => {
        const page = after.manifest.get(path)?.page;
        const isNews = composed.has(path) || page?.text !== before?.manifest.get(path)?.page?.text;
        return rank((0,_format_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .canonicalPath */ .Op)(path), isNews && page?.listed === true);
    };
    const warm = pages
        .map((path) => ({ path, order: importance(path) }))
        .sort((a, b) => a.order - b.order)
        .map(({ path }) => (0,_format_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .pageUrl */ .fi)(after.ref.path, path));
    const purge = before
        ? purgeFor(site, before, after, { diff, fragments, composed })
        : { paths: [], tags: [] };
    return { diff, fragments, purge: { ...purge, tags: [(0,_format_tags_js__WEBPACK_IMPORTED_MODULE_4__/* .rootTag */ .HK)(site), ...purge.tags] }, warm };
}
/** One that is built in counts only where a page includes it. */
function changedFragments(before, after, included) {
    const [was = _format_fragments_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY_CATALOG */ .CD, now = _format_fragments_js__WEBPACK_IMPORTED_MODULE_0__/* .EMPTY_CATALOG */ .CD] = [before, after].map((side) => side?.release.catalog);
    return Object.entries(now.definitions)
        .filter(([name, { template, source }]) => (template ?? source) !== undefined || included.has(name))
        .filter(([name, definition]) => {
        const old = (0,_format_mappings_js__WEBPACK_IMPORTED_MODULE_5__/* .own */ .Z)(was.definitions, name);
        return !old || (0,_format_fragments_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprintOf */ .ax)(was, old) !== (0,_format_fragments_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprintOf */ .ax)(now, definition);
    })
        .map(([name]) => name);
}
/** The home page; then pages with new text, the shallowest first; then those that only churned. */
function rank(path, hasNewText) {
    const churnPenalty = 1000;
    return path === "" ? 0 : path.split("/").filter(Boolean).length + (hasNewText ? 0 : churnPenalty);
}
function purgeFor(site, before, after, { diff, fragments, composed }) {
    const mount = before.ref.path;
    const pathsOf = (files) => [...new Set(files.flatMap(_format_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .spellings */ .cl))].map((path) => (0,_format_urls_js__WEBPACK_IMPORTED_MODULE_3__/* .encodePath */ .O0)(mount + path));
    const direct = [...diff.changed, ...diff.removed];
    const touchesAll = mount !== after.ref.path || before.release.rules?.hash !== after.release.rules?.hash;
    if (touchesAll ||
        pathsOf(direct).length > MAX_PURGED_URLS ||
        fragments.length > MAX_FRAGMENT_TAGS) {
        return { paths: [], tags: [(0,_format_tags_js__WEBPACK_IMPORTED_MODULE_4__/* .mountTag */ .AQ)(site, mount)] };
    }
    const all = pathsOf([...direct, ...[...composed].filter((path) => before.manifest.has(path))]);
    if (all.length <= MAX_PURGED_URLS) {
        return { paths: all, tags: [] };
    }
    return {
        paths: pathsOf(direct),
        tags: fragments.map((name) => (0,_format_tags_js__WEBPACK_IMPORTED_MODULE_4__/* .fragmentTag */ .ze)(site, name)),
    };
}


/***/ }),

/***/ 33014:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TI: () => (/* binding */ isPackName),
/* harmony export */   lp: () => (/* binding */ PackWriter),
/* harmony export */   n$: () => (/* binding */ packSeries)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70370);
/* harmony import */ var _base_batches_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2877);
/* harmony import */ var _format_blob_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53400);
/* harmony import */ var _format_bytes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12992);
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4536);







const PACK_BYTES = 16 * 1024 * 1024;
const PARALLEL_UPLOADS = 4;
const TIME_DIGITS = 9;
const TIME_RADIX = 36;
/**
 * `TIME-RANDOM`, which starts the name of each of a deploy's packs. It sorts after all that `gc`
 * has swept, even if this machine's clock is behind.
 */
function packSeries(swept) {
    const sweptTime = Number.parseInt(swept?.slice(0, TIME_DIGITS) ?? "0", TIME_RADIX);
    const time = Math.max(Date.now(), sweptTime + 1)
        .toString(TIME_RADIX)
        .padStart(TIME_DIGITS, "0");
    return `${time}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString("hex")}`;
}
function isPackName(name) {
    return /^[0-9a-z]{9}-[0-9a-f]{12}-\d+$/.test(name);
}
/** Gathers blobs into packs, and uploads each full pack while the next one fills. */
class PackWriter {
    series;
    uploaded = { objects: 0, bytes: 0 };
    bucket;
    known = new Map();
    limit = (0,p_limit__WEBPACK_IMPORTED_MODULE_4__/* ["default"] */ .A)(PARALLEL_UPLOADS);
    uploads = new Set();
    failure;
    packs = 0;
    open;
    constructor(bucket, series) {
        this.bucket = bucket;
        this.series = series;
    }
    /** Offers a stored blob, so that the same content is not stored again. */
    reuse(blob) {
        if (!this.known.has(blob.hash)) {
            this.known.set(blob.hash, blob);
        }
    }
    find(hash) {
        return this.known.get(hash);
    }
    /** Waits while uploads are behind, which bounds the memory held. */
    async add({ bytes, ...content }) {
        const known = this.known.get(content.hash);
        if (known) {
            return known;
        }
        if (this.open && this.open.writer.length + bytes.length > PACK_BYTES) {
            this.flush();
        }
        this.open ??= { name: this.nextName(), writer: new _format_bytes_js__WEBPACK_IMPORTED_MODULE_5__/* .ByteWriter */ .U7(PACK_BYTES) };
        const { name, writer } = this.open;
        const blob = { ...content, pack: name, offset: writer.length, length: bytes.length };
        this.known.set(blob.hash, blob);
        writer.bytes(bytes);
        await this.drainTo(PARALLEL_UPLOADS - 1);
        return blob;
    }
    /** Stores them end to end, as they are. What fills a pack gets its own, and is never copied. */
    async addPieces(pieces) {
        const length = (0,_base_batches_js__WEBPACK_IMPORTED_MODULE_6__/* .sum */ .cz)(pieces.map((piece) => piece.length));
        if (length < PACK_BYTES) {
            return this.add((0,_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeBlob */ .IT)(Buffer.concat(pieces), false));
        }
        const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256");
        pieces.forEach((piece) => hash.update(piece));
        await this.drainTo(1);
        return this.addStream(hash.digest("hex"), {
            length,
            open: () => node_stream__WEBPACK_IMPORTED_MODULE_1__.Readable.from(pieces, { objectMode: false }),
        });
    }
    addStream(hash, body) {
        const { length } = body;
        const pack = this.nextName();
        const blob = { hash, pack, offset: 0, length, size: length, encoding: "identity" };
        this.known.set(hash, blob);
        this.upload(pack, body);
        return blob;
    }
    /** Resolves once every blob is stored. */
    async finish() {
        this.flush();
        await this.drainTo(0);
    }
    nextName() {
        return `${this.series}-${this.packs++}`;
    }
    flush() {
        if (this.open) {
            this.upload(this.open.name, this.open.writer.finish());
            this.open = undefined;
        }
    }
    upload(pack, body) {
        this.uploaded.objects++;
        this.uploaded.bytes += body.length;
        const upload = this.limit(() => this.failure ? undefined : this.bucket.put((0,_format_blob_js__WEBPACK_IMPORTED_MODULE_2__/* .packKey */ .l7)(pack), body))
            .catch((error) => {
            this.failure ??= { error };
        })
            .finally(() => this.uploads.delete(upload));
        this.uploads.add(upload);
    }
    async drainTo(uploads) {
        while (this.uploads.size > uploads && !this.failure) {
            await Promise.race(this.uploads);
        }
        if (this.failure) {
            throw this.failure.error;
        }
    }
}


/***/ }),

/***/ 49390:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F3: () => (/* binding */ planRelease),
/* harmony export */   NE: () => (/* binding */ trustedManifest),
/* harmony export */   TC: () => (/* binding */ readerOf),
/* harmony export */   ax: () => (/* binding */ siteDigest)
/* harmony export */ });
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42857);
/* harmony import */ var _diff_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26858);


/** Raise this when extraction, tokenising or the page tree changes: the next deploy then reads every page again. */
const READER_REVISION = 2;
/** All that decides a page's facts, apart from its bytes. */
function readerOf({ included }, { search, selectors, mount }) {
    return { search, selectors, relating: included.has("related") ? mount : undefined };
}
function readingOf(site, recipe) {
    return (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .o)([READER_REVISION, readerOf(site, recipe)]);
}
function siteDigest(site, recipe) {
    const files = [...site.files.values()].map(({ path, hash, type }) => [path, hash, type]);
    return (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .o)([
        files,
        site.rules,
        site.edge,
        site.fastLane,
        recipe.mount,
        recipe.scripts,
        recipe.settings,
        readingOf(site, recipe),
    ]);
}
/** The base's manifest, if its pages were read as this deploy would read them. */
function trustedManifest({ base, reading }) {
    return base?.release.reading === reading ? base.manifest : undefined;
}
function planRelease(site, recipe, lineage) {
    return {
        ...lineage,
        site,
        recipe,
        reading: readingOf(site, recipe),
        base: lineage.lenders[0],
        diff: (0,_diff_js__WEBPACK_IMPORTED_MODULE_1__/* .diffFiles */ .p)((0,_diff_js__WEBPACK_IMPORTED_MODULE_1__/* .contentsOf */ .K)(lineage.live?.manifest), site.files),
    };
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


/***/ })

};
