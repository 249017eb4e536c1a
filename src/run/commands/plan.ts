import { dirname, relative } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { counted } from "../../base/wording.ts";
import { dueVersions } from "../../build/fingerprint/due.ts";
import { planJob } from "../../build/fingerprint/plan-job.ts";
import { chooseGems } from "../../build/gems.ts";
import type { Context, Outcome } from "../../deploy/context/context.ts";
import { previewFor, withUpstreamPull } from "../../deploy/context/intent.ts";
import { siteOrigin } from "../../deploy/context/site-origin.ts";
import {
  affectedSources,
  latestOf,
  sourcesOf,
  type VersionSource,
} from "../../deploy/versions/matrix.ts";
import { fetchSubmodules } from "../../hosts/github/checkout.ts";
import { changedFiles, listBranches } from "../../hosts/github/lookups.ts";
import type { Run } from "../../hosts/github/run.ts";
import { mountFor } from "../../hosts/names.ts";
import { option } from "../../options/naming.ts";
import { encodePath } from "../../shared/urls.ts";

/** GitHub's limit on a matrix. */
const MAX_JOBS = 256;

/** Options that describe one version, and would wrongly be given to every version of the matrix. */
const OF_ONE_VERSION = ["version", "aliases", "default", "title", "hidden", "deprecated"] as const;

/** Decides which versions this event calls for, as a workflow's matrix, and what their build needs. It changes nothing in the account. */
export async function plan(context: Context): Promise<Outcome> {
  const { options, github, program, env, job, reporter } = context;
  const { versions = [], branches = [] } = options;
  if (branches.length > 0 && !github) {
    throw new UsageError("branches needs the repository's list of branches. Set github-token.");
  }
  const sources = sourcesOf(
    versions,
    branches,
    github && branches.length > 0 ? await listBranches(github) : [],
  );
  const isVersioned = versions.length + branches.length > 0;
  if (isVersioned && (sources.length === 0 || sources.length > MAX_JOBS)) {
    throw new UsageError(
      `${option("versions")} and ${option("branches")} come to ${counted(sources.length, "version")}. They must name from 1 to ${MAX_JOBS}.`,
    );
  }
  const label = OF_ONE_VERSION.find((name) => options[name]);
  if (isVersioned && label) {
    throw new UsageError(
      `${option(label)} is for one version, and ${option("versions")} or ${option("branches")} name several. Leave it unset, and use the alias command.`,
    );
  }
  // Another branch's copy of the workflow may still name an earlier version as the latest.
  const movesLatest =
    isVersioned && (options.latest === undefined || isOnDefaultBranch(context.run));
  const latest = movesLatest ? latestOf(sources, options.latest) : undefined;
  const affected = await choose(context, isVersioned ? sources : undefined);
  const chosen = job?.step === "due" ? await dueVersions(context, affected) : affected;
  const basePath = mountFor({ ...options, version: undefined });
  const matrix = chosen.map((source) => ({
    ...source,
    "base-path": basePath,
    aliases: source === latest ? "latest" : "",
  }));
  const nothing =
    job?.step === "due" ? "No post has fallen due." : "This event affects no version.";
  const headline =
    matrix.length > 0
      ? `To build: ${matrix.map(({ version }) => version || "the site").join(", ")}.`
      : nothing;
  const ofVersions = { matrix, changed: matrix.length > 0, basePath };
  if (job?.step === "versions" || job?.step === "due") {
    return { report: ofVersions, headline };
  }
  // Submodules are fetched first, since the source or its Gemfile may lie in one.
  const hasAllSubmodules = !job || fetchSubmodules({ job, env, reporter });
  const gems = chooseGems({ ...options, home: program.home, env });
  const origin = await siteOrigin(context, previewFor(context));
  const report = {
    ...ofVersions,
    url: origin === undefined ? null : origin + encodePath(basePath),
    gems: gems.from,
    gemfileFolder: gems.from === "gemfile" ? relative(".", dirname(gems.gemfile)) || "." : ".",
  };
  return job
    ? planJob(context, { job, gems, origin, hasAllSubmodules }, report)
    : { report, headline };
}

async function choose(
  context: Context,
  sources: VersionSource[] | undefined,
): Promise<VersionSource[]> {
  const { github, options } = context;
  const run = await withUpstreamPull(context);
  if (!run) {
    return [];
  }
  const isPreview = run.pull !== undefined || Boolean(options.preview);
  const isWholeSite = !sources && !isPreview && options.version === undefined;
  if (isWholeSite && run.event === "workflow_dispatch" && !isOnDefaultBranch(run)) {
    throw new UsageError(
      `This would publish ${run.ref ?? ""} as the live site. Run the workflow on ${run.defaultBranch ?? ""}, or open a pull request for a preview.`,
    );
  }
  if (!sources) {
    return [{ version: options.version ?? "", ref: isPreview ? "" : (run.ref ?? "") }];
  }
  if (isPreview) {
    // A pull request against a branch that is no version's is previewed as the newest version.
    const own = affectedSources(sources, run.pull?.base ?? run.ref, undefined);
    return own.length > 0 ? own : sources.slice(0, 1);
  }
  if (run.event !== "push") {
    return sources;
  }
  const { before, commit } = run;
  const changed =
    github && before && commit ? await changedFiles(github, before, commit) : undefined;
  // The workflow holds the list of versions and their settings.
  const changesWorkflow =
    isOnDefaultBranch(run) && changed?.some((file) => file.startsWith(".github/workflows/"));
  return changesWorkflow ? sources : affectedSources(sources, run.ref, changed);
}

function isOnDefaultBranch({ ref, defaultBranch = ref }: Run): boolean {
  return ref === defaultBranch;
}
