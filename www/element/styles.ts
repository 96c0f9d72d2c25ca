import { css } from 'lit';

/** Where things stand: one column on a phone, and the drawing beside the rest when there is room. */
export const layout = css`
  :host([app]) .frame { min-height: 100vh; }
  .frame > * { max-width: 1400px; margin: 0 auto; padding: 12px; }
  .frame > div > .notice { display: grid; justify-items: start; gap: 6px; margin-bottom: 12px; }
  .loading { padding: 80px 0; text-align: center; color: var(--muted); }

  .frame > header { display: flex; align-items: center; gap: 9px; padding-block: 8px 0; }
  header svg { flex: none; width: 28px; }
  header h1 { font-size: 20px; font-weight: 700; letter-spacing: -0.02em; }
  header .hint { display: none; }
  header select { margin-left: auto; min-height: 36px; border-color: transparent; font-size: 14px; }

  .calculator { display: grid; grid-template-columns: minmax(0, 1fr); gap: 10px; }
  .fields { display: grid; grid-template-columns: minmax(0, 1fr) 80px; gap: 8px 10px; margin-top: 10px; }
  .wide { grid-column: 1 / -1; }
  .given input, .units select { height: 48px; }
  .given input { font-size: 22px; font-weight: 600; }
  .spaces summary { width: fit-content; min-height: 28px; font-size: 14px; font-weight: 550; color: var(--brand); }
  .spaces .pair { margin-top: 4px; }

  .headline { display: flex; flex-wrap: wrap; align-items: center; gap: 2px 14px; }
  .number { font-size: 56px; font-weight: 750; line-height: 1; letter-spacing: -0.03em; color: var(--brand); }
  .number small { font-size: 0.4em; font-weight: 600; letter-spacing: 0; }
  .sentence { flex: 1 1 170px; font-weight: 500; line-height: 1.3; }
  .headline .notice { flex: 1 0 100%; display: grid; justify-items: start; gap: 8px; margin-top: 6px; padding: 8px 12px; font-size: 14px; }
  .stale { flex: 1 0 100%; font-size: 14px; font-weight: 600; color: var(--warning); }
  [data-stale] :is(.number, .sentence) { color: var(--muted); text-decoration: line-through 2px; }
  :is(.stage, .notes, .instructions)[data-stale] > :not(.tools) { opacity: 0.35; filter: grayscale(1); }

  .stage { display: flex; flex-direction: column; gap: 8px; padding: 8px; border-radius: 14px; background: var(--tint); }
  .stage.empty { min-height: 200px; align-items: center; justify-content: center; text-align: center; color: var(--muted); }
  .stage > pail-fit-drawing { height: clamp(230px, 74cqw, 520px); }
  :host([app]) .stage > pail-fit-drawing { height: clamp(230px, 100svh - 400px, 130cqw); }
  .tools { display: flex; align-items: center; gap: 8px; }
  .tools .switch button { padding-inline: clamp(6px, 1.5cqw, 12px); font-size: 14px; }
  .details-button { margin-left: auto; }

  .figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(92px, 1fr)); gap: 8px 12px; padding: 4px 8px; }
  .figures dt { font-size: 13px; color: var(--muted); }
  .figures dd { font-weight: 600; font-variant-numeric: tabular-nums; }
  .legend { padding: 0 8px 4px; }

  .notes { display: grid; align-content: start; gap: 8px; font-size: 15px; }
  .standing { display: flex; flex-wrap: wrap; align-items: center; gap: 8px; }
  .standing > :first-child { flex: 1 1 170px; }
  .searching { color: var(--muted); }

  .instructions { padding: 14px 0 4px; font-size: 15px; }
  .instructions ol { margin-top: 6px; padding-left: 22px; }
  .instructions li { padding: 3px 0 0 3px; }
  .instructions li::marker { font-weight: 650; color: var(--brand); }

  .panels { margin-top: 16px; border-bottom: 1px solid var(--line); }
  .panels > details { border-top: 1px solid var(--line); }
  .panels > details > summary { display: grid; grid-template-columns: minmax(0, 1fr) auto; padding: 11px 8px 11px 0; }
  .panels > details > summary .hint { grid-row: 2; }
  .panels > details > summary::after { grid-area: 1 / 2 / 3; color: var(--brand); }
  .panels > details > summary:hover h2 { color: var(--brand); }
  .panel-body { padding: 4px 0 22px; }

  .printing { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(300px, 100%), 1fr)); gap: 20px 28px; align-items: start; }
  .printing > .stack { gap: 22px; }
  .printing .choices { display: grid; grid-template-columns: minmax(0, 1fr) 104px; gap: 10px; }
  .paper { padding: 12px; border-radius: 14px; background: var(--tint); }
  .paper svg { display: block; width: 100%; max-width: 420px; height: auto; margin: auto; box-shadow: 0 1px 5px #0004; }

  :host([compact]) :is(.spaces:not(:has([open])), .details-button) { display: none; }
  :host([compact]) .stage > pail-fit-drawing { height: clamp(190px, 62cqw, 340px); }

  @container frame (min-width: 720px) {
    .frame > * { padding: 16px 24px; }
    .frame > header { padding-block: 14px 0; }
    header .hint { display: block; margin-left: 6px; }

    .calculator { grid-template: auto auto 1fr auto / clamp(290px, 30%, 372px) minmax(0, 1fr); gap: 14px 28px; }
    .calculator > * { grid-column: 1; }
    .calculator > .stage { grid-area: 1 / 2 / 4; align-self: start; padding: 14px; height: clamp(380px, 48cqw, 620px); }
    :host([app]) .calculator > .stage { height: clamp(420px, 100svh - 100px, 56cqw); max-height: 800px; }
    :host([compact]) .calculator > .stage { height: 380px; }
    :host .calculator .stage > pail-fit-drawing { flex: 1; height: auto; }
    .fields { gap: 12px 10px; margin-top: 16px; }
    .headline { padding-top: 16px; border-top: 1px solid var(--line); }
    .number { flex: 1 0 100%; font-size: 76px; }
    .sentence { font-size: 18px; }
    .calculator > .instructions { grid-column: 1 / -1; padding: 0; }
    .instructions ol { columns: 2 380px; column-gap: 48px; }
    .instructions li { break-inside: avoid; }
  }
`;
