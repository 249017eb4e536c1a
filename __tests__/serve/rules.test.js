import { useEdge } from "../support/edge.js";
import { writeSite } from "../support/sites.js";

const edge = useEdge();
const FILES = {
  "index.html": "home",
  "new.html": "new",
  "shadowed.html": "file",
  "app/index.html": "shell",
  "assets/a.css": "p {}",
};
const REDIRECTS = `# Moved pages
/old /new 301
/shadowed /new   # a rule wins over a file
/blog/* /news/:splat 308
/users/:id/posts/:post /p?user=:id&post=:post
/anchor /new#top
/away https://example.org:8443/x
/手册 /文档
/go/* /:splat
/app/* /app/ 200
/old /never-reached
`;
const HEADERS = `/*
  X-Frame-Options: DENY
  Link: </a>
/assets/:name
  Cache-Control: max-age=60
  Link: </b>
  X-File: :name
  ! X-Frame-Options
https://:sub.example.com/*
  X-Robots-Tag: noindex
`;

test("_redirects follows Cloudflare's syntax, and the first match wins", async () => {
  await edge.deploy({ ...FILES, _redirects: REDIRECTS });
  for (const [path, status, location] of [
    ["/old?x=1", 301, "/new?x=1"],
    ["/shadowed", 302, "/new"],
    ["/blog/2020/a%20b", 308, "/news/2020/a%20b"],
    ["/users/a&b/posts/7?x=1", 302, "/p?user=a%26b&post=7"],
    ["/anchor?x=1", 302, "/new?x=1#top"],
    ["/away", 302, "https://example.org:8443/x"],
    ["/%E6%89%8B%E5%86%8C", 302, "/%E6%96%87%E6%A1%A3"],
    ["/go//evil.example", 302, "/evil.example"],
    ["/go/%5Cevil.example", 302, "/%5Cevil.example"],
    ["/go/a%0D%0Ab", 302, "/a%0D%0Ab"],
  ]) {
    const response = await edge.get(path);
    expect([path, response.status, response.headers.location]).toEqual([path, status, location]);
  }
  expect(await edge.get("/app/any/route")).toMatchObject({ status: 200, text: "shell" });
  expect((await edge.get("/_redirects")).status).toBe(404);
});

test("_headers applies every rule that matches", async () => {
  await edge.deploy({ ...FILES, _headers: HEADERS });
  expect((await edge.get("/")).headers).toMatchObject({ "x-frame-options": "DENY", link: "</a>" });
  const { headers } = await edge.get("/assets/a.css");
  expect(headers).toMatchObject({
    "cache-control": "max-age=60",
    link: "</a>, </b>",
    "x-file": "a.css",
  });
  expect(headers["x-frame-options"]).toBeUndefined();
  expect(headers["x-robots-tag"]).toBeUndefined();
  expect(
    (await edge.get("/", { headers: { host: "docs.example.com" } })).headers["x-robots-tag"],
  ).toBe("noindex");
  expect((await edge.get("/_headers")).status).toBe(404);
});

test("under a mount, rules may be written with it or without", async () => {
  await edge.deploy(
    {
      ...FILES,
      _redirects: "/old /new\n/docs/older /docs/new\n/docs/* /news/:splat\n",
      _headers: "/new\n  X-A: b",
    },
    ["--base-path", "/docs"],
  );
  expect((await edge.get("/docs/old")).headers.location).toBe("/docs/new");
  expect((await edge.get("/docs/older")).headers.location).toBe("/docs/new");
  expect((await edge.get("/docs/new")).headers["x-a"]).toBe("b");
});

