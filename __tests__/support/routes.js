import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as routes from "../../src/shared/routes.ts";
import { PROJECT } from "./paths.js";

/** Every route in the Worker's own tables. One that is written there in another way fails here. */
export function allRoutes() {
  const worker = join(PROJECT, "worker-template/src");
  const source = readdirSync(worker, { recursive: true })
    .filter((path) => /^(?:routing\/edge-routes|features\/[\w-]+\/index)\.ts$/.test(path))
    .map((path) => readFileSync(join(worker, path), "utf8"))
    .join("");
  const keys = [...source.matchAll(/^ {2}(\S+): \{/gm)].map(
    ([, key]) => /^"(.+)"$/.exec(key)?.[1] ?? routes[/^\[(\w+)\]$/.exec(key)?.[1]],
  );
  expect([keys.length > 15, keys.includes(undefined)]).toEqual([true, false]);
  return [...new Set([...keys, ...Object.values(routes)])];
}
