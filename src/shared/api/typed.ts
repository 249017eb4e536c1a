// How a value stands in a field of the form, and is read back from it.
import { asTyped, jsonText, parseJson } from "./numbers.ts";

export interface Typed {
  /** `either` is JSON if it starts with a bracket, and otherwise text. */
  kind: "text" | "list" | "json" | "either";
  value: string;
}

/** `kind` is what the schema expects. A list is typed with commas, or as JSON if commas would change its items. */
export function typedOf(value: unknown, kind: Typed["kind"]): Typed {
  if (value === undefined || value === null) {
    return { kind, value: "" };
  }
  if (kind === "either") {
    return { kind, value: asTyped(value) };
  }
  const items = [value].flat();
  const isPlain = (item: unknown): boolean =>
    typeof item !== "object" && !/,|^$|^[\s[]|\s$|\n/.test(asTyped(item));
  if (kind !== "json" && (kind === "list" || Array.isArray(value))) {
    const text = items.every(isPlain) ? items.map(asTyped).join(",") : jsonText(items);
    return { kind: "list", value: text };
  }
  return kind === "json" || typeof value === "object"
    ? { kind: "json", value: jsonText(value) }
    : { kind, value: asTyped(value) };
}

export function valueTyped(name: string, kind: string | undefined, text: string): unknown {
  const opening = kind === "list" ? /^\s*\[/ : /^\s*[[{]/;
  if (kind === "json" || ((kind === "list" || kind === "either") && opening.test(text))) {
    try {
      return parseJson(text);
    } catch {
      throw new Error(`${name} must be JSON, such as {"key": "value"} or ["a", "b"].`);
    }
  }
  return kind === "list" ? text.split(",").map((item) => item.trim()) : text;
}
