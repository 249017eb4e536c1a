export const id = 6624;
export const ids = [6624];
export const modules = {

/***/ 76624:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   polishSite: () => (/* binding */ polishSite)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var cheerio_slim__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45646);
/* harmony import */ var fast_glob__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25648);
/* harmony import */ var fast_glob__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(fast_glob__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _format_html_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38414);





const CONTENT = "main, article, [role=main]";
const NOT_CONTENT = "nav, aside, footer, a, button, summary, template";
function slugOf(text) {
    return (text
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.join("-") ?? "section");
}
function anchors($, html) {
    const taken = new Set($("[id]")
        .toArray()
        .map(({ attribs }) => attribs.id));
    const all = $("h2, h3, h4, h5, h6");
    const headings = $(CONTENT).length > 0 ? all.filter((_, node) => $(node).closest(CONTENT).length > 0) : all;
    return headings.toArray().flatMap((node) => {
        const { name, attribs, startIndex, endIndex } = node;
        const [start, end] = [startIndex ?? 0, (endIndex ?? 0) + 1 - `</${name}>`.length];
        const isClosed = html.slice(end, end + name.length + 2).toLowerCase() === `</${name}`;
        if (!isClosed || $(node).closest(NOT_CONTENT).length + $(node).find("a").length > 0) {
            return [];
        }
        const slug = slugOf($(node).text());
        let id = attribs.id ?? slug;
        for (let count = 1; attribs.id === undefined && taken.has(id); count++) {
            id = `${slug}-${count}`;
        }
        taken.add(id);
        const href = (0,_format_html_js__WEBPACK_IMPORTED_MODULE_4__/* .escapeHtml */ .Z)(`#${encodeURIComponent(id)}`);
        const link = ` <a class="anchor-heading" href="${href}" aria-label="Link to this section">#</a>`;
        const naming = [start + `<${name}`.length, ` id="${id}"`];
        return attribs.id === undefined ? [naming, [end, link]] : [[end, link]];
    });
}
function lazyLoading($) {
    return $("img:not([loading], [fetchpriority=high])")
        .toArray()
        .filter((node) => $(node).closest("body > header").length === 0)
        .map(({ startIndex }) => [(startIndex ?? 0) + "<img".length, ' loading="lazy"']);
}
function polishPage(html, { headingAnchors, lazyImages }) {
    const $ = (0,cheerio_slim__WEBPACK_IMPORTED_MODULE_2__/* .load */ .Hh)(html, { xml: { xmlMode: false, withStartIndices: true, withEndIndices: true } });
    const insertions = [
        ...(headingAnchors ? anchors($, html) : []),
        ...(lazyImages ? lazyLoading($) : []),
    ];
    const offsets = insertions.sort(([a], [b]) => a - b).map(([offset]) => offset);
    const pieces = insertions.map(([offset, text], index) => html.slice(offsets[index - 1] ?? 0, offset) + text);
    return pieces.join("") + html.slice(offsets.at(-1) ?? 0);
}
/** Gives how many pages it changed. */
function polishSite(folder, wanted) {
    const options = { cwd: folder, absolute: true, followSymbolicLinks: false };
    return fast_glob__WEBPACK_IMPORTED_MODULE_3___default().sync("**/*.{html,htm}", options).filter((file) => {
        const bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(file);
        const html = (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? bytes.toString() : "";
        const polished = polishPage(html, wanted);
        if (polished !== html) {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(file, polished);
        }
        return polished !== html;
    }).length;
}


/***/ })

};
