// The parts of the reusable workflows that repeat. In a workflow, each lies between the lines
// `# generated: NAME` and `# end`; `# generated: NAME -a -b` leaves out the keys a and b.
import { stringify } from "yaml";
import { ALL_OPTIONS } from "../../src/options/table.ts";
import type { Verb } from "../../src/options/verbs.ts";
import { BUILD_INPUTS, inputsOf, JOB_INPUTS, secretsOf, stepInputs } from "./workflow-inputs.ts";

interface Step {
  if?: string;
  [key: string]: unknown;
}

const ALL: Verb[] = ["deploy", "build", "plan"];
/** A preview must not set up production's Worker, nor hold its secrets. */
const OF_PRODUCTION = [
  "domain",
  "kv",
  "front-cache",
  "fast-lane",
  "repository",
  "branch",
  "live",
  "replicas",
  "analytics",
  "aliases",
  "alias-mode",
  "default",
  "title",
  "hidden",
  "deprecated",
  "require-approval",
  // The previews' Worker holds no secret, so a new secret is kept from them without being listed here.
  ...ALL_OPTIONS.filter(
    ({ secret, verbs }) => secret && !verbs.includes("list") && !verbs.includes("build"),
  ).map(({ name }) => name),
];
const PLANNED = "fromJSON(steps.plan.outputs.report)";
const VERSION = "${{ matrix.version || inputs.version }}";
const TOKEN = "${{ secrets.checkout-token || github.token }}";
/** actionlint does not know these fields of `job` yet. */
const JOB = "fromJSON(toJSON(job))";

const RUNS_ON =
  "${{ (startsWith(inputs.runs-on, '[') || startsWith(inputs.runs-on, '{')) && fromJSON(inputs.runs-on) || inputs.runs-on }}";

const GET_ACTION = [
  {
    name: "Refuse a server that does not say where the workflow is from",
    if: `\${{ !${JOB}.workflow_sha }}`,
    run: 'echo "::error::The reusable workflows do not run on Enterprise Server. Use the Action in a job of your own." && exit 1',
  },
  {
    name: "Get the Action at this workflow's own commit",
    uses: "actions/checkout",
    with: {
      repository: `\${{ ${JOB}.workflow_repository }}`,
      ref: `\${{ ${JOB}.workflow_sha }}`,
      path: ".jekyll-edge-action",
      token: TOKEN,
      "persist-credentials": false,
    },
  },
];

function checkOut(ref: string | undefined): object[] {
  const options = {
    ref,
    // History, for dates from git; and its files too where they are shared.
    "fetch-depth": 0,
    filter: "${{ !inputs.shared-ref && 'blob:none' || '' }}",
    token: TOKEN,
    "persist-credentials": false,
  };
  return [
    {
      name: "Check out the site",
      id: "checkout",
      uses: "actions/checkout",
      "continue-on-error": true,
      with: {
        ...options,
        lfs: "${{ inputs.lfs || 'true' }}",
        submodules: "${{ inputs.submodules || 'recursive' }}",
      },
    },
    {
      name: "Check out the site with only the submodules and LFS files that were asked for",
      if: "steps.checkout.outcome == 'failure'",
      uses: "actions/checkout",
      with: {
        ...options,
        lfs: "${{ inputs.lfs || 'false' }}",
        submodules: "${{ inputs.submodules || 'false' }}",
      },
    },
  ];
}

function plan(name: string, more: object): object {
  return {
    name,
    id: "plan",
    uses: "./.jekyll-edge-action",
    with: {
      command: "plan",
      ...stepInputs("list"),
      ...stepInputs("plan", ["versions", "branches", "latest"]),
      worker: "${{ inputs.worker }}",
      ...more,
      version: VERSION,
    },
  };
}

/**
 * Whether to build is decided in the version's own job and not in the one that chooses the versions, since only
 * there can no other deploy of it be under way. It takes the deploy's inputs, to see what a deploy would change.
 */
const PLAN_PRODUCTION = plan("Find the site's address and gems, and whether it changed", {
  ...stepInputs("deploy"),
  ...stepInputs("build", ["domain", "route", "github-token"]),
  aliases: "${{ matrix.aliases || inputs.aliases }}",
  "job-settings": `{"inputs": \${{ toJSON(inputs) }}, "action": "\${{ ${JOB}.workflow_sha }}", "checkout": "\${{ steps.checkout.outcome }}"}`,
});

function unlessSkipped({ name, if: condition, ...step }: Step): Step {
  return { name, if: `\${{ !${PLANNED}.skipped${condition ? ` && ${condition}` : ""} }}`, ...step };
}

