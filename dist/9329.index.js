export const id = 9329;
export const ids = [9329];
export const modules = {

/***/ 49664:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   list: () => (/* binding */ list),
/* harmony export */   versionRows: () => (/* binding */ versionRows),
/* harmony export */   versionTable: () => (/* binding */ versionTable)
/* harmony export */ });
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40697);
/* harmony import */ var _format_mounts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81993);
/* harmony import */ var _release_root_store_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73493);
/* harmony import */ var _versions_changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59920);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50300);





function list(context) {
    return (0,_session_js__WEBPACK_IMPORTED_MODULE_1__/* .withSession */ .fQ)(context, { setsUpWorker: false }, async (session) => {
        const { options, host } = session;
        const { root } = await (0,_release_root_store_js__WEBPACK_IMPORTED_MODULE_0__/* .readRoot */ .XD)(host.bucket);
        const mount = options.version === undefined ? (0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_2__/* .findMount */ .vc)(root, {}) : (0,_versions_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .requireVersion */ .eU)(root, options.version);
        const own = root && mount ? mountRow(session, root, mount) : { url: null, release: null, releases: [] };
        const versions = root ? versionRows(session, root) : [];
        const previews = root ? previewRows(session, root) : [];
        const report = { name: root?.name ?? null, ...own, versions, previews };
        if (!root || root.mounts.length === 0) {
            return {
                report,
                headline: `Nothing is deployed in ${options.local ? options.state : `bucket "${host.bucket.name}"`}.`,
            };
        }
        const tables = [
            own.releases.length > 0 ? releaseTable(own.releases) : [],
            versions.length > 0 && options.version === undefined ? versionTable(versions) : [],
            previews.length > 0 && options.version === undefined ? previewTable(previews) : [],
        ];
        const where = own.url && host.isServing ? ` at ${own.url}` : ".";
        return {
            report,
            headline: own.release
                ? `Release ${own.release} of "${root.name}" is live${where}`
                : `That is all of "${root.name}". Name a version to see its releases.`,
            table: tables
                .filter((rows) => rows.length > 0)
                .flatMap((rows, index) => (index > 0 ? [[], ...rows] : rows)),
        };
    });
}
function mountRow(session, root, mount) {
    const [live] = mount.releases;
    const releases = mount.releases
        .toSorted((a, b) => b.createdAt - a.createdAt)
        .map((release) => {
        const past = release.undone ? "undone" : "earlier";
        return {
            id: release.id,
            state: release === live ? "live" : past,
            createdAt: new Date(release.createdAt).toISOString(),
            commit: release.commit ?? null,
        };
    });
    return { url: (0,_session_js__WEBPACK_IMPORTED_MODULE_1__/* .urlOf */ .rs)(session, root, mount), release: live.id, releases };
}
function versionRows(session, root) {
    const versions = (0,_versions_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .productionVersions */ .Dy)(root);
    const current = (0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_2__/* .defaultVersion */ .U8)(versions, root.defaultVersion);
    return versions.map((mount) => {
        const { version, title = version, aliases = [], hidden = false, deprecated = false } = mount;
        return {
            version,
            title,
            aliases,
            default: mount === current,
            hidden,
            deprecated,
            ...mountRow(session, root, mount),
        };
    });
}
function previewRows(session, root) {
    return root.mounts.flatMap((mount) => {
        const { preview, version = null, expiresAt = 0 } = mount;
        const isLive = preview !== undefined && expiresAt > Date.now();
        return isLive
            ? [
                {
                    preview,
                    version,
                    expiresAt: new Date(expiresAt).toISOString(),
                    ...mountRow(session, root, mount),
                },
            ]
            : [];
    });
}
const shortTime = (time) => time.replace("T", " ").replace(/\..*/, "");
function releaseTable(releases) {
    const rows = releases.map(({ id, state, createdAt, commit }) => [
        id,
        state,
        shortTime(createdAt),
        (commit && (0,_base_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .shortCommit */ .Ax)(commit)) ?? "",
    ]);
    return [["Release", "State", "Deployed (UTC)", "Commit"], ...rows];
}
function versionTable(versions) {
    const rows = versions.map((row) => {
        const marks = ["default", "hidden", "deprecated"].filter((mark) => row[mark]);
        return [
            marks.length > 0 ? `${row.version} (${marks.join(", ")})` : row.version,
            row.title,
            row.aliases.join(" "),
            row.release,
        ];
    });
    return [["Version", "Title", "Aliases", "Release"], ...rows];
}
function previewTable(previews) {
    const rows = previews.map(({ preview, version, expiresAt, url }) => [
        preview,
        version ?? "",
        shortTime(expiresAt),
        url ?? "",
    ]);
    return [["Preview", "Of version", "Expires (UTC)", "URL"], ...rows];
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
