import { UsageError } from "../../base/errors.ts";
import { NEEDS, tokenLink } from "../../hosts/cloudflare/token-link.ts";
import { namesFor } from "../../hosts/names.ts";
import { secret } from "../../options/naming.ts";
import { datasetOf } from "../../shared/format/analytics.ts";
import type { Select } from "../../shared/selection.ts";
import type { Context } from "./context.ts";

/** Connects to the analytics that the site's Worker has recorded. */
export async function analyticsOf({ options, env, run }: Context): Promise<Select> {
  const { apiToken, accountId, local, state } = options;
  if (local) {
    return (await import("../../hosts/local/analytics.ts")).selectFromState(state);
  }
  if (apiToken === undefined) {
    throw new UsageError(
      `Cloudflare's Analytics Engine has the counts, and S3 keys cannot read it. Set ${secret("api-token")} to a token made at ${tokenLink("all")}`,
    );
  }
  const [{ CloudflareApi }, { identify }, { selectFromEngine }] = await Promise.all([
    import("../../hosts/cloudflare/api.ts"),
    import("../../hosts/cloudflare/account.ts"),
    import("../../hosts/cloudflare/analytics-engine.ts"),
  ]);
  // The root is not read here, so a refusal asks for every permission that a site may need.
  const { account } = await identify(
    new CloudflareApi(apiToken, env.CLOUDFLARE_BASE_URL, () => NEEDS.all),
    apiToken,
    accountId,
  );
  return selectFromEngine(account, datasetOf(namesFor(options, run.repository).site));
}
