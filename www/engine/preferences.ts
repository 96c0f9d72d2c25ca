/** The unit and language that the user last chose in the app. A widget follows its host, and stores neither. */

import type { Unit } from '#wasm/page';
import { findLanguage, type Language } from './languages.ts';
import { Stored } from './storage.ts';
import { UNITS } from './words.ts';

export interface Preferences {
  units: Unit | undefined;
  lang: Language | undefined;
}

function toPreferences({ units, lang }: Readonly<Record<string, unknown>>): Preferences {
  return { units: UNITS.find((unit) => unit === units), lang: findLanguage([String(lang)]) };
}

export const preferences = new Stored('pailfit.preferences', 1, toPreferences);
