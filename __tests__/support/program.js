import { fork, spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { BUNDLE, IS_SUITE, load, PROJECT, scratch } from "./paths.js";

const SUPPORT = join(PROJECT, "__tests__/support");
const kept = load("./kept.js");

/** This test file's: see clock.js. The benchmarks have none. */
export const CLOCK = IS_SUITE ? join(scratch(), "clock") : undefined;
if (CLOCK) {
  writeFileSync(CLOCK, "");
}

/** What makes Node and Ruby quicker in the suite. */
function shortcuts({ NODE_OPTIONS = "", RUBYOPT = "" } = {}) {
  return {
    NODE_COMPILE_CACHE: process.env.TEST_COMPILE_CACHE,
    NODE_OPTIONS: `--import=${pathToFileURL(join(SUPPORT, "quick-retries.js"))} ${NODE_OPTIONS}`,
    RUBYOPT: `-r${join(SUPPORT, "compile_cache.rb")} ${RUBYOPT}`,
    TEST_CLOCK: CLOCK,
    TEST_COMPILE_CACHE: process.env.TEST_COMPILE_CACHE,
  };
}

/** None of this machine's credentials, nor its CI's variables, reach the program. */
export function cleanEnv(env) {
  return {
    PATH: process.env.PATH,
    HOME: process.env.HOME,
    TMPDIR: process.env.TEST_SCRATCH,
    ...env,
    ...(IS_SUITE && shortcuts(env)),
  };
}

export function start(command, args, { env, cwd = scratch() } = {}) {
  const child = spawn(command, args, {
    cwd,
    env: cleanEnv(env),
    stdio: ["ignore", "pipe", "pipe"],
  });
  const output = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (output.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (output.stderr += text));
  const ended = once(child, "close").then(([code]) => ({ code, ...output }));
  const awaiting = (stream) => async (pattern) => {
    while (!pattern.test(output[stream])) {
      if ((await Promise.race([once(child[stream], "data"), ended])).stderr !== undefined) {
        throw new Error(`It ended before printing ${pattern}:\n${output.stdout}${output.stderr}`);
      }
    }
    return pattern.exec(output[stream]);
  };
  return {
    child,
    ended,
    printed: awaiting("stdout"),
    logged: awaiting("stderr"),
    stop() {
      child.kill("SIGTERM");
      return ended;
    },
  };
}

function startResident() {
  const child = fork(join(SUPPORT, "resident.js"), {
    env: cleanEnv({ GLIBC_TUNABLES: process.env.GLIBC_TUNABLES }),
    // Fewer collections save a fifth of its time.
    execArgv: IS_SUITE ? ["--initial-old-space-size=400"] : [],
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });
  return { child, close: child.disconnect.bind(child) };
}

async function runInResident(args, { env, cwd = scratch() } = {}) {
  const resident = kept.take("resident") ?? startResident();
  resident.child.send({ args, env: cleanEnv(env), cwd });
  const [{ strayed, ...result }] = await once(resident.child, "message");
  // After a failed request, others may still be going on.
  if (result.stderr.includes("Could not") || !IS_SUITE) {
    resident.close();
  } else {
    kept.putBack("resident", resident);
  }
  if (strayed) {
    throw new Error(`The command tried to fetch from ${strayed}. Give it a stand-in's --url.`);
  }
  return result;
}

/**
 * Runs the bundle; in a process of its own, unless it only talks to a stand-in's bucket or `isResident` is set.
 * With `--json`, `report` is what it printed.
 */
export async function cli(args, { isResident = args.includes("--s3-endpoint"), ...options } = {}) {
  const result = await (isResident
    ? runInResident(args, options)
    : start(process.execPath, [BUNDLE, ...args], options).ended);
  return { ...result, report: args.includes("--json") ? JSON.parse(result.stdout) : undefined };
}

export function reportOf({ code, report, stderr }) {
  if (code !== 0) {
    throw new Error(`The command failed with ${code}:\n${stderr}`);
  }
  return report;
}
