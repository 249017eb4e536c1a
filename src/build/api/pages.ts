import { closeSync, copyFileSync, mkdirSync, openSync, writeFileSync, writeSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { keepHeapSmall, keepNurserySmall } from "../../base/tune-v8.ts";
import type { Program } from "../../base/program.ts";
import { someOf } from "../../base/wording.ts";
import type { Settings } from "../settings.ts";
import { type ApiPage, apiPagesOf } from "./site.ts";
import { slugsFor } from "./slugs.ts";
import { isSpec, SPEC_EXTENSION, SpecFiles } from "./spec/files.ts";
import { ApiTemplates } from "./templates.ts";
import { inert } from "./text/plain.ts";
import { ROOT } from "./text/prose.ts";

/** The tilde keeps this folder apart from any spec's, since no slug starts with one. */
const ASSETS = "~assets";
const MAX_DESCRIPTION_LENGTH = 200;
const MAX_NAME_LENGTH = 300;

export interface ApiPages {
  specs: { file: string; url: string; pages: number }[];
  /** To be called after Jekyll has run, since it empties the destination. */
  writeAssets(destination: string): void;
}

export interface ApiJob {
  tree: string;
  settings: Settings["api"];
  program: Pick<Program, "home" | "worker">;
  warn: (message: string) => void;
}

/** Writes a line of JSON for each page of each spec, for the plugin to give to Jekyll. */
export function writeApiPages(
  { tree, settings, program, warn }: ApiJob,
  output: string,
): ApiPages | undefined {
  keepHeapSmall();
  keepNurserySmall();
  const files = new SpecFiles(tree);
  const roots = files.roots();
  const named = roots.filter(isSpec).map((root) => {
    const identity = posix.basename(root.file.path);
    return { root, identity, name: identity.replace(SPEC_EXTENSION, "") };
  });
  const templates = new ApiTemplates(tree, program.home);
  const specs: ApiPages["specs"] = [];
  const descriptor = openSync(output, "w");
  try {
    for (const [{ root }, slug] of slugsFor(named)) {
      const spec = { file: root.file.path, url: `${settings.path}${slug}/`, pages: 0 };
      for (const page of apiPagesOf(root, settings.linkBase)) {
        // Links are relative, since only Jekyll knows the site's baseurl.
        const up = "../".repeat(page.url.split("/").length - 1);
        const globals = {
          root: up || "./",
          assets: `${up}../${ASSETS}/`,
          has_form: settings.hasForm,
        };
        const content = withoutLiquid(
          templates.render(page.template, page.scope, globals),
        ).replaceAll(ROOT, globals.root);
        const data = frontMatter(page, spec.url, spec.pages++);
        writeSync(
          descriptor,
          `${wellFormed(JSON.stringify({ spec: spec.file, data, content }))}\n`,
        );
      }
      specs.push(spec);
    }
  } finally {
    closeSync(descriptor);
  }
  files.flaws.warnings().forEach(warn);
  const unused = roots
    .filter((root) => !isSpec(root) && !files.isReferred(root))
    .map(({ file }) => file.path);
  if (unused.length > 0) {
    warn(
      `No pages come from ${someOf(unused)}. A spec has the key openapi or swagger, and no spec refers to these.`,
    );
  }
  const writeAssets = (destination: string): void => {
    const folder = join(destination, settings.path, ASSETS);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "api.css"), templates.text("base.css") + templates.text("api.css"));
    copyFileSync(join(dirname(program.worker), "api-page.js"), join(folder, "page.js"));
    copyFileSync(join(dirname(program.worker), "api-form.js"), join(folder, "form.js"));
  };
  return specs.length > 0 ? { specs, writeAssets } : undefined;
}

/** Escapes Liquid's delimiters. Jekyll does not run these pages as Liquid, but a theme's plugin might. */
function withoutLiquid(html: string): string {
  return html.includes("{{") || html.includes("{%") ? html.replace(/\{(?=[{%])/g, "&#123;") : html;
}

/** Replaces a lone surrogate, which JSON allows and Ruby refuses. */
function wellFormed(json: string): string {
  return json.replace(/\\(?:\\|ud[89a-f][\da-f]{2})/g, (escape) =>
    escape === "\\\\" ? escape : "\ufffd",
  );
}

function frontMatter(page: ApiPage, overview: string, order: number): Record<string, unknown> {
  const { template, url, title, description, group, tags = [], names } = page;
  return {
    permalink: overview + url,
    title: inert(title),
    description: inert(description, MAX_DESCRIPTION_LENGTH) || undefined,
    tags: tags.map((tag) => inert(tag)),
    api: template,
    search_kind: "api",
    search_names: names?.map((name) => inert(name, MAX_NAME_LENGTH)),
    ...(group !== undefined && { parent: overview, nav_group: inert(group), nav_order: order }),
  };
}
