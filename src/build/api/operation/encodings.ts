// What a request's schema says of how its body is written.
import { type Encoding, type Input, isForm, isXml } from "../../../shared/api/body.ts";
import type { Style } from "../../../shared/api/styles.ts";
import type { XmlLayout } from "../../../shared/api/xml.ts";
import { ownValue } from "../../../shared/mappings.ts";
import type { Api } from "../page-context.ts";
import type { SchemaList } from "../schema/schema-list.ts";
import { Shape } from "../schema/shapes.ts";
import { choicesOf } from "../schema/variants.ts";
import type { Node } from "../spec/node.ts";
import type { GivenExample } from "./given-examples.ts";

const BINARY_TYPE = /^(?:image|audio|video|font)\/|^application\/(?:octet-stream|pdf|g?zip|x-tar)/;
const TEXT_TYPE =
  /^text\/|^\*|json|[/+]xml\b|yaml|toml|graphql|sql|sparql|script|jwt|jose|sdp|csv|urlencoded/;
/** Schemas hold one another, so a layout has to stop somewhere. */
const MAX_XML_SCHEMAS = 400;
const MAX_XML_DEPTH = 8;
/** Each alternative of a form repeats the fields that all share. */
const MAX_VARIANTS = 100;

export interface Sent {
  type: string;
  schema: Node;
  given: GivenExample[];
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

/** Nothing in the schema says what text would stand for it. */
function isOpaque(shape: Shape): boolean {
  return (
    shape.choices.length === 0 &&
    shape.types.every((type) => type === "string") &&
    !isEncoded(shape) &&
    !["enum", "const", "default", "example", "examples", "pattern", "format"].some((key) =>
      shape.keyword(key),
    )
  );
}

/** Whether a body or a part of this type is a file. */
function isBytes(shape: Shape, type: string | undefined): boolean {
  if (type === undefined || isBinary(shape)) {
    return isBinary(shape);
  }
  return BINARY_TYPE.test(type) ? !isEncoded(shape) : !TEXT_TYPE.test(type) && isOpaque(shape);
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
  { root, schemas }: Api,
): Input {
  const shape = Shape.of(...definitions);
  const kinds = [shape, ...shape.choices.flatMap((one) => one.items()).map((one) => Shape.of(one))];
  const types = ownValue(partTypes, name) ?? shape.keyword("contentMediaType")?.text();
  // From OpenAPI 3.1, a part whose schema has no type is bytes.
  const isUntyped = (kind: Shape): boolean =>
    types === undefined &&
    shape.choices.length === 0 &&
    kind.types.length === 0 &&
    isOpaque(kind) &&
    /^3\.[1-9]/.test(root.at("openapi").text() ?? "");
  const isFile = (kind: Shape): boolean =>
    type.startsWith("multipart/") &&
    (isBytes(kind, isEncoded(shape) ? undefined : types) || isUntyped(kind));
  const hasFiles = kinds.some(({ items }) => items.length > 0 && isFile(Shape.of(...items)));
  if (hasFiles || kinds.some(isFile)) {
    return { name, kind: hasFiles ? "list" : "text", isFile: true, types };
  }
  const part = shape.items.length > 0 ? Shape.of(...shape.items) : shape;
  const xml = isXml(types ?? "") ? { name, ...xmlLayoutOf(part, schemas) } : undefined;
  return { name, kind: kindOf(shape, kinds), types, style: ownValue(styles, name), xml };
}

function variantsOf(shape: Shape, schemas: SchemaList): Shape[] {
  return choicesOf(shape, schemas)
    .flatMap(({ variants }) => variants.map((one) => one.shape))
    .slice(0, MAX_VARIANTS);
}

function formInputs(sent: Sent, api: Api): Input[][] {
  const whole = Shape.of(sent.schema);
  const variants = variantsOf(whole, api.schemas);
  return (variants.length > 0 ? variants : [whole]).map((variant) => {
    const required = new Set([...whole.required, ...variant.required]);
    return [...new Map([...whole.properties, ...variant.properties])]
      .filter(([, definitions]) => !Shape.of(...definitions).isHiddenIn("request"))
      .map(([name, definitions]) => ({
        ...inputOf(name, definitions, sent, api),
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

export function encodingOf(sent: Sent, api: Api): Encoding {
  const { type } = sent;
  const shape = Shape.of(sent.schema);
  if (isForm(type)) {
    return { type, inputs: formInputs(sent, api) };
  }
  const hasText = sent.given.length > 0 && !BINARY_TYPE.test(type);
  if (isBytes(shape, hasText ? undefined : type)) {
    return { type, isFile: true };
  }
  return isXml(type) ? { type, xml: xmlLayoutOf(shape, api.schemas) } : { type };
}
