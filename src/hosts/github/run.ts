import { resolve } from "node:path";
import { gitText } from "../../base/git.ts";
import type { ReleaseRef, Repository } from "../../shared/format/root.ts";
import { type Event, readEvent } from "./event.ts";

/** What set this run off. Outside Actions, and outside a git repository, parts are unknown. */
export interface Run extends Omit<Event, "eventAt" | "committedAt"> {
  event?: string;
  /** `owner/name`, or the name alone. */
  repository?: string;
  /** What tells the repository from another owner's of the same name. */
  identity?: Repository;
  /** Known only in a workflow. */
  repositoryUrl?: string;
  /** The branch or tag. */
  ref?: string;
  commit?: string;
  order: NonNullable<ReleaseRef["order"]>;
  startedAt: number;
  /** What a reusable workflow found the site to be built from. */
  fingerprint?: string;
  /** Gives nothing if git cannot tell, or neither commit leads to the other. */
  isAncestorOf(commit: string): boolean | undefined;
}

function given(value: string | undefined): string | undefined {
  return value === "" ? undefined : value;
}

export function describeRun(source: string, env: NodeJS.ProcessEnv): Run {
  const { eventAt, committedAt, ...event } = readEvent(env);
  const workspace = given(env.GITHUB_WORKSPACE);
  // A workflow may check out another commit than the event's, and then that is what was built.
  const isCheckout = workspace !== undefined && resolve(source).startsWith(resolve(workspace));
  const eventCommit = given(env.GITHUB_SHA);
  const asksGit = !event.upstream && (isCheckout || !eventCommit);
  const [head, seconds] =
    (asksGit
      ? gitText(source, "log", "-1", "--no-show-signature", "--format=%H %ct")?.split(" ")
      : undefined) ?? [];
  const commit = event.upstream?.commit ?? head ?? eventCommit;
  const ofWorkflow = given(env.GITHUB_REPOSITORY);
  const remote = ofWorkflow ? "" : (gitText(source, "remote", "get-url", "origin") ?? "");
  // The URL may hold a password, which this pattern cannot match.
  const fullName = ofWorkflow ?? /[:/]([\w.~-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(remote)?.[1];
  const leadsTo = (from = "", to = ""): boolean =>
    gitText(source, "merge-base", "--is-ancestor", "--end-of-options", from, to) !== undefined;
  return {
    ...event,
    event: given(env.GITHUB_EVENT_NAME),
    repository: ofWorkflow ?? /([^/:]+?)(?:\.git)?\/?$/.exec(remote)?.[1],
    identity:
      fullName === undefined
        ? undefined
        : { name: fullName.toLowerCase(), id: given(env.GITHUB_REPOSITORY_ID) },
    repositoryUrl:
      given(env.GITHUB_REPOSITORY) &&
      `${given(env.GITHUB_SERVER_URL) ?? "https://github.com"}/${env.GITHUB_REPOSITORY ?? ""}`,
    ref: given(env.GITHUB_REF_NAME) ?? given(env.GITHUB_REF)?.replace(/^refs\/\w+\//, ""),
    commit,
    order: {
      committedAt: seconds === undefined ? committedAt : Number(seconds) * 1000,
      eventAt,
      run: Number(env.GITHUB_RUN_ID ?? env.GITHUB_RUN_NUMBER) || undefined,
    },
    startedAt: Date.now(),
    isAncestorOf: (other) => leadsTo(commit, other) || (leadsTo(other, commit) ? false : undefined),
  };
}
