import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{createHash as r}from"node:crypto";function n(t){return r("sha256").update(t).digest("hex")}function s(t){return i(JSON.stringify(t))}function i(t){return n(t).slice(0,24)}var o=12;export{n as a,s as b,i as c,o as d};
