// Edits of every kind, made to random pages' Markdown under real themes. SEED chooses others, and THEME another theme, or `all`.
import { launchChromium } from "../../support/browser.js";
import { build, matter } from "../../support/building.js";
import { useEdge } from "../../support/edge.js";
import { describeWithGems } from "../../support/gems.js";
import { withThemes } from "../../support/rebuilding.js";
import { barSettings, marksAt } from "../../support/review.js";
import { seeded } from "../../support/seeded.js";
import { THEMED_SITES } from "../../support/themed-sites.js";

const { SEED = 1, THEME = "just-the-docs" } = process.env;
const SITES = THEMED_SITES.filter(
  ({ name }) => name !== "github-pages" && [name, "all"].includes(THEME),
);
const SWITCHES = ["--ui", "--agents", "--immutable-assets", "--follow-moves"];
const SYLLABLES = "ba de ki lo mu na pe ri so tu".split(" ");
/** Chirpy keeps the spaces in code only with these. */
const LINE_NUMBERS = "kramdown: { syntax_highlighter_opts: { block: { line_numbers: true } } }";
const UNTOUCHED = 12;
const edge = useEdge();

/** What is replaced, and by what; a kind that the bar must give; and what its marks or their notes must say. */
const EDITS = {
  word: ["gently", "firmly", "text", "INS[firmly]"],
  sign: ["gently,", "gently;", "text", "INS[;]"],
  figure: ["port: 80", "port: 81", "text", "INS[81]"],
  year: ["in 2024", "in 2025", "text", "INS[2025]"],
  sentence: [/$/, "\n\nThe generated site is served on port 4000.", "text", "port 4000."],
  updated: [/$/, "\n\nLast updated 2026-01-02 10:00", "text", "Last updated"],
  banner: ["\n\n", '\n\n<div class="banner">Closed today</div>\n\n', "text", "Closed today"],
  menu: [/$/, '\n\n<nav class="menu"><a href="/soil/">Loam</a></nav>', "links", "Loam"],
  heading: ["## Care", "## Upkeep", "text", "Upkeep"],
  level: ["## Care", "### Care", "formatting", "Care"],
  item: ["- Spade\n", "", "text", "DEL[Spade]"],
  order: ["- Spade\n- Hoe", "- Hoe\n- Spade", "text", "INS["],
  cell: ["| March", "| April", "text", "INS[April]"],
  target: ["(/soil/)", "(/clay/)", "links", "href: /soil/ → /clay/"],
  anchor: ["(/soil/)", "(/soil/#drainage)", "links", "#drainage"],
  unlinked: ["[the soil](/soil/)", "the soil", "links", "removed <a"],
  image: ["/a.svg", "/b.svg", "images", "/b.svg"],
  alt: ["![A bed]", "![A row]", "images", "A row"],
  bold: ["gently", "**gently**", "formatting", "added <strong>"],
  strike: ["gently", "~~gently~~", "formatting", "added <del>"],
  code: ["gently", "`gently`", "formatting", "added <code"],
  numbered: ["- Spade\n- Hoe", "1. Spade\n2. Hoe", "formatting", "Spade"],
  class: ["{: .note}", "{: .warning}", "formatting", "class: note → warning"],
  indent: ["  port", "    port", "spacing", "INS[  ]"],
  space: ["/tmp/site", "/ tmp/site", "spacing", "INS[ ]"],
  gist: ["/one.js", "/two.js", "formatting", "/two.js"],
};

function bodyOf({ below, shuffled }) {
  const word = () => String(100 + below(9000)).replace(/\d/g, (digit) => SYLLABLES[digit]);
  const words = () => Array.from({ length: 6 + below(25) }, word).join(" ");
  const blocks = [
    `Water gently, ${words()}.`,
    `## Care\n\nSee [the soil](/soil/) in 2024, ${words()}.`,
    "![A bed](/a.svg)",
    "```yaml\nsite:\n  port: 80\n```",
    `Run \`rm -rf /tmp/site\` ${words()}.`,
    "- Spade\n- Hoe",
    "| Crop | Sow |\n|---|---|\n| Peas | March |",
    `Wear ${words()}.\n{: .note}`,
    '<script src="/one.js"></script>',
  ];
  return [`Of ${words()}.`, ...shuffled(blocks)].join("\n\n");
}

