import { join } from "node:path";
import { writeStencils } from "./cut.ts";
import { planStencils, virtualsOf } from "./plan.ts";
import type { VirtualPost } from "./virtual-posts.ts";

export interface StencilRequest {
  /** For the plugin: what to render, and where to write it down. */
  request: { file: string; posts: VirtualPost[] };
  /** To be called after Jekyll has run. Gives why there are no stencils, if there are none. */
  write(destination: string, polish: (html: string, path: string) => string): string | undefined;
}

/** Gives nothing for a site with no posts. */
export function requestStencils(tree: string, scratch: string): StencilRequest | undefined {
  const plan = planStencils(tree);
  const file = join(scratch, "stencils.json");
  return (
    plan && {
      request: { file, posts: virtualsOf(plan) },
      write: (destination, polish) => writeStencils(plan, { file, destination, polish }),
    }
  );
}
