import { isMapping } from "../../common/mappings.ts";
import type { Node } from "./node.ts";
import { alternativesOf, itemsOf, type Shape, shapeOf, typesOf } from "./shapes.ts";
import { htmlOf } from "./text.ts";

const MAX_DEPTH = 6;
const MAX_ROWS = 500;
const MAX_VALUES = 30;
const FLAGS = {
  deprecated: "deprecated",
  readOnly: "read only",
  writeOnly: "write only",
  uniqueItems: "unique items",
};
const BOUNDS = {
  default: "default",
  const: "always",
  minimum: "minimum",
  maximum: "maximum",
  exclusiveMinimum: "exclusive minimum",
  exclusiveMaximum: "exclusive maximum",
  multipleOf: "multiple of",
  minLength: "shortest",
  maxLength: "longest",
  minItems: "fewest items",
  maxItems: "most items",
  pattern: "pattern",
};

/** A schema that has a page. `url` is from the API's overview. */
export interface Link {
  name: string;
  url: string;
}

/** Gives nothing for a schema that has no page. */
export type Pages = (schema: Node) => Link | undefined;

/** A row of a table. */
export interface Field {
  name: string;
  depth: number;
  required: boolean;
  /** Such as `array of`; `link` follows it. */
  type: string;
  link?: Link;
  /** As HTML. */
  description: string;
  notes: string[];
  values: string[];
}

export interface Table extends Field {
  fields: Field[];
  /** It goes deeper, or is longer, than is shown. */
  isCut: boolean;
}

/** A lone `allOf` is how OpenAPI 3.0 puts a description beside a reference. */
function linkOf(schema: Node, pages: Pages): Link | undefined {
  if (!isMapping(schema.value)) {
    return undefined;
  }
  const bases = schema.at("allOf").items();
  const inner =
    schema.target() ??
    (bases.length === 1 && !schema.at("properties").exists ? bases[0]?.target() : undefined);
  return inner && (pages(inner) ?? pages(inner.resolved()));
}

/** What it is in a word or two, and the shape whose fields lie under it. */
function kindOf(
  schema: Node,
  pages: Pages,
  depth = 0,
): Pick<Field, "type" | "link"> & { inner: Shape } {
  const shape = shapeOf(schema);
  const link = linkOf(schema, pages);
  const items = itemsOf(shape);
  if (link) {
    return { type: "", link, inner: shape };
  }
  if (items && depth < MAX_DEPTH) {
    const kind = kindOf(items, pages, depth + 1);
    return { ...kind, type: `array of ${kind.type}`.trim() };
  }
  const format = shape.keyword("format")?.text();
  const types = [...typesOf(shape), ...(shape.keyword("nullable")?.value === true ? ["null"] : [])];
  const type = alternativesOf(shape)?.word ?? (types.join(" or ") || "any");
  return { type: format === undefined ? type : `${type} (${format})`, inner: shape };
}

export function fieldOf(name: string, schema: Node, pages: Pages): Field & { inner: Shape } {
  const kind = kindOf(schema, pages);
  const shape = shapeOf(schema);
  const shown = (value: unknown): string =>
    typeof value === "string" ? value : JSON.stringify(value ?? null);
  const flags = Object.entries(FLAGS).filter(([key]) => shape.keyword(key)?.value === true);
  const bounds = Object.entries(BOUNDS).filter(([key]) => shape.keyword(key));
  const values = ((shape.keyword("enum") ?? kind.inner.keyword("enum"))?.items() ?? []).map(
    ({ value }) => shown(value),
  );
  return {
    ...kind,
    name,
    depth: 0,
    required: false,
    description: htmlOf((shape.keyword("description") ?? shape.keyword("title"))?.text()),
    notes: [
      ...flags.map(([, note]) => note),
      ...bounds.map(([key, note]) => `${note}: ${shown(shape.keyword(key)?.value)}`),
    ],
    values: values.length > MAX_VALUES ? [...values.slice(0, MAX_VALUES), "…"] : values,
  };
}

/** A schema's fields, with those of what it holds under them. One that has a page is linked to, not opened. */
export function tableOf(schema: Node, pages: Pages): Table {
  const { inner, ...own } = fieldOf("", schema, pages);
  const table: Table = { ...own, fields: [], isCut: false };
  const open = (shape: Shape, trail: unknown[]): void => {
    const rest = shape.keyword("additionalProperties");
    const members: [string, Node][] = [
      ...shape.properties,
      ...(shape.keyword("patternProperties")?.members() ?? []).map((node): [string, Node] => [
        `/${node.key}/`,
        node,
      ]),
      ...(rest && isMapping(rest.value) ? [["any other key", rest] as [string, Node]] : []),
      ...(alternativesOf(shape)?.schemas ?? []).map((node, index): [string, Node] => [
        `option ${index + 1}`,
        node,
      ]),
    ];
    for (const [name, member] of members) {
      if (trail.length > MAX_DEPTH || table.fields.length >= MAX_ROWS) {
        table.isCut = true;
        return;
      }
      const { inner: held, ...field } = fieldOf(name, member, pages);
      const self = held.parts[0]?.resolved().value;
      const isRecursive = !field.link && self !== undefined && trail.includes(self);
      const notes = isRecursive ? [...field.notes, "recursive"] : field.notes;
      table.fields.push({
        ...field,
        notes,
        depth: trail.length - 1,
        required: shape.required.has(name),
      });
      if (!field.link && !isRecursive) {
        open(held, [...trail, self]);
      }
    }
  };
  // Of a list, the fields are its items'.
  const items = own.link && itemsOf(inner);
  const top = items ? shapeOf(items) : inner;
  open(top, [top.parts[0]?.resolved().value]);
  return table;
}
