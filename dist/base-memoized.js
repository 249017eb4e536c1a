import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
function a(u){let e;return()=>(e??={value:u()},e.value)}export{a};
