// Serves the route `example.com/docs*` for a site at `example.com/docs/*`. Only a route that ends in
// `*` matches `/docs?utm=x`, and that one matches `/docs-old` too, which is the origin's.
//
// The site's Worker cannot do this: with `global_fetch_strictly_public`, its fetch would come back to it.

export default {
  fetch(request, env, context): Response | Promise<Response> {
    context.passThroughOnException();
    const { pathname, search } = new URL(request.url);
    if (pathname !== env.FOLDER) {
      return fetch(request);
    }
    const headers = { location: `${pathname}/${search}`, "cache-control": "no-cache" };
    return new Response(null, { status: 301, headers });
  },
} satisfies ExportedHandler<{ FOLDER: string }>;
