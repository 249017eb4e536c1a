import { execFileSync } from "node:child_process";
import { PROJECT, sharedFolder } from "./paths.js";
import { cleanEnv } from "./program.js";

// The Action as GitHub would have it: the working tree's tracked files and dist/, and no node_modules.

export const ACTION_NAME = "OWNER/jekyll-edge-action";

const git = (args, input) =>
  execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.org", ...args], {
    cwd: PROJECT,
    env: cleanEnv(),
    encoding: "utf8",
    stdio: "pipe",
    input,
  }).trim();

function snapshot(folder) {
  git(["init", "--bare", "--initial-branch=main", folder]);
  const inside = (args, input) =>
    git(["--git-dir", folder, "--work-tree", PROJECT, "-c", "core.compression=0", ...args], input);
  const paths = git(["ls-files", "-z"]) + git(["ls-files", "-z", "--others", "dist"]);
  inside(["update-index", "--add", "--remove", "-z", "--stdin"], paths);
  const commit = inside(["commit-tree", "-m", "Release", inside(["write-tree"])]);
  inside(["update-ref", "refs/heads/main", commit]);
  inside(["update-ref", "refs/tags/v1", commit]);
  // Each fetch can then send the pack as it is.
  inside(["config", "pack.window", "0"]);
  inside(["repack", "-a", "-d"]);
}

/** A bare repository with one commit. */
export function actionRepository() {
  const folder = sharedFolder("action.git", snapshot);
  return { folder, commit: git(["--git-dir", folder, "rev-parse", "main"]) };
}

/** What a runner downloads for a step that uses the Action by its name. */
export function actionFiles() {
  return sharedFolder("action", (draft) => {
    const { folder } = actionRepository();
    git(["--git-dir", folder, "--work-tree", draft, "checkout-index", "--all"]);
  });
}
