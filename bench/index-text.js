// How much a preset dictionary shrinks the text that the index stores.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { jekyllBuild, manual } from "../__tests__/support/sites.js";
import { trainPreset } from "../src/features/search/preset.ts";
import { chunksFor, RunMaker } from "../src/features/search/run.ts";
import { extractPage, pageText } from "../src/site/page/extract.ts";
import { debianHandbook, jdkApi, postgresManual } from "./support/corpora.js";
import { begin, printTable, sample } from "./support/measures.js";

const PAGES = 1200;
const SAMPLE = 120;

function storedBytes(pages, preset) {
  const maker = new RunMaker(preset);
  pages.forEach((page) => maker.add(page));
  return maker
    .finish()
    .reduce((total, { text }) => total + text.length, preset ? gzipSync(preset).length : 0);
}

begin();
const sites = {
  "Jekyll's manual": await jekyllBuild(manual("v4.4")),
  PostgreSQL: postgresManual(),
  "Debian Handbook": debianHandbook(),
  JDK: jdkApi(),
};
const rows = Object.entries(sites).map(([name, folder]) => {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".html"));
  const pages = sample(paths.sort(), PAGES, 1).map(
    (path) => pageText(extractPage(readFileSync(join(folder, path)), path).content).text,
  );
  const texts = pages
    .slice(0, SAMPLE)
    .map(chunksFor)
    .map((chunks, index) => Buffer.from(JSON.stringify(chunks[index % chunks.length])));
  const saved = 1 - storedBytes(pages, trainPreset(texts)) / storedBytes(pages);
  return [name, pages.length, `${(saved * 100).toFixed(1)}%`];
});
printTable("Stored text, with the preset itself counted", [["", "Pages", "Smaller by"], ...rows]);
