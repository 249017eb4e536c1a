import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{a as e}from"./base-errors.js";var r=class extends e{};export{r as a};
