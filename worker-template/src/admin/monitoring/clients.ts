import { isbot } from "isbot";
import type { Client } from "../../../../src/shared/format/analytics.ts";
import { prefersMarkdown } from "../../features/agents/negotiation.ts";
import { previewOf } from "../../storage/view.ts";
import type { Visit } from "../../visit.ts";

/** The names by which AI crawlers, and agents that fetch for a person, say what they are. */
const AGENT =
  /gptbot|chatgpt|oai-search|claude|anthropic|perplexity|mistralai|google-(?:agent|cloudvertex)|gemini|meta-external|bytespider|ccbot|cohere|duckassist|amazonbot|cursor|copilot|opencode/i;
/** This program, when it warms or checks the site, and the Worker when it fetches a fragment's source. */
const OWN = /^jekyll-edge\b/;
const FOR_AGENTS = /\.md$|\/llms(?:-full)?\.txt$|\/_edge\/(?:mcp$|llms\/)/;
/** How every browser's name starts. An HTTP library's does not. */
const BROWSER = /^(?:Mozilla|Opera|Lynx|w3m|E?Links)\b/;
/** Some of isbot's patterns take time that grows with the square of the length. */
const MAX_NAME_LENGTH = 400;
/** Each marks a page that is fetched in case it is wanted. */
const PREFETCH_HEADERS = ["sec-purpose", "purpose", "x-purpose", "x-moz"];

function isRobot({ cf }: Request, name: string): boolean {
  // Cloudflare gives a category to the robots that it knows by their addresses, on zones where it tells Workers at all.
  return Boolean(cf?.verifiedBotCategory) || !BROWSER.test(name) || isbot(name);
}

/** Who made a request. One for Markdown or a list for agents is an agent's, unless a browser made it, as the copy button does. */
export function clientOf(visit: Visit): Client {
  const { url, request } = visit;
  const { method, headers } = request;
  const name = (headers.get("user-agent") ?? "").slice(0, MAX_NAME_LENGTH);
  if (OWN.test(name) || previewOf(visit) !== undefined) {
    return "other";
  }
  const isForAgents = FOR_AGENTS.test(url.pathname) || prefersMarkdown(request);
  if (AGENT.test(name) || (isForAgents && !headers.has("sec-fetch-site"))) {
    return "agent";
  }
  const isReading = method === "GET" && !PREFETCH_HEADERS.some((header) => headers.has(header));
  return isReading && !isRobot(request, name) ? "reader" : "other";
}
