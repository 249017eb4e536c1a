import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { parseDocument } from "yaml";
import { Failure } from "../base/errors.ts";
import { gitText } from "../base/git.ts";
import type { Context, Outcome } from "./context.ts";

const FILE = ".github/workflows/jekyll-edge.yml";
const PLACEHOLDER = "OWNER/jekyll-edge-action";
const RELEASE_FOLDERS = ["release", "releases", "version", "versions"];

/** Writes the caller that suits the repository: one of those in `workflows/`, with its branches filled in. */
export function init({ options, program }: Context): Promise<Outcome> {
  const top = gitText(options.source, "rev-parse", "--show-toplevel") ?? ".";
  const file = join(top, FILE);
  if (existsSync(file) && !options.force) {
    throw new Failure(`${FILE} exists. Edit it, or use the force option to replace it.`);
  }
  const { versions, domain, route, name, actionRepository = PLACEHOLDER } = options;
  const branches = options.branches ?? (versions ? undefined : releasePatterns(top));
  const isVersioned = (versions ?? branches) !== undefined;
  const main =
    gitText(top, "symbolic-ref", "--short", "refs/remotes/origin/HEAD")?.replace("origin/", "") ??
    ["main", "master"].find((branch) => hasRef(top, `refs/heads/${branch}`)) ??
    gitText(top, "symbolic-ref", "--short", "HEAD") ??
    "main";
  const listed = versions ?? (branches && [`dev=${main}`]);
  const refs = [
    ...(listed?.map((item) => item.split(/[=:]/).at(-1)?.trim() ?? "") ?? [main]),
    ...(branches ?? []),
  ];

  const template = readFileSync(
    join(program.home, "workflows", isVersioned ? "versions.yml" : "site.yml"),
    "utf8",
  );
  const workflow = parseDocument(template.replace(PLACEHOLDER, () => actionRepository));
  const tags = refs.filter((ref) => hasRef(top, `refs/tags/${ref}`));
  const pushed = {
    branches: [...new Set([main, ...refs])].filter((ref) => !tags.includes(ref)),
    ...(tags.length > 0 && { tags }),
  };
  workflow.setIn(["on", "push"], workflow.createNode(pushed, { flow: true }));
  const source = relative(resolve(top), resolve(options.source)).replaceAll("\\", "/") || undefined;
  const inputs = {
    versions: listed?.join(", "),
    branches: branches?.join(", "),
    source,
    domain,
    route,
    name,
    "base-path": options.basePath,
  };
  const given = Object.entries(inputs).filter(([, value]) => value !== undefined);
  if (given.length > 0) {
    workflow.setIn(["jobs", "site", "with"], workflow.createNode(Object.fromEntries(given)));
  }
  if (!options.dryRun) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, workflow.toString({ flowCollectionPadding: false }));
  }

  const steps = [
    "Enable R2 in the Cloudflare dashboard, and create a token at https://dash.cloudflare.com/profile/api-tokens\n" +
      `   with Workers Scripts: Edit, Workers R2 Storage: Edit and Account Settings: Read${(domain ?? route) ? ";\n   and for the zone, Zone: Read, Workers Routes: Edit and Cache Purge: Purge" : ""}.`,
    "Add it as the repository secret CLOUDFLARE_API_TOKEN: gh secret set CLOUDFLARE_API_TOKEN",
    ...(actionRepository === PLACEHOLDER
      ? ["In that file, replace OWNER with the account that holds jekyll-edge-action."]
      : []),
    isVersioned
      ? "Commit the file to the default branch and to each version's branch, and push."
      : "Commit the file, and push.",
  ];
  return Promise.resolve({
    report: { file, secret: "CLOUDFLARE_API_TOKEN", versioned: isVersioned },
    headline: [
      `${options.dryRun ? "Dry run: would write" : "Wrote"} ${FILE}, which runs on a push to ${pushed.branches.join(", ")}. Next:`,
      ...steps.map((step, index) => `${index + 1}. ${step}`),
    ].join("\n"),
  });
}

function releasePatterns(top: string): string[] | undefined {
  const refs =
    gitText(top, "for-each-ref", "--format=%(refname)", "refs/heads", "refs/remotes") ?? "";
  const used = RELEASE_FOLDERS.filter((folder) =>
    new RegExp(`^refs/(?:heads|remotes/[^/]+)/${folder}/v?\\d`, "m").test(refs),
  );
  return used.length > 0 ? used.map((folder) => `${folder}/*`) : undefined;
}

function hasRef(top: string, ref: string): boolean {
  return gitText(top, "show-ref", "--verify", "--quiet", ref) !== undefined;
}
