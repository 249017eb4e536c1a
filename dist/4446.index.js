export const id = 4446;
export const ids = [4446];
export const modules = {

/***/ 65114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U_: () => (/* binding */ chunksOf),
/* harmony export */   V4: () => (/* binding */ titleHash),
/* harmony export */   tX: () => (/* binding */ encodeDocuments),
/* harmony export */   z8: () => (/* binding */ decodeDocuments)
/* harmony export */ });
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12992);
/* harmony import */ var _hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39623);
/* harmony import */ var _stored_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65444);



/**
 * What ranking needs to know of each document. Columns are little-endian 32-bit numbers, so that
 * the Worker uses them in place, however many documents there are.
 *
 *   documents D │ chunks C │ facets (JSON text) │ padding to 4 │ columns of D │ columns of C + 1
 */
const DOCUMENT_COLUMNS = [
    "keyHigh",
    "keyLow",
    "facet",
    "length",
    "titleLength",
    "titleHash",
    "day",
    "firstChunk",
];
const CHUNK_COLUMNS = ["chunkOffset", "chunkPassage"];
const CELL_BYTES = 4;
/** Equal for a title and a query made of the same words, whatever section number either starts with. */
function titleHash(terms) {
    return (0,_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .hash32 */ .A)(terms.join(" ").replace(/^(?:\d+ )+/, ""));
}
function encodeDocuments(rows) {
    const facets = new Map();
    const chunkOffset = [0];
    const chunkPassage = [];
    const cells = rows.map((row) => {
        const facet = JSON.stringify(row.facet);
        facets.set(facet, facets.get(facet) ?? facets.size);
        const firstChunk = chunkPassage.length;
        for (const chunk of row.chunks) {
            chunkOffset.push((chunkOffset.at(-1) ?? 0) + chunk.length);
            chunkPassage.push(chunk.passage);
        }
        return { ...row, facet: facets.get(facet) ?? 0, firstChunk };
    });
    const writer = new _bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteWriter */ .U7();
    writer.number(rows.length);
    writer.number(chunkPassage.length);
    writer.text(`[${[...facets.keys()].join(",")}]`);
    writer.bytes(new Uint8Array(aligned(writer.length) - writer.length));
    const columns = DOCUMENT_COLUMNS.map((name) => cells.map((row) => row[name]));
    for (const column of [...columns, chunkOffset, [...chunkPassage, 0]]) {
        writer.bytes(new Uint8Array(Uint32Array.from(column).buffer));
    }
    return writer.finish();
}
function decodeDocuments(bytes) {
    const reader = new _bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .kP(bytes);
    const count = reader.count();
    const chunks = reader.count() + 1;
    const facets = reader.text();
    const body = new Uint8Array(bytes.subarray(aligned(reader.position)));
    if (body.length !==
        (count * DOCUMENT_COLUMNS.length + chunks * CHUNK_COLUMNS.length) * CELL_BYTES) {
        throw new _stored_js__WEBPACK_IMPORTED_MODULE_2__/* .FormatError */ .IF("A shard is damaged: its table of documents has the wrong size.");
    }
    const cells = new Uint32Array(body.buffer);
    let start = 0;
    const take = (length) => cells.subarray(start, (start += length));
    const columns = Object.fromEntries([
        ...DOCUMENT_COLUMNS.map((name) => [name, take(count)]),
        ...CHUNK_COLUMNS.map((name) => [name, take(chunks)]),
    ]);
    return { ...columns, count, facets: JSON.parse(facets) };
}
function chunksOf(table, document) {
    const end = table.firstChunk[document + 1] ?? table.chunkOffset.length - 1;
    const places = [];
    for (let chunk = table.firstChunk[document] ?? end; chunk < end; chunk++) {
        const offset = table.chunkOffset[chunk] ?? 0;
        const length = (table.chunkOffset[chunk + 1] ?? offset) - offset;
        places.push({ offset, length, passage: table.chunkPassage[chunk] ?? 0 });
    }
    return places;
}
function aligned(position) {
    return Math.ceil(position / CELL_BYTES) * CELL_BYTES;
}


