import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{isAbsolute as s,relative as n,sep as o}from"node:path";function a(i,r){let t=n(i,r);return t!==".."&&!t.startsWith(`..${o}`)&&!s(t)}export{a};
