import { ROOT_KEY } from "../../../src/format/blob.ts";
import { parseRoot, type Root } from "../../../src/format/root.ts";
import { rootTag } from "../../../src/format/tags.ts";
import type { Visit } from "../visit.ts";
import { Changing } from "./changing.ts";

/** Where a zone purge can evict the cached copy. The copy in memory still lasts two seconds. */
const PURGEABLE_AGE_MS = 30_000;

const root = new Changing<Root>({
  key: ROOT_KEY,
  parse: parseRoot,
  purging: ({ name, address }, { url }) => ({
    tag: rootTag(name),
    maxAge:
      address?.zone !== undefined && address.origin === url.origin ? PURGEABLE_AGE_MS : undefined,
  }),
});

/** The root, or nothing before the first deploy. */
export function currentRoot(visit: Visit, maxAge = Infinity): Promise<Root | undefined> {
  return root.current(visit, maxAge);
}
