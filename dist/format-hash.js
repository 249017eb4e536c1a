import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
function n(r){let t=2166136261;for(let e=0;e<r.length;e++)t=Math.imul(t^r.charCodeAt(e),16777619);return t=Math.imul(t^t>>>16,2246822507),(t^t>>>13)>>>0}function l(r){let t=r;for(let e="";t!==e;)e=t,t=t.replace(/(?:\.html?|\/index|\/)$/,"");return t}export{n as a,l as b};
