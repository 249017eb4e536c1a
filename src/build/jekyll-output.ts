const BACKTRACE = /^\s*from \S+:\d+:in /;
/** Jekyll's advice on flags that are not the user's to give here, and Bundler's on a gem's internals. */
const NOISE =
  /Enable with --incremental|Use --watch|^\s*-{20,}|To use retry middleware with Faraday/;
/** These lines name the page, which the exception that follows them does not. */
const CONTEXT = /^(?:Liquid Exception|Conversion error|Dependency Error):/;
/** Jekyll carries on after these, and leaves a page without its front matter, its layout or its place. */
const DAMAGE =
  /^(?:Error: )?(?:YAML Exception reading|Error reading file|could not read file)|^Build Warning: Layout .* does not exist|^WARNING: Error reading configuration/;
const LINES_SHOWN = 10;

export function isWorthShowing(line: string): boolean {
  return !NOISE.test(line) && !BACKTRACE.test(line);
}

/** What went wrong in a build that succeeded. */
export function damageIn(lines: readonly string[]): string[] {
  return [...new Set(lines.map((line) => line.trim()).filter((line) => DAMAGE.test(line)))];
}

/** `exception` is the message of the exception that stopped Jekyll, unless Ruby died before writing it. */
export function causeOfFailure(lines: readonly string[], exception: string): string {
  const said = lines
    .filter(isWorthShowing)
    .map((line) => line.trim())
    .filter(Boolean);
  if (exception === "") {
    return said.slice(-LINES_SHOWN).join("\n") || "Ruby ended without a message.";
  }
  const context = said.findLast((line) => CONTEXT.test(line));
  const [firstLine = ""] = exception.split("\n");
  const isRepeated = context?.includes(firstLine.replace(/^Liquid .*?error.*?: /, ""));
  return isRepeated && !exception.includes("\n")
    ? (context ?? "")
    : [context, exception].filter(Boolean).join("\n");
}

export function pluginWarningIn(line: string): string | undefined {
  return /^\s*jekyll-edge: (.+)/.exec(line)?.[1]?.trim();
}
