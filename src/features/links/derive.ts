// A release keeps each page's links and anchors, and which links are broken. An edit checks only the links whose answer it could change.
import { digestOf, SHORT_DIGEST } from "../../base/digest.ts";
import { markdownPath } from "../../shared/agents/agent-text.ts";
import { includedFragments, includedPaths, type Part } from "../../shared/format/esi.ts";
import type { Rules } from "../../shared/format/rules.ts";
import { urlStem } from "../../shared/format/url-stem.ts";
import { compareText } from "../../shared/text.ts";
import { baseAbove } from "../../shared/versions/root-links.ts";
import { encodeJson } from "../../store/encoding.ts";
import type { Derived, Store } from "../../store/feature.ts";
import type { Manifest } from "../../store/manifest.ts";
import type { Notes } from "../../store/notes.ts";
import type { Plan } from "../../store/plan.ts";
import { heardAlike } from "../../store/reading.ts";
import {
  BROKEN_LINKS,
  type BrokenLinks,
  type Link,
  brokenLinksOf,
  refuseBrokenLinks,
} from "../../store/broken-links.ts";
import { leadOf } from "../versions/lead.ts";
import { ownPathsOf } from "../versions/own-paths.ts";
import { type Due, fragmentsWithAnchors, LinkChecker } from "./check.ts";
import { pathOfLocation } from "./follow.ts";
import type { PageLinks } from "./listen.ts";

/** Past so many, checking every link is quicker than finding those that an edit touches. */
const MAX_EDITED_PAGES = 500;
const MAX_CHANGED_TARGETS = 40;

interface Edit {
  before: Manifest;
  manifest: Manifest;
  notes: Notes;
  /** What links have before a file's path. */
  starts: string[];
  rules: Rules | undefined;
}

export async function checkLinks(plan: Plan, manifest: Manifest, store: Store): Promise<Derived> {
  const { site, config, base } = plan;
  const { mount } = config;
  const notes = store.notes("links");
  const { rules } = site;
  const { neighbours } = plan;
  const setting = {
    moves: plan.moves.all,
    hasAgents: config.settings.agents === true,
    anchoring: fragmentsWithAnchors(site),
  };
  const own = ownPathsOf(plan, manifest);
  const checker = new LinkChecker({
    ...setting,
    lead: config.isVersion ? leadOf(mount, manifest, own, plan.siblings) : undefined,
    mount,
    rules,
    neighbours,
    files: manifest,
    hosts: plan.origins.map((origin) => new URL(origin).host),
    notesOf: (files) => notes.get(files),
  });
  const redirects = digestOf([
    rules?.dialect ? [rules.dialect, rules.redirects, rules.capitalized] : rules?.redirects,
    setting,
    neighbours?.prefixes,
    neighbours?.release,
    plan.origin,
    ...(config.isVersion ? [plan.siblings, own?.ignoresBase] : []),
  ]).slice(0, SHORT_DIGEST);
  const before = base?.release.linkCheck === redirects ? heardAlike(plan) : undefined;
  const known = before && base && (await brokenLinksOf(store.reader, base.release));
  const starts = own ? [mount, baseAbove(mount), "/"] : [mount];
  const found =
    (known && (await afterEdit({ before, manifest, notes, starts, rules }, known, checker))) ??
    (await checker.brokenIn([...manifest.keys()].filter((path) => manifest.get(path)?.noted)));
  const broken: BrokenLinks = [...found, ...checker.brokenRules()].sort(([a], [b]) =>
    compareText(a, b),
  );
  if (config.brokenLinks === "fail") {
    refuseBrokenLinks(broken, mount);
  }
  return {
    fields: { linkCheck: redirects },
    files: broken.length > 0 ? { [BROKEN_LINKS]: encodeJson(broken) } : {},
    results: { brokenLinks: broken },
  };
}

