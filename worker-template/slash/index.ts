// Serves the route `example.com/docs*` for a site at `example.com/docs/*`. Only a route that ends in
// `*` matches `/docs?utm=x`. That one also matches `/docs-old`, which is the origin's, and Cloudflare
// prefers it to `example.com/docs/*` for the site's own pages (a known issue of route specificity).
//
// The site's Worker cannot do this: with `global_fetch_strictly_public`, its fetch would come back to it.

export default {
  fetch(request, env, context): Response | Promise<Response> {
    const { pathname, search } = new URL(request.url);
    const folders = JSON.parse(env.FOLDERS) as string[];
    if (folders.some((folder) => pathname.startsWith(`${folder}/`))) {
      return env.SITE_WORKER.fetch(request);
    }
    if (folders.includes(pathname)) {
      const headers = { location: `${pathname}/${search}`, "cache-control": "no-cache" };
      return new Response(null, { status: 301, headers });
    }
    context.passThroughOnException();
    return fetch(request);
  },
} satisfies ExportedHandler<{ FOLDERS: string; SITE_WORKER: Fetcher }>;
