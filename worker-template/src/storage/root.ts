import { ROOT_KEY } from "../../../src/format/blob.ts";
import { FRONT_CACHE_BINDING } from "../../../src/format/marker.ts";
import { parseRoot, PURGEABLE_AGE_MS, type Root } from "../../../src/format/root.ts";
import { rootTag } from "../../../src/format/tags.ts";
import type { Visit } from "../visit.ts";
import { Changing } from "./changing.ts";

const root = new Changing<Root>({
  key: ROOT_KEY,
  parse: parseRoot,
  purging: ({ name, address }, { url, env }) => {
    // A zone purge may fail, and the front cache would then be filled again from the old root.
    const isPurgeable =
      address?.zone !== undefined && address.origin === url.origin && !env[FRONT_CACHE_BINDING];
    return { tag: rootTag(name), maxAge: isPurgeable ? PURGEABLE_AGE_MS : undefined };
  },
});

/** The root, or nothing before the first deploy. */
export function currentRoot(visit: Visit, maxAge = Infinity): Promise<Root | undefined> {
  return root.current(visit, maxAge);
}
