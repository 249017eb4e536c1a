// A release keeps each page's links and anchors, and which links are broken. An edit checks only the links whose answer it could change.
import { digestOf, SHORT_DIGEST } from "../../base/digest.ts";
import { includedPaths } from "../../shared/format/esi.ts";
import { urlStem } from "../../shared/format/url-stem.ts";
import { compareText } from "../../shared/text.ts";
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
import { LinkChecker } from "./check.ts";
import type { PageLinks } from "./listen.ts";

/** Past so many, checking every link is quicker than finding those that an edit touches. */
const MAX_EDITED_PAGES = 500;
const MAX_CHANGED_TARGETS = 40;

interface Edit {
  before: Manifest;
  manifest: Manifest;
  notes: Notes;
  mount: string;
}

export async function checkLinks(plan: Plan, manifest: Manifest, store: Store): Promise<Derived> {
  const { site, config, base } = plan;
  const { mount } = config;
  const notes = store.notes("links");
  const linked = { mount, files: manifest, rules: site.rules, moves: plan.moves.all };
  const checker = new LinkChecker({ ...linked, notesOf: (files) => notes.get(files) });
  const redirects = digestOf([site.rules?.redirects, linked.moves]).slice(0, SHORT_DIGEST);
  const before = base?.release.linkCheck === redirects ? heardAlike(plan) : undefined;
  const known = before && base && (await brokenLinksOf(store.reader, base.release));
  const found =
    (known && (await afterEdit({ before, manifest, notes, mount }, known, checker))) ??
    (await checker.brokenIn([...manifest.keys()].filter((path) => manifest.get(path)?.noted)));
  const broken: BrokenLinks = [...found].sort(([a], [b]) => compareText(a, b));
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
  const { manifest, notes, mount } = edit;
  const edited = notes.changed();
  if (edited.length > MAX_EDITED_PAGES) {
    return undefined;
  }
  const [earlier, now] = await Promise.all([
    notes.getEarlier<PageLinks>(edited),
    notes.get<PageLinks>(edited),
  ]);
  const { harmed, helped } = changedTargets(edit, earlier, now);
  if (harmed.size > MAX_CHANGED_TARGETS) {
    return undefined;
  }
  const referrers = harmed.size > 0 ? await notes.findEarlier([...harmed]) : [];
  const pages = new Map([...(await notes.get<PageLinks>(referrers)), ...now]);
  const wasBroken = new Map(known.filter(([file]) => manifest.get(file)?.noted));

  // A link that a page had before keeps its answer, unless its target has changed.
  const due = new Map<string, PageLinks["links"]>();
  for (const [file, { links }] of pages) {
    const had = new Set((earlier.get(file)?.links ?? (now.has(file) ? [] : links)).map(keyOf));
    const isDue = (link: PageLinks["links"][number]): boolean =>
      !had.has(keyOf(link)) ||
      harmed.has(urlStem(link[0])) ||
      wasBroken.get(file)?.some(([path]) => path === link[0]) === true;
    due.set(file, links.filter(isDue));
  }
  const kept = new Map([...wasBroken].filter(([file]) => !pages.has(file)));
  for (const [file, links] of helped.size > 0 ? kept : []) {
    if (links.some(([path]) => path.startsWith(mount) && helped.has(urlStem(path)))) {
      due.set(file, links);
      kept.delete(file);
    }
  }
  return new Map([...kept, ...(await checker.brokenAmong(due))]);
}

function keyOf(link: readonly string[]): string {
  return link.join("#");
}

/** The stems of the URLs to which a sound link may now be broken, and of those to which a broken one may now be sound. */
function changedTargets(
  { before, manifest, mount }: Edit,
  earlier: ReadonlyMap<string, PageLinks>,
  now: ReadonlyMap<string, PageLinks>,
): { harmed: Set<string>; helped: Set<string> } {
  const lacks = (some: PageLinks | undefined, all: PageLinks | undefined): boolean => {
    const ids = new Set(some?.ids);
    return all?.ids.some((id) => !ids.has(id)) === true;
  };
  const added = [...manifest.keys()].filter((file) => !before.has(file));
  const stemOf = (file: string): string => urlStem(mount + file);
  const stems = new Set(added.length > 0 ? [...before.keys()].map(stemOf) : []);
  // A new file may take a URL from another spelling of it.
  const harmed = new Set(added.filter((file) => stems.has(stemOf(file))));
  const helped = new Set(added);
  for (const [file, { parts, noted }] of before) {
    const entry = manifest.get(file);
    const isAlike =
      entry !== undefined &&
      (noted === undefined) === (entry.noted === undefined) &&
      includedPaths(parts).join() === includedPaths(entry.parts).join();
    if (!isAlike || lacks(now.get(file), earlier.get(file))) {
      harmed.add(file);
    } else if (lacks(earlier.get(file), now.get(file))) {
      helped.add(file);
    }
  }
  // A page has the anchors of the files that it includes.
  const includers = [...manifest].filter(([, { parts }]) => includedPaths(parts).length > 0);
  for (const changed of [harmed, helped]) {
    for (let size = 0; size !== changed.size;) {
      size = changed.size;
      includers
        .filter(([, { parts }]) => includedPaths(parts).some((path) => changed.has(path)))
        .forEach(([file]) => changed.add(file));
    }
  }
  return { harmed: new Set([...harmed].map(stemOf)), helped: new Set([...helped].map(stemOf)) };
}
