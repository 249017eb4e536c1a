import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import picomatch from "picomatch";
import { failOnProblems, Failure, messageOf } from "../base/errors.ts";
import { isWithin } from "../base/paths.ts";
import { counted, quoted } from "../base/wording.ts";
import { option } from "../options/naming.ts";

export interface ListedFile {
  /** Within the site: NFC, with forward slashes. */
  path: string;
  /** Its path on disk. */
  location: string;
}

const NEVER_PUBLISHED =
  /(?:^|\/)(?:\.git|\.DS_Store|\.jekyll-cache|\.jekyll-metadata|\.jekyll-edge)(?:\/|$)/;
/** A deploy holds the whole manifest, and Node's heap must hold that. */
const MAX_FILES = 1_250_000;
const BUILD_FIRST = "Run `jekyll build` first, and give its output folder (usually _site) as site.";

export function refuseMissingFolder(folder: string): void {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Failure(`There is no folder ${quoted(folder)}. ${BUILD_FIRST}`);
  }
}

/** Every file to publish, sorted by path. */
export function listSite(folder: string, exclude: readonly string[]): ListedFile[] {
  refuseMissingFolder(folder);
  const root = realpathSync(resolve(folder));
  const walk: Walk = { root, isExcluded: excluder(exclude), files: new Map(), problems: [] };
  refuseSource(folder, walk);
  listFolder(walk, root, "", []);
  failOnProblems(
    `The site cannot be read. Fix these, or list them in ${option("exclude")}:`,
    walk.problems,
  );
  if (walk.files.size === 0) {
    const cause = exclude.length > 0 ? "has no file that is not excluded" : "is empty";
    throw new Failure(`The folder ${quoted(folder)} ${cause}. ${BUILD_FIRST}`);
  }
  return [...walk.files.keys()]
    .sort()
    .map((path) => ({ path, location: walk.files.get(path) ?? "" }));
}

interface Walk {
  root: string;
  isExcluded: (path: string) => boolean;
  files: Map<string, string>;
  problems: string[];
}

/** Jekyll never copies these to its output. */
export const SOURCE_MARKS = ["_config.yml", "_config.yaml", "_config.toml", "_layouts", "_posts"];

/** Refuses to publish a Jekyll source folder, since that may hold drafts and secrets. */
function refuseSource(folder: string, { root, isExcluded }: Walk): void {
  const mark = SOURCE_MARKS.find((name) => existsSync(join(root, name)) && !isExcluded(name));
  if (mark) {
    throw new Failure(
      `${quoted(folder)} holds ${mark}, so it is a Jekyll source, not a built site. ${BUILD_FIRST}`,
    );
  }
}

/** As in `.gitignore`: a folder stands for all in it, and a pattern with no slash matches at any depth. */
function excludedGlobs(patterns: readonly string[]): string[] {
  return patterns
    .filter((typed) => !typed.startsWith("!"))
    .flatMap((typed) => {
      const pattern = typed.normalize("NFC").replace(/\/+$/, "");
      const anchored = pattern.includes("/") ? pattern.replace(/^\.?\//, "") : `**/${pattern}`;
      return [anchored, `${anchored}/**`];
    });
}

/** The `exclude` patterns as regular expressions, so that the Worker can apply them to posts that are not built yet. */
export function excludedPatterns(patterns: readonly string[]): string[] {
  return excludedGlobs(patterns)
    .filter(Boolean)
    .map((glob) => picomatch(glob, { dot: true, nonegate: true })(glob, true).regex.source);
}

export function excluder(patterns: readonly string[]): (path: string) => boolean {
  const globs = excludedGlobs(patterns);
  const matches =
    globs.length > 0 && picomatch(globs.filter(Boolean), { dot: true, nonegate: true });
  return (path) => NEVER_PUBLISHED.test(path) || (matches && matches(path));
}

/** Matches the `!PATH` patterns. They publish credentials, so unlike other patterns they are always anchored at the site's root. */
export function allowedBy(patterns: readonly string[]): (path: string) => boolean {
  const paths = patterns
    .filter((typed) => typed.startsWith("!"))
    .map((typed) => typed.normalize("NFC").replace(/^!\s*(?:\.?\/)?|\/+$/g, ""))
    .filter(Boolean);
  const matches = picomatch(
    paths.flatMap((path) => [path, `${path}/**`]),
    { dot: true, nonegate: true },
  );
  return (path) => paths.includes(path) || matches(path);
}

/** `links` are the symbolic links that were followed to reach `folder`, for detecting loops. */
function listFolder(walk: Walk, folder: string, prefix: string, links: string[]): void {
  for (const entry of entriesOf(folder)) {
    const path = prefix + entry.name.normalize("NFC");
    const location = folder + sep + entry.name;
    if (walk.isExcluded(path)) {
      continue;
    }
    if (/[\n\r\u2028\u2029]/.test(entry.name)) {
      walk.problems.push(`${quoted(path)} has a line break in its name.`);
    } else if (entry.isSymbolicLink()) {
      followLink(walk, { path, location }, links);
    } else if (entry.isDirectory()) {
      listFolder(walk, location, `${path}/`, links);
    } else if (entry.isFile()) {
      addFile(walk, { path, location });
    }
  }
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw new Failure(
      `The site cannot be read (${messageOf(error)}). Check the folder's permissions.`,
    );
  }
}

function followLink(walk: Walk, link: ListedFile, links: string[]): void {
  const name = `The link ${quoted(link.path)}`;
  if (!existsSync(link.location)) {
    walk.problems.push(`${name} is broken, or loops.`);
    return;
  }
  const target = realpathSync(link.location);
  const trail = [...links, link.location];
  if (!isWithin(walk.root, target)) {
    walk.problems.push(`${name} leads out of the site.`);
  } else if (NEVER_PUBLISHED.test(relative(walk.root, target).replaceAll(sep, "/"))) {
    walk.problems.push(`${name} leads to something that is never published.`);
  } else if (statSync(target).isFile()) {
    addFile(walk, { path: link.path, location: target });
  } else if (trail.some((passed) => isWithin(target, passed))) {
    walk.problems.push(`${name} loops: it leads to a folder that holds it.`);
  } else if (statSync(target).isDirectory()) {
    listFolder(walk, target, `${link.path}/`, trail);
  }
}

function addFile(walk: Walk, { path, location }: ListedFile): void {
  if (walk.files.has(path)) {
    walk.problems.push(`Two files are named ${quoted(path)}, in different Unicode forms.`);
  }
  if (walk.files.set(path, location).size > MAX_FILES) {
    throw new Failure(
      `The site has more than ${counted(MAX_FILES, "file")}. List some in ${option("exclude")}, or publish parts as sites of their own.`,
    );
  }
}
