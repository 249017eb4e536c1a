import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { json, pagesOf, ref, spec, textsOf } from "../../support/api.js";
import { PROJECT } from "../../support/paths.js";

/** The page of one operation, whose id is `op`. */
function operation(fields, { files, ...more } = {}) {
  const made = pagesOf({
    "_api/a.json": spec({ "/a": { post: { operationId: "op", ...fields } } }, more),
    ...files,
  });
  const $ = made.open("operations/op/");
  const body = () => JSON.parse($("[data-encoding] pre").first().text());
  return { ...made, $, body, title: made.pageAt("operations/op/").data.title };
}
const withBody = (schema, schemas) =>
  operation({ requestBody: json(schema) }, { components: { schemas } });

test("a reference may stand for text, for properties, or for a sample", () => {
  const { $, warnings } = operation(
    {
      description: { $ref: "intro.md" },
      requestBody: json({ properties: { $ref: "parts/fields.yml" } }),
      "x-codeSamples": [
        { $ref: "parts/go.yml" },
        { lang: "Shell", label: "cURL", source: { $ref: "call.sh" } },
      ],
    },
    {
      files: {
        "_api/intro.md": "Note: *read* this.\n\n- a: b",
        "_api/call.sh": "curl x # y",
        "_api/parts/go.yml": "lang: Go\nsource: client.Do()",
        "_api/parts/fields.yml":
          "pair: { type: array, items: [{ type: string }, { type: integer }] }",
      },
    },
  );
  expect([warnings, $(".api-summary em").text()]).toEqual([[], "read"]);
  expect(textsOf($, "dt")).toEqual(["pair array", "[0] string", "[1] integer"]);
  expect(textsOf($, "[data-group=language] > details > summary")).toEqual([
    "Go",
    "cURL",
    "JavaScript",
    "Python",
    "Body",
  ]);
  expect(textsOf($, "pre[data-language]:not([data-made])")).toEqual(["client.Do()", "curl x # y"]);
});

test.each([
  [
    ref("Gone"),
    /leads to nothing.*\(1 place\): _api\/a.json#\/paths\/~1a\/post\/requestBody\/.*\/bad\/\$ref "#\/components\/schemas\/Gone"/,
  ],
  [{ $ref: "https://example.org/a.json" }, /never reach the network/],
  [{ $ref: "../../outside.json" }, /leads out of the site/],
  [{ $ref: "/etc/hosts" }, /leads out of the site/],
  [{ description: { $ref: "../.env" } }, /hidden file/],
  [{ $ref: "gone.yaml" }, /file that is not there/],
  [{ $ref: "parts/broken.yaml" }, /cannot be read.*_api\/parts\/broken.yaml:\d/],
  [ref("Circle"), /lead only to one another/],
  [{ description: { a: 1 } }, /must be text/],
  [{ enum: "a" }, /must be a list/],
  ["string", /must be a mapping/],
])("a flaw costs its own field and a warning: %j", (bad, message) => {
  const { $, warnings } = operation(
    { requestBody: json({ properties: { bad, good: { type: "string" } } }) },
    {
      components: { schemas: { Circle: message.source.includes("another") ? ref("Circle") : {} } },
      files: { "_api/parts/broken.yaml": "a: [1", ".env": "KEY=hush" },
    },
  );
  expect(textsOf($, "dt code")).toEqual(["bad", "good"]);
  expect(warnings).toContainEqual(expect.stringMatching(message));
  expect($.html()).not.toContain("hush");
});

test("flaws of one cause make one warning, and a missing title is the file's name", () => {
  const parameters = [...Array(5).fill({ in: "query" }), { name: "kept", in: "query" }];
  const { $, warnings, pageAt } = operation({ parameters }, { info: {} });
  expect([textsOf($, "dt code"), pageAt("").data.title]).toEqual([["kept"], "a"]);
  expect(warnings).toEqual([
    expect.stringMatching(/no title/),
    expect.stringMatching(/missing.*\(5 places\).* and 2 more\.$/),
  ]);
});

