import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
var n={"&":"&amp;","<":"&lt;",">":"&gt;",'"':"&quot;","'":"&#39;"};function e(t){return t.replace(/[&<>"']/g,r=>n[r]??"")}export{e as a};
