import { createRequire } from "node:module";
import { TestEnvironment } from "jest-environment-node";

/** Node's, with a way past the sandbox, which would load miniflare and Playwright anew for each file. */
export default class Environment extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.requireOnce = createRequire(import.meta.url);
  }
}
