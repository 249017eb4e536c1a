import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
var a={links:async()=>(await import("./site-links.js")).scanLinks,scan:async()=>(await import("./site-scan.js")).scanFiles,prepare:async()=>(await import("./release-prepare.js")).prepareBatch};async function n({task:e,input:t}){return(await a[e]())(t)}export{n as a};
