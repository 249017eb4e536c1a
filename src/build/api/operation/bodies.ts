import { type Encoding, type FormField, shownAs } from "../../../shared/api/body.ts";
import { isText } from "../../../shared/api/numbers.ts";
import type { Style } from "../../../shared/api/styles.ts";
import { isMapping } from "../../../shared/mappings.ts";
import type { PageContext } from "../page-context.ts";
import { exampleFor } from "../schema/examples.ts";
import { type Direction, Shape } from "../schema/shapes.ts";
import { type Table, tableOf } from "../schema/table.ts";
import { Node } from "../spec/node.ts";
import { type GivenExample, givenExamples } from "./given-examples.ts";
import { styleOf } from "./parameters.ts";

const MAX_EXAMPLE_LENGTH = 20_000;
/** Roughly the characters of markup around one example, apart from its text. */
const EXAMPLE_COST = 200;

export interface Content extends Encoding {
  anchor: string;
  schema?: Table;
  /** `schema` is that of each item in a stream. */
  isStream: boolean;
  examples: { name: string; text: string }[];
  /** The first example, as data. */
  value: unknown;
  /** For a form body: all its fields, with no values. */
  inputs: FormField[];
  /** Its `Encoding`, as JSON. */
  encoding: string;
}

export interface Media {
  type: string;
  schema: Node;
  isStream?: boolean;
  given: GivenExample[];
  styles?: Record<string, Style>;
}

export function exampleText(type: string, value: unknown): string {
  const text = shownAs(type, value);
  return text.length > MAX_EXAMPLE_LENGTH ? `${text.slice(0, MAX_EXAMPLE_LENGTH)}…` : text;
}

function isFile(definitions: Node[]): boolean {
  const shape = Shape.of(...definitions);
  const inner = [
    shape,
    ...shape.choices.flatMap((choice) => choice.items()).map((node) => Shape.of(node)),
  ];
  return [...inner, Shape.of(...shape.items)].some(
    (kind) =>
      kind.keyword("format")?.value === "binary" ||
      kind.keyword("type")?.value === "file" ||
      (kind.keyword("contentMediaType") !== undefined && !kind.keyword("contentEncoding")),
  );
}

/** `place.anchor` is that of the body or the response. */
export function contentsOf(
  media: Media[],
  place: { anchor: string; direction: Direction; allowance: number },
  page: PageContext,
): Content[] {
  const { direction, allowance } = place;
  return media.map(({ type, schema, isStream = false, given, styles = {} }, index) => {
    const shape = Shape.of(schema);
    const anchor = index === 0 ? place.anchor : page.anchor(place.anchor, type);
    const table = schema.exists
      ? tableOf(schema, page, {
          anchor,
          direction,
          allowance: allowance / (index + 1),
          examples: given.map(({ value }) => value),
        })
      : undefined;
    const examples =
      given.length > 0 || !schema.exists
        ? given
        : [{ name: "", value: exampleFor(shape, page.api.schemas, { direction }) }];
    // An example that is data would be written as JSON, so an XML body shows only those that are text.
    const shown = examples
      .filter(({ value }) => isText(value) || (value !== null && !/xml/.test(type)))
      .map(({ name, value }) => ({ name, value, text: exampleText(type, value) }))
      .filter(({ text }, rank) => (page.room -= text.length + EXAMPLE_COST) > 0 || rank === 0);
    const value = shown[0]?.value;
    const fields = [...shape.properties].filter(
      ([, nodes]) => /form/.test(type) && !Shape.of(...nodes).isHiddenIn(direction),
    );
    const files = fields
      .filter(
        ([name, nodes]) =>
          isFile(nodes) &&
          (shape.required.size === 0 ||
            shape.required.has(name) ||
            (isMapping(value) && name in value)),
      )
      .map(([name]) => name);
    return {
      type,
      files,
      styles,
      anchor,
      schema: table,
      isStream,
      examples: shown.map(({ name, text }) => ({ name, text })),
      value,
      inputs: fields.map(([name, nodes]) => ({ name, value: "", isFile: isFile(nodes) })),
      encoding: JSON.stringify({ type, files, styles }),
    };
  });
}

function mediaIn(holder: Node): Media[] {
  return holder
    .at("content")
    .members()
    .map((media) => {
      const isStream = !media.at("schema").exists && media.at("itemSchema").exists;
      const styled = media
        .at("encoding")
        .members({ areNames: true })
        .filter((field) => field.at("style").exists || field.at("explode").exists);
      return {
        type: media.key,
        schema: media.at(isStream ? "itemSchema" : "schema"),
        isStream,
        given: givenExamples(media),
        styles: Object.fromEntries(
          styled.map((field) => [field.key, styleOf(field, field.key, "query")]),
        ),
      };
    });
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
  const whole = parameters.find((parameter) => parameter.at("in").text() === "body");
  const fields = parameters.filter((parameter) => parameter.at("in").text() === "formData");
  const nameOf = (field: Node): string => field.at("name").text() ?? "";
  if (whole) {
    return {
      holder: whole,
      media: [{ type: types[0] ?? "application/json", schema: whole.at("schema"), given: [] }],
    };
  }
  if (fields.length > 0) {
    const required = fields.filter((field) => field.is("required")).map(nameOf);
    const properties = Object.fromEntries(
      fields.map((field) => [nameOf(field), field.resolved().value]),
    );
    const styles = Object.fromEntries(
      fields.map((field) => [nameOf(field), styleOf(field, nameOf(field), "query")]),
    );
    const hasFile =
      fields.some((field) => field.at("type").value === "file") ||
      types.includes("multipart/form-data");
    const type = hasFile ? "multipart/form-data" : "application/x-www-form-urlencoded";
    const made = (value: unknown): Node => new Node(node.file, value, node, "parameters");
    return {
      holder: made({ required: required.length > 0 }),
      media: [{ type, schema: made({ properties, required }), given: [], styles }],
    };
  }
  const holder = node.at("requestBody");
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
