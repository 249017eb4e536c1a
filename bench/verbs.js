// Every verb that works on a deployed site, as a whole process. Arguments choose sites: manual, jdk, or the folder of
// any built site. The site has two versions, and the newer has three releases.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { startEdge } from "../__tests__/support/edge.js";
import { scratch } from "../__tests__/support/paths.js";
import { jekyllBuild, manual } from "../__tests__/support/sites.js";
import { copyOf, jdkApi } from "./support/corpora.js";
import { editPage } from "./support/edits.js";
import { begin, printTable } from "./support/measures.js";
import { addDelay, REQUEST_DELAY_MS, timedDeploy, timedVerb } from "./support/whole-run.js";

const SITES = { manual: () => jekyllBuild(manual("v4.4")), jdk: jdkApi };

function commandsFor(site, origin) {
  const pages = readdirSync(site, { recursive: true }).filter((path) => path.endsWith(".html"));
  const page = `/2/${pages.sort()[pages.length >> 2]}`;
  return {
    list: ["list"],
    alias: ["alias", "2", "latest"],
    doctor: ["doctor", "--url", origin],
    "purge, of one URL": ["purge", page, "--url", origin],
    "warm, of one URL": ["warm", page, "--url", origin],
    verify: ["verify"],
    "verify, with the site": ["verify", site, "--version", "2"],
    export: ["export", scratch()],
    "export, to a zip": ["export", join(scratch(), "site.zip")],
    "export, offline": ["export", scratch(), "--offline"],
    rollback: ["rollback", "2"],
    "erase, without force": ["erase", page],
    erase: ["erase", page, "--force"],
    remove: ["remove", "1"],
    gc: ["gc", "--grace", "0"],
  };
}

begin();
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SITES)) {
  const site = copyOf((await SITES[name]?.()) ?? name);
  const edge = await startEdge();
  addDelay(edge);
  const first = await timedDeploy(edge, site, "--version", "1");
  for (let release = 0; release < 3; release++) {
    editPage(site, release);
    await timedDeploy(edge, site, "--version", "2");
  }
  const rows = [];
  for (const [label, command] of Object.entries(commandsFor(site, edge.origin))) {
    await edge.refresh();
    const { seconds, megabytes } = await timedVerb(edge, ...command);
    rows.push([
      label,
      seconds.toFixed(2),
      (seconds / first.seconds).toFixed(2),
      edge.r2.calls.length,
      megabytes,
    ]);
  }
  await edge.close();
  printTable(`${name}; ${REQUEST_DELAY_MS} ms added to each request`, [
    ["", "Seconds", "÷ a first deploy", "Requests", "Peak MB"],
    ...rows,
  ]);
}
