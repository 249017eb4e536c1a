import { ROOT_COPY_KEY, ROOT_KEY } from "../../../src/shared/format/blob.ts";
import { parseRoot, type Root } from "../../../src/shared/format/root.ts";
import { FormatError, NewerFormat } from "../../../src/shared/format/stored.ts";
import { rootTag } from "../../../src/shared/tags.ts";
import type { Visit } from "../visit.ts";
import { MutableObject } from "./mutable-object.ts";
import { previewOf } from "./view.ts";

const LOST = "The record of what is live is missing or damaged. Run verify with repair.";

function parse(text: string): Root {
  try {
    return parseRoot(text);
  } catch (error) {
    throw error instanceof NewerFormat ? error : new FormatError(LOST, { cause: error });
  }
}

const root = new MutableObject<Root>({
  key: ROOT_KEY,
  parse,
  tagOf: ({ name }) => rootTag(name),
});

/** The root, or undefined before the first deploy. A lost root throws, since only the root says who may read. */
export async function currentRoot(visit: Visit, maxAge = Infinity): Promise<Root | undefined> {
  const current = await root.current(visit, maxAge);
  // A lost root must give a 503 and not a 404: crawlers drop a page after a 404, and come back after a 503.
  if (!current && (await (await visit.env.SITE.get(ROOT_COPY_KEY))?.text()) !== undefined) {
    throw new FormatError(LOST);
  }
  const mode = current?.privacy?.mode;
  visit.isPrivate ||= mode === "all" || (mode !== undefined && previewOf(visit) !== undefined);
  return current;
}
