import type { Sources } from "../../../../src/shared/format/fast-lane.ts";
import { readParsed } from "../../storage/parsed.ts";
import type { StoredRelease } from "../../storage/release.ts";
import type { Visit } from "../../visit.ts";

/** Which source made which page. It is empty for a release that has no fast lane. */
export async function sourcesOf(visit: Visit, release: StoredRelease): Promise<Sources> {
  const blob = (await release.release()).fastLane?.sources;
  return blob
    ? readParsed(visit, "sources", blob, (text) => JSON.parse(text) as Sources)
    : { pages: [] };
}
