import { useEdge } from "../../support/edge.js";
import { page } from "../../support/sites.js";

const edge = useEdge({ keep: true });
const urls = async (q) => (await edge.search(q)).results.map(({ url }) => url.split("#")[0]);
const paragraphs = (subject, count) =>
  Array.from(
    { length: count },
    (_, n) =>
      `<p>Step ${n} of the ${subject} takes some care, and then a good deal of patience.</p>`,
  ).join("");
const ALIGNMENT = `<h2 id="alignment">Image alignment</h2>${paragraphs("alignment", 5)}`;
const inFolder = (folder, words) =>
  ["registry", "roles", "cron"].map((name) => [
    `${folder}${name}.html`,
    page(name, `<p>The ${name} ${words}</p>`),
  ]);

beforeAll(() =>
  edge.deploy({
    "index.html": page("Home", '<p>Begin with <a href="classes.html">the reference</a>.</p>'),
    ...Object.fromEntries(
      ["Ubuntu", "Kubuntu", "Mint"].map((name) => [
        `${name.toLowerCase()}.html`,
        page(`On ${name}`, `<p>For ${name}, like Ubuntu.</p>${paragraphs("repository", 8)}`),
      ]),
    ),
    "source.html": page("From source", "<p>Clone the repository, and compile it.</p>"),
    "classes.html": page("Utility classes", paragraphs("buttons", 12) + ALIGNMENT),
    "sample.html": page("Markup: image alignment", ALIGNMENT),
    ...Object.fromEntries([
      ...inFolder("docs/", "is set in a file, among many other things that a deploy needs."),
      ...inFolder("v1/docs/", "was a flag."),
    ]),
    "changelog.html": page("Log", "<p>Mended gzip.</p>"),
    "serving.html": page("Serving", "<p>Sends gzip too.</p>"),
  }),
);

test("near-identical pages take one row, and each is still found by its own words", async () => {
  expect(await urls("repository")).toEqual([expect.any(String), "/source.html"]);
  for (const name of ["ubuntu", "kubuntu", "mint"]) {
    expect(await urls(name)).toEqual([`/${name}.html`]);
  }
});

test("a page that repeats a section ranks below the linked original, but for its own title", async () => {
  expect(await urls("image alignment")).toEqual(["/classes.html", "/sample.html"]);
  expect((await urls("markup image alignment"))[0]).toBe("/sample.html");
});

test("an older version's page, and a log of changes, come second", async () => {
  expect(await urls("registry")).toEqual(["/docs/registry.html", "/v1/docs/registry.html"]);
  expect(await urls("gzip")).toEqual(["/serving.html", "/changelog.html"]);
});
