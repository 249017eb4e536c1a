import { join } from "node:path";
import { build, commitAll, matter } from "../../support/building.js";
import { useEdge } from "../../support/edge.js";
import { writeSite } from "../../support/sites.js";

const edge = useEdge();
const FILES = { "index.html": "home", "new.html": "new" };
const RULE = '[[redirects]]\nfrom = "/old"\nto = "/new"\n';
const placesIn = (text) => text.match(/^\s*[\w./-]+(?::\d+)?(?=: )/gm).map((place) => place.trim());

test("what cannot work here is refused by line, with what to do, and no password is printed", async () => {
  const source = writeSite({ "netlify/edge-functions/auth.js": "" });
  const { code, stdout, stderr } = await edge.tryDeploy(
    {
      ...FILES,
      "contact.html":
        '<pre>&lt;form netlify></pre><!-- <form netlify> -->\n<form data-netlify="true">',
      _redirects: `/fine /new
/api/* https://me:hunter2@api.example/:splat 200
/admin/* 200! Role=admin
/staff/* /staff/:splat role=staff
/f /.netlify/functions/f 200
/a /b 302 Planet=mars
/l1 /l2 301!
/l2 /l1 301!`,
      "netlify.toml": `[build]
functions = "lambda"
${RULE}[[redirects]]
from = "/team/*"
conditions = { Role = ["team"] }
[[headers]]
for = "/*"
values = { Basic-Auth = "me:hunter2" }
[[edge_functions]]
path = "/*"
[[context.staging.headers]]
values = { basic-auth = "me:hunter2" }`,
    },
    ["--source", source],
  );
  expect([code, edge.r2.writes()]).toEqual([1, []]);
  for (const [place, remedy] of [
    ["_redirects:2", "proxy .*302"],
    ["_redirects:3", "Role .*--private"],
    ["_redirects:4", "Role "],
    ["_redirects:5", "function .*Worker"],
    ["_redirects:6", "Language, Country or Cookie"],
    ["_redirects:7", "loop"],
    ["netlify.toml:2", "functions .*Worker"],
    ["netlify.toml:6", "Role "],
    ["netlify.toml:9", "Basic-Auth .*--private"],
    ["netlify.toml:12", "functions .*--private"],
    ["netlify.toml:14", "Basic-Auth "],
    ["netlify/edge-functions", "functions "],
    ["contact.html:2", "Netlify Forms.*action"],
  ]) {
    expect(stderr).toMatch(new RegExp(`${place}: .*${remedy}`));
  }
  expect(stdout + stderr).not.toMatch(/hunter2|_redirects:1:|toml:3:|contact.html:1/);
});

test("edge functions are refused even with no netlify.toml, until they are excluded", async () => {
  const cwd = writeSite({ "netlify/edge-functions/auth.js": "" });
  expect((await edge.tryDeploy(FILES, [], { cwd })).stderr).toMatch(/edge-functions: .*--private/);
  expect((await edge.tryDeploy(FILES, ["--exclude", "netlify"], { cwd })).code).toBe(0);
});

test("a file that is not TOML is refused by line, and not quoted", async () => {
  const { code, stderr } = await edge.tryDeploy({ ...FILES, "netlify.toml": "\npw = hunter2" });
  expect([code, stderr]).toEqual([1, expect.stringContaining("netlify.toml:2: ")]);
  expect(stderr).not.toContain("hunter2");
});

test("lines that have no effect on Netlify are pointed out, and the rest deploy", async () => {
  const { warnings } = await edge.deploy({
    ...FILES,
    _redirects: "/alone\n/a?b=c /new\n/j*/a /new\n/a new\n/spa/* /nothing 200\n/old /new",
    _headers: "/*\n  no colon\n  X-A: b",
    "netlify.toml": '[[plugins]]\npackage = "a"\n[[redirects]]\nto = "/new"\n',
  });
  expect(placesIn(warnings.join("\n")).sort()).toEqual([
    "_headers:2",
    ...[1, 2, 3, 4, 5].map((line) => `_redirects:${line}`),
    "netlify.toml:1",
    "netlify.toml:3",
  ]);
  expect([(await edge.get("/old")).status, (await edge.get("/")).headers["x-a"]]).toEqual([
    301,
    "b",
  ]);
});

test("a byte-order mark, CRLF and UTF-16 make no difference", async () => {
  const { release } = await edge.deploy({ ...FILES, "netlify.toml": RULE });
  const windows = `\ufeff${RULE.replaceAll("\n", "\r\n")}`;
  for (const saved of [windows, Buffer.from(windows, "utf16le")]) {
    expect(await edge.deploy({ ...FILES, "netlify.toml": saved })).toMatchObject({ release });
  }
});

test("netlify.toml is found above the source, unless it is another site's, or is excluded", async () => {
  const top = writeSite({
    "netlify.toml": `[build]\nbase = "docs"\n${RULE}`,
    "docs/a": "",
    "blog/a": "",
  });
  commitAll(top);
  const statusFrom = async (folder, ...args) => {
    await edge.deploy(FILES, ["--source", join(top, folder), "--force", ...args]);
    return (await edge.get("/old")).status;
  };
  expect(await statusFrom("docs")).toBe(301);
  expect(await statusFrom("blog")).toBe(404);
  expect(await statusFrom("docs", "--exclude", "netlify.toml")).toBe(404);
});

test("build hands netlify.toml to a deploy that has no source, even if Jekyll excludes it", async () => {
  const { site } = await build({
    "_config.yml": "exclude: [netlify.toml]",
    "new.md": matter("New"),
    "netlify.toml": RULE,
  });
  await edge.deploy(site);
  expect((await edge.get("/old")).headers.location).toBe("/new");
  expect((await edge.get("/_edge/netlify.toml")).status).toBe(404);
});
