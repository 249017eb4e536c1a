import * as v from "valibot";
import { call, type GitHubRequest } from "./api.ts";

const ACCESS = { doing: "record the deployment", permission: "deployments: write" };
const deploymentSchema = v.object({ id: v.number() });
/**
 * How many earlier Deployments to deactivate. One would do, but a run may have failed to deactivate its predecessor.
 */
const RECENT = 3;

function setStatus(
  request: GitHubRequest,
  id: number,
  parameters: Record<string, unknown>,
): Promise<unknown> {
  return call(request, {
    route: `POST /deployments/${id}/statuses`,
    parameters,
    result: v.unknown(),
    ...ACCESS,
  });
}

/** GitHub's `auto_inactive` passes over transient environments, so this does its work. */
export async function deactivate(
  request: GitHubRequest,
  environment: string,
  except?: number,
): Promise<void> {
  const parameters = { environment, per_page: RECENT };
  const recent = await call(request, {
    route: "GET /deployments",
    parameters,
    result: v.array(deploymentSchema),
    ...ACCESS,
  });
  for (const { id } of recent.filter((deployment) => deployment.id !== except)) {
    await setStatus(request, id, { state: "inactive" });
  }
}

export async function recordDeployment(
  request: GitHubRequest,
  environment: string,
  ref: string,
  url: string | null,
): Promise<void> {
  // By default GitHub would merge the default branch into the ref, and demand green checks.
  const parameters = {
    ref,
    environment,
    auto_merge: false,
    required_contexts: [],
    transient_environment: true,
    production_environment: false,
  };
  const { id } = await call(request, {
    route: "POST /deployments",
    parameters,
    result: deploymentSchema,
    ...ACCESS,
  });
  await setStatus(request, id, {
    state: "success",
    environment_url: url ?? undefined,
    description: "The preview is ready.",
  });
  await deactivate(request, environment, id);
}
