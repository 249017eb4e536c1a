import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { build, commitAll, filesOf, LAYOUT, matter } from "../support/building.js";
import { useEdge } from "../support/edge.js";
import { scratch } from "../support/paths.js";
import { copyOfManual, hasManual, writeSite } from "../support/sites.js";

const edge = useEdge();
const utf16 = (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");

describe("shared content", () => {
  const FILES = {
    Gemfile: 'gem "jekyll"\n',
    "lib/word.rb": "WORD = 'beside'",
    "common/_config.yml": "title: Shared\nmotto: Dig",
    "common/_data/team.yml": "lead: Ann\n",
    "common/_fragments/lead.html": "{{ data.team.lead }} {{ site.motto }}",
    "common/about.md": matter("Shared about"),
    "common/guide.md": matter("Shared guide"),
    "common/old/a.md": matter("Old"),
    "common/draft.md": matter("Draft"),
    "docs/_config.yml": "title: Own\npassword: hunter2\nedge:\n  hide: [old]",
    "docs/_data/private.yml": "salary: twelve-marrows",
    "docs/_plugins/own.rb": `require_relative "../../lib/word"
      Jekyll::Hooks.register(:site, :post_read) do |site|
        site.config["asked"] = [WORD, Dir.chdir(site.source) { %x(git log -1 --format=%s index.html) }.strip, defined?(Bundler)].join(" ")
      end`,
    "docs/guide.html": matter("Own guide"),
    "docs/draft.md": matter("", { published: false }),
    "docs/index.html": matter("{{ site.title }} {{ site.motto }} {{ site.asked }}|{% esi lead %}"),
  };

  test("a version's files lie over the shared ones, through Bundler, and nothing of the user's changes", async () => {
    const root = writeSite(FILES);
    writeSite({ "docs/_img/a.txt": "mine", "common/pics/a.txt": "shared" }, root);
    symlinkSync("_img", join(root, "docs/pics"));
    commitAll(root);
    const before = filesOf(root);
    const built = await build(join(root, "docs"), ["--shared", "common"], { cwd: root });
    expect(built.read("index.html")).toMatch(/^Own Dig beside Edit constant\|/);
    expect([built.read("about.html"), built.read("guide.html")]).toEqual([
      "<p>Shared about</p>\n",
      "Own guide",
    ]);
    expect([built.has("old"), built.has("draft.html")]).toEqual([false, false]);
    expect(built.report.shared).toEqual({
      inherited: 3,
      overridden: ["draft.md", "guide.md", "pics/a.txt"],
      hidden: ["old/a.md"],
    });
    expect(built.stderr).toContain("Overridden: draft.md, guide.md, pics/a.txt.");
    expect(filesOf(root)).toEqual(before);

    // The built site has all that its fragments need, and no more; none of that is served.
    expect(Object.values(filesOf(built.site)).join()).not.toMatch(/hunter2|twelve-marrows/);
    expect((await edge.deploy(built.site)).files.added).toBe(4);
    expect((await edge.get("/")).text).toMatch(/\|Ann Dig$/);
  });

  test("they can be paths of another git ref", async () => {
    const root = writeSite({
      "site/a.md": matter("A on main"),
      "site/b.md": matter("B"),
      "site/bad/c.md": matter("\n{% nope %}"),
    });
    const git = commitAll(root);
    git("checkout", "--quiet", "-b", "v1");
    rmSync(join(root, "site"), { recursive: true });
    commitAll(writeSite({ "site/index.md": matter("One") }, root));
    const from = (...args) => build(join(root, "site"), ["--shared-ref", ...args]);
    const [built, broken, noRef, noPath] = await Promise.all([
      from("main", "--shared-paths", "a.md"),
      from("main"),
      from("gone"),
      from("main", "--shared-paths", "z.md"),
    ]);
    expect(Object.keys(filesOf(built.site))).toEqual([
      "_edge/build.json",
      "_edge/source/jekyll.json",
      "a.html",
      "index.html",
    ]);
    expect(built.read("a.html")).toContain("A on main");
    expect(broken.report.error).toMatch(/Unknown tag 'nope' in main:site\/bad\/c.md/);
    expect(broken.stderr).not.toContain("jekyll-edge-build-");
    expect(noRef.stderr).toContain("fetch-depth: 0");
    expect(noPath.stderr).toContain('main has no file at "z.md"');
  });
});

test("a plain build leaves no cache in the source, and will not empty it", async () => {
  const files = { "index.md": matter("Home"), "_config.yml": "incremental: true" };
  const built = await build(writeSite(files, join(scratch(), "a, b")));
  expect(built.stderr).not.toContain("No parser");
  expect([built.read("index.html"), filesOf(built.source)]).toEqual(["<p>Home</p>\n", files]);
  expect((await build(built.source, ["--destination", "."])).stderr).toContain("would empty");
});

test("sources saved with a byte-order mark, CRLF or UTF-16 give the same site", async () => {
  const files = {
    ...LAYOUT,
    "_config.yml": "title: Café\nedge:\n  heading_anchors: yes\n",
    "_shared/note.md": "## Été\n\nWarm.\n\n## Hiver\n",
    "_api/a.yaml":
      "openapi: 3.0.0\ninfo:\n  title: Café\n  description: |\n    One\n    two\npaths: {}\n",
    "_api/templates/overview.html": "<p>\n{{ api.title }}{{ api.description | raw }}</p>\n",
    "index.md": matter('{{ site.title }}\n\n{% transclude note section="Été" %}\n', {
      layout: "default",
    }),
  };
  const savedAs = (save) =>
    build(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, save(text)])));
  const [plain, ...others] = await Promise.all(
    [(text) => text, (text) => `\ufeff${text}`, (text) => text.replaceAll("\n", "\r\n"), utf16].map(
      savedAs,
    ),
  );
  expect(plain.read("index.html")).toMatch(/Café.*Été.*anchor-heading.*Warm/s);
  for (const other of others) {
    expect(filesOf(other.site)).toEqual(filesOf(plain.site));
  }
});

