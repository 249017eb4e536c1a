import { useEdge } from "../../support/edge.js";
import { fragment, withSource } from "../../support/fragments.js";
import { manyPages, page, writeSite } from "../../support/sites.js";

const edge = useEdge();
const AS_MARKDOWN = { headers: { accept: "text/markdown, text/html, */*" } };
const deploy = (files, ...flags) => edge.deploy(files, ["--agents", ...flags]);

/** Without its title and the pointer under that. */
async function bodyOf(path) {
  const { text } = await edge.get(path);
  return text.split("\n\n").slice(2).join("\n\n").trimEnd().replaceAll(edge.origin, "ORIGIN");
}

const ROUGE_TABLE =
  '<table class="rouge-table"><tbody><tr><td class="rouge-gutter gl"><pre class="lineno">1\n2\n</pre></td>' +
  '<td class="rouge-code"><pre><span class="k">if</span> a &lt; b\n  c\n</pre></td></tr></tbody></table>';
const CASES = {
  headings: [
    '<h2 id="a"><a href="#a">Soil</a> <a class="headerlink" href="#a">¶</a></h2><h3><code>dig()</code></h3>',
    "## Soil\n\n### `dig()`",
  ],
  "emphasis and code": [
    "<p>A <em>fine </em>and <strong>dry</strong> <code>a`b</code> <code>x</code><code>y</code> m<sup>2</sup><br>end</p>",
    "A *fine* and **dry** `` a`b `` `xy` m<sup>2</sup>\\\nend",
  ],
  "text that looks like Markdown": [
    "<p>1. not *a* [list](x) &lt;b&gt; snake_case _x_ &amp;amp;</p><p># no</p>",
    "1\\. not \\*a\\* \\[list\\](x) \\<b> snake_case \\_x\\_ \\&amp;\n\n\\# no",
  ],
  links: [
    '<p><a href="../b (1).html#x">up</a> <a href="#top">top</a> <a href="//example.org/">out</a> <a href="javascript:go()">go</a> <img src="/i.png" alt="A bed"></p>',
    "[up](ORIGIN/b%20%281%29.html#x) [top](ORIGIN/d/links.html#top) [out](https://example.org/) go ![A bed](ORIGIN/i.png)",
  ],
  "a card": [
    '<a href="/x"><h3>Beans</h3><p>They climb.</p></a>',
    "### [Beans](ORIGIN/x)\n\nThey climb.",
  ],
  lists: [
    '<ol start="3"><li>Dig<ul><li><input type="checkbox" checked>deep</li></ul></li><li><p>Sow</p><pre>sow()</pre></li></ol>',
    "3. Dig\n   - [x] deep\n\n4. Sow\n\n   ```\n   sow()\n   ```",
  ],
  "definition lists": [
    "<dl><dt>Loam</dt><dd><p>Good soil.</p><p>Keep it.</p></dd></dl>",
    "Loam\n\n: Good soil.\n\nKeep it.",
  ],
  quotes: ["<blockquote><p>One.</p><p>Two.</p></blockquote>", "> One.\n>\n> Two."],
  "kramdown's code": [
    `<div class="language-ruby highlighter-rouge"><div class="highlight"><pre class="highlight"><code>${ROUGE_TABLE}</code></pre></div></div>`,
    "```ruby\nif a < b\n  c\n```",
  ],
  "line numbers outside the code": [
    `<div class="language-c highlighter-rouge"><div class="highlight">${ROUGE_TABLE}</div></div>`,
    "```c\nif a < b\n  c\n```",
  ],
  "a fence in code": [
    '<figure class="highlight"><pre><code data-lang="md">```\nx\n```</code></pre></figure>',
    "````md\n```\nx\n```\n````",
  ],
  "a minified table": [
    '<table><thead><tr><th>Crop<th>Sow<tbody><tr><td rowspan="2">Pea<td><code>a|b</code><tr><td><p>May<p>June</table>',
    "| Crop | Sow |\n| --- | --- |\n| Pea | `a\\|b` |\n| Pea | May<br>June |",
  ],
  "a table with code in it": [
    "<table><tr><td>Run</td><td><pre>a\nb</pre></td></tr></table>",
    "<table>\n<tr><td>\n\nRun\n\n</td><td>\n\n```\na\nb\n```\n\n</td></tr>\n</table>",
  ],
  "struck text": [
    "<p><del>$10</del> <ins>$20</ins> a<s>(b)</s>c <code>x <del>-f</del></code></p><del><p>Old.</p></del><pre>a <del>&lt;b</del></pre>",
    "~~$10~~ $20 a<del>(b)</del>c `x` ~~`-f`~~\n\n~~Old.~~\n\n<pre>a <del>&lt;b</del></pre>",
  ],
  "text that is struck by its class, its role or its rows": [
    '<p><span class="line-through">a</span> <span role="deletion">b</span> <span class="hover:line-through">c</span></p>' +
      '<table><tr><th>A<th>B</tr><tbody style="text-decoration: line-through"><tr><td>d<td>e</table>',
    "~~a~~ ~~b~~ c\n\n| A | B |\n| --- | --- |\n| ~~d~~ | ~~e~~ |",
  ],
  "formulas that are marked by a class": [
    '<p>So <span class="kdmath">$a*b*c$</span> is <span class="mwe-math-element"><span style="display: none">' +
      '<math alttext="x^2"></math></span><img src="/x.svg" aria-hidden="true"></span>.</p>',
    "So $a*b*c$ is $x^2$.",
  ],
  KaTeX: [
    '<p>So <span class="katex"><span class="katex-mathml"><math><semantics><msup><mi>x</mi><mn>2</mn></msup>' +
      '<annotation encoding="application/x-tex">x^2</annotation></semantics></math></span>' +
      '<span class="katex-html" aria-hidden="true">x2</span></span> grows.</p>',
    "So $x^2$ grows.",
  ],
  "MathJax's scripts": [
    '<p>So <span class="MathJax_Preview">a</span><span class="MathJax">a</span><script type="math/tex">a_é<b</script> holds.</p>' +
      '<script type="math/tex; mode=display">% <![CDATA[\n\\sum_i % all\nx %]]></script>',
    "So $a_é< b$ holds.\n\n$$\\sum_i x$$",
  ],
  "MathJax's own elements": [
    '<p>So <mjx-container><svg aria-hidden="true"><path/></svg><mjx-assistive-mml><math><mfrac><mi>a</mi>' +
      "<msup><mi>b</mi><mn>2</mn></msup></mfrac></math></mjx-assistive-mml></mjx-container>.</p>",
    "So $\\frac{a}{b^{2}}$.",
  ],
  "TeX in the text": [
    "<p>So \\(a_{i} * \\pi\\), for $5 or $6_.</p>\\[x^2\\]<p><code>\\(a\\)</code></p>",
    "So $a_{i} * \\pi$, for $5 or $6\\_.\n\n$$x^2$$\n\n`\\(a\\)`",
  ],
  ...Object.fromEntries(
    Object.entries({
      roles:
        '<div role="tablist"><button role="tab" aria-controls="a">Mac</button><button role="tab" aria-controls="b">Linux</button></div>' +
        '<div role="tabpanel" id="a">brew</div><div role="tabpanel" id="b" hidden>apt</div>',
      Bootstrap:
        '<ul class="nav nav-tabs"><li><a role="tab" href="#b">Linux</a></li><li><a role="tab" href="#a">Mac</a></li></ul>' +
        '<div class="tab-content"><div id="a">brew</div><div id="b">apt</div></div>',
      buttons:
        '<div><button>Mac</button><button>Linux</button></div><div>brew</div><div style="display: none">apt</div>',
      "buttons in a box":
        "<div><div><button>Mac</button><button>Linux</button></div><div>brew</div><div>apt</div></div>",
      "wrapped roles":
        '<div role="tablist"><div><button role="tab">Mac</button></div><div><button role="tab">Linux</button></div><button>Copy</button></div>' +
        '<div role="tabpanel">brew</div><div><section role="tabpanel" hidden>apt</section></div>',
      "data, in another order":
        '<div class="tabs"><div><button data-os="b">Linux</button><button data-os="a">Mac</button></div>' +
        '<div data-os="a">brew</div><div data-os="b">apt</div></div>',
      "handlers, in another order":
        '<div class="tab"><button onclick="show(event, \'b\')">Linux</button><button onclick="show(event, \'a\')">Mac</button></div>' +
        '<div id="a">brew</div><div id="b" hidden>apt</div>',
      lists:
        '<ul class="tab"><li><a href="#">Mac</a></li><li><a href="#">Linux</a></li></ul><ul class="tab-content"><li>brew</li><li>apt</li></ul>',
      radios:
        '<div class="tabbed-set"><input type="radio"><input type="radio"><div class="tabbed-labels"><label>Mac</label><label>Linux</label></div>' +
        '<div class="tabbed-content"><div>brew</div><div>apt</div></div></div>',
    }).map(([name, html]) => {
      const markdown = "**Mac**\n\nbrew\n\n**Linux**\n\napt";
      return [`two sets of tabs made of ${name}`, [html + html, `${markdown}\n\n${markdown}`]];
    }),
  ),
  "tabs within a panel": [
    '<div role="tablist"><button role="tab">A</button><button role="tab">B</button></div><p>Pick.</p><div role="tabpanel">a</div>' +
      '<div role="tabpanel"><div role="tablist"><button role="tab">C</button><button role="tab">D</button></div>' +
      '<div role="tabpanel">c</div><div role="tabpanel">d</div></div>',
    "Pick.\n\n**A**\n\na\n\n**B**\n\n**C**\n\nc\n\n**D**\n\nd",
  ],
  "tabs of which the page has one panel": [
    '<div role="tablist"><button role="tab" aria-selected="true">A</button><button role="tab">B</button></div><div role="tabpanel">a</div>',
    "B\n\n**A**\n\na",
  ],
  "controls in cells": [
    '<table><tr><th>A<th>B<th>C<tr><td><button aria-label="Yes"><svg></svg></button><td><a href="#n" aria-label="No"><i></i></a>' +
      '<td><span hidden><i aria-hidden="true">✓</i></span></table>',
    "| A | B | C |\n| --- | --- | --- |\n| Yes | No |  |",
  ],
  "icons in cells": [
    '<table><tr><th>A<th>B<th>C<th>D<tr><td><i class="fa" aria-label="Yes"></i><td><svg><title>No</title><path/></svg>' +
      '<td><span aria-hidden="true">✓</span><span class="sr-only">Soon</span><td><span aria-hidden="true">✓</span>' +
      '<tr><td>Price<td colspan="3">Free</table>',
    "| A | B | C | D |\n| --- | --- | --- | --- |\n| Yes | No | Soon | ✓ |\n| Price | Free | Free | Free |",
  ],
  "a note in the margin": [
    '<p>Dig beds<label class="sidenote-number"></label><input type="checkbox"><span class="sidenote">Not clay.</span> in May.</p>',
    "Dig beds (Not clay.) in May.",
  ],
  "two samples in one pre": [
    '<pre><code class="language-mjs">import a</code><code class="language-cjs">require(a)</code><button>Copy</button></pre>',
    "```mjs\nimport a\n```\n\n```cjs\nrequire(a)\n```",
  ],
  "numbers that skip": [
    '<ol reversed><li>c<li>b</ol><p>And</p><ol><li>a<li value="7">g<li>h</ol>',
    "2. c\n1. b\n\nAnd\n\n1. a\n7. g\n8. h",
  ],
  "what not every reader gets, within a label": [
    '<p>Hi <span class="sr-only">all<esi:remove>none</esi:remove><b data-search-ignore>advert</b></span></p>',
    "Hi all",
  ],
  "what is no content": [
    '<p>Text.</p><nav><img src="/logo.png">Menu</nav><p data-search-ignore>Advert</p><script>x()</script>',
    "Text.",
  ],
};

