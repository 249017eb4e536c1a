// Learns from built pages how a site renders Markdown.
import { sum } from "../../base/batches.ts";
import { gapOf, MARKS, plainForm, spaced } from "../../shared/fast-lane/markdown/dialect.ts";
import type { SplitMarkdown } from "../../shared/fast-lane/markdown/split.ts";
import {
  type Dialect,
  endOfSpan,
  type Feature,
  type Spacing,
  SPACINGS,
} from "../../shared/format/fast-lane.ts";
import { literalPattern } from "../../shared/text.ts";
import { asText, type Block, locateBlocks } from "./locate.ts";

const LEVELS = [1, 2, 3, 4, 5, 6];
/** Few sites change how links render, so ours are assumed to match Jekyll's unless a page shows otherwise. */
const PRESUMED: Feature[] = ["links", "outside links"];

/**
 * Infers how the layout treats white space: the `Spacing` under which most blocks match the built
 * pages. Adjacent matches count double.
 */
export function spacingOf(samples: readonly { page: string; markdown: SplitMarkdown }[]): Spacing {
  const scores = SPACINGS.map((spacing) =>
    sum(
      samples.flatMap(({ page, markdown }) =>
        locateBlocks(page, markdown, spacing).map(({ place, isReproduced }, index, all) => {
          const next = all[index + 1]?.place?.span[0];
          return place && isReproduced
            ? 1 + Number(next === endOfSpan(place.span) + gapOf(spacing).length)
            : 0;
        }),
      ),
    ),
  );
  return SPACINGS[scores.indexOf(Math.max(...scores))] ?? "kept";
}

/** Each heading's level and form. A form is its HTML with placeholders for the id and the text. */
export function headingFormsOf(
  page: string,
  blocks: readonly Block[],
  spacing: Spacing,
): [level: number, form: string][] {
  return blocks
    .flatMap(({ place }) => place?.kept ?? [])
    .flatMap(([{ heading }, span]): [number, string][] => {
      const html = asText(page.slice(span[0], endOfSpan(span)));
      const id = /id="([^"]+)"/.exec(html)?.[1];
      const text = heading && spaced(heading.html, spacing);
      if (!heading || !text || id === undefined) {
        return [];
      }
      const named = html
        .replaceAll(`"${id}"`, `"${MARKS.id}"`)
        .replaceAll(`"#${id}"`, `"#${MARKS.id}"`);
      const literal = literalPattern(text);
      const form = named.replace(new RegExp(`(?<=>\\s*)${literal}(?=\\s*<)`), MARKS.text);
      return form.includes(MARKS.text) ? [[heading.level, form]] : [];
    });
}

/**
 * The form of each level whose headings all agree. If every heading is as kramdown writes it, unseen
 * levels are assumed to be so too.
 */
export function agreedForms(forms: readonly [level: number, form: string][]): Dialect["headings"] {
  const isPlain =
    forms.some(([level]) => level > 1) && forms.every(([level, form]) => form === plainForm(level));
  return Object.fromEntries(
    LEVELS.flatMap((level) => {
      const [only, ...others] = isPlain
        ? [plainForm(level)]
        : new Set(forms.filter(([own]) => own === level).map(([, form]) => form));
      return only === undefined || others.length > 0 ? [] : [[level, only]];
    }),
  );
}

export function provenBy(blocks: readonly Block[]): Feature[] {
  const featuresOf = ({ rendering }: Block): Feature[] => [...(rendering?.features ?? [])];
  const shown = new Set(blocks.filter(({ isReproduced }) => isReproduced).flatMap(featuresOf));
  const unmatched = blocks.filter(({ isReproduced }) => !isReproduced).map(featuresOf);
  const isRefuted = (feature: Feature): boolean =>
    !shown.has(feature) &&
    unmatched.some(
      (own) => own.includes(feature) && own.every((other) => other === feature || shown.has(other)),
    );
  return [...new Set([...shown, ...PRESUMED.filter((feature) => !isRefuted(feature))])].sort();
}
