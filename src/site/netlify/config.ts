import { readFileSync } from "node:fs";
import { parse, TomlError } from "smol-toml";
import { Failure } from "../../base/errors.ts";
import { isMapping, type Mapping } from "../../shared/mappings.ts";
import { decodeText } from "../decoding.ts";
import { NETLIFY_CONFIG } from "./find.ts";

/** `netlify.toml`, parsed. */
export interface NetlifyConfig {
  values: Mapping;
  /** The file's name, with the line where a key such as `build.functions` is first written, or where the nth table of that name starts. */
  placeOf(key: string, nth?: number): string;
}

export function tableIn(value: unknown): Mapping {
  return isMapping(value) ? value : {};
}

export function readNetlifyConfig(location: string): NetlifyConfig {
  const text = decodeText(readFileSync(location));
  const values = parseToml(text);
  const lines = linesOfKeys(text);
  return {
    values,
    placeOf(key, nth = 0) {
      // A key inside an inline table is given the line of that table.
      const keys = key.split(".").map((_, index, all) => all.slice(0, index + 1).join("."));
      const found = keys.map((other) => lines.get(other)).findLast(Boolean);
      return `${NETLIFY_CONFIG}:${found?.[nth] ?? found?.[0] ?? 1}`;
    },
  };
}

function parseToml(text: string): Mapping {
  const bad = text.search(/[\ufffd\0]/);
  if (bad !== -1) {
    const line = text.slice(0, bad).split("\n").length;
    throw new Failure(`${NETLIFY_CONFIG}:${line}: this is not UTF-8 text. Save the file as UTF-8.`);
  }
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) {
      throw error;
    }
    // The rest of the message quotes the file, which may hold a password.
    const [cause = ""] = error.message.split("\n");
    const remedy = /[\u00a0\u2018-\u201d]/.test(text.split("\n")[error.line - 1] ?? "")
      ? "Retype that line with plain spaces and straight quotes"
      : "Correct that line";
    throw new Failure(`${NETLIFY_CONFIG}:${error.line}: ${cause}. ${remedy}.`);
  }
}

/** The parser keeps no positions, so tables and keys are found again by how their lines start. */
function linesOfKeys(text: string): Map<string, number[]> {
  const lines = new Map<string, number[]>();
  let table = "";
  for (const [index, line] of text.split("\n").entries()) {
    const [, heading, key] = /^\s*(?:\[\[?([\w\s."'-]+)\]|([\w."'-]+)\s*=)/.exec(line) ?? [];
    const written = (heading ?? key)?.replace(/[\s"']/g, "");
    if (written === undefined) {
      continue;
    }
    const name = heading === undefined ? table + written : written;
    table = heading === undefined ? table : `${name}.`;
    const [top = name] = name.split(".");
    for (const each of new Set([name, lines.has(top) ? name : top])) {
      const found = lines.get(each) ?? [];
      lines.set(each, found);
      found.push(index + 1);
    }
  }
  return lines;
}
