import { REQUEST_VARIABLES, type RequestVariable } from "../../shared/format/fragments.ts";
import { liquidFor } from "../../shared/fragments/liquid/engine.ts";

/**
 * A Liquid variable's path, such as `["site", "data", "menu"]`. A step that is not a string is an
 * index, or is computed at render time.
 */
type Path = readonly unknown[];

/** Filters such as `where_exp` take an expression in a string, where the parser does not look. */
const IN_EXPRESSION =
  /\b(?:page|params|segment|variant|user|profile|data|site)\b(?:\.[\w-]+){0,2}/g;

export interface Reading {
  sees: RequestVariable[];
  reads: string[];
}

/** Parses a template, and gives the variables that it takes from outside. */
export function variablesOf(text: string, use: "markup" | "path"): Path[] {
  const liquid = liquidFor(use);
  const paths = liquid.globalVariableSegmentsSync(liquid.parse(text), { partials: false });
  const expressions = text.match(/_exp\s*:[^|}]*/g)?.join(" ") ?? "";
  return [...paths, ...(expressions.match(IN_EXPRESSION) ?? []).map((path) => path.split("."))];
}

/** Which variables and inputs a template uses. Naming too many would rebuild it needlessly, and upload private data. */
export function readingOf(paths: readonly Path[], { hasSource }: { hasSource: boolean }): Reading {
  const inputsOf = ([root, first, second]: Path): string[] => {
    if (root === "site" && first === "data") {
      return [typeof second === "string" ? `data/${second}` : "data"];
    }
    if (typeof first !== "string") {
      // In a fragment with a `source`, a bare `data` means the source's response, and not the site's data.
      return root === "data" && !hasSource ? ["data"] : [];
    }
    const folders = { site: ["collection", "config"], data: ["collection", "data"] };
    return root === "site" || root === "data"
      ? folders[root].map((name) => `${name}/${first}`)
      : [];
  };
  return {
    sees: REQUEST_VARIABLES.filter((name) => paths.some(([root]) => root === name)),
    reads: [...new Set(paths.flatMap(inputsOf))].sort(),
  };
}
