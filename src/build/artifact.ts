import { rmSync } from "node:fs";
import { join } from "node:path";
import glob from "fast-glob";
import { credentialsWarning, withoutCredentials } from "../site/left-out.ts";
import { scannedFiles } from "../site/scan.ts";

/**
 * Deletes credentials from a fork's built site, which becomes an artifact that anyone may download before a deploy
 * checks it. Returns the warning.
 */
export function deleteCredentials(
  site: string,
  { exclude, secrets }: { exclude: readonly string[]; secrets: readonly string[] },
): string | undefined {
  const files = glob
    .sync("**", { cwd: site, dot: true, followSymbolicLinks: false })
    .sort()
    .map((path) => ({ path, location: join(site, path) }));
  const { credentials } = withoutCredentials(scannedFiles(files, secrets), exclude);
  for (const { path } of credentials) {
    rmSync(join(site, path));
  }
  return credentialsWarning(credentials);
}
