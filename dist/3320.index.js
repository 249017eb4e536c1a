export const id = 3320;
export const ids = [3320,370];
export const modules = {

/***/ 77435:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LH: () => (/* binding */ withRetries),
/* harmony export */   Vs: () => (/* binding */ retryAfterMs),
/* harmony export */   WG: () => (/* binding */ isPassing),
/* harmony export */   jo: () => (/* binding */ backoffMs)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

const ATTEMPTS = 6;
const FIRST_DELAY_MS = 250;
const MAX_DELAY_MS = 8_000;
/** Cloudflare blocks a token that passed its rate limit for five minutes. */
const MAX_RETRY_AFTER_MS = 310_000;
function isPassing({ status }) {
    return (status === undefined || status === 408 || status === 429 || (status >= 500 && status !== 501));
}
/** Exponential, with jitter so that runs that collided do not collide again. */
function backoffMs(attempt) {
    return Math.min(FIRST_DELAY_MS * 2 ** (attempt - 1), MAX_DELAY_MS) * (0.5 + Math.random());
}
function retryAfterMs(header) {
    const text = header?.trim() ?? "";
    const milliseconds = /^[\d.]+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now();
    return milliseconds > 0 ? milliseconds : 0;
}
/** Runs the request again for as long as it may yet succeed. */
async function withRetries(request, policy) {
    const { attempts = ATTEMPTS, maxWaitMs = MAX_RETRY_AFTER_MS } = policy;
    for (let attempt = 1;; attempt++) {
        try {
            return await request();
        }
        catch (error) {
            const setback = policy.inspect(error);
            const asked = retryAfterMs(setback?.retryAfter);
            if (!setback || !isPassing(setback) || attempt >= attempts || asked > maxWaitMs) {
                throw error;
            }
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.max(asked, backoffMs(attempt)));
        }
    }
}


/***/ }),

/***/ 15193:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ WORKERS_DEV),
/* harmony export */   w: () => (/* binding */ routeHost)
/* harmony export */ });
const WORKERS_DEV = "workers.dev";
/** The host that a route covers or, if it has a wildcard, the one that its hosts lie under. */
function routeHost(route) {
    return route.replace(/^\*(?:(?:-[^.]*)?\.)?|\/.*$/g, "");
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

/***/ 39623:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ hash32)
/* harmony export */ });
const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;
/**
 * 32-bit FNV-1a over UTF-16 code units, then mixed so that the low bits are as good as the high.
 * Stored data depends on its values. It spreads keys and is no defence against tampering.
 */
function hash32(text) {
    let hash = FNV_OFFSET;
    for (let index = 0; index < text.length; index++) {
        hash = Math.imul(hash ^ text.charCodeAt(index), FNV_PRIME);
    }
    hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
    return (hash ^ (hash >>> 13)) >>> 0;
}


/***/ }),

/***/ 61617:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T$: () => (/* binding */ withMarks),
/* harmony export */   aA: () => (/* binding */ parseInvalidation),
/* harmony export */   mS: () => (/* binding */ marksFor),
/* harmony export */   qT: () => (/* binding */ marksSchema),
/* harmony export */   r$: () => (/* binding */ markOn)
/* harmony export */ });
/* unused harmony exports NO_MARKS, PATTERN_MARK, pathOfUrl */
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77934);
/* harmony import */ var _hash_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39623);
/* harmony import */ var _tags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90042);
/* harmony import */ var _urls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25953);




