import { readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "../../support/browser.js";
import { LAYOUT, matter } from "../../support/building.js";
import { useEdge } from "../../support/edge.js";
import { ADMIN_TOKEN, eventually, fragment, gate, SECRETS } from "../../support/fragments.js";
import {
  delivery,
  pushTo,
  REPOSITORY,
  startRepository,
  WEBHOOK_SECRET,
} from "../../support/pushes.js";
import { jekyllBuildWithPlugin } from "../../support/sites.js";
import { hubBinding } from "../../support/workerd.js";

const TOKEN = "a-token-for-the-repository";
const ENV = {
  ...SECRETS,
  GITHUB_WEBHOOK_SECRET: { type: "text", value: WEBHOOK_SECRET },
  GITHUB_TOKEN: { type: "text", value: TOKEN },
};
const AS_ADMIN = { authorization: `Bearer ${ADMIN_TOKEN}` };
const doc = (title, body) => matter(body, { layout: "default", title });
const GUIDE = "## Sów\n\nIt's `easy`, and *quick*.\n\n```sh\nsow --now\n```\n\nThe ned.\n";
const FILES = Object.fromEntries(
  Object.entries({
    ...LAYOUT,
    "_data/news.yml": "headline: Frost",
    "_data/private.yml": "salary: 1",
    "_fragments/news.html": "{{ data.news.headline }}",
    "index.html": doc(
      "Home",
      `<p id="news">${fragment("news")}</p><a title="${fragment("news")}"></a>`,
    ),
    "guide.md": doc("Guide", GUIDE),
    "other.md": doc("Other", "Plain.\n"),
    "liquid.md": doc("Liquid", "{{ 1 | plus: 1 }}\n"),
  }).map(([path, text]) => [`docs/${path}`, text]),
);

function useSite(env) {
  const edge = useEdge({ keep: true, env });
  const site = {
    edge,
    textOf: async (path) => (await edge.get(path)).text,
    provisional: async () => (await edge.get("/_edge/status")).json.provisional,
    build: () => jekyllBuildWithPlugin(join(site.repository.folder, "docs")),
    async deploy(built) {
      const args = [
        "--source",
        join(site.repository.folder, "docs"),
        "--fast-lane",
        "--force",
        ...(env.HUB ? ["--live"] : []),
      ];
      return edge.deploy(built ?? (await site.build()), args, { env: site.repository.env });
    },
    /** Commits, if there are changes, and waits until the Worker has dealt with the push. */
    async push(changes, options) {
      if (changes) {
        site.repository.commit(
          Object.fromEntries(Object.entries(changes).map(([path, text]) => [`docs/${path}`, text])),
        );
      }
      const answer = await edge.get("/_edge/github", pushTo("main", options));
      await edge.probe();
      return answer;
    },
    async goBack() {
      site.repository.git("reset", "--quiet", "--hard", "first");
      await site.push();
    },
  };
  beforeAll(async () => {
    site.repository = await startRepository(FILES, { token: TOKEN });
    site.repository.git("tag", "first");
    await site.deploy();
  });
  afterAll(() => site.repository.close());
  return site;
}

describe("without a hub", () => {
  const site = useSite(ENV);
  const { edge, textOf, push } = site;

  test("an edit goes live in the page's layout exactly as Jekyll will make it, and data reaches fragments", async () => {
    const before = await textOf("/guide");
    const edited = doc(
      "Guide",
      `${GUIDE.replace("ned", "end")}\n### "New"\n\n- One [link](/a)\n- Two\n`,
    );
    expect((await push({ "guide.md": edited, "_data/news.yml": "headline: <Thaw>" })).status).toBe(
      202,
    );
    expect(await textOf("/guide")).toBe(
      readFileSync(join(await site.build(), "guide.html"), "utf8"),
    );
    expect(await textOf("/")).toContain('<p id="news">&lt;Thaw&gt;</p>');
    expect((await site.provisional()).live.sort()).toEqual(["_data/news.yml", "guide.md"]);

    site.repository.git("revert", "--no-edit", "HEAD");
    await push();
    expect([await textOf("/guide"), await site.provisional()]).toEqual([before, undefined]);
  });

  test.each([
    ["Liquid", "guide.md", doc("Guide", `${GUIDE}\n{{ site.title }}\n`), /has Liquid/],
    ["front matter", "guide.md", doc("Renamed", GUIDE), /front matter changed/],
    ["HTML", "guide.md", doc("Guide", `${GUIDE}\n<script>1</script>\n`), /HTML that only Jekyll/],
    [
      "code",
      "guide.md",
      doc("Guide", GUIDE.replace("--now", "--later")),
      /only Jekyll can highlight/,
    ],
    [
      "syntax that no page has proven",
      "other.md",
      doc("Other", "![a](b.png)\n"),
      /images, which no page has shown/,
    ],
    [
      "a block that only Jekyll can render",
      "liquid.md",
      doc("Liquid", "Two\n"),
      /only Jekyll can render/,
    ],
    ["broken data", "_data/news.yml", "headline: [", /cannot be read/],
  ])("an edit waits for the build, and the status says why: %s", async (_, path, text, reason) => {
    await site.goBack();
    await push({ [path]: text });
    expect(await site.provisional()).toMatchObject({
      live: [],
      waiting: [{ path, reason: expect.stringMatching(reason) }],
    });
  });

  test("a deleted page goes at once; a new or moved one waits; what is not public is neither named nor stored", async () => {
    await site.goBack();
    expect((await edge.search("liquid")).results).toHaveLength(1);
    const at = (name) => join(site.repository.folder, "docs", name);
    rmSync(at("liquid.md"));
    renameSync(at("guide.md"), at("manual.md"));
    await push({
      "secret-plan.md": doc("Plan", "Soon.\n"),
      "_data/private.yml": "salary: twelve-marrows",
    });
    const statuses = await Promise.all(
      ["/liquid", "/guide", "/secret-plan"].map(async (path) => (await edge.get(path)).status),
    );
    expect(statuses).toEqual([404, 200, 404]);
    expect((await edge.search("liquid")).results).toEqual([]);
    expect((await edge.get("/_edge/navigation.json")).json.map(({ title }) => title)).toEqual([
      "Home",
      "Guide",
      "Other",
    ]);
    expect(await textOf("/_edge/status")).toMatch(/It is new/);
    expect(await textOf("/_edge/status")).not.toContain("secret-plan");
    expect(
      await (await (await edge.bucket()).get("jekyll-edge/overlay.json")).text(),
    ).not.toContain("twelve-marrows");
  });

  test("the webhook answers before its work is done", async () => {
    const held = gate();
    site.repository.intercept = (_, answer) => held.opened.then(() => answer);
    expect((await edge.get("/_edge/github", pushTo())).status).toBe(202);
    site.repository.intercept = (_, answer) => answer;
    held.open();
    await edge.probe();
  });

  test("a commit that builds the same files takes over the live release, and ends what was provisional", async () => {
    await site.goBack();
    const { release } = await site.deploy();
    await push({ "_data/private.yml": "salary: 2" });
    expect((await site.provisional()).waiting).toHaveLength(1);
    expect(await site.deploy()).toMatchObject({ release, changed: false });
    const { commit, provisional } = (await edge.get("/_edge/status")).json;
    expect([commit, provisional]).toEqual([
      site.repository.git("rev-parse", "HEAD").toString().trim(),
      undefined,
    ]);
    await site.goBack();
    await site.deploy();
  });

  test("a push that is handled late does not undo a later one", async () => {
    await site.goBack();
    const [held, reached] = [gate(), gate()];
    site.repository.intercept = (path, answer) => {
      site.repository.intercept = path.startsWith("/contents")
        ? (_, later) => later
        : site.repository.intercept;
      return path.startsWith("/contents")
        ? (reached.open(), held.opened.then(() => answer))
        : answer;
    };
    const first = push({ "other.md": doc("Other", "Earlier.\n") });
    await reached.opened;
    const second = push({ "other.md": doc("Other", "Later.\n") });
    await eventually(async () => expect(await textOf("/other")).toContain("Later."));
    held.open();
    await Promise.all([first, second]);
    expect(await textOf("/other")).toContain("Later.");
  });

  test("the webhook takes only its own signature, repository and branch, once", async () => {
    const post = async (init) => {
      const { status, json } = await edge.get("/_edge/github", init);
      return [status, json.ignored ?? json.error];
    };
    const payload = JSON.stringify({
      ref: "refs/heads/main",
      repository: { full_name: REPOSITORY },
    });
    await push(undefined, { id: "once", body: `payload=${encodeURIComponent(payload)}` });
    for (const [init, status, reason] of [
      [{ method: "POST", body: "{}" }, 401, /signature/],
      [pushTo("main", { secret: "another" }), 401, /signature/],
      [{ ...pushTo(), body: `${payload} ` }, 401, /signature/],
      [pushTo("main", { body: "x".repeat(1_100_000) }), 413, /up to/],
      [pushTo("main", { body: "{" }), 400, /not a payload/],
      [pushTo("main", {}, "other/docs"), 200, /repository/],
      [pushTo("draft"), 200, /branch/],
      [pushTo("main", { id: "once" }), 200, /redelivery/],
    ]) {
      expect(await post(init)).toEqual([status, expect.stringMatching(reason)]);
    }
    expect((await edge.get("/_edge/github", delivery("ping", {}))).status).toBe(200);
  });

  test("a failure to reach GitHub changes nothing, and shows in the status and the metrics", async () => {
    site.repository.intercept = () => ({ status: 403 });
    await push();
    site.repository.intercept = (_, answer) => answer;
    expect(await textOf("/other")).toContain("Later.");
    expect((await edge.get("/_edge/status")).json.problems).toEqual([
      expect.stringMatching(/403.*webhook-token/),
    ]);
    expect((await edge.get("/_edge/metrics", { headers: AS_ADMIN })).text).toMatch(
      /^jekyll_edge_sync_failures_total 1$/m,
    );
    await push();
    expect((await edge.get("/_edge/status")).json.problems).toEqual([]);
  });

  test("a release replaces what is provisional and keeps what is newer; a force push and a rollback end right", async () => {
    const built = await site.build();
    await push({ "guide.md": doc("Guide", GUIDE.replace("ned", "end")) });
    // The earlier commit's build ends only now.
    site.repository.git("checkout", "--quiet", "HEAD~");
    await edge.deploy(
      built,
      ["--source", join(site.repository.folder, "docs"), "--fast-lane", "--branch", "main"],
      { env: site.repository.env },
    );
    site.repository.git("checkout", "--quiet", "main");
    await eventually(async () => expect((await site.provisional())?.live).toEqual(["guide.md"]));

    await site.goBack();
    expect([await textOf("/other"), await textOf("/guide")]).toEqual([
      expect.stringContaining("Plain."),
      expect.stringContaining("ned"),
    ]);

    await push({ "other.md": doc("Other", "Ahead.\n") });
    expect((await edge.run("rollback")).code).toBe(0);
    expect(await textOf("/other")).toContain("Plain.");
    await push();
    expect([await textOf("/other"), (await site.provisional()).waiting[0].reason]).toEqual([
      expect.stringContaining("Plain."),
      expect.stringContaining("rolled back"),
    ]);
  });

  test("the content API lists, updates and deletes, and what it wrote expires", async () => {
    const call = (method, path, body, headers) =>
      edge.get(`/_edge/content?${new URLSearchParams({ path })}`, {
        method,
        body,
        headers: { ...AS_ADMIN, ...headers },
      });
    const put = (body, headers) => call("PUT", "_data/news.yml", body, headers);
    const first = await put("headline: Rain");
    expect([first.json.status, (await put("headline: Rain")).json.status]).toEqual([
      "updated",
      "unchanged",
    ]);
    expect((await put("headline: Snow", { "if-match": first.headers.etag })).json.status).toBe(
      "updated",
    );
    expect((await put("headline: Hail", { "if-match": first.headers.etag })).status).toBe(412);
    expect(await textOf("/")).toContain("Snow");
    expect((await call("GET", "")).json.content).toMatchObject([
      { path: "_data/news.yml", from: "api" },
    ]);
    expect([
      (await call("PUT", "new.md", "x")).status,
      (await put("x".repeat(200_000))).status,
    ]).toEqual([422, 413]);
    expect((await call("DELETE", "_data/news.yml")).json.status).toBe("deleted");
    expect(await textOf("/")).toContain("Frost");

    await call("PUT", "other.md", doc("Other", "Brief.\n"));
    expect(await textOf("/other")).toContain("Brief.");
    const [bucket, key] = [await edge.bucket(), "jekyll-edge/overlay.json"];
    const overlay = await (await bucket.get(key)).json();
    expect(overlay.provisional[0].items[0].expiresAt - Date.now()).toBeGreaterThan(3_000_000);
    overlay.provisional[0].items[0].expiresAt = Date.now();
    await bucket.put(key, JSON.stringify(overlay));
    await edge.refresh();
    expect(await textOf("/other")).toContain("Plain.");
  });

  test.each(["content", "metrics", "invalidate", "purge-front", "deploy-failed"])(
    "_edge/%s refuses a wrong or absent token",
    async (route) => {
      for (const method of ["GET", "PUT", "POST", "DELETE"]) {
        for (const headers of [{}, { authorization: `Bearer ${WEBHOOK_SECRET}` }]) {
          expect((await edge.get(`/_edge/${route}`, { method, headers })).status).toBe(401);
        }
      }
    },
  );

  test("a closed pull request's event retires its preview", async () => {
    const tryPreview = () =>
      edge.deploy({ "index.html": "Preview" }, ["--preview", "pr-7", "--name", "docs"]);
    const preview = () => edge.get("/", { headers: { host: "pr-7.localhost" } });
    await tryPreview();
    expect((await preview()).text).toBe("Preview");
    const pull = { number: 7, updated_at: new Date().toISOString() };
    await edge.get(
      "/_edge/github",
      delivery("pull_request", {
        action: "closed",
        pull_request: pull,
        repository: { full_name: REPOSITORY },
      }),
    );
    await edge.probe();
    expect([(await preview()).status, (await edge.root()).closed[0].preview]).toEqual([
      404,
      "pr-7",
    ]);
    const copy = await (await edge.bucket()).get("jekyll-edge/root-copy.json");
    expect(await copy.json()).toEqual(await edge.root());
    expect((await edge.get("/_edge/live")).status).toBe(404);
  });
});

describe("with a hub", () => {
  const site = useSite({ ...ENV, HUB: hubBinding() });
  let browser;
  beforeAll(async () => (browser = await launchChromium()));
  afterAll(() => browser.close());

  async function open(path) {
    const page = await browser.newPage();
    page.setDefaultTimeout(20_000);
    const connected = page.waitForEvent("websocket");
    await page.goto(site.edge.origin + path);
    await connected;
    await page.waitForTimeout(300);
    return page;
  }

  test("open pages refresh a fragment in place, offer a reload when their text changed, and reconnect", async () => {
    const [home, guide] = [await open("/"), await open("/guide")];
    expect(await home.locator("a").getAttribute("title")).toBe("Frost");
    await home.evaluate(() => (globalThis.isSamePage = true));
    await site.push({
      "_data/news.yml": "headline: Thaw",
      "guide.md": doc("Guide", GUIDE.replace("ned", "end")),
    });
    await home.getByText("Thaw").waitFor();
    await guide.getByRole("button", { name: "Reload" }).click();
    await guide.getByText("The end.").waitFor();
    expect(await home.getByRole("button").count()).toBe(0);

    await site.edge.restart();
    await site.push({ "_data/news.yml": "headline: Sun" });
    await home.getByText("Sun").waitFor();
    expect(await home.evaluate(() => globalThis.isSamePage)).toBe(true);
  });

  test("the build of an edit that a page already shows is no change, and a later build is one", async () => {
    const before = await open("/other");
    await site.push({ "other.md": doc("Other", "Plain, and edited.\n") });
    await before.getByText("This page has changed.").waitFor();
    const after = await open("/other");
    const asked = after.waitForResponse(/live\?page/);
    await site.deploy();
    await (await asked).finished();

    const held = Promise.withResolvers();
    await after.route(/live\?page/, (route) => held.resolve(route));
    const layout = LAYOUT["_layouts/default.html"].replace(
      "</main>",
      "<p>{{ page.title }} too.</p></main>",
    );
    site.repository.commit({ "docs/_layouts/default.html": layout });
    await site.deploy();
    const route = await held.promise;
    expect([
      await after.getByRole("status").count(),
      await before.getByRole("status").count(),
    ]).toEqual([0, 1]);
    await route.continue();
    await after.getByText("This page has changed.").waitFor();
  });

  test("they hear of a release too, and other sites may not listen", async () => {
    const page = await open("/liquid");
    site.repository.commit({ "docs/liquid.md": doc("Liquid", "{{ 2 | plus: 1 }}\n") });
    await site.deploy();
    await page.getByText("This page has changed.").waitFor();
    const foreign = { upgrade: "websocket", origin: "https://example.org" };
    expect(
      (
        await site.edge.miniflare.dispatchFetch(`${site.edge.origin}/_edge/live`, {
          headers: foreign,
        })
      ).status,
    ).toBe(403);
    expect((await site.edge.get("/_edge/live")).status).toBe(426);
  });
});
