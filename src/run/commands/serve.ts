import { once } from "node:events";
import { Failure } from "../../base/errors.ts";
import type { Context, Outcome } from "../../deploy/context/context.ts";
import { refuseWeakPassword } from "../../deploy/privacy/password-strength.ts";
import { workerSecrets } from "../../hosts/worker-env.ts";
import { type Edge, useEdge } from "../../hosts/local/edge.ts";

export async function serve(context: Context): Promise<Outcome> {
  const { edge, running } = await serveEdge(context);
  const url = `${edge.origin}/`;
  return { report: { url }, headline: `Serving at ${url} (Ctrl-C stops it)`, running };
}

/** `running` settles when the edge stops. */
export async function serveEdge({
  options,
  program,
  reporter,
}: Context): Promise<{ edge: Edge; running: Promise<void> }> {
  refuseWeakPassword(options.sitePassword);
  const edge = await useEdge(options.state, program, reporter, {
    port: options.port,
    secrets: workerSecrets(options),
  });
  const { ended } = edge;
  if (!ended) {
    throw new Failure(
      `${options.state} is being served already, at ${edge.origin}/. Stop that edge, or choose another --state.`,
    );
  }
  const stopped = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  const run = async (): Promise<void> => {
    const crashed = await Promise.race([stopped.then(() => false), ended.then(() => true)]);
    await edge.close();
    if (crashed) {
      throw new Failure(
        "The embedded edge stopped by itself. Its messages are above; run serve again.",
      );
    }
  };
  return { edge, running: run() };
}
