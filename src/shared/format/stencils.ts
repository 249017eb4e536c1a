// A stencil is a post's page as Jekyll rendered it around placeholders. The edge fills it for a new post.
import type { Dialect, Span } from "./fast-lane.ts";
import type { Entry } from "./manifest.ts";

/** What the layout does to a value in one place. */
export interface Form {
  letters: "same" | "lower" | "upper" | "capital";
  /** For a date: its `strftime` format. */
  format?: string;
  isUtc?: boolean;
  /** For a text: what the layout turns each punctuation mark into. */
  signs?: Partial<Record<string, string>>;
  /** It is cut to this length, with this ending. */
  cut?: [length: number, ending: string];
  /** For a tag or a category: its number is its place once the list is sorted. */
  isSorted?: true;
  /** For the opening paragraph: the layout keeps its markup. */
  isMarkup?: true;
}

/** `field` is `content`, `opening`, `date`, `slug`, `tags.N`, `categories.N`, `matter.KEY`, or `path.KEY` for an address. `form` is a place in `Posts.forms`. */
export type Slot = [field: string, form: number, ...span: Span];

export interface Stencil {
  /** Equal to the `shape` of the posts that it can render; see `shared/fast-lane/posts/read.ts`. */
  shape: string;
  /** As Jekyll has it: encoded, and without the base path. */
  url: string;
  urlSlots: Slot[];
  slots: Slot[];
}

/** A glob, as the length and hash of each literal piece between its wildcards. */
export type HashedGlob = [length: number, hash: number][];

/** What is needed to read a post as Jekyll would. */
export interface PostRules {
  zone?: string;
  /** The keys of front matter whose text is filled in. Any other must have the value that a stencil was made with. */
  variables: string[];
  /** The paths that Jekyll leaves out, or gives defaults of their own. */
  skipped?: HashedGlob[];
  /** What a release of format 2 has in place of `skipped`: regular expressions. */
  excluded?: string[];
  /** Where the configuration fixes `time`: no build publishes a later post. */
  builtAt?: number;
  /** Hashes of the tags and categories for which the layout does not show a post's content. */
  withheld: number[];
  /** Where a plugin may keep posts back: hashes of the only tags and categories that are known to be safe. */
  usedNames?: number[];
}

export interface Posts<Page = { entry: Entry }> extends PostRules {
  /** Regular expressions for the files that the deploy leaves out. */
  unserved?: string[];
  dialect: Dialect;
  forms: Form[];
  /** Hashes of the traits that any stencil has, to say why a post has none. */
  traits: number[];
  stencils: (Stencil & Page)[];
}

/** Where `build` leaves the stencils in the built site. No deploy publishes this folder. */
export const STENCILS_FOLDER = ".jekyll-edge/stencils";
export const STENCILS_FILE = "posts.json";
