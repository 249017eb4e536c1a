import { BaseDomains } from "cloudflare/resources/workers/domains";
import { BaseSubdomain } from "cloudflare/resources/workers/scripts/subdomain";
import { BaseSubdomains } from "cloudflare/resources/workers/subdomains";
import * as v from "valibot";
import { Failure, UsageError } from "../../base/errors.ts";
import { option } from "../../options/naming.ts";
import type { Address } from "../../shared/format/root.ts";
import type { Account } from "./account.ts";
import { Code, expecting, hasCode, NO_SUBDOMAIN } from "./api.ts";
import { type AddressPlan, type Attachment, refuseTaken } from "./attachment.ts";
import { routeHost, WORKERS_DEV } from "./route-host.ts";
import { planRoute } from "./routes.ts";
import type { Permission } from "./token-link.ts";
import { zoneOf } from "./zones.ts";

/** Reads what is attached, and decides what to attach. Changes nothing. */
export async function planAddress(
  wanted: { domain?: string; route?: string; url?: string },
  recorded: Address | undefined,
  attachment: Attachment,
): Promise<AddressPlan> {
  const isNamed = wanted.domain !== undefined || wanted.route !== undefined;
  if (!isNamed && recorded && attachment.workerExists) {
    // An address that the owner has since turned off in the dashboard stays off: the site may be behind a login now.
    return { address: recorded };
  }
  const { domain, route } = isNamed ? wanted : (recorded ?? {});
  if (route) {
    return planRoute(route, routeOrigin(route, wanted.url ?? recorded?.origin), attachment);
  }
  return domain && domain !== WORKERS_DEV
    ? planDomain(domain, attachment)
    : planWorkersDev(attachment);
}

/** A wildcard route such as `*.example.com/*` names no single host, so `url` must say which. */
export function routeOrigin(route: string, url: string | undefined): string {
  if (!route.startsWith("*.")) {
    return `https://${routeHost(route)}`;
  }
  if (!url || !new URL(url).hostname.endsWith(`.${routeHost(route)}`)) {
    throw new UsageError(
      `The route ${route} covers many hosts. Set ${option("url")} to the one that readers use.`,
    );
  }
  return new URL(url).origin;
}

/** Such as `team.workers.dev`. */
export async function workersSubdomain({ api, id }: Account): Promise<string> {
  const result = v.object({ subdomain: v.string() });
  const registered = await api
    .call({
      send: (client) => new BaseSubdomains(client).get({ account_id: id }),
      result,
      doing: "read the account's workers.dev subdomain",
      permission: "scripts",
    })
    .catch(expecting(Code.notFound));
  if (!registered) {
    throw new Failure(`${NO_SUBDOMAIN} https://dash.cloudflare.com/${id}/workers/onboarding`);
  }
  return `${registered.subdomain}.${WORKERS_DEV}`;
}

/** Turns on either a Worker's workers.dev address or its preview URLs, and never both. */
export async function turnOnSubdomain(
  account: Account,
  worker: string,
  what: typeof WORKERS_DEV | "preview URLs",
): Promise<void> {
  const settings = {
    account_id: account.id,
    enabled: what === WORKERS_DEV,
    previews_enabled: what !== WORKERS_DEV,
  };
  // The API date that wrangler sends, since it decides how Cloudflare interprets the two settings.
  const headers = { "Cloudflare-Workers-Script-Api-Date": "2025-08-01" };
  await account.api.call({
    send: (client) => new BaseSubdomain(client).create(worker, settings, { headers }),
    result: v.unknown(),
    doing: `turn on ${what}`,
    permission: "scripts",
  });
}

async function planWorkersDev({ account, worker, workerExists }: Attachment): Promise<AddressPlan> {
  const { api } = account;
  const permission = "scripts";
  const state = v.object({ enabled: v.boolean() });
  const [subdomain, current] = await Promise.all([
    workersSubdomain(account),
    workerExists
      ? api.call({
          send: (client) => new BaseSubdomain(client).get(worker, { account_id: account.id }),
          result: state,
          doing: `read Worker "${worker}"`,
          permission,
        })
      : undefined,
  ]);
  return {
    address: { origin: `https://${worker}.${subdomain}` },
    attach: current?.enabled ? undefined : () => turnOnSubdomain(account, worker, WORKERS_DEV),
  };
}

async function planDomain(domain: string, attachment: Attachment): Promise<AddressPlan> {
  const { account, worker } = attachment;
  const permission: Permission[] = ["scripts", "routes"];
  const result = v.array(v.object({ hostname: v.string(), service: v.string() }));
  const { id: zone } = await zoneOf(account, domain);
  const domains = await account.api.call({
    send: (client) => new BaseDomains(client).list({ account_id: account.id, hostname: domain }),
    result,
    doing: "list custom domains",
    permission,
  });
  const present = domains.find(({ hostname }) => hostname === domain);
  if (present) {
    refuseTaken(domain, present.service, attachment);
  }
  const attach = async (): Promise<void> => {
    const body = {
      account_id: account.id,
      hostname: domain,
      service: worker,
      zone_id: zone,
      ...(present && { override_existing_origin: true }),
    };
    try {
      await account.api.call({
        send: (client) => new BaseDomains(client).update(body),
        result: v.unknown(),
        doing: `attach ${domain}`,
        permission,
      });
    } catch (error) {
      if (hasCode(error, Code.hostHasRecords)) {
        throw new Failure(
          `The site is stored, but ${domain} has DNS records of its own, which still decide what it serves. ` +
            `Delete them and run again, or keep them (proxied) and set ${option("route")} to ${domain}/* in place of ${option("domain")}.`,
        );
      }
      throw error;
    }
  };
  return {
    address: { origin: `https://${domain}`, domain, zone },
    attach: present?.service === worker ? undefined : attach,
  };
}
