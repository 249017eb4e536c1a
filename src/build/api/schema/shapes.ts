import { LRUCache } from "lru-cache";
import { isMapping, type Mapping } from "../../../shared/mappings.ts";
import type { Node } from "../spec/node.ts";
import { dynamicTarget } from "../spec/references.ts";

const CHOICES = ["oneOf", "anyOf"];
const COMPOSITIONS = ["allOf", ...CHOICES];
/** Caches the shapes of the few schemas that are on most pages, and with them all that was computed from each. */
const recent = new LRUCache<object, Shape>({ max: 3000 });

function has({ value }: Node, key: string): boolean {
  return Object.hasOwn(value as Mapping, key);
}

export function isNull(schema: Node): boolean {
  const { value } = schema.resolved();
  const only = (list: unknown, item: unknown): boolean =>
    Array.isArray(list) && list.length === 1 && list[0] === item;
  return (
    isMapping(value) &&
    (value.type === "null" ||
      value.type === null ||
      value.const === null ||
      only(value.type, "null") ||
      only(value.enum, null))
  );
}

/** The schema that this one merely wraps, to add a description or to allow null. */
export function wrappedBy(schema: Node): Node | undefined {
  if (
    !isMapping(schema.value) ||
    has(schema, "properties") ||
    !COMPOSITIONS.some((key) => has(schema, key))
  ) {
    return undefined;
  }
  const isRemark = ({ value }: Node): boolean =>
    isMapping(value) &&
    Object.keys(value).every((key) =>
      /^(?:description|title|example|nullable|default|deprecated|readOnly|writeOnly|x-.*)$/.test(
        key,
      ),
    );
  const members = COMPOSITIONS.flatMap((key) =>
    has(schema, key) ? schema.child(key).items() : [],
  ).filter((member) => !isNull(member));
  const telling =
    members.length > 1 && has(schema, "allOf")
      ? members.filter((member) => !isRemark(member))
      : members;
  const [only, ...more] = telling;
  // A named schema that only extends a base with a discriminator is a subtype of it.
  const isSubtype =
    /^(?:schemas|definitions)$/.test(schema.parent?.key ?? "") &&
    has(schema, "allOf") &&
    only?.resolved().child("discriminator").exists;
  return more.length === 0 && !isSubtype ? only : undefined;
}

/** A schema with its `$ref` and `allOf` worked in, and a choice between one schema and null. */
export class Shape {
  /** This schema and all that it refers to or extends, the nearest first. */
  readonly parts: Node[] = [];
  /** The parts that are this same schema under another name, as opposed to its bases. */
  readonly selves: Node[] = [];
  /** Each `oneOf` or `anyOf` that has several schemas besides null. */
  readonly choices: Node[] = [];
  isNullable = false;
  private readonly basesFirst: Node[] = [];
  private members: Map<string, Node[]> | undefined;

  /** The shape of a value that must satisfy all these schemas. The first is the nearest. */
  static of(...schemas: Node[]): Shape {
    const value = schemas.length === 1 ? schemas[0]?.value : undefined;
    if (!isMapping(value)) {
      return new Shape(schemas);
    }
    let shape = recent.get(value);
    if (!shape) {
      recent.set(value, (shape = new Shape(schemas)));
    }
    return shape;
  }

  private constructor(schemas: Node[]) {
    for (const [index, schema] of schemas.entries()) {
      this.add(schema, index === 0);
    }
  }

  /** The keyword's value in the nearest part that has it. */
  keyword(name: string, among = this.parts): Node | undefined {
    for (const part of among) {
      if (has(part, name)) {
        return part.child(name);
      }
    }
    return undefined;
  }

  /** What is inherited is listed first. Each has its definitions, the nearest first. */
  get properties(): Map<string, Node[]> {
    if (!this.members) {
      this.members = new Map();
      for (const part of this.basesFirst.filter((one) => has(one, "properties"))) {
        for (const property of part.child("properties").members({ areNames: true })) {
          this.members.set(property.key, [property, ...(this.members.get(property.key) ?? [])]);
        }
      }
    }
    return this.members;
  }

  get required(): Set<string> {
    return new Set(
      this.parts.flatMap(({ value }) => {
        const { required } = value as Mapping;
        return Array.isArray(required) ? required.map(String) : [];
      }),
    );
  }

  /** The allowed types, other than null. */
  get types(): string[] {
    const stated = this.keyword("type");
    if (typeof stated?.value === "string") {
      return [stated.value];
    }
    const named = (Array.isArray(stated?.value) ? stated.items() : [stated])
      .flatMap((type) => type?.text() ?? [])
      .filter((type, _, all) => type !== "null" || all.length === 1);
    if (named.length > 0) {
      return named;
    }
    if (this.items.length > 0) {
      return ["array"];
    }
    return this.properties.size > 0 || this.keyword("additionalProperties") ? ["object"] : [];
  }

  /** The schema of a list's items; several for a tuple. */
  get items(): Node[] {
    const items = [this.keyword("prefixItems"), this.keyword("items")].find((node) => node?.exists);
    return items && Array.isArray(items.resolved().value) ? items.items() : [items ?? []].flat();
  }

  /** The schema once its references are followed. It detects a schema that contains itself. */
  get identity(): unknown {
    return this.selves.at(-1)?.value;
  }

  /** The only value that it allows. */
  get constant(): unknown {
    const { value } = this.keyword("enum") ?? {};
    const values: unknown[] = Array.isArray(value) ? value : [];
    return this.keyword("const")?.value ?? (values.length === 1 ? values[0] : undefined);
  }

  isHiddenIn(direction: Direction | undefined): boolean {
    return (
      direction !== undefined &&
      this.keyword(direction === "request" ? "readOnly" : "writeOnly")?.value === true
    );
  }

  private add(node: Node | undefined, isSelf: boolean): void {
    // `true` is a schema too, and a schema may be made of itself.
    if (
      !node?.exists ||
      typeof node.value === "boolean" ||
      this.parts.some(({ value }) => value === node.value)
    ) {
      return;
    }
    if (!isMapping(node.value)) {
      node.flaw("notMapping");
      return;
    }
    const { nullable, type, "x-nullable": extension } = node.value;
    this.parts.push(node);
    if (isSelf) {
      this.selves.push(node);
      this.isNullable ||=
        nullable === true ||
        extension === true ||
        (Array.isArray(type) && type.includes("null") && type.length > 1);
    }
    if (
      typeof type === "string" &&
      !("$ref" in node.value) &&
      !COMPOSITIONS.some((key) => has(node, key))
    ) {
      this.basesFirst.push(node);
      return;
    }
    // Notes a circle of references.
    node.resolved();
    this.add(node.target() ?? dynamicTarget(node), isSelf);
    this.add(wrappedBy(node), isSelf);
    for (const base of node.child("allOf").items()) {
      this.add(base, false);
    }
    for (const choice of CHOICES.filter((key) => has(node, key)).map((key) => node.child(key))) {
      const all = choice.items();
      const others = all.filter((member) => !isNull(member));
      this.isNullable ||= others.length < all.length;
      if (others.length > 1) {
        this.choices.push(choice);
      } else {
        this.add(others[0], false);
      }
    }
    this.basesFirst.push(node);
  }
}

export type Direction = "request" | "response";
