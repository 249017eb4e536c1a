import { quoted } from "../../../base/wording.ts";
import { asTyped } from "../../../shared/api/numbers.ts";
import { isMapping, type Mapping } from "../../../shared/mappings.ts";
import type { Cause, Flaws } from "./flaws.ts";

export interface SpecFile {
  /** From the source, with forward slashes. */
  path: string;
  value: unknown;
  flaws: Flaws;
  /** What a `$ref` in this file leads to. If nothing, that is a flaw of the reference. */
  follow(reference: Node): Node | undefined;
}

const MAX_HOPS = 50;

/**
 * A value in a spec that knows where it lies. Any value may be a reference. One of the wrong kind
 * is noted as a flaw and read as if it were absent, so nothing here throws.
 */
export class Node {
  readonly file: SpecFile;
  readonly value: unknown;
  /** Its key in its parent. */
  readonly key: string;
  readonly parent: Node | undefined;

  constructor(file: SpecFile, value = file.value, parent?: Node, key = "") {
    this.file = file;
    this.value = value ?? undefined;
    this.parent = parent;
    this.key = key;
  }

  get exists(): boolean {
    return this.value !== undefined;
  }

  get pointer(): string {
    return this.parent
      ? `${this.parent.pointer}/${this.key.replaceAll("~", "~0").replaceAll("/", "~1")}`
      : "";
  }

  get place(): string {
    return `${this.file.path}#${this.pointer}`;
  }

  /** `detail` is the spec's own text. */
  flaw(cause: Cause, detail?: string): void {
    this.file.flaws.add(
      cause,
      detail === undefined ? this.place : `${this.place} ${quoted(detail)}`,
    );
  }

  /** The value under a key. A key beside a `$ref` overrides the same key in the `$ref`'s target. */
  at(key: string): Node {
    if (!this.isReference()) {
      return this.asMapping().child(key);
    }
    const holder = this.chain().find((node) => node.child(key).exists);
    return (holder ?? this.resolved().asMapping()).child(key);
  }

  /** Without following a reference. */
  child(key: string): Node {
    const { value } = this;
    const has = typeof value === "object" && value !== null && Object.hasOwn(value, key);
    return new Node(this.file, has ? ((value as Mapping)[key] ?? null) : null, this, key);
  }

  /** Without the `x-` extensions, unless the keys are names that the author chose. */
  members({ areNames = false } = {}): Node[] {
    const members = this.chain()
      .reverse()
      .flatMap((node) =>
        Object.keys(node.asMapping().value ?? {})
          .filter(
            (key) => (areNames || !key.startsWith("x-")) && !(key === "$ref" && node.isReference()),
          )
          .map((key) => node.child(key)),
      );
    return this.isReference()
      ? [...new Map(members.map((node) => [node.key, node])).values()]
      : members;
  }

  items(): Node[] {
    const list = this.resolved();
    if (Array.isArray(list.value)) {
      return list.value.map((_, index) => list.child(String(index)));
    }
    if (list.exists) {
      list.flaw("notList");
    }
    return [];
  }

  text(): string | undefined {
    const node = this.resolved();
    if (typeof node.value === "object") {
      node.flaw("notText");
    }
    return node.exists && typeof node.value !== "object" ? asTyped(node.value) : undefined;
  }

  /** The text under a key that must be there. */
  required(key: string): string | undefined {
    if (!this.at(key).exists && isMapping(this.resolved().value)) {
      this.resolved().child(key).flaw("missingKey");
    }
    return this.at(key).text();
  }

  is(key: string): boolean {
    return this.chain().some((node) => [true, "true"].includes(node.child(key).value as string));
  }

  /** What its `$ref` leads to, one step on. */
  target(): Node | undefined {
    return this.isReference() ? this.file.follow(this.child("$ref")) : undefined;
  }

  /** Itself, or where its references end. */
  resolved(): Node {
    const last = this.isReference() ? (this.chain().at(-1) ?? this) : this;
    return last.isReference() ? last.absent() : last;
  }

  private isReference(): boolean {
    return isMapping(this.value) && typeof this.value.$ref === "string";
  }

  /** Itself, and each value that its references pass through. */
  private chain(): Node[] {
    const chain: Node[] = [this];
    for (let next = this.target(); next; next = next.target()) {
      if (chain.push(next) > MAX_HOPS) {
        this.flaw("circle");
        return [this];
      }
    }
    return chain;
  }

  private asMapping(): Node {
    if (!this.exists || isMapping(this.value)) {
      return this;
    }
    this.flaw("notMapping");
    return this.absent();
  }

  private absent(): Node {
    return new Node(this.file, null, this.parent, this.key);
  }
}
