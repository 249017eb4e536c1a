let shown: HTMLElement | undefined;

/** Styles are set one by one, which a page's Content-Security-Policy allows. */
function styled<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  style: string,
  ...children: (string | Node)[]
): HTMLElementTagNameMap[Name] {
  const element = document.createElement(name);
  element.style.cssText = style;
  element.append(...children);
  return element;
}

/** Lays it over the page, in place of the one before. */
export function showError(error: string | undefined): void {
  shown?.remove();
  if (error === undefined) {
    return;
  }
  const close = styled("button", "font: inherit; padding: 0.3em 1em; cursor: pointer", "Close");
  const dialog = styled(
    "dialog",
    "box-sizing: border-box; width: 60em; padding: 1.5em; border: 0; border-top: 6px solid #e5484d; border-radius: 6px; background: #1c1c1f; color: #f4f4f5; font: 16px/1.5 system-ui, sans-serif; text-align: left",
    styled("h1", "margin: 0; font-size: 1.25em", "The build has an error"),
    styled("pre", "font-size: 14px; white-space: pre-wrap; overflow-wrap: anywhere", error),
    close,
  );
  dialog.setAttribute("aria-label", "The build has an error");
  close.addEventListener("click", () => {
    dialog.close();
  });
  shown = document.createElement("div");
  shown.attachShadow({ mode: "open" }).append(dialog);
  document.documentElement.append(shown);
  dialog.showModal();
}
