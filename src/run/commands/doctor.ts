import { Failure } from "../../base/errors.ts";
import { counted } from "../../base/wording.ts";
import { type Connection, withConnection } from "../../deploy/context/connection.ts";
import type { Context, Outcome } from "../../deploy/context/context.ts";
import { givenOrigin } from "../../deploy/context/site-origin.ts";
import { productionVersions, requireVersion } from "../../deploy/versions/changes.ts";
import { type Account, identify } from "../../hosts/cloudflare/account.ts";
import { CloudflareApi } from "../../hosts/cloudflare/api.ts";
import { tryCreatingBucket } from "../../hosts/cloudflare/permissions.ts";
import { mountFor } from "../../hosts/names.ts";
import { authHeadersOf } from "../../hosts/site-request.ts";
import { adviceOnNoToken, needsOf } from "../../hosts/token-needs.ts";
import { switchOff } from "../../options/naming.ts";
import { hasStorage } from "../../options/resolve.ts";
import type { Options } from "../../options/table.ts";
import type { Root } from "../../shared/format/root.ts";
import { defaultVersion, findMount } from "../../shared/mounts.ts";
import { encodePath } from "../../shared/urls.ts";
import { mayAppear } from "../../shared/visibility.ts";
import { loadRelease } from "../../store/manifest.ts";
import { findRoot } from "../../store/root-store.ts";
import { checkAccount } from "../doctor/account.ts";
import { Checklist } from "../doctor/checklist.ts";
import { checkLiveSite, type LiveSite } from "../doctor/live-site.ts";

/** Checks the token, the account and the live site, and changes nothing. */
export async function doctor(context: Context): Promise<Outcome> {
  const { options } = context;
  const list = new Checklist();
  const origin = givenOrigin(options);
  const given =
    origin === undefined
      ? undefined
      : { url: origin + encodePath(mountFor(options)), auth: authHeadersOf(options.sitePassword) };

  // With an address and no token, it checks the site from outside alone.
  const account = given && !hasStorage(options) ? "none" : await checkToken(list, context);
  const site =
    account && hasStorage(options)
      ? await withConnection(context, (connection) =>
          checkHost(
            list,
            connection,
            { account: account === "none" ? undefined : account, given },
            options,
          ),
        )
      : given;
  if (site) {
    await checkLiveSite(list, site);
  }

  const { checks } = list;
  const failures = checks.filter(({ ok }) => !ok);
  const rest = [
    hasStorage(options) ? "" : " With no token, the account was not checked.",
    site ? "" : " No live site was checked.",
  ].join("");
  return {
    report: { ok: failures.length === 0, checks, url: site?.url ?? null, changed: false },
    table: [
      ["Check", "Result", "Found"],
      ...checks.map(({ name, ok, detail }) => [name, ok ? "pass" : "FAIL", detail]),
    ],
    headline:
      failures.length === 0
        ? `All ${counted(checks.length, "check")} passed.${rest}`
        : `${failures.length} of ${counted(checks.length, "check")} failed: ${failures.map(({ name }) => name).join(", ")}.${rest}`,
    failed: failures.length > 0,
  };
}

/** Returns "none" if the storage is reached without an API token, and undefined if the check failed. */
async function checkToken(
  list: Checklist,
  { options, env }: Context,
): Promise<Account | "none" | undefined> {
  const { apiToken, accountId, local } = options;
  if (local || (apiToken === undefined && hasStorage(options) && !options.worker)) {
    return "none";
  }
  return list.find(
    "Token",
    async () => {
      if (apiToken === undefined) {
        throw new Failure(
          `There is none. With S3 keys alone, use ${switchOff("worker")}. ${adviceOnNoToken(options)}`,
        );
      }
      const api = new CloudflareApi(apiToken, env.CLOUDFLARE_BASE_URL, () => needsOf(options));
      return (await identify(api, apiToken, accountId)).account;
    },
    () => "It is active, and its account is known.",
  );
}

/** Gives the live site, if there is one to check. */
async function checkHost(
  list: Checklist,
  connection: Connection,
  { account: identified, given }: { account: Account | undefined; given: LiveSite | undefined },
  options: Options,
): Promise<LiveSite | undefined> {
  const { names, host } = connection;
  const stored = await list.find(
    "R2",
    async () => {
      const state = await findRoot(host.bucket);
      connection.refuseOtherSite(state.root);
      return state;
    },
    ({ hasBucket }) =>
      `Bucket "${host.bucket.name}" ${hasBucket ? "can be read" : "does not exist yet"}.`,
  );
  const account = identified && {
    ...identified,
    api: identified.api.needing(() => needsOf(options, stored?.root)),
  };
  if (stored?.hasBucket) {
    await list.add("R2 writes", async () => {
      await host.bucket.tryWriting();
      return "It can be written.";
    });
  }
  if (account && stored && (!stored.hasBucket || options.replicas?.length)) {
    await list.add("R2 buckets", async () => {
      await tryCreatingBucket(account);
      return "R2 is enabled, and the token may create a bucket.";
    });
  }
  if (account) {
    await checkAccount(list, { account, options, names, root: stored?.root });
  }
  if (!stored) {
    return given;
  }
  return stored.root && host.isServing
    ? liveSiteOf(list, connection, stored.root, options.version)
    : undefined;
}

async function liveSiteOf(
  list: Checklist,
  connection: Connection,
  root: Root,
  version: string | undefined,
): Promise<LiveSite | undefined> {
  const mount =
    version === undefined
      ? (findMount(root, {}) ?? defaultVersion(productionVersions(root), root.defaultVersion))
      : requireVersion(root, version);
  const url = mount && connection.urlOf(root, { version: mount.version });
  if (!mount || !url) {
    return undefined;
  }
  const [ref] = mount.releases;
  const loaded = await list.find(
    "Storage",
    () => loadRelease(connection.reader, ref),
    ({ manifest }) => `Release ${ref.id} lists ${counted(manifest.size, "file")}.`,
  );
  const listed = [...(loaded?.manifest.values() ?? [])].find(
    ({ page }) => mayAppear(page, "search") && /\p{L}{5}/u.test(page.title),
  );
  return {
    url,
    auth: connection.authHeadersFor(root, {}),
    stored: {
      isPrivate: root.privacy?.mode === "all",
      release: ref.id,
      isSearched: !loaded || loaded.release.search !== undefined,
      hasAgents: loaded?.release.agents !== undefined,
      listedTitle: listed?.page?.title,
    },
  };
}
