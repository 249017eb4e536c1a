import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { Failure, messageOf } from "../base/errors.ts";
import { backoffMs } from "../base/retry.ts";
import { ROOT_KEY } from "../format/blob.ts";
import { parseRoot, REMEMBERED_WRITES, type Root } from "../format/root.ts";
import { FormatError } from "../format/stored.ts";
import { type Bucket, MissingBucket } from "../r2/bucket.ts";

/** R2 takes one write a second to a key, so a crowd of writers needs many turns. */
const MAX_ATTEMPTS = 60;
/** Attempts in a row that failed although no other writer got in. */
const MAX_FRUITLESS_ATTEMPTS = 8;

/** The root as it was read. Both are absent before the first deploy. */
export interface RootState {
  root?: Root;
  etag?: string;
}

export interface Swap {
  /** What the change was applied to, in the end. */
  before?: Root;
  after?: Root;
  /** 0 if there was nothing to change. */
  bytesWritten: number;
}

export async function readRoot(bucket: Bucket): Promise<RootState> {
  const object = await bucket.get(ROOT_KEY);
  try {
    return object
      ? { root: parseRoot(new TextDecoder().decode(object.bytes)), etag: object.etag }
      : {};
  } catch (error) {
    if (error instanceof FormatError) {
      throw new Failure(
        `Cannot use ${ROOT_KEY} in bucket "${bucket.name}", so nothing was changed. ${error.message}`,
      );
    }
    throw error;
  }
}

/** As `readRoot`, for a command that may come before the bucket is made. */
export async function findRoot(bucket: Bucket): Promise<RootState & { hasBucket: boolean }> {
  try {
    return { ...(await readRoot(bucket)), hasBucket: true };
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
 * Applies a change to the root. If another writer got there first, `change` is called again with
 * what that one wrote. It gives nothing to leave the root alone, and throws to give up.
 */
export async function swapRoot(
  bucket: Bucket,
  known: RootState,
  change: (root: Root | undefined) => Root | undefined | Promise<Root | undefined>,
): Promise<Swap> {
  const sent = new Map<string, Swap>();
  let state = known;
  let fruitless = 0;
  for (let attempt = 1; attempt <= MAX_ATTEMPTS && fruitless < MAX_FRUITLESS_ATTEMPTS; attempt++) {
    const before = state.root;
    const changed = await change(before);
    if (!changed) {
      return { before, after: before, bytesWritten: 0 };
    }
    const id = randomBytes(6).toString("hex");
    const after = { ...changed, writes: [id, ...changed.writes].slice(0, REMEMBERED_WRITES) };
    const body = Buffer.from(JSON.stringify(after));
    const swap = { before, after, bytesWritten: body.length };
    if (await bucket.swap(ROOT_KEY, body, state.etag)) {
      return swap;
    }
    sent.set(id, swap);
    await sleep(backoffMs(Math.min(attempt, fruitless + 4)));
    const previousEtag = state.etag;
    state = await readRoot(bucket).catch((error: unknown) => {
      throw new Failure(
        `${messageOf(error)} The change may or may not have been made: check with list before you repeat it.`,
      );
    });
    const landed = state.root?.writes.map((write) => sent.get(write)).find(Boolean);
    if (landed) {
      return landed;
    }
    fruitless = state.etag === previousEtag ? fruitless + 1 : 0;
  }
  throw new Failure(
    `Could not write ${ROOT_KEY} in bucket "${bucket.name}": the storage is busy or failing. ` +
      "The live site is as it was. Run again later.",
  );
}
