import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{a as n,b as o,f,g as d}from"./vendor-exodus-bytes.js";import{isUtf8 as c}from"node:buffer";function i(e,r={}){let t=o(e,r);return new n(t).decode(e)}function s(e){return Buffer.from(e.buffer,e.byteOffset,e.length)}function U(e,r){let t=f(r);return t==="utf-8"?s(e).toString("utf8").replace(/^\ufeff/,""):i(s(e),{transportLayerEncodingLabel:t})}function u(e){let r=d(e)??a(e);return new TextDecoder(r).decode(e).replace(/\r\n?/g,`
`)}function w(e){return u(e).split(`
`).map((r,t)=>({number:t+1,text:r}))}function a(e){return c(e)&&!e.includes(0)?"utf-8":e[0]===0?"utf-16be":e[1]===0?"utf-16le":"utf-8"}export{U as a,u as b,w as c};
