// The one cache of what was read from a file: its entry in the base release's manifest, and its notes.
// What the readers found holds while the page's markup does, and what the listeners found while its bytes do.
import { digestOf } from "../base/digest.ts";
import type { Selectors } from "../site/page/selectors.ts";
import type { Site } from "../site/site.ts";
import type { Manifest } from "./manifest.ts";
import type { Plan, ReleaseConfig } from "./plan.ts";

/** Raise this when what is extracted from a page changes: the next deploy then reads every page again. */
const READER_REVISION = 7;

/** By the name of each feature that has one and is on: its setting. */
type Settings = Partial<Record<string, string>>;

/** All that reading a file depends on, apart from the file. */
export interface ReadingSettings {
  selectors: Selectors;
  mount: string;
  readers: Settings;
  listeners: Settings;
}

function readerSettings(site: Site, config: ReleaseConfig): Settings {
  return Object.fromEntries(
    config.features.map(({ name, reader }) => [name, reader?.setting(site, config)]),
  );
}

function listenerSettings(config: ReleaseConfig, origins: readonly string[]): Settings {
  return Object.fromEntries(
    config.features.map(({ name, listener }) => [name, listener?.setting(config, origins)]),
  );
}

export function readingSettings({ site, config, origins }: Plan): ReadingSettings {
  return {
    selectors: config.selectors,
    mount: config.mount,
    readers: readerSettings(site, config),
    listeners: listenerSettings(config, origins),
  };
}

export function readersDigest(site: Site, config: ReleaseConfig): string {
  const settings = readerSettings(site, config);
  const revisions = config.features.map(({ name, reader }) =>
    settings[name] === undefined ? 0 : reader?.revision,
  );
  return digestOf([READER_REVISION, config.selectors, settings, revisions]);
}

export function listenersDigest(config: ReleaseConfig, origins: readonly string[]): string {
  const settings = listenerSettings(config, origins);
  const revisions = config.features.map(({ name, listener }) =>
    settings[name] === undefined ? 0 : listener?.revision,
  );
  return digestOf([settings, revisions]);
}

/** The base's manifest, if its pages were read as this deploy would read them. */
export function readAlike({ base, reading }: Plan): Manifest | undefined {
  return base?.release.reading === reading ? base.manifest : undefined;
}

/** The base's manifest, if its files had the listeners that this deploy has. */
export function heardAlike({ base, listening }: Plan): Manifest | undefined {
  return base?.release.listening === listening ? base.manifest : undefined;
}
