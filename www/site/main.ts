/** What the app has and a widget must not: a service worker, and the offer of an update. */

import { keepOffline } from './offline.ts';
import { restoreTyping } from './typing.ts';

/** Storing the site for offline use must not take bandwidth from the first answer. */
const firstAnswer = new Promise((resolve) => {
  addEventListener('pailfit-result', resolve, { once: true });
  addEventListener('pailfit-error', resolve, { once: true });
});

const bar = (): Promise<typeof import('./notice-bar.ts')> => import('./notice-bar.ts');
const offer = async (accept: () => void): Promise<void> => (await bar()).offerUpdate(accept);
const warn = async (reason: string): Promise<void> => (await bar()).warnOnlineOnly(reason);

void firstAnswer.then(restoreTyping);
// Private windows and plain HTTP have no service workers. The app then works while it is online.
firstAnswer.then(() => keepOffline({ offer, warn })).catch(() => undefined);
