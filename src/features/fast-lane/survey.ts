import { splitFrontMatter } from "../../shared/fast-lane/markdown/front-matter.ts";
import { splitMarkdown } from "../../shared/fast-lane/markdown/split.ts";
import { type PageMap, type Sources } from "../../shared/format/fast-lane.ts";
import { hash32 } from "../../shared/format/hash.ts";
import { parseYaml } from "../../shared/fragments/data-files.ts";
import { readChecked } from "../../site/contents.ts";
import type { KnownSource } from "./known-sources.ts";
import { agreedForms, headingFormsOf, provenBy, spacingOf } from "./learn.ts";
import { mapPage } from "./page-map.ts";

const SPACING_SAMPLES = 12;

function settingsIn(head: string): Partial<Record<string, unknown>> {
  try {
    return { ...(parseYaml(head.split("\n").slice(1, -1).join("\n")) as object) };
  } catch {
    return {};
  }
}

export interface Survey {
  sources: Sources;
  /** By path within the source. */
  maps: [path: string, map: PageMap][];
}

/** Finds where the blocks of each Markdown file lie in its page. */
export function surveySources(known: readonly KnownSource[]): Survey {
  const all = known.map((source) => {
    // GitHub Pages makes a page of a file with no front matter.
    const { head, body } = splitFrontMatter(source.text) ?? { head: "", body: source.text };
    return { ...source, head, settings: settingsIn(head), markdown: splitMarkdown(body) };
  });
  const bytesOf = ({ file }: KnownSource): string => readChecked(file).toString("latin1");
  const spacing = spacingOf(
    all
      .filter(({ markdown }) => markdown.blocks.length > 1)
      .slice(0, SPACING_SAMPLES)
      .map((own) => ({ page: bytesOf(own), markdown: own.markdown })),
  );
  const pages = all.map((own) => {
    const page = bytesOf(own);
    const { map, blocks } = mapPage(page, own.markdown, spacing);
    return { ...own, map, blocks, forms: headingFormsOf(page, blocks, spacing) };
  });
  const headings = agreedForms(pages.flatMap(({ forms }) => forms));
  const hasLists = pages.some(({ map, text }) => map.listsHeadings && !/\{:\s*toc\b/.test(text));
  return {
    sources: {
      pages: pages.map(({ path, file, text, head, copy, isDated }) => [
        path,
        {
          page: file.path,
          hash: hash32(text),
          frontMatter: hash32(head),
          copy,
          isDated: isDated || undefined,
        },
      ]),
      // A plugin may convert some emoji and mentions and not others, so only the specimen post that `build` renders can prove them safe.
      proven: provenBy(pages.flatMap(({ blocks }) => blocks)).filter(
        (feature) => !["emoji", "mentions"].includes(feature),
      ),
      spacing,
      headings,
    },
    maps: pages.map(({ path, map, forms, settings, blocks }) => {
      const own = forms.filter(([level]) => headings[level] === undefined);
      // A heading may show elsewhere too: as the page's title, or in a table of contents that appears only
      // once a page has enough headings.
      const takesTitle = settings.title === undefined && blocks[0]?.source.startsWith("#");
      const hasOwnDescription = Boolean(settings.description ?? settings.excerpt);
      const isListed = map.listsHeadings ?? (takesTitle === true || (hasLists && forms.length < 2));
      return [
        path,
        {
          ...map,
          listsHeadings: isListed || undefined,
          headings: own.length > 0 ? agreedForms(own) : undefined,
          ...(hasOwnDescription && { echoes: undefined, runEchoes: undefined }),
          leads: settings.excerpt === undefined ? map.leads : undefined,
        },
      ];
    }),
  };
}
