/**
 * A text binding that makes a Worker serve previews, and nothing else. It holds their hosts, with
 * `*` for the preview's name; several are separated by spaces.
 */
export const PREVIEWS_BINDING = "PREVIEW_HOSTS";

/** The embedded edge's preview hosts. Cloudflare routes by host, so no request there can have one. */
export const LOCAL_PREVIEW_HOSTS = "*.localhost";

export function previewHost(pattern: string, preview: string): string {
  return pattern.replace("*", preview);
}

export function previewAt(patterns: string, host: string): string | undefined {
  const ending = patterns
    .split(" ")
    .map((pattern) => pattern.slice(1))
    .find((suffix) => host.endsWith(suffix));
  return ending === undefined ? undefined : host.slice(0, -ending.length);
}

/** The longest label that DNS allows in a host's name. */
export const MAX_LABEL_LENGTH = 63;
/** On workers.dev a preview's name shares one label with the Worker's. */
export const MAX_PREVIEW_LENGTH = 28;

export function pullPreview(number: number): string {
  return `pr-${number}`;
}
