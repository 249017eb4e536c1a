// Reads a theme's menu from `_data`. Themes differ in their keys, and agree on the shape: lists of titles and links.
import { Failure } from "../../base/errors.ts";
import { DATA_EXTENSION } from "../../shared/fragments/data-files.ts";
import { isHash, isNumeric, textOf } from "../../shared/fragments/liquid/values.ts";
import { type Mapping, ownValue } from "../../shared/mappings.ts";
import type { MenuItem } from "../fragments/draft.ts";

const TITLE_KEYS = ["title", "name", "text", "label", "page"];
const URL_KEYS = ["url", "link", "href", "path", "permalink"];
const MAX_DEPTH = 32;

/** The keys under `site.data` that `edge.navigation` names. It may be written as `navigation.docs` or as `_data/navigation.yml`. */
export function menuPathOf(text: string): string[] {
  return text
    .replace(/^(?:_data\/|site\.data\.)/, "")
    .replace(DATA_EXTENSION, "")
    .split(/[./]/);
}

function itemsIn(value: unknown, depth: number): MenuItem[] {
  if (depth > MAX_DEPTH) {
    return [];
  }
  if (Array.isArray(value)) {
    return value.flatMap((item) => itemsIn(item, depth + 1));
  }
  if (typeof value === "string") {
    return [{ url: value, children: [] }];
  }
  if (!isHash(value)) {
    return [];
  }
  const textUnder = (keys: string[]): string | undefined =>
    keys
      .map((key) => ownValue(value, key))
      .filter((text) => typeof text === "string" || isNumeric(text))
      .map(textOf)[0];
  const lists = Object.values(value).filter((inner) => Array.isArray(inner));
  const item = {
    title: textUnder(TITLE_KEYS),
    url: textUnder(URL_KEYS),
    children: itemsIn(lists, depth + 1),
  };
  return item.title === undefined && item.url === undefined ? item.children : [item];
}

export function menuIn(data: Mapping, path: readonly string[]): MenuItem[] {
  const value = path.reduce<unknown>(
    (inner, key) => (isHash(inner) ? ownValue(inner, key) : undefined),
    data,
  );
  const items = itemsIn(value, 0);
  if (items.length === 0) {
    throw new Failure(
      `edge.navigation names site.data.${path.join(".")}, which holds no menu. Give a file of _data, or a key in one, with a list of titles and URLs.`,
    );
  }
  return items;
}