// An invalidation deletes nothing, since no request can reach every cache. It leaves a mark with the
// next serial number. What is cached records the serial that was current before it was fetched, and
// is out of date if a mark on it has a greater one. No two clocks are ever compared.
const MAX_MARKS = 1000;
const MAX_ITEMS = 100;
const MAX_ITEM_LENGTH = 500;
const MAX_WILDCARDS = 5;
const marksSchema = valibot__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    serial: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    /** Stands for the marks that were dropped to make room: it is a mark on everything. */
    floor: valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig(),
    /** The oldest first. */
    keys: valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_0__/* .tuple */ .PVZ([valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig()])),
});
const NO_MARKS = { serial: 0, floor: 0, keys: [] };
function withMarks(marks, keys) {
    const { serial: before, floor, keys: earlier } = marks ?? NO_MARKS;
    // From the time, so that it still rises if the object that holds the marks is lost.
    const serial = Math.max(before + 1, Date.now());
    const fresh = new Set(keys);
    const all = [
        ...earlier.filter(([key]) => !fresh.has(key)),
        ...[...fresh].map((key) => [key, serial]),
    ];
    return { serial, floor: all.at(-MAX_MARKS - 1)?.[1] ?? floor, keys: all.slice(-MAX_MARKS) };
}
const PATTERN_MARK = "pattern:";
const markOn = {
    tag: (tag) => `tag:${tag.toLowerCase()}`,
    /** A decoded path, mount included. */
    path: (path) => `url:${(0,_urls_js__WEBPACK_IMPORTED_MODULE_1__/* .urlStem */ .nM)(path)}`,
    /** A template's name, or an included file's path within its mount. */
    fragment: (name) => `fragment:${(0,_tags_js__WEBPACK_IMPORTED_MODULE_2__/* .fragmentKey */ .IV)(name)}`,
    /** Hashed, since it is stored. Two users with one hash cost a needless fetch and no more. */
    user: (id) => `user:${(0,_hash_js__WEBPACK_IMPORTED_MODULE_3__/* .hash32 */ .A)(id)}`,
};
/** The decoded path of a URL, or of a path from the root. */
function pathOfUrl(url) {
    return /^(?:\/|https?:\/\/)/.test(url) && URL.canParse(url, _urls_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_ORIGIN */ .nj)
        ? (0,_urls_js__WEBPACK_IMPORTED_MODULE_1__/* .decodePath */ .q0)(new URL(url, _urls_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_ORIGIN */ .nj).pathname)
        : undefined;
}
const item = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP("must be text"), valibot__WEBPACK_IMPORTED_MODULE_0__/* .nonEmpty */ .hq("must not be empty"), valibot__WEBPACK_IMPORTED_MODULE_0__/* .maxLength */ .Ru6(MAX_ITEM_LENGTH, `must have up to ${MAX_ITEM_LENGTH} characters`));
const listOf = (schema) => valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(schema, "must be a list"), valibot__WEBPACK_IMPORTED_MODULE_0__/* .maxLength */ .Ru6(MAX_ITEMS, `must have up to ${MAX_ITEMS} items; use a tag or a pattern for more`)), []);
const url = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(item, valibot__WEBPACK_IMPORTED_MODULE_0__/* .check */ .z6Y((text) => pathOfUrl(text) !== undefined, "must be a URL, or a path that starts with /"));
const pattern = valibot__WEBPACK_IMPORTED_MODULE_0__/* .pipe */ .FsL(item, valibot__WEBPACK_IMPORTED_MODULE_0__/* .transform */ .pdi((text) => text.replace(/^\*/, "/*")), valibot__WEBPACK_IMPORTED_MODULE_0__/* .check */ .z6Y((text) => pathOfUrl(text) !== undefined && text.split(/[*:]/).length <= MAX_WILDCARDS + 1, `must be a path such as /blog/*, with up to ${MAX_WILDCARDS} wildcards`));
const invalidationSchema = valibot__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej({
    tags: listOf(item),
    urls: listOf(url),
    pattern: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(pattern),
    fragments: listOf(item),
    user: valibot__WEBPACK_IMPORTED_MODULE_0__/* .optional */ .lqM(item),
}, "is not one of tags, urls, pattern, fragments and user");
/** Gives what is wrong with it, if it cannot be understood. */
function parseInvalidation(value) {
    const { success, output, issues } = valibot__WEBPACK_IMPORTED_MODULE_0__/* .safeParse */ .xLC(invalidationSchema, value, { abortEarly: true });
    const place = success ? undefined : valibot__WEBPACK_IMPORTED_MODULE_0__/* .getDotPath */ .BuJ(issues[0]);
    if (!success && place) {
        const { input, message } = issues[0];
        const [list, index] = place.split(".");
        const isItem = index !== undefined && typeof input === "string" && input.length <= MAX_ITEM_LENGTH;
        return `${isItem ? `${JSON.stringify(input)} in ${list ?? ""}` : place} ${message}.`;
    }
    return success && marksFor(output).length > 0
        ? output
        : "Nothing was named. Give tags, urls, a pattern, fragments or a user.";
}
function marksFor({ tags, urls, pattern, fragments, user }) {
    return [
        ...tags.map(markOn.tag),
        ...urls.map((url) => markOn.path(pathOfUrl(url) ?? "")),
        ...(pattern === undefined ? [] : [PATTERN_MARK + (pathOfUrl(pattern) ?? "")]),
        ...fragments.map(markOn.fragment),
        ...(user === undefined ? [] : [markOn.user(user)]),
    ];
}


