import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";
import { ALL_OPTIONS, type OptionName } from "./table.ts";

// A message names an option as its reader would type it: as an input in a workflow, as a flag in a terminal.

/** Kept in `worker_threads`' environment data, so that the pool's threads see it too. */
const IN_WORKFLOW = "jekyll-edge:in-workflow";

export function nameOptionsAsInputs(): void {
  setEnvironmentData(IN_WORKFLOW, true);
}

export function isInWorkflow(): boolean {
  return getEnvironmentData(IN_WORKFLOW) === true;
}

/** `base-path`, or `--base-path`. */
export function option(name: OptionName): string {
  return isInWorkflow() ? name : `--${name}`;
}

/** `force: true`, or `--force`. */
export function switchOn(name: OptionName): string {
  return isInWorkflow() ? `${name}: true` : `--${name}`;
}

/** `worker: false`, or `--no-worker`. */
export function switchOff(name: OptionName): string {
  return isInWorkflow() ? `${name}: false` : `--no-${name}`;
}

/** Secrets are variables in a terminal. */
export function secret(name: OptionName): string {
  const variable = ALL_OPTIONS.find((other) => other.name === name)?.env;
  return isInWorkflow() ? name : (variable ?? name);
}

export function adviceOnMissingToken(): string {
  return isInWorkflow()
    ? "Set api-token, and check that the repository has the secret that it names."
    : "Set CLOUDFLARE_API_TOKEN, or try the embedded edge with --local.";
}

export function adviceOnDoctor(): string {
  const how = isInWorkflow() ? "this step with command: doctor" : "jekyll-edge doctor";
  return `To check the token, the account and the live site, run ${how}.`;
}
