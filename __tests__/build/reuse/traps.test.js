// What looks as if it could be reused, and cannot be, or only with care. Each trap is a few files, an edit, and the
// page that would then be stale.
import { matter } from "../../support/building.js";
import { describeWithGems } from "../../support/gems.js";
import { DAY, JEKYLLS, Rebuilt } from "../../support/rebuilding.js";

const CONFIG = `
url: https://example.com
timezone: UTC
title: Traps
plugins: [jekyll-include-cache, jekyll-seo-tag, jekyll-feed, jekyll-sitemap]
collections: { notes: { output: true } }
`;
const post = (body, fields) => matter(body, { title: "A post", ...fields });
const INERT = Object.fromEntries(
  Array.from({ length: 20 }, (_, index) => [`inert/${index}.md`, matter(`# Inert ${index}`)]),
);

/** `files`, then `edit`; and what `page` must then show. */
const TRAPS = {
  "a document's content is its source before it is rendered, and HTML after": {
    files: {
      "_notes/a-early.html": matter(
        `{% for n in site.notes %}{% if n.pick %}{{ n.content }}{% endif %}{% endfor %}`,
      ),
      "_notes/m.md": matter("*one*", { pick: true }),
      "_notes/z-late.html": matter(
        `{% for n in site.notes %}{% if n.pick %}{{ n.content }}{% endif %}{% endfor %}`,
      ),
    },
    edit: { "_notes/m.md": matter("*two*", { pick: true }) },
    shows: { "notes/a-early.html": "*two*", "notes/z-late.html": "<em>two</em>" },
  },
  "the last page's payload leaks into the next": {
    files: {
      "_layouts/leaky.html": matter("{{ content }}", { drip: "old" }),
      "leak-1.html": matter("x", { layout: "leaky" }),
      "leak-2.html": matter("[{{ layout.drip }}]"),
    },
    edit: { "_layouts/leaky.html": matter("{{ content }}", { drip: "new" }) },
    shows: { "leak-2.html": "[new]" },
  },
  "include_cached gives every page what the first one rendered": {
    files: {
      "_includes/first.html": "by {{ page.title }}",
      "cached-1.html": matter("{% include_cached first.html %}", { title: "One" }),
      "cached-2.html": matter("{% include_cached first.html %}", { title: "Two" }),
      "cached-3.html": matter("{% include_cached first.html %}", { title: "Three" }),
    },
    edit: { "cached-1.html": undefined },
    shows: { "cached-3.html": "by Two" },
  },
  "a page that is reused still fills include_cached for the next": {
    files: {
      "_includes/filled.html": "by {{ page.title }} for {{ include.who }}",
      "filled-1.html": matter("{% include_cached filled.html who='all' %}", { title: "One" }),
      "filled-2.html": matter("{% include_cached filled.html who='all' %}", { title: "Two" }),
    },
    edit: { "filled-2.html": matter("Now {% include_cached filled.html who='all' %}") },
    shows: { "filled-2.html": "Now by One for all" },
  },
  "the year of site.time and of now": {
    files: {
      "year.html": matter(`{{ site.time | date: "%Y" }}`),
      "now.html": matter(`{{ "now" | date: "%Y" }}`),
      "now-later.html": matter(`{% assign word = "today" %}{{ word | date: "%Y" }}`),
      "part-of-a-date.html": matter(`{{ "5 May" | date: "%Y" }}`),
    },
    shows: {
      "year.html": "2027",
      "now.html": "2027",
      "now-later.html": "2027",
      "part-of-a-date.html": "2027",
    },
  },
  "an undated document takes the build's time, in Jekyll 3 only once its first layout is rendered":
    {
      files: {
        "_includes/dated.html": `{{ site.notes | where: "title", "Undated" | map: "date" | join: "" }}`,
        "_layouts/inner.html": matter("{% include dated.html %}", { layout: "outer" }),
        "_layouts/outer.html": "{{ content }} {% seo %}",
        "_notes/undated.html": matter("", { title: "Undated", layout: "inner" }),
        "dated.html": matter("{% include dated.html %}"),
      },
      shows: { "notes/undated.html": "2027-01-02", "dated.html": "2027-01-02" },
    },
  "a layout prints its content, or reads it": {
    files: {
      "_layouts/prints.html": "{% if true %}<{{ content }}>{% endif %}",
      "_layouts/reads.html":
        "{% capture all %}{{ content }}{% endcapture %}{{ all | upcase }} {{ content }}",
      "_layouts/hides.html": "{% assign content = 'own' %}{{ content }}",
      "prints.html": matter("old", { layout: "prints" }),
      "reads.html": matter("old", { layout: "reads" }),
      "hides.html": matter("old", { layout: "hides" }),
    },
    edit: {
      "prints.html": matter("n\\0w é", { layout: "prints" }),
      "reads.html": matter("new", { layout: "reads" }),
    },
    shows: { "prints.html": "<n\\0w é>", "reads.html": "NEW new", "hides.html": "own" },
  },
  "link and post_url": {
    files: {
      "target.md": matter("x", { permalink: "/old/" }),
      "_posts/2020-01-01-linked.md": post("x", { permalink: "/old-post/" }),
      "link.html": matter("{% link target.md %}"),
      "post-url.html": matter("{% post_url 2020-01-01-linked %}"),
    },
    edit: {
      "target.md": matter("x", { permalink: "/new/" }),
      "_posts/2020-01-01-linked.md": post("x", { permalink: "/new-post/" }),
    },
    shows: { "link.html": "/new/", "post-url.html": "/new-post/" },
  },
  "cycle and increment count across pages": {
    files: {
      "_layouts/counting.html": "{% cycle 'a', 'b', 'c' %} {% increment seen %}",
      "count-2.html": matter("", { layout: "counting" }),
    },
    edit: { "count-1.html": matter("", { layout: "counting" }) },
    shows: { "count-2.html": " 1" },
  },
  "uniq and == on pages, which are hashes": {
    files: {
      "_layouts/same.html": `{% assign own = site.pages | where: "name", page.name %}{{ own | push: page | uniq | size }} {% if own[0] == page %}same{% endif %}`,
      "same.html": matter("{{ 1 }}", { layout: "same" }),
    },
    edit: { "same.html": matter("1", { layout: "same" }) },
    shows: { "same.html": "1 same" },
  },
  "where answers a second include from its own cache": {
    files: {
      "_includes/w1.html": `{{ site.notes | where: "colour", "red" | size }}`,
      "_includes/w2.html": `{{ site.notes | where: "colour", "red" | size }}`,
      "_notes/red.md": matter("", { colour: "red" }),
      "where.html": matter("{% include w1.html %}-{% include w2.html %}"),
    },
    edit: { "_notes/red.md": matter("", { colour: "blue" }) },
    shows: { "where.html": "0-0" },
  },
  "an include leaves variables to its caller": {
    files: {
      "_includes/sets.html": `{% assign picked = site.notes | where: "picked", true | first %}{% capture said %}hi{% endcapture %}`,
      "_notes/picked.md": matter("", { picked: true, word: "old" }),
      "assigned.html": matter("{% include sets.html %}{{ said }} {{ picked.word }}"),
    },
    edit: { "_notes/picked.md": matter("", { picked: true, word: "new" }) },
    shows: { "assigned.html": "hi new" },
  },
  "a loop's variable hides what an include assigns, and an include sees and breaks its caller's loop":
    {
      files: {
        "_includes/hidden.html": "{% assign item = 'own' %}{{ item }}",
        "_includes/outer.html": "{% for j in (1..1) %}{{ forloop.parentloop.index }}{% endfor %}",
        "_includes/stop.html": "{% break %}",
        "hidden.html": matter(
          "{% include hidden.html %} {% for item in (1..2) %}{% include hidden.html %}{% include outer.html %}{% endfor %}" +
            " {% for a in (1..2) %}{% for b in (1..2) %}{{ b }}{% include stop.html %}{% endfor %}{% endfor %}",
        ),
      },
      shows: { "hidden.html": "own 1122 11" },
    },
  "an include's name is a variable, and a relative one lies beside its page": {
    files: {
      "_includes/chosen.html": "old",
      "named.html": matter("{% include {{ page.which }} %}", { which: "chosen.html" }),
      "a/part.txt": "A",
      "a/index.html": matter("{% include_relative part.txt %}"),
      "b/part.txt": "B",
      "b/index.html": matter("{% include_relative part.txt %}"),
    },
    edit: { "_includes/chosen.html": "new", "b/part.txt": "C" },
    shows: { "named.html": "new", "a/index.html": "A", "b/index.html": "C" },
  },
  "filters read documents by themselves": {
    files: {
      "_posts/2020-02-01-one.md": post("Old start\n\nRest", {
        rank: 1,
        tags: ["f"],
        permalink: "/p1/",
      }),
      "_posts/2020-02-02-two.md": post("Two", { rank: 2, tags: ["f"] }),
      "sorted.html": matter(`{{ site.tags.f | sort: "rank" | map: "slug" | join: "," }}`),
      "joined.html": matter(`{{ site.tags.f | join: "," }}`),
      "url-of.html": matter("{{ site.tags.f.last | relative_url }}"),
      "excerpt.html": matter("{{ site.tags.f.last.excerpt }}"),
      "json.html": matter("{{ site.data.json | jsonify }}"),
      "_data/json.yml": "a: [1]",
      "keys.html": matter("{% for field in site.tags.f.first %}{{ field[0] }} {% endfor %}"),
    },
    edit: {
      "_posts/2020-02-01-one.md": post("New start\n\nRest", {
        rank: 3,
        tags: ["f"],
        permalink: "/p3/",
      }),
      "_data/json.yml": "a: [1.0]",
    },
    shows: {
      "sorted.html": "two,one",
      "joined.html": "New start",
      "url-of.html": "/p3/",
      "excerpt.html": "New start",
      "json.html": "1.0",
    },
  },
  "the configuration, and seo's authors": {
    files: {
      "_data/authors.yml": "ann: { name: Old }",
      "author.html": matter("{% seo %}", { author: "ann" }),
      "address.html": matter("{{ '/x' | absolute_url }}"),
      "feed-meta.html": matter("{% feed_meta %}"),
    },
    edit: {
      "_data/authors.yml": "ann: { name: New }",
      "_config.yml": CONFIG.replace("example.com", "example.org").replace("Traps", "Snares"),
    },
    shows: { "author.html": '"New"', "address.html": "example.org", "feed-meta.html": "Snares" },
  },
  "a stylesheet's import changes, or a new file takes its place": {
    files: {
      "_sass/_inner.scss": "a { color: red }",
      "_sass/_outer.scss": '@import "inner";',
      "imports.scss": matter('@import "outer";'),
      "_sass/lib/_user.scss": '@import "inner2";',
      "_sass/_inner2.scss": "b { top: 1px }",
      "css/shadowed.scss": matter('@import "lib/user";'),
    },
    edit: { "_sass/_inner.scss": "a { color: tan }", "_sass/lib/_inner2.scss": "b { top: 2px }" },
    shows: { "imports.css": "tan", "css/shadowed.css": "2px" },
  },
};

