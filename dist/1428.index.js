export const id = 1428;
export const ids = [1428,2019,370];
export const modules = {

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


/***/ }),

/***/ 32067:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ SOURCE_MARKS),
/* harmony export */   k: () => (/* binding */ listSite)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75997);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40697);






const NEVER_PUBLISHED = /(?:^|\/)(?:\.git|\.DS_Store|\.jekyll-cache|\.jekyll-metadata|\.jekyll-edge)(?:\/|$)/;
/** A deploy holds the whole manifest, and Node's heap must hold that. */
const MAX_FILES = 250_000;
const BUILD_FIRST = "Run `jekyll build` first, and give its output folder (usually _site) as site.";
/** Every file to publish, sorted by path. */
function listSite(folder, exclude) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(folder, { throwIfNoEntry: false })?.isDirectory()) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`There is no folder ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(folder)}. ${BUILD_FIRST}`);
    }
    const root = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder));
    const walk = { root, isExcluded: excluder(exclude), files: new Map(), problems: [] };
    refuseSource(folder, walk);
    listFolder(walk, root, "", []);
    (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .failOnProblems */ .c$)("The site cannot be read. Mend these, or list them in exclude:", walk.problems);
    if (walk.files.size === 0) {
        const cause = exclude.length > 0 ? "has no file that is not excluded" : "is empty";
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`The folder ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(folder)} ${cause}. ${BUILD_FIRST}`);
    }
    return [...walk.files.keys()]
        .sort()
        .map((path) => ({ path, location: walk.files.get(path) ?? "" }));
}
/** Jekyll never copies these to its output. */
const SOURCE_MARKS = ["_config.yml", "_config.yaml", "_config.toml", "_layouts", "_posts"];
/** A source may hold drafts and secrets. */
function refuseSource(folder, { root, isExcluded }) {
    const mark = SOURCE_MARKS.find((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, name)) && !isExcluded(name));
    if (mark) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(folder)} holds ${mark}, so it is a Jekyll source, not a built site. ${BUILD_FIRST}`);
    }
}
/** As in `.gitignore`: a folder stands for all in it, and a pattern with no slash matches at any depth. */
function excluder(patterns) {
    const globs = patterns.flatMap((typed) => {
        const pattern = typed.normalize("NFC").replace(/\/+$/, "");
        const anchored = pattern.includes("/") ? pattern.replace(/^\.?\//, "") : `**/${pattern}`;
        return [anchored, `${anchored}/**`];
    });
    const matches = picomatch__WEBPACK_IMPORTED_MODULE_5___default()(globs.filter(Boolean), { dot: true, nonegate: true });
    return (path) => NEVER_PUBLISHED.test(path) || matches(path);
}
/** `links` are the real paths of the links that led here. */
function listFolder(walk, folder, prefix, links) {
    for (const entry of entriesOf(folder)) {
        const path = prefix + entry.name.normalize("NFC");
        const location = folder + node_path__WEBPACK_IMPORTED_MODULE_1__.sep + entry.name;
        if (walk.isExcluded(path)) {
            continue;
        }
        if (/[\n\r\u2028\u2029]/.test(entry.name)) {
            walk.problems.push(`${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(path)} has a line break in its name.`);
        }
        else if (entry.isSymbolicLink()) {
            followLink(walk, { path, location }, links);
        }
        else if (entry.isDirectory()) {
            listFolder(walk, location, `${path}/`, links);
        }
        else if (entry.isFile()) {
            addFile(walk, { path, location });
        }
    }
}
function entriesOf(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true });
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`The site cannot be read (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}). Check the folder's permissions.`);
    }
}
function followLink(walk, link, links) {
    const name = `The link ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(link.path)}`;
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(link.location)) {
        walk.problems.push(`${name} is broken, or loops.`);
        return;
    }
    const target = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(link.location);
    const trail = [...links, link.location];
    if (!(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .U)(walk.root, target)) {
        walk.problems.push(`${name} leads out of the site.`);
    }
    else if (NEVER_PUBLISHED.test((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(walk.root, target).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, "/"))) {
        walk.problems.push(`${name} leads to something that is never published.`);
    }
    else if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(target).isFile()) {
        addFile(walk, { path: link.path, location: target });
    }
    else if (trail.some((passed) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .U)(target, passed))) {
        walk.problems.push(`${name} loops: it leads to a folder that holds it.`);
    }
    else if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(target).isDirectory()) {
        listFolder(walk, target, `${link.path}/`, trail);
    }
}
function addFile(walk, { path, location }) {
    if (walk.files.has(path)) {
        walk.problems.push(`Two files are named ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .quoted */ .TL)(path)}, in different Unicode forms.`);
    }
    if (walk.files.set(path, location).size > MAX_FILES) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`The site has more than ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(MAX_FILES, "file")}. List some in exclude, or publish parts as sites of their own.`);
    }
}


/***/ }),

