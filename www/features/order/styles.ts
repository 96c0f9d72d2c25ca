import { css } from 'lit';

export const orderStyles = css`
  :host { display: block; }
  .order { display: flex; flex-direction: column; gap: 12px; }
  .entry { display: contents; }
  :is(input, button, select) { scroll-margin-top: 110px; }

  /* It stays in sight, since it follows each keystroke further down. */
  .headline { position: sticky; top: 0; z-index: 4; display: grid; grid-template-columns: minmax(0, 1fr) auto; align-items: start; align-content: center; gap: 4px 8px; min-height: 98px; margin: -8px -12px -6px; padding: 6px 12px; background: var(--surface); overflow-wrap: anywhere; }
  .headline > * { grid-column: 1 / -1; }
  .headline > :is(.result, .invitation):has(~ button) { grid-column: 1; }
  .headline > button { grid-area: 1 / 2; min-width: 88px; margin-top: 4px; }
  .headline > .notice { margin-top: 4px; }
  pail-fit-send { scroll-margin-top: 110px; }
  .result { font-size: 17px; font-weight: 600; line-height: 1.2; }
  .result b { font-size: 30px; font-weight: 750; letter-spacing: -0.02em; color: var(--brand); }
  .result > span { display: block; }
  .result i { font-style: normal; color: var(--muted); }
  .result span span:first-child i { font-size: 0; }
  :is([data-stale], [data-doubted]) > .result > * { color: var(--muted); }
  [data-stale] > .result > * { text-decoration: line-through 2px; }
  .invitation { font-size: 17px; color: var(--muted); }
  .standing { display: flex; align-items: center; gap: 2px; height: 24px; }
  .standing progress { width: 110px; }
  .caution { font-size: 14px; }
  .suggestions:not(:has(*)) { position: absolute; }

  .lines { padding: 0; list-style: none; }
  .lines:not(:has(*)) { position: absolute; }
  .line { display: grid; grid-template-columns: 26px minmax(0, 1fr) 88px; align-items: center; gap: 0 10px; padding: 6px 0; border-top: 1px solid var(--line); }
  .line:last-child { border-bottom: 1px solid var(--line); }
  .line > .field { grid-area: 1 / 3; }
  .line > .field input { padding-inline: 8px 10px; font-weight: 650; text-align: right; }
  .line > .field input::placeholder { font-weight: 400; }
  /* The headline says what is wrong with a quantity, and here there is no room. */
  .line > .field p { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
  button.product { display: grid; gap: 2px; padding: 0; border: 0; border-radius: 4px; color: inherit; background: none; text-align: left; align-content: center; overflow-wrap: anywhere; }
  .product b { font-weight: 600; }
  .product .hint { font-size: 13px; font-weight: 400; }
  .product:hover b { color: var(--brand); text-decoration: underline; }
  .mark { flex: none; display: grid; place-content: center; width: 26px; height: 26px; border-radius: 50%; font-size: 13px; font-weight: 700; color: #101820; background: var(--line); forced-color-adjust: none; }
  .line-fields { grid-area: 2 / 1 / 3 / -1; position: relative; padding-top: 6px; }
  .sizes { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 8px; }
  .sizes > .field { display: grid; grid-template: subgrid / minmax(0, 1fr); grid-row: span 3; row-gap: 0; }
  .sizes label, .terms label { align-self: end; line-height: 1.25; hyphens: auto; overflow-wrap: anywhere; }
  .sizes .box input { padding: 0 34px 0 8px; }
  .sizes .unit { right: 8px; font-size: 13px; }
  .sizes > [data-field='name'] { grid-column: 1 / -1; }
  .line-fields details { margin-top: 2px; }
  .line-fields .remove { float: right; margin: -36px -6px 0; }
  .line-fields details[open] + .remove { float: none; margin: 0 -6px; }
  summary { width: fit-content; min-height: 36px; font-size: 14px; font-weight: 550; color: var(--brand); }
  pail-fit-adding { margin-bottom: -10px; }

  .terms > details > summary { justify-content: space-between; width: auto; min-height: 44px; padding: 6px 12px; border-radius: var(--radius); background: var(--tint); font-weight: 400; color: var(--text); }
  .terms > details > summary span { flex: 1; overflow-wrap: anywhere; }
  .terms > details > summary b { font-weight: 550; color: var(--brand); }
  .terms > details > summary::after { display: none; }
  .terms .pair { gap: 8px 10px; margin-top: 10px; }
  /* Labels of one and of two lines leave their boxes level. */
  .terms .pair > .field:not(.tick) { display: grid; grid-template: subgrid / minmax(0, 1fr); grid-row: span 3; row-gap: 0; }
  /* Half a row would cut off a vehicle's name. */
  .terms .field:has(select) { grid-column: 1 / -1; }
  .terms .tick { grid-column: 1 / -1; margin-block: -4px; }

  .stage { display: grid; grid-template-columns: minmax(0, 1fr); gap: 6px; }
  .picture { height: clamp(250px, 84cqw, 380px); border-radius: var(--radius); }
  .picture.vehicle { height: auto; aspect-ratio: 3; }
  .stage.empty { display: none; }
  .pager { display: flex; align-items: center; gap: 8px; }
  .pager p { flex: 1; text-align: center; line-height: 1.3; }
  .pager .hint { display: block; }
  button.step { flex: none; display: grid; place-content: center; width: 44px; padding: 0; }
  .step::before { content: ''; width: 9px; height: 9px; border: solid; border-width: 2px 2px 0 0; rotate: 45deg; translate: -2px; }
  .step[data-way='-1']::before { rotate: 225deg; translate: 2px; }
  .contents { display: flex; flex-wrap: wrap; justify-content: center; gap: 4px 16px; padding: 0; font-size: 14px; list-style: none; overflow-wrap: anywhere; }
  .contents li { display: flex; align-items: center; gap: 6px; }
  .contents .mark { width: 22px; height: 22px; font-size: 12px; }
  .remarks { font-size: 13px; text-align: center; }
  .sentences { padding: 0; font-size: 15px; list-style: none; overflow-wrap: anywhere; }
  .sentences li + li { margin-top: 4px; }

  .notes { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px; }
  .foot { position: relative; min-height: 36px; }
  .foot .clear { position: absolute; top: 0; right: -6px; }

  @container frame (min-width: 720px) {
    .order { display: grid; grid-template: auto auto 1fr / clamp(330px, 38%, 440px) minmax(0, 1fr); align-items: start; gap: 12px 40px; }
    .entry { grid-column: 1; display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px; }
    .notes, .foot { grid-column: 1; }
    .stage.empty { display: grid; place-content: center; height: 360px; border-radius: 14px; text-align: center; color: var(--muted); background: var(--tint); }
    .stage { grid-area: 1 / 2 / 4; position: sticky; top: 12px; }
    .stage .switch { justify-self: center; }
    .stage .switch button { padding-inline: 22px; }
    .pager { justify-self: center; width: min(100%, 440px); }
    .picture { height: clamp(320px, min(40cqw, 100svh - 290px), 520px); }
    .result { font-size: 20px; }
    .result b { font-size: 40px; }
  }
`;
