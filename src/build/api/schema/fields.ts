// What one row of a table says of a schema.
import { asTyped, jsonText } from "../../../shared/api/numbers.ts";
import type { Api } from "../page-context.ts";
import type { Node } from "../spec/node.ts";
import type { Link } from "./schema-list.ts";
import { Shape } from "./shapes.ts";
import { type Choice, choicesOf, type Variant } from "./variants.ts";

const MAX_LIST_DEPTH = 6;
const MAX_VALUES = 100;
const MAX_EXAMPLE_LENGTH = 80;
const FLAGS = Object.entries({
  deprecated: "deprecated",
  readOnly: "read only",
  writeOnly: "write only",
  uniqueItems: "unique items",
});
const BOUNDS = Object.entries({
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
  minProperties: "fewest keys",
  maxProperties: "most keys",
  pattern: "pattern",
});

/** A row of a table. The rows of what it holds follow it, one deeper. */
export interface Field {
  name: string;
  depth: number;
  anchor: string;
  required: boolean;
  /** Such as `array of`, which `link` then completes. */
  type: string;
  link?: Link;
  /** As HTML. */
  description: string;
  notes: string[];
  values: string[];
  /** As JSON, if the schema gives a short one. */
  shownExample?: string;
  /** The rows under it are shown at first. */
  isOpen?: boolean;
  /** Present if the row is an alternative of a `oneOf` or `anyOf`, and not a property. */
  option?: {
    /** Neighbours with the same number are alternatives to one another. */
    choice: number;
    word: string;
    /** As JSON: an example of it, and the keys that lead to its place in the whole. */
    sample?: string;
    path: string;
  };
}

/** What a schema is in a word or two, and what lies under it. */
export interface Kind extends Pick<Field, "type" | "link" | "values"> {
  /** Its own shape or, of a list, that of its items. */
  inner: Shape;
  /** How many lists lie around `inner`. */
  lists: number;
  /** The choices of `inner` that need rows of their own. */
  choices: Choice[];
  /** The alternatives that get no rows of their own. */
  bare: Variant[];
}

function valuesOf(shape: Shape): string[] {
  return (shape.keyword("enum")?.items() ?? []).map(({ value }) => asTyped(value));
}

function plainType(shape: Shape): string {
  const format = shape.keyword("format")?.text();
  const type = shape.types.join(" or ") || "any";
  return format === undefined ? type : `${type} (${format})`;
}

/** Whether the alternatives' types and values describe them fully, with at most one description among them. */
function isBare({ variants }: Choice): boolean {
  const telling = [
    "properties",
    "required",
    "items",
    "pattern",
    "minimum",
    "maximum",
    "additionalProperties",
  ];
  return (
    variants.filter(({ shape }) => shape.keyword("description")).length <= 1 &&
    variants.every(
      ({ shape }) => shape.choices.length === 0 && !telling.some((name) => shape.keyword(name)),
    )
  );
}

function allowedBy({ shape }: Variant): string[] {
  return shape.constant === undefined ? valuesOf(shape) : [asTyped(shape.constant)];
}

export function kindOf(
  definitions: Node[],
  shape: Shape,
  api: Api,
  { isChosen = false, lists = 0 } = {},
): Kind {
  const link = definitions.map((node) => api.schemas.linkOf(node)).find(Boolean);
  const [item, ...more] = shape.items;
  if (item && more.length === 0 && lists < MAX_LIST_DEPTH) {
    const kind = kindOf([item], Shape.of(item), api, { lists: lists + 1 });
    const type = kind.type.includes(" or ") ? `(${kind.type})` : kind.type;
    return link ? { ...kind, link, type: "array" } : { ...kind, type: `array of ${type}`.trim() };
  }
  const all = choicesOf(shape, api.schemas, isChosen);
  const bare = all.filter(isBare).flatMap(({ variants }) => variants);
  const choices = all.filter((choice) => !isBare(choice));
  const types = [
    ...new Set(all.flatMap(({ variants }) => variants.map((variant) => plainType(variant.shape)))),
  ].filter((type) => type !== "any");
  const values = [...valuesOf(shape), ...bare.flatMap(allowedBy)];
  const type = shape.properties.size > 0 ? "object" : types.join(" or ") || plainType(shape);
  // A link names an object well enough.
  return {
    type: link && /^(?:object|any)$/.test(type) ? "" : type,
    link,
    values,
    inner: shape,
    lists,
    choices,
    bare,
  };
}

function fieldOf(shape: Shape, kind: Kind, api: Api): Field {
  const { link, values } = kind;
  const isNamedNull = shape.isNullable && !link && kind.lists === 0;
  const notes = shape.isNullable && !isNamedNull ? ["nullable"] : [];
  if (values.length > 0 && kind.bare.some((variant) => allowedBy(variant).length === 0)) {
    notes.push("other values too");
  }
  for (const [key, note] of FLAGS) {
    if (shape.keyword(key)?.value === true) {
      notes.push(note);
    }
  }
  for (const [key, note] of BOUNDS) {
    const bound = shape.keyword(key);
    if (bound && !(key.startsWith("exclusive") && bound.value === false)) {
      notes.push(`${note}: ${bound.value === "" ? '""' : asTyped(bound.value)}`);
    }
  }
  const { value: example } = shape.keyword("example") ?? {};
  const shown =
    example === undefined || values.length > 0 || kind.inner.properties.size > 0
      ? ""
      : jsonText(example);
  const about =
    shape.keyword("description") ??
    (kind.lists > 0 ? kind.inner.keyword("description") : undefined) ??
    kind.bare.map((variant) => variant.shape.keyword("description")).find(Boolean) ??
    shape.keyword("title");
  return {
    name: "",
    depth: 0,
    anchor: "",
    required: false,
    type: isNamedNull ? `${kind.type} or null` : kind.type,
    link,
    description: api.prose.html(about),
    notes,
    values: values.length > MAX_VALUES ? [...values.slice(0, MAX_VALUES), "…"] : values,
    shownExample: shown !== "" && shown.length <= MAX_EXAMPLE_LENGTH ? shown : undefined,
  };
}

const described = new WeakMap<Shape, { kind: Kind; field: Field }>();

/** The row has no name or place yet. It is shared, so whoever gives it those must copy it. */
export function describe(
  definitions: Node[],
  api: Api,
  isChosen = false,
): { kind: Kind; field: Field } {
  const shape = Shape.of(...definitions);
  let known = isChosen ? undefined : described.get(shape);
  if (!known) {
    const kind = kindOf(definitions, shape, api, { isChosen });
    known = { kind, field: fieldOf(shape, kind, api) };
    if (!isChosen) {
      described.set(shape, known);
    }
  }
  return known;
}
