import * as core from "@actions/core";
import { escapeUTF8 } from "entities/escape";
import type { Outcome } from "../../deploy/context/context.ts";
import { mermaid } from "./chart.ts";

const TOKEN_PAGE = /https:\/\/dash\.cloudflare\.com\/profile\/api-tokens\?[\w%&;=-]+/g;

/** GitHub reads a blank line as the end of an HTML block, and what follows as Markdown. */
function escaped(text: string): string {
  return escapeUTF8(text).replaceAll("\n", "&#10;");
}

function asHtml(text: string): string {
  return escaped(text).replace(TOKEN_PAGE, '<a href="$&">$&</a>');
}

export interface Summary extends Pick<
  Outcome,
  "headline" | "table" | "rankings" | "chart" | "notes" | "listing"
> {
  title: string;
  url?: string | null;
  warnings: readonly string[];
}

export async function writeSummary({
  title,
  headline,
  table,
  rankings = [],
  chart,
  notes = [],
  listing,
  url,
  warnings,
}: Summary): Promise<void> {
  if (!process.env.GITHUB_STEP_SUMMARY) {
    return;
  }
  const link = url ? `<a href="${asHtml(url)}">${asHtml(url)}</a>` : "";
  const lead = url ? asHtml(headline).replace(asHtml(url), () => link) : asHtml(headline);
  const summary = core.summary.addHeading(asHtml(title), 3).addRaw(`<p>${lead}</p>`, true);
  if (notes.length > 0) {
    summary.addList(notes.map(asHtml));
  }
  if (chart) {
    summary.addRaw(`\n${mermaid(chart)}\n`, true);
  }
  if (table) {
    summary.addTable(
      table.map((row, index) =>
        row.map((cell) => ({ data: asHtml(cell), header: !table[index - 1]?.length })),
      ),
    );
  }
  // Outside code, GitHub makes links, mentions, emoji and mathematics out of text.
  for (const [titles = [], ...rows] of rankings) {
    summary.addTable([
      titles.map((cell) => ({ data: escaped(cell), header: true })),
      ...rows.map(([name = "", ...rest]) => [
        `<code>${escaped(name)}</code>`,
        ...rest.map(escaped),
      ]),
    ]);
  }
  if (listing) {
    summary.addHeading(asHtml(listing.title), 4).addCodeBlock(asHtml(listing.lines.join("\n")));
  }
  if (warnings.length > 0) {
    summary.addHeading("Warnings", 4).addList(warnings.map((warning) => warningAsHtml(warning)));
  }
  await summary.write();
}

/** Indented lines are quoted from the site, and are shown as code. */
function warningAsHtml(warning: string): string {
  return warning
    .split("\n")
    .map((line) => (line.startsWith("  ") ? `<code>${asHtml(line.trim())}</code>` : asHtml(line)))
    .join("<br>");
}
