// A zone's settings can refuse agents before the Worker runs. Reading them would take more permissions, so this asks as agents do.
import { Failure } from "../../base/errors.ts";
import { PROGRAM_VERSION } from "../../base/program.ts";
import type { AuthHeaders } from "../../hosts/site-request.ts";
import { switchOff } from "../../options/naming.ts";
import { LLMS_FILE } from "../../shared/format/agents.ts";
import { MCP_ROUTE } from "../../shared/routes.ts";
import { ask, type Reply } from "./ask.ts";
import type { Checklist } from "./checklist.ts";

/** User agents that fetch a page because a person has just asked for it. */
const ASSISTANTS = ["Claude-User", "ChatGPT-User"];
/** User agents that gather text for training. A site may well refuse them, and still serve assistants. */
const CRAWLERS = ["ClaudeBot", "GPTBot"];
/** Browser Integrity Check refuses this one, which agents' scripts often send. */
const LIBRARY = "Python-urllib/3.13";

const SETTINGS = "under Security > Settings in the zone's dashboard";
const BLOCK_AI_BOTS = `Block AI bots, ${SETTINGS} (on its Overview, Block AI training bots)`;
const MANAGED_ROBOTS = /# BEGIN Cloudflare Managed content([^]*?)# END Cloudflare Managed content/i;
const INITIALIZE = JSON.stringify({
  jsonrpc: "2.0",
  id: 1,
  method: "initialize",
  params: {
    protocolVersion: "2025-06-18",
    capabilities: {},
    clientInfo: { name: "jekyll-edge", version: PROGRAM_VERSION },
  },
});

/** Asks for each of the agents' addresses, as this program or as `userAgent`. Gives the replies that are errors. */
type Refusals = (userAgent?: string) => Promise<Reply[]>;

/** Unless the release `isKnown` to have `agents`, a site with no MCP server is taken to have none. */
export async function checkAgents(
  list: Checklist,
  url: string,
  auth: AuthHeaders,
  isKnown: boolean,
): Promise<void> {
  const refusals: Refusals = async (userAgent) => {
    const headers = { ...auth, ...(userAgent !== undefined && { "user-agent": userAgent }) };
    const ofMcp = {
      "content-type": "application/json",
      accept: "application/json, text/event-stream",
    };
    const replies = await Promise.all([
      ask(url + LLMS_FILE, headers),
      ask(url + MCP_ROUTE, { ...headers, ...ofMcp }, INITIALIZE),
    ]);
    return replies.filter(({ status }) => status >= 400);
  };
  const isAbsent = (reply: Reply): boolean => reply.url.endsWith(MCP_ROUTE) && reply.status === 404;
  // A request that gets no answer is reported by the check below.
  if (!isKnown && (await refusals().catch(() => [])).some(isAbsent)) {
    return;
  }
  if (await list.add("Agents", () => checkServed(refusals))) {
    await list.add("AI bots", () => checkBots(refusals));
    await list.add("HTTP libraries", () => checkLibrary(refusals));
    await list.add("robots.txt", () => checkRobots(url, auth));
  }
}

function described(replies: Reply[]): string {
  return replies.map(({ url, status }) => `${url} answers ${status}`).join(" and ");
}

async function checkServed(refusals: Refusals): Promise<string> {
  const refused = await refusals();
  if (refused.length > 0) {
    throw new Failure(
      `${described(refused)}. Look for a rule that blocks it under Security > Analytics in the zone's dashboard; if there is none, run verify.`,
    );
  }
  return `${LLMS_FILE} and MCP are served.`;
}

async function checkBots(refusals: Refusals): Promise<string> {
  const refusedOf = async (bots: string[]): Promise<{ bot: string; replies: Reply[] }[]> => {
    const asked = bots.map(async (bot) => ({
      bot,
      replies: await refusals(
        `Mozilla/5.0 (compatible; ${bot}/1.0) jekyll-edge/${PROGRAM_VERSION}`,
      ),
    }));
    return (await Promise.all(asked)).filter(({ replies }) => replies.length > 0);
  };
  const [[assistant], crawlers] = await Promise.all([refusedOf(ASSISTANTS), refusedOf(CRAWLERS)]);
  if (assistant) {
    throw new Failure(
      `To ${assistant.bot}, ${described(assistant.replies)}. Turn off ${BLOCK_AI_BOTS}, and allow it in AI Crawl Control. ` +
        `If the site is not for agents, use ${switchOff("agents")}.`,
    );
  }
  const served = `${ASSISTANTS.join(" and ")} are served`;
  return crawlers.length > 0
    ? `${served}, but not ${crawlers.map(({ bot }) => bot).join(" or ")}. To admit training crawlers too, see ${BLOCK_AI_BOTS}.`
    : `${served}, and so are training crawlers.`;
}

/** A new zone refuses this user agent by default and still serves agents, so that is reported but is no failure. */
async function checkLibrary(refusals: Refusals): Promise<string> {
  const refused = await refusals(LIBRARY);
  if (refused.length > 0) {
    const remedy = refused.some(({ text }) => /\b1010\b/.test(text))
      ? `Turn off Browser Integrity Check, ${SETTINGS}, or for this host alone with a Configuration Rule.`
      : "Find the rule that blocks it under Security > Analytics in the zone's dashboard.";
    return `To ${LIBRARY}, ${described(refused)}. ${remedy}`;
  }
  return "Python's urllib is served.";
}

async function checkRobots(url: string, auth: AuthHeaders): Promise<string> {
  const { text } = await ask(new URL("/robots.txt", url).href, auth);
  const groups = MANAGED_ROBOTS.exec(text)?.[1]?.split(/\n\s*\n/) ?? [];
  const shut = groups
    .filter((group) => /^disallow:\s*\/\s*$/im.test(group))
    .flatMap((group) => group.match(/(?<=^user-agent:\s*)\S+/gim) ?? []);
  if (shut.length === 0) {
    return "Cloudflare adds no rule to it.";
  }
  const found = `Cloudflare's managed robots.txt disallows ${shut.join(", ")}.`;
  const setting = `Instruct AI bot traffic with robots.txt, ${SETTINGS}`;
  if (shut.some((bot) => ASSISTANTS.includes(bot))) {
    throw new Failure(`${found} Turn off ${setting}.`);
  }
  return `${found} Assistants may still read the site. To admit those too, turn off ${setting}.`;
}
