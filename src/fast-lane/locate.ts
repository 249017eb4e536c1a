import type { SourcePage } from "../format/fast-lane.ts";
import { hash32 } from "../format/hash.ts";
import type { Kept, Rendering } from "../common/markdown/blocks.ts";

/** What Jekyll makes of each kind of block that the edge cannot render. */
const KEPT_HTML: Record<Kept["kind"], string> = {
  code: String.raw`<div class="[^"]*highlighter-rouge">[^]*?</div></div>|<pre><code[^]*?</code></pre>`,
  heading: String.raw`<h([1-6])[ >][^]*?</h\1>`,
};

const asBytes = (text: string): string => Buffer.from(text).toString("latin1");

type Found = Omit<NonNullable<SourcePage["content"]>, "keepsHeadings">;

function matchAt(page: string, pieces: Rendering["pieces"], offset: number): Found | undefined {
  const kept: Found["kept"] = [];
  let position = offset;
  for (const piece of pieces) {
    if (typeof piece === "string") {
      if (!page.startsWith(piece, position)) {
        return undefined;
      }
      position += piece.length;
    } else {
      const pattern = Object.assign(new RegExp(KEPT_HTML[piece.kind], "y"), {
        lastIndex: position,
      });
      if (!pattern.test(page)) {
        return undefined;
      }
      kept.push([hash32(piece.source), { offset: position, length: pattern.lastIndex - position }]);
      position = pattern.lastIndex;
    }
  }
  return { offset, length: position - offset, kept };
}

/** Where a rendering lies in a built page, if it does so exactly once. `page` has one character a byte. */
export function locate(page: string, { pieces: rendered }: Rendering): Found | undefined {
  const pieces = rendered
    .filter(Boolean)
    .map((piece) => (typeof piece === "string" ? asBytes(piece) : piece));
  const [first = ""] = pieces;
  const starts: number[] = [];
  const opening = typeof first === "string" ? first : "<";
  for (
    let at = page.indexOf(opening);
    opening.trim() !== "" && at !== -1;
    at = page.indexOf(opening, at + 1)
  ) {
    starts.push(at);
  }
  const found = starts.flatMap((offset) => matchAt(page, pieces, offset) ?? []);
  return found.length === 1 ? found[0] : undefined;
}
