import { stringify } from "yaml";
import { ALL_OPTIONS, type NamedOption, OUTPUTS } from "../../src/options/table.ts";

const INPUTS = ALL_OPTIONS.filter(({ only }) => only !== "cli");
const STEP = "run";
const TOKEN = "github-token";

// A `run:` step has neither a known Node nor the cache's token; a step of github-script has both.
// Inputs reach the program as environment variables, and none is ever part of this text.
// A cancelled run signals this script alone, which must pass the signal on.
const LAUNCHER = `const { spawn } = require("node:child_process");
const entry = require("node:path").join(process.env.JEKYLL_EDGE_PATH, "dist", "index.js");
const child = spawn(process.execPath, [entry, "action"], { stdio: "inherit" });
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => child.kill(signal));
const [code] = await require("node:events").once(child, "exit");
process.exitCode = code ?? 1;
`;

export function actionYaml(): string {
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
          uses: "actions/github-script",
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
  return `# Written by \`npm run generate\` from src/options/, where the defaults live.\n${stringify(action, { lineWidth: 0 })}`;
}
