import { type AssetFacts, type AssetLink, assetName } from "../../shared/format/assets.ts";
import type { Site } from "../../site/site.ts";
import type { Manifest } from "../../store/manifest.ts";
import type { SiteAddress } from "./link.ts";
import { nameAssets, type NamedAsset } from "./names.ts";

/** Each deploy uploads the release again, and each isolate reads it. This many come to 7 KB. */
const MAX_SHARED_NAMES = 256;

function withoutNames({
  links,
  imports,
  compared,
  selected,
  hashesStyles,
}: AssetFacts): AssetFacts {
  return {
    links: links?.map(([offset, length, key, flags]) => [offset, length, key, flags]),
    imports,
    compared,
    selected,
    hashesStyles,
  };
}

/** The names of the assets with the most links, by key. */
function sharedNames(
  facts: ReadonlyMap<string, AssetFacts>,
  named: ReadonlyMap<number, NamedAsset>,
): Record<string, string> {
  const counts = new Map<number, number>();
  for (const { links = [] } of facts.values()) {
    links.forEach(([, , key]) => counts.set(key, (counts.get(key) ?? 0) + 1));
  }
  const shared = [...named]
    .map(([key, { name }]) => ({ key, name, count: counts.get(key) ?? 0 }))
    .filter(({ count }) => count > 1)
    .sort((a, b) => b.count - a.count || a.key - b.key)
    .slice(0, MAX_SHARED_NAMES);
  return Object.fromEntries(shared.map(({ key, name }) => [key, name]));
}

/** Gives the manifest's entries the names of their assets, and gives the names that the release is to have. */
export function nameAssetsIn(
  manifest: Manifest,
  site: Site,
  address: SiteAddress,
): Record<string, string> {
  // An entry that was reused has the names of the earlier release.
  const facts = new Map(
    [...manifest].flatMap(([path, { assets }]) => (assets ? [[path, withoutNames(assets)]] : [])),
  );
  const named = nameAssets(site, facts, address);
  const names = sharedNames(facts, named);
  const namesByPath = new Map([...named.values()].map(({ path, name }) => [path, name]));
  const withName = ([offset, length, key, flags]: AssetLink): AssetLink => {
    const name = key in names ? undefined : named.get(key)?.name;
    return name === undefined ? [offset, length, key, flags] : [offset, length, key, flags, name];
  };

  for (const [path, entry] of manifest) {
    const { links, imports, compared, selected, hashesStyles } = facts.get(path) ?? {};
    const given = namesByPath.get(path);
    const name = given === assetName(entry.blob.hash) ? undefined : given;
    const hasAny = (links ?? imports ?? compared ?? selected ?? hashesStyles ?? name) !== undefined;
    entry.assets = hasAny
      ? { links: links?.map(withName), imports, compared, selected, hashesStyles, name }
      : undefined;
  }
  return names;
}
