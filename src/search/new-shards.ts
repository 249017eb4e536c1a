import type { BlobRef } from "../format/blob.ts";
import type { Shard } from "../format/search/shard.ts";
import { dueShard, partition } from "./merge-policy.ts";
import type { IndexRun } from "./run.ts";
import { writeShard } from "./shard-writer.ts";

type Store = (pieces: Uint8Array[]) => Promise<BlobRef>;

/** Gathers runs, and stores each shard as soon as it is full, so that a large index is never held whole. */
export class NewShards {
  /** The runs that are in no shard yet. */
  waiting: readonly IndexRun[] = [];
  private readonly written: Shard[] = [];
  private readonly store: Store;

  constructor(store: Store) {
    this.store = store;
  }

  async add(runs: readonly IndexRun[]): Promise<void> {
    this.waiting = [...this.waiting, ...runs];
    for (let due = dueShard(this.waiting); due; due = dueShard(this.waiting)) {
      await this.write(due);
    }
  }

  async finish(): Promise<Shard[]> {
    for (const runs of partition(this.waiting)) {
      await this.write(runs);
    }
    return this.written;
  }

  private async write(runs: readonly IndexRun[]): Promise<void> {
    this.waiting = this.waiting.filter((run) => !runs.includes(run));
    const { pieces, layout } = writeShard(runs);
    this.written.push({ ...layout, blob: await this.store(pieces) });
  }
}
