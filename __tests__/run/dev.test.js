import { launchChromium } from "../support/browser.js";
import { filesOf, LAYOUT, matter } from "../support/building.js";
import { BUNDLE, scratch } from "../support/paths.js";
import { start } from "../support/program.js";
import { writeSite } from "../support/sites.js";

const page = (text) => matter(text, { layout: "default" });

async function withDev(files, flags, work) {
  const source = writeSite(files);
  const server = start(process.execPath, [BUNDLE, "dev", "--port", "0", ...flags], {
    cwd: source,
    env: { TMPDIR: scratch() },
  });
  const browser = await launchChromium();
  try {
    const tab = await browser.newPage();
    await tab.goto((await server.printed(/Serving at (\S+),/))[1]);
    await work({ tab, server, source, save: (changes) => writeSite(changes, source) });
  } finally {
    await browser.close();
    expect((await server.stop()).code).toBe(0);
  }
  return (await server.ended).stderr;
}

test("dev reloads the page at each save, prints a line for it, and shows a mistake with its place", async () => {
  const files = {
    ...LAYOUT,
    "_config.yml": "baseurl: /elsewhere",
    "index.md": page("First {{ site.baseurl }}."),
  };
  const log = await withDev(files, [], async ({ tab, server, source, save }) => {
    expect(await tab.locator("main").innerText()).toBe("First .");
    expect(filesOf(source)).toEqual(files);
    save({ "index.md": page("Fine\n{% nope <b> %}") });
    await tab
      .getByRole("dialog")
      .getByText(/index\.md:5: .*Unknown tag 'nope'/)
      .waitFor();
    await server.logged(/Unknown tag 'nope'[^]*Waiting for a change/);
    save({ "index.md": files["index.md"] });
    await tab.getByRole("dialog").waitFor({ state: "detached" });
    save({ "index.md": page("Second") });
    await tab.getByText("Second").waitFor();
    await server.logged(/shown in[^]*shown in/);
  });
  expect(log).toMatch(/Waiting for a change\.\n(?:index\.md: shown in [\d.]+ s\.\n)+$/);
});

test("a first build that fails is shown too, and changes to the configuration and to plugins count", async () => {
  const plugin = (word) =>
    `Liquid::Template.register_filter(Module.new { def word(_) = "${word}" })`;
  const files = {
    ...LAYOUT,
    "_config.yml": "title: One",
    "_plugins/word.rb": plugin("old"),
    "_includes/part.html": "\n{% if %}",
    "_drafts/draft.md": matter(""),
    "index.md": page(
      "{% include part.html %}{{ site.title }} {{ 1 | word }} {{ site.posts.size }}",
    ),
  };
  await withDev(files, ["--drafts"], async ({ tab, save }) => {
    expect(await tab.locator("pre").innerText()).toContain("_includes/part.html:2: ");
    save({ "_includes/part.html": "" });
    await tab.getByText("One old 1").waitFor();
    save({ "_config.yml": "title: Two" });
    await tab.getByText("Two old 1").waitFor();
    save({ "_plugins/word.rb": plugin("new") });
    await tab.getByText("Two new 1").waitFor();
  });
});
