// Random work on a site with every feature on. Each page and file has words of its own, and a small model says where those may show.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import * as ROUTES from "../../../src/shared/routes.ts";
import { bucketText } from "../../support/bucket-text.js";
import { LAYOUT, matter } from "../../support/building.js";
import { FOLLOWING } from "../../support/content-api.js";
import { allRoutes } from "../../support/routes.js";
import { useEdge } from "../../support/edge.js";
import { fragment, SECRETS } from "../../support/fragments.js";
import { reportOf } from "../../support/program.js";
import { pushTo, startRepository, WEBHOOK_SECRET } from "../../support/pushes.js";
import { jekyllBuildWithPlugin, writeSite } from "../../support/sites.js";

const edge = useEdge({
  env: { ...SECRETS, GITHUB_WEBHOOK_SECRET: { type: "text", value: WEBHOOK_SECRET } },
});
const FEATURES = "--ui --agents --follow-moves --immutable-assets --force --no-warm".split(" ");
const STEPS =
  "add add edit move move hide hide delete delete preview version rollback rollback push push erase erase".split(
    " ",
  );
/** To try others: `SEEDS=2,3 npm test -- visibility/model`. */
const SEEDS = process.env.SEEDS?.split(",").map(Number) ?? [1];
const WORD = /zq[a-z]{8}/g;
const ENDINGS = { page: ".html", text: ".txt", image: ".svg", script: ".js" };

const urlOf = ({ name, kind }) => name + ENDINGS[kind];
const wordsOf = (items) => items.flatMap(({ title, body }) => [title ?? [], body].flat());
const wordsIn = (text) => [...new Set(text.match(WORD))].sort();
const isServed = ({ hiding }) => hiding !== "covered";
const isListed = ({ kind, hiding }) => kind === "page" && !hiding;

function sourceOf(items) {
  const having = (wanted) => items.filter(({ hiding }) => hiding === wanted).map(urlOf);
  const tags = {
    image: (url) => `<img src="${url}">`,
    script: (url) => `<script src="${url}"></script>`,
  };
  const assets = items.map((item) => tags[item.kind]?.(urlOf(item)) ?? "").join("");
  const fileOf = ({ name, kind, title, body, hiding, filler }) =>
    kind === "page"
      ? [
          `${name}.md`,
          matter(`The marrow ${body} grows.\n\n${filler}\n`, {
            title,
            hidden: hiding === "hidden",
          }),
        ]
      : [urlOf({ name, kind }), `<!-- ${body} -->`];
  return {
    ...LAYOUT,
    "_config.yml":
      "include: [_redirects, _headers]\ndefaults: [{ scope: {}, values: { layout: default } }]",
    "_fragments/all.html": "{% for one in site.pages %}{{ one.title }} {% endfor %}",
    "index.html": matter(
      assets + ["sidebar", "related", "popular"].map((name) => fragment(name)).join(""),
      { title: "Home" },
    ),
    _redirects: having("covered")
      .map((url) => `/${url} / 302\n`)
      .join(""),
    _headers: having("noindex")
      .map((url) => `/${url}\n  X-Robots-Tag: noindex\n`)
      .join(""),
    ...Object.fromEntries(items.map(fileOf)),
  };
}

/** The site as it should be. Each mount has its releases, the live one first. */
class Model {
  mounts = { "1.0": [], "2.0": [], draft: [] };
  /** What the default version's branch has, and whether its live release shows that. */
  branch = [];
  isInStep = true;
  everything = [];

