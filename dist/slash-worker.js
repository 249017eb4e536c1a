// worker-template/slash/index.ts
var index_default = {
  fetch(request, env, context) {
    const { pathname, search } = new URL(request.url);
    const folders = JSON.parse(env.FOLDERS);
    if (folders.some((folder) => pathname.startsWith(`${folder}/`))) {
      return env.SITE_WORKER.fetch(request);
    }
    if (folders.includes(pathname)) {
      const headers = { location: `${pathname}/${search}`, "cache-control": "no-cache" };
      return new Response(null, { status: 301, headers });
    }
    context.passThroughOnException();
    return fetch(request);
  }
};
export {
  index_default as default
};
