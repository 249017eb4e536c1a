// A process that loads the bundle once and runs it for each command that it is sent. The suite runs
// some hundreds, and most of a small one's time is the start.
import { setFlagsFromString } from "node:v8";
import { strays } from "./loopback-fetch.js";
import { BUNDLE } from "./paths.js";

const output = { stdout: "", stderr: "" };
for (const name of Object.keys(output)) {
  process[name].write = (text) => Boolean((output[name] += text));
}

process.on("disconnect", () => process.exit());

// Loading the bundle runs it. It would end the process once its output was flushed, which here is never.
process.argv.splice(2, Infinity, "--version");
const loaded = import(BUNDLE);

process.on("message", async ({ args, env, cwd }) => {
  const { main } = await loaded;
  Object.assign(output, { stdout: "", stderr: "" });
  Object.keys(process.env).forEach((name) => delete process.env[name]);
  Object.assign(process.env, env);
  process.chdir(cwd);
  strays.length = 0;
  // An earlier command may have traded time for memory. These are V8's defaults.
  setFlagsFromString("--heap-growing-percent=0 --semi-space-growth-factor=2");
  const code = await main(args);
  process.send({ code, strayed: strays[0], ...output });
});
