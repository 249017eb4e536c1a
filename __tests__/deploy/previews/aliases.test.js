import { envelope, startCloudflare } from "../../support/cloudflare.js";
import { addVersion } from "../../support/cloudflare-versions.js";
import { ROOT_KEY } from "../../support/edge.js";
import { reportOf } from "../../support/program.js";
import { page, writeSite } from "../../support/sites.js";

const DAY_MS = 86_400_000;
const PIN = "POST /workers/scripts/docs-preview/versions";
const LONG = ["--preview-expiry", "90d"];

let cloudflare;
beforeEach(async () => (cloudflare = await startCloudflare()));
afterEach(() => cloudflare.close());

/** With what it asked of the API, and how often it wrote to the bucket. */
async function deploy(args = [], title = "Home") {
  cloudflare.forget();
  const site = writeSite({ "index.html": page(title) });
  const report = reportOf(await cloudflare.run("deploy", [site, "--no-warm", "--json", ...args]));
  return { ...report, calls: cloudflare.changes(), writes: cloudflare.r2.writes().length };
}
const preview = (name, args = [], title) => deploy(["--preview", name, ...args], title);

async function changeMounts(change) {
  const bucket = await cloudflare.bucket("docs");
  const root = JSON.parse(await (await bucket.get(ROOT_KEY)).text());
  await bucket.put(ROOT_KEY, JSON.stringify({ ...root, mounts: root.mounts.map(change) }));
}

/** Days go by in a busy repository. The program and the Worker keep their clocks, so what they stored grows older. */
async function pass(days) {
  const older = (time) => time && time - days * DAY_MS;
  await changeMounts((mount) => ({
    ...mount,
    expiresAt: older(mount.expiresAt),
    pinnedAt: older(mount.pinnedAt),
  }));
  for (let index = 0; index < 100 && cloudflare.state.scripts.has("docs-preview"); index++) {
    addVersion(cloudflare.state, "docs-preview", `other-${index}`);
  }
  cloudflare.state.elapsed += days * DAY_MS;
}

async function statusOf(name, path = "/") {
  const headers = { host: `${name}-docs-preview.team.workers.dev` };
  await cloudflare.get("/_edge/status", { headers });
  return (await cloudflare.get(path, { headers })).status;
}

test("a push that moves a preview's expiry moves its alias's too, though the site is the same", async () => {
  await preview("one");
  await pass(2);
  expect(await preview("one")).toMatchObject({ calls: [], writes: 0 });
  await pass(13);
  expect((await preview("one")).calls).toEqual([PIN]);
  await pass(0.5);
  expect(await preview("one")).toMatchObject({ calls: [], writes: 0 });
  await pass(29);
  expect(await statusOf("one")).toBe(200);
  // It will expire with its alias, so no other deploy need renew that.
  expect((await deploy()).calls).not.toContain(PIN);
});

test("a push mends a dead alias, whose root does not say when it was pinned", async () => {
  await preview("one", LONG);
  await changeMounts((mount) => ({ ...mount, pinnedAt: undefined }));
  await pass(31);
  expect(await statusOf("one")).toBe(404);
  await preview("one", LONG);
  expect(await statusOf("one")).toBe(200);
  await pass(0.5);
  expect(await preview("one", LONG)).toMatchObject({ calls: [], writes: 0 });
});

test("other deploys keep a long-lived preview alive, with one alias for all its versions", async () => {
  await deploy();
  await preview("one", [...LONG, "--version", "1.0"]);
  expect((await preview("one", [...LONG, "--version", "2.0"])).calls).toEqual([]);
  await pass(19);
  expect((await deploy()).calls).toEqual([]);
  await pass(7);
  expect((await deploy(["--dry-run"])).calls).toEqual([]);
  expect((await deploy()).calls).toEqual([PIN]);
  expect(await deploy()).toMatchObject({ calls: [], writes: 0 });
  await pass(25);
  await preview("two");
  await pass(29);
  expect([await statusOf("one", "/1.0/"), await statusOf("one", "/2.0/")]).toEqual([200, 200]);
  await pass(11);
  expect((await deploy()).calls).toEqual([]);
});

test("an alias that cannot be renewed is a warning, and the next deploy renews it", async () => {
  await deploy();
  await preview("one", LONG);
  await pass(31);
  cloudflare.state.intercept = ({ path }, answer) =>
    path.endsWith("/versions")
      ? envelope(429, [{ code: 971, message: "Slow down." }], null, { "retry-after": "300" })
      : answer();
  expect(await deploy([], "Edited")).toMatchObject({
    changed: true,
    warnings: [expect.stringMatching(/preview one was not renewed.*Slow down/)],
  });
  cloudflare.state.intercept = (_, answer) => answer();
  await deploy([], "Edited");
  expect(await statusOf("one")).toBe(200);
});

test("renewing brings back nothing that the owner has turned off or deleted", async () => {
  await deploy();
  await preview("one", LONG);
  await pass(21);
  cloudflare.state.scripts.get("docs-preview").previews_enabled = false;
  await deploy();
  expect(await statusOf("one")).toBe(404);
  await pass(21);
  cloudflare.state.scripts.delete("docs-preview");
  expect(await deploy()).toMatchObject({ calls: [], warnings: [] });
});

test("a preview on a route has no alias to renew", async () => {
  const args = [...LONG, "--preview-route", "*-preview.example.com"];
  await deploy();
  await preview("one", args);
  await pass(31);
  expect([(await deploy()).calls, (await preview("one", args)).calls]).toEqual([[], []]);
});
