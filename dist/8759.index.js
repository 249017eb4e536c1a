export const id = 8759;
export const ids = [8759];
export const modules = {

/***/ 43903:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ detached)
/* harmony export */ });
/** A copy of some text. A slice of a string keeps the whole string in memory. */
function detached(text) {
    return Buffer.from(text).toString();
}


/***/ }),

/***/ 5141:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ fold)
/* harmony export */ });
const ASCII = /^[\0-\x7f]*$/;
// Marks are dropped only where readers leave them out: Latin and Greek accents, and Hebrew and
// Arabic vowels. Elsewhere they make another letter, as in й, が and कि.
const OPTIONAL_MARKS = /(?<=[\p{sc=Latin}\p{sc=Greek}\p{sc=Hebrew}\p{sc=Arabic}])\p{M}+/gu;
const INVISIBLE = /\u00ad|\u200c|\u200d|\u0640|\p{Variation_Selector}/gu;
const PLAIN_LETTERS = new Map(Object.entries({
    ß: "ss",
    æ: "ae",
    œ: "oe",
    ø: "o",
    đ: "d",
    ð: "d",
    ł: "l",
    ı: "i",
    þ: "th",
    ς: "σ",
    ё: "е",
}));
const SPECIAL_LETTERS = new RegExp(`[${[...PLAIN_LETTERS.keys()].join("")}]`, "g");
/** A word without its case, accents and compatibility forms. */
function fold(word) {
    if (ASCII.test(word)) {
        return word.toLowerCase();
    }
    return word
        .normalize("NFKD")
        .toLowerCase()
        .replace(INVISIBLE, "")
        .replace(OPTIONAL_MARKS, "")
        .normalize("NFC")
        .replace(SPECIAL_LETTERS, (letter) => PLAIN_LETTERS.get(letter) ?? letter)
        .replace(/\s/g, "");
}


/***/ }),

/***/ 33069:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gu: () => (/* binding */ occurrence),
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   Kl: () => (/* binding */ MAX_PASSAGE),
/* harmony export */   cD: () => (/* binding */ writeEntry),
/* harmony export */   j9: () => (/* binding */ MAX_POSITION),
/* harmony export */   lN: () => (/* binding */ Flag),
/* harmony export */   pg: () => (/* binding */ writeOccurrence)
/* harmony export */ });
/* unused harmony exports EntryCursor, passageOf, placeOf, positionOf, isInHeading, readOccurrences */

/**
 * A term's postings: an entry for each document, and after all entries, their occurrences. Ranking
 * reads every entry, and the occurrences of the best few documents only.
 *
 *   entry       document − the one before │ flags │ body count │ heading count, if flagged │
 *               occurrence bytes
 *   occurrence  step × 16 + kind × 4 + in heading × 2 + new passage │ passage − the one before, if new
 *
 * `step` is the word's position, less that of the occurrence before it in the same passage.
 */
