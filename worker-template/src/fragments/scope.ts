import { listedPage } from "../../../src/common/listed-page.ts";
import { isMapping, type Mapping, ownValue } from "../../../src/common/mappings.ts";
import { type Definition, inputsOf, type RequestVariable } from "../../../src/format/fragments.ts";
import { readParsed } from "../storage/parsed.ts";
import type { RenderContext } from "./context.ts";

export type Params = Record<string, string>;

/** The request's variables that a fragment uses. They are part of its cache key. */
export type RequestValues = Partial<Record<RequestVariable, unknown>>;

const READERS: Record<RequestVariable, (context: RenderContext, params: Params) => unknown> = {
  page: ({ page, release }) => page && listedPage(release.ref.path, page.path, page.entry.page),
  params: (_, params) => params,
  segment: (context) => context.reader().segment(),
  variant: (context) => context.reader().variants(),
  user: (context) => context.reader().claims(),
  profile: (context) => context.reader().profile(),
};

export async function requestValuesFor(
  { sees }: Definition,
  context: RenderContext,
  params: Params,
): Promise<RequestValues> {
  const values: RequestValues = {};
  for (const name of sees) {
    values[name] = await READERS[name](context, params);
  }
  return values;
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
  context: RenderContext,
): Promise<Partial<Record<string, Mapping>>> {
  const loaded = await Promise.all(
    inputsOf(context.catalog, definition).map(async ([name, blob]) => ({
      path: name.split("/"),
      value: await readParsed(context.visit, "json", blob, (text): unknown => JSON.parse(text), {
        text: ownValue(context.catalog.copies, blob.hash),
      }),
    })),
  );
  return loaded.reduce((tree, { path, value }) => withValue(tree, path, value), {});
}
