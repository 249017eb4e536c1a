import {
  allParts,
  type Include,
  isVariable,
  type Part,
  type Priority,
  type IncludeTarget,
  targetsOf,
  type Variable,
  variablesIn,
} from "../format/esi.ts";
import type { Definition, Traits } from "../format/fragments.ts";
import { ownValue } from "../mappings.ts";

export const STATIC: Traits = {
  isDynamic: false,
  isPersonal: false,
  sources: 0,
  files: [],
  fragments: [],
};

export interface Known {
  definitions: Record<string, Omit<Definition, "template">>;
  /** Gives nothing for a file with no ESI. */
  traitsOfFile(path: string): Traits | undefined;
}

export function priorityOf(
  include: Include,
  { definitions }: Pick<Known, "definitions">,
): Priority {
  return include.priority ?? ownValue(definitions, include.fragment ?? "")?.priority ?? "high";
}

/** Covers every branch, so that it holds whichever of them a request takes. */
export function traitsOf(parts: readonly Part[] | undefined, known: Known): Traits {
  return combined(
    allParts(parts).flatMap((part) => {
      switch (part.kind) {
        case "variable":
          return [ofVariable(part)];
        case "choose":
          return part.whens.flatMap(({ test }) => variablesIn(test)).map(ofVariable);
        case "include":
          return targetsOf(part).flatMap((target) => ofTarget(target, part, known));
        default:
          return [];
      }
    }),
  );
}

/** The query is part of the URL, which every cache keys by. */
function ofVariable({ name }: Variable): Traits {
  return { ...STATIC, isDynamic: true, isPersonal: name !== "QUERY_STRING" };
}

function ofTarget(target: IncludeTarget, include: Include, known: Known): Traits[] {
  const { path, fragment = "", query = [], url = [] } = target;
  const variables = [...query, ...url].filter(isVariable).map(ofVariable);
  // The browser fetches a low-priority fragment itself, so the page holds only its URL and does not vary with it.
  if (priorityOf(include, known) === "low") {
    return variables;
  }
  if (path !== undefined) {
    return [{ ...STATIC, files: [path] }, known.traitsOfFile(path) ?? STATIC];
  }
  const definition = ownValue(known.definitions, fragment);
  if (!definition) {
    // Until a request comes, nothing is known of what such a URL leads to.
    return target.url ? [{ ...STATIC, isDynamic: true, isPersonal: true, sources: 1 }] : [];
  }
  const traits = {
    ...STATIC,
    isDynamic: true,
    isPersonal: definition.vary !== "none",
    ttl: include.ttl ?? definition.ttl,
    sources: definition.source ? 1 : 0,
    fragments: [fragment],
  };
  return [traits, ...variables];
}

function combined(all: readonly Traits[]): Traits {
  const ttls = all.flatMap(({ ttl }) => ttl ?? []);
  return {
    isDynamic: all.some(({ isDynamic }) => isDynamic),
    isPersonal: all.some(({ isPersonal }) => isPersonal),
    ttl: ttls.length > 0 ? Math.min(...ttls) : undefined,
    sources: all.reduce((total, { sources }) => total + sources, 0),
    files: [...new Set(all.flatMap(({ files }) => files))],
    fragments: [...new Set(all.flatMap(({ fragments }) => fragments))],
  };
}
