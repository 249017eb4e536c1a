import { Document, type DocumentOptions, parseAllDocuments, type SchemaOptions, visit } from "yaml";
import { typedScalar } from "../fast-lane/yaml-scalars.ts";
import { Typed } from "../format/typed-json.ts";

/** In the order that Jekyll reads them. */
export const DATA_EXTENSION = /\.(?:yaml|yml|json|csv|tsv)$/;
export const MAX_DATA_BYTES = 1024 * 1024;
/** How far YAML aliases may expand. OpenAPI specs use more than the parser allows by default. */
const MAX_ALIASES = 10_000;

/** A file that cannot be understood. `line` counts from 1. */
export class BadData extends Error {
  readonly line: number;

  constructor(message: string, line = 1) {
    super(message);
    this.line = line;
  }
}

/** As Jekyll does, it reads the first document of a file that has several. */
function firstDocument(text: string, options: DocumentOptions & SchemaOptions): Document {
  const [document = new Document()] = parseAllDocuments(text, {
    uniqueKeys: false,
    logLevel: "error",
    ...options,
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
  return document;
}

function asJson(convert: () => unknown): string {
  try {
    // `JSON.stringify` throws on a YAML alias that contains itself.
    return JSON.stringify(convert() ?? null);
  } catch {
    throw new BadData("An alias is unknown, refers to itself, or expands too far");
  }
}

/** YAML 1.2, for settings and specs: `no`, `on` and dates stay text. `numberOf` is given each number as it is written. */
export function parseYaml(text: string, numberOf?: (source: string) => unknown): unknown {
  const document = firstDocument(text, { merge: true });
  if (numberOf) {
    visit(document, {
      Scalar(place, node) {
        if (typeof node.value === "number" && node.source !== undefined) {
          node.value = place === "key" ? node.source : numberOf(node.source);
        }
      },
    });
  }
  return JSON.parse(asJson(() => document.toJS({ maxAliasCount: MAX_ALIASES })));
}

/** The JSON of an input, with the types that Jekyll would give its values. */
export function jekyllYaml(text: string): string {
  const document = firstDocument(text, { schema: "failsafe", merge: true });
  visit(document, {
    Scalar(_, node) {
      if (node.type === "PLAIN" && node.tag === undefined && typeof node.value === "string") {
        node.value = typedScalar(node.value);
      }
    },
  });
  return asJson(() => withTypedKeys(document.toJS({ maxAliasCount: MAX_ALIASES, mapAsMap: true })));
}

function withTypedKeys(value: unknown): unknown {
  if (!(value instanceof Map)) {
    return Array.isArray(value) ? value.map(withTypedKeys) : value;
  }
  return mappingOf(
    [...(value as Map<unknown, unknown>)].map(([key, item]) => [
      withTypedKeys(key),
      withTypedKeys(item),
    ]),
  );
}

function mappingOf(pairs: [unknown, unknown][]): unknown {
  const isPlain = pairs.every(([key]) => typeof key === "string" && !/^\d+$/.test(key));
  return isPlain ? Object.fromEntries(pairs as [string, unknown][]) : { [Typed.pairs]: pairs };
}

/** The JSON of an input. `text` is decoded, and has no byte-order mark. */
export function parseDataFile(path: string, text: string): string {
  if (!/\.[ct]sv$/.test(path)) {
    // Jekyll reads JSON as YAML too, so it lets comments and trailing commas pass.
    return jekyllYaml(text);
  }
  const [names = [], ...rows] = parseRows(text, path.endsWith(".csv") ? "," : "\t");
  // Spreadsheets in some countries save CSV with semicolons or tabs.
  if (names.length === 1 && /[;\t]/.test(names.join())) {
    throw new BadData("Columns must be separated by commas in CSV, and by tabs in TSV");
  }
  return JSON.stringify(
    rows.map((row) => mappingOf(names.map((name, column) => [name ?? "", row[column] ?? null]))),
  );
}

/** As strict as Ruby's CSV. A field that is empty and has no quotes is null. */
function parseRows(text: string, separator: string): (string | null)[][] {
  const field = new RegExp(`(?:"((?:[^"]|"")*)"|([^"\n${separator}]*))(${separator}|\n|$)`, "y");
  const rows: (string | null)[][] = [];
  let row: (string | null)[] = [];
  while (field.lastIndex < text.length || row.length > 0) {
    const start = field.lastIndex;
    const [, quoted, bare, end] = field.exec(text) ?? [];
    if (end === undefined) {
      throw new BadData(
        'A quote is not closed, or stands inside a field. Put the field in quotes, and write each " in it twice',
        text.slice(0, start).split("\n").length,
      );
    }
    row.push(quoted?.replaceAll('""', '"') ?? (bare === "" ? null : (bare ?? null)));
    if (end !== separator) {
      rows.push(row);
      row = [];
    }
  }
  return rows;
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
