// Once the root names only rewritten releases, the old bytes are still in packs and in caches.
import { Failure, messageOf } from "../../base/errors.ts";
import type { Connection } from "../../deploy/context/connection.ts";
import { replicasOf } from "../../deploy/context/replicas.ts";
import { type Collected, collectGarbage } from "../../deploy/gc/collect-garbage.ts";
import { purgeCaches } from "../../deploy/refresh/purge.ts";
import { warmPages } from "../../hosts/warm.ts";
import type { Options } from "../../options/table.ts";
import type { Root } from "../../shared/format/root.ts";
import { STATUS_ROUTE } from "../../shared/routes.ts";
import { siteTag } from "../../shared/tags.ts";

export async function cleanUp(
  connection: Connection,
  root: Root,
  options: Options,
): Promise<Collected> {
  const { host, reporter } = connection;
  const site = host.isServing ? connection.edgeUrlOf(root) : undefined;
  if (site !== undefined) {
    // Asking for the status makes the Worker read the root now.
    await warmPages([site + STATUS_ROUTE], connection.authHeadersFor(root, {}));
  }
  const replicas = replicasOf(connection, root);
  const collected = await collectGarbage(
    connection,
    { ...options, grace: 0, dryRun: false, named: new Set(["grace"]) },
    replicas,
  );
  const items = { paths: [], tags: [siteTag(root.name)] };
  await purgeCaches(connection, { before: root, after: root }, items, options.adminToken);
  const namespace = root.bindings?.find(({ name }) => name === "KV")?.namespace_id;
  if (typeof namespace === "string") {
    await host.emptyKv?.(namespace).catch((error: unknown) => {
      reporter.warn(
        `${messageOf(error)}\nNo route reads the copies in KV now, and they expire within seven days.`,
      );
    });
  }
  const down = replicas.failed;
  if (down.length > 0) {
    throw new Failure(
      `The files are no longer served, but these replicas could not be reached and still hold them: ${down.join(", ")}. Run erase again.`,
    );
  }
  return collected;
}
