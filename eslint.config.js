import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Imports run one way: shells → commands → features → services and format. */
const LAYERS = [
  ["action", "cli"],
  ["commands"],
  ["hosting", "threads", "previews", "versions", "authoring", "fast-lane", "monitoring"],
  ["release"],
  ["search", "site", "navigation"],
  ["fragments"],
  ["cloudflare", "github", "local", "options"],
  ["r2"],
  ["base"],
];

const forbid = (files, ...patterns) => ({
  files,
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

const layering = LAYERS.flatMap((folders, depth) =>
  folders.map((folder) =>
    forbid(
      [`src/${folder}/**`],
      {
        regex: `^(\\.\\./)+(${
          LAYERS.slice(0, depth + 1)
            .flat()
            .filter((other) => other !== folder)
            .join("|") || "index"
        })/`,
        message: "Import only from the layers below this one; see docs/architecture.md.",
      },
      ...(folder === "action"
        ? []
        : [{ regex: "^@actions/", message: "Only action/ uses the Actions toolkit." }]),
    ),
  ),
);

export default defineConfig(
  { ignores: ["dist/", "**/_site/", "**/.wrangler/"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { rules: { "no-nested-ternary": "error", curly: "error", eqeqeq: "error" } },
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  {
    files: ["__tests__/**", "bench/**"],
    languageOptions: { globals: { ...globals.jest, ...globals.browser } },
  },
  layering,
  forbid(["src/format/**"], {
    regex: `^node:|/(${LAYERS.flat().join("|")})/(?<!\\./search/)`,
    message: "format/ is shared with the Worker: Web APIs only, and nothing from above.",
  }),
  forbid(["worker-template/**"], {
    regex: "^node:|\\.\\./src/(?!format/)",
    message: "The Worker imports only src/format/.",
  }),
);
