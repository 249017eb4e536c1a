// Liquid prints nothing for a name that is not there. These checks say so at deploy time, and name what Jekyll would render differently.
import { quoted, someOf } from "../../base/wording.ts";
import { isBeyondJekyll, liquidFor } from "../../shared/fragments/liquid/engine.ts";
import { parseInput } from "../../shared/fragments/liquid/json.ts";
import { isHash } from "../../shared/fragments/liquid/values.ts";
import { type Mapping, withValue } from "../../shared/mappings.ts";
import type { FragmentDraft } from "./draft.ts";

/** What a template can reach under `site`. */
export interface KnownSite {
  data: Mapping;
  /** `data`, the settings, and the lists of pages. */
  site: Mapping;
  /** The top keys of `site.data`, whether a template reads them or not. */
  dataKeys: string[];
  /** The inputs came from Jekyll itself, so a name that is missing here is missing in Jekyll too. */
  isFromJekyll: boolean;
}

const SAMPLE_PAGE = {
  url: "",
  title: "",
  description: "",
  date: "",
  type: "",
  tags: [],
  categories: [],
};
const ONLY_FROM_JEKYLL = [
  "tags",
  "categories",
  "time",
  "documents",
  "collections",
  "html_pages",
  "static_files",
  "github",
];
const PATH = String.raw`[\w-]+(?:\.[\w-]+|\[[^\]]*\])*`;
const ALIAS = new RegExp(
  String.raw`\b(?:(?:for|tablerow)\s+([\w-]+)\s+in\s+(${PATH})|assign\s+([\w-]+)\s*=\s*(${PATH})?([^%\n]*))`,
  "g",
);
const KEEPS_ITEMS =
  /^(?:\s*\|\s*(?:sort\w*|reverse|where\w*|slice|uniq|compact|first|last|find|find_exp|sample)\b(?:"[^"]*"|'[^']*'|[^|])*)*[\s-]*$/;
const BY_PROPERTY = new RegExp(
  String.raw`(${PATH})\s*\|\s*(?:where|sort|sort_natural|map|group_by|find):\s*["']([^"']+)`,
  "g",
);

export function knownSite(
  inputs: Record<string, string>,
  {
    dataNames,
    config = {},
    isFromJekyll,
  }: { dataNames: string[]; config?: Mapping; isFromJekyll: boolean },
): KnownSite {
  const tree = Object.entries(inputs).reduce<Partial<Record<string, Mapping>>>(
    (all, [name, json]) =>
      withValue(all, name.split("/"), parseInput(json)) as Record<string, Mapping>,
    {},
  );
  const { data = {} } = tree;
  const { collections } = config;
  const labels = Array.isArray(collections)
    ? collections.map(String)
    : Object.keys(collections ?? {});
  const samples = ["posts", "pages", ...labels].map((label): [string, unknown] => [
    label,
    [SAMPLE_PAGE],
  ]);
  return {
    data,
    site: { baseurl: "", ...tree.config, ...Object.fromEntries(samples), ...tree.collection, data },
    dataKeys: [
      ...new Set([...dataNames.map((name) => name.split("/")[1] ?? ""), ...Object.keys(data)]),
    ],
    isFromJekyll,
  };
}

/** The values that a variable may have. Undefined where that cannot be known. */
type Values = unknown[] | undefined;

class Lookup {
  /** For each path that leads nowhere: the key that is absent, and the keys that are there. */
  readonly misses = new Map<string, { key: string; present: string[] }>();
  private readonly variables = new Map<string, Values>();

  constructor({ body = "", source }: FragmentDraft, { site, data }: KnownSite) {
    this.variables.set("site", [site]).set("page", [SAMPLE_PAGE]);
    this.variables.set("data", source ? undefined : [{ ...site, ...data }]);
    const defined = new Set<string>();
    for (const [, looped, list, assigned = "", value, filters = ""] of body.matchAll(ALIAS)) {
      const name = looped ?? assigned;
      const values = KEEPS_ITEMS.test(filters)
        ? this.find(segmentsOf(list ?? value ?? ""), false)
        : undefined;
      const earlier = defined.has(name) ? this.variables.get(name) : [];
      // A loop over a mapping gives key-value pairs, which are not modelled, so its variable is unknown.
      const isKnown = values && earlier && (looped === undefined || !values.some(isHash));
      this.variables.set(name, isKnown ? [...earlier, ...values] : undefined);
      defined.add(name);
    }
  }

  /**
   * The values at a path. With `notes`, a missing key goes in `misses`. Lists are flattened, so
   * `list.name` passes where `list[0].name` would.
   */
  find([root, ...keys]: readonly unknown[], notes = true): Values {
    let values = this.variables.get(String(root));
    for (const [index, key] of keys.entries()) {
      const hashes = values?.flat().filter(isHash) ?? [];
      if (typeof key !== "string" || ["first", "last", "size"].includes(key)) {
        values = values?.every(Array.isArray) && key !== "size" ? values : undefined;
      } else {
        values = hashes.flatMap((hash) => (Object.hasOwn(hash, key) ? [hash[key]] : []));
        if (values.length === 0) {
          if (notes && hashes.length > 0) {
            const path = [root, ...keys.slice(0, index + 1)]
              .filter((step) => typeof step === "string")
              .join(".");
            this.misses.set(path, { key, present: [...new Set(hashes.flatMap(Object.keys))] });
          }
          return undefined;
        }
      }
    }
    return values;
  }
}

function segmentsOf(path: string): unknown[] {
  return path
    .split(/\.|(?=\[)/)
    .map((step) => (step.startsWith("[") ? (/^\[["'](.*)["']\]$/.exec(step)?.[1] ?? 0) : step));
}

function missingNames(draft: FragmentDraft, known: KnownSite): string[] {
  const { body = "" } = draft;
  const liquid = liquidFor("markup");
  const lookup = new Lookup(draft, known);
  for (const path of liquid.variableSegmentsSync(liquid.parse(body), { partials: false })) {
    lookup.find(path);
  }
  for (const [, list = "", property = ""] of body.matchAll(BY_PROPERTY)) {
    lookup.find([...segmentsOf(list), ...property.split(".")]);
  }
  return [...lookup.misses].flatMap(([path, { key, present }]) => {
    if (/^(?:site\.)?data\.[^.]+$/.test(path)) {
      const files = known.dataKeys.length > 0 ? ` There is: ${someOf(known.dataKeys)}.` : "";
      return [`${path} is empty, since _data has no file of that name.${files}`];
    }
    if (path.startsWith("page.")) {
      return [
        `${path} is empty. In a fragment, page has only ${present.join(", ")}. Pass the value as a param.`,
      ];
    }
    const isOfPages = present.join() === Object.keys(SAMPLE_PAGE).join();
    if (
      !known.isFromJekyll &&
      (isOfPages || (path === `site.${key}` && ONLY_FROM_JEKYLL.includes(key)))
    ) {
      return [
        `${path} is empty, since only Jekyll knows it. Build with jekyll-edge build, which passes it on.`,
      ];
    }
    // A template that tests for a name expects that it may be absent, unless the data has it misspelt.
    const name = path.replace(/\W/g, "\\$&");
    const isOptional = new RegExp(`(?:if|unless)\\s[^%]*${name}\\b|${name}\\s*\\|\\s*default`).test(
      body,
    );
    const isMisspelt = present.some((other) => other.trim().toLowerCase() === key.toLowerCase());
    if (isOptional && !isMisspelt) {
      return [];
    }
    const there =
      path === `site.${key}`
        ? "_config.yml does not set it"
        : `There is: ${someOf(present.map(quoted)) || "nothing"}`;
    return [`${path} is empty: nothing has the key ${quoted(key)}. ${there}.`];
  });
}

const DIFFERENCES: [sign: RegExp, warning: string][] = [
  [
    /[=!]=\s*blank\b/,
    "In Jekyll nothing equals blank, and here nil and empty text do. Compare with nil or empty.",
  ],
  [
    /date:\s*["'][^"']*%Z/,
    "The edge knows no abbreviations of time zones, so %Z is empty outside UTC. Use %z.",
  ],
  [
    /\.(?:excerpt|content)\s*-?\}\}/,
    "A fragment's output is escaped, so an excerpt or content shows its tags. Add | raw.",
  ],
];

export function templateWarnings(draft: FragmentDraft, known: KnownSite): string[] {
  const { body = "" } = draft;
  const code = (body.match(/\{\{[^]*?\}\}|\{%[^]*?%\}/g) ?? []).join("\n");
  const filters = code.replace(/"[^"]*"|'[^']*'/g, "").match(/(?<=\|\s*)\w+/g) ?? [];
  const foreign = [...new Set(filters)].filter(isBeyondJekyll);
  return [
    ...missingNames(draft, known),
    ...DIFFERENCES.filter(([sign]) => sign.test(code)).map(([, warning]) => warning),
    ...foreign.map(
      (name) => `Jekyll has no filter ${name}, so under jekyll serve this fragment will differ.`,
    ),
  ];
}
