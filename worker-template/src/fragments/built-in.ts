import type { ListedPage } from "../../../src/format/fragments.ts";
import { escapeHtml } from "../../../src/format/html.ts";
import { fieldOf, textsOf } from "../readers/segments.ts";
import type { Claims } from "../readers/identity.ts";
import type { Params, Seen } from "./scope.ts";

const DEFAULT_LIMIT = 5;

/** `input` is what the deploy stored for it, if anything. */
type BuiltIn = (input: unknown, seen: Seen) => string;

function list(name: string, pages: readonly ListedPage[], seen: Seen): string {
  const { limit = "" } = (seen.params ?? {}) as Partial<Params>;
  const items = pages
    .slice(0, /^\d+$/.test(limit) ? Number(limit) : DEFAULT_LIMIT)
    .map(({ url, title, date }) => {
      const time = date === undefined ? "" : ` <time datetime="${date}">${date}</time>`;
      return `<li><a href="${escapeHtml(url)}">${escapeHtml(title)}</a>${time}</li>`;
    });
  return items.length > 0 ? `<ul class="edge-${name}">${items.join("")}</ul>` : "";
}

const topicsOf = ({ tags, categories }: ListedPage): string[] => [...tags, ...categories];

/** The pages that share most with the reader's interests; failing that, with this page's tags. Newer first. */
function recommended(pages: readonly ListedPage[], { user, profile, page }: Seen): ListedPage[] {
  const here = page as ListedPage | undefined;
  const sharing = (topics: string[]): ListedPage[] => {
    const wanted = new Set(topics.map((topic) => topic.trim().toLowerCase()));
    return pages
      .map((other) => ({
        other,
        shared: topicsOf(other).filter((topic) => wanted.has(topic.toLowerCase())).length,
      }))
      .filter(({ other, shared }) => shared > 0 && other.url !== here?.url)
      .sort((a, b) => b.shared - a.shared)
      .map(({ other }) => other);
  };
  const interests = [profile, user]
    .flatMap((fields) => textsOf(fieldOf(fields as Claims | undefined, "interests")))
    .flatMap((text) => text.split(","));
  const personal = sharing(interests);
  return personal.length > 0 ? personal : sharing(here ? topicsOf(here) : []);
}

export const BUILT_IN: Record<string, BuiltIn> = {
  "recent-posts": (posts = [], seen) => list("recent-posts", posts as ListedPage[], seen),
  recommendations: (pages = [], seen) =>
    list("recommendations", recommended(pages as ListedPage[], seen), seen),
};