const Flag = {
    /** Bits 0 to 3 say which kinds of text hold the term. */
    kinds: 0b1111,
    /** It stands as a word of its own somewhere, not only as part of an identifier. */
    standalone: 1 << 4,
    heading: 1 << 5,
    summary: 1 << 6,
    title: 1 << 7,
    path: 1 << 8,
};
function writeEntry(writer, documentStep, entry) {
    writer.number(documentStep);
    writer.number(entry.flags);
    writer.number(entry.bodyCount);
    if (entry.flags & Flag.heading) {
        writer.number(entry.headingCount);
    }
    writer.number(entry.occurrenceBytes);
}
/** Steps through a term's entries without allocating. */
class EntryCursor {
    document = 0;
    flags = 0;
    bodyCount = 0;
    headingCount = 0;
    occurrenceBytes = 0;
    /** Where this document's occurrences start, counted from the end of the entries. */
    occurrenceStart = 0;
    reader;
    constructor(entries) {
        this.reader = new ByteReader(entries);
    }
    next() {
        if (this.reader.done) {
            return false;
        }
        this.occurrenceStart += this.occurrenceBytes;
        this.document += this.reader.number();
        this.flags = this.reader.number();
        this.bodyCount = this.reader.number();
        this.headingCount = this.flags & Flag.heading ? this.reader.number() : 0;
        this.occurrenceBytes = this.reader.number();
        return true;
    }
}
const POSITION_SHIFT = 3;
const PASSAGE_SHIFT = 17;
const TRAITS = 0b111;
const MAX_POSITION = (1 << 14) - 1;
const MAX_PASSAGE = (1 << 14) - 1;
function occurrence(passage, position, kind, heading) {
    return (passage << PASSAGE_SHIFT) | (position << POSITION_SHIFT) | (kind << 1) | Number(heading);
}
const passageOf = (at) => at >>> PASSAGE_SHIFT;
/** Passage and position together: neighbouring words differ by one. */
const placeOf = (at) => at >>> POSITION_SHIFT;
const positionOf = (at) => placeOf(at) & MAX_POSITION;
const kindOf = (at) => (at & TRAITS) >>> 1;
const isInHeading = (at) => (at & 1) === 1;
/** `previous` is the same term's occurrence before it in the document, or 0. */
function writeOccurrence(writer, at, previous) {
    const passageStep = passageOf(at) - passageOf(previous);
    const step = passageStep > 0 ? positionOf(at) : positionOf(at) - positionOf(previous);
    writer.number((step << 4) | ((at & TRAITS) << 1) | Number(passageStep > 0));
    if (passageStep > 0) {
        writer.number(passageStep);
    }
}
/** Writes them into `into` from `start` on, and gives where they end. */
function readOccurrences(bytes, into, start) {
    const reader = new ByteReader(bytes);
    let [passage, position, end] = [0, 0, start];
    while (!reader.done) {
        const value = reader.number();
        if (value & 1) {
            passage += reader.number();
            position = 0;
        }
        position += value >>> 4;
        into[end++] =
            (passage << PASSAGE_SHIFT) | (position << POSITION_SHIFT) | ((value >>> 1) & TRAITS);
    }
    return end;
}


/***/ }),

/***/ 73873:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AY: () => (/* binding */ TITLE_PASSAGE),
/* harmony export */   CJ: () => (/* binding */ FIRST_PASSAGE),
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   O_: () => (/* binding */ SUMMARY_PASSAGE)
/* harmony export */ });
// The text of a page, as it is indexed and as a shard keeps it for excerpts and for merging.
/** Stored by position: add to the end only. */
const KINDS = ["concept", "api", "code", "error"];
/** Occurrences number the title, then the description with the tags, then the passages. */
const TITLE_PASSAGE = 0;
const SUMMARY_PASSAGE = 1;
const FIRST_PASSAGE = 2;


/***/ }),

/***/ 83157:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  buildRelease: () => (/* binding */ buildRelease)
});

// EXTERNAL MODULE: ./src/format/fragments.ts
var fragments = __webpack_require__(90514);
// EXTERNAL MODULE: ./src/format/stored.ts
var stored = __webpack_require__(65444);
// EXTERNAL MODULE: ./src/base/batches.ts
var batches = __webpack_require__(2877);
// EXTERNAL MODULE: ./src/search/run.ts + 3 modules
var run = __webpack_require__(74446);
;// CONCATENATED MODULE: ./src/search/merge-policy.ts


/** A query reads from every shard, so this many are allowed beside those that size calls for. */
const MAX_SHARDS = 5;
/** A type and language with this many pages has shards of its own. */
const LARGE_GROUP = 1000;
/** Bounds the memory that writing or merging one shard takes. */
const MAX_SHARD_BYTES = 128 * 1024 * 1024;
/** Bounds the memory of the runs that wait for their shards to fill. */
const MAX_WAITING_BYTES = MAX_SHARD_BYTES * 2;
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
/** The runs of a shard to write now, while more are still to come. */
function dueShard(waiting) {
    const bytesOf = (runs) => (0,batches/* sum */.cz)(runs.map(runBytes));
    const [largest = []] = partition(waiting).sort((a, b) => bytesOf(b) - bytesOf(a));
    const isDue = bytesOf(largest) >= MAX_SHARD_BYTES || bytesOf(waiting) >= MAX_WAITING_BYTES;
    return isDue ? largest : undefined;
}

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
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

