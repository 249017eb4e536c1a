import { spec } from "../../support/api.js";
import { launchChromium } from "../../support/browser.js";
import { build } from "../../support/building.js";
import { useEdge } from "../../support/edge.js";
import { listen } from "../../support/http.js";

const edge = useEdge();

test("with marks on, the form of a changed API page, and of a new one, sends what it shows", async () => {
  const server = await listen(({ method }) => ({
    status: method === "OPTIONS" ? 204 : 200,
    headers: { "access-control-allow-origin": "*", "access-control-allow-headers": "*" },
    body: method === "OPTIONS" ? "" : "a tabby",
  }));
  const operation = (operationId, description, ...names) => ({
    get: {
      operationId,
      description,
      parameters: names.map((name) => ({
        name,
        in: "query",
        required: true,
        example: "1",
        schema: {},
      })),
    },
  });
  const siteOf = async (paths) => {
    const { site } = await build({
      "_layouts/default.html":
        "<!doctype html><title>{{ page.title }}</title><body><main>{{ content }}</main></body>",
      "_api/pets.json": spec(paths, { servers: [{ url: server.origin }] }),
    });
    return site;
  };
  await edge.deploy(await siteOf({ "/cats": operation("cats", "Lists cats.", "age", "size") }));
  const { url } = await edge.deploy(
    await siteOf({
      "/cats": operation("cats", "Lists tame cats.", "age"),
      "/dogs": operation("dogs", "Lists tame dogs.", "age"),
    }),
    ["--preview", "pr-7", "--url", edge.origin],
  );
  const browser = await launchChromium();
  try {
    const tab = await browser.newPage();
    for (const name of ["cats", "dogs"]) {
      await tab.goto(`${url}api/pets/operations/${name}/?edge-changes=1`);
      await tab.locator("ins", { hasText: "tame" }).waitFor();
      await tab
        .locator("form.api-form")
        .evaluate((form) => form.closest("details")?.setAttribute("open", ""));
      const sent = tab.waitForRequest(`${server.origin}/**`);
      await tab.getByRole("button", { name: "Send" }).press("Enter");
      expect((await sent).url()).toBe(`${server.origin}/${name}?age=1`);
      await tab.locator("output", { hasText: "a tabby" }).waitFor();
    }
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}, 120_000);
