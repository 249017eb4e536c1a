import { UsageError } from "../base/errors.ts";
import { quoted } from "../base/wording.ts";
import { option, secret } from "./naming.ts";
import { ALL_OPTIONS, type NamedOption, type Options } from "./table.ts";
import { BadValue } from "./values.ts";

/** Parses what the CLI or the Action was given into one typed object. An empty value gets the default. */
export function resolveOptions(
  given: (option: NamedOption) => string | undefined,
  env: NodeJS.ProcessEnv,
): Options {
  const problems: string[] = [];
  const entries = ALL_OPTIONS.map((spec) => {
    const text = [given(spec), spec.env && env[spec.env], spec.default]
      .map((candidate) => candidate?.trim())
      .find(Boolean);
    try {
      return [spec.key, text === undefined ? undefined : spec.parse(text)];
    } catch (error) {
      if (!(error instanceof BadValue)) {
        throw error;
      }
      const isHidden = spec.secret ?? text?.includes("@");
      const shown = isHidden ? "not valid" : quoted(text ?? "");
      const name = spec.secret ? secret(spec.name) : option(spec.name);
      problems.push(`${name} is ${shown}. Expected ${error.message}.`);
      return [spec.key, undefined];
    }
  });
  const named = new Set(ALL_OPTIONS.filter((spec) => given(spec)?.trim()).map(({ name }) => name));
  const cleared = new Set(
    ALL_OPTIONS.filter((spec) => given(spec)?.trim() === "").map(({ name }) => name),
  );
  const options = { ...Object.fromEntries(entries), named, cleared } as Options;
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
      `Both ${option("domain")} and ${option("route")} are set. Use ${option("domain")} for a whole host, or ${option("route")} for a path on one.`,
    );
  }
  if (options.fastLane && options.requireApproval) {
    problems.push(
      `${option("fast-lane")} puts pushes live unreviewed, which ${option("require-approval")} forbids. Turn one off.`,
    );
  }
  if (!options.local && Boolean(options.accessKeyId) !== Boolean(options.secretAccessKey)) {
    problems.push(
      `Only one of ${secret("access-key-id")} and ${secret("secret-access-key")} ` +
        "is set. Set both, or neither.",
    );
  }
  return problems;
}

export function secretsIn(options: Options): string[] {
  const values: Record<string, unknown> = options;
  return ALL_OPTIONS.filter((spec) => spec.secret)
    .map((spec) => values[spec.key])
    .filter((text) => typeof text === "string");
}

/** Whether the options give any way to reach a bucket. */
export function hasStorage({ local, apiToken, accessKeyId }: Options): boolean {
  return local || apiToken !== undefined || accessKeyId !== undefined;
}
