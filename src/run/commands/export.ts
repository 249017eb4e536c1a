import { Failure } from "../../base/errors.ts";
import { keepHeapSmall, keepNurserySmall } from "../../base/tune-v8.ts";
import { byteSize, counted, someOf } from "../../base/wording.ts";
import { type Connection, withConnection } from "../../deploy/context/connection.ts";
import type { Context, Outcome } from "../../deploy/context/context.ts";
import { previewFor } from "../../deploy/context/intent.ts";
import { withoutExpiredPreviews } from "../../deploy/previews/closing.ts";
import { option, switchOn } from "../../options/naming.ts";
import { EMPTY_OVERLAY, type Overlay } from "../../shared/format/overlay.ts";
import type { Mount, Root } from "../../shared/format/root.ts";
import { provisionalOf, versionsIn, visibleMounts } from "../../shared/mounts.ts";
import { findDamage, placeOf } from "../../store/audit.ts";
import { DamagedStore } from "../../store/blob-reader.ts";
import { type LoadedRelease, loadRelease } from "../../store/manifest.ts";
import { readOverlay } from "../../store/overlay-store.ts";
import { readRoot } from "../../store/root-store.ts";
import { filesAsBuilt } from "../export/as-built.ts";
import { chooseMount } from "../export/choose.ts";
import { writeExport } from "../export/destination.ts";

/** Writes one release out as plain files. It changes nothing that is stored. */
export function exportRelease(given: Context): Promise<Outcome> {
  const { destination, offline, force, version, to, url } = given.options;
  const preview = previewFor(given);
  keepHeapSmall();
  keepNurserySmall();
  // Here `force` must not also open another site's bucket.
  return withConnection(
    { ...given, options: { ...given.options, force: false } },
    async (connection) => {
      const { host, reader, reporter } = connection;
      const [state, { overlay }] = await Promise.all([
        readRoot(host.bucket),
        readOverlay(host.bucket).catch((error: unknown) => {
          // It can hide pages, so an offline copy needs it. A backup must not fail for want of it.
          if (offline) {
            throw error;
          }
          return { overlay: EMPTY_OVERLAY };
        }),
      ]);
      const root = withoutExpiredPreviews(connection.requireRoot(state.root), Date.now());
      const mount = chooseMount(root, { version, preview, to });
      const [ref] = mount.releases;
      const isPrivate =
        preview === undefined ? root.privacy?.mode === "all" : root.privacy !== undefined;
      if (isPrivate && offline && !force) {
        throw new Failure(
          `This ${preview === undefined ? "site" : "preview"} is private, so a stranger sees none of it. For a copy that anyone who gets it can read, add ${switchOn("force")}.`,
        );
      }

      const whole = await loadRelease(reader, ref);
      const { loaded, damaged } = force
        ? await withoutDamage(connection, whole)
        : { loaded: whole, damaged: [] };
      const files = offline
        ? (await import("../export/offline/copy.ts")).offlineFiles(connection, given.program, {
            loaded,
            mount,
            overlay,
            neighbours: visibleMounts(root, preview).filter(
              (other) => other.version !== mount.version,
            ),
            origin: url === undefined ? root.address?.origin : new URL(url).origin,
          })
        : filesAsBuilt(connection, loaded);
      const written = await writeExport(destination, files, new Date(ref.createdAt)).catch(
        (error: unknown) => {
          const rest = force
            ? ""
            : ` To export the files that are sound, add ${switchOn("force")}.`;
          throw error instanceof DamagedStore
            ? new Failure(`Nothing was exported. ${error.message}${rest}`)
            : error;
        },
      );
      if (isPrivate) {
        reporter.warn(
          "The site is private, and the export is not: whoever has it, or is served it, can read it.",
        );
      }
      const of = [mount.version && `version ${mount.version}`, preview && `preview ${preview}`];
      return {
        report: {
          release: ref.id,
          version: mount.version,
          preview,
          destination,
          ...written,
          damaged,
          changed: false,
          warnings: reporter.warnings,
        },
        headline: `Exported ${[`release ${ref.id}`, ...of].filter(Boolean).join(" of ")} to ${destination}: ${counted(written.files, "file")}, ${byteSize(written.bytes)}.`,
        notes: [
          ...(damaged.length > 0 ? [`It lacks what is damaged: ${someOf(damaged)}.`] : []),
          ...(offline ? ["Open index.html to read it."] : notesOnBuilt(mount, overlay)),
          ...(version === undefined ? notesOnVersions(root, mount) : []),
        ],
        failed: damaged.length > 0,
      };
    },
  );
}

async function withoutDamage(
  { host }: Connection,
  loaded: LoadedRelease,
): Promise<{ loaded: LoadedRelease; damaged: string[] }> {
  const entries = [...loaded.manifest];
  const blobs = entries.map(([, { blob }]) => blob);
  const places = new Set((await findDamage(host.bucket, blobs)).map(placeOf));
  const manifest = new Map(
    entries.filter(([, { blob }]) => blob.length === 0 || !places.has(placeOf(blob))),
  );
  const damaged = [...loaded.manifest.keys()].filter((path) => !manifest.has(path)).sort();
  return { loaded: { ...loaded, manifest }, damaged };
}

function notesOnBuilt(mount: Mount, overlay: Overlay): string[] {
  const { path } = mount.releases[0];
  const edits = provisionalOf(overlay, mount)?.items.map((item) => item.path) ?? [];
  return [
    ...(path === "/" ? [] : [`It was served at ${path}, and its rules' paths count from there.`]),
    ...(edits.length > 0
      ? [`It lacks the fast lane's edits, which are not built yet: ${someOf(edits)}.`]
      : []),
  ];
}

function notesOnVersions(root: Root, mount: Mount): string[] {
  const others = versionsIn(root.mounts)
    .filter(({ version, preview }) => preview === mount.preview && version !== mount.version)
    .map(({ version }) => version);
  return others.length > 0
    ? [`For another version, set ${option("version")}: ${someOf(others)}.`]
    : [];
}
