// The alternatives of a schema: its `oneOf` and `anyOf`, and the subtypes that its discriminator names.
import { Node } from "../spec/node.ts";
import type { SchemaList } from "./schema-list.ts";
import { isNull, Shape } from "./shapes.ts";

/** A discriminator: the property that tells subtypes apart, with one subtype's value. */
export interface Tag {
  property: string;
  value: unknown;
}

export interface Variant {
  schema: Node;
  shape: Shape;
  tag?: Tag;
}

export interface Choice {
  word: "one of" | "any of";
  variants: Variant[];
}

const MAX_NESTING = 3;

/** A mapping names a schema by a reference, or by its bare name. */
function mappingOf(discriminator: Node, schemas: SchemaList): { value: string; schema: Node }[] {
  if (typeof discriminator.value === "string") {
    return [];
  }
  const fallback = discriminator.at("defaultMapping");
  const entries = [...discriminator.at("mapping").members({ areNames: true }), fallback];
  return entries.flatMap((entry) => {
    const name = entry.text();
    const schema =
      name &&
      (schemas.referenceTo(name) ?? new Node(entry.file, { $ref: name }, entry.parent, entry.key));
    return schema && schema.resolved().exists
      ? { value: entry === fallback ? "other" : entry.key, schema }
      : [];
  });
}

function propertyOf(discriminator: Node | undefined): string | undefined {
  // Swagger gives only the name.
  return typeof discriminator?.value === "string"
    ? discriminator.value
    : discriminator?.at("propertyName").text();
}

function tagAmong(
  shape: Shape,
  discriminator: Node | undefined,
  schemas: SchemaList,
): Tag | undefined {
  const property = propertyOf(discriminator);
  if (!discriminator || property === undefined) {
    return undefined;
  }
  const mapping = mappingOf(discriminator, schemas);
  const mapped = mapping.find(({ schema }) =>
    shape.selves.some(({ value }) => value === schema.resolved().value),
  );
  const field = Shape.of(...(shape.properties.get(property) ?? []));
  const [allowed, name] = [field.keyword("enum")?.value, schemas.nameOf(shape)];
  const value =
    mapped?.value ??
    field.constant ??
    shape.keyword("x-discriminator-value", shape.selves)?.text() ??
    // By default the value is the schema's name, unless the property itself rules that out.
    (Array.isArray(allowed) && !allowed.includes(name) ? undefined : name);
  return value === undefined ? undefined : { property, value };
}

/** The discriminator's value for a subtype that inherits it from its base. */
export function inheritedTag(shape: Shape, schemas: SchemaList): Tag | undefined {
  const isInherited =
    shape.parts.length > shape.selves.length && !shape.keyword("discriminator", shape.selves);
  return isInherited ? tagAmong(shape, shape.keyword("discriminator"), schemas) : undefined;
}

/** An alternative that is only a choice itself gives its own alternatives. */
function variantsIn(
  choice: Node,
  outer: Node | undefined,
  schemas: SchemaList,
  nesting = 0,
): Variant[] {
  const discriminator = [choice.parent?.child("discriminator"), outer].find((node) => node?.exists);
  return choice
    .items()
    .filter((schema) => !isNull(schema))
    .flatMap((schema) => {
      const shape = Shape.of(schema);
      const [inner, ...more] = shape.choices;
      return inner && more.length === 0 && shape.properties.size === 0 && nesting < MAX_NESTING
        ? variantsIn(inner, discriminator, schemas, nesting + 1)
        : { schema, shape, tag: tagAmong(shape, discriminator, schemas) };
    });
}

function subtypesOf(base: Shape, discriminator: Node, schemas: SchemaList): Variant[] {
  const property = propertyOf(discriminator);
  const mapping = mappingOf(discriminator, schemas);
  const unmapped = schemas
    .subtypesOf(base)
    .filter(
      (heir) => !mapping.some(({ schema }) => schema.resolved().value === heir.resolved().value),
    );
  return property === undefined
    ? []
    : [
        ...mapping.map(({ schema, value }) => ({
          schema,
          shape: Shape.of(schema),
          tag: { property, value },
        })),
        ...unmapped.map((schema) => {
          const shape = Shape.of(schema);
          return { schema, shape, tag: tagAmong(shape, discriminator, schemas) };
        }),
      ];
}

/** `isChosen`: the schema is already shown as one of the subtypes, which happens when a base lists itself. */
export function choicesOf(shape: Shape, schemas: SchemaList, isChosen = false): Choice[] {
  const discriminator = shape.keyword("discriminator", shape.selves);
  if (shape.choices.length === 0) {
    const variants = discriminator && !isChosen ? subtypesOf(shape, discriminator, schemas) : [];
    return variants.length > 0 ? [{ word: "one of", variants }] : [];
  }
  const isOwnPart = (member: Node): boolean =>
    shape.parts.some(({ value }) => value === member.resolved().value);
  return (
    shape.choices
      // A subtype inherits the choice in which it is an alternative.
      .filter((choice) => !choice.items().some(isOwnPart))
      .map((choice) => ({
        word: choice.key === "oneOf" ? "one of" : "any of",
        variants: variantsIn(choice, discriminator, schemas),
      }))
  );
}
