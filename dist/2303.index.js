export const id = 2303;
export const ids = [2303];
export const modules = {

/***/ 12303:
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
// EXTERNAL MODULE: ./src/format/marker.ts
var marker = __webpack_require__(61377);
// EXTERNAL MODULE: ./src/format/mounts.ts
var mounts = __webpack_require__(81993);
// EXTERNAL MODULE: ./src/hosting/names.ts
var names = __webpack_require__(35322);
// EXTERNAL MODULE: ./src/hosting/site-request.ts
var site_request = __webpack_require__(66035);
// EXTERNAL MODULE: ./src/release/affected.ts
var release_affected = __webpack_require__(87481);
// EXTERNAL MODULE: ./src/release/root-store.ts
var root_store = __webpack_require__(73493);
// EXTERNAL MODULE: ./src/commands/announce.ts + 4 modules
var announce = __webpack_require__(96548);
// EXTERNAL MODULE: ./src/commands/check-links.ts
var check_links = __webpack_require__(63550);
// EXTERNAL MODULE: ./src/commands/deploy-report.ts
var deploy_report = __webpack_require__(82838);
// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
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
// EXTERNAL MODULE: ./src/format/urls.ts
var urls = __webpack_require__(25953);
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
    const { site, recipe } = plan;
    const { mount } = recipe;
    const answers = (path) => (0,urls/* resolvePath */.o1)(path, (file) => site.files.has(file)).kind !== "missing" ||
        (countRules &&
            site.rules !== undefined &&
            (0,rules/* findRedirect */.Q)(site.rules, { mount, path }) !== undefined);
    return liveUrls(plan).filter((url) => url.startsWith(mount) ? !answers(url.slice(mount.length)) : url !== "/");
}
/** Rules do not count here: one catch-all redirect would hide a build that lost its pages. */
function refuseMassRemoval(plan) {
    const total = liveUrls(plan).length;
    const gone = vanishedUrls(plan, { countRules: false });
    if (total >= SIZEABLE_SITE && gone.length * 2 > total) {
        throw new errors/* Failure */.HR(`This deploy would remove ${gone.length.toLocaleString("en")} of the live site's ${(0,wording/* counted */.hS)(total, "file")} ` +
            `(${(0,wording/* someOf */.yU)(gone, 3)}). Check that the build finished and that base-path is right. If you mean it, use the force option.`);
    }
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
            session.reporter.info("The site that has no version keeps its URLs. To send them to the versions: jekyll-edge remove --unversioned");
        }
        if (doubt) {
            session.warn(doubt);
        }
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

// EXTERNAL MODULE: ./src/commands/intent.ts + 1 modules
var commands_intent = __webpack_require__(72470);
// EXTERNAL MODULE: ./src/commands/front-cache.ts
var front_cache = __webpack_require__(22450);
// EXTERNAL MODULE: ./src/commands/gc.ts + 1 modules
var gc = __webpack_require__(67059);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/base/digest.ts
var base_digest = __webpack_require__(42857);
// EXTERNAL MODULE: ./src/format/root.ts
var format_root = __webpack_require__(40775);
// EXTERNAL MODULE: ./src/previews/closing.ts
var closing = __webpack_require__(24982);
// EXTERNAL MODULE: ./src/release/blob-reader.ts + 1 modules
var blob_reader = __webpack_require__(99606);
// EXTERNAL MODULE: ./src/base/batches.ts
var batches = __webpack_require__(2877);
// EXTERNAL MODULE: ./src/format/fragments.ts
var fragments = __webpack_require__(90514);
// EXTERNAL MODULE: ./src/format/stored.ts
var stored = __webpack_require__(65444);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/format/search/documents.ts
var documents = __webpack_require__(65114);
// EXTERNAL MODULE: ./src/format/search/shard.ts
var search_shard = __webpack_require__(84712);
// EXTERNAL MODULE: ./src/search/run.ts + 1 modules
var run = __webpack_require__(21096);
;// CONCATENATED MODULE: ./src/search/merge-policy.ts


/** A query reads from every shard, so this many are allowed beside those that size calls for. */
const MAX_SHARDS = 5;
/** A type and language with this many pages has shards of its own. */
const LARGE_GROUP = 1000;
/** Bounds the memory that writing or merging one shard takes. */
const MAX_SHARD_BYTES = 128 * 1024 * 1024;
/** A merge takes in the next shard while that is no more than this many times its size so far. */
const MERGE_RATIO = 2;
function liveDocuments(shard) {
    return shard.documents - shard.superseded.length;
}
function liveBytes(shard) {
    return (shard.blob.size * liveDocuments(shard)) / shard.documents;
}
function runBytes({ postings, text }) {
    return postings.entries.length + postings.occurrences.length + text.length;
}
/**
 * The shards to rewrite together with the new runs: any that is mostly superseded and, once there
 * are too many, the smallest. Like sizes merge, so a page is rewritten only a logarithmic number
 * of times.
 */
function shardsToMerge(shards, fresh) {
    const merged = shards.filter((shard) => liveDocuments(shard) * 2 < shard.documents);
    const open = shards
        .filter((shard) => !merged.includes(shard) && liveBytes(shard) < MAX_SHARD_BYTES / 2)
        .sort((a, b) => liveBytes(a) - liveBytes(b));
    const largeGroups = new Set(open
        .filter((shard) => liveDocuments(shard) >= LARGE_GROUP)
        .map((shard) => [...shard.types, ...shard.languages].join()));
    const room = MAX_SHARDS + Math.max(largeGroups.size - 1, 0);
    if (fresh.length + merged.length === 0 || open.length < room) {
        return merged;
    }
    let bytes = (0,batches/* sum */.cz)(fresh.map(runBytes)) + (0,batches/* sum */.cz)(merged.map(liveBytes));
    for (const [taken, shard] of open.entries()) {
        if (open.length - taken < room && liveBytes(shard) > bytes * MERGE_RATIO) {
            break;
        }
        merged.push(shard);
        bytes += liveBytes(shard);
    }
    return merged;
}
/** The runs of each new shard. */
function partition(runs) {
    const groups = [...(0,batches/* groupBy */.$z)(runs, run/* groupOf */.F8).values()];
    const isLarge = (group) => (0,batches/* sum */.cz)(group.map((run) => run.rows.length)) >= LARGE_GROUP;
    const mixed = groups.filter((group) => !isLarge(group)).flat();
    return [...groups.filter(isLarge), mixed].flatMap((group) => (0,batches/* batches */.Xy)(group, MAX_SHARD_BYTES, runBytes));
}

// EXTERNAL MODULE: ./src/format/bytes.ts
var bytes = __webpack_require__(12992);
;// CONCATENATED MODULE: ./src/format/search/dictionary.ts


