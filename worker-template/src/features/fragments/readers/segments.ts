import type { Condition, Readers } from "../../../../../src/shared/format/readers.ts";
import { isLanguage } from "../../../../../src/shared/languages.ts";
import { ownValue } from "../../../../../src/shared/mappings.ts";
import type { Claims } from "./identity.ts";
import type { Profile } from "./profile.ts";
import { countryOf, deviceOf, languagesOf } from "./request-facts.ts";

const NEW_VISITS = 3;
const PREMIUM: Condition["claims"][] = [
  { plan: ["premium"] },
  { tier: ["premium"] },
  { premium: ["true"] },
];
const NEW = { new: ["true"] };

/** The built-in segments, tried after the site's own. A reader who matches none is `regular`. */
const DEFAULT_SEGMENTS: NonNullable<Readers["segments"]> = [
  ["anonymous", [{ signedIn: false }]],
  ["premium", PREMIUM.flatMap((fields) => [{ claims: fields }, { profile: fields }])],
  ["new", [{ claims: NEW }, { profile: NEW }, { visits: { max: NEW_VISITS } }]],
];

export interface Facts {
  request: Request;
  claims: Claims | undefined;
  profile: Profile;
  /** Absent where nothing counts them. */
  visits: number | undefined;
}

/** By its whole name first, since claims are often named by a URL; then as a path with dots. */
export function fieldOf(fields: Record<string, unknown> | undefined, name: string): unknown {
  const step = (value: unknown, key: string): unknown =>
    typeof value === "object" && value !== null
      ? ownValue(value as Record<string, unknown>, key)
      : undefined;
  return step(fields, name) ?? name.split(".").reduce(step, fields);
}

/** A value, or each item of a list, as text. */
export function textsOf(value: unknown): string[] {
  return [value]
    .flat()
    .filter((item) => ["string", "number", "boolean"].includes(typeof item))
    .map(String);
}

function matches(wanted: Condition["claims"], fields: Claims | undefined): boolean {
  return Object.entries(wanted ?? {}).every(([name, values]) =>
    textsOf(fieldOf(fields, name)).some((text) => values.includes(text)),
  );
}

function holds(condition: Condition, { request, claims, profile, visits = NaN }: Facts): boolean {
  const { signedIn, country, language, device } = condition;
  const { min = 0, max = Infinity } = condition.visits ?? {};
  return (
    (signedIn === undefined || signedIn === (claims !== undefined)) &&
    matches(condition.claims, claims) &&
    matches(condition.profile, profile) &&
    (country?.includes(countryOf(request)) ?? true) &&
    (language?.some((wanted) => isLanguage(languagesOf(request)[0] ?? "", wanted)) ?? true) &&
    (device?.includes(deviceOf(request)) ?? true) &&
    (!condition.visits || (visits >= min && visits <= max))
  );
}

export function segmentOf({ segments = [] }: Readers, facts: Facts): string {
  const rule = [...segments, ...DEFAULT_SEGMENTS].find(([, conditions]) =>
    conditions.some((condition) => holds(condition, facts)),
  );
  return rule?.[0] ?? "regular";
}
