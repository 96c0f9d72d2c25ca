import { css } from 'lit';

export const moreStyles = css`
  .more { margin-top: 8px; }
  .more > details > summary { width: fit-content; min-height: 44px; font-weight: 600; color: var(--brand); }
  .panels > details { border-top: 1px solid var(--line); }
  .panels > details > summary { justify-content: space-between; min-height: 48px; padding-right: 8px; }
  .panels > details > summary::after { color: var(--brand); }
  .panels > details > summary h2 { font-weight: 500; }
  .panels > details > summary:hover h2, .panels > details[open] > summary h2 { color: var(--brand); }
  .panels > details > .fold-body { padding: 2px 0 22px; }
  .narrow { max-width: 560px; }

  .figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(92px, 1fr)); gap: 8px 12px; }
  .figures dt { font-size: 13px; color: var(--muted); }
  .figures dd { font-weight: 600; font-variant-numeric: tabular-nums; }
  .details { max-width: 760px; font-size: 15px; }
  .proof { display: flex; flex-wrap: wrap; align-items: center; gap: 8px; }
  .proof > :first-child { flex: 1 1 170px; }

  .instructions { padding-left: 22px; font-size: 15px; }
  .instructions li::marker { font-weight: 650; color: var(--brand); }
  .printing { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(300px, 100%), 1fr)); gap: 20px 28px; align-items: start; }
  .printing > .stack { gap: 22px; }
  .paper { padding: 12px; border-radius: 14px; background: var(--tint); }
  .paper svg { display: block; width: 100%; max-width: 420px; height: auto; margin: auto; box-shadow: 0 1px 5px #0004; }
`;