  constructor(seed, repository) {
    const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 5000 });
    this.pick = (choices) => choices[numbers.pop() % choices.length];
    this.repository = repository;
  }

  letters = () => Array.from({ length: 8 }, () => this.pick([..."bcdfghklmnprtvw"])).join("");
  word = () => `zq${this.letters()}`;

  made(item) {
    this.everything.push(item);
    return item;
  }

  fresh(kind) {
    const filler = Array.from({ length: 20 }, this.letters).join(" ");
    const title = kind === "page" ? this.word() : undefined;
    return this.made({
      id: this.letters(),
      name: this.letters(),
      kind,
      title,
      body: this.word(),
      filler,
    });
  }

  /** The branch with one item changed, or without it. */
  changing(isFit, change) {
    const chosen = this.pick(this.branch.filter(isFit));
    return this.branch.flatMap((item) => {
      if (item !== chosen) {
        return item;
      }
      const changes = change();
      return changes ? this.made({ ...item, ...changes }) : [];
    });
  }

  commit(items) {
    const { folder } = this.repository;
    for (const name of readdirSync(folder).filter((file) => /^[a-z]{8}\./.test(file))) {
      rmSync(join(folder, name));
    }
    this.repository.commit(sourceOf(items));
    this.branch = items;
  }

  async publish(mount, items, source, ...args) {
    const version = mount === "1.0" ? mount : "2.0";
    const site = await jekyllBuildWithPlugin(source, "--baseurl", `/${version}`);
    const flags = [...FEATURES, "--keep", "50", "--version", version, "--source", source, ...args];
    const { release: id } = await edge.deploy(site, flags, { env: this.repository.env });
    const earlier = this.mounts[mount].filter((other) => other.id !== id && mount !== "draft");
    this.mounts[mount] = [
      { id, items, order: this.everything.length + earlier.length },
      ...earlier,
    ];
  }

  deploy(items) {
    this.commit(items);
    this.isInStep = true;
    return this.publish("2.0", items, this.repository.folder, ...FOLLOWING, "--aliases", "latest");
  }

  aside(mount, ...args) {
    const items = [...this.changing(isListed, () => ({ body: this.word() })), this.fresh("page")];
    return this.publish(mount, items, writeSite(sourceOf(items)), ...args);
  }

  add = () =>
    this.deploy([...this.branch, this.fresh("page"), this.fresh(this.pick(Object.keys(ENDINGS)))]);
  edit = () => this.deploy(this.changing(Boolean, () => ({ body: this.word() })));
  delete = () => this.deploy(this.changing(Boolean, () => undefined));
  hide = () =>
    this.deploy(
      this.changing(isListed, () => ({ hiding: this.pick(["hidden", "noindex", "covered"]) })),
    );
  move = () =>
    this.deploy(
      this.changing(isListed, () => ({
        name: this.letters(),
        hiding: this.pick([undefined, "hidden"]),
      })),
    );
  preview = () => this.aside("draft", "--preview", "draft");
  version = () => this.aside("1.0");

  async rollback() {
    const [live, ...earlier] = this.mounts["2.0"];
    const target = this.pick(earlier);
    await edge.command("rollback", { version: "2.0", to: target.id, warm: false });
    const others = [live, ...earlier].filter((other) => other !== target);
    this.mounts["2.0"] = [
      { ...target, undone: false },
      ...others.map((other) => ({
        ...other,
        ahead: undefined,
        undone: other.undone || other.order > target.order,
      })),
    ];
    this.mounts["2.0"][0].ahead = undefined;
    this.isInStep = false;
  }

  async push() {
    if (!this.isInStep) {
      await this.add();
    }
    const change = this.pick([() => undefined, () => ({ body: this.word(), isAhead: true })]);
    this.commit(this.changing(isListed, change));
    await edge.get("/_edge/github", pushTo());
    await edge.probe();
    this.mounts["2.0"][0].ahead = this.branch;
  }

  async erase() {
    const { id } = this.pick(this.everything);
    const forms = this.everything.filter((item) => item.id === id);
    const without = (items) => items?.filter((item) => item.id !== id);
    expect(await bucketText(await edge.bucket())).toMatch(new RegExp(wordsOf(forms).join("|")));
    reportOf(
      await edge.run("erase", [...new Set(forms.map((item) => `/${urlOf(item)}`)), "--force"]),
    );
    for (const release of Object.values(this.mounts).flat()) {
      Object.assign(release, { items: without(release.items), ahead: without(release.ahead) });
    }
    this.everything = without(this.everything);
    this.branch = without(this.branch);
    const left = wordsIn(await bucketText(await edge.bucket()));
    expect(wordsOf(forms).filter((word) => left.includes(word))).toEqual([]);
  }

  shown(mount) {
    const [{ items, ahead }] = this.mounts[mount];
    return ahead ?? items;
  }
}

