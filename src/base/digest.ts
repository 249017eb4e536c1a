import { createHash } from "node:crypto";

/** In hex. */
export function sha256(content: Uint8Array | string): string {
  return createHash("sha256").update(content).digest("hex");
}

/** 96 bits of the hash of a value's JSON: enough to tell whether it changed. */
export function digestOf(value: unknown): string {
  return digestOfBytes(JSON.stringify(value));
}

export function digestOfBytes(content: Uint8Array | string): string {
  return sha256(content).slice(0, 24);
}

/**
 * The length of a digest that is stored for each page. It can be short, since it is only compared with the same page's.
 */
export const SHORT_DIGEST = 12;
