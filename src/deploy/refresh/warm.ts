import { counted, someOf } from "../../base/wording.ts";
import { isBound } from "../../hosts/worker-env.ts";
import { awaitRelease, warmPages } from "../../hosts/warm.ts";
import { adviceOnDoctor } from "../../options/naming.ts";
import type { Options } from "../../options/table.ts";
import type { Root } from "../../shared/format/root.ts";
import type { Target } from "../../shared/mounts.ts";
import { STATUS_ROUTE } from "../../shared/routes.ts";
import type { Connection } from "../context/connection.ts";

/** Waits for the release to answer, and requests its pages. The site works without that, so a failure is a warning. */
export async function warmRelease(
  connection: Connection,
  { root, target, release }: { root: Root; target: Target; release: string },
  paths: readonly string[],
  options: Pick<Options, "warm" | "live">,
): Promise<number> {
  const { host, reporter } = connection;
  const origin = connection.originOf(root, target);
  const url = connection.urlOf(root, target);
  // Browsers know that a name under .localhost is this machine, but not every resolver does.
  if (!host.isServing || !origin || !url || new URL(origin).hostname.endsWith(".localhost")) {
    return 0;
  }
  const auth = connection.authHeadersFor(root, target);
  if (!options.warm) {
    // Asking for the status is also how the Worker's hub learns of a new release, and tells open pages.
    const hasHub = options.live ?? isBound(root, "HUB");
    if (hasHub && target.preview === undefined) {
      await warmPages([url + STATUS_ROUTE], auth);
    }
    return 0;
  }
  return reporter.group("Warm the cache", async () => {
    const problem = await awaitRelease(url, release, auth);
    if (problem) {
      reporter.warn(
        `The release is published, but ${url} did not show it, so nothing was warmed: ${problem}. ${adviceOnDoctor()}`,
      );
      return 0;
    }
    const { warmed, failed } = await warmPages(
      paths.map((path) => origin + path),
      auth,
    );
    reporter.info(
      `The release answers. Warmed ${warmed} of ${counted(paths.length, "changed page")}.`,
    );
    if (failed.length > 0) {
      reporter.warn(
        `Could not warm ${someOf(failed, 3)}. A page is cached when its first reader asks for it.`,
      );
    }
    return warmed;
  });
}
