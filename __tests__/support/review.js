/** What the Worker tells a preview's bar. */
export async function barSettings(edge, preview) {
  const { text } = await edge.get("/_edge/review.js", {
    headers: { host: `${preview}.localhost` },
  });
  return JSON.parse(/\}\)\((\{"preview".*)\);\n$/.exec(text)[1]);
}

/** Opens a changed page with its marks on, and gives each as `INS[text]note`. */
export async function marksAt(tab, url) {
  await tab.goto(`${url}?edge-changes=1`);
  await tab.getByRole("button", { name: /↓/ }).or(tab.getByText("Nothing to mark")).waitFor();
  return tab
    .locator(".edge-change, [data-edge-note]")
    .evaluateAll((marks) =>
      marks.map(
        (mark) =>
          `${mark.tagName}[${mark.matches(".edge-change") ? mark.textContent : ""}]${mark.dataset.edgeNote ?? ""}`,
      ),
    );
}
