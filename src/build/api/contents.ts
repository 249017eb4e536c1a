// An API's table of contents: its operations with their titles and URLs, in groups by tag.
import { groupBy } from "../../base/batches.ts";
import { identityOf, type Located, operationsIn } from "./operation/locate.ts";
import { slugsFor } from "./slugs.ts";
import type { Node } from "./spec/node.ts";
import { titleOf } from "./text/plain.ts";
import { anchorOf } from "./text/targets.ts";

export interface ListedOperation extends Located {
  id?: string;
  title: string;
  url: string;
  /** At least one, even if the spec gives the operation no tag. */
  groups: string[];
  tags: string[];
}

export interface Group {
  tag: string;
  /** The name as readers see it. */
  name: string;
  anchor: string;
  /** The group of tags that it is in, if the spec has those. */
  section?: string;
  node?: Node;
  operations: ListedOperation[];
}

export function listOperations(root: Node): ListedOperation[] {
  const all = operationsIn(root).map((located) => {
    const { node, method, path, isWebhook } = located;
    const id = node.at("operationId").text();
    const tags = node
      .at("tags")
      .items()
      .flatMap((tag) => tag.text() ?? []);
    return {
      ...located,
      id,
      name: id ?? `${method} ${path}`.toLowerCase(),
      identity: identityOf(located),
      title: titleOf(node.at("summary").text(), id, `${method} ${path}`).title,
      tags,
      groups: tags.length > 0 ? [...new Set(tags)] : [isWebhook ? "Webhooks" : "Operations"],
    };
  });
  const taken = new Set(
    all.filter(({ isExtra }) => !isExtra).map(({ name }) => name.toLowerCase()),
  );
  const named = all.map((one) => ({
    ...one,
    isDerived: one.id === undefined || (one.isExtra && taken.has(one.name.toLowerCase())),
  }));
  return [...slugsFor(named)].map(([operation, slug]) => ({
    ...operation,
    url: `operations/${slug}/`,
  }));
}

/** Each tag's section, in order: from `x-tagGroups`, or from the `parent` of OpenAPI 3.2. */
function sectionsOf(
  root: Node,
  tags: Map<string, Node>,
  nameOf: (tag: string) => string,
): Map<string, string> {
  const listed = root
    .at("x-tagGroups")
    .items()
    .flatMap((group) =>
      group
        .at("tags")
        .items()
        .map((tag) => [tag.text() ?? "", group.required("name") ?? ""] as const),
    );
  const topOf = (tag: string, steps = tags.size): string => {
    const parent = tags.get(tag)?.at("parent").text();
    return parent === undefined || steps === 0 ? tag : topOf(parent, steps - 1);
  };
  const families = [...groupBy([...tags.keys()], (tag) => topOf(tag))].filter(([top, family]) =>
    family.some((tag) => tag !== top),
  );
  const nested = families.flatMap(([top, family]) =>
    [...new Set([top, ...family])].map((tag) => [tag, nameOf(top)] as const),
  );
  return new Map(listed.length > 0 ? listed : nested);
}

/** A tag with no operation is kept for its description, which is how a spec adds a chapter of prose. */
export function groupsOf(root: Node, operations: ListedOperation[]): Group[] {
  const tags = new Map(
    root
      .at("tags")
      .items()
      .flatMap((node) => {
        const name = node.required("name");
        return name === undefined ? [] : [[name, node] as const];
      }),
  );
  const nameOf = (tag: string): string =>
    tags.get(tag)?.at("x-displayName").text() ?? tags.get(tag)?.at("summary").text() ?? tag;
  const sections = sectionsOf(root, tags, nameOf);
  const tagged = groupBy(
    operations.flatMap((operation) => operation.groups.map((tag) => ({ tag, operation }))),
    ({ tag }) => tag,
  );
  const anchors = new Set<string>();
  return [...new Set([...sections.keys(), ...tags.keys(), ...tagged.keys()])]
    .filter((tag) => tagged.has(tag) || tags.get(tag)?.at("description").text())
    .map((tag, index) => {
      const anchor = `tag/${anchorOf(tag)}${anchors.has(anchorOf(tag)) ? `-${index}` : ""}`;
      anchors.add(anchorOf(tag));
      return {
        tag,
        name: nameOf(tag),
        anchor,
        section: sections.get(tag) ?? (sections.size > 0 ? "Other" : undefined),
        node: tags.get(tag),
        operations: (tagged.get(tag) ?? []).map(({ operation }) => operation),
      };
    });
}
