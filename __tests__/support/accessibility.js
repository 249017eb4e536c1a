const PICTURES = /^(?:image|img|Iframe)$/;

/**
 * The words that Chromium's accessibility tree has for an element, in order. One that is struck out starts with `~`.
 * Text is parted at each element, so that two layouts of the same words compare equal.
 */
export async function spokenWords(tab, selector) {
  const session = await tab.context().newCDPSession(tab);
  const { root } = await session.send("DOM.getDocument", { depth: 0 });
  const { nodeId } = await session.send("DOM.querySelector", { nodeId: root.nodeId, selector });
  const { node } = await session.send("DOM.describeNode", { nodeId });
  const { nodes } = await session.send("Accessibility.getFullAXTree");
  await session.detach();
  const byId = new Map(nodes.map((one) => [one.nodeId, one]));
  const wordsOf = ({ role, name, ignored, childIds = [] }) => {
    const own = ignored ? [] : (String(name?.value ?? "").match(/[\p{L}\p{N}]+/gu) ?? []);
    if (role?.value === "ListMarker") {
      return [];
    }
    if (role?.value === "StaticText" || PICTURES.test(role?.value)) {
      return own;
    }
    const inner = childIds.flatMap((id) => (byId.has(id) ? wordsOf(byId.get(id)) : []));
    if (role?.value === "deletion") {
      return inner.map((word) => word.replace(/^~?/, "~"));
    }
    return inner.length > 0 ? inner : own;
  };
  return wordsOf(nodes.find((one) => one.backendDOMNodeId === node.backendNodeId) ?? nodes[0]);
}
