import { concatBytes } from "../../../src/shared/format/bytes.ts";
import { Refusal } from "./responses.ts";

/** Gives nothing, and reads no further, once there is more than `limit`. */
export async function readUpTo(
  message: Request | Response,
  limit: number,
): Promise<Uint8Array | undefined> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of (message.body ?? []) as AsyncIterable<Uint8Array>) {
    length += chunk.length;
    if (length > limit) {
      return undefined;
    }
    chunks.push(chunk);
  }
  return concatBytes(chunks);
}

const bodies = new WeakMap<Request, Promise<Uint8Array | undefined>>();

/** As `readUpTo`, but keeps the body, since the router may answer a request a second time. */
export function readKept(request: Request, limit: number): Promise<Uint8Array | undefined> {
  const body = bodies.get(request) ?? readUpTo(request, limit);
  bodies.set(request, body);
  return body;
}

export async function readBody(request: Request, limit: number): Promise<Uint8Array> {
  const bytes = await readUpTo(request, limit);
  if (!bytes) {
    throw new Refusal(413, `The body may have up to ${limit} bytes.`);
  }
  return bytes;
}

export async function readJson(request: Request, limit: number): Promise<unknown> {
  const text = new TextDecoder().decode(await readBody(request, limit));
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal(400, "The body must be JSON.");
  }
}