function encodeBlock(rows, postingsOffset) {
    const writer = new bytes/* ByteWriter */.U7();
    writer.text(rows.map((row) => row.term).join("\n"));
    writer.number(postingsOffset);
    for (const row of rows) {
        writer.number(row.stem);
        writer.number(row.documents);
        writer.number(row.entryBytes);
        writer.number(row.occurrenceBytes);
    }
    return writer.finish();
}
function decodeBlock(bytes) {
    const reader = new ByteReader(bytes);
    const terms = reader.text().split("\n");
    const block = {
        terms,
        stem: new Uint32Array(terms.length),
        documents: new Uint32Array(terms.length),
        offset: new Uint32Array(terms.length + 1),
        entryBytes: new Uint32Array(terms.length),
    };
    let offset = reader.number();
    block.offset[0] = offset;
    for (let row = 0; row < terms.length; row++) {
        block.stem[row] = reader.number();
        block.documents[row] = reader.number();
        const entryBytes = reader.number();
        block.entryBytes[row] = entryBytes;
        offset += entryBytes + reader.number();
        block.offset[row + 1] = offset;
    }
    if (!reader.done) {
        throw new FormatError("A shard is damaged: a block of its dictionary has the wrong size.");
    }
    return block;
}

// EXTERNAL MODULE: ./src/format/search/keywords.ts
var search_keywords = __webpack_require__(74130);
// EXTERNAL MODULE: ./src/format/search/stemming.ts
var stemming = __webpack_require__(4478);
;// CONCATENATED MODULE: ./src/search/shard-writer.ts







const TERMS_PER_BLOCK = 512;
/** The bytes that a run's first entry for a term can gain. Room for them spares a copy of all postings. */
const MAX_STEP_GROWTH = 2;
/** Joins runs. Documents keep their order, so postings are copied as bytes and not decoded. */
function writeShard(runs) {
    const rows = runs.flatMap((run) => run.rows);
    const { dictionary, postings } = joinPostings(runs);
    const keywords = (0,search_keywords/* encodeKeywords */.Xy)(runs.flatMap((run) => run.keywords));
    const pieces = [(0,documents/* encodeDocuments */.tX)(rows)];
    const blocks = [];
    let offset = (0,batches/* sum */.cz)(pieces.map((piece) => piece.length));
    let postingsOffset = 0;
    for (const block of (0,batches/* batches */.Xy)(dictionary, TERMS_PER_BLOCK)) {
        const bytes = (0,external_node_zlib_.gzipSync)(encodeBlock(block, postingsOffset));
        blocks.push([block[0]?.term ?? "", offset, postingsOffset]);
        pieces.push(bytes);
        offset += bytes.length;
        postingsOffset += (0,batches/* sum */.cz)(block.map((row) => row.entryBytes + row.occurrenceBytes));
    }
    return {
        bytes: (0,bytes/* concatBytes */.Id)([...pieces, postings, keywords, ...runs.map((run) => run.text)]),
        layout: {
            documents: rows.length,
            superseded: [],
            types: [...new Set(runs.map((run) => run.type))].sort(),
            languages: [...new Set(runs.map((run) => run.language))].sort(),
            blocks,
            postingsStart: offset,
            keywordsStart: offset + postings.length,
            textStart: offset + postings.length + keywords.length,
        },
    };
}
function sortedSources(runs) {
    const byLanguage = new Map();
    for (const [index, { language, postings }] of runs.entries()) {
        const byTerm = byLanguage.get(language) ?? new Map();
        byLanguage.set(language, byTerm);
        for (const [id, term] of postings.terms.entries()) {
            const sources = byTerm.get(term);
            if (sources) {
                sources.places.push(index, id);
            }
            else {
                byTerm.set(term, { term, language, places: [index, id] });
            }
        }
    }
    return [...byLanguage.values()]
        .flatMap((byTerm) => [...byTerm.values()])
        .sort((a, b) => Number(a.term > b.term) - Number(a.term < b.term));
}
function joinPostings(runs) {
    let documents = 0;
    const firstDocument = runs.map((run) => (documents += run.rows.length) - run.rows.length);
    const writer = new bytes/* ByteWriter */.U7((0,batches/* sum */.cz)(runs.map(({ postings: { entries, occurrences, terms } }) => entries.length + occurrences.length + terms.length * MAX_STEP_GROWTH)));
    const dictionary = sortedSources(runs).map(({ term, language, places }) => {
        const start = writer.length;
        const occurrences = [];
        let count = 0;
        let previous = 0;
        for (let place = 0; place < places.length; place += 2) {
            const run = places[place] ?? 0;
            const id = places[place + 1] ?? 0;
            const postings = runs[run]?.postings;
            const base = firstDocument[run] ?? 0;
            if (postings) {
                // Only the first entry changes: its step now counts from the run before.
                const reader = new bytes/* ByteReader */.kP(postings.entries, postings.entryEnd[id - 1] ?? 0);
                writer.number(base + reader.number() - previous);
                writer.bytes(postings.entries.subarray(reader.position, postings.entryEnd[id]));
                occurrences.push(postings.occurrences.subarray(postings.occurrenceEnd[id - 1] ?? 0, postings.occurrenceEnd[id]));
                previous = base + (postings.lastDocument[id] ?? 0);
                count += postings.documents[id] ?? 0;
            }
        }
        const entryBytes = writer.length - start;
        for (const bytes of occurrences) {
            writer.bytes(bytes);
        }
        const occurrenceBytes = writer.length - start - entryBytes;
        return {
            term,
            stem: (0,stemming/* stemOf */.V)(term, language).hash,
            documents: count,
            entryBytes,
            occurrenceBytes,
        };
    });
    return { dictionary, postings: writer.finish() };
}

;// CONCATENATED MODULE: ./src/search/update.ts







