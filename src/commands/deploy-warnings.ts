import { counted, someOf } from "../base/wording.ts";
import { baseOf, findMount } from "../format/mounts.ts";
import type { Root } from "../format/root.ts";
import { encodePath } from "../format/urls.ts";
import { explainChurn } from "../release/churn.ts";
import { vanishedUrls } from "../release/vanished.ts";
import { addressWarning } from "../site/own-address.ts";
import type { Site } from "../site/site.ts";
import { productionVersions, refuseClashes } from "../versions/changes.ts";
import { checkNumber } from "../versions/numbers.ts";
import type { Published } from "./publish.ts";
import type { Session } from "./session.ts";

/** What the user asked for, and will not get. */
export function unusedInputs({ options, run }: Session, site: Site): string[] {
  const hasSources = Object.values(site.edge.drafts).some(({ source }) => source);
  return [
    ...(run.pull?.isFork && hasSources
      ? ["A fork's preview fetches no source, so those fragments show their fallbacks."]
      : []),
    ...(!options.worker && (options.kv ?? options.frontCache ?? options.analytics)
      ? [
          "kv, front-cache and analytics set up the Worker, but worker is off. Set them in your own Worker's configuration.",
        ]
      : []),
  ];
}

export function checkVersion(session: Session, site: Site, root: Root | undefined): void {
  const { options, env } = session;
  if (options.version !== undefined) {
    refuseClashes(root, options.version, options.aliases);
    const deployed = productionVersions(root).map(({ version }) => version);
    const doubt = checkNumber(
      options.version,
      site.builtFor,
      deployed,
      env.INPUT_VERSION !== undefined,
    );
    if (deployed.length === 0 && findMount(root, {})) {
      const where = options.local ? ` --local --state ${options.state}` : "";
      session.reporter.info(
        `The site that has no version keeps its URLs. To send them to the versions: jekyll-edge remove --unversioned${where}`,
      );
    }
    if (doubt) {
      session.warn(doubt);
    }
  }
}

/** The embedded edge and a preview are not where a site's feeds should lead. */
export function checkAddress(session: Session, site: Site, root: Root): void {
  const { options, host, target } = session;
  const mount = findMount(root, target);
  if (!mount || options.local || target.preview !== undefined) {
    return;
  }
  const served = [root.address?.origin, options.url, host.origin]
    .filter((origin) => origin !== undefined)
    .map((origin) => new URL(origin).origin + encodePath(baseOf(mount)));
  const warning = addressWarning(site, served);
  if (warning) {
    session.warn(warning);
  }
}

/** Warns of what the site's owner would want to know. Gives the URLs that vanished. */
export async function review(
  session: Session,
  { plan, built }: NonNullable<Published["made"]>,
): Promise<string[]> {
  const vanished = vanishedUrls(plan);
  const from = plan.live?.ref.path ?? plan.recipe.mount;
  if (from !== plan.recipe.mount) {
    session.warn(
      `The site moved from ${from} to ${plan.recipe.mount}, so links to its old URLs break. If you did not mean that, set base-path to ${from}.`,
    );
  } else if (vanished.length > 0) {
    session.warn(
      `${counted(vanished.length, "URL")} vanished with no redirect: ${someOf(vanished)}. ` +
        "To keep links working, add rules to _redirects, or use redirect_from.",
    );
  }
  built.warnings.forEach((warning) => {
    session.warn(warning);
  });
  if (built.truncated.length > 0) {
    session.warn(
      `Only the start of these very long pages is searchable: ${someOf(built.truncated)}. Split them to index the rest.`,
    );
  }
  // Only advice: a failure to read the old page must not fail a deploy that is done.
  const churn = await explainChurn(plan, built.manifest, session.reader).catch(() => undefined);
  if (churn) {
    session.warn(churn);
  }
  return vanished;
}
