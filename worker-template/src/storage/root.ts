import { ROOT_KEY } from "../../../src/format/blob.ts";
import { parseRoot, type Root } from "../../../src/format/root.ts";
import { rootTag } from "../../../src/common/tags.ts";
import type { Visit } from "../visit.ts";
import { MutableObject } from "./mutable-object.ts";

const root = new MutableObject<Root>({
  key: ROOT_KEY,
  parse: parseRoot,
  tagOf: ({ name }) => rootTag(name),
});

/** The root, or nothing before the first deploy. */
export function currentRoot(visit: Visit, maxAge = Infinity): Promise<Root | undefined> {
  return root.current(visit, maxAge);
}
