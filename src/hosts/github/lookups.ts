import * as v from "valibot";
import { call, type GitHubRequest, list } from "./api.ts";
import type { Upstream } from "./event.ts";

const PULLS = { doing: "read the pull request", permission: "pull-requests: read" };
const CONTENTS = { doing: "read the repository", permission: "contents: read" };
/** A comparison lists no more files than this. */
const MAX_COMPARED_FILES = 300;

const pullSchema = v.object({
  number: v.number(),
  state: v.string(),
  head: v.object({ sha: v.string(), repo: v.nullish(v.object({ full_name: v.string() })) }),
  base: v.optional(v.object({ ref: v.string() })),
});

export async function isPullClosed(request: GitHubRequest, number: number): Promise<boolean> {
  const { state } = await call(request, {
    route: `GET /pulls/${number}`,
    result: v.object({ state: v.string() }),
    ...PULLS,
  });
  return state === "closed";
}

/** The open pull request whose head is what the run built. It is never taken from the run's artifact. */
export async function pullBuiltBy(
  request: GitHubRequest,
  { repository, branch, commit }: Upstream,
): Promise<{ number: number; base?: string } | undefined> {
  const parameters = { state: "open", head: `${repository.split("/", 1).join()}:${branch}` };
  const pulls = await list(request, {
    route: "GET /pulls",
    parameters,
    result: pullSchema,
    ...PULLS,
  });
  const pull = pulls.find(
    ({ state, head }) =>
      state === "open" && head.sha === commit && head.repo?.full_name === repository,
  );
  return pull && { number: pull.number, base: pull.base?.ref };
}

export async function isApproved(request: GitHubRequest, run: number): Promise<boolean> {
  const result = v.array(v.object({ state: v.string() }));
  const reviews = await call(request, {
    route: `GET /actions/runs/${run}/approvals`,
    result,
    doing: "read the run's approvals",
    permission: "actions: read",
  });
  return reviews.some(({ state }) => state === "approved");
}

export async function listBranches(request: GitHubRequest): Promise<string[]> {
  const branches = await list(request, {
    route: "GET /branches",
    result: v.object({ name: v.string() }),
    ...CONTENTS,
  });
  return branches.map(({ name }) => name);
}

/** The files that changed, or undefined if GitHub cannot list them all. */
export async function changedFiles(
  request: GitHubRequest,
  before: string,
  after: string,
): Promise<string[] | undefined> {
  const file = v.object({ filename: v.string(), previous_filename: v.optional(v.string()) });
  const result = v.object({ status: v.string(), files: v.array(file) });
  const compared = await call(request, {
    route: `GET /compare/${before}...${after}`,
    result,
    ...CONTENTS,
  }).catch(() => undefined);
  const isWhole = compared?.status === "ahead" && compared.files.length < MAX_COMPARED_FILES;
  return isWhole
    ? compared.files.flatMap(({ filename, previous_filename: previous }) => [
        filename,
        previous ?? filename,
      ])
    : undefined;
}
