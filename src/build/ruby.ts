import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { stripVTControlCharacters } from "node:util";
import { Failure, propertyOf } from "../base/errors.ts";

export interface RubyRun {
  cwd?: string;
  env: NodeJS.ProcessEnv;
  /** Is given each line of the output as it comes. */
  onLine?: (line: string) => void;
}

export interface RubyResult {
  code: number | null;
}

export interface RubyProcess {
  ended: Promise<RubyResult>;
  /** Writes a line to its standard input. */
  tell(line: string): void;
  /** Closes its standard input, and waits for it to end. */
  dismiss(): Promise<void>;
}

const CREDENTIALS =
  /^(?:INPUT_|CLOUDFLARE_|R2_|ACTIONS_RUNTIME_|(?:ADMIN_TOKEN|SITE_PASSWORD|SESSION_SECRET|GITHUB_WEBHOOK_(?:SECRET|TOKEN))$)/;
const STOPS = ["SIGINT", "SIGTERM"] as const;

function hasLocale({ LC_ALL, LC_CTYPE, LANG }: NodeJS.ProcessEnv): boolean {
  const locale = [LC_ALL, LC_CTYPE, LANG].find(Boolean) ?? "C";
  return locale !== "C" && locale !== "POSIX";
}

/** Starts Ruby without this program's credentials, which gems and the site's plugins have no need of. */
export function startRuby(args: readonly string[], { cwd, env, onLine }: RubyRun): RubyProcess {
  const child = spawn("ruby", args, {
    cwd,
    env: {
      ...Object.fromEntries(Object.entries(env).filter(([name]) => !CREDENTIALS.test(name))),
      // Without a locale Ruby takes files, and their names, for ASCII.
      ...(!hasLocale(env) && { LC_ALL: "C.UTF-8" }),
    },
  });
  // That it has ended shows in `ended`.
  child.stdin.on("error", () => undefined);
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on("line", (line) => onLine?.(stripVTControlCharacters(line)));
  }
  // A cancelled workflow signals this process alone. Stopping Ruby fails the build, which cleans up.
  const stop = (): void => {
    child.kill("SIGKILL");
  };
  STOPS.forEach((signal) => process.once(signal, stop));
  const wait = async (): Promise<RubyResult> => {
    try {
      const [code] = (await once(child, "exit")) as [number | null];
      if (child.killed) {
        throw new Failure("The build was stopped.");
      }
      const open = [child.stdout, child.stderr].filter(({ closed }) => !closed);
      await Promise.all(open.map((stream) => once(stream, "close")));
      return { code };
    } catch (error) {
      throw propertyOf(error, "code") === "ENOENT"
        ? new Failure(
            "Ruby is not installed. Install it, and Jekyll: https://jekyllrb.com/docs/installation/",
          )
        : error;
    } finally {
      STOPS.forEach((signal) => process.off(signal, stop));
    }
  };
  const ended = wait();
  return {
    ended,
    tell(line) {
      child.stdin.write(`${line}\n`);
    },
    async dismiss() {
      child.stdin.end();
      await ended.catch(() => undefined);
    },
  };
}

/** Runs it to its end, or as `runner` does. */
export async function runRuby(
  args: readonly string[],
  run: RubyRun,
  runner: (args: readonly string[], run: RubyRun) => Promise<RubyResult> = toItsEnd,
): Promise<RubyResult & { succeeded: boolean; lines: string[] }> {
  const lines: string[] = [];
  const onLine = (line: string): void => {
    lines.push(line);
    run.onLine?.(line);
  };
  const { code } = await runner(args, { ...run, onLine });
  return { succeeded: code === 0, code, lines };
}

async function toItsEnd(args: readonly string[], run: RubyRun): Promise<RubyResult> {
  const ruby = startRuby(args, run);
  await ruby.dismiss();
  return ruby.ended;
}
