import { Unknown } from "../../../../src/shared/fast-lane/markdown/unknown.ts";
import { isPostPath } from "../../../../src/shared/fast-lane/posts/read.ts";
import {
  MARKDOWN_EXTENSION,
  type SourcePage,
  type Sources,
} from "../../../../src/shared/format/fast-lane.ts";
import { isRead } from "../../../../src/shared/format/fragments.ts";
import { hash32 } from "../../../../src/shared/format/hash.ts";
import type { Item } from "../../../../src/shared/format/overlay.ts";
import type { Release } from "../../../../src/shared/format/release.ts";
import {
  BadData,
  DATA_EXTENSION,
  dataInputName,
  parseDataFile,
} from "../../../../src/shared/fragments/data-files.ts";
import { sha256 } from "../../http/digest.ts";
import type { StoredRelease } from "../../storage/release.ts";
import type { Visit } from "../../visit.ts";
import { type PageFinder, pageFinder } from "../search/shards/keys.ts";
import { editedParts } from "./edited-page.ts";
import { isNowHeld } from "./held-page.ts";
import { MustWait } from "./must-wait.ts";
import { newPost } from "./new-post.ts";
import { sourcesOf } from "./sources.ts";

export const MAX_FILE_BYTES = 128 * 1024;
const LIFETIME_MS = 3_600_000;
/** The expiry of a deletion, in the year 9999: a page that was taken down must not return because its build fails. */
const NEVER = 253_400_000_000_000;

/** Turns a changed file of the source into provisional content, or throws `MustWait`. */
export class Converter {
  private readonly visit: Visit;
  private readonly stored: StoredRelease;
  private readonly release: Release;
  private readonly sources: Sources;
  private readonly pages: Map<string, SourcePage>;
  private readonly findInIndex: PageFinder;

  /** `stored` has no provisional content. */
  static async of(visit: Visit, stored: StoredRelease): Promise<Converter> {
    return new Converter(visit, stored, await stored.release(), await sourcesOf(visit, stored));
  }

  private constructor(visit: Visit, stored: StoredRelease, release: Release, sources: Sources) {
    this.visit = visit;
    this.stored = stored;
    this.release = release;
    this.sources = sources;
    this.pages = new Map(sources.pages);
    this.findInIndex = pageFinder(visit, release.search);
  }

  isPublic(path: string): boolean {
    const isKnown = this.sources.publishes !== undefined && this.pages.has(path);
    return isKnown || this.inputOf(path) !== undefined;
  }

  /** Throws if it must wait whatever its text is, so that the text need not be fetched. */
  refuseIneligible(path: string, isDeleted: boolean, from: Item["from"]): void {
    const mayBeNewPost = !isDeleted && isPostPath(path) && this.release.fastLane?.posts;
    // A release of format 2 guessed each page's source, so its record is trusted only for a file that the content API
    // names.
    const isTrusted = this.sources.publishes !== undefined || from === "api";
    const isPage = isTrusted && (this.pages.has(path) || Boolean(mayBeNewPost));
    if (!isPage && this.inputOf(path) === undefined) {
      throw new MustWait(this.whyUnknown(path));
    }
  }

  /** `bytes` is absent for a deleted file. Gives nothing if it is as the release has it. */
  async itemFor(
    path: string,
    bytes: Uint8Array | undefined,
    from: Item["from"],
  ): Promise<Item | undefined> {
    this.refuseIneligible(path, !bytes, from);
    const text = bytes && decoded(bytes);
    const etag =
      text === undefined ? "" : await sha256(new TextEncoder().encode(`${path}\n${text}`));
    const base = { path, etag, from, expiresAt: Date.now() + LIFETIME_MS };
    const input = this.pages.has(path) ? undefined : this.inputOf(path);
    if (input === undefined) {
      const page = await this.pageFor(path, text).catch((error: unknown) => {
        throw error instanceof Unknown
          ? new MustWait(`As it is now, it has ${error.message}.`)
          : error;
      });
      return page && { ...base, ...page, source: page.parts && hash32(text ?? "") };
    }
    const json = text === undefined ? undefined : inputJsonOf(path, text);
    const hash = json && (await sha256(new TextEncoder().encode(json)));
    return hash === this.release.catalog?.inputs[input]?.hash
      ? undefined
      : { ...base, input, json };
  }

  private async pageFor(
    path: string,
    text: string | undefined,
  ): Promise<Partial<Item> | undefined> {
    const { visit, stored, release } = this;
    const { fastLane: lane } = release;
    const source = this.pages.get(path);
    if (!lane || !source) {
      return lane?.posts && text !== undefined
        ? newPost(visit, stored, lane.posts, { path, text })
        : undefined;
    }
    const { page } = source;
    if (text === undefined || isNowHeld(text, source, this.sources)) {
      const copy = source.copy === undefined ? undefined : { path: source.copy };
      return { page, copy, indexed: await this.findInIndex(page), expiresAt: NEVER };
    }
    if (hash32(text) === source.hash) {
      return undefined;
    }
    const entry = await stored.file(page);
    const edit = await editedParts(visit, lane, this.sources, { path, text, source, entry });
    return {
      page,
      ...edit,
      copy: source.copy === undefined ? undefined : { path: source.copy, text },
      indexed: edit.isReplaced && (await this.findInIndex(page)),
    };
  }

  private dataPath(path: string): string | undefined {
    const folder = this.release.fastLane?.dataFolder ?? "_data/";
    return path.startsWith(folder) && DATA_EXTENSION.test(path)
      ? path.slice(folder.length)
      : undefined;
  }

  /** Only what a template reads is ever stored, since the rest may be private. */
  private inputOf(path: string): string | undefined {
    const within = this.dataPath(path);
    const input = within && dataInputName(within);
    const definitions = Object.values(this.release.catalog?.definitions ?? {});
    return input && definitions.some((definition) => isRead(definition, input)) ? input : undefined;
  }

  private whyUnknown(path: string): string {
    if (!MARKDOWN_EXTENSION.test(path)) {
      return this.dataPath(path)
        ? "No fragment reads this data."
        : "It is neither Markdown nor data.";
    }
    if (this.release.fastLane && !this.sources.publishes) {
      return "The release does not say which source made which page. Build with fast-lane.";
    }
    if (this.release.fastLane && isPostPath(path)) {
      return "It is a new post, and the release has no stencil for those. Build with fast-lane.";
    }
    if (this.release.fastLane && path.includes("_posts/")) {
      return "It is a post whose name is more than a date, letters, digits and hyphens, or its page is not known.";
    }
    return this.release.fastLane
      ? "It is new, or its page is not known."
      : "The release was deployed without fast-lane.";
  }
}

function decoded(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: false })
      .decode(bytes)
      .replace(/\r\n?/g, "\n");
  } catch {
    throw new MustWait("It is not UTF-8.");
  }
}

function inputJsonOf(path: string, text: string): string {
  try {
    return parseDataFile(path, text);
  } catch (error) {
    throw error instanceof BadData
      ? new MustWait(`It cannot be read, at line ${error.line}.`)
      : error;
  }
}
