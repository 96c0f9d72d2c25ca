import { css } from 'lit';

/** One column on a phone, and the drawing beside the rest when there is room. */
export const layerStyles = css`
  .layer { display: grid; grid-template-columns: minmax(0, 1fr); gap: 10px; }
  .goals { display: flex; align-items: center; gap: 4px; }
  .goals .switch { flex: 1; }
  .fields { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 8px 10px; margin-top: 10px; }
  .given input { font-size: 20px; font-weight: 650; }
  .spaces { justify-self: start; margin-block: -6px; }

  .headline { display: flex; flex-wrap: wrap; align-items: center; gap: 2px 10px; }
  .headline > :is(.result, .notice, .stale) { flex: 1 0 100%; }
  .result { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 10px; }
  .number { font-size: 52px; font-weight: 750; line-height: 1.05; letter-spacing: -0.03em; color: var(--brand); }
  .number small { font-size: 0.42em; font-weight: 650; letter-spacing: 0; }
  .sentence { flex: 1 1 110px; font-size: 20px; font-weight: 600; line-height: 1.2; }
  .number:has(small) + .sentence { flex-basis: auto; }
  .standing { display: flex; align-items: center; gap: 6px; height: 28px; }
  .standing progress { width: 110px; }
  .conditions { flex: 1 0 100%; min-height: 21px; font-size: 14px; color: var(--muted); }
  .tight { font-weight: 600; color: var(--warning); }
  .headline .notice { margin-top: 4px; }
  :is([data-stale], [data-doubted]) > .result > * { color: var(--muted); }
  [data-stale] > .result { text-decoration: line-through 2px var(--muted); }

  /* 38 px go to the drawing's labels and border. Its box then has the pallet's own shape. */
  .stage > pail-fit-drawing { height: clamp(120px, (100cqw - 62px) * var(--shape) + 38px, 460px); }
  :host([app]) .stage > pail-fit-drawing { max-height: max(230px, 100svh - 400px); }
  :host([compact]) .stage > pail-fit-drawing { max-height: 340px; }
  .stage.empty { display: grid; place-content: center; gap: 10px; min-height: 200px; padding: 12px; border-radius: 14px; text-align: center; color: var(--muted); background: var(--tint); }
  .notes { display: grid; grid-template-columns: minmax(0, 1fr); align-content: start; gap: 8px; }
  .notes > .suggestions { min-height: 44px; }

  @container frame (min-width: 720px) {
    .layer { grid-template: auto auto 1fr / clamp(300px, 34%, 400px) minmax(0, 1fr); gap: 22px 40px; }
    .layer > * { grid-column: 1; }
    .layer > .stage { grid-area: 1 / 2 / 4; }
    .stage > pail-fit-drawing { height: clamp(240px, (min(100cqw, 1240px) * 0.6 - 60px) * var(--shape) + 38px, 620px); }
    :host([app]) .stage > pail-fit-drawing { max-height: max(380px, 100svh - 170px); }
    .fields { gap: 12px 10px; margin-top: 16px; }
    .number { font-size: 72px; }
    .sentence { font-size: 24px; }
    .notes { gap: 10px; }
  }
`;