/***/ }),

/***/ 74130:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XL: () => (/* binding */ keywordOf),
/* harmony export */   Xy: () => (/* binding */ encodeKeywords),
/* harmony export */   d6: () => (/* binding */ KEYWORDS)
/* harmony export */ });
/* unused harmony exports KEYWORD_VALUES, decodeKeywords */
/**
 * What each page is about: the stems that it uses most, as 16-bit hashes, the commonest first and
 * padded with 0. Two pages that share uncommon keywords are alike.
 *
 *   document 0: 16 × little-endian u16 │ document 1 │ …
 */
const KEYWORDS = 16;
const KEYWORD_VALUES = 1 << 16;
function keywordOf(stemHash) {
    return stemHash % KEYWORD_VALUES || 1;
}
function encodeKeywords(pages) {
    const cells = new Uint16Array(pages.length * KEYWORDS);
    for (const [document, keywords] of pages.entries()) {
        cells.set(keywords.slice(0, KEYWORDS), document * KEYWORDS);
    }
    return new Uint8Array(cells.buffer);
}
function decodeKeywords(bytes) {
    return new Uint16Array(new Uint8Array(bytes).buffer, 0, bytes.length >>> 1);
}


/***/ }),

/***/ 4478:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ primaryLanguage),
/* harmony export */   V: () => (/* binding */ stemOf)
/* harmony export */ });
/* harmony import */ var snowball_stemmers__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(696);
/* harmony import */ var snowball_stemmers__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(snowball_stemmers__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _hash_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39623);


const LATIN_STEMMERS = new Map(Object.entries({
    ca: "catalan",
    cs: "czech",
    da: "danish",
    de: "german",
    en: "english",
    es: "spanish",
    eu: "basque",
    fi: "finnish",
    fr: "french",
    ga: "irish",
    hu: "hungarian",
    it: "italian",
    nb: "norwegian",
    nl: "dutch",
    nn: "norwegian",
    no: "norwegian",
    pt: "portuguese",
    ro: "romanian",
    sl: "slovene",
    sv: "swedish",
    tr: "turkish",
}));
/** Letters alone: identifiers, numbers and very long words are matched as they are. */
const LATIN_WORD = /^[a-z]{3,24}$/;
const OTHER_SCRIPTS = [
    [/^\p{sc=Cyrillic}{3,24}$/u, "russian"],
    [/^\p{sc=Armenian}{3,24}$/u, "armenian"],
    [/^\p{sc=Tamil}{3,24}$/u, "tamil"],
];
const stemmers = new Map();
/** `pt` for `pt-br`. */
function primaryLanguage(language) {
    return language.split("-", 1)[0] ?? language;
}
/**
 * A word's script decides before the page's language does, since `lang` is often left at the
 * theme's default. Latin words in a language with no stemmer are mostly English terms of art.
 */
function stemmerFor(term, language) {
    if (LATIN_WORD.test(term)) {
        return LATIN_STEMMERS.get(primaryLanguage(language)) ?? "english";
    }
    return OTHER_SCRIPTS.find(([word]) => word.test(term))?.[1];
}
function stemOf(term, language) {
    const name = stemmerFor(term, language);
    if (name === undefined) {
        return { text: term, hash: 0 };
    }
    const stemmer = stemmers.get(name) ?? (0,snowball_stemmers__WEBPACK_IMPORTED_MODULE_0__.newStemmer)(name);
    stemmers.set(name, stemmer);
    const text = stemmer.stem(term);
    return { text, hash: (0,_hash_js__WEBPACK_IMPORTED_MODULE_1__/* .hash32 */ .A)(`${name} ${text}`) || 1 };
}


/***/ }),

/***/ 46965:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HJ: () => (/* binding */ scanWords),
/* harmony export */   Nr: () => (/* binding */ splitWord),
/* harmony export */   fd: () => (/* binding */ termsOf)
/* harmony export */ });
/* harmony import */ var _fold_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5141);

