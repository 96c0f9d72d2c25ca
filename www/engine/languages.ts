/** How a language is chosen. All but English are machine-written translations. */

import { english, LANGUAGES } from '#definitions';

export type Texts = Readonly<Record<string, string>>;
export type Language = keyof typeof LANGUAGES;

export { english, LANGUAGES };

/** The first of some language tags, such as `nl-BE`, that there are texts for. */
export function findLanguage(tags: readonly (string | null | undefined)[]): Language | undefined {
  return tags
    .map((tag) => tag?.trim().toLowerCase().split(/[-_]/)[0] ?? '')
    .find((code): code is Language => Object.hasOwn(LANGUAGES, code));
}
