// Writes the store that the Worker warms up on, by deploying a small site with dist/. Every later Worker opens it, so run
// this again only to warm up more code, or after changing a format that is not yet released.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { COPY_KEY, startEdge } from "./edge.js";
import { PROJECT, scratch } from "./paths.js";
import { wordAt } from "./short-pages.js";
import { writeSite } from "./sites.js";

const SENTENCES = [
  "A deployment stores the page, and the site keeps it in a cache.",
  "Call <code>site.readPage(path)</code> to read the cached pages of a draft.",
  "The reader’s browser keeps 2 copies — one for each well-known release.",
  "Caching makes deployments quicker, and readers see the page sooner.",
];

function page(title, number) {
  const text = (start) => [...SENTENCES, ...SENTENCES].slice(start % 4, (start % 4) + 3).join(" ");
  // Enough words that V8 compiles the loops over them.
  const words = Array.from({ length: 150 }, (_, at) => wordAt((at * (number + 1)) % 400)).join(" ");
  return (
    `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>${title}</title>` +
    `<link rel="stylesheet" href="/style.css"></head><body><main><h1>${title}</h1><p>${title} ${text(number)}</p>` +
    `<h2 id="more">More on ${title}</h2><p>${number}: ${text(number + 1)} <a href="/">Home</a> ${words}</p></main></body></html>`
  );
}

const TITLES = {
  index: "Home",
  "guide/caching": "Caching pages",
  "guide/drafts": "Drafts",
  "guide/reading": "readPage",
  releases: "Releases",
  sites: "The site",
};
const files = {
  ...Object.fromEntries(
    Object.entries(TITLES).map(([path, title], number) => [`${path}.html`, page(title, number)]),
  ),
  "style.css": "main { margin: auto }",
  _headers: "/guide/*\n  X-Frame-Options: DENY",
  _redirects: "/old /\n/docs/* /guide/:splat",
};

const edge = await startEdge();
const cwd = scratch();
await edge.deploy(writeSite(files), ["--ui", "--agents", "--immutable-assets"], { cwd });
await edge.deploy(
  writeSite(files),
  ["--no-ui", "--no-agents", "--no-immutable-assets", "--version", "v1"],
  { cwd },
);
const store = {};
for (const key of (await edge.keys()).filter((other) => other !== COPY_KEY)) {
  const object = await (await edge.bucket()).get(key);
  store[key] = { etag: object.etag, gzip: gzipSync(await object.arrayBuffer()).toString("base64") };
}
await edge.close();
writeFileSync(
  join(PROJECT, "worker-template/src/warm-up/sample-store.json"),
  `${JSON.stringify(store, undefined, 2)}\n`,
);
