// Shows a server's answer as text.
import { isText, jsonText, parseJson } from "../../../src/shared/api/numbers.ts";
import { element } from "../dom.ts";
import { highlighted } from "./highlight.ts";
import type { Answer } from "./send.ts";

const MAX_SHOWN_LENGTH = 100_000;

function readable(text: string): string {
  try {
    const value = parseJson(text);
    return isText(value) ? text : jsonText(value, 2);
  } catch {
    return text;
  }
}

export async function viewOf({
  response,
  content,
  milliseconds,
  isPartial,
}: Answer): Promise<Node> {
  const type = response.headers.get("content-type") ?? "";
  const text = await content.text();
  const shown = text.includes("\0") ? `${content.size} bytes of ${type || "data"}` : readable(text);
  const facts = [
    `${response.status} ${response.statusText}`.trim(),
    `${milliseconds} ms`,
    ...(isPartial || shown.length > MAX_SHOWN_LENGTH ? ["cut short"] : []),
  ];
  const code = highlighted(shown.slice(0, MAX_SHOWN_LENGTH), type);
  return element(
    "div",
    { class: "api-code" },
    element("p", {}, facts.join(" · ")),
    text !== "" && element("pre", { tabindex: "0" }, element("code", {}, ...code)),
  );
}
