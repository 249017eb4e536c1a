import {
  type BlobRef,
  type ByteRange,
  packKey,
  shortEtag,
} from "../../../src/shared/format/blob.ts";
import { packsOfRelease, type Release } from "../../../src/shared/format/release.ts";
import { type Region, REGIONS } from "../../../src/shared/format/replicas.ts";
import { FormatError } from "../../../src/shared/format/stored.ts";
import { endOf } from "../../../src/shared/ranges.ts";
import { DAMAGED } from "../http/streams.ts";
import type { Visit } from "../visit.ts";
import { bucketIn, type Fault, recordFaults } from "./damage.ts";

type Stream = ReadableStream<Uint8Array>;

/** The longitudes where one region gives way to the next. */
const MID_AMERICA = -100;
const MID_EUROPE = 15;

/** The regions on the reader's continent, the nearest first. Any other may be no nearer than the primary. */
function regionsNear({ cf }: Request): Region[] {
  const longitude = Number(cf?.longitude);
  const america: Region[] = longitude < MID_AMERICA ? ["wnam", "enam"] : ["enam", "wnam"];
  const europe: Region[] = longitude > MID_EUROPE ? ["eeur", "weur"] : ["weur", "eeur"];
  const byContinent: Partial<Record<string, Region[]>> = {
    NA: america,
    SA: america,
    EU: europe,
    AF: europe,
    AS: ["apac"],
    OC: ["oc", "apac"],
  };
  return byContinent[String(cf?.continent)] ?? [];
}

/** A near replica, then the primary, which has no region, then the rest. */
function bucketsFor({ env, request, root }: Visit): Map<Region | undefined, R2Bucket> {
  // A bound replica that the root does not list has no packs.
  const isNamed = (region: Region): boolean =>
    !root || (root.replicas?.some((replica) => replica.region === region) ?? false);
  const regions = [...regionsNear(request).filter(isNamed), undefined, ...REGIONS.filter(isNamed)];
  return new Map(
    regions.flatMap((region) => {
      const bucket = bucketIn(env, region);
      return bucket ? [[region, bucket]] : [];
    }),
  );
}

const packsByRelease = new WeakMap<Release, ReadonlyMap<string, string | undefined>>();

/**
 * Records the ETags that a release's packs must have. It runs before any read of that release's blobs. `blob` is the
 * release's own.
 */
export function expectPacks(visit: Visit, blob: BlobRef, release: Release): void {
  const packs = packsByRelease.get(release) ?? packsOfRelease(blob, release);
  packsByRelease.set(release, packs);
  visit.packEtags.add(packs);
}

/** Gives nothing for a pack that only releases of formats 1 and 2 have. */
export function expectedEtag(visit: Visit, { pack, etag }: BlobRef): string | undefined {
  return etag ?? [...visit.packEtags].map((packs) => packs.get(pack)).find(Boolean);
}

/**
 * Reads part of a blob from the first bucket that has it intact. If `checks` is set, `take` throws a `FormatError` for
 * wrong bytes. Otherwise the pack must have the ETag that the release records.
 */
async function readSound<Taken>(
  visit: Visit,
  blob: BlobRef,
  { offset, length }: ByteRange,
  { take, checks }: { take: (object: R2ObjectBody) => Taken | Promise<Taken>; checks: boolean },
): Promise<Taken> {
  visit.isMiss = true;
  const expected = expectedEtag(visit, blob);
  const faults: Fault[] = [];
  let failure: unknown;
  for (const [region, bucket] of bucketsFor(visit)) {
    let found: string | undefined;
    try {
      const object = await openPack(bucket, blob, { offset: blob.offset + offset, length });
      found = object && shortEtag(object.etag);
      const isAltered = !checks && found !== (expected ?? found);
      if (!object || object.size < endOf(blob) || isAltered) {
        await object?.body.cancel();
        throw new FormatError(DAMAGED);
      }
      const taken = await take(object);
      visit.keepAlive(recordFaults(visit, faults, { isLost: false }));
      return taken;
    } catch (error) {
      failure ??= error;
      // With the right ETag, the pack is sound and only this read of it was not.
      if (error instanceof FormatError && (found === undefined || found !== expected)) {
        console.error(`The pack ${blob.pack} is missing or damaged in ${region ?? "the primary"}.`);
        faults.push({ pack: blob.pack, region, found });
      }
    }
  }
  if (faults.length > 0) {
    const isLost = faults.some(({ region }) => region === undefined);
    const recording = recordFaults(visit, faults, { isLost }).catch(console.error);
    visit.keepAlive(recording);
    visit.lostBlob = isLost ? Promise.all([visit.lostBlob, recording]) : visit.lostBlob;
  }
  throw failure;
}

/** R2 refuses a range that starts past the end of a pack which was cut short. That one is opened at its start, to show its size. */
async function openPack(
  bucket: R2Bucket,
  blob: BlobRef,
  range: ByteRange,
): Promise<R2ObjectBody | undefined> {
  try {
    return (await bucket.get(packKey(blob.pack), { range })) ?? undefined;
  } catch (error) {
    const object = isBadRange(error) ? await bucket.get(packKey(blob.pack)) : undefined;
    if (object === undefined || (object && object.size >= endOf(blob))) {
      throw error;
    }
    return object ?? undefined;
  }
}

function isBadRange(error: unknown): boolean {
  return /\b10039\b|not satisfiable/i.test(String(error));
}

async function bytesOf(object: R2ObjectBody): Promise<Uint8Array> {
  return new Uint8Array(await object.arrayBuffer());
}

/** Part of a blob. It cannot be checked by hash, so its pack's ETag must match. */
export function readPack(visit: Visit, blob: BlobRef, range: ByteRange): Promise<Stream> {
  return readSound(visit, blob, range, { take: ({ body }) => body as Stream, checks: false });
}

/** As `readPack`, but a stream that breaks is tried in the next bucket too. */
export function collectPack(visit: Visit, blob: BlobRef, range: ByteRange): Promise<Uint8Array> {
  return readSound(visit, blob, range, { take: bytesOf, checks: false });
}

/** A whole blob, which `check` verifies by its hash, so damage elsewhere in its pack does not matter. */
export function readChecked(
  visit: Visit,
  blob: BlobRef,
  check: (stored: Uint8Array) => Promise<Uint8Array>,
): Promise<Uint8Array> {
  const take = (object: R2ObjectBody): Promise<Uint8Array> => bytesOf(object).then(check);
  return readSound(visit, blob, { offset: 0, length: blob.length }, { take, checks: true });
}
