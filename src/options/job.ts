import * as v from "valibot";
import { UsageError } from "../base/errors.ts";
import { isTakenBy, JOB_STEPS, JOB_VARIABLES, type StepName } from "./job-steps.ts";
import type { NamedOption } from "./table.ts";

/** What a step of the reusable workflows knows beside its own `with`. */
export interface Job {
  step: StepName;
  /** All of the workflow's, so that a new input counts without being listed anywhere. */
  inputs: Record<string, unknown>;
  /** The Action's commit. */
  commit?: string;
  /** The fingerprint of the site's sources, as the plan step computed it. */
  fingerprint?: string;
  checkoutToken?: string;
}

const jobSchema = v.object({
  step: v.picklist(Object.keys(JOB_STEPS) as StepName[]),
  inputs: v.pipe(v.string(), v.parseJson(), v.record(v.string(), v.unknown())),
  commit: v.optional(v.string()),
  fingerprint: v.optional(v.string()),
  checkoutToken: v.optional(v.string()),
});

/** Returns undefined outside the reusable workflows. */
export function readJob(env: NodeJS.ProcessEnv): Job | undefined {
  if (!env[JOB_VARIABLES.step]) {
    return undefined;
  }
  const given = Object.entries(JOB_VARIABLES).filter(([, variable]) => env[variable]);
  const job = v.safeParse(
    jobSchema,
    Object.fromEntries(given.map(([field, variable]) => [field, env[variable]])),
  );
  if (!job.success) {
    throw new UsageError(
      `${JOB_VARIABLES.step} and ${JOB_VARIABLES.inputs} are set by the reusable workflows, for the Action of their own commit. Unset them.`,
    );
  }
  return job.output;
}

/** The input as text. Empty if the workflow has no such input. */
export function inputOf({ inputs }: Job, name: string): string {
  const value = inputs[name];
  return typeof value === "string" || typeof value === "boolean" ? String(value) : "";
}

/** The value that the workflow gives an option in this step. */
export function givenByJob(job: Job, option: NamedOption): string {
  if (option.name === "command") {
    return JOB_STEPS[job.step].command;
  }
  const name = option.name === "destination" ? "site" : option.name;
  return !option.secret && isTakenBy(job.step, option) ? inputOf(job, name) : "";
}
