import type { FastLane } from "../../../../src/shared/format/fast-lane.ts";
import type { Item, Overlay } from "../../../../src/shared/format/overlay.ts";
import type { Mount, Root } from "../../../../src/shared/format/root.ts";
import { provisionalOf } from "../../../../src/shared/mounts.ts";
import { changeOverlay, currentOverlay } from "../../storage/overlay.ts";
import { unexpired } from "../../storage/provisional-layer.ts";
import { StoredRelease } from "../../storage/release.ts";
import type { Visit } from "../../visit.ts";
import { Converter, MAX_FILE_BYTES } from "./convert.ts";
import { type Difference, MAX_COMPARED, Repository } from "./github.ts";
import { HeldBack, MustWait } from "./must-wait.ts";
import {
  type Content,
  lengthOf,
  MAX_PROVISIONAL_LENGTH,
  type Changes,
  changesBetween,
  withProvisional,
} from "./record.ts";
import { isSetup, SETUP_WAITS } from "./setup.ts";

// The webhook's list of commits is ignored. What is provisional is worked out afresh from the branch's
// head and the release's commit, so the order of pushes, and what was forced or reverted, cannot matter.
// The exception is a file that must wait: what an earlier push made of it stays, or its older text would return.

/** Files fetched from GitHub for one push. Each is a subrequest, of which a request has 50. */
const MAX_FETCHED = 15;
const MAX_WAITING = 30;
const MAX_ROUNDS = 3;
const REMEMBERED_DELIVERIES = 100;

export interface Followed {
  root: Root;
  mount: Mount;
  lane: FastLane;
}

const nameOf = (path: string): string => path.replace(/^.*\/|\.\w+$/g, "");

async function contentAt(
  visit: Visit,
  { mount, lane }: Followed,
  repository: Repository,
  head: string | undefined,
): Promise<Content> {
  const [ref] = mount.releases;
  const whole = (reason: string): Content => ({
    commit: head,
    items: [],
    waiting: [{ path: "", reason, isPublic: true }],
  });
  if (mount.held?.length) {
    return whole("The site was rolled back, so nothing goes ahead of the next deploy.");
  }
  if (head === undefined || ref.commit === undefined) {
    return whole(
      head === undefined ? "The branch is gone." : "The release has no commit to compare with.",
    );
  }
  const [converter, differences, overlay] = await Promise.all([
    Converter.of(visit, StoredRelease.of(visit, mount)),
    head === ref.commit ? [] : repository.differences(ref.commit, head),
    currentOverlay(visit),
  ]);
  const earlier = unexpired(provisionalOf(overlay, mount));
  const content: Content = { commit: head, items: [], waiting: [] };
  const isCutShort = differences.length >= MAX_COMPARED;
  if (isCutShort || differences.some(({ path }) => isSetup(path, lane))) {
    const reason = isCutShort ? "More files changed than GitHub lists." : SETUP_WAITS;
    const differs = (item: Item): boolean =>
      differences.some(({ path }) => path === lane.folder + item.path);
    // A changed configuration may exclude a new post, so those are dropped. Edits stay, since dropping one would bring
    // back older text.
    const items = earlier.filter(
      (item) => item.from === "git" && !item.added && (isCutShort || differs(item)),
    );
    return { ...whole(reason), items, awaitsSetup: true };
  }
  let fetched = 0;

  async function itemFor(
    { path: inRepository, status, blob }: Difference,
    path: string,
  ): Promise<Item | undefined> {
    const hasNamesake = (wanted: Difference["status"]): boolean =>
      differences.some((other) => other.status === wanted && nameOf(other.path) === nameOf(path));
    const isMoved =
      status === "removed" ? hasNamesake("added") : status === "added" && hasNamesake("removed");
    if (status === "renamed" || isMoved) {
      throw new MustWait("It was moved, and only Jekyll knows where its page will be.");
    }
    converter.refuseIneligible(path, status === "removed", "git");
    if (status === "removed") {
      return converter.itemFor(path, undefined, "git");
    }
    const known = earlier.find(
      (item) => item.path === path && item.blob !== undefined && item.blob === blob,
    );
    if (!known && ++fetched > MAX_FETCHED) {
      throw new MustWait(`More than ${MAX_FETCHED} files changed at once.`);
    }
    const bytes = known
      ? undefined
      : await repository.read(inRepository, head ?? "", MAX_FILE_BYTES);
    if (!known && !bytes) {
      throw new MustWait(`It is larger than ${MAX_FILE_BYTES} bytes.`);
    }
    const item = known ?? (await converter.itemFor(path, bytes, "git"));
    return item && { ...item, blob };
  }

  const settle = async (difference: Difference): Promise<void> => {
    const path = difference.path.slice(lane.folder.length);
    try {
      const item = await itemFor(difference, path);
      if (item?.added && content.items.some(({ page }) => page === item.page)) {
        throw new MustWait("Another page has its URL.");
      }
      if (item && lengthOf([...content.items, item]) > MAX_PROVISIONAL_LENGTH) {
        throw new MustWait("Too much is provisional already.");
      }
      if (item) {
        content.items.push(item);
      }
    } catch (error) {
      if (!(error instanceof MustWait)) {
        throw error;
      }
      const shown = earlier.find((item) => item.path === path);
      const isTaken = content.items.some(({ page }) => shown?.added && page === shown.page);
      const fits = shown && lengthOf([...content.items, shown]) <= MAX_PROVISIONAL_LENGTH;
      if (fits && !isTaken && !(error instanceof HeldBack)) {
        content.items.push(shown);
      }
      content.waiting.push({ path, reason: error.message, isPublic: converter.isPublic(path) });
    }
  };
  await Promise.all(differences.filter(({ path }) => path.startsWith(lane.folder)).map(settle));
  return { ...content, waiting: content.waiting.slice(0, MAX_WAITING) };
}

