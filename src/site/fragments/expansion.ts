import { byteSize } from "../../base/wording.ts";
import { MAX_COMPOSED_BYTES, MAX_INCLUDE_DEPTH, MAX_INCLUDES } from "../../shared/format/esi.ts";

export interface Link {
  line: number;
  /** The included file. Absent if the target is a fragment, or a URL with a variable in its path. */
  path?: string;
}

interface Expansion {
  depth: number;
  includes: number;
  bytes: number;
}

/**
 * Finds include cycles, and pages that expand past the limits. Each file is measured once, so an
 * exponential expansion is found in linear time.
 */
export function checkExpansions(
  links: ReadonlyMap<string, Link[]>,
  sizeOf: (path: string) => number,
): string[] {
  const problems = new Set<string>();
  const measured = new Map<string, Expansion>();
  const tooDeep = `includes nest more than ${MAX_INCLUDE_DEPTH} deep. Flatten them.`;
  const limits = `${MAX_INCLUDES} includes or ${byteSize(MAX_COMPOSED_BYTES)}`;

  function measure(file: string, trail: string[]): Expansion {
    const known = measured.get(file);
    if (known) {
      return known;
    }
    const total = { depth: 0, includes: 0, bytes: sizeOf(file) };
    const here = [...trail, file];
    for (const { line, path } of links.get(file) ?? []) {
      const place = `${file}:${line}`;
      if (path !== undefined && here.includes(path)) {
        const cycle = [...here.slice(here.indexOf(path)), path].join(" → ");
        problems.add(`${place}: these includes form a cycle: ${cycle}. Remove one.`);
        continue;
      }
      const isLeaf = path === undefined || here.length > MAX_INCLUDE_DEPTH;
      const inner = isLeaf ? { depth: 0, includes: 0, bytes: 0 } : measure(path, here);
      total.depth = Math.max(total.depth, inner.depth + 1);
      total.includes += inner.includes + 1;
      total.bytes += inner.bytes;
      if (Math.max(total.depth, here.length) > MAX_INCLUDE_DEPTH) {
        problems.add(`${place}: ${tooDeep}`);
      } else if (total.includes > MAX_INCLUDES || total.bytes > MAX_COMPOSED_BYTES) {
        problems.add(`${place}: the page expands to more than ${limits}. Include less.`);
        break;
      }
    }
    measured.set(file, total);
    return total;
  }

  for (const file of links.keys()) {
    measure(file, []);
  }
  return [...problems];
}
