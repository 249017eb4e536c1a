import * as v from "valibot";
import { Failure } from "../base/errors.ts";
import { requestPage } from "../hosts/site-request.ts";
import { option, switchOn } from "../options/naming.ts";
import type { Root } from "../shared/format/root.ts";
import { FORMAT } from "../shared/format/stored.ts";
import { STATUS_ROUTE } from "../shared/routes.ts";
import type { Connection } from "./context/connection.ts";

const statusSchema = v.object({ ok: v.boolean(), format: v.optional(v.number(), 1) });

/** For a run that cannot upload the Worker: refuses to raise the root's format unless that Worker says it reads the new one. */
export async function checkOwnWorker(connection: Connection, root: Root): Promise<void> {
  const site = connection.edgeUrlOf(root);
  const reply: unknown =
    site &&
    (await requestPage(site + STATUS_ROUTE, connection.authHeadersFor(root, {}))
      .then((response) => response.json())
      .catch(() => undefined));
  const { success, output } = v.safeParse(statusSchema, reply);
  if (success && output.format >= FORMAT) {
    return;
  }
  const [finding, next] = success
    ? [`reads only format ${output.format}`, "run this again"]
    : [
        "could not be asked whether it reads that",
        `set ${option("url")} to where it answers, or deploy once with ${switchOn("force")}`,
      ];
  throw new Failure(
    `This run would store format ${FORMAT}, and your Worker ${finding}, so nothing was changed. Deploy the Worker from this version of jekyll-edge, and then ${next}.`,
  );
}
