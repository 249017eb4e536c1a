// Builds the example, deploys it to the embedded edge, and keeps serving. Arguments go to `serve`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { run } from "./run.ts";
import { ensure, JEKYLL } from "./system-packages.ts";

ensure(JEKYLL);
run(
  "jekyll",
  "build",
  "--source",
  "example",
  "--destination",
  "example/_site",
  "--plugins",
  "jekyll-plugin/lib",
  "--disable-disk-cache",
);

const edge = spawn(
  process.execPath,
  ["dist/index.js", "serve", "--json", ...process.argv.slice(2)],
  {
    stdio: ["ignore", "pipe", "inherit"],
  },
);
edge.on("exit", (code) => process.exit(code ?? 1));
process.on("exit", () => edge.kill());
for (const signal of ["SIGINT", "SIGTERM"] as const) {
  process.on(signal, () => edge.kill(signal));
}

const [line] = (await once(edge.stdout, "data")) as [Buffer];
const { url } = JSON.parse(line.toString()) as { url?: string };
if (url) {
  run(
    process.execPath,
    "dist/index.js",
    "deploy",
    "example/_site",
    "--source",
    "example",
    "--local",
    ...process.argv.slice(2),
  );
  console.log(`\nServing ${url} (Ctrl-C stops it)`);
}
