/** Saving files, and reading PDFs with Poppler. */

import { execFileSync } from 'node:child_process';
import type { Locator } from '@playwright/test';

/** Clicks a button, and returns the path of the file that it saves. */
export async function savedBy(button: Locator) {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  return download.path();
}

export function readPdf(path: string) {
  const run = (tool, ...options) => execFileSync(tool, options, { maxBuffer: 1 << 28 });
  const info = String(run('pdfinfo', path));
  const [, width, height] = info.match(/Page size:\s+([\d.]+) x ([\d.]+)/);
  return {
    pages: Number(info.match(/Pages:\s+(\d+)/)[1]),
    millimetres: [width, height].map((points) => Math.round((points * 25.4) / 72)),
    text: String(run('pdftotext', '-raw', path, '-')).replace(/\s+/g, ' '),
    /** The first page in shades of grey. */
    render(dotsPerInch: number) {
      const file = run('pdftoppm', '-gray', '-l', '1', '-r', String(dotsPerInch), path);
      const [, width, height] = file.toString('latin1', 0, 30).split(/\s/).map(Number);
      return { width, height, pixels: file.subarray(-width * height) };
    },
  };
}
