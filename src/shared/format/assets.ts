// With `immutable-assets`, the Worker adds each asset's name to the URLs that pages and stylesheets have for it:
//
//   stored   <link rel="stylesheet" href="/main.css?v=1766587924">
//                                                  └ offset, length
//   served   <link rel="stylesheet" href="/main.css?edge=3f2a9c1b04de">
import * as v from "valibot";

export const NAME_PARAMETER = "edge";
export const NAME_LENGTH = 12;

/** The bits of a link's `flags`. */
export const LINK = {
  /** The URL keeps a query of its own, so the name follows an `&`. */
  afterQuery: 1,
  /** A preload or a prefetch, which is wasted unless its URL is that of the real use. */
  hint: 2,
  module: 4,
  integrity: 8,
  /** It lies in a `<style>` or a `style` attribute. */
  inline: 16,
} as const;

/**
 * A URL that gets an asset's name, which replaces `length` bytes. `key` is `hash32` of the asset's path. With no
 * `name`, the release's table has it, or else the URL is served as it was built.
 */
export type AssetLink = [offset: number, length: number, key: number, flags: number, name?: string];

/** What a deploy found in a page, a stylesheet or a script, kept so that it need not look again. */
export interface AssetFacts {
  /** In the order of their offsets. */
  links?: AssetLink[];
  /** `hash32` of the file name of each script that it may load, or of "" if it works out what to import as it runs. */
  imports?: number[];
  /** `hash32` of each file name that it may look for in an element's URL, as in `src.endsWith("dark.css")`. */
  compared?: number[];
  /** Its Content Security Policy allows inline styles by their hashes. */
  hashesStyles?: true;
  /** The ends of URLs that its selectors match, as in `img[src$=".svg"]`. */
  selected?: string[];
  /**
   * The name of a stylesheet that is served with assets' names in it. It changes with anything that the stylesheet
   * loads.
   */
  name?: string;
}

export const releaseAssetsSchema = v.object({
  /** By key, the names that many files have. A change to one of these assets rewrites no page's entry. */
  names: v.record(v.string(), v.string()),
});

export type ReleaseAssets = v.InferOutput<typeof releaseAssetsSchema>;

const ASSET_TYPE =
  /^(?:image\/|font\/|text\/css|(?:text|application)\/javascript|application\/vnd\.ms-fontobject)/;

export function isAssetType(type: string): boolean {
  return ASSET_TYPE.test(type);
}

/** `hash` is that of the file's stored bytes. */
export function assetName(hash: string, facts?: AssetFacts): string {
  return facts?.name ?? hash.slice(0, NAME_LENGTH);
}

export function nameAt(
  [, , key, , name]: AssetLink,
  assets: ReleaseAssets | undefined,
): string | undefined {
  return name ?? assets?.names[key];
}