function tallied(overlay: Overlay, started: number, error?: string): Overlay {
  const { successes = 0, failures = 0, duration = 0, lastSuccessAt } = overlay.syncs ?? {};
  const isSuccess = error === undefined;
  const syncs = {
    successes: successes + Number(isSuccess),
    failures: failures + Number(!isSuccess),
    duration: duration + Date.now() - started,
    lastSuccessAt: isSuccess ? Date.now() : lastSuccessAt,
    error,
  };
  return { ...overlay, syncs };
}

/** `tell` hears of each change as soon as it is stored. A failure is recorded, for the status to show. */
export async function sync(
  visit: Visit,
  followed: Followed,
  { delivery, tell }: { delivery?: string; tell: (changes: Changes) => Promise<void> },
): Promise<void> {
  const { root, mount, lane } = followed;
  const repository = new Repository(visit, lane);
  let started = Date.now();
  visit.expectFetches(MAX_FETCHED * 2);
  try {
    let head = await repository.head();
    for (let round = 1; round <= MAX_ROUNDS; round++) {
      const content = await contentAt(visit, followed, repository, head);
      let before = content.items;
      let items = content.items;
      await changeOverlay(visit, (overlay) => {
        before = unexpired(provisionalOf(overlay, mount));
        const isChangedInGit = (path: string): boolean =>
          [...content.items, ...content.waiting].some((other) => other.path === path);
        items = [
          ...before.filter(
            ({ from, path, added }) =>
              from === "api" && !isChangedInGit(path) && !(added && content.awaitsSetup),
          ),
          ...content.items,
        ];
        const deliveries = [...new Set([delivery ?? [], overlay.deliveries ?? []].flat())].slice(
          0,
          REMEMBERED_DELIVERIES,
        );
        return tallied(
          { ...withProvisional(overlay, root, mount, { ...content, items }), deliveries },
          started,
        );
      });
      await tell(await changesBetween(StoredRelease.of(visit, mount), before, items));
      // Check the head again: without the hub, this write may have undone that of a later push.
      head = await repository.head();
      started = Date.now();
      if (head === content.commit) {
        return;
      }
    }
  } catch (error) {
    console.error(error);
    const message =
      error instanceof Error && error.message.startsWith("GitHub")
        ? error.message
        : "GitHub or R2 did not answer as expected.";
    await changeOverlay(visit, (overlay) => tallied(overlay, started, message));
  }
}
