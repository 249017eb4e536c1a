import { fork } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Failure } from "../../base/errors.ts";
import type { Program } from "../../base/program.ts";
import type { Reporter } from "../../base/reporter.ts";
import type { S3Access } from "../r2/endpoint.ts";
import type { EdgeConfig, EdgeMessage } from "./edge-process.ts";
import { findRuntime } from "./runtime.ts";
import { claimState, type EdgeRecord, releaseState, updateState } from "./state.ts";

export const LOCAL_BUCKET = "site";
const POLL_MS = 100;
const MAX_WAIT_MS = 120_000;

/** The real Worker in workerd, with an R2 that speaks S3, so that local deploys use the production client. */
export interface Edge {
  origin: string;
  access: S3Access;
  /** False if it runs only for the length of this command. */
  isServing: boolean;
  /** Settles if this command's own edge ends. Absent for another command's. */
  ended?: Promise<unknown>;
  close(): Promise<void>;
}

export interface Serving {
  port: number;
  /** By the names of their bindings. */
  secrets: Record<string, string>;
}

/** The edge that serves the state folder, or a new one: to serve, or else just for storage. */
export async function useEdge(
  folder: string,
  program: Program,
  reporter: Reporter,
  serving?: Serving,
): Promise<Edge> {
  const state = resolve(folder);
  const record = { pid: process.pid, isServing: serving !== undefined };
  const deadline = Date.now() + MAX_WAIT_MS;
  while (Date.now() < deadline) {
    const owner = claimState(state, record);
    if (owner === "claimed") {
      return startEdge(
        { state, record, port: 0, secrets: {}, ...serving },
        program,
        reporter,
      ).catch((error: unknown) => {
        releaseState(state);
        throw error;
      });
    }
    if (owner !== "unsettled" && owner.isServing && owner.ready) {
      return { ...reach(owner.ready), isServing: true, close: () => Promise.resolve() };
    }
    await sleep(POLL_MS);
  }
  throw new Failure(
    `Another command is using ${folder}. Wait for it or, if none is running, delete edge.json there.`,
  );
}

/** Posts to one of the routes that only the embedded edge has. */
export async function tellEdge(
  { origin, access }: Edge,
  path: string,
  news: object,
): Promise<void> {
  await fetch(origin + path, {
    method: "POST",
    headers: { authorization: `Bearer ${access.secretAccessKey}` },
    body: JSON.stringify(news),
  });
}

function reach({
  port,
  ...keys
}: NonNullable<EdgeRecord["ready"]>): Pick<Edge, "origin" | "access"> {
  return {
    origin: `http://localhost:${port}`,
    access: { endpoint: `http://127.0.0.1:${port}/cdn-cgi/local/r2/s3`, ...keys },
  };
}

async function startEdge(
  { state, record, port, secrets }: Serving & { state: string; record: EdgeRecord },
  program: Program,
  reporter: Reporter,
): Promise<Edge> {
  const { node, miniflare } = findRuntime(program.entry, reporter);
  const keys = {
    accessKeyId: randomBytes(16).toString("hex"),
    secretAccessKey: randomBytes(32).toString("hex"),
  };
  // Its standard output goes to standard error, which keeps `--json` clean.
  const child = fork(program.entry, ["edge-process"], {
    execPath: node,
    execArgv: [],
    stdio: ["ignore", 2, 2, "ipc"],
  });
  const ended = once(child, "exit");
  const close = async (): Promise<void> => {
    if (child.connected) {
      child.disconnect();
    }
    await ended;
    releaseState(state);
  };

  const config: EdgeConfig = {
    miniflare,
    worker: program.worker,
    state,
    port,
    bucket: LOCAL_BUCKET,
    secrets,
    ...keys,
  };
  child.send(config);
  const [message] = (await Promise.race([
    once(child, "message"),
    ended.then(() => [{ error: "its process ended" }]),
  ])) as [EdgeMessage];
  if ("error" in message) {
    await close();
    throw new Failure(
      /address already in use|EADDRINUSE/i.test(message.error)
        ? `Port ${port} is in use. Stop what is using it, or choose another with --port.`
        : `The embedded edge did not start: ${message.error}`,
    );
  }
  const ready = { port: message.port, ...keys };
  updateState(state, { ...record, ready });
  return { ...reach(ready), isServing: record.isServing, ended, close };
}