const MAX_TERM_LENGTH = 80;
const SCRIPTS = ["Han", "Hiragana", "Katakana", "Hangul", "Thai", "Lao", "Khmer", "Myanmar"];
const UNSPACED = `[${SCRIPTS.map((name) => `\\p{sc=${name}}`).join("")}ーｰﾞﾟ]`;
const LETTER = `(?:[a-zA-Z0-9]|(?![\\0-\\x7f]|${UNSPACED})[\\p{L}\\p{N}\\p{M}\\u00ad\\u200c\\u200d])`;
const IDENTIFIER = `(?:(?<![\\w-])--?(?=[a-zA-Z])|[$@]|_{1,2})?${LETTER}+(?:(?:[.-]|_{1,2}|::)${LETTER}+)*(?:\\+\\+|#(?!\\w)|__)?`;
const WORD = new RegExp(`${IDENTIFIER}|(?:(?=[\\p{L}\\p{N}])${UNSPACED}\\p{M}*)+`, "gu");
const STARTS_UNSPACED = new RegExp(`^${UNSPACED}`, "u");
const CHARACTER = /\P{M}[\p{M}ﾞﾟ]*/gu;
const MEANINGFUL_ALONE = /^[\p{sc=Han}\p{sc=Hangul}]/u;
const PLAIN_WORD = /^[A-Z]?[a-z0-9]+$/;
const LETTERS = new RegExp(`${LETTER}+`, "gu");
// fetch|User, HTTP|Server and utf8|Decode, but not URL|s.
const CASE_BOUNDARY = /(?<=[\p{Ll}\d])(?=\p{Lu}\p{L})|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u;
const SEGMENT = /[^.:]+/g;
/** Calls back with each word as written, and where it starts. */
function scanWords(text, visit) {
    WORD.lastIndex = 0;
    for (let match = WORD.exec(text); match; match = WORD.exec(text)) {
        const next = WORD.lastIndex;
        visit(match[0], match.index);
        WORD.lastIndex = next;
    }
}
function splitWord(word) {
    if (PLAIN_WORD.test(word)) {
        return { parts: [piece(word, 0, word.length, 0)], wholes: [], unspaced: false };
    }
    return STARTS_UNSPACED.test(word) ? splitUnspaced(word) : splitIdentifier(word);
}
/** The parts of every word, in order. */
function termsOf(text) {
    const terms = [];
    scanWords(text, (word) => {
        for (const part of splitWord(word).parts) {
            terms.push(part.term);
        }
    });
    return terms;
}
function piece(word, start, end, position) {
    const term = (0,_fold_js__WEBPACK_IMPORTED_MODULE_0__/* .fold */ .A)(word.slice(start, end));
    // The cut must not leave half of a surrogate pair, which UTF-8 cannot store.
    const short = term.length > MAX_TERM_LENGTH
        ? term.slice(0, MAX_TERM_LENGTH).replace(/[\ud800-\udbff]$/, "")
        : term;
    return { term: short, start, end, position };
}
function splitIdentifier(word) {
    const parts = [];
    const spans = [[0, word.length]];
    for (const letters of word.matchAll(LETTERS)) {
        let start = letters.index;
        spans.push([start, start + letters[0].length]);
        for (const text of letters[0].split(CASE_BOUNDARY)) {
            const part = piece(word, start, (start += text.length), parts.length);
            if (part.term !== "") {
                parts.push(part);
            }
        }
    }
    const bareStart = parts[0]?.start ?? 0;
    spans.push([bareStart, parts.at(-1)?.end ?? 0]);
    const segments = [...word.matchAll(SEGMENT)];
    for (const segment of segments) {
        spans.push([segment.index, segment.index + segment[0].length]);
    }
    // `Client.fetchUser` is also found within `api.Client.fetchUser`.
    spans.push([segments.at(-2)?.index ?? 0, word.length]);
    const seen = new Set(["", ...parts.map((part) => part.term)]);
    const wholes = [];
    for (const [start, end] of parts.length > 0 ? spans : []) {
        const whole = piece(word, start, end, parts.find((part) => part.start >= start)?.position ?? 0);
        if (!seen.has(whole.term)) {
            seen.add(whole.term);
            wholes.push(whole);
        }
    }
    return { parts, wholes, unspaced: false };
}
function splitUnspaced(word) {
    const characters = [...word.matchAll(CHARACTER)].map((match, position) => piece(word, match.index, match.index + match[0].length, position));
    if (characters.length === 1) {
        return { parts: characters, wholes: [], unspaced: true };
    }
    const parts = characters
        .slice(1)
        .map((second, position) => piece(word, characters[position]?.start ?? 0, second.end, position));
    const wholes = characters
        .filter((character) => MEANINGFUL_ALONE.test(character.term))
        .map((character) => ({
        ...character,
        position: Math.min(character.position, parts.length - 1),
    }));
    return { parts, wholes, unspaced: true };
}


