import { Failure } from "../../base/errors.ts";
import { quoted } from "../../base/wording.ts";
import { isMapping, type Mapping } from "../../common/mappings.ts";

export interface SpecFile {
  /** From the source, with forward slashes. */
  path: string;
  value: unknown;
  /** Gives the root of the file that a `$ref` in this one names. `from` is blamed if there is none. */
  open(path: string, from: Node): Node;
}

const MAX_HOPS = 50;

/** A value in a spec that knows where it lies, so that whatever is wrong with it is reported there. */
export class Node {
  readonly file: SpecFile;
  readonly value: unknown;
  /** Its key in its parent. */
  readonly key: string;
  private readonly parent: Node | undefined;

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

  fail(message: string): never {
    throw new Failure(`${this.place}: ${message}`);
  }

  at(key: string): Node {
    if (this.exists && !isMapping(this.value)) {
      this.fail("This must be a mapping of names to values.");
    }
    return this.child(key);
  }

  /** Without the `x-` extensions, unless the keys are names that the author chose. */
  members({ areNames = false } = {}): Node[] {
    this.at("");
    return Object.keys(this.value ?? {})
      .filter((key) => areNames || !key.startsWith("x-"))
      .map((key) => this.child(key));
  }

  items(): Node[] {
    if (this.exists && !Array.isArray(this.value)) {
      this.fail("This must be a list.");
    }
    return Object.keys(this.value ?? []).map((key) => this.child(key));
  }

  text(): string | undefined {
    const { value } = this;
    if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") {
      return String(value);
    }
    return this.exists
      ? this.fail("This must be text. If it starts with { or [, put it in quotes.")
      : undefined;
  }

  /** The text under a key that must be there. */
  required(key: string): string {
    return this.at(key).text() ?? this.fail(`This has no ${key}. Add one.`);
  }

  is(key: string): boolean {
    return this.child(key).value === true;
  }

  /** What its `$ref` leads to, one step on. */
  target(): Node | undefined {
    const reference = this.child("$ref");
    if (typeof reference.value !== "string") {
      return undefined;
    }
    const [path = "", fragment = ""] = reference.value.split("#").map((part) => decoded(part));
    const root = path === "" ? new Node(this.file) : this.file.open(path, reference);
    const found = /^[^/]/.test(fragment)
      ? root.anchored(fragment)
      : fragment
          .split("/")
          .slice(1)
          .reduce((node, key) => node.child(key.replaceAll("~1", "/").replaceAll("~0", "~")), root);
    return found?.exists
      ? found
      : reference.fail(
          `${quoted(reference.value)} leads to nothing. Correct it, or add what it names.`,
        );
  }

  /** Itself, or where its references end. */
  resolved(hops = 0): Node {
    if (hops > MAX_HOPS) {
      this.fail("These references lead only to one another. Give one of them a definition.");
    }
    return this.target()?.resolved(hops + 1) ?? this;
  }

  private child(key: string): Node {
    const { value } = this;
    const has = typeof value === "object" && value !== null && Object.hasOwn(value, key);
    return new Node(this.file, has ? ((value as Mapping)[key] ?? null) : null, this, key);
  }

  private anchored(name: string): Node | undefined {
    if (this.child("$anchor").value === name) {
      return this;
    }
    for (const key of typeof this.value === "object" ? Object.keys(this.value ?? {}) : []) {
      const found = this.child(key).anchored(name);
      if (found) {
        return found;
      }
    }
    return undefined;
  }
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
