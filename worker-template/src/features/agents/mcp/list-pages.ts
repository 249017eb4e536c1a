import { itemLines } from "../../../../../src/shared/agents/agent-text.ts";
import type { ListItem } from "../../../../../src/shared/format/agents.ts";
import { isLanguage } from "../../../../../src/shared/languages.ts";
import { pageUrl } from "../../../../../src/shared/urls.ts";
import { filterValue } from "../../search/query/request.ts";
import { baseUrlOf, currentItems, readList } from "../lists.ts";
import { LANGUAGE, releaseFor, type Tool, ToolError, VERSION } from "./tool.ts";

/** An answer ends once it has passed this many pages, or has this many runs of pages. */
const ENOUGH = { pages: 100, runs: 4 };

export const LIST_PAGES_TOOL: Tool = {
  title: "List the site's pages",
  description:
    "Lists pages with their descriptions, in the order of the site's navigation, a hundred or two at a time.",
  parameters: {
    version: VERSION,
    lang: LANGUAGE,
    cursor: { type: "string", description: "From the answer before, to go on from there." },
  },
  required: [],
  async run(site, { version, lang, cursor = "0" }) {
    const live = releaseFor(site, version);
    const { agents } = await live.release();
    if (!agents) {
      throw new ToolError("That version was not deployed for agents. Use search.");
    }
    const isWanted = (language = ""): boolean =>
      lang === undefined || isLanguage(language, filterValue(lang).replaceAll("_", "-"));
    const runs = agents.runs.filter((run) => run[3].some(isWanted));
    const first = Number(cursor);
    if (!/^\d+$/.test(cursor) || (first > 0 && first >= runs.length)) {
      throw new ToolError("That is no cursor of this list. Leave it out to start again.");
    }
    const items: ListItem[] = [];
    let next = first;
    for (const [path, start, end] of runs.slice(first, first + ENOUGH.runs)) {
      const blob = items.length < ENOUGH.pages ? agents.lists[path] : undefined;
      if (blob) {
        items.push(
          ...currentItems((await readList(site.visit, blob)).items.slice(start, end), live).filter(
            ({ language }) => isWanted(language),
          ),
        );
        next++;
      }
    }
    const base = baseUrlOf(site.visit, live);
    const nextCursor = next < runs.length ? String(next) : undefined;
    const more =
      nextCursor === undefined ? "" : `\nThere are more. Call again with cursor "${nextCursor}".`;
    const pages = items.map(({ title, path, description, section, language }) => ({
      url: base + pageUrl("", path),
      title,
      description,
      section,
      lang: language,
    }));
    return {
      text: (itemLines(items, base) + more).trim() || "There are no such pages.",
      data: { pages, nextCursor },
    };
  },
};
