export const id = 7829;
export const ids = [7829];
export const modules = {

/***/ 97829:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   markSelected: () => (/* binding */ markSelected),
/* harmony export */   selectorProblem: () => (/* binding */ selectorProblem)
/* harmony export */ });
/* harmony import */ var cheerio_slim__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45646);

/** Turns the site's selectors into the attributes that the streaming pass knows. */
function markSelected(html, { include, exclude }) {
    const $ = (0,cheerio_slim__WEBPACK_IMPORTED_MODULE_0__/* .load */ .Hh)(html);
    if (include) {
        $.root().find(include).attr("data-search-body", "");
    }
    if (exclude) {
        $.root().find(exclude).attr("data-search-ignore", "");
    }
    return $.html();
}
/** Why the selector cannot be used, if it cannot. */
function selectorProblem(selector) {
    try {
        markSelected("<p></p>", { include: selector });
        return undefined;
    }
    catch (error) {
        return error instanceof Error ? error.message : String(error);
    }
}


/***/ })

};
