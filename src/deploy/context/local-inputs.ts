import { option } from "../../options/naming.ts";
import type { OptionName, Options } from "../../options/table.ts";

const NO_ACCOUNT = "it needs no account, and has its own bucket";
const NO_CACHE = "no cache stands in front of it";
const LOCALHOST = "it serves at localhost";

/** Why each of these inputs has no effect on the embedded edge. */
const IGNORED: Partial<Record<OptionName, string>> = {
  "account-id": NO_ACCOUNT,
  bucket: NO_ACCOUNT,
  jurisdiction: NO_ACCOUNT,
  "s3-endpoint": NO_ACCOUNT,
  domain: LOCALHOST,
  "preview-route": "it serves a preview at NAME.localhost",
  worker: "it always runs this program's Worker",
  kv: "it always has KV",
  "front-cache": NO_CACHE,

  "require-approval": "only a workflow can wait for one",
};

/** A warning for each input that was given, and that the embedded edge cannot honour. */
export function ignoredInputWarnings({ named, analytics, replicas }: Options): string[] {
  const all = {
    ...IGNORED,
    ...(analytics === false && { analytics: "it always records" }),
  };
  return [
    ...Object.entries(all)
      .filter(([name]) => named.has(name as OptionName))
      .map(
        ([name, why]) =>
          `${option(name as OptionName)} has no effect on the embedded edge: ${why}.`,
      ),
    ...(named.has("route")
      ? [
          `The host in ${option("route")} has no effect on the embedded edge: ${LOCALHOST}. Its path does.`,
        ]
      : []),
    ...(replicas?.some(({ bucket }) => bucket)
      ? [
          `The names in ${option("replicas")} have no effect on the embedded edge, which has a bucket for each region.`,
        ]
      : []),
  ];
}
