import { spawnSync } from "node:child_process";
import { load } from "cheerio";
import { json, ref, spec } from "../../support/api.js";
import { apiServer, runSample } from "../../support/api-server.js";
import { launchChromium } from "../../support/browser.js";
import { build, LAYOUT } from "../../support/building.js";
import { useEdge } from "../../support/edge.js";
import { writeSite } from "../../support/sites.js";

const HAS_REQUESTS = spawnSync("python3", ["-c", "import requests"]).status === 0;
const LANGUAGES = ["curl", "JavaScript", ...(HAS_REQUESTS ? ["Python"] : [])];
if (!HAS_REQUESTS) {
  console.warn("Python lacks the module requests, so its samples are not run.");
}

const BINARY = { type: "string", format: "binary" };
const FORM = "application/x-www-form-urlencoded";
const PARTS = "multipart/form-data";
const SHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const NOTE = 'é; "a" \\ @x';
const object = (properties, more) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
  ...more,
});
const body = (type, schema, more) => ({ required: true, content: { [type]: { schema, ...more } } });
const post = (requestBody) => ({ post: { requestBody } });
const pet = { schema: { oneOf: [ref("Cat"), ref("Dog")] } };
const parts = object({
  meta: object({ note: { type: "string", example: NOTE } }),
  "photos[]": { type: "array", items: BINARY },
  tags: { type: "array", items: { type: "string" }, example: ["a", "b,c"] },
});
const OPERATIONS = {
  "/picture": post(body("image/png", BINARY)),
  "/image": post(body("image/*")),
  "/album": post(body(PARTS, parts, { encoding: { "photos[]": { contentType: "image/*" } } })),
  "/sheet": post(body(SHEET, { type: "string" })),
  "/scans": post(body(PARTS, { properties: { pages: { type: "array", items: {} } } })),
  "/label": post(
    body(PARTS, object({ dog: ref("Dog") }), { encoding: { dog: { contentType: "text/xml" } } }),
  ),
  "/import": post(
    body(PARTS, {
      properties: { upload: BINARY, link: { type: "string", example: "a" } },
      oneOf: ["upload", "link"].map((title) => ({ title, required: [title] })),
    }),
  ),
  "/twins": post({
    content: {
      [PARTS]: {
        schema: {
          anyOf: [
            object({ from: BINARY }, { title: "File" }),
            object({ from: { type: "string" } }, { title: "Text" }),
          ],
        },
      },
      "text/xml": { schema: { anyOf: [ref("Dog"), ref("Wolf")] } },
    },
  }),
  "/mixed": post(body("multipart/mixed", object({ meta: object({ a: { type: "integer" } }) }))),
  "/pets": post({
    required: true,
    content: { "application/xml": pet, "application/json": pet, [FORM]: pet },
  }),
  "/toys": post(json({ oneOf: [ref("Cat"), object({ toy: pet.schema }, { title: "Box" })] })),
  "/search": { get: { requestBody: json(object({ q: { type: "string", example: "é" } })) } },
  "/me": {
    get: {
      security: [{ token: [] }, { login: [] }],
      responses: { 200: { content: { "application/vnd.pets.v2+json": {}, "text/csv": {} } } },
    },
  },
  "/owners/{owner}/pets/{id}": {
    delete: { parameters: [{ name: "id", in: "path", example: "..", schema: {} }] },
  },
  "/slow": { get: { parameters: [{ name: "hold", in: "query", schema: {} }] } },
};
for (const [path, item] of Object.entries(OPERATIONS)) {
  Object.values(item)[0].operationId = path.split("/")[1];
}
const components = {
  securitySchemes: {
    token: { type: "http", scheme: "bearer" },
    login: { type: "http", scheme: "basic" },
  },
  schemas: {
    Cat: object({ lives: { type: "integer", example: 9, xml: { attribute: true } } }),
    Dog: object({ trick: { type: "string", example: "sit & <stay>" } }),
    Wolf: object({ trick: { type: "string", example: "sit & <stay>" } }),
  },
};

const edge = useEdge({ keep: true });
const held = [];
let browser, built, cwd, server;
const specFile = () => spec(OPERATIONS, { servers: [{ url: server.origin }], components });

beforeAll(async () => {
  server = await apiServer({ paths: OPERATIONS, components }, ({ url }) =>
    url.searchParams.get("hold") === "yes" ? new Promise((go) => held.push(go)) : undefined,
  );
  built = await build({
    ...LAYOUT,
    "_api/pets.json": specFile(),
  });
  await edge.deploy(built.site);
  cwd = writeSite({ "path/to/file": "pixels" });
  browser = await launchChromium();
});
afterAll(() => Promise.all([browser.close(), server.close()]));
beforeEach(() => server.requests.splice(0));

