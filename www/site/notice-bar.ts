/** A bar that takes no focus and can be dismissed. www/public/page.css styles it. */

import { english, findLanguage, LANGUAGES, type Texts } from '../engine/languages.ts';
import { saveTyping } from './typing.ts';

type Say = (key: string) => string;

function button(text: string, onClick: () => void): HTMLButtonElement {
  return Object.assign(document.createElement('button'), { textContent: text, onclick: onClick });
}

function paragraph(text: string): HTMLParagraphElement {
  return Object.assign(document.createElement('p'), { textContent: text });
}

async function showBar(content: (say: Say, dismiss: () => void) => HTMLElement[]): Promise<void> {
  const language = findLanguage([document.documentElement.lang]) ?? 'en';
  const texts: Texts = (await LANGUAGES[language].load().catch(() => undefined))?.default ?? english;
  const bar = Object.assign(document.createElement('div'), { id: 'update', lang: language });
  bar.setAttribute('role', 'status');
  const say: Say = (key) => texts[key] ?? key;
  bar.append(...content(say, () => bar.remove()));
  document.getElementById('update')?.remove();
  document.body.append(bar);
}

export function offerUpdate(accept: () => void): Promise<void> {
  const update = (): void => {
    addEventListener('pagehide', saveTyping, { once: true });
    accept();
  };
  return showBar((say, dismiss) => [
    paragraph(say('site.updateReady')),
    button(say('site.later'), dismiss),
    button(say('site.update'), update),
  ]);
}

export function warnOnlineOnly(reason: string): Promise<void> {
  return showBar((say, dismiss) => [
    paragraph(`${say('site.onlineOnly')} (${reason})`),
    button(say('site.dismiss'), dismiss),
  ]);
}
