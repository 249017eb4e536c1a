// Which inputs and secrets the reusable workflows take, and which of them each step is given.
import { ALL_OPTIONS, isSwitch, type NamedOption } from "../../src/options/table.ts";
import type { Verb } from "../../src/options/verbs.ts";

export interface Input {
  description: string;
  type: "string" | "boolean";
  default?: string | boolean;
}

/** Those that steer the job, and that the Action knows nothing of. */
export const JOB_INPUTS: Record<string, Input> = {
  "runs-on": {
    description: 'The runner\'s label, or JSON such as `["self-hosted", "linux"]`.',
    type: "string",
    default: "ubuntu-latest",
  },
  environment: {
    description: "The GitHub environment that production's deploys and rollbacks run in.",
    type: "string",
  },
};
export const BUILD_INPUTS: Record<string, Input> = {
  "ruby-version": { description: "The Ruby to build with.", type: "string", default: "3.3" },
  "before-build": {
    description:
      "Bash commands to run at the repository's root before the build, such as `npm ci && npm run build`.",
    type: "string",
  },
  submodules: {
    description:
      "`recursive`, `true` or `false`. If unset: recursive, and if they cannot be fetched the run goes on without them, with a warning.",
    type: "string",
  },
  lfs: {
    description:
      "`true` or `false`: whether to fetch the files that Git LFS holds. If unset: they are, and if that fails the run goes on without them, with a warning.",
    type: "string",
  },
};
export const OWN_SECRETS = {
  "account-id": "The Cloudflare account, if you would rather not give it as an input.",
  "checkout-token":
    "A GitHub token for every checkout, if submodules or the Action's own repository are private. It must read the site's repository too.",
};

/** Where a workflow's input is not as the table of options has it. */
const DIFFERENCES: Record<string, Partial<Input> | undefined> = {
  ui: { default: true },
  source: { default: "." },
  // Released as a string, which takes `true` too; a boolean would refuse "true".
  "fast-lane": { type: "string", default: undefined },
  site: { description: "The folder to build into and deploy. If unset: `_site`." },
  fragments: {
    description: "The folder of fragment templates. If unset: `_fragments` in the source.",
  },
};

const SET_BY_WORKFLOWS = ["command", "destination", "job-settings", "fingerprint"];

function optionsOf(verbs: readonly Verb[]): NamedOption[] {
  return ALL_OPTIONS.filter(
    ({ name, only, verbs: own }) =>
      only !== "cli" &&
      !SET_BY_WORKFLOWS.includes(name) &&
      verbs.some((verb) => own.includes(verb)),
  );
}

export function inputsOf(...verbs: Verb[]): Record<string, Input> {
  const inputs = optionsOf(verbs)
    .filter(({ secret }) => !secret)
    .map((option): [string, Input] => {
      const { name, description, default: fallback } = option;
      // A switch with no default has a third state, "as it was", which only a string can hold.
      const input: Input =
        isSwitch(option) && fallback !== undefined
          ? { description, type: "boolean", default: fallback === "true" }
          : { description, type: "string" };
      return [name, { ...input, ...DIFFERENCES[name] }];
    });
  return Object.fromEntries(inputs);
}

export function secretsOf(...verbs: Verb[]): Record<string, string> {
  const secrets = optionsOf(verbs).filter(({ secret }) => secret);
  return {
    ...Object.fromEntries(secrets.map(({ name, description }) => [name, description])),
    ...OWN_SECRETS,
  };
}

/** A step's `with`: all that the verb takes, but for the names given. */
export function stepInputs(verb: Verb, except: readonly string[] = []): Record<string, string> {
  const sourceOf = ({ name, secret }: NamedOption): string => {
    if (name in OWN_SECRETS) {
      return `secrets.${name} || inputs.${name}`;
    }
    return `${secret ? "secrets" : "inputs"}.${name}`;
  };
  const given = optionsOf([verb]).filter(({ name }) => !except.includes(name));
  return Object.fromEntries(given.map((option) => [option.name, `\${{ ${sourceOf(option)} }}`]));
}