/** The same, for a site with plugins of its own. */
const PLUGIN_TRAPS = {
  "a plugin's tag and filter": {
    files: {
      "_plugins/reading.rb": `
        module Reading
          def read(name) = File.read(File.join(@context.registers[:site].source, name))
        end
        Liquid::Template.register_filter(Reading)
        class ReadTag < Liquid::Tag
          def render(context) = File.read(File.join(context.registers[:site].source, "_tag.txt"))
        end
        Liquid::Template.register_tag("read", ReadTag)`,
      "_filter.txt": "old",
      "_tag.txt": "old",
      "_includes/filter.html": "{{ '_filter.txt' | read }}",
      "filter.html": matter("{% include filter.html %}"),
      "tag.html": matter("{% read %}"),
    },
    edit: { "_filter.txt": "new", "_tag.txt": "new" },
    shows: { "filter.html": "new", "tag.html": "new" },
  },
  "a hook changes the configuration and the data while pages are rendered": {
    files: {
      "_plugins/changing.rb": `
        Jekyll::Hooks.register(:pages, :pre_render) do |page|
          page.site.config["mood"] = page.data["mood"] if page.data["mood"]
          page.site.data["list"] << page.data["mood"] if page.data["mood"]
        end`,
      "_data/list.yml": "[a]",
      "_includes/mood.html": "{{ site.mood }} {{ site.data.list | join: ',' }}",
      "mood-1.html": matter("{% include mood.html %}", { mood: "calm" }),
      "mood-2.html": matter("{% include mood.html %}", { mood: "glad" }),
      "mood-3.html": matter("{% include mood.html %}"),
    },
    edit: { "mood-2.html": matter("{% include mood.html %}", { mood: "sad" }) },
    shows: { "mood-1.html": "calm a,calm", "mood-3.html": "sad a,calm,sad" },
  },
  "a plugin's own drop reads a file": {
    files: {
      "_plugins/drop.rb": `
        class FileDrop < Liquid::Drop
          def text = File.read("_drop.txt")
        end
        Jekyll::Hooks.register(:site, :post_read) { |site| site.data["file"] = FileDrop.new }`,
      "_drop.txt": "old",
      "drop.html": matter("{{ site.data.file.text }}"),
      "drop-assigned.html": matter("{% assign all = site.data %}{{ all.file.text }}"),
    },
    edit: { "_drop.txt": "new" },
    shows: { "drop.html": "new", "drop-assigned.html": "new" },
  },
  "a filter that looks harmless reads a constant, a document or the clock, or changes its input": {
    files: {
      "_plugins/harmless.rb": `
        module Harmless
          WORD = File.read("_word.txt")
          def word(_) = WORD
          def first_title(documents) = documents.first["title"].upcase
          def year(_) = Time.now.year
          def emptied(lists) = lists.each(&:clear).size
        end
        Liquid::Template.register_filter(Harmless)`,
      "_word.txt": "old",
      "_notes/first.md": matter("", { title: "old" }),
      "_data/lists.yml": "[[a], [b]]",
      "_includes/lists.html": "[{{ site.data.lists | join: '' }}]",
      "constant.html": matter("{{ 1 | word }}"),
      "document.html": matter("{{ site.notes | first_title }}"),
      "year.html": matter("{{ 1 | year }}"),
      "emptied.html": matter(
        "{% include lists.html %}{{ site.data.lists | emptied }}{% include lists.html %}",
      ),
    },
    edit: { "_word.txt": "new", "_notes/first.md": matter("", { title: "new" }) },
    shows: {
      "constant.html": "new",
      "document.html": "NEW",
      "year.html": "2027",
      "emptied.html": "[ab]2[]",
    },
  },
  "a hook changes a text or the order of a mapping in place, again and again": {
    files: {
      "_plugins/in_place.rb": `
        Jekyll::Hooks.register(:pages, :pre_render) do |page|
          menu = page.site.data["menu"]
          menu["b"]["label"] << "!" if page.data["shouts"]
          menu["a"] = menu.delete("a") if page.data["turns"]
        end`,
      "_data/menu.yml": "{ a: { label: The first of them }, b: { label: The second of them } }",
      "_includes/menu.html": "{% for item in site.data.menu %}{{ item[1].label }},{% endfor %}",
      ...Object.fromEntries(
        [1, 2, 3, 4, 5].map((n) => [`menu-${n}.html`, matter("{% include menu.html %}")]),
      ),
    },
    edit: {
      "menu-4.html": matter("{% include menu.html %}", { shouts: true }),
      "menu-5.html": matter("{% include menu.html %}", { turns: true }),
    },
    shows: { "menu-4.html": "second of them!,", "menu-5.html": "them!,The first" },
  },
  "a generator's pages share one path": {
    files: {
      "_plugins/twins.rb": `
        class Twins < Jekyll::Generator
          def generate(site)
            site.data["twins"].each_with_index do |text, index|
              page = Jekyll::PageWithoutAFile.new(site, site.source, "", "twin.html")
              page.data["permalink"] = "/twin-#{index}.html"
              page.content = "{{ page.url }} #{text}"
              site.pages << page
            end
          end
        end`,
      "_data/twins.yml": "[a, b]",
    },
    edit: { "_data/twins.yml": "[a, c]" },
    shows: { "twin-1.html": "/twin-1.html" },
  },
};