/***/ }),

/***/ 96442:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ KeywordCounter)
});

// EXTERNAL MODULE: ./src/format/hash.ts
var hash = __webpack_require__(39623);
// EXTERNAL MODULE: ./src/format/search/keywords.ts
var keywords = __webpack_require__(74130);
// EXTERNAL MODULE: ./src/format/search/stemming.ts
var stemming = __webpack_require__(4478);
// EXTERNAL MODULE: ./node_modules/stopword/dist/stopword.cjs.js
var stopword_cjs = __webpack_require__(73653);
// EXTERNAL MODULE: ./src/format/search/fold.ts
var fold = __webpack_require__(5141);
;// CONCATENATED MODULE: ./src/format/search/stop-words.ts



/** The function words that the package's English list lacks, and the stubs that an apostrophe leaves. */
const ALSO_ENGLISH = ("above across against along already although among any anybody anyone anything around behind below beyond " +
    "cannot does doing done during either else ever far having hence however its itself just may nor not once " +
    "onto ought own per please rather really s shall so somebody someone something t there therefore thus " +
    "toward towards unless until upon us via when whether whom whose why will within without yet").split(" ");
const LISTS = new Map(Object.entries({
    ar: stopword_cjs/* ara */.X7,
    bg: stopword_cjs/* bul */.qQ,
    ca: stopword_cjs/* cat */.$q,
    cs: stopword_cjs/* ces */.et,
    da: stopword_cjs/* dan */.CI,
    de: stopword_cjs/* deu */.rf,
    el: stopword_cjs/* ell */.IX,
    en: [...stopword_cjs/* eng */.fq, ...ALSO_ENGLISH],
    es: stopword_cjs/* spa */.dQ,
    eu: stopword_cjs/* eus */.yU,
    fa: stopword_cjs/* fas */.ot,
    fi: stopword_cjs/* fin */.UO,
    fr: stopword_cjs/* fra */.a,
    ga: stopword_cjs/* gle */.hA,
    he: stopword_cjs/* heb */.g9,
    hi: stopword_cjs/* hin */.ag,
    hr: stopword_cjs/* hrv */.z8,
    hu: stopword_cjs/* hun */.e_,
    hy: stopword_cjs/* hye */.Fu,
    id: stopword_cjs/* ind */.WV,
    it: stopword_cjs/* ita */.rK,
    nb: stopword_cjs/* nob */.AL,
    nl: stopword_cjs/* nld */.jd,
    nn: stopword_cjs/* nob */.AL,
    no: stopword_cjs/* nob */.AL,
    pl: stopword_cjs/* pol */.uS,
    pt: stopword_cjs/* por */.gI,
    ro: stopword_cjs/* ron */.If,
    ru: stopword_cjs/* rus */.Z8,
    sk: stopword_cjs/* slk */.Hu,
    sl: stopword_cjs/* slv */.Al,
    sv: stopword_cjs/* swe */.Mw,
    tr: stopword_cjs/* tur */._s,
    uk: stopword_cjs/* ukr */.$P,
}));
const folded = new Map();
/** Stop words are indexed like any other. A query weighs them lightly, and does not require them. */
function isStopWord(term, language) {
    const list = LISTS.get((0,stemming/* primaryLanguage */.H)(language));
    if (!list) {
        return false;
    }
    const words = folded.get(list) ?? new Set(list.map(fold/* fold */.A));
    folded.set(list, words);
    return words.has(term);
}

