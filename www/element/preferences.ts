/** The unit and language that the user last chose in the app. A widget follows its host, and stores neither. */

import type { Unit } from '#wasm/page';
import { findLanguage, type Language } from '../text/languages.ts';
import { UNITS } from '../text/words.ts';
import { Stored } from './storage.ts';

export interface Preferences {
  units: Unit | undefined;
  lang: Language | undefined;
}

function toPreferences({ units, lang }: Readonly<Record<string, unknown>>): Preferences {
  return { units: UNITS.find((unit) => unit === units), lang: findLanguage([String(lang)]) };
}

export const preferences = new Stored('pailfit.preferences', 1, toPreferences);
