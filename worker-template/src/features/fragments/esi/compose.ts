import type { BlobRef } from "../../../../../src/shared/format/blob.ts";
import {
  type Include,
  type IncludeTarget,
  MAX_COMPOSED_BYTES,
  MAX_INCLUDE_DEPTH,
  MAX_INCLUDES,
  type Part,
  type Priority,
  targetsOf,
} from "../../../../../src/shared/format/esi.ts";
import type { Entry } from "../../../../../src/shared/format/manifest.ts";
import { priorityOf } from "../../../../../src/shared/fragments/traits.ts";
import { escapeHtml } from "../../../../../src/shared/html.ts";
import { ownValue } from "../../../../../src/shared/mappings.ts";
import { SUGGESTIONS } from "../../../../../src/shared/search/suggestions.ts";
import { within } from "../../../http/timeout.ts";
import { readInflated } from "../../../storage/blobs.ts";
import { type Edit, edited, nameEdits } from "../../assets/splice.ts";
import { rootLinkEdits, withRootLinks } from "../../versions/root-links.ts";
import type { RenderContext } from "../context.ts";
import { renderFragment } from "../render.ts";
import { asPiece, type Piece, settled } from "./pieces.ts";
import { placeholder, refreshable } from "./placeholder.ts";
import { NoTarget, type Resolved, resolveTarget } from "./targets.ts";
import { passes, textOf } from "./variables.ts";

const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];
const MEDIUM_DEADLINE_MS = 250;
const encoder = new TextEncoder();

/** Where in the page some parts are. */
interface Position {
  /** The bytes of the file that the parts belong to. They are read in parallel with its includes. */
  bytes: Promise<Uint8Array>;
  /** In the order of their offsets. */
  edits: Promise<Edit[]>;
  depth: number;
  /** Within an `<esi:attempt>`, a failure is for its `<esi:except>` to answer. */
  isAttempted: boolean;
  /** Renders the `<esi:except>`. A low-priority include that is alone in its attempt shows that until it is filled. */
  standIn?: () => Piece[];
}

/** Joins a page's parts. All its includes are started at once, and all come from the same release. */
export class Composer {
  /** Something failed or was late, so that the next request may get a better page. */
  isDegraded = false;
  private readonly context: RenderContext;
  private readonly takesNames: boolean;
  private includes = 0;
  private size = 0;

  /** The page's traits cover every branch, since its headers may be sent before a branch is taken. */
  constructor(context: RenderContext, takesNames: boolean) {
    this.context = context;
    this.takesNames = takesNames;
    const { isPersonal, sources, ttl = Infinity } = context.traits;
    if (isPersonal) {
      context.reader();
    }
    context.visit.cacheability.addPartLasting(ttl);
    context.visit.expectFetches(sources);
  }

  /** Settles once the file's own bytes are read, and fails only if they cannot be. */
  async file(entry: Entry, depth = 0, isAttempted = false): Promise<Piece[]> {
    const { blob, type, parts, assets } = entry;
    this.size += blob.size;
    if (depth > MAX_INCLUDE_DEPTH || (depth > 0 && this.size > MAX_COMPOSED_BYTES)) {
      throw new Error("The page's includes go too deep, or come to too much.");
    }
    const bytes = this.read(blob);
    const whole = [{ kind: "bytes", offset: 0, length: blob.size } as const];
    // The URLs of a stylesheet that is included in a page no longer start from the stylesheet's folder.
    const links = depth === 0 || type.startsWith("text/html") ? (assets?.links ?? []) : [];
    const names = this.takesNames || depth > 0 ? nameEdits(links, this.context.assets) : [];
    const edits = rootLinkEdits(this.context, entry, bytes).then((rooted) =>
      [...rooted, ...names].sort((a, b) => a.offset - b.offset),
    );
    const pieces = this.parts(parts ?? whole, { bytes, edits, depth, isAttempted });
    await Promise.all([bytes, edits]);
    return pieces;
  }

  protected read(blob: BlobRef): Promise<Uint8Array> {
    return readInflated(this.context.visit, blob);
  }

  protected priorityOf(include: Include): Priority {
    return priorityOf(include, this.context.catalog);
  }

