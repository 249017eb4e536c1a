import { readFileSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "../../support/browser.js";
import { build, LAYOUT, matter } from "../../support/building.js";
import { FOLLOWING, tryEdit } from "../../support/content-api.js";
import { useEdge } from "../../support/edge.js";
import { fragment, SECRETS } from "../../support/fragments.js";
import { describeWithGems, gems, RUBY_ENV } from "../../support/gems.js";
import { pushTo, startRepository, WEBHOOK_SECRET } from "../../support/pushes.js";
import { writeSite } from "../../support/sites.js";
import { THEMED_SITES } from "../../support/themed-sites.js";
import { hubBinding } from "../../support/workerd.js";

const edge = useEdge({
  env: {
    ...SECRETS,
    HUB: hubBinding(),
    GITHUB_WEBHOOK_SECRET: { type: "text", value: WEBHOOK_SECRET },
  },
});

const BODY =
  'It\'s "early" & cold -- see `this`.\n\n## What to sow\n\n- Peas\n- [Beans](/soil/)\n\nThat is all.\n';
const post = (front, body = BODY) => `---\nlayout: post\n${front}\n---\n\n${body}`;
const NEW_POSTS = {
  "_posts/2026-04-05-first-Sowing.md": post(
    `title: "Don't wait: peas & \\"beans\\" -- café"\ncategories: [Spring jobs]\ntags: [peas, early]`,
  ),
  "_posts/2026-04-06-마늘-café.md": post(
    "title: Late\ndate: 2026-04-06 23:30:00 -0800",
    [
      "Thanks, @ann :tada: for <kbd>Ctrl</kbd> &mdash; and ~~more~~.",

      "1. Dig\n   - deep\n   - wide\n2. Sow",
      "---",
      "    sow <peas>",
      "<figure>\n<img src='/bed.png'>\n</figure>",
      "| Crop | Bed |\n|---|---|\n| Kale | 1 |\n",
    ].join("\n\n"),
  ),
  "_posts/2026-04-07-one.markdown": post(
    "title: One\ncategory: notes\ntags: a b c\ndate: 2026-04-07 02:15",
  ),
};
const BLOG = {
  "_config.yml":
    "title: Allotment\ntheme: minima\nurl: https://garden.example\ntimezone: America/New_York\nexclude: [_posts/*-wip.md]\ndefaults: [{ scope: { path: _posts/*-own.md }, values: { published: false } }]\nedge: { heading_anchors: true }",
  "index.md": matter(`<div>${fragment("recent-posts")}</div>`, { layout: "page", title: "Home" }),
  "_posts/2026-03-02-frost.md": post(
    "title: Frost dates\ncategories: weather",
    "Cover the marrows.\n",
  ),
};

/** Each post as the edge shows it, and as Jekyll does once it is the newest. */
async function compare(files, posts, env) {
  const { site, source, report } = await build(files, ["--fast-lane"], { env });
  expect(report.warnings).toEqual([]);
  await edge.deploy(site, ["--source", source, ...FOLLOWING]);
  const pairs = [];
  for (const [path, text] of Object.entries(posts)) {
    const { file, page, reason } = await tryEdit(edge, path, text);
    expect(reason).toBeUndefined();
    pairs.push([page, (await build({ ...files, [path]: text }, [], { env })).read(file)]);
  }
  return pairs;
}

test("under minima, a new post is Jekyll's own page to the byte, at Jekyll's own URL", async () => {
  for (const [ours, theirs] of await compare(BLOG, NEW_POSTS)) {
    expect(ours).toBe(theirs);
  }
  expect((await edge.get("/.jekyll-edge/stencils/posts.json")).status).toBe(404);
});

describeWithGems.each(
  THEMED_SITES.filter(
    ({ name }) => process.env.THEME_SCREENSHOTS || name === "just-the-docs",
  ).filter(({ name }) => name !== "github-pages"),
)("under $name", ({ files }) => {
  test("a new post has Jekyll's own title, content and description", async () => {
    const layout = /layout: "(\w+)"/.exec(files["_posts/2026-03-02-frost.md"])[1];
    const [path, text] = Object.entries(NEW_POSTS)[0];
    const [pair] = await compare(
      files,
      { [path]: text.replace("layout: post", `layout: ${layout}`) },
      { ...RUBY_ENV, BUNDLE_PATH: gems.themes },
    );
    const [ours, theirs] = pair.map((page) =>
      [/<title>.*?<\/title>/s, /<p>It’s.*That is all/s, /"og:description" content="[^"]*"/].map(
        (part) => part.exec(page)[0],
      ),
    );
    expect(ours).toEqual(theirs);
  });
});

