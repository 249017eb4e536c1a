import * as v from "valibot";
import { followedMounts } from "../features/fast-lane/followed-mounts.ts";
import { retirePreview } from "../features/fast-lane/retire.ts";
import { dispatch } from "../features/live/jobs.ts";
import { readBody } from "../http/body.ts";
import { isSameSecret, toHex } from "../http/digest.ts";
import { json, Refusal } from "../http/responses.ts";
import { currentOverlay } from "../storage/overlay.ts";
import { currentRoot } from "../storage/root.ts";
import type { Visit } from "../visit.ts";

/** A larger push is left for the build. */
const MAX_PAYLOAD_BYTES = 1024 * 1024;

const payloadSchema = v.object({
  repository: v.object({ full_name: v.string() }),
  ref: v.optional(v.string()),
  action: v.optional(v.string()),
  pull_request: v.optional(v.object({ number: v.number(), updated_at: v.optional(v.string()) })),
});

async function signedBody({ request, env }: Visit): Promise<string> {
  const signature = request.headers.get("x-hub-signature-256");
  const refusal = new Refusal(
    401,
    "This route needs GitHub's signature, made with GITHUB_WEBHOOK_SECRET.",
  );
  if (!env.GITHUB_WEBHOOK_SECRET || !signature) {
    throw refusal;
  }
  const body = await readBody(request, MAX_PAYLOAD_BYTES);
  const secret = new TextEncoder().encode(env.GITHUB_WEBHOOK_SECRET);
  const key = await crypto.subtle.importKey(
    "raw",
    secret,
    { name: "HMAC", hash: "SHA-256" },
    false,
    ["sign"],
  );
  if (
    !(await isSameSecret(signature, `sha256=${toHex(await crypto.subtle.sign("HMAC", key, body))}`))
  ) {
    throw refusal;
  }
  return new TextDecoder().decode(body);
}

const ignored = (reason: string): Response => json(200, { ok: true, ignored: reason });

/** Answers at once, and does the work afterwards. */
export async function webhook(visit: Visit): Promise<Response> {
  const { headers, method } = visit.request;
  const body = await signedBody(visit);
  const event = headers.get("x-github-event");
  if (method !== "POST") {
    throw new Refusal(405, "This route takes POST.", { allow: "POST" });
  }
  if (event !== "push" && event !== "pull_request") {
    return event === "ping"
      ? json(200, { ok: true })
      : ignored("Only push and pull_request are of use.");
  }
  // GitHub sends a form unless the webhook is set to JSON.
  const text = body.startsWith("payload=") ? new URLSearchParams(body).get("payload") : body;
  const { success, output: payload } = v.safeParse(
    v.pipe(v.string(), v.parseJson(), payloadSchema),
    text,
  );
  if (!success) {
    throw new Refusal(400, "The body is not a payload of GitHub's.");
  }

  const [root, overlay] = await Promise.all([currentRoot(visit), currentOverlay(visit)]);
  const delivery = headers.get("x-github-delivery")?.slice(0, 64);
  const name = payload.repository.full_name.toLowerCase();
  const followed = (await followedMounts(visit, root)).filter(
    ({ lane }) => lane.repository.toLowerCase() === name,
  );
  if (followed.length === 0) {
    return ignored("No release was deployed from this repository with fast-lane.");
  }
  if (delivery !== undefined && overlay.deliveries?.includes(delivery)) {
    return ignored("This is a redelivery.");
  }
  const { pull_request: pull, action, ref } = payload;
  if (event === "pull_request") {
    if (!pull || action !== "closed") {
      return ignored("Only a closed pull request is of use.");
    }
    visit.keepAlive(
      retirePreview(visit, pull.number, Date.parse(pull.updated_at ?? "") || Date.now()),
    );
    return json(202, { ok: true });
  }
  const branch = followed.find(({ lane }) => ref === `refs/heads/${lane.branch}`)?.lane.branch;
  if (branch === undefined) {
    return ignored("No release follows this branch.");
  }
  visit.keepAlive(dispatch(visit, { kind: "sync", branch, delivery }));
  return json(202, { ok: true });
}
