import { join } from "node:path";
import { runJekyll } from "../authoring/jekyll.ts";
import { mountFor } from "../hosting/names.ts";
import type { Context, Outcome } from "./context.ts";

export async function build({ options, program, reporter, env }: Context): Promise<Outcome> {
  const { source, destination, version, basePath, route } = options;
  const mount = (version ?? basePath ?? route) === undefined ? undefined : mountFor(options);
  const plugin = join(program.home, "jekyll-plugin", "lib");
  const config = await reporter.group("Run Jekyll", () =>
    runJekyll({ source, destination, mount, version, plugin, env }),
  );
  return {
    report: { destination, config, baseurl: mount?.slice(0, -1) ?? null },
    headline: `Built ${destination}${mount === undefined ? "" : `, to be served at ${mount}`}.`,
  };
}
