import { startCloudflare } from "../../support/cloudflare.js";
import { AI_BOTS, AI_CRAWLERS } from "../../support/cloudflare-bots.js";
import { PERMISSIONS, permissionsFrom } from "../../support/cloudflare-tokens.js";
import { listen } from "../../support/http.js";
import { reportOf } from "../../support/program.js";
import { page, writeSite } from "../../support/sites.js";

const SITE = { "index.html": page("Allotment", `<p>${"Marrows grow. ".repeat(100)}</p>`) };
const DOMAIN = ["--domain", "docs.example.com"];
const EVERYTHING = [...DOMAIN, "--kv", "--analytics", "--preview"];

let cloudflare;
let sound;

const run = (verb, args, env) =>
  cloudflare.run(verb, args, { TEST_READERS: cloudflare.origin, ...env });
const deploy = async (files, args = []) =>
  reportOf(await run("deploy", [writeSite(files), "--json", ...args]));

/** The checks that failed, each with its words. */
async function failures(args = [], env) {
  const { code, report } = await run("doctor", ["--json", ...args], env);
  const failed = report.checks.filter(({ ok }) => !ok);
  expect([code, report.ok]).toEqual(failed.length > 0 ? [1, false] : [0, true]);
  return Object.fromEntries(failed.map(({ name, detail }) => [name, detail]));
}

beforeAll(async () => {
  cloudflare = await startCloudflare();
  const { permissions, hasR2, subdomain, zones, tokenStatus, workersRole, isReadOnly, fightsBots } =
    cloudflare.state;
  sound = {
    permissions,
    hasR2,
    subdomain,
    zones,
    tokenStatus,
    workersRole,
    isReadOnly,
    fightsBots,
  };
});
afterEach(() => Object.assign(cloudflare.state, sound));
afterAll(() => cloudflare.close());

describe("before the first deploy", () => {
  test("a sound account passes, and nothing is made", async () => {
    const { code, stdout } = await run("doctor", EVERYTHING);
    expect(code).toBe(0);
    expect(stdout.match(/^[\w ]+?(?= +pass )/gm).join()).toBe(
      "Token,R2,R2 buckets,Worker,Subdomain,Zone,Address,Purge,Previews,KV,Analytics",
    );
    const { buckets, scripts, routes, domains, namespaces, purges } = cloudflare.state;
    expect([buckets.size, scripts.size, routes, domains, namespaces, purges]).toEqual([
      0,
      0,
      [],
      [],
      [],
      [],
    ]);
  });

  test.each([
    ["r2", "R2", "Workers R2 Storage: Edit"],
    ["zones", "Zone", "Zone: Read"],
    ["routes", "Address", "Workers Routes: Edit"],
    ["purge", "Purge", "Cache Purge: Purge"],
    ["accounts", "Token", "Set --account-id"],
    ["kv", "KV", "Workers KV Storage: Edit"],
    ["analytics", "Analytics", "Account Analytics: Read"],
  ])(
    "without the permission for %s, only %s fails, and a token from its link passes",
    async (permission, name, remedy) => {
      cloudflare.state.permissions = PERMISSIONS.filter((other) => other !== permission);
      const failed = await failures(EVERYTHING);
      // Where the bucket could not be read, the address that was given is asked, and has no site yet.
      delete failed.Release;
      expect(failed).toEqual({ [name]: expect.stringContaining(remedy) });
      cloudflare.state.permissions = permissionsFrom(failed[name]);
      expect(await failures(EVERYTHING)).toEqual({});
    },
  );

  test.each([
    [{ tokenStatus: "expired" }, [], { Token: "is expired" }],
    [{ hasR2: false }, [], { R2: "checkout asks for a payment method" }],
    [{ workersRole: "editor" }, [], { Worker: "Editor cannot create" }],
    [{ subdomain: undefined }, [], { Worker: "no workers.dev subdomain", Subdomain: "onboarding" }],
    [
      { zones: [{ id: "z", name: "example.com", status: "pending" }] },
      DOMAIN,
      { Zone: "name servers" },
    ],
  ])("%j is named, with its remedy", async (account, args, expected) => {
    Object.assign(cloudflare.state, account);
    expect(await failures(args)).toEqual(
      Object.fromEntries(
        Object.entries(expected).map(([name, text]) => [name, expect.stringContaining(text)]),
      ),
    );
  });

  test("so is a missing token, and a permission that the inputs do not need is not asked for", async () => {
    const failed = await failures([], { CLOUDFLARE_API_TOKEN: "" });
    expect(failed).toEqual({ Token: expect.stringContaining("Set CLOUDFLARE_API_TOKEN") });
    cloudflare.state.permissions = permissionsFrom(failed.Token);
    expect(cloudflare.state.permissions).toEqual(["scripts", "r2", "accounts"]);
    expect(await failures()).toEqual({});
  });

  test("a failed deploy points to it", async () => {
    cloudflare.state.workersRole = "editor";
    const { stderr } = await run("deploy", [writeSite(SITE)]);
    expect(stderr).toMatch(/Workers: Admin[^]*run jekyll-edge doctor/);
  });
});

