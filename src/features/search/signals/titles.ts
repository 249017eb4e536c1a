// Some themes put the site's name in every title, and declare it nowhere.
import { hash32 } from "../../../shared/format/hash.ts";

const MIN_PAGES = 4;
const MIN_SHARE = 0.8;
/** Each gives the piece that may be the site's name, and the rest. */
const FORMS = [
  /^(?<site>.+?)(?: [|·•–—»-] |: | :: )(?<own>.+)$/,
  /^(?<own>.+)(?: [|·•–—«-] | :: )(?<site>.+)$/,
  /^(?<own>.+) \((?<site>[^()]+)\)$/,
];

function splits(title: string): { site: number; own: string }[] {
  return FORMS.flatMap((form) => {
    const { site, own } = form.exec(title)?.groups ?? {};
    return site && own && /\p{L}/u.test(own) ? { site: hash32(site), own } : [];
  });
}

export function commonInTitles(titles: readonly string[]): Set<number> {
  const distinct = new Set(titles);
  const counts = new Map<number, number>();
  for (const title of distinct) {
    for (const { site } of splits(title)) {
      counts.set(site, (counts.get(site) ?? 0) + 1);
    }
  }
  const least = Math.max(MIN_PAGES, distinct.size * MIN_SHARE);
  return new Set([...counts].filter(([, count]) => count >= least).map(([site]) => site));
}

/** The title without the site's name, or undefined if it does not contain that. */
export function ownTitle(title: string, common: ReadonlySet<number>): string | undefined {
  return common.size === 0 ? undefined : splits(title).find(({ site }) => common.has(site))?.own;
}
