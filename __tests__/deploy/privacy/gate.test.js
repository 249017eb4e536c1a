import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { exportJWK, generateKeyPair, SignJWT } from "jose";
import * as routes from "../../../src/shared/routes.ts";
import { useEdge } from "../../support/edge.js";
import {
  ADMIN_TOKEN,
  fragment,
  SESSION_SECRET,
  sign,
  useSource,
  withSource,
} from "../../support/fragments.js";
import { PROJECT } from "../../support/paths.js";
import { allRoutes } from "../../support/routes.js";
import { reportOf } from "../../support/program.js";
import { page } from "../../support/sites.js";
import { hubBinding, r2Binding, startWorkerd, workerConfig } from "../../support/workerd.js";

const SITE_PASSWORD = "correct horse battery stäple";
const env = { SITE_PASSWORD, SESSION_SECRET, ADMIN_TOKEN };
const asText = ([name, value]) => [name, { type: "text", value }];
const edge = useEdge({
  env: {
    ...Object.fromEntries(Object.entries(env).map(asText)),
    KV: { type: "kv", id: "kv" },
    HUB: hubBinding(),
  },
});
const provider = useSource();

const SECRET = /marmalade/i;
const siteOf = (edition = "") => ({
  "index.html": page("Marmalade", `<p>marmalade ${edition}</p>${fragment("jar")}`),
  "marmalade/index.html": page("Marmalade jars", "<p>marmalade</p>"),
  "404.html": page("Marmalade is missing"),
  "style.css": "/* marmalade */",
  "robots.txt": "# marmalade",
  _redirects: "/old /marmalade/ 301",
  _headers:
    "/*\n  Cache-Control: public, s-maxage=600\n  Access-Control-Allow-Origin: *\n  X-Jar: marmalade",
  "_fragments/jar.html": "marmalade",
});
const deploy = (files, ...flags) =>
  edge.deploy(...withSource(files, "--agents", "--ui", "--live", ...flags), { env });
let address = 0;
/** Wrong guesses count against an address. */
const from = (headers) => ({ "cf-connecting-ip": `192.0.2.${++address % 250}`, ...headers });
const bearer = (token) => ({
  headers: from({ authorization: `Bearer ${Buffer.from(token).toString("latin1")}` }),
});
const statusOf = async (path, init) => (await edge.get(path, init)).status;
const signIn = (password, path = "/", headers = from()) =>
  edge.get(path, {
    method: "POST",
    headers: {
      "content-type": "application/x-www-form-urlencoded",
      accept: "text/html",
      ...headers,
    },
    body: String(new URLSearchParams({ password })),
  });
const cookieOf = ({ headers }) => ({ headers: { cookie: headers["set-cookie"][0].split(";")[0] } });

test("a stranger gets nothing from any route, even one that was cached while the site was public", async () => {
  await deploy(siteOf(), "--version", "1.0", "--aliases", "latest");
  const own = [
    "",
    "marmalade",
    "marmalade/",
    "index.md",
    "llms.txt",
    "llms-full.txt",
    "style.css",
    "robots.txt",
    "versions.json",
    "old",
    "missing",
  ];
  const named = allRoutes().map(
    (name) => `${name}${name.endsWith("/") ? "jar" : ""}?q=marmalade&path=/marmalade&page=/1.0/`,
  );
  const paths = ["/", "/1.0/", "/latest/"].flatMap((base) =>
    [...own, ...named].map((path) => base + path),
  );
  const shown = [];
  for (const path of paths) {
    shown.push(...(SECRET.test((await edge.get(path)).text) ? [path] : []));
  }
  expect(shown.length).toBeGreaterThan(15);

  await deploy(siteOf(), "--version", "1.0", "--private", "all");
  const call = JSON.stringify({
    jsonrpc: "2.0",
    id: 1,
    method: "tools/call",
    params: { name: "list_pages" },
  });
  const ways = [
    {},
    { method: "HEAD" },
    { method: "POST", body: call },
    { method: "OPTIONS", headers: { "access-control-request-method": "GET" } },
    { headers: { accept: "text/markdown", range: "bytes=0-20", "if-none-match": "*" } },
    {
      headers: {
        accept: "text/html",
        host: "docs.team.workers.dev",
        cookie: "session=a.b.c; edge_session=9999999999.00",
      },
    },
    {
      headers: {
        upgrade: "websocket",
        connection: "upgrade",
        "sec-websocket-version": "13",
        "sec-websocket-key": "AAAAAAAAAAAAAAAAAAAAAA==",
      },
    },
  ];
  for (const way of ways) {
    await Promise.all(
      paths.map(async (path) => {
        const { status, text, headers } = await edge.get(path, way);
        const isRefused =
          [401, 405].includes(status) ||
          (path.includes(routes.WEBHOOK_ROUTE) && status >= 400) ||
          (path.includes(routes.SIGN_OUT_ROUTE) && status === 303);
        expect([
          path,
          way,
          status,
          isRefused,
          SECRET.test(text + JSON.stringify(headers)),
          headers["x-edge-release"],
        ]).toEqual([path, way, status, true, false, undefined]);
      }),
    );
  }
  for (const path of shown) {
    const { text, headers } = await edge.get(path, bearer(SITE_PASSWORD));
    expect([path, SECRET.test(text), headers["cache-control"]]).toEqual([
      path,
      true,
      expect.stringMatching(/^private, no-/),
    ]);
  }
});

