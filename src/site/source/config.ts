import { Failure } from "../../base/errors.ts";
import {
  BadData,
  jekyllYaml,
  MAX_DATA_BYTES,
  parseYaml,
} from "../../shared/fragments/data-files.ts";
import { isMapping, type Mapping } from "../../shared/mappings.ts";
import { Fields, lineOfKey } from "../fragments/fields.ts";
import { readSourceFile, type SourceFile } from "./folder.ts";

/** What `edge` may hold. */
const EDGE_KEYS = [
  "session",
  "visitor_cookie",
  "segments",
  "experiments",
  "hide",
  "version",
  "heading_anchors",
  "image_sizes",
  "image_srcset",
  "lazy_images",
  "git_dates",
  "api",
  "navigation",
];

/** Merges two configurations as Jekyll does: mappings key by key, and otherwise `over` wins. */
function merged(under: unknown, over: unknown): unknown {
  if (!isMapping(under) || !isMapping(over)) {
    return over ?? under;
  }
  const keys = [...new Set([...Object.keys(under), ...Object.keys(over)])];
  return Object.fromEntries(keys.map((key) => [key, merged(under[key], over[key])]));
}

/** Runs a parser, and adds the file and line to its error. */
export function parsing<Value>({ label }: SourceFile, parse: () => Value): Value {
  try {
    return parse();
  } catch (error) {
    throw error instanceof BadData
      ? new Failure(`${label}:${error.line}: ${error.message}. Correct the file.`)
      : error;
  }
}

/** The site's configuration files, merged. Later files override earlier ones. */
export class Config {
  readonly values: Mapping;
  /** The values with the types that Jekyll gives them, so that `no` is false. Templates get these. */
  readonly typedValues: Mapping;
  /** The `edge` key. Mistakes in it are added to `problems` as its fields are read. */
  readonly edge: Fields;

  constructor(files: readonly SourceFile[], problems: string[]) {
    const layers = files.map((file) => {
      const text = readSourceFile(file, MAX_DATA_BYTES);
      // Parsed without Jekyll's booleans, so that the country code NO and variants named on and off stay text.
      return { file, text, value: parsing(file, () => parseYaml(text)) };
    });
    const all = layers.reduce<unknown>((under, { value }) => merged(under, value), {});
    this.values = isMapping(all) ? all : {};
    const typed = layers.reduce<unknown>(
      (under, { text }) => merged(under, JSON.parse(jekyllYaml(text))),
      {},
    );
    this.typedValues = isMapping(typed) ? typed : {};
    const holds = (value: unknown, path: readonly string[]): boolean =>
      path.reduce((inner, key) => (isMapping(inner) ? inner[key] : undefined), value) !== undefined;
    this.edge = new Fields(this.values.edge, ["edge"], (path, message) => {
      const layer = layers.findLast(({ value }) => holds(value, path)) ?? layers.at(-1);
      problems.push(`${layer?.file.label ?? ""}:${lineOfKey(layer?.text ?? "", path)}: ${message}`);
    }).allowOnly(...EDGE_KEYS);
  }
}
