/** A failure that the user can mend. Its message names the cause and the remedy; no stack is shown. */
export class Failure extends Error {}

/** Wrong use: an input or flag that cannot be understood. Exit code 2. */
export class UsageError extends Failure {}

/** Reads a property of something thrown, which need not be an `Error` of this realm. */
export function propertyOf(thrown: unknown, name: string): unknown {
  return typeof thrown === "object" && thrown !== null ? Reflect.get(thrown, name) : undefined;
}

export function messageOf(thrown: unknown): string {
  const message = propertyOf(thrown, "message");
  return typeof message === "string" && message !== "" ? message : String(thrown);
}

const PROBLEMS_SHOWN = 20;

/** Fails with all the problems at once, so that one run is enough to learn of them. */
export function failOnProblems(heading: string, problems: readonly string[]): void {
  if (problems.length === 0) {
    return;
  }
  const distinct = [...new Set(problems)];
  const lines = distinct.slice(0, PROBLEMS_SHOWN);
  if (distinct.length > lines.length) {
    lines.push(`… and ${distinct.length - lines.length} more.`);
  }
  throw new Failure([heading, ...lines.map((line) => `  ${line}`)].join("\n"));
}
