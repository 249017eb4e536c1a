import { Drop, type Liquid, toValueSync, Value } from "liquidjs";
import { ownValue } from "../../mappings.ts";
import type { Filter, Filtering } from "./filter.ts";
import { withRubyNumbers } from "./literals.ts";
import { toInteger } from "./number-filters.ts";
import {
  compare,
  float,
  inspect,
  integer,
  isHash,
  isNumeric,
  outputOf,
  pairsOf,
  plain,
  textOf,
} from "./values.ts";

/** The input as Liquid's own list filters see it: flattened. */
function flattened(value: unknown): unknown[] {
  return value === null ? [] : [value].flat(Infinity);
}

/** The input as Jekyll's list filters see it. Undefined for a value that is no collection. */
function itemsOf(value: unknown): unknown[] | undefined {
  if (isHash(value)) {
    return pairsOf(value).map(([, item]) => item);
  }
  return Array.isArray(value) ? value : undefined;
}

function propertyOf(item: unknown, name: unknown): unknown {
  return textOf(name)
    .split(".")
    .reduce((inner, key) => (isHash(inner) ? (ownValue(inner, key) ?? null) : null), item);
}

/** Jekyll takes text that looks like a number for that number, so "07" equals 7. */
function comparable(item: unknown, name: unknown): unknown {
  const value = propertyOf(item, name);
  if (typeof value !== "string" || !/^\s*-?(?:\d+\.?\d*|\.\d+)\s*$/.test(value)) {
    return value;
  }
  return value.includes(".") ? float(Number(value)) : integer(BigInt(value.trim()));
}

function matcher(name: unknown, args: unknown[]): (item: unknown) => boolean {
  const [wanted] = args;
  return (item) => {
    const value = comparable(item, name);
    // Jekyll needs the value. Without one, liquidjs keeps the items whose property is set.
    if (args.length === 0) {
      return value !== null && value !== false;
    }
    if (wanted instanceof Drop && !isNumeric(wanted) && plain(wanted) !== null) {
      return outputOf(value) === "";
    }
    if (plain(wanted) === null) {
      return value === null;
    }
    return (Array.isArray(value) ? value : flattened(value)).some(
      (other) => textOf(other) === textOf(wanted),
    );
  };
}

function sorted(
  items: unknown[],
  order: (a: unknown, b: unknown) => number | undefined,
): unknown[] {
  return items.toSorted((a, b) => order(a, b) ?? compare(textOf(a), textOf(b)) ?? 0);
}

function grouped(items: unknown[], keyOf: (item: unknown) => unknown): unknown[] {
  const groups = new Map<string, { name: unknown; items: unknown[]; size: number }>();
  for (const item of items) {
    const name = keyOf(item);
    const group = groups.get(inspect(name)) ?? { name, items: [], size: 0 };
    group.size = group.items.push(item);
    groups.set(inspect(name), group);
  }
  return [...groups.values()];
}

/** Gives the value of a Liquid expression with `variable` set to an item. */
function evaluator(
  { context }: Filtering,
  variable: unknown,
  expression: unknown,
): (item: unknown) => unknown {
  const parsed = withRubyNumbers(new Value(textOf(expression), context.liquid as Liquid));
  return (item) => {
    context.push({ [textOf(variable)]: item });
    const value = toValueSync(parsed.value(context));
    context.pop();
    return plain(value);
  };
}

const isSet = (value: unknown): boolean => value !== null && value !== false;
const onList =
  (filter: (items: unknown[], argument: unknown) => unknown): Filter =>
  (value, argument) =>
    Array.isArray(value) ? filter(value, argument) : value;
const pairsOrItems = (value: unknown): unknown[] | undefined =>
  isHash(value) ? pairsOf(value) : itemsOf(value);

