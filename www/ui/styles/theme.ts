import { css } from 'lit';

/** Colours and type. Dark follows the host page's `color-scheme`, so a light portal keeps a light widget. */
export const theme = css`
  :host { display: block; }
  :host([hidden]) { display: none; }

  .frame {
    /* Nothing that a host sets on the element leaks in, except the variables. Sizes are in px for the same reason. */
    all: initial;
    color-scheme: inherit;
    visibility: inherit;
    display: block;
    container: frame / inline-size;
    font: 16px/1.45 var(--pailfit-font, Inter, system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif);
    color: var(--text);
    background: var(--surface);

    --brand: var(--pailfit-brand, #0b5c75);
    --on-brand: var(--pailfit-on-brand, #fff);
    --surface: var(--pailfit-background, #fff);
    --text: var(--pailfit-text, #16262c);
    --pallet: var(--pailfit-pallet, #f1e3c8);
    --danger: #b3261e;
    --good: #1b6b3a;
    --warning: #7d4e00;
    --loose: color-mix(in srgb, var(--brand) 55%, #000);

    --bucket: var(--pailfit-bucket, color-mix(in srgb, var(--brand) 18%, var(--surface)));
    --pallet-edge: color-mix(in srgb, var(--pallet) 45%, #8a6524);
    --muted: color-mix(in srgb, var(--text) 72%, var(--surface));
    --border: color-mix(in srgb, var(--text) 50%, var(--surface));
    --line: color-mix(in srgb, var(--text) 14%, var(--surface));
    --track: color-mix(in srgb, var(--text) 7%, var(--surface));
    --tint: color-mix(in srgb, var(--text) 4.5%, var(--surface));
    --radius: 10px;
  }

  @supports (color: light-dark(#000, #fff)) {
    .frame {
      --brand: var(--pailfit-brand, light-dark(#0b5c75, #6cc5e0));
      --on-brand: var(--pailfit-on-brand, light-dark(#fff, #06222b));
      --surface: var(--pailfit-background, light-dark(#fff, #11191c));
      --text: var(--pailfit-text, light-dark(#16262c, #e6eef1));
      --pallet: var(--pailfit-pallet, light-dark(#f1e3c8, #4a3f2c));
      --danger: light-dark(#b3261e, #ff8f85);
      --good: light-dark(#1b6b3a, #7fd69e);
      --warning: light-dark(#7d4e00, #ffc24b);
      --bucket: var(--pailfit-bucket, light-dark(
        color-mix(in srgb, var(--brand) 18%, var(--surface)),
        color-mix(in srgb, var(--brand) 34%, var(--surface))
      ));
      --loose: light-dark(color-mix(in srgb, var(--brand) 55%, #000), #000);
    }
  }
`;