;// CONCATENATED MODULE: ./src/search/keywords.ts




const MEANINGFUL = /^(?:\p{L}{3,}|[^\0-\u052f]{2})$/u;
/** Only the commonest terms are stemmed, since that is slow. */
const CANDIDATES = keywords/* KEYWORDS */.d6 * 3;
/** Counts the terms of one page at a time, by their ids. */
class KeywordCounter {
    language;
    termOf;
    counts = [];
    /** By id; 0 for a term that cannot be a keyword. */
    keywords = new Map();
    seen = [];
    constructor(language, termOf) {
        this.language = language;
        this.termOf = termOf;
    }
    count(id, weight) {
        while (this.counts.length <= id) {
            this.counts.push(0);
        }
        const before = this.counts[id] ?? 0;
        if (before === 0) {
            this.seen.push(id);
        }
        this.counts[id] = before + weight;
    }
    /** The page's keywords. Among equals the earlier wins, so the other pages of the run have no say. */
    finishPage() {
        const { counts, seen } = this;
        const totals = new Map();
        // Each key holds a count and an index, since plain numbers sort several times as quickly.
        const keys = new Float64Array(seen.length);
        for (let index = 0; index < seen.length; index++) {
            keys[index] = index - (counts[seen[index] ?? 0] ?? 0) * seen.length;
        }
        for (const key of keys.sort()) {
            const id = seen[key - Math.floor(key / seen.length) * seen.length] ?? 0;
            const keyword = totals.size < CANDIDATES ? this.keywordFor(id) : 0;
            if (keyword !== 0) {
                totals.set(keyword, (totals.get(keyword) ?? 0) + (counts[id] ?? 0));
            }
            counts[id] = 0;
        }
        this.seen = [];
        return [...totals]
            .sort(([, a], [, b]) => b - a)
            .slice(0, keywords/* KEYWORDS */.d6)
            .map(([keyword]) => keyword);
    }
    keywordFor(id) {
        let keyword = this.keywords.get(id);
        if (keyword === undefined) {
            const term = this.termOf(id);
            const isMeaningful = MEANINGFUL.test(term) && !isStopWord(term, this.language);
            keyword = isMeaningful ? (0,keywords/* keywordOf */.XL)((0,stemming/* stemOf */.V)(term, this.language).hash || (0,hash/* hash32 */.A)(term)) : 0;
            this.keywords.set(id, keyword);
        }
        return keyword;
    }
}


/***/ }),

/***/ 74446:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  UM: () => (/* binding */ RunMaker),
  XC: () => (/* binding */ documentKey),
  F8: () => (/* binding */ groupOf)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/base/batches.ts
var batches = __webpack_require__(2877);
// EXTERNAL MODULE: ./src/format/bytes.ts
var bytes = __webpack_require__(12992);
// EXTERNAL MODULE: ./src/format/search/documents.ts
var documents = __webpack_require__(65114);
// EXTERNAL MODULE: ./src/format/search/tokenizer.ts
var tokenizer = __webpack_require__(46965);
// EXTERNAL MODULE: ./src/format/search/postings.ts
var postings = __webpack_require__(33069);
// EXTERNAL MODULE: ./src/format/search/text.ts
var search_text = __webpack_require__(73873);
// EXTERNAL MODULE: ./src/format/urls.ts
var urls = __webpack_require__(25953);
;// CONCATENATED MODULE: ./src/search/term-log.ts


