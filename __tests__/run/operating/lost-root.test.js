import { COPY_KEY, ROOT_KEY, useEdge } from "../../support/edge.js";
import { restoreFixture } from "../../support/old-stores.js";
import { reportOf } from "../../support/program.js";
import { s3Error } from "../../support/r2-front.js";

const PASSWORD = "correct horse battery staple";
const edge = useEdge({ env: { SITE_PASSWORD: { type: "text", value: PASSWORD } } });
const asReader = { headers: { authorization: `Bearer ${PASSWORD}` } };
const site = (text) => ({ "index.html": text });
const textOf = async (key) => (await (await edge.bucket()).get(key))?.text();
const isWriteOf = (wanted) => (call) => call.method === "PUT" && call.key === wanted;
const repair = async () => reportOf(await edge.run("verify", ["--repair"]));

const LOSSES = {
  "cut short": async (bucket) => bucket.put(ROOT_KEY, (await textOf(ROOT_KEY)).slice(0, 200)),
  deleted: (bucket) => bucket.delete(ROOT_KEY),
};

async function lose(how) {
  await LOSSES[how](await edge.bucket());
  await edge.refresh();
}

async function expectCopied() {
  expect(await textOf(COPY_KEY)).toBe(await textOf(ROOT_KEY));
}

test.each(Object.keys(LOSSES))(
  "a root that is %s shuts the site and stops every verb, until a repair restores all of it",
  async (how) => {
    await edge.deploy(site("old"), ["--version", "1", "--private", "all"]);
    await edge.deploy(site("good"), ["--version", "2", "--aliases", "latest"]);
    await edge.deploy(site("bad"), ["--version", "2"]);
    await edge.command("rollback", { version: "2" });
    const before = await textOf(ROOT_KEY);
    await lose(how);

    expect([401, 503]).toContain((await edge.get("/2/")).status);
    expect(await edge.get("/_edge/status")).toMatchObject({
      status: 503,
      text: expect.stringContaining("verify with repair"),
    });
    edge.r2.reset();
    const refusals = [
      await edge.tryDeploy(site("bad"), ["--version", "2", "--force"]),
      await edge.run("list"),
      await edge.run("rollback"),
      await edge.run("gc"),
      await edge.run("verify"),
      await edge.run("verify", ["--repair", "--dry-run"]),
    ];
    for (const refusal of refusals) {
      expect(refusal).toMatchObject({
        code: 1,
        stderr: expect.stringContaining("verify with --repair"),
      });
    }
    expect(edge.r2.writes()).toEqual([]);

    expect(await repair()).toMatchObject({ ok: true, releases: 3, repairs: { root: "restored" } });
    expect(await textOf(ROOT_KEY)).toBe(before);
    expect([(await edge.get("/2/")).status, (await edge.get("/2/", asReader)).text]).toEqual([
      401,
      "good",
    ]);
  },
);

test.each(Object.keys(LOSSES))(
  "with no copy, a root that is %s gives way to one that is shut until a run opens it",
  async (how) => {
    await restoreFixture(edge, "format-2");
    await lose(how);
    expect((await edge.tryDeploy(site("new"))).stderr).toContain("verify with --repair");
    expect((await repair()).repairs.root).toBe("new");
    await edge.deploy(site("new"));
    expect([(await edge.get("/")).status, (await edge.get("/", asReader)).text]).toEqual([
      401,
      "new",
    ]);
    expect((await edge.command("gc")).deleted.objects).toBe(0);
    await edge.deploy(site("new"), ["--private", "none"]);
    expect((await edge.get("/")).text).toBe("new");
  },
);

test("a copy that lacks the root's last change is restored shut", async () => {
  await edge.deploy(site("secret"));
  const copy = await textOf(COPY_KEY);
  await edge.deploy(site("secret"), ["--private", "all"]);
  await (await edge.bucket()).put(COPY_KEY, copy);
  await lose("cut short");
  expect((await repair()).repairs.root).toBe("outdated");
  expect((await edge.get("/")).status).toBe(401);
  await expectCopied();
});

test("a root of a later format is not replaced", async () => {
  await edge.deploy(site("one"));
  await (await edge.bucket()).put(ROOT_KEY, '{"format":99}');
  expect((await edge.run("verify", ["--repair"])).stderr).toContain("format 99");
  expect(await textOf(ROOT_KEY)).toBe('{"format":99}');
});

test("a store that has no copy gains one at its next write, and a damaged copy is replaced by any deploy", async () => {
  await restoreFixture(edge, "format-1");
  await edge.deploy(site("three"), ["--version", "3", "--url", edge.origin]);
  await expectCopied();
  await (await edge.bucket()).put(COPY_KEY, "{");
  await edge.deploy(site("three"), ["--version", "3"]);
  await expectCopied();
});

test("a first deploy that failed after its packs, and a bucket that was emptied, take a deploy", async () => {
  edge.r2.intercept = (call, pass) =>
    isWriteOf(ROOT_KEY)(call) ? s3Error(403, "AccessDenied") : pass();
  expect((await edge.tryDeploy(site("one"))).code).toBe(1);
  edge.r2.reset();
  await edge.deploy(site("one"));
  await (await edge.bucket()).delete(await edge.keys());
  await edge.deploy(site("two"));
  expect((await edge.get("/")).text).toBe("two");
});

test("the copy follows the root, and not a swap that lost, failed or whose reply was lost", async () => {
  await edge.deploy(site("good"));
  await edge.deploy(site("bad"));
  const once = (matches, handle) => {
    edge.r2.intercept = (call, pass) => {
      if (!matches(call)) {
        return pass();
      }
      edge.r2.reset();
      return handle(pass);
    };
  };
  once(isWriteOf(ROOT_KEY), async (pass) => {
    await edge.run("rollback");
    return pass();
  });
  expect((await edge.tryDeploy(site("worse"))).stderr).toContain("rolled back while");
  await expectCopied();

  once(isWriteOf(ROOT_KEY), () => s3Error(403, "AccessDenied"));
  expect((await edge.tryDeploy(site("refused"))).code).toBe(1);
  await expectCopied();

  for (const key of [ROOT_KEY, COPY_KEY]) {
    once(isWriteOf(key), (pass) => pass().then(() => undefined));
    await edge.deploy(site(`lost ${key}`));
    await expectCopied();
    once(isWriteOf(key), () => s3Error(429, "TooManyRequests"));
    await edge.deploy(site(`busy ${key}`));
    await expectCopied();
  }
});

test("a root that goes while a deploy runs is not replaced by a new one", async () => {
  await edge.deploy(site("one"), ["--version", "1", "--private", "all"]);
  const before = await textOf(ROOT_KEY);
  edge.r2.intercept = async (call, pass) => {
    if (call.method === "PUT") {
      await (await edge.bucket()).delete(ROOT_KEY);
      edge.r2.reset();
    }
    return pass();
  };
  expect((await edge.tryDeploy(site("two"), ["--version", "2"])).stderr).toContain(
    "verify with --repair",
  );
  expect([await textOf(ROOT_KEY), await textOf(COPY_KEY)]).toEqual([undefined, before]);
});
