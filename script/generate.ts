// Writes action.yml and the tables of docs/reference.md from the table of options. With --check,
// fails if they differ from what it would write.
import { readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { stringify } from "yaml";
import {
  ALL_OPTIONS,
  type NamedOption,
  OUTPUTS,
  VERBS,
  type VerbSpec,
} from "../src/options/table.ts";

const INPUTS = ALL_OPTIONS.filter(({ only }) => only !== "cli");
const STEP = "run";
const TOKEN = "github-token";

// A `run:` step has neither a known Node nor the cache's token; a step of github-script has both.
// Inputs reach the program as environment variables, and none is ever part of this text.
const LAUNCHER = `const { spawnSync } = require("node:child_process");
const entry = require("node:path").join(process.env.JEKYLL_EDGE_PATH, "dist", "index.js");
const { status, error } = spawnSync(process.execPath, [entry, "action"], { stdio: "inherit" });
if (error) throw error;
process.exitCode = status ?? 1;
`;

function actionYaml(): string {
  const describe = ({ description, default: fallback }: NamedOption): string =>
    fallback === undefined ? description : `${description} Default: ${fallback}`;
  const action = {
    name: "Jekyll Edge",
    description: "Publish a Jekyll site to your own Cloudflare account, with search, in one step.",
    branding: { icon: "upload-cloud", color: "orange" },
    inputs: Object.fromEntries(
      INPUTS.map((option) => [
        option.name,
        {
          description: describe(option),
          ...(option.name === TOKEN && { default: "${{ github.token }}" }),
        },
      ]),
    ),
    outputs: Object.fromEntries(
      Object.entries(OUTPUTS).map(([name, description]) => [
        name,
        { description, value: `\${{ steps.${STEP}.outputs.${name} }}` },
      ]),
    ),
    runs: {
      using: "composite",
      steps: [
        {
          id: STEP,
          uses: "actions/github-script@v8",
          env: {
            JEKYLL_EDGE_PATH: "${{ github.action_path }}",
            ...Object.fromEntries(
              INPUTS.map(({ name }) => [`INPUT_${name.toUpperCase()}`, `\${{ inputs.${name} }}`]),
            ),
          },
          // github-script has an input of this name, which would overwrite the variable above.
          with: { [TOKEN]: `\${{ inputs.${TOKEN} || github.token }}`, script: LAUNCHER },
        },
      ],
    },
  };
  return `# Written by \`npm run generate\` from src/options/table.ts, where the defaults live.\n${stringify(action, { lineWidth: 0 })}`;
}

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

function reference(current: string): string {
  const verbs = Object.entries<VerbSpec>(VERBS).map(
    ([verb, { description, arguments: keys = [], action }]) => [
      `\`${verb}${keys.map((key) => ` [${key}]`).join("")}\``,
      action ? description : `${description} CLI only.`,
    ],
  );
  const tables = {
    verbs: table(["Verb", "Does"], verbs),
    options: table(["Input or flag", "Default", "Meaning"], ALL_OPTIONS.map(optionRow)),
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

const files = {
  "action.yml": actionYaml(),
  "docs/reference.md": reference(readFileSync("docs/reference.md", "utf8")),
};
for (const [filepath, raw] of Object.entries(files)) {
  const text = await format(raw, { ...(await resolveConfig(filepath)), filepath });
  if (!process.argv.includes("--check")) {
    writeFileSync(filepath, text);
  } else if (readFileSync(filepath, "utf8") !== text) {
    console.error(`${filepath} does not match the table of options. Run npm run generate.`);
    process.exitCode = 1;
  }
}
