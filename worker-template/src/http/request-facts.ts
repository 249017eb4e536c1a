export function countryOf(request: Request): string {
  const country = request.cf?.country;
  return typeof country === "string" ? country : "";
}

/** A proxy may have spoken HTTPS for us. */
export function isPlainHttp({ url, request }: { url: URL; request: Request }): boolean {
  return url.protocol === "http:" && request.headers.get("x-forwarded-proto") !== "https";
}
