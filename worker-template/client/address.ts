/** Gives a query parameter that the Worker or the script added, and takes it out of the address, so that a copied link is the page's own. */
export function takeParameter(name: string): string | undefined {
  const url = new URL(location.href);
  const value = url.searchParams.get(name) ?? undefined;
  if (value !== undefined) {
    url.searchParams.delete(name);
    history.replaceState(history.state, "", url);
  }
  return value;
}
