// Bundles the program with ncc. Each `import()` becomes a chunk, so that a command loads only what it uses.
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { minify } from "@swc/core";

/** ncc has no types. */
type Ncc = (
  entry: string,
  options: Record<string, unknown>,
) => Promise<{ code: string; assets: Record<string, { source: string | Buffer }> }>;

const LICENCES = "licenses.txt";
/** The word lists in stopword have licences of their own, where ncc does not look. */
const WORD_LIST_LICENCES = "node_modules/stopword/dist/3rd-party.txt";

/**
 * ncc's own `minify` reaches only the entry, and nearly all the code is in chunks. There each module is a function,
 * and esbuild would keep all that is unused within one.
 */
async function minified(code: string | Buffer): Promise<string> {
  return (await minify(code.toString(), { module: true, format: { comments: false } })).code;
}

export async function bundleProgram(folder: string): Promise<void> {
  const ncc = createRequire(import.meta.url)("@vercel/ncc") as Ncc;
  const { code, assets } = await ncc(resolve("src/index.ts"), {
    cache: false,
    quiet: true,
    transpileOnly: true,
    target: "es2022",
    license: LICENCES,
    // Unused code can be left out only of a package's ES modules.
    mainFields: ["module", "main"],
  });
  writeFileSync(join(folder, "index.js"), await minified(code), { mode: 0o755 });
  await Promise.all(
    Object.entries(assets).map(async ([name, { source }]) => {
      writeFileSync(join(folder, name), name.endsWith(".js") ? await minified(source) : source);
    }),
  );
  appendFileSync(join(folder, LICENCES), `\n${readFileSync(WORD_LIST_LICENCES, "utf8")}`);
}