  protected report(failure: string): void {
    console.error(failure);
  }

  private parts(parts: readonly Part[], place: Position): Piece[] {
    return parts.map((part) => {
      const piece = this.part(part, place);
      // Prevents an unhandled rejection. Whoever awaits the piece still gets its error.
      piece.catch(() => undefined);
      return piece;
    });
  }

  private async part(part: Part, place: Position): Promise<Piece[]> {
    switch (part.kind) {
      case "bytes": {
        const bytes = edited(await place.bytes, part, await place.edits);
        return [place.depth > 0 && part.offset === 0 ? withoutMark(bytes) : bytes];
      }
      case "text":
        return [await withRootLinks(this.context, encoder.encode(part.text))];
      case "variable":
        return [asPiece(escapeHtml(await textOf(this.context, part)))];
      case "include":
        return this.include(part, place);
      case "choose":
        for (const { test, parts } of part.whens) {
          if (await passes(this.context, test)) {
            return this.parts(parts, place);
          }
        }
        return this.parts(part.otherwise, place);
      case "try": {
        const except = (): Piece[] => this.parts(part.except, { ...place, standIn: undefined });
        const isAlone = part.attempt.filter(({ kind }) => kind !== "bytes").length === 1;
        const attempt = { ...place, isAttempted: true, standIn: isAlone ? except : undefined };
        return settled(this.parts(part.attempt, attempt)).catch(except);
      }
    }
  }

  private async include(include: Include, place: Position): Promise<Piece[]> {
    let fallback: string | undefined;
    for (const target of targetsOf(include)) {
      try {
        const resolved = await this.resolve(target);
        fallback ??=
          "name" in resolved
            ? ownValue(this.context.catalog.definitions, resolved.name)?.fallback
            : undefined;
        return await this.byPriority(resolved, include, { ...place, fallback });
      } catch (error) {
        if (!(error instanceof NoTarget)) {
          this.isDegraded = true;
          this.report(
            `The include of ${target.fragment ?? target.path ?? "a URL"} failed: ${String(error)}`,
          );
        }
      }
    }
    if (place.isAttempted && !include.optional) {
      throw new NoTarget();
    }
    return [asPiece(fallback ?? "")];
  }

  private resolve(target: IncludeTarget): Promise<Resolved> {
    if (++this.includes > MAX_INCLUDES) {
      throw new Error("The page has too many includes.");
    }
    return resolveTarget(this.context, target);
  }

  private async byPriority(
    target: Resolved,
    include: Include,
    place: Position & { fallback?: string },
  ): Promise<Piece[]> {
    const priority = this.priorityOf(include);
    if (priority === "low") {
      return placeholder(
        this.context,
        target,
        include.ttl,
        place.standIn?.() ?? [asPiece(place.fallback ?? "")],
      );
    }
    const content = this.content(target, include, place);
    if (priority === "high") {
      return content;
    }
    // Rendering goes on past the deadline, so that the next reader finds the fragment cached.
    const whole = content.then(settled);
    this.context.visit.keepAlive(whole);
    const inTime = await within(MEDIUM_DEADLINE_MS, whole);
    if (!inTime) {
      this.isDegraded = true;
      throw new NoTarget();
    }
    return inTime;
  }

  private async content(
    target: Resolved,
    { ttl, optional, isInline }: Include,
    place: Position,
  ): Promise<Piece[]> {
    if ("name" in target) {
      const { context } = this;
      const made = await renderFragment(context, target.name, { ...target, ttl });
      const bytes = await withRootLinks(context, made.bytes);
      return context.isLive && !isInline && target.name !== SUGGESTIONS
        ? refreshable(context, target, ttl, [bytes])
        : [bytes];
    }
    const entry = await this.context.release.file(target.path);
    if (!entry) {
      throw new Error("The release does not hold it.");
    }
    return this.file(entry, place.depth + 1, place.isAttempted && !optional);
  }
}

function withoutMark(bytes: Uint8Array): Uint8Array {
  return BYTE_ORDER_MARK.every((byte, index) => bytes[index] === byte)
    ? bytes.subarray(BYTE_ORDER_MARK.length)
    : bytes;
}
