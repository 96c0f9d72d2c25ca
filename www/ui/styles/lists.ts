import { css } from 'lit';
import { controls } from './controls.ts';

export const listStyles = [
  controls,
  css`
    :host { display: block; }
    .card { padding: 14px; border-radius: 14px; background: var(--tint); }
    .drop { border: 2px dashed var(--border); border-radius: 14px; padding: 16px; }
    @container frame (min-width: 720px) { .drop.first { padding: 56px max(16px, 50% - 320px); } }
    .dragging { outline: 2px solid var(--brand); outline-offset: 6px; border-radius: 8px; }
    .boxes { display: grid; grid-template-columns: repeat(auto-fill, minmax(135px, 1fr)); gap: 10px; max-width: 900px; }
    .boxes .whole { grid-column: 1 / -1; }
    .boxes label { overflow-wrap: anywhere; }
    .news:not(:has(*)) { position: absolute; }
    .news:focus { outline: none; }
    .links { gap: 0 8px; margin-inline: -6px; }
    .apart { justify-content: space-between; }
    .grow { flex: 1 1 200px; }
    .notice:has(> div) { display: grid; justify-items: start; gap: 8px; }
    textarea { display: block; width: 100%; padding-block: 10px; resize: none; }
    ul { padding-left: 20px; overflow-wrap: anywhere; }
    p, h2 { overflow-wrap: anywhere; }
  `,
];
