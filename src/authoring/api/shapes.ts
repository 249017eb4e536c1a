import { isMapping } from "../../common/mappings.ts";
import type { Node } from "./node.ts";

/** A schema with its `$ref` and `allOf` worked in. */
export interface Shape {
  /** It, and all that it is made of; the nearest first. */
  parts: Node[];
  /** The first of them to have the keyword. */
  keyword(name: string): Node | undefined;
  properties: Map<string, Node>;
  required: Set<string>;
}

export function shapeOf(schema: Node): Shape {
  const parts: Node[] = [];
  const basesFirst: Node[] = [];
  const add = (node: Node | undefined): void => {
    // `true` is a schema too, and a schema may be made of itself.
    if (
      !node?.exists ||
      typeof node.value === "boolean" ||
      parts.some(({ value }) => value === node.value)
    ) {
      return;
    }
    parts.push(node);
    [node.target(), ...node.at("allOf").items()].forEach(add);
    basesFirst.push(node);
  };
  schema.resolved();
  add(schema);

  const properties = new Map<string, Node>();
  const required = new Set<string>();
  // What is inherited is listed first, and what is its own has the last word.
  for (const part of basesFirst) {
    for (const property of part.at("properties").members({ areNames: true })) {
      properties.set(property.key, property);
    }
    const { value: names } = part.at("required");
    (Array.isArray(names) ? names : []).forEach((name) => required.add(String(name)));
  }
  const keyword = (name: string): Node | undefined =>
    parts.find(({ value }) => isMapping(value) && Object.hasOwn(value, name))?.at(name);
  return { parts, keyword, properties, required };
}

export function typesOf(shape: Shape): string[] {
  const stated = shape.keyword("type");
  const types = Array.isArray(stated?.value) ? stated.items() : [stated];
  const named = types.flatMap((type) => type?.text() ?? []);
  const implied = [shape.keyword("items") && "array", shape.properties.size > 0 && "object"];
  return named.length > 0 ? named : implied.filter((type) => typeof type === "string").slice(0, 1);
}

export function alternativesOf(shape: Shape): { word: string; schemas: Node[] } | undefined {
  const choice = shape.keyword("oneOf") ?? shape.keyword("anyOf");
  return choice && { word: choice.key === "oneOf" ? "one of" : "any of", schemas: choice.items() };
}

/** Of a tuple, the first. */
export function itemsOf(shape: Shape): Node | undefined {
  const items = shape.keyword("prefixItems") ?? shape.keyword("items");
  return Array.isArray(items?.value) ? items.items()[0] : items;
}
