/** The languages, and how each is chosen and loaded. All but English are machine-written translations. */

import english from '#locales/en';
import type { Notation } from '#wasm/page';

export type Texts = Readonly<Record<string, string>>;

interface LanguageFacts {
  name: string;
  notation: Notation;
  decimalMark: '.' | ',';
  load(): Promise<{ default: Texts }>;
}

export const LANGUAGES = {
  en: {
    name: 'English',
    notation: 'commaGroups',
    decimalMark: '.',
    load: async () => ({ default: english }),
  },
  nl: { name: 'Nederlands', notation: 'pointGroups', decimalMark: ',', load: () => import('#locales/nl') },
  fr: { name: 'Français', notation: 'spaceGroups', decimalMark: ',', load: () => import('#locales/fr') },
  de: { name: 'Deutsch', notation: 'pointGroups', decimalMark: ',', load: () => import('#locales/de') },
  hu: { name: 'Magyar', notation: 'spaceGroups', decimalMark: ',', load: () => import('#locales/hu') },
} satisfies Record<string, LanguageFacts>;

export type Language = keyof typeof LANGUAGES;

export { english };

/** The first of some language tags, such as `nl-BE`, that there are texts for. */
export function findLanguage(tags: readonly (string | null | undefined)[]): Language | undefined {
  return tags
    .map((tag) => tag?.trim().toLowerCase().split(/[-_]/)[0] ?? '')
    .find((code): code is Language => Object.hasOwn(LANGUAGES, code));
}
