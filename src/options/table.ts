// The one table that yields flags, inputs, validation, `action.yml`, the workflows' inputs and the reference.
// To add an option, put it in its topic's file and run `npm run generate`.
import type { OptionSpec } from "./spec.ts";
import { ACCOUNT } from "./topics/account.ts";
import { ADDRESS } from "./topics/address.ts";
import { BUILD } from "./topics/building.ts";
import { CACHING } from "./topics/caching.ts";
import { DEPLOYING } from "./topics/deploying.ts";
import { LIVE_UPDATES } from "./topics/live-updates.ts";
import { OPERATING } from "./topics/operating.ts";
import { PREVIEWS } from "./topics/previews.ts";
import { RUNNING } from "./topics/running.ts";
import { SEARCH } from "./topics/search.ts";
import { VERSIONS } from "./topics/versions.ts";
import * as value from "./values.ts";

/** By the heading that the help and the reference give each. */
const TOPICS = {
  "Account and storage": ACCOUNT,
  Address: ADDRESS,
  Building: BUILD,
  "Deploying and rolling back": DEPLOYING,
  Search: SEARCH,
  Versions: VERSIONS,
  Previews: PREVIEWS,
  "Fragments and caching": CACHING,
  "Live updates": LIVE_UPDATES,
  Operating: OPERATING,
  "Running the program": RUNNING,
};

export const OPTIONS = {
  ...ACCOUNT,
  ...ADDRESS,
  ...BUILD,
  ...DEPLOYING,
  ...SEARCH,
  ...VERSIONS,
  ...PREVIEWS,
  ...CACHING,
  ...LIVE_UPDATES,
  ...OPERATING,
  ...RUNNING,
};

type Table = typeof OPTIONS;

export type Options = {
  [Key in keyof Table]:
    ReturnType<Table[Key]["parse"]> | (Table[Key] extends { default: string } ? never : undefined);
} & {
  /** Those that the user gave, and that do not merely have their default. */
  named: ReadonlySet<OptionName>;
  /** The flags that were given empty, which asks for a setting's default. */
  cleared: ReadonlySet<OptionName>;
};

type Hyphenated<Key> = Key extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Hyphenated<Rest>}`
  : "";
export type OptionName = Hyphenated<keyof Table>;

/** The options of the site's set-up that may be shown. */
export type SetUpName = Hyphenated<
  keyof {
    [
      Key in keyof Table as Table[Key] extends { scope: "site"; secret?: undefined } ? Key : never
    ]: Key;
  }
>;

export interface NamedOption extends OptionSpec {
  key: string;
  topic: string;
  /** As typed: `api-token`. */
  name: OptionName;
}

export const ALL_OPTIONS: NamedOption[] = Object.entries(TOPICS).flatMap(([topic, specs]) =>
  Object.entries<OptionSpec>(specs).map(([key, spec]) => ({
    ...spec,
    key,
    topic,
    name: key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`) as OptionName,
  })),
);

/** What a deploy takes for `site`. The table gives no default, since `verify` has none. */
export const DEFAULT_SITE = "_site";

export function isSwitch(option: OptionSpec): boolean {
  return option.parse === value.yesOrNo;
}

export const OUTPUTS = {
  url: "Where the site is served.",
  release: "The id of the live release.",
  changed:
    "`true` if the run changed what is served, or a setting (in a dry run, if it would), else `false`.",
  report: "The whole report, as JSON.",
} as const;
