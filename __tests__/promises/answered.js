// What a release answers when it is used: its reports' fields and its routes, each as one line of text.
import { commitAll, matter } from "../support/building.js";
import { startCloudflare, TOKEN } from "../support/cloudflare.js";
import { startEdge } from "../support/edge.js";
import { ADMIN_TOKEN, fragment, SECRETS } from "../support/fragments.js";
import { scratch } from "../support/paths.js";
import { cli, reportOf } from "../support/program.js";
import { delivery, WEBHOOK_SECRET } from "../support/pushes.js";
import { writeSite } from "../support/sites.js";
import { hubBinding } from "../support/workerd.js";

const page = (text) =>
  `<!doctype html><html lang="en"><title>Garden</title><main><h1>Garden</h1><h2 id="a">Soil</h2><p>${text}</p></main></html>`;
const site = (text) => ({
  "index.html": page(`${text} <a href="/gone">Gone</a>`),
  "about.html": page(fragment("news")),
});

/** The path and the type of every value. */
function fieldsOf(value, path) {
  if (Array.isArray(value)) {
    return [`${path}: list`, ...value.flatMap((item) => fieldsOf(item, `${path}[]`))];
  }
  if (value === null) {
    return [path];
  }
  return typeof value === "object"
    ? Object.entries(value).flatMap(([key, inner]) => fieldsOf(inner, `${path}.${key}`))
    : [path, `${path}: ${typeof value}`];
}

async function useVerbs(edge, source) {
  const lines = [];
  const note = async (verb, result) => lines.push(...fieldsOf((await result).report, verb));
  const run = (verb, ...args) => note(verb, edge.run(verb, ["--source", source, ...args]));
  const deploy = (text, ...args) => run("deploy", writeSite(site(text)), ...args);

  await deploy("marrows", "--url", edge.origin);
  await deploy("leeks", "--dry-run");
  await deploy("leeks", "--full");
  await run("rollback", "--url", edge.origin);
  await deploy("marrows", "--version", "v1", "--aliases", "latest");
  await deploy("marrows", "--version", "v2");
  await deploy("beans", "--preview", "draft");
  await run("alias", "v1", "stable", "--deprecated");
  await run("list", "--url", edge.origin);
  await run("remove", "v2");
  await run("verify", writeSite(site("peas")));
  await run("gc");
  await run("purge", "/about", "--url", edge.origin);
  await run("warm", "/about", "--url", edge.origin);
  await run("plan", "--versions", "v1=main");
  await note("build", cli(["build", "--json", "--destination", scratch()], { cwd: source }));
  await note("init", cli(["init", "--json"], { cwd: source }));
  await note("error", cli(["list", "--json"]));
  return lines;
}

async function useStats() {
  const cloudflare = await startCloudflare();
  try {
    const env = { ...cloudflare.env, CLOUDFLARE_API_TOKEN: TOKEN };
    return fieldsOf(reportOf(await cli(["stats", "--name", "docs", "--json"], { env })), "stats");
  } finally {
    await cloudflare.close();
  }
}

const asAdmin = (method, body) => ({
  method,
  body,
  headers: { authorization: `Bearer ${ADMIN_TOKEN}` },
});
const REQUESTS = [
  ["/"],
  ["/about"],
  ["/latest/about"],
  ["/versions.json"],
  ["/robots.txt"],
  ["/v1/about"],
  ["/v1/_edge/search?q=marrows"],
  ["/_edge/status"],
  ["/_edge/search?q=marows&version=*&limit=5&page=1&type=page&lang=en"],
  ["/_edge/client.js"],
  ["/_edge/live.js"],
  ["/_edge/reload.js"],
  ["/_edge/live?page=/"],
  ["/_edge/navigation.json"],
  ["/_edge/versions.json"],
  ...["news", "recent-posts", "recommendations", "sidebar", "breadcrumbs", "prev-next"].map(
    (name) => [`/_edge/fragments/${name}?page=/`],
  ),
  ["/_edge/invalidate", asAdmin("POST", '{"tags":["a"]}')],
  ["/_edge/purge-front", asAdmin("POST")],
  ["/_edge/deploy-failed", asAdmin("POST")],
  ["/_edge/content?path=_data/news.yml", asAdmin("PUT", "headline: Thaw")],
  ["/_edge/content", asAdmin("GET")],
  ["/_edge/content?path=_data/news.yml", asAdmin("DELETE")],
  ["/_edge/metrics", asAdmin("GET")],
  ["/_edge/github", delivery("ping", {})],
];

async function useRoutes(edge) {
  const lines = [];
  for (const [path, init] of REQUESTS) {
    const reply = await edge.get(path, init);
    const route = `${init?.method ?? "GET"} ${path}`;
    const headers = Object.keys(reply.headers).filter((name) => /^x-(?:edge|docs)-/.test(name));
    const metrics = path.endsWith("/metrics") ? reply.text.match(/^\w+/gm) : [];
    const isJson = reply.headers["content-type"]?.startsWith("application/json");
    lines.push(
      `${route} → ${reply.status}`,
      ...[...headers, ...metrics].map((name) => `${route} → ${name}`),
      ...(isJson ? fieldsOf(reply.json, `${route} → `) : []),
    );
  }
  return lines;
}

export async function answeredOffers() {
  const source = writeSite({
    "index.md": matter("Home"),
    "_data/news.yml": "headline: Frost",
    "_fragments/news.html": "{{ data.news.headline }}",
  });
  commitAll(source);
  const webhook = { type: "text", value: WEBHOOK_SECRET };
  const edge = await startEdge({
    env: { ...SECRETS, GITHUB_WEBHOOK_SECRET: webhook, HUB: hubBinding() },
  });
  try {
    const reports = [...(await useVerbs(edge, source)), ...(await useStats())];
    return { reports, routes: await useRoutes(edge) };
  } finally {
    await edge.close();
  }
}
