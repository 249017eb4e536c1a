// The jobs of the reusable workflows. No workflow calls another: GitHub cannot resolve such a call from a caller
// that is pinned to an annotated tag.
import { JOB_VARIABLES } from "../../src/options/job-steps.ts";
import {
  action,
  build,
  checkOut,
  expression,
  GET_ACTION,
  plan,
  PLANNED,
  type Step,
  unlessSkipped,
} from "./workflow-steps.ts";

export type Job = Record<string, unknown>;
type Given = Record<string, unknown>;

const RUNS_ON = expression(
  "(startsWith(inputs.runs-on, '[') || startsWith(inputs.runs-on, '{')) && fromJSON(inputs.runs-on) || inputs.runs-on",
);
const READS = { contents: "read" };
const COMMENTS = { contents: "read", "pull-requests": "write", deployments: "write" };
const VERSION = { version: expression("matrix.version") };
const BASE_PATH = { "base-path": expression(`${PLANNED}.basePath`) };
/** A site without versions needs no job to choose them, and so takes one job a push. */
const IS_PLANNED = "(needs.plan.result == 'skipped' || needs.plan.outputs.changed == 'true')";
const STRATEGY = {
  "fail-fast": false,
  matrix: {
    include: expression(
      `fromJSON(needs.plan.outputs.report || '{"matrix":[{"version":""}]}').matrix`,
    ),
  },
};

function job(minutes: number, { steps, ...head }: Job): Job {
  return { ...head, "runs-on": RUNS_ON, "timeout-minutes": minutes, steps };
}

function outputsOf(step: string, ...names: string[]): Record<string, string> {
  return Object.fromEntries(
    names.map((name) => [name, expression(`steps.${step}.outputs.${name}`)]),
  );
}

function all(...conditions: (string | undefined)[]): string {
  return expression(conditions.filter(Boolean).join(" && "));
}

/** Chooses the versions. `step` may make it the daily check, which reads the bucket. */
export function planJob(
  condition: string,
  { given, step, permissions = READS }: { given?: Given; step?: string; permissions?: object } = {},
): Job {
  const choose: Step = {
    name: "Choose the versions",
    id: "plan",
    env: step === undefined ? undefined : { [JOB_VARIABLES.step]: step },
    with: given,
  };
  return job(5, {
    if: condition,
    permissions,
    outputs: outputsOf("plan", "report", "changed"),
    steps: [...GET_ACTION, action("versions", choose, step === undefined ? "build" : "gc")],
  });
}

/**
 * Whether to build is decided in the version's own job, since only there can no other deploy of it be under way.
 * The job names no permissions and so has its caller's: `require-approval` needs `actions: read` in a private
 * repository, and GitHub does not start a workflow that names a permission which its caller lacks.
 */
export function deployJob(condition?: string, more?: Given): Job {
  const given = { ...VERSION, aliases: expression("matrix.aliases"), ...more };
  const url = expression(`steps.deploy.outputs.url || ${PLANNED}.liveUrl`);
  const deploy = action("deploy", {
    name: "Deploy",
    id: "deploy",
    env: { [JOB_VARIABLES.fingerprint]: expression(`${PLANNED}.fingerprint`) },
    with: { ...given, ...BASE_PATH },
  });
  return job(60, {
    name: "deploy ${{ matrix.version }}",
    needs: "plan",
    if: all("!cancelled()", IS_PLANNED, condition),
    strategy: STRATEGY,
    // A waiting job is cancelled only by a later one of its own version, which builds the branch's head.
    concurrency: {
      group:
        "jekyll-edge-${{ inputs.name }}-${{ matrix.version || inputs.version }}${{ inputs.preview && inputs.preview != 'false' && format('-{0}-{1}', inputs.preview, github.ref) || '' }}",
      "cancel-in-progress": false,
    },
    environment: { name: expression("inputs.environment"), url },
    outputs: {
      url,
      release: expression("steps.deploy.outputs.release || steps.plan.outputs.release"),
    },
    steps: [
      checkOut(expression("matrix.ref || github.ref")),
      ...GET_ACTION,
      plan("plan", given),
      ...[...build({ ...VERSION, full: more?.full }), deploy].map(unlessSkipped),
    ],
  });
}

