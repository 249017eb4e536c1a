import { shortCommit } from "../../base/wording.ts";
import { type Connection, withConnection } from "../../deploy/context/connection.ts";
import type { Context, Outcome } from "../../deploy/context/context.ts";
import { setUpOf } from "../../deploy/context/recorded-set-up.ts";
import { productionVersions, requireVersion } from "../../deploy/versions/changes.ts";
import { reported, settingChanges, valueText } from "../../options/setting-changes.ts";
import { type Settings, without } from "../../options/settings.ts";
import type { OptionName } from "../../options/table.ts";
import type { Mount, Root } from "../../shared/format/root.ts";
import { defaultVersion, findMount } from "../../shared/mounts.ts";
import { readRoot } from "../../store/root-store.ts";
import { readSettings } from "../../store/settings.ts";

interface ReleaseRow {
  id: string;
  state: "live" | "earlier" | "undone";
  createdAt: string;
  commit: string | null;
}

interface MountRow {
  url: string | null;
  release: string;
  releases: ReleaseRow[];
}

interface VersionRow extends MountRow {
  version: string;
  title: string;
  aliases: string[];
  default: boolean;
  hidden: boolean;
  deprecated: boolean;
}

export function list(context: Context): Promise<Outcome> {
  return withConnection(context, async (connection) => {
    const { options } = context;
    const { host } = connection;
    const { root } = await readRoot(host.bucket);
    if (root) {
      connection.requireRoot(root);
    }
    const mount =
      options.version === undefined ? findMount(root, {}) : requireVersion(root, options.version);
    const own =
      root && mount
        ? mountRow(connection, root, mount)
        : { url: null, release: null, releases: [] };
    const versions = root ? versionRows(connection, root) : [];
    const previews = root ? previewRows(connection, root) : [];
    const retired = (root?.retired ?? []).map(({ version, to }) => ({
      version,
      redirectTo: to ?? null,
    }));
    const settingsOf = async (of: Mount | undefined): Promise<Settings> => ({
      ...(root && setUpOf(root, of)),
      ...(root && of && (await readSettings(connection.reader, root, of)).values),
    });
    const shown = mount ?? defaultVersion(productionVersions(root), root?.defaultVersion);
    const settings = await settingsOf(shown);
    const report = {
      name: root?.name ?? null,
      ...own,
      settings: reported(settings),
      versions: await Promise.all(
        versions.map(async (row) => ({
          ...row,
          settings: reported(await settingsOf(findMount(root, { version: row.version }))),
        })),
      ),
      previews,
      retired,
    };
    if (!root || root.mounts.length === 0) {
      return {
        report,
        headline: `Nothing is deployed in ${options.local ? options.state : `bucket "${host.bucket.name}"`}.`,
      };
    }
    const tables = [
      own.releases.length > 0 ? releaseTable(own.releases) : [],
      versions.length > 0 && options.version === undefined ? versionTable(versions) : [],
      retired.length > 0 && options.version === undefined
        ? [
            ["Removed version", "Leads to"],
            ...retired.map(({ version, redirectTo }) => [version, redirectTo ?? "the default"]),
          ]
        : [],
      previews.length > 0 && options.version === undefined ? previewTable(previews) : [],
      settingsTable(without(settings, options.version === undefined ? LABELS : []), shown?.version),
    ];
    const where = own.url && host.isServing ? ` at ${own.url}` : ".";
    return {
      report,
      headline: own.release
        ? `Release ${own.release} of "${root.name}" is live${where}`
        : `The site "${root.name}" has only these. Name a version to see its releases.`,
      table: tables
        .filter((rows) => rows.length > 0)
        .flatMap((rows, index) => (index > 0 ? [[], ...rows] : rows)),
    };
  });
}

function mountRow(connection: Connection, root: Root, mount: Mount): MountRow {
  const [live] = mount.releases;
  const releases = mount.releases
    .toSorted((a, b) => b.createdAt - a.createdAt)
    .map((release): ReleaseRow => {
      const past = release.undone ? "undone" : "earlier";
      return {
        id: release.id,
        state: release === live ? "live" : past,
        createdAt: new Date(release.createdAt).toISOString(),
        commit: release.commit ?? null,
      };
    });
  return { url: connection.urlOf(root, mount), release: live.id, releases };
}

export function versionRows(connection: Connection, root: Root): VersionRow[] {
  const versions = productionVersions(root);
  const current = defaultVersion(versions, root.defaultVersion);
  return versions.map((mount) => {
    const { version, title = version, aliases = [], hidden = false, deprecated = false } = mount;
    return {
      version,
      title,
      aliases,
      default: mount === current,
      hidden,
      deprecated,
      ...mountRow(connection, root, mount),
    };
  });
}

function previewRows(
  connection: Connection,
  root: Root,
): (MountRow & { preview: string; version: string | null; expiresAt: string })[] {
  return root.mounts.flatMap((mount) => {
    const { preview, version = null, expiresAt = 0 } = mount;
    const isLive = preview !== undefined && expiresAt > Date.now();
    return isLive
      ? [
          {
            preview,
            version,
            expiresAt: new Date(expiresAt).toISOString(),
            ...mountRow(connection, root, mount),
          },
        ]
      : [];
  });
}

const shortTime = (time: string): string => time.replace("T", " ").replace(/\..*/, "");

function releaseTable(releases: readonly ReleaseRow[]): string[][] {
  const rows = releases.map(({ id, state, createdAt, commit }) => [
    id,
    state,
    shortTime(createdAt),
    (commit && shortCommit(commit)) ?? "",
  ]);
  return [["Release", "State", "Deployed (UTC)", "Commit"], ...rows];
}

export function versionTable(versions: readonly VersionRow[]): string[][] {
  const rows = versions.map((row) => {
    const marks = (["default", "hidden", "deprecated"] as const).filter((mark) => row[mark]);
    return [
      marks.length > 0 ? `${row.version} (${marks.join(", ")})` : row.version,
      row.title,
      row.aliases.join(" "),
      row.release,
    ];
  });
  return [["Version", "Title", "Aliases", "Release"], ...rows];
}

/** Settings that the table of versions already shows. */
const LABELS: readonly OptionName[] = ["aliases", "default", "title", "hidden", "deprecated"];

/** The settings that differ from their defaults. */
function settingsTable(settings: Settings, version: string | undefined): string[][] {
  const rows = settingChanges({}, settings).map(({ name, to }) => [name, valueText(to)]);
  const title = version === undefined ? "Setting" : `Setting of ${version}`;
  return rows.length > 0 ? [[title, "Value"], ...rows] : [];
}

function previewTable(previews: ReturnType<typeof previewRows>): string[][] {
  const rows = previews.map(({ preview, version, expiresAt, url }) => [
    preview,
    version ?? "",
    shortTime(expiresAt),
    url ?? "",
  ]);
  return [["Preview", "Of version", "Expires (UTC)", "URL"], ...rows];
}