/***/ }),

/***/ 85881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $s: () => (/* binding */ MAX_PREVIEW_LENGTH),
/* harmony export */   LQ: () => (/* binding */ LOCAL_PREVIEW_HOSTS),
/* harmony export */   Wx: () => (/* binding */ PREVIEWS_BINDING),
/* harmony export */   pE: () => (/* binding */ previewHost),
/* harmony export */   rn: () => (/* binding */ MAX_LABEL_LENGTH),
/* harmony export */   sU: () => (/* binding */ pullPreview)
/* harmony export */ });
/* unused harmony export previewAt */
/**
 * A text binding that makes a Worker serve previews, and nothing else. It holds their hosts, with
 * `*` for the preview's name; several are separated by spaces.
 */
const PREVIEWS_BINDING = "PREVIEW_HOSTS";
/** The embedded edge's. Cloudflare routes by host, so no request to it can have such a one. */
const LOCAL_PREVIEW_HOSTS = "*.localhost";
function previewHost(pattern, preview) {
    return pattern.replace("*", preview);
}
function previewAt(patterns, host) {
    const ending = patterns
        .split(" ")
        .map((pattern) => pattern.slice(1))
        .find((suffix) => host.endsWith(suffix));
    return ending === undefined ? undefined : host.slice(0, -ending.length);
}
/** Of one label of a host's name. */
const MAX_LABEL_LENGTH = 63;
/** On workers.dev a preview's name shares one label with the Worker's. */
const MAX_PREVIEW_LENGTH = 28;
function pullPreview(number) {
    return `pr-${number}`;
}


/***/ }),

/***/ 40775:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kx: () => (/* binding */ emptyRoot),
/* harmony export */   UJ: () => (/* binding */ REMEMBERED_WRITES),
/* harmony export */   XA: () => (/* binding */ retainedReleases),
/* harmony export */   qo: () => (/* binding */ parseRoot)
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77934);
/* harmony import */ var _blob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53400);
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61617);
/* harmony import */ var _replicas_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23746);
/* harmony import */ var _stored_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65444);





