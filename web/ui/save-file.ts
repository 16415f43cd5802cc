/** Hands the browser a file that the page has fetched or made, as a download. */
export function saveFile(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Safari reads it only once its user has allowed the download.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
