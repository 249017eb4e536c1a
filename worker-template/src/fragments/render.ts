import { type Definition, fingerprintOf } from "../../../src/format/fragments.ts";
import type { Scope } from "../../../src/format/liquid.ts";
import { isMapping, own } from "../../../src/format/mappings.ts";
import { markOn } from "../../../src/format/marks.ts";
import { type Epoch, isSince, later } from "../invalidations.ts";
import { type Copy, readSource } from "../sources/source.ts";
import { MEGABYTE, Memory } from "../storage/memory.ts";
import { BUILT_IN } from "./built-in.ts";
import { inputsFor, type Params, type Seen, seenBy } from "./scope.ts";
import type { Stage } from "./stage.ts";
import { loadTemplate, sourceUrl } from "./template.ts";

export interface Asking {
  params?: Params;
  /** In place of the fragment's own. */
  ttl?: number;
  /** The params may say who the reader is. */
  isPersonal?: boolean;
}

export interface Rendered {
  bytes: Uint8Array;
  /** When it was made or, if it has a source, when that was fetched. */
  at: number;
  epoch: Epoch;
}

/** In memory alone: what a fragment is made from is cached further out, and one user's must never be. */
const rendered = new Memory<Rendered>(4 * MEGABYTE, ({ bytes }) => bytes.length);
const fingerprints = new WeakMap<Definition, string>();

export async function renderFragment(
  stage: Stage,
  name: string,
  asking: Asking,
): Promise<Rendered> {
  const { visit, catalog, release } = stage;
  const definition = own(catalog.definitions, name);
  if (!definition) {
    throw new Error(`There is no fragment ${name}.`);
  }
  const { ttl = definition.ttl, params = {} } = asking;
  const seen = await seenBy(definition, stage, params);
  const isPersonal = definition.vary === "user" || asking.isPersonal === true;
  const user = isPersonal ? await stage.reader().id() : undefined;
  const marks = (): string[] => [
    markOn.fragment(name),
    ...definition.tags.map(markOn.tag),
    ...(user === undefined ? [] : [markOn.user(user)]),
  ];
  const since = later(stage.since, visit.invalidations.since(marks));
  if (definition.source && !fingerprints.has(definition)) {
    // The first time, what the template needs is read while its source answers.
    visit.keepAlive(prepare(definition, stage));
  }
  const copy = await sourceOf(definition, stage, { seen, ttl, since, isPersonal });

  const fingerprint = fingerprints.get(definition) ?? fingerprintOf(catalog, definition);
  fingerprints.set(definition, fingerprint);
  // Not by release: a deploy that changes nothing of a fragment leaves its copies standing.
  const key = JSON.stringify([name, release.ref.path, seen, copy?.at]) + fingerprint;
  const known = rendered.get(key);
  if (
    known &&
    ttl > 0 &&
    isSince(known.epoch, since) &&
    (copy ?? Date.now() < known.at + ttl * 1000)
  ) {
    return known;
  }
  const bytes = new TextEncoder().encode(await render(name, definition, stage, { seen, copy }));
  const result = { bytes, at: copy?.at ?? Date.now(), epoch: visit.invalidations.now };
  if (ttl > 0) {
    rendered.set(key, result);
  }
  return result;
}

async function prepare(definition: Definition, stage: Stage): Promise<void> {
  const { template } = definition;
  await Promise.all([template && loadTemplate(stage, template), inputsFor(definition, stage)]);
}

async function sourceOf(
  definition: Definition,
  stage: Stage,
  { seen, isPersonal, ...lifetime }: { seen: Seen; isPersonal: boolean; ttl: number; since: Epoch },
): Promise<Copy | undefined> {
  const { source, template } = definition;
  if (!source) {
    return undefined;
  }
  const isFixed = !/\{[{%]/.test(source.path);
  const url = isFixed
    ? source.origin + source.path
    : sourceUrl(source, await scopeFor(definition, stage, seen));
  return readSource(stage.visit, {
    ...source,
    ...lifetime,
    url,
    isJson: template !== undefined,
    isPersonal: isPersonal && !isFixed,
  });
}

async function render(
  name: string,
  definition: Definition,
  stage: Stage,
  { seen, copy }: { seen: Seen; copy: Copy | undefined },
): Promise<string> {
  if (definition.template) {
    const [template, scope] = await Promise.all([
      loadTemplate(stage, definition.template),
      scopeFor(definition, stage, seen, copy),
    ]);
    return template(scope);
  }
  if (copy) {
    return copy.text;
  }
  const builtIn = own(BUILT_IN, name);
  if (!builtIn) {
    throw new Error(`This Worker has no built-in fragment ${name}. Upgrade it.`);
  }
  return builtIn((await inputsFor(definition, stage))["built-in"] ?? {}, seen);
}

async function scopeFor(
  definition: Definition,
  stage: Stage,
  seen: Seen,
  copy?: Copy,
): Promise<Scope> {
  const { data = {}, collection, config } = await inputsFor(definition, stage);
  const fetched = copy ? copy.json : {};
  return {
    ...seen,
    data: isMapping(fetched) ? { ...collection, ...data, ...fetched } : fetched,
    site: { ...config, ...collection, data, baseurl: stage.release.ref.path.slice(0, -1) },
  };
}
