import { isMapping, ownValue } from "../mappings.ts";
import { closestTo } from "./alternatives.ts";
import { asTyped } from "./numbers.ts";

/** What a schema's `xml` keywords say, for it and all that it holds. */
export interface XmlLayout {
  name?: string;
  prefix?: string;
  namespace?: string;
  /** As `nodeType` of OpenAPI 3.2. A list is wrapped if it is an `element`. */
  node?: string;
  items?: XmlLayout;
  members?: Record<string, XmlLayout>;
  variants?: XmlLayout[];
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const escaped = (value: unknown): string =>
  asTyped(value).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? "");

function tagOf({ name, prefix }: XmlLayout, key: string): string {
  return (prefix ? `${prefix}:` : "") + (name ?? key);
}

function namespaceOf({ namespace, prefix }: XmlLayout): string {
  return namespace ? ` xmlns${prefix ? `:${prefix}` : ""}="${escaped(namespace)}"` : "";
}

function elementsOf(own: XmlLayout, key: string, value: unknown, indent: string): string[] {
  const variant = closestTo(value, own.variants ?? [], (one) => Object.keys(one.members ?? {}));
  const layout = { ...variant, ...own, members: { ...own.members, ...variant?.members } };
  const tag = tagOf(layout, key);
  const inner = `${indent}  `;
  const element = (attributes: string, text: string, children: string[]): string[] => [
    `${indent}<${tag}${namespaceOf(layout)}${attributes}>${text}${children.length > 0 ? `\n${children.join("\n")}\n${indent}` : ""}</${tag}>`,
  ];
  if (Array.isArray(value)) {
    const items = (name: string, by: string): string[] =>
      value.flatMap((item) => elementsOf(layout.items ?? {}, name, item, by));
    // A document has one root.
    return layout.node === "element" || indent === ""
      ? element("", "", items(layout.name ?? key, inner))
      : items(key, indent);
  }
  if (!isMapping(value)) {
    return element("", escaped(value ?? ""), []);
  }
  let [attributes, text] = ["", ""];
  const children: string[] = [];
  for (const [name, item] of Object.entries(value).filter(([, one]) => one !== null)) {
    const member = ownValue(layout.members, name) ?? {};
    if (member.node === "attribute") {
      const isDeclared =
        !member.prefix || (namespaceOf(layout) + attributes).includes(namespaceOf(member));
      attributes += `${isDeclared ? "" : namespaceOf(member)} ${tagOf(member, name)}="${escaped(item)}"`;
    } else if (member.node === "text" || member.node === "cdata") {
      text += escaped(item);
    } else {
      children.push(...elementsOf(member, name, item, inner));
    }
  }
  return element(attributes, text, children);
}

export function xmlOf(layout: XmlLayout, value: unknown): string {
  return elementsOf(layout, "root", value, "").join("\n");
}