test("each kind of content has its Markdown", async () => {
  const pathOf = (name) => `d/${name.replace(/\W/g, "-")}`;
  const cases = Object.entries(CASES);
  await deploy(
    Object.fromEntries(cases.map(([name, [html]]) => [`${pathOf(name)}.html`, page(name, html)])),
  );
  for (const [name, [, markdown]] of cases) {
    expect([name, await bodyOf(`/${pathOf(name)}.md`)]).toEqual([name, markdown]);
  }
});

test("a title keeps its strikes and its formulas", async () => {
  await deploy({
    "a.html": "<main><h1>Now <del>$10</del> $20</h1><p>Text.</p></main>",
    "b.html": page("On \\(x_1\\)"),
  });
  expect((await edge.get("/a.md")).text).toMatch(/^# Now ~~\$10~~ \$20\n/);
  expect((await edge.get("/b.md")).text).toMatch(/^# On \$x_1\$\n/);
});

test("a post has its date and its authors", async () => {
  const head = '<meta name="author" content="Owner">';
  const person = (name) => `<span itemprop="author"><span itemprop="name">${name}</span></span>`;
  const comments = `<div class="comments">${person("Visitor")}</div>`;
  await deploy({
    "2024/01/02/a.html": page("A", `<p class="post-meta">${person("Ann")}, ${person("Bo")}</p>`, {
      head,
    }),
    "2024/01/02/b.html": page("B", `<p>Text.</p>${comments}`, { head }),
    "2024/01/02/c.html": page("C", '<p class="post-meta">2 January • Cy</p>'),
    "page.html": page("Page", "<p>Text.</p>", { head }),
    "d.html": page("D", '<p class="post-meta">2 January 2024</p><p>Text.</p>', { head }),
    "list.html": page("List", '<p class="post-meta">2 May</p><p>Text.</p>'.repeat(2), { head }),
  });
  expect(await bodyOf("/d.md")).toBe("Author: Owner\\\nByline: 2 January 2024\n\nText.");
  expect(await bodyOf("/list.md")).toBe("Text.\n\nText.");
  expect(await bodyOf("/2024/01/02/a.md")).toBe("Date: 2024-01-02\\\nAuthor: Ann, Bo");
  expect(await bodyOf("/2024/01/02/b.md")).toBe("Date: 2024-01-02\\\nAuthor: Owner\n\nText.");
  expect(await bodyOf("/2024/01/02/c.md")).toBe("Date: 2024-01-02\\\nByline: 2 January • Cy");
  expect(await bodyOf("/page.md")).toBe("Text.");
});

test("a page is at each spelling of its URL with .md, and a file of the site's own wins", async () => {
  await deploy({
    "index.html": page("Home"),
    "a.html": page("A"),
    "b/index.html": page("B"),
    "b.html": '<meta http-equiv="refresh" content="0; url=/b/">',
    "own.html": page("Own"),
    "own.md": "as written",
    _redirects: "/old /b/ 301",
  });
  const titles = {
    Home: ["/index.md", "/.md"],
    A: ["/a.md", "/a.html.md"],
    B: ["/b.md", "/b/index.md", "/b/.md", "/b/index.html.md"],
  };
  for (const [title, paths] of Object.entries(titles)) {
    for (const path of paths) {
      expect(await edge.get(path)).toMatchObject({
        headers: { "content-type": "text/markdown; charset=utf-8" },
        text: `# ${title}\n\n> The index of this site's pages is at ${edge.origin}/llms.txt\n`,
      });
    }
  }
  expect((await edge.get("/own.md")).text).toBe("as written");
  expect((await edge.get("/old.md")).headers.location).toBe("/b/index.md");
  expect((await edge.get("/none.md")).status).toBe(404);
});

test("no cache gives one form for the other", async () => {
  await deploy({ "a.html": page("A", "<p>Text.</p>"), _headers: "/*\n  Vary: Origin" });
  const both = async () => [await edge.get("/a"), await edge.get("/a", AS_MARKDOWN)];
  const [html, markdown] = await both();
  expect([html.text[0], markdown.text[0]]).toEqual(["<", "#"]);
  const texts = (answers) => answers.map(({ text, headers }) => [text, headers["content-type"]]);
  expect(texts(await both())).toEqual(texts([html, markdown]));
  await edge.probe();
  await edge.restart();
  expect(texts(await both())).toEqual(texts([html, markdown]));
  for (const [own, other, accept] of [
    [html, markdown, "text/html"],
    [markdown, html, "text/markdown"],
  ]) {
    const revalidate = ({ headers }) =>
      edge.get("/a", { headers: { accept, "if-none-match": headers.etag } });
    expect(await revalidate(own)).toMatchObject({
      status: 304,
      headers: { vary: expect.stringMatching(/Origin, Accept\b(?!-)/) },
    });
    expect((await revalidate(other)).status).toBe(200);
  }
  const since = { "if-modified-since": html.headers["last-modified"] };
  expect((await edge.get("/a", { headers: { accept: "text/markdown", ...since } })).status).toBe(
    200,
  );
  for (const accept of [
    "*/*",
    "text/html, text/markdown",
    "text/markdown;q=0.5, text/html",
    "text/markdown;q=0",
  ]) {
    expect((await edge.get("/a", { headers: { accept } })).text).toBe(html.text);
  }
});

test("a page points to its Markdown and the index, by header and in its HTML", async () => {
  const head = "<!-- </head><body> --><script>'<body>'</script>";
  await deploy({ "a b.html": page("A", "", { head }) }, "--base-path", "/docs/");
  const { text, headers } = await edge.get("/docs/a%20b");
  expect(headers.link).toBe(
    '</docs/a%20b.md>; rel="alternate"; type="text/markdown", </docs/llms.txt>; rel="llms-txt"',
  );
  expect(text).toContain(
    `${head}<link rel="alternate" type="text/markdown" href="/docs/a%20b.md"></head><body><!-- For AI agents`,
  );
  expect(text).toMatch(/\/docs\/llms\.txt[^<]*--><main>/);
});

test("without agents, pages are as they were built and nothing more is served", async () => {
  const files = { "a.html": page("A") };
  await deploy(files);
  await edge.deploy(files, ["--no-agents"]);
  expect(await edge.get("/a", AS_MARKDOWN)).toMatchObject({ text: files["a.html"] });
  for (const path of ["/a.md", "/llms.txt", "/llms-full.txt", "/_edge/mcp"]) {
    expect((await edge.get(path)).status).toBe(404);
  }
  await edge.command("rollback");
  expect((await edge.get("/a.md")).status).toBe(200);
});

test("the theme's repeated text is left out, and a listing keeps its teasers", async () => {
  const text = (n) =>
    `Bed ${n} is dug in the autumn, and left rough so that the frost can break it up.`;
  const footer = "<hr><p>Found a mistake on this page? Tell the gardeners about it.</p>";
  const teasers = [0, 1, 2].map(
    (n) => `<h2><a href="/p${n}.html">Page ${n}</a></h2><p>${text(n)}</p>`,
  );
  await deploy({
    ...manyPages(8, (n) => `<p>${text(n)}</p>${footer}`),
    "index.html": page("Home", teasers.join("")),
  });
  expect(await bodyOf("/p1.md")).toBe(text(1));
  expect(await bodyOf("/index.md")).toContain(`## [Page 2](ORIGIN/p2.html)\n\n${text(2)}`);
});

test("nothing personal is in it", async () => {
  const body =
    `<p>For all.</p>${fragment("greeting")}<p><esi:vars>Hello $(HTTP_COOKIE{name})</esi:vars></p>` +
    '<esi:choose><esi:when test="$(HTTP_COOKIE{staff})"><p>For staff.</p></esi:when></esi:choose>';
  await edge.deploy(
    ...withSource(
      { "a.html": page("A", body), "_fragments/greeting.html": "Greetings" },
      "--agents",
    ),
  );
  const cookie = { headers: { cookie: "name=reader7; staff=1" } };
  expect((await edge.get("/a", cookie)).text).toMatch(/reader7.*For staff/);
  const { text, headers } = await edge.get("/a", {
    headers: { ...cookie.headers, accept: "text/markdown" },
  });
  expect([text.split("\n\n").slice(2), headers["cache-control"]]).toEqual([
    ["For all.", "Hello\n"],
    expect.stringContaining("public"),
  ]);
});

test.each([[[]], [["--no-search"]]])(
  "an edit is two writes, and makes one page's Markdown (%j)",
  async (flags) => {
    const noise = (n) =>
      Array.from({ length: 300 }, (_, word) =>
        Math.imul(n * 300 + word, 0x9e3779b1).toString(36),
      ).join(" ");
    const folder = writeSite(
      manyPages(400, (n) => `<p>${noise(n)}</p><p><a href="/one">link ${n}</a></p>`),
    );
    const first = await deploy(folder, ...flags);
    // Only where a link leads changes, which search takes no notice of.
    writeSite(
      { "p7.html": page("Page 7", `<p>${noise(7)}</p><p><a href="/two">link 7</a></p>`) },
      folder,
    );
    const { uploaded } = await deploy(folder, ...flags);
    expect([uploaded.objects, uploaded.bytes < first.uploaded.bytes / 10]).toEqual([3, true]);
    expect(await bodyOf("/p7.md")).toContain("[link 7](ORIGIN/two)");
    expect((await edge.get("/llms-full.txt")).text).toContain("[link 7](/two)");
    await edge.command("gc", { grace: "0s" });
    expect((await edge.run("verify")).code).toBe(0);
  },
);
