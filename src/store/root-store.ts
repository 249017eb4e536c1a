import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { Failure, messageOf } from "../base/errors.ts";
import { backoffMs } from "../base/retry.ts";
import { switchOn } from "../options/naming.ts";
import {
  FIRST_DEPLOY_KEY,
  PACKS_PREFIX,
  PREFIX,
  REPLICA_KEY,
  ROOT_COPY_KEY,
  ROOT_KEY,
} from "../shared/format/blob.ts";
import { parseRoot, REMEMBERED_WRITES, type Root } from "../shared/format/root.ts";
import { FormatError, NewerFormat } from "../shared/format/stored.ts";
import { type Bucket, MissingBucket } from "./bucket.ts";
import { isPackName } from "./pack-writer.ts";
import { readText, updateCopy } from "./root-copy.ts";
import type { Survey } from "./survey.ts";

/** R2 takes one write a second to a key, so many concurrent writers need many attempts. */
const MAX_ATTEMPTS = 60;
/** Attempts in a row that failed although no other writer got in. */
const MAX_FRUITLESS_ATTEMPTS = 8;
const MAX_WAITS_FOR_FIRST_ROOT = 4;

/** The root as it was read. Both are absent before the first deploy. */
export interface RootState {
  root?: Root;
  etag?: string;
}

export interface Swap {
  /** The root that the successful attempt changed. */
  before?: Root;
  after?: Root;
  /** The bytes written to the root, and again to its copy. 0 if there was nothing to change. */
  bytesWritten: number;
}

/** The root is damaged, or is gone from a bucket that had one. */
export class LostRoot extends Failure {
  constructor(bucket: Bucket, cause = "It is gone, though the rest of the site is there.") {
    super(
      `Cannot use ${ROOT_KEY} in bucket "${bucket.name}", so nothing was changed. ${cause} ` +
        `To restore it, run verify with ${switchOn("repair")}. To start a new site instead, delete everything under ${PREFIX}.`,
    );
  }
}

async function readStoredRoot(bucket: Bucket): Promise<RootState> {
  const { text, etag } = await readText(bucket, ROOT_KEY);
  try {
    return text === undefined ? {} : { root: parseRoot(text), etag };
  } catch (error) {
    if (error instanceof NewerFormat) {
      throw new Failure(
        `Cannot use ${ROOT_KEY} in bucket "${bucket.name}", so nothing was changed. ${error.message}`,
      );
    }
    throw error instanceof FormatError ? new LostRoot(bucket, error.message) : error;
  }
}

/**
 * Returns no root only if the bucket never had one. A lost root throws, since a deploy would otherwise forget who may
 * read the site.
 */
export async function readRoot(bucket: Bucket, survey?: Promise<Survey>): Promise<RootState> {
  const state = await readStoredRoot(bucket);
  const surveyed = state.root ? undefined : await survey;
  if (state.root || (surveyed?.isWhole && surveyed.objects.size === 0)) {
    return state;
  }
  for (let attempt = 1; ; attempt++) {
    const keys = (await bucket.list(PREFIX)).map(({ key }) => key);
    const isFirst = keys.some((key) => key.startsWith(FIRST_DEPLOY_KEY));
    const hasOwnPacks =
      keys.some((key) => isPackName(key.slice(PACKS_PREFIX.length))) &&
      !isFirst &&
      !keys.includes(REPLICA_KEY);
    if (!hasOwnPacks && !keys.includes(ROOT_COPY_KEY)) {
      return state;
    }
    // Another run's first deploy may have stored the root since, or be about to.
    const latest = await readStoredRoot(bucket);
    if (latest.root) {
      return latest;
    }
    if (!isFirst || attempt > MAX_WAITS_FOR_FIRST_ROOT) {
      throw new LostRoot(bucket);
    }
    await sleep(backoffMs(attempt));
  }
}

/** As `readRoot`, for a command that may come before the bucket is made. */
export async function findRoot(
  bucket: Bucket,
  survey?: Promise<Survey>,
): Promise<RootState & { hasBucket: boolean }> {
  try {
    return { ...(await readRoot(bucket, survey)), hasBucket: true };
  } catch (error) {
    if (error instanceof MissingBucket) {
      return { hasBucket: false };
    }
    throw error;
  }
}

/** The changed root, or nothing if storing it would make no difference. */
export function unlessSame(before: Root | undefined, after: Root): Root | undefined {
  const stored = (root: Root | undefined): unknown => root && JSON.parse(JSON.stringify(root));
  return isDeepStrictEqual(stored(before), stored(after)) ? undefined : after;
}

/** What `swapRoot` would do, for a dry run. */
export function plannedSwap(
  { root }: RootState,
  change: (root: Root | undefined) => Root | undefined,
): Swap {
  const planned = change(root);
  return {
    before: root,
    after: planned ?? root,
    bytesWritten: planned ? Buffer.byteLength(JSON.stringify(planned)) : 0,
  };
}

/**
 * Applies a change to the root. If another writer got there first, `change` is called again with what that one wrote.
 * It returns undefined to leave the root alone, and throws to give up.
 */
export async function swapRoot(
  bucket: Bucket,
  known: RootState,
  change: (root: Root | undefined) => Root | undefined | Promise<Root | undefined>,
): Promise<Swap> {
  const sent = new Map<string, Swap>();
  let state = known;
  let fruitless = 0;
  /** Whether the copy may differ from the root that `state` has. */
  let isCopyInDoubt = false;
  try {
    for (
      let attempt = 1;
      attempt <= MAX_ATTEMPTS && fruitless < MAX_FRUITLESS_ATTEMPTS;
      attempt++
    ) {
      const before = state.root;
      const changed = await change(before);
      if (!changed) {
        return { before, after: before, bytesWritten: 0 };
      }
      const id = randomBytes(6).toString("hex");
      const after = { ...changed, writes: [id, ...changed.writes].slice(0, REMEMBERED_WRITES) };
      const body = Buffer.from(JSON.stringify(after));
      const swap = { before, after, bytesWritten: body.length };
      sent.set(id, swap);
      isCopyInDoubt = true;
      // An up-to-date copy has the root's bytes, and so its ETag, which lets both writes use one condition.
      const copying = bucket.swap(ROOT_COPY_KEY, body, state.etag).catch(() => false);
      if (await bucket.swap(ROOT_KEY, body, state.etag).finally(() => copying)) {
        state = { root: after };
        isCopyInDoubt = !(await copying);
        return swap;
      }
      await sleep(backoffMs(Math.min(attempt, fruitless + 4)));
      const latest = await readStoredRoot(bucket).catch((error: unknown) => {
        // The swap may have landed, so its copy stays.
        isCopyInDoubt = false;
        throw new Failure(
          `${messageOf(error)} The change may or may not have been made: check with list before you repeat it.`,
        );
      });
      if (before && !latest.root) {
        throw new LostRoot(bucket);
      }
      fruitless = latest.etag === state.etag ? fruitless + 1 : 0;
      state = latest;
      const landed = state.root?.writes.map((write) => sent.get(write)).find(Boolean);
      if (landed) {
        return landed;
      }
    }
    throw new Failure(
      `Could not write ${ROOT_KEY} in bucket "${bucket.name}": the storage is busy or failing. ` +
        "The live site is as it was. Run again later.",
    );
  } finally {
    if (isCopyInDoubt) {
      await updateCopy(bucket, state.root, (write) => sent.has(write));
    }
  }
}
