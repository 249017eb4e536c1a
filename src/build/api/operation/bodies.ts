import { type Encoding, isForm, shownAs } from "../../../shared/api/body.ts";
import { isText, jsonText } from "../../../shared/api/numbers.ts";
import { isJson } from "../../../shared/api/styles.ts";
import type { PageContext } from "../page-context.ts";
import { exampleFor } from "../schema/examples.ts";
import { type Direction, Shape } from "../schema/shapes.ts";
import { type Table, tableOf } from "../schema/table.ts";
import { Node } from "../spec/node.ts";
import { encodingOf, type Sent } from "./encodings.ts";
import { givenExamples } from "./given-examples.ts";
import { styleOf } from "./parameters.ts";

const MAX_EXAMPLE_LENGTH = 20_000;
/** Roughly the characters of markup around one example, apart from its text. */
const EXAMPLE_COST = 200;

export interface Content extends Encoding {
  anchor: string;
  schema?: Table;
  /** `schema` is that of each item in a stream. */
  isStream: boolean;
  /** `data` is a request's example as JSON, where its text is not. */
  examples: { name: string; text: string; data?: string }[];
  /** The first example, as data. */
  value: unknown;
  /** For a request: its `Encoding`, and the first example, as JSON. */
  encoding?: string;
  data?: string;
}

export interface Media extends Sent {
  isStream?: boolean;
}

export function exampleText(encoding: Encoding, value: unknown): string {
  const text = shownAs(encoding, value);
  return text.length > MAX_EXAMPLE_LENGTH ? `${text.slice(0, MAX_EXAMPLE_LENGTH)}…` : text;
}

/** `place.anchor` is that of the body or the response. `isSent`: the samples and the form send it. */
export function contentsOf(
  media: Media[],
  place: { anchor: string; direction: Direction; allowance: number; isSent?: boolean },
  page: PageContext,
): Content[] {
  const { direction, allowance, isSent = false } = place;
  return media.map((one, index) => {
    const { type, schema, isStream = false, given } = one;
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
    const encoding = isSent ? encodingOf(one, page.api) : { type };
    const written = isSent ? JSON.stringify(encoding) : "";
    // Data would be written as JSON, so XML without a layout shows only the examples that are text.
    const usable = examples.filter(
      ({ value }) => isText(value) || (value !== null && (isSent || !type.includes("xml"))),
    );
    // Choosing a request's example is what chooses its type, so each type has one.
    const needsBlank = isSent && (usable.length === 0 || encoding.isFile === true);
    const shown = (needsBlank ? [{ name: "", value: null }] : usable)
      .map(({ name, value }) => {
        const text = exampleText(encoding, value);
        const data = isSent && text !== jsonText(value, 2) ? jsonText(value) : undefined;
        return { name, value, text, data };
      })
      .filter(
        ({ text, data = "" }, rank) =>
          (page.room -= text.length + data.length + written.length + EXAMPLE_COST) > 0 ||
          rank === 0,
      );
    const value = shown[0]?.value;
    return {
      ...encoding,
      anchor,
      schema: table,
      isStream,
      examples: shown.map(({ name, text, data }) => ({ name, text, data })),
      value,
      ...(isSent && { encoding: written, data: jsonText(value) }),
    };
  });
}

/** The first is the one that the fields, the samples and the form start with. */
function jsonFirst(media: Media[]): Media[] {
  return media.toSorted((a, b) => Number(isJson(b.type)) - Number(isJson(a.type)));
}

function mediaIn(holder: Node): Media[] {
  return holder
    .at("content")
    .members()
    .map((media) => {
      const isStream = !media.at("schema").exists && media.at("itemSchema").exists;
      const fields = media.at("encoding").members({ areNames: true });
      const styled = fields.filter(
        (field) => field.at("style").exists || field.at("explode").exists,
      );
      return {
        type: media.key,
        schema: media.at(isStream ? "itemSchema" : "schema"),
        isStream,
        given: givenExamples(media),
        styles: Object.fromEntries(
          styled.map((field) => [field.key, styleOf(field, field.key, "query")]),
        ),
        partTypes: Object.fromEntries(
          fields.map((field) => [field.key, field.at("contentType").text()]),
        ),
      };
    });
}

export function swaggerTypes(root: Node, operation: Node, key: "consumes" | "produces"): string[] {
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
    const all = types.length > 0 ? [...new Set(types)] : ["application/json"];
    const media = all.map((type) => ({ type, schema: whole.at("schema"), given: [] }));
    return { holder: whole, media: jsonFirst(media) };
  }
  if (fields.length > 0) {
    const required = fields.filter((field) => field.is("required")).map(nameOf);
    const properties = Object.fromEntries(
      fields.map((field) => [nameOf(field), field.resolved().value]),
    );
    const styles = Object.fromEntries(
      fields.map((field) => [nameOf(field), styleOf(field, nameOf(field), "query")]),
    );
    const hasFile = fields.some((field) => field.at("type").value === "file");
    const stated = hasFile ? ["multipart/form-data"] : [...new Set(types.filter(isForm))];
    const all = stated.length > 0 ? stated : ["application/x-www-form-urlencoded"];
    const made = (value: unknown): Node => new Node(node.file, value, node, "parameters");
    return {
      holder: made({ required: required.length > 0 }),
      media: all.map((type) => ({
        type,
        schema: made({ properties, required }),
        given: [],
        styles,
      })),
    };
  }
  const holder = node.at("requestBody");
  return { holder, media: jsonFirst(mediaIn(holder)) };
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
