// An ESLint rule: imports run down these lists, and the program enters a feature only through the list of features.
import { isBuiltin } from "node:module";
import { posix, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

const PROJECT = fileURLToPath(new URL("..", import.meta.url));
/** Both the program and the Worker run this. */
const SHARED = ["src/shared/"];

/**
 * A path belongs to the longest name that it starts with.
 * @type {Record<string, string[][]>}
 */
const LAYERS = {
  "src/": [
    ["index.ts"],
    ["run/"],
    ["build/"],
    ["deploy/"],
    ["features/"],
    ["hosts/"],
    ["store/"],
    ["site/"],
    ["options/"],
    ["base/"],
    ["shared/"],
    ["shared/format/"],
  ],
  "worker-template/src/": [
    ["index.ts"],
    ["routing/", "warm-up/"],
    ["admin/"],
    // Serving a file composes it from features, and a feature's route may serve a file.
    ["features/", "serve/"],
    ["storage/"],
    ["visit.ts"],
    ["http/", "cacheability.ts", "invalidations.ts"],
  ],
};
/** These are a feature's part in another verb than `deploy`, and so may import any of its files. */
const WITH_FEATURES = ["src/build/stencils/", "src/run/erase/", "src/run/export/"];
/** What each part may import from outside itself. */
const OUTSIDE = {
  "src/": ["package.json"],
  "worker-template/src/": [...SHARED, "dist/client.json", "dist/english.json"],
  "worker-template/client/": SHARED,
  "worker-template/slash/": [],
  "worker-template/stranger/": [...SHARED, "worker-template/src/"],
  "worker-template/local/": [...SHARED, "worker-template/src/"],
};

/** @type {(from: string, name: string) => string | undefined} */
function packageProblem(from, name) {
  if (name.startsWith("@actions/") && !from.startsWith("src/run/action/")) {
    return "Only src/run/action/ uses the Actions toolkit.";
  }
  const hasNode = from.startsWith("src/") && !SHARED.some((folder) => from.startsWith(folder));
  return isBuiltin(name) && !hasNode ? "This runs where there are only Web APIs." : undefined;
}

/** @type {(from: string, to: string) => string | undefined} */
function fileProblem(from, to) {
  const [part = "", outside = []] =
    Object.entries(OUTSIDE).find(([start]) => from.startsWith(start)) ?? [];
  if (!to.startsWith(part)) {
    return outside.some((start) => to.startsWith(start))
      ? undefined
      : `From outside itself, ${part} imports only ${outside.join(" and ")}.`;
  }
  if (to.startsWith("src/features/") && !from.startsWith("src/features/")) {
    return to === "src/features/index.ts" || WITH_FEATURES.some((start) => from.startsWith(start))
      ? undefined
      : "A feature is entered through src/features/index.ts.";
  }
  const layers = LAYERS[part];
  const [above = -1, below = -1] = [from, to].map((path) =>
    layers?.findLastIndex((layer) => layer.some((name) => path.startsWith(part + name))),
  );
  return !layers || (above !== -1 && above <= below)
    ? undefined
    : `${to} is in no layer below ${from}. The layers are in script/import-direction.js.`;
}

/** @type {import("eslint").Rule.RuleModule} */
export const importDirection = {
  create(context) {
    const from = relative(PROJECT, context.filename).replaceAll(sep, "/");
    /** @param {import("eslint").Rule.Node} node */
    const check = (node) => {
      const name = "value" in node && typeof node.value === "string" ? node.value : "";
      const message = name.startsWith(".")
        ? fileProblem(from, posix.join(posix.dirname(from), name))
        : packageProblem(from, name);
      if (message) {
        context.report({ node, message });
      }
    };
    return { "Literal.source": check };
  },
};
