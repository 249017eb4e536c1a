import { Readable } from "node:stream";
import { Failure, messageOf } from "../base/errors.ts";
import type { Reporter } from "../base/reporter.ts";
import { packKey, PACKS_PREFIX, shortEtag } from "../shared/format/blob.ts";
import { type Replica, retainedReleases, type Root } from "../shared/format/root.ts";
import type { BlobReader } from "./blob-reader.ts";
import type { Bucket, ListedObject } from "./bucket.ts";
import { packsNeededBy } from "./manifest.ts";

const COPY_BYTES = 16 * 1024 * 1024;

/** Copies in ranges, so that a large pack is never in memory whole. */
export async function copyPack(
  from: Bucket,
  to: Bucket,
  { key, size }: Pick<ListedObject, "key" | "size">,
): Promise<void> {
  async function* pieces(): AsyncGenerator<Uint8Array> {
    for (let offset = 0; offset < size; offset += COPY_BYTES) {
      const piece = await from.get(key, { offset, length: Math.min(COPY_BYTES, size - offset) });
      if (!piece) {
        throw new Failure(`${key} went from bucket "${from.name}" while it was copied. Run again.`);
      }
      yield piece.bytes;
    }
  }
  await to.put(key, { length: size, open: () => Readable.from(pieces(), { objectMode: false }) });
}

export interface OpenReplica extends Replica {
  store: Bucket;
}

/** A site's replicas during one command. One that fails is warned of, marked as behind, and left alone. */
export class Replicas {
  private readonly copies: OpenReplica[];
  private readonly down = new Set<OpenReplica>();
  private readonly caughtUp = new Set<OpenReplica>();
  private readonly reporter: Reporter;

  constructor(copies: OpenReplica[], reporter: Reporter) {
    this.copies = copies;
    this.reporter = reporter;
  }

  /** As the root records them. */
  get recorded(): Replica[] | undefined {
    const all = this.copies.map(({ region, bucket, behind }) => ({ region, bucket, behind }));
    return all.length > 0 ? all : undefined;
  }

  /** The regions of those that have failed. */
  get failed(): string[] {
    return [...this.down].map(({ region }) => region);
  }

  /** The replicas as the next root records them. A mark in `latest` may be another run's, so it stays unless this run caught that replica up. */
  withBehindMarked(replicas: Replica[] | undefined, latest: Root): Replica[] | undefined {
    return replicas?.map((replica) => {
      const isSame = ({ bucket }: Replica): boolean => bucket === replica.bucket;
      const copy = this.copies.find(isSame);
      const isMarked = latest.replicas?.find(isSame)?.behind === true;
      const isBehind = !copy || copy.behind === true || (isMarked && !this.caughtUp.has(copy));
      return { ...replica, behind: isBehind || undefined };
    });
  }

  async each(work: (copy: OpenReplica) => Promise<unknown>): Promise<void> {
    const attempt = (copy: OpenReplica): Promise<unknown> =>
      work(copy).catch((error: unknown) => {
        if (!this.down.has(copy)) {
          this.reporter.warn(
            `The replica in ${copy.region} is down, and will catch up at a later run. ${messageOf(error)}`,
          );
        }
        this.down.add(copy);
        copy.behind = true;
      });
    await Promise.all(this.copies.filter((copy) => !this.down.has(copy)).map(attempt));
  }

  /** Writes to the primary and to each replica. A replica's failure is only a warning. */
  mirroring(primary: Bucket): Pick<Bucket, "put"> {
    return {
      put: async (key, body) => {
        const [etag] = await Promise.all([
          primary.put(key, body),
          this.each(({ store }) => store.put(key, body)),
        ]);
        return etag;
      },
    };
  }

  /** Copies the packs that the root's releases need to each replica that is behind. */
  async catchUp(primary: Bucket, root: Root | undefined, reader: BlobReader): Promise<void> {
    if (!this.copies.some(({ behind }) => behind)) {
      return;
    }
    const packs = await packsNeededBy(reader, retainedReleases(root));
    const needed = new Map([...packs].map((pack) => [packKey(pack), reader.etags.get(pack)]));
    const stored = (await primary.list(PACKS_PREFIX)).filter(({ key }) => needed.has(key));
    await this.each(async (copy) => {
      const held = new Map(
        (copy.behind ? await copy.store.list(PACKS_PREFIX) : stored).map((pack) => [
          pack.key,
          pack,
        ]),
      );
      const isLacking = ({ key, size, etag }: ListedObject): boolean => {
        const own = held.get(key);
        const wanted = needed.get(key);
        // A damaged pack must not replace what may be the last sound copy.
        return wanted === undefined
          ? (own?.size ?? -1) < size
          : shortEtag(etag) === wanted && shortEtag(own?.etag ?? "") !== wanted;
      };
      for (const pack of stored.filter(isLacking)) {
        await copyPack(primary, copy.store, pack);
      }
      if (copy.behind) {
        this.caughtUp.add(copy);
      }
      copy.behind = undefined;
    });
  }
}
