export const id = 5364;
export const ids = [5364];
export const modules = {

/***/ 5364:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ own),
/* harmony export */   p: () => (/* binding */ isMapping)
/* harmony export */ });
function isMapping(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value);
}
/** Names come from users and readers, and may be `constructor`. */
function own(record, name) {
    return Object.hasOwn(record, name) ? record[name] : undefined;
}


/***/ })

};
