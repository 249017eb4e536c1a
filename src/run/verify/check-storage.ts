import { Failure } from "../../base/errors.ts";
import type { Connection } from "../../deploy/context/connection.ts";
import { replicasOf } from "../../deploy/context/replicas.ts";
import { FEATURES } from "../../features/index.ts";
import { option } from "../../options/naming.ts";
import { secretsIn } from "../../options/resolve.ts";
import type { Options } from "../../options/table.ts";
import type { BlobRef } from "../../shared/format/blob.ts";
import type { Root } from "../../shared/format/root.ts";
import { findMount, type Target } from "../../shared/mounts.ts";
import { distinctive } from "../../site/credentials.ts";
import { withoutCredentials } from "../../site/left-out.ts";
import { listSite } from "../../site/listing.ts";
import { scannedFiles } from "../../site/scan.ts";
import { servedOf } from "../../site/site.ts";
import { diffFiles } from "../../store/diff.ts";
import { damagedFiles, inspect, type Inspection } from "../../store/inspection.ts";
import { readRoot } from "../../store/root-store.ts";

export interface Drift {
  /** Files only in the built site; only in the release; and in both, with different bytes. */
  missing: string[];
  orphaned: string[];
  different: string[];
}

export interface StorageState extends Inspection {
  root: Root;
  damaged: { release: string; path: string; live: boolean; files: string[] }[];
  replicas: { bucket: string; packs: string[] }[];
  /** The replicas that did not answer. */
  unchecked: string[];
  /** Absent without a site, or where the release's manifest is lost. */
  drift?: Drift;
}

export async function checkStorage(
  connection: Connection,
  target: Target,
  options: Options,
): Promise<StorageState> {
  const { host } = connection;
  const root = connection.requireRoot((await readRoot(host.bucket)).root);
  const replicas = replicasOf(connection, root);
  const inspection = await inspect(root, { primary: host.bucket, replicas, features: FEATURES });
  const { inventory, damage } = inspection;
  const damaged = inventory
    .map((inspected) => ({
      release: inspected.ref.id,
      path: inspected.ref.path,
      live: root.mounts.some((mount) => mount.releases[0] === inspected.ref),
      files: damagedFiles(inspected, inspection),
    }))
    .filter(({ files }) => files.length > 0);
  const live = findMount(root, target)?.releases[0];
  if (options.site !== undefined && !live) {
    throw new Failure(
      `There is no live release to compare the site with. For a version, set ${option("version")}.`,
    );
  }
  const { manifest, release } = inventory.find(({ ref }) => ref === live)?.loaded ?? {};
  return {
    root,
    inventory,
    damage,
    damaged,
    unchecked: (root.replicas ?? [])
      .map(({ bucket }) => bucket)
      .filter((name) => ![...damage.keys()].some((bucket) => bucket.name === name)),
    replicas: [...damage]
      .slice(1)
      .map(([{ name }, { packs }]) => ({ bucket: name, packs: [...packs].sort() }))
      .filter(({ packs }) => packs.length > 0),
    drift:
      options.site === undefined || !manifest
        ? undefined
        : driftOf(
            options.site,
            options.exclude ?? release?.settings.exclude,
            manifest,
            distinctive(secretsIn(options)),
          ),
  };
}

function driftOf(
  site: string,
  exclude: string[] = [],
  manifest: ReadonlyMap<string, { blob: BlobRef }>,
  secrets: readonly string[],
): Drift {
  const scanned = scannedFiles(servedOf(listSite(site, exclude)), secrets);
  const { files } = withoutCredentials(scanned, exclude);
  const { added, removed, changed } = diffFiles(
    new Map([...manifest].map(([path, { blob }]) => [path, { hash: blob.hash }])),
    new Map(files.map(({ path, hash }) => [path, { hash }])),
  );
  return { missing: added, orphaned: removed, different: changed };
}

export function hasDrifted({ drift }: StorageState): boolean {
  return (
    drift !== undefined && drift.missing.length + drift.orphaned.length + drift.different.length > 0
  );
}
