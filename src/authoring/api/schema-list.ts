import { posix } from "node:path";
import type { Link, Pages } from "./fields.ts";
import { SPEC_EXTENSION } from "./files.ts";
import type { Node } from "./node.ts";
import { slugsFor } from "./slugs.ts";

export interface ListedSchema extends Link {
  node: Node;
}

/** The schemas that have pages: those that the spec names, and those in other files as they are met. */
export class SchemaList {
  /** It grows while pages are made. */
  readonly all: ListedSchema[] = [];
  private readonly root: Node;
  private readonly byValue = new Map<unknown, ListedSchema>();

  constructor(root: Node) {
    this.root = root;
    const named = [root.at("definitions"), root.at("components").resolved().at("schemas")]
      .flatMap((node) => node.resolved().members({ areNames: true }))
      .map((node) => ({ node, name: node.key, identity: node.key }));
    for (const [{ node, name }, slug] of slugsFor(named)) {
      this.add({ node, name, url: `schemas/${slug}/` });
    }
    // One that only names another file is that file's page.
    for (const listed of this.all) {
      const { file, value } = listed.node.resolved();
      if (file !== root.file && !this.byValue.has(value)) {
        this.byValue.set(value, listed);
      }
    }
  }

  readonly linkTo: Pages = (node) => {
    const listed =
      typeof node.value === "object"
        ? (this.byValue.get(node.value) ?? this.adopt(node))
        : undefined;
    return listed && { name: listed.name, url: listed.url };
  };

  private adopt(node: Node): ListedSchema | undefined {
    if (node.file === this.root.file) {
      return undefined;
    }
    const name = node.key || posix.basename(node.file.path).replace(SPEC_EXTENSION, "");
    const [slug = ""] = slugsFor([{ name, identity: node.place, isDerived: true }]).values();
    return this.add({ node, name, url: `schemas/${slug}/` });
  }

  private add(listed: ListedSchema): ListedSchema {
    this.all.push(listed);
    this.byValue.set(listed.node.value, listed);
    return listed;
  }
}
