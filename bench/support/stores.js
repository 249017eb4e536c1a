import { join } from "node:path";
import { ROOT_KEY, startEdge } from "../../__tests__/support/edge.js";
import { scratch } from "../../__tests__/support/paths.js";
import { copyOf } from "./corpora.js";

/** Where the emulated R2 keeps a site. With `JEKYLL_EDGE_STORES` naming a folder, it lasts from one run to the next. */
export const storeOf = (name) => join(process.env.JEKYLL_EDGE_STORES ?? scratch(), name);

/** An edge on that store. It calls `deploy` only if the store has no site yet. */
export async function startStoredEdge(persistence, deploy, options) {
  const edge = await startEdge({ ...options, persistence });
  if (!(await (await edge.bucket()).head(ROOT_KEY))) {
    await deploy(edge);
    await edge.refresh();
  }
  return edge;
}

/** The store of that name, with the site that `folder` gives deployed to it. */
export async function storedSite(name, folder, flags) {
  const persistence = storeOf(name);
  await (
    await startStoredEdge(persistence, ({ deploy }) => deploy(copyOf(folder()), flags))
  ).close();
  return persistence;
}
