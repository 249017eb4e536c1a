import { digestOf, digestOfBytes, SHORT_DIGEST } from "../../base/digest.ts";
import { hasFlag, mayAppear } from "../../shared/visibility.ts";
import type { PageFindings, PageReading } from "../../store/feature.ts";
import { outlineOf } from "./signals/outline.ts";

/** A page that search does not list still has an outline, since other pages may name it as their original. */
export function readForSearch({ page, flags, facts, content }: PageReading): PageFindings {
  if (hasFlag({ flags }, "part")) {
    return {};
  }
  const isListed = mayAppear({ flags }, "search");
  const outline = Buffer.from(JSON.stringify(outlineOf(page, isListed)));
  return {
    // A page is indexed with its signals, which are worked out only if this has changed.
    facts: { outline: digestOf([digestOfBytes(outline), facts.text]).slice(0, SHORT_DIGEST) },
    texts: { outline, content: isListed ? content : undefined },
  };
}