test("a push shows the post in an open tab; what is not to be published, or cannot be shown as it is, waits", async () => {
  const repository = await startRepository(BLOG);
  const browser = await launchChromium();
  try {
    const { site } = await build(repository.folder, ["--fast-lane"]);
    await edge.deploy(site, ["--source", repository.folder, "--fast-lane", "--live"], {
      env: repository.env,
    });
    const page = await browser.newPage();
    const connected = page.waitForEvent("websocket");
    await page.goto(edge.origin);
    await connected;
    const waiting = {
      "_drafts/2026-04-05-hush.md": [post("title: Hush"), /It is new/],
      "_posts/2026-04-05-hush-a.md": [post("title: Hush\npublished: false"), /not published/],
      "_posts/2026-04-05-hush-b.md": [post("title: Hush\npublished: no"), /not published/],
      "_posts/2026-04-05-hush-wip.md": [post("title: Hush"), /exclude it/],
      "_posts/2026-04-05-hush-own.md": [post("title: Hush"), /defaults of its own/],
      "_posts/2026-04-05-hush-g.md": [post("title: Hush\ntags: [2026]"), /plain list of texts/],
      "_posts/2026-04-05-hush-h.md": [post("title: Hush", "```sh\nsow\n```\n"), /highlight/],
      "_posts/2026-04-05-hush-i.md": [post("title: Hush", "<script>sow()</script>\n"), /HTML/],
      "_posts/2999-04-05-hush.md": [post("title: Hush"), /future/],
      "_posts/2026-04-05-hush-c.md": [post("title: Hush\ndate: 2999-01-01"), /future/],
      "_posts/2026-04-05-hush-d.md": [
        post("title: Hush\npermalink: /x/"),
        /Its permalink is unlike that of any recent post/,
      ],
      "_posts/2026-04-05-hush-e.md": [post("title: <b>Hush</b>"), /may take for markup/],
      "_posts/2026-04-05-hush-f.md": [post("title: Hush", "{{ site.title }}\n"), /Liquid/],
      "_posts/2026-03-02-frost.markdown": [
        post("title: Hush\ncategories: weather"),
        /Another page has its URL/,
      ],
    };
    repository.commit({
      "_posts/2026-04-06-late.md": post("title: Late"),
      ...Object.fromEntries(Object.entries(waiting).map(([path, [text]]) => [path, text])),
    });
    await edge.get("/_edge/github", pushTo());
    await page.getByRole("link", { name: "Late" }).waitFor();
    expect(await page.locator(".edge-recent-posts a").allInnerTexts()).toEqual([
      "Late",
      "Frost dates",
    ]);
    await page.getByRole("link", { name: "Late" }).click();
    await page.getByRole("heading", { name: "What to sow" }).waitFor();
    expect(new URL(page.url()).pathname).toBe("/2026/04/06/late.html");

    const status = await edge.get("/_edge/status");
    expect([status.json.provisional.live, status.text.includes("hush")]).toEqual([
      ["_posts/2026-04-06-late.md"],
      false,
    ]);
    for (const [path, [text, reason]] of Object.entries(waiting)) {
      expect([path, (await tryEdit(edge, path, text)).reason]).toEqual([
        path,
        expect.stringMatching(reason),
      ]);
    }
  } finally {
    await Promise.all([browser.close(), repository.close()]);
  }
});

