import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
var a=["wnam","enam","weur","eeur","apac","oc"];function n(e){return`REPLICA_${e.toUpperCase()}`}export{a,n as b};
