import { html, type TemplateResult } from 'lit';
import type { Words } from '../../engine/words.ts';

export function pastedFile(text: string, words: Words): File {
  return new File([text], words.say('lists.pasted'));
}

/** A box that takes cells from a spreadsheet, and hands them on as a file. */
export function pasteBox(words: Words, take: (file: File | undefined) => void): TemplateResult {
  const onPaste = (event: ClipboardEvent): void => {
    event.preventDefault();
    // Excel puts a picture of the cells on the clipboard too, so text comes first.
    const text = event.clipboardData?.getData('text/plain');
    take(text ? pastedFile(text, words) : event.clipboardData?.files[0]);
  };
  // Some phone keyboards paste by typing.
  const onInput = ({ target, inputType, data }: InputEvent): void => {
    const box = target as HTMLTextAreaElement;
    if (!box.value.trim().includes('\n') || (inputType === 'insertText' && data?.length === 1)) return;
    take(pastedFile(box.value, words));
    box.value = '';
  };
  const label = words.say('lists.paste');
  return html`<textarea class="grow" rows="1" aria-label=${label} placeholder=${label} @paste=${onPaste} @input=${onInput}></textarea>`;
}