const PAGES_PER_RUN = 200;
async function updateIndex(before, { stale, fresh }, storage) {
    const staleKeys = new Set(stale.map(run/* documentKey */.XC).map(({ keyHigh, keyLow }) => `${keyHigh} ${keyLow}`));
    const marked = await Promise.all((before?.shards ?? []).map((shard) => supersede(shard, staleKeys, storage)));
    const shards = marked.filter((shard) => shard.superseded.length < shard.documents);
    const merged = shardsToMerge(shards, fresh);
    const runs = [
        ...fresh,
        ...(await Promise.all(merged.map((shard) => runsFrom(shard, storage)))).flat(),
    ];
    const written = [];
    for (const group of partition(runs)) {
        const { bytes, layout } = writeShard(group);
        written.push({ ...layout, blob: await storage.write(bytes) });
    }
    const kept = shards.filter((shard) => !merged.includes(shard));
    return { index: { shards: [...kept, ...written] }, shardsWritten: written.length };
}
async function readTable(shard, storage) {
    return (0,documents/* decodeDocuments */.z8)(await storage.read(shard.blob, (0,search_shard/* documentsRange */.GP)(shard)));
}
async function supersede(shard, keys, storage) {
    if (keys.size === 0) {
        return shard;
    }
    const table = await readTable(shard, storage);
    const superseded = new Set(shard.superseded);
    for (const [document, keyHigh] of table.keyHigh.entries()) {
        if (keys.has(`${keyHigh} ${table.keyLow[document] ?? 0}`)) {
            superseded.add(document);
        }
    }
    return { ...shard, superseded: [...superseded].sort((a, b) => a - b) };
}
/** A merge inverts the text that the shard keeps, so its result cannot differ from a clean index. */
async function runsFrom(shard, storage) {
    const [table, text] = await Promise.all([
        readTable(shard, storage),
        storage.read(shard.blob, {
            offset: shard.textStart,
            length: shard.blob.size - shard.textStart,
        }),
    ]);
    const pageOf = (document) => {
        const chunks = (0,documents/* chunksOf */.U_)(table, document).map(({ offset, length }) => JSON.parse((0,external_node_zlib_.gunzipSync)(text.subarray(offset, offset + length)).toString()));
        const facet = table.facets[table.facet[document] ?? 0];
        return chunks[0] && facet
            ? [{ ...chunks[0], facet, passages: chunks.flatMap((chunk) => chunk.passages) }]
            : [];
    };
    const superseded = new Set(shard.superseded);
    const live = [...table.facet.keys()].filter((document) => !superseded.has(document));
    return (0,batches/* batches */.Xy)(live, PAGES_PER_RUN).flatMap((documents) => (0,run/* invertPages */.Vh)(documents.flatMap(pageOf)));
}

// EXTERNAL MODULE: ./src/fragments/built-in.ts
var built_in = __webpack_require__(30409);
// EXTERNAL MODULE: ./src/format/esi.ts
var esi = __webpack_require__(8624);
;// CONCATENATED MODULE: ./src/format/traits.ts


const STATIC = {
    isDynamic: false,
    isPersonal: false,
    sources: 0,
    files: [],
    fragments: [],
};
function priorityOf(include, { definitions }) {
    return include.priority ?? (0,fragments/* own */.ZV)(definitions, include.fragment ?? "")?.priority ?? "high";
}
/** Covers every branch, so that it holds whichever of them a request takes. */
function traitsOf(parts, known) {
    return combined((0,esi/* allParts */.CH)(parts).flatMap((part) => {
        switch (part.kind) {
            case "variable":
                return [ofVariable(part)];
            case "choose":
                return part.whens.flatMap(({ test }) => (0,esi/* variablesIn */.DF)(test)).map(ofVariable);
            case "include":
                return (0,esi/* targetsOf */.QR)(part).flatMap((target) => ofTarget(target, part, known));
            default:
                return [];
        }
    }));
}
/** The query is part of the URL, which every cache keys by. */
function ofVariable({ name }) {
    return { ...STATIC, isDynamic: true, isPersonal: name !== "QUERY_STRING" };
}
function ofTarget(target, include, known) {
    const { path, fragment = "", query = [], url = [] } = target;
    const variables = [...query, ...url].filter(esi/* isVariable */.DZ).map(ofVariable);
    // The browser asks for it by itself, so the page holds no more than its URL.
    if (priorityOf(include, known) === "low") {
        return variables;
    }
    if (path !== undefined) {
        return [{ ...STATIC, files: [path] }, known.traitsOfFile(path) ?? STATIC];
    }
    const definition = (0,fragments/* own */.ZV)(known.definitions, fragment);
    if (!definition) {
        // Until a request comes, nothing is known of what such a URL leads to.
        return target.url ? [{ ...STATIC, isDynamic: true, isPersonal: true, sources: 1 }] : [];
    }
    const traits = {
        ...STATIC,
        isDynamic: true,
        isPersonal: definition.vary !== "none",
        ttl: include.ttl ?? definition.ttl,
        sources: definition.source ? 1 : 0,
        fragments: [fragment],
    };
    return [traits, ...variables];
}
function combined(all) {
    const ttls = all.flatMap(({ ttl }) => ttl ?? []);
    return {
        isDynamic: all.some(({ isDynamic }) => isDynamic),
        isPersonal: all.some(({ isPersonal }) => isPersonal),
        ttl: ttls.length > 0 ? Math.min(...ttls) : undefined,
        sources: all.reduce((total, { sources }) => total + sources, 0),
        files: [...new Set(all.flatMap(({ files }) => files))],
        fragments: [...new Set(all.flatMap(({ fragments }) => fragments))],
    };
}

;// CONCATENATED MODULE: ./src/fragments/traits.ts



/** For each included file that has ESI of its own. The includes are known to form no cycle. */
function traitsOfIncluded(files, definitions) {
    const found = new Map();
    const known = {
        definitions,
        traitsOfFile(path) {
            const parts = files.get(path)?.parts;
            if (parts && !found.has(path)) {
                found.set(path, traitsOf(parts, known));
            }
            return found.get(path);
        },
    };
    for (const { parts } of files.values()) {
        (0,esi/* includedPaths */.zy)(parts).forEach((path) => known.traitsOfFile(path));
    }
    return Object.fromEntries(found);
}
/** Adds to each fragment the lifetimes that includes give it. */
function withLifetimes(files, drafts) {
    const all = { ...drafts };
    for (const part of [...files.values()].flatMap(({ parts }) => (0,esi/* allParts */.CH)(parts))) {
        for (const { fragment = "" } of part.kind === "include" ? (0,esi/* targetsOf */.QR)(part) : []) {
            const draft = (0,fragments/* own */.ZV)(all, fragment);
            const ttl = part.kind === "include" ? part.ttl : undefined;
            if (draft && ttl !== undefined && !draft.ttls?.includes(ttl)) {
                all[fragment] = { ...draft, ttls: [...(draft.ttls ?? []), ttl] };
            }
        }
    }
    return all;
}

// EXTERNAL MODULE: ./src/format/navigation.ts
var navigation = __webpack_require__(79745);
// EXTERNAL MODULE: ./src/format/hash.ts
var hash = __webpack_require__(39623);
;// CONCATENATED MODULE: ./src/navigation/related.ts



