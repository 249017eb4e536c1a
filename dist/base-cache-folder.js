import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{homedir as o}from"node:os";import{join as e}from"node:path";function n(r){return e(process.env.XDG_CACHE_HOME??e(o(),".cache"),"jekyll-edge",r)}export{n as a};
