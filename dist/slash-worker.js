// worker-template/slash/index.ts
var index_default = {
  fetch(request, env, context) {
    context.passThroughOnException();
    const { pathname, search } = new URL(request.url);
    if (pathname !== env.FOLDER) {
      return fetch(request);
    }
    const headers = { location: `${pathname}/${search}`, "cache-control": "no-cache" };
    return new Response(null, { status: 301, headers });
  }
};
export {
  index_default as default
};
