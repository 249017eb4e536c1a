import { cpSync, existsSync, linkSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { digestOf } from "../../src/base/digest.ts";
import { ACTION_NAME } from "./action-repository.js";
import { findSharedFolder, sharedFolder } from "./paths.js";
import { REAL_ACTIONS } from "./real-actions.js";

/** Git never writes a pack twice, so copies can share one. */
function copy(from, to) {
  cpSync(from, to, {
    recursive: true,
    filter: (file, target) => !file.endsWith(".pack") || void linkSync(file, target),
  });
}

/**
 * Nearly every job starts by checking the Action out, which is a third of a job's time and always ends the same. So
 * `run` does it once for each set of inputs, and later steps get a copy. It runs in full where the outcome could
 * differ: over a folder that exists, with another token than the job's, with one that stays, or for the real action.
 */
export async function sharingCheckouts({ uses, inputs, workspace, github }, run) {
  const { token = github.token, ...rest } = inputs;
  const folder = resolve(workspace, inputs.path ?? "");
  const isUsual =
    uses.startsWith("actions/checkout@") &&
    inputs.repository === ACTION_NAME &&
    inputs["persist-credentials"] === "false" &&
    token === github.token;
  if (!isUsual || REAL_ACTIONS || existsSync(folder)) {
    return run();
  }
  const name = `checkout-${digestOf([uses, rest])}`;
  const earlier = findSharedFolder(name);
  if (earlier) {
    copy(join(earlier, "files"), folder);
    return JSON.parse(readFileSync(join(earlier, "result.json"), "utf8"));
  }
  const result = await run();
  if (result.code === 0) {
    sharedFolder(name, (draft) => {
      copy(folder, join(draft, "files"));
      writeFileSync(join(draft, "result.json"), JSON.stringify(result));
    });
  }
  return result;
}
