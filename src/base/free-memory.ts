import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** V8 sizes its heap by the machine's memory, so it would keep what one step has dropped through the peak of the next. */
export function freeMemory(): void {
  setFlagsFromString("--expose-gc");
  (runInNewContext("gc") as (options: object) => void)({
    type: "major",
    execution: "sync",
    flavor: "last-resort",
  });
}
