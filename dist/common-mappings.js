import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
function r(n){return typeof n=="object"&&n!==null&&!Array.isArray(n)}function o(n,i){return Object.hasOwn(n,i)?n[i]:void 0}function u(n,[i="",...t],e){let p=Object.hasOwn(n,i)?n[i]:void 0;return{...n,[i]:t.length===0?e:u(r(p)?p:{},t,e)}}export{r as a,o as b,u as c};
