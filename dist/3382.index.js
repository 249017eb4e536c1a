export const id = 3382;
export const ids = [3382];
export const modules = {

/***/ 53382:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  verify: () => (/* binding */ verify)
});

// EXTERNAL MODULE: ./src/base/wording.ts
var wording = __webpack_require__(40697);
// EXTERNAL MODULE: ./src/format/root.ts
var format_root = __webpack_require__(40775);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/base/batches.ts
var batches = __webpack_require__(2877);
// EXTERNAL MODULE: ./src/base/digest.ts
var digest = __webpack_require__(42857);
// EXTERNAL MODULE: ./src/format/blob.ts
var format_blob = __webpack_require__(53400);
// EXTERNAL MODULE: ./src/format/fragments.ts
var fragments = __webpack_require__(90514);
// EXTERNAL MODULE: ./src/format/ranges.ts
var ranges = __webpack_require__(2749);
;// CONCATENATED MODULE: ./src/release/audit.ts








const READ_BYTES = 16 * 1024 * 1024;
const PARALLEL_PACKS = 4;
/** Every blob that a release needs beyond those that loading it has checked, with what it is. */
function blobsOf({ release, manifest }) {
    return [
        ...[...manifest].map(([path, { blob }]) => [path, blob]),
        ...(release.search?.shards ?? []).map(({ blob }) => [
            "(search index)",
            blob,
        ]),
        ...(0,fragments/* blobsIn */.uo)(release.catalog).map(([name, blob]) => [`(${name})`, blob]),
        ...(release.rules ? [["(rules)", release.rules]] : []),
    ];
}
function placeOf({ pack, offset }) {
    return `${pack} ${offset}`;
}
/** The places of the blobs that are missing, or are not what their hashes say. Each is read once. */
async function findDamage(bucket, blobs) {
    const distinct = new Map(blobs.filter(({ length }) => length > 0).map((blob) => [placeOf(blob), blob]));
    const damaged = new Set();
    await (0,p_limit/* default */.A)(PARALLEL_PACKS).map((0,batches/* groupBy */.$z)(distinct.values(), ({ pack }) => pack), async ([pack, inPack]) => {
        const isLarge = (blob) => blob.length > READ_BYTES && blob.encoding === "identity";
        for (const blob of inPack.filter(isLarge)) {
            if ((await hashInPieces(bucket, blob)) !== blob.hash) {
                damaged.add(placeOf(blob));
            }
        }
        for (const batch of (0,batches/* batches */.Xy)(inPack.filter((blob) => !isLarge(blob)).sort((a, b) => a.offset - b.offset), READ_BYTES, ({ length }) => length)) {
            for (const range of (0,ranges/* coalesce */.Yc)(batch, { freeGap: READ_BYTES })) {
                const bytes = (await bucket.get((0,format_blob/* packKey */.l7)(pack), range))?.bytes ?? new Uint8Array();
                const stored = (blob) => bytes.subarray(blob.offset - range.offset).subarray(0, blob.length);
                batch
                    .filter((blob) => (0,ranges/* contains */.gR)(range, blob) && !isSound(blob, stored(blob)))
                    .forEach((blob) => damaged.add(placeOf(blob)));
            }
        }
    });
    return damaged;
}
function isSound(blob, stored) {
    try {
        return (0,digest/* sha256 */.s)(blob.encoding === "gzip" ? (0,external_node_zlib_.gunzipSync)(stored) : stored) === blob.hash;
    }
    catch {
        return false;
    }
}
async function hashInPieces(bucket, blob) {
    const hash = (0,external_node_crypto_.createHash)("sha256");
    for (let start = 0; start < blob.length; start += READ_BYTES) {
        const range = {
            offset: blob.offset + start,
            length: Math.min(READ_BYTES, blob.length - start),
        };
        hash.update((await bucket.get((0,format_blob/* packKey */.l7)(blob.pack), range))?.bytes ?? "");
    }
    return hash.digest("hex");
}

// EXTERNAL MODULE: ./src/release/blob-reader.ts + 1 modules
var blob_reader = __webpack_require__(99606);
// EXTERNAL MODULE: ./src/release/manifest.ts
var manifest = __webpack_require__(24776);
// EXTERNAL MODULE: ./src/release/root-store.ts
var root_store = __webpack_require__(73493);
// EXTERNAL MODULE: ./src/commands/session.ts + 1 modules
var commands_session = __webpack_require__(50300);
;// CONCATENATED MODULE: ./src/commands/verify.ts







