// Serves assets of a recently replaced release. This is the one exception to the rule that no route shows what the live
// release lacks.
import { assetName } from "../../../src/shared/format/assets.ts";
import { isFingerprinted } from "../../../src/shared/urls.ts";
import type { Visit } from "../visit.ts";
import { type LiveRelease, StoredRelease } from "./release.ts";
import { type FoundFile, lookUp } from "./resolve.ts";

const OPEN_TABS_MS = 3_600_000;
/** Each costs two reads, of the fifty that a request may make. */
const MAX_RELEASES = 9;
const NEEDED_BY_TABS =
  /^(?:font\/|text\/css|(?:text|application)\/javascript|application\/(?:wasm|vnd\.ms-fontobject))/;

/**
 * A script, style or font that a tab which was opened before a deploy may still ask for. Its URL must name its
 * content: by `name`, from the query, or by a hash in its path. What a rollback undid is never served.
 */
export async function findEarlier(
  visit: Visit,
  live: LiveRelease,
  { path, name }: { path: string; name: string | undefined },
): Promise<FoundFile | undefined> {
  if (name === undefined && !isFingerprinted(path)) {
    return undefined;
  }
  const replaced = live.mount.releases
    .slice(1)
    .filter(({ undone, retiredAt = 0 }) => !undone && Date.now() < retiredAt + OPEN_TABS_MS)
    .slice(0, MAX_RELEASES);
  const files = await Promise.all(
    // A release that cannot be read must not fail the request.
    replaced.map((ref) =>
      lookUp(new StoredRelease(visit, ref, live.version), path).catch(() => undefined),
    ),
  );
  const found = files
    .filter((file) => typeof file === "object")
    .find(
      ({ entry: { type, blob, assets } }) =>
        NEEDED_BY_TABS.test(type) && (name === undefined || assetName(blob.hash, assets) === name),
    );
  if (found) {
    // No cache of ours may keep it past its hour.
    visit.cacheability.addPartLasting(0);
  }
  return found;
}
