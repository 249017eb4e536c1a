import { copyFileSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { Failure } from "../base/errors.ts";
import { gitText, lastCommitTimes } from "../base/git.ts";
import type { Program } from "../base/program.ts";
import { counted, someOf } from "../base/wording.ts";
import { writeBuildRecord } from "../site/build-record.ts";
import { carryNetlifyConfig } from "../site/netlify/find.ts";
import { slipsAmong } from "../site/rule-sources.ts";
import { templatesIn } from "../site/source/places.ts";
import type { ApiPages } from "./api/pages.ts";
import { assemble, type Assembly, type AssemblyOptions, isYaml } from "./assembly.ts";
import { carrySource, requestInputs } from "./carry.ts";
import { refusalOf, refuseToErase, unknownFilesIn } from "./destination.ts";
import { type EnvironmentOptions, jekyllEnvironment } from "./environment.ts";
import { chooseGems, type Gems } from "./gems.ts";
import { type HeldPost, heldPostsIn } from "./held-posts.ts";
import type { JekyllRun } from "./jekyll.ts";
import { LINKS_REFUSAL } from "./links.ts";
import { describeRepository } from "./repository.ts";
import type { ResidentJekyll } from "./resident.ts";
import { renderSite, type Reusing } from "./reuse/render.ts";
import type { RunsCache } from "./reuse/runs-cache.ts";
import { runnerWithGems } from "./site-gems.ts";
import { copyAsItIs } from "./staging.ts";
import { isFolder } from "./tree.ts";

/** Jekyll's `url`, for a site that sets none; and which of a site's own it takes the place of. */
export interface SiteUrl {
  origin: string;
  replaces: "none" | "github.io" | "any";
}

export interface Build extends AssemblyOptions, Omit<EnvironmentOptions, "home"> {
  mount?: string;
  url?: SiteUrl;
  /** Also record which source made which page, and make the stencils for new posts. */
  fastLane?: boolean;
  /** What to publish that Jekyll leaves out by default. */
  showing: ("drafts" | "future" | "unpublished")[];
  reusing: Reusing;
  resident?: ResidentJekyll;
  program: Program;
}

export interface Built {
  gems: Gems["from"];
  config: string[];
  shared: { inherited: number; overridden: string[]; hidden: string[] };
  api: ApiPages["specs"];
  polished: number;
  held: HeldPost[];
  /** How many pages there are, and of how many some part was rendered. Absent if no cache was used. */
  reuse?: { pages: number; rendered: number };
  warnings: string[];
  /** The errors that Jekyll printed and carried on after. */
  damage: string[];
}

const ERRORS_SHOWN = 10;

/** Intermediate files go to a temporary folder, so the source stays as it is. */
export async function buildSite(build: Build): Promise<Built> {
  const folder = build.resident?.scratch ?? mkdtempSync(join(tmpdir(), "jekyll-edge-build-"));
  mkdirSync(folder, { recursive: true });
  const scratch = realpathSync(folder);
  let assembly: Assembly | undefined;
  try {
    assembly = assemble(build, scratch);
    return await buildAssembled(build, assembly, scratch);
  } catch (error) {
    throw error instanceof Failure && assembly
      ? new Failure(assembly.translate(error.message))
      : error;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

async function buildAssembled(build: Build, assembly: Assembly, scratch: string): Promise<Built> {
  const { program, reporter, version } = build;
  const { tree, settings, configs, inherited, overridden, hidden } = assembly;
  const destination = resolve(build.destination);
  const warnings: string[] = [];
  const warn = (message: string): void => {
    warnings.push(assembly.translate(message));
    reporter.warn(assembly.translate(message));
  };
  assembly.warnings.forEach(warn);
  slipsAmong(assembly.paths.filter((path) => !path.includes("/"))).forEach(warn);
  if (assembly.shared) {
    const listed = (paths: string[]): string => someOf(paths, Infinity) || "none";
    reporter.info(
      `Shared: ${counted(inherited.length, "file")}. Overridden: ${listed(overridden)}. Hidden: ${listed(hidden)}.`,
    );
  }

  const gems = chooseGems({ ...build, home: program.home });
  if (gems.from === "github-pages" && gems.note !== undefined) {
    warn(gems.note);
  }
  const described = {
    gems: gems.from,
    config: configs.map(({ label }) => label),
    shared: { inherited: inherited.length, overridden, hidden },
    warnings,
  };
  if (gems.from === "none") {
    reporter.info("The source has .nojekyll, so its files are copied as they are.");
    copyAsItIs(assembly, build.destination);
    writeBuildRecord(destination, {});
    carryNetlifyConfig(build.source, destination);
    return { ...described, api: [], polished: 0, held: [], damage: [] };
  }

  // Only Jekyll can tell whether these files are its own earlier build. If none is a page, they are not.
  const unknown = unknownFilesIn(build.destination);
  refuseToErase(build.destination, unknown.some((path) => path.endsWith(".html")) ? [] : unknown);

  const pages = join(scratch, "api-pages.jsonl");
  const api = isFolder(join(tree, "_api"))
    ? (await import("./api/pages.ts")).writeApiPages(
        { tree, settings: settings.api, program, warn },
        pages,
      )
    : undefined;
  const request = requestInputs(tree, configs.filter(isYaml), join(scratch, "inputs.json"));
  const stencils = build.fastLane
    ? (await import("./stencils/index.ts")).requestStencils(tree, scratch)
    : undefined;
  const sourcesFile = build.fastLane ? join(scratch, "sources.json") : undefined;
  const heldFile = join(scratch, "held.json");
  const installer = { ...build, home: program.home };
  const run: JekyllRun = {
    project: assembly.project,
    tree,
    destination,
    mount: build.mount,
    flags: build.showing.map((name) => `--${name}`),
    configs: configs.map(({ location }) => withoutComma(location, scratch)),
    gemfile: gems.from === "gemfile" ? gems.gemfile : undefined,
    plugin: join(program.home, "jekyll-plugin"),
    buildInfo: {
      version,
      url: build.url,
      inputs: request,
      held: heldFile,
      links: { outward: assembly.outward, bounds: assembly.bounds, refusal: LINKS_REFUSAL },
      destination: { files: unknown, refusal: refusalOf(build.destination) },
      stencils: stencils?.request,
      sources: sourcesFile,
      repository: describeRepository(assembly.source, build.run, build.env),
      dates: settings.gitDates ? datesFromGit(assembly, warn) : build.resident?.dates,
      api: api && { pages, layout: settings.api.layout },
    },
    scratch,
    resident: build.resident,
    env: await jekyllEnvironment(gems, installer),
    warn: (message) => {
      warn(assembly.translate(message));
    },
    print: (line) => {
      reporter.info(assembly.translate(line));
    },
  };
  const { damage, reuse } = await renderSite(run, {
    ...build.reusing,
    runner: runnerWithGems(installer),
    reporter,
    runsCache: await runsCacheOf(build, assembly),
  });
  // Written before any step that may fail, since this record is how the next build knows that it may empty the folder.
  writeBuildRecord(destination, {});
  if (damage.length > 0) {
    warn(
      `Jekyll carried on after ${counted(damage.length, "error")}, so check those pages:\n  ${damage.slice(0, ERRORS_SHOWN).join("\n  ")}`,
    );
  }
  api?.writeAssets(destination);
  const polisher = settings.polishes
    ? (await import("./polish.ts")).polisherFor(destination, {
        ...settings,
        baseurl: build.mount ?? settings.baseurl,
      })
    : undefined;
  const polished = polisher?.site() ?? 0;
  const obstacle = stencils?.write(destination, polisher?.page ?? ((html) => html));
  if (obstacle !== undefined) {
    warn(
      `New posts will wait for their build, since the site has ${obstacle}. Edits still go ahead of it.`,
    );
  }
  carrySource({
    places: { source: build.source, version },
    tree,
    configs: configs.filter(isYaml),
    request,
    destination,
    isPartOfSource: assembly.shared !== undefined || templatesIn({ source: "." }).size > 0,
  });
  carryNetlifyConfig(build.source, destination);
  const held = heldPostsIn(heldFile);
  const sources =
    sourcesFile === undefined
      ? undefined
      : (await import("./source-record.ts")).finishSourceRecord(sourcesFile, assembly, build);
  if (held[0] ?? sources) {
    writeBuildRecord(destination, { dueAt: held[0]?.at, sources });
  }
  return {
    ...described,
    api: api?.specs ?? [],
    polished,
    held,
    damage: damage.map(assembly.translate),
    reuse: reuse && { pages: reuse.pages, rendered: reuse.rendered },
  };
}

async function runsCacheOf(build: Build, assembly: Assembly): Promise<RunsCache | undefined> {
  const { runCache, source, version, reusing, env } = build;
  if (!runCache) {
    return undefined;
  }
  const [{ runsCacheFor }, { secretOf }] = await Promise.all([
    import("./reuse/runs-cache.ts"),
    import("./reuse/secret.ts"),
  ]);
  // Taken before the build, which may write into the source.
  const secret = secretOf({ project: assembly.project, files: assembly.filesOnDisk, env });
  const site = [source, version, build.mount, build.config];
  return runsCacheFor(runCache, { site, isPreview: reusing.isPreview, secret });
}

/** Jekyll takes a comma in a path for the end of it. */
function withoutComma(file: string, scratch: string): string {
  const copy = file.includes(",") ? join(scratch, basename(file)) : file;
  if (copy !== file) {
    copyFileSync(file, copy);
  }
  return copy;
}

function datesFromGit(
  { source, shared, inherited }: Assembly,
  warn: (message: string) => void,
): { head: string; files: Record<string, string | undefined> } | undefined {
  const head = gitText(source, "log", "-1", "--format=%cI");
  if (head === undefined) {
    warn(
      "git_dates is on, but the source is in no git repository with a commit. Documents get the time of the build.",
    );
    return undefined;
  }
  if (gitText(source, "rev-parse", "--is-shallow-repository") === "true") {
    warn(
      'git_dates is on, but this clone is shallow, so dates change with each commit. Give actions/checkout "fetch-depth: 0".',
    );
  }
  const theirs = shared?.times();
  const others = inherited.map((path) => [path, theirs?.get(path)] as const);
  return { head, files: Object.fromEntries([...lastCommitTimes(source), ...others]) };
}
