import { Command, Option } from "commander";
import { UsageError } from "../../base/errors.ts";
import { PROGRAM_VERSION } from "../../base/program.ts";
import type { OptionSpec } from "../../options/spec.ts";
import { ALL_OPTIONS, isSwitch, type NamedOption, OPTIONS } from "../../options/table.ts";
import { type Verb, VERBS, type VerbSpec } from "../../options/verbs.ts";

export interface Invocation {
  verb: Verb;
  /** As typed, by the option's key. */
  given: Map<string, string>;
}

const FLAGS = ALL_OPTIONS.filter((option) => option.only !== "action" && !option.secret).sort(
  (a, b) => Number(b.isCommon ?? false) - Number(a.isCommon ?? false),
);
const SECRETS = ALL_OPTIONS.filter((option) => option.secret);
const ON_SETTINGS = `A setting that is left out stays as the live site has it, which list shows.
To put one back to its default, turn it off or give it empty: --no-agents, --exclude "".`;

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

  // commander takes no value for a switch, not even the empty one that asks for its default.
  const cleared = FLAGS.filter((option) => isSwitch(option) && argv.includes(`--${option.name}=`));
  const rest = argv.filter((word) => !cleared.some(({ name }) => word === `--${name}=`));

  let invocation: Invocation | undefined;
  const program = new Command("jekyll-edge")
    .description("Publish a Jekyll site to your own Cloudflare account.")
    .version(PROGRAM_VERSION)
    .enablePositionalOptions()
    .showHelpAfterError("Add --help to see what is accepted.")
    .exitOverride();
  for (const [verb, spec] of Object.entries(VERBS) as [Verb, VerbSpec][]) {
    const command = program.command(verb).description(spec.description);
    // Flags are defined only for the verb in use, since defining all of them takes a twentieth of a small deploy's
    // time.
    if (!argv.includes(verb)) {
      continue;
    }
    for (const key of spec.arguments ?? []) {
      const { description, default: fallback, repeats }: OptionSpec = OPTIONS[key];
      command.argument(
        `[${key}${repeats ? "..." : ""}]`,
        fallback === undefined ? description : `${description} (default: ${fallback})`,
      );
    }
    for (const option of FLAGS) {
      for (const flag of flagsFor(option, verb, spec)) {
        command.addOption(flag.helpGroup(option.isCommon ? "Most used:" : `${option.topic}:`));
      }
    }
    command.addHelpOption(new Option("-h, --help", "Show this.").helpGroup("Help:"));
    const variables = SECRETS.filter(({ verbs }) => verbs.includes(verb)).map(
      ({ env = "", description }) => `  ${env}: ${description}`,
    );
    if (verb === "deploy" || verb === "watch") {
      command.addHelpText("after", `\n${ON_SETTINGS}`);
    }
    command.addHelpText(
      "after",
      variables.length > 0 ? ["", "Environment:", ...variables].join("\n") : "",
    );
    command.action(() => {
      const typed = Object.entries(command.opts<Record<string, string | boolean>>());
      const given = new Map([
        ...cleared.map(({ key }) => [key, ""] as const),
        ...typed.map(([key, value]) => [key, String(value)] as const),
      ]);
      for (const [index, key] of (spec.arguments ?? []).entries()) {
        const words = command.args.slice(index, "repeats" in OPTIONS[key] ? undefined : index + 1);
        if (words.length > 0) {
          given.set(key, words.join("\n"));
        }
      }
      invocation = { verb, given };
    });
  }
  program.parse(rest, { from: "user" });
  return invocation;
}

function flagsFor(option: NamedOption, verb: Verb, spec: VerbSpec): Option[] {
  const isHidden =
    !option.verbs.includes(verb) || (spec.arguments ?? []).some((key) => key === option.key);
  if (isSwitch(option)) {
    const isOn = option.default === "true";
    return [
      new Option(`--${option.name}`, option.description).hideHelp(isHidden || isOn),
      new Option(`--no-${option.name}`, `Turn this off: ${option.description}`).hideHelp(
        isHidden || !isOn,
      ),
    ];
  }
  const help =
    option.default === undefined
      ? option.description
      : `${option.description} (default: ${option.default})`;
  if (option.key === "preview") {
    return [
      new Option("--preview [name]", help).hideHelp(isHidden),
      new Option("--no-preview").hideHelp(),
    ];
  }
  const flag = new Option(`--${option.name} <value>`, help).hideHelp(isHidden);
  return [
    option.repeats
      ? flag.argParser((value, earlier: string | undefined) => `${earlier ?? ""}\n${value}`)
      : flag,
  ];
}
