import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
} from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { scratch, SHARED_DATA } from "../../__tests__/support/paths.js";

const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "jekyll-edge", "bench");

/** A folder of documentation from a Debian package, which is downloaded once and not installed. */
function debianDocs(name, folder) {
  const unpacked = join(CACHE, name);
  if (!existsSync(unpacked)) {
    console.error(`Downloading Debian's ${name} into ${CACHE}.`);
    const staging = `${unpacked}.partial`;
    mkdirSync(staging, { recursive: true });
    execFileSync("apt-get", ["download", "-qq", name], { cwd: staging, stdio: "ignore" });
    const archive = readdirSync(staging).find((file) => file.endsWith(".deb"));
    execFileSync("dpkg", ["-x", archive, "."], { cwd: staging });
    rmSync(join(staging, archive));
    renameSync(staging, unpacked);
  }
  return join(unpacked, "usr/share/doc", folder);
}

export const postgresManual = () => debianDocs("postgresql-doc-15", "postgresql-doc-15/html");
export const debianHandbook = () => debianDocs("debian-handbook", "debian-handbook/html");
export const jdkApi = () => debianDocs("openjdk-17-doc", "openjdk-17-jre-headless/api");
/** Links that lead out of the JDK's folder. */
export const JDK_EXCLUDE = ["--exclude", "legal, script-dir/jquery*"];

/** One file of @octokit/openapi, which unpacks to 400 MB and so is no dependency. */
export function githubSpec() {
  const [folder, file] = [join(CACHE, "octokit-openapi"), "package/generated/api.github.com.json"];
  if (!existsSync(join(folder, file))) {
    console.error(`Downloading @octokit/openapi into ${CACHE}.`);
    mkdirSync(folder, { recursive: true });
    const archive = execFileSync("npm", ["pack", "--silent", "@octokit/openapi@24.0.0"], {
      cwd: folder,
    })
      .toString()
      .trim();
    execFileSync("tar", ["-xzf", archive, file], { cwd: folder });
    rmSync(join(folder, archive));
  }
  return join(folder, file);
}

/** Abstracts, queries and judgments: `cranfield` (Cyril Cleverdon and colleagues) or `medlars` (Cornell's SMART project). */
export function judgedCollection(collection) {
  const lines = (name) =>
    readFileSync(join(SHARED_DATA, collection, name), "utf8")
      .trim()
      .split("\n");
  const grades = new Map();
  for (const [query, document, grade] of lines("qrels.tsv").map((line) => line.split("\t"))) {
    grades.set(query, (grades.get(query) ?? new Map()).set(`${document}.html`, Number(grade)));
  }
  return {
    documents: lines("docs.jsonl").map((line) => JSON.parse(line)),
    queries: lines("queries.jsonl")
      .map((line) => JSON.parse(line))
      .map(({ id, text }) => ({ text, grades: grades.get(id) })),
  };
}

/** Without the links, some of which lead out of the folder. */
export function copyOf(site, to = scratch()) {
  cpSync(site, to, { recursive: true, filter: (path) => !lstatSync(path).isSymbolicLink() });
  return to;
}
