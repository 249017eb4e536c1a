// Builds the example in two versions, deploys it to the embedded edge, and keeps serving. Arguments go to `serve`.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startStation } from "./example-station.ts";
import { ensure, JEKYLL } from "./system-packages.ts";

const PROGRAM = "dist/index.js";
/** Every verb accepts every flag, so a build and its deploy share theirs. */
const VERSIONS = [
  { version: "1.0", flags: ["--source", "example/_versions/1.0", "--shared", "example"] },
  { version: "2.0", flags: ["--source", "example", "--aliases", "latest"] },
];
const given = process.argv.slice(2);

/** Not synchronously, since the station must answer meanwhile. */
async function jekyllEdge(...args: string[]): Promise<void> {
  const child = spawn(process.execPath, [PROGRAM, ...args, ...given], { stdio: "inherit" });
  const [code] = (await once(child, "exit")) as [number | null];
  if (code !== 0) {
    process.exit(code ?? 1);
  }
}

ensure(JEKYLL);
const scratch = mkdtempSync(join(tmpdir(), "jekyll-edge-example-"));
const station = await startStation();
const edge = spawn(process.execPath, [PROGRAM, "serve", "--json", ...given], {
  stdio: ["ignore", "pipe", "inherit"],
  env: { ...process.env, SESSION_SECRET: station.sessionSecret },
});
edge.on("exit", (code) => process.exit(code ?? 1));
process.on("exit", () => {
  edge.kill();
  rmSync(scratch, { recursive: true, force: true });
});
for (const signal of ["SIGINT", "SIGTERM"] as const) {
  process.on(signal, () => edge.kill(signal));
}

const [line] = (await once(edge.stdout, "data")) as [Buffer];
const { url } = JSON.parse(line.toString()) as { url?: string };
if (url) {
  const fragments = join(scratch, "fragments");
  station.adopt("example/_fragments", fragments);
  const siteOf = (version: string): string[] => [
    "--version",
    version,
    "--destination",
    join(scratch, version),
    "--site",
    join(scratch, version),
  ];
  await Promise.all(
    VERSIONS.map(({ version, flags }) => jekyllEdge("build", ...siteOf(version), ...flags)),
  );
  for (const { version, flags } of VERSIONS) {
    await jekyllEdge(
      "deploy",
      ...siteOf(version),
      ...flags,
      "--fragments",
      fragments,
      "--broken-links",
      "fail",
      "--local",
    );
  }
  console.log(`\nTo see it as a member: ${station.signInUrl(new URL(url).port)}`);
  console.log(`Serving ${url} (Ctrl-C stops it)`);
}
