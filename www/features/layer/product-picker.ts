import { html, type TemplateResult } from 'lit';
import type { Product } from '#wasm/documents';
import type { Context } from '../../ui/context.ts';
import { pickedProduct, pickProduct } from '../../ui/picked-product.ts';
import '../../ui/picker.ts';

export default (context: Context): TemplateResult =>
  html`<pail-fit-picker
    class="wide"
    .context=${context}
    .chosen=${pickedProduct(context)?.name ?? ''}
    .choose=${(product: Product) => pickProduct(context, product)}
  ></pail-fit-picker>`;
