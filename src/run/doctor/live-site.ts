import * as v from "valibot";
import { Failure } from "../../base/errors.ts";
import { counted, quoted } from "../../base/wording.ts";
import { CHALLENGED, type AuthHeaders } from "../../hosts/site-request.ts";
import { option, secret, switchOn } from "../../options/naming.ts";
import { SEARCH_ROUTE, STATUS_ROUTE } from "../../shared/routes.ts";
import { checkAgents } from "./agents.ts";
import { ask, type Reply } from "./ask.ts";
import type { Checklist } from "./checklist.ts";

export interface LiveSite {
  /** With a slash at its end. */
  url: string;
  auth: AuthHeaders;
  /** What the bucket says should be there, where it could be read. */
  stored?: {
    release: string;
    isSearched: boolean;
    hasAgents: boolean;
    isPrivate: boolean;
    listedTitle?: string;
  };
}

const MAX_REDIRECTS = 5;
/** A shorter page gains nothing from compression, and may be sent without. */
const MIN_COMPRESSED_LENGTH = 1024;
const statusSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ ok: v.boolean(), release: v.nullable(v.string()), problems: v.array(v.string()) }),
);
const searchSchema = v.pipe(v.string(), v.parseJson(), v.object({ total: v.number() }));

/** Asks the site what a reader's browser would. */
export async function checkLiveSite(list: Checklist, site: LiveSite): Promise<void> {
  const status = await list.find(
    "Site",
    () => ask(site.url + STATUS_ROUTE, site.auth),
    () => `${site.url} answers.`,
  );
  if (!status || !(await list.add("Bot challenge", () => checkChallenge(status)))) {
    return;
  }
  await list.add("Release", () => checkRelease(status, site));
  if (!v.safeParse(statusSchema, status.text).success) {
    return;
  }
  await list.add("HTTPS", () => checkHttps(new URL(site.url)));
  const home = await list.find(
    "Home page",
    () => homePage(site),
    ({ url }) => `${url} is served.`,
  );
  if (home) {
    await list.add("Revalidation", () => checkRevalidation(home, site.auth));
    await list.add("Compression", () => checkCompression(home));
  }
  await list.add("Search", () => checkSearch(site, home));
  if (site.stored?.hasAgents !== false) {
    await checkAgents(list, site.url, site.auth, site.stored !== undefined);
  }
  if (site.stored?.isPrivate) {
    await list.add("Privacy", () => checkShut(site));
  }
}

async function checkShut({ url }: LiveSite): Promise<string> {
  const { status } = await ask(url);
  if (status !== 401) {
    throw new Failure(
      `The site should be private, and ${url} answers a stranger with ${status}. Check that the address leads to this site's Worker, and that no cache or proxy stands before it.`,
    );
  }
  return "A stranger is refused.";
}

function checkChallenge({ isChallenge }: Reply): string {
  if (isChallenge) {
    throw new Failure(
      `${CHALLENGED}, under Security in the zone's dashboard. Until then warming, webhooks and feed readers may be refused.`,
    );
  }
  return "This machine is not challenged.";
}

function checkRelease({ status, text }: Reply, { stored }: LiveSite): string {
  const { success, output } = v.safeParse(statusSchema, text);
  if (!success) {
    throw new Failure(
      [302, 401, 403].includes(status)
        ? `${STATUS_ROUTE} answers ${status}, so a login or a firewall rule stands before the site. Let this machine through or, for a private site, set ${secret("site-password")}, to check the rest.`
        : `${STATUS_ROUTE} answers ${status}, and not as the Worker would. Check ${option("url")} and ${option("base-path")}, and that the domain or route leads to the Worker.`,
    );
  }
  if (output.problems.length > 0) {
    throw new Failure(`${output.problems.join(" ")} Run verify, and deploy again.`);
  }
  if (output.release === null || (stored && output.release !== stored.release)) {
    throw new Failure(
      `The site serves ${output.release === null ? "no release" : `release ${output.release}`}${stored ? `, and the bucket's live one is ${stored.release}` : ""}. ` +
        `Deploy, and check that ${option("name")}, ${option("bucket")} and ${option("url")} are of the same site.`,
    );
  }
  return `Release ${output.release} is served.`;
}

