// Under `dev`: reloads the page once another release is live.

/** The id of the page's release. The Worker wraps this script in a function that takes it. */
declare const RELEASE: string;

const POLL_MS = 400;
const status = new URL("status", (document.currentScript as HTMLScriptElement).src);

async function poll(): Promise<void> {
  // The edge may be restarting.
  const response = document.hidden ? undefined : await fetch(status).catch(() => undefined);
  const { release = RELEASE } = ((await response?.json()) ?? {}) as { release?: string };
  if (release === RELEASE) {
    setTimeout(() => void poll(), POLL_MS);
  } else {
    location.reload();
  }
}

void poll();
export {};