export function previewJob(condition: string): Job {
  const given = { ...VERSION, preview: true };
  return job(60, {
    name: "preview ${{ matrix.version }}",
    needs: "plan",
    if: all("!cancelled()", IS_PLANNED, condition),
    strategy: STRATEGY,
    concurrency: {
      group:
        "jekyll-edge-preview-${{ inputs.name }}-${{ github.ref }}-${{ matrix.version || inputs.version }}",
      "cancel-in-progress": true,
    },
    permissions: COMMENTS,
    outputs: outputsOf("deploy", "url", "release"),
    steps: [
      checkOut(undefined),
      ...GET_ACTION,
      plan("plan-preview", given),
      ...build(given),
      {
        name: "Hand a fork's site to the workflow that publishes it",
        if: "github.event.pull_request && github.event.pull_request.head.repo.full_name != github.repository",
        uses: "actions/upload-artifact",
        with: {
          name: "jekyll-edge-site-${{ matrix.version || inputs.version }}",
          path: expression("inputs.site || '_site'"),
          "include-hidden-files": true,
          "retention-days": 14,
        },
      },
      action("preview", {
        name: "Deploy the preview",
        id: "deploy",
        with: { ...given, ...BASE_PATH },
      }),
    ],
  });
}

/** It checks out and runs none of the fork's code. */
export function forkJob(): Job {
  const site = "${{ runner.temp }}/fork-site";
  return job(60, {
    name: "publish ${{ matrix.version }}",
    needs: "plan",
    if: "needs.plan.outputs.changed == 'true'",
    strategy: STRATEGY,
    environment: expression("inputs.environment"),
    permissions: { actions: "read", ...COMMENTS },
    outputs: outputsOf("deploy", "url", "release"),
    steps: [
      // Outside the workspace, and before the Action is fetched, so that it can overwrite nothing that runs.
      {
        uses: "actions/download-artifact",
        with: {
          name: "jekyll-edge-site-${{ matrix.version }}",
          path: site,
          "run-id": expression("github.event.workflow_run.id"),
          "github-token": expression("github.token"),
        },
      },
      ...GET_ACTION,
      action("fork", {
        name: "Deploy the preview",
        id: "deploy",
        with: {
          ...VERSION,
          site,
          "require-approval": true,
          "base-path": expression("matrix.base-path"),
        },
      }),
    ],
  });
}

export function cleanUpJob(condition: string): Job {
  return job(10, {
    if: condition,
    permissions: COMMENTS,
    steps: [...GET_ACTION, action("remove", { name: "Remove the preview" })],
  });
}

export function maintainJob(condition?: string): Job {
  return job(60, {
    needs: "deploy",
    if: all("!cancelled()", condition),
    permissions: READS,
    steps: [
      ...GET_ACTION,
      action("verify", { name: "Verify" }),
      action("gc", { name: "Collect garbage" }),
    ],
  });
}

/** It is in no concurrency group, so it neither waits for a deploy nor cancels one. */
export function rollbackJob(condition?: string, given?: Given): Job {
  return job(10, {
    if: condition,
    environment: {
      name: expression("inputs.environment"),
      url: expression("steps.rollback.outputs.url"),
    },
    permissions: READS,
    outputs: outputsOf("rollback", "url", "release"),
    steps: [...GET_ACTION, action("rollback", { name: "Roll back", id: "rollback", with: given })],
  });
}

/** For a step that takes something away. It is in no concurrency group, since it is safe beside a deploy. */
export function removalJob(step: "erase" | "retire", condition: string, given: Given): Job {
  const name = step === "erase" ? "Erase" : "Remove the version";
  return job(60, {
    if: condition,
    environment: expression("inputs.environment"),
    permissions: READS,
    steps: [...GET_ACTION, action(step, { name, with: given })],
  });
}

export function doctorJob(condition?: string, given?: Given): Job {
  return job(10, {
    if: condition,
    permissions: READS,
    steps: [...GET_ACTION, action("doctor", { name: "Check", with: given })],
  });
}
