// Warnings for where a rule or a heuristic affects much of the site, or has turned out wrong.
import { counted, quoted, someOf } from "../base/wording.ts";
import type { RedirectRule } from "../shared/format/rules.ts";
import { findRedirect } from "../shared/rules.ts";
import { canonicalPath, isImmutable, urlsServing } from "../shared/urls.ts";
import { hasFlag, mayAppear, pagesFor } from "../shared/visibility.ts";
import { leadsAway } from "../site/page-flags.ts";
import type { BuiltRelease } from "../store/build.ts";
import type { Manifest } from "../store/manifest.ts";
import type { Plan } from "../store/plan.ts";

const MIN_PAGES = 5;
const MAX_NOTES = 3;

export function siteWarnings({ diff, site }: Plan, { manifest }: BuiltRelease): (string | false)[] {
  const pages = pagesFor(manifest, "review").filter(([, page]) => mayAppear(page, "browser"));
  const unlisted = pages.length - pagesFor(manifest, "lists").length;
  const rewritten = diff.changed.filter(isImmutable);
  const fixedEtags = (site.rules?.headers ?? []).filter(({ set }) =>
    set.some(([name]) => name === "etag"),
  );
  return [
    pages.length >= MIN_PAGES &&
      unlisted * 2 > pages.length &&
      `${unlisted} of ${counted(pages.length, "page")} have noindex, in a tag or in _headers, or hidden: true, and so are in neither search nor the navigation. To list a noindex page, give it search: true.`,
    rewritten.length > 0 &&
      `These look as if their names held a hash, so browsers keep them for a year, and yet they changed: ${someOf(rewritten, 5)}. Rename them, and set Cache-Control in _headers.`,
    fixedEtags.length > 0 &&
      `_headers sets ETag for ${someOf(
        fixedEtags.map(({ path }) => path),
        3,
      )}. Browsers will keep those files until you change that value, whatever a deploy does to them.`,
  ];
}

/** A sentence for each rule that answers in the place of real files. */
export function rulesThatHide({ site, config }: Plan, manifest: Manifest): string[] {
  const { rules, files } = site;
  if (!rules?.redirects.length) {
    return [];
  }
  const hidden = new Map<RedirectRule, string[]>();
  for (const [file, { page }] of manifest) {
    const path = urlsServing(file).find((url) => leadsAway(rules, files, file, url));
    const rule =
      path === undefined
        ? undefined
        : findRedirect(rules, { mount: "/", path, hasFile: true })?.rule;
    if (rule && !hasFlag(page, "redirect")) {
      const paths = hidden.get(rule) ?? [];
      hidden.set(rule, paths);
      paths.push(config.mount + canonicalPath(file));
    }
  }
  const notes = [...hidden]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(
      ([{ from, to, status }, paths]) =>
        `The rule ${quoted(`${from} ${to} ${status}`)} hides ${counted(paths.length, "file")}: ${someOf(paths, 3)}.`,
    );
  return notes.length > MAX_NOTES
    ? [
        ...notes.slice(0, MAX_NOTES),
        `${counted(notes.length - MAX_NOTES, "more rule")} hide files too.`,
      ]
    : notes;
}