test("a byte-order mark, CRLF and UTF-16 make no difference", async () => {
  const { release } = await edge.deploy({ ...FILES, _redirects: REDIRECTS, _headers: HEADERS });
  const windows = (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
  for (const save of [windows, (text) => Buffer.from(windows(text), "utf16le")]) {
    expect(
      await edge.deploy({ ...FILES, _redirects: save(REDIRECTS), _headers: save(HEADERS) }),
    ).toMatchObject({ release, changed: false });
  }
});

test("every bad line is reported with its number, and nothing is written", async () => {
  const { code, stderr } = await edge.tryDeploy({
    ...FILES,
    _redirects:
      "/fine /new\r\n/alone\r\n\r\n/a /b 418\r\nrelative /b\r\n/a //evil.example\r\n/a/*/* /b\r\n/q/* /b/:other\r\n/l1 /l2\r\n/l2 /l1\r\n/d/* /d/x/:splat\r\n/spa /nothing 200",
    _headers: "  X-Stray: 1\n/*\n  no colon here\n  Content-Length: 5\n  X-Name: é",
  });
  expect(code).toBe(1);
  expect(stderr.match(/_\w+:\d+/g)).toEqual([
    ...[2, 4, 5, 6, 7, 8, 9, 10, 11, 12].map((line) => `_redirects:${line}`),
    ...[1, 3, 4, 5].map((line) => `_headers:${line}`),
  ]);
  expect(edge.r2.writes()).toEqual([]);
});

test("a rule with two * is skipped, as on Cloudflare, and its headers go to no other", async () => {
  const { warnings } = await edge.deploy({
    ...FILES,
    _redirects: "/*/x/* /new",
    _headers: "/*\n  X-A: b\n/*/*.css\n  X-B: c\n/assets/*\n  X-C: d",
  });
  expect(warnings).toEqual([
    expect.stringMatching(/^_redirects:1: skipped.*:name/),
    expect.stringMatching(/^_headers:3: skipped/),
  ]);
  const { headers } = await edge.get("/assets/a.css");
  expect([headers["x-a"], headers["x-b"], headers["x-c"]]).toEqual(["b", undefined, "d"]);
});

test("Cloudflare Pages' middleware, which may have guarded the site, is pointed out", async () => {
  const cwd = writeSite({ "functions/_middleware.js": "" });
  expect((await edge.deploy(FILES, [], { cwd })).warnings).toEqual([
    expect.stringMatching(/_middleware.js .* does not run here.*--private/),
  ]);
});

test("a change to the rules alone is a release", async () => {
  await edge.deploy(FILES);
  expect((await edge.get("/new")).status).toBe(200);
  expect((await edge.deploy({ ...FILES, _redirects: "/new /" })).changed).toBe(true);
  expect((await edge.get("/new")).status).toBe(302);
});

test("rules that plain Jekyll left out are read from the source, unless the built site has its own", async () => {
  const source = writeSite({
    "_config.yml": "source: pages",
    "pages/_redirects": "/a /new",
    "pages/_headers": "/*\n  X-A: b",
  });
  const answers = async (site, ...args) => {
    expect((await edge.deploy(site, args)).warnings).toEqual([]);
    return [(await edge.get("/a")).headers.location, (await edge.get("/")).headers["x-a"]];
  };
  expect(await answers(FILES, "--source", source)).toEqual(["/new", "b"]);
  expect(
    await answers({ ...FILES, _redirects: "/a /" }, "--source", source, "--exclude", "_headers"),
  ).toEqual(["/", undefined]);
  expect(await answers(writeSite(FILES, `${source}/_site`), "--exclude", "")).toEqual([
    "/new",
    "b",
  ]);
});

test("a rule file with a slip in its name or its place is pointed out", async () => {
  const cwd = writeSite({
    "_redirects.txt": "/a /b",
    "_header.md": "",
    "docs/_config.yml": "",
    "docs/_headers": "",
  });
  const site = { ...FILES, _Headers: "", "old/_redirects": "", "redirects.json": "{}" };
  expect((await edge.deploy(site, [], { cwd })).warnings).toEqual([
    expect.stringMatching(/"_redirects.txt" do not apply.* exactly _redirects\./),
    expect.stringMatching(/"_Headers" do not apply.* exactly _headers\./),
    expect.stringMatching(/"old\/_redirects" do not apply.* top of the site/),
    expect.stringMatching(/docs\/_headers do not apply.* --source/),
  ]);
});

test.each([
  "/*\n  Basic-Auth: me:hunter2",
  "basic-auth: me:hunter2",
  "/*\n  Basic-Auth me:hunter2",
  "/staff/* Basic-Auth: me:hunter2",
])("Netlify's password is refused, and not printed: %j", async (_headers) => {
  const { code, stdout, stderr } = await edge.tryDeploy({ ...FILES, _headers });
  expect([code, edge.r2.writes()]).toEqual([1, []]);
  expect(stderr).toMatch(/_headers:\d: Basic-Auth .*--private/);
  expect(stdout + stderr).not.toContain("hunter2");
});
