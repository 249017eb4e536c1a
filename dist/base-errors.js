import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
var s=class extends Error{},o=class extends s{};function r(n,e){return typeof n=="object"&&n!==null?Reflect.get(n,e):void 0}function f(n){let e=r(n,"message");return typeof e=="string"&&e!==""?e:String(n)}var g=20;function c(n,e){if(e.length===0)return;let t=e.slice(0,g);throw e.length>t.length&&t.push(`\u2026 and ${e.length-t.length} more.`),new s([n,...t.map(i=>`  ${i}`)].join(`
`))}export{s as a,o as b,r as c,f as d,c as e};