test("nothing private enters the Cache API or KV", async () => {
  await deploy(siteOf("uncached"), "--private", "all");
  await edge.restart();
  await edge.probe({ records: true, noKv: true });
  for (const path of [
    "/",
    "/style.css",
    "/index.md",
    "/_edge/search?q=marmalade",
    "/_edge/fragments/jar",
  ]) {
    expect(await statusOf(path, bearer(SITE_PASSWORD))).toBe(200);
  }
  await edge.get("/_edge/invalidate", {
    method: "POST",
    headers: { authorization: `Bearer ${ADMIN_TOKEN}` },
    body: '{"fragments":["jar"]}',
  });
  const { shared, kvWrites } = await edge.probe({});
  expect([shared.filter((entry) => !/^\S+root\.json /.test(entry)), kvWrites]).toEqual([[], 0]);
});

test("only none opens it: no rollback, omission, preview or other mode does", async () => {
  await deploy(siteOf("public"));
  const shut = await deploy(siteOf("private"), "--private", "all");
  expect(shut).toMatchObject({
    private: "all",
    urlChanges: [expect.stringContaining("are private")],
  });
  const steps = [
    () => edge.command("rollback"),
    () => deploy(siteOf("omitted"), "--force"),
    () => deploy(siteOf("previews"), "--private", "previews"),
    () => deploy(siteOf("preview"), "--preview", "one", "--private", "none"),
    () => edge.deploy(...withSource(siteOf("full"), "--full")),
  ];
  for (const step of steps) {
    await step();
    expect([
      await statusOf("/"),
      await statusOf("/", { headers: { host: "one.localhost" } }),
    ]).toEqual([401, 401]);
  }
  const opened = await edge.deploy(...withSource(siteOf("full"), "--private", "none"));
  expect([opened.urlChanges, await statusOf("/")]).toEqual([
    [expect.stringContaining("public now")],
    200,
  ]);
});

test("members and strangers at once, through deploys and rollbacks", async () => {
  await deploy(siteOf(0), "--private", "all");
  const members = [
    cookieOf(await signIn(SITE_PASSWORD)),
    bearer(SITE_PASSWORD),
    bearer(await sign({ sub: "1" })),
  ];
  const paths = [
    "/",
    "/style.css",
    "/index.md",
    "/_edge/search?q=marmalade",
    "/missing",
    "/llms-full.txt",
  ];
  const seen = { members: new Set(), strangers: new Set(), requests: 0 };
  let isRunning = true;
  const read = async (init, into) => {
    while (isRunning) {
      const { status, text } = await edge.get(paths[seen.requests++ % paths.length], init);
      into.add(`${status} ${SECRET.test(text)}`);
    }
  };
  const readers = members.flatMap((member) => [
    read(member, seen.members),
    read({}, seen.strangers),
  ]);
  for (const edition of [1, 2]) {
    await deploy(siteOf(edition), "--force");
    await edge.command("rollback");
  }
  isRunning = false;
  await Promise.all(readers);
  expect([[...seen.members].sort(), [...seen.strangers], seen.requests > 100]).toEqual([
    ["200 true", "404 true"],
    ["401 false"],
    true,
  ]);
});

