import { chromium } from "playwright-core";
import { findChromium } from "../../script/system-packages.ts";

export function launchChromium() {
  const quiet = [
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  return chromium.launch({ executablePath: findChromium(), args: quiet });
}