test("a layout that works out the month by itself gets no stencil, and the build says so", async () => {
  const layout =
    '{% assign month = page.date | date: "%-m" | plus: 0 %}{{ "a b c d e f g h i j k l m" | split: " " | slice: month }}{{ content }}';
  const files = {
    ...LAYOUT,
    "_layouts/post.html": layout,
    "_posts/2026-03-02-frost.md": post("title: Frost"),
  };
  const { report, site, source } = await build(writeSite(files), ["--fast-lane"]);
  expect(report.warnings).toEqual([
    expect.stringMatching(/New posts will wait.*works something out/),
  ]);
  expect(readFileSync(join(site, "2026/03/02/frost.html"), "utf8")).toMatch(/^d</);
  await edge.deploy(site, ["--source", source, ...FOLLOWING]);
  expect((await tryEdit(edge, "_posts/2026-04-06-late.md", post("title: Late"))).reason).toMatch(
    /no stencil/,
  );
});

test("a post with only a layout and a title goes live, for each layout and folder of recent posts", async () => {
  const front = (lines) => `---\n${lines}\n---\n\nSow thinly.\n`;
  const files = {
    "_config.yml":
      "theme: minima\ndefaults: [{ scope: { type: posts }, values: { layout: post } }]",
    "_posts/2026-03-05-a.md": front("title: A\nauthor: Ann\ncategory: release"),
    "_posts/2026-03-04-b.md": front("title: B\nauthor: Ann"),
    "_posts/2026-03-03-c.md": front("layout: page\ntitle: C\nauthor: Bob"),
    "notes/_posts/2026-03-02-d.md": front("title: D\nauthor: Bob"),
  };
  const posts = {
    "_posts/2026-04-05-e.md": front("layout: post\ntitle: E"),
    "_posts/2026-04-05-f.md": front("layout: page\ntitle: F"),
    "notes/_posts/2026-04-05-g.md": front("layout: post\ntitle: G"),
  };
  for (const [ours, theirs] of await compare(files, posts)) {
    expect(ours).toBe(theirs);
  }
});

const SHOWY = {
  "_config.yml": "defaults: [{ scope: { type: posts }, values: { layout: post } }]",
  "_layouts/post.html": `<html><head><title>{{ page.title }}</title></head><body>
<p class="lead">{{ page.excerpt | remove: "<p>" | remove: "</p>" }}</p>
{% if page.header %}<img src="{{ page.header.image | relative_url }}" alt="{{ page.header.caption | escape }}" width="{{ page.header.width }}">{% endif %}
{% assign sorted = page.tags | sort_natural %}{{ sorted | join: "," }}; {{ page.tags | join: "," }}; {{ page.category | jsonify }}
{% if page.tags contains "members" %}For members.{% else %}{{ content }}{% endif %}
{% if page.categories.size > 1 %}<esi:include src="/parts/{{ page.categories.last }}.html"/>{% endif %}</body></html>`,
  "_posts/2026-03-02-frost.md":
    "---\ntitle: Frost\nsummary:\ncategory:\n  - weather\nheader:\n  image: /frost.jpg\n  caption: Rime\n  width: 5\n---\nCover the *marrows*.\n\nAnd wait.\n",
};

test("a layout that sorts tags, shows a lead and a header, and keeps some posts back", async () => {
  const { site, source } = await build(SHOWY, ["--fast-lane"]);
  const { warnings } = await edge.deploy(site, ["--source", source, ...FOLLOWING]);
  expect(warnings).toContainEqual(expect.stringMatching(/include that depends on the post/));
  const own = (front) =>
    `---\ntitle: Peas\n${front}---\nRead [this](/a) *first*.\n\n## 마늘\n\nThen sow.\n`;
  const pushes = {
    "_posts/2026-04-05-a.md": own(""),
    "_posts/2026-04-05-b.md": own(
      "tags: [peas, Soil, early]\ncategory: [notes]\nheader: { image: /é/pea_1.png, caption: Peas & pods, width: 5 }\n",
    ),
    "_posts/2026-03-02-frost.md": SHOWY["_posts/2026-03-02-frost.md"].replace(
      "Cover the *marrows*",
      "Lift the *leeks* [now](/b)",
    ),
  };
  const real = await build({ ...SHOWY, ...pushes });
  for (const [path, text] of Object.entries(pushes)) {
    const { file, page, reason } = await tryEdit(edge, path, text);
    expect(reason ?? page).toBe(file && real.read(file));
  }
  expect((await tryEdit(edge, "_posts/2026-04-05-c.md", own("tags: [members]\n"))).reason).toMatch(
    /does not show the content/,
  );
});
