import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { startEdge, useEdge } from "../support/edge.js";
import { fragment, include } from "../support/fragments.js";
import { BUNDLE } from "../support/paths.js";
import { start } from "../support/program.js";
import { s3Error } from "../support/r2-front.js";
import { page, writeSite } from "../support/sites.js";
import { KEYS } from "../support/workerd.js";

const edge = useEdge();
const seeded = (seed) => {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 2000 });
  return (choices) => choices[numbers.pop() % choices.length];
};

/** The page, a file and a template in it, and the search index all say which edition they are of. */
function editionOf(edition) {
  return {
    site: writeSite({
      "index.html": page(
        `Marrow ${edition}`,
        `<p>[${edition}]</p>${include("/part.html")}${fragment("note")}`,
      ),
      "part.html": `[${edition}]`,
      "shared.txt": "The same in every edition.",
    }),
    source: writeSite({ "_fragments/note.html": `[${edition}]` }),
  };
}
const deploy = (edition, more) => edge.command("deploy", { ...editionOf(edition), ...more });

async function editionOfPage(path) {
  const { status, text } = await edge.get(path);
  const editions = [...text.matchAll(/\[(\w+)\]/g)].map(([, edition]) => edition);
  expect([status, editions]).toEqual([200, Array(3).fill(editions[0])]);
  return editions[0];
}

async function wholeEdition(mount = "/") {
  await edge.refresh();
  const edition = await editionOfPage(mount);
  const { results } = (await edge.get(`${mount}_edge/search?q=marrow`)).json;
  expect(results.map(({ title }) => title)).toEqual([`Marrow ${edition}`]);
  return edition;
}

// A request is given up after thirty silent seconds, so this waits beside the other tests.
let stalled;
beforeAll(() => {
  stalled = startEdge().then(async (own) => {
    own.r2.intercept = (call, pass) =>
      call.method === "PUT" && own.r2.writes().length === 1 ? new Promise(() => {}) : pass();
    const { code } = await own.tryDeploy({ "index.html": "Live" });
    const outcome = [code, (await own.get("/")).text, own.r2.writes().length];
    await own.close();
    return outcome;
  });
});

test("a deploy that is killed at any of its requests leaves one whole release, and the next run succeeds", async () => {
  let live = "first";
  await deploy(live);
  const outcomes = new Set();
  for (let moment = 0, code = null; code === null; moment++) {
    const { site, source } = editionOf(`killed${moment}`);
    const args = [
      BUNDLE,
      "deploy",
      site,
      "--source",
      source,
      "--s3-endpoint",
      edge.r2.endpoint,
      "--bucket",
      "site",
      "--no-worker",
    ];
    const run = start(process.execPath, args, {
      env: { R2_ACCESS_KEY_ID: KEYS.accessKeyId, R2_SECRET_ACCESS_KEY: KEYS.secretAccessKey },
    });
    let requests = 0;
    // Each request has two moments: before it has had its effect, and after.
    edge.r2.intercept = async (_, pass) => {
      if (requests++ !== Math.floor(moment / 2)) {
        return pass();
      }
      await (moment % 2 === 1 ? pass() : undefined);
      run.child.kill("SIGKILL");
    };
    ({ code } = await run.ended);
    edge.r2.reset();
    const found = await wholeEdition();
    expect([live, `killed${moment}`]).toContain(found);
    outcomes.add(`${code} ${found === live ? "old" : "new"}`);
    await deploy((live = `next${moment}`));
    expect(await wholeEdition()).toBe(live);
  }
  expect(outcomes).toEqual(new Set(["null old", "null new", "0 new"]));
  expect((await edge.command("verify")).ok).toBe(true);
});

