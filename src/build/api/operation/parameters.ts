import { asTyped } from "../../../shared/api/numbers.ts";
import { staysInPath } from "../../../shared/api/request.ts";
import {
  delimiterOf,
  type Pair,
  pairsOf,
  serialize,
  type Style,
} from "../../../shared/api/styles.ts";
import { typedOf } from "../../../shared/api/typed.ts";
import { ownValue } from "../../../shared/mappings.ts";
import type { PageContext } from "../page-context.ts";
import { exampleFor } from "../schema/examples.ts";
import type { Field } from "../schema/fields.ts";
import { Shape } from "../schema/shapes.ts";
import { tableOf } from "../schema/table.ts";
import type { Node } from "../spec/node.ts";
import { givenExamples } from "./given-examples.ts";
import type { Located } from "./locate.ts";

const PLACES = ["path", "query", "querystring", "header", "cookie", "body", "formData"];
const SWAGGER_STYLES = { ssv: "spaceDelimited", pipes: "pipeDelimited", tsv: "tabDelimited" };
const ALLOWANCE = 8000;

/** A parameter or a header. */
export interface Described extends Field {
  /** The rows of an object's fields. */
  fields: Field[];
}

export interface Parameter extends Described {
  in: string;
  /** The example as plain text, for a site's own form that does not know OpenAPI's styles. */
  example: string;
  /** The values of a list go in a parameter each, not between commas. */
  repeats: boolean;
  /** The example in its style, not yet encoded. */
  pairs: Pair[];
  /** The example as it is sent. */
  sent: string;
  /** For the form: its `Style` as JSON, whether it is a `list` or `json`, and the example as typed. */
  input: { style: string; kind: string; value: string };
}

/** The serialisation style of a parameter, or of a form's field by its `encoding`. */
export function styleOf(node: Node, name: string, place: string): Style {
  const isPlain = place === "path" || place === "header";
  const format = node.at("collectionFormat").text() ?? "csv";
  const style =
    node.at("style").text() ?? ownValue(SWAGGER_STYLES, format) ?? (isPlain ? "simple" : "form");
  const { value: explode } = node.at("explode");
  const isSwagger = node.at("type").exists;
  const byDefault = isSwagger ? format === "multi" : style === "form" || style === "cookie";
  return {
    name,
    in: place,
    style,
    explode: typeof explode === "boolean" ? explode : byDefault,
    allowReserved: node.is("allowReserved") || undefined,
    mediaType: node.at("content").members()[0]?.key,
  };
}

/** In Swagger a parameter or a header is its own schema. */
function schemaOf(holder: Node): Node {
  const inContent = holder.at("content").members()[0]?.at("schema");
  return [holder.at("schema"), inContent].find((node) => node?.exists) ?? holder.resolved();
}

export function describedField(
  name: string,
  holder: Node,
  outer: string,
  page: PageContext,
): Described {
  const table = tableOf(schemaOf(holder), page, {
    anchor: page.anchor(outer, name),
    allowance: ALLOWANCE,
  });
  const flags =
    holder.is("deprecated") && !table.notes.includes("deprecated") ? ["deprecated"] : [];
  return {
    ...table,
    name,
    notes: [...flags, ...table.notes],
    required: holder.is("required") || holder.at("in").value === "path",
    description: page.api.prose.html(holder.at("description")) || table.description,
    fields: table.fields.map((field) => ({ ...field, depth: field.depth + 1 })),
  };
}

function inputOf(style: Style, shape: Shape, value: unknown): Parameter["input"] {
  const plain = shape.types.includes("array") ? "list" : "text";
  const kind = style.mediaType?.includes("json") ? "json" : plain;
  return { style: JSON.stringify(style), ...typedOf(value, kind) };
}

export function parameterOf(node: Node, page: PageContext): Parameter {
  const [name = "", place = ""] = [node.at("name").text(), node.at("in").text()];
  const shape = Shape.of(schemaOf(node));
  const [given] = [node, ...node.at("content").members()].flatMap(givenExamples);
  const madeUp =
    given?.value ?? exampleFor(shape, page.api.schemas, { direction: "request" }) ?? "";
  const style = styleOf(node, name, place);
  // In a URL, `/repos/OWNER/REPO` says more than `/repos/string/string`.
  const isBlank = madeUp === "string" || !staysInPath(serialize(style, madeUp));
  const value = isBlank && place === "path" ? name.toUpperCase() : madeUp;
  const example = Array.isArray(value)
    ? value.map(asTyped).join(delimiterOf(style))
    : asTyped(value);
  return {
    ...describedField(name, node, place, page),
    in: place,
    example,
    repeats: Array.isArray(value) && style.explode && place === "query",
    pairs: place === "query" ? pairsOf(style, value) : [[name, example]],
    sent: serialize(style, value),
    input: inputOf(style, shape, value),
  };
}

/** An operation's parameters override those of its path. */
export function parameterNodes({ node, item }: Located): Node[] {
  const all = [item, node]
    .flatMap((holder) => holder.at("parameters").items())
    .flatMap((parameter) => {
      const [place, name] = [parameter.required("in"), parameter.required("name")];
      if (place !== undefined && !PLACES.includes(place)) {
        parameter.at("in").flaw("unknownPlace");
      }
      return name !== undefined && PLACES.includes(place ?? "")
        ? [[`${place ?? ""} ${name}`, parameter] as const]
        : [];
    });
  return [...new Map(all).values()];
}
