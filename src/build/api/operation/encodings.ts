// What a request's schema says of how its body is written.
import { type Encoding, type Input, isForm } from "../../../shared/api/body.ts";
import type { Style } from "../../../shared/api/styles.ts";
import type { XmlLayout } from "../../../shared/api/xml.ts";
import { ownValue } from "../../../shared/mappings.ts";
import type { SchemaList } from "../schema/schema-list.ts";
import { Shape } from "../schema/shapes.ts";
import { choicesOf } from "../schema/variants.ts";
import type { Node } from "../spec/node.ts";

const BINARY_TYPE = /^(?:image|audio|video|font)\/|^application\/(?:octet-stream|pdf|g?zip|x-tar)/;
/** Schemas hold one another, so a layout has to stop somewhere. */
const MAX_XML_SCHEMAS = 400;
const MAX_XML_DEPTH = 8;
/** Each alternative of a form repeats the fields that all share. */
const MAX_VARIANTS = 100;

export interface Sent {
  type: string;
  schema: Node;
  /** By a form's field. */
  styles?: Record<string, Style>;
  partTypes?: Record<string, string | undefined>;
}

function isEncoded(shape: Shape): boolean {
  const format = shape.keyword("format")?.value;
  return shape.keyword("contentEncoding") !== undefined || format === "byte" || format === "base64";
}

function isBinary(shape: Shape): boolean {
  return (
    shape.keyword("format")?.value === "binary" ||
    shape.keyword("type")?.value === "file" ||
    (shape.keyword("contentMediaType") !== undefined &&
      shape.properties.size === 0 &&
      !isEncoded(shape))
  );
}

/** `kinds` are the shape and its alternatives. */
function kindOf(shape: Shape, kinds: Shape[]): Input["kind"] {
  if ([shape, Shape.of(...shape.items)].some(({ types }) => types[0] === "object")) {
    return "json";
  }
  if (shape.types[0] === "array") {
    return "list";
  }
  return kinds.some(({ types: [one] }) => one === "object" || one === "array") ? "either" : "text";
}

function inputOf(
  name: string,
  definitions: Node[],
  { type, styles = {}, partTypes = {} }: Sent,
): Input {
  const shape = Shape.of(...definitions);
  const kinds = [shape, ...shape.choices.flatMap((one) => one.items()).map((one) => Shape.of(one))];
  const types = ownValue(partTypes, name) ?? shape.keyword("contentMediaType")?.text();
  const isBytes = (kind: Shape): boolean =>
    type.startsWith("multipart/") &&
    (isBinary(kind) || (BINARY_TYPE.test(types ?? "") && !isEncoded(shape) && !isEncoded(kind)));
  const hasFiles = kinds.some(({ items }) => items.length > 0 && isBytes(Shape.of(...items)));
  if (hasFiles || kinds.some(isBytes)) {
    return { name, kind: hasFiles ? "list" : "text", isFile: true, types };
  }
  return { name, kind: kindOf(shape, kinds), types, style: ownValue(styles, name) };
}

function variantsOf(shape: Shape, schemas: SchemaList): Shape[] {
  return choicesOf(shape, schemas)
    .flatMap(({ variants }) => variants.map((one) => one.shape))
    .slice(0, MAX_VARIANTS);
}

function formInputs(sent: Sent, schemas: SchemaList): Input[][] {
  const whole = Shape.of(sent.schema);
  const variants = variantsOf(whole, schemas);
  return (variants.length > 0 ? variants : [whole]).map((variant) => {
    const required = new Set([...whole.required, ...variant.required]);
    return [...new Map([...whole.properties, ...variant.properties])]
      .filter(([, definitions]) => !Shape.of(...definitions).isHiddenIn("request"))
      .map(([name, definitions]) => ({
        ...inputOf(name, definitions, sent),
        required: required.has(name) || undefined,
      }));
  });
}

function xmlLayoutOf(whole: Shape, schemas: SchemaList): XmlLayout {
  let budget = MAX_XML_SCHEMAS;
  /** An element at the top has no property to be named after, so it takes its schema's name. */
  const layoutOf = (shape: Shape, trail: unknown[], isTop: boolean): XmlLayout => {
    const xml = shape.keyword("xml");
    const isCut = --budget < 0 || trail.length >= MAX_XML_DEPTH || trail.includes(shape.identity);
    const inner = (one: Shape, isNamed = false): XmlLayout =>
      layoutOf(one, [...trail, shape.identity], isNamed);
    const variants = isCut ? [] : variantsOf(shape, schemas);
    const wrapped = xml?.is("wrapped") ? "element" : undefined;
    const members = [...(isCut ? [] : shape.properties)].map(
      ([name, definitions]) => [name, inner(Shape.of(...definitions))] as const,
    );
    const layout: XmlLayout = {
      name:
        xml?.at("name").text() ??
        (isTop && shape.choices.length === 0 ? schemas.nameOf(shape) : undefined),
      prefix: xml?.at("prefix").text(),
      namespace: xml?.at("namespace").text(),
      node: xml?.at("nodeType").text() ?? (xml?.is("attribute") ? "attribute" : wrapped),
      items: isCut || shape.items.length === 0 ? undefined : inner(Shape.of(...shape.items), isTop),
      members: members.length > 0 ? Object.fromEntries(members) : undefined,
      variants: variants.length > 0 ? variants.map((one) => inner(one, isTop)) : undefined,
    };
    // An absent key lets an alternative's own show through.
    return Object.fromEntries(Object.entries(layout).filter(([, one]) => one !== undefined));
  };
  return layoutOf(whole, [], true);
}

export function encodingOf(sent: Sent, schemas: SchemaList): Encoding {
  const { type } = sent;
  const shape = Shape.of(sent.schema);
  if (isForm(type)) {
    return { type, inputs: formInputs(sent, schemas) };
  }
  if (isBinary(shape) || (BINARY_TYPE.test(type) && !isEncoded(shape))) {
    return { type, isFile: true };
  }
  return /[/+]xml\b/.test(type) ? { type, xml: xmlLayoutOf(shape, schemas) } : { type };
}
