import { groupBy, sum } from "../../base/batches.ts";
import type { Piece } from "../../base/pieces.ts";
import type { BlobRef } from "../../shared/format/blob.ts";
import type { Shard } from "../../shared/format/search/shard.ts";
import { LARGE_GROUP, runBytes } from "./merge-policy.ts";
import { groupOf, type IndexRun } from "./run.ts";
import { ShardWriter } from "./shard-writer.ts";

type Store = (pieces: Piece[]) => Promise<BlobRef>;

/**
 * Bounds the memory of the runs that wait. Runs that are joined early are joined while the threads still work, but each
 * lot slows the last merge, so each is allowed more than the one before.
 */
const WAITING_BYTES = { first: 24 * 1024 * 1024, growth: 1.25, most: 128 * 1024 * 1024 };
/** What a term of a run, and a page of one, take in memory. */
const TERM_BYTES = 32;
const ROW_BYTES = 700;
/** Offsets within a shard have 31 bits. */
const MAX_SHARD_BYTES = 1536 * 1024 * 1024;
/** The shard that the small groups share. */
const MIXED = "";

function heldBytes(run: IndexRun): number {
  return runBytes(run) + run.postings.documents.length * TERM_BYTES + run.rows.length * ROW_BYTES;
}

/** Gathers runs into as few shards as there are large groups, since a query reads from each. A large index is never held whole. */
export class NewShards {
  /** The runs that are in no shard yet. */
  waiting: readonly IndexRun[] = [];
  private allowed = WAITING_BYTES.first;
  private readonly open = new Map<string, ShardWriter>();
  private readonly written: Shard[] = [];
  private readonly store: Store;
  private readonly nextSpool: () => string;

  constructor(store: Store, nextSpool: () => string) {
    this.store = store;
    this.nextSpool = nextSpool;
  }

  async add(runs: readonly IndexRun[]): Promise<void> {
    this.waiting = [...this.waiting, ...runs];
    if (sum(this.waiting.map(heldBytes)) >= this.allowed) {
      this.allowed = Math.min(this.allowed * WAITING_BYTES.growth, WAITING_BYTES.most);
      this.assign();
      await this.write((writer) => writer.bytes >= MAX_SHARD_BYTES);
    }
  }

  async finish(): Promise<Shard[]> {
    this.assign();
    await this.write(() => true);
    return this.written;
  }

  private assign(): void {
    const groups = groupBy(this.waiting, groupOf);
    const isOwn = (group: string): boolean =>
      this.open.has(group) ||
      sum((groups.get(group) ?? []).map((run) => run.rows.length)) >= LARGE_GROUP;
    const owners = [...groups.keys()].filter(isOwn);
    const mixed = [...groups].flatMap(([group, runs]) => (owners.includes(group) ? [] : runs));
    this.waiting = [];
    for (const group of [...owners, ...(mixed.length > 0 ? [MIXED] : [])]) {
      const writer = this.open.get(group) ?? new ShardWriter(this.nextSpool);
      this.open.set(group, writer);
      writer.add(groups.get(group) ?? mixed);
    }
  }

  private async write(isDue: (writer: ShardWriter) => boolean): Promise<void> {
    for (const [group, writer] of [...this.open].filter((entry) => isDue(entry[1]))) {
      this.open.delete(group);
      const { pieces, layout } = writer.finish();
      this.written.push({ ...layout, blob: await this.store(pieces) });
    }
  }
}
