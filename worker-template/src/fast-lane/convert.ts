import {
  BadData,
  DATA_EXTENSION,
  dataInputName,
  parseDataFile,
} from "../../../src/common/data-files.ts";
import type { Part } from "../../../src/format/esi.ts";
import {
  MARKDOWN_EXTENSION,
  type SourcePage,
  type Sources,
} from "../../../src/format/fast-lane.ts";
import { isRead } from "../../../src/format/fragments.ts";
import { hash32 } from "../../../src/format/hash.ts";
import { renderMarkdown, splitFrontMatter } from "../../../src/common/markdown/blocks.ts";
import { Unknown } from "../../../src/common/markdown/spans.ts";
import type { Item } from "../../../src/format/overlay.ts";
import type { Release } from "../../../src/format/release.ts";
import { spliced } from "../../../src/common/splice.ts";
import { sha256 } from "../http/digest.ts";
import { readParsed } from "../storage/parsed.ts";
import type { StoredRelease } from "../storage/release.ts";
import type { Visit } from "../visit.ts";

export const MAX_FILE_BYTES = 128 * 1024;
const LIFETIME_MS = 3_600_000;

/** A change that is left for the build. Its message says why. */
export class MustWait extends Error {}

/** Turns a changed file of the source into provisional content, or throws `MustWait`. */
export class Converter {
  private readonly stored: StoredRelease;
  private readonly release: Release;
  private readonly pages: Map<string, SourcePage>;
  private readonly proven: Sources["proven"];

  /** `stored` has no provisional content. */
  static async of(visit: Visit, stored: StoredRelease): Promise<Converter> {
    const release = await stored.release();
    const blob = release.fastLane?.sources;
    const sources =
      blob && (await readParsed(visit, "sources", blob, (text) => JSON.parse(text) as Sources));
    return new Converter(stored, release, sources ?? { pages: [], proven: [] });
  }

  private constructor(stored: StoredRelease, release: Release, { pages, proven }: Sources) {
    this.stored = stored;
    this.release = release;
    this.pages = new Map(pages);
    this.proven = proven;
  }

  isPublic(path: string): boolean {
    return this.pages.has(path) || this.inputOf(path) !== undefined;
  }

  /** Throws if it must wait whatever its text is, so that the text need not be fetched. */
  refuseIneligible(path: string, isDeleted: boolean): void {
    const source = this.pages.get(path);
    if (source?.obstacle !== undefined && !isDeleted) {
      throw new MustWait(`As it was built, ${source.obstacle}.`);
    }
    if (!this.isPublic(path)) {
      throw new MustWait(this.whyUnknown(path));
    }
  }

  /** `bytes` is absent for a deleted file. Gives nothing if it is as the release has it. */
  async itemFor(
    path: string,
    bytes: Uint8Array | undefined,
    from: Item["from"],
  ): Promise<Item | undefined> {
    this.refuseIneligible(path, !bytes);
    const text = bytes && decoded(bytes);
    const etag =
      text === undefined ? "" : await sha256(new TextEncoder().encode(`${path}\n${text}`));
    const base = { path, etag, from, expiresAt: Date.now() + LIFETIME_MS };
    const source = this.pages.get(path);
    if (source) {
      const isSame = text !== undefined && hash32(text) === source.hash;
      return isSame
        ? undefined
        : {
            ...base,
            page: source.page,
            parts: text === undefined ? undefined : await this.partsFor(source, text),
          };
    }
    const input = this.inputOf(path) ?? "";
    const json = text === undefined ? undefined : inputJsonOf(path, text);
    const hash = json && (await sha256(new TextEncoder().encode(json)));
    return hash === this.release.catalog?.inputs[input]?.hash
      ? undefined
      : { ...base, input, json };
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
    return this.release.fastLane
      ? "It is new, or its page is not known."
      : "The release was deployed without fast-lane.";
  }

  private async partsFor(
    { page, content, frontMatter }: SourcePage,
    text: string,
  ): Promise<Part[]> {
    const { head = "", body = "" } = splitFrontMatter(text) ?? {};
    const entry = await this.stored.file(page);
    if (hash32(head) !== frontMatter || !content || !entry) {
      throw new MustWait("Its front matter changed.");
    }
    try {
      const { pieces, features } = renderMarkdown(body, content);
      const unproven = [...features].find((feature) => !this.proven.includes(feature));
      if (unproven) {
        throw new Unknown(
          `${unproven}, which no page has shown the edge to render as this site's Jekyll does`,
        );
      }
      const unused = [...content.kept];
      const parts = pieces.map((piece): Part => {
        if (typeof piece === "string") {
          return { kind: "text", text: piece };
        }
        const index = unused.findIndex(([hash]) => hash === hash32(piece.source));
        const range = unused[index]?.[1];
        if (!range) {
          throw new Unknown(
            `a new or changed ${piece.kind === "code" ? "block of code" : "heading"}`,
          );
        }
        unused.splice(index, 1);
        return { kind: "bytes", ...range };
      });
      const whole = spliced(
        entry.parts ?? [{ kind: "bytes", offset: 0, length: entry.blob.size }],
        content,
        parts,
      );
      if (!whole) {
        throw new Unknown("ESI around its content");
      }
      return whole;
    } catch (error) {
      throw error instanceof Unknown
        ? new MustWait(`With this edit it has ${error.message}.`)
        : error;
    }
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
