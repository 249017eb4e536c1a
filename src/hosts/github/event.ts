import { readFileSync } from "node:fs";
import * as v from "valibot";

// The parts of an event's payload that matter here. Any of them may be missing.

export interface Pull {
  number: number;
  action?: string;
  /** The head's commit; the run's own is a merge of it. */
  head?: string;
  base?: string;
  isFork: boolean;
  isClosed: boolean;
}

/** The run whose end set off a `workflow_run`. */
export interface Upstream {
  event: string;
  succeeded: boolean;
  isFork: boolean;
  repository: string;
  branch: string;
  commit: string;
}

export interface Event {
  pull?: Pull;
  upstream?: Upstream;
  deletedBranch?: string;
  /** Whether the repository is private or internal. */
  isPrivate?: boolean;
  defaultBranch?: string;
  /** The commit that a push's branch was at. */
  before?: string;
  isForcePush: boolean;
  /** When the event happened, by GitHub's clock. */
  eventAt?: number;
  committedAt?: number;
}

/** A field of another shape than expected counts as missing. */
const maybe = <Schema extends v.GenericSchema>(
  schema: Schema,
): v.GenericSchema<unknown, v.InferOutput<Schema> | undefined> =>
  v.fallback(v.optional(schema), undefined);
const text = maybe(v.string());
const sha = maybe(v.pipe(v.string(), v.regex(/^[0-9a-f]+$/)));
const time = maybe(
  v.pipe(
    v.union([
      v.pipe(
        v.number(),
        v.transform((seconds) => seconds * 1000),
      ),
      v.pipe(v.string(), v.transform(Date.parse)),
    ]),
    v.number(),
  ),
);
const repository = maybe(
  v.object({
    full_name: text,
    fork: maybe(v.boolean()),
    private: maybe(v.boolean()),
    visibility: text,
    pushed_at: time,
    default_branch: text,
  }),
);
const side = maybe(v.object({ ref: text, sha: text, repo: v.nullish(repository) }));

const payloadSchema = v.object({
  action: text,
  number: maybe(v.number()),
  ref: text,
  ref_type: text,
  before: sha,
  forced: maybe(v.boolean()),
  deleted: maybe(v.boolean()),
  repository,
  head_commit: maybe(v.object({ timestamp: time })),
  pull_request: maybe(
    v.object({
      number: maybe(v.number()),
      state: text,
      updated_at: time,
      closed_at: time,
      head: side,
      base: side,
    }),
  ),
  workflow_run: maybe(
    v.object({
      event: text,
      conclusion: text,
      head_branch: text,
      head_sha: text,
      head_repository: repository,
      created_at: time,
    }),
  ),
});

type Payload = v.InferOutput<typeof payloadSchema>;

function readPayload(file: string | undefined): Partial<Payload> {
  try {
    return v.parse(payloadSchema, JSON.parse(readFileSync(file ?? "", "utf8")));
  } catch {
    return {};
  }
}

export function readEvent(env: NodeJS.ProcessEnv): Event {
  const name = env.GITHUB_EVENT_NAME ?? "";
  const payload = readPayload(env.GITHUB_EVENT_PATH);
  const home = payload.repository?.full_name ?? env.GITHUB_REPOSITORY;
  const { pull_request: pull, workflow_run: run } = payload;
  const { private: isPrivate, visibility } = payload.repository ?? {};
  const isDeletion =
    (name === "delete" && payload.ref_type !== "tag") ||
    (name === "push" && payload.deleted === true);
  return {
    pull: name.startsWith("pull_request") ? pullOf(payload, home, env.GITHUB_REF) : undefined,
    upstream: run && {
      event: run.event ?? "",
      succeeded: run.conclusion === "success",
      isFork: run.head_repository?.full_name !== home,
      repository: run.head_repository?.full_name ?? "",
      branch: run.head_branch ?? "",
      commit: run.head_sha ?? "",
    },
    deletedBranch: isDeletion ? payload.ref?.replace(/^refs\/heads\//, "") : undefined,
    isPrivate: visibility === undefined ? isPrivate : isPrivate === true || visibility !== "public",
    defaultBranch: payload.repository?.default_branch,
    before: payload.before,
    isForcePush: payload.forced === true,
    eventAt:
      pull?.closed_at ??
      pull?.updated_at ??
      run?.created_at ??
      (name === "push" ? payload.repository?.pushed_at : undefined),
    committedAt: payload.head_commit?.timestamp,
  };
}

/** Without a payload the ref still gives the number, so that a pull request is never taken for production. */
function pullOf(
  { action, number, pull_request: pull }: Partial<Payload>,
  home: string | undefined,
  ref = "",
): Pull | undefined {
  const found = pull?.number ?? number ?? Number(/^refs\/pull\/(\d+)\//.exec(ref)?.[1]);
  const head = pull?.head?.repo;
  const isFork =
    head === null ||
    (head?.full_name === undefined
      ? head?.fork === true
      : head.full_name !== (pull?.base?.repo?.full_name ?? home));
  const isClosed = action === "closed" || pull?.state === "closed";
  return found > 0
    ? { number: found, action, head: pull?.head?.sha, base: pull?.base?.ref, isFork, isClosed }
    : undefined;
}
