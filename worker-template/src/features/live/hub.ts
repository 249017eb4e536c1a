import type { News } from "../../../../src/shared/live.ts";
import { answerFor } from "../../http/failure.ts";
import { json } from "../../http/responses.ts";
import { type Env, Visit } from "../../visit.ts";
import { type Job, perform } from "./jobs.ts";

/** A Durable Object may hold 32,768. */
const MAX_SOCKETS = 30_000;
const POLICY_VIOLATION = 1008;

/** The site's one Durable Object. It runs jobs one at a time, and hibernates between them with its sockets open. */
export class Hub implements DurableObject {
  private readonly state: DurableObjectState;
  private readonly env: Env;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(state: DurableObjectState, env: Env) {
    this.state = state;
    this.env = env;
    state.setWebSocketAutoResponse(new WebSocketRequestResponsePair("ping", "pong"));
  }

  async fetch(request: Request): Promise<Response> {
    if (request.method === "GET") {
      return this.admit();
    }
    const job = await request.json<Job>();
    const visit = new Visit(request, this.env, this.state);
    const done = this.queue.then(() => this.run(visit, job)).catch(answerFor);
    this.queue = done;
    const response = await done;
    visit.finish();
    return response;
  }

  /** Browsers only listen. Anything but a ping would wake the object, which is billed. */
  webSocketMessage(socket: WebSocket): void {
    socket.close(POLICY_VIOLATION, "This socket takes no messages.");
  }

  webSocketClose(socket: WebSocket): void {
    socket.close();
  }

  private admit(): Response {
    if (this.state.getWebSockets().length >= MAX_SOCKETS) {
      return json(503, { error: "Too many pages are open." });
    }
    const { 0: theirs, 1: ours } = new WebSocketPair();
    this.state.acceptWebSocket(ours);
    return new Response(null, { status: 101, webSocket: theirs });
  }

  private async run(visit: Visit, job: Job): Promise<Response> {
    // Every isolate reports each new release. Only the first report is passed on.
    if (job.kind === "release") {
      if ((await this.state.storage.get("announced")) === job.root) {
        return json(200, { ok: true });
      }
      await this.state.storage.put("announced", job.root);
    }
    return perform(visit, job, (news) => {
      this.broadcast(news);
    });
  }

  private broadcast(news: News): void {
    const message = JSON.stringify(news);
    for (const socket of this.state
      .getWebSockets()
      .filter(({ readyState }) => readyState === WebSocket.OPEN)) {
      socket.send(message);
    }
  }
}