// EXTERNAL MODULE: ./src/format/search/documents.ts
var documents = __webpack_require__(65114);
// EXTERNAL MODULE: ./src/format/search/keywords.ts
var search_keywords = __webpack_require__(74130);
// EXTERNAL MODULE: ./src/format/search/stemming.ts
var stemming = __webpack_require__(4478);
;// CONCATENATED MODULE: ./src/search/join.ts


/** Fewer bytes are copied sooner one by one than through a view of them. */
const SHORT_COPY = 64;
/**
 * Documents keep their order, so postings are copied as bytes and not decoded. Only a run's first
 * entry for a term changes, whose step now counts from the run before. One pass measures, and
 * another copies.
 */
function joinPostings(runs) {
    const byLanguage = new Map();
    let documents = 0;
    const shares = runs.map((run) => {
        const known = byLanguage.get(run.language) ?? new Map();
        byLanguage.set(run.language, known);
        const share = measure(run, documents, known);
        documents += run.rows.length;
        return share;
    });
    const dictionary = [...byLanguage.values()].flatMap((known) => [...known.values()]).sort(byTerm);
    let length = 0;
    for (const term of dictionary) {
        term.entryAt = length;
        term.occurrenceAt = length + term.entryBytes;
        length = term.occurrenceAt + term.occurrenceBytes;
    }
    const postings = new Uint8Array(length);
    for (const share of shares) {
        place(share, postings);
    }
    return { dictionary, postings };
}
function byTerm(a, b) {
    if (a.term < b.term) {
        return -1;
    }
    return a.term === b.term ? 0 : 1;
}
function measure({ postings, language }, firstDocument, known) {
    const { entryEnd, occurrenceEnd } = postings;
    const steps = new Uint32Array(entryEnd.length);
    const reader = new bytes/* ByteReader */.kP(postings.entries);
    let occurrenceStart = 0;
    const terms = postings.terms.split("\n", steps.length).map((text, index) => {
        let term = known.get(text);
        if (!term) {
            term = newTerm(text, language);
            known.set(text, term);
        }
        const step = firstDocument + reader.number() - term.lastDocument;
        steps[index] = step;
        term.entryBytes += (0,bytes/* lengthOfNumber */.NU)(step) + (entryEnd[index] ?? 0) - reader.position;
        term.occurrenceBytes += (occurrenceEnd[index] ?? 0) - occurrenceStart;
        term.documents += postings.documents[index] ?? 0;
        term.lastDocument = firstDocument + (postings.lastDocument[index] ?? 0);
        reader.position = entryEnd[index] ?? 0;
        occurrenceStart = occurrenceEnd[index] ?? 0;
        return term;
    });
    return { postings, terms, steps };
}
function newTerm(term, language) {
    return {
        term,
        stem: (0,stemming/* stemOf */.V)(term, language).hash,
        documents: 0,
        entryBytes: 0,
        occurrenceBytes: 0,
        lastDocument: 0,
        entryAt: 0,
        occurrenceAt: 0,
    };
}
function place({ postings, terms, steps }, into) {
    const { entries, entryEnd, occurrences, occurrenceEnd } = postings;
    /** Gives where the copy ends. */
    const copy = (from, start, end, at) => {
        if (end - start < SHORT_COPY) {
            for (let byte = start; byte < end; byte++) {
                into[at + byte - start] = from[byte] ?? 0;
            }
        }
        else {
            into.set(from.subarray(start, end), at);
        }
        return at + end - start;
    };
    const reader = new bytes/* ByteReader */.kP(entries);
    let occurrenceStart = 0;
    terms.forEach((term, index) => {
        reader.number();
        const afterStep = (0,bytes/* writeNumber */.zv)(into, term.entryAt, steps[index] ?? 0);
        term.entryAt = copy(entries, reader.position, entryEnd[index] ?? 0, afterStep);
        term.occurrenceAt = copy(occurrences, occurrenceStart, occurrenceEnd[index] ?? 0, term.occurrenceAt);
        reader.position = entryEnd[index] ?? 0;
        occurrenceStart = occurrenceEnd[index] ?? 0;
    });
}

