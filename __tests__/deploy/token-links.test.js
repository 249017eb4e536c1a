import { startCloudflare, TOKEN } from "../support/cloudflare.js";
import { PERMISSIONS, permissionsFrom } from "../support/cloudflare-tokens.js";
import { page, writeSite } from "../support/sites.js";

const SITE = ["scripts", "r2", "accounts"];
const ZONE = [...SITE, "zones", "routes", "purge"];
const DOMAIN = ["--domain", "docs.example.com"];

let cloudflare;
beforeEach(async () => (cloudflare = await startCloudflare()));
afterEach(() => cloudflare.close());

const run = (verb, args = [], token = TOKEN) =>
  cloudflare.run(verb, args, { CLOUDFLARE_API_TOKEN: token });
let edits = 0;
const deploy = (args = [], token) =>
  run(
    "deploy",
    [writeSite({ "index.html": page(`Edit ${edits++}`) }), "--no-warm", ...args],
    token,
  );

function takeAway(permission) {
  cloudflare.state.permissions = PERMISSIONS.filter((other) => other !== permission);
}

/** Makes the token that a command's output links to, and runs the command again. Gives the token's permissions. */
async function followLink({ stderr }, command) {
  const permissions = permissionsFrom(stderr);
  Object.assign(cloudflare.state, { permissions, tokenStatus: "active" });
  expect(await command()).toMatchObject({
    code: 0,
    stderr: expect.not.stringContaining("Warning"),
  });
  return permissions;
}

test.each([
  ["scripts", [], SITE],
  ["r2", DOMAIN, ZONE],
  ["accounts", ["--kv"], [...SITE, "kv"]],
  ["zones", DOMAIN, ZONE],
  ["routes", DOMAIN, ZONE],
  ["routes", ["--preview", "one", "--preview-route", "*-preview.example.com"], ZONE],
  ["purge", ["--route", "example.com/*"], ZONE],
  ["kv", ["--kv", ...DOMAIN], [...ZONE, "kv"]],
  ["analytics", ["--analytics", "--popularity"], PERMISSIONS],
])("without %s, a deploy with %j links to a token that does", async (lacking, args, expected) => {
  takeAway(lacking);
  expect(await followLink(await deploy(args), () => deploy(args))).toEqual(expected);
});

test.each([
  ["missing", "", "active"],
  ["wrong", "wrong-token-value", "active"],
  ["expired", TOKEN, "expired"],
])("so does a token that is %s", async (_, token, tokenStatus) => {
  cloudflare.state.tokenStatus = tokenStatus;
  expect(await followLink(await deploy(DOMAIN, token), () => deploy(DOMAIN))).toEqual(ZONE);
});

test("a link keeps what the site needs and this run does not name", async () => {
  await deploy([...DOMAIN, "--kv"]);
  takeAway("scripts");
  expect(await followLink(await deploy(), deploy)).toEqual([...ZONE, "kv"]);
  takeAway("purge");
  expect(
    await followLink(await run("rollback", ["--no-warm"]), () => deploy([...DOMAIN, "--kv"])),
  ).toEqual([...ZONE, "kv"]);
});

test("stats links to a token that reads the counts, and still deploys", async () => {
  await deploy([...DOMAIN, "--analytics"]);
  takeAway("analytics");
  expect(await followLink(await run("stats"), () => run("stats"))).toEqual(PERMISSIONS);
  expect(permissionsFrom((await run("stats", [], "")).stderr)).toEqual(PERMISSIONS);
});