test("the form leads back to the page and nowhere else, and guessing is slowed", async () => {
  await deploy(siteOf(), "--private", "all");
  const entered = await signIn(SITE_PASSWORD, "//example.org/a?b=c");
  expect([entered.headers.location, entered.headers["set-cookie"][0]]).toEqual([
    `${edge.origin}//example.org/a?b=c`,
    expect.stringMatching(/HttpOnly; SameSite=Lax/),
  ]);
  const { cookie } = cookieOf(entered).headers;
  const prolonged = cookie.replace(/=\d+/, "=9999999999");
  expect([
    await statusOf("/", { headers: { cookie } }),
    await statusOf("/", { headers: { cookie: prolonged } }),
  ]).toEqual([200, 401]);
  expect((await signIn(SITE_PASSWORD, "/", { origin: "https://example.org" })).status).toBe(403);

  const guesser = (n) => ({ "cf-connecting-ip": `2001:db8::${n}` });
  const guesses = await Promise.all(
    Array.from({ length: 30 }, (_, n) =>
      n % 2
        ? signIn(`guess ${n}`, "/", guesser(n))
        : edge.get("/", { headers: { ...guesser(n), authorization: `Bearer guess${n}` } }),
    ),
  );
  expect(guesses.filter(({ status }) => status === 401)).toHaveLength(10);
  expect(await signIn(SITE_PASSWORD, "/", guesser(99))).toMatchObject({
    status: 429,
    headers: { "retry-after": "10" },
  });
  expect([
    (await signIn(SITE_PASSWORD)).status,
    await statusOf("/", { headers: { ...guesser(1), cookie } }),
  ]).toEqual([303, 200]);
});

test("Cloudflare Access's tokens are readers, by the site's rules and only with an expiry", async () => {
  const { publicKey, privateKey } = await generateKeyPair("RS256");
  provider.routes["/certs"] = async () => ({ keys: [await exportJWK(publicKey)] });
  const session = {
    cookie: "CF_Authorization",
    jwks: `${provider.origin}/certs`,
    issuer: "https://team.example.com",
    audience: "docs",
    allow: [{ email: "*@example.com" }, { groups: ["staff"] }],
    sign_in: "https://login.example.com/?next={return}",
  };
  const config = (edge) => ({
    ...siteOf(),
    "_config.yml": JSON.stringify({ edge: { session: edge } }),
  });
  await deploy(config({ ...session, allow: undefined }), "--private", "all");
  await deploy(config(session), "--private", "all");
  await edge.command("rollback");
  const tokenOf = (claims) =>
    new SignJWT({
      iss: session.issuer,
      aud: ["docs"],
      exp: Math.floor(Date.now() / 1000) + 60,
      ...claims,
    })
      .setProtectedHeader({ alg: "RS256" })
      .sign(privateKey);
  const member = await tokenOf({ email: "a@Example.com" });
  for (const init of [
    bearer(member),
    { headers: { cookie: `CF_Authorization=${member}` } },
    { headers: { "cf-access-jwt-assertion": member } },
  ]) {
    expect(await statusOf("/", init)).toBe(200);
  }
  const staff = { groups: ["a", "staff"] };
  const cases = [
    [staff, 200],
    [{ email: "a@notexample.com" }, 403],
    [{ ...staff, exp: undefined }, 401],
    [{ ...staff, exp: 1 }, 401],
    [{ ...staff, aud: "other" }, 401],
  ];
  for (const [claims, status] of cases) {
    expect([claims, await statusOf("/", bearer(await tokenOf(claims)))]).toEqual([claims, status]);
  }
  expect(await statusOf("/", bearer(await sign(staff)))).toBe(401);
  expect((await edge.get("/a?b", { headers: { accept: "text/html" } })).text).toContain(
    `https://login.example.com/?next=${encodeURIComponent(`${edge.origin}/a?b`)}`,
  );
  const refused = await edge.tryDeploy(
    ...withSource(config({ ...session, allow: {} }), "--private", "all"),
  );
  expect(refused.stderr).toMatch(/edge\.session\.allow needs claims/);
});

