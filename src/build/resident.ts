import { type RubyProcess, type RubyResult, type RubyRun, startRuby } from "./ruby.ts";

/** What jekyll-plugin/lib/jekyll-edge/resident.rb prints on both streams after a build, with its exit code. */
const DONE = /^(?<rest>.*)\0done (?<code>\d*)$/;

/** A Jekyll that stays loaded between builds. Where Ruby cannot fork it ends after each, and is started again. */
export class ResidentJekyll {
  /** For a build's intermediate files, whose paths the loaded Jekyll has been told. */
  readonly scratch: string;
  /** `site.time`, and the date of what has none. Were it each build's own, a save would change every page that prints it. */
  readonly dates = { head: new Date().toISOString(), files: {} };
  private loaded?: { request: string; ruby: RubyProcess };
  private onLine: (line: string) => void = () => undefined;

  constructor(scratch: string) {
    this.scratch = scratch;
  }

  /** `told` is all else that Jekyll reads as it loads. */
  async run(args: readonly string[], run: RubyRun, told: string): Promise<RubyResult> {
    const request = JSON.stringify([args, run.cwd, run.env, told]);
    if (this.loaded?.request !== request) {
      await this.unload();
    }
    const forked = this.nextBuild(run);
    const isLoaded = this.loaded !== undefined;
    const { ruby } = (this.loaded ??= this.load(request, args, run));
    if (isLoaded) {
      ruby.tell("build");
    }
    return Promise.race([forked, ruby.ended]);
  }

  /** The next build reads the configuration and loads the plugins anew. */
  async unload(): Promise<void> {
    await this.loaded?.ruby.dismiss();
  }

  private load(
    request: string,
    args: readonly string[],
    run: RubyRun,
  ): NonNullable<ResidentJekyll["loaded"]> {
    const ruby = startRuby(args, {
      ...run,
      env: { ...run.env, JEKYLL_EDGE_RESIDENT: "true" },
      onLine: (line) => {
        this.onLine(line);
      },
    });
    const forget = (): void => {
      this.loaded = undefined;
    };
    ruby.ended.then(forget, forget);
    return { request, ruby };
  }

  private nextBuild({ onLine }: RubyRun): Promise<RubyResult> {
    return new Promise((resolve) => {
      let streams = 2;
      this.onLine = (line) => {
        const { rest = line, code } = DONE.exec(line)?.groups ?? {};
        if (code === undefined || rest !== "") {
          onLine?.(rest);
        }
        if (code !== undefined && --streams === 0) {
          resolve({ code: code === "" ? null : Number(code) });
        }
      };
    });
  }
}
