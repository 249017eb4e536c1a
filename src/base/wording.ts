export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

export function byteSize(bytes: number): string {
  const units = ["B", "KB", "MB", "GB"];
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), units.length - 1);
  return `${Number((bytes / 1000 ** power).toFixed(1))} ${units[power] ?? ""}`;
}

/** The first few, then how many more. */
export function someOf(items: readonly string[], shown = 10): string {
  const rest = items.length - shown;
  return items.slice(0, shown).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

/** Users' text in a message: quoted, on one line, and of bounded length. */
export function quoted(text: string): string {
  const limit = 200;
  // JSON leaves these alone, but a terminal obeys them, or they turn the text that follows around.
  return JSON.stringify(text.length > limit ? `${text.slice(0, limit)}…` : text).replace(
    /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function aligned(rows: readonly string[][]): string {
  const widthOf = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widthOf(column)))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

export function shortCommit(commit: string): string {
  const length = 7;
  return commit.slice(0, length);
}

/** The first lines, then a comment that says how many more there are. */
export function someLines(lines: readonly string[], shown = 100): string[] {
  return lines.length > shown
    ? [...lines.slice(0, shown), `# and ${lines.length - shown} more`]
    : [...lines];
}

/** With commas. `toLocaleString` would first load the locale's data, which takes a twentieth of a small deploy. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ",");
}