test("warming and doctor need no password, and no secret is stored or printed", async () => {
  const url = ["--url", edge.origin];
  await deploy(siteOf(), "--private", "all");
  const result = await edge.tryDeploy(...withSource(siteOf("warm"), "--no-live", ...url));
  expect(reportOf(result)).toMatchObject({ warmed: 3, warnings: [] });
  expect(reportOf(await edge.run("warm", [...url, "--urls", "/marmalade/"])).warmed).toBe(1);
  const { checks } = reportOf(await edge.run("doctor", url));
  expect(checks.filter(({ name }) => ["Privacy", "Search"].includes(name))).toMatchObject([
    { ok: true },
    { ok: true },
  ]);
  expect(JSON.stringify(await edge.root())).not.toMatch(/horse|stäple/);
});

describe("another Worker on the same bucket", () => {
  /** Gives what it answers, with a copy of the bucket's root and packs. */
  async function withWorker(code, secrets, work) {
    const bindings = {
      SITE: r2Binding("site"),
      ...Object.fromEntries(Object.entries(secrets).map(asText)),
    };
    const other = await startWorkerd(() => [
      { config: workerConfig("site", { "worker.js": code }, bindings) },
    ]);
    try {
      const [own, copy] = [await edge.bucket(), await other.miniflare.getR2Bucket("SITE")];
      for (const key of await edge.keys()) {
        await copy.put(key, new Uint8Array(await (await own.get(key)).arrayBuffer()));
      }
      return await work((init) =>
        fetch(`http://127.0.0.1:${other.port}/`, { redirect: "manual", ...init }),
      );
    } finally {
      await other.close();
    }
  }
  const code = readFileSync(join(PROJECT, "dist/worker.js"), "utf8");

  test("ends the sessions if its password is new, and with no secret lets nobody in", async () => {
    await deploy(
      {
        ...siteOf(),
        "_config.yml": "edge: { session: { sign_in: 'https://login.example.com/{return}' } }",
      },
      "--private",
      "all",
    );
    const session = cookieOf(await signIn(SITE_PASSWORD));
    const statusWith = (secrets) =>
      withWorker(code, secrets, async (get) => (await get(session)).status);
    expect([
      await statusWith({ SITE_PASSWORD }),
      await statusWith({ SITE_PASSWORD: "another" }),
    ]).toEqual([200, 401]);
    await withWorker(code, { SITE_PASSWORD: "" }, async (get) => {
      for (const init of [
        session,
        bearer("undefined"),
        bearer(await sign({}, { secret: "undefined" })),
      ]) {
        expect((await get(init)).status).toBe(401);
      }
      expect((await get({ headers: { accept: "text/html" } })).headers.get("location")).toMatch(
        /^https:\/\/login\.example\.com\/http%3A%2F%2F127/,
      );
    });
  });

  let released;
  try {
    released = execFileSync("git", ["show", "b9318b4:dist/worker.js"], {
      cwd: PROJECT,
      encoding: "utf8",
      maxBuffer: 1e7,
      stdio: "pipe",
    });
  } catch {
    // A shallow clone lacks it.
  }
  (released ? test : test.skip)("serves nothing if it is the first release's", async () => {
    await deploy(siteOf(), "--private", "all");
    await withWorker(released, {}, async (get) => {
      const response = await get();
      expect([response.status, await response.text()]).toEqual([
        503,
        expect.stringContaining("The root has format 3"),
      ]);
    });
  });
});

test("while R2 fails, a root that was cached when the site was public does not open it", async () => {
  await deploy(siteOf());
  expect(await statusOf("/")).toBe(200);
  await edge.probe({ failing: "jekyll-edge" });
  const { status, text } = await edge.get("/_edge/status").then(() => edge.get("/"));
  expect([status, SECRET.test(text)]).toEqual([503, false]);
});
