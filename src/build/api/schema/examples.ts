import { sample } from "openapi-sampler";
import { asTyped, jsonText } from "../../../shared/api/numbers.ts";
import { isMapping, type Mapping } from "../../../shared/mappings.ts";
import type { Node } from "../spec/node.ts";
import type { SchemaList } from "./schema-list.ts";
import { type Direction, Shape } from "./shapes.ts";
import { type Choice, choicesOf, inheritedTag, type Tag, type Variant } from "./variants.ts";

const MAX_DEPTH = 6;
/** The most schemas to visit while generating one example. */
const MAX_SCHEMAS = 400;
/** A made-up request that is longer than this, as JSON, has only what is required. */
const MAX_FULL_REQUEST = 700;
const PLAIN_TYPES = ["string", "number", "integer", "boolean"];

/** Makes up one example. It heeds neither `minLength` nor `minItems`, by which a spec could ask for any size. */
class Sampler {
  private budget = MAX_SCHEMAS;
  private readonly schemas: SchemaList;
  private readonly direction: Direction | undefined;
  private readonly isBrief: boolean;

  constructor(schemas: SchemaList, direction: Direction | undefined, isBrief: boolean) {
    this.schemas = schemas;
    this.direction = direction;
    this.isBrief = isBrief;
  }

  /** `chosen` takes the place of the first alternative. */
  valueOf(
    shape: Shape,
    trail: unknown[],
    { chosen, tag }: { chosen?: Variant; tag?: Tag } = {},
  ): unknown {
    const given = chosen ? undefined : givenIn(shape);
    if (shape.parts.length === 1 && given !== undefined && typeof given !== "object") {
      return given;
    }
    const value =
      given === undefined
        ? this.madeUp(shape, trail, chosen, tag !== undefined)
        : this.shown(given, shape, 0);
    const own = tag ?? inheritedTag(shape, this.schemas);
    return own && isMapping(value) ? { ...value, [own.property]: own.value } : value;
  }

  private madeUp(
    shape: Shape,
    trail: unknown[],
    chosen: Variant | undefined,
    isTagged: boolean,
  ): unknown {
    const [type] = shape.types;
    const isCut =
      --this.budget < 0 ||
      trail.length >= MAX_DEPTH ||
      (!isTagged && trail.includes(shape.identity));
    const inner = [...trail, shape.identity];
    const choices = isCut ? [] : choicesOf(shape, this.schemas, isTagged);
    const variant = isCut ? undefined : (chosen ?? choices[0]?.variants[0]);
    const alternative = variant && this.valueOf(variant.shape, inner, { tag: variant.tag });
    if (
      variant &&
      (shape.properties.size === 0
        ? alternative !== null
        : alternative !== null && !isMapping(alternative))
    ) {
      return alternative;
    }
    if (type === "array") {
      // A list whose items are the enclosing schema is shown empty, which ends the recursion.
      const items = isCut ? [] : shape.items.map((item) => Shape.of(item));
      return items
        .filter(({ identity }) => !inner.includes(identity))
        .map((item) => this.valueOf(item, inner));
    }
    if (type !== "object") {
      return plainValue(shape, type);
    }
    if (isCut) {
      return {};
    }
    const required = new Set(
      this.isBrief ? [...shape.required, ...(variant?.shape.required ?? [])] : [],
    );
    const rest = shape.keyword("additionalProperties");
    const members: [string, Node[]][] =
      shape.properties.size === 0 && rest && isMapping(rest.value)
        ? [["key", [rest]]]
        : [...shape.properties];
    const excluded = variant ? rivalNames(shape, choices, variant) : [];
    const value: Mapping = Object.create(null) as Mapping;
    for (const [name, definitions] of members.filter(([key]) => !excluded.includes(key))) {
      const member =
        required.size === 0 || required.has(name) ? Shape.of(...definitions) : undefined;
      if (member && !member.isHiddenIn(this.direction)) {
        value[name] = this.valueOf(member, inner);
      }
    }
    return isMapping(alternative) ? Object.assign(value, alternative) : value;
  }

