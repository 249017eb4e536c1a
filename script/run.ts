import { spawnSync } from "node:child_process";

/** Runs a command with its output shown, and ends this script if it fails. */
export function run(command: string, ...args: string[]): void {
  const { status, error } = spawnSync(command, args, {
    stdio: "inherit",
    shell: process.platform === "win32",
  });
  if (status !== 0) {
    console.error(`Failed: ${[command, ...args].join(" ")}${error ? ` (${error.message})` : ""}`);
    process.exit(status ?? 1);
  }
}
