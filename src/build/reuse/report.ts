import { existsSync, readFileSync } from "node:fs";
import { relative } from "node:path";
import { counted } from "../../base/wording.ts";

/** What jekyll-plugin/lib/jekyll-edge/reuse/report.rb writes. */
export interface ReuseReport {
  pages: number;
  /** The pages of which any part was rendered, and the time that all such parts took. */
  rendered: number;
  seconds: number;
  /** The part of that which a plugin, a tag or a filter forced. */
  costs: { cause: string; pages: number; seconds: number }[];
  /** Why nothing was reused, or only conversions. */
  obstacle?: string;
  /** The cache's file. */
  cache?: string;
}

const CAUSES_SHOWN = 3;

export function readReport(file: string): ReuseReport | undefined {
  return existsSync(file) ? (JSON.parse(readFileSync(file, "utf8")) as ReuseReport) : undefined;
}

/** One line. A plugin of the site is named by its path from `tree`. */
export function describeReuse(report: ReuseReport, tree: string): string {
  const { pages, rendered, obstacle, costs } = report;
  if (obstacle !== undefined) {
    return `Pages are not reused, since ${obstacle.replaceAll(`${tree}/`, "")}.`;
  }
  const worst = costs
    .toSorted((a, b) => b.seconds - a.seconds)
    .slice(0, CAUSES_SHOWN)
    .map(({ cause, ...cost }) => {
      const name = cause.startsWith(tree) ? relative(tree, cause) : cause;
      return `${name} (${counted(cost.pages, "page")}, ${cost.seconds.toFixed(1)} s)`;
    });
  const more = costs.length > CAUSES_SHOWN ? `, and ${costs.length - CAUSES_SHOWN} more` : "";
  const reused = `Reused ${pages - rendered} of ${counted(pages, "page")} whole.`;
  return worst.length === 0
    ? reused
    : `${reused} Templates are always rendered where they use ${worst.join(", ")}${more}.`;
}
