import { counted, someOf } from "../base/wording.ts";
import { retainedReleases } from "../format/root.ts";
import { blobsOf, findDamage, placeOf } from "../release/audit.ts";
import { unlessDamaged } from "../release/blob-reader.ts";
import { loadRelease } from "../release/manifest.ts";
import { readRoot } from "../release/root-store.ts";
import type { Context, Outcome } from "./context.ts";
import { requireRoot, withSession } from "./session.ts";

/** Checks every blob of every retained release against its hash. */
export function verify(context: Context): Promise<Outcome> {
  return withSession(context, { setsUpWorker: false }, async (session) => {
    const { host, reader } = session;
    const root = requireRoot(session, (await readRoot(host.bucket)).root);
    const releases = [];
    for (const ref of retainedReleases(root)) {
      const loaded = await loadRelease(reader, ref).catch(unlessDamaged);
      releases.push({ ref, blobs: loaded ? blobsOf(loaded) : undefined });
    }
    const places = await findDamage(
      host.bucket,
      releases.flatMap(({ blobs = [] }) => blobs.map(([, blob]) => blob)),
    );

    const damaged = releases
      .map(({ ref, blobs }) => ({
        release: ref.id,
        path: ref.path,
        live: root.mounts.some((mount) => mount.releases[0] === ref),
        files: blobs
          ?.filter(([, blob]) => blob.length > 0 && places.has(placeOf(blob)))
          .map(([what]) => what) ?? ["(manifest)"],
      }))
      .filter(({ files }) => files.length > 0);
    const rows = damaged.map(({ release, path, live, files }) => [
      release,
      path,
      live ? "live" : "earlier",
      someOf(files, 5),
    ]);
    const isSound = damaged.length === 0;
    return {
      report: { ok: isSound, releases: releases.length, damaged },
      headline: isSound
        ? `Checked ${counted(releases.length, "release")}: every byte is as it was stored.`
        : `${counted(damaged.length, "release is", "releases are")} damaged. Deploy with the full option to mend a live one; a lower keep drops earlier ones.`,
      table: isSound ? undefined : [["Release", "Path", "State", "Damaged"], ...rows],
      failed: !isSound,
    };
  });
}
