import {
  ALL_OPTIONS,
  type NamedOption,
  OUTPUTS,
  VERBS,
  type VerbSpec,
} from "../../src/options/table.ts";
import { BUILD_INPUTS, JOB_INPUTS } from "./workflow-inputs.ts";

function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => "-"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

function optionRow({
  name,
  description,
  default: fallback,
  env,
  secret,
  only,
}: NamedOption): string[] {
  const notes = [
    description,
    only && (only === "cli" ? "CLI only." : "Action only."),
    env && !only && (secret ? `In the CLI, \`${env}\` and never a flag.` : `Also \`${env}\`.`),
  ];
  return [
    `\`${name}\``,
    fallback === undefined ? "" : `\`${fallback}\``,
    notes.filter(Boolean).join(" "),
  ];
}

/** Fills each `<!-- NAME -->` of a page of the manual with its table. */
export function withTables(current: string): string {
  const verbs = Object.entries<VerbSpec>(VERBS).map(
    ([verb, { description, arguments: keys = [], action }]) => [
      `\`${verb}${keys.map((key) => ` [${key}]`).join("")}\``,
      action ? description : `${description} CLI only.`,
    ],
  );
  const tables = {
    verbs: table(["Verb", "Does"], verbs),
    options: table(["Input or flag", "Default", "Meaning"], ALL_OPTIONS.map(optionRow)),
    "workflow-inputs": table(
      ["Input", "Default", "Meaning"],
      Object.entries({ ...JOB_INPUTS, ...BUILD_INPUTS }).map(([name, input]) => [
        `\`${name}\``,
        input.default === undefined ? "" : `\`${String(input.default)}\``,
        input.description,
      ]),
    ),
    outputs: table(
      ["Output", "Meaning"],
      Object.entries(OUTPUTS).map(([name, description]) => [`\`${name}\``, description]),
    ),
  };
  return Object.entries(tables).reduce(
    (text, [name, markdown]) =>
      text.replace(
        new RegExp(`(<!-- ${name} -->)[^]*?(<!-- /${name} -->)`),
        (_, open: string, close: string) => `${open}\n\n${markdown}\n\n${close}`,
      ),
    current,
  );
}
