import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{e as r}from"./format-blob.js";import{t,y as e}from"./vendor-valibot.js";var o=t({repository:e(),branch:e(),api:e(),folder:e(),dataFolder:e(),sources:r}),s=/\.(?:md|markdown)$/;export{o as a,s as b};
