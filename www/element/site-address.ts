/** The page that a widget's links lead to. */

/** A bundler renames this script, and leaves the page behind. In `node_modules` it is only a developer's copy. */
const BESIDE_THE_PAGE = /^(?!.*\/node_modules\/)(https?:.*\/)pailfit-chunk-[\w-]+\.js$/;

/** The one that the host names, or else the one beside the script. With neither there is none. */
export function siteAddress(named: string | null): string | undefined {
  // A link resolves an address without throwing on a bad one.
  const link = Object.assign(document.createElement('a'), { href: named ?? '' });
  return named && /^https?:$/.test(link.protocol) ? link.href : BESIDE_THE_PAGE.exec(import.meta.url)?.[1];
}
