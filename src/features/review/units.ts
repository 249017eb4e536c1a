// A page as the list that is compared: each run of text and inline elements, and the tags of blocks that have attributes.
import {
  lineOf,
  nameOf,
  placeOf,
  steadyValue,
  tagPath,
  unwrapped,
} from "../../shared/previews/markup.ts";
import type { TreeElement } from "./tree.ts";

/** A block element. */
export interface Box {
  tag: string;
  place: number;
  /** It has a class or an id, or is a landmark, so it can be recognised on another page. */
  isNamed: boolean;
  /** The page says that its content is within. */
  isMain: boolean;
  parent?: Box;
}

export interface Unit {
  box: Box;
  /** Equal for two units with the same markup. */
  key: string;
  text: string;
  line: number;
  /** Its tags, without its text, its images and its links' targets. */
  shape: string;
  links: string[];
  /** The markup of each image. */
  images: string[];
  /** It is a link, with at most a label such as "Next:". */
  isLink: boolean;
}

/** Gives an attribute's value as it is to be compared. */
export type Rewrite = (name: string, value: string) => string;

const LANDMARKS = new Set(["nav", "aside", "header", "footer"]);
const CODE = new Set(["code", "kbd", "samp", "tt"]);
const UNSHOWN = new Set(["script", "style"]);
const IMAGES = new Set(["img", "picture", "svg", "video"]);
export const MAX_LABEL_LENGTH = 12;

interface Within {
  isPre: boolean;
  isCode: boolean;
  isUnshown: boolean;
  /** The target of a link around it. */
  href: string | undefined;
}

interface Run extends Pick<Unit, "text" | "shape" | "links" | "images"> {
  markup: string;
  linked: number;
}

const newRun = (): Run => ({ markup: "", text: "", shape: "", links: [], images: [], linked: 0 });

function inside({ tag, attributes }: TreeElement, outer: Within): Within {
  return {
    isPre: outer.isPre || tag === "pre" || tag === "textarea",
    isCode: outer.isCode || CODE.has(tag),
    isUnshown: outer.isUnshown || UNSHOWN.has(tag),
    href: (tag === "a" ? attributes.href : undefined) ?? outer.href,
  };
}

class UnitList {
  readonly units: Unit[] = [];
  private readonly rewrite: Rewrite;
  /** How many blocks without attributes have opened since the last unit. It tells a new row from a new cell. */
  private opened = 0;

  constructor(rewrite: Rewrite) {
    this.rewrite = rewrite;
  }

  /** `bare` are the tags since the nearest block with attributes. They are part of each key, in place of units of their own. */
  addBlock(
    element: TreeElement,
    parent: Box | undefined,
    outer: Within & { path: string; bare: string },
  ): void {
    const { tag, attributes, children } = element;
    const name = nameOf(attributes.class, attributes.id);
    const path = parent ? tagPath(outer.path, tag) : "";
    const box: Box = {
      tag,
      parent,
      place: placeOf(path, name),
      isNamed: name !== "" || LANDMARKS.has(tag),
      isMain: tag === "main" || attributes.role === "main",
    };
    const hasTags = Object.keys(attributes).length > 0 || children.length === 0;
    const within = { ...inside(element, outer), path, bare: hasTags ? "" : outer.bare + tag };
    if (hasTags) {
      const own = newRun();
      this.addTag(element, own);
      this.add(box, outer.bare, own);
    } else {
      this.opened++;
    }
    let run = newRun();
    const endRun = (): void => {
      // Space around a block is only the source's layout.
      const [markup = "", text = ""] = [run.markup, run.text].map((all) =>
        within.isPre ? all : all.replace(/^ +| +$/g, ""),
      );
      if (markup !== "") {
        this.add(box, within.bare, { ...run, markup, text });
      }
      run = newRun();
    };
    for (const child of children) {
      if (typeof child !== "string" && child.isBlock) {
        endRun();
        this.addBlock(child, box, within);
      } else {
        this.addInline(child, run, within);
      }
    }
    endRun();
    if (hasTags) {
      this.add(box, "", { ...newRun(), markup: `</${tag} ${name}>` });
    }
  }

  private addInline(node: TreeElement | string, run: Run, within: Within): void {
    if (typeof node === "string") {
      const spaced = within.isPre ? node.replaceAll("\r\n", "\n") : unwrapped(node, within.isCode);
      const isDoubled =
        !within.isPre && !within.isCode && spaced.startsWith(" ") && run.markup.endsWith(" ");
      const text = isDoubled ? spaced.slice(1) : spaced;
      run.markup += text.replaceAll("<", "<<");
      run[within.isUnshown ? "shape" : "text"] += text;
      run.linked += within.href === undefined ? 0 : text.length;
      return;
    }
    const { length } = run.markup;
    const { shape, text } = run;
    const inner = inside(node, within);
    this.addTag(node, run);
    for (const child of node.children) {
      this.addInline(child, run, inner);
    }
    run.markup += "</>";
    if (IMAGES.has(node.tag)) {
      run.images.push(run.markup.slice(length));
      [run.shape, run.text] = [shape, text];
    }
  }

  private addTag({ tag, attributes }: TreeElement, run: Run): void {
    run.markup += `<${tag}`;
    run.shape += `<${tag}`;
    for (const name of Object.keys(attributes).sort()) {
      const value = this.rewrite(name, steadyValue(attributes[name] ?? ""));
      const isTarget = tag === "a" && name === "href";
      run.markup += ` ${name}="${value}"`;
      run.shape += isTarget || name === "id" ? "" : ` ${name}="${value}"`;
      run.links.push(...(isTarget ? [value] : []));
    }
    run.markup += ">";
  }

  private add(box: Box, bare: string, { markup, linked, text, shape, links, images }: Run): void {
    this.units.push({
      box,
      key: `${bare} ${this.opened} ${markup}`,
      text,
      line: lineOf(box.place, text),
      shape: bare + shape,
      links,
      images,
      isLink: linked > 0 && text.length - linked <= Math.max(MAX_LABEL_LENGTH, linked / 2),
    });
    this.opened = 0;
  }
}

export function unitsOf(body: TreeElement, rewrite: Rewrite = (_, value) => value): Unit[] {
  const list = new UnitList(rewrite);
  const outer = { isPre: false, isCode: false, isUnshown: false, href: undefined };
  list.addBlock(body, undefined, { ...outer, path: "", bare: "" });
  return list.units;
}

/** The box, and those around it. */
export function boxesAround(box: Box): Box[] {
  const all: Box[] = [];
  for (let outer: Box | undefined = box; outer; outer = outer.parent) {
    all.push(outer);
  }
  return all;
}
