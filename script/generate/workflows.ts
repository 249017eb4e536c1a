// The reusable workflows, by their files' names.
import { Document, isScalar, visit } from "yaml";
import { DAILY_CHECK, JOB_VARIABLES } from "../../src/options/job-steps.ts";
import type { Verb } from "../../src/options/verbs.ts";
import { type Input, inputsOf, secretsOf } from "./workflow-inputs.ts";
import {
  cleanUpJob,
  deployJob,
  doctorJob,
  forkJob,
  type Job,
  maintainJob,
  planJob,
  previewJob,
  removalJob,
  rollbackJob,
} from "./workflow-jobs.ts";
import { expression } from "./workflow-steps.ts";

interface Workflow {
  name: string;
  purpose: string;
  /** It takes the inputs of these. */
  verbs: Verb[];
  inputs?: Record<string, Input | undefined>;
  jobs: Record<string, Job>;
}

/** Every workflow that builds or publishes takes the same inputs, so one `with` suits them all. */
const SITE: Verb[] = ["deploy", "build", "plan"];
const MAX_FLOW_WIDTH = 76;

const on = (event: string): string => `github.event_name == '${event}'`;
const ticked = (box: string): string => `github.event.inputs.${box} == 'true'`;
const HAS_VERSIONS = "inputs.versions || inputs.branches";
/** It is refused by the plan, before it can take the place of a deploy that is waiting. */
const IS_BY_HAND_ELSEWHERE = `${on("workflow_dispatch")} && github.ref_name != github.event.repository.default_branch`;
const NEEDS_PLAN = `${HAS_VERSIONS} || (${IS_BY_HAND_ELSEWHERE})`;
const IS_DAILY = `endsWith(github.event.schedule, '${DAILY_CHECK}')`;
const IS_WEEKLY = `${on("schedule")} && !${IS_DAILY}`;
const ERASED = "github.event.inputs.erase";
const REMOVED = "github.event.inputs.remove";
const DEPLOYS = `(${on("push")} || ${on("schedule")} || (${on("workflow_dispatch")} && !(${ticked("rollback")} || ${ticked("doctor")} || ${ERASED} || ${REMOVED})))`;
const IS_OPEN = `github.event.action != 'closed'`;
const PREVIEWS = `${IS_OPEN} && github.event_name != 'delete'`;
const BRANCH_IS_GONE = `${on("delete")} && github.event.ref_type == 'branch'`;

