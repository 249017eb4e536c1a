// Loaded into the program under test. A retry's backoff passes in full on the clock that TEST_CLOCK names, and
// in part in real time, which keeps racing runs apart. It is known by its jitter: every other wait, such as
// a poll or a Retry-After, is a whole number of milliseconds, and is left as it is.
import { syncBuiltinESMExports } from "node:module";
import timers from "node:timers/promises";
import { advance, timeOn } from "./clock.js";

const REAL_SHARE = 0.1;
const { setTimeout: sleep } = timers;

timers.setTimeout = async (milliseconds, ...rest) => {
  const clock = process.env.TEST_CLOCK;
  if (!clock || Number.isInteger(milliseconds)) {
    return sleep(milliseconds, ...rest);
  }
  const due = timeOn(clock) + milliseconds;
  const value = await sleep(milliseconds * REAL_SHARE, ...rest);
  advance(clock, due);
  return value;
};
syncBuiltinESMExports();
