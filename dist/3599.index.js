export const id = 3599;
export const ids = [3599,5980];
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

/***/ 52136:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ MissingBucket)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);

class MissingBucket extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
}


/***/ }),

/***/ 65980:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S3Bucket: () => (/* binding */ S3Bucket)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/@aws-sdk/client-s3/dist-cjs/index.js
var dist_cjs = __webpack_require__(53711);
// EXTERNAL MODULE: ./src/base/batches.ts
var batches = __webpack_require__(2877);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/retry.ts
var retry = __webpack_require__(77435);
// EXTERNAL MODULE: ./src/r2/bucket.ts
var r2_bucket = __webpack_require__(52136);
;// CONCATENATED MODULE: ./src/r2/failures.ts


function inspectS3Error(error) {
    if (error instanceof errors/* Failure */.HR) {
        return undefined;
    }
    const response = (0,errors/* propertyOf */.$r)(error, "$response");
    const status = (0,errors/* propertyOf */.$r)((0,errors/* propertyOf */.$r)(error, "$metadata"), "httpStatusCode") ??
        (0,errors/* propertyOf */.$r)(response, "statusCode");
    const retryAfter = (0,errors/* propertyOf */.$r)((0,errors/* propertyOf */.$r)(response, "headers"), "retry-after");
    return {
        // A reply that broke off after a good status is no answer.
        status: typeof status === "number" && status >= 300 ? status : undefined,
        retryAfter: typeof retryAfter === "string" ? retryAfter : undefined,
    };
}
/** Turns a failed request into its remedy. `doing` completes "Could not …". */
function explainS3Error(error, doing, bucket) {
    const setback = inspectS3Error(error);
    if (!setback) {
        return error;
    }
    const name = String((0,errors/* propertyOf */.$r)(error, "name"));
    const subject = `Could not ${doing} bucket "${bucket}"`;
    if (name === "NoSuchBucket") {
        return new r2_bucket/* MissingBucket */.v(`There is no bucket "${bucket}". Check name, bucket and jurisdiction, or deploy first.`);
    }
    if (name === "NotEntitled") {
        return new errors/* Failure */.HR(`${subject}: R2 is not enabled. Enable it in the Cloudflare dashboard, under R2; its checkout asks for a payment method.`);
    }
    if (setback.status === 401 || setback.status === 403) {
        return new errors/* Failure */.HR(`${subject} (${name}). Give the token or key the permission Workers R2 Storage: Edit. ` +
            "A new permission can take a minute to apply.");
    }
    // Each account's endpoint has a certificate of its own, which is issued when R2 is enabled.
    if (setback.status === undefined && /handshake failure/i.test((0,errors/* messageOf */.bD)(error))) {
        return new errors/* Failure */.HR(`${subject}: the endpoint has no certificate. Enable R2 in the Cloudflare dashboard, and check account-id ` +
            "and jurisdiction. If you have only just enabled it, run again in 20 minutes.");
    }
    const cause = setback.status === undefined ? "no answer" : `HTTP ${setback.status}`;
    return new errors/* Failure */.HR(`${subject} (${cause}: ${(0,errors/* messageOf */.bD)(error)}). Check s3-endpoint if you set it, or run again later.`);
}

;// CONCATENATED MODULE: ./src/r2/s3-bucket.ts






