export const id = 2193;
export const ids = [2193];
export const modules = {

/***/ 65949:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ PROGRAM_VERSION)
/* harmony export */ });
/* harmony import */ var _package_json__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8330);

const PROGRAM_VERSION = _package_json__WEBPACK_IMPORTED_MODULE_0__/* .version */ .rE;


/***/ }),

/***/ 82193:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   warm: () => (/* binding */ warm)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(34758);
/* harmony import */ var _base_wording_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(40697);
/* harmony import */ var _format_mounts_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(81993);
/* harmony import */ var _format_urls_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(25953);
/* harmony import */ var _hosting_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35322);
/* harmony import */ var _hosting_sitemap_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12669);
/* harmony import */ var _hosting_warm_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(43661);
/* harmony import */ var _options_resolve_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37678);
/* harmony import */ var _options_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(62262);
/* harmony import */ var _release_root_store_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73493);
/* harmony import */ var _site_decoding_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(44086);
/* harmony import */ var _versions_changes_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(59920);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(50300);














async function warm(context) {
    const { options, reporter } = context;
    const given = options.urls?.flatMap((url) => url.startsWith("@") ? listedIn(url.slice(1)) : url);
    const site = await siteUrl(context, given);
    const urls = given
        ? [...new Set(given.flatMap((url) => (0,_hosting_sitemap_js__WEBPACK_IMPORTED_MODULE_2__/* .onOrigin */ .W)(url, site) ?? []))]
        : await (0,_hosting_sitemap_js__WEBPACK_IMPORTED_MODULE_2__/* .pagesInSitemap */ .j)((0,_hosting_sitemap_js__WEBPACK_IMPORTED_MODULE_2__/* .onOrigin */ .W)(options.sitemap ?? "sitemap.xml", site) ?? site);
    const chosen = urls.slice(0, options.limit);
    const warnings = urls.length > chosen.length
        ? [
            `Only the first ${chosen.length} of ${urls.length} pages are warmed. Raise limit for more.`,
        ]
        : [];
    if (options.dryRun) {
        return {
            report: { url: site, changed: false, dryRun: true, planned: chosen.length, warnings },
            headline: `Dry run: would warm ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_9__/* .counted */ .hS)(chosen.length, "page")}.`,
        };
    }
    const { warmed, failed } = await (0,_hosting_warm_js__WEBPACK_IMPORTED_MODULE_3__/* .warmPages */ .I)(chosen, { pages: Infinity, milliseconds: Infinity });
    warnings.push(...(failed.length > 0 ? [`Could not warm ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_9__/* .someOf */ .yU)(failed, 5)}.`] : []));
    warnings.forEach((warning) => {
        reporter.warn(warning);
    });
    return {
        report: { url: site, changed: false, warmed, failed, warnings },
        headline: `Warmed ${warmed} of ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_9__/* .counted */ .hS)(chosen.length, "page")}.`,
        failed: warmed === 0 && failed.length > 0,
    };
}
function listedIn(file) {
    try {
        return (0,_options_values_js__WEBPACK_IMPORTED_MODULE_5__/* .urls */ .DS)((0,_site_decoding_js__WEBPACK_IMPORTED_MODULE_7__/* .decodeText */ .g7)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file)));
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .UsageError */ .eb(`Cannot read the list ${(0,_base_wording_js__WEBPACK_IMPORTED_MODULE_9__/* .quoted */ .TL)(file)} (${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .messageOf */ .bD)(error)}). Check its path.`);
    }
}
/** With a slash at its end. The bucket is asked only if nothing else says where the site is. */
async function siteUrl(context, given) {
    const { options } = context;
    const { url, version, sitemap } = options;
    const whole = [sitemap, given?.[0]].find((text) => /^https?:\/\//.test(text ?? ""));
    if (!(0,_options_resolve_js__WEBPACK_IMPORTED_MODULE_4__/* .hasStorage */ .uY)(options) && url !== undefined) {
        return url + (0,_format_urls_js__WEBPACK_IMPORTED_MODULE_11__/* .encodePath */ .O0)((0,_hosting_names_js__WEBPACK_IMPORTED_MODULE_1__/* .mountFor */ .tC)(options));
    }
    if (!(0,_options_resolve_js__WEBPACK_IMPORTED_MODULE_4__/* .hasStorage */ .uY)(options) && whole !== undefined && URL.canParse(whole)) {
        return new URL("/", whole).href;
    }
    return (0,_session_js__WEBPACK_IMPORTED_MODULE_8__/* .withSession */ .fQ)(context, { setsUpWorker: false }, async (session) => {
        const root = (0,_session_js__WEBPACK_IMPORTED_MODULE_8__/* .requireRoot */ .oT)(session, (await (0,_release_root_store_js__WEBPACK_IMPORTED_MODULE_6__/* .readRoot */ .XD)(session.host.bucket)).root);
        const mount = version === undefined
            ? ((0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_12__/* .findMount */ .vc)(root, {}) ??
                (0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_12__/* .defaultVersion */ .U8)((0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_12__/* .versionsIn */ .bS)((0,_format_mounts_js__WEBPACK_IMPORTED_MODULE_12__/* .visibleMounts */ .Bd)(root)), root.defaultVersion))
            : (0,_versions_changes_js__WEBPACK_IMPORTED_MODULE_13__/* .requireVersion */ .eU)(root, version);
        const found = (0,_session_js__WEBPACK_IMPORTED_MODULE_8__/* .urlOf */ .rs)(session, root, { version: mount?.version });
        if (!session.host.isServing) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .Failure */ .HR("The embedded edge is not running. Start it with: jekyll-edge serve");
        }
        if (found === null) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .UsageError */ .eb("The site's address is not known. Set url.");
        }
        return found;
    });
}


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
/* harmony export */   im: () => (/* binding */ CLIENT_ROUTE)
/* harmony export */ });
/* unused harmony exports SEARCH_ROUTE, LIVE_ROUTE, NAVIGATION_ROUTE, VERSIONS_ROUTE, CONTENT_ROUTE, METRICS_ROUTE, WEBHOOK_ROUTE */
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
function requestPage(url) {
    return fetch(url, {
        redirect: "manual",
        headers: USER_AGENT,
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

/***/ 12669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ onOrigin),
/* harmony export */   j: () => (/* binding */ pagesInSitemap)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var htmlparser2__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56664);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _site_request_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66035);




