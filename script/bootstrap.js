// The only script that must run on a fresh clone, under whichever Node is installed. It installs
// the npm packages, among them Node 24, and hands over to a TypeScript script that needs them.
import { spawn, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

const isWindows = process.platform === "win32";
const root = fileURLToPath(new URL("..", import.meta.url));
const modules = join(root, "node_modules");
const node = join(modules, "node", "bin", isWindows ? "node.exe" : "node");
const stamp = join(modules, ".installed-lockfile");
const lockfile = createHash("sha256")
  .update(readFileSync(join(root, "package-lock.json")))
  .digest("hex");

if (!existsSync(node) || !existsSync(stamp) || readFileSync(stamp, "utf8") !== lockfile) {
  const args = ["ci", "--include=dev", "--ignore-scripts=false", "--no-audit", "--loglevel=error"];
  process.stderr.write(`Installing the npm packages: npm ${args.join(" ")}\n`);
  const { status } = spawnSync("npm", args, { cwd: root, stdio: "inherit", shell: isWindows });
  if (status !== 0 || !existsSync(node)) {
    process.stderr.write(`That failed. Mend what npm reports, then run: npm ${args.join(" ")}\n`);
    process.exit(1);
  }
  writeFileSync(stamp, lockfile);
}

const [script = "", ...args] = process.argv.slice(2);
const path = [join(modules, "node", "bin"), join(modules, ".bin"), process.env.PATH].join(
  delimiter,
);
// Tests also run the bundle under the Node that the user has.
const env = {
  ...process.env,
  PATH: path,
  JEKYLL_EDGE_SYSTEM_NODE: process.env.npm_node_execpath ?? process.execPath,
};
const child = spawn(node, [join(root, script), ...args], { cwd: root, stdio: "inherit", env });
for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM"])) {
  process.on(signal, () => child.kill(signal));
}
child.on("exit", (code) => process.exit(code ?? 1));
