import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as v from "valibot";
import { Failure } from "../base/errors.ts";

/** The file in the built site where `build` records what only Jekyll knows, such as each page's source. It is never served. */
export const BUILD_RECORD = "_edge/build.json";

/** What the plugin's `sources.rb` writes. Hashes are SHA-256; those of sources ignore line ends and a byte-order mark. */
const sourcesSchema = v.object({
  /** Each Markdown file that Jekyll rendered as exactly one page. `copy` is the Markdown file itself, if the site has that too. */
  pages: v.array(
    v.object({
      source: v.string(),
      sourceHash: v.string(),
      page: v.string(),
      pageHash: v.string(),
      copy: v.optional(v.string()),
      /** Jekyll would not publish it if its date were in the future. */
      isDated: v.boolean(),
    }),
  ),
  /** The hashes of the configuration, and of the files in `folders`, by their paths from the source. */
  setup: v.record(v.string(), v.string()),
  /** The folders that hold plugins, layouts and includes. */
  folders: v.array(v.string()),
  zone: v.optional(v.string()),
  /** `future` and `unpublished` are Jekyll's settings of the same names. */
  future: v.boolean(),
  unpublished: v.boolean(),
});

export type SourceRecord = v.InferOutput<typeof sourcesSchema>;

const recordSchema = v.object({
  /** The earliest date among the posts that Jekyll skipped for being in the future. */
  dueAt: v.optional(v.number()),
  /** For the fast lane. */
  sources: v.optional(sourcesSchema),
});

export type BuildRecord = v.InferOutput<typeof recordSchema>;

export function writeBuildRecord(site: string, record: BuildRecord): void {
  const file = join(site, BUILD_RECORD);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, JSON.stringify(record));
}

/** Undefined if the site was built by Jekyll without our plugin. */
export function readBuildRecord(site: string | undefined): BuildRecord | undefined {
  const file = site === undefined ? undefined : join(site, BUILD_RECORD);
  if (file === undefined || !existsSync(file)) {
    return undefined;
  }
  const { success, output } = v.safeParse(
    v.pipe(v.string(), v.parseJson(), recordSchema),
    readFileSync(file, "utf8"),
  );
  if (!success) {
    throw new Failure(`${BUILD_RECORD} in the built site is damaged. Build the site again.`);
  }
  return output;
}
