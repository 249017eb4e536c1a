import { once } from "node:events";
import { symlinkSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ROOT_KEY, useEdge } from "../../support/edge.js";
import {
  eventually,
  fragment,
  gate,
  template,
  useSource,
  withSource,
} from "../../support/fragments.js";
import { listen } from "../../support/http.js";
import { manyPages, page, writeSite } from "../../support/sites.js";

const edge = useEdge({ keep: true, env: { KV: { type: "kv", id: "cache" } } });
const source = useSource();
const textOf = async (path, init) => (await edge.get(path, init)).text;
const meta = (fields) => ({
  head: Object.entries(fields)
    .map(([name, value]) => `<meta name="edge:${name}" content="${value}">`)
    .join(""),
});
const post = (title, date, more) => page(title, "", meta({ type: "post", date, ...more }));
const deploy = (files, ...args) => edge.deploy(...withSource(files, "--force", ...args));

/** Each template gets a page of its name that includes it. */
function siteOf(templates) {
  return Object.fromEntries(
    Object.entries(templates).flatMap(([name, text]) => [
      [`_fragments/${name}.html`, text],
      [`${name}.html`, `[${fragment(name)}]`],
    ]),
  );
}

describe("templates", () => {
  let report;
  beforeAll(async () => {
    report = await deploy({
      ...siteOf({
        escaped:
          "{{ data.say.text }}|{{ data.say.text | escape }}|{% echo data.say.text %}|{{ data.say.text | raw }}",
        jekyll:
          "{{ site.title }} {{ site.data.team.people[1].name }} {{ data.say.on }} {{ '/a' | relative_url }}",
        posts:
          "{% for post in site.posts %}{{ post.url }} {{ post.title }} {{ post.date | date: '%b' }};{% endfor %}",
        windows: Buffer.from("\ufeff---\r\nttl: 5m\r\n---\r\n{{ data.bom.é }}", "utf16le"),
        nosy: "{{ user.name }}{{ segment }}{{ data.say.constructor }}",
        endless: template(
          { fallback: "tired" },
          "{% for a in (1..900) %}{% for b in (1..900) %}{% endfor %}{% endfor %}",
        ),
        doubling: template(
          { fallback: "big" },
          "{% assign a = 'ab' %}{% for i in (1..40) %}{% capture a %}{{ a | raw }}{{ a | raw }}{% endcapture %}{% endfor %}",
        ),
        sifting: template(
          { fallback: "slow" },
          "{% assign all = (1..100000) | where_exp: 'n', 'n > 5' %}",
        ),
        long: `{% for i in (1..2000) %}${"x".repeat(1000)}{% endfor %}`,
      }),
      "_fragments/where.html": "{{ page.title }} {{ page.tags }} {{ params.a }}{{ params.b }}",
      "a.html": page(
        "A",
        fragment("where?a=$(QUERY_STRING{x})&amp;b=$(QUERY_STRING{y})"),
        meta({ tag: "soil" }),
      ),
      "b.html": page("B", fragment("where")),
      "recent.html": fragment("recent-posts?limit=1"),
      "old/index.html": post("Old", "2026-01-05"),
      "new.html": post("New &lt;b&gt;", "2026-03-05"),
      "_config.yml": "title: Garden\npassword: hunter2",
      "_data/say.yml": "text: <b>$& {{ 1 }}</b>\non: yes\n".replace("on:", '"on":'),
      "_data/team/people.csv": 'name,role\r\nAnn,a\r\n"Bo, Jr",b\r\n',
      "_data/bom.json": '\ufeff{"é": "è"}',
      "_data/private.yml": "salary: twelve-marrows",
    });
  });

  test.each([
    ["escaped", `${"&lt;b&gt;$&amp; {{ 1 }}&lt;/b&gt;|".repeat(3)}<b>$& {{ 1 }}</b>`],
    ["jekyll", "Garden Bo, Jr true /a"],
    ["posts", "/new.html New &lt;b&gt; Mar;/old/ Old Jan;"],
    ["windows", "è"],
    ["nosy", ""],
    ["endless", "tired"],
    ["doubling", "big"],
    ["sifting", "slow"],
    ["long", ""],
  ])("%s", async (name, expected) => {
    expect(await edge.get(`/${name}`)).toMatchObject({ status: 200, text: `[${expected}]` });
  });

  test("a template that reads what it is not cached by is warned of", () => {
    expect(report.warnings).toContainEqual(
      expect.stringMatching(/nosy.html:\d+: user is empty.*vary: user/),
    );
  });

  test("a copy is kept for each page and each set of params", async () => {
    expect(await textOf("/a?x=1&y=%26b%3D3")).toContain("A soil 1&amp;b=3</main>");
    expect(await textOf("/a?x=2")).toContain("A soil 2</main>");
    expect(await textOf("/b")).toContain("B  </main>");
    expect(await textOf("/_edge/fragments/where?page=/a&a=7")).toBe("A soil 7");
    expect(await textOf("/_edge/fragments/where?page=/%3Cb%3E")).toBe("  ");
  });

  test("recent posts are built in", async () => {
    expect(await textOf("/recent")).toBe(
      '<ul class="edge-recent-posts"><li><a href="/new.html">New &lt;b&gt;</a> <time datetime="2026-03-05">2026-03-05</time></li></ul>',
    );
  });

  test("a page of shared fragments stays public, answers 304, and once warm reads nothing", async () => {
    await edge.get("/jekyll");
    await edge.probe();
    const { headers } = await edge.get("/jekyll");
    expect(headers).toMatchObject({
      "cache-control": "public, max-age=0, must-revalidate",
      "x-edge-cache": "hit",
    });
    expect((await edge.get("/jekyll", { headers: { "if-none-match": headers.etag } })).status).toBe(
      304,
    );
    expect((await edge.probe()).reads).toBe(0);
  });

  test("an unknown fragment is a 404, and data that no template reads is not stored", async () => {
    for (const name of ["nothing", "constructor", "__proto__"]) {
      expect((await edge.get(`/_edge/fragments/${name}`)).status).toBe(404);
    }
    const stored = edge.r2
      .writes()
      .map(({ body }) => body.toString())
      .join();
    expect(stored).toContain("Garden");
    expect(stored).not.toMatch(/twelve-marrows|hunter2/);
  });
});