const REMEMBERED_WRITES = 64;
const releaseRefSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    id: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    blob: _blob_js__WEBPACK_IMPORTED_MODULE_0__/* .blobSchema */ .$V,
    /** Where the release is served, with a slash at each end: `/` or `/docs/`. */
    path: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    /** Covers the files and settings: a site with the same digest has nothing to deploy. */
    digest: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    createdAt: valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
    commit: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    /** What tells a later commit from an earlier: its time, its event's, and the workflow run's id. */
    order: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        committedAt: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()),
        eventAt: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()),
        run: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()),
    })),
    /** A scheduled run built it, so an earlier release of its commit is the same site. */
    scheduled: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY()),
    /** When it last stopped being live. */
    retiredAt: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()),
    /** A rollback left it, so a plain rollback does not return to it. */
    undone: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY()),
});
/** The site, or one of its versions; in production, or in a preview. */
const mountSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    version: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    title: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    aliases: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP())),
    hidden: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY()),
    deprecated: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY()),
    preview: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    expiresAt: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()),
    /** The preview's own origin, and the build of the Worker that its alias is pinned to. */
    origin: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    build: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    /** Its content came from a fork, and is not to be trusted. */
    fork: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY()),
    /** The live release first, then those to roll back to, then the undone ones. */
    releases: valibot__WEBPACK_IMPORTED_MODULE_2__/* .tupleWithRest */ .XU0([releaseRefSchema], releaseRefSchema),
    /** When the live release became so, by a deploy or a rollback. */
    liveAt: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()),
    /** The commits and digests that a rollback undid. A scheduled run does not deploy them again. */
    held: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP())),
});
const addressSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    /** Scheme and host. */
    origin: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    domain: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    route: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    /** The zone that can be purged; workers.dev has none. */
    zone: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
});
const bindingSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .looseObject */ ._H3({ type: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), name: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() });
const rootSchema = valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    format: valibot__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .euz(_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .FORMAT */ .uB),
    name: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    /** Ids of the latest writes, by which a writer recognises its own after a lost reply. */
    writes: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    mounts: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(mountSchema),
    /** A version or an alias. */
    defaultVersion: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    previewRoute: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    /** Previews that were removed lately: when, and when by GitHub's clock. */
    closed: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ preview: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(), at: valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), eventAt: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()) }))),
    address: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(addressSchema),
    bindings: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(bindingSchema)),
    /** Further buckets that hold the packs, and no root. One that is `behind` missed some. */
    replicas: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        region: valibot__WEBPACK_IMPORTED_MODULE_2__/* .picklist */ .KIO(_replicas_js__WEBPACK_IMPORTED_MODULE_4__/* .REGIONS */ .i),
        bucket: valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        behind: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY()),
    }))),
    /** How often packs were mended in place. What was cached of them unchecked is kept by this. */
    repairs: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()),
    /** Of the deploys that published a release. */
    deploys: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ count: valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), duration: valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(), lastAt: valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig() })),
    /** Those of a `purge` that had the bucket's keys and no admin token. */
    marks: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(_marks_js__WEBPACK_IMPORTED_MODULE_1__/* .marksSchema */ .qT),
    /** Releases that left the history lately. `gc` spares their packs until `grace` has passed. */
    dropped: valibot__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ blob: _blob_js__WEBPACK_IMPORTED_MODULE_0__/* .blobSchema */ .$V, retiredAt: valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig() })),
    /** The latest `retiredAt` that has been trimmed from `dropped`. */
    forgottenAt: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig()),
    /** The greatest pack name that `gc` has set out to delete. New packs must sort after it. */
    swept: valibot__WEBPACK_IMPORTED_MODULE_2__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
});
function parseRoot(text) {
    return (0,_stored_js__WEBPACK_IMPORTED_MODULE_3__/* .parseStored */ .Tw)("root", rootSchema, text);
}
function emptyRoot(name) {
    return { format: _stored_js__WEBPACK_IMPORTED_MODULE_3__/* .FORMAT */ .uB, name, writes: [], mounts: [], dropped: [] };
}
function retainedReleases(root) {
    return root?.mounts.flatMap((mount) => mount.releases) ?? [];
}


/***/ }),

/***/ 90042:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AQ: () => (/* binding */ mountTag),
/* harmony export */   HK: () => (/* binding */ rootTag),
/* harmony export */   IV: () => (/* binding */ fragmentKey),
/* harmony export */   ze: () => (/* binding */ fragmentTag)
/* harmony export */ });
/* unused harmony exports siteTag, urlTag, namedTag */
/* harmony import */ var _hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39623);
/* harmony import */ var _urls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25953);


