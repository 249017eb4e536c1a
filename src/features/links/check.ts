import { unescape } from "node:querystring";
import { setImmediate } from "node:timers/promises";
import { batches } from "../../base/batches.ts";
import { includedFragments, includedPaths } from "../../shared/format/esi.ts";
import { isPattern } from "../../shared/patterns.ts";
import { NO_ORIGIN } from "../../shared/urls.ts";
import type { Site } from "../../site/site.ts";
import type { Link } from "../../store/broken-links.ts";
import { type Arrival, type FollowedSite, followerOf, MAX_HOPS, pathOfLocation } from "./follow.ts";
import type { PageLinks, Refresh } from "./listen.ts";

export interface LinkedSite extends FollowedSite {
  /** A refresh to one of these stays within the site. */
  hosts: readonly string[];
  /** See `fragmentsWithAnchors`. */
  anchoring: readonly string[];
  /** A file that is no page, or is too large to parse, is left out. */
  notesOf(files: readonly string[]): Promise<Map<string, PageLinks>>;
}

/** What is to be checked of a page. */
export type Due = Omit<PageLinks, "ids">;

/** `#top`, the usual stand-ins for no anchor, and those that scripts route by or read values from. */
const NO_ELEMENT = /^(?:top|0|_|[!/:?].*|.*=.*|)$/is;
/** So many pages' notes are held at once. */
const PAGES_AT_ONCE = 200;

/** The names of the fragments that may give a page anchors, which are known only at run time. */
export function fragmentsWithAnchors({ edge }: Site): string[] {
  return Object.entries(edge.drafts)
    .filter(([, { body = "", source }]) => source ?? /\b(?:id=|name=|markdownify|esi)/i.test(body))
    .map(([name]) => name);
}

/** Says which links lead nowhere. It remembers where each path leads, since menus repeat the same links on every page. */
export class LinkChecker {
  private readonly site: LinkedSite;
  private readonly follow: (url: string) => Arrival;
  private readonly arrivals = new Map<string, Arrival>();
  /** Absent for a file whose anchors are not known. */
  private readonly anchors = new Map<string, Set<string> | undefined>();
  /** Of the files in `anchors`. */
  private readonly refreshes = new Map<string, Refresh>();

  constructor(site: LinkedSite) {
    this.site = site;
    this.follow = followerOf(site);
  }

  /** By page: those of its links that are broken. A page with none is left out. */
  async brokenAmong(pages: ReadonlyMap<string, Due>): Promise<Map<string, Link[]>> {
    const wanted = new Set<string>();
    for (const { links, refresh } of pages.values()) {
      for (const link of links) {
        const target = link.length > 2 || link[1] !== "" ? this.targetOf(link[0]) : true;
        if (typeof target === "string") {
          wanted.add(target);
        }
      }
      const next = this.fileAfter(refresh);
      if (next !== undefined) {
        wanted.add(next);
      }
    }
    await this.loadAnchors([...wanted].filter((file) => !this.anchors.has(file)));
    const broken = new Map<string, Link[]>();
    for (const [file, { links, refresh }] of pages) {
      const own = links.flatMap((link) => this.brokenOf(link));
      const isNamed = own.some(([path]) => path === refresh?.path);
      if (refresh && !isNamed && (await this.isDeadEnd(file, refresh))) {
        own.push([refresh.path, ""]);
      }
      if (own.length > 0) {
        broken.set(file, own);
      }
    }
    return broken;
  }

  /** The destinations of rules that lead to no page, as the links of `_redirects`. */
  brokenRules(): Map<string, Link[]> {
    const { rules, mount } = this.site;
    const paths = (rules?.redirects ?? []).flatMap(
      ({ to, status }) =>
        (status < 400 ? pathOfLocation(to)?.replace(/^\/+/, "") : undefined) ?? [],
    );
    const links = [...new Set(paths)]
      .filter((path) => this.site.lead?.(mount + path) !== true)
      .filter((path) => !isPattern(path) || !this.hasPathsLike(path))
      .flatMap((path) => this.brokenOf([mount + path, ""]));
    return new Map(links.length > 0 ? [["_redirects", links]] : []);
  }

  /** Whether anything lies under what a pattern has before its first placeholder. */
  private hasPathsLike(pattern: string): boolean {
    const { files, moves, rules, neighbours } = this.site;
    const start = pattern.replace(/\/?[:*].*/s, "");
    return [
      ...files.keys(),
      ...(neighbours?.files ?? []),
      ...moves.map(([from]) => from),
      ...(rules?.redirects ?? []).map(({ from }) => from.slice(1)),
    ].some((path) => path.startsWith(start));
  }

