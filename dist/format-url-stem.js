import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
function n(r){let e=r;for(let t="";e!==t;)t=e,e=e.replace(/(?:\.html?|\/index|\/)$/,"");return e}export{n as a};
