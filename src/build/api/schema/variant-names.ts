import { asTyped } from "../../../shared/api/numbers.ts";
import type { Api } from "../page-context.ts";
import { kindOf } from "./fields.ts";
import { Shape } from "./shapes.ts";
import type { Variant } from "./variants.ts";

const MAX_NAME_LENGTH = 48;
const TELLING_FIELDS = 2;

/** The first field that is fixed, as `type: text` is. */
function fixedValue({ properties }: Shape): string | undefined {
  for (const definitions of properties.values()) {
    const { constant } = Shape.of(...definitions);
    if (typeof constant === "string") {
      return asTyped(constant);
    }
  }
  return undefined;
}

/** The fields that it has, or needs, and not all of the others do. */
function ownFields({ shape }: Variant, all: Variant[]): string | undefined {
  const names = [
    ...[...shape.required].filter((name) => !all.every((other) => other.shape.required.has(name))),
    ...[...shape.properties.keys()].filter(
      (name) => !all.every((other) => other.shape.properties.has(name)),
    ),
  ];
  return names.length > 0
    ? `with ${[...new Set(names)].slice(0, TELLING_FIELDS).join(", ")}`
    : undefined;
}

/** A name for each alternative: its most descriptive one that is not also another alternative's best. */
export function namesOf(variants: Variant[], api: Api): string[] {
  const candidates = variants.map((variant) => {
    const { schema, shape, tag } = variant;
    const { type, link, lists } = kindOf([schema], shape, api, { isChosen: true });
    const names = [
      tag && asTyped(tag.value),
      shape.keyword("title", shape.selves)?.text(),
      shape.constant === undefined ? undefined : asTyped(shape.constant),
      link && (lists > 0 && type.endsWith("of") ? `${type} ${link.name}` : link.name),
      fixedValue(shape),
      ownFields(variant, variants),
    ].filter((name) => name && name.length <= MAX_NAME_LENGTH);
    return [...names, type || (link?.name ?? "object")].map(String);
  });
  const taken = new Map<string, number>();
  return candidates.map((names, index) => {
    const isOwn = (name: string, rank: number): boolean =>
      !candidates.some((others, other) => other !== index && others[rank] === name);
    const name = names.find(isOwn) ?? names[0] ?? "";
    const count = (taken.get(name) ?? 0) + 1;
    taken.set(name, count);
    return count > 1 ? `${name} ${count}` : name;
  });
}
