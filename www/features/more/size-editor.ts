/** Saving and removing the user's own pallets, trays and cartons. */

import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { type Message, readSides } from '#wasm/page';
import { type OwnSize, ownSizes } from '../../engine/own-sizes.ts';
import type { Context } from '../../ui/context.ts';
import { element } from '../../ui/define.ts';
import { controls } from '../../ui/styles/controls.ts';

const LONGEST_NAME = 60;

@element('pail-fit-size-editor')
export class SizeEditor extends LitElement {
  static override styles = [
    controls,
    css`
      :host { display: block; max-width: 640px; margin-top: 6px; }
      .stack { gap: 8px; }
      form.row { align-items: end; }
      .field { flex: 1 1 150px; }
      ul { padding: 0; list-style: none; }
      li { display: flex; align-items: center; gap: 8px; padding: 4px 0; border-bottom: 1px solid var(--line); }
      li span { flex: 1; overflow-wrap: anywhere; }
    `,
  ];

  @property({ attribute: false }) context!: Context;
  @state() private fault: Message | undefined;

  private save(event: SubmitEvent): void {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    const { words, answered } = this.context;
    const typed = (name: string): string => String(new FormData(form).get(name)).trim();
    const read = readSides({ name: 'pallet', text: typed('sides'), reading: words.reading });
    const sides = typed('sides') === '' ? answered?.reply.sides : undefined;
    const found = 'Ok' in read ? read.Ok : sides;
    this.fault = !found && 'Err' in read ? read.Err : undefined;
    if (!found) return;
    const size = { name: typed('name') || words.say('compare.unnamed'), sides: found };
    if (this.change((sizes) => [...sizes.filter((other) => !isSame(other, size)), size])) form.reset();
  }

  private discard(size: OwnSize): void {
    this.renderRoot.querySelector('h3')?.focus();
    this.change((sizes) => sizes.filter((other) => !isSame(other, size)));
  }

  private change(edit: (sizes: OwnSize[]) => OwnSize[]): boolean {
    const isSaved = ownSizes.update(({ sizes }) => ({ sizes: edit(sizes) }));
    this.fault = isSaved ? undefined : { key: 'compare.notSaved', values: [] };
    this.context.refresh();
    return isSaved;
  }

  protected override render(): TemplateResult {
    const { words, answered } = this.context;
    const { sizes } = ownSizes.read();
    const saved = (size: OwnSize): TemplateResult =>
      html`<li>
        <span><b>${size.name}</b> ${words.sides(size.sides)}</span>
        <button aria-label="${words.say('compare.remove')}: ${size.name}" @click=${() => this.discard(size)}>
          ${words.say('compare.remove')}
        </button>
      </li>`;
    return html`<div class="stack">
      <div>
        <h3 tabindex="-1">${words.say('compare.own')}</h3>
        <p class="hint">${words.say('compare.own.hint')}</p>
      </div>
      ${sizes.length > 0 ? html`<ul>${sizes.map(saved)}</ul>` : nothing}
      <form class="row" @submit=${this.save}>
        <div class="field">
          <label for="size-name">${words.say('compare.name')}</label>
          <input id="size-name" name="name" maxlength=${LONGEST_NAME} autocomplete="off" />
        </div>
        <div class="field">
          <label for="size-sides">${words.say('compare.sides', { unit: words.unit })}</label>
          <input
            id="size-sides"
            name="sides"
            autocomplete="off"
            autocapitalize="off"
            aria-describedby="size-fault"
            placeholder=${answered?.reply.sides.map((side) => words.figure(side, 'asGiven')).join(' × ') ?? ''}
          />
        </div>
        <button>${words.say('compare.save')}</button>
      </form>
      <p id="size-fault" class="error" aria-live="polite">${this.fault ? words.message(this.fault) : nothing}</p>
    </div>`;
  }
}

function isSame(first: OwnSize, second: OwnSize): boolean {
  return first.name === second.name && String(first.sides) === String(second.sides);
}