describe("transclusion", () => {
  const PAGES = {
    order: [
      "{% transclude one %}|{% transclude two %}|{% transclude three %}",
      "<p>document</p>\n|shared|include",
    ],
    params: [
      '{% assign n = 2 %}{% transclude outer key="a value" count=n %}[{{ key }}]',
      "(a value 2 deeper)[]",
    ],
    section: [
      '{% transclude long section="second-part" %}',
      /^<h2[^>]*>Second part<\/h2>.*# code.*Within<\/h3>\s*$/s,
    ],
    bare: ['{% transclude long section="Last" heading=false %}', "\n<p>End.</p>\n"],
    windows: ['{% transclude os context="Windows" %}', "W-"],
    everywhere: ["{% transclude os %}", "WU"],
    inline: ["a {% transclude one %} b", "a document b"],
    exact: [
      '{% transclude c section="C++" heading=false %}',
      '\n<p>See <a href="/x">it</a>.</p>\n\n',
    ],
    verbatim: ["{% transclude verbatim %}", "{{ kept }}"],
    same: ["{% transclude same %}", "not itself"],
    ranges: [
      [">=2.1 <3", "2.x", "<2.10", "<=2.10", "1 || 2.10", "!= 2", "dev", ">2.9"]
        .map((range) => `{% ifversion "${range}" %}y{% else %}n{% endifversion %}`)
        .join(""),
      "yynyynny",
    ],
  };
  let built;
  beforeAll(async () => {
    built = await build(
      {
        ...Object.fromEntries(
          Object.entries(PAGES).map(([name, [text]]) => [`${name}.html`, matter(text)]),
        ),
        "_config.yml": "collections: [docs]",
        "_docs/one.md": matter("document", { title: "One" }),
        "_shared/one.html": "hidden",
        "_shared/two.html": "shared\n",
        "_includes/two.html": "hidden",
        "_includes/three.html": "include",
        "_shared/outer.html": '({% transclude inner more="deeper" %})',
        "_shared/inner.html": "{{ key }} {{ count }} {{ more }}",
        "_shared/long.md":
          "# Top\n\n## Second part\n\n```\n# code\n```\n\n### Within\n\nLast\n----\n\nEnd.\n",
        "_shared/os.html":
          "{% context windows %}W{% endcontext %}{% context linux, macos %}U{% else %}-{% endcontext %}",
        "_shared/c.md": "## C\n\nNo.\n\n## C++\n\nSee [it][x].\n\n## C#\n\n[x]: /x\n",
        "_shared/verbatim.html": matter("{{ kept }}", { render_with_liquid: false }),
        "_shared/steps.md": "One.\n\nTwo.\n",
        "list.md": matter("1. Start\n\n   {% transclude steps %}\n2. End\n"),
        "_shared/same.html": "not itself",
      },
      ["--version", "v2.10.3"],
    );
  });

  test.each(Object.entries(PAGES))("%s", (name, [, expected]) => {
    expect(built.read(`${name}.html`)).toEqual(
      typeof expected === "string" ? expected : expect.stringMatching(expected),
    );
  });

  test("a text of several paragraphs stays in its list item", () => {
    expect(built.read("list.html").replace(/\s/g, "")).toBe(
      "<ol><li><p>Start</p><p>One.</p><p>Two.</p></li><li><p>End</p></li></ol>",
    );
  });

  test.concurrent.each([
    ["{% transclude sum %}", /_shared\/sum.md:2: divided by 0/],
    ["{% transclude nothing %}", /index.md:5: There is no "nothing"/],
    [
      "{% transclude a %}",
      /_shared\/b.md:2: These form a cycle: _shared\/a.md → _shared\/b.md → _shared\/a.md/,
    ],
    ["{% transclude ../secret.md %}", /index.md:5: "..\/secret.md" leads out of the site/],
    ['{% transclude b section="None" %}', /index.md:5: _shared\/b.md has no heading "None"/],
    ['{% ifversion "~> 2" %}{% endifversion %}', /index.md:5: "~>2" is not a range/],
  ])("a mistake fails the build with its file and line: %s", async (text, message) => {
    const source = writeSite({
      "index.md": matter(`\n${text}`, { title: "T" }),
      "_shared/sum.md": "\n{{ 1 | divided_by: 0 }}",
      "_shared/a.md": "{% transclude b %}",
      "_shared/b.md": "\n{% transclude a %}",
    });
    expect(await build(source)).toMatchObject({
      code: 1,
      report: { error: expect.stringMatching(message) },
    });
  });
});

