import { isMapping, type Mapping } from "../../shared/mappings.ts";
import {
  BadLine,
  type Faults,
  faultsOf,
  HeaderList,
  parseLines,
  redirectCounter,
  SkippedLine,
  type Step,
  type WrittenRedirect,
  type WrittenRules,
} from "../rule-files.ts";
import type { ScannedFile } from "../scan.ts";
import { type NetlifyConfig, readNetlifyConfig } from "./config.ts";
import type { NetlifyFiles } from "./find.ts";
import { headerPath, overriding, stepsOfHeaderTable } from "./headers.ts";
import { redirectOfTable, tableOfLine } from "./redirects.ts";
import { checksOfCode, checksOfConfig, checksOfForms } from "./services.ts";

/** Netlify has no limit, and a Content-Security-Policy can be long. This is Cloudflare's on one header. */
const MAX_LINE_LENGTH = 16_000;

interface NetlifySite extends NetlifyFiles {
  redirects: Uint8Array;
  headers: Uint8Array;
  served: readonly ScannedFile[];
  reason: string;
}

/** The rules of `netlify.toml` come after those of `_redirects` and `_headers`. */
export function readNetlifySite(site: NetlifySite): WrittenRules {
  const config = site.config === undefined ? undefined : readNetlifyConfig(site.config);
  const capitalized = site.served
    .map(({ path }) => path)
    .filter((path) => path !== path.toLowerCase());
  return {
    redirects: readRedirects(site.redirects, config),
    headers: readHeaders(site.headers, config),
    netlify: {
      ...joined(
        faultsOf(config ? checksOfConfig(config) : []),
        faultsOf([...checksOfCode(site.codeFolders), ...checksOfForms(site.served)]),
      ),
      reason: site.reason,
      ...(capitalized.length > 0 && { capitalized }),
    },
  };
}

function readRedirects(bytes: Uint8Array, config?: NetlifyConfig): WrittenRules["redirects"] {
  const rules: WrittenRedirect[] = [];
  const count = redirectCounter();
  const add = (table: Mapping, place: string): void => {
    const rule = redirectOfTable(table);
    count(rule.from);
    rules.push({ rule, place });
  };
  const ofFile = parseLines(
    "_redirects",
    bytes,
    (line, number) => {
      add(tableOfLine(line), `_redirects:${number}`);
    },
    MAX_LINE_LENGTH,
  );
  const ofConfig = faultsOfTables(config, "redirects", (table, place) => [
    () => {
      add(table, place);
    },
  ]);
  return { rules, ...joined(ofFile, ofConfig) };
}

function readHeaders(bytes: Uint8Array, config?: NetlifyConfig): WrittenRules["headers"] {
  const list = new HeaderList(headerPath);
  const parseLine = (line: string): void => {
    if (!list.addPath(line)) {
      list.addHeader(line, SkippedLine);
    }
  };
  const ofFile = parseLines("_headers", bytes, parseLine, MAX_LINE_LENGTH);
  const ofConfig = faultsOfTables(config, "headers", (table) => stepsOfHeaderTable(list, table));
  return { rules: list.rules.map(overriding), ...joined(ofFile, ofConfig) };
}

function faultsOfTables(
  config: NetlifyConfig | undefined,
  key: string,
  stepsOf: (table: Mapping, place: string) => (() => void)[],
): Faults {
  const tables: unknown = config?.values[key] ?? [];
  const refuse = (): void => {
    throw new BadLine(`${key} must be a list of tables. Start each rule with [[${key}]].`);
  };
  const steps = (Array.isArray(tables) ? tables : [undefined]).flatMap((table: unknown, nth) => {
    const place = config?.placeOf(key, nth) ?? "";
    return (isMapping(table) ? stepsOf(table, place) : [refuse]).map((run): Step => [place, run]);
  });
  return faultsOf(steps);
}

function joined(first: Faults, second: Faults): Faults {
  return {
    problems: [...first.problems, ...second.problems],
    skipped: [...first.skipped, ...second.skipped],
  };
}