/** Plugins that set a converter up. Markdown is then reused only in part, or not at all. */
const CONVERTER_TRAPS = {
  "a plugin patches kramdown": {
    files: {
      "_plugins/images.rb": `
        require "kramdown"
        Kramdown::Converter::Html.prepend(Module.new do
          def convert_img(element, _) = File.read(element.attr["src"])
        end)`,
      "_picture.txt": "old",
      "picture.md": matter("![](_picture.txt)"),
    },
    edit: { "_picture.txt": "new" },
    shows: { "picture.html": "new" },
  },
  "a plugin sets Rouge up once, from a file": {
    files: {
      "_plugins/alias.rb": `
        require "rouge"
        Jekyll::Hooks.register(:site, :post_read) { Rouge::Lexer.send(:register, "mine", Rouge::Lexer.find(File.read("_lexer.txt"))) }`,
      "_lexer.txt": "text",
      "fenced.md": matter("```mine\ndef a; end\n```"),
      "highlighted.html": matter("{% highlight mine %}def a; end{% endhighlight %}"),
    },
    edit: { "_lexer.txt": "ruby" },
    shows: { "fenced.html": 'class="k"', "highlighted.html": 'class="k"' },
  },
  "a plugin has a converter with settings of its own": {
    files: {
      "_plugins/other.rb": `
        Liquid::Template.register_filter(Module.new do
          def plainly(text)
            config = @context.registers[:site].config
            Jekyll::Converters::Markdown.new(config.merge("kramdown" => { "auto_ids" => false })).convert(text[0..])
          end
        end)`,
      "other.html": matter("{{ '# A' | markdownify }}{{ '# A' | plainly }}"),
    },
    shows: { "other.html": '<h1 id="a">A</h1>' },
  },
};

