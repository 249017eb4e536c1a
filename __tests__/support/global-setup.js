import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statfsSync,
} from "node:fs";
import { freemem, tmpdir } from "node:os";
import { join } from "node:path";
import { findTestGems } from "../../script/test-gems.ts";
import { SHARED_DATA } from "./paths.js";
import { REAL_ACTIONS, realActionFolder, RUN_FOR_REAL } from "./real-actions.js";

const IN_MEMORY = "/dev/shm";
const ROOM_NEEDED = 12 * 2 ** 30;

const PREFIX = "jekyll-edge-test-";

/** What an interrupted run left there would hold memory until the machine restarts. */
function removeAbandoned() {
  for (const name of readdirSync(IN_MEMORY)) {
    const [, pid] = new RegExp(`^${PREFIX}${process.getuid()}-(\\d+)-`).exec(name) ?? [];
    if (pid && !existsSync(`/proc/${pid}`)) {
      rmSync(join(IN_MEMORY, name), { recursive: true, force: true });
    }
  }
}

/** The suite writes a great many small files. It also runs some, which not every /dev/shm allows. */
function scratchRoot() {
  if (process.platform !== "linux" || process.env.TMPDIR) {
    return tmpdir();
  }
  const mounts = readFileSync("/proc/mounts", "utf8").split("\n");
  const mount = mounts.findLast((line) => line.includes(` ${IN_MEMORY} `));
  if (!mount || mount.includes("noexec")) {
    return tmpdir();
  }
  removeAbandoned();
  const { bavail, bsize } = statfsSync(IN_MEMORY);
  return Math.min(bavail * bsize, freemem()) > ROOM_NEEDED ? IN_MEMORY : tmpdir();
}

export default function setup() {
  RUN_FOR_REAL.forEach(realActionFolder);
  console.log(
    REAL_ACTIONS
      ? `\nWorkflows run the real ${RUN_FOR_REAL.join(", ")}.`
      : "\nJEKYLL_EDGE_ACTIONS is not set, so workflows run stand-ins for third-party actions.",
  );
  process.env.TEST_SCRATCH = mkdtempSync(
    join(scratchRoot(), `${PREFIX}${process.getuid?.()}-${process.pid}-`),
  );
  // The suite starts the bundle and Jekyll some hundreds of times.
  process.env.TEST_COMPILE_CACHE = join(process.env.TEST_SCRATCH, "compiled");
  mkdirSync(process.env.TEST_COMPILE_CACHE);
  // The workers and their resident processes fork often, which costs less with huge pages.
  process.env.GLIBC_TUNABLES ??= "glibc.malloc.hugetlb=1";
  if (!findTestGems()) {
    console.log(
      "\nThe gems of GitHub Pages and the themes could not be had, so their tests are skipped.",
    );
  }
  if (!existsSync(SHARED_DATA)) {
    console.log(`\nThere is no ${SHARED_DATA}, so the tests on Jekyll's manual are skipped.`);
  }
}
