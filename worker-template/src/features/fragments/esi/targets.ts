import { type IncludeTarget, isVariable } from "../../../../../src/shared/format/esi.ts";
import { fragmentAt, readingsOf } from "../../../../../src/shared/fragments/include-paths.ts";
import { ownValue } from "../../../../../src/shared/mappings.ts";
import { decodePath } from "../../../../../src/shared/urls.ts";
import { findFile } from "../../../storage/resolve.ts";
import type { RenderContext } from "../context.ts";
import type { Params } from "../scope.ts";
import { expandUrl } from "./variables.ts";

/** Params that are made from these may say who the reader is. */
const IDENTIFYING = ["USER", "HTTP_COOKIE"];

export type Resolved = { path: string } | { name: string; params: Params; isPersonal: boolean };

/** An include with nowhere to lead. That is no fault, so it is not logged. */
export class NoTarget extends Error {}

/** Resolves an include, and only ever to a file or a fragment of the same release. */
export async function resolveTarget(
  context: RenderContext,
  target: IncludeTarget,
): Promise<Resolved> {
  if (target.path !== undefined) {
    return { path: target.path };
  }
  const path = target.url && decodePath(await expandUrl(context, target.url));
  const name = target.fragment ?? fragmentAt(path ?? "");
  if (name !== undefined && ownValue(context.catalog.definitions, name)) {
    const query = target.query && (await expandUrl(context, target.query));
    const isPersonal = (target.query ?? []).some(
      (piece) => isVariable(piece) && IDENTIFYING.includes(piece.name),
    );
    return {
      name,
      params: query ? Object.fromEntries(new URLSearchParams(query)) : {},
      isPersonal,
    };
  }
  for (const reading of path === undefined ? [] : readingsOf(path, context.release.ref.path)) {
    const file = await findFile(context.release, reading);
    if (file?.entry.type.endsWith("charset=utf-8")) {
      return { path: file.path };
    }
  }
  throw new NoTarget();
}
