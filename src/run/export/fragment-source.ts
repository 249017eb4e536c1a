// A release's templates, data and `edge` settings, in the form that `build` leaves them in a site. A page that includes a
// fragment cannot be deployed without them. JSON is YAML, so settings are written as that.
import type { Readers } from "../../shared/format/readers.ts";
import { SESSION_SETTINGS } from "../../shared/format/readers.ts";
import type { EdgeSource, FragmentDraft } from "../../site/fragments/draft.ts";
import { type Carried, JEKYLL_INPUTS } from "../../site/source/carried.ts";
import { CARRIED } from "../../site/source/places.ts";

/** The data file that stands for the one that `edge.navigation` named. */
const MENU = "exported_menu";

function templateOf({ body = "", source, ...draft }: FragmentDraft): string {
  const time = (seconds: number | undefined): string | undefined =>
    seconds === undefined ? undefined : `${Math.round(seconds * 1000)}ms`;
  const { ttl, vary, priority, tags, fallback } = draft;
  const matter = {
    ttl,
    vary,
    priority,
    tags,
    fallback,
    source: source && source.origin + source.path,
    timeout: time(source?.timeout),
    stale_while_revalidate: time(source?.staleWhileRevalidate),
    stale_if_error: time(source?.staleIfError),
  };
  return `---\n${JSON.stringify(matter, undefined, 2)}\n---\n${body}`;
}

function settingsOf(readers: Readers): object {
  const { segments = [], experiments = {}, lifted = [] } = readers;
  const session = SESSION_SETTINGS.map(
    ([name, key, lifting]) => [key, lifted.includes(name) ? lifting : readers[name]] as const,
  );
  const conditions = segments.map(
    ([name, all]) =>
      [name, all.map(({ signedIn, ...rest }) => ({ signed_in: signedIn, ...rest }))] as const,
  );
  const weights = Object.entries(experiments).map(
    ([name, variants]) => [name, Object.fromEntries(variants)] as const,
  );
  return {
    session: Object.fromEntries(session),
    visitor_cookie: readers.visitorCookie,
    segments: Object.fromEntries(conditions),
    experiments: Object.fromEntries(weights),
  };
}

/** By their paths in the site. A site that uses none of this has none. */
export function fragmentSourceTexts(edge: EdgeSource): [path: string, text: string][] {
  const { readers, timezone, menu } = edge;
  const templates = Object.entries(edge.drafts)
    .filter(([, { body, source }]) => body !== undefined || source !== undefined)
    .map(([name, draft]) => [`_fragments/${name}.html`, templateOf(draft)] as const);
  if (templates.length === 0 && !readers && !menu) {
    return [];
  }
  const carried: Carried = {
    source: "",
    inputs: { ...edge.inputs, ...(menu && { [`data/${MENU}`]: JSON.stringify(menu) }) },
  };
  const config = {
    timezone,
    edge: { ...(readers && settingsOf(readers)), navigation: menu && MENU },
  };
  return [
    ...templates,
    [JEKYLL_INPUTS, JSON.stringify(carried)],
    ["_config.yml", `${JSON.stringify(config, undefined, 2)}\n`],
  ].map(([path, text]) => [`${CARRIED}/${path}`, text]);
}
