import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { listen } from "./http.js";
import { scratch } from "./paths.js";

export const REPOSITORY = "team/docs";
const TOKEN = "github-token-for-tests";

function paged(items, url) {
  const size = Math.min(Number(url.searchParams.get("per_page") ?? 30), 100);
  const start = (Number(url.searchParams.get("page") ?? 1) - 1) * size;
  return [200, items.slice(start, start + size)];
}

function saveComment(state, { body }, comment) {
  if (body.length > 65_536) {
    return [422, { message: "Body is too long" }];
  }
  state.comments = [
    ...state.comments.filter((other) => other !== comment),
    { ...comment, body },
  ].sort((a, b) => a.id - b.id);
  return [200, { ...comment, body }];
}

function createDeployment(state, body) {
  if (body.auto_merge !== false || body.required_contexts?.length !== 0) {
    return [409, { message: "Conflict: commit status checks failed." }];
  }
  state.deployments.unshift({ id: state.deployments.length + 1, ...body, statuses: [] });
  return [201, state.deployments[0]];
}

const found = (value) => (value ? [200, value] : [404, { message: "Not Found" }]);

/** Each route, and what it answers. */
const ROUTES = [
  [
    /^GET $/,
    (state) => [200, { description: state.description, license: { key: "mit" }, private: false }],
  ],
  [
    /^DELETE \/issues\/comments\/(\d+)$/,
    (state, _, id) => {
      state.comments = state.comments.filter((comment) => comment.id !== +id);
      return [204];
    },
  ],
  [
    /^GET \/issues\/(\d+)\/comments$/,
    (state, { url }, pull) =>
      paged(
        state.comments.filter((comment) => comment.pull === +pull),
        url,
      ),
  ],
  [
    /^POST \/issues\/(\d+)\/comments$/,
    (state, { json }, pull) =>
      saveComment(state, json, {
        id: Math.max(0, ...state.comments.map(({ id }) => id)) + 1,
        pull: +pull,
        user: { type: "Bot" },
      }),
  ],
  [
    /^PATCH \/issues\/comments\/(\d+)$/,
    (state, { json }, id) =>
      saveComment(
        state,
        json,
        state.comments.find((comment) => comment.id === +id),
      ),
  ],
  [
    /^GET \/pulls\/(\d+)$/,
    (state, _, number) => found(state.pulls.find((pull) => pull.number === +number)),
  ],
  [
    /^GET \/pulls$/,
    (state, { url }) =>
      paged(
        state.pulls.filter(
          (pull) => pull.state === "open" && pull.head.label === url.searchParams.get("head"),
        ),
        url,
      ),
  ],
  [/^POST \/deployments$/, (state, { json }) => createDeployment(state, json)],
  [
    /^GET \/deployments$/,
    (state, { url }) =>
      paged(
        state.deployments.filter(
          ({ environment }) => environment === url.searchParams.get("environment"),
        ),
        url,
      ),
  ],
  [
    /^POST \/deployments\/(\d+)\/statuses$/,
    (state, { json }, id) =>
      json.description?.length > 140
        ? [422, {}]
        : [
            201,
            {
              id: state.deployments.find((deployment) => deployment.id === +id).statuses.push(json),
            },
          ],
  ],
  [/^GET \/actions\/runs\/\d+\/approvals$/, (state) => [200, state.approvals]],
  [
    /^GET \/branches$/,
    (state, { url }) =>
      paged(
        state.branches.map((name) => ({ name })),
        url,
      ),
  ],
  [
    /^GET \/compare\/\w+\.\.\.\w+$/,
    (state) => [
      200,
      { status: "ahead", files: state.changedFiles.map((filename) => ({ filename })) },
    ],
  ],
];

/** What a job's token needs for each part of the API. */
const SCOPES = {
  issues: "pull-requests",
  pulls: "pull-requests",
  deployments: "deployments",
  actions: "actions",
  pages: "pages",
  branches: "contents",
  compare: "contents",
};

function isAllowed({ permissions, isReadOnly }, method, path) {
  const scope = SCOPES[path.split("/")[1]];
  const level = permissions && scope ? permissions[scope] : "write";
  return method === "GET" ? level !== undefined : level === "write" && !isReadOnly;
}

/** A stand-in for GitHub's API, for one repository. */
export async function startGitHub() {
  const state = {
    comments: [],
    pulls: [],
    deployments: [],
    approvals: [],
    branches: [],
    changedFiles: [],
    description: "How to garden",
    isReadOnly: false,
    /** As a job has them. Unset allows all. */
    permissions: undefined,
  };
  const answer = ({ method, url, headers, body }) => {
    if (headers.authorization !== `token ${TOKEN}`) {
      return [401, { message: "Bad credentials" }];
    }
    const path = url.pathname.replace(`/repos/${REPOSITORY}`, "");
    if (!isAllowed(state, method, path)) {
      return [403, { message: "Resource not accessible by integration" }];
    }
    const route = `${method} ${path}`;
    const [pattern, handle] = ROUTES.find(([candidate]) => candidate.test(route)) ?? [];
    return handle
      ? handle(
          state,
          { url, json: body.length > 0 && JSON.parse(body) },
          ...pattern.exec(route).slice(1),
        )
      : found();
  };
  const server = await listen((incoming) => {
    const [status, body] = answer(incoming);
    return { status, headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  });
  return {
    state,
    close: server.close,
    env: { GITHUB_API_URL: server.origin, TEST_GITHUB_TOKEN: TOKEN },
  };
}

/** The variables of a run that this event set off. */
export function eventEnv(name, payload = {}, more = {}) {
  const file = join(scratch(), "event.json");
  writeFileSync(
    file,
    JSON.stringify({ ...payload, repository: { full_name: REPOSITORY, ...payload.repository } }),
  );
  return {
    GITHUB_EVENT_NAME: name,
    GITHUB_EVENT_PATH: file,
    GITHUB_REPOSITORY: REPOSITORY,
    ...more,
  };
}
