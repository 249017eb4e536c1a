import { shutsReadersOut } from "../../../src/shared/netlify-rules.ts";
import { STATUS_ROUTE } from "../../../src/shared/routes.ts";
import { plainText } from "../http/responses.ts";
import { meetsConditions } from "../storage/conditions.ts";
import type { SiteRequest } from "../storage/site-request.ts";

/** A rule that keeps some readers from the whole site keeps them from the routes that quote it, such as search. */
export async function refuseShutOut(
  { visit, live }: SiteRequest,
  route: string,
): Promise<Response | undefined> {
  // Some routes must answer even while the release cannot be read, and those that quote it then fail by themselves.
  const rules = route === STATUS_ROUTE ? undefined : await live.rules().catch(() => undefined);
  const rule = rules?.redirects.find(
    (other) => other.from === "/*" && shutsReadersOut(other) && meetsConditions(visit, other),
  );
  return rule && plainText(rule.status, "This site is not available to you.");
}