async function checkHttps({ protocol, hostname, pathname }: URL): Promise<string> {
  if (["localhost", "127.0.0.1", "[::1]"].includes(hostname) && protocol === "http:") {
    return "The site is on this machine, which needs none.";
  }
  if (protocol === "http:") {
    throw new Failure(`${option("url")} starts with http://. Give the site's https:// address.`);
  }
  if (hostname.endsWith(".dev")) {
    return "The certificate is valid, and browsers use nothing but HTTPS for .dev.";
  }
  const { headers } = await ask(`http://${hostname}${pathname}`);
  if (!headers.get("location")?.startsWith("https://")) {
    throw new Failure(
      `http://${hostname} is not redirected to HTTPS. Turn on Always Use HTTPS, under SSL/TLS in the zone's dashboard.`,
    );
  }
  return "The certificate is valid, and http:// is redirected.";
}

/** Redirects are followed within the site alone. */
async function homePage({ url: start, auth }: LiveSite): Promise<Reply> {
  let reply = await ask(start, auth);
  for (let count = 0; count < MAX_REDIRECTS && reply.headers.has("location"); count++) {
    const next = new URL(reply.headers.get("location") ?? "", reply.url);
    if (next.origin !== new URL(start).origin) {
      break;
    }
    reply = await ask(next.href, auth);
  }
  if (reply.status !== 200) {
    throw new Failure(
      `${reply.url} answers ${reply.status}. Give the site an index page, or use ${switchOn("github-pages")} to have its README be that.`,
    );
  }
  return reply;
}

async function checkRevalidation({ url, headers }: Reply, auth: AuthHeaders): Promise<string> {
  const etag = headers.get("etag");
  const date = headers.get("last-modified");
  if (etag === null && date === null) {
    throw new Failure(
      "The home page has neither ETag nor Last-Modified, so browsers fetch it whole each time. Turn off Email Obfuscation and whatever else rewrites HTML in the zone.",
    );
  }
  const { status } = await ask(url, {
    ...auth,
    ...(etag === null ? { "if-modified-since": date ?? "" } : { "if-none-match": etag }),
  });
  if (status !== 304) {
    throw new Failure(
      `A browser that has the home page gets ${status} and not 304, so it fetches it whole each time. Unless a fragment changes it at each request, look for a rule or a proxy that drops conditional headers.`,
    );
  }
  return `An unchanged page is a 304, by its ${etag === null ? "Last-Modified" : "ETag"}.`;
}

function checkCompression({ headers, text }: Reply): string {
  const encoding = headers.get("content-encoding");
  if (encoding === null && text.length >= MIN_COMPRESSED_LENGTH) {
    throw new Failure(
      "The home page is sent uncompressed. Remove no-transform from _headers, or the Compression Rule that turns it off.",
    );
  }
  return encoding === null
    ? "The home page is too short to need it."
    : `Pages come as ${encoding}.`;
}

async function checkSearch(
  { url, auth, stored }: LiveSite,
  home: Reply | undefined,
): Promise<string> {
  if (stored && !stored.isSearched) {
    return "It is turned off.";
  }
  const title = stored?.listedTitle ?? /<title[^>]*>([^<]*)/i.exec(home?.text ?? "")?.[1] ?? "";
  const [word = "a"] = (title.match(/[\p{L}\p{N}]{1,30}/gu) ?? []).sort(
    (a, b) => b.length - a.length,
  );
  const { status, text } = await ask(`${url}${SEARCH_ROUTE}?q=${encodeURIComponent(word)}`, auth);
  const { success, output } = v.safeParse(searchSchema, text);
  if (!success) {
    throw new Failure(
      `${SEARCH_ROUTE} answers ${status}. If search is not turned off, run verify; error 1102 means that the plan's CPU time ran out.`,
    );
  }
  if (output.total === 0 && stored?.listedTitle !== undefined) {
    throw new Failure(
      `${quoted(word)} finds nothing, though a page has it in its title. Deploy with ${switchOn("full")}, to index the site afresh.`,
    );
  }
  return `${quoted(word)} finds ${counted(output.total, "page")}.`;
}
