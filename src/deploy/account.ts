import { Failure, UsageError } from "../base/errors.ts";
import { callWorker } from "../hosts/site-request.ts";
import { adviceOnDoctor } from "../options/naming.ts";
import { FAILED_DEPLOY_ROUTE } from "../shared/routes.ts";
import { findRoot } from "../store/root-store.ts";
import { type Connection, openConnection } from "./context/connection.ts";
import type { Context } from "./context/context.ts";
import { readStorage, type StoredSite } from "./read-storage.ts";
import { OutdatedSettings } from "./settings.ts";

/** A deploy's connection. It opens at once, and asks for the root, but a failure to do so shows only in a step that needs the account. */
export class Account {
  private readonly context: Context;
  private readonly connection: Promise<Connection>;
  private readonly stored: Promise<StoredSite>;

  constructor(context: Context) {
    this.context = context;
    this.connection = openConnection(context, { setsUpWorker: context.options.worker });
    this.stored = this.connection.then(readStorage);
    this.stored.catch(() => undefined);
  }

  /** Runs a step that needs the account. */
  async use<Result>(
    step: (connection: Connection, stored: StoredSite) => Promise<Result>,
  ): Promise<Result> {
    try {
      return await step(await this.connection, await this.stored);
    } catch (error) {
      if (!(error instanceof OutdatedSettings)) {
        await this.countFailure().catch(() => undefined);
      }
      if (
        error instanceof Failure &&
        !(error instanceof UsageError) &&
        !this.context.options.local
      ) {
        error.message += `\n${adviceOnDoctor()}`;
      }
      throw error;
    }
  }

  async close(): Promise<void> {
    await (await this.connection.catch(() => undefined))?.host.close();
  }

  /** A failed deploy writes nothing to the bucket, so it tells the Worker, which counts it for `_edge/metrics`. */
  private async countFailure(): Promise<void> {
    const { adminToken: token, dryRun } = this.context.options;
    const connection = await this.connection;
    if (token === undefined || dryRun || !connection.host.isServing) {
      return;
    }
    const { root } = await findRoot(connection.host.bucket);
    const site = root && connection.edgeUrlOf(root);
    if (site) {
      await callWorker(site + FAILED_DEPLOY_ROUTE, { token, attempts: 1 }, {});
    }
  }
}