const MAX_RELATED = 8;
/** What more pages share says little of any, and would make the work quadratic. */
const MAX_SHARERS = 100;
/** A page that is less alike than this share of the best is left out. */
const MIN_SHARE_OF_BEST = 0.25;
const WEIGHT = { label: 2, link: 30 };
/** For each page, those that share its uncommon words, tags and categories; and between a guide and the API, its links. */
function relationsOf(pages, mount) {
    const featuresOf = ({ topics = [], tags = [], categories = [], }) => [
        // The commonest come first, and count for more.
        ...topics.map((topic, rank) => [String(topic), 1 / Math.sqrt(1 + rank / 4)]),
        ...[...new Set([...tags, ...categories].map((label) => `#${label.toLowerCase()}`))].map((label) => [label, WEIGHT.label]),
    ];
    const features = pages.map(([, facts], page) => featuresOf(facts).map(([key, weight]) => ({ key, weight, page })));
    const sharers = (0,batches/* groupBy */.$z)(features.flat(), ({ key }) => key);
    const scores = pages.map(() => new Map());
    const add = (page, other, score) => {
        scores[page]?.set(other, (scores[page].get(other) ?? 0) + score);
    };
    for (const all of sharers.values()) {
        const rarity = Math.log((pages.length + 1) / all.length);
        for (const [index, one] of all.entries()) {
            // In a large category, each page is compared with its neighbours.
            const start = Math.max(index - MAX_SHARERS / 2, 0);
            const others = all.length <= MAX_SHARERS
                ? all
                : all.slice(start, one.key.startsWith("#") ? start + MAX_SHARERS : start);
            others
                .filter((other) => other !== one)
                .forEach((other) => {
                add(one.page, other.page, rarity * one.weight * other.weight);
            });
        }
    }
    const textual = scores.map((own) => Math.max(0, ...own.values()) * MIN_SHARE_OF_BEST);
    const isApi = (page) => pages[page]?.[1].type === "api";
    const byAddress = new Map(pages.map(([path], page) => [(0,hash/* hash32 */.A)((0,urls/* urlStem */.nM)(mount + path)), page]));
    for (const [page, [, { links = [] }]] of pages.entries()) {
        for (const other of links
            .flatMap((link) => byAddress.get(link) ?? [])
            .filter((to) => isApi(to) !== isApi(page))) {
            add(page, other, WEIGHT.link);
            add(other, page, WEIGHT.link);
        }
    }
    return {
        pages: pages.map(([path, { title }]) => [(0,urls/* pageUrl */.fi)(mount, path), title]),
        related: scores.map((own, page) => [...own]
            .filter(([, score]) => score > 0 && score >= (textual[page] ?? 0))
            .sort(([a, first], [b, second]) => second - first || a - b)
            .slice(0, MAX_RELATED)
            .map(([other]) => other)),
    };
}

;// CONCATENATED MODULE: ./src/navigation/tree.ts




/** Deeper pages are put at this depth, so that whatever walks the tree has stack to spare. */
const MAX_DEPTH = 32;
const collator = new Intl.Collator("en", { numeric: true });
function folderTitle(stem) {
    const name = stem.slice(stem.lastIndexOf("/") + 1).replace(/[-_]+/g, " ");
    return name === "api" ? "API" : name.charAt(0).toUpperCase() + name.slice(1);
}
/** Numbers, then words, then those with no order; among equals, by title. */
function compare(a, b) {
    const rank = ({ order, stem }) => {
        if (order === undefined) {
            return stem === "" ? -1 : 2;
        }
        return Number.isFinite(Number(order)) ? 0 : 1;
    };
    return (rank(a) - rank(b) ||
        (rank(a) === 0
            ? Number(a.order) - Number(b.order)
            : collator.compare(a.order ?? "", b.order ?? "")) ||
        collator.compare(a.title, b.title));
}
/** The page tree, from `parent` where a page has one and else from its path. Posts are not in it. */
function navigationTree(pages, mount) {
    const top = { title: "", stem: "", children: [] };
    const items = pages
        .filter(([, { type }]) => type !== "post")
        .map(([path, facts]) => ({
        title: facts.nav?.title ?? facts.title,
        url: (0,urls/* pageUrl */.fi)(mount, path),
        order: facts.nav?.order,
        stem: (0,urls/* urlStem */.nM)(`/${path}`),
        facts,
        children: [],
    }));
    const byStem = new Map(items.map((item) => [item.stem, item]));
    const byTitle = (0,batches/* groupBy */.$z)(items, ({ facts }) => facts?.title ?? "");
    const problems = [];
    const adopt = (parent, item) => {
        item.parent = parent;
        parent.children.push(item);
        return item;
    };
    const depthUnder = (parent, item) => {
        let depth = 0;
        for (let above = parent; above; above = above.parent) {
            depth += above === item ? Infinity : 1;
        }
        return depth;
    };
    /** A folder with no page of its own gets an entry with no URL. */
    function folderOf({ stem }) {
        const path = stem.slice(0, Math.max(stem.lastIndexOf("/"), 0));
        const known = path === "" ? top : byStem.get(path);
        if (known && !known.facts?.nav?.excluded) {
            return known;
        }
        const folder = { title: folderTitle(path), stem: path, children: [] };
        byStem.set(path, folder);
        return adopt(folderOf(folder), folder);
    }
    function namedParent(item) {
        const { parent, grandparent } = item.facts?.nav ?? {};
        if (parent === undefined) {
            return undefined;
        }
        const titled = (byTitle.get(parent) ?? []).filter((other) => other !== item);
        const atPath = (0,esi/* readingsOf */.RO)(parent, mount).map((path) => byStem.get((0,urls/* urlStem */.nM)(`/${path}`)));
        const found = titled.find(({ facts }) => facts?.nav?.parent === grandparent) ??
            titled[0] ??
            (parent.startsWith("/") ? atPath.find(Boolean) : undefined);
        const isLoop = depthUnder(found, item) === Infinity;
        if (!found || isLoop) {
            problems.push(`${item.url ?? ""} (${(0,wording/* quoted */.TL)(parent)} ${isLoop ? "lies under it" : "is no page's title or path"})`);
        }
        return isLoop ? undefined : found;
    }
    function grouped(parent, name) {
        const isGroup = ({ url, title }) => url === undefined && title === name;
        return name === undefined
            ? parent
            : (parent.children.find(isGroup) ?? adopt(parent, { title: name, stem: name, children: [] }));
    }
    const named = new Map(items.map((item) => [item, (item.parent = namedParent(item))]));
    for (const [item, parent] of named) {
        const wanted = parent ?? folderOf(item);
        adopt(grouped(depthUnder(wanted, item) < MAX_DEPTH ? wanted : top, item.facts?.nav?.group), item);
    }
    return { tree: finished(top.children), problems };
}
/** An excluded page takes with it those that name it as their parent. A group comes where its first page would. */
function finished(items) {
    return items
        .filter(({ facts }) => !facts?.nav?.excluded)
        .map((item) => {
        const children = finished(item.children);
        item.order ??= item.url === undefined ? item.children.toSorted(compare)[0]?.order : undefined;
        return { item, node: { title: item.title, url: item.url, children } };
    })
        .filter(({ node }) => node.url !== undefined || node.children.length > 0)
        .sort((a, b) => compare(a.item, b.item))
        .map(({ node }) => node);
}

