import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
var s=class extends Error{},i=class extends s{};function g(n,e){return typeof n=="object"&&n!==null?Reflect.get(n,e):void 0}function l(n){let e=g(n,"message");return typeof e=="string"&&e!==""?e:String(n)}var c=20;function f(n,e){if(e.length===0)return;let o=[...new Set(e)],t=o.slice(0,c);throw o.length>t.length&&t.push(`\u2026 and ${o.length-t.length} more.`),new s([n,...t.map(r=>`  ${r}`)].join(`
`))}export{s as a,i as b,g as c,l as d,f as e};