;// CONCATENATED MODULE: ./src/search/shard-writer.ts






const TERMS_PER_BLOCK = 512;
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
        pieces: [...pieces, postings, keywords, ...runs.map((run) => run.text)],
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

;// CONCATENATED MODULE: ./src/search/new-shards.ts


/** Gathers runs, and stores each shard as soon as it is full, so that a large index is never held whole. */
class NewShards {
    /** The runs that are in no shard yet. */
    waiting = [];
    written = [];
    store;
    constructor(store) {
        this.store = store;
    }
    async add(runs) {
        this.waiting = [...this.waiting, ...runs];
        for (let due = dueShard(this.waiting); due; due = dueShard(this.waiting)) {
            await this.write(due);
        }
    }
    async finish() {
        for (const runs of partition(this.waiting)) {
            await this.write(runs);
        }
        return this.written;
    }
    async write(runs) {
        this.waiting = this.waiting.filter((run) => !runs.includes(run));
        const { pieces, layout } = writeShard(runs);
        this.written.push({ ...layout, blob: await this.store(pieces) });
    }
}

// EXTERNAL MODULE: ./src/format/search/shard.ts
var search_shard = __webpack_require__(84712);
;// CONCATENATED MODULE: ./src/search/update.ts






const PAGES_PER_RUN = 200;
async function updateIndex(before, { stale, fresh }, read) {
    const staleKeys = new Set(stale.map(run/* documentKey */.XC).map(({ keyHigh, keyLow }) => `${keyHigh} ${keyLow}`));
    const marked = await Promise.all((before?.shards ?? []).map((shard) => supersede(shard, staleKeys, read)));
    const shards = marked.filter((shard) => shard.superseded.length < shard.documents);
    const merged = shardsToMerge(shards, fresh.waiting);
    const runs = await Promise.all(merged.map((shard) => runsFrom(shard, read)));
    await fresh.add(runs.flat());
    const written = await fresh.finish();
    const kept = shards.filter((shard) => !merged.includes(shard));
    return { index: { shards: [...kept, ...written] }, shardsWritten: written.length };
}
async function readTable(shard, read) {
    return (0,documents/* decodeDocuments */.z8)(await read(shard.blob, (0,search_shard/* documentsRange */.GP)(shard)));
}
async function supersede(shard, keys, read) {
    if (keys.size === 0) {
        return shard;
    }
    const table = await readTable(shard, read);
    const superseded = new Set(shard.superseded);
    for (const [document, keyHigh] of table.keyHigh.entries()) {
        if (keys.has(`${keyHigh} ${table.keyLow[document] ?? 0}`)) {
            superseded.add(document);
        }
    }
    return { ...shard, superseded: [...superseded].sort((a, b) => a - b) };
}
/** A merge inverts the text that the shard keeps, so its result cannot differ from a clean index. */
async function runsFrom(shard, read) {
    const [table, text] = await Promise.all([
        readTable(shard, read),
        read(shard.blob, {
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
    return (0,batches/* batches */.Xy)(live, PAGES_PER_RUN).flatMap((documents) => {
        const maker = new run/* RunMaker */.UM();
        for (const page of documents.flatMap(pageOf)) {
            maker.add(page);
        }
        return maker.finish();
    });
}

// EXTERNAL MODULE: ./src/base/digest.ts
var digest = __webpack_require__(42857);
// EXTERNAL MODULE: ./src/format/navigation.ts
var format_navigation = __webpack_require__(79745);
// EXTERNAL MODULE: ./src/fragments/built-in.ts
var built_in = __webpack_require__(30409);
// EXTERNAL MODULE: ./src/format/esi.ts
var esi = __webpack_require__(8624);
// EXTERNAL MODULE: ./src/format/mappings.ts
var mappings = __webpack_require__(5364);
;// CONCATENATED MODULE: ./src/format/traits.ts


const STATIC = {
    isDynamic: false,
    isPersonal: false,
    sources: 0,
    files: [],
    fragments: [],
};
function priorityOf(include, { definitions }) {
    return include.priority ?? (0,mappings/* own */.Z)(definitions, include.fragment ?? "")?.priority ?? "high";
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
    const definition = (0,mappings/* own */.Z)(known.definitions, fragment);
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
            const draft = (0,mappings/* own */.Z)(all, fragment);
            const ttl = part.kind === "include" ? part.ttl : undefined;
            if (draft && ttl !== undefined && !draft.ttls?.includes(ttl)) {
                all[fragment] = { ...draft, ttls: [...(draft.ttls ?? []), ttl] };
            }
        }
    }
    return all;
}

// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/format/urls.ts
var urls = __webpack_require__(25953);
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





/** Whether the two make the same tree, with nothing to warn of. */
function haveSameTree(before, after) {
    const placeOf = ({ title, type, hidden, isStub, nav } = {}) => JSON.stringify([title, type, hidden, isStub, nav]);
    return (before.size === after.size &&
        [...after].every(([path, { page }]) => {
            const was = before.get(path);
            const isSame = was !== undefined && (was.page === page || placeOf(was.page) === placeOf(page));
            return isSame && page?.nav?.parent === undefined;
        }));
}
/** Every site has the tree. The rest costs more, or changes oftener, and is made only where a page includes it. */
function navigationInputs(files, mount, { included, hasTree }) {
    const pages = [...files].flatMap(([path, { page }]) => page && !page.hidden && !page.isStub ? [[path, page]] : []);
    const { tree, problems } = navigationTree(hasTree ? [] : pages, mount);
    const inputs = new Map(hasTree ? [] : [[format_navigation/* NAVIGATION_INPUT */.uw, tree]]);
    if (included.has("prev-next")) {
        const posts = pages
            .filter(([, { type }]) => type === "post")
            .sort(([, a], [, b]) => (a.date ?? "").localeCompare(b.date ?? ""));
        inputs.set(format_navigation/* POSTS_INPUT */.HA, posts.map(([path, { title }]) => [(0,urls/* pageUrl */.fi)(mount, path), title]));
    }
    if (included.has("related")) {
        // The home page is about everything.
        const others = pages.filter(([path, { nav }]) => (0,urls/* canonicalPath */.Op)(path) !== "" && !nav?.excluded);
        inputs.set(format_navigation/* RELATIONS_INPUT */.TT, relationsOf(others, mount));
    }
    // Other themes give `parent` meanings of their own.
    const isUsed = ["sidebar", "breadcrumbs", "prev-next"].some((name) => included.has(name));
    const warning = `${(0,wording/* counted */.hS)(problems.length, "page is", "pages are")} placed by path, for want of a parent: ${(0,wording/* someOf */.yU)(problems, 3)}. Correct parent.`;
    return { inputs, warnings: isUsed && problems.length > 0 ? [warning] : [] };
}

// EXTERNAL MODULE: ./src/release/encoding.ts
var encoding = __webpack_require__(4536);
// EXTERNAL MODULE: ./src/release/plan.ts
var release_plan = __webpack_require__(49390);
;// CONCATENATED MODULE: ./src/release/catalog.ts








/** Each deploy uploads the release again, and each isolate reads it. */
const MAX_COPIED_LENGTH = 8 * 1024;
/** Stores each template and each input as a blob of its own, so that one edit uploads one. */
async function storeCatalog(plan, manifest, packs) {
    const { site, recipe } = plan;
    const texts = new Map();
    const store = async (text) => {
        // Most are stored already, and need not be compressed.
        const hash = (0,digest/* sha256 */.s)(text);
        const blob = packs.find(hash) ?? (await packs.add((0,encoding/* encodeBlob */.IT)(Buffer.from(text), true, hash)));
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
    const tree = storedTree(plan, manifest);
    if (tree) {
        inputs[format_navigation/* NAVIGATION_INPUT */.uw] = tree;
    }
    const navigation = navigationInputs(manifest, recipe.mount, {
        included: site.included,
        hasTree: tree !== undefined,
    });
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
/** The base's page tree, if it still holds. Making a large one is a tenth of a one-page deploy. */
function storedTree(plan, manifest) {
    const { base, recipe } = plan;
    const [before, tree] = [(0,release_plan/* trustedManifest */.NE)(plan), base?.release.catalog?.inputs[format_navigation/* NAVIGATION_INPUT */.uw]];
    const isKept = before && tree && tree.size > MAX_COPIED_LENGTH && base?.ref.path === recipe.mount;
    return isKept && haveSameTree(before, manifest) ? tree : undefined;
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
// EXTERNAL MODULE: ./src/site/contents.ts
var contents = __webpack_require__(8817);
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
;// CONCATENATED MODULE: ./src/release/store-files.ts







const BATCH_BYTES = 4 * 1024 * 1024;
/** What opening a file costs, in bytes of work, so that a batch of tiny files is not endless. */
const FILE_OVERHEAD = 8 * 1024;
/** Packs the files that no blob holds yet, and parses the pages whose bytes changed. */
async function storeFiles(plan, { packs, shards, preparer }) {
    const { jobs, facts } = planJobs(plan, packs);
    const reader = (0,release_plan/* readerOf */.TC)(plan.site, plan.recipe);
    let indexed = 0;
    const truncated = [];
    const work = (0,batches/* batches */.Xy)(jobs, BATCH_BYTES, (job) => job.file.size + FILE_OVERHEAD);
    const limit = (0,p_limit/* default */.A)(preparer.concurrency);
    let done = 0;
    try {
        await limit.map(work, async (batch) => {
            const prepared = await preparer.prepare({ ...reader, jobs: batch }, work.length);
            for (const blob of prepared.blobs) {
                await packs.add(blob);
            }
            for (const [path, page] of prepared.pages) {
                facts.set(path, page);
            }
            indexed += (0,batches/* sum */.cz)(prepared.runs.map((run) => run.rows.length));
            await shards.add(prepared.runs);
            truncated.push(...prepared.truncated);
            preparer.progress((done += batch.length), jobs.length);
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
    return { manifest, indexed, truncated };
}
/** Starts the uploads of large files, and gives the work for the rest and the facts that still hold. */
function planJobs(plan, packs) {
    const trusted = (0,release_plan/* trustedManifest */.NE)(plan);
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
async function buildRelease(id, plan, { reader, packs, preparer }) {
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
    const shards = new NewShards((pieces) => packs.addPieces(pieces));
    const files = await storeFiles(plan, { packs, shards, preparer });
    const { index, shardsWritten } = await buildIndex(plan, files.manifest, shards, reader);
    const rules = site.rules && (await packs.add((0,encoding/* encodeJson */.Pr)(site.rules)));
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
            sources: await packs.add((0,encoding/* encodeJson */.Pr)(site.fastLane.sources)),
        },
        settings: recipe.settings,
    };
    const blobs = [
        ...reusableBlobs(release, files.manifest),
        ...manifest,
        ...index.shards.map((shard) => shard.blob),
    ];
    release.packs = [...new Set(blobs.map((blob) => blob.pack))].sort();
    const blob = await addForNextRun((0,encoding/* encodeJson */.Pr)(release));
    await packs.finish();
    return {
        release,
        blob,
        manifest: files.manifest,
        search: { indexed: files.indexed, shardsWritten },
        truncated: files.truncated,
        warnings,
    };
}
function reusableBlobs(release, manifest) {
    const files = [...manifest.values()].map((entry) => entry.blob);
    const others = (0,fragments/* blobsIn */.uo)(release.catalog).map(([, blob]) => blob);
    return [...files, ...others, ...[release.rules ?? [], release.fastLane?.sources ?? []].flat()];
}
function buildIndex(plan, manifest, fresh, reader) {
    const trusted = (0,release_plan/* trustedManifest */.NE)(plan);
    const stale = [...(trusted ?? [])].filter(([path, { page }]) => {
        const now = manifest.get(path)?.page;
        return page?.listed && !(now?.listed && now.text === page.text);
    });
    return updateIndex(trusted && plan.base?.release.search, { stale: stale.map(([path]) => path), fresh }, (blob, range) => reader.range(blob, range));
}


/***/ })

};
