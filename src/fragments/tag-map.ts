import { includedPaths, type Part } from "../format/esi.ts";

/** For each fragment, the files that include it at any depth: those that carry its cache tag. */
export function includersOf(
  files: ReadonlyMap<string, { parts?: Part[] }>,
): Map<string, Set<string>> {
  const includers = new Map<string, Set<string>>();
  for (const [page, { parts }] of files) {
    const reached = new Set(includedPaths(parts));
    // A set's iterator also visits what is added on the way.
    for (const fragment of reached) {
      includers.set(fragment, (includers.get(fragment) ?? new Set<string>()).add(page));
      for (const inner of includedPaths(files.get(fragment)?.parts)) {
        reached.add(inner);
      }
    }
  }
  return includers;
}
