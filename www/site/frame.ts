/**
 * The script of frame.html, for portals that allow neither wasm nor blob workers. It talks to the one origin
 * that its `origin` parameter names, and to nobody without it. docs/embedding.md lists the messages.
 */

import '../pail-fit.ts';

const element = document.createElement('pail-fit');
/** `app` would hand the frame's history, which is the portal's too, to the element. */
const attributes = new Set(['lang', ...(customElements.get('pail-fit') as Observing).observedAttributes]);
attributes.delete('app');

type Observing = CustomElementConstructor & { observedAttributes: string[] };

function apply(name: string, value: unknown): void {
  if (name.startsWith('--pailfit-')) element.style.setProperty(name, String(value ?? ''));
  else if (!attributes.has(name)) console.warn(`Pailfit has no attribute named "${name}".`);
  else if (value === null || value === undefined || value === false) element.removeAttribute(name);
  else
    element.setAttribute(
      name,
      value === true ? '' : typeof value === 'object' ? JSON.stringify(value) : String(value),
    );
}

function talkTo(portal: string): void {
  const post = (message: object): void => parent.postMessage(message, portal);
  for (const type of ['pailfit-result', 'pailfit-order', 'pailfit-error']) {
    element.addEventListener(type, (event) => post({ type, detail: (event as CustomEvent).detail }));
  }
  new ResizeObserver(() => {
    post({ type: 'pailfit-height', height: Math.ceil(document.body.getBoundingClientRect().height) });
  }).observe(document.body);
  addEventListener('message', ({ source, origin, data }) => {
    if (source !== parent || origin !== portal || data?.type !== 'pailfit-ask') return;
    for (const [name, value] of Object.entries(data.attributes ?? {})) apply(name, value);
    if ('order' in data) apply('order', data.order);
  });
}

function originOf(address: string): string | undefined {
  try {
    const { origin } = new URL(address);
    return origin === 'null' ? undefined : origin;
  } catch {
    return undefined;
  }
}

const parameters = new URLSearchParams(location.search);
const named = parameters.get('origin');
parameters.delete('origin');
for (const [name, value] of parameters) apply(name, value);

const portal = named === null ? undefined : originOf(named);
if (portal) talkTo(portal);
else if (named !== null) console.error(`"${named}" is not an origin such as https://portal.example.com.`);
document.body.append(element);
