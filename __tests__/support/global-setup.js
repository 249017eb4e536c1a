import { existsSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findTestGems } from "../../script/test-gems.ts";
import { SHARED_DATA } from "./paths.js";

export default function setup() {
  process.env.TEST_SCRATCH = mkdtempSync(join(tmpdir(), "jekyll-edge-test-"));
  // The suite starts the bundle some hundreds of times.
  process.env.TEST_COMPILE_CACHE = join(process.env.TEST_SCRATCH, "compiled");
  if (!findTestGems()) {
    console.log(
      "\nThe gems of GitHub Pages and the themes could not be had, so their tests are skipped.",
    );
  }
  if (!existsSync(SHARED_DATA)) {
    console.log(`\nThere is no ${SHARED_DATA}, so the tests on Jekyll's manual are skipped.`);
  }
}