const KEYS_PER_DELETE = 1000;
const CONNECT_TIMEOUT_MS = 10_000;
const SILENCE_TIMEOUT_MS = 30_000;
const MAX_SWAP_WAIT_MS = 60_000;
const TRIAL_KEY = "jekyll-edge/doctor";
const CONFLICT_STATUSES = [409, 412];
class S3Bucket {
    name;
    client;
    constructor(name, { endpoint, accessKeyId, secretAccessKey }) {
        this.name = name;
        // The bundle pins the SDK, so its notice about future Node versions is not the user's to act on.
        process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= "true";
        this.client = new dist_cjs/* S3Client */.YxF({
            // Cloudflare's dashboard shows the endpoint with the bucket's name at its end.
            endpoint: endpoint.replace(/(\.r2\.cloudflarestorage\.com)\/.*$/, "$1"),
            region: "auto",
            forcePathStyle: true,
            credentials: { accessKeyId, secretAccessKey },
            maxAttempts: 1,
            // Set here so that AWS settings in the user's environment cannot redirect or break R2 requests.
            defaultsMode: "standard",
            useFipsEndpoint: false,
            useDualstackEndpoint: false,
            requestChecksumCalculation: "WHEN_REQUIRED",
            responseChecksumValidation: "WHEN_REQUIRED",
            expectContinueHeader: false,
            requestHandler: { connectionTimeout: CONNECT_TIMEOUT_MS, socketTimeout: SILENCE_TIMEOUT_MS },
            logger: { debug() { }, info() { }, warn() { }, error() { } },
        });
    }
    async request(doing, send) {
        try {
            return await (0,retry/* withRetries */.LH)(send, { inspect: inspectS3Error });
        }
        catch (error) {
            throw explainS3Error(error, doing, this.name);
        }
    }
    get(key, range) {
        const Range = range && `bytes=${range.offset}-${range.offset + range.length - 1}`;
        return this.request("read from", async () => {
            try {
                const reply = await this.client.send(new dist_cjs/* GetObjectCommand */.jLs({ Bucket: this.name, Key: key, Range }));
                const bytes = (await reply.Body?.transformToByteArray()) ?? new Uint8Array();
                // A reply that was compressed on the way has a weak ETag, which `If-Match` never accepts.
                return { bytes, etag: (reply.ETag ?? "").replace(/^W\//, "") };
            }
            catch (error) {
                if ((0,errors/* propertyOf */.$r)(error, "name") === "NoSuchKey" || inspectS3Error(error)?.status === 416) {
                    return undefined;
                }
                throw error;
            }
        });
    }
    async put(key, body) {
        await this.request("write to", async () => {
            const object = { Bucket: this.name, Key: key, ContentLength: body.length };
            if (body instanceof Uint8Array) {
                return this.client.send(new dist_cjs/* PutObjectCommand */.wKZ({ ...object, Body: body }));
            }
            // The SDK pipes the stream and does not hear its errors, so the request would hang.
            const stream = body.open();
            const abort = new AbortController();
            stream.once("error", (error) => {
                abort.abort(error);
            });
            try {
                const command = new dist_cjs/* PutObjectCommand */.wKZ({ ...object, Body: stream });
                return await this.client.send(command, { abortSignal: abort.signal });
            }
            catch (error) {
                throw abort.signal.aborted ? abort.signal.reason : error;
            }
            finally {
                stream.destroy();
            }
        });
    }
    async swap(key, body, etag) {
        const condition = etag === undefined ? { IfNoneMatch: "*" } : { IfMatch: etag };
        const object = { Bucket: this.name, Key: key, Body: body, ContentType: "application/json" };
        try {
            await this.client.send(new dist_cjs/* PutObjectCommand */.wKZ({ ...object, ...condition, CacheControl: "no-transform" }));
            return true;
        }
        catch (error) {
            const setback = inspectS3Error(error);
            if (!setback || !((0,retry/* isPassing */.WG)(setback) || CONFLICT_STATUSES.includes(setback.status ?? 0))) {
                throw explainS3Error(error, "write to", this.name);
            }
            await (0,promises_.setTimeout)(Math.min((0,retry/* retryAfterMs */.Vs)(setback.retryAfter), MAX_SWAP_WAIT_MS));
            return false;
        }
    }
    async tryWriting() {
        // No object has this ETag, so the write is refused: for that, or for want of permission.
        const object = { Bucket: this.name, Key: TRIAL_KEY, Body: "", IfMatch: `"${"0".repeat(32)}"` };
        const isWritten = await this.request("write to", async () => {
            try {
                await this.client.send(new dist_cjs/* PutObjectCommand */.wKZ(object));
                return true;
            }
            catch (error) {
                if (inspectS3Error(error)?.status === 412 || (0,errors/* propertyOf */.$r)(error, "name") === "NoSuchKey") {
                    return false;
                }
                throw error;
            }
        });
        if (isWritten) {
            await this.delete([TRIAL_KEY]);
            throw new errors/* Failure */.HR(`The storage of bucket "${this.name}" ignores If-Match, so two deploys at once could undo each other. Use R2, or storage that has conditional writes.`);
        }
    }
    async list(prefix) {
        const objects = [];
        let token;
        do {
            const input = { Bucket: this.name, Prefix: prefix, ContinuationToken: token };
            const page = await this.request("list", () => this.client.send(new dist_cjs/* ListObjectsV2Command */.u6x(input)));
            for (const { Key = "", Size = 0, LastModified = new Date() } of page.Contents ?? []) {
                objects.push({ key: Key, size: Size, uploadedAt: LastModified.getTime() });
            }
            token = page.IsTruncated ? page.NextContinuationToken : undefined;
        } while (token);
        return objects;
    }
    async delete(keys) {
        for (const batch of (0,batches/* batches */.Xy)(keys, KEYS_PER_DELETE)) {
            const input = {
                Bucket: this.name,
                Delete: { Objects: batch.map((Key) => ({ Key })), Quiet: true },
            };
            const reply = await this.request("delete from", () => this.client.send(new dist_cjs/* DeleteObjectsCommand */.xvx(input)));
            const [refused] = reply.Errors ?? [];
            if (refused) {
                throw new errors/* Failure */.HR(`Could not delete ${refused.Key ?? "a pack"} (${refused.Message ?? "no reason given"}). ` +
                    `Check the lock rules of bucket "${this.name}", then run gc again.`);
            }
        }
    }
    async create() {
        await this.request("create", async () => {
            try {
                await this.client.send(new dist_cjs/* CreateBucketCommand */.cZX({ Bucket: this.name }));
            }
            catch (error) {
                if (inspectS3Error(error)?.status !== 409) {
                    throw error;
                }
            }
        });
    }
}


/***/ })

};