;// CONCATENATED MODULE: ./src/navigation/inputs.ts





/** The tree is always made. The rest costs more, or changes oftener, and is made only where a page includes it. */
function navigationInputs(files, mount, included) {
    const pages = [...files].flatMap(([path, { page }]) => page && !page.hidden && !page.isStub ? [[path, page]] : []);
    const { tree, problems } = navigationTree(pages, mount);
    const inputs = new Map([[navigation/* NAVIGATION_INPUT */.uw, tree]]);
    if (included.has("prev-next")) {
        const posts = pages
            .filter(([, { type }]) => type === "post")
            .sort(([, a], [, b]) => (a.date ?? "").localeCompare(b.date ?? ""));
        inputs.set(navigation/* POSTS_INPUT */.HA, posts.map(([path, { title }]) => [(0,urls/* pageUrl */.fi)(mount, path), title]));
    }
    if (included.has("related")) {
        // The home page is about everything.
        const others = pages.filter(([path, { nav }]) => (0,urls/* canonicalPath */.Op)(path) !== "" && !nav?.excluded);
        inputs.set(navigation/* RELATIONS_INPUT */.TT, relationsOf(others, mount));
    }
    // Other themes give `parent` meanings of their own.
    const isUsed = ["sidebar", "breadcrumbs", "prev-next"].some((name) => included.has(name));
    const warning = `${(0,wording/* counted */.hS)(problems.length, "page is", "pages are")} placed by path, for want of a parent: ${(0,wording/* someOf */.yU)(problems, 3)}. Correct parent.`;
    return { inputs, warnings: isUsed && problems.length > 0 ? [warning] : [] };
}

// EXTERNAL MODULE: ./src/release/encoding.ts
var encoding = __webpack_require__(4536);
;// CONCATENATED MODULE: ./src/release/catalog.ts





/** Each deploy uploads the release again, and each isolate reads it. */
const MAX_COPIED_LENGTH = 8 * 1024;
/** Stores each template and each input as a blob of its own, so that one edit uploads one. */
async function storeCatalog({ site, recipe }, manifest, packs) {
    const texts = new Map();
    const store = async (text) => {
        const blob = await packs.add((0,encoding/* encodeBlob */.I)(Buffer.from(text), true));
        texts.set(blob.hash, text);
        return blob;
    };
    const drafts = withLifetimes(manifest, site.edge.drafts);
    const definitions = [];
    for (const [name, { body, ...draft }] of Object.entries(drafts)) {
        definitions.push([
            name,
            { ...draft, template: body === undefined ? undefined : await store(body) },
        ]);
    }
    const reads = definitions.flatMap(([, definition]) => definition.reads);
    const lists = (0,built_in/* inputsFromPages */.u)(manifest, recipe.mount, (input) => (0,fragments/* isRead */.H9)({ reads }, input));
    const inputs = {};
    for (const [name, text] of Object.entries(site.edge.inputs)) {
        inputs[name] = await store(text);
    }
    const navigation = navigationInputs(manifest, recipe.mount, site.included);
    for (const [name, list] of [...lists, ...navigation.inputs]) {
        inputs[name] = await store(JSON.stringify(list));
    }
    const catalog = {
        definitions: Object.fromEntries(definitions),
        inputs,
        copies: smallestOf(texts),
        traits: traitsOfIncluded(manifest, drafts),
    };
    return { catalog, warnings: navigation.warnings };
}
function smallestOf(texts) {
    let room = MAX_COPIED_LENGTH;
    const bySize = [...texts].sort(([, a], [, b]) => a.length - b.length);
    return Object.fromEntries(bySize.filter(([hash, text]) => (room -= hash.length + text.length) >= 0));
}

// EXTERNAL MODULE: ./src/release/manifest.ts
var release_manifest = __webpack_require__(24776);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/site/content-type.ts
var content_type = __webpack_require__(94083);
;// CONCATENATED MODULE: ./src/site/hidden-pages.ts

const PAGINATED = /^(.*\/)?(page\/?)(\d+)\/index\.html$/;
/** Pages that stay out of search for their place in the site, whatever they say of themselves. */
function hiddenPages({ files }) {
    const hidden = new Set(["404.html", "404/index.html"]);
    for (const { path, parts } of files.values()) {
        for (const fragment of (0,esi/* includedPaths */.zy)(parts)) {
            hidden.add(fragment);
        }
        // Jekyll's paginators number from 2, so a folder with a `page1` holds pages of its own.
        const [, folder = "", word] = PAGINATED.exec(path) ?? [];
        if (word !== undefined && !files.has(`${folder}${word}1/index.html`)) {
            hidden.add(path);
        }
    }
    return hidden;
}

// EXTERNAL MODULE: ./src/site/scan.ts + 5 modules
var scan = __webpack_require__(97815);
// EXTERNAL MODULE: ./src/release/diff.ts
var diff = __webpack_require__(26858);
;// CONCATENATED MODULE: ./src/release/plan.ts


