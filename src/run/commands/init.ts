import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { parseDocument } from "yaml";
import { Failure } from "../../base/errors.ts";
import { gitText } from "../../base/git.ts";
import { topOf } from "../../build/callers.ts";
import { fromNetlify } from "../../build/from-netlify.ts";
import { carryOverCors, isFromPages, likelySource, pagesDomain } from "../../build/from-pages.ts";
import { chooseGems } from "../../build/gems.ts";
import { npmStep } from "../../build/npm-step.ts";
import { requireFolder } from "../../build/tree.ts";
import type { Context, Outcome } from "../../deploy/context/context.ts";
import { tokenLink } from "../../hosts/cloudflare/token-link.ts";
import { switchOn } from "../../options/naming.ts";

const FILE = ".github/workflows/jekyll-edge.yml";
const SCHEDULE = ".github/workflows/jekyll-edge-schedule.yml";
const PLACEHOLDER = "OWNER/jekyll-edge-action";
const HOW = {
  "github-pages": "as GitHub Pages does",
  none: "as GitHub Pages does",
  machine: "with the newest Jekyll",
};
const RELEASE_FOLDERS = ["release", "releases", "version", "versions"];

/** Writes the caller that suits the repository: one of those in `workflows/`, with its branches filled in; and its schedule. */
export function init({ options, program }: Context): Promise<Outcome> {
  requireFolder(options.source);
  const top = topOf(options.source);
  const given = realpathSync(options.source);
  const netlify = fromNetlify(realpathSync(top), given);
  const built = netlify?.source ?? given;
  const source = built === realpathSync(top) ? likelySource(top) : built;
  const gemfile = [source, top].map((folder) => join(folder, "Gemfile")).find(existsSync);
  const githubPages = options.githubPages || !options.named.has("github-pages");
  const gems = chooseGems({
    source,
    githubPages,
    home: program.home,
    env: { BUNDLE_GEMFILE: gemfile },
  });
  const file = join(top, FILE);
  const existing = [FILE, SCHEDULE].find((path) => existsSync(join(top, path)));
  if (existing !== undefined && !options.force) {
    throw new Failure(`${existing} exists. Edit it, or use ${switchOn("force")} to replace it.`);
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

  const template = (name: string): string =>
    readFileSync(join(program.home, "workflows", name), "utf8");
  const workflow = parseDocument(
    template(isVersioned ? "versions.yml" : "site.yml").replace(
      PLACEHOLDER,
      () => actionRepository,
    ),
  );
  const tags = refs.filter((ref) => hasRef(top, `refs/tags/${ref}`));
  const pushed = {
    branches: [...new Set([main, ...refs])].filter((ref) => !tags.includes(ref)),
    ...(tags.length > 0 && { tags }),
  };
  workflow.setIn(["on", "push"], workflow.createNode(pushed, { flow: true }));
  const fromTop = (path: string): string => relative(top, path).replaceAll("\\", "/");
  const inputs = {
    versions: listed?.join(", "),
    branches: branches?.join(", "),
    source: fromTop(source) || undefined,
    "github-pages": githubPages ? undefined : false,
    "before-build": npmStep(top, source),
    ...netlify?.inputs,
    "alias-mode": isVersioned ? "serve" : undefined,
    domain,
    route,
    name,
    "base-path": options.basePath ?? netlify?.inputs["base-path"],
  };
  const chosen = Object.entries(inputs).filter(([, value]) => value !== undefined);
  if (chosen.length > 0) {
    workflow.setIn(["jobs", "site", "with"], workflow.createNode(Object.fromEntries(chosen)));
  }
  const cors = !netlify && isFromPages(top, source, gems) ? carryOverCors(source) : undefined;
  const files = new Map([
    [file, workflow.toString({ flowCollectionPadding: false, lineWidth: 0 })],
    [join(top, SCHEDULE), template("schedule.yml").replace(".github/workflows/site.yml", FILE)],
    ...(cors?.files ?? []),
  ]);
  if (!options.dryRun) {
    for (const [path, text] of files) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    }
  }

  const others = [...(cors?.files.keys() ?? [])].map(fromTop);
  const oldDomain = (domain ?? route) ? undefined : pagesDomain(source);
  const steps = [
    "In the Cloudflare dashboard, enable R2 (its checkout asks for a payment method), and choose a workers.dev subdomain.",
    `Create a token. This link fills in its permissions:\n   ${tokenLink((domain ?? route) ? "domain" : "site")}`,
    "Add it as the repository secret CLOUDFLARE_API_TOKEN: gh secret set CLOUDFLARE_API_TOKEN",
    ...(actionRepository === PLACEHOLDER
      ? [`In ${FILE}, replace OWNER with the account that holds jekyll-edge-action.`]
      : []),
    ...(cors?.steps ?? netlify?.steps ?? []),
    isVersioned
      ? "Commit this to the default branch and to each version's branch, and push."
      : "Commit this, and push.",
    ...(oldDomain === undefined
      ? []
      : [
          `Look at the site on workers.dev. To move ${oldDomain} there, see "From GitHub Pages" in the manual.`,
        ]),
  ];
  const wrote = options.dryRun ? "Dry run: would write" : "Wrote";
  return Promise.resolve({
    report: {
      file,
      secret: "CLOUDFLARE_API_TOKEN",
      versioned: isVersioned,
      githubPages: githubPages && (options.githubPages || gems.from !== "gemfile"),
      files: [...files.keys()],
    },
    headline: [
      `${wrote} ${FILE}, which runs on a push to ${pushed.branches.join(", ")}.`,
      `It builds ${inputs.source ?? "the repository's root"} ${gems.from === "gemfile" ? `with ${fromTop(gems.gemfile)}` : HOW[gems.from]}. To build another folder, set source in it.`,
      ...(netlify
        ? ["It follows netlify.toml. Keep that file, since each deploy reads its rules."]
        : []),
      ...(inputs["before-build"] === undefined
        ? []
        : [`Its before-build makes the site's styles and scripts: ${inputs["before-build"]}`]),
      `${wrote} ${SCHEDULE}, which shows posts as they fall due, and rebuilds the site each week.`,
      ...(others.length > 0
        ? [
            `${wrote} ${others.join(" and ")} too, so that other sites' scripts may read the site, as GitHub Pages let them.`,
          ]
        : []),
      "Next:",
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
