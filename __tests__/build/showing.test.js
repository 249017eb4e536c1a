import { build, matter } from "../support/building.js";

const FILES = {
  "_config.yml": "title: Main",
  "_config.other.yml": "\uFEFFtitle: Other\nsubtitle: Other",
  "settings/last.yml": "title: Last\nexclude: [settings]",
  "index.html": matter(
    "{{ site.title }}, {{ site.subtitle }}: {{ site.posts | map: 'slug' | sort | join: ' ' }}",
  ),
  "_posts/2020-01-01-out.md": matter(""),
  "_posts/2020-01-02-held.md": matter("", { published: false }),
  "_posts/2999-01-01-later.md": matter(""),
  "_drafts/draft.md": matter(""),
};

test("drafts, future and unpublished show those posts, and the next build without them does not", async () => {
  const first = await build(FILES, ["--drafts"]);
  expect(first.read("index.html")).toBe("Main, : draft out");
  const shown = async (...flags) => (await build(first.source, flags)).read("index.html");
  expect(await shown("--future", "--unpublished")).toBe("Main, : held later out");
  expect(await shown()).toBe("Main, : out");
});

test("config names the files that take the place of _config.yml", async () => {
  const built = await build(FILES, ["--config", "_config.other.yml,settings/last.yml"]);
  expect(built.read("index.html")).toBe("Last, Other: out");
  expect(built.report.config).toEqual(["_config.other.yml", "settings/last.yml"]);
  expect((await build(built.source, ["--config", "_confg.yml"])).report.error).toBe(
    'There is no file "_confg.yml". Correct --config.',
  );
});