test.each([
  [spec({}, { openapi: "4.0" }), /a.json#\/openapi: This is "4.0"/],
  ['{\n"openapi": "3.0.0"\n"info": {}}', /_api\/a.json:\d: /],
])("only a spec that cannot be read fails: %#", (text, message) => {
  expect(() => pagesOf({ "_api/a.json": text })).toThrow(message);
});

test.each(["3.0/json/petstore-expanded.json", "3.0/json/discriminators.json"])(
  "any one value of %s may be wrong, and it still gives pages",
  (name) => {
    const original = readFileSync(join(PROJECT, "node_modules/@readme/oas-examples", name), "utf8");
    const places = (value) =>
      value && typeof value === "object"
        ? Object.keys(value).flatMap((key) => [[value, key], ...places(value[key])])
        : [];
    const wrong = fc.constantFrom(
      null,
      true,
      7,
      "",
      "\ud800",
      [],
      [null],
      {},
      { $ref: "#" },
      { $ref: 1 },
      { $ref: "#/x/y" },
      { enum: [] },
    );
    fc.assert(
      fc.property(fc.nat(), wrong, (index, value) => {
        const broken = JSON.parse(original);
        const all = places(broken).filter(([, key]) => key !== "openapi");
        const [parent, key] = all[index % all.length];
        parent[key] = value;
        expect(pagesOf({ "_api/a.json": JSON.stringify(broken) }).pageAt("")).toBeDefined();
      }),
      { seed: 6, numRuns: 70 },
    );
  },
);

describe("alternatives", () => {
  const PETS = {
    Pet: {
      required: ["kind"],
      properties: { kind: { type: "string" }, name: { type: "string" } },
      discriminator: { propertyName: "kind", mapping: { cat: "#/components/schemas/Cat" } },
    },
    Cat: { allOf: [ref("Pet"), { properties: { lives: { type: "integer" } } }] },
    Dog: { allOf: [ref("Pet"), { properties: { tricks: { type: "boolean" } } }] },
    Eel: { allOf: [ref("Pet")] },
  };

  test("a discriminator's subtypes are shown, each with its value", () => {
    const { $, body, open } = withBody(ref("Pet"), PETS);
    expect(textsOf($, ".api-options > details > summary")).toEqual(["cat", "Dog", "Eel"]);
    expect(textsOf($, ".api-options dt code")).toEqual(["kind", "lives", "kind", "tricks", "kind"]);
    expect(body()).toEqual({ kind: "cat", name: "string", lives: 0 });
    expect(JSON.parse($("[id='body.Dog']").attr("data-sample"))).toMatchObject({
      kind: "Dog",
      tricks: true,
    });
    expect(JSON.parse(open("schemas/Cat/")("pre").text()).kind).toBe("cat");
  });

  test("a body that is one of two references has their fields in place, under their names", () => {
    const { $ } = withBody(
      { oneOf: [ref("One"), ref("Many")] },
      {
        One: { title: "A single pet", properties: { name: {} } },
        Many: { properties: { names: {} } },
      },
    );
    expect(textsOf($, ".api-options summary, .api-options dt code")).toEqual([
      "A single pet",
      "name",
      "Many",
      "names",
    ]);
  });

  test("a choice of null, or of plain values, is one type", () => {
    const properties = {
      a: { anyOf: [{ type: "number" }, { type: "null" }] },
      b: { type: ["string", "null"] },
      c: { oneOf: [{ type: "string" }, { type: "integer" }] },
      d: { anyOf: [ref("Toy"), { type: "null" }] },
    };
    const { $ } = withBody({ properties }, { Toy: { properties: { size: { type: "integer" } } } });
    expect(textsOf($, "dt")).toEqual([
      "a number or null",
      "b string or null",
      "c string or integer",
      "d Toy · nullable",
      "size integer",
    ]);
    expect($(".api-options")).toHaveLength(0);
  });
});

test("what is read only is in no request, even if the schema's own example has it", () => {
  const Pet = {
    properties: { id: { readOnly: true }, name: {}, friends: { items: ref("Pet") } },
    example: { id: 1, name: "Tom", friends: [{ id: 2, name: "Rex" }] },
  };
  const { $, body } = withBody(ref("Pet"), { Pet });
  expect(body()).toEqual({ name: "Tom", friends: [{ name: "Rex" }] });
  expect($(".api").text()).not.toMatch(/\bid\b/);
});

test("references open in place, the first level at once, until the page has no more room", () => {
  const level = (depth) => ({
    properties: Object.fromEntries(
      Array.from({ length: 12 }, (_, index) => [`f${index}`, ref(`L${depth + 1}`)]),
    ),
  });
  const { $, pageAt } = withBody(ref("L0"), {
    ...Object.fromEntries([0, 1, 2, 3, 4, 5, 6].map((depth) => [`L${depth}`, level(depth)])),
    L7: {},
  });
  const ids = $("[id]")
    .toArray()
    .map(({ attribs }) => attribs.id);
  expect(ids).toEqual(expect.arrayContaining(["body.f11.f11", "body.f0.f0.f0"]));
  expect(new Set(ids).size).toBe(ids.length);
  expect([
    $("[id='body.f0'] > dd > details").attr("open"),
    $("[id='body.f0.f0'] > dd > details").attr("open"),
  ]).toEqual(["open", undefined]);
  expect(pageAt("operations/op/").content.length).toBeLessThan(300_000);
});

test.each([
  ["Create a pet.", "Create a pet.", false],
  ["List `pets`, e.g. Cats", "List pets, e.g. Cats", false],
  [
    "Upload a **file**. It can be [large](https://example.org). Mind the limit.",
    "Upload a file",
    true,
  ],
  ["**New here?** Try the other one.\n\n---\n\nMakes a reply.", "Create AI reply", true],
])("the summary %j gives a short title, and none of it is lost", (summary, title, isBelow) => {
  const { pages } = pagesOf({
    "_api/a.json": spec({ "/a": { get: { operationId: "createAIReply", summary } } }),
  });
  expect(pages[0].data.title).toBe(title);
  expect(pages[0].content.includes(summary.split(" ").at(-1))).toBe(isBelow);
});

test("safe HTML is rendered, and the rest is dropped or shown as text", () => {
  const description = [
    "a<br>b <ul><li>c</li></ul> refs/<branch> <a href='javascript:alert(1)' onclick=x>d</a>",
    "<table style='position:fixed'><tr><td colspan=2>e</table><div id=body>open",
    "<script>alert(1)</script><!--esi <esi:include src=/x/> --><iframe src=x></iframe>",
  ].join("\n\n");
  const { $ } = operation({ description });
  const summary = $(".api-summary");
  expect(["br", "li", "td[colspan=2]"].map((tag) => summary.find(tag).length)).toEqual([1, 1, 1]);
  expect(summary.text()).toMatch(/refs\/<branch>.*<script>alert/s);
  expect(
    summary.find("script, iframe, [onclick], [style], [id], [href^=java], .api-samples"),
  ).toHaveLength(0);
  expect(summary.html()).not.toContain("<!--");
});

test("links written for one long page lead to the right pages", () => {
  const anchors = [
    "operation/op",
    "tag/Pet-care",
    "tag/Pet-care/operation/op",
    "section/Limits",
    "/components/schemas/Pet",
    "/paths/~1a/post",
    "operation/none",
  ];
  const { $, open, warnings } = operation(
    { tags: ["Pet care"], description: anchors.map((anchor) => `[x](#${anchor})`).join(" ") },
    { info: { title: "A", description: "# Limits" }, components: { schemas: { Pet: {} } } },
  );
  expect(
    $(".api-summary > p:not([class]) a")
      .toArray()
      .map(({ attribs }) => attribs.href.replace("../../", "")),
  ).toEqual([
    "operations/op/",
    "#tag/Pet-care",
    "operations/op/",
    "#section/Limits",
    "schemas/Pet/",
    "operations/op/",
  ]);
  expect(textsOf(open(""), "[id='tag/Pet-care'], [id='section/Limits']")).toEqual([
    "Limits",
    "Pet care",
  ]);
  expect(warnings).toEqual([expect.stringContaining('"#operation/none"')]);
});

test.each([
  [
    "a.yaml",
    "openapi: 3.0.3\ninfo: { title: A, version: 1.10 }\npaths:\n  /a:\n    post:\n      operationId: op\n      requestBody:\n        content:\n          application/json:\n            schema: { properties: { id: { maximum: 9223372036854775807, example: 1234567890123456789 }, price: { example: 2.50 } } }",
  ],
  [
    "a.json",
    '{"openapi":"3.0.3","info":{"title":"A","version":1.10},"paths":{"/a":{"post":{"operationId":"op","requestBody":{"content":{"application/json":{"schema":{"properties":{"id":{"maximum":9223372036854775807,"example":1234567890123456789},"price":{"example":2.50}}}}}}}}}}',
  ],
])("numbers in %s keep their digits", (name, text) => {
  const { open } = pagesOf({ [`_api/${name}`]: text });
  const $ = open("operations/op/");
  expect(open("").text()).toContain("Version 1.10");
  expect($("dt").first().text()).toContain("maximum: 9223372036854775807");
  expect(textsOf($, ".api-samples pre")).toEqual(
    Array(4).fill(expect.stringMatching(/: 1234567890123456789,.*: 2\.50/)),
  );
  expect($("pre[data-language=JavaScript]").text()).not.toContain("JSON.stringify");
});

test("OpenAPI 3.2: more methods, a whole query, streams, and tags within tags", () => {
  const search = {
    in: "querystring",
    name: "q",
    required: true,
    content: {
      "application/x-www-form-urlencoded": { examples: { a: { dataValue: { near: "a b" } } } },
    },
  };
  const stream = {
    summary: "Each pet",
    content: { "application/jsonl": { itemSchema: { properties: { id: { type: "integer" } } } } },
  };
  const { open, warnings } = pagesOf({
    "_api/a.json": spec(
      {
        "/a": {
          query: {
            operationId: "find",
            tags: ["cats"],
            parameters: [search],
            responses: { 200: stream },
          },
          additionalOperations: { COPY: { operationId: "copy", tags: ["cats"] } },
        },
      },
      {
        openapi: "3.2.0",
        tags: [
          { name: "pets", summary: "Pets" },
          { name: "cats", summary: "Cats", parent: "pets" },
        ],
      },
    ),
  });
  expect(warnings).toEqual([]);
  expect(open("operations/find/").text()).toMatch(
    /--request QUERY '\S+\/a\?near=a%20b'.*\{"id":0\}.*Each pet.*A stream/s,
  );
  expect(open("operations/copy/").text()).toContain("--request COPY");
  expect(textsOf(open(""), "h2, h3")).toEqual(["Pets", "Cats"]);
});

test("each type that Swagger consumes is offered, and XML is written as the schema says", () => {
  const list = (xml) => ({ type: "array", xml, items: { type: "integer", xml: { name: "n" } } });
  const schema = {
    xml: { name: "pet", prefix: "p", namespace: "urn:pets" },
    properties: {
      id: { example: '"1"', xml: { attribute: true } },
      wrapped: list({ wrapped: true }),
      bare: list({}),
    },
  };
  const post = {
    operationId: "op",
    consumes: ["text/xml", "application/json"],
    parameters: [{ in: "body", name: "pet", schema }],
  };
  const { open } = pagesOf({
    "_api/a.json": JSON.stringify({ swagger: "2.0", paths: { "/a": { post } } }),
  });
  const $ = open("operations/op/");
  expect(textsOf($, "[data-bodies] option")).toEqual(["application/json", "text/xml"]);
  expect(textsOf($, "pre[data-syntax='text/xml']")).toEqual([
    '<p:pet xmlns:p="urn:pets" id="&quot;1&quot;"> <wrapped> <n>0</n> </wrapped> <n>0</n> </p:pet>',
  ]);
});

test("each type of form and of answer that Swagger names is offered", () => {
  const post = {
    operationId: "op",
    consumes: ["application/x-www-form-urlencoded", "multipart/form-data"],
    produces: ["text/csv", "application/vnd.pets+json"],
    parameters: [{ in: "formData", name: "a", type: "string" }],
    responses: { 200: { description: "Done" } },
  };
  const $ = pagesOf({
    "_api/a.json": JSON.stringify({ swagger: "2.0", paths: { "/a": { post } } }),
  }).open("operations/op/");
  expect(textsOf($, "[data-bodies] option")).toEqual(post.consumes);
  expect(textsOf($, "[data-accept] option")).toEqual(post.produces.toReversed());
  expect($("pre[data-language=curl]").text()).toContain("Accept: application/vnd.pets+json");
});

test("webhooks, callbacks, groups of tags and deprecation", () => {
  const hook = {
    post: {
      operationId: "op",
      requestBody: json({ properties: { at: { readOnly: true } } }),
      responses: { 204: { description: "Heard" } },
    },
  };
  const { $, open, pages } = operation(
    { tags: ["b"], deprecated: true, callbacks: { onDone: { "{$request.body#/url}": hook } } },
    {
      "x-webhooks": { fed: hook },
      security: [{ key: [] }],
      tags: [
        { name: "b", "x-displayName": "Bees" },
        { name: "intro", description: "Hello" },
      ],
      "x-tagGroups": [{ name: "Start", tags: ["intro", "b"] }],
    },
  );
  expect($("#callbacks").nextAll().text()).toMatch(
    /onDone.*POST \{\$request.body#\/url\}.*at.*204.*Heard/s,
  );
  expect(textsOf(open(""), "h2, h3, s")).toEqual([
    "Start",
    "intro",
    "Bees",
    "op",
    "Other",
    "Webhooks",
  ]);
  const webhook = open(pages[1].data.permalink.replace("/api/a/", ""));
  expect(pages[1].data.permalink).toMatch(/op~\w{8}/);
  expect([textsOf(webhook, "h2"), webhook("form").length]).toEqual([
    ["Samples", "Payload", "Responses"],
    0,
  ]);
});

test("a template that uses only what the first release gave still works, among the built-in ones", () => {
  const own = {
    "_api/templates/operation.html":
      '{% render "fields", fields: operation.parameters %}{% render "contents", contents: operation.body.contents, open: true %}{% for sample in samples %}<h4>{{ sample.language }}</h4>{% endfor %}{% render "form", operation: operation, body: body %}',
    "_api/templates/fields.html":
      "{% for field in fields %}<li>{{ field.depth }} {{ field.name }} {{ field.type }} {{ field.link.name }}{{ field.example }}</li>{% endfor %}",
  };
  const { $ } = operation(
    {
      parameters: [{ name: "n", in: "query", example: 3, schema: { type: "integer" } }],
      requestBody: json({ properties: { toy: ref("Toy") } }),
    },
    { files: own, components: { schemas: { Toy: { properties: { size: { type: "integer" } } } } } },
  );
  expect(textsOf($, "li, h4, pre")).toEqual([
    "0 n integer 3",
    "0 toy Toy",
    "1 size integer",
    '{ "toy": { "size": 0 } }',
    "curl",
    "JavaScript",
    "Python",
  ]);
  expect($("form [data-bodies] option").attr("data-json")).toBe('{"toy":{"size":0}}');
});