/** A logged term is three cells: its id, its document and flags, and its occurrence. */
const CELLS = 3;
const RECORD_CELLS = 2;
const FLAG_BITS = 9;
const FLAG_MASK = (1 << FLAG_BITS) - 1;
const OUTSIDE_BODY = postings/* Flag */.lN.heading | postings/* Flag */.lN.summary | postings/* Flag */.lN.title | postings/* Flag */.lN.path;
/** Collects terms in reading order, then sorts them into postings in one counting pass. */
class TermLog {
    cells = new Int32Array(CELLS << 12);
    length = 0;
    add(id, document, flags, at) {
        if (this.length === this.cells.length) {
            const grown = new Int32Array(this.length * 2);
            grown.set(this.cells);
            this.cells = grown;
        }
        this.cells[this.length++] = id;
        this.cells[this.length++] = (document << FLAG_BITS) | flags;
        this.cells[this.length++] = at;
    }
    /** The ids that were logged, where each one's records end, and those: the cells after the id, in order. */
    sortByTerm(termCount) {
        const { cells, length } = this;
        const ends = new Uint32Array(termCount);
        const ids = [];
        for (let cell = 0; cell < length; cell += CELLS) {
            const id = cells[cell] ?? 0;
            const size = ends[id] ?? 0;
            if (size === 0) {
                ids.push(id);
            }
            ends[id] = size + RECORD_CELLS;
        }
        let total = 0;
        for (const id of ids) {
            const size = ends[id] ?? 0;
            ends[id] = total;
            total += size;
        }
        const records = new Int32Array(total);
        for (let cell = 0; cell < length; cell += CELLS) {
            const id = cells[cell] ?? 0;
            const slot = ends[id] ?? 0;
            records[slot] = cells[cell + 1] ?? 0;
            records[slot + 1] = cells[cell + 2] ?? 0;
            ends[id] = slot + RECORD_CELLS;
        }
        return { ids, ends, records };
    }
    /** `terms` are by id. */
    finish(terms) {
        const { ids, ends, records } = this.sortByTerm(terms.length);
        const column = () => new Uint32Array(ids.length);
        const columns = {
            documents: column(),
            lastDocument: column(),
            entryEnd: column(),
            occurrenceEnd: column(),
        };
        // There are about as many bytes of each as there are cells of records.
        const entries = new bytes/* ByteWriter */.U7(records.length);
        const occurrences = new bytes/* ByteWriter */.U7(records.length);
        const documentAt = (slot) => (records[slot] ?? 0) >>> FLAG_BITS;
        for (let term = 0, slot = 0; term < ids.length; term++) {
            const end = ends[ids[term] ?? 0] ?? 0;
            let documents = 0;
            let lastDocument = 0;
            while (slot < end) {
                const document = documentAt(slot);
                const start = occurrences.length;
                const entry = { flags: 0, bodyCount: 0, headingCount: 0, occurrenceBytes: 0 };
                for (let previous = 0; slot < end && documentAt(slot) === document; slot += RECORD_CELLS) {
                    const flags = (records[slot] ?? 0) & FLAG_MASK;
                    const at = records[slot + 1] ?? 0;
                    entry.flags |= flags;
                    entry.bodyCount += flags & OUTSIDE_BODY ? 0 : 1;
                    entry.headingCount += flags & postings/* Flag */.lN.heading ? 1 : 0;
                    if (!(flags & postings/* Flag */.lN.path)) {
                        entry.flags |= 1 << (0,postings/* kindOf */.I)(at);
                        (0,postings/* writeOccurrence */.pg)(occurrences, at, previous);
                        previous = at;
                    }
                }
                entry.occurrenceBytes = occurrences.length - start;
                (0,postings/* writeEntry */.cD)(entries, document - lastDocument, entry);
                lastDocument = document;
                documents++;
            }
            columns.documents[term] = documents;
            columns.lastDocument[term] = lastDocument;
            columns.entryEnd[term] = entries.length;
            columns.occurrenceEnd[term] = occurrences.length;
        }
        return {
            ...columns,
            terms: ids.map((id) => terms[id]).join("\n"),
            entries: entries.finish().slice(),
            occurrences: occurrences.finish().slice(),
        };
    }
}

