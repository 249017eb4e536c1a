import { secretsIn } from "../options/resolve.ts";
import type { Verb } from "../options/table.ts";
import type { Context, Outcome } from "./context.ts";

/** Loaded on demand, so that no verb pays for another's start-up. */
const COMMANDS: Record<Verb, () => Promise<(context: Context) => Promise<Outcome>>> = {
  deploy: async () => (await import("./deploy.ts")).deploy,
  list: async () => (await import("./list.ts")).list,
  rollback: async () => (await import("./rollback.ts")).rollback,
  gc: async () => (await import("./gc.ts")).gc,
  serve: async () => (await import("./serve.ts")).serve,
};

export async function runCommand(verb: Verb, context: Context): Promise<Outcome> {
  for (const secret of secretsIn(context.options)) {
    context.reporter.mask(secret);
  }
  return (await COMMANDS[verb]())(context);
}
