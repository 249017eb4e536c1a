import { posix } from "node:path";
import { percentEncoded } from "../../../shared/api/styles.ts";
import { isMapping } from "../../../shared/mappings.ts";
import { slugsFor } from "../slugs.ts";
import { SPEC_EXTENSION } from "../spec/files.ts";
import { Node } from "../spec/node.ts";
import { Shape, wrappedBy } from "./shapes.ts";

/** A schema that has a page. `url` is from the API's overview. */
export interface Link {
  name: string;
  url: string;
}

interface ListedSchema extends Link {
  node: Node;
}

/** The schemas that have pages: those that the spec names, and those in other files as they are met. */
export class SchemaList {
  /** It grows while pages are made. */
  readonly all: ListedSchema[] = [];
  private readonly root: Node;
  private readonly named: Map<string, Node>;
  private readonly byValue = new Map<unknown, ListedSchema>();
  private readonly visited = new Set<unknown>();
  private heirs: Map<unknown, string[]> | undefined;

  constructor(root: Node) {
    this.root = root;
    const named = [root.at("definitions"), root.at("components").at("schemas")]
      .flatMap((node) => node.members({ areNames: true }))
      .map((node) => ({ node, name: node.key, identity: node.key }));
    this.named = new Map(named.map(({ name, node }) => [name, node]));
    for (const [{ node, name }, slug] of slugsFor(named)) {
      this.add({ node, name, url: `schemas/${slug}/` });
    }
    // A named schema that is only a reference to another file becomes that file's page.
    for (const listed of this.all) {
      const { file, value } = listed.node.resolved();
      if (file !== root.file && !this.byValue.has(value)) {
        this.byValue.set(value, listed);
      }
    }
  }

  /** The page of what a schema refers to. A lone `allOf` is how OpenAPI 3.0 puts a description beside a reference. */
  linkOf(schema: Node): Link | undefined {
    const inner = schema.target() ?? wrappedBy(schema)?.target();
    const listed = inner && (this.pageOf(inner) ?? this.pageOf(inner.resolved()));
    return listed && { name: listed.name, url: listed.url };
  }

  /** Gives a page to all that a schema refers to, so that URLs do not depend on how much a page has room to show. */
  discover(schema: Node, isPage = false): void {
    if (
      !isMapping(schema.value) ||
      (!isPage && (this.linkOf(schema) || this.visited.has(schema.value)))
    ) {
      return;
    }
    const shape = Shape.of(schema);
    const members = [
      ...[...shape.properties.values()].flatMap((definitions) => definitions.slice(0, 1)),
      ...shape.items,
      ...(shape.keyword("patternProperties")?.members({ areNames: true }) ?? []),
      ...["oneOf", "anyOf"].flatMap((key) => shape.keyword(key)?.items() ?? []),
      shape.keyword("additionalProperties") ?? [],
    ].flat();
    this.visited.add(schema.value);
    for (const member of members) {
      this.discover(member);
    }
  }

  nameOf(shape: Shape): string | undefined {
    return shape.selves.map(({ value }) => this.byValue.get(value)?.name).findLast(Boolean);
  }

  /** A reference to one of the spec's named schemas. */
  referenceTo(name: string): Node | undefined {
    const node = this.named.get(name);
    const pointer = `#${this.root.at("swagger").exists ? "/definitions" : "/components/schemas"}/${percentEncoded(name.replaceAll("~", "~0").replaceAll("/", "~1"))}`;
    return node && new Node(this.root.file, { $ref: pointer }, node.parent, name);
  }

  /** The named schemas that have this one among their bases. */
  subtypesOf(base: Shape): Node[] {
    if (!this.heirs) {
      this.heirs = new Map();
      for (const [name, node] of this.named) {
        const { parts } = Shape.of(node);
        for (const part of parts.filter((one) => one.child("discriminator").exists)) {
          const isOwn = part.value === node.resolved().value;
          this.heirs.set(part.value, [
            ...(this.heirs.get(part.value) ?? []),
            ...(isOwn ? [] : [name]),
          ]);
        }
      }
    }
    return base.selves
      .flatMap(({ value }) => this.heirs?.get(value) ?? [])
      .flatMap((name) => this.referenceTo(name) ?? []);
  }

  private pageOf(node: Node): ListedSchema | undefined {
    if (!isMapping(node.value)) {
      return undefined;
    }
    const listed = this.byValue.get(node.value);
    if (listed || node.file === this.root.file) {
      return listed;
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