  /** A schema's own example, without read-only fields in a request or write-only ones in a response. */
  private shown(value: unknown, shape: Shape, depth: number): unknown {
    if (typeof value !== "object" || depth >= MAX_DEPTH) {
      return value;
    }
    if (Array.isArray(value)) {
      const item = Shape.of(...shape.items.slice(0, 1));
      return value.map((one) => this.shown(one, item, depth + 1));
    }
    if (!isMapping(value)) {
      return value;
    }
    const variant = choicesOf(shape, this.schemas)[0]?.variants.find((one) =>
      fits(value, shape, one),
    );
    return Object.fromEntries(
      Object.entries(value).flatMap(([name, item]) => {
        const member = Shape.of(
          ...(variant?.shape.properties.get(name) ?? shape.properties.get(name) ?? []),
        );
        return member.isHiddenIn(this.direction)
          ? []
          : [[name, this.shown(item, member, depth + 1)]];
      }),
    );
  }
}

/** The shared fields that only other alternatives require. With them, an example would be of those too. */
function rivalNames(holder: Shape, choices: Choice[], { shape, tag }: Variant): string[] {
  const own = new Set([...holder.required, ...shape.required, ...shape.properties.keys()]);
  const choice = choices.find(({ variants }) =>
    variants.some((one) => one.shape.identity === shape.identity),
  );
  return (tag ? [] : (choice?.variants ?? []))
    .flatMap((rival) => [...rival.shape.required])
    .filter((name) => !own.has(name));
}

/** A base's example of an object would lack the subtype's fields. */
function givenIn(shape: Shape): unknown {
  const among = shape.properties.size > 0 ? shape.selves : shape.parts;
  const first = (name: string): unknown => {
    const { value } = shape.keyword(name, among) ?? {};
    return Array.isArray(value) ? value[0] : undefined;
  };
  return (
    shape.constant ??
    exampleIn(shape.keyword("example", among)) ??
    first("examples") ??
    shape.keyword("default", among)?.value ??
    first("enum") ??
    undefined
  );
}

/** An example may be a reference to a file, or data that happens to have a `$ref` among its keys. */
export function exampleIn(node: Node | undefined): unknown {
  const isOnlyReference = isMapping(node?.value) && Object.keys(node.value).length === 1;
  return (isOnlyReference ? node.resolved().value : undefined) ?? node?.value;
}

function plainValue(shape: Shape, type: string | undefined): unknown {
  const hints = ["format", "minimum", "maximum"].flatMap((name) => {
    const { value } = shape.keyword(name) ?? {};
    return typeof value === (name === "format" ? "string" : "number")
      ? [[name, value] as const]
      : [];
  });
  return PLAIN_TYPES.includes(type ?? "")
    ? sample({ ...Object.fromEntries(hints), type } as object, { quiet: true })
    : null;
}

/** Whether an example is of this alternative. */
export function fits(value: unknown, holder: Shape, { shape, tag }: Variant): boolean {
  if (!isMapping(value)) {
    return shape.types.includes(Array.isArray(value) ? "array" : typeof value);
  }
  if (tag) {
    return asTyped(value[tag.property]) === asTyped(tag.value);
  }
  const allows = ([name, item]: [string, unknown]): boolean => {
    const definitions = shape.properties.get(name) ?? holder.properties.get(name);
    return definitions !== undefined && (Shape.of(...definitions).constant ?? item) === item;
  };
  return [...shape.required].every((name) => name in value) && Object.entries(value).every(allows);
}

/** An example that the schema gives, or else one that is made up to fit it. */
export function exampleFor(
  shape: Shape,
  schemas: SchemaList,
  { direction, chosen, maxLength }: { direction?: Direction; chosen?: Variant; maxLength?: number },
): unknown {
  const make = (isBrief: boolean): unknown =>
    new Sampler(schemas, direction, isBrief).valueOf(shape, [], { chosen });
  const limit = maxLength ?? (direction === "request" ? MAX_FULL_REQUEST : undefined);
  const full = make(false);
  return limit !== undefined && jsonText(full).length > limit ? make(true) : full;
}
