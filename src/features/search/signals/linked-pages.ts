import { urlStem } from "../../../shared/format/url-stem.ts";
import { compareText } from "../../../shared/text.ts";
import { readingsInVersion } from "../../../shared/versions/root-links.ts";
import { Blocks, linksOf, type Outline } from "./outline.ts";

/** A page, with its links resolved to the site's other pages. */
export interface LinkedPage {
  path: string;
  outline: Outline;
  blocks: Blocks;
  /** For each of its links, the other page that it leads to. */
  targets: (LinkedPage | undefined)[];
  /** The page that its canonical link names, unless that is itself. */
  canonical?: LinkedPage;
}

/** A file's `urlStem`, relative to the mount and with no slash at either end. */
export function stemOfFile(path: string): string {
  return urlStem(`/${path}`).slice(1);
}

/** The pages that search lists, in the order of their paths. */
export function linkPages(outlines: ReadonlyMap<string, Outline>, mount: string): LinkedPage[] {
  const pages = [...outlines]
    .sort(([a], [b]) => compareText(a, b))
    .map(([path, outline]): LinkedPage => ({
      path,
      outline,
      blocks: new Blocks(outline.blocks),
      targets: [],
    }));
  const byStem = new Map<string, LinkedPage>();
  for (const page of pages) {
    // Beside `a/index.html` there is often an `a.html` that redirects to it.
    if (!byStem.get(stemOfFile(page.path))?.outline.listed) {
      byStem.set(stemOfFile(page.path), page);
    }
  }
  const pageAt = (target: string | undefined): LinkedPage | undefined => {
    if (!target?.startsWith("/")) {
      return target === undefined ? undefined : byStem.get(target);
    }
    // A theme that ignores `baseurl` writes links without the mount.
    const readings = `${target}/`.startsWith(mount)
      ? [target.slice(mount.length)]
      : readingsInVersion(target, mount);
    return readings.map((stem) => byStem.get(stem)).find(Boolean);
  };
  const otherAt = (target: string | undefined, from: LinkedPage): LinkedPage | undefined => {
    const first = pageAt(target);
    // A page that redirects names its destination as canonical.
    const page = first?.outline.listed ? first : pageAt(first?.outline.canonical);
    return page !== from && page?.outline.listed ? page : undefined;
  };
  const listed = pages.filter(({ outline }) => outline.listed);
  for (const page of listed) {
    page.targets = linksOf(page.outline, "target").map((target) => otherAt(target, page));
    page.canonical = otherAt(page.outline.canonical, page);
  }
  return listed;
}
