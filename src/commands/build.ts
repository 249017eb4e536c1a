import { buildSite } from "../authoring/build.ts";
import { sum } from "../base/batches.ts";
import { counted } from "../base/wording.ts";
import { mountFor } from "../hosting/names.ts";
import type { Context, Outcome } from "./context.ts";

export async function build({ options, program, reporter, env }: Context): Promise<Outcome> {
  const { source, destination, version, basePath, route } = options;
  const mount = (version ?? basePath ?? route) === undefined ? undefined : mountFor(options);
  const sharing = { folder: options.shared, ref: options.sharedRef, paths: options.sharedPaths };
  const built = await reporter.group("Build", () =>
    buildSite({ source, destination, mount, version, sharing, program, reporter, env }),
  );
  const pages = sum(built.api.map((spec) => spec.pages));
  const details = [
    pages > 0 && `with ${counted(pages, "API page")}`,
    mount && `to be served at ${mount}`,
  ];
  return {
    report: { destination, baseurl: mount?.slice(0, -1) ?? null, ...built },
    headline: `${[`Built ${destination}`, ...details.filter(Boolean)].join(", ")}.`,
  };
}
