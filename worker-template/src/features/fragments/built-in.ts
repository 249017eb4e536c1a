import type { ListedPage } from "../../../../src/shared/format/fragments.ts";
import type {
  NavigationNode,
  PageLink,
  Relations,
} from "../../../../src/shared/format/navigation.ts";
import { escapeHtml } from "../../../../src/shared/html.ts";
import { breadcrumbs, prevNext, related, sidebar } from "../navigation/fragments.ts";
import type { Claims } from "./readers/identity.ts";
import { fieldOf, textsOf } from "./readers/segments.ts";
import type { Params, RequestValues } from "./scope.ts";

const DEFAULT_LIMIT = 5;

/** The inputs that the deploy stored for the built-in fragments. */
export interface Inputs {
  "recent-posts"?: ListedPage[];
  recommendations?: ListedPage[];
  popular?: ListedPage[];
  navigation?: NavigationNode[];
  posts?: PageLink[];
  related?: Relations;
}

function limitOf({ params }: RequestValues): number {
  const { limit = "" } = (params ?? {}) as Partial<Params>;
  return /^\d+$/.test(limit) ? Number(limit) : DEFAULT_LIMIT;
}

function urlOf({ page }: RequestValues): string | undefined {
  return (page as ListedPage | undefined)?.url;
}

function list(name: string, pages: readonly ListedPage[], values: RequestValues): string {
  const items = pages.slice(0, limitOf(values)).map(({ url, title, date }) => {
    const time = date === undefined ? "" : ` <time datetime="${date}">${date}</time>`;
    return `<li><a href="${escapeHtml(url)}">${escapeHtml(title)}</a>${time}</li>`;
  });
  return items.length > 0 ? `<ul class="edge-${name}">${items.join("")}</ul>` : "";
}

const topicsOf = ({ tags, categories }: ListedPage): string[] => [...tags, ...categories];

/** The pages that share most with the reader's interests; failing that, with this page's tags. Newer first. */
function recommended(
  pages: readonly ListedPage[],
  { user, profile, page }: RequestValues,
): ListedPage[] {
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

function popularBeside({ popular = [] }: Inputs, values: RequestValues): ListedPage[] {
  return popular.filter(({ url }) => url !== urlOf(values));
}

export const BUILT_IN: Record<string, (inputs: Inputs, values: RequestValues) => string> = {
  "recent-posts": (inputs, values) => list("recent-posts", inputs["recent-posts"] ?? [], values),
  popular: (inputs, values) => list("popular", popularBeside(inputs, values), values),
  recommendations: (inputs, values) => {
    const alike = recommended(inputs.recommendations ?? [], values);
    return list(
      "recommendations",
      alike.length > 0 ? alike : popularBeside(inputs, values),
      values,
    );
  },
  sidebar: ({ navigation = [] }, values) => sidebar(navigation, urlOf(values)),
  breadcrumbs: ({ navigation = [] }, values) => breadcrumbs(navigation, urlOf(values)),
  "prev-next": ({ navigation = [], posts = [] }, values) =>
    prevNext(navigation, posts, urlOf(values)),
  related: (inputs, values) =>
    inputs.related ? related(inputs.related, urlOf(values), limitOf(values)) : "",
};
