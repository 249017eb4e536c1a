import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
var t="2026-12-01",I=["global_fetch_strictly_public"];export{t as a,I as b};