/** Gives nothing if too much has changed. */
async function afterEdit(
  edit: Edit,
  known: BrokenLinks,
  checker: LinkChecker,
): Promise<Map<string, Link[]> | undefined> {
  const { manifest, notes } = edit;
  const edited = notes.changed();
  if (edited.length > MAX_EDITED_PAGES) {
    return undefined;
  }
  const [earlier, now] = await Promise.all([
    notes.getEarlier<PageLinks>(edited),
    notes.get<PageLinks>(edited),
  ]);
  const { harmed, isAnyHelped } = changedTargets(edit, earlier, now);
  if (harmed.size > MAX_CHANGED_TARGETS || removesDestination(edit)) {
    return undefined;
  }
  const referrers = harmed.size > 0 ? await notes.findEarlier([...harmed]) : [];
  const wasBroken = new Map(known.filter(([file]) => manifest.get(file)?.noted));
  // Whether a stub leads back to itself depends on other stubs, so all are checked if any target has changed.
  const stubs =
    harmed.size > 0 || isAnyHelped
      ? [...manifest]
          .filter(
            ([file, { page }]) =>
              page?.flags?.includes("redirect") && (harmed.size > 0 || wasBroken.has(file)),
          )
          .map(([file]) => file)
      : [];
  const pages = new Map([...(await notes.get<PageLinks>([...referrers, ...stubs])), ...now]);

  // A link that a page had before keeps its answer, unless its target has changed.
  const due = new Map<string, Due>();
  for (const [file, { links, refresh }] of pages) {
    const had = new Set((earlier.get(file)?.links ?? (now.has(file) ? [] : links)).map(keyOf));
    const isDue = (link: PageLinks["links"][number]): boolean =>
      !had.has(keyOf(link)) ||
      [link[0], link[0].replace(/\.md$/, "")].some((path) => harmed.has(urlStem(path))) ||
      wasBroken.get(file)?.some(([path]) => path === link[0]) === true;
    due.set(file, { links: links.filter(isDue), refresh });
  }
  // A redirect may lead any broken link to a new file.
  const kept = new Map([...wasBroken].filter(([file]) => !pages.has(file)));
  for (const [file, links] of isAnyHelped ? kept : []) {
    due.set(file, { links });
    kept.delete(file);
  }
  return new Map([...kept, ...(await checker.brokenAmong(due))]);
}

/** Whether a rule may lead to a file that is gone. The links that it breaks do not name that file. */
function removesDestination({ before, manifest, rules }: Edit): boolean {
  const removed = rules ? [...before.keys()].filter((file) => !manifest.has(file)) : [];
  const stems = new Set(removed.flatMap((file) => [urlStem(`/${file}`), `/${markdownPath(file)}`]));
  return (removed.length > 0 ? (rules?.redirects ?? []) : []).some(({ to }) => {
    const [start, ...rest] = pathOfLocation(to)?.split(":") ?? [];
    return (
      start !== undefined &&
      (rest.length > 0
        ? removed.some((file) => `/${file}`.startsWith(start))
        : stems.has(urlStem(start)))
    );
  });
}

function keyOf(link: readonly string[]): string {
  return link.join("#");
}

/** The stems of the URLs to which a sound link may now be broken, and whether a broken one may now be sound. */
function changedTargets(
  { before, manifest, starts }: Edit,
  earlier: ReadonlyMap<string, PageLinks>,
  now: ReadonlyMap<string, PageLinks>,
): { harmed: Set<string>; isAnyHelped: boolean } {
  const lacks = (some: PageLinks | undefined, all: PageLinks | undefined): boolean => {
    const ids = new Set(some?.ids);
    return all?.ids.some((id) => !ids.has(id)) === true;
  };
  const includesOf = (parts: Part[] | undefined): string =>
    parts ? [...includedPaths(parts), ...includedFragments(parts)].join() : "";
  const refreshOf = (note: PageLinks | undefined): string | undefined =>
    note && JSON.stringify(note.refresh);
  const added = [...manifest.keys()].filter((file) => !before.has(file));
  const stemOf = (file: string): string => urlStem(`/${file}`);
  const stems = new Set(added.length > 0 ? [...before.keys()].map(stemOf) : []);
  // A new file may take a URL from another spelling of it, and a new stub may close a loop.
  const harmed = new Set(added.filter((file) => stems.has(stemOf(file)) || now.get(file)?.refresh));
  let isAnyHelped = added.length > 0;
  for (const [file, { parts, noted }] of before) {
    const entry = manifest.get(file);
    const isAlike =
      entry !== undefined &&
      (noted === undefined) === (entry.noted === undefined) &&
      includesOf(parts) === includesOf(entry.parts) &&
      refreshOf(earlier.get(file)) === refreshOf(now.get(file));
    if (!isAlike || lacks(now.get(file), earlier.get(file))) {
      harmed.add(file);
    }
    isAnyHelped ||= !isAlike || lacks(earlier.get(file), now.get(file));
  }
  // A page has the anchors of the files that it includes.
  const includers = [...manifest].filter(([, { parts }]) => includedPaths(parts).length > 0);
  for (let size = 0; size !== harmed.size;) {
    size = harmed.size;
    includers
      .filter(([, { parts }]) => includedPaths(parts).some((path) => harmed.has(path)))
      .forEach(([file]) => harmed.add(file));
  }
  const urls = [...harmed].flatMap((file) => starts.map((start) => urlStem(start + file)));
  return { harmed: new Set(urls), isAnyHelped };
}
