import { setTimeout as sleep } from "node:timers/promises";
import { BUNDLE } from "../../__tests__/support/paths.js";
import { start } from "../../__tests__/support/program.js";
import { KEYS } from "../../__tests__/support/workerd.js";
import { peakMemory } from "./memory.js";

export const REQUEST_DELAY_MS = 50;

export function addDelay({ r2 }) {
  r2.intercept = (call, pass) => {
    // The record of a call need not hold what it uploaded.
    call.body = undefined;
    return sleep(REQUEST_DELAY_MS).then(pass);
  };
}

/** Times a whole process, and counts its writes at `r2`. */
export async function timed({ r2 }, command, args, env, cwd) {
  r2.calls = [];
  const started = performance.now();
  const { code, stdout, stderr } = await start(command, args, {
    env: { NODE_COMPILE_CACHE: undefined, ...env },
    cwd,
  }).ended;
  if (code !== 0) {
    throw new Error(`${command} failed:\n${stderr}`);
  }
  const seconds = (performance.now() - started) / 1000;
  const writes = r2.writes();
  const kilobytes = Math.round(writes.reduce((total, { bytes }) => total + bytes, 0) / 1000);
  return { seconds, writes: writes.length, kilobytes, stdout, stderr };
}

/** A verb from `dist/`, with its peak memory. */
export async function timedVerb({ r2 }, verb, ...args) {
  const memory = peakMemory();
  const storage = ["--s3-endpoint", r2.endpoint, "--bucket", "site", "--no-worker", "--json"];
  const run = await timed({ r2 }, process.execPath, [BUNDLE, verb, ...args, ...storage], {
    R2_ACCESS_KEY_ID: KEYS.accessKeyId,
    R2_SECRET_ACCESS_KEY: KEYS.secretAccessKey,
    ...memory.env,
  });
  return { ...run, megabytes: memory.megabytes() };
}

export async function timedDeploy(edge, site, ...flags) {
  const run = await timedVerb(edge, "deploy", site, ...flags);
  return { ...run, indexed: JSON.parse(run.stdout).search.indexed };
}

/** The same through the Action's entry, as a runner starts it, with no cache of any kind. `switches` are flags. */
export async function timedAction({ r2 }, site, ...switches) {
  const memory = peakMemory();
  const inputs = {
    site,
    "s3-endpoint": r2.endpoint,
    bucket: "site",
    worker: "false",
    ...Object.fromEntries(switches.map((flag) => [flag.slice(2), "true"])),
    "access-key-id": KEYS.accessKeyId,
    "secret-access-key": KEYS.secretAccessKey,
  };
  const env = Object.fromEntries(
    Object.entries(inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]),
  );
  const run = await timed({ r2 }, process.execPath, [BUNDLE, "action"], { ...env, ...memory.env });
  return {
    ...run,
    indexed: /(\d+) pages? indexed/.exec(run.stdout)[1],
    megabytes: memory.megabytes(),
  };
}
