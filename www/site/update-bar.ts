import { english, findLanguage, LANGUAGES, type Texts } from '../engine/languages.ts';
import { saveTyping } from './typing.ts';

function button(text: string, onClick: () => void): HTMLButtonElement {
  return Object.assign(document.createElement('button'), { textContent: text, onclick: onClick });
}

/** Shows a bar that takes no focus and can be dismissed. www/public/page.css styles it. */
export async function offerUpdate(accept: () => void): Promise<void> {
  const language = findLanguage([document.documentElement.lang]) ?? 'en';
  const texts: Texts = (await LANGUAGES[language].load().catch(() => undefined))?.default ?? english;
  const say = (key: string): string => texts[key] ?? key;

  const bar = Object.assign(document.createElement('div'), { id: 'update', lang: language });
  bar.setAttribute('role', 'status');
  bar.append(
    Object.assign(document.createElement('p'), { textContent: say('site.updateReady') }),
    button(say('site.later'), () => bar.remove()),
    button(say('site.update'), () => {
      addEventListener('pagehide', saveTyping, { once: true });
      accept();
    }),
  );
  document.getElementById('update')?.remove();
  document.body.append(bar);
}
