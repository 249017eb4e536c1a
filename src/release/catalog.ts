import { sha256 } from "../base/digest.ts";
import type { BlobRef } from "../format/blob.ts";
import { type Catalog, type Definition, isRead } from "../format/fragments.ts";
import { inputsFromPages } from "../fragments/built-in.ts";
import { traitsOfIncluded, withLifetimes } from "../fragments/traits.ts";
import { navigationInputs } from "../navigation/inputs.ts";
import { encodeBlob } from "./encoding.ts";
import type { Manifest } from "./manifest.ts";
import type { PackWriter } from "./pack-writer.ts";
import type { Plan } from "./plan.ts";

/** Each deploy uploads the release again, and each isolate reads it. */
const MAX_COPIED_LENGTH = 8 * 1024;

/** Stores each template and each input as a blob of its own, so that one edit uploads one. */
export async function storeCatalog(
  { site, recipe }: Plan,
  manifest: Manifest,
  packs: PackWriter,
): Promise<{ catalog: Catalog; warnings: string[] }> {
  const texts = new Map<string, string>();
  const store = async (text: string): Promise<BlobRef> => {
    // Most are stored already, and a large site's tree is slow to compress.
    const hash = sha256(text);
    const blob = packs.find(hash) ?? (await packs.add(encodeBlob(Buffer.from(text), true, hash)));
    texts.set(blob.hash, text);
    return blob;
  };
  const drafts = withLifetimes(manifest, site.edge.drafts);
  const definitions: [string, Definition][] = [];
  for (const [name, { body, ...draft }] of Object.entries(drafts)) {
    definitions.push([
      name,
      { ...draft, template: body === undefined ? undefined : await store(body) },
    ]);
  }

  const reads = definitions.flatMap(([, definition]) => definition.reads);
  const lists = inputsFromPages(manifest, recipe.mount, (input) => isRead({ reads }, input));
  const inputs: Catalog["inputs"] = {};
  for (const [name, text] of Object.entries(site.edge.inputs)) {
    inputs[name] = await store(text);
  }
  const navigation = navigationInputs(manifest, recipe.mount, site.included);
  for (const [name, list] of [...lists, ...navigation.inputs]) {
    inputs[name] = await store(JSON.stringify(list));
  }
  const catalog = {
    definitions: Object.fromEntries(definitions),
    inputs,
    copies: smallestOf(texts),
    traits: traitsOfIncluded(manifest, drafts),
  };
  return { catalog, warnings: navigation.warnings };
}

function smallestOf(texts: ReadonlyMap<string, string>): Record<string, string> {
  let room = MAX_COPIED_LENGTH;
  const bySize = [...texts].sort(([, a], [, b]) => a.length - b.length);
  return Object.fromEntries(
    bySize.filter(([hash, text]) => (room -= hash.length + text.length) >= 0),
  );
}
