import { useEdge } from "../../support/edge.js";

const edge = useEdge({ keep: true });
const page = (text) =>
  `<!doctype html><html lang=en><title>${text}</title><main><p>${text}</p></main>`;
const FILES = {
  "index.html": page("Home"),
  "about.html": page("About"),
  "ruby/index.html": page("Ruby"),
  "Docs/Guide.html": page("Guide"),
  "kept.html": page("Kept"),
  "forced.html": page("Forced walrus"),
  "secret/plan.html": page("Secret walrus"),
  "sale/index.html": page("Sale walrus"),
  "shop.html": page("Shop walrus"),
  "gone.html": page("Gone"),
  "lost.html": page("Lost"),
  "app/index.html": page("Shell"),
  "app/real.html": page("Real"),
  "blog/stay.html": page("Stay"),
  "a.css": "p {}",
};
const REDIRECTS = `/old /about
/kept /about
/forced /about 302!
/secret/* /gone.html 404!
/retired/* /gone 410
/news/* /ruby/:splat
/*.php /:splat/
/p/:post-id/ /ruby/:post-id.html
/store id=:id /items/:id 301
/shop view=list /about 302!
/ /de/ 302! Language=de,pt-BR
/ /anz/ 302! Country=au,nz
/ /about 200! Cookie=beta
/sale/* /gone.html 451! Country=no
/il/* /il/he/:splat 302 Language=he
https://old.example/* https://new.example/:splat 301!
/ruby /ruby/ 301!
/Docs/* /docs/:splat 301!
/blog/stay /blog/stay 200
/blog/* https://blog.example/:splat 301!
/app/* /app/index.html 200
/twice /about
`;
const TOML = `[build.environment]
TOKEN = "hunter2"

[[redirects]]
from = "/twice"
to = "/ruby/"

[[redirects]]
from = "/find"
to = "/ruby/?q=:q"
status = 302
query = { q = ":q" }
conditions = { Language = ["FR"] }

[[redirects]]
from = "/*"
to = "/lost.html"
status = 404

[[headers]]
for = "/*"
[headers.values]
X-Level = "site"
Content-Security-Policy = """
  default-src 'self';
  img-src *"""
Link = ["</a>", "</b>"]

[[headers]]
for = "/*/*.HTML"
values = { X-Level = "deep" }

[[headers]]
for = "/ruby"
values = { X-Level = "ruby" }
`;
const SITE = { ...FILES, _redirects: REDIRECTS, "netlify.toml": TOML, _headers: "/*\n  X-A: b" };

/** The status, and the location or the page's text. */
async function answer(path, headers) {
  const response = await edge.get(path, { headers });
  return `${response.status} ${response.headers.location ?? /<p>(.*?)</.exec(response.text)?.[1]}`;
}

async function answersAre(expected, mount = "") {
  const found = [];
  for (const [path, , headers] of expected) {
    found.push([path, await answer(mount + path, headers), headers]);
  }
  const within = (text) => text.replace(" /", ` ${mount}/`);
  expect(found).toEqual(expected.map(([path, text, headers]) => [path, within(text), headers]));
}

