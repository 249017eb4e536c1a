import type { Outcome } from "../../deploy/context/context.ts";

const MAX_LABELS = 8;
/** Below this, Mermaid marks the axis in fractions. */
const MIN_TOP = 10;
/** Mermaid's own colour for bars can hardly be seen on white. This one shows in GitHub's dark theme too. */
const STYLE = { themeVariables: { xyChart: { plotColorPalette: "#2f81f7" } } };

/** A block that GitHub draws as a bar chart. Nothing is escaped, since it holds only this program's own words, times and numbers. */
export function mermaid({ title, unit, bars }: NonNullable<Outcome["chart"]>): string {
  const every = Math.ceil(bars.length / MAX_LABELS);
  const format = new Intl.DateTimeFormat("en-GB", {
    timeZone: "UTC",
    ...(unit === "day"
      ? { day: "numeric", month: "short" }
      : { weekday: "short", hour: "2-digit", minute: "2-digit" }),
  });
  // Mermaid draws every label, even over its neighbour, and gives equal labels one bar. So those that are left out are
  // runs of zero-width spaces, each of another length. It would trim ordinary spaces.
  const labels = bars.map(([time], index) =>
    index % every === Math.floor(every / 2) ? format.format(time) : "\u200b".repeat(index + 1),
  );
  const counts = bars.map(([, count]) => count);
  const lines = [
    `%%{init: ${JSON.stringify(STYLE)}}%%`,
    "xychart-beta",
    `title "${title} by ${unit} (UTC)"`,
    `x-axis ${JSON.stringify(labels)}`,
    // Without a range, the axis starts at the lowest count.
    `y-axis 0 --> ${Math.max(...counts, MIN_TOP)}`,
    `bar ${JSON.stringify(counts)}`,
  ];
  return ["```mermaid", ...lines, "```"].join("\n");
}
