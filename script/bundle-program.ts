// Bundles the program. Each `import()` becomes a chunk, so that a command loads only what it uses.
import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build, type Metafile } from "esbuild";
import { licencesOf } from "./licences.ts";

/** The CommonJS packages in the bundle require Node's own modules. */
const REQUIRE =
  'import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);';

/** `src/commands/deploy.ts` gives `commands-deploy`, and a package's file gives the package's name. */
function nameOf(input: string): string {
  const [, name] = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(input) ?? [];
  const path = name === undefined ? input.replace(/^src\/|\.\w+$/g, "") : `vendor/${name}`;
  return path.replace("@", "").replaceAll("/", "-");
}

/** By the name that esbuild gave. A chunk is named after what is imported from it, or else its largest part. */
function chunkNames({ outputs }: Metafile): Map<string, string> {
  const chunks = Object.entries(outputs).map(([path, { entryPoint, inputs }]) => {
    const [largest] = Object.entries(inputs).sort(
      ([, a], [, b]) => b.bytesInOutput - a.bytesInOutput,
    );
    return { file: basename(path), name: nameOf(entryPoint ?? largest?.[0] ?? "shared") };
  });
  const uses = new Map<string, number>();
  const names = new Map<string, string>();
  for (const { file, name } of chunks) {
    const count = (uses.get(name) ?? 0) + 1;
    uses.set(name, count);
    names.set(file, count === 1 ? `${name}.js` : `${name}-${count}.js`);
  }
  return names;
}

export async function bundleProgram(folder: string): Promise<void> {
  const { outputFiles, metafile } = await build({
    entryPoints: ["src/index.ts"],
    outdir: "dist",
    chunkNames: "chunk-[hash]",
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    platform: "node",
    target: "node20",
    mainFields: ["module", "main"],
    banner: { js: REQUIRE },
    legalComments: "none",
    metafile: true,
    write: false,
  });
  const names = chunkNames(metafile);
  for (const { path, text } of outputFiles) {
    const name = names.get(basename(path)) ?? basename(path);
    const renamed = text.replace(/\bchunk-[A-Z0-9]{8}\.js\b/g, (file) => names.get(file) ?? file);
    writeFileSync(join(folder, name), renamed, { mode: name === "index.js" ? 0o755 : 0o644 });
  }
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }\n');
  writeFileSync(join(folder, "licenses.txt"), licencesOf(Object.keys(metafile.inputs)));
}