describe("polish", () => {
  test("anchors and lazy images are opt-in, and change nothing else", async () => {
    const html = (h2, h3, lazy) =>
      `\ufeff<body><header><img src=logo></header><nav><h2>Menu</h2></nav><main><esi:include src="/x"/><p id=é-b>&nbsp;<br><H2${h2}</H2><h3 id='own'>${h3}</h3><img${lazy} src=a><img src=b loading=eager></main>`;
    const anchor = (id) =>
      ` <a class="anchor-heading" href="#${id}" aria-label="Link to this section">#</a>`;
    const files = { "a.html": html(">É <b>b</b>", "C", "") };
    const [off, on] = await Promise.all([
      build(files),
      build({ ...files, "_config.yml": "edge: { heading_anchors: true, lazy_images: true }" }),
    ]);
    expect(off.read("a.html")).toBe(files["a.html"]);
    expect(on.read("a.html")).toBe(
      html(` id="é-b-1">É <b>b</b>${anchor("%C3%A9-b-1")}`, `C${anchor("own")}`, ' loading="lazy"'),
    );
  });

  test("dates from git go to undated documents, and the collection keeps its order", async () => {
    const source = writeSite({
      "_config.yml": "timezone: UTC\ncollections: [docs]\nedge: { git_dates: true }",
      "_docs/b.md": matter(""),
      "_docs/é.md": matter(""),
      "_docs/z.md": matter("", { date: "2020-01-01" }),
      "index.html": matter(
        "{% for doc in site.docs %}{{ doc.slug }} {{ doc.date | date: '%F' }};{% endfor %}",
      ),
    });
    commitAll(source, "2026-02-01T12:00:00Z");
    commitAll(writeSite({ "_docs/a.md": matter("") }, source), "2026-03-01T12:00:00Z");
    const dated = (await build(source)).read("index.html");
    writeSite({ "_config.yml": "collections: [docs]" }, source);
    const orderOf = (text) => text.replace(/ [\d-]+/g, "");
    expect(dated.split(";").sort()).toEqual([
      "",
      "a 2026-03-01",
      "b 2026-02-01",
      "z 2020-01-01",
      "é 2026-02-01",
    ]);
    expect(orderOf(dated)).toBe(orderOf((await build(source)).read("index.html")));
  });

  (hasManual ? test : test.skip)(
    "with them, rebuilding Jekyll's manual changes no file",
    async () => {
      const source = copyOfManual("v4.4");
      const config = `${filesOf(source)["_config.yml"]}\nedge: { git_dates: true }\n`;
      commitAll(writeSite({ "_config.yml": config }, source));
      // Each takes over a second, so the two have different times.
      const [first, second] = [
        filesOf((await build(source)).site),
        filesOf((await build(source)).site),
      ];
      expect(Object.keys(first).length).toBeGreaterThan(200);
      expect(Object.keys(first).filter((path) => first[path] !== second[path])).toEqual([]);
    },
  );
});
