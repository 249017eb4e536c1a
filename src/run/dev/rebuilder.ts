import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { describeFailure } from "../../base/exit.ts";
import { keepingWarnings, type Reporter } from "../../base/reporter.ts";
import { someOf } from "../../base/wording.ts";
import type { ResidentJekyll } from "../../build/resident.ts";
import { realPaths } from "../../build/tree.ts";
import type { Context } from "../../deploy/context/context.ts";
import { type Edge, tellEdge } from "../../hosts/local/edge.ts";
import { type BuildNews, LOCAL_BUILDS_PATH } from "../../shared/local.ts";
import { build } from "../commands/build.ts";
import { deploy } from "../commands/deploy.ts";

interface Running {
  edge: Edge;
  /** Where the site is served. */
  url: string;
  jekyll: ResidentJekyll;
}

/** What Jekyll reads once, as it loads. A site's own plugin may read data then too. */
const SETUP = /\.(?:rb|gemspec)$|(?:^|[\\/])(?:Gemfile|_config|_plugins[\\/])/;
const DATA = /\.(?:ya?ml|json|toml|[ct]sv)$/;
const FILES_SHOWN = 3;

/** `dev`'s builds and deploys. After the first it prints a line for each, and only the warnings that are new. */
export class Rebuilder {
  private readonly context: Context;
  private readonly running: Running;
  private warnings: readonly string[] = [];

  constructor(context: Context, running: Running) {
    this.context = context;
    this.running = running;
  }

  async first(): Promise<void> {
    const { reporter } = this.context;
    const { headline, error } = await this.rebuild(reporter);
    if (headline === undefined) {
      reporter.warn(error ?? "");
    }
    reporter.info(headline ?? "Waiting for a change.");
  }

  async after(saved: readonly string[]): Promise<void> {
    const { reporter, options } = this.context;
    const started = performance.now();
    if (saved.some((path) => this.isSetup(path))) {
      await this.running.jekyll.unload();
    }
    const { headline, error } = await this.rebuild(this.quiet());
    const [source = ""] = realPaths(options.source);
    const files = someOf(
      saved.map((path) => relative(source, path)),
      FILES_SHOWN,
    );
    if (headline === undefined) {
      reporter.warn(`${error ?? ""}\nWaiting for a change.`);
    } else {
      reporter.info(`${files}: shown in ${((performance.now() - started) / 1000).toFixed(2)} s.`);
    }
  }

  private isSetup(path: string): boolean {
    const { source, config = [] } = this.context.options;
    return (
      SETUP.test(path) ||
      realPaths(...config).includes(path) ||
      (DATA.test(path) && existsSync(join(source, "_plugins")))
    );
  }

  private quiet(): Reporter {
    const { reporter } = this.context;
    const said = new Set(this.warnings);
    const silent = (): undefined => undefined;
    return {
      group: (_, work) => work(),
      info: silent,
      notice: silent,
      progress: silent,
      mask: reporter.mask.bind(reporter),
      warn(message) {
        if (!said.has(message)) {
          reporter.warn(message);
        }
      },
    };
  }

  /** There is no headline if it failed. An error that Jekyll carried on after is shown in the browser all the same. */
  private async rebuild(given: Reporter): Promise<{ headline?: string; error?: string }> {
    const { edge, url, jekyll } = this.running;
    const reporter = keepingWarnings(given);
    const context = { ...this.context, reporter };
    let outcome: { headline?: string; error?: string };
    try {
      const { damage } = await build(context, jekyll);
      outcome = {
        headline: (await deploy(context)).headline,
        error: damage.join("\n") || undefined,
      };
      this.warnings = reporter.warnings;
    } catch (error) {
      outcome = { error: describeFailure(error).message };
    }
    const news: BuildNews = { url, error: outcome.error };
    // The edge may have been stopped meanwhile.
    await tellEdge(edge, LOCAL_BUILDS_PATH, news).catch(() => undefined);
    return outcome;
  }
}