test("a fragment is rebuilt when it, its data or its collection changes, and only then", async () => {
  const files = {
    ...manyPages(300, (index) => `<p>${index}</p>${fragment("team")}${fragment("news")}`),
    "one.html": post("One", "2026-01-01"),
    "_fragments/team.html": "{{ data.team.lead }}",
    "_fragments/news.html": "{{ site.posts | map: 'title' | join }}",
    "_data/team.yml": "lead: Ann",
    "_data/other.yml": "a: 1",
  };
  const edit = (changes) => deploy(Object.assign(files, changes));
  await edit({});
  expect(
    await edit({ "_data/other.yml": "a: 2", "_data/team.yml": "# Who\nlead:   Ann" }),
  ).toMatchObject({ changed: false });

  const data = await edit({ "_data/team.yml": "lead: Bo" });
  expect(data).toMatchObject({
    files: { changed: 0 },
    fragments: { rebuilt: 1 },
    uploaded: { objects: 3 },
  });
  expect(edge.r2.writes().at(-3).bytes).toBeLessThan(4000);
  expect((await edit({ "p1.html": page("Edited") })).fragments.rebuilt).toBe(0);
  expect((await edit({ "two.html": post("Two", "2026-02-01") })).fragments.rebuilt).toBe(1);
  expect(await textOf("/p7")).toContain("BoTwo One");
  expect((await edge.run("rollback")).code).toBe(0);
  expect(await textOf("/p7")).toContain("BoOne");
});

test("mistakes in templates, data and settings fail the deploy, each with its file and line", async () => {
  const [site, args] = withSource({
    "index.html": `\n${fragment("none")}`,
    "_fragments/a.html":
      "---\nvary: everyone\nttl: soon\nsource: https://{{ params.host }}/x\n---\n",
    "_fragments/b.html": "---\nttl: 1\n---\n\n{% include 'x' %}",
    "_fragments/c.html": "{{ 1 | markdownify }}",
    "_fragments/d.html":
      "---\nsource: https://ann:hunter2@example.org/\n---\n{{ data.bad }}{{ data.link }}",
    "_fragments/e.html": Buffer.from("\ncafé", "latin1"),
    "_fragments/f.html": fragment("a"),
    "_data/bad.yml": "a: 1\nb: [",
    "_config.yml":
      "edge:\n  session:\n    jwks: https://example.org/keys\n  segments:\n    vip:\n      contry: DE\n  experiments:\n    hero: {a: lots}",
  });
  symlinkSync(
    join(writeSite({ "secret.yml": "a: 1" }), "secret.yml"),
    join(args[1], "_data/link.yml"),
  );
  const { code, stderr } = await edge.tryDeploy(site, args);
  expect(code).toBe(1);
  for (const problem of [
    /index.html:2: There is no fragment "none"/,
    /a.html:2: vary is "everyone". Expected one of none, segment, user/,
    /a.html:3: ttl is "soon"/,
    /a.html:4: source is .*Liquid only after its host/,
    /b.html:5: Liquid: tag "include" not found/,
    /c.html:1: Liquid: undefined filter: markdownify/,
    /d.html:2: source is not valid/,
    /e.html:2: This is not UTF-8/,
    /f.html:1: ESI does not work in a template/,
    /_data\/bad.yml:2: /,
    /_data\/link.yml is a link that leads out/,
    /_config.yml:3: edge.session.jwks needs issuer and audience/,
    /_config.yml:6: edge.segments.vip.contry is not known/,
    /_config.yml:8: edge.experiments.hero.a is "lots"/,
  ]) {
    expect(stderr).toMatch(problem);
  }
  expect(stderr).not.toContain("hunter2");
});