const MAX_READABLE_LENGTH = 100;
// Cache tags are caseless printable ASCII, and sites may share a zone. So a tag is made of hashes,
// the first being the site's name. Two values with one hash cost a needless purge and no more.
const short = (text) => (0,_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .hash32 */ .A)(text).toString(36);
/** On every response of the site. */
function siteTag(site) {
    return `je-${short(site)}`;
}
function rootTag(site) {
    return `${siteTag(site)}-root-${short("")}`;
}
/** On every response of a mount. */
function mountTag(site, mountPath) {
    return `${siteTag(site)}-mount-${short(mountPath)}`;
}
/** On every spelling of a path, which is decoded and includes the mount. */
function urlTag(site, path) {
    return `${siteTag(site)}-url-${short(urlStem(path))}`;
}
/** The same for each way to write a template's name or a file's path. */
function fragmentKey(fragment) {
    return (0,_urls_js__WEBPACK_IMPORTED_MODULE_1__/* .urlStem */ .nM)(`/${fragment.replace(/^\//, "")}`).slice(1);
}
/** On every page that includes the template or the file, at any depth and in any mount. */
function fragmentTag(site, fragment) {
    return `${siteTag(site)}-fragment-${short(fragmentKey(fragment))}`;
}
/** For a tag or a category from front matter, which stays readable where it can. */
function namedTag(site, name) {
    const lower = name.toLowerCase();
    const isPlain = /^[\w.-]+$/.test(lower) && lower.length <= MAX_READABLE_LENGTH;
    return `${siteTag(site)}-tag-${isPlain ? lower : short(lower)}`;
}


/***/ }),

/***/ 35322:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GT: () => (/* binding */ namesFor),
/* harmony export */   tC: () => (/* binding */ mountFor),
/* harmony export */   us: () => (/* binding */ refuseUncovered)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40697);
/* harmony import */ var _format_preview_hosts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85881);
/* harmony import */ var _format_urls_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25953);





const MIN_BUCKET_LENGTH = 3;
/** `My_Site.github.io` becomes `my-site-github-io`. */
function asLabel(text) {
    return text
        .normalize("NFKD")
        .replace(/\p{M}/gu, "")
        .toLowerCase()
        .replace(/[^a-z0-9]+/g, "-")
        .slice(0, _format_preview_hosts_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_LABEL_LENGTH */ .rn)
        .replace(/^-|-$/g, "");
}
function namesFor(options, repository) {
    const derived = repository?.split("/").at(-1) ?? options.bucket ?? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(options.source));
    const site = options.name ?? (asLabel(derived) || (options.local ? "site" : ""));
    const bucket = options.bucket ?? site;
    if (site === "") {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(derived)} does not make a Worker's name. Set name, in letters, digits and hyphens.`);
    }
    if (bucket.length < MIN_BUCKET_LENGTH && !options.local) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`A bucket cannot be named "${bucket}". Set bucket to a name of ${MIN_BUCKET_LENGTH} or more characters.`);
    }
    return { site, bucket };
}
function folderOf(route) {
    return (0,_format_urls_js__WEBPACK_IMPORTED_MODULE_4__/* .decodePath */ .q0)(route?.replace(/^[^/]*|\*$/g, "") ?? "/")?.replace(/\/?$/, "/") ?? "/";
}
/** `base-path`, else the folder that the route covers; and then the version. */
function mountFor({ basePath, route, version, }) {
    const mount = basePath ?? folderOf(route);
    refuseUncovered(mount, route);
    return version === undefined ? mount : `${mount}${version}/`;
}
/** Readers could not reach a site that is mounted outside its route. */
function refuseUncovered(mount, route) {
    if (route !== undefined && !mount.startsWith(folderOf(route))) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`The site's route is ${route}, which does not cover base-path ${mount}. ` +
            `Set base-path to ${folderOf(route)}, or set route or domain to where the site should be.`);
    }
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

/***/ 52136:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ MissingBucket)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);

class MissingBucket extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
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


/***/ }),

/***/ 73493:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findRoot: () => (/* binding */ findRoot),
/* harmony export */   plannedSwap: () => (/* binding */ plannedSwap),
/* harmony export */   readRoot: () => (/* binding */ readRoot),
/* harmony export */   swapRoot: () => (/* binding */ swapRoot),
/* harmony export */   unlessSame: () => (/* binding */ unlessSame)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(34758);
/* harmony import */ var _base_retry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77435);
/* harmony import */ var _format_blob_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53400);
/* harmony import */ var _format_root_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40775);
/* harmony import */ var _format_stored_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65444);
/* harmony import */ var _r2_bucket_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(52136);









