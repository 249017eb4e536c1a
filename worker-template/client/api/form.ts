// Sends the request that an API page's form describes, and shows the answer as text.
import { isText, jsonText, parseJson } from "../../../src/shared/api/numbers.ts";
import { type Pair, serialize, type Style } from "../../../src/shared/api/styles.ts";
import { element } from "../dom.ts";
import { highlighted } from "./highlight.ts";

const MAX_SHOWN_LENGTH = 100_000;

type Control = HTMLInputElement | HTMLTextAreaElement;

function controlsIn(form: HTMLFormElement, ...places: string[]): Control[] {
  return [...form.querySelectorAll<Control>("[data-in]")].filter(
    ({ value, dataset }) => value !== "" && places.includes(dataset.in ?? ""),
  );
}

/** A list is typed with commas, or as JSON if its items have commas. A site's own form may have only `data-repeats`. */
function valueOf({ value, dataset: { name = "", kind, prefix = "", repeats } }: Control): unknown {
  const isList = kind === "list" || repeats !== undefined;
  if (kind === "json" || (isList && value.trimStart().startsWith("["))) {
    try {
      return parseJson(value);
    } catch {
      throw new Error(`${name} must be JSON, such as {"key": "value"} or ["a", "b"].`);
    }
  }
  if (isList) {
    return value.split(",").map((item) => item.trim());
  }
  const isLogin = prefix === "Basic " && value.includes(":");
  return prefix + (isLogin ? btoa(String.fromCharCode(...new TextEncoder().encode(value))) : value);
}

/** Each parameter's name, and its value in its style. */
function sentIn(form: HTMLFormElement, ...places: string[]): Pair[] {
  return controlsIn(form, ...places).map((control) => {
    const { name = "", in: place = "", style } = control.dataset;
    const plain: Style = { name, in: place, style: "", explode: true };
    return [name, serialize(style ? (JSON.parse(style) as Style) : plain, valueOf(control))];
  });
}

function urlOf(form: HTMLFormElement): URL {
  const values = new Map(sentIn(form, "path"));
  const path = (form.dataset.path ?? "")
    .replace(/#.*/s, "")
    .replace(/\{([^{}]+)\}/g, (_, name: string) => values.get(name) ?? "");
  const server = new URL(controlsIn(form, "server")[0]?.value ?? "/", location.origin);
  if (!/^https?:$/.test(server.protocol)) {
    throw new Error("The server must start with https://.");
  }
  // Joined so that no path can lead to another host than the one that the reader sees.
  const url = new URL(
    `${server.origin}${server.pathname.replace(/\/$/, "")}/${path.replace(/^\//, "")}`,
  );
  const query = sentIn(form, "query", "querystring").map(([, sent]) => sent);
  url.search = [url.search.slice(1), ...query].filter(Boolean).join("&");
  return url;
}

function bodyOf(form: HTMLFormElement): BodyInit | undefined {
  const controls = controlsIn(form, "body");
  if (form.dataset.body === "form") {
    return new URLSearchParams(controls.map(({ value, dataset }) => [dataset.name ?? "", value]));
  }
  if (form.dataset.body !== "multipart") {
    return controls[0]?.value;
  }
  const parts = new FormData();
  for (const control of controls) {
    parts.append(
      control.dataset.name ?? "",
      ("files" in control ? control.files?.[0] : undefined) ?? control.value,
    );
  }
  return parts;
}

function readable(text: string): string {
  try {
    const value = parseJson(text);
    return isText(value) ? text : jsonText(value, 2);
  } catch {
    return text;
  }
}

async function send(form: HTMLFormElement): Promise<Node[]> {
  const { method = "GET", type = "" } = form.dataset;
  const body = ["GET", "HEAD"].includes(method) ? undefined : bodyOf(form);
  const headers = new Headers(sentIn(form, "header"));
  if (typeof body === "string") {
    headers.set("content-type", type);
  }
  // The request goes to a server that the spec names, so it must not carry the reader's cookies.
  const request = new Request(urlOf(form), { method, headers, body, credentials: "omit" });
  const started = performance.now();
  const response = await fetch(request).catch(() => {
    throw new Error("The server did not answer, or does not let this site call it (CORS).");
  });
  const text = await response.text();
  const time = Math.round(performance.now() - started);
  const shown = readable(text);
  const code = highlighted(
    shown.slice(0, MAX_SHOWN_LENGTH),
    response.headers.get("content-type") ?? "",
  );
  const status = `${response.status} ${response.statusText}`.trim();
  return [
    element(
      "div",
      { class: "api-code" },
      element(
        "p",
        {},
        `${status} · ${time} ms${shown.length > MAX_SHOWN_LENGTH ? " · cut short" : ""}`,
      ),
      text !== "" && element("pre", { tabindex: "0" }, element("code", {}, ...code)),
    ),
  ];
}

for (const form of document.querySelectorAll<HTMLFormElement>("form.api-form")) {
  const show = (nodes: (Node | string)[]): void =>
    form.querySelector("output")?.replaceChildren(...nodes);
  form.querySelector("button")?.removeAttribute("disabled");
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    show(["Sending…"]);
    send(form).then(show, (error: unknown) => {
      show([error instanceof Error ? error.message : String(error)]);
    });
  });
}
