import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{a}from"./commands-serve-2.js";import"./hosting-features.js";import"./common-marker.js";import"./local-edge-2.js";import"./base-cache-folder.js";import"./package.js";import"./vendor-valibot.js";import"./base-errors.js";import"./shared.js";export{a as serve};
