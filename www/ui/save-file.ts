/** Browsers fetch the address some time after the click. */
const KEEP_MS = 60_000;

/** Hands the user a file. The link never joins the document, so a host page sees nothing of it. */
export function saveFile(name: string, content: BlobPart, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

export function savePdf(name: string, content: Uint8Array): void {
  saveFile(`pailfit-${name}.pdf`, content as BlobPart, 'application/pdf');
}

/** `paint` sizes the canvas too. */
export async function pngOf(paint: (context: CanvasRenderingContext2D) => void): Promise<Blob> {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d');
  if (context) paint(context);
  const blob = context && (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve)));
  if (!blob) throw new Error('This browser made no picture of the canvas');
  return blob;
}