/** These have the build start again, so each has a site of its own. */
const RESTARTING_TRAPS = {
  "offset: continue goes on from another page": {
    files: {
      "_data/queue.yml": "[a, b, c, d]",
      "_layouts/queue.html":
        "{% for x in site.data.queue limit: 1 offset: continue %}{{ x }}{% endfor %}",
      "_includes/start.html": "{% for x in site.data.queue limit: 2 %}{% endfor %}",
      "queue-2.html": matter("", { layout: "queue" }),
      "within.html": matter("{% include start.html %}"),
    },
    edit: {
      "queue-1.html": matter("", { layout: "queue" }),
      "within.html": matter(
        "{% include start.html %}{% for x in site.data.queue offset: continue %}{{ x }}{% endfor %}",
      ),
    },
    shows: { "within.html": "cd" },
  },
  "a filter changes in place what an include assigned": {
    files: {
      "_plugins/append.rb": `Liquid::Template.register_filter(Module.new { def add(list) = list.push("b").size })`,
      "_data/list.yml": "[a]",
      "_includes/list.html":
        "{% assign list = site.data.list %}{% assign own = 'a' | split: ',' %}",
      "add.html": matter(
        "{% include list.html %}{{ list | add }} {{ site.data.list | size }} {{ own | add }}",
      ),
    },
    shows: { "add.html": "2 2 2" },
  },
};