const MAX_SITEMAPS = 50;
/** The protocol's own limit. */
const MAX_SITEMAP_BYTES = 50 * 1024 * 1024;
/** A sitemap names the site's configured host, which may not be this one. Only this one is ever asked. */
function onOrigin(location, base) {
    const url = URL.canParse(location, base) ? new URL(location, base) : undefined;
    return url && new URL(base).origin + url.pathname + url.search;
}
/** The pages of a sitemap or, for an index, of the sitemaps that it lists. */
async function pagesInSitemap(url) {
    const sitemaps = new Set([url]);
    const pages = new Set();
    for (const sitemap of sitemaps) {
        const { isIndex, locations } = parseSitemap(await download(sitemap));
        for (const location of locations.flatMap((found) => onOrigin(found, url) ?? [])) {
            if (!isIndex) {
                pages.add(location);
            }
            else if (sitemaps.size < MAX_SITEMAPS) {
                sitemaps.add(location);
            }
        }
    }
    return [...pages];
}
async function download(url) {
    try {
        const response = await (0,_site_request_js__WEBPACK_IMPORTED_MODULE_2__/* .requestPage */ .DL)(url);
        const bytes = Buffer.from(await response.arrayBuffer());
        if (!response.ok) {
            throw new Error(`it answers ${response.status}`);
        }
        const isZipped = url.endsWith(".gz");
        return (isZipped ? (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.gunzipSync)(bytes, { maxOutputLength: MAX_SITEMAP_BYTES }) : bytes).toString();
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot read the sitemap ${url}: ${(0,_site_request_js__WEBPACK_IMPORTED_MODULE_2__/* .causeOf */ .rl)(error)}. Add jekyll-sitemap to the site, set sitemap to its path, or give urls.`);
    }
}
function parseSitemap(xml) {
    const locations = [];
    let text = "";
    const handlers = {
        onopentag: () => (text = ""),
        ontext: (piece) => (text += piece),
        onclosetag: (tag) => tag === "loc" && locations.push(text.trim()),
    };
    new htmlparser2__WEBPACK_IMPORTED_MODULE_1__/* .Parser */ .iX(handlers, { xmlMode: true }).end(xml);
    return { isIndex: /<sitemapindex[\s>]/.test(xml), locations };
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

/***/ 94083:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IM: () => (/* binding */ contentType),
/* harmony export */   XT: () => (/* binding */ isCompressible),
/* harmony export */   _6: () => (/* binding */ isHtml),
/* harmony export */   cH: () => (/* binding */ charsetIn),
/* harmony export */   jw: () => (/* binding */ markedCharset)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var encoding_sniffer_sniffer__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46262);
/* harmony import */ var mime__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15086);



const HTML = "text/html";
const HTML_START = /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--[^]*?-->\s*){0,8}<(?:!doctype html|html|head|body)[\s>]/i;
const TEXTUAL = /^text\/|^application\/(?:json|xml|toml|yaml|x-sh)$|\+(?:json|xml)$/;
const COMPRESSIBLE = /^application\/(?:wasm|vnd\.ms-fontobject)$|^font\/(?:ttf|otf)$|^image\/(?:bmp|vnd\.microsoft\.icon)$/;
const SNIFFED_BYTES = 1024;
/** What could name another encoding than UTF-8. */
const MAY_DECLARE = /(?:charset|encoding)(?!\s*=\s*["']?utf-8\b)|\0/i;
const UNDECLARED = "x-user-defined";
/** What the bytes are, with a charset only where it is known to be right. */
function contentType(path, bytes) {
    const type = knownType(path) ?? sniffType(bytes);
    const charset = TEXTUAL.test(type) ? charsetOf(type, bytes) : undefined;
    return charset ? `${type}; charset=${charset}` : type;
}
function isHtml(type) {
    return type.startsWith(HTML);
}
function isCompressible(type) {
    const [essence = ""] = type.split(";");
    return TEXTUAL.test(essence) || COMPRESSIBLE.test(essence);
}
function charsetIn(type) {
    return /charset=(.+)$/.exec(type)?.[1];
}
function knownType(path) {
    const extension = /\.([^./]+)$/.exec(path)?.[1];
    return (extension && mime__WEBPACK_IMPORTED_MODULE_1__/* ["default"] */ .A.getType(extension)) ?? undefined;
}
function sniffType(bytes) {
    const start = new TextDecoder(markedCharset(bytes)).decode(bytes.subarray(0, SNIFFED_BYTES));
    if (HTML_START.test(start)) {
        return HTML;
    }
    const isText = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) && !bytes.includes(0);
    return isText ? "text/plain" : "application/octet-stream";
}
/** The encoding that a byte-order mark names. */
function markedCharset([first, second, third]) {
    if (first === 0xff && second === 0xfe) {
        return "utf-16le";
    }
    if (first === 0xfe && second === 0xff) {
        return "utf-16be";
    }
    return first === 0xef && second === 0xbb && third === 0xbf ? "utf-8" : undefined;
}
function charsetOf(type, bytes) {
    const marked = markedCharset(bytes);
    if (marked) {
        return marked;
    }
    // Legacy text is almost never valid UTF-8 by chance, whereas Jekyll often writes UTF-8 into a
    // layout that declares something else.
    const isValid = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes);
    if (isValid && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isAscii)(bytes)) {
        return "utf-8";
    }
    const declared = type === HTML ? declaredCharset(bytes) : undefined;
    if (declared && declared !== "utf-8") {
        return declared;
    }
    return isValid ? "utf-8" : undefined;
}
function declaredCharset(bytes) {
    // Sniffing takes as long as hashing the page does.
    if (!MAY_DECLARE.test(Buffer.from(bytes.subarray(0, SNIFFED_BYTES)).toString("latin1"))) {
        return undefined;
    }
    const name = (0,encoding_sniffer_sniffer__WEBPACK_IMPORTED_MODULE_2__/* .getEncoding */ ._1)(bytes, { defaultEncoding: "replacement" }).toLowerCase();
    return name === "replacement" || name === UNDECLARED ? undefined : name;
}


/***/ }),

/***/ 44086:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ci: () => (/* binding */ decodePage),
/* harmony export */   a9: () => (/* binding */ decodeLines),
/* harmony export */   g7: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var encoding_sniffer__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95453);
/* harmony import */ var _content_type_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94083);



function asBuffer(bytes) {
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
/** A page's text as a browser reads it when it is served with this `Content-Type`. */
function decodePage(bytes, type) {
    const charset = (0,_content_type_js__WEBPACK_IMPORTED_MODULE_1__/* .charsetIn */ .cH)(type);
    if (charset === "utf-8") {
        return asBuffer(bytes)
            .toString("utf8")
            .replace(/^\ufeff/, "");
    }
    return (0,encoding_sniffer__WEBPACK_IMPORTED_MODULE_2__/* .decodeBuffer */ .tA)(asBuffer(bytes), { transportLayerEncodingLabel: charset });
}
/** A file that people type, however their editor saved it. Lines end in a line feed; bad bytes become U+FFFD. */
function decodeText(bytes) {
    const charset = (0,_content_type_js__WEBPACK_IMPORTED_MODULE_1__/* .markedCharset */ .jw)(bytes) ?? unmarkedCharset(bytes);
    return new TextDecoder(charset).decode(bytes).replace(/\r\n?/g, "\n");
}
function decodeLines(bytes) {
    return decodeText(bytes)
        .split("\n")
        .map((text, index) => ({ number: index + 1, text }));
}
function unmarkedCharset(bytes) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) && !bytes.includes(0)) {
        return "utf-8";
    }
    if (bytes[0] === 0) {
        return "utf-16be";
    }
    return bytes[1] === 0 ? "utf-16le" : "utf-8";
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

/***/ 95453:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   tA: () => (/* binding */ decodeBuffer)
/* harmony export */ });
/* unused harmony export DecodeStream */
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var _exodus_bytes_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29451);
/* harmony import */ var _sniffer_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46262);



/**
 * Sniff the encoding of a buffer, then decode it.
 * @param buffer Buffer to be decoded
 * @param options Options for the sniffer
 * @returns The decoded buffer
 */
function decodeBuffer(buffer, options = {}) {
    const encoding = (0,_sniffer_js__WEBPACK_IMPORTED_MODULE_2__/* .getEncoding */ ._1)(buffer, options);
    const decoder = new _exodus_bytes_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .TextDecoder */ .Ay(encoding);
    return decoder.decode(buffer);
}
/**
 * Decodes a stream of buffers into a stream of strings.
 *
 * Reads the first 1024 bytes and passes them to the sniffer. Once an encoding
 * has been determined, it decodes all buffered data and outputs the results.
 */
class DecodeStream extends node_stream__WEBPACK_IMPORTED_MODULE_0__.Transform {
    sniffer;
    buffers = [];
    /** The TextDecoder instance. If set, we have determined the encoding. */
    decoder = null;
    maxBytes;
    readBytes = 0;
    constructor(options) {
        super({ decodeStrings: false, encoding: "utf-8" });
        this.sniffer = new _sniffer_js__WEBPACK_IMPORTED_MODULE_2__/* .Sniffer */ .IF(options);
        this.maxBytes = options?.maxBytes ?? 1024;
    }
    _transform(chunk, _encoding, callback) {
        if (this.readBytes < this.maxBytes) {
            this.sniffer.write(chunk);
            this.readBytes += chunk.length;
            if (this.readBytes < this.maxBytes) {
                this.buffers.push(chunk);
                callback();
                return;
            }
        }
        const decoder = this.getDecoder();
        const decoded = decoder.decode(chunk, { stream: true });
        if (decoded) {
            this.push(decoded, "utf-8");
        }
        callback();
    }
    getDecoder() {
        if (this.decoder) {
            return this.decoder;
        }
        this.decoder = new _exodus_bytes_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .TextDecoder */ .Ay(this.sniffer.encoding);
        // Process all buffered chunks
        for (const buffer of this.buffers) {
            const decoded = this.decoder.decode(buffer, { stream: true });
            if (decoded) {
                this.push(decoded, "utf-8");
            }
        }
        this.buffers.length = 0;
        return this.decoder;
    }
    _flush(callback) {
        const decoder = this.getDecoder();
        // Flush any remaining bytes
        const decoded = decoder.decode();
        if (decoded) {
            this.push(decoded, "utf-8");
        }
        callback();
    }
}

//# sourceMappingURL=index.js.map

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


/***/ }),

/***/ 8330:
/***/ ((module) => {

module.exports = /*#__PURE__*/JSON.parse('{"rE":"1.0.0","El":{"w":"5.20261208.1"},"rh":{"rH":"24.21.0"}}');

/***/ })

};
