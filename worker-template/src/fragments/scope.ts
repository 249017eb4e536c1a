import { type Definition, inputsOf, type Sight } from "../../../src/format/fragments.ts";
import { listedPage } from "../../../src/format/manifest.ts";
import { isMapping, type Mapping, own } from "../../../src/format/mappings.ts";
import { readParsed } from "../storage/parsed.ts";
import type { Stage } from "./stage.ts";

export type Params = Record<string, string>;

/** All that a fragment sees of a request, and so all that its copy is kept by. */
export type Seen = Partial<Record<Sight, unknown>>;

const SIGHT: Record<Sight, (stage: Stage, params: Params) => unknown> = {
  page: ({ page, release }) => page && listedPage(release.ref.path, page.path, page.entry.page),
  params: (_, params) => params,
  segment: (stage) => stage.reader().segment(),
  variant: (stage) => stage.reader().variants(),
  user: (stage) => stage.reader().claims(),
  profile: (stage) => stage.reader().profile(),
};

export async function seenBy({ sees }: Definition, stage: Stage, params: Params): Promise<Seen> {
  const seen: Seen = {};
  for (const sight of sees) {
    seen[sight] = await SIGHT[sight](stage, params);
  }
  return seen;
}

/** A copy, since what lies in the tree is shared with other requests. */
function withValue(tree: Mapping, [key = "", ...rest]: string[], value: unknown): Mapping {
  const inner = Object.hasOwn(tree, key) ? tree[key] : undefined;
  return {
    ...tree,
    [key]: rest.length === 0 ? value : withValue(isMapping(inner) ? inner : {}, rest, value),
  };
}

/** What a fragment reads of the release, by kind: `data`, `collection`, `config` and `built-in`. */
export async function inputsFor(
  definition: Definition,
  stage: Stage,
): Promise<Partial<Record<string, Mapping>>> {
  const loaded = await Promise.all(
    inputsOf(stage.catalog, definition).map(async ([name, blob]) => ({
      path: name.split("/"),
      value: await readParsed(stage.visit, "json", blob, (text): unknown => JSON.parse(text), {
        text: own(stage.catalog.copies, blob.hash),
      }),
    })),
  );
  return loaded.reduce((tree, { path, value }) => withValue(tree, path, value), {});
}