export const LIST_FILTERS: Record<string, Filter> = {
  size(value) {
    // Ruby's Integer has a size too: its bytes.
    const ofScalar = typeof value === "number" && Number.isInteger(value) ? 8 : 0;
    return (typeof value === "string" ? Array.from(value) : itemsOf(value))?.length ?? ofScalar;
  },
  first: (value) => pairsOrItems(value)?.[0],
  last: (value): unknown => (Array.isArray(value) ? value.at(-1) : null),
  join: (value, glue = " ") => flattened(value).map(textOf).join(textOf(glue)),
  reverse: (value) => flattened(value).reverse(),
  concat: (value, other) => flattened(value).concat(other ?? []),
  map: (value, name) => flattened(value).map((item) => propertyOf(item, name)),
  compact: (value, name) =>
    flattened(value).filter((item) => plain(name ? propertyOf(item, name) : item) !== null),
  uniq(value, name) {
    const seen = new Set<string>();
    return flattened(value).filter((item) => {
      const key = inspect(name ? propertyOf(item, name) : item);
      const isNew = !seen.has(key);
      seen.add(key);
      return isNew;
    });
  },
  sort(value, name, nils) {
    const items = pairsOrItems(value) ?? flattened(value);
    const nilOrder = nils === "last" ? 1 : -1;
    if (!name) {
      return sorted(items, compare);
    }
    const keyed = items.map((item) => ({ item, key: comparable(item, name) }));
    return keyed
      .sort(({ key: a }, { key: b }) => {
        if (a === null || b === null) {
          return (Number(a === null) - Number(b === null)) * nilOrder;
        }
        return compare(a, b) ?? compare(textOf(a), textOf(b)) ?? 0;
      })
      .map(({ item }) => item);
  },
  sort_natural(value, name) {
    const keyOf = (item: unknown): unknown => plain(name ? propertyOf(item, name) : item);
    const lower = (item: unknown): string =>
      textOf(keyOf(item)).replace(/[A-Z]/g, (letter) => letter.toLowerCase());
    return sorted(
      flattened(value),
      (a, b) =>
        Number(keyOf(a) === null) - Number(keyOf(b) === null) || compare(lower(a), lower(b)),
    );
  },
  slice(value, offset, length) {
    const items = Array.isArray(value) ? value : Array.from(textOf(value));
    const start = toInteger(offset) + (toInteger(offset) < 0 ? items.length : 0);
    const part = start < 0 ? [] : items.slice(start, start + Math.max(toInteger(length ?? 1), 0));
    return Array.isArray(value) ? part : part.join("");
  },
  push: onList((items, item) => [...items, item]),
  unshift: onList((items, item) => [item, ...items]),
  pop: onList((items, count) => items.slice(0, Math.max(items.length - toInteger(count ?? 1), 0))),
  shift: onList((items, count) => items.slice(toInteger(count ?? 1))),
  where: (value, name, ...args) => itemsOf(value)?.filter(matcher(name, args)) ?? value,
  find: (value, name, ...args) =>
    itemsOf(value) ? itemsOf(value)?.find(matcher(name, args)) : value,
  where_exp(value, variable, expression) {
    const evaluate = evaluator(this, variable, expression);
    return itemsOf(value)?.filter((item) => isSet(evaluate(item))) ?? value;
  },
  find_exp(value, variable, expression) {
    const evaluate = evaluator(this, variable, expression);
    return itemsOf(value) ? itemsOf(value)?.find((item) => isSet(evaluate(item))) : value;
  },
  group_by: (value, name) =>
    Array.isArray(value) ? grouped(value, (item) => textOf(comparable(item, name))) : value,
  group_by_exp(value, variable, expression) {
    const items = pairsOrItems(value);
    return items ? grouped(items, evaluator(this, variable, expression)) : value;
  },
  array_to_sentence_string(value, connector = "and") {
    const texts = (Array.isArray(value) ? value : flattened(value)).map(textOf);
    const last = texts.pop() ?? "";
    return texts.length === 0
      ? last
      : `${texts.join(", ")}${texts.length > 1 ? "," : ""} ${textOf(connector)} ${last}`;
  },
  default(value, fallback = "", option) {
    const keepsFalse = Array.isArray(option) && option[0] === "allow_false" && option[1] === true;
    const isEmpty = value === null || value === "" || itemsOf(value)?.length === 0;
    return isEmpty || (value === false && !keepsFalse) ? fallback : value;
  },
};
