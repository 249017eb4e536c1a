import { sample } from "openapi-sampler";
import type { Mapping } from "../../common/mappings.ts";
import type { Node } from "./node.ts";
import { alternativesOf, itemsOf, shapeOf, typesOf } from "./shapes.ts";

const MAX_DEPTH = 5;
/** Of the schemas that one made-up example is drawn from. */
const MAX_SCHEMAS = 400;
const MAX_EXAMPLE_LENGTH = 20_000;
/** Not `minLength` or `minItems`, by which a spec could ask for an example of any size. */
const HINTS = [
  "format",
  "example",
  "const",
  "default",
  "enum",
  "minimum",
  "maximum",
  "readOnly",
  "writeOnly",
];
const SAMPLED_TYPES = ["string", "number", "integer", "boolean", "array", "object"];

export type Direction = "request" | "response";

export interface Example {
  name: string;
  text: string;
}

/** An example that the schema gives, or else one that is made up to fit it. */
export function exampleFor(schema: Node, direction: Direction): unknown {
  let budget = MAX_SCHEMAS;
  // The sampler is given a plain tree: finite, and with no reference to follow.
  const plain = (node: Node, trail: unknown[]): Mapping => {
    const shape = shapeOf(node);
    const self = node.resolved().value;
    const hints = HINTS.flatMap((name) =>
      shape.keyword(name)?.exists ? [[name, shape.keyword(name)?.value] as const] : [],
    );
    const { value: examples } = shape.keyword("examples") ?? {};
    const own = {
      ...(Array.isArray(examples) && { example: examples[0] as unknown }),
      ...Object.fromEntries(
        hints.filter(([name, value]) => name !== "enum" || Array.isArray(value)),
      ),
      type: typesOf(shape).find((type) => SAMPLED_TYPES.includes(type)),
    };
    if (--budget < 0 || trail.length >= MAX_DEPTH || trail.includes(self)) {
      return own;
    }
    const inner = (member: Node): Mapping => plain(member, [...trail, self]);
    const [first] = alternativesOf(shape)?.schemas ?? [];
    const items = itemsOf(shape);
    const chosen = first ? inner(first) : {};
    const properties = {
      ...(chosen.properties as Mapping | undefined),
      ...Object.fromEntries([...shape.properties].map(([name, member]) => [name, inner(member)])),
    };
    return {
      ...chosen,
      ...own,
      type: own.type ?? chosen.type,
      // A list of itself is shown empty.
      ...(items && ![...trail, self].includes(items.resolved().value) && { items: inner(items) }),
      ...(Object.keys(properties).length > 0 && { properties }),
    };
  };
  return sample(plain(schema, []), {
    skipReadOnly: direction === "request",
    skipWriteOnly: direction === "response",
    quiet: true,
  });
}

export function asTyped(value: unknown): string {
  return typeof value === "string" ? value : JSON.stringify(value ?? "");
}

export function isJson(type: string): boolean {
  return /json|\*\/\*/i.test(type);
}

export function shownAs(type: string, value: unknown): string {
  const isText = typeof value === "string" && (!isJson(type) || /^\s*[[{]/.test(value));
  const text = isText ? value : JSON.stringify(value ?? null, null, 2);
  return text.length > MAX_EXAMPLE_LENGTH ? `${text.slice(0, MAX_EXAMPLE_LENGTH)}…` : text;
}

/** The examples that a media type or a parameter gives. One that lies at a URL is not fetched. */
export function givenExamples(holder: Node): { name: string; value: unknown }[] {
  const single = [holder.at("example"), holder.at("x-example")].filter(({ exists }) => exists);
  const { value: several } = holder.at("examples");
  const named = (
    Array.isArray(several) ? [] : holder.at("examples").members({ areNames: true })
  ).map((member) => {
    const example = member.resolved();
    return typeof example.value === "object" && !Array.isArray(example.value)
      ? { name: example.at("summary").text() ?? member.key, value: example.at("value").value }
      : { name: member.key, value: example.value };
  });
  return [...single.map(({ value }) => ({ name: "", value })), ...named].filter(
    ({ value }) => value !== undefined,
  );
}
