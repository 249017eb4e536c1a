// Tests every real theme, and leaves screenshots of each in _screenshots/.
import { resolve } from "node:path";
import { run } from "./run.ts";
import { findTestGems } from "./test-gems.ts";

const FOLDER = "_screenshots";

run("node", "script/install.ts");
if (!findTestGems()) {
  console.error("The themes are gems, so this needs RubyGems to be reachable.");
  process.exit(1);
}
process.env.THEME_SCREENSHOTS = resolve(FOLDER);
run("node", "script/test.ts", "building/themes");
console.log(`The screenshots are in ${FOLDER}/.`);
