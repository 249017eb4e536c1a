import * as v from "valibot";
import { call, type GitHubRequest, list } from "./api.ts";

const commentSchema = v.object({
  id: v.number(),
  body: v.nullish(v.string(), ""),
  user: v.nullish(v.object({ type: v.optional(v.string()) })),
  author_association: v.optional(v.string(), "NONE"),
});
const TRUSTED = ["OWNER", "MEMBER", "COLLABORATOR"];
const ACCESS = { doing: "comment on the pull request", permission: "pull-requests: write" };

function markerFor(key: string): string {
  return `<!-- jekyll-edge ${key} -->`;
}

/** Anyone can write the marker, so a stranger's comment that has it is left alone. */
async function ownComments(
  request: GitHubRequest,
  pull: number,
  start: string,
): Promise<v.InferOutput<typeof commentSchema>[]> {
  const comments = await list(request, {
    route: `GET /issues/${pull}/comments`,
    result: commentSchema,
    ...ACCESS,
  });
  return comments.filter(
    ({ body, user, author_association: role }) =>
      body.startsWith(start) && (user?.type !== "User" || TRUSTED.includes(role)),
  );
}

async function edit(
  request: GitHubRequest,
  comment: { id: number; body: string },
  body: string,
): Promise<void> {
  if (comment.body !== body) {
    await call(request, {
      route: `PATCH /issues/comments/${comment.id}`,
      parameters: { body },
      result: v.unknown(),
      ...ACCESS,
    });
  }
}

/** Writes the one comment that has this key. */
export async function keepComment(
  request: GitHubRequest,
  pull: number,
  key: string,
  text: string,
): Promise<void> {
  const body = `${markerFor(key)}\n${text}`;
  const [existing] = await ownComments(request, pull, markerFor(key));
  await (existing
    ? edit(request, existing, body)
    : call(request, {
        route: `POST /issues/${pull}/comments`,
        parameters: { body },
        result: v.unknown(),
        ...ACCESS,
      }));
}

/** Rewrites the comments whose key is this, or starts with this and a space. It adds none. */
export async function replaceComments(
  request: GitHubRequest,
  pull: number,
  key: string,
  text: string,
): Promise<void> {
  for (const comment of await ownComments(request, pull, markerFor(key).replace(/-->$/, ""))) {
    await edit(request, comment, `${comment.body.split("\n", 1).join()}\n${text}`);
  }
}
