import { includedPaths } from "../../shared/format/esi.ts";
import { readChecked } from "../../site/contents.ts";
import { inUtf8 } from "../../site/decoding.ts";
import { parseHtml } from "../../site/html/parser.ts";
import { pagesOf, type Site } from "../../site/site.ts";
import type { BrokenLinks } from "../../store/broken-links.ts";
import type { ReleaseConfig } from "../../store/plan.ts";
import { leadOf } from "../versions/lead.ts";
import { fragmentsWithAnchors, LinkChecker } from "./check.ts";
import { listenForLinks } from "./listen.ts";

/** For a run that stores no release, such as a fork's. */
export async function brokenLinksOnDisk(
  site: Site,
  { mount, isVersion, settings }: ReleaseConfig,
): Promise<BrokenLinks> {
  const included = new Set([...site.files.values()].flatMap(({ parts }) => includedPaths(parts)));
  const notes = new Map(
    pagesOf(site).map((file) => {
      const hearing = listenForLinks({ file, isIncluded: included.has(file.path) }, mount);
      parseHtml(inUtf8(readChecked(file), file.type), [hearing]);
      return [file.path, hearing.end()];
    }),
  );
  const checker = new LinkChecker({
    ...site,
    mount,
    lead: isVersion ? leadOf(mount, site.files) : undefined,
    moves: [],
    hosts: [],
    hasAgents: settings.agents === true,
    anchoring: fragmentsWithAnchors(site),
    notesOf: (files) => {
      const wanted = new Set(files);
      return Promise.resolve(new Map([...notes].filter(([file]) => wanted.has(file))));
    },
  });
  return [...(await checker.brokenIn([...notes.keys()])), ...checker.brokenRules()];
}