const BY_PATH = [
  ["/old?x=1", "301 /about?x=1"],
  ["/old/", "301 /about"],
  ["/kept", "200 Kept"],
  ["/forced", "302 /about"],
  ["/secret/plan.html", "404 Gone"],
  ["/retired", "410 Gone"],
  ["/news", "301 /ruby/"],
  ["/news/A/b/", "301 /ruby/A/b/"],
  ["/a/b.php", "301 /a/b/"],
  ["/p/7", "301 /ruby/7.html"],
  ["/app/real", "200 Real"],
  ["/app/any/route", "200 Shell"],
  ["/blog/stay", "200 Stay"],
  ["/blog/other", "301 https://blog.example/other"],
  ["/twice", "301 /about"],
  ["/nothing", "404 Lost"],
  ["/netlify.toml", "404 Lost"],
];
const BY_SPELLING = [
  ["/about/?x=1", "301 /about?x=1"],
  ["/Ruby/", "301 /ruby/"],
  ["/RUBY", "301 /ruby/"],
  ["/About.HTML", "301 /about.html"],
  ["/app/REAL/", "301 /app/real"],
  ["/docs/guide/", "301 /Docs/Guide"],
  ["/Docs/Guide", "301 /docs/Guide"],
  ["/docs/Guide", "200 Guide"],
  ["/ruby/", "200 Ruby"],
];
// Each plain request comes first and last, so that a cached answer would show.
const BY_REQUEST = [
  ["/shop", "200 Shop walrus"],
  ["/shop?view=list", "302 /about"],
  ["/shop?view=grid", "200 Shop walrus"],
  ["/store?id=a%20b", "301 /items/a%20b"],
  ["/store?id=1&other=2", "404 Lost"],
  ["/find?q=a%26b", "302 /ruby/?q=a%26b", { "accept-language": "fr" }],
  ["/find?q=a", "404 Lost"],
  ["/", "200 Home"],
  ["/", "302 /de/", { "accept-language": "de-AT,en;q=0.5" }],
  ["/", "302 /de/", { "accept-language": "pt-BR" }],
  ["/", "200 Home", { "accept-language": "pt" }],
  ["/", "200 Home", { "accept-language": "en,de" }],
  ["/", "200 Home", { "accept-language": "de", cookie: "nf_lang=en" }],
  ["/", "302 /anz/", { cookie: "nf_country=NZ" }],
  ["/", "200 About", { cookie: "beta=1" }],
  ["/", "200 Home"],
  ["/il/a", "302 /il/he/a", { "accept-language": "he" }],
  ["/il/he/a", "404 Lost", { "accept-language": "he" }],
];

describe.each([
  ["a plain site", [], ""],
  [
    "a version with every list on",
    ["--version", "2.0", "--agents", "--ui", "--follow-moves"],
    "/2.0",
  ],
])("in %s", (_, args, mount) => {
  let report;
  beforeAll(async () => {
    await edge.reset();
    report = await edge.deploy(SITE, args);
  });

  test("paths match as on Netlify, and a file wins over a rule that is not forced", async () => {
    expect(report.dialect).toBe("netlify");
    await answersAre(BY_PATH, mount);
  });

  test("another case or last slash redirects to the file, unless a rule would send it back", () =>
    answersAre(BY_SPELLING, mount));

  test("the query, the language and cookies choose, and no answer is kept for another", async () => {
    await answersAre(BY_REQUEST, mount);
    const cacheControl = async (path) => (await edge.get(mount + path)).headers["cache-control"];
    expect(await cacheControl("/")).toBe("private, no-cache");
    expect((await edge.get(`${mount}/`)).headers.vary).toContain("Accept-Language");
    expect(await cacheControl("/about")).toMatch(/^public/);
  });

  test("the country and the host choose", async () => {
    const from = (country) =>
      edge.miniflare.dispatchFetch(`${edge.origin}${mount}/sale/`, { cf: { country } });
    const statuses = [];
    for (const country of ["SE", "NO", "SE"]) {
      const response = await from(country);
      await response.text();
      statuses.push(response.status);
    }
    expect(statuses).toEqual([200, 451, 200]);
    expect(await answer(`${mount}/about?a=b`, { host: "old.example" })).toBe(
      `301 https://new.example${mount}/about?a=b`,
    );
  });

  test("headers of both files apply, and a later rule's value wins", async () => {
    const headersOf = async (path) => (await edge.get(mount + path)).headers;
    expect(await headersOf("/a.css")).toMatchObject({
      "x-a": "b",
      "x-level": "site",
      "content-security-policy": "default-src 'self'; img-src *",
      link: "</a>, </b>",
    });
    expect((await headersOf("/app/real.html"))["x-level"]).toBe("deep");
    expect((await headersOf("/ruby/"))["x-level"]).toBe("ruby");
  });

  test("a page that a rule keeps from any reader is in no list", async () => {
    const { results } = (await edge.get(`${mount}/_edge/search?q=walrus`)).json;
    expect(results.map(({ url }) => url)).toEqual([`${mount}/shop.html`]);
  });

  if (mount) {
    test("files for agents count as files, and obey forced rules", async () => {
      const full = (await edge.get("/2.0/llms-full.txt")).text;
      expect(full.match(/\w+ walrus/g)).toEqual(expect.arrayContaining(["Shop walrus"]));
      expect(full).not.toMatch(/(?:Secret|Sale|Forced) walrus/);
      expect((await edge.get("/2.0/app/real.md")).text).toContain("Real");
      expect((await edge.get("/2.0/secret/plan.md")).status).toBe(404);
      const fromNorway = { headers: { cookie: "nf_country=no" } };
      expect((await edge.get("/2.0/sale/index.md", fromNorway)).status).toBe(451);
    });

    test("a URL from before the versions still meets its rule", () =>
      answersAre([
        ["/store?id=1", "302 /2.0/store?id=1"],
        ["/Ruby/", "302 /2.0/Ruby/"],
        ["/retired/a", "302 /2.0/retired/a"],
      ]));
  }
});

