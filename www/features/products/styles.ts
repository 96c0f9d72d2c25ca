import { css } from 'lit';
import { controls } from '../../ui/styles/controls.ts';

export const listStyles = [
  controls,
  css`
    :host { display: block; }
    .card { padding: 14px; border-radius: 14px; background: var(--tint); }
    .drop { border: 2px dashed var(--border); border-radius: 14px; padding: 16px; }
    .dragging { outline: 2px solid var(--brand); outline-offset: 6px; border-radius: 8px; }
    .boxes { display: grid; grid-template-columns: repeat(auto-fill, minmax(135px, 1fr)); gap: 10px; max-width: 900px; }
    .boxes .whole { grid-column: 1 / -1; }
    .boxes label { overflow-wrap: anywhere; }
    .news:not(:has(*)) { position: absolute; }
    .news:focus { outline: none; }
    .apart { justify-content: space-between; }
    .grow { flex: 1 1 200px; }
    .notice { display: grid; justify-items: start; gap: 8px; }
    textarea { display: block; width: 100%; padding-block: 10px; resize: none; }
    button.plain { min-height: 36px; padding: 4px 6px; border-color: transparent; background: none; text-align: left; }
    button.plain:hover { text-decoration: underline; }
    th, td { padding: 4px 8px; }
    td { white-space: nowrap; }
    tbody th, td.words { white-space: normal; overflow-wrap: anywhere; min-width: 120px; }
    tbody th button.plain { margin-left: -6px; }
    tr.continued > * { border-bottom: 0; }
    td.remark { padding-top: 0; font-size: 14px; }
    td.remark > span { position: sticky; left: 8px; display: block; max-width: calc(100cqw - 64px); }
    .scroller { position: relative; }
    ul { padding-left: 20px; overflow-wrap: anywhere; }
    p, h3 { overflow-wrap: anywhere; }
  `,
];
