/** Every permission that this program can use: its name in the dashboard, and its key and type in a link. */
const PERMISSIONS = {
  scripts: { name: "Workers Scripts: Edit", key: "workers_scripts", type: "edit" },
  r2: { name: "Workers R2 Storage: Edit", key: "workers_r2", type: "edit" },
  accounts: { name: "Account Settings: Read", key: "account_settings", type: "read" },
  zones: { name: "Zone: Read", key: "zone", type: "read" },
  routes: { name: "Workers Routes: Edit", key: "workers_routes", type: "edit" },
  purge: { name: "Cache Purge: Purge", key: "cache", type: "purge" },
  kv: { name: "Workers KV Storage: Edit", key: "workers_kv_storage", type: "edit" },
  analytics: { name: "Account Analytics: Read", key: "account_analytics", type: "read" },
} as const;

export type Permission = keyof typeof PERMISSIONS;

const SITE = ["scripts", "r2", "accounts"] as const;
const DOMAIN = [...SITE, "zones", "routes", "purge"] as const;

/** Sets of permissions: for a first deploy on workers.dev; for that and a custom domain; and for everything. */
export const NEEDS = { site: SITE, domain: DOMAIN, all: [...DOMAIN, "kv", "analytics"] } as const;

/** Opens Cloudflare's page for a new token, with these permissions filled in. */
export function linkWith(permissions: Iterable<Permission>): string {
  const wanted = new Set<string>(permissions);
  const keys = Object.entries(PERMISSIONS)
    .filter(([permission]) => wanted.has(permission))
    .map(([, { key, type }]) => ({ key, type }));
  // The account is `*`, escaped because Markdown would take it for emphasis.
  return `https://dash.cloudflare.com/profile/api-tokens?permissionGroupKeys=${encodeURIComponent(JSON.stringify(keys))}&accountId=%2A&zoneId=all&name=jekyll-edge`;
}

/** A remedy. It ends in a link that has what the token `lacks`, and all that the site `needs` besides. */
export function adviceOnPermission(
  lacks: readonly Permission[],
  needs: readonly Permission[],
): string {
  const names = lacks.map((permission) => PERMISSIONS[permission].name).join(" and ");
  const role = lacks.includes("scripts")
    ? " (Workers: Admin does for Workers Scripts, but Editor cannot create a Worker)"
    : "";
  return `Give the token ${names}${role}, or replace it with one made at ${linkWith([...lacks, ...needs])}`;
}

export function tokenLink(needs: "site" | "domain" | "all"): string {
  return linkWith(NEEDS[needs]);
}
