import { quoted } from "../../base/wording.ts";
import { BadValue, list } from "../../options/values.ts";

/**
 * A hand-written YAML mapping. Its fields are read with the parsers that options use, and each mistake
 * is reported with its key's path.
 */
export class Fields {
  private readonly values: Map<string, unknown>;
  private readonly path: string[];
  private readonly report: (path: string[], message: string) => void;

  constructor(value: unknown, path: string[], report: Fields["report"]) {
    this.path = path;
    this.report = report;
    const isMapping = typeof value === "object" && !Array.isArray(value);
    this.values = new Map(isMapping ? Object.entries(value ?? {}) : []);
    if (!isMapping && value !== undefined) {
      this.complain("must be a mapping of names to values");
    }
  }

  keys(): string[] {
    return [...this.values.keys()];
  }

  complain(message: string, key?: string): void {
    const path = key === undefined ? this.path : [...this.path, key];
    this.report(path, `${path.join(".") || "It"} ${message}.`);
  }

  /** A key may be written with hyphens in place of underscores. */
  private raw(key: string): unknown {
    return this.values.get(key) ?? this.values.get(key.replaceAll("_", "-")) ?? undefined;
  }

  /** The value, if it is text and not a list or a mapping. */
  word(key: string): string | undefined {
    const raw = this.raw(key);
    return typeof raw === "string" ? raw.trim() : undefined;
  }

  others(known: readonly string[]): string[] {
    return this.keys().filter((key) => !known.includes(key.replaceAll("-", "_")));
  }

  allowOnly(...known: string[]): this {
    for (const key of this.others(known)) {
      this.complain(`is not known. There are ${known.join(", ")}`, key);
    }
    return this;
  }

  one<Value>(key: string, parse: (text: string) => Value): Value | undefined {
    const raw = this.raw(key);
    return raw === undefined ? undefined : this.parsed(key, raw, parse);
  }

  /** Reads a list, or a single value as a list of one. With `byComma`, a single string is split at commas. */
  many<Value>(
    key: string,
    parse: (text: string) => Value,
    { byComma = true } = {},
  ): Value[] | undefined {
    const raw = this.raw(key);
    const items: unknown[] = typeof raw === "string" && byComma ? list(raw) : [raw].flat();
    return raw === undefined
      ? undefined
      : items.flatMap((item) => this.parsed(key, item, parse) ?? []);
  }

  within(key: string): Fields {
    return new Fields(this.raw(key), [...this.path, key], this.report);
  }

  /** Reads a list of mappings, or a single mapping as a list of one. */
  each(key: string): Fields[] {
    return [this.raw(key)].flat().map((item) => new Fields(item, [...this.path, key], this.report));
  }

  private parsed<Value>(
    key: string,
    raw: unknown,
    parse: (text: string) => Value,
  ): Value | undefined {
    const isScalar = typeof raw === "string" || typeof raw === "number" || typeof raw === "boolean";
    if (!isScalar) {
      this.complain("must be one value. If it starts with { or [, put it in quotes", key);
      return undefined;
    }
    const text = String(raw).trim();
    try {
      return parse(text);
    } catch (error) {
      if (!(error instanceof BadValue)) {
        throw error;
      }
      // A value with an @ is not quoted, since it may be a URL with a password.
      this.complain(
        `is ${text.includes("@") ? "not valid" : quoted(text)}. Expected ${error.message}`,
        key,
      );
      return undefined;
    }
  }
}

/** The line of a key in YAML, or of the nearest key above it that can be found. */
export function lineOfKey(yaml: string, path: readonly string[]): number {
  const lines = yaml.split("\n").map((line) => line.replaceAll("-", "_"));
  let index = 0;
  for (const key of path) {
    const found = lines.findIndex(
      (line, at) => at >= index && line.includes(`${key.replaceAll("-", "_")}:`),
    );
    index = Math.max(found, index);
  }
  return index + 1;
}
