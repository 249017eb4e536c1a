// Sites with queries whose answers are known. Each is `{ folder, pages: [{ id, title, body }] }` with its queries.
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { load } from "cheerio";
import { escapeUTF8 } from "entities";
import { PROJECT, SHARED_DATA } from "../../__tests__/support/paths.js";
import { writeSite } from "../../__tests__/support/sites.js";
import { copyOf, judgedCollection, postgresManual } from "./corpora.js";
import { misspell, sample, seededNumbers } from "./measures.js";

const QUERIES_OF_EACH_KIND = 200;
const INDEX = "bookindex.html";

export function abstracts(collection) {
  const { documents, queries } = judgedCollection(collection);
  const pages = documents.map(({ id, title, text }) => ({ id: `${id}.html`, title, body: text }));
  const html = ({ title, body }) =>
    `<html lang="en"><title>${escapeUTF8(title)}</title><body><main><h1>${escapeUTF8(title)}</h1><p>${escapeUTF8(body)}</p></main></body></html>`;
  return {
    folder: writeSite(Object.fromEntries(pages.map((page) => [page.id, html(page)]))),
    pages,
    queries,
  };
}

function readPostgresPage(folder, id) {
  const $ = load(readFileSync(join(folder, id), "utf8"));
  $(".navheader, .navfooter, .toc").remove();
  const texts = (selector) =>
    $(selector)
      .toArray()
      .map((node) => $(node).text().replace(/\s+/g, " ").trim());
  const unnumbered = (text) =>
    text.replace(/^(?:(?:Chapter|Appendix|Part) )?[\dA-Z]+(?:\.\d+)*\. /, "");
  const [title] = texts("title");
  return {
    id,
    title,
    body: texts("body")[0],
    names: {
      title: [unnumbered(title)],
      heading: texts("h2, h3, h4")
        .filter((text) => text !== title)
        .map(unnumbered),
      identifier: texts("dt[id] code.varname, p.func_signature code.function").filter((text) =>
        /^\w+_\w+$/.test(text),
      ),
    },
  };
}

/** Queries with one right answer: the only page that has this title or heading, or defines this name. */
function knownItems(pages, kind, seed) {
  const owners = Map.groupBy(
    pages.flatMap(({ id, names }) =>
      Object.entries(names).flatMap(([from, texts]) => texts.map((text) => ({ id, from, text }))),
    ),
    ({ text }) => text.toLowerCase(),
  );
  const unique = [...owners.values()]
    .filter((uses) => new Set(uses.map(({ id }) => id)).size === 1)
    .map(([use]) => use);
  return sample(
    unique.filter(({ from }) => from === kind),
    QUERIES_OF_EACH_KIND,
    seed,
  );
}

/** Each main entry of the manual's own index, with the pages that it links. */
function indexTerms(folder) {
  const $ = load(readFileSync(join(folder, INDEX), "utf8"));
  return $(".indexdiv > dl > dt")
    .toArray()
    .map((entry) => ({
      text: $(entry).contents().first().text().replace(/,\s*$/, "").trim(),
      expected: $(entry)
        .find("a.indexterm")
        .toArray()
        .map(({ attribs }) => attribs.href.split("#")[0]),
    }))
    .filter(({ text, expected }) => /\w/.test(text) && expected.length > 0);
}

/** Without its index, which is the answers. */
export function postgres() {
  const folder = copyOf(postgresManual());
  const terms = indexTerms(folder);
  rmSync(join(folder, INDEX));
  const pages = readdirSync(folder)
    .filter((name) => name.endsWith(".html"))
    .sort()
    .map((id) => readPostgresPage(folder, id));
  const slips = seededNumbers(QUERIES_OF_EACH_KIND, 5);
  const known = {
    Title: knownItems(pages, "title", 1),
    Heading: knownItems(pages, "heading", 2),
    Identifier: knownItems(pages, "identifier", 3),
    "Misspelt title": knownItems(pages, "title", 4)
      .map(({ id, text }, index) => ({ id, text: misspell(text.toLowerCase(), slips[index]) }))
      .filter(({ text }) => text),
  };
  return { folder, pages, terms, known };
}

function readThemedPage(folder, id) {
  const $ = load(readFileSync(join(folder, id), "utf8"));
  $("script, style, nav, footer").remove();
  const content = ["main", "article", "body"].map((tag) => $(tag)).find(({ length }) => length > 0);
  const isStub = $("meta[http-equiv=refresh]").length > 0;
  return isStub ? [] : { id, title: $("title").first().text(), body: content.text() };
}

/** The sites that are built in `JEKYLL_EDGE_SITES`, each in a folder named after its repository, such as `jekyll/jekyll`. */
export function realSites() {
  const files = {
    shared: join(SHARED_DATA, "site-queries.json"),
    own: join(PROJECT, "bench/site-queries.json"),
  };
  return Object.entries(files).flatMap(([set, file]) =>
    Object.entries(JSON.parse(readFileSync(file, "utf8"))).flatMap(([name, queries]) => {
      const folder = join(process.env.JEKYLL_EDGE_SITES ?? join(SHARED_DATA, "sites"), name);
      if (!existsSync(folder)) {
        console.error(`${folder} is missing, so its queries are left out.`);
        return [];
      }
      const project = `/${name.split("/")[1]}/`;
      const base = queries[0].expect[0].startsWith(project) ? project : "/";
      const ids = readdirSync(folder, { recursive: true }).filter((id) => id.endsWith(".html"));
      const idOf = (url) => decodeURI(url.slice(base.length)).replace(/(?<=^|\/)$/, "index.html");
      return {
        set,
        name,
        folder,
        base,
        pages: ids.flatMap((id) => readThemedPage(folder, id)),
        queries: queries.map(({ q, expect }) => ({ text: q, expected: expect.map(idOf) })),
      };
    }),
  );
}
