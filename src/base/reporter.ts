/** Where a command says what it is doing. The CLI and the Action each have their own. */
export interface Reporter {
  /** One phase of a command. Phases do not nest. */
  group<T>(title: string, work: () => Promise<T>): Promise<T>;
  info(message: string): void;
  /** Nothing is wrong, but a reader of the run should not miss it. */
  notice(message: string): void;
  warn(message: string): void;
  progress(done: number, total: number): void;
  /** From now on, this value is hidden wherever it would be printed. */
  mask(secret: string): void;
}

/** Shorter values would blank out ordinary words, and no real credential is so short. */
const MIN_SECRET_LENGTH = 8;

/** Makes text safe to print: no secret, and no control character but the line feed. */
export class Redactor {
  private readonly secrets = new Set<string>();

  add(secret: string): void {
    if (secret.length >= MIN_SECRET_LENGTH) {
      this.secrets.add(secret);
    }
  }

  clean(text: string): string {
    let clean = text;
    for (const secret of this.secrets) {
      clean = clean.replaceAll(secret, "***");
    }
    return clean.replace(/(?!\n)\p{Cc}/gu, " ");
  }
}

/** A reporter that also keeps its warnings, for the command's report. */
export interface WarningLog extends Reporter {
  readonly warnings: string[];
}

export function keepingWarnings(reporter: Reporter): WarningLog {
  const warnings: string[] = [];
  return {
    warnings,
    warn(message) {
      warnings.push(message);
      reporter.warn(message);
    },
    group: reporter.group.bind(reporter),
    info: reporter.info.bind(reporter),
    notice: reporter.notice.bind(reporter),
    progress: reporter.progress.bind(reporter),
    mask: reporter.mask.bind(reporter),
  };
}