const WORKFLOWS: Record<string, Workflow> = {
  "site.yml": {
    name: "Site",
    purpose: "Everything in one call: each event goes to the jobs for it.",
    verbs: SITE,
    jobs: {
      plan: planJob(
        `(${DEPLOYS} || (${on("pull_request")} && ${IS_OPEN})) && (${NEEDS_PLAN} || ${IS_DAILY})`,
        { step: expression(`${IS_DAILY} && 'due' || 'versions'`) },
      ),
      deploy: deployJob(DEPLOYS, {
        force: expression(`inputs.force || ${ticked("force")}`),
        full: expression(`inputs.full || (${IS_WEEKLY})`),
      }),
      maintain: maintainJob(IS_WEEKLY),
      preview: previewJob(`${on("pull_request")} && ${IS_OPEN}`),
      "clean-up": cleanUpJob(
        `(${on("pull_request")} && github.event.action == 'closed') || (${BRANCH_IS_GONE})`,
      ),
      rollback: rollbackJob(`${on("workflow_dispatch")} && ${ticked("rollback")}`, {
        version: expression("github.event.inputs.version"),
        to: expression("github.event.inputs.to"),
      }),
      erase: removalJob("erase", `${on("workflow_dispatch")} && ${ERASED}`, {
        urls: expression(ERASED),
        force: expression(ticked("force")),
      }),
      retire: removalJob("retire", `${on("workflow_dispatch")} && ${REMOVED}`, {
        version: expression(REMOVED),
        "redirect-to": expression("github.event.inputs.redirect-to"),
      }),
      doctor: doctorJob(`${on("workflow_dispatch")} && ${ticked("doctor")}`, {
        preview: expression("inputs.preview || 'true'"),
      }),
    },
  },
  "deploy.yml": {
    name: "Deploy",
    purpose: "Builds and deploys each version that the event affects.",
    verbs: SITE,
    jobs: { plan: planJob(NEEDS_PLAN), deploy: deployJob() },
  },
  "rebuild.yml": {
    name: "Rebuild",
    purpose:
      "Stores every version afresh, checks what is stored, and deletes what is no longer needed.",
    verbs: SITE,
    jobs: {
      plan: planJob(NEEDS_PLAN),
      deploy: deployJob(undefined, { full: true }),
      maintain: maintainJob(),
    },
  },
  "preview.yml": {
    name: "Preview",
    purpose: "Previews a pull request or a branch, and removes the preview when that ends.",
    verbs: SITE,
    jobs: {
      plan: planJob(`${PREVIEWS} && (${HAS_VERSIONS})`, { given: { preview: true } }),
      preview: previewJob(PREVIEWS),
      "clean-up": cleanUpJob(`github.event.action == 'closed' || (${BRANCH_IS_GONE})`),
    },
  },
  "fork-preview.yml": {
    name: "Fork preview",
    purpose:
      "Publishes the site that a fork's pull request built. It runs none of the fork's code.",
    verbs: SITE,
    inputs: { environment: { type: "string", default: "fork-previews" } },
    jobs: {
      plan: planJob(
        `${on("workflow_run")} && github.event.workflow_run.head_repository.full_name != github.repository`,
        { permissions: { contents: "read", "pull-requests": "read" } },
      ),
      publish: forkJob(),
      "clean-up": cleanUpJob(
        `${on("pull_request_target")} && github.event.action == 'closed' && github.event.pull_request.head.repo.full_name != github.repository`,
      ),
    },
  },
  "rollback.yml": {
    name: "Roll back",
    purpose: "Makes an earlier release live.",
    verbs: ["rollback"],
    jobs: { rollback: rollbackJob() },
  },
  "doctor.yml": {
    name: "Doctor",
    purpose: "Checks the token, the account and the live site. It changes nothing.",
    verbs: ["doctor"],
    inputs: { environment: undefined },
    jobs: { doctor: doctorJob() },
  },
};

function outputsOf(jobs: Workflow["jobs"]): object | undefined {
  const ids = ["deploy", "preview", "publish", "rollback"].filter((id) => id in jobs);
  const output = (name: string): object => ({
    value: expression(ids.map((id) => `jobs.${id}.outputs.${name}`).join(" || ")),
  });
  return ids.length > 0 ? { url: output("url"), release: output("release") } : undefined;
}

function textOf({ name, purpose, verbs, inputs, jobs }: Workflow): string {
  const call = {
    inputs: { ...inputsOf(verbs), ...inputs },
    secrets: Object.fromEntries(secretsOf(verbs).map((secret) => [secret, { required: false }])),
    outputs: outputsOf(jobs),
  };
  const document = new Document(
    {
      name,
      on: { workflow_call: call },
      env: { [JOB_VARIABLES.inputs]: expression("toJSON(inputs)") },
      jobs,
    },
    { aliasDuplicateObjects: false },
  );
  // What is short and flat reads best on one line.
  visit(document, {
    Map(_, map) {
      const isFlat = map.items.every(({ value }) => isScalar(value));
      map.flow = isFlat && JSON.stringify(map).length <= MAX_FLOW_WIDTH;
    },
  });
  return `# ${purpose}\n# Written by \`npm run generate\` from script/generate/workflows.ts. docs/guides/workflows.md has the inputs.\n${document.toString({ lineWidth: 0 })}`;
}

export function reusableWorkflows(): Record<string, string> {
  return Object.fromEntries(
    Object.entries(WORKFLOWS).map(([file, workflow]) => [
      `.github/workflows/${file}`,
      textOf(workflow),
    ]),
  );
}
