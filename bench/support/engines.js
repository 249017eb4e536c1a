import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import lunr from "lunr";
import MiniSearch from "minisearch";
import * as pagefind from "pagefind";
import { launchChromium } from "../../__tests__/support/browser.js";
import { startEdge } from "../../__tests__/support/edge.js";
import { listen } from "../../__tests__/support/http.js";
import { scratch } from "../../__tests__/support/paths.js";
import { withHeadEnded } from "./peers.js";

// Each engine takes `{ folder, pages: [{ id, title, body }] }`, and its `search` gives the ids of
// the first ten pages. `cost` is what a browser downloads for its first query, gzipped.

const zipped = (content) => gzipSync(content).length;

/** The file that a URL means. */
const idOf = (url, base = "/") =>
  decodeURI(url.split("#")[0].slice(base.length)).replace(/(?<=^|\/)$/, "index.html");

async function jekyllEdge({ folder, base = "/" }) {
  const edge = await startEdge();
  await edge.deploy(folder, ["--base-path", base]);
  const ask = (query) => edge.get(`${base}_edge/search?${new URLSearchParams({ q: query })}`);
  return {
    search: async (query) => (await ask(query)).json.results.map(({ url }) => idOf(url, base)),
    cost: async (query) => ({ requests: 1, bytes: zipped((await ask(query)).bytes) }),
    close: edge.close,
  };
}

function lunrEngine({ pages }, { titleBoost }) {
  const index = lunr(function build() {
    this.field("title", { boost: titleBoost });
    this.field("body");
    pages.forEach((page) => this.add(page));
  });
  // Through its API, since its query syntax throws on ordinary punctuation.
  const terms = (query) => lunr.tokenizer(query).map(lunr.trimmer);
  return {
    search: (query) =>
      index
        .query((builder) => builder.term(terms(query)))
        .slice(0, 10)
        .map(({ ref }) => ref),
    cost: () => ({ requests: 1, bytes: zipped(JSON.stringify(index)) }),
  };
}

function miniSearch({ pages }, { titleBoost, forgiving }) {
  const index = new MiniSearch({ fields: ["title", "body"] });
  index.addAll(pages);
  const options = { boost: { title: titleBoost }, ...(forgiving && { fuzzy: 0.2, prefix: true }) };
  return {
    search: (query) =>
      index
        .search(query, options)
        .slice(0, 10)
        .map(({ id }) => id),
    cost: () => ({ requests: 1, bytes: zipped(JSON.stringify(index)) }),
  };
}

async function pagefindEngine({ folder, pages }) {
  const output = scratch();
  const { index } = await pagefind.createIndex({
    excludeSelectors: [".navheader", ".navfooter", ".toc"],
  });
  for (const { id } of pages) {
    const content = withHeadEnded(readFileSync(join(folder, id), "utf8"));
    await index.addHTMLFile({ sourcePath: id, content });
  }
  await index.writeFiles({ outputPath: output });
  await pagefind.close();

  let served = [];
  const server = await listen(({ url }) => {
    const file = join(output, url.pathname.replace("/pagefind/", ""));
    if (!url.pathname.startsWith("/pagefind/") || !existsSync(file)) {
      return { status: 200, headers: { "content-type": "text/html" }, body: '<html lang="en">' };
    }
    served.push(file);
    return {
      status: 200,
      headers: { "content-type": "text/javascript", "cache-control": "no-store" },
      body: readFileSync(file),
    };
  });
  const browser = await launchChromium();
  const tab = await browser.newPage();
  await tab.goto(server.origin);
  const search = (query) =>
    tab
      .evaluate(async (text) => {
        const { results } = await (await import("/pagefind/pagefind.js")).search(text);
        const pages = await Promise.all(results.slice(0, 10).map((result) => result.data()));
        return pages.map(({ url }) => url);
      }, query)
      .then((urls) => urls.map((url) => idOf(url)));
  return {
    search,
    async cost(query) {
      await tab.reload();
      served = [];
      await search(query);
      return {
        requests: served.length,
        bytes: served.reduce((total, file) => total + zipped(readFileSync(file)), 0),
      };
    },
    close: () => browser.close().then(server.close),
  };
}

export const ENGINES = {
  "jekyll-edge": jekyllEdge,
  lunr: (site) => lunrEngine(site, { titleBoost: 1 }),
  "lunr, title × 10": (site) => lunrEngine(site, { titleBoost: 10 }),
  MiniSearch: (site) => miniSearch(site, { titleBoost: 1 }),
  "MiniSearch, title × 2, fuzzy, prefix": (site) =>
    miniSearch(site, { titleBoost: 2, forgiving: true }),
  Pagefind: pagefindEngine,
};
