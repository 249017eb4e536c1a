import { nameAt } from "../../../src/shared/format/assets.ts";
import { concatBytes } from "../../../src/shared/format/bytes.ts";
import type { Part } from "../../../src/shared/format/esi.ts";
import type { Entry } from "../../../src/shared/format/manifest.ts";
import { PAGE_COMMENT } from "../../../src/shared/live.ts";
import { LIVE_SCRIPT_ROUTE } from "../../../src/shared/routes.ts";
import { addPointerHeaders, withPointers } from "../features/agents/pointers.ts";
import { type RenderContext, renderContextFor } from "../features/fragments/context.ts";
import { Composer } from "../features/fragments/esi/compose.ts";
import { asPiece, settled, streamOf } from "../features/fragments/esi/pieces.ts";
import { type Content, inMemory, type Representation, send } from "../http/send.ts";
import { within } from "../http/timeout.ts";
import { contentOf, digestOfPieces } from "../storage/blobs.ts";
import { MEGABYTE } from "../storage/memory.ts";
import type { LiveRelease } from "../storage/release.ts";
import type { FoundFile } from "../storage/resolve.ts";
import type { Visit } from "../visit.ts";
import { type Asked, headersFor } from "./headers.ts";
import { rebasedPieces, rebasingFor } from "./rebase.ts";
import { withReviewBar } from "./review-bar.ts";
import { withSignOut } from "./sign-out-button.ts";
import { gzippedSvg } from "./svgz.ts";

/** A page whose parts are all there this soon after its own bytes is sent whole, and so has an ETag. */
const WAIT_FOR_PARTS_MS = { dynamic: 30, stored: 1000 };

/** A larger file would pass the CPU limit, so it is served as it was built. */
const MAX_REBASED_BYTES = 2 * MEGABYTE;

/** A file as it is to be sent. */
export interface Answer {
  context: RenderContext;
  /** Present if it is the same for every request, and so can be kept. */
  finished?: Representation;
  /** A part of it could not be had. */
  isDegraded: boolean;
  send(): Promise<Response>;
}

const isLiveScript = (part: Part): boolean =>
  part.kind === "text" && part.text.includes(LIVE_SCRIPT_ROUTE);

/**
 * A stylesheet gets assets' names only when it is requested by its own name, which covers them. At its plain URL it is
 * served as built.
 */
function takesNames({ type, assets }: Entry, { naming }: Asked, context: RenderContext): boolean {
  const isRewritten =
    type.startsWith("text/html") || (naming !== undefined && assets?.name !== undefined);
  return isRewritten && (assets?.links ?? []).some((link) => nameAt(link, context.assets));
}

export async function represent(
  visit: Visit,
  live: LiveRelease,
  file: FoundFile,
  asked: Asked,
): Promise<Answer> {
  const { path, isMiss = false, status = 200 } = asked;
  const own = await withReviewBar(
    visit,
    live,
    file.path,
    isMiss ? file.entry : withPointers(file, live.servedAt),
  );
  const entry = withSignOut(visit, live.servedAt, own);
  const context = await renderContextFor(visit, file.release, file, {
    servedAt: live.servedAt,
    missingPath: isMiss ? path : undefined,
  });
  const { isDynamic } = context.traits;

  const isNamed = takesNames(entry, asked, context);
  const composer = new Composer(context, isNamed || entry.parts !== undefined);
  const rebasing =
    entry.blob.size <= MAX_REBASED_BYTES
      ? rebasingFor(visit, live, file.release, entry)
      : undefined;
  const [{ headers, ownNames }, composed] = await Promise.all([
    headersFor(live, context, file.entry, asked),
    (entry.parts ?? rebasing ?? entry.rootLinks ?? isNamed) ? composer.file(entry) : undefined,
  ]);
  if (entry.markdown && !isMiss) {
    addPointerHeaders(headers, live.servedAt, file.path, entry.markdown);
  }
  const pieces = composed && rebasing ? rebasedPieces(composed, rebasing) : composed;
  /** Sets a header unless `_headers` has decided it. */
  const offer = (name: string, value: string): void => {
    if (!ownNames.has(name)) {
      headers.set(name, value);
    }
  };
  if (context.isLive && entry.page && entry.parts?.some(isLiveScript) && !isMiss) {
    pieces?.push(asPiece(`<!--${PAGE_COMMENT}${entry.page.text}-->`));
  }
  const whole = (content: Content, hash: string): Answer => {
    const { isDegraded } = composer;
    if (isDegraded) {
      headers.set("cache-control", "no-store");
    } else if (!isMiss) {
      offer("etag", `"${hash}"`);
      offer("accept-ranges", isDynamic ? "none" : "bytes");
      // `Last-Modified` is sent because Email Obfuscation, which is on in a new zone, removes a page's ETag. The date
      // is valid only for content that changes with the mount's own release.
      const { liveAt } = live.mount;
      const isOfRelease = file.release === live && !live.provisional && !isDynamic;
      if (liveAt !== undefined && isOfRelease && !rebasing && !visit.cacheability.hasCondition) {
        offer("last-modified", new Date(liveAt).toUTCString());
      }
    }
    if (content.encoding === "gzip") {
      headers.append("vary", "Accept-Encoding");
    }
    const representation = { status, headers, content };
    const finished = isDynamic || isDegraded ? undefined : representation;
    return { context, finished, isDegraded, send: () => send(visit.request, representation) };
  };
  if (!pieces) {
    const gzipped = await gzippedSvg(visit, entry);
    return whole(gzipped ?? contentOf(visit, entry.blob), entry.blob.hash);
  }

  const all = await within(
    isDynamic ? WAIT_FOR_PARTS_MS.dynamic : WAIT_FOR_PARTS_MS.stored,
    settled(pieces),
  );
  if (all) {
    return whole(inMemory(concatBytes(all)), await digestOfPieces(all));
  }
  // The page is streamed, and a part that is still to come may yet fail.
  visit.cacheability.addPartLasting(0);
  if (!/private|no-store/i.test(headers.get("cache-control") ?? "")) {
    headers.set("cache-control", "public, max-age=0, must-revalidate");
  }
  const body = visit.request.method === "HEAD" ? null : streamOf(pieces);
  return {
    context,
    isDegraded: false,
    send: () => Promise.resolve(new Response(body, { status, headers })),
  };
}
