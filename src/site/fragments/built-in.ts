import type { ListedPage } from "../../shared/format/fragments.ts";
import type { PageFacts } from "../../shared/format/manifest.ts";
import { NAVIGATION_INPUT, POSTS_INPUT } from "../../shared/format/navigation.ts";
import type { Popularity } from "../../shared/format/popularity.ts";
import { urlStem } from "../../shared/format/url-stem.ts";
import { listedPage } from "../../shared/fragments/listed-page.ts";
import { SUGGESTIONS } from "../../shared/search/suggestions.ts";
import { compareText } from "../../shared/text.ts";
import { pageUrl } from "../../shared/urls.ts";
import { mayAppear, pagesFor } from "../../shared/visibility.ts";
import type { FragmentDraft } from "./draft.ts";

/** The Worker must parse a list within its 10 ms of CPU, so only this many of the newest pages are kept. */
const MAX_LISTED = 1000;
const MAX_RECENT = 50;
const MAX_POPULAR = 20;
const POPULAR_INPUT = "built-in/popular";

const builtIn = (
  input: string,
  details: Pick<FragmentDraft, "sees"> & Partial<FragmentDraft>,
): FragmentDraft => ({
  // A day, since the inputs of built-in fragments change only with a deploy.
  ttl: 86_400,
  vary: "none",
  priority: "high",
  tags: [],
  reads: [`built-in/${input}`],
  ...details,
});

/** Fragments that the Worker renders without a template. A site's template of the same name replaces one. */
export const BUILT_IN: Record<string, FragmentDraft> = {
  "recent-posts": builtIn("recent-posts", { sees: ["params"] }),
  recommendations: builtIn("recommendations", {
    vary: "user",
    sees: ["page", "params", "user", "profile"],
    reads: ["built-in/recommendations", POPULAR_INPUT],
  }),
  popular: builtIn("popular", { sees: ["page", "params"] }),
  sidebar: builtIn("navigation", { sees: ["page"] }),
  breadcrumbs: builtIn("navigation", { sees: ["page"] }),
  "prev-next": builtIn("navigation", { sees: ["page"], reads: [NAVIGATION_INPUT, POSTS_INPUT] }),
  [SUGGESTIONS]: builtIn(SUGGESTIONS, { sees: ["params"], ttl: 0, reads: [] }),
  related: builtIn("related", { sees: ["page", "params"] }),
};

/** The fragment inputs that are lists of pages: one for each collection, and those that the built-in fragments show. */
export function inputsFromPages(
  files: ReadonlyMap<string, { page?: PageFacts }>,
  mount: string,
  isWanted: (input: string) => boolean,
  popularity: Popularity | undefined,
): Map<string, ListedPage[]> {
  const inputs = new Map<string, ListedPage[]>();
  const wanted = new Map<string, boolean>();
  /** Most of a large site's pages are in no list, so an item is made only if it is taken. */
  const add = (input: string, page: () => ListedPage, limit = MAX_LISTED): void => {
    const list = inputs.get(input) ?? [];
    wanted.set(input, wanted.get(input) ?? isWanted(input));
    if (list.length < limit && wanted.get(input)) {
      list.push(page());
      inputs.set(input, list);
    }
  };
  const newestFirst = pagesFor(files, "loops").sort(([, a], [, b]) => compareText(b.date, a.date));
  for (const [path, facts] of newestFirst) {
    const { title, date, tags = [], categories = [], type = "page" } = facts;
    const url = (): string => pageUrl(mount, path);
    add(`collection/${["post", "page"].includes(type) ? `${type}s` : type}`, () =>
      listedPage(mount, path, facts),
    );
    if (type === "post" && mayAppear(facts, "suggestions")) {
      add(
        "built-in/recent-posts",
        () => ({ url: url(), title, date, tags: [], categories: [] }),
        MAX_RECENT,
      );
    }
    if (tags.length + categories.length > 0 && mayAppear(facts, "suggestions")) {
      add("built-in/recommendations", () => ({ url: url(), title, tags, categories }));
    }
  }
  // Where too few pages have reads, the newest posts and the shallowest pages fill the list. The home
  // page is left out, unless the site is tiny.
  const mostRead = (popularity?.pages ?? []).filter(({ read }) => read > 0).map(({ path }) => path);
  const dated = newestFirst
    .slice(0, MAX_POPULAR)
    .filter(([, { date }]) => date)
    .map(([path]) => path);
  const shallow = newestFirst
    .slice(0, MAX_LISTED)
    .map(([path]) => ({ path, depth: urlStem(path).split("/").length }))
    .sort((a, b) => a.depth - b.depth)
    .map(({ path }) => path);
  for (const path of new Set([...mostRead, ...dated, ...shallow])) {
    const facts = files.get(path)?.page;
    if (mayAppear(facts, "suggestions") && (path !== "index.html" || shallow.length <= 2)) {
      const { title } = facts;
      add(
        POPULAR_INPUT,
        () => ({ url: pageUrl(mount, path), title, tags: [], categories: [] }),
        MAX_POPULAR,
      );
    }
  }
  return inputs;
}
