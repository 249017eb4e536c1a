// Netlify finds a file whatever the case of its URL, and with or without a slash at the end.
import type { Rules } from "./format/rules.ts";
import { resolvePath, spellings } from "./urls.ts";

export interface Respelt {
  file: string;
  /** The nearest path that serves the file here. */
  path: string;
}

/** For a path that no file answers as it is spelt. `exists` is asked only about paths in lower case. */
export function respell(
  path: string,
  exists: (file: string) => boolean,
  { dialect, capitalized = [] }: Pick<Rules, "dialect" | "capitalized"> = {},
): Respelt | undefined {
  if (dialect !== "netlify") {
    return undefined;
  }
  const named = (lower: string): string | undefined =>
    exists(lower) ? lower : byLowerCase(capitalized).get(lower);
  const lower = path.toLowerCase();
  for (const spelling of [lower, lower.endsWith("/") ? lower.slice(0, -1) : `${lower}/`]) {
    const meaning = resolvePath(spelling, (file) => named(file) !== undefined);
    const file = meaning.kind === "file" ? named(meaning.path) : undefined;
    if (file !== undefined) {
      return { file, path: spellings(file).find((own) => own.toLowerCase() === spelling) ?? file };
    }
  }
  return undefined;
}

const indexes = new WeakMap<readonly string[], Map<string, string>>();

function byLowerCase(files: readonly string[]): Map<string, string> {
  const index = indexes.get(files) ?? new Map(files.map((file) => [file.toLowerCase(), file]));
  indexes.set(files, index);
  return index;
}

/** The file that a request for the path ends at, if no rule is in the way. */
export function fileReached(
  path: string,
  files: { has(file: string): boolean },
  rules?: Rules,
): string | undefined {
  const exists = (file: string): boolean => files.has(file);
  const own = [path, `${path}/`]
    .map((spelling) => resolvePath(spelling, exists))
    .find((found) => found.kind === "file");
  return own?.path ?? respell(path, exists, rules)?.file;
}