async function open(id) {
  const page = await browser.newPage();
  await page.goto(`${edge.origin}/api/pets/operations/${id}/`);
  return page;
}
const field = (page, name) => page.locator("form").getByLabel(name).locator("visible=true");
const tab = (page, name) => page.locator(".api-details").getByRole("tab", { name, exact: true });
const button = (page, name) => page.getByRole("button", { name });
const file = (mimeType = "image/png", text = "pixels") => ({
  name: "a",
  mimeType,
  buffer: Buffer.from(text),
});

/** What the form says once it has done. */
async function submit(page) {
  await button(page, "Send").click();
  await button(page, "Cancel").waitFor({ state: "hidden" });
  return page.locator("output").innerText();
}

async function sentByForm(page) {
  expect(await submit(page)).toMatch(/^200/);
  const request = server.requests.pop();
  expect(request.faults).toEqual([]);
  return request;
}

async function sentBySamples(page) {
  const $ = load(await page.content());
  for (const language of LANGUAGES) {
    await runSample(language, $(`pre[data-language=${language}]`).text(), cwd);
  }
  return server.requests.splice(0);
}

/** The request that the form sends, which the spec allows and each sample sends too. */
async function sentByAll(page) {
  const request = await sentByForm(page);
  expect(await sentBySamples(page)).toEqual(LANGUAGES.map(() => request));
  return request;
}

test("the samples that a page is built with are those of its form", async () => {
  const page = await open("me");
  for (const id of Object.keys(OPERATIONS).map((path) => path.split("/")[1])) {
    await page.goto(`${edge.origin}/api/pets/operations/${id}/`);
    await field(page, "Server").fill(`${server.origin}/changed`);
    const $ = load(built.read(`api/pets/operations/${id}/index.html`));
    expect((await page.locator("pre[data-made]").allTextContents()).join("")).toBe(
      $("pre[data-made]").text().replaceAll(server.origin, "$&/changed"),
    );
  }
});

test.each([
  ["picture", "image/png"],
  ["image", "image/gif"],
  ["sheet", SHEET],
])("the body of %s is a file, which must be picked", async (id, type) => {
  const page = await open(id);
  expect([await submit(page), server.requests]).toEqual(["", []]);
  await field(page, "Body").setInputFiles(file(type));
  expect(await sentByAll(page)).toMatchObject({ type, value: "pixels" });
});

test("a multipart body takes several files, needs its required one, and types an object", async () => {
  const page = await open("album");
  expect([await submit(page), server.requests]).toEqual(["", []]);
  await field(page, "photos").setInputFiles([file(), file("image/gif")]);
  expect((await sentByAll(page)).value).toEqual({
    meta: { note: NOTE },
    "photos[]": ["image/png file: pixels", "image/gif file: pixels"],
    tags: ["a", "b,c"],
  });
  await field(page, "meta").fill("{");
  expect([await submit(page), server.requests]).toEqual([
    expect.stringMatching(/^meta must be JSON/),
    [],
  ]);
});

test("a part with no type is a file, and a required body cannot be empty", async () => {
  const page = await open("scans");
  expect([await submit(page), server.requests]).toEqual([
    expect.stringMatching(/^The body is required/),
    [],
  ]);
  await field(page, "pages").setInputFiles([file(), file()]);
  expect((await sentByAll(page)).value.pages).toEqual(Array(2).fill("image/png file: pixels"));
});

test("an object in an XML part is written as XML", async () => {
  expect((await sentByAll(await open("label"))).value).toEqual({ dog: { trick: "sit & <stay>" } });
});

test("alternatives that differ only in what they require send only their own", async () => {
  const page = await open("import");
  await field(page, "upload").setInputFiles(file());
  expect((await sentByForm(page)).value).toEqual({ upload: "image/png file: pixels" });
  await tab(page, "link").click();
  expect((await sentByAll(page)).value).toEqual({ link: "a" });
});

test("alternatives with the same names are told apart", async () => {
  const page = await open("twins");
  await tab(page, "Text").click();
  expect((await sentByAll(page)).value).toEqual({ from: "string" });
  await tab(page, "text/xml").click();
  await tab(page, "Wolf").click();
  expect(await field(page, "Body").inputValue()).toMatch(/^<Wolf>/);
  expect(await page.locator("pre[data-language=curl]").textContent()).toContain("'<Wolf>");
});

test("another kind of multipart keeps its type", async () => {
  expect(await sentByAll(await open("mixed"))).toMatchObject({ type: "multipart/mixed" });
});

test("the media type and the alternative that are chosen are what is sent", async () => {
  const page = await open("pets");
  expect(await sentByForm(page)).toMatchObject({ type: "application/json", value: { lives: 9 } });
  await tab(page, "application/xml").click();
  expect(await field(page, "Body").inputValue()).toBe('<Cat lives="9"></Cat>');
  for (const type of ["application/xml", FORM, "application/json"]) {
    await field(page, "Content-Type").selectOption(type);
    await tab(page, "Dog").click();
    expect(await sentByAll(page)).toMatchObject({ type, value: { trick: "sit & <stay>" } });
  }
});