const all = (traps, part) => Object.assign({}, ...traps.map((trap) => trap[part]));

describeWithGems.each(JEKYLLS)("under $name", ({ env, Gemfile }) => {
  const siteWith = (files) =>
    new Rebuilt({ Gemfile, "_config.yml": CONFIG, ...INERT, ...files }, env());

  describe.each([
    TRAPS,
    PLUGIN_TRAPS,
    ...Object.entries(RESTARTING_TRAPS).map(([name, trap]) => ({ [name]: trap })),
  ])("after an edit, three days later", (traps) => {
    let before;
    let after;
    beforeAll(async () => {
      const site = siteWith(all(Object.values(traps), "files"));
      before = await site.build();
      after = await site
        .edit(all(Object.values(traps), "edit"), { later: 3 * DAY })
        .buildBothWays();
    });

    test.each(Object.entries(traps))("%s", (_, { shows }) => {
      for (const [page, text] of Object.entries(shows)) {
        expect(after.files[page]).toContain(text);
        expect(after.files[page]).toBe(after.full.files[page]);
      }
    });

    test("every file is as in a full build, and the cache was in use", () => {
      expect(after.files).toEqual(after.full.files);
      expect(after.full.reuse).toBeUndefined();
      expect(before.reuse.rendered).toBeGreaterThan(20);
      const isDropped = after.stderr.includes("Starting again");
      expect(isDropped || before.stderr.includes("Starting again")).toBe(
        Object.keys(traps).length === 1,
      );
      expect(after.reuse.pages - after.reuse.rendered).toBeGreaterThanOrEqual(isDropped ? 0 : 20);
    });
  });

  test.each(Object.entries(CONVERTER_TRAPS))("%s", async (_, { files, edit = {}, shows }) => {
    const site = siteWith(files);
    await site.build();
    const built = await site.edit(edit).buildBothWays();
    expect(built.files).toEqual(built.full.files);
    Object.entries(shows).forEach(([page, text]) => expect(built.files[page]).toContain(text));
    expect(built.stderr).toMatch(/Reused \d+ of/);
  });

  test("a plugin's cost is named, sample is drawn again, and warnings are given again", async () => {
    const site = siteWith({
      ...PLUGIN_TRAPS["a plugin's tag and filter"].files,
      "_plugins/pure.rb": `
        module Shouting
          def shout(text) = text.to_s.gsub(/[a-z]+/) { |word| word.upcase }
        end
        Liquid::Template.register_filter(Shouting)`,
      "pure.html": matter("{{ page.name | shout }}"),
      "sample.html": matter(
        "{% assign all = (1..1000) | join: ',' | split: ',' %}{{ all | sample: 20 | join: ',' }}",
      ),
      "warned.md": matter("{{ page.title | }} {{ a b }}"),
      "warned.scss": matter('@warn "Mind the gap";\na { top: 0 }'),
    });
    const first = await site.build();
    const second = await site.edit({}).build();
    expect(second.stderr).toMatch(
      /Reused 2\d of \d+ pages whole\. .* _plugins\/reading\.rb \(2 pages, [\d.]+ s\)/,
    );
    expect(second.files["pure.html"]).toBe("PURE.HTML");
    expect(second.stderr).not.toContain("pure.rb");
    expect(second.reuse.rendered).toBeLessThanOrEqual(5);
    expect(second.files["sample.html"]).not.toBe(first.files["sample.html"]);
    expect(second.stderr).toMatch(/Liquid Warning:.*warned\.md/);
    expect(second.stderr).toContain("Mind the gap");
  });

  test("a hook that changes how Markdown is converted turns its reuse off, and says so", async () => {
    const site = siteWith({
      "_plugins/ids.rb": `Jekyll::Hooks.register(:pages, :pre_render) { |page| page.site.config["kramdown"]["auto_id_prefix"] = page.name }`,
    });
    await site.build();
    const built = await site.edit({ "a.md": matter("# First") }).buildBothWays();
    expect(built.files).toEqual(built.full.files);
    expect(built.stderr).toContain("where they use Markdown, whose settings a plugin changes");
    expect(built.stderr).not.toContain("Starting again");
  });

  test("a hook that changes the base path turns all reuse off, and says so", async () => {
    const site = siteWith({
      "_plugins/base.rb": `Jekyll::Hooks.register(:pages, :post_render) { |page| page.site.config["baseurl"] = page.data["base"] if page.data["base"] }`,
      "a.html": matter("", { base: "/old" }),
      "b.html": matter("{{ '/b' | relative_url }}"),
    });
    await site.build();
    const built = await site.edit({ "a.html": matter("", { base: "/new" }) }).build();
    expect(built.files["b.html"]).toBe("/new/b");
    expect(built.stderr).toContain(
      "Pages are not reused, since a plugin changes the setting baseurl",
    );
  });
});

test("the traps hold under the machine's own Jekyll, whose Liquid and Sass may be others", async () => {
  const traps = Object.entries({ ...TRAPS, ...PLUGIN_TRAPS })
    .filter(([name]) => !/include_cached|configuration, and seo|looks harmless/.test(name))
    .map(([, trap]) => trap);
  const config = CONFIG.replace(/jekyll-include-cache, |, jekyll-sitemap/g, "");
  const site = new Rebuilt({ "_config.yml": config, ...INERT, ...all(traps, "files") });
  await site.build();
  const built = await site.edit(all(traps, "edit"), { later: 3 * DAY }).buildBothWays();
  expect(built.files).toEqual(built.full.files);
  expect(built.reuse.pages - built.reuse.rendered).toBeGreaterThanOrEqual(20);
});