  /** Of all the links that these pages have. */
  async brokenIn(files: readonly string[]): Promise<Map<string, Link[]>> {
    const broken = new Map<string, Link[]>();
    for (const batch of batches(files, PAGES_AT_ONCE)) {
      // Threads wait for this one to give them work.
      await setImmediate();
      const notes = await this.site.notesOf(batch);
      this.keepAnchors(batch, notes);
      (await this.brokenAmong(notes)).forEach((links, file) => broken.set(file, links));
    }
    return broken;
  }

  private brokenOf([path, ...anchors]: PageLinks["links"][number]): Link[] {
    const target = this.targetOf(path);
    const missing = anchors.filter((anchor) =>
      typeof target === "string" ? !this.hasAnchor(target, anchor) : !target,
    );
    return missing.length > 0 ? [...new Set(missing)].map((anchor) => [path, anchor]) : [];
  }

  /** A browser looks for the anchor as the parsed URL has it, and then for it decoded. Text to find may follow it. */
  private hasAnchor(file: string, written: string): boolean {
    const ids = written === "" ? undefined : this.anchors.get(file);
    if (!ids || ids.has(written)) {
      return true;
    }
    const [anchor = ""] = written.split(":~:");
    return (
      NO_ELEMENT.test(anchor) ||
      ids.has(new URL(`#${anchor}`, NO_ORIGIN).hash.slice(1)) ||
      ids.has(unescape(anchor)) ||
      this.includedBy(file).some((fragment) => this.hasAnchor(fragment, anchor))
    );
  }

  private isOwn({ host }: Refresh): boolean {
    return host === undefined || this.site.hosts.includes(host);
  }

  /** The file that a reader is sent on to at once. */
  private fileAfter(refresh: Refresh | undefined): string | undefined {
    const at =
      refresh && !refresh.mayReturn && this.isOwn(refresh) && this.arrivalAt(refresh.path).at;
    return typeof at === "string" ? at : undefined;
  }

  /** Whether a page's refresh leads to no page, or back to itself. */
  private async isDeadEnd(file: string, refresh: Refresh): Promise<boolean> {
    let next = this.fileAfter(refresh);
    for (let hops = 0; next !== undefined && next !== file && hops < MAX_HOPS; hops++) {
      await this.loadAnchors(this.anchors.has(next) ? [] : [next]);
      next = this.fileAfter(this.refreshes.get(next));
    }
    return next === file || (this.isOwn(refresh) && this.arrivalAt(refresh.path).at === false);
  }

  private includedBy(file: string): string[] {
    return includedPaths(this.site.files.get(file)?.parts);
  }

  private async loadAnchors(files: readonly string[]): Promise<void> {
    for (const batch of batches(files, PAGES_AT_ONCE)) {
      this.keepAnchors(batch, await this.site.notesOf(batch));
    }
    const included = new Set(this.unloaded.splice(0));
    if (included.size > 0) {
      await this.loadAnchors([...included].filter((file) => !this.anchors.has(file)));
    }
  }

  /** Files that are included by those whose anchors are known. */
  private readonly unloaded: string[] = [];

  private keepAnchors(files: readonly string[], notes: ReadonlyMap<string, PageLinks>): void {
    for (const file of files.filter((one) => !this.anchors.has(one))) {
      const { ids, refresh } = notes.get(file) ?? {};
      const fragments = includedFragments(this.site.files.get(file)?.parts);
      // An anchor in a link to a stub is meant for the page that it leads to.
      const isKnown = !refresh && !fragments.some((name) => this.site.anchoring.includes(name));
      this.anchors.set(file, ids && isKnown ? new Set(ids) : undefined);
      if (refresh) {
        this.refreshes.set(file, refresh);
      }
      this.unloaded.push(...this.includedBy(file));
    }
  }

  private arrivalAt(url: string): Arrival {
    const arrival = this.arrivals.get(url) ?? this.follow(url);
    this.arrivals.set(url, arrival);
    return arrival;
  }

  /** The file that must have a link's anchors; else whether the link leads anywhere. */
  private targetOf(url: string): string | boolean {
    const { at, isDirect } = this.arrivalAt(url);
    return isDirect ? at : at !== false;
  }
}
