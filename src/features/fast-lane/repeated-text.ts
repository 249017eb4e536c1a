// Finds where a page repeats its first block: as a description, or as a lead above its content.
import { descriptionOfHtml } from "../../shared/fast-lane/markdown/dialect.ts";
import type { MappedBlock, PageMap, Span } from "../../shared/format/fast-lane.ts";
import { asBytes, asText } from "./locate.ts";

const DESCRIPTION = /description"(?: content=|: ?)"([^"]+)"/dg;

function descriptionsIn(page: string): { text: string; offset: number }[] {
  return [...page.matchAll(DESCRIPTION)].map(({ 1: text = "", indices }) => ({
    text,
    offset: indices?.[1]?.[0] ?? 0,
  }));
}

/** Where the layout repeats the first paragraph above the content, as the whole content of a `<p>` or `<div>`. */
export function leadsOf(page: string, first: MappedBlock | undefined): Span[] | undefined {
  const [offset = 0, length = 0] = first?.span ?? [];
  const [, html] = /^<p>([^]+)<\/p>$/.exec(page.slice(offset, offset + length)) ?? [];
  const leads: Span[] = [];
  for (
    let at = html ? page.indexOf(html) : offset;
    html && at < offset;
    at = page.indexOf(html, at + 1)
  ) {
    const isWhole =
      /<(?:p|div)\b[^<>]*>\s*$/.test(page.slice(Math.max(at - 200, 0), at)) &&
      /^\s*</.test(page.slice(at + html.length, at + html.length + 200));
    leads.push(...(isWhole ? [[at, html.length] as Span] : []));
  }
  return leads.length > 0 ? leads : undefined;
}

/** Where the page's descriptions repeat its first block: whole, or else run by run. `page` is read as Latin-1. */
export function descriptionCopiesOf(
  page: string,
  first: MappedBlock | undefined,
): Pick<PageMap, "echoes" | "runEchoes"> {
  const descriptions = descriptionsIn(page);
  const bytesAt = (offset: number, length: number): string => page.slice(offset, offset + length);
  const whole = first?.span && asBytes(descriptionOfHtml(asText(bytesAt(...first.span))));
  const spans = descriptions
    .filter(({ text }) => text === whole)
    .map(({ text, offset }): Span => [offset, text.length]);
  if (spans.length > 0) {
    return { echoes: spans };
  }
  const runs = (first?.runs ?? []).flatMap(([, at, length]) =>
    at === undefined || length === undefined ? [] : [{ at, text: bytesAt(at, length) }],
  );
  // A description counts as a copy if it has all the block's runs in order, and the last one ends in its second half.
  const copies = descriptions.flatMap(({ text, offset }) => {
    let end = 0;
    const places = runs.map((run) => {
      const start = end === -1 ? -1 : text.indexOf(run.text, end);
      end = start === -1 ? -1 : start + run.text.length;
      return offset + start;
    });
    return end > text.length / 2 ? [places] : [];
  });
  return copies.length === 0
    ? {}
    : { runEchoes: runs.map(({ at }, index) => [at, ...copies.map((own) => own[index] ?? 0)]) };
}