/** Checks every blob of every retained release against its hash. */
function verify(context) {
    return (0,commands_session/* withSession */.fQ)(context, { setsUpWorker: false }, async (session) => {
        const { host, reader } = session;
        const root = (0,commands_session/* requireRoot */.oT)(session, (await (0,root_store/* readRoot */.XD)(host.bucket)).root);
        const releases = [];
        for (const ref of (0,format_root/* retainedReleases */.XA)(root)) {
            const loaded = await (0,manifest/* loadRelease */.U)(reader, ref).catch(blob_reader/* unlessDamaged */.Ak);
            releases.push({ ref, blobs: loaded ? blobsOf(loaded) : undefined });
        }
        const places = await findDamage(host.bucket, releases.flatMap(({ blobs = [] }) => blobs.map(([, blob]) => blob)));
        const damaged = releases
            .map(({ ref, blobs }) => ({
            release: ref.id,
            path: ref.path,
            live: root.mounts.some((mount) => mount.releases[0] === ref),
            files: blobs
                ?.filter(([, blob]) => blob.length > 0 && places.has(placeOf(blob)))
                .map(([what]) => what) ?? ["(manifest)"],
        }))
            .filter(({ files }) => files.length > 0);
        const rows = damaged.map(({ release, path, live, files }) => [
            release,
            path,
            live ? "live" : "earlier",
            (0,wording/* someOf */.yU)(files, 5),
        ]);
        const isSound = damaged.length === 0;
        return {
            report: { ok: isSound, releases: releases.length, damaged },
            headline: isSound
                ? `Checked ${(0,wording/* counted */.hS)(releases.length, "release")}: every byte is as it was stored.`
                : `${(0,wording/* counted */.hS)(damaged.length, "release is", "releases are")} damaged. Deploy with the full option to mend a live one; a lower keep drops earlier ones.`,
            table: isSound ? undefined : [["Release", "Path", "State", "Damaged"], ...rows],
            failed: !isSound,
        };
    });
}


/***/ }),

/***/ 55506:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ nodeIndex),
/* harmony export */   l: () => (/* binding */ listedPage)
/* harmony export */ });
/* harmony import */ var _hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39623);
/* harmony import */ var _urls_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25953);


/**
 * The node that holds a path. All the files that one URL may mean (`a`, `a.html`, `a/index.html`)
 * share a node, so that a request reads one.
 */
function nodeIndex(path, nodes) {
    return (0,_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .hash32 */ .A)((0,_urls_js__WEBPACK_IMPORTED_MODULE_1__/* .urlStem */ .nM)(`/${path}`)) % nodes;
}
function listedPage(mount, path, facts) {
    const { title = "", type, date, description, tags = [], categories = [] } = facts ?? {};
    const url = (0,_urls_js__WEBPACK_IMPORTED_MODULE_1__/* .encodePath */ .O0)(mount + (0,_urls_js__WEBPACK_IMPORTED_MODULE_1__/* .canonicalPath */ .Op)(path));
    return { url, title, type, date, description, tags, categories };
}


/***/ }),

/***/ 4536:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ encodeBlob),
/* harmony export */   P: () => (/* binding */ encodeJson)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42857);


/** Unless gzip saves a tenth, inflating it for some readers is not worth the Worker's time. */
const MAX_GZIP_RATIO = 0.9;
function encodeBlob(content, compress, hash = (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_1__/* .sha256 */ .s)(content)) {
    const zipped = compress ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gzipSync)(content) : content;
    const isWorthIt = zipped.length < content.length * MAX_GZIP_RATIO;
    return {
        hash,
        size: content.length,
        encoding: isWorthIt ? "gzip" : "identity",
        // zlib's result is a view of a larger buffer, which would be copied between threads whole.
        bytes: isWorthIt ? new Uint8Array(zipped) : content,
    };
}
function encodeJson(value) {
    return encodeBlob(Buffer.from(JSON.stringify(value)), true);
}


/***/ }),

/***/ 24776:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ loadRelease),
/* harmony export */   y: () => (/* binding */ splitManifest)
/* harmony export */ });
/* harmony import */ var _format_manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55506);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42857);
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4536);



const ENTRIES_PER_NODE = 96;
/** Past this, nodes grow instead, since the release lists them all. */
const MAX_NODES = 1024;
/** Each small deploy leaves a node in a new pack. Past this many packs, the nodes are gathered. */
const MAX_NODE_PACKS = 16;
async function loadRelease(reader, ref) {
    const release = await reader.release(ref.blob);
    const nodes = await reader.readAll(release.manifest);
    return {
        ref,
        release,
        manifest: new Map(nodes.flatMap((node) => JSON.parse(node.toString()))),
    };
}
/** The manifest's nodes: a ref for each that is stored already, else its bytes. */
function splitManifest(manifest, stored) {
    const nodes = Array.from({ length: nodeCount(manifest.size, stored.length) }, () => []);
    for (const [path, entry] of manifest) {
        nodes[(0,_format_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .nodeIndex */ .L)(path, nodes.length)]?.push([path, entry]);
    }
    const isScattered = new Set(stored.map((blob) => blob.pack)).size >= MAX_NODE_PACKS;
    return nodes.map((node, index) => {
        const content = Buffer.from(JSON.stringify(node));
        const hash = (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256 */ .s)(content);
        const before = stored[index];
        return before?.hash === hash && !isScattered ? before : (0,_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .encodeBlob */ .I)(content, true, hash);
    });
}
/** The count stays as it was until it is far off, since a new one rewrites every node. */
function nodeCount(entries, before) {
    const ideal = Math.min(Math.ceil(entries / ENTRIES_PER_NODE), MAX_NODES);
    return before * 2 >= ideal && before <= ideal * 2 ? before : ideal;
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
