import { setImmediate } from "node:timers/promises";
import { batches } from "../../base/batches.ts";
import { includedPaths, type Part } from "../../shared/format/esi.ts";
import type { Move, Rules } from "../../shared/format/rules.ts";
import { urlStem } from "../../shared/format/url-stem.ts";
import { EDGE } from "../../shared/routes.ts";
import { findRedirect, findRedirectOfSpelling } from "../../shared/rules.ts";
import { decodePath, resolvePath } from "../../shared/urls.ts";
import type { Link } from "../../store/broken-links.ts";
import type { PageLinks } from "./listen.ts";

/** A site, as far as following a link needs it. */
export interface LinkedSite {
  mount: string;
  files: ReadonlyMap<string, { parts?: Part[] }>;
  rules?: Rules;
  moves: readonly Move[];
  /** A file that is no page, or is too large to parse, is left out. */
  notesOf(files: readonly string[]): Promise<Map<string, PageLinks>>;
}

/** `#top`, and anchors that scripts route by, name no element. */
const NO_ELEMENT = /^(?:top|[!/:].*|)$/is;
/** So many pages' notes are held at once. */
const PAGES_AT_ONCE = 200;

/** Says which links lead nowhere. It remembers where each path leads, since menus repeat the same links on every page. */
export class LinkChecker {
  private readonly site: LinkedSite;
  private readonly moved: ReadonlySet<string>;
  /** The file that a path leads to; else whether it leads anywhere. */
  private readonly targets = new Map<string, string | boolean>();
  /** Absent for a file whose anchors are not known. */
  private readonly anchors = new Map<string, Set<string> | undefined>();

  constructor(site: LinkedSite) {
    this.site = site;
    this.moved = new Set(site.moves.map(([from]) => urlStem(`/${from}`)));
  }

  /** By page: those of its links that are broken. A page with none is left out. */
  async brokenAmong(pages: ReadonlyMap<string, PageLinks["links"]>): Promise<Map<string, Link[]>> {
    const anchored = new Set<string>();
    for (const links of pages.values()) {
      for (const link of links) {
        const target = link.length > 2 || link[1] !== "" ? this.targetOf(link[0]) : true;
        if (typeof target === "string" && !this.anchors.has(target)) {
          anchored.add(target);
        }
      }
    }
    await this.loadAnchors([...anchored]);
    const broken = new Map<string, Link[]>();
    for (const [file, links] of pages) {
      const own = links.flatMap((link) => this.brokenOf(link));
      if (own.length > 0) {
        broken.set(file, own);
      }
    }
    return broken;
  }

  /** Of all the links that these pages have. */
  async brokenIn(files: readonly string[]): Promise<Map<string, Link[]>> {
    const broken = new Map<string, Link[]>();
    for (const batch of batches(files, PAGES_AT_ONCE)) {
      // Threads wait for this one to give them work.
      await setImmediate();
      const notes = await this.site.notesOf(batch);
      this.keepAnchors(batch, notes);
      const pages = new Map([...notes].map(([file, { links }]) => [file, links]));
      (await this.brokenAmong(pages)).forEach((links, file) => broken.set(file, links));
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

  /** A browser looks for the anchor as it stands in the URL, and then for it decoded. */
  private hasAnchor(file: string, anchor: string): boolean {
    const ids = anchor === "" ? undefined : this.anchors.get(file);
    return (
      !ids ||
      ids.has(anchor) ||
      NO_ELEMENT.test(anchor) ||
      ids.has(decodePath(anchor) ?? anchor) ||
      this.includedBy(file).some((fragment) => this.hasAnchor(fragment, anchor))
    );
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
      const ids = notes.get(file)?.ids;
      this.anchors.set(file, ids && new Set(ids));
      this.unloaded.push(...this.includedBy(file));
    }
  }

  private targetOf(url: string): string | boolean {
    const target = this.targets.get(url) ?? this.follow(url);
    this.targets.set(url, target);
    return target;
  }

  /** What lies outside the mount, or is the Worker's own, cannot be judged here. */
  private follow(url: string): string | boolean {
    const { mount, rules, files } = this.site;
    const path = url.slice(mount.length);
    if (
      !url.startsWith(mount) ||
      path.startsWith(EDGE) ||
      (rules && findRedirect(rules, { mount, path }))
    ) {
      return true;
    }
    const meaning = [path, `${path}/`]
      .map((spelling) => resolvePath(spelling, (file) => files.has(file)))
      .find((found) => found.kind === "file");
    return (
      meaning?.path ??
      (this.moved.has(urlStem(`/${path}`)) ||
        (rules !== undefined && findRedirectOfSpelling(rules, { mount, path }) !== undefined))
    );
  }
}
