import { readdirSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { quoted } from "../../base/wording.ts";
import { parseYaml } from "../../common/data-files.ts";
import { isMapping } from "../../common/mappings.ts";
import { parsing } from "../../site/source/config.ts";
import { readSourceFile } from "../../site/source/folder.ts";
import { Node, type SpecFile } from "./node.ts";

export const API_FOLDER = "_api";
export const SPEC_EXTENSION = /\.(?:ya?ml|json)$/i;
const MAX_SPEC_BYTES = 64 * 1024 * 1024;
const KNOWN_VERSION = /^(?:2(?:\.0)?|3(?:\.[01](?:\.\d+)?)?)$/;

/** The files of a site's specs. References lead only to files within the site. */
export class SpecFiles {
  private readonly tree: string;
  private readonly loaded = new Map<string, SpecFile>();
  private readonly referred = new Set<string>();

  constructor(tree: string) {
    this.tree = tree;
  }

  /** Each file directly in the folder: a spec, or a part of one. */
  roots(): Node[] {
    return readdirSync(join(this.tree, API_FOLDER))
      .filter((name) => SPEC_EXTENSION.test(name) && this.isFile(`${API_FOLDER}/${name}`))
      .sort()
      .map((name) => new Node(this.load(`${API_FOLDER}/${name}`)));
  }

  isReferred({ file }: Node): boolean {
    return this.referred.has(file.path);
  }

  private isFile(path: string): boolean {
    return (
      !path.includes("\0") &&
      statSync(join(this.tree, path), { throwIfNoEntry: false })?.isFile() === true
    );
  }

  private load(path: string): SpecFile {
    const file = this.loaded.get(path) ?? {
      path,
      value: this.parse(path),
      open: (other: string, from: Node) => this.open(other, from),
    };
    this.loaded.set(path, file);
    return file;
  }

  private open(typed: string, from: Node): Node {
    const path = posix.join(posix.dirname(from.file.path), typed);
    if (/^(?:[a-z][\w+.-]*:|\/\/)/i.test(typed)) {
      from.fail(
        "References never reach the network. Save that file in _api, and refer to it by its path.",
      );
    }
    if (/^(?:\/|\.\.\/)|\\/.test(typed.startsWith("/") ? typed : path)) {
      from.fail(`${quoted(typed)} leads out of the site. Put that file in _api.`);
    }
    if (!this.isFile(path)) {
      from.fail(`There is no file ${quoted(path)}. Correct the reference, or add the file.`);
    }
    this.referred.add(path);
    return new Node(this.load(path));
  }

  private parse(path: string): unknown {
    const file = { path, label: path, location: join(this.tree, path), boundary: this.tree };
    const text = readSourceFile(file, MAX_SPEC_BYTES);
    try {
      return JSON.parse(text);
    } catch {
      // JSON is YAML too, and that parser says which line is wrong.
      return parsing(file, () => parseYaml(text));
    }
  }
}

/** Gives false for a file that can only be a part of another's spec. */
export function isSpec(root: Node): boolean {
  const { value } = root;
  if (!isMapping(value) || !["openapi", "swagger", "info"].some((key) => key in value)) {
    return false;
  }
  const stated = root.at("swagger" in value ? "swagger" : "openapi");
  if (!KNOWN_VERSION.test(stated.text() ?? "")) {
    stated.fail(
      `This is ${stated.exists ? quoted(stated.text() ?? "") : "missing"}. Swagger 2.0, OpenAPI 3.0 and 3.1 are understood.`,
    );
  }
  return true;
}
