import { startCloudflare } from "../../support/cloudflare.js";
import { useEdge } from "../../support/edge.js";
import { reportOf } from "../../support/program.js";
import { page, writeSite } from "../../support/sites.js";

const siteOf = (text) => ({ "index.html": page("Home", `<p>${text}</p>`) });

describe("on the embedded edge", () => {
  const edge = useEdge();
  const at = (preview, path, headers) =>
    edge.get(path, { headers: { host: `${preview}.localhost`, ...headers } });
  async function keyOf(preview, text, ...flags) {
    const { url } = await edge.deploy(siteOf(text), [
      "--preview",
      preview,
      "--url",
      edge.origin,
      ...flags,
    ]);
    return new URL(url).searchParams.get("edge-key");
  }

  test("a key opens its own preview alone, through further pushes, and leaves the address", async () => {
    await edge.deploy(siteOf("live"));
    expect(await keyOf("old", "public")).toBeNull();
    const key = await keyOf("one", "draft", "--private", "previews");
    const other = await keyOf("two", "draft");
    const { status, headers } = await at("one", `/a?b=c&edge-key=${key}`);
    expect([status, headers.location]).toEqual([303, "http://one.localhost/a?b=c"]);
    const cookie = { cookie: headers["set-cookie"][0].split(";")[0] };

    expect(await keyOf("one", "second push")).toBe(key);
    expect(await at("one", "/", cookie)).toMatchObject({
      text: expect.stringContaining("second push"),
      headers: { "cache-control": "private, no-cache" },
    });
    expect(
      (await at("one", "/_edge/search?q=push", { authorization: `Bearer ${key}` })).json.total,
    ).toBe(1);
    const refused = [
      at("one", "/"),
      at("one", "/_edge/status"),
      at("one", `/?edge-key=${other}`),
      at("two", "/", cookie),
      at("old", "/", cookie),
      at("none", "/"),
    ];
    expect((await Promise.all(refused)).map((answer) => answer.status)).toEqual(Array(6).fill(401));
    expect((await edge.get("/")).status).toBe(200);
    expect(JSON.stringify(await edge.root())).not.toContain(key);

    await edge.command("remove", { preview: "one" });

    expect(await keyOf("one", "another change", "--force")).not.toBe(key);
    expect((await at("one", "/", cookie)).status).toBe(401);
  });
});

describe("on Cloudflare", () => {
  let cloudflare;
  beforeAll(async () => (cloudflare = await startCloudflare()));
  beforeEach(() => cloudflare.forget());
  afterAll(() => cloudflare.close());
  const SECRETS = {
    SITE_PASSWORD: "correct horse battery staple",
  };
  const deploy = (text, flags, env = SECRETS) =>
    cloudflare.run("deploy", [writeSite(siteOf(text)), "--json", "--no-warm", ...flags], env);

  test("what cannot be safe is refused, and the previews' Worker gets no secret", async () => {
    expect((await deploy("one", ["--private", "all"], {})).stderr).toMatch(
      /No reader could open.*SITE_PASSWORD/,
    );
    expect((await deploy("one", ["--private", "all", "--front-cache"])).stderr).toMatch(
      /front cache.*cannot keep a site private/,
    );
    const result = await deploy("one", ["--private", "all"]);
    expect([reportOf(result).private, result.stdout + result.stderr]).toEqual([
      "all",
      expect.not.stringContaining("horse"),
    ]);
    expect((await deploy("two", ["--front-cache"])).stderr).toMatch(/cannot keep a site private/);
    expect(reportOf(await deploy("three", ["--preview", "one"])).url).toMatch(/\?edge-key=/);
    const namesOf = (worker) => JSON.stringify(cloudflare.state.scripts.get(worker).bindings);
    expect([namesOf("docs"), namesOf("docs-preview")]).toEqual([
      expect.stringMatching(/PRIVATE.*SITE_PASSWORD/),
      expect.not.stringMatching(/secret_text/),
    ]);
  });
});
