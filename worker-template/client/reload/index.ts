// Under `dev`: reloads the page once another release is live, and shows a build's error over it.
import { type BuildState, LOCAL_BUILDS_PATH } from "../../../src/shared/local.ts";
import { showError } from "./error.ts";

/** The id of the page's release. The Worker wraps this script in a function that takes it. */
declare const RELEASE: string;

const RETRY_MS = 400;
const status = new URL("status", (document.currentScript as HTMLScriptElement).src);

async function read<Answer>(url: URL | string): Promise<Answer | undefined> {
  // A browser has few connections for all its tabs. And the edge may be restarting.
  const response = document.hidden ? undefined : await fetch(url).catch(() => undefined);
  return response?.json().catch(() => undefined) as Promise<Answer | undefined> | undefined;
}

async function follow(after: string): Promise<void> {
  const state = await read<BuildState>(`${LOCAL_BUILDS_PATH}?after=${after}`);
  const { release = RELEASE } = (await read<{ release?: string }>(status)) ?? {};
  if (release !== RELEASE) {
    location.reload();
    return;
  }
  if (state && state.build !== after) {
    showError(state.error);
  }
  setTimeout(() => void follow(state?.build ?? after), state ? 0 : RETRY_MS);
}

void follow("none");
