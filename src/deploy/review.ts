import { counted, someOf } from "../base/wording.ts";
import { baseOf, findMount, type Target } from "../common/mounts.ts";
import { encodePath } from "../common/urls.ts";
import type { Connection } from "../context/connection.ts";
import type { Root } from "../format/root.ts";
import { option } from "../options/naming.ts";
import type { Options } from "../options/table.ts";
import { explainChurn } from "../release/churn.ts";
import { vanishedUrls } from "../release/vanished.ts";
import { addressWarning } from "../site/own-address.ts";
import type { Site } from "../site/site.ts";
import type { NewRelease } from "./publish.ts";

/** Warns if feeds and canonical links name another address. A preview and the embedded edge are expected to differ. */
export function warnOfAddress(
  { host, reporter }: Connection,
  { site, root, target }: { site: Site; root: Root; target: Target },
  options: Pick<Options, "local" | "url">,
): void {
  const mount = findMount(root, target);
  if (!mount || options.local || target.preview !== undefined) {
    return;
  }
  const served = [root.address?.origin, options.url, host.origin]
    .filter((origin) => origin !== undefined)
    .map((origin) => new URL(origin).origin + encodePath(baseOf(mount)));
  const warning = addressWarning(site, served);
  if (warning) {
    reporter.warn(warning);
  }
}

/** Warns of what the site's owner would want to know. Gives the URLs that vanished. */
export async function reviewRelease(
  { reader, reporter }: Connection,
  { plan, built }: NewRelease,
): Promise<string[]> {
  const vanished = vanishedUrls(plan);
  const from = plan.live?.ref.path ?? plan.config.mount;
  if (from !== plan.config.mount) {
    reporter.warn(
      `The site moved from ${from} to ${plan.config.mount}, so links to its old URLs break. If you did not mean that, set ${option("base-path")} to ${from}.`,
    );
  } else if (vanished.length > 0) {
    reporter.warn(
      `${counted(vanished.length, "URL")} vanished with no redirect: ${someOf(vanished)}. ` +
        "To keep links working, add rules to _redirects, or use redirect_from.",
    );
  }
  built.warnings.forEach((warning) => {
    reporter.warn(warning);
  });
  if (built.truncated.length > 0) {
    reporter.warn(
      `Only the start of these very long pages is searchable: ${someOf(built.truncated)}. Split them to index the rest.`,
    );
  }
  // Only advice: a failure to read the old page must not fail a deploy that is done.
  const churn = await explainChurn(plan, built.manifest, reader).catch(() => undefined);
  if (churn) {
    reporter.warn(churn);
  }
  return vanished;
}
