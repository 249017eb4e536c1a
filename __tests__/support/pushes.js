import { createHmac, randomUUID } from "node:crypto";
import { commitAll } from "./building.js";
import { listen } from "./http.js";
import { writeSite } from "./sites.js";

export const WEBHOOK_SECRET = "a-webhook-secret-for-the-tests";
export const REPOSITORY = "garden/docs";
const STATUSES = { A: "added", D: "removed", M: "modified", R: "renamed" };

export function delivery(
  event,
  payload,
  { secret = WEBHOOK_SECRET, id = randomUUID(), body = JSON.stringify(payload) } = {},
) {
  const signature = `sha256=${createHmac("sha256", secret).update(body).digest("hex")}`;
  return {
    method: "POST",
    body,
    headers: { "x-github-event": event, "x-github-delivery": id, "x-hub-signature-256": signature },
  };
}

export const pushTo = (branch = "main", options, repository = REPOSITORY) =>
  delivery("push", { ref: `refs/heads/${branch}`, repository: { full_name: repository } }, options);

/** A real git repository, and a stand-in for the part of GitHub's API that reads it. */
export async function startRepository(files, { token } = {}) {
  const folder = writeSite(files);
  const git = commitAll(folder);
  const text = (...args) =>
    git(...args)
      .toString()
      .trim();
  function compare(base, head) {
    const fork = text("merge-base", base, head);
    const changes = text("diff", "--raw", "--no-abbrev", fork, head).split("\n").filter(Boolean);
    return {
      status:
        { [head]: "behind", [base]: base === head ? "identical" : "ahead" }[fork] ?? "diverged",
      files: changes.map((line) => {
        const [, , , sha, status, ...names] = line.split(/[ \t]/);
        return {
          filename: names.at(-1),
          previous_filename: names.at(-2),
          status: STATUSES[status[0]],
          sha,
        };
      }),
    };
  }
  const routes = [
    [/^$/, () => ({})],
    [
      /^\/git\/ref\/heads\/(.+)$/,
      (_, branch) => ({
        object: { sha: text("rev-parse", "--verify", "--quiet", `refs/heads/${branch}`) },
      }),
    ],
    [/^\/compare\/(\w+)\.\.\.(\w+)$/, (_, base, head) => compare(base, head)],
    [
      /^\/contents\/(.+)$/,
      ({ searchParams }, path) => git("show", `${searchParams.get("ref")}:${path}`),
    ],
  ];
  const repository = { folder, git, intercept: (_, answer) => answer };
  const server = await listen(({ url, headers }) => {
    const path = decodeURIComponent(url.pathname).replace(`/repos/${REPOSITORY}`, "");
    const [pattern, handle] = routes.find(([form]) => form.test(path)) ?? [];
    if (!headers["user-agent"]) {
      return { status: 403 };
    }
    if (!handle || (token && headers.authorization !== `Bearer ${token}`)) {
      return { status: 404 };
    }
    const found = handle(url, ...pattern.exec(path).slice(1));
    return repository.intercept(path, {
      status: 200,
      body: Buffer.isBuffer(found) ? found : JSON.stringify(found),
    });
  });
  return Object.assign(repository, {
    env: { GITHUB_API_URL: server.origin, GITHUB_REPOSITORY: REPOSITORY },
    commit: (changes = {}) => commitAll(writeSite(changes, folder)),
    close: server.close,
  });
}
