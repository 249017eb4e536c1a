// Completes what actions/checkout began. That action fails the job for one dead submodule, and cannot fetch
// LFS files into a clone that has no blobs yet.
import { spawnSync } from "node:child_process";
import { Failure, UsageError } from "../../base/errors.ts";
import { git } from "../../base/git.ts";
import type { Reporter } from "../../base/reporter.ts";
import { quoted } from "../../base/wording.ts";
import { inputOf, type Job } from "../../options/job.ts";

export interface Checkout {
  job: Job;
  env: NodeJS.ProcessEnv;
  reporter: Reporter;
}

const SUBMODULE = /^160000 \w+ \d\t(.+)$/s;
const PULL_LFS = "git lfs install --local && git lfs pull";
const HAS_LFS = "git grep --quiet filter=lfs -- ':(glob)**/.gitattributes'";

/** The token goes in variables, and so stays in no file that the site's code could read later. */
function gitEnv({ job, env, reporter }: Checkout): NodeJS.ProcessEnv {
  const server = new URL(env.GITHUB_SERVER_URL ?? "https://github.com");
  const credential = Buffer.from(`x-access-token:${job.checkoutToken ?? ""}`).toString("base64");
  reporter.mask(credential);
  const settings = [
    [`url.${server.origin}/.insteadOf`, `git@${server.hostname}:`],
    [`url.${server.origin}/.insteadOf`, `ssh://git@${server.hostname}/`],
    // GitHub no longer speaks this protocol, and old repositories still name it.
    [`url.${server.origin}/.insteadOf`, `git://${server.hostname}/`],
    ...(job.checkoutToken
      ? [[`http.${server.origin}/.extraheader`, `AUTHORIZATION: basic ${credential}`]]
      : []),
  ];
  const first = Number(env.GIT_CONFIG_COUNT ?? 0);
  return {
    ...env,
    GIT_TERMINAL_PROMPT: "0",
    GIT_CONFIG_COUNT: String(first + settings.length),
    ...Object.fromEntries(
      settings.flatMap(([key, value], index) => [
        [`GIT_CONFIG_KEY_${first + index}`, key] as const,
        [`GIT_CONFIG_VALUE_${first + index}`, value] as const,
      ]),
    ),
  };
}

/** Runs git, and returns its error message if it fails. */
function gitErrorOf(args: string[], env: NodeJS.ProcessEnv): string | undefined {
  const { status, stderr } = spawnSync("git", args, { env, encoding: "utf8", stdio: "pipe" });
  const lines = stderr.trim().split("\n");
  return status === 0
    ? undefined
    : (lines.find((line) => /^(?:fatal|error|batch)/.test(line)) ?? lines.at(-1));
}

function choiceOf(job: Job, name: string, choices: readonly string[]): string {
  const choice = inputOf(job, name).trim().toLowerCase();
  if (choice !== "" && !choices.includes(choice)) {
    throw new UsageError(`${name} is ${quoted(choice)}. Expected one of ${choices.join(", ")}.`);
  }
  return choice;
}

/** Fails for what the workflow asked for by name. Anything else may be no part of the site, so it gets a warning. */
function report(problem: string, isRequired: boolean, { reporter }: Checkout): void {
  if (isRequired) {
    throw new Failure(problem);
  }
  reporter.warn(problem);
}

/**
 * Fetches each submodule separately, so that one that is private or gone does not stop the others. Returns whether all
 * were fetched.
 */
export function fetchSubmodules(checkout: Checkout): boolean {
  const choice = choiceOf(checkout.job, "submodules", ["recursive", "true", "false"]);
  const entries =
    choice === "false" ? [] : git(".", ["ls-files", "--stage", "-z"])?.toString().split("\0");
  const paths = (entries ?? []).flatMap((entry) => SUBMODULE.exec(entry)?.[1] ?? []);
  const depth = choice === "true" ? [] : ["--recursive"];
  const missing = paths.filter((path) => {
    const gitError = gitErrorOf(
      ["--literal-pathspecs", "submodule", "update", "--init", "--force", ...depth, "--", path],
      { ...gitEnv(checkout), GIT_LFS_SKIP_SMUDGE: "1" },
    );
    if (gitError !== undefined) {
      report(
        `The submodule ${path} could not be fetched (${gitError}). If it is private, set the secret checkout-token; if the site needs none, set submodules: false.`,
        choice !== "",
        checkout,
      );
    }
    return gitError !== undefined;
  });
  return missing.length === 0;
}

/** Fetches LFS files, the submodules' too. Returns whether all were fetched. */
export function fetchLfsFiles(checkout: Checkout): boolean {
  const choice = choiceOf(checkout.job, "lfs", ["true", "false"]);
  if (choice === "false") {
    return true;
  }
  const env = gitEnv(checkout);
  const pull = `if ${HAS_LFS}; then ${PULL_LFS}; fi`;
  // A git alias makes git find the shell, on any system.
  const gitError =
    gitErrorOf(["-c", `alias.pull-lfs=!${pull}`, "pull-lfs"], env) ??
    (git(".", ["ls-files", "--error-unmatch", ".gitmodules"]) &&
      gitErrorOf(["submodule", "foreach", "--recursive", pull], env));
  if (gitError !== undefined) {
    report(
      `The files in Git LFS could not be fetched (${gitError}). Check the repository's LFS quota; if the site needs none, set lfs: false.`,
      choice !== "",
      checkout,
    );
  }
  return gitError === undefined;
}
