import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { PINNED } from "../../script/generate/pinned-actions.ts";
import { PROJECT, scratch } from "./paths.js";
import { cleanEnv, start } from "./program.js";

// Stand-ins for the actions that the workflows use. They run real git and Bundler.

export const ACTION_SOURCE = {
  workflow_repository: "OWNER/jekyll-edge-action",
  workflow_sha: "a".repeat(40),
};

function checkout(given, { workspace, github, repository }) {
  const folder = resolve(workspace, given.path ?? ".");
  if (given.repository) {
    expect([given.repository, given.ref]).toEqual(Object.values(ACTION_SOURCE));
    symlinkSync(PROJECT, folder);
    return;
  }
  const env = cleanEnv({ GIT_LFS_SKIP_SMUDGE: "1" });
  const git = (...args) =>
    execFileSync("git", ["-c", "protocol.file.allow=always", ...args], {
      cwd: folder,
      env,
      stdio: "pipe",
    });
  if (!existsSync(join(folder, ".git"))) {
    git("init", "--quiet");
    git("remote", "add", "origin", `file://${repository.origin}`);
  }
  const depth = given["fetch-depth"] === "0" ? [] : ["--depth=1"];
  git(
    "fetch",
    "--tags",
    ...depth,
    "origin",
    "+refs/heads/*:refs/remotes/origin/*",
    "+refs/pull/*:refs/pull/*",
  );
  // With no ref it takes the event's commit, and with one that branch's head.
  const ref = given.ref || github.ref;
  const branch = ref.replace(/^refs\/heads\//, "");
  if (git("for-each-ref", `refs/remotes/origin/${branch}`).length > 0) {
    git("checkout", "--force", "-B", branch, given.ref ? `origin/${branch}` : github.sha);
  } else {
    git("checkout", "--force", "--detach", ref);
  }
  if (given.lfs === "true" && existsSync(join(folder, ".gitattributes"))) {
    git("lfs", "install", "--local");
    git("lfs", "pull");
  }
  if (["true", "recursive"].includes(given.submodules)) {
    git(
      "submodule",
      "update",
      "--init",
      ...(given.submodules === "recursive" ? ["--recursive"] : []),
    );
  }
}

/** The machine's Ruby stands for any version. `cachedGems` is what its cache would put in vendor/bundle. */
async function setupRuby(given, { workspace, env, cachedGems }) {
  const cwd = resolve(workspace, given["working-directory"] ?? ".");
  if (given["bundler-cache"] !== "true" || !existsSync(join(cwd, "Gemfile"))) {
    return;
  }
  const bundle = async (...args) => {
    const { code, stdout, stderr } = await start("bundle", args, { cwd, env }).ended;
    if (code !== 0) {
      throw new Error(stdout + stderr);
    }
  };
  if (cachedGems) {
    mkdirSync(join(cwd, "vendor"), { recursive: true });
    execFileSync("cp", ["-R", cachedGems, join(cwd, "vendor/bundle")]);
    await bundle("config", "set", "--local", "path", join(cwd, "vendor/bundle"));
  }
  if (existsSync(join(cwd, "Gemfile.lock"))) {
    await bundle("config", "set", "--local", "frozen", "true");
  }
  await bundle("install", "--local");
}

function uploadArtifact({ name, path }, { workspace, github, artifacts }) {
  const copy = scratch();
  cpSync(resolve(workspace, path), copy, { recursive: true });
  artifacts.set(`${github.run_id} ${name}`, copy);
}

function downloadArtifact(given, { artifacts, permissions }) {
  const copy = artifacts.get(`${given["run-id"]} ${given.name}`);
  if (!copy || !permissions.actions) {
    throw new Error(`Cannot download the artifact ${given.name}.`);
  }
  cpSync(copy, given.path, { recursive: true });
}

const STAND_INS = {
  "actions/checkout": checkout,
  "ruby/setup-ruby": setupRuby,
  "actions/upload-artifact": uploadArtifact,
  "actions/download-artifact": downloadArtifact,
};

/** As under an organisation's rule that actions be pinned, only the known commit of each is found. */
export function thirdPartyAction(uses) {
  const [name, commit] = uses.split("@");
  if (!STAND_INS[name] || PINNED[name].commit !== commit) {
    throw new Error(`There is no stand-in for ${uses}.`);
  }
  return STAND_INS[name];
}
