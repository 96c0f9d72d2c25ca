import { css } from 'lit';

/** Buttons, fields, tables and text. A panel that is an element of its own lists this in its styles. */
export const controls = css`
  *, *::before, *::after { box-sizing: border-box; }
  p, h1, h2, h3, ol, ul, dl, dd, figure { margin: 0; }
  h2, h3 { font-size: 16px; font-weight: 650; }
  :focus-visible { outline: 2px solid var(--brand); outline-offset: 2px; }
  [tabindex='-1']:not(button):focus-visible { outline: none; }

  .hint { color: var(--muted); font-size: 14px; }
  .error { color: var(--danger); }
  .unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
  .stack { display: grid; grid-template-columns: minmax(0, 1fr); gap: 14px; }
  .row { display: flex; flex-wrap: wrap; align-items: center; gap: 8px; }
  .pair { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 10px; }

  .notice {
    padding: 10px 12px;
    font-size: 15px;
    border-radius: var(--radius);
    border: 1px solid var(--warning);
    background: color-mix(in srgb, var(--warning) 8%, var(--surface));
    overflow-wrap: anywhere;
  }

  button, select, input, textarea {
    font: inherit;
    color: inherit;
    min-height: 44px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }
  input[type='checkbox'], input[type='radio'] { min-height: 0; accent-color: var(--brand); }
  select, input, textarea { padding: 0 12px; min-width: 0; max-width: 100%; }
  ::placeholder { color: var(--muted); opacity: 1; }

  select {
    appearance: none;
    padding-right: 30px;
    text-overflow: ellipsis;
    cursor: pointer;
    background:
      linear-gradient(45deg, transparent 50%, currentColor 50%) right 17px center / 5px 5px no-repeat,
      linear-gradient(135deg, currentColor 50%, transparent 50%) right 12px center / 5px 5px no-repeat,
      var(--surface);
  }

  button {
    padding: 6px 14px;
    font-size: 15px;
    font-weight: 550;
    line-height: 1.2;
    color: var(--brand);
    border-color: color-mix(in srgb, var(--brand) 40%, var(--surface));
    cursor: pointer;
  }
  button:hover { background: color-mix(in srgb, var(--brand) 8%, var(--surface)); }
  button:disabled { color: var(--muted); border-color: var(--line); background: var(--tint); cursor: default; }
  button.primary:enabled, button[aria-pressed='true'] {
    color: var(--on-brand);
    background: var(--brand);
    border-color: var(--brand);
  }

  button.plain { min-height: 36px; padding: 4px 6px; border-color: transparent; background: none; font-size: 14px; text-align: left; }
  button.plain:hover { text-decoration: underline; }
  select.quiet { min-height: 40px; padding-left: 8px; border-color: transparent; font-size: 14px; text-align-last: right; text-overflow: clip; }
  #units { flex: none; width: 72px; padding-left: 0; }
  .actions { display: flex; flex-wrap: wrap; gap: 8px; }
  .actions > * { flex: 1 1 auto; }

  .switch { display: flex; gap: 2px; padding: 2px; border-radius: 12px; background: var(--track); }
  .switch button { flex: 1 1 auto; min-height: 40px; padding: 4px 8px; border: 1px solid transparent; border-radius: 10px; font-size: 14px; color: var(--muted); background: none; }
  .switch button:is([aria-selected='true'], [aria-pressed='true']) { color: var(--brand); background: var(--surface); border-color: var(--brand); }

  .suggestions { display: grid; align-content: start; gap: 6px; }
  button.suggestion { display: flex; align-items: center; gap: 10px; padding: 6px 14px 6px 12px; border-color: transparent; background: color-mix(in srgb, var(--brand) 8%, var(--surface)); font-size: 14px; font-weight: 500; text-align: left; overflow-wrap: anywhere; }
  button.suggestion:hover { border-color: var(--brand); }
  button.suggestion::after { content: ''; flex: none; width: 7px; height: 7px; margin-left: auto; border: solid; border-width: 2px 2px 0 0; rotate: 45deg; }

  .notice:has(> button) { display: flex; flex-wrap: wrap; align-items: center; gap: 8px; }
  .notice:has(> button) > p { flex: 1 1 220px; }
  .doubt .hint { display: block; }
  .doubt button { flex: 1 1 auto; }
  .notice.doubt > p { flex-basis: 100%; }
  .stale { font-size: 14px; font-weight: 600; color: var(--warning); }
  :is(.stage, .notes)[data-stale] > * { opacity: 0.35; filter: grayscale(1); }

  .paper-fields { display: grid; grid-template-columns: minmax(0, 1fr) 104px; gap: 10px; }
  .wide { grid-column: 1 / -1; }
  .menu { position: relative; }
  .menu::after { content: attr(data-chosen); position: absolute; inset: 3px 30px 3px 3px; padding-left: 10px; line-height: 38px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; border-radius: 7px; background: var(--surface); pointer-events: none; }
  .field.tick label { display: flex; align-items: center; gap: 10px; min-height: 44px; margin: 0; font-size: 15px; font-weight: 400; color: inherit; }
  .field.tick input { flex: none; width: 22px; height: 22px; margin: 0; }
  .field { min-width: 0; }
  .field label { display: block; margin-bottom: 3px; font-size: 13px; font-weight: 550; color: var(--muted); }
  .field select, .field input { width: 100%; }
  .field p { font-size: 14px; line-height: 1.3; overflow-wrap: anywhere; }
  .field p:not(:empty) { margin-top: 4px; }
  .box { position: relative; }
  .box input { padding-right: 42px; }
  .box input[aria-invalid='true'] { border-color: var(--danger); outline-color: var(--danger); box-shadow: inset 0 0 0 1px var(--danger); }
  .box .unit { position: absolute; right: 12px; top: 50%; translate: 0 -50%; color: var(--muted); pointer-events: none; }

  .badge {
    display: inline-block;
    padding: 2px 10px;
    border-radius: 99px;
    font-size: 13px;
    font-weight: 600;
    background: var(--line);
  }
  .badge[data-proven] { color: var(--good); background: color-mix(in srgb, var(--good) 13%, var(--surface)); }

  progress { display: block; width: 100%; height: 10px; accent-color: var(--brand); }

  summary { display: flex; align-items: center; gap: 0 10px; list-style: none; cursor: pointer; border-radius: 6px; }
  summary::-webkit-details-marker { display: none; }
  summary::after { content: ''; flex: none; width: 7px; height: 7px; border: solid; border-width: 0 2px 2px 0; rotate: 45deg; translate: 0 -2px; }
  details[open] > summary::after { rotate: 225deg; translate: 0 2px; }

  /* A scroller needs tabindex="0", role="region" and a label, to be reached by keyboard. */
  .scroller { overflow-x: auto; }
  table { width: 100%; border-collapse: collapse; font-size: 15px; font-variant-numeric: tabular-nums; }
  th, td { padding: 7px 10px; border-bottom: 1px solid var(--line); text-align: right; }
  thead th { font-size: 13px; font-weight: 600; color: var(--muted); vertical-align: bottom; }
  th.words, td.words { text-align: left; }

  @media (forced-colors: active) {
    select { appearance: auto; }
    button:is([aria-selected='true'], [aria-pressed='true']) { outline: 2px solid; }
  }
`;
