import type { ByteRange } from "../../../src/shared/format/blob.ts";
import { inflate } from "../http/streams.ts";
import sample from "./sample-store.json";

/** `npm run generate:sample` writes it. `gzip` is in base64. */
const OBJECTS: Record<string, { etag: string; gzip: string }> = sample;

/** As much of R2 as reading takes, over a small site that a real deploy stored. */
export async function sampleBucket(): Promise<R2Bucket> {
  const objects = new Map<string, { etag: string; bytes: Uint8Array }>();
  for (const [key, { etag, gzip }] of Object.entries(OBJECTS)) {
    const stored = Uint8Array.from(atob(gzip), (character) => character.charCodeAt(0));
    objects.set(key, { etag, bytes: await inflate(stored) });
  }
  const get = (key: string, { range }: { range?: ByteRange } = {}): Promise<object | null> => {
    const object = objects.get(key);
    const part = object?.bytes.slice(range?.offset, range && range.offset + range.length);
    return Promise.resolve(
      object && part
        ? {
            etag: object.etag,
            size: object.bytes.length,
            arrayBuffer: () => Promise.resolve(part.buffer),
            text: () => Promise.resolve(new TextDecoder().decode(part)),
          }
        : null,
    );
  };
  return { get } as unknown as R2Bucket;
}