describe("sources", () => {
  const counter = () => {
    let calls = 0;
    return () => ({ n: ++calls });
  };
  const from = (name, settings, body = "{{ data.n }}") => [
    name,
    template({ source: `${source.origin}/${name}`, fallback: "sorry", ...settings }, body),
  ];
  const many = Array.from({ length: 30 }, (_, index) => `many?i=${index}`);

  beforeAll(() =>
    deploy({
      ...siteOf(
        Object.fromEntries([
          from("json", {}, "{% for item in data %}{{ item }}{% endfor %}"),
          from("html", {}, ""),
          ...["crowd", "left", "right", "moved", "huge", "garbled", "kept", "down"].map((name) =>
            from(name),
          ),
          from("live", { ttl: 0 }),
          from("aging", { ttl: 1 }),
          from("flaky", { ttl: 1, stale_while_revalidate: 0 }),
          from("stuck", { timeout: "200ms" }),
          from("late", { priority: "medium" }),
          from("lazy", { priority: "low" }),
          from("chosen", { source: `${source.origin}/items/{{ params.id }}/x` }),
          from("many", { source: `${source.origin}/many?i={{ params.i }}` }),
        ]),
      ),
      "both.html": `head${fragment("left")}${fragment("right")}tail`,
      "all.html": many.map((name) => fragment(name)).join(""),
      "instead.html": fragment("down", ' alt="/plain.html"'),
      "caught.html": `<esi:try><esi:attempt>${fragment("down")}</esi:attempt><esi:except>caught</esi:except></esi:try>`,
      "brief.html": fragment("kept", ' ttl="0"'),
      "plain.html": "plain",
      _headers: "/late\n  Cache-Control: public, max-age=600",
    }),
  );

  test("JSON goes through the template, HTML is inserted unscanned, and no cookie is forwarded", async () => {
    const html = `<p>$& {{ 1 }}${fragment("json")}</p>`;
    Object.assign(source.routes, { "/json": () => ["<i>", "{{ 1 }}"], "/html": () => html });
    const headers = { cookie: "session=abc", authorization: "Bearer abc", "x-own": "abc" };
    expect([await textOf("/json", { headers }), await textOf("/html", { headers })]).toEqual([
      "[&lt;i&gt;{{ 1 }}]",
      `[${html}]`,
    ]);
    expect(JSON.stringify(source.calls.map((call) => call.headers))).not.toContain("abc");
  });

  test("includes are fetched in parallel, and the page's start is sent before they answer", async () => {
    const { opened, open } = gate();
    source.routes["/left"] = source.routes["/right"] = () => opened.then(() => ({ n: 1 }));
    const [response] = await once(
      get({ host: "127.0.0.1", port: await edge.directPort(), path: "/both" }),
      "response",
    );
    const chunks = response.setEncoding("utf8")[Symbol.asyncIterator]();
    expect((await chunks.next()).value).toBe("head");
    await eventually(() => expect([source.count("/left"), source.count("/right")]).toEqual([1, 1]));
    open();
    expect((await Array.fromAsync(chunks)).join("")).toBe("11tail");
  });

  test("many waiting readers cause one fetch", async () => {
    source.routes["/crowd"] = () => sleep(200, { n: 1 });
    const texts = await Promise.all(Array.from({ length: 40 }, () => textOf("/crowd")));
    expect([new Set(texts), source.count("/crowd")]).toEqual([new Set(["[1]"]), 1]);
  });

  test("ttl 0 is real time, in the front matter or on the include", async () => {
    Object.assign(source.routes, { "/live": counter(), "/kept": counter() });
    expect([await textOf("/live"), await textOf("/live")]).toEqual(["[1]", "[2]"]);
    expect([await textOf("/kept"), await textOf("/kept"), await textOf("/brief")]).toEqual([
      "[1]",
      "[1]",
      "2",
    ]);
    // A reader cannot ask for a lifetime that the site does not use.
    await textOf("/_edge/fragments/json?ttl=0");
    expect(source.count("/json")).toBe(1);
  });

  test("past its ttl a copy is served while it is renewed, and for as long as its source fails", async () => {
    Object.assign(source.routes, { "/aging": counter(), "/flaky": counter() });
    await Promise.all([textOf("/aging"), textOf("/flaky")]);
    const { opened, open } = gate();
    Object.assign(source.routes, {
      "/aging": () => opened.then(() => ({ n: 2 })),
      "/flaky": () => ({ status: 500 }),
    });
    await sleep(1100);
    expect(await edge.get("/aging")).toMatchObject({
      text: "[1]",
      headers: { "x-edge-cache": "stale" },
    });
    open();
    await eventually(async () => expect(await textOf("/aging")).toBe("[2]"));
    expect([await textOf("/flaky"), source.count("/flaky")]).toEqual(["[1]", 2]);
  });

  test("a failing source never fails the page", async () => {
    const other = await listen(() => {
      source.calls.push({ url: new URL("http://other/followed") });
      return { status: 200, body: "{}" };
    });
    Object.assign(source.routes, {
      "/stuck": () => sleep(5000, undefined, { ref: false }),
      "/moved": () => ({ status: 302, headers: { location: other.origin } }),
      "/huge": () => ({ n: "x".repeat(600_000) }),
      "/garbled": () => "<html>",
    });
    for (const name of ["stuck", "moved", "huge", "garbled", "down"]) {
      expect(await edge.get(`/${name}`)).toMatchObject({ status: 200, text: "[sorry]" });
    }
    other.close();
    expect(source.count("/followed")).toBe(0);
    expect([await textOf("/instead"), await textOf("/caught")]).toEqual(["plain", "caught"]);
  });

  test("medium falls back at its deadline, and the next reader gets it; low is not fetched at all", async () => {
    const { opened, open } = gate();
    source.routes["/late"] = () => opened.then(() => ({ n: 1 }));
    expect(await edge.get("/late")).toMatchObject({
      text: "[sorry]",
      headers: { "cache-control": "public, max-age=0, must-revalidate" },
    });
    open();
    await edge.probe();
    expect([await textOf("/late"), source.count("/late")]).toEqual(["[1]", 1]);
    expect(await textOf("/lazy")).toMatch(
      /^\[<!--edge-fragment \/_edge\/fragments\/lazy\?.*-->sorry<script.*-->\]$/,
    );
    expect(source.count("/lazy")).toBe(0);
  });

  test("a reader's value stays within its segment of the declared URL", async () => {
    source.calls = [];
    for (const id of ["..", ".", "../../admin", "@example.org/?#"]) {
      await edge.get(`/_edge/fragments/chosen?${new URLSearchParams({ id })}`);
    }
    expect(source.calls.map(({ target }) => target)).toEqual([
      "/items/..%2F..%2Fadmin/x",
      "/items/%40example.org%2F%3F%23/x",
    ]);
  });

  test("thirty cold sources fit the free plan's 50 subrequests", async () => {
    source.routes["/many"] = () => ({ n: 1 });
    await edge.probe();
    expect(await textOf("/all")).toBe("1".repeat(30));
    expect((await edge.probe()).cacheCalls + source.count("/many")).toBeLessThanOrEqual(50);
  });

  test("another data centre finds a copy in KV, and KV's quota running out is no error", async () => {
    const before = source.count("/crowd");
    await edge.restart();
    await edge.probe({ noCache: true });
    expect([await textOf("/crowd"), source.count("/crowd")]).toEqual(["[1]", before]);
    await edge.probe({ noCache: true, noKv: true });
    expect(await textOf("/json")).toBe("[&lt;i&gt;{{ 1 }}]");
    await edge.probe({});
  });

  test("a fork's preview has no sources", async () => {
    const root = await edge.root();
    root.mounts.push(
      ...["pr-1", "pr-2"].map((preview) => ({
        ...root.mounts[0],
        preview,
        fork: preview === "pr-1",
      })),
    );
    await (await edge.bucket()).put(ROOT_KEY, JSON.stringify(root));
    await edge.refresh();
    source.calls = [];
    const at = (preview) => textOf("/live", { headers: { host: `${preview}.localhost` } });
    expect([await at("pr-1"), source.calls]).toEqual(["[sorry]", []]);
    expect(await at("pr-2")).toMatch(/^\[\d\]$/);
  });
});
