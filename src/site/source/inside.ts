import { realpathSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../../base/errors.ts";
import { isWithin } from "../../base/paths.ts";
import { topOf } from "../missing-content.ts";

/** Where a file of the source really lies, which must be in the repository. */
export function inside(folder: string, name: string): string {
  const real = realpathSync(join(folder, name));
  const home = realpathSync(folder);
  if (!isWithin(topOf(home) ?? home, real)) {
    throw new Failure(
      `${name} is a link that leads out of the repository. Put the file itself there.`,
    );
  }
  return real;
}