describe("with a live site", () => {
  beforeAll(() => deploy(SITE, DOMAIN));

  test("each check passes from outside, and nothing changes", async () => {
    cloudflare.forget();
    const script = cloudflare.state.scripts.get("docs");
    const { code, stdout } = await run("doctor");
    expect(code).toBe(0);
    expect(stdout).toMatch(
      /Bot challenge +pass[^]*Release +pass[^]*HTTPS +pass.*http:\/\/ is redirected[^]*Revalidation +pass.*Last-Modified[^]*Compression +pass[^]*Search +pass +"Allotment" finds 1 page/,
    );
    expect(cloudflare.r2.writes().filter(({ status }) => status < 300)).toEqual([]);
    expect([cloudflare.state.scripts.get("docs") === script, cloudflare.state.purges]).toEqual([
      true,
      [],
    ]);
  });

  test("a token that can only read fails each write", async () => {
    cloudflare.state.isReadOnly = true;
    const failed = await failures();
    expect(Object.keys(failed)).toEqual(["R2 writes", "Worker", "Address", "Purge"]);
    // They give one link, which has the zone that this run did not name.
    expect(permissionsFrom(Object.values(failed).join(" "))).toContain("routes");
  });

  test("Bot Fight Mode is named", async () => {
    cloudflare.state.fightsBots = true;
    expect(await failures()).toEqual({
      "Bot challenge": expect.stringContaining("Turn off Bot Fight Mode"),
    });
  });

  test.each([
    [
      "Release",
      "_edge/status",
      (reply) => ({ ...reply, body: '{"ok":true,"release":"old","problems":[]}' }),
      "serves release old",
    ],
    ["Release", "_edge/status", () => ({ status: 302 }), "a login or a firewall"],
    ["Home page", "", () => ({ status: 404 }), "answers 404"],
    [
      "Revalidation",
      "",
      (reply) => ({ ...reply, headers: { "content-encoding": "identity" } }),
      "neither ETag nor Last-Modified",
    ],
    ["Compression", "", (reply) => reply, "uncompressed"],
    ["Search", "_edge/search", () => ({ status: 503 }), "answers 503"],
    ["Search", "_edge/search", () => ({ status: 200, body: '{"total":0}' }), "finds nothing"],
  ])("%s fails where /%s is answered wrongly", async (name, path, spoil, words) => {
    const proxy = await listen(async ({ url, target, headers }) => {
      const isSpoilt = url.pathname === `/${path}`;
      const reply = await cloudflare.get(target, {
        headers: { ...headers, ...(isSpoilt && { "accept-encoding": "identity" }) },
      });
      const whole = { status: reply.status, headers: { ...reply.headers }, body: reply.bytes };
      delete whole.headers["content-length"];
      return isSpoilt ? spoil(whole) : whole;
    });
    try {
      expect(await failures(["--url", proxy.origin])).toEqual({
        [name]: expect.stringContaining(words),
      });
    } finally {
      proxy.close();
    }
  });

  test("with an address and no token it checks the site alone, and says so", async () => {
    const { code, stdout } = await run("doctor", DOMAIN, { CLOUDFLARE_API_TOKEN: "" });
    expect([code, stdout]).toEqual([
      0,
      expect.stringMatching(/Search +pass[^]*account was not checked/),
    ]);
  });
});

describe("with a site for agents", () => {
  const OPEN = { blockedBots: [], checksBrowsers: false, disallowedBots: undefined };
  beforeAll(() => deploy(SITE, [...DOMAIN, "--agents"]));
  beforeEach(() => Object.assign(cloudflare.state, OPEN));

  test("an open zone passes", async () => {
    expect(await run("doctor")).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(
        /Agents +pass[^]*AI bots +pass.*so are training[^]*HTTP libraries +pass[^]*robots.txt +pass.*no rule/,
      ),
    });
  });

  test.each([
    [
      "AI bots",
      { blockedBots: AI_BOTS },
      /Claude-User.*llms.txt answers 403.*mcp answers 403.*Turn off Block AI bots, under Security/,
    ],
    ["robots.txt", { disallowedBots: AI_BOTS }, /ChatGPT-User. Turn off Instruct AI bot traffic/],
  ])("%s names the setting, with a token or without: %j", async (name, zone, words) => {
    Object.assign(cloudflare.state, zone);
    const expected = { [name]: expect.stringMatching(words) };
    expect(await failures()).toEqual(expected);
    expect(await failures(DOMAIN, { CLOUDFLARE_API_TOKEN: "" })).toEqual(expected);
  });

  test.each([
    [{ checksBrowsers: true }, /HTTP libraries +pass.*403.*Turn off Browser Integrity Check/],
    [{ blockedBots: ["Python"] }, /HTTP libraries +pass.*Find the rule that blocks it/],
  ])("what refuses only a library is named, and passes: %j", async (zone, words) => {
    Object.assign(cloudflare.state, zone);
    expect(await run("doctor")).toMatchObject({ code: 0, stdout: expect.stringMatching(words) });
  });

  test("settings that keep out training crawlers alone are named, and pass", async () => {
    Object.assign(cloudflare.state, { blockedBots: AI_CRAWLERS, disallowedBots: AI_CRAWLERS });
    expect(await run("doctor")).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(
        /not ClaudeBot or GPTBot.*Block AI bots[^]*managed robots.txt disallows ClaudeBot, GPTBot/,
      ),
    });
  });

  test("a release without agents may block them", async () => {
    await deploy(SITE, ["--no-agents"]);
    Object.assign(cloudflare.state, { blockedBots: AI_BOTS, checksBrowsers: true });
    expect([await failures(), await failures(DOMAIN, { CLOUDFLARE_API_TOKEN: "" })]).toEqual([
      {},
      {},
    ]);
  });
});
