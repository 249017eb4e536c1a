import { createRequire } from "node:module";
import { TestEnvironment } from "jest-environment-node";
import { beginFile, endFile } from "./kept.js";

/** Node's, with a way past the sandbox, which would load miniflare and Playwright anew for each file. */
export default class Environment extends TestEnvironment {
  async setup() {
    beginFile();
    await super.setup();
    this.global.requireOnce = createRequire(import.meta.url);
  }

  async teardown() {
    await super.teardown();
    endFile();
  }
}
