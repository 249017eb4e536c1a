// Runs an API page's form: the samples follow it, and it has one request under way at a time.
import { refusalOf, requestOf } from "../../../src/shared/api/request.ts";
import { element } from "../dom.ts";
import { viewOf } from "./answer.ts";
import { announce, onAnnounced } from "./events.ts";
import { BodyFields } from "./form-body.ts";
import { callIn } from "./form-call.ts";
import { browserRequestOf, send } from "./send.ts";

function showChosenWay(form: HTMLFormElement): void {
  const chosen = form.querySelector<HTMLSelectElement>("[data-ways]")?.value ?? "0";
  for (const way of form.querySelectorAll<HTMLElement>("[data-way]")) {
    way.hidden = way.dataset.way !== chosen;
  }
}

function enhance(form: HTMLFormElement): void {
  const fields = new BodyFields(form);
  const button = form.querySelector("button");
  const output = form.querySelector("output");
  const cancel = element("button", { type: "button", hidden: "" }, "Cancel");
  let running: AbortController | undefined;
  let isEdited = false;

  const onEdit = (): void => {
    isEdited = true;
    showChosenWay(form);
    try {
      const [call, body] = [callIn(form, "sample"), fields.read("sample")];
      announce("api-request", { call, body, anchor: fields.anchor });
    } catch {
      // JSON is unfinished while it is being typed. Sending it says so.
    }
  };

  const answer = async (signal: AbortSignal): Promise<Node> => {
    const call = callIn(form, "sending");
    const refusal = refusalOf(call);
    if (refusal !== undefined) {
      throw new Error(refusal);
    }
    return viewOf(await send(browserRequestOf(requestOf(call, fields.read("sending"))), signal));
  };

  const submit = async (): Promise<void> => {
    running?.abort();
    const own = (running = new AbortController());
    isEdited = cancel.hidden = false;
    output?.replaceChildren("Sending…");
    const shown = await answer(own.signal).catch((error: unknown) =>
      error instanceof Error ? error.message : String(error),
    );
    if (running === own) {
      running = undefined;
      if (document.activeElement === cancel) {
        button?.focus();
      }
      cancel.hidden = true;
      output?.replaceChildren(shown);
      if (form.contains(document.activeElement)) {
        output?.scrollIntoView({ block: "nearest" });
      }
    }
  };

  // A quick server has answered before the second click of two, or before a held key repeats.
  button?.addEventListener("click", (event) => {
    if (event.detail > 1) {
      event.preventDefault();
    }
  });
  form.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && event.repeat && !(event.target instanceof HTMLTextAreaElement)) {
      event.preventDefault();
    }
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (!running || isEdited) {
      void submit();
    }
  });
  cancel.addEventListener("click", () => running?.abort());
  form.addEventListener("input", onEdit);
  onAnnounced("api-body", (choice) => {
    fields.show(choice);
    onEdit();
  });
  // A browser puts back what was typed when the reader returns to the page, and fires no input event.
  addEventListener("pageshow", () => {
    const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    if (visit?.type !== "navigate") {
      fields.showSelected();
      onEdit();
    }
  });
  // In a spec, a server such as `/v1` lies on this site. The field says so, since a path that is typed there is refused.
  const server = form.querySelector<HTMLInputElement>("[data-in=server]");
  if (server && /^\/[^/\\]/.test(server.defaultValue)) {
    server.defaultValue = location.origin + server.defaultValue;
    onEdit();
  }
  button?.after(cancel);
  button?.removeAttribute("disabled");
}

document.querySelectorAll<HTMLFormElement>("form.api-form").forEach(enhance);
