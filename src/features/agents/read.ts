import { digestOf, digestOfBytes, SHORT_DIGEST } from "../../base/digest.ts";
import { mayAppear } from "../../shared/visibility.ts";
import type { PageFindings, PageReading } from "../../store/feature.ts";
import { draftOf } from "./markdown/draft.ts";

export function readForAgents({ page, tree, flags, facts }: PageReading): PageFindings {
  if (!mayAppear({ flags }, "markdown")) {
    return {};
  }
  const json = Buffer.from(JSON.stringify(draftOf(page, tree)));
  const draft = digestOfBytes(json).slice(0, SHORT_DIGEST);
  // Finishing a draft takes the theme's text, which search works out only for a page whose outline has changed.
  const outline = facts.outline && digestOf([facts.outline, draft]).slice(0, SHORT_DIGEST);
  return { facts: { draft, outline }, texts: { draft: json } };
}
