import type { Definition } from "../../shared/format/fragments.ts";
import type { Readers } from "../../shared/format/readers.ts";

/** A fragment whose template is not yet stored. */
export type FragmentDraft = Omit<Definition, "template"> & { body?: string };

/** What the Worker needs from the Jekyll source, as opposed to the built site. */
export interface EdgeSource {
  drafts: Record<string, FragmentDraft>;
  /** Data files and settings as JSON, by input name. Only those that a template reads, since the rest may be private. */
  inputs: Record<string, string>;
  readers?: Readers;
  timezone?: string;
  /** The menu that `edge.navigation` names. */
  menu?: MenuItem[];
}

/** An entry of the site's own menu. `url` is as it was written. */
export interface MenuItem {
  title?: string;
  url?: string;
  children: MenuItem[];
}
