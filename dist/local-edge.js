import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{a,b}from"./local-edge-2.js";import"./base-cache-folder.js";import"./package.js";import"./vendor-valibot.js";import"./base-errors.js";import"./shared.js";export{a as LOCAL_BUCKET,b as useEdge};