/** Asks one version on one host for everything, and gives each difference from the model. */
async function faultsIn(model, { mount, base, headers }, seen) {
  const items = model.shown(mount);
  const ask = (path, init) =>
    edge.get(base + path, { ...init, headers: { ...headers, ...init?.headers } });
  const faults = [];
  const compare = (what, text, may, must = []) => {
    const found = wordsIn(text);
    faults.push(
      ...found
        .filter((word) => !may.includes(word))
        .map((word) => `${mount}: ${what} shows ${word}`),
      ...must
        .filter((word) => !found.includes(word))
        .map((word) => `${mount}: ${what} lacks ${word}`),
    );
  };
  const listed = wordsOf(items.filter(isListed));
  const built = items.filter(
    (item) => isListed(item) && !(item.isAhead && model.mounts[mount][0].ahead),
  );
  const titles = built.map(({ title }) => title);
  const home = (await ask("")).text;
  compare("the home page", home, listed, titles);
  [...home.matchAll(/src="(\w+\.\w+\?[^"]+)"/g)].forEach(([, url]) => seen.add(url));
  model.everything.forEach((item) => seen.add(urlOf(item)).add(`${item.name}.md`));

  const forTabs = model.mounts[mount]
    .filter(({ undone }) => !undone)
    .flatMap((release) => release.items);
  for (const url of seen) {
    const { text, headers: answered } = await ask(url);
    const isAsked = (item) => url.startsWith(item.name);
    const own = items.filter(isAsked).filter(url.endsWith(".md") ? isListed : isServed);
    const kept = forTabs.filter(
      (item) => isAsked(item) && item.kind === "script" && url.includes("?"),
    );
    const must = url.includes("?") || url.endsWith(".md") ? [] : own.map(({ body }) => body);
    compare(url, text, wordsOf([...own, ...kept]), must);
    const led = items.find(
      (item) => !isAsked(item) && answered.location?.includes(base + item.name),
    );
    faults.push(...(led?.hiding ? [`${mount}: ${url} leads to a hidden page`] : []));
  }

  const whole = {
    "llms.txt": titles,
    "llms-full.txt": wordsOf(built),
    "_edge/fragments/all": titles,
    [ROUTES.NAVIGATION_ROUTE]: titles,
    [ROUTES.SEARCH_ROUTE]: wordsOf(built),
  };
  const ofReview = {
    // The bar names the pages that a preview deletes, while production lists them.
    [ROUTES.REVIEW_ROUTE]: wordsOf([
      ...items.filter(isServed),
      ...model.shown("2.0").filter(isListed),
    ]),
    [ROUTES.REVIEW_BASE_ROUTE]: wordsOf(model.shown("2.0").filter(isServed)),
  };
  for (const route of new Set([...allRoutes(), ...Object.keys(whole)])) {
    const pages =
      route in ofReview
        ? model.everything.map((item) => `page=${base}${urlOf(item)}`)
        : ["limit=50"];
    for (const more of pages) {
      const { text } = await ask(`${route}?q=marrow&path=${base}marrow&${more}`);
      compare(route, text, ofReview[route] ?? listed, whole[route]);
    }
  }
  const calls = [
    ["list_pages", {}],
    ["search", { query: "marrow" }],
    ...model.everything.map((item) => ["read_page", { url: base + urlOf(item) }]),
  ];
  for (const [name, given] of calls) {
    const params = { name, arguments: { ...given, version: base.slice(1, -1) } };
    const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "tools/call", params });
    const { text } = await ask(ROUTES.MCP_ROUTE, {
      method: "POST",
      body,
      headers: { "content-type": "application/json" },
    });
    compare(name, text, listed, name === "list_pages" ? titles : []);
  }
  return faults;
}

test.each(SEEDS)("each word shows only where the model has it (seed %i)", async (seed) => {
  const repository = await startRepository(sourceOf([]));
  const model = new Model(seed, repository);
  const seen = new Set();
  const views = [
    { mount: "1.0", base: "/1.0/" },
    { mount: "2.0", base: "/2.0/" },
    { mount: "draft", base: "/2.0/", headers: { host: "draft.localhost" } },
  ];
  try {
    await model.deploy(
      [...Array(7).fill("page"), ...Object.keys(ENDINGS)].map((kind) => model.fresh(kind)),
    );
    const [steps] = fc.sample(fc.shuffledSubarray(STEPS, { minLength: STEPS.length }), {
      seed,
      numRuns: 1,
    });
    const done = [];
    for (const step of ["version", "preview", "edit", ...steps]) {
      await model[step]();
      done.push(step);
      const faults = await Promise.all(
        views
          .filter(({ mount }) => model.mounts[mount].length > 0)
          .map((view) => faultsIn(model, view, seen)),
      );
      expect({ done, faults: faults.flat() }).toEqual({ done, faults: [] });
    }
  } finally {
    repository.close();
  }
});