// EXTERNAL MODULE: ./src/base/detached.ts
var detached = __webpack_require__(43903);
// EXTERNAL MODULE: ./src/search/keywords.ts + 1 modules
var keywords = __webpack_require__(96442);
;// CONCATENATED MODULE: ./src/search/vocabulary.ts




/** Past this many words, the next runs start a new vocabulary. */
const MAX_WORDS = 150_000;
/** Of a word's cells: those before its terms, and those of each term. */
const WORD_CELLS = 2;
const TERM_CELLS = 3;
/**
 * Numbers terms, and remembers how each word as written splits into them. Most words recur from
 * one run to the next, and splitting an identifier is slow, so a thread keeps one of these.
 *
 *   a word's cells   positions that it takes │ where its cells end │ per term: id │ position │ flags
 */
class Vocabulary {
    terms = [];
    cells = [];
    ids = new Map();
    words = new Map();
    counters = new Map();
    get isFull() {
        return this.words.size >= MAX_WORDS;
    }
    /** Where the word's cells start. */
    find(written) {
        return this.words.get(written) ?? this.learn(written);
    }
    counterFor(language) {
        const counter = this.counters.get(language) ?? new keywords/* KeywordCounter */.G(language, (id) => this.terms[id] ?? "");
        this.counters.set(language, counter);
        return counter;
    }
    learn(slice) {
        const written = (0,detached/* detached */.h)(slice);
        const { parts, wholes, unspaced } = (0,tokenizer/* splitWord */.Nr)(written);
        const { cells } = this;
        const first = cells.length;
        cells.push(parts.length, first + WORD_CELLS + (parts.length + wholes.length) * TERM_CELLS);
        for (const { term, position, start, end } of [...parts, ...wholes]) {
            const isStandalone = unspaced || end - start === written.length;
            cells.push(this.idOf(term), position, isStandalone ? postings/* Flag */.lN.standalone : 0);
        }
        this.words.set(written, first);
        return first;
    }
    idOf(term) {
        let id = this.ids.get(term);
        if (id === undefined) {
            id = this.terms.push(term) - 1;
            this.ids.set(term, id);
        }
        return id;
    }
}
let current = new Vocabulary();
function threadVocabulary() {
    if (current.isFull) {
        current = new Vocabulary();
    }
    return current;
}

;// CONCATENATED MODULE: ./src/search/inverter.ts






/** Keeps a phrase from running on from a heading into its text. */
const HEADING_GAP = 2;
/** Logs where each term of some pages occurs, and finds each page's keywords. */
class Inverter {
    log = new TermLog();
    keywords = [];
    vocabulary;
    document = 0;
    passage = 0;
    position = 0;
    counter;
    constructor(vocabulary, language) {
        this.vocabulary = vocabulary;
        this.counter = vocabulary.counterFor(language);
    }
    /** Gives the page's length in words. */
    addPage(page, document) {
        this.document = document;
        this.startPassage(search_text/* TITLE_PASSAGE */.AY);
        const slug = (0,urls/* canonicalPath */.Op)(page.path).replace(/\.html?$/, "");
        this.addText(slug, { flag: postings/* Flag */.lN.path, kinds: [] });
        this.startPassage(search_text/* TITLE_PASSAGE */.AY);
        this.addText(page.title, { flag: postings/* Flag */.lN.title, kinds: [[0, page.titleKind]] });
        this.startPassage(search_text/* SUMMARY_PASSAGE */.O_);
        this.addText([page.description, ...page.facet.tags].join(" "), {
            flag: postings/* Flag */.lN.summary,
            kinds: [],
        });
        let length = 0;
        for (const [index, passage] of page.passages.entries()) {
            this.startPassage(search_text/* FIRST_PASSAGE */.CJ + index);
            if (!passage.continued) {
                this.addText(passage.heading, {
                    flag: postings/* Flag */.lN.heading,
                    kinds: [[0, passage.headingKind ?? "concept"]],
                });
            }
            this.position += HEADING_GAP;
            this.addText(passage.text, { flag: 0, kinds: passage.kinds });
            length += this.position - HEADING_GAP;
        }
        this.keywords.push(this.counter.finishPage());
        return length;
    }
    startPassage(passage) {
        this.passage = passage;
        this.position = 0;
    }
    addText(text, { flag, kinds }) {
        const isHeading = (flag & (postings/* Flag */.lN.heading | postings/* Flag */.lN.title)) !== 0;
        const { vocabulary, log, counter, document, passage } = this;
        const { cells } = vocabulary;
        let kind = 0;
        let next = 0;
        (0,tokenizer/* scanWords */.HJ)(text, (written, start) => {
            for (; next < kinds.length && (kinds[next]?.[0] ?? 0) <= start; next++) {
                kind = search_text/* KINDS */.GW.indexOf(kinds[next]?.[1] ?? "concept");
            }
            const word = vocabulary.find(written);
            const end = cells[word + 1] ?? 0;
            for (let cell = word + WORD_CELLS; cell < end; cell += TERM_CELLS) {
                const id = cells[cell] ?? 0;
                const position = Math.min(this.position + (cells[cell + 1] ?? 0), postings/* MAX_POSITION */.j9);
                const at = (0,postings/* occurrence */.Gu)(passage, position, kind, isHeading);
                log.add(id, document, flag | (cells[cell + 2] ?? 0), at);
                counter.count(id, isHeading ? 2 : 1);
            }
            this.position += cells[word] ?? 0;
        });
    }
}

