/**
 * Carries the open panels and the text of every box over the reload for an update. The address holds the
 * last valid question, but not text that is half typed or is no part of a question.
 */

const KEY = 'pailfit-typing';
/** How long a panel that loads on demand is waited for. */
const PATIENCE_MILLISECONDS = 10_000;

/** One release writes this and the next reads it. */
interface Typing {
  version: 1;
  folds: string[];
  boxes: [id: string, text: string][];
}

type Box = HTMLInputElement | HTMLTextAreaElement;

function findAll<Found extends Element>(selector: string, root: ParentNode = document): Found[] {
  const inner = [...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
    shadowRoot ? findAll<Found>(selector, shadowRoot) : [],
  );
  return [...root.querySelectorAll<Found>(selector), ...inner];
}

const boxes = (): Box[] =>
  findAll<Box>('input[id], textarea[id]').filter(({ type }) => /text|search|number/.test(type));
const folds = (): HTMLDetailsElement[] => findAll('details[data-fold]');

export function saveTyping(): void {
  const typing: Typing = {
    version: 1,
    folds: folds().flatMap((fold) => (fold.open ? (fold.dataset.fold ?? []) : [])),
    boxes: boxes().map(({ id, value }) => [id, value]),
  };
  try {
    sessionStorage.setItem(KEY, JSON.stringify(typing));
  } catch {
    // With storage blocked or full, the address still holds the question.
  }
}

function takeTyping(): Typing | undefined {
  try {
    const typing: Typing | null = JSON.parse(sessionStorage.getItem(KEY) ?? 'null');
    sessionStorage.removeItem(KEY);
    return typing?.version === 1 ? typing : undefined;
  } catch {
    return undefined;
  }
}

export async function restoreTyping(): Promise<void> {
  const typing = takeTyping();
  const closed = new Set(typing?.folds);
  const texts = new Map(typing?.boxes);
  const deadline = performance.now() + PATIENCE_MILLISECONDS;
  while (closed.size + texts.size > 0 && performance.now() < deadline) {
    for (const fold of folds()) {
      if (closed.delete(fold.dataset.fold ?? '') && !fold.open) fold.querySelector('summary')?.click();
    }
    for (const box of boxes()) {
      const text = texts.get(box.id) ?? box.value;
      texts.delete(box.id);
      if (text === box.value) continue;
      box.value = text;
      box.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    }
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}
