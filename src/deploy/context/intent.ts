import { Failure, UsageError } from "../../base/errors.ts";
import { isApproved, isPullClosed, pullBuiltBy } from "../../hosts/github/lookups.ts";
import type { Run } from "../../hosts/github/run.ts";
import { option } from "../../options/naming.ts";
import { hasStorage } from "../../options/resolve.ts";
import type { Target } from "../../shared/mounts.ts";
import { pullPreview } from "../../shared/previews/preview-hosts.ts";
import { branchPreview, previewName } from "../previews/names.ts";
import type { Context } from "./context.ts";

/** What a deploy means on this event. */
export type DeployIntent =
  | { kind: "deploy" | "close"; run: Run; target: Target }
  | { kind: "skip"; reason: string; message: string; lacksSecrets?: boolean };

const skip = (reason: string, message: string): DeployIntent => ({ kind: "skip", reason, message });

/** The preview that the options name, or that the event implies. */
export function previewFor({ options, run }: Pick<Context, "options" | "run">): string | undefined {
  const { preview } = options;
  if (typeof preview === "string") {
    return previewName(preview);
  }
  if (run.pull && (preview !== false || run.pull.isFork)) {
    return pullPreview(run.pull.number);
  }
  const branch = run.deletedBranch ?? (preview ? run.ref : undefined);
  if (branch === undefined && preview === undefined && run.event?.startsWith("pull_request")) {
    throw new UsageError(
      `This is a pull request, but its number is not in the event. Set ${option("preview")} to a name.`,
    );
  }
  if (branch === undefined && preview) {
    throw new UsageError(
      `${option("preview")} has no name, and this run has no pull request or branch to take one from. Give it a name.`,
    );
  }
  return branch && branchPreview(branch);
}

function whySecretsAreWithheld(
  { pull }: Run,
  env: NodeJS.ProcessEnv,
): { reason: string; message: string } | undefined {
  if (pull?.isFork) {
    return {
      reason: "fork",
      message:
        "GitHub gives no secrets to a fork's pull request. To preview forks, add the workflow in workflows/forks.yml",
    };
  }
  if (env.GITHUB_ACTOR !== "dependabot[bot]") {
    return undefined;
  }
  const cause =
    "Dependabot started this run, and GitHub gives such runs only the repository's Dependabot secrets, so api-token is empty. Add the token there too";
  // Dependabot's pull requests get the reason "fork" too, since programs may look for that word.
  return pull
    ? { reason: "fork", message: cause }
    : { reason: "dependabot", message: `${cause}, or run the workflow by hand` };
}

export async function intentOf(context: Context): Promise<DeployIntent> {
  const { options, github } = context;
  const run = await withUpstreamPull(context);
  if (!run) {
    return skip(
      "no-pull-request",
      "the run that built this failed, or is no longer the head of an open pull request",
    );
  }
  const withheld = hasStorage(options) ? undefined : whySecretsAreWithheld(run, context.env);
  if (withheld) {
    return { kind: "skip", ...withheld, lacksSecrets: true };
  }
  const target = { version: options.version, preview: previewFor({ options, run }) };
  if (target.preview !== undefined && (run.pull?.isClosed ?? run.deletedBranch !== undefined)) {
    return { kind: "close", run, target };
  }
  // The root also records closed previews, so little is lost if the token may not ask GitHub.
  if (
    target.preview !== undefined &&
    run.pull &&
    github &&
    (await isPullClosed(github, run.pull.number).catch(() => false))
  ) {
    return skip("closed", `pull request #${run.pull.number} has been closed`);
  }
  if (options.requireApproval && !(github && (await isApproved(github, run.order.run ?? 0)))) {
    throw new Failure(
      "No maintainer has approved this run. In the repository's settings, give the job's environment a required reviewer.",
    );
  }
  return { kind: "deploy", run, target };
}

/** After a pull request's workflow, or any of a fork's, this can only ever be a preview of that pull request. */
export async function withUpstreamPull({ run, github }: Context): Promise<Run | undefined> {
  const { upstream } = run;
  if (upstream && !upstream.succeeded) {
    return undefined;
  }
  if (!upstream || !(upstream.isFork || upstream.event.startsWith("pull_request"))) {
    return run;
  }
  if (!github) {
    throw new UsageError(
      "After a pull request's workflow, the pull request must be looked up. Set github-token.",
    );
  }
  const pull = await pullBuiltBy(github, upstream);
  return (
    pull && {
      ...run,
      pull: { ...pull, head: upstream.commit, isFork: upstream.isFork, isClosed: false },
    }
  );
}
