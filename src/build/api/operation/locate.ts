import type { Node } from "../spec/node.ts";

const METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace"];
const METHOD = /^[\w!#$%&'*+.^`|~-]+$/;

export interface Located {
  method: string;
  /** The URL path or, for a webhook, its name. */
  path: string;
  isWebhook: boolean;
  /** Its method is one that OpenAPI 3.1 does not define. Such an operation never takes another's URL. */
  isExtra: boolean;
  node: Node;
  /** The path's own item, whose parameters and servers it inherits. */
  item: Node;
}

export function operationsAt(item: Node, isWebhook: boolean): Located[] {
  const own = item.members().filter(({ key }) => METHODS.includes(key) || key === "query");
  const additional = item
    .at("additionalOperations")
    .members()
    .filter(({ key }) => METHOD.test(key));
  return [...own, ...additional].map((node) => ({
    method: own.includes(node) ? node.key.toUpperCase() : node.key,
    path: item.key,
    isWebhook,
    isExtra: !METHODS.includes(node.key),
    node,
    item,
  }));
}

export function operationsIn(root: Node): Located[] {
  const webhooks = (key: string): Located[] =>
    root
      .at(key)
      .members({ areNames: true })
      .flatMap((item) => operationsAt(item, true));
  const all = [
    ...root
      .at("paths")
      .members()
      .flatMap((item) => operationsAt(item, false)),
    ...webhooks("webhooks"),
    ...webhooks("x-webhooks").map((located) => ({ ...located, isExtra: true })),
  ];
  const seen = new Set<string>();
  return all.filter((located) => !seen.has(identityOf(located)) && seen.add(identityOf(located)));
}

export function identityOf({ method, path, isWebhook }: Located): string {
  return `${isWebhook ? "webhook " : ""}${method} ${path}`;
}
