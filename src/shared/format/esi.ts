import type { ByteRange } from "./blob.ts";

/** What one page may expand to, so that the Worker composes it within its limits. */
export const MAX_INCLUDE_DEPTH = 8;
export const MAX_INCLUDES = 200;
export const MAX_COMPOSED_BYTES = 16 * 1024 * 1024;

export const PRIORITIES = ["high", "medium", "low"] as const;
export type Priority = (typeof PRIORITIES)[number];

/** ESI 1.0's, then this product's. */
export const VARIABLES = [
  "HTTP_ACCEPT_LANGUAGE",
  "HTTP_COOKIE",
  "HTTP_HOST",
  "HTTP_REFERER",
  "HTTP_USER_AGENT",
  "QUERY_STRING",
  "SEGMENT",
  "VARIANT",
  "USER",
] as const;

/** `$(NAME{key}|default)` */
export interface Variable {
  name: (typeof VARIABLES)[number];
  key?: string;
  default?: string;
}

/** Text with variables in it. */
export type Phrase = (string | Variable)[];

export type Comparison = "==" | "!=" | "<" | ">" | "<=" | ">=";
export type Operand = string | number | Variable;

/** The `test` of an `<esi:when>`. */
export type Test =
  | { is: "set"; operand: Operand }
  | { is: Comparison; left: Operand; right: Operand }
  | { is: "not"; test: Test }
  | { is: "all" | "any"; tests: Test[] };

/** What a `src` leads to. With none of these, it leads nowhere and the include fails. */
export interface IncludeTarget {
  /** A file of the site. */
  path?: string;
  /** A named fragment, and the query that gives its `params`. */
  fragment?: string;
  query?: Phrase;
  /** An encoded path with variables in it, which is looked up for each request. */
  url?: Phrase;
}

export interface Include extends IncludeTarget {
  kind: "include";
  alt?: IncludeTarget;
  /** `onerror="continue"` */
  optional?: true;
  /** It lies in a tag, a title or a script, where a comment would be text. */
  isInline?: true;
  /** `ttl` and `priority` override the fragment's own. */
  ttl?: number;
  priority?: Priority;
}

/** A compiled page is a list of parts. `bytes` are ranges of the file's own; `text` is added to them. */
export type Part =
  | ({ kind: "bytes" } & ByteRange)
  | { kind: "text"; text: string }
  | ({ kind: "variable" } & Variable)
  | Include
  | { kind: "try"; attempt: Part[]; except: Part[] }
  | { kind: "choose"; whens: { test: Test; parts: Part[] }[]; otherwise: Part[] };

/** The parts, and those of every branch within them. */
export function allParts(parts: readonly Part[] | undefined): Part[] {
  return (parts ?? []).flatMap((part) => {
    switch (part.kind) {
      case "try":
        return [part, ...allParts(part.attempt), ...allParts(part.except)];
      case "choose":
        return [
          part,
          ...allParts([...part.whens.flatMap((when) => when.parts), ...part.otherwise]),
        ];
      default:
        return [part];
    }
  });
}

export function targetsOf(include: Include): IncludeTarget[] {
  return include.alt ? [include, include.alt] : [include];
}

export function includedTargets(parts: readonly Part[] | undefined): IncludeTarget[] {
  return allParts(parts).flatMap((part) => (part.kind === "include" ? targetsOf(part) : []));
}

export function includedPaths(parts: readonly Part[] | undefined): string[] {
  // A deploy asks this of every file several times, and most have only their bytes and our scripts.
  if (!parts || parts.every(({ kind }) => kind === "bytes" || kind === "text")) {
    return [];
  }
  return includedTargets(parts).flatMap(({ path }) => path ?? []);
}

export function includedFragments(parts: readonly Part[] | undefined): string[] {
  return includedTargets(parts).flatMap(({ fragment }) => fragment ?? []);
}

export function isVariable(value: Operand): value is Variable {
  return typeof value === "object";
}

export function variablesIn(test: Test): Variable[] {
  switch (test.is) {
    case "set":
      return [test.operand].filter(isVariable);
    case "not":
      return variablesIn(test.test);
    case "all":
    case "any":
      return test.tests.flatMap(variablesIn);
    default:
      return [test.left, test.right].filter(isVariable);
  }
}
