import { startCloudflare, TOKEN } from "./cloudflare.js";
import { startEdge } from "./edge.js";
import { BROWSER } from "./http.js";

/** A different address for each number, from the range that is kept for benchmarks. */
export const addressOf = (number) => `198.18.${(number >> 8) & 255}.${number & 255}`;

/** An edge whose data points reach a stand-in for Analytics Engine, where its deploys read them. */
export async function startCountedEdge(options) {
  const [edge, cloudflare] = await Promise.all([startEdge(options), startCloudflare()]);
  const env = { ...cloudflare.env, CLOUDFLARE_API_TOKEN: TOKEN };
  await edge.probe({ analytics: true });

  async function collect() {
    const { points } = await edge.probe();
    cloudflare.state.points = cloudflare.state.points.concat(
      points.map((point) => ({
        ...point,
        dataset: "jekyll_edge_docs",
        at: Date.now(),
        interval: 1,
      })),
    );
  }
  return {
    ...edge,
    cloudflare,
    collect,
    /** A browser at this reader's address opens a page, from a search if there is a query. */
    open: (reader, path, query, headers) =>
      edge.get(query ? `${path}?${new URLSearchParams({ "edge-q": query })}` : path, {
        headers: {
          accept: "text/html",
          "user-agent": BROWSER,
          "cf-connecting-ip": addressOf(reader),
          "sec-fetch-site": "same-origin",
          ...headers,
        },
      }),
    async deploy(site, args = []) {
      await collect();
      return edge.deploy(site, ["--name", "docs", "--popularity", ...args], { env });
    },
    async run(verb, args = []) {
      await collect();
      return edge.run(verb, ["--name", "docs", ...args], { env });
    },
    async reset() {
      await edge.reset();
      await edge.probe({ analytics: true });
      cloudflare.state.points = [];
    },
    close: () => Promise.all([edge.close(), cloudflare.close()]),
  };
}
