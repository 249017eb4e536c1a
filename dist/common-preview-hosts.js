import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
var t="PREVIEW_HOSTS",r="*.localhost";function i(n,e){return n.replace("*",e)}var o=63,s=28;function p(n){return`pr-${n}`}export{t as a,r as b,i as c,o as d,s as e,p as f};
