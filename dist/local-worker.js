// src/shared/format/analytics.ts
var TEXT_FIELDS = [
  "kind",
  "cache",
  "colo",
  "path",
  "query",
  "version",
  "client",
  "missing",
  "referrer",
  "country",
  "fit"
];
var NUMBER_FIELDS = ["milliseconds", "status", "results", "crowd", "arrival"];
var CROWDS = 32;

// src/shared/local.ts
var LOCAL_GIT_API = "http://git.invalid";
var LOCAL_POINTS = "http://points.invalid/";
var LOCAL_SECRETS_PATH = "/_edge/local-secrets";
var LOCAL_BUILDS_PATH = "/_edge/local-builds";

// worker-template/local/index.ts
import site, { Hub as SiteHub } from "./worker.js";

// src/shared/html.ts
var ENTITIES = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;"
};
function escapeHtml(text) {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? "");
}

// src/shared/routes.ts
var STATUS_ROUTE = "_edge/status";

// worker-template/local/builds.ts
var POLL_MS = 10;
var MAX_WAIT_MS = 2e4;
var state = { build: "" };
async function takeNews({ url, error }, site2) {
  const status = await site2(new Request(url + STATUS_ROUTE));
  await status.body?.cancel();
  state = { build: crypto.randomUUID(), error };
}
async function awaitBuild(request) {
  const seen = new URL(request.url).searchParams.get("after");
  for (let waited = 0; state.build === seen && waited < MAX_WAIT_MS; waited += POLL_MS) {
    await scheduler.wait(POLL_MS);
  }
  return Response.json(state, { headers: { "cache-control": "no-store" } });
}
function withError(request, response) {
  const isPage = request.headers.get("accept")?.includes("text/html");
  if (state.error === void 0 || response.status < 400 || !isPage) {
    return response;
  }
  const page = `<!doctype html><html lang="en"><meta charset="utf-8"><meta http-equiv="refresh" content="1"><title>The build has an error</title><h1>The build has an error</h1><pre style="white-space: pre-wrap">${escapeHtml(state.error)}</pre>`;
  return new Response(page, {
    status: response.status,
    headers: { "content-type": "text/html; charset=utf-8", "cache-control": "no-store" }
  });
}

// worker-template/local/index.ts
var LOOPBACK = /^(?:127\.|::1$|$)/;
var outside = fetch;
var secrets = {};
function withSecrets(env) {
  globalThis.fetch = (input, init) => typeof input === "string" && input.startsWith(`${LOCAL_GIT_API}/`) ? env.HOST.fetch(input, init) : outside(input, init);
  return new Proxy(env, {
    get: (own, name) => secrets[name] ?? Reflect.get(own, name)
  });
}
function metricsFor({ headers }, env, context) {
  const writeDataPoint = ({ blobs = [], doubles = [] } = {}) => {
    const point = Object.fromEntries([
      ...TEXT_FIELDS.map((field, index) => [field, blobs[index]]),
      ...NUMBER_FIELDS.map((field, index) => [field, doubles[index]])
    ]);
    if (point.crowd !== 0 && point.kind === "page" && point.path !== "" && LOOPBACK.test(headers.get("cf-connecting-ip") ?? "")) {
      point.crowd = Math.floor(Math.random() * CROWDS) + 1;
    }
    context.waitUntil(
      env.HOST.fetch(LOCAL_POINTS, { method: "POST", body: JSON.stringify(point) })
    );
  };
  return { writeDataPoint };
}
var Hub = class extends SiteHub {
  constructor(state2, env) {
    super(state2, withSecrets(env));
  }
};
var index_default = {
  async fetch(request, env, context) {
    const { pathname } = new URL(request.url);
    const isOwner = request.headers.get("authorization") === `Bearer ${env.LOCAL_KEY}`;
    if (isOwner && pathname === LOCAL_SECRETS_PATH) {
      Object.assign(secrets, await request.json());
      return new Response(null, { status: 204 });
    }
    if (isOwner && pathname === LOCAL_BUILDS_PATH) {
      await takeNews(await request.json(), (own) => site.fetch(own, withSecrets(env), context));
      return new Response(null, { status: 204 });
    }
    if (pathname === LOCAL_BUILDS_PATH) {
      return awaitBuild(request);
    }
    const bindings = withSecrets({ ...env, METRICS: metricsFor(request, env, context) });
    return withError(request, await site.fetch(request, bindings, context));
  }
};
export {
  Hub,
  index_default as default
};
