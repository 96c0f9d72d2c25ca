import { html, nothing, type TemplateResult } from 'lit';
import type { Context } from './context.ts';

export type Part = (context: Context) => TemplateResult | typeof nothing;

/** A part that is downloaded when it is first shown. Its module's default export renders it. */
export function onDemand(load: () => Promise<{ default: Part }>, meanwhile: Part = () => nothing): Part {
  let part: Part | undefined;
  let hasFailed = false;
  let loading: Promise<void> | undefined;
  return (context) => {
    if (part) return part(context);
    if (hasFailed) {
      const retry = (): void => {
        hasFailed = false;
        loading = undefined;
        context.refresh();
      };
      return html`<p class="notice" role="alert">
        ${context.words.say('page.partFailed')} <button @click=${retry}>${context.words.say('page.retry')}</button>
      </p>`;
    }
    loading ??= load().then(
      (module) => {
        part = module.default;
      },
      (error: unknown) => {
        hasFailed = true;
        context.fire('pailfit-error', { field: null, message: String(error) });
      },
    );
    void loading.then(context.refresh);
    return meanwhile(context);
  };
}
