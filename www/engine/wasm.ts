/** The two WebAssembly modules that run on the main thread. */

import { documentsWasm, pageWasm } from '#assets';
import * as page from '#wasm/page';
import { compile, once } from './download.ts';

/** Parsing, row patterns, jobs and the canvas. */
export const loadPage: () => Promise<typeof import('#wasm/page')> = once(async () => {
  await page.default({ module_or_path: await compile(pageWasm) });
  return page;
});

/** PDFs and spreadsheets, which most visits never need. */
export const loadDocuments: () => Promise<typeof import('#wasm/documents')> = once(async () => {
  const [documents, module] = await Promise.all([import('#wasm/documents'), compile(documentsWasm)]);
  await documents.default({ module_or_path: module });
  return documents;
});
