import { UsageError } from "../base/errors.ts";
import { readRoot } from "../release/root-store.ts";
import { requireVersion, withLabels } from "../versions/changes.ts";
import { amendRoot } from "./amend.ts";
import type { Context, Outcome } from "./context.ts";
import { versionRows, versionTable } from "./list.ts";
import { urlOf, withSession } from "./session.ts";

export function alias(context: Context): Promise<Outcome> {
  const { options } = context;
  const { version: name, aliases, title, hidden, deprecated } = options;
  if (
    name === undefined ||
    ([aliases, title, hidden, deprecated].every((label) => label === undefined) && !options.default)
  ) {
    throw new UsageError(
      "alias needs a version, and one of aliases, default, title, hidden and deprecated. For example: jekyll-edge alias 2.0 latest",
    );
  }
  return withSession(context, { setsUpWorker: false }, async (session) => {
    const state = await readRoot(session.host.bucket);
    const { root, changed } = await amendRoot(session, state, (current) =>
      withLabels(current, name, options),
    );
    const { version, releases } = requireVersion(root, name);
    const versions = versionRows(session, root);
    const done = options.dryRun ? "Dry run: would update" : "Updated";
    return {
      report: {
        version,
        release: releases[0].id,
        url: urlOf(session, root, { version }),
        changed,
        versions,
        warnings: session.warnings,
      },
      headline: changed ? `${done} version ${version}.` : `Version ${version} is so already.`,
      table: versionTable(versions),
    };
  });
}
