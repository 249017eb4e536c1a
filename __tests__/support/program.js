import { fork, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { BUNDLE, PROJECT, scratch } from "./paths.js";

/** None of this machine's credentials, nor its CI's variables, reach the program. */
export function cleanEnv(env) {
  return {
    PATH: process.env.PATH,
    HOME: process.env.HOME,
    TMPDIR: process.env.TEST_SCRATCH,
    NODE_COMPILE_CACHE: process.env.TEST_COMPILE_CACHE,
    ...env,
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

const idle = [];
globalThis.afterAll?.(() => idle.splice(0).forEach((child) => child.disconnect()));

async function runInResident(args, { env, cwd = scratch() } = {}) {
  const script = join(PROJECT, "__tests__/support/resident.js");
  const child =
    idle.pop() ??
    fork(script, { env: cleanEnv(), execArgv: [], stdio: ["ignore", "ignore", "inherit", "ipc"] });
  child.send({ args, env: cleanEnv(env), cwd });
  const [{ strayed, ...result }] = await once(child, "message");
  // After a failed request, others may still be going on.
  if (result.stderr.includes("Could not") || !globalThis.afterAll) {
    child.disconnect();
  } else {
    idle.push(child);
  }
  if (strayed) {
    throw new Error(`The command tried to fetch from ${strayed}. Give it a stand-in's --url.`);
  }
  return result;
}

/** Runs the bundle; in a process of its own, unless it only talks to a stand-in's bucket. With `--json`, `report` is what it printed. */
export async function cli(args, options) {
  const result = await (args.includes("--s3-endpoint")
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