/** Raise this when extraction or tokenising changes: the next deploy then reads every page again. */
const READER_REVISION = 2;
/** All that decides a page's facts, apart from its bytes. */
function readerOf({ included }, { search, selectors, mount }) {
    return { search, selectors, relating: included.has("related") ? mount : undefined };
}
function readingOf(site, recipe) {
    return (0,base_digest/* digestOf */.o)([READER_REVISION, readerOf(site, recipe)]);
}
function siteDigest(site, recipe) {
    const files = [...site.files.values()].map(({ path, hash, type }) => [path, hash, type]);
    return (0,base_digest/* digestOf */.o)([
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
function planRelease(site, recipe, lineage) {
    return {
        ...lineage,
        site,
        recipe,
        digest: siteDigest(site, recipe),
        reading: readingOf(site, recipe),
        base: lineage.lenders[0],
        diff: (0,diff/* diffFiles */.p)((0,diff/* contentsOf */.K)(lineage.live?.manifest), site.files),
    };
}

;// CONCATENATED MODULE: ./src/release/store-files.ts







const BATCH_BYTES = 4 * 1024 * 1024;
/** What opening a file costs, in bytes of work, so that a batch of tiny files is not endless. */
const FILE_OVERHEAD = 8 * 1024;
/** The base's manifest, if its pages were read as this deploy would read them. */
function trustedManifest({ base, reading }) {
    return base?.release.reading === reading ? base.manifest : undefined;
}
/** Packs the files that no blob holds yet, and parses the pages whose bytes changed. */
async function storeFiles(plan, packs, preparer) {
    const { jobs, facts } = planJobs(plan, packs);
    const reader = readerOf(plan.site, plan.recipe);
    const runs = [];
    const truncated = [];
    const work = (0,batches/* batches */.Xy)(jobs, BATCH_BYTES, (job) => job.file.size + FILE_OVERHEAD);
    const limit = (0,p_limit/* default */.A)(preparer.concurrency);
    const done = [];
    try {
        await limit.map(work, async (batch) => {
            const prepared = await preparer.prepare({ ...reader, jobs: batch }, work.length);
            for (const blob of prepared.blobs) {
                await packs.add(blob);
            }
            for (const [path, page] of prepared.pages) {
                facts.set(path, page);
            }
            runs.push(...prepared.runs);
            truncated.push(...prepared.truncated);
            done.push(batch.length);
            preparer.progress((0,batches/* sum */.cz)(done), jobs.length);
        });
    }
    finally {
        limit.clearQueue();
    }
    await preparer.finish();
    const manifest = new Map();
    for (const { path, hash, type, parts } of plan.site.files.values()) {
        const blob = packs.find(hash);
        if (!blob) {
            throw new Error(`No blob was stored for ${path}.`);
        }
        manifest.set(path, { blob, type, page: facts.get(path), parts });
    }
    return { manifest, runs, truncated };
}
/** Starts the uploads of large files, and gives the work for the rest and the facts that still hold. */
function planJobs(plan, packs) {
    const trusted = trustedManifest(plan);
    const hiddenPaths = hiddenPages(plan.site);
    const claimed = new Set();
    const facts = new Map();
    const jobs = [];
    for (const file of plan.site.files.values()) {
        const store = !packs.find(file.hash) && !claimed.has(file.hash);
        claimed.add(file.hash);
        if (file.size > scan.MAX_BUFFERED_BYTES) {
            if (store) {
                packs.addStream(file.hash, { length: file.size, open: () => (0,contents/* streamChecked */.G)(file) });
            }
            continue;
        }
        const hidden = hiddenPaths.has(file.path);
        const { blob, page } = trusted?.get(file.path) ?? {};
        const isKnown = page !== undefined && blob?.hash === file.hash && Boolean(page.hidden) === hidden;
        if (isKnown) {
            facts.set(file.path, page);
        }
        else if ((0,content_type/* isHtml */._6)(file.type)) {
            jobs.push({ file, store, parse: { hidden, indexed: page?.listed ? page.text : undefined } });
        }
        else if (store) {
            jobs.push({ file, store });
        }
    }
    return { jobs, facts };
}

;// CONCATENATED MODULE: ./src/release/build.ts








/** Stores all that a release needs. Nothing is live until the root names it. */
async function buildRelease(id, plan, workshop) {
    const { reader, packs, preparer } = workshop;
    const { base, site, recipe } = plan;
    for (const blob of plan.lenders.flatMap((lender) => 
    // One that the release has a copy of is stored anew, so that a few bytes keep no old pack from `gc`.
    reusableBlobs(lender.release, lender.manifest).filter(({ hash }) => !Object.hasOwn(lender.release.catalog?.copies ?? {}, hash)))) {
        packs.reuse(blob);
    }
    const addForNextRun = (blob) => {
        reader.remember(blob);
        return packs.add(blob);
    };
    const files = await storeFiles(plan, packs, preparer);
    const { index, shardsWritten } = await buildIndex(plan, files, workshop);
    const rules = site.rules && (await packs.add((0,encoding/* encodeJson */.P)(site.rules)));
    const { catalog, warnings } = await storeCatalog(plan, files.manifest, packs);
    const manifest = [];
    for (const node of (0,release_manifest/* splitManifest */.y)(files.manifest, base?.release.manifest ?? [])) {
        manifest.push("bytes" in node ? await addForNextRun(node) : node);
    }
    const release = {
        format: stored/* FORMAT */.uB,
        id,
        packs: [],
        files: site.files.size,
        manifest,
        reading: plan.reading,
        rules,
        search: recipe.search ? index : undefined,
        catalog,
        readers: site.edge.readers,
        fastLane: site.fastLane && {
            ...site.fastLane,
            sources: await packs.add((0,encoding/* encodeJson */.P)(site.fastLane.sources)),
        },
        settings: recipe.settings,
    };
    const blobs = [
        ...reusableBlobs(release, files.manifest),
        ...manifest,
        ...index.shards.map((shard) => shard.blob),
    ];
    release.packs = [...new Set(blobs.map((blob) => blob.pack))].sort();
    const blob = await addForNextRun((0,encoding/* encodeJson */.P)(release));
    await packs.finish();
    const indexed = (0,batches/* sum */.cz)(files.runs.map((run) => run.rows.length));
    return {
        release,
        blob,
        manifest: files.manifest,
        search: { indexed, shardsWritten },
        truncated: files.truncated,
        warnings,
    };
}
function reusableBlobs(release, manifest) {
    const files = [...manifest.values()].map((entry) => entry.blob);
    const others = (0,fragments/* blobsIn */.uo)(release.catalog).map(([, blob]) => blob);
    return [...files, ...others, ...[release.rules ?? [], release.fastLane?.sources ?? []].flat()];
}
function buildIndex(plan, files, { reader, packs }) {
    const trusted = trustedManifest(plan);
    const stale = [...(trusted ?? [])].filter(([path, { page }]) => {
        const now = files.manifest.get(path)?.page;
        return page?.listed && !(now?.listed && now.text === page.text);
    });
    return updateIndex(trusted && plan.base?.release.search, { stale: stale.map(([path]) => path), fresh: files.runs }, {
        read: (blob, range) => reader.range(blob, range),
        write: (bytes) => packs.add((0,encoding/* encodeBlob */.I)(bytes, false)),
    });
}

// EXTERNAL MODULE: ./src/release/history.ts
var release_history = __webpack_require__(55205);
;// CONCATENATED MODULE: ./src/release/lineage.ts




/** Other mounts' manifests are read only if there is more than this to upload, and only the latest few. */
const WORTH_SHARING_BYTES = 32 * 1024;
const MAX_LENDERS = 8;
/** Nothing is ever taken from another preview. `full` takes nothing at all, so it mends a damaged store. */
async function loadLineage(reader, root, target, { site, full }) {
    const loadUnlessDamaged = (ref) => (0,release_manifest/* loadRelease */.U)(reader, ref).catch(blob_reader/* unlessDamaged */.Ak);
    const own = ((0,mounts/* findMount */.vc)(root, target) ?? (0,mounts/* findMount */.vc)(root, { version: target.version }))
        ?.releases[0];
    if (full) {
        return { live: own && (await loadUnlessDamaged(own)), lenders: [] };
    }
    const live = own && (await (0,release_manifest/* loadRelease */.U)(reader, own));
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
        liveAt: Date.now(),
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
            state = await (0,root_store/* readRoot */.XD)(session.host.bucket);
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
    const { site, recipe, setup, replicas, provision } = publication;
    const { options, run, target } = session;
    const live = (0,mounts/* findMount */.vc)(state.root, target)?.releases[0];
    const digest = siteDigest(site, recipe);
    const skipped = reasonToSkip(session, state.root, digest);
    if (skipped) {
        return { skipped, root: (0,commands_session/* requireRoot */.oT)(session, state.root) };
    }
    const commit = async (change) => {
        const apply = (root) => {
            (0,commands_session/* refuseOtherSite */.Ek)(session, root);
            if ((0,mounts/* findMount */.vc)(root, target)?.releases[0].id !== live?.id ||
                (!options.force && (0,closing/* wasClosed */.K5)(root, target.preview, run))) {
                throw new Outdated();
            }
            // The details come first as well as last: they renew a preview that would be dropped as expired.
            const renewed = root && live && target.preview !== undefined ? withDetails(root, setup, session) : root;
            return (0,root_store/* unlessSame */.BA)(root, withDetails(change(withReplicas(withSetup(renewed, setup, session), replicas, session)), setup, session));
        };
        const { after, bytesWritten } = options.dryRun
            ? { after: apply(state.root) ?? state.root, bytesWritten: 1 }
            : await (0,root_store/* swapRoot */.sY)(session.host.bucket, state, apply);
        uploaded.objects += Number(bytesWritten > 0);
        uploaded.bytes += bytesWritten;
        return (0,commands_session/* requireRoot */.oT)(session, after);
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
    });
    if (live && !lineage.live) {
        session.warn(`The live release ${live.id} is damaged, so every file counts as added.`);
    }
    const plan = planRelease(site, recipe, lineage);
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
async function upload({ reader, reporter, options }, id, plan, { packs, pool }) {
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
/** Finishes the set-up, and records an address that has only now been attached. */
async function attach({ host }, setup, published) {
    await setup.afterSwap();
    if (setup.isAttached) {
        return published;
    }
    const record = (root) => root && (0,root_store/* unlessSame */.BA)(root, { ...root, address: setup.address });
    const { after = published.root, bytesWritten } = await (0,root_store/* swapRoot */.sY)(host.bucket, await (0,root_store/* readRoot */.XD)(host.bucket), record);
    const { objects, bytes } = published.uploaded;
    return {
        ...published,
        root: after,
        uploaded: { objects: objects + Number(bytesWritten > 0), bytes: bytes + bytesWritten },
    };
}

// EXTERNAL MODULE: ./src/site/listing.ts
var listing = __webpack_require__(32067);
// EXTERNAL MODULE: ./src/site/site.ts + 6 modules
var site_site = __webpack_require__(40972);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:worker_threads"
var external_node_worker_threads_ = __webpack_require__(75919);
// EXTERNAL MODULE: ./src/threads/tasks.ts
var tasks = __webpack_require__(78219);
;// CONCATENATED MODULE: ./src/threads/pool.ts






/** Past this, the main thread cannot pack and upload as fast as the others produce. */
const MAX_THREADS = 8;
/** V8 sizes a heap by the machine's memory, and collects the later the more there is. */
const HEAP = { maxYoungGenerationSizeMb: 96, maxOldGenerationSizeMb: 2048 };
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

;// CONCATENATED MODULE: ./src/format/live.ts
const LIVE_SCRIPT_ROUTE = "_edge/live.js";
/** A request with this header is answered from an overlay whose serial is at least the header's value. */
const AFTER_HEADER = "x-edge-after";
/** The comment that says which text a page was served with. Its hash follows. */
const PAGE_COMMENT = "edge-page ";

;// CONCATENATED MODULE: ./src/commands/recipe.ts





/** What the options ask of a release. */
async function recipeFor({ options, target, reloads }) {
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
            ...(ui ? [marker/* CLIENT_ROUTE */.im] : []),
            ...(live ? [LIVE_SCRIPT_ROUTE] : []),
            ...(reloads ? [marker/* RELOAD_ROUTE */.ge] : []),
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
async function withSite(context, work) {
    const recipe = await recipeFor(context);
    const pool = new Pool(context.program.entry);
    try {
        return await work({
            site: await context.reporter.group("Read the site", () => read(context, recipe, pool)),
            recipe,
            pool,
        });
    }
    finally {
        await pool.close();
    }
}
async function read({ options, reporter, target, env }, { mount, scripts }, pool) {
    const { site: folder = DEFAULT_SITE, source, fragments, version } = options;
    const listed = await (0,listing/* listSite */.k)(folder, options.exclude ?? []);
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
    const fastLane = (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(4885), __webpack_require__.e(7516)]).then(__webpack_require__.bind(__webpack_require__, 7516))).planFastLane({ ...options, env }, site);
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
// EXTERNAL MODULE: ./src/commands/replicas.ts
var commands_replicas = __webpack_require__(63109);
;// CONCATENATED MODULE: ./src/commands/deploy.ts




















async function deploy(given) {
    const intent = await (0,commands_intent/* intentOf */.oQ)(given);
    if (intent.kind === "skip") {
        return (0,deploy_report/* skipped */.hT)(given, intent);
    }
    const context = { ...given, run: intent.run, target: intent.target };
    if (intent.kind === "close") {
        return (0,remove.closePreview)(context);
    }
    return withSite(context, (prepared) => (0,commands_session/* withSession */.fQ)(context, { setsUpWorker: context.options.worker }, (session) => deploySite(session, prepared).catch((error) => countFailure(session, error))));
}
/** For a command that is connected already. */
function deployIn(session) {
    return withSite(session, (prepared) => deploySite(session, prepared));
}
async function deploySite(session, { site, recipe, pool }) {
    const { options, reporter, host, target } = session;
    [...site.warnings, ...unusedInputs(session, site)].forEach((warning) => {
        session.warn(warning);
    });
    const check = () => (0,check_links/* checkLinks */.mY)(session, site, { mount: recipe.mount, pool });
    const mustHoldLinks = options.brokenLinks === "fail";
    const checked = mustHoldLinks ? await check() : undefined;
    const { state, published } = await reporter.group("Publish", async () => {
        const { hasBucket, ...known } = await (0,root_store/* findRoot */.wg)(host.bucket);
        (0,commands_session/* refuseOtherSite */.Ek)(session, known.root);
        checkVersion(session, site, known.root);
        (0,front_cache/* requireFrontPurge */.C)(session, known.root);
        const replicas = (0,commands_replicas/* replicasOf */.N)(session, known.root, target.preview === undefined ? options.replicas : undefined);
        const setup = await host.planSetup(known.root, replicas.recorded ?? []);
        (0,names/* refuseUncovered */.us)(recipe.mount, (setup.address ?? known.root?.address)?.route);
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
        const result = await publish(session, known, {
            site,
            recipe,
            setup,
            replicas,
            pool,
            provision: () => (provisioned ??= provision()),
        });
        if (options.dryRun) {
            return {
                state: known,
                published: {
                    ...result,
                    root: { ...result.root, address: setup.address ?? result.root.address },
                },
            };
        }
        return {
            state: known,
            published: result.skipped ? result : await attach(session, setup, result),
        };
    });
    const { made, root } = published;
    const affected = made && (0,release_affected/* affectedBy */.M)(root.name, made.plan.live, { ...made.built, ref: made.ref });
    const isLive = made && affected && !options.dryRun;
    const refreshed = isLive
        ? await (0,refresh/* refreshEdge */.T9)(session, root, made.ref, { ...affected, isFirst: !state.root })
        : refresh/* NOT_REFRESHED */.tr;
    const vanished = made ? await review(session, made) : [];
    // A pull request hears of the links that it breaks, and of no others.
    const isWanted = options.brokenLinks !== undefined || (made && !session.run.pull);
    const brokenLinks = checked ?? (isWanted ? await check().catch(() => undefined) : undefined);
    if (brokenLinks?.length) {
        session.warn((0,check_links/* linksWarning */.kI)(brokenLinks));
    }
    const gc = isLive && options.full ? await tidy(session) : undefined;
    if (target.preview !== undefined && !published.skipped && !options.dryRun) {
        await (0,announce/* announcePreview */.u)(session, root, site, pool);
    }
    return (0,deploy_report/* deployOutcome */.Ct)(session, {
        ...published,
        ...refreshed,
        files: site.files.size,
        previous: (0,mounts/* findMount */.vc)(state.root, target)?.releases[0].id,
        fragments: affected?.fragments.length ?? 0,
        vanished,
        brokenLinks,
        gc,
    });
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
            : await (0,root_store/* findRoot */.wg)(session.host.bucket);
        const site = root && (0,commands_session/* edgeUrlOf */.An)(session, root);
        await (site && token
            ? (0,site_request/* callWorker */.h7)(site + marker/* FAILED_DEPLOY_ROUTE */.a6, { token, attempts: 1 }, {})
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
// EXTERNAL MODULE: ./src/previews/closing.ts
var closing = __webpack_require__(24982);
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
    return (0,session/* withSession */.fQ)(context, { setsUpWorker: false }, async (session) => {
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
    const state = await (0,root_store/* readRoot */.XD)(bucket);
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
    await (0,root_store/* swapRoot */.sY)(bucket, await (0,root_store/* readRoot */.XD)(bucket), async (root) => {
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
    for (const page of files.keys()) {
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
/* harmony import */ var _fragments_tag_map_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65642);
/* harmony import */ var _format_fragments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90514);
/* harmony import */ var _format_tags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90042);
/* harmony import */ var _format_urls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25953);
/* harmony import */ var _diff_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26858);





/** Five calls' worth. A longer list is purged by tag, which the free plan allows five times a minute. */
const MAX_PURGED_URLS = 500;
/** One call's worth, less the root's tag. */
const MAX_FRAGMENT_TAGS = 99;
function affectedBy(site, before, after) {
    const diff = (0,_diff_js__WEBPACK_IMPORTED_MODULE_1__/* .diffFiles */ .p)((0,_diff_js__WEBPACK_IMPORTED_MODULE_1__/* .contentsOf */ .K)(before?.manifest), (0,_diff_js__WEBPACK_IMPORTED_MODULE_1__/* .contentsOf */ .K)(after.manifest));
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
        const old = (0,_format_fragments_js__WEBPACK_IMPORTED_MODULE_0__/* .own */ .ZV)(was.definitions, name);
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
/* harmony import */ var p_limit__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70370);
/* harmony import */ var _format_blob_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53400);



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
    limit = (0,p_limit__WEBPACK_IMPORTED_MODULE_2__/* ["default"] */ .A)(PARALLEL_UPLOADS);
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
        // A blob that fills a pack gets its own, which spares a copy of it.
        if (bytes.length >= PACK_BYTES) {
            this.flush();
        }
        const pack = (this.open ??= { name: this.nextName(), pieces: [], length: 0 });
        const blob = { ...content, pack: pack.name, offset: pack.length, length: bytes.length };
        this.known.set(blob.hash, blob);
        pack.pieces.push(bytes);
        pack.length += bytes.length;
        if (pack.length >= PACK_BYTES) {
            this.flush();
        }
        await this.drainTo(PARALLEL_UPLOADS - 1);
        return blob;
    }
    addStream(hash, body) {
        const pack = this.nextName();
        this.known.set(hash, {
            hash,
            pack,
            offset: 0,
            length: body.length,
            size: body.length,
            encoding: "identity",
        });
        this.upload(pack, body);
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
            const { name, pieces } = this.open;
            this.upload(name, pieces.length === 1 && pieces[0] ? pieces[0] : Buffer.concat(pieces));
            this.open = undefined;
        }
    }
    upload(pack, body) {
        this.uploaded.objects++;
        this.uploaded.bytes += body.length;
        const upload = this.limit(() => this.failure ? undefined : this.bucket.put((0,_format_blob_js__WEBPACK_IMPORTED_MODULE_1__/* .packKey */ .l7)(pack), body))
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

/***/ 78219:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ perform)
/* harmony export */ });
/** What a thread can be asked to do. Each loads only when it is first needed. */
const TASKS = {
    links: async () => (await Promise.all(/* import() */[__webpack_require__.e(8514), __webpack_require__.e(6523), __webpack_require__.e(6664), __webpack_require__.e(6682)]).then(__webpack_require__.bind(__webpack_require__, 16682))).scanLinks,
    scan: async () => (await Promise.all(/* import() */[__webpack_require__.e(8514), __webpack_require__.e(6523), __webpack_require__.e(7815), __webpack_require__.e(9892)]).then(__webpack_require__.bind(__webpack_require__, 97815))).scanFiles,
    prepare: async () => (await Promise.all(/* import() */[__webpack_require__.e(8514), __webpack_require__.e(6523), __webpack_require__.e(6664), __webpack_require__.e(5508), __webpack_require__.e(7934), __webpack_require__.e(1096), __webpack_require__.e(4885), __webpack_require__.e(5543)]).then(__webpack_require__.bind(__webpack_require__, 43120))).prepareBatch,
};
async function perform({ task, input }) {
    const work = (await TASKS[task]());
    return work(input);
}


/***/ })

};
