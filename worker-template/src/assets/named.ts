import { assetName, isAssetType, NAME_LENGTH, NAME_PARAMETER } from "../../../src/format/assets.ts";
import type { LiveRelease } from "../storage/release.ts";
import { type FoundFile, lookUp, type Resolution } from "../storage/resolve.ts";

const NAMED = new RegExp(`[?&]${NAME_PARAMETER}=([0-9a-f]{${NAME_LENGTH}}[\\w.-]*)`);

/** The name by which a request asks for an asset, if it has one. */
export function nameAskedFor({ search }: URL): string | undefined {
  return NAMED.exec(search)?.[1];
}

function hasName(found: Resolution | "add-slash" | undefined, name: string): found is FoundFile {
  return (
    typeof found === "object" &&
    found.kind === "file" &&
    isAssetType(found.entry.type) &&
    assetName(found.entry.blob.hash, found.entry.assets) === name
  );
}

/** The file that has this very name: the live one, or else that of the release before, which open tabs may be showing. */
export async function findNamed(
  live: LiveRelease,
  resolution: Resolution,
  { path, name }: { path: string; name: string },
): Promise<FoundFile | undefined> {
  if (hasName(resolution, name)) {
    return resolution;
  }
  const previous = live.previous();
  // The live file can stand in, so a release that cannot be read must not fail the request.
  const earlier = previous && (await lookUp(previous, path).catch(() => undefined));
  return hasName(earlier, name) ? earlier : undefined;
}
