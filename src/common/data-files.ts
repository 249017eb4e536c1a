import { csvParseRows, tsvParseRows } from "d3-dsv";
import { parseDocument, type ScalarTag } from "yaml";

/** In the order that Jekyll reads them. */
export const DATA_EXTENSION = /\.(?:yaml|yml|json|csv|tsv)$/;
export const MAX_DATA_BYTES = 1024 * 1024;
/** How far aliases may multiply. Specs use more than the parser allows by default. */
const MAX_ALIASES = 10_000;

/** A file that cannot be understood. `line` counts from 1. */
export class BadData extends Error {
  readonly line: number;

  constructor(message: string, line = 1) {
    super(message);
    this.line = line;
  }
}

/** Ruby reads these words as booleans. YAML 1.1 would take `y` and `n` too, and Ruby does not. */
const YES_OR_NO: ScalarTag = {
  tag: "tag:yaml.org,2002:bool",
  default: true,
  test: /^(?:yes|no|on|off)$/i,
  resolve: (text) => /^(?:yes|on)$/i.test(text),
};

/** As Jekyll reads it, but that a date stays text. With `keepsWords`, so do `no` and `on`. */
export function parseYaml(text: string, { keepsWords = false } = {}): unknown {
  const document = parseDocument(text, {
    merge: true,
    uniqueKeys: false,
    customTags: keepsWords ? [] : [YES_OR_NO],
    logLevel: "error",
  });
  const [error] = document.errors;
  if (error) {
    const line = error.linePos?.[0].line ?? 1;
    const hasOddSpace = /:\u00a0|^ *\u00a0/.test(text.split("\n")[line - 1] ?? "");
    const cause = error.message.replace(/ at line \d+.*/s, "");
    throw new BadData(
      hasOddSpace ? "A no-break space stands where YAML needs a plain one" : cause,
      line,
    );
  }
  try {
    // Through JSON, which refuses an alias that holds itself.
    return JSON.parse(JSON.stringify(document.toJS({ maxAliasCount: MAX_ALIASES }) ?? null));
  } catch {
    throw new BadData("An alias is unknown, refers to itself, or expands too far");
  }
}

/** `text` is decoded, and has no byte-order mark. */
export function parseDataFile(path: string, text: string): unknown {
  if (/\.[ct]sv$/.test(path)) {
    const [names = [], ...rows] = (path.endsWith(".csv") ? csvParseRows : tsvParseRows)(text);
    // As spreadsheets save it in some countries.
    if (names.length === 1 && /[;\t]/.test(names.join())) {
      throw new BadData("Columns must be separated by commas in CSV, and by tabs in TSV");
    }
    return rows
      .filter((row) => row.join("") !== "")
      .map((row) => Object.fromEntries(names.map((name, column) => [name, row[column] || null])));
  }
  // Jekyll reads JSON as YAML too, so it lets comments and trailing commas pass.
  return parseYaml(text);
}

/** The input's name for a path within the data folder, with each key as Jekyll makes it. */
export function dataInputName(path: string): string {
  const keys = path
    .replace(DATA_EXTENSION, "")
    .split("/")
    .map((name) =>
      name
        .replace(/[^\w\s-]+/g, "")
        .trim()
        .replace(/\s+/g, "_"),
    );
  return ["data", ...keys].join("/");
}
