import { readdirSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { Failure } from "../../../base/errors.ts";
import { quoted } from "../../../base/wording.ts";
import { numberAsWritten, parseJson } from "../../../shared/api/numbers.ts";
import { parseYaml } from "../../../shared/fragments/data-files.ts";
import { isMapping } from "../../../shared/mappings.ts";
import { parsing } from "../../../site/source/config.ts";
import { readSourceFile } from "../../../site/source/folder.ts";
import { type Cause, Flaws } from "./flaws.ts";
import { Node, type SpecFile } from "./node.ts";
import { decoded, findIn, namedIn } from "./references.ts";

export const API_FOLDER = "_api";
export const SPEC_EXTENSION = /\.(?:ya?ml|json)$/i;
const MAX_SPEC_BYTES = 64 * 1024 * 1024;
const KNOWN_VERSION = /^(?:2(?:\.0(?:\.\d+)?)?|3(?:\.[0-2](?:\.\d+)?)?)$/;
const LOOKS_LIKE_SPEC = /(?:openapi|swagger)["']?\s*:/;
/** A reference under one of these keys may name a file of prose or code. */
const TEXT_KEYS = ["description", "summary", "source"];

/** The files of a site's specs. References lead only to files within the site. */
export class SpecFiles {
  readonly flaws = new Flaws();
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
      .map((name) => new Node(this.load(`${API_FOLDER}/${name}`, "root")));
  }

  isReferred({ file }: Node): boolean {
    return this.referred.has(file.path);
  }

  private isFile(path: string): boolean {
    try {
      return statSync(join(this.tree, path)).isFile();
    } catch {
      return false;
    }
  }

  private load(path: string, as: "root" | "data" | "text"): SpecFile {
    const targets = new Map<unknown, Node | Cause>();
    const follow = (reference: Node): Node | undefined => {
      let target = targets.get(reference.value);
      if (target === undefined) {
        // Guards against a pointer that passes through the very reference that holds it.
        targets.set(reference.value, "circle");
        targets.set(reference.value, (target = this.find(reference)));
      }
      if (target instanceof Node) {
        return target;
      }
      reference.flaw(target, String(reference.value));
      return undefined;
    };
    const file = this.loaded.get(path) ?? {
      path,
      value: this.read(path, as),
      flaws: this.flaws,
      follow,
    };
    this.loaded.set(path, file);
    return file;
  }

  private find(reference: Node): Node | Cause {
    const [typed = "", fragment = ""] = String(reference.value).split("#").map(decoded);
    const isText =
      fragment === "" &&
      !SPEC_EXTENSION.test(typed) &&
      TEXT_KEYS.includes(reference.parent?.key ?? "");
    const opened =
      typed === "" ? new Node(reference.file) : this.open(typed, reference.file, isText);
    const root = opened instanceof Node ? opened : (namedIn(reference.file, typed) ?? opened);
    return root instanceof Node ? (findIn(root, fragment) ?? "missingTarget") : root;
  }

  private open(typed: string, from: SpecFile, isText: boolean): Node | Cause {
    const path = posix.join(posix.dirname(from.path), typed);
    if (/^(?:[a-z][\w+.-]*:|\/\/)/i.test(typed)) {
      return "network";
    }
    // A file of any kind can be read as text, and a hidden one may hold secrets.
    if (typed.startsWith("/") || /^\.\.\/|\\/.test(path) || (isText && /(?:^|\/)\./.test(path))) {
      return "outside";
    }
    if (!this.isFile(path)) {
      return "missingFile";
    }
    this.referred.add(path);
    return new Node(this.load(path, isText ? "text" : "data"));
  }

  /** A root spec that cannot be read fails the build. Any other such file counts as empty. */
  private read(path: string, as: "root" | "data" | "text"): unknown {
    const file = { path, label: path, location: join(this.tree, path), boundary: this.tree };
    let text: string | undefined;
    try {
      const read = (text = readSourceFile(file, MAX_SPEC_BYTES));
      return as === "text" ? read : parsing(file, () => parseData(read));
    } catch (error) {
      const mayBeSpec = as === "root" && (text === undefined || LOOKS_LIKE_SPEC.test(text));
      if (mayBeSpec || !(error instanceof Failure)) {
        throw error;
      }
      this.flaws.add("unreadableFile", error.message.replace(/\.$/, ""));
      return undefined;
    }
  }
}

function parseData(text: string): unknown {
  try {
    if (/^\s*[[{]/.test(text)) {
      return parseJson(text);
    }
  } catch {
    // The YAML parser reads JSON too, and its error says which line is wrong.
  }
  return parseYaml(text, numberAsWritten);
}

/** Gives false for a file that can only be a part of another's spec. */
export function isSpec({ value }: Node): boolean {
  return (
    isMapping(value) &&
    ("openapi" in value || "swagger" in value || ("info" in value && "paths" in value))
  );
}

export function checkVersion(root: Node): void {
  const stated = root.at(root.at("swagger").exists ? "swagger" : "openapi");
  const version = stated.text() ?? "3.";
  if (!/^[23](?:\.|$)/.test(version)) {
    throw new Failure(
      `${stated.place}: This is ${quoted(version)}. Swagger 2.0 and OpenAPI 3.0 to 3.2 are understood.`,
    );
  }
  if (!KNOWN_VERSION.test(version)) {
    stated.flaw("version");
  }
}
