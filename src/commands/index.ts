import { describeRun } from "../github/run.ts";
import { secretsIn } from "../options/resolve.ts";
import type { Verb } from "../options/table.ts";
import type { Context, Outcome, Shell } from "./context.ts";

/** Loaded on demand, so that no verb pays for another's start-up. */
const COMMANDS: Record<Verb, () => Promise<(context: Context) => Promise<Outcome>>> = {
  deploy: async () => (await import("./deploy.ts")).deploy,
  list: async () => (await import("./list.ts")).list,
  rollback: async () => (await import("./rollback.ts")).rollback,
  gc: async () => (await import("./gc.ts")).gc,
  build: async () => (await import("./build.ts")).build,
  alias: async () => (await import("./alias.ts")).alias,
  remove: async () => (await import("./remove.ts")).remove,
  verify: async () => (await import("./verify.ts")).verify,
  purge: async () => (await import("./purge.ts")).purge,
  warm: async () => (await import("./warm.ts")).warm,
  plan: async () => (await import("./plan.ts")).plan,
  init: async () => (await import("./init.ts")).init,
  doctor: async () => (await import("./doctor.ts")).doctor,
  stats: async () => (await import("./stats.ts")).stats,
  watch: async () => (await import("./watch.ts")).watch,
  dev: async () => (await import("./dev.ts")).dev,
  serve: async () => (await import("./serve.ts")).serve,
};

export async function runCommand(verb: Verb, shell: Shell): Promise<Outcome> {
  for (const secret of secretsIn(shell.options)) {
    shell.reporter.mask(secret);
  }
  const { source, version } = shell.options;
  return (await COMMANDS[verb]())({
    ...shell,
    run: describeRun(source, shell.env),
    target: { version },
  });
}
