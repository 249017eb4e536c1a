import { existsSync, lstatSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { isWithin } from "../base/paths.ts";
import { counted, someOf } from "../base/wording.ts";
import { isInWorkflow, switchOn } from "../options/naming.ts";
import type { Rules } from "../shared/format/rules.ts";
import { findRedirect } from "../shared/rules.ts";
import { resolvePath } from "../shared/urls.ts";
import type { ScannedFile } from "./scan.ts";

// Signs that a checkout or a build left something out, which Jekyll does not notice.

const SUBMODULE_PATH = /^\s*path\s*=\s*"?(.+?)"?\s*$/gm;

interface Submodule {
  /** `path` is relative to the repository's root, and `inSource` to the Jekyll source, if the submodule is inside that. */
  path: string;
  inSource?: string;
  isEmpty: boolean;
}

/** What may be missing from the checkout that a site was built from. */
export interface Checkout {
  /** The files that are Git LFS pointers. */
  pointers: string[];
  submodules: Submodule[];
  advice: { lfs: string; submodules: string };
}

const ADVICE = {
  terminal: {
    lfs: "Run git lfs pull, and build again.",
    submodules: "Run git submodule update --init --recursive, and build again.",
  },
  ownJob: {
    lfs: 'Give actions/checkout "lfs: true".',
    submodules: 'Give actions/checkout "submodules: recursive".',
  },
  reusable: {
    lfs: 'Remove "lfs: false" if the workflow has it; otherwise the step "Plan the build" says why the fetch failed.',
    submodules:
      'Remove "submodules" if the workflow has it; otherwise the step "Plan the build" says why the fetch failed.',
  },
};

export function inspectCheckout(
  files: readonly ScannedFile[],
  { source, isReusable }: { source: string; isReusable: boolean },
): Checkout {
  const folder = resolve(source);
  const top = topOf(folder);
  const shell = isInWorkflow() ? "ownJob" : "terminal";
  const from = (start: string, end: string): string => relative(start, end).replaceAll(sep, "/");
  return {
    pointers: files.filter(({ isLfsPointer }) => isLfsPointer).map(({ path }) => path),
    submodules: (top === undefined ? [] : submodulesIn(top)).map((location) => ({
      path: from(top ?? "", location),
      inSource: isWithin(folder, location) ? from(folder, location) : undefined,
      isEmpty: readdirSync(location).every((name) => name === ".git"),
    })),
    advice: isReusable ? ADVICE.reusable : ADVICE[shell],
  };
}

export function fetchedSubmodules({ submodules }: Checkout): string[] | undefined {
  const paths = submodules.filter(({ isEmpty }) => !isEmpty).map(({ path }) => path);
  return paths.length > 0 ? paths : undefined;
}

export function checkoutWarnings({ pointers, submodules, advice }: Checkout): string[] {
  const empty = submodules
    .filter(({ isEmpty, inSource }) => isEmpty && inSource !== undefined)
    .map(({ path }) => path);
  return [
    pointers.length === 0
      ? []
      : `${counted(pointers.length, "file is a Git LFS pointer", "files are Git LFS pointers")}, with no content: ${someOf(pointers)}. ${advice.lfs}`,
    empty.length === 0
      ? []
      : `${counted(empty.length, "submodule is", "submodules are")} empty, so the site lacks those files: ${someOf(empty)}. ${advice.submodules}`,
  ].flat();
}

/** The nearest folder, from `folder` upwards, that is the top of a git repository or lists submodules. */
export function topOf(folder: string): string | undefined {
  if ([".gitmodules", ".git"].some((name) => existsSync(join(folder, name)))) {
    return folder;
  }
  return dirname(folder) === folder ? undefined : topOf(dirname(folder));
}

/** The folders of a repository's submodules, nested ones included. */
function submodulesIn(top: string): string[] {
  const file = join(top, ".gitmodules");
  return [...(existsSync(file) ? readFileSync(file, "utf8") : "").matchAll(SUBMODULE_PATH)]
    .map(([, path = ""]) => resolve(top, path))
    .filter(
      (folder) =>
        !isWithin(folder, top) && lstatSync(folder, { throwIfNoEntry: false })?.isDirectory(),
    )
    .flatMap((folder) => [folder, ...submodulesIn(folder)]);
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
