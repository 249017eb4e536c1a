// Headers as Netlify takes them, from `_headers` or a table of `netlify.toml`.
import { quoted } from "../../base/wording.ts";
import type { HeaderRule } from "../../shared/format/rules.ts";
import { isMapping, type Mapping } from "../../shared/mappings.ts";
import {
  BadLine,
  BASIC_AUTH,
  basicAuthRefusal,
  type HeaderList,
  rulePath,
  SkippedLine,
} from "../rule-files.ts";

export function headerPath(text: string): string {
  try {
    return rulePath(text);
  } catch (error) {
    throw error instanceof BadLine ? new SkippedLine(error.message) : error;
  }
}

/** Looks at any depth, since a password in the wrong place was still meant to keep readers out. */
export function refusePassword(value: unknown): void {
  for (const [key, inner] of typeof value === "object" && value ? Object.entries(value) : []) {
    if (BASIC_AUTH.test(key.trim())) {
      throw basicAuthRefusal();
    }
    refusePassword(inner);
  }
}

/** The steps that add a table's headers. Each may fail alone. */
export function stepsOfHeaderTable(list: HeaderList, table: Mapping): (() => void)[] {
  const { for: path, values = {} } = table;
  const isSound = typeof path === "string" && isMapping(values);
  const start = (): void => {
    refusePassword(table);
    if (!isSound) {
      throw new SkippedLine('it needs a path as "for", and a table as "values". Correct it.');
    }
    list.addPath(
      path
        .trim()
        .replace(/^(?!https?:\/\/|\/)/i, "/")
        .replace(/\s+/g, "%20"),
    );
  };
  const add = (name: string, value: unknown): void => {
    const all: unknown[] = [value].flat();
    if (!all.every((one) => typeof one === "string")) {
      throw new SkippedLine(`the value of ${quoted(name)} is not text. Put it in quotes.`);
    }
    // A value may be written over several lines.
    const joined = all.map((one) => one.trim().replace(/\s*\n\s*/g, " ")).join(", ");
    list.addHeader(`${name.trim()}: ${joined}`, SkippedLine);
  };
  const headers = Object.entries(isSound ? values : {}).filter(
    ([name]) => !BASIC_AUTH.test(name.trim()),
  );
  return [
    start,
    ...headers.map(([name, value]) => () => {
      add(name, value);
    }),
  ];
}

/** On Netlify a later rule's value replaces an earlier one's, where Cloudflare joins them. */
export function overriding(rule: HeaderRule): HeaderRule {
  return { ...rule, unset: [...new Set([...rule.unset, ...rule.set.map(([name]) => name)])] };
}
