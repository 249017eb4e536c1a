import type { Reporter } from "../base/reporter.ts";
import { findMount, type Target } from "../common/mounts.ts";
import type { Connection } from "../context/connection.ts";
import type { Root } from "../format/root.ts";
import type { Run } from "../github/run.ts";
import { isInWorkflow, option, switchOff } from "../options/naming.ts";
import type { Options } from "../options/table.ts";
import { requireFrontPurge } from "../refresh/front-cache.ts";
import type { Site } from "../site/site.ts";
import { productionVersions, refuseClashes } from "../versions/changes.ts";
import { checkNumber } from "../versions/numbers.ts";

// What a deploy checks before it changes anything.

/** Gives the site's own warnings, and says which options will have no effect. */
export function warnOfSite(
  site: Site,
  run: Run,
  options: Pick<Options, "worker" | "kv" | "frontCache" | "analytics">,
  reporter: Reporter,
): void {
  for (const warning of site.warnings) {
    reporter.warn(warning);
  }
  if (run.pull?.isFork && Object.values(site.edge.drafts).some(({ source }) => source)) {
    reporter.warn("A fork's preview fetches no source, so those fragments show their fallbacks.");
  }
  if (!options.worker && (options.kv ?? options.frontCache ?? options.analytics)) {
    reporter.warn(
      `${option("kv")}, ${option("front-cache")} and ${option("analytics")} set up the Worker, which ${switchOff("worker")} leaves alone. Set them in your own Worker's configuration.`,
    );
  }
}

type VersionOptions = Pick<Options, "version" | "aliases" | "local" | "state">;

/** Refuses a deploy that does not belong in this bucket, or could not be finished there. */
export function checkDestination(
  connection: Connection,
  { site, root, target }: { site: Site; root: Root | undefined; target: Target },
  options: VersionOptions & Pick<Options, "frontCache" | "adminToken">,
): void {
  connection.refuseOtherSite(root);
  checkVersion(site, root, options, connection.reporter);
  if (target.preview === undefined) {
    requireFrontPurge(root, options);
  }
}

function checkVersion(
  site: Site,
  root: Root | undefined,
  { version, aliases, local, state }: VersionOptions,
  reporter: Reporter,
): void {
  if (version === undefined) {
    return;
  }
  refuseClashes(root, version, aliases);
  const deployed = productionVersions(root).map((mount) => mount.version);
  const doubt = checkNumber(version, site.builtFor, deployed, isInWorkflow());
  if (deployed.length === 0 && findMount(root, {})) {
    const where = local ? ` --local --state ${state}` : "";
    reporter.info(
      `The site that has no version keeps its URLs. To send them to the versions: jekyll-edge remove --unversioned${where}`,
    );
  }
  if (doubt) {
    reporter.warn(doubt);
  }
}
