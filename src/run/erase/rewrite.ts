// Erasing makes every kept release again, from its own files less the erased ones. Nothing that was derived is carried
// over, so no index, list or pack can keep a trace, not even of a file whose releases left the history long ago.
import { sum } from "../../base/batches.ts";
import { digestOf } from "../../base/digest.ts";
import { Failure } from "../../base/errors.ts";
import { withSpool } from "../../base/spool.ts";
import type { Connection } from "../../deploy/context/connection.ts";
import { replicasOf } from "../../deploy/context/replicas.ts";
import { withoutExpiredPreviews } from "../../deploy/previews/closing.ts";
import type { Pool } from "../../deploy/threads/pool.ts";
import { FEATURES } from "../../features/index.ts";
import { type BlobRef, PACKS_PREFIX } from "../../shared/format/blob.ts";
import {
  type Mount,
  type ReleaseRef,
  retainedReleases,
  type Root,
} from "../../shared/format/root.ts";
import { type BlobReader, DamagedStore } from "../../store/blob-reader.ts";
import { buildRelease } from "../../store/build.ts";
import { withReaders } from "../../store/each-release.ts";
import { type LoadedRelease, loadRelease } from "../../store/manifest.ts";
import { packSeries, PackWriter } from "../../store/pack-writer.ts";
import { NO_MOVES, planRelease, popularityDigest } from "../../store/plan.ts";
import type { Replicas } from "../../store/replicas.ts";
import { readAhead } from "../../store/read-ahead.ts";
import { readRoot, swapRoot } from "../../store/root-store.ts";
import { packHashesOf } from "../../store/survey.ts";
import { type IsErased, releasesOf, type Inventory } from "./inventory.ts";
import { type Storage, storedSite } from "./stored-site.ts";

const MAX_ATTEMPTS = 5;

export interface Erasure extends Pick<Inventory, "keptInPacks"> {
  isErased: IsErased;
  /** For the links in `llms-full.txt`. */
  origin: string | undefined;
  pool: Pool;
}

/** Another run collected packs that this one counted on. */
class LostPacks extends Error {}

/** Gives the root once it names only rewritten releases. */
export async function rewriteReleases(connection: Connection, erasure: Erasure): Promise<Root> {
  const { bucket } = connection.host;
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const state = await readRoot(bucket);
    try {
      return await withSpool(async (nextFile) => {
        const whole = await wholePacks(connection, erasure);
        const rewriter = new Rewriter(connection, connection.requireRoot(state.root), erasure, {
          whole,
          start: nextFile(),
        });
        // A deploy that lands meanwhile fails the swap, and its release is then rewritten too.
        const { after } = await swapRoot(bucket, state, (root) =>
          rewriter.rewrite(withoutExpiredPreviews(connection.requireRoot(root), Date.now())),
        );
        return connection.requireRoot(after);
      });
    } catch (error) {
      const wasCollected =
        error instanceof DamagedStore && (await readRoot(bucket)).etag !== state.etag;
      if (!(error instanceof LostPacks || wasCollected)) {
        throw error;
      }
      connection.reporter.info("Another run changed the storage meanwhile. Starting again.");
    }
  }
  throw new Failure("Other runs keep collecting garbage, so nothing was erased. Run erase again.");
}

/** The packs in which every byte belongs to a file that stays. They need no copying, and large files have such packs. */
async function wholePacks({ host }: Connection, { keptInPacks }: Erasure): Promise<Set<string>> {
  const stored = await host.bucket.list(PACKS_PREFIX);
  return new Set(
    stored
      .map(({ key, size }) => ({ name: key.slice(PACKS_PREFIX.length), size }))
      .filter(({ name, size }) => sum([...(keptInPacks.get(name)?.values() ?? [])]) === size)
      .map(({ name }) => name),
  );
}

class Rewriter {
  private readonly connection: Connection;
  private readonly erasure: Erasure;
  private readonly replicas: Replicas;
  private readonly packs: PackWriter;
  private readonly storage: Omit<Storage, "reader">;
  /** By the hash of the release as it was: what changes in its ref, and the whole packs that it had. */
  private readonly done = new Map<string, { ref: Partial<ReleaseRef>; whole: string[] }>();
  /** Production's live releases once rewritten, by version. */
  private readonly live = new Map<string | undefined, LoadedRelease>();

