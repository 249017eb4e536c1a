import { Failure, messageOf, UsageError } from "../base/errors.ts";
import { FormatError } from "../format/stored.ts";

export const FAILED = 1;
export const WRONG_USE = 2;
export const DOCTOR_ADVICE =
  "To check the token, the account and the live site, run jekyll-edge doctor (in a workflow, command: doctor).";

/** What a shell prints for something thrown, and the exit code. Only a bug shows its stack. */
export function describeFailure(error: unknown): { message: string; exitCode: number } {
  if (error instanceof Failure || error instanceof FormatError) {
    return { message: error.message, exitCode: error instanceof UsageError ? WRONG_USE : FAILED };
  }
  const details = (error instanceof Error ? error.stack : undefined) ?? messageOf(error);
  return { message: `Unexpected failure; please report it.\n${details}`, exitCode: FAILED };
}
