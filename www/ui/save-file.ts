/** Browsers fetch the address some time after the click. */
const KEEP_MS = 60_000;

/** Hands the user a file. The link never joins the document, so a host page sees nothing of it. */
export function saveFile(name: string, content: BlobPart, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}
