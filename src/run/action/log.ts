import * as core from "@actions/core";
import { Redactor, type Reporter } from "../../base/reporter.ts";

export class ActionLog implements Reporter {
  private readonly redactor = new Redactor();
  /** For the summary. */
  readonly warnings: string[] = [];

  group<T>(title: string, work: () => Promise<T>): Promise<T> {
    return core.group(title, work);
  }

  /** The runner obeys a line that starts with `::` or holds `##[`, and a file's name can do either. */
  info(message: string): void {
    core.info(
      this.clean(message)
        .replace(/^(\s*):(?=:)/gm, "$1: ")
        .replaceAll("##[", "## ["),
    );
  }

  notice(message: string): void {
    core.notice(this.clean(message));
  }

  warn(message: string): void {
    this.warnings.push(this.clean(message));
    core.warning(this.clean(message));
  }

  fail(message: string): void {
    core.error(this.clean(message));
  }

  progress(): void {
    // Progress is not logged: a log is read afterwards, when it would be noise.
  }

  mask(secret: string): void {
    this.redactor.add(secret);
    // GitHub masks only values from `secrets`, so other inputs and derived keys are masked here. Without a runner, the
    // masking command would itself print the secret.
    if (process.env.RUNNER_NAME !== undefined) {
      core.setSecret(secret);
    }
  }

  clean(text: string): string {
    return this.redactor.clean(text);
  }
}
