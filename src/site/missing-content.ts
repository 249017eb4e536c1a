import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { isWithin } from "../base/paths.ts";
import { counted, someOf } from "../base/wording.ts";
import { findRedirect } from "../common/rules.ts";
import { resolvePath } from "../common/urls.ts";
import type { Rules } from "../format/rules.ts";
import { switchOn } from "../options/naming.ts";
import type { ScannedFile } from "./scan.ts";

// Signs that a checkout or a build left something out, which Jekyll does not notice.

const SUBMODULE_PATH = /^\s*path\s*=\s*"?(.+?)"?\s*$/gm;

export function lfsWarning(files: readonly ScannedFile[]): string | undefined {
  const pointers = files.filter(({ isLfsPointer }) => isLfsPointer).map(({ path }) => path);
  return pointers.length === 0
    ? undefined
    : `${counted(pointers.length, "file is a Git LFS pointer", "files are Git LFS pointers")}, with no content: ${someOf(pointers)}. ` +
        'Give actions/checkout "lfs: true", or run git lfs pull, and build again.';
}

/** The nearest folder, from `folder` upwards, that is the top of a git repository or lists submodules. */
function topOf(folder: string): string | undefined {
  if ([".gitmodules", ".git"].some((name) => existsSync(join(folder, name)))) {
    return folder;
  }
  return dirname(folder) === folder ? undefined : topOf(dirname(folder));
}

export function submoduleWarning(source: string): string | undefined {
  const top = topOf(resolve(source));
  if (top === undefined || !existsSync(join(top, ".gitmodules"))) {
    return undefined;
  }
  const empty = [...readFileSync(join(top, ".gitmodules"), "utf8").matchAll(SUBMODULE_PATH)]
    .map(([, path = ""]) => join(top, path))
    .filter((folder) => isWithin(resolve(source), folder) && isEmptyFolder(folder))
    .map((folder) => relative(top, folder));
  return empty.length === 0
    ? undefined
    : `${counted(empty.length, "submodule is", "submodules are")} empty, so the site lacks those files: ${someOf(empty)}. ` +
        'Give actions/checkout "submodules: recursive", or run git submodule update --init, and build again.';
}

function isEmptyFolder(folder: string): boolean {
  try {
    return readdirSync(folder).length === 0;
  } catch {
    return false;
  }
}

/** Plain Jekyll copies Markdown that has no front matter. GitHub Pages made pages of it, and of a README the home page. */
export function homePageWarning(
  files: ReadonlyMap<string, unknown>,
  rules: Rules | undefined,
  mount: string,
): string | undefined {
  if (
    resolvePath("", (file) => files.has(file)).kind === "file" ||
    (rules && findRedirect(rules, { mount, path: "" }))
  ) {
    return undefined;
  }
  const markdown = [...files.keys()].filter((path) => /\.(?:md|markdown)$/i.test(path));
  return markdown.length === 0
    ? undefined
    : `The site has no home page, so ${mount} is a 404, and its Markdown was copied and not converted: ${someOf(markdown, 3)}. ` +
        `To build it as GitHub Pages does, use ${switchOn("github-pages")}; otherwise give those files front matter, and add index.md.`;
}
