// Sends the request that an API page's form describes, and shows the answer as text.

const MAX_SHOWN_LENGTH = 100_000;

type Control = HTMLInputElement | HTMLTextAreaElement;

function controlsIn(form: HTMLFormElement, place: string): Control[] {
  return [...form.querySelectorAll<Control>(`[data-in="${place}"]`)].filter(
    ({ value }) => value !== "",
  );
}

function pairsIn(form: HTMLFormElement, place: string): [string, string][] {
  return controlsIn(form, place).flatMap(
    ({ value, dataset: { name = "", prefix = "", repeats } }) => {
      const isLogin = prefix === "Basic " && value.includes(":");
      const text = isLogin ? btoa(String.fromCharCode(...new TextEncoder().encode(value))) : value;
      return (repeats === undefined ? [text] : text.split(",")).map((item): [string, string] => [
        name,
        prefix + item,
      ]);
    },
  );
}

function urlOf(form: HTMLFormElement): URL {
  const values = new Map(pairsIn(form, "path"));
  const path = (form.dataset.path ?? "").replace(/\{([^{}]+)\}/g, (_, name: string) =>
    encodeURIComponent(values.get(name) ?? ""),
  );
  const server = new URL(controlsIn(form, "server")[0]?.value ?? "/", location.origin);
  if (!/^https?:$/.test(server.protocol)) {
    throw new Error("The server must start with https://.");
  }
  // Joined so that no path can lead to another host than the one that the reader sees.
  const url = new URL(
    `${server.origin}${server.pathname.replace(/\/$/, "")}/${path.replace(/^\//, "")}`,
  );
  for (const [name, value] of pairsIn(form, "query")) {
    url.searchParams.append(name, value);
  }
  return url;
}

function bodyOf(form: HTMLFormElement): BodyInit | undefined {
  if (form.dataset.body === "form") {
    return new URLSearchParams(pairsIn(form, "body"));
  }
  if (form.dataset.body !== "multipart") {
    return controlsIn(form, "body")[0]?.value;
  }
  const parts = new FormData();
  for (const control of controlsIn(form, "body")) {
    parts.append(
      control.dataset.name ?? "",
      ("files" in control ? control.files?.[0] : undefined) ?? control.value,
    );
  }
  return parts;
}

function readable(text: string): string {
  try {
    return JSON.stringify(JSON.parse(text), null, 2);
  } catch {
    return text;
  }
}

async function send(form: HTMLFormElement): Promise<string> {
  const { method = "GET", type = "" } = form.dataset;
  const body = ["GET", "HEAD"].includes(method) ? undefined : bodyOf(form);
  const headers = new Headers(pairsIn(form, "header"));
  if (typeof body === "string") {
    headers.set("content-type", type);
  }
  // The reader's own cookies are not the spec's to spend.
  const request = new Request(urlOf(form), { method, headers, body, credentials: "omit" });
  const response = await fetch(request).catch(() => {
    throw new Error("The server did not answer, or does not let this site call it (CORS).");
  });
  const text = readable(await response.text()).slice(0, MAX_SHOWN_LENGTH);
  return `${response.status} ${response.statusText}\n\n${text}`;
}

for (const form of document.querySelectorAll<HTMLFormElement>("form.api-form")) {
  const show = (text: string): void => form.querySelector("output")?.replaceChildren(text);
  form.querySelector("button")?.removeAttribute("disabled");
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    show("Sending…");
    send(form).then(show, (error: unknown) => {
      show(error instanceof Error ? error.message : String(error));
    });
  });
}

export {};
