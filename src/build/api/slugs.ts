import { groupBy } from "../../base/batches.ts";
import { sha256 } from "../../base/digest.ts";

/** A name that can be a URL as it is. It may have dots or slashes but not both, or `a/index.html` would clash with `a`. */
const PLAIN = /^(?:[A-Za-z0-9][\w-]*(?:\/[A-Za-z0-9][\w-]*)*|[A-Za-z0-9][\w-]*(?:\.[\w-]+)*)$/;
const MAX_LENGTH = 100;
const HASH_LENGTH = 8;

export interface Named {
  name: string;
  /** Unique among the items, and independent of which others there are. */
  identity: string;
  /** Its name was made up, or could mean another too. */
  isDerived?: boolean;
}

/**
 * A plain name is its own slug. Any other gains a hash of its identity after a `~`, which no plain one
 * has. So a slug depends on its neighbours only where two names differ in nothing but case, which some
 * file systems take for the same: then the one that sorts last keeps its name.
 */
export function slugsFor<Item extends Named>(items: readonly Item[]): Map<Item, string> {
  const isPlain = ({ name, isDerived }: Named): boolean =>
    !isDerived && name.length <= MAX_LENGTH && PLAIN.test(name);
  const rivals = groupBy(items.filter(isPlain), ({ name }) => name.toLowerCase());
  const order = ({ name, identity }: Named): string => `${name} ${identity}`;
  return new Map(
    items.map((item) => {
      const keepsName =
        isPlain(item) &&
        rivals.get(item.name.toLowerCase())?.every((other) => order(other) <= order(item));
      const words =
        item.name
          .match(/[A-Za-z0-9]+/g)
          ?.join("-")
          .slice(0, MAX_LENGTH) ?? "item";
      return [
        item,
        keepsName ? item.name : `${words}~${sha256(item.identity).slice(0, HASH_LENGTH)}`,
      ];
    }),
  );
}
