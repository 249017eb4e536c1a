import type { Visit } from "../../visit.ts";

/** A mail or chat app on Android names itself as `android-app://com.slack/`. */
const SCHEMES = ["https:", "http:", "android-app:"];
/** A name with a dot whose last label is no number, which leaves out IP addresses and `localhost`. */
const HOST_NAME = /^(?:[a-z\d-]+\.)+[a-z][a-z\d-]+$/;
/** Names that mean something only on one network, where they are often a person's machine. */
const PRIVATE_NAME =
  /\.(?:local|localhost|localdomain|internal|intranet|lan|home|corp|arpa|test|ts\.net|fritz\.box)$/;
/** Up to the last label that has a token, a long number or an IP address in it, as tunnels and webmail hosts do. */
const PERSONAL_LABELS =
  /^.*(?:\d{5}|\d+[.-]\d+[.-]\d+[.-]\d|(?=[a-z]*\d)[a-z\d]{12})[^.]*\.(?=.*\.)/;
const MAX_HOST_LENGTH = 100;

const withoutWww = (host: string): string => host.toLowerCase().replace(/^www\.|\.$/g, "");

/**
 * Undefined if a link of the site's own led here. Otherwise the name of the site that did, without its path, or "" if
 * there is none that is safe to record.
 */
export function arrivalFrom({ url, request: { headers } }: Visit): string | undefined {
  const referrer = URL.parse(headers.get("referer") ?? "");
  const host = referrer && SCHEMES.includes(referrer.protocol) ? withoutWww(referrer.hostname) : "";
  if (headers.get("sec-fetch-site") === "same-origin" || host === withoutWww(url.hostname)) {
    return undefined;
  }
  const isPublic =
    host.length <= MAX_HOST_LENGTH && HOST_NAME.test(host) && !PRIVATE_NAME.test(host);
  return isPublic ? host.replace(PERSONAL_LABELS, "") : "";
}
