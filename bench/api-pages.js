// What it takes to turn GitHub's OpenAPI description into pages, Jekyll's time aside.
import { chmodSync, readFileSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { scratch } from "../__tests__/support/paths.js";
import { cli, reportOf } from "../__tests__/support/program.js";
import { writeSite } from "../__tests__/support/sites.js";
import { githubSpec } from "./support/corpora.js";
import { begin, printTable } from "./support/measures.js";
import { peakMemory } from "./support/memory.js";

begin();
const spec = githubSpec();
const source = writeSite({
  "_api/github.json": readFileSync(spec),
  "_layouts/default.html": "<head></head>{{ content }}",
});
// A Ruby that does nothing leaves only this program's part.
const idle = writeSite({ ruby: "#!/bin/sh\n" });
chmodSync(join(idle, "ruby"), 0o755);

async function timed(PATH) {
  const memory = peakMemory();
  const started = performance.now();
  const { api } = reportOf(
    await cli(["build", source, "--destination", scratch(), "--json"], {
      env: { PATH, ...memory.env },
    }),
  );
  return [api[0].pages, ((performance.now() - started) / 1000).toFixed(1), memory.megabytes()];
}

printTable(`GitHub's REST API, ${(statSync(spec).size / 1e6).toFixed(1)} MB`, [
  ["", "Pages", "Seconds", "This program's peak MB"],
  ["Without Jekyll", ...(await timed(idle + delimiter + process.env.PATH))],
  ["With Jekyll", ...(await timed(process.env.PATH))],
]);
