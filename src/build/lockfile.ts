import { existsSync, readFileSync } from "node:fs";
import { decodeText } from "../site/decoding.ts";

export function textOf(file: string): string {
  return existsSync(file) ? decodeText(readFileSync(file)) : "";
}

export function lockedVersion(gemfile: string, gem: string): string | undefined {
  const [, rest] = textOf(`${gemfile}.lock`).split(`\n    ${gem} (`);
  return rest && /^[\d.]*\d/.exec(rest)?.[0];
}

export function lockedPlatforms(gemfile: string): string[] {
  const [, lines = ""] = /^PLATFORMS\n((?: .*\n?)+)/m.exec(textOf(`${gemfile}.lock`)) ?? [];
  return lines.split(/\s+/).filter(Boolean);
}

export function lockedBundler(gemfile: string): string | undefined {
  return /^BUNDLED WITH\s+([\d.]*\d)/m.exec(textOf(`${gemfile}.lock`))?.[1];
}

/** For versions that are numbers with dots between. */
export function isBelow(version: string, limit: string): boolean {
  const [own, other] = [version, limit].map((text) => text.split(".").map(Number));
  const differences = (other ?? []).map((number, index) => (own?.[index] ?? 0) - number);
  return (differences.find((difference) => difference !== 0) ?? 0) < 0;
}