test("deploys and gc succeed through 429s, 5xxs, resets, delays, lost replies and short list pages", async () => {
  const choose = seeded(8);
  const faults = {
    429: () => s3Error(429, "SlowDown"),
    500: () => s3Error(500, "InternalError"),
    503: () => s3Error(503, "ServiceUnavailable"),
    reset: () => undefined,
    delay: (pass) => sleep(150).then(pass),
    lost: (pass) => pass().then(() => undefined),
  };
  const met = new Set();
  const turns = Object.keys(faults);
  let wasFault = false;
  /** The signature covers the query, so the page is cut in the reply. */
  async function shortPage({ url }, pass) {
    const reply = await pass();
    const [first, ...rest] = reply.body.toString().match(/<Contents>.*?<\/Contents>/gs) ?? [];
    const [, key] = /<Key>(.*?)<\/Key>/.exec(first) ?? [];
    const token = Buffer.from(key ?? "").toString("base64");
    met.add(url.searchParams.has("continuation-token") ? "short page" : "list");
    const body = `<ListBucketResult><IsTruncated>true</IsTruncated><NextContinuationToken>${token}</NextContinuationToken>${first}</ListBucketResult>`;
    return rest.length > 0 ? { status: 200, body } : reply;
  }
  edge.r2.intercept = (call, pass) => {
    const name = wasFault || choose([true, true, false]) ? undefined : turns.shift();
    turns.push(...(name ? [name] : []));
    wasFault = met.add(name) && name !== undefined;
    const answer = call.url.searchParams.has("list-type") ? () => shortPage(call, pass) : pass;
    return name === undefined ? answer() : faults[name](answer);
  };
  for (let round = 0; round < 8; round++) {
    await deploy(`round${round}`, { keep: "2" });
    expect(await wholeEdition()).toBe(`round${round}`);
  }
  const { deleted, kept } = await edge.command("gc", { grace: "0" });
  edge.r2.reset();
  expect([...met]).toEqual(expect.arrayContaining([...Object.keys(faults), "short page"]));
  expect([deleted.objects + kept.objects, deleted.objects > 0, (await edge.keys()).length]).toEqual(
    [8, true, kept.objects + 2],
  );
  expect(await edge.command("verify")).toMatchObject({ ok: true, releases: 2 });
});

test("deploys, rollbacks, removals and gc at once lose no acknowledged deploy, and no byte of a retained release", async () => {
  const choose = seeded(3);
  const keep = 3;
  /** For each version, the editions that it can be rolled back through, the live one first. */
  const model = new Map(["1", "2", "3"].map((version) => [version, []]));
  const steps = {
    async deploy(version, edition) {
      await deploy(edition, { version, keep: String(keep), grace: "0" });
      model.set(version, [edition, ...model.get(version)].slice(0, keep));
    },
    async rollback(version) {
      await edge.command("rollback", { version });
      model.get(version).shift();
    },
    async remove(version) {
      await edge.command("remove", { version });
      model.set(version, []);
    },
  };
  const taken = new Set();
  await deploy("anchor", { version: "9", default: true, fallback: false });
  edge.r2.intercept = (_, pass) => sleep(choose([0, 0, 5, 20])).then(pass);
  for (let round = 0; round < 10; round++) {
    const work = [...model].map(([version, editions]) => {
      const name = choose([
        "deploy",
        "deploy",
        ...["remove", "rollback", "rollback"].slice(0, Math.max(editions.length * 2 - 1, 0)),
      ]);
      taken.add(name);
      return steps[name](version, `r${round}v${version}`);
    });
    await Promise.all([
      ...work,
      sleep(choose([0, 50, 150])).then(() => edge.command("gc", { grace: "0" })),
    ]);
    expect((await edge.command("verify")).damaged).toEqual([]);
    await edge.refresh();
    for (const [version, [live]] of model) {
      expect(
        live ? await wholeEdition(`/${version}/`) : (await edge.get(`/${version}/`)).status,
      ).toBe(live ?? 302);
    }
  }
  expect(taken.size).toBe(Object.keys(steps).length);
});

test("steady load through fifty deploys gives no error, and no page that mixes releases", async () => {
  await deploy("0");
  await edge.refresh();
  const seen = new Set();
  let isDeploying = true;
  const read = async () => {
    while (isDeploying) {
      seen.add(await editionOfPage("/"));
      await sleep(10);
    }
  };
  const publish = async () => {
    try {
      for (let edition = 1; edition <= 50; edition++) {
        await deploy(String(edition));
        await edge.refresh();
      }
    } finally {
      isDeploying = false;
    }
  };
  await Promise.all([publish(), read(), read(), read()]);
  expect(seen.size).toBeGreaterThan(40);
});

test.each([
  ["small", 100],
  ["streamed", 17 * 1024 * 1024],
])("a %s file that changes during the deploy never lands under the wrong hash", async (_, size) => {
  await deploy("before");
  const { site, source } = editionOf("after");
  writeSite({ "data.bin": Buffer.alloc(size, 1) }, site);
  // A pack is first read once every file has been hashed.
  edge.r2.intercept = ({ key }, pass) => {
    if (key.includes("/packs/")) {
      edge.r2.reset();
      writeSite({ "data.bin": Buffer.alloc(size, 2) }, site);
    }
    return pass();
  };
  await expect(edge.command("deploy", { site, source })).rejects.toThrow(
    '"data.bin" changed during the deploy',
  );
  expect(await wholeEdition()).toBe("before");
  await edge.command("deploy", { site, source });
  expect((await edge.command("verify", { site })).ok).toBe(true);
});

test("a request that stalls is given up, and made again", async () => {
  expect(await stalled).toEqual([0, "Live", 6]);
});
