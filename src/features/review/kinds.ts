import type { ChangeKind } from "../../shared/format/review.ts";
import type { Edit } from "./edits.ts";

/** What a page's own edits amount to. There is at least one kind if there is an edit. */
export function kindsOf(edits: readonly Edit[]): ChangeKind[] {
  const [gone = [], added = []] = [false, true].map((side) =>
    edits.filter(({ isAdded }) => isAdded === side).map(({ facets }) => facets),
  );
  const differ = (facet: keyof Edit["facets"]): boolean => {
    const [before, now] = [gone, added].map((all) =>
      all
        .map((one) => one[facet])
        .filter(Boolean)
        .join(),
    );
    return before !== now;
  };
  const earlier = new Map(gone.filter(({ words }) => words !== 0).map((one) => [one.words, one]));
  /** Whether it differs in some unit whose words are as they were. */
  const differsAlone = (facet: "text" | "shape"): boolean =>
    added.some((one) => (earlier.get(one.words) ?? one)[facet] !== one[facet]);
  const found: [ChangeKind, boolean][] = [
    ["text", differ("words")],
    ["spacing", differsAlone("text")],
    ["links", differ("links")],
    ["images", differ("images")],
    // A highlighter's tags move with the spaces in code.
    ["formatting", differsAlone("shape") && !differsAlone("text")],
  ];
  const kinds = found.filter(([, isFound]) => isFound).map(([kind]) => kind);
  if (kinds.length > 0 || edits.length === 0) {
    return kinds;
  }
  // The same units on both sides have changed places.
  return differ("markup") ? ["formatting"] : ["text"];
}
