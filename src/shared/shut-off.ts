import type { RedirectRule, Rules } from "./format/rules.ts";
import { shutsReadersOut } from "./netlify-rules.ts";
import type { Captures } from "./patterns.ts";
import { findRedirect } from "./rules.ts";
import { urlsServing } from "./urls.ts";

/**
 * Whether a rule keeps some readers from this file. Lists are the same for all readers, so none may show it. A rule for
 * the whole site does not count, since it keeps those readers from the lists too.
 */
export function isShutOff(rules: Rules, file: string, more?: readonly RedirectRule[]): boolean {
  const isPartial = (rule: RedirectRule): boolean => shutsReadersOut(rule) && rule.from !== "/*";
  const meets = (rule: RedirectRule): Captures | undefined =>
    isPartial(rule) ? new Map() : undefined;
  return (
    rules.dialect === "netlify" &&
    urlsServing(file).some((path) => {
      const found = findRedirect(rules, { mount: "/", path, hasFile: true, meets }, more);
      return found !== undefined && isPartial(found.rule);
    })
  );
}
