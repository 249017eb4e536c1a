import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { importDirection } from "./script/import-direction.js";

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
  {
    files: ["{src,worker-template}/**/*.ts"],
    plugins: { project: { rules: { "import-direction": importDirection } } },
    rules: { "project/import-direction": "error" },
  },
);
