import { takeWithin } from "../../base/batches.ts";
import { sha256 } from "../../base/digest.ts";
import type { BlobRef } from "../../shared/format/blob.ts";
import { type Catalog, type Definition, isRead } from "../../shared/format/fragments.ts";
import { NAVIGATION_INPUT } from "../../shared/format/navigation.ts";
import { inputsFromPages } from "../../site/fragments/built-in.ts";
import { excluder } from "../../site/listing.ts";
import { encodeBlob } from "../../store/encoding.ts";
import type { Manifest } from "../../store/manifest.ts";
import type { PackWriter } from "../../store/pack-writer.ts";
import type { Plan } from "../../store/plan.ts";
import { readAlike } from "../../store/reading.ts";
import { haveSameTree, optionalInputs, treeInput } from "../navigation/inputs.ts";
import { inputWithout, keptOutOfLoops } from "./looped-pages.ts";
import { traitsOfIncluded, withLifetimes } from "./traits.ts";

/** Each deploy uploads the release again, and each isolate reads it. */
const MAX_COPIED_LENGTH = 8 * 1024;

/** Stores each template and each input as a blob of its own, so that one edit uploads one. */
export async function storeCatalog(
  plan: Plan,
  manifest: Manifest,
  packs: PackWriter,
): Promise<{ catalog: Catalog; warnings: string[] }> {
  const { site, config } = plan;
  const warnings: string[] = [];
  const texts = new Map<string, string>();
  const store = async (text: string): Promise<BlobRef> => {
    // Most are stored already, and need not be compressed.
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
  const lists = inputsFromPages(
    manifest,
    config.mount,
    (input) => isRead({ reads }, input) && !Object.hasOwn(site.edge.inputs, input),
    site.popularity,
  );
  const inputs: Catalog["inputs"] = {};
  const isKeptOut = keptOutOfLoops(manifest, config.mount, excluder(config.settings.exclude ?? []));
  for (const [name, text] of Object.entries(site.edge.inputs)) {
    inputs[name] = await store(inputWithout(name, text, isKeptOut));
  }
  const makeTree = async (): Promise<BlobRef> => {
    const made = treeInput(manifest, config.mount, site.included, site.edge.menu);
    warnings.push(...made.warnings);
    return store(JSON.stringify(made.tree));
  };
  const hasMenu = site.edge.menu !== undefined;
  inputs[NAVIGATION_INPUT] =
    (hasMenu ? undefined : storedTree(plan, manifest)) ?? (await makeTree());
  for (const [name, list] of [...lists, ...optionalInputs(manifest, config.mount, site.included)]) {
    inputs[name] = await store(JSON.stringify(list));
  }
  const catalog = {
    definitions: Object.fromEntries(definitions),
    timezone: site.edge.timezone,
    inputs,
    copies: smallestOf(texts),
    traits: traitsOfIncluded(manifest, drafts),
  };
  return { catalog, warnings };
}

/** The base's page tree, if it still holds. Making a large one is a tenth of a one-page deploy. */
function storedTree(plan: Plan, manifest: Manifest): BlobRef | undefined {
  const { base, config } = plan;
  const before = readAlike(plan);
  const tree = base?.release.catalog?.inputs[NAVIGATION_INPUT];
  const isKept =
    !base?.release.settings.hasMenu &&
    before &&
    tree &&
    tree.size > MAX_COPIED_LENGTH &&
    base.ref.path === config.mount;
  return isKept && haveSameTree(before, manifest) ? tree : undefined;
}

function smallestOf(texts: ReadonlyMap<string, string>): Record<string, string> {
  const bySize = [...texts].sort(([, a], [, b]) => a.length - b.length);
  return Object.fromEntries(
    takeWithin(bySize, MAX_COPIED_LENGTH, ([hash, text]) => hash.length + text.length),
  );
}