  constructor(
    connection: Connection,
    root: Root,
    erasure: Erasure,
    { whole, start }: { whole: ReadonlySet<string>; start: string },
  ) {
    this.connection = connection;
    this.erasure = erasure;
    this.replicas = replicasOf(connection, root);
    this.packs = new PackWriter(
      this.replicas.mirroring(connection.host.bucket),
      packSeries(root.swept),
    );
    this.storage = {
      placeOf: (hash) => `${start}-${hash}`,
      staysPut: ({ pack }) => whole.has(pack),
    };
  }

  async rewrite(root: Root): Promise<Root> {
    const due = releasesOf(root).filter(([, { blob }]) => !this.done.has(blob.hash));
    let previous: LoadedRelease | undefined;
    const { host, reporter } = this.connection;
    let count = 0;
    for (const [[mount, ref], reader] of withReaders(host.bucket, due, (item) => item[1])) {
      reporter.info(`Rewriting release ${ref.id}, ${++count} of ${due.length}.`);
      // As in a deploy, nothing is taken from another preview.
      const base = mount.preview === undefined ? previous : undefined;
      previous = await this.rewriteOne([mount, ref], reader, base ?? this.live.get(mount.version));
      if (mount.preview === undefined && ref === mount.releases[0]) {
        this.live.set(mount.version, previous);
      }
    }
    this.refuseLostPacks(root);
    const rewritten = (ref: ReleaseRef): ReleaseRef => ({
      ...ref,
      ...this.done.get(ref.blob.hash)?.ref,
    });
    return {
      ...root,
      mounts: root.mounts.map(({ releases: [first, ...rest], ...mount }) => ({
        ...mount,
        sinceFull: undefined,
        releases: [rewritten(first), ...rest.map(rewritten)],
      })),
      // A removed version's releases are not rewritten, so they must not come back.
      retired: root.retired?.map((one) => ({ ...one, kept: undefined })),
      replicas: this.replicas.withBehindMarked(root.replicas, root),
    };
  }

  /** `gc` may take this run's own packs, and a whole pack once no kept release has it. */
  private refuseLostPacks(root: Root): void {
    const safe = new Set(
      retainedReleases(root).flatMap(({ blob }) => this.done.get(blob.hash)?.whole ?? []),
    );
    const used = [...this.done.values()].flatMap(({ whole }) => whole);
    if (this.packs.series <= (root.swept ?? "") || used.some((pack) => !safe.has(pack))) {
      throw new LostPacks();
    }
  }

  private async rewriteOne(
    [mount, ref]: [Mount, ReleaseRef],
    reader: BlobReader,
    base: LoadedRelease | undefined,
  ): Promise<LoadedRelease> {
    const { connection, packs, erasure } = this;
    readAhead(reader, base?.ref);
    const loaded = await loadRelease(reader, ref);
    const isErased = (path: string): boolean => erasure.isErased(mount, ref, path);
    const gone = [...loaded.manifest.keys()].filter(isErased).sort();
    const staying: BlobRef[] = [...loaded.manifest]
      .filter(([path, { blob }]) => !isErased(path) && this.storage.staysPut(blob))
      .map(([, { blob }]) => blob);
    staying.forEach((blob) => {
      packs.reuse(blob);
    });
    const { site, moves } = await storedSite(loaded, isErased, { ...this.storage, reader });
    const { settings, search, linkCheck } = loaded.release;
    const config = {
      features: FEATURES,
      mount: ref.path,
      isVersion: mount.version !== undefined,
      scripts: [],
      search: search !== undefined,
      brokenLinks: linkCheck ? undefined : ("ignore" as const),
      selectors: settings.selectors ?? {},
      settings,
    };
    const plan = {
      ...planRelease(
        site,
        config,
        { reusable: base ? [base] : [] },
        erasure.origin ? [erasure.origin] : [],
      ),
      moves: { ...NO_MOVES, all: moves },
      origin: erasure.origin,
      preview: mount.preview,
      production: this.live.get(mount.version),
    };
    const { blob, editReads, release, manifest } = await buildRelease(ref.id, plan, {
      reader,
      packs,
      threads: erasure.pool,
      reporter: connection.reporter,
    });
    // The digest changes, so that a later deploy of the original files is not skipped as unchanged.
    const digest = gone.length > 0 ? digestOf([ref.digest, gone]) : ref.digest;
    const packHashes = ref.packHashes && packHashesOf({ blob, release });
    const changes = {
      blob,
      digest,
      packHashes,
      editReads: ref.editReads && editReads,
      popularity: popularityDigest(site),
    };
    this.done.set(ref.blob.hash, { ref: changes, whole: staying.map(({ pack }) => pack) });
    return { ref: { ...ref, ...changes, editReads }, release, manifest };
  }
}
