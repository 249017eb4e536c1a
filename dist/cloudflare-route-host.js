import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
var t="workers.dev";function e(r){return r.replace(/^\*(?:(?:-[^.]*)?\.)?|\/.*$/g,"")}export{t as a,e as b};
