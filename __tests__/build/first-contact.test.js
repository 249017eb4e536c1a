// What a site meets in its first build and deploy. These need no gem but Jekyll's own.
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { build, commitAll, filesOf, matter } from "../support/building.js";
import { useEdge } from "../support/edge.js";
import { gemfile, PAGES_GEMFILE } from "../support/gems.js";
import { BUNDLE } from "../support/paths.js";
import { cli, start } from "../support/program.js";
import { page, writeSite } from "../support/sites.js";

const edge = useEdge();

describe("Jekyll's own error is shown", () => {
  test.concurrent.each([
    ["_data/v.yml", "a: [1", /_data\/v.yml\): did not find expected ',' or ']'.* line 1/],
    ["_data/v.json", '{\n"a": 1\n"b": 2}', /_data\/v.json\): did not find expected.* line \d/],
    ["_data/v.csv", 'a,b\n1,"2\n', /_data\/v.csv\): Unclosed quoted field in line 2/],
    ["_config.yml", "title: a\n  b: c", /_config.yml\): mapping values are not allowed.* line 2/],
    [
      "_plugins/own.rb",
      "\nnope",
      /undefined local variable or method .nope.[^]*_plugins\/own.rb:2/,
    ],
    ["a.scss", "---\n---\na { color: $none }", /a.scss[^]*Undefined variable/],
    ["a.md", matter("{% seo %}"), /Unknown tag 'seo' in \S*a.md\n.*github-pages/],
    ["Gemfile", 'gem "jekyll"\ngem "no-such-gem"', /Gemfile could not be installed[^]*no-such-gem/],
  ])("for a bad %s", async (path, text, message) => {
    const { code, report } = await build({ [path]: text });
    expect([code, report.error]).toEqual([1, expect.stringMatching(message)]);
  });

  test("and one that it carries on after is a warning", async () => {
    const { report } = await build({
      "a.md": "---\ntitle: a: b\n---\n",
      "b.md": matter("", { layout: "gone" }),
    });
    expect(report.warnings).toEqual([
      expect.stringMatching(/2 errors[^]*a.md[^]*'gone' requested in b.md/),
    ]);
  });
});

test("source: in the configuration is where the pages, the fragments and their data are", async () => {
  const files = {
    "_config.yml": 'title: Garden\nsource: "my site" # here\n',
    "README.md": "Not a page",
    "my site/index.html": matter("{{ site.title }} {% esi lead %}"),
    "my site/_fragments/lead.html": "{{ data.team.lead }} of {{ site.title }}",
    "my site/_data/team.yml": "lead: Beans",
  };
  const built = await build(files);
  expect(built.has("README.md")).toBe(false);
  writeSite({ "my site/_data/team.yml": "lead: Peas" }, built.source);
  await edge.deploy(built.site, ["--source", built.source]);
  expect((await edge.get("/")).text).toBe("Garden Peas of Garden");
  expect((await build({ "_config.yml": "source: gone" })).report.error).toContain(
    'sets source to "gone", but there is no such folder',
  );
});

test("a site's own url stays, unless it has none, or it is Pages' and github-pages is on", async () => {
  const urlOf = async (url, ...args) =>
    (
      await build(
        {
          Gemfile: 'gem "jekyll"',
          "_config.yml": `url: ${url}`,
          "a.html": matter("{{ site.url }}"),
        },
        ["--domain", "docs.example.com", ...args],
      )
    ).read("a.html");
  expect(
    await Promise.all([
      urlOf('""'),
      urlOf("https://team.github.io"),
      urlOf("https://team.github.io", "--github-pages"),
      urlOf("https://own.example", "--github-pages"),
    ]),
  ).toEqual([
    "https://docs.example.com",
    "https://team.github.io",
    "https://docs.example.com",
    "https://own.example",
  ]);
});

test("a preview's links stay in it, even where its address is not known", async () => {
  const files = {
    "_config.yml": "url: https://example.org",
    "a.html": matter("{{ '/a.css' | absolute_url }}"),
  };
  const linkWith = async (...args) => (await build(files, args)).read("a.html");
  expect(
    await Promise.all([
      linkWith(),
      linkWith("--preview", "draft"),
      linkWith("--preview", "draft", "--url", "https://draft.example.com"),
    ]),
  ).toEqual(["https://example.org/a.css", "/a.css", "https://draft.example.com/a.css"]);
});

test("a configuration beside its source may be UTF-16, and the locale may be ASCII", async () => {
  const files = {
    "_config.yml": Buffer.from("\ufefftitle: Jardín\nsource: docs\n", "utf16le"),
    "docs/index.html": matter("{{ site.title }}"),
    "docs/año.html": matter("é"),
  };
  const { site } = await build(files, [], { env: { LC_ALL: "C" } });
  expect(filesOf(site)).toMatchObject({ "index.html": "Jardín", "año.html": "é" });
});