describe("a site", () => {
  beforeEach(() => edge.reset());

  test("is in Netlify's dialect by its syntax alone, and the summary says so", async () => {
    const site = { ...FILES, _redirects: "/old /about\n/kept /about\n" };
    await edge.deploy(site);
    await answersAre([
      ["/old", "302 /about"],
      ["/kept", "302 /about"],
      ["/Ruby/", "404 undefined"],
    ]);
    site._redirects += "/x /gone 410";
    const { stdout } = await edge.tryDeploy(site, [], { json: false });
    expect(stdout).toContain("as on Netlify, since _redirects:3 has its syntax");
    await answersAre([
      ["/old", "301 /about"],
      ["/kept", "200 Kept"],
      ["/Ruby/", "301 /ruby/"],
    ]);
  });

  test("with many rules and capitals finds them all, and in order", async () => {
    const numbers = Array.from({ length: 1100 }, (_, index) => index);
    await edge.deploy({
      ...FILES,
      ...Object.fromEntries(numbers.slice(0, 210).map((n) => [`Img/P${n}.txt`, "x"])),
      _redirects: `/r/7 a=b /kept\n${numbers.map((n) => `/r/${n} /about`).join("\n")}\n/r/* /ruby/`,
    });
    await answersAre([
      ["/r/7?a=b", "301 /kept"],
      ["/r/1099/", "301 /about"],
      ["/r/x", "301 /ruby/"],
      ["/img/p3.txt", "301 /Img/P3.txt"],
      ["/img/p209.txt", "301 /Img/P209.txt"],
    ]);
  });

  test("whose last rule names its 404 page still has its moves, lost URLs and broken links found", async () => {
    const text = page(
      "A long enough text about the care of walruses in a cold northern garden pond",
    );
    const rules = { _redirects: "/* /lost.html 404" };
    await edge.deploy({ ...FILES, ...rules, "a.html": text, "b.txt": "b" }, ["--follow-moves"]);
    const links = { "links.html": page('<a href="/About/">a</a><a href="/nowhere">b</a>') };
    const report = await edge.deploy({ ...FILES, ...rules, ...links, "c.html": text });
    expect([report.vanished, report.brokenLinks.map(({ to }) => to)]).toEqual([
      ["/b.txt"],
      ["/nowhere"],
    ]);
    await answersAre([["/a.html", "301 /c.html"]]);
  });

  test("that shuts a country out shuts it out of search too", async () => {
    await edge.deploy({ ...FILES, _redirects: "/* /gone.html 403! Country=no" });
    const search = (cookie) => edge.get("/_edge/search?q=guide", { headers: { cookie } });
    expect((await search("nf_country=se")).json.results).toHaveLength(1);
    expect((await search("nf_country=no")).status).toBe(403);
  });

  test("obeys its rules in a preview, and only after the gate", async () => {
    const { url } = await edge.deploy(SITE, ["--preview", "try", "--private", "none"]);
    expect(url).toBeDefined();
    await answersAre([["/old", "301 /about", { host: "try.localhost" }]]);
    await edge.deploy(SITE, ["--private", "all"]);
    const statuses = ["/old", "/Ruby/", "/retired"].map(
      async (path) => (await edge.get(path)).status,
    );
    expect(new Set(await Promise.all(statuses))).toEqual(new Set([401]));
  });
});