/** R2 takes one write a second to a key, so a crowd of writers needs many turns. */
const MAX_ATTEMPTS = 60;
/** Attempts in a row that failed although no other writer got in. */
const MAX_FRUITLESS_ATTEMPTS = 8;
async function readRoot(bucket) {
    const object = await bucket.get(_format_blob_js__WEBPACK_IMPORTED_MODULE_4__/* .ROOT_KEY */ .ts);
    try {
        return object
            ? { root: (0,_format_root_js__WEBPACK_IMPORTED_MODULE_5__/* .parseRoot */ .qo)(new TextDecoder().decode(object.bytes)), etag: object.etag }
            : {};
    }
    catch (error) {
        if (error instanceof _format_stored_js__WEBPACK_IMPORTED_MODULE_6__/* .FormatError */ .IF) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR(`Cannot use ${_format_blob_js__WEBPACK_IMPORTED_MODULE_4__/* .ROOT_KEY */ .ts} in bucket "${bucket.name}", so nothing was changed. ${error.message}`);
        }
        throw error;
    }
}
/** As `readRoot`, for a command that may come before the bucket is made. */
async function findRoot(bucket) {
    try {
        return { ...(await readRoot(bucket)), hasBucket: true };
    }
    catch (error) {
        if (error instanceof _r2_bucket_js__WEBPACK_IMPORTED_MODULE_8__/* .MissingBucket */ .v) {
            return { hasBucket: false };
        }
        throw error;
    }
}
/** The changed root, or nothing if storing it would make no difference. */
function unlessSame(before, after) {
    const stored = (root) => root && JSON.parse(JSON.stringify(root));
    return (0,node_util__WEBPACK_IMPORTED_MODULE_2__.isDeepStrictEqual)(stored(before), stored(after)) ? undefined : after;
}
/** What `swapRoot` would do, for a dry run. */
function plannedSwap({ root }, change) {
    const planned = change(root);
    return {
        before: root,
        after: planned ?? root,
        bytesWritten: planned ? Buffer.byteLength(JSON.stringify(planned)) : 0,
    };
}
/**
 * Applies a change to the root. If another writer got there first, `change` is called again with
 * what that one wrote. It gives nothing to leave the root alone, and throws to give up.
 */
async function swapRoot(bucket, known, change) {
    const sent = new Map();
    let state = known;
    let fruitless = 0;
    for (let attempt = 1; attempt <= MAX_ATTEMPTS && fruitless < MAX_FRUITLESS_ATTEMPTS; attempt++) {
        const before = state.root;
        const changed = await change(before);
        if (!changed) {
            return { before, after: before, bytesWritten: 0 };
        }
        const id = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString("hex");
        const after = { ...changed, writes: [id, ...changed.writes].slice(0, _format_root_js__WEBPACK_IMPORTED_MODULE_5__/* .REMEMBERED_WRITES */ .UJ) };
        const body = Buffer.from(JSON.stringify(after));
        const swap = { before, after, bytesWritten: body.length };
        if (await bucket.swap(_format_blob_js__WEBPACK_IMPORTED_MODULE_4__/* .ROOT_KEY */ .ts, body, state.etag)) {
            return swap;
        }
        sent.set(id, swap);
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)((0,_base_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .backoffMs */ .jo)(Math.min(attempt, fruitless + 4)));
        const previousEtag = state.etag;
        state = await readRoot(bucket).catch((error) => {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR(`${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)} The change may or may not have been made: check with list before you repeat it.`);
        });
        const landed = state.root?.writes.map((write) => sent.get(write)).find(Boolean);
        if (landed) {
            return landed;
        }
        fruitless = state.etag === previousEtag ? fruitless + 1 : 0;
    }
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR(`Could not write ${_format_blob_js__WEBPACK_IMPORTED_MODULE_4__/* .ROOT_KEY */ .ts} in bucket "${bucket.name}": the storage is busy or failing. ` +
        "The live site is as it was. Run again later.");
}


/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