/** The step that runs the site's own code is given no secret. The plan before it has asked the account for the address. */
function build(): Step[] {
  const usesGemfile = `${PLANNED}.gems == 'gemfile'`;
  return [
    {
      uses: "ruby/setup-ruby",
      with: {
        "ruby-version": "${{ inputs.ruby-version }}",
        bundler: `\${{ ${usesGemfile} && 'Gemfile.lock' || 'default' }}`,
        "bundler-cache": `\${{ ${usesGemfile} }}`,
        "working-directory": `\${{ ${PLANNED}.gemfileFolder }}`,
      },
    },
    {
      name: "Install Jekyll, for a site with no Gemfile",
      if: `${PLANNED}.gems == 'machine'`,
      run: "gem install --no-document jekyll minima",
    },
    {
      name: "Run before-build",
      if: "inputs.before-build",
      shell: "bash",
      env: { BEFORE_BUILD: "${{ inputs.before-build }}" },
      run: 'bash -e -o pipefail -c "$BEFORE_BUILD"',
    },
    {
      name: "Build",
      uses: "./.jekyll-edge-action",
      with: {
        command: "build",
        ...stepInputs("build", ["domain", "route", "github-token"]),
        source: "${{ inputs.source }}",
        destination: "${{ inputs.site }}",

        version: VERSION,
        "base-path": `\${{ ${PLANNED}.basePath }}`,
        url: "${{ steps.plan.outputs.url }}",
      },
    },
  ];
}

function declared(verbs: Verb[]): object {
  return { ...JOB_INPUTS, ...(verbs.includes("build") && BUILD_INPUTS), ...inputsOf(...verbs) };
}

function declaredSecrets(verbs: Verb[]): object {
  const secrets = Object.entries(secretsOf(...verbs));
  return Object.fromEntries(
    secrets.map(([name, description]) => [name, { description, required: false }]),
  );
}

function passed(context: string, values: object): object {
  return Object.fromEntries(
    Object.keys(values).map((name) => [name, `\${{ ${context}.${name} }}`]),
  );
}

/** For each kind of workflow: what it declares, and what a workflow that calls it passes on. */
function interfaceOf(kind: string, verbs: Verb[]): Record<string, object> {
  return {
    [`${kind} inputs`]: declared(verbs),
    [`${kind} secrets`]: declaredSecrets(verbs),
    [`pass ${kind} inputs`]: passed("inputs", declared(verbs)),
    [`pass ${kind} secrets`]: passed("secrets", declaredSecrets(verbs)),
  };
}

const PARTS: Record<string, object | undefined> = {
  ...interfaceOf("site", ALL),
  ...interfaceOf("rollback", ["rollback"]),
  ...interfaceOf("doctor", ["doctor"]),
  "runs-on": { "runs-on": RUNS_ON },
  "get the Action": GET_ACTION,
  // A waiting job may have taken the place of an earlier one, so it builds the branch's head.
  "check out the head": checkOut("${{ matrix.ref || github.ref }}"),
  "check out the event": checkOut(undefined),
  "build production": [PLAN_PRODUCTION, ...build().map(unlessSkipped)],
  "build a preview": [plan("Find the site's address and gems", { preview: "true" }), ...build()],
  "with versions": Object.fromEntries(
    ["versions", "branches", "latest", "base-path", "route", "version"]
      .concat("aliases", "default", "title", "hidden", "deprecated")
      .map((name) => [name, `\${{ inputs.${name} }}`]),
  ),
  "with production": { ...stepInputs("deploy"), version: VERSION },
  "with preview": { ...stepInputs("deploy", OF_PRODUCTION), version: VERSION },
  "with storage": stepInputs("list", ["version"]),
  "with gc": stepInputs("gc"),
  "with rollback": stepInputs("rollback"),
  "with doctor": stepInputs("doctor"),
};

const PART = /^( *)# generated: (.+?)((?: -[\w-]+)*)\n[^]*?^ *# end$/gm;

export function withGeneratedParts(workflow: string): string {
  return workflow.replace(PART, (_, indent: string, name: string, minus: string) => {
    const part = PARTS[name];
    if (!part) {
      throw new Error(`There is no part "${name}" in script/generate/workflows.ts.`);
    }
    const leftOut = minus.split(" -");
    const value = Array.isArray(part)
      ? part
      : Object.fromEntries(Object.entries(part).filter(([key]) => !leftOut.includes(key)));
    const text = stringify(value, { lineWidth: 0, aliasDuplicateObjects: false });
    return `# generated: ${name}${minus}\n${text}# end`.replace(/^/gm, indent);
  });
}
