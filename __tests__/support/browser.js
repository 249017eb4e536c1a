import { findChromium } from "../../script/system-packages.ts";
import { load } from "./paths.js";

export function launchChromium(more = []) {
  const quiet = [
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  return load("playwright-core").chromium.launch({
    executablePath: findChromium(),
    args: [...quiet, ...more],
  });
}
