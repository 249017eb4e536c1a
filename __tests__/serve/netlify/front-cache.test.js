import { startCloudflare } from "../../support/cloudflare.js";
import { ADMIN_TOKEN } from "../../support/fragments.js";
import { reportOf } from "../../support/program.js";
import { page, writeSite } from "../../support/sites.js";

let cloudflare;
beforeAll(async () => (cloudflare = await startCloudflare()));
afterAll(() => cloudflare.close());

test("the front cache keeps no page for which a rule tests the reader or the host", async () => {
  const site = writeSite({
    ...Object.fromEntries(["a", "b", "c"].map((name) => [`${name}.html`, page(name)])),
    _redirects: "/a /c 302! Language=de\nhttps://old.example/b /c 301!",
  });
  const args = [site, "--json", "--no-warm", "--front-cache", "--url", cloudflare.origin];
  reportOf(await cloudflare.run("deploy", args, { ADMIN_TOKEN }));
  for (const path of ["/a", "/b", "/c"]) {
    await cloudflare.get(path, { headers: { host: "docs.team.workers.dev" } });
  }
  expect([...cloudflare.front.entries].map(({ target }) => target)).toEqual(["/c"]);
});
