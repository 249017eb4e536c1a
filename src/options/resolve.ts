import { UsageError } from "../base/errors.ts";
import { quoted } from "../base/wording.ts";
import { ALL_OPTIONS, type NamedOption, type Options } from "./table.ts";
import { BadValue } from "./values.ts";

/** Turns what a shell was given into one typed object. An empty value counts as unset. */
export function resolveOptions(
  given: (option: NamedOption) => string | undefined,
  env: NodeJS.ProcessEnv,
): Options {
  const problems: string[] = [];
  const entries = ALL_OPTIONS.map((option) => {
    const text = [given(option), option.env && env[option.env], option.default]
      .map((candidate) => candidate?.trim())
      .find(Boolean);
    try {
      return [option.key, text === undefined ? undefined : option.parse(text)];
    } catch (error) {
      if (!(error instanceof BadValue)) {
        throw error;
      }
      const isHidden = option.secret ?? text?.includes("@");
      const shown = isHidden ? "not valid" : quoted(text ?? "");
      problems.push(`${option.name} is ${shown}. Expected ${error.message}.`);
      return [option.key, undefined];
    }
  });
  const options = Object.fromEntries(entries) as Options;
  problems.push(...conflicts(options));
  if (problems.length > 0) {
    throw new UsageError(problems.join("\n"));
  }
  return options;
}

function conflicts(options: Options): string[] {
  const problems: string[] = [];
  if (options.domain && options.route) {
    problems.push(
      "Both domain and route are set. Use domain for a whole host, or route for a path on one.",
    );
  }
  if (options.fastLane && options.requireApproval) {
    problems.push(
      "fast-lane puts pushes live unreviewed, which require-approval forbids. Turn one off.",
    );
  }
  if (!options.local && Boolean(options.accessKeyId) !== Boolean(options.secretAccessKey)) {
    problems.push(
      "Only one of access-key-id (R2_ACCESS_KEY_ID) and secret-access-key (R2_SECRET_ACCESS_KEY) " +
        "is set. Set both, or neither.",
    );
  }
  return problems;
}

export function secretsIn(options: Options): string[] {
  const values: Record<string, unknown> = options;
  return ALL_OPTIONS.filter((option) => option.secret)
    .map((option) => values[option.key])
    .filter((secret) => typeof secret === "string");
}

/** Whether the options give any way to reach a bucket. */
export function hasStorage({ local, apiToken, accessKeyId }: Options): boolean {
  return local || apiToken !== undefined || accessKeyId !== undefined;
}
