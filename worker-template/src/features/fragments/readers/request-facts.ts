import type { DEVICES } from "../../../../../src/shared/format/readers.ts";

/** In lower case, the most wanted first. */
export function languagesOf(request: Request): string[] {
  return (request.headers.get("accept-language") ?? "")
    .toLowerCase()
    .split(",")
    .map((item) => {
      const [language = "", weight = "1"] = item.split(/;\s*q=/);
      return { language: language.trim(), weight: Number(weight) };
    })
    .filter(({ language, weight }) => language !== "" && weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ language }) => language);
}

export { countryOf } from "../../../http/request-facts.ts";

export function deviceOf(request: Request): (typeof DEVICES)[number] {
  const agent = request.headers.get("user-agent") ?? "";
  const isMobile = /mobi|iphone/i.test(agent) || request.headers.get("sec-ch-ua-mobile") === "?1";
  if (/ipad|tablet/i.test(agent) || (/android/i.test(agent) && !isMobile)) {
    return "tablet";
  }
  return isMobile ? "mobile" : "desktop";
}
