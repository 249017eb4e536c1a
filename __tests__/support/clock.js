// The time that a test file's programs and its stand-in for R2 share. It runs ahead of the real time by the
// size of the clock's file, a byte a millisecond, so that any process can move it with one append.
import { appendFileSync, statSync } from "node:fs";

export const timeOn = (clock) => Date.now() + (clock ? statSync(clock).size : 0);

export function advance(clock, time) {
  appendFileSync(clock, Buffer.alloc(Math.max(0, Math.ceil(time - timeOn(clock)))));
}
