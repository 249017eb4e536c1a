import type { Reporter } from "../base/reporter.ts";
import type { Run } from "../hosts/github/run.ts";
import { isInWorkflow, option, switchOff } from "../options/naming.ts";
import type { Options } from "../options/table.ts";
import type { Root } from "../shared/format/root.ts";
import { findMount, type Target } from "../shared/mounts.ts";
import type { Site } from "../site/site.ts";
import { unlessDamaged } from "../store/blob-reader.ts";
import { loadRelease } from "../store/manifest.ts";
import type { Connection } from "./context/connection.ts";
import { requireFrontPurge } from "./refresh/front-cache.ts";
import { productionVersions, refuseClashes } from "./versions/changes.ts";
import { checkHiding, checkNewNames, filesUnderPath, namesIn } from "./versions/hidden-files.ts";
import { checkNumber } from "./versions/numbers.ts";
import { basePathWarning } from "./versions/url-changes.ts";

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
export async function checkDestination(
  connection: Connection,
  {
    site,
    mount,
    root,
    target,
  }: { site: Site; mount: string; root: Root | undefined; target: Target },
  options: VersionOptions & Pick<Options, "frontCache" | "adminToken" | "force">,
): Promise<void> {
  const { reader, reporter } = connection;
  const { version, aliases, force } = options;
  connection.owner.refuseToPublish(root);
  checkVersion(site, root, options, reporter);
  if (target.preview !== undefined) {
    return;
  }
  requireFrontPurge(root, options);
  const warn = (message: string): void => {
    reporter.warn(message);
  };
  if (version === undefined) {
    // Only new files are checked: an earlier deploy has already reported those that the live release has.
    const live = findMount(root, {})?.releases[0];
    const names = namesIn(root).filter(
      ({ base, name }) => filesUnderPath(base + name, mount, site.files.keys()).length > 0,
    );
    const known =
      live && names.length > 0 ? await loadRelease(reader, live).catch(unlessDamaged) : undefined;
    checkHiding(
      names,
      { mount, files: [...site.files.keys()].filter((path) => !known?.manifest.has(path)) },
      { force, warn },
    );
    return;
  }
  await checkNewNames(
    reader,
    root,
    { version, aliases, base: mount.slice(0, -`${version}/`.length) },
    { force, warn },
  );
  const warning = basePathWarning(root, version, mount);
  if (warning) {
    warn(warning);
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
