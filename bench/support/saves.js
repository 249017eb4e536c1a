// The time from saving a page until its server gives the new text.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import glob from "fast-glob";
import { BUNDLE, scratch } from "../../__tests__/support/paths.js";
import { start } from "../../__tests__/support/program.js";
import { percentile } from "./measures.js";
import { SourceEdits } from "./source-edits.js";

const SAVES = 7;
const POLL_MS = 10;
/** For the server to finish what it does after showing an edit. */
const PAUSE_MS = 1500;
const JEKYLL_PORT = "4571";

async function saves(edits, url) {
  const seconds = [];
  for (let save = 0; save < SAVES; save++) {
    await sleep(PAUSE_MS);
    const started = performance.now();
    const word = edits.typo();
    while (!(await (await fetch(url)).text()).includes(word)) {
      await sleep(POLL_MS);
    }
    seconds.push((performance.now() - started) / 1000);
  }
  return percentile(seconds, 0.5);
}

/** Gives a table. Of the files that show the edit, the smallest page is taken for the one that was edited. */
export async function timeSaves(source, [program, ...jekyll], env) {
  const edits = new SourceEdits(source);
  const word = edits.typo();
  const site = scratch();
  const flags = ["serve", "--destination", site, "--port", JEKYLL_PORT, "--baseurl", ""];
  const plain = start(program, [...jekyll, ...flags], { cwd: source, env });
  await plain.printed(/Server running/);
  const [[path]] = glob
    .sync("**/*.html", { cwd: site })
    .map((own) => [own, readFileSync(join(site, own), "utf8")])
    .filter(([, text]) => text.includes(word))
    .sort(([, a], [, b]) => a.length - b.length);
  const theirs = await saves(edits, `http://127.0.0.1:${JEKYLL_PORT}/${path}`);
  plain.child.kill("SIGKILL");

  const dev = start(process.execPath, [BUNDLE, "dev", "--port", "0"], {
    cwd: source,
    env: { ...env, XDG_CACHE_HOME: scratch() },
  });
  const [, origin] = await dev.printed(/Serving at (\S+),/);
  const ours = await saves(edits, origin + path.replace(/index\.html$/, ""));
  await dev.stop();
  return [
    ["jekyll serve, s", "dev", "×"],
    [theirs, ours, theirs / ours].map((figure) => figure.toFixed(2)),
  ];
}