;// CONCATENATED MODULE: ./src/search/run.ts








/** Characters in a chunk: what the Worker must inflate and parse to show one result. */
const CHUNK_LENGTH = 8000;
const TEXT_GZIP_LEVEL = 4;
const DAY_MS = 86_400_000;
function documentKey(path) {
    const hash = (0,external_node_crypto_.createHash)("sha256").update(path).digest();
    return { keyHigh: hash.readUInt32BE(0), keyLow: hash.readUInt32BE(4) };
}
function groupOf({ type, language }) {
    return `${language} ${type}`;
}
/** Takes pages one at a time, so that none need be kept, and gives a run for each type and language. */
class RunMaker {
    vocabulary = threadVocabulary();
    groups = new Map();
    add(page) {
        const { inverter, rows, text } = this.groupFor(page.facet);
        const titleTerms = (0,tokenizer/* termsOf */.fd)(page.title);
        let passage = 0;
        const chunks = chunksFor(page).map((chunk) => {
            const bytes = (0,external_node_zlib_.gzipSync)(JSON.stringify(chunk), { level: TEXT_GZIP_LEVEL });
            const place = { length: bytes.length, passage };
            text.bytes(bytes);
            passage += chunk.passages.length;
            return place;
        });
        rows.push({
            ...documentKey(page.path),
            // A copy, since a slice of a string keeps the whole page in memory.
            facet: structuredClone(page.facet),
            length: inverter.addPage(page, rows.length),
            titleLength: titleTerms.length,
            titleHash: (0,documents/* titleHash */.V4)(titleTerms),
            day: page.date ? Math.floor(Date.parse(page.date) / DAY_MS) : 0,
            chunks,
        });
    }
    finish() {
        return [...this.groups.values()].map(({ type, language, inverter, rows, text }) => ({
            type,
            language,
            rows,
            keywords: inverter.keywords,
            postings: inverter.log.finish(this.vocabulary.terms),
            text: text.finish().slice(),
        }));
    }
    groupFor({ type, language }) {
        const key = groupOf({ type, language });
        const group = this.groups.get(key) ?? {
            type,
            language,
            inverter: new Inverter(this.vocabulary, language),
            rows: [],
            text: new bytes/* ByteWriter */.U7(),
        };
        this.groups.set(key, group);
        return group;
    }
}
function chunksFor({ path, title, titleKind, description, date, passages }) {
    const groups = (0,batches/* batches */.Xy)(passages, CHUNK_LENGTH, ({ heading, text }) => heading.length + text.length);
    return (groups.length > 0 ? groups : [[]]).map((some) => ({
        path,
        title,
        titleKind,
        description,
        date,
        passages: some,
    }));
}


/***/ })

};
