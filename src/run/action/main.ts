import * as core from "@actions/core";
import { messageOf } from "../../base/errors.ts";
import { describeFailure, FAILED } from "../../base/exit.ts";
import type { Program } from "../../base/program.ts";
import type { Outcome } from "../../deploy/context/context.ts";
import { outcomeText } from "../../deploy/context/outcome-text.ts";
import { givenByJob, readJob } from "../../options/job.ts";
import { nameOptionsAsInputs } from "../../options/naming.ts";
import { resolveOptions } from "../../options/resolve.ts";
import type { OUTPUTS } from "../../options/table.ts";
import { runCommand } from "../run-command.ts";
import { runCacheFor } from "./cache.ts";
import { githubFor } from "./github.ts";
import { ActionLog } from "./log.ts";
import { type Summary, writeSummary } from "./summary.ts";

/** Returns the exit code. */
export async function runAction(program: Program): Promise<number> {
  nameOptionsAsInputs();
  const log = new ActionLog();
  const { env } = process;
  const summarise = (summary: Omit<Summary, "warnings">): Promise<void> =>
    writeSummary({ ...summary, warnings: log.warnings }).catch((error: unknown) => {
      log.info(`Could not write the job summary: ${messageOf(error)}`);
    });
  try {
    const job = readJob(env);
    // The runner gives an input that is unset as an empty one.
    const options = resolveOptions(
      (option) =>
        option.only === "cli"
          ? undefined
          : [core.getInput(option.name), job && givenByJob(job, option)].find((text) =>
              text?.trim(),
            ),
      env,
    );
    const outcome = await runCommand(options.command, {
      options,
      job,
      env,
      program,
      reporter: log,
      runCache: runCacheFor(options, log),
      github: githubFor(options.githubToken, env),
    });
    const { report, headline, table, rankings, chart, notes, listing, failed } = outcome;
    log.info(outcomeText(outcome));
    setOutputs(report, log);
    for (const [name, value] of Object.entries(outcome.exported ?? {})) {
      core.exportVariable(name, value);
    }
    await summarise({
      title: `jekyll-edge ${options.command}`,
      headline: log.clean(headline),
      table,
      rankings,
      chart,
      notes,
      listing,
      url: report.url,
    });
    if (failed) {
      log.fail(headline);
    }
    return failed ? FAILED : 0;
  } catch (error) {
    const { message, exitCode } = describeFailure(error);
    log.fail(message);
    await summarise({ title: "jekyll-edge failed", headline: log.clean(message) });
    return exitCode;
  }
}

function setOutputs(report: Outcome["report"], log: ActionLog): void {
  const outputs: Record<keyof typeof OUTPUTS, string> = {
    url: report.url ?? "",
    release: report.release ?? "",
    changed: String(report.changed ?? false),
    report: JSON.stringify(report),
  };
  for (const [name, value] of Object.entries(outputs)) {
    core.setOutput(name, log.clean(value));
  }
}
