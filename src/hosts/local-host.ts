import type { Reporter } from "../base/reporter.ts";
import { LOCAL_SECRETS_PATH } from "../shared/local.ts";
import { workerSecrets } from "./worker-env.ts";
import { type Host, type HostContext, nothingToSetUp } from "./host.ts";
import { type Edge, LOCAL_BUCKET, tellEdge, useEdge } from "./local/edge.ts";
import { followRepository } from "./local/git-api.ts";
import { stateSecret } from "./local/state.ts";
import { storageHost } from "./storage-host.ts";

/** Hands the secrets to the running edge, as an upload of the Worker would. It keeps them in memory only. */
async function giveSecrets(
  edge: Edge,
  secrets: Record<string, string>,
  reporter: Reporter,
): Promise<void> {
  const names = Object.keys(secrets);
  if (names.length > 0 && edge.isServing) {
    await tellEdge(edge, LOCAL_SECRETS_PATH, secrets);
  } else if (names.length > 0) {
    reporter.info(
      `No edge is running to take ${names.join(" and ")}. Run serve with the same environment.`,
    );
  }
}

export async function localHost({
  options,
  program,
  reporter,
  target,
}: HostContext): Promise<Host> {
  const edge = await useEdge(options.state, program, reporter);
  const beforeSwap = async (): Promise<void> => {
    if (target.preview !== undefined) {
      return;
    }
    if (options.fastLane) {
      followRepository(options.state, options.source);
    }
    await giveSecrets(edge, workerSecrets(options), reporter);
  };
  return {
    ...(await storageHost(LOCAL_BUCKET, edge.access)),
    // The edge's S3 keys change at each start, so the secret is kept in the state folder instead.
    secret: () => stateSecret(options.state),
    origin: edge.isServing ? edge.origin : `http://localhost:${options.port}`,
    ownOrigin: edge.origin,
    isServing: edge.isServing,
    replicaName: (region) => `${LOCAL_BUCKET}-${region}`,
    planSetup: () => Promise.resolve({ ...nothingToSetUp(), beforeSwap }),
    close: () => edge.close(),
  };
}