/***/ 39994:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nc: () => (/* binding */ escapeUTF8)
/* harmony export */ });
/* unused harmony exports getCodePoint, XML_BITSET_VALUE, encodeXML, escape, escapeAttribute, escapeText */
const xmlCodeMap = new Map([
    [34, "&quot;"],
    [38, "&amp;"],
    [39, "&apos;"],
    [60, "&lt;"],
    [62, "&gt;"],
]);
// For compatibility with node < 4, we wrap `codePointAt`
const getCodePoint = 
// eslint-disable-next-line @typescript-eslint/no-unnecessary-condition
String.prototype.codePointAt == null
    ? (c, index) => (c.charCodeAt(index) & 64512) === 55296
        ? (c.charCodeAt(index) - 55296) * 1024 +
            c.charCodeAt(index + 1) -
            56320 +
            65536
        : c.charCodeAt(index)
    : // http://mathiasbynens.be/notes/javascript-encoding#surrogate-formulae
        (input, index) => input.codePointAt(index);
/**
 * Bitset for ASCII characters that need to be escaped in XML.
 */
const XML_BITSET_VALUE = 1342177476; // 32..63 -> 34 ("),38 (&),39 ('),60 (<),62 (>)
/**
 * Encodes all non-ASCII characters, as well as characters not valid in XML
 * documents using XML entities. Uses a fast bitset scan instead of RegExp.
 *
 * If a character has no equivalent entity, a numeric hexadecimal reference
 * (eg. `&#xfc;`) will be used.
 */
function encodeXML(input) {
    let out;
    let last = 0;
    const { length } = input;
    for (let index = 0; index < length; index++) {
        const char = input.charCodeAt(index);
        // Check for ASCII chars that don't need escaping
        if (char < 0x80 &&
            (((XML_BITSET_VALUE >>> char) & 1) === 0 || char >= 64 || char < 32)) {
            continue;
        }
        if (out === undefined)
            out = input.substring(0, index);
        else if (last !== index)
            out += input.substring(last, index);
        if (char < 64) {
            // Known replacement
            out += xmlCodeMap.get(char);
            last = index + 1;
            continue;
        }
        // Non-ASCII: encode as numeric entity (handle surrogate pair)
        const cp = getCodePoint(input, index);
        out += `&#x${cp.toString(16)};`;
        if (cp !== char)
            index++; // Skip trailing surrogate
        last = index + 1;
    }
    if (out === undefined)
        return input;
    if (last < length)
        out += input.substr(last);
    return out;
}
/**
 * Encodes all non-ASCII characters, as well as characters not valid in XML
 * documents using numeric hexadecimal reference (eg. `&#xfc;`).
 *
 * Have a look at `escapeUTF8` if you want a more concise output at the expense
 * of reduced transportability.
 *
 * @param data String to escape.
 */
const escape = (/* unused pure expression or super */ null && (encodeXML));
/**
 * Creates a function that escapes all characters matched by the given regular
 * expression using the given map of characters to escape to their entities.
 *
 * @param regex Regular expression to match characters to escape.
 * @param map Map of characters to escape to their entities.
 *
 * @returns Function that escapes all characters matched by the given regular
 * expression using the given map of characters to escape to their entities.
 */
function getEscaper(regex, map) {
    return function escape(data) {
        let match;
        let lastIndex = 0;
        let result = "";
        while ((match = regex.exec(data))) {
            if (lastIndex !== match.index) {
                result += data.substring(lastIndex, match.index);
            }
            // We know that this character will be in the map.
            result += map.get(match[0].charCodeAt(0));
            // Every match will be of length 1
            lastIndex = match.index + 1;
        }
        return result + data.substring(lastIndex);
    };
}
/**
 * Encodes all characters not valid in XML documents using XML entities.
 *
 * Note that the output will be character-set dependent.
 *
 * @param data String to escape.
 */
const escapeUTF8 = /* #__PURE__ */ getEscaper(/["&'<>]/g, xmlCodeMap);
/**
 * Encodes all characters that have to be escaped in HTML attributes,
 * following {@link https://html.spec.whatwg.org/multipage/parsing.html#escapingString}.
 *
 * @param data String to escape.
 */
const escapeAttribute = 
/* #__PURE__ */ getEscaper(/["&\u00A0]/g, new Map([
    [34, "&quot;"],
    [38, "&amp;"],
    [160, "&nbsp;"],
]));
/**
 * Encodes all characters that have to be escaped in HTML text,
 * following {@link https://html.spec.whatwg.org/multipage/parsing.html#escapingString}.
 *
 * @param data String to escape.
 */
const escapeText = /* #__PURE__ */ getEscaper(/[&<>\u00A0]/g, new Map([
    [38, "&amp;"],
    [60, "&lt;"],
    [62, "&gt;"],
    [160, "&nbsp;"],
]));
//# sourceMappingURL=escape.js.map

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
