// Moves the major tag (v1) to a release's tag (v1.2.3), in the repository of the current folder.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

const git = (...args: string[]): string => execFileSync("git", args, { encoding: "utf8" }).trim();

const [tag = ""] = process.argv.slice(2);
const { version } = JSON.parse(readFileSync("package.json", "utf8")) as { version: string };
// Deploys compare this version, so that no Worker is replaced by an older one.
if (tag !== `v${version}`) {
  console.error(
    `The tag is ${tag}, but package.json says ${version}. Set the version, run npm run bundle, and tag again.`,
  );
  process.exit(1);
}

const major = tag.replace(/\..*/, "");
const newest = git("tag", "--list", `${major}.*`, "--sort=-version:refname")
  .split("\n")
  .find((name) => /^v[\d.]+$/.test(name));
if (newest === tag) {
  git("push", "--force", "origin", `${git("rev-parse", `${tag}^{commit}`)}:refs/tags/${major}`);
  console.log(`${major} now points to ${tag}.`);
} else {
  console.log(`${major} stays, since ${newest ?? "another release"} is newer than ${tag}.`);
}
