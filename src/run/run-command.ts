import type { Context, Outcome, Shell } from "../deploy/context/context.ts";
import { describeRun } from "../hosts/github/run.ts";
import { secretsIn } from "../options/resolve.ts";
import type { Verb } from "../options/verbs.ts";

/** Loaded on demand, so that no verb pays for another's start-up. */
const COMMANDS: Record<Verb, () => Promise<(context: Context) => Promise<Outcome>>> = {
  deploy: async () => (await import("./commands/deploy.ts")).deploy,
  list: async () => (await import("./commands/list.ts")).list,
  rollback: async () => (await import("./commands/rollback.ts")).rollback,
  gc: async () => (await import("./commands/gc.ts")).gc,
  build: async () => (await import("./commands/build.ts")).build,
  alias: async () => (await import("./commands/alias.ts")).alias,
  remove: async () => (await import("./commands/remove.ts")).remove,
  erase: async () => (await import("./commands/erase.ts")).erase,
  export: async () => (await import("./commands/export.ts")).exportRelease,
  verify: async () => (await import("./commands/verify.ts")).verify,
  purge: async () => (await import("./commands/purge.ts")).purge,
  warm: async () => (await import("./commands/warm.ts")).warm,
  plan: async () => (await import("./commands/plan.ts")).plan,
  init: async () => (await import("./commands/init.ts")).init,
  doctor: async () => (await import("./commands/doctor.ts")).doctor,
  stats: async () => (await import("./commands/stats.ts")).stats,
  watch: async () => (await import("./commands/watch.ts")).watch,
  dev: async () => (await import("./commands/dev.ts")).dev,
  serve: async () => (await import("./commands/serve.ts")).serve,
};

export async function runCommand(verb: Verb, shell: Shell): Promise<Outcome> {
  for (const secret of secretsIn(shell.options)) {
    shell.reporter.mask(secret);
  }
  const { source, version } = shell.options;
  return (await COMMANDS[verb]())({
    ...shell,
    run: { ...describeRun(source, shell.env), fingerprint: shell.job?.fingerprint },
    target: { version },
  });
}
