import { readdirSync, realpathSync, writeFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { digestOf } from "../base/digest.ts";
import { Failure } from "../base/errors.ts";
import { isWithin } from "../base/paths.ts";
import { quoted } from "../base/wording.ts";
import { option } from "../options/naming.ts";
import { configuredSource, MAIN_CONFIGS, namedConfigs } from "../site/source/configured-source.ts";
import { fileAt, type SourceFile } from "../site/source/folder.ts";
import { boundsOf, isInside, refuseLinks } from "./links.ts";
import { asPlainUtf8 } from "./plain-utf8.ts";
import { type Settings, settingsIn } from "./settings.ts";
import { layer, type Layering, openShared, type Shared, type Sharing } from "./shared.ts";
import { stage } from "./staging.ts";
import { filesUnder, isFolder, realPaths, requireFolder } from "./tree.ts";

export interface AssemblyOptions {
  source: string;
  destination: string;
  version?: string;
  /** The configuration files, in place of `_config.yml`. */
  config?: string[];
  sharing: Sharing;
  githubPages: boolean;
}

/** The site as Jekyll is to see it. */
export interface Assembly extends Layering {
  /** The folder that was given, and the `source` that its configuration names. They are usually the same. */
  project: string;
  source: string;
  /** The source itself, unless files had to be added or saved anew. */
  tree: string;
  /** The tree's files, and the links that were kept out of it since they lead beyond `bounds`. */
  paths: string[];
  outward: string[];
  /** Where the tree's files came from, but for those out of a commit. */
  filesOnDisk: ReadonlyMap<string, string>;
  bounds: string[];
  /** In order: a later file overrides an earlier one. */
  configs: SourceFile[];
  settings: Settings;
  shared: Shared | undefined;
  warnings: string[];
  /** Replaces the staged tree's paths in a message with the real files' names. */
  translate: (text: string) => string;
}

export function assemble(
  { version, sharing, config, ...given }: AssemblyOptions,
  scratch: string,
): Assembly {
  requireFolder(given.source);
  const project = realpathSync(given.source);
  const { folder, missing } = configuredSource(project, version, config);
  const complaint = `The configuration sets source to ${quoted(missing ?? "")}, but there is no such folder beside it.`;
  // GitHub Pages ignored `source` in the configuration, so a site from there may use that key for anything.
  if (missing !== undefined && !given.githubPages) {
    throw new Failure(`${complaint} Correct that line, or remove it.`);
  }
  const source = realpathSync(folder);
  const outputs = realPaths(given.destination);
  if (
    outputs.some((output) =>
      realPaths(project, source, ".", sharing.folder).some((folder) => isWithin(output, folder)),
    )
  ) {
    throw new Failure(
      `Jekyll would empty ${quoted(given.destination)}, which holds the source, the shared files or this folder. Choose another ${option("destination")}.`,
    );
  }
  const onDisk = sharing.ref === undefined ? realPaths(sharing.folder).filter(isFolder) : [];
  const bounds = boundsOf(project, source, ...onDisk);
  const staysInside = (real: string): boolean => isInside(bounds, real);
  const shared = openShared(sharing, {
    source,
    scratch: join(scratch, "shared"),
    skipped: [source, ...outputs],
    isInside: staysInside,
  });
  // A shared folder within the source is no part of the version, unless Jekyll passes over it anyway.
  const apart =
    sharing.folder === undefined || basename(sharing.folder).startsWith("_")
      ? []
      : realPaths(sharing.ref === undefined ? sharing.folder : join(source, sharing.folder));
  const { paths: own, outward } = filesUnder(source, {
    skipped: [...outputs, ...apart],
    isInside: staysInside,
  });

  // Configurations are merged, so the shared ones go in under other names.
  const configsIn = (paths: readonly string[]): string[] =>
    [MAIN_CONFIGS.find((name) => paths.includes(name)), `_config.${version ?? ""}.yml`].flatMap(
      (name) => (name !== undefined && paths.includes(name) ? [name] : []),
    );
  refuseLinks([
    ...configsIn(shared?.outward ?? []).map((name) => shared?.nameOf(name) ?? name),
    ...configsIn(readdirSync(project)).filter(
      (name) => !realPaths(join(project, name)).every(staysInside),
    ),
  ]);
  const sharedConfigs = configsIn(shared?.paths ?? []);
  const files = new Map(own.map((path) => [path, join(source, path)]));
  const origins = new Map<string, string>();
  const inherit = (path: string, as = path): void => {
    files.set(as, join(shared?.folder ?? "", path));
    origins.set(as, shared?.nameOf(path) ?? path);
  };
  sharedConfigs.forEach((name) => {
    inherit(name, `_shared${name}`);
  });
  const configAt = (folder: string, name: string, label = name): SourceFile[] => {
    const file = fileAt(folder, name);
    return file ? [{ ...file, label }] : [];
  };
  // One that lies outside the source is not staged with it.
  const outerConfig = (file: SourceFile): SourceFile => {
    const name = `_config-${digestOf(file.location)}${extname(file.location)}`;
    const text = asPlainUtf8(name.replace(/\.toml$/, ".yml"), file.location);
    if (text === undefined) {
      return file;
    }
    writeFileSync(join(scratch, name), text);
    return { ...file, location: join(scratch, name), boundary: scratch };
  };
  const named = config ? namedConfigs(project, config) : [];
  const ownConfigs = configsIn(project === source ? own : readdirSync(project)).filter(
    (name) => !config || !MAIN_CONFIGS.includes(name),
  );
  const settings = settingsIn(
    [
      ...sharedConfigs.flatMap((name) =>
        configAt(shared?.folder ?? "", name, shared?.nameOf(name)),
      ),
      ...named,
      ...ownConfigs.flatMap((name) => configAt(project, name)),
    ].filter(isYaml),
  );

  const layering = layer(
    shared?.paths.filter((path) => !sharedConfigs.includes(path)) ?? [],
    own,
    settings.hide,
  );
  layering.inherited.forEach((path) => {
    inherit(path);
  });
  const sharedOutward = layer(shared?.outward ?? [], own, settings.hide).inherited;
  for (const path of sharedOutward) {
    origins.set(path, shared?.nameOf(path) ?? path);
  }
  const isAsItIs =
    !shared && !own.some((path) => asPlainUtf8(path, join(source, path)) !== undefined);
  const tree = isAsItIs ? source : stage(source, files, join(scratch, "tree"));
  const names = [...origins.keys()]
    .sort((a, b) => b.length - a.length)
    .map((name) => name.replace(/[^\w/]/g, "\\$&"));
  const sharedName = new RegExp(
    `(?:\0|(?<![\\w/.:-]))(${names.join("|") || "\0\0"})(?![\\w/-])`,
    "g",
  );
  const translate = (text: string): string =>
    text
      .replaceAll(`${tree}/`, "\0")
      .replace(sharedName, (_, name: string) => origins.get(name) ?? name)
      .replaceAll("\0", `${source}/`)
      .replaceAll(tree, source);
  return {
    ...layering,
    project,
    source,
    tree,
    paths: [...files.keys()],
    outward: [...outward, ...sharedOutward],
    filesOnDisk: new Map([...files].filter(([, location]) => !isWithin(scratch, location))),
    bounds,
    configs: [
      ...sharedConfigs.flatMap((name) => configAt(tree, `_shared${name}`, shared?.nameOf(name))),
      ...named.map(outerConfig),
      ...ownConfigs.flatMap((name) =>
        project === source ? configAt(tree, name) : configAt(project, name).map(outerConfig),
      ),
    ],
    settings,
    shared,
    warnings: missing === undefined ? [] : [`${complaint} It is passed over, as on GitHub Pages.`],
    translate: isAsItIs ? (text) => text : translate,
  };
}

export function isYaml({ location }: SourceFile): boolean {
  return !location.endsWith(".toml");
}
