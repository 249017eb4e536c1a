import { isInWorkflow } from "../options/naming.ts";
import type { Account } from "./account.ts";
import type { Context, Outcome } from "./context/context.ts";
import { Hashing } from "./hashing.ts";
import { runPipeline } from "./pipeline.ts";
import { configOf, withSite } from "./read-site.ts";
import { type SettledContext, withGivenSettings, withLiveSettings } from "./settings.ts";

/** Reads the site while the account is asked for the root, and then deploys it. */
export async function readAndDeploy(context: Context, account: Account): Promise<Outcome> {
  const hashing = new Hashing(context.program.entry, context.options);
  const settled = await settle(context, account, hashing).catch(async (error: unknown) => {
    await hashing.pool.close();
    throw error;
  });
  return withSite(
    settled,
    async (pending) => {
      // A small site is read before the root comes, and what is wrong with it is no failure of the account's.
      if (!pending.isLarge) {
        await pending.ready;
      }
      return account.use((connection, stored) => runPipeline(settled, connection, pending, stored));
    },
    hashing,
  );
}

async function settle(
  context: Context,
  account: Account,
  hashing: Hashing,
): Promise<SettledContext> {
  if (isInWorkflow()) {
    return withGivenSettings(context);
  }
  void hashing.startEarly(context.options, (await configOf(context)).scripts);
  return account.use((connection, { root }) => withLiveSettings(context, connection, root));
}