describeWithGems.each(SITES)("under $name", ({ files, layouts }) => {
  test("no edit is missed, and no untouched page is listed", async () => {
    const random = seeded(Number(SEED));
    const fates = random.shuffled([
      ...Object.keys(EDITS),
      ...["new", "deleted", "moved", "retitled", "rewrapped"],
      ...Array(UNTOUCHED).fill("untouched"),
    ]);
    const [before, after, expected] = [{}, {}, {}];
    for (const [index, fate] of fates.entries()) {
      const [name, isPost, body] = [`${fate}-${index}`, random.below(2) === 0, bodyOf(random)];
      const path = isPost ? `_posts/2026-02-${10 + (index % 18)}-${name}.md` : `${name}.md`;
      const source = (text, fields) =>
        matter(text, {
          layout: isPost ? layouts.post : layouts.page,
          title: `Plot ${"abcdefghijklmnopqrstuvwxyz".repeat(2).slice(index, index + 3 + Math.floor(index / 26))}`,
          permalink: `/plots/${name}/`,
          ...fields,
        });
      const [from = "", to = "", kind, said] = EDITS[fate] ?? [];
      const [now, ...expectation] = {
        new: [source(body), "new", "INS[Of "],
        deleted: [undefined, "deleted"],
        moved: [
          source(body.replace(/Of( \w+){4}/, "Of four words are new"), {
            permalink: `/plots/${name}/later/`,
          }),
          "moved",
          "INS[four words are new]",
        ],
        retitled: [
          source(body, { title: "Renamed" }),
          expect.stringMatching(/text|details/),
          "Renamed",
        ],
        rewrapped: [source(body.replace("gently, ", "gently,\n"))],
        untouched: [source(body)],
      }[fate] ?? [source(body.replace(from, to)), kind, said];
      Object.assign(before, fate !== "new" && { [path]: source(body) });
      Object.assign(after, now && { [path]: now });
      if (expectation.length > 0) {
        expected[`/plots/${name}/${fate === "moved" ? "later/" : ""}`] = expectation;
      }
    }
    const built = async (pages, url, time) => {
      const config = files["_config.yml"]
        .replace(/^url:.*/m, `url: ${url}`)
        .replace("2026-06-01 12", time);
      const stamp = "<p>Made {{ site.time | date: '%B %-d, %Y at %R' }}</p>";
      const more = {
        "a.svg": "<svg/>",
        "b.svg": "<svg></svg>",
        "_includes/footer_custom.html": stamp,
        "_includes/footer/custom.html": stamp,
      };
      return (
        await build(
          {
            ...files,
            ...more,
            ...pages,
            "_config.yml": config + (config.includes("chirpy") ? LINE_NUMBERS : ""),
          },
          [],
          {
            env: withThemes(),
          },
        )
      ).site;
    };
    await edge.deploy(await built(before, "https://garden.example.com", "2026-06-30 12"), SWITCHES);
    const { url } = await edge.deploy(
      await built(after, "https://pr-7-preview.example.com", "2026-07-01 09"),
      [...SWITCHES, "--preview", "pr-7", "--url", edge.origin],
    );

    // The home page and the archives list the posts, so their content has changed too.
    const listed = (await barSettings(edge, "pr-7")).pages.filter((page) =>
      /^\/(?:plots|soil|weather)\//.test(page.url),
    );
    expect(Object.fromEntries(listed.map((page) => [page.url, page.kinds]))).toEqual(
      Object.fromEntries(
        Object.entries(expected).map(([path, [kind]]) => [path, expect.arrayContaining([kind])]),
      ),
    );

    const browser = await launchChromium();
    try {
      const tab = await browser.newPage();
      await tab.route(
        (address) => address.hostname !== "pr-7.localhost",
        (route) => route.abort(),
      );
      const faults = [];
      for (const [path, [, said]] of Object.entries(expected).filter(([, [, said]]) => said)) {
        const marks = (await marksAt(tab, new URL(path, url).href)).join(" ");
        if (!marks.includes(said) || (!/new-|retitled/.test(path) && /Plot|July/.test(marks))) {
          faults.push([path, marks]);
        }
      }
      expect(faults).toEqual([]);
    } finally {
      await browser.close();
    }
  }, 600_000);
});
