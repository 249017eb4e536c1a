import { type Direction, type Example, exampleFor, givenExamples, shownAs } from "./examples.ts";
import { type Pages, type Table, tableOf } from "./fields.ts";
import { Node } from "./node.ts";
import { shapeOf } from "./shapes.ts";

export interface Content {
  type: string;
  schema?: Table;
  examples: Example[];
  /** The first example, as data. */
  value: unknown;
  /** The fields of a form that are files. */
  files: string[];
}

interface Media {
  type: string;
  schema: Node;
  given: { name: string; value: unknown }[];
}

export function contentOf(
  { type, schema, given }: Media,
  direction: Direction,
  pages: Pages,
): Content {
  const examples =
    given.length > 0 || !schema.exists
      ? given
      : [{ name: "", value: exampleFor(schema, direction) }];
  const isFile = (member: Node): boolean => {
    const shape = shapeOf(member);
    const items = shape.keyword("items");
    return [shape, ...(items ? [shapeOf(items)] : [])].some(
      (kind) =>
        kind.keyword("format")?.value === "binary" || kind.keyword("type")?.value === "file",
    );
  };
  // What is made up for XML would be JSON.
  const shown = examples.filter(({ value }) => typeof value === "string" || !/xml/.test(type));
  return {
    type,
    schema: schema.exists ? tableOf(schema, pages) : undefined,
    examples: shown.map(({ name, value }) => ({ name, text: shownAs(type, value) })),
    value: shown[0]?.value,
    files: [...shapeOf(schema).properties]
      .filter(([, member]) => isFile(member))
      .map(([name]) => name),
  };
}

function mediaIn(holder: Node): Media[] {
  return holder
    .at("content")
    .members()
    .map((media) => ({ type: media.key, schema: media.at("schema"), given: givenExamples(media) }));
}

function swaggerTypes(root: Node, operation: Node, key: "consumes" | "produces"): string[] {
  const stated = (operation.at(key).exists ? operation : root).at(key).items();
  return stated.flatMap((type) => type.text() ?? []);
}

export function bodyOf(
  root: Node,
  node: Node,
  parameters: Node[],
): { holder: Node; media: Media[] } {
  const types = swaggerTypes(root, node, "consumes");
  const whole = parameters.find((parameter) => parameter.required("in") === "body");
  const fields = parameters.filter((parameter) => parameter.required("in") === "formData");
  if (whole) {
    return {
      holder: whole,
      media: [{ type: types[0] ?? "application/json", schema: whole.at("schema"), given: [] }],
    };
  }
  if (fields.length > 0) {
    const required = fields
      .filter((field) => field.is("required"))
      .map((field) => field.required("name"));
    const properties = Object.fromEntries(
      fields.map((field) => [field.required("name"), field.value]),
    );
    const hasFile =
      fields.some((field) => field.at("type").value === "file") ||
      types.includes("multipart/form-data");
    const type = hasFile ? "multipart/form-data" : "application/x-www-form-urlencoded";
    const made = (value: unknown): Node => new Node(node.file, value, node, "parameters");
    return {
      holder: made({ required: required.length > 0 }),
      media: [{ type, schema: made({ properties, required }), given: [] }],
    };
  }
  const holder = node.at("requestBody").resolved();
  return { holder, media: mediaIn(holder) };
}

export function responseMedia(root: Node, operation: Node, response: Node): Media[] {
  if (!root.at("swagger").exists) {
    return mediaIn(response);
  }
  const examples = response.at("examples").members();
  const [first = "application/json"] = swaggerTypes(root, operation, "produces").sort(
    (a, b) => Number(b.includes("json")) - Number(a.includes("json")),
  );
  const schema = response.at("schema");
  return examples.length > 0
    ? examples.map(({ key, value }) => ({ type: key, schema, given: [{ name: "", value }] }))
    : [{ type: first, schema, given: [] }].filter(() => schema.exists);
}
