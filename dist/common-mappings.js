import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
function r(n){return typeof n=="object"&&n!==null&&!Array.isArray(n)}function t(n,e){return Object.hasOwn(n,e)?n[e]:void 0}export{r as a,t as b};
