// Calls each feature in turn, for the steps of a deploy that come before anything is stored.
import type { Root } from "../shared/format/root.ts";
import type { Site } from "../site/site.ts";
import type { ConnectedRun, DeployRun, Results } from "../store/feature.ts";
import type { Plan } from "../store/plan.ts";
import { analyticsOf } from "./context/analytics.ts";
import type { Connection } from "./context/connection.ts";
import type { Context } from "./context/context.ts";
import type { BuiltSite } from "./read-site.ts";

export function connectedRun(
  context: Context,
  { reader, reporter }: Connection,
  { config, pool }: BuiltSite,
  root: Root | undefined,
): ConnectedRun {
  const { options, env, target } = context;
  const analytics = (): ReturnType<ConnectedRun["analytics"]> => analyticsOf(context);
  return {
    options,
    env,
    target,
    config,
    reporter,
    root,
    reader,
    threads: pool,
    analytics,
  };
}

export async function inspectedSite(given: Site, run: DeployRun): Promise<Site> {
  let site = given;
  for (const feature of run.config.features) {
    site = (await feature.inspect?.(site, run)) ?? site;
  }
  return site;
}

export async function completedSite(given: Site, run: ConnectedRun): Promise<Site> {
  let site = given;
  for (const feature of run.config.features) {
    site = (await feature.complete?.(site, run)) ?? site;
  }
  return site;
}

export async function examined({ site, config }: BuiltSite): Promise<Partial<Results>> {
  const results: Partial<Results> = {};
  for (const feature of config.features) {
    Object.assign(results, await feature.examine?.(site, config));
  }
  return results;
}

export async function completedPlan(given: Plan, run: ConnectedRun): Promise<Plan> {
  let plan = given;
  for (const feature of run.config.features) {
    plan = (await feature.plan?.(plan, run)) ?? plan;
  }
  return plan;
}
