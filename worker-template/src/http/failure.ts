import { FormatError } from "../../../src/shared/format/stored.ts";
import { plainText, Refusal } from "./responses.ts";

/** The response for an error that was thrown. */
export function answerFor(error: unknown): Response {
  if (error instanceof Refusal) {
    return error.response;
  }
  console.error(error);
  const reason =
    error instanceof FormatError
      ? error.message
      : "The site's storage is not answering. Try again in a moment.";
  return plainText(503, reason, { "retry-after": "5" });
}
