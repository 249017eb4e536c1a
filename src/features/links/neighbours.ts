import { baseOf, defaultVersion, versionsIn, visibleMounts } from "../../shared/mounts.ts";
import { unlessDamaged } from "../../store/blob-reader.ts";
import type { ConnectedRun } from "../../store/feature.ts";
import { loadRelease } from "../../store/manifest.ts";
import type { Neighbours } from "../../store/plan.ts";

/** The Worker makes these for a site that has versions. */
const SUPPLIED = ["versions.json", "robots.txt"];

export async function neighboursOf({
  root,
  target,
  reader,
}: ConnectedRun): Promise<Neighbours | undefined> {
  const versions = versionsIn(visibleMounts(root, target.preview));
  const current = defaultVersion(versions, root?.defaultVersion);
  if (!current) {
    return undefined;
  }
  const [ref] = current.releases;
  const loaded = await loadRelease(reader, ref).catch(unlessDamaged);
  return {
    prefixes: versions.flatMap((mount) =>
      [mount.version, ...(mount.aliases ?? [])].map((name) => `${baseOf(mount)}${name}/`),
    ),
    base: baseOf(current),
    files: new Set([...SUPPLIED, ...(loaded?.manifest.keys() ?? [])]),
    release: ref.id,
  };
}
