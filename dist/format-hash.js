import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
function h(e){let t=2166136261;for(let n=0;n<e.length;n++)t=Math.imul(t^e.charCodeAt(n),16777619);return t=Math.imul(t^t>>>16,2246822507),(t^t>>>13)>>>0}export{h as a};
