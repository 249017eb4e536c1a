import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export interface Need {
  name: string;
  isMet(): boolean;
  /** Debian's packages, as `Depends` names them. */
  apt: string[];
  /** The command for a machine without apt. */
  elsewhere: string;
}

export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const endings = process.platform === "win32" ? [".exe", ".bat", ".cmd"] : [""];
  return names
    .flatMap((name) =>
      folders.flatMap((folder) => endings.map((ending) => join(folder, name + ending))),
    )
    .find((file) => existsSync(file));
}

export function findChromium(): string | undefined {
  const onMac = ["Chromium", "Google Chrome"].map(
    (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
  );
  return (
    process.env.CHROMIUM_PATH ??
    // The headless shell opens a page in half the time.
    findProgram("chromium-headless-shell", "chromium", "google-chrome", "chromium-browser") ??
    onMac.find((file) => existsSync(file))
  );
}

function succeeds(command: string, ...args: string[]): boolean {
  return spawnSync(command, args, { stdio: "ignore" }).status === 0;
}

export const JEKYLL: Need = {
  name: "Jekyll",
  isMet: () => findProgram("jekyll") !== undefined,
  apt: ["jekyll", "ruby-bundler", "ruby-webrick"],
  elsewhere: "gem install jekyll",
};

export const MINIMA: Need = {
  name: "Jekyll's minima theme",
  isMet: () => succeeds("ruby", "-e", "gem 'minima'"),
  apt: ["jekyll-theme-minima"],
  elsewhere: "gem install minima",
};

export const COMPILER: Need = {
  name: "a compiler for gems",
  isMet: () =>
    ["make", "c++"].every((name) => findProgram(name)) &&
    succeeds("ruby", "-e", 'exit File.exist?("#{RbConfig::CONFIG["rubyhdrdir"]}/ruby.h")'),
  apt: ["build-essential", "ruby-dev"],
  elsewhere: "xcode-select --install",
};

export const GIT_LFS: Need = {
  name: "Git LFS",
  isMet: () => findProgram("git-lfs") !== undefined,
  apt: ["git-lfs"],
  elsewhere: "brew install git-lfs",
};

export const RUBOCOP: Need = {
  name: "RuboCop",
  isMet: () => findProgram("rubocop") !== undefined,
  apt: ["rubocop"],
  elsewhere: "gem install rubocop",
};

export const CHROMIUM: Need = {
  name: "Chromium",
  isMet: () => findChromium() !== undefined,
  apt: ["chromium-headless-shell | chromium"],
  elsewhere: "brew install --cask chromium   (or set CHROMIUM_PATH to a Chrome that you have)",
};

export const RCLONE: Need = {
  name: "rclone",
  isMet: () => findProgram("rclone") !== undefined,
  apt: ["rclone"],
  elsewhere: "brew install rclone",
};

/** The samples of API pages are run. */
export const SAMPLE_RUNNERS: Need = {
  name: "curl and Python",
  isMet: () => ["curl", "python3"].every((name) => findProgram(name)),
  apt: ["curl", "python3"],
  elsewhere: "brew install curl python",
};

/** Debian keeps it in a folder that is only on root's PATH. */
export function findVarnish(): string | undefined {
  return findProgram("varnishd") ?? ["/usr/sbin/varnishd"].find((file) => existsSync(file));
}

export const VARNISH: Need = {
  name: "Varnish",
  isMet: () => findVarnish() !== undefined,
  apt: ["varnish"],
  elsewhere: "brew install varnish",
};

/** Installs what is missing or, lacking the right to, prints the command and ends the script. */
export function ensure(...needs: Need[]): void {
  const missing = needs.filter((need) => !need.isMet());
  if (missing.length === 0) {
    return;
  }
  const names = missing.map(({ name }) => name).join(", ");
  const stop = (commands: string[]): never => {
    console.error([`Missing: ${names}. Run this, then try again:`, ...commands].join("\n  "));
    process.exit(1);
  };
  if (!findProgram("apt-get")) {
    stop(missing.map(({ elsewhere }) => elsewhere));
  }
  const steps = [
    ["update", "-qq"],
    ["satisfy", "-y", "-qq", "--no-install-recommends", ...missing.flatMap(({ apt }) => apt)],
  ];
  const typed = (word: string): string => (word.includes(" ") ? `"${word}"` : word);
  const byHand = steps.map((step) => `sudo apt-get ${step.map(typed).join(" ")}`).join(" && ");
  const isRoot = process.getuid?.() === 0;
  if (!isRoot && !succeeds("sudo", "-n", "true")) {
    stop([byHand]);
  }
  console.error(`Installing ${names}: ${byHand.replaceAll("sudo ", isRoot ? "" : "sudo ")}`);
  for (const step of steps) {
    const command = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", ...step];
    const [program = "", ...args] = isRoot ? command : ["sudo", "-n", ...command];
    if (spawnSync(program, args, { stdio: ["ignore", "ignore", "inherit"] }).status !== 0) {
      stop([byHand]);
    }
  }
}