test("a choice replaces what was typed, which returns with its own alternative, as do choices within it", async () => {
  const page = await open("toys");
  await field(page, "Body").fill('{"lives": 3}');
  await tab(page, "Box").click();
  await tab(page, "Dog").click();
  await tab(page, "Cat").first().click();
  expect((await sentByAll(page)).value).toEqual({ lives: 3 });
  await tab(page, "Box").click();
  expect((await sentByForm(page)).value).toEqual({ toy: { trick: "sit & <stay>" } });
});

test("the samples send a GET's body, and the form says that it cannot", async () => {
  const page = await open("search");
  expect(await submit(page)).toMatch(/cannot send a body with GET/);
  expect(await sentBySamples(page)).toMatchObject(
    LANGUAGES.map(() => ({ method: "GET", value: { q: "é" }, faults: [] })),
  );
  await field(page, "Body").fill("");
  expect(await sentByForm(page)).not.toHaveProperty("value");
});

test("one way to authenticate is used, its secret stays out of the samples, and the answer's type is asked for", async () => {
  const page = await open("me");
  await page.getByPlaceholder("YOUR_TOKEN").fill("s3cret");
  expect(await sentByForm(page)).toMatchObject({
    authorization: "Bearer s3cret",
    accept: "application/vnd.pets.v2+json",
  });
  expect(await page.content()).not.toContain("s3cret");
  await field(page, "Authentication").selectOption("login");
  await page.getByPlaceholder("user:password").fill("a:b");
  await field(page, "Accept").selectOption("text/csv");
  expect(await sentByForm(page)).toMatchObject({ authorization: "Basic YTpi", accept: "text/csv" });
  expect(await sentBySamples(page)).toMatchObject(
    LANGUAGES.map(() => ({ authorization: "Basic BASE64_OF_USER:PASSWORD", faults: [] })),
  );
});

test("a path value or a server that would lead elsewhere is refused", async () => {
  const page = await open("owners");
  expect((await sentByAll(page)).target).toBe("/owners/OWNER/pets/ID");
  const asked = [];
  page.on("request", (request) => asked.push(request.url()));
  for (const value of ["..", "."]) {
    await field(page, "id").fill(value);
    expect(await submit(page)).toMatch(/^id cannot be/);
    expect(await page.locator("pre[data-language=curl]").textContent()).toContain("/pets/ID'");
  }
  await field(page, "id").fill("../7");
  for (const value of [`127.0.0.1:${server.port}`, `localhost:${server.port}`, "/v1", "v1"]) {
    await field(page, "Server").fill(value);
    expect(await submit(page)).toMatch(/^The server must be a whole address/);
  }
  expect(asked).toEqual([]);
  await field(page, "Server").fill(`${server.origin}/`);
  expect((await sentByForm(page)).target).toBe("/owners/OWNER/pets/..%2F7");
});

test("a request is sent once, the newest answer is shown, and one that hangs can be cancelled", async () => {
  const page = await open("slow");
  const output = page.locator("output");
  const heard = async (count) => {
    while (held.length < count) {
      await page.evaluate(() => new Promise(setTimeout));
    }
  };
  await button(page, "Send").dblclick({ delay: 100 });
  await output.getByText("/slow").waitFor();
  await field(page, "hold").fill("yes");
  await field(page, "hold").press("Enter");
  await heard(1);
  await field(page, "hold").press("Enter");
  await field(page, "hold").fill("no");
  await field(page, "hold").press("Enter");
  await output.getByText("hold=no").waitFor();
  held[0]();
  await field(page, "hold").fill("yes");
  expect(await output.innerText()).toContain("hold=no");
  await button(page, "Send").press("Enter");
  await heard(2);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await output.getByText("Cancelled").waitFor();
  expect(await page.locator(":focus").innerText()).toBe("Send");
  expect(server.requests.map(({ target }) => target)).toEqual([
    "/slow",
    "/slow?hold=yes",
    "/slow?hold=no",
    "/slow?hold=yes",
  ]);
});

test("a site's own form, with fields for the first body only, still sends what is chosen", async () => {
  const { site } = await build({
    ...LAYOUT,
    "_api/pets.json": specFile(),
    "_api/templates/form.html": `<form class="api-form" data-method="{{ operation.method }}" data-path="{{ operation.path }}" data-type="{{ body.type }}">
      <input data-in="server" value="{{ operation.servers.first }}">
      <label>Body <textarea data-in="body">{{ body.text }}</textarea></label>
      <button disabled>Send</button><output></output></form><script src="{{ assets }}form.js" defer></script>`,
  });
  await edge.reset();
  await edge.deploy(site);
  const page = await open("pets");
  expect((await sentByForm(page)).value).toEqual({ lives: 9 });
  await tab(page, FORM).click();
  expect(await sentByForm(page)).toMatchObject({ type: FORM, value: { lives: "9" } });
});
