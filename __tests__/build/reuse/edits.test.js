// Chains of random edits under real themes. SEED chooses other chains, and EDITS longer ones.
import { matter } from "../../support/building.js";
import { describeWithGems, PAGES_GEMFILE } from "../../support/gems.js";
import { startGitHub } from "../../support/github.js";
import { DAY, Rebuilt, withPagesGems, withThemes } from "../../support/rebuilding.js";
import { seeded } from "../../support/seeded.js";
import { THEMED_SITES } from "../../support/themed-sites.js";

const SEED = Number(process.env.SEED ?? 1);
const BUILDS = Number(process.env.EDITS ?? 3);
/** So that a chain of three builds has every kind. */
const EDITS_PER_BUILD = 4;

const PAGES_PLUGINS = `
plugins: [jekyll-feed, jekyll-sitemap, jekyll-seo-tag, jekyll-paginate, jekyll-redirect-from, jekyll-include-cache,
  jekyll-avatar, jekyll-mentions, jemoji, jekyll-octicons]
paginate: 3
`;
const SITES = [
  ...THEMED_SITES.filter(({ name }) => name !== "github-pages").map((site) => ({
    ...site,
    env: withThemes,
  })),
  {
    name: "github-pages",
    env: withPagesGems,
    layouts: { page: "page", post: "post" },
    files: {
      Gemfile: `${PAGES_GEMFILE}gem "jekyll-octicons"\n`,
      "_config.yml": `theme: minima\nrepository: team/docs\nbaseurl: ""\nurl: https://example.com${PAGES_PLUGINS}`,
      "index.html": matter("{% for post in paginator.posts %}{{ post.excerpt }}{% endfor %}", {
        layout: "default",
      }),
      "docs/README.md": "# No front matter\n\nSee [a page](../pages/page-0.md). :seedling: @team\n",
      "plugins.md": matter(
        "{% avatar team %} {% octicon alert %} {{ site.github.repository_name }} {% github_edit_link %}",
        {
          layout: "page",
          redirect_from: "/old/",
        },
      ),
    },
  },
];

const WORDS = ["soil", "frost", "marrow", "leek", "compost", "trellis", "bean"];

function numbers(seed) {
  const { below, pick } = seeded(seed);
  return { below, pick, word: () => `${pick(WORDS)}${below(100)}` };
}

/** Each kind of edit gives the files that change. */
function editsFor(layouts, { below, pick, word }) {
  const body = () =>
    [
      `About ${word()}, in ${pick(["{{ site.time | date: '%Y' }}", "{{ site.data.garden.season }}", "{{ page.title }}"])}.`,
      `## ${word()}`,
      pick([
        "{% include note.html text='dig' %}",
        "```ruby\nputs 1\n```",
        "{{ site.posts | size }} posts",
      ]),
    ].join("\n\n");
  const fields = () => ({
    title: word(),
    tags: [pick(WORDS)],
    categories: [pick(WORDS.slice(0, 2))],
    nav_order: below(9),
  });
  const post = () => ({
    [`_posts/${pick(["2026-01", "2026-02", "2027-01"])}-${10 + below(18)}-${word()}.md`]: matter(
      body(),
      { layout: layouts.post, ...fields() },
    ),
  });
  const page = (path) => ({
    [path]: matter(body(), { layout: pick([layouts.page, "framed"]), ...fields() }),
  });
  const own = (files) =>
    pick(Object.keys(files).filter((path) => /^(?:_posts|pages|_notes)\/(?!page-0)/.test(path)));
  const kinds = {
    body: (files, path = own(files)) => ({
      [path]: files[path].replace(/About \w+/, `About ${word()}`) + word(),
    }),
    frontMatter: (files, path = own(files)) => ({
      [path]: files[path]
        .replace(/^title: .*/m, `title: ${word()}`)
        .replace(/^tags: .*/m, `tags: [${pick(WORDS)}]`),
    }),
    data: () => ({
      "_data/garden.yml": `season: ${word()}`,
      "_data/navigation.yml": `main: [{ title: ${word()}, url: /soil/ }]`,
    }),
    layout: () => ({
      "_layouts/framed.html": matter(
        `<p>${word()}</p>{% include note.html text=page.title %}{{ content }}`,
        { layout: layouts.page },
      ),
    }),
    include: () => ({
      "_includes/note.html": `<b>${word()} {{ include.text }} {{ site.posts.first.title }}</b>`,
      // Each theme has one of these, which the site's own then replaces.
      [`_includes/${pick(["footer.html", "footer_custom.html", "head/custom.html"])}`]: `<i>${word()}</i>`,
    }),
    sass: () => ({
      "_sass/_own.scss": `.${word()} { top: ${below(9)}px }`,
      "css/all.scss": matter('@import "own";'),
    }),
    configuration: (files) => ({
      "_config.yml": `${files["_config.yml"]}\n${pick(["title", "description", "tagline"])}: ${word()}\n`,
    }),
    newPost: post,
    newPage: () => page(`${pick(["pages", "_notes"])}/${word()}.md`),
    deletion: (files) => ({ [own(files)]: undefined }),
    rename: (files, path = own(files)) => ({
      [path]: undefined,
      [path.replace(".md", "-moved.md")]: files[path],
    }),
    clock: () => ({}),
  };
  const start = Object.assign(
    {},
    ...["data", "layout", "sass"].map((kind) => kinds[kind]()),
    { "_includes/note.html": "<b>{{ include.text }}</b>" },
    ...Array.from({ length: 8 }, post),
    ...[0, 1, 2].map((index) => page(`pages/page-${index}.md`)),
    page("_notes/undated.md"),
  );
  return { kinds, start };
}

let api;
beforeAll(async () => (api = await startGitHub()));
afterAll(() => api.close());

describeWithGems.each(SITES)("under $name", ({ name, files, layouts, env }) => {
  test("each build of a chain of edits has the bytes of a full one", async () => {
    const random = numbers(SEED * 100 + name.length);
    const { kinds, start } = editsFor(layouts, random);
    const config = files["_config.yml"]
      .replace(/^time:.*\n/m, "")
      .replace(/^collections:.*\n/m, "");
    const site = new Rebuilt(
      {
        ...files,
        ...start,
        "_config.yml": `${config}\ncollections: { notes: { output: true }, tabs: { output: true } }\n`,
      },
      {
        ...env(),
        PAGES_API_URL: api.env.GITHUB_API_URL,
        JEKYLL_GITHUB_TOKEN: api.env.TEST_GITHUB_TOKEN,
      },
    );
    await site.build();
    let left = [];
    for (let build = 0; build < BUILDS; build++) {
      const made = Array.from({ length: EDITS_PER_BUILD }, () => {
        left = left.length > 0 ? left : Object.keys(kinds);
        const [kind] = left.splice(random.below(left.length), 1);
        site.edit(kinds[kind](site.files), { later: kind === "clock" ? 20 * DAY : 60 });
        return kind;
      });
      const built = await site.buildBothWays();
      expect({ made, files: built.files }).toEqual({ made, files: built.full.files });
    }

    const { reuse, stderr } = await site.edit(kinds.body(site.files), { later: 0 }).build();
    expect(stderr).toMatch(/Reused \d+ of/);
    expect(reuse.rendered).toBeLessThan(reuse.pages / 2);
  }, 1_800_000);
});
