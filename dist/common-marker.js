import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
var E="JEKYLL_EDGE",N="FRONT_CACHE";export{E as a,N as b};
