import { isMapping } from "../../../shared/mappings.ts";
import { Node, type SpecFile } from "./node.ts";

const NAMING_KEYS = { $anchor: "#", $dynamicAnchor: "#", $id: "", $self: "" };

const names = new WeakMap<SpecFile, Map<string, Node>>();

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The node whose `$anchor` or id is this name. */
export function namedIn(file: SpecFile, name: string): Node | undefined {
  let index = names.get(file);
  if (!index) {
    names.set(file, (index = new Map<string, Node>()));
    const pending = [new Node(file)];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const { value } = node;
      for (const [key, prefix] of isMapping(value) ? Object.entries(NAMING_KEYS) : []) {
        const own = node.child(key).value;
        if (typeof own === "string") {
          index.set(prefix + own, node);
        }
      }
      for (const key of typeof value === "object" ? Object.keys(value ?? {}) : []) {
        pending.push(node.child(key));
      }
    }
  }
  return index.get(name);
}

/** `fragment` is a JSON pointer or an anchor. A pointer may pass through references. */
export function findIn(root: Node, fragment: string): Node | undefined {
  if (/^[^/]/.test(fragment)) {
    return namedIn(root.file, `#${fragment}`);
  }
  const found = fragment
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"))
    .reduce((node, key) => (node.child(key).exists ? node : node.resolved()).child(key), root);
  return found.exists ? found : undefined;
}

/** Where JSON Schema's `$recursiveRef` or `$dynamicRef` leads, when no other schema extends this one. */
export function dynamicTarget(schema: Node): Node | undefined {
  const { value: name } = schema.child("$dynamicRef");
  if (typeof name === "string") {
    return findIn(new Node(schema.file), name.replace(/^.*#/, ""));
  }
  let outer = schema.child("$recursiveRef").exists ? schema.parent : undefined;
  while (outer && outer.child("$recursiveAnchor").value !== true) {
    outer = outer.parent;
  }
  return outer;
}
