import type { News } from "../../../src/shared/live.ts";

const FIRST_DELAY_MS = 500;
const MAX_DELAY_MS = 300_000;
/** A proxy may close a silent socket. The hub answers these pings without waking from hibernation. */
const PING_MS = 45_000;

/** Connected while the page is visible. `hear` is called with no news after each reconnection. */
export function stayConnected(endpoint: URL, hear: (news?: News) => void): void {
  let socket: WebSocket | undefined;
  let retry: number | undefined;
  let failures = 0;
  let hasMissed = document.hidden;

  function connect(): void {
    clearTimeout(retry);
    if (document.hidden || socket) {
      return;
    }
    const own = new WebSocket(endpoint.href.replace(/^http/, "ws"));
    socket = own;
    const pinging = setInterval(() => {
      own.send("ping");
    }, PING_MS);
    own.addEventListener("open", () => {
      failures = 0;
      if (hasMissed) {
        hear();
      }
    });
    own.addEventListener("message", ({ data }: MessageEvent<string>) => {
      if (data !== "pong") {
        hear(JSON.parse(data) as News);
      }
    });
    own.addEventListener("close", () => {
      clearInterval(pinging);
      socket = undefined;
      hasMissed = true;
      // With jitter, since a new Worker drops every reader's socket at once.
      retry = setTimeout(
        connect,
        Math.min(FIRST_DELAY_MS * 2 ** failures++, MAX_DELAY_MS) * (0.5 + Math.random()),
      );
    });
  }

  document.addEventListener("visibilitychange", () => {
    if (document.hidden) {
      socket?.close();
    }
    connect();
  });
  connect();
}