test("with .nojekyll, github-pages copies the files as they are", async () => {
  const files = { ".nojekyll": "", "_next/a.js": "{{ kept }}", "index.html": matter("{{ kept }}") };
  const built = await build({ ...files, ".github/a.yml": "", ".env": "KEY=1" }, ["--github-pages"]);
  expect(filesOf(built.site)).toEqual({ ...files, "_edge/build.json": "{}" });
});

test("a build that is told to stop takes Jekyll with it", async () => {
  const cwd = writeSite({ "_plugins/slow.rb": 'puts "pid #{Process.pid}"; sleep 100' });
  const building = start(process.execPath, [BUNDLE, "build"], { cwd });
  const [, pid] = await building.logged(/pid (\d+)/);
  expect((await building.stop()).stderr).toContain("The build was stopped");
  expect(() => process.kill(Number(pid), 0)).toThrow("ESRCH");
});

describe("a deploy warns", () => {
  test("of Markdown that was not converted, and names github-pages", async () => {
    const { site } = await build({ "README.md": "# Home", "docs/guide.md": "# Guide" });
    expect((await edge.deploy(site)).warnings).toEqual([
      expect.stringMatching(/no home page.*use --github-pages/),
    ]);
  });

  test("of a Git LFS pointer and an empty submodule", async () => {
    const source = writeSite({
      ".gitmodules":
        '[submodule "a"]\n\tpath = docs/lib\n[submodule "b"]\n\tpath = docs/full\n[submodule "c"]\n\tpath = code\n',
      "docs/full/a.txt": "",
    });
    ["docs/lib", "code"].forEach((folder) => mkdirSync(join(source, folder)));
    const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${"a".repeat(64)}\nsize 5\n`;
    const { warnings } = await edge.deploy({ "logo.png": pointer }, [
      "--source",
      join(source, "docs"),
    ]);
    expect(warnings).toEqual([
      expect.stringMatching(/LFS pointer, with no content: logo.png.*git lfs pull/),
      expect.stringMatching(/1 submodule is empty.*: docs\/lib\. /),
    ]);
  });

  test("of feeds and canonical links that name another address", async () => {
    const site = (url) => ({
      "index.html": page("Home", "", { head: `<link href="${url}/" rel=canonical>` }),
      "feed.xml": `<feed><link href="${url}/feed.xml" rel="self"/></feed>`,
      "rss.xml": `<rss><channel><link>${url}</link></channel></rss>`,
      "sitemap.xml": `<urlset><url><loc>${url}/a</loc></url></urlset>`,
      "repost.html": page("Repost", "", {
        head: '<link rel="canonical" href="https://elsewhere.example/">',
      }),
    });
    const warningsFor = async (url) =>
      (await edge.deploy(site(url), ["--domain", "docs.example.com", "--no-warm"])).warnings;
    expect(await warningsFor("https://docs.example.com")).toEqual([]);
    expect(await warningsFor("https://team.github.io")).toEqual([
      expect.stringMatching(
        /index.html, feed.xml, rss.xml, sitemap.xml name .*team.github.io.*Set url in _config.yml to https:\/\/docs.example.com/,
      ),
    ]);
  });
});

describe("init", () => {
  async function init(files, ...args) {
    const cwd = writeSite(files);
    commitAll(cwd);
    const { stdout } = await cli(["init", ...args], { cwd });
    const read = (path) => readFileSync(join(cwd, path), "utf8");
    return {
      cwd,
      stdout,
      read,
      given: () => parse(read(".github/workflows/jekyll-edge.yml")).jobs.site.with,
    };
  }
  const lock = (version, platform) =>
    `GEM\n  specs:\n    github-pages (${version})\n\nPLATFORMS\n  ${platform}\n`;

  const AS_PAGES = "the repository's root as GitHub Pages does";
  const WITH_GEMFILE = "the repository's root with Gemfile";

  test.concurrent.each([
    ["a lone README", { "README.md": "" }, AS_PAGES],
    [
      "a docs folder in a library",
      { Gemfile: 'gem "rake"', "docs/index.md": "" },
      "docs as GitHub Pages does",
    ],
    [
      "a Gemfile with Jekyll",
      { Gemfile: gemfile('gem "jekyll"'), "_config.yml": "" },
      WITH_GEMFILE,
    ],
    [
      "a Gemfile with only a theme",
      { Gemfile: 'gem "minima"', "_config.yml": "theme: minima" },
      WITH_GEMFILE,
    ],
    [
      "a current lock file",
      { Gemfile: PAGES_GEMFILE, "Gemfile.lock": lock(232, "ruby") },
      WITH_GEMFILE,
    ],
    ["an old lock file", { Gemfile: PAGES_GEMFILE, "Gemfile.lock": lock(204, "ruby") }, AS_PAGES],
    [
      "an old lock file and a plugin that Pages lacks",
      { Gemfile: `${PAGES_GEMFILE}gem "jekyll-toc"`, "Gemfile.lock": lock(204, "ruby") },
      WITH_GEMFILE,
    ],
  ])("sees what %s needs", async (_, files, expected) => {
    expect((await init(files)).stdout).toContain(`It builds ${expected}.`);
  });

  const scripts = (all) => ({ "package.json": JSON.stringify({ scripts: all }) });
  test.concurrent.each([
    [
      scripts({ css: "sass a.scss a.css", "css:watch": "sass -w a.scss a.css" }),
      "npm install && npm run css",
    ],
    [
      {
        ...scripts({ build: "run-p build:*", "build:css": "postcss a", "build:js": "rollup -c" }),
        "package-lock.json": "",
      },
      "npm ci && npm run build",
    ],
    [
      scripts({
        build: "npm run styles && bundle exec jekyll build",
        styles: "tailwindcss -o a.css",
        other: "webpack",
      }),
      "npm install && npm run styles",
    ],
    [
      {
        "docs/_config.yml": "",
        "docs/yarn.lock": "",
        "docs/package.json": '{"scripts":{"make $css":"lessc a"}}',
      },
      "cd ./docs && npx --yes yarn@1 install && npx --yes yarn@1 run 'make $css'",
    ],
    [{ ...scripts({}), "_config.yml": "plugins: [jekyll-postcss]" }, "npm install"],
    [scripts({ test: "jest", build: "jekyll build", lint: "postcss --check" }), undefined],
    [{ ...scripts({ build: "rollup -c" }), "docs/_config.yml": "" }, undefined],
    [{ "package.json": "{ not JSON" }, undefined],
  ])("writes the npm step of %j", async (files, expected) => {
    expect((await init(files)).given()?.["before-build"]).toBe(expected);
  });

  test("follows netlify.toml, and says what it cannot carry over", async () => {
    const { given, stdout, cwd } = await init({
      "www/Gemfile": 'gem "github-pages"',
      "www/package.json": JSON.stringify({
        scripts: { build: "sass a b && jekyll build --future --config _config.yml,_live.yml" },
      }),
      "netlify.toml": `[build]
base = "www"
publish = "public"
command = "make"
environment = { RUBY_VERSION = "3.2.2", NODE_VERSION = "18", KEY = "hunter2" }
[context.production]
command = "bundle install && ./fetch 'a && b' && npm run build && htmlproofer public"
[context.deploy-preview]
command = "jekyll build --drafts"`,
    });
    expect(given()).toEqual({
      source: "www",
      site: "www/public",
      "ruby-version": "3.2.2",
      "before-build": expect.stringMatching(
        /node@18 .* && cd .\/www && npm install && .\/fetch 'a && b' && npx --call 'sass a b'$/,
      ),
      config: "www/_config.yml, www/_live.yml",
      future: true,
    });
    expect(stdout).toMatch(/"htmlproofer public"[^]*KEY set[^]*deploy-preview/);
    expect([stdout.includes("hunter2"), "www/_headers" in filesOf(cwd)]).toEqual([false, false]);
  });

  test.each([
    ['command = "jekyll build"\npublish = "_site/"', undefined],
    ['command = "cd docs; JEKYLL_ENV=production bundle exec jekyll b"', { source: "docs" }],
    [
      'command = "jekyll build -s docs -d out -b $URL"\npublish = "out"',
      { source: "docs", site: "out" },
    ],
    ['command = "rake site"\npublish = "."', undefined],
  ])("reads Netlify's %j", async (build, expected) => {
    const files = { "netlify.toml": `[build]\n${build}`, "_config.yml": "", "docs/a.md": "" };
    expect((await init(files)).given()).toEqual(expected);
  });

  test("carries over Pages' leave for other origins, and leaves the configuration and a site's own _headers alone", async () => {
    const { cwd, read } = await init({ "index.html": "Home", "_config.yml": "title: T" });
    expect(read("_config.yml")).toBe("title: T");
    await edge.deploy((await build(cwd, ["--no-github-pages"])).site);
    expect((await edge.get("/")).headers["access-control-allow-origin"]).toBe("*");

    const own = await init({ _headers: "/a\n  X: y\n", CNAME: "docs.example.com\n" });
    expect(own.read("_headers")).toBe("/a\n  X: y\n");
    expect(own.stdout).toMatch(/add "Access-Control-Allow-Origin: \*"[^]*To move docs.example.com/);
    expect(
      Object.keys(filesOf((await init({ "a.md": "" }, "--dry-run")).cwd)).filter(
        (path) => !path.startsWith(".git/"),
      ),
    ).toEqual(["a.md"]);
  });
});
