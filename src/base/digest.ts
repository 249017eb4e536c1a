import { createHash } from "node:crypto";

/** In hex. */
export function sha256(content: Uint8Array | string): string {
  return createHash("sha256").update(content).digest("hex");
}

/** 96 bits of the hash of a value's JSON: enough to tell whether it changed. */
export function digestOf(value: unknown): string {
  return sha256(JSON.stringify(value)).slice(0, 24);
}
