import { Command, Option } from "commander";
import { UsageError } from "../base/errors.ts";
import { PROGRAM_VERSION } from "../base/program.ts";
import {
  ALL_OPTIONS,
  isSwitch,
  type NamedOption,
  OPTIONS,
  type Verb,
  VERBS,
  type VerbSpec,
} from "../options/table.ts";

export interface Invocation {
  verb: Verb;
  /** As typed, by the option's key. */
  given: Map<string, string>;
}

const FLAGS = ALL_OPTIONS.filter((option) => option.only !== "action" && !option.secret);
const SECRETS = ALL_OPTIONS.filter((option) => option.secret);

/** Throws commander's own error once it has printed help, the version or a mistake. */
export function parseArguments(argv: readonly string[]): Invocation | undefined {
  // Checked first, since commander's message would repeat the secret.
  const secret = SECRETS.find(({ name }) =>
    argv.some((word) => word.split("=")[0] === `--${name}`),
  );
  if (secret) {
    throw new UsageError(
      `--${secret.name} is not a flag, since other programs can read a command line. Set ${secret.env ?? ""}.`,
    );
  }

  let invocation: Invocation | undefined;
  const program = new Command("jekyll-edge")
    .description("Publish a Jekyll site to your own Cloudflare account.")
    .version(PROGRAM_VERSION)
    .enablePositionalOptions()
    .showHelpAfterError("Add --help to see what is accepted.")
    .exitOverride();
  for (const [verb, spec] of Object.entries(VERBS) as [Verb, VerbSpec][]) {
    const command = program.command(verb).description(spec.description);
    if (spec.argument) {
      const { description, default: fallback } = OPTIONS[spec.argument];
      command.argument(`[${spec.argument}]`, `${description} (default: ${fallback})`);
    }
    for (const flag of FLAGS.flatMap((option) => flagsFor(option, verb, spec))) {
      command.addOption(flag);
    }
    const variables = SECRETS.filter(({ verbs }) => verbs.includes(verb)).map(
      ({ env = "", description }) => `  ${env}: ${description}`,
    );
    command.addHelpText(
      "after",
      variables.length > 0 ? ["", "Environment:", ...variables].join("\n") : "",
    );
    command.action(() => {
      const typed = Object.entries(command.opts<Record<string, string | boolean>>());
      const given = new Map(typed.map(([key, value]) => [key, String(value)]));
      if (spec.argument && command.args[0] !== undefined) {
        given.set(spec.argument, command.args[0]);
      }
      invocation = { verb, given };
    });
  }
  program.parse(argv, { from: "user" });
  return invocation;
}

function flagsFor(option: NamedOption, verb: Verb, { argument }: VerbSpec): Option[] {
  const isHidden = !option.verbs.includes(verb) || option.key === argument;
  if (isSwitch(option)) {
    const isOn = option.default === "true";
    return [
      new Option(`--${option.name}`, option.description).hideHelp(isHidden || isOn),
      new Option(`--no-${option.name}`, `Leave out this step: ${option.description}`).hideHelp(
        isHidden || !isOn,
      ),
    ];
  }
  const help =
    option.default === undefined
      ? option.description
      : `${option.description} (default: ${option.default})`;
  const flag = new Option(`--${option.name} <value>`, help).hideHelp(isHidden);
  return [
    option.repeats
      ? flag.argParser((value, earlier: string | undefined) => `${earlier ?? ""}\n${value}`)
      : flag,
  ];
}
