/** scripts/build/node.ts writes these. */

declare module '#embedded' {
  /** By the names in `#assets`; compressed with Brotli, and in base 64. */
  export const embedded: Readonly<Record<string, string>>;
}

declare module '#engine-source' {
  export const engineSource: string;
}
