import { isDeepStrictEqual } from "node:util";
import { quoted, someOf } from "../base/wording.ts";
import { defaultOf, type Settings } from "./settings.ts";
import { ALL_OPTIONS, isSwitch, type NamedOption, type OptionName } from "./table.ts";
import { duration } from "./values.ts";

const SHOWN = ALL_OPTIONS.filter(({ scope, secret }) => scope !== "run" && !secret);
const SHOWN_ITEMS = 5;
const UNITS = [
  ["d", 86_400_000],
  ["h", 3_600_000],
  ["m", 60_000],
] as const;

/** What an option that has no default in the table comes to when nothing sets it. */
const IMPLIED: Settings = { "base-path": "/", "alias-mode": "redirect", private: "none" };

export type ReportedValue = string | number | boolean | string[] | null;

export interface SettingChange {
  name: OptionName;
  from: ReportedValue;
  to: ReportedValue;
}

function durationText(milliseconds: number): string {
  const [unit, size] = UNITS.find(([, one]) => milliseconds > 0 && milliseconds % one === 0) ?? [
    "s",
    1000,
  ];
  return `${milliseconds / size}${unit}`;
}

/** In a form that could be typed again. A list has an item for each line. */
function reportedValue(spec: NamedOption, settings: Settings): ReportedValue {
  const value = settings[spec.name] ?? defaultOf(spec) ?? IMPLIED[spec.name];
  if (value === undefined) {
    // `follow-moves` is the only switch for which unset differs from off.
    return isSwitch(spec) && spec.name !== "follow-moves" ? false : null;
  }
  if (Array.isArray(value)) {
    return value.length === 0 ? null : value.map((item) => [item].flat().join(", "));
  }
  if (typeof value === "number") {
    return spec.parse === duration ? durationText(value) : value;
  }
  return typeof value === "string" || typeof value === "boolean" ? value : "lost with its release";
}

/** Every setting, and all of the set-up but its secrets. */
export function reported(settings: Settings): Record<string, ReportedValue> {
  return Object.fromEntries(SHOWN.map((spec) => [spec.name, reportedValue(spec, settings)]));
}

export function settingChanges(before: Settings, after: Settings): SettingChange[] {
  return SHOWN.map((spec) => ({
    name: spec.name,
    from: reportedValue(spec, before),
    to: reportedValue(spec, after),
  })).filter(({ from, to }) => !isDeepStrictEqual(from, to));
}

export function valueText(value: ReportedValue): string {
  if (Array.isArray(value)) {
    return someOf(value.map(quoted), SHOWN_ITEMS);
  }
  return typeof value === "string" && !/^\S{1,100}$/.test(value)
    ? quoted(value)
    : String(value ?? "unset");
}

export function describeChange({ name, from, to }: SettingChange): string {
  const whole = `${name} is now ${valueText(to)}, and was ${valueText(from)}.`;
  if (!Array.isArray(from) || !Array.isArray(to) || from.length + to.length <= SHOWN_ITEMS) {
    return whole;
  }
  // Names what was added and removed, since two long lists look alike once they are shortened.
  const parts = [
    ["gains", to.filter((item) => !from.includes(item))] as const,
    ["loses", from.filter((item) => !to.includes(item))] as const,
  ].flatMap(([verb, items]) => (items.length > 0 ? `${verb} ${valueText(items)}` : []));
  return parts.length > 0 ? `${name} ${parts.join(", and ")}.` : whole;
}
