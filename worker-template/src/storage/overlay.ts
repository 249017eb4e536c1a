import { OVERLAY_KEY } from "../../../src/format/blob.ts";
import { EMPTY_OVERLAY, type Overlay, parseOverlay } from "../../../src/format/overlay.ts";
import type { Visit } from "../visit.ts";
import { Changing } from "./changing.ts";

/** R2 takes one write a second to a key. */
const RETRY_MS = 1000;
const MAX_WRITES = 12;

const overlay = new Changing<Overlay>({
  key: OVERLAY_KEY,
  parse: parseOverlay,
  absent: JSON.stringify(EMPTY_OVERLAY),
});

/** Without a secret nothing can write it, so it is not read. Nor does a page fail for the lack of it. */
export async function currentOverlay(visit: Visit, maxAge = Infinity): Promise<Overlay> {
  if (!visit.env.ADMIN_TOKEN) {
    return EMPTY_OVERLAY;
  }
  const current = await overlay.current(visit, maxAge).catch((error: unknown) => {
    console.error(error);
  });
  return current ?? EMPTY_OVERLAY;
}

/** `change` may be called more than once, and gives nothing if there is nothing to write. */
export async function changeOverlay(
  visit: Visit,
  change: (before: Overlay) => Overlay | undefined,
): Promise<void> {
  const { SITE } = visit.env;
  for (let writes = 1; ; writes++) {
    const object = await SITE.get(OVERLAY_KEY);
    const after = change(object ? parseOverlay(await object.text()) : EMPTY_OVERLAY);
    if (!after) {
      return;
    }
    const text = JSON.stringify(after);
    const onlyIf = new Headers(object ? { "if-match": object.httpEtag } : { "if-none-match": "*" });
    const written = await SITE.put(OVERLAY_KEY, text, { onlyIf }).catch((error: unknown) => {
      console.error(error);
    });
    if (written) {
      overlay.adopt(visit, text);
      return;
    }
    if (writes === MAX_WRITES) {
      throw new Error("The overlay could not be written.");
    }
    await scheduler.wait(RETRY_MS * (written === null ? Math.random() : 1 + Math.random() / 2));
  }
}
