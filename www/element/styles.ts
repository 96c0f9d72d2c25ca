import { css } from 'lit';

/** The frame around the views. */
export const frameStyles = css`
  :host([app]) .frame { min-height: 100vh; }
  .frame > * { max-width: 1240px; margin: 0 auto; }
  .page { padding: 12px; }
  .page > .notice { margin-bottom: 12px; }
  .loading { padding: 80px 0; text-align: center; color: var(--muted); }
  .loading b { display: block; font-size: 24px; color: var(--brand); }

  .masthead { display: grid; grid-template: 'name language units' 'views views views' / minmax(0, 1fr) auto auto; align-items: center; padding: 2px 12px 0; }
  :host(:not([app])) .masthead { grid-template: 'views units' / minmax(0, 1fr) auto; }
  h1 { grid-area: name; display: flex; align-items: center; gap: 8px; font-size: 19px; font-weight: 700; letter-spacing: -0.02em; }
  h1 svg { flex: none; width: 26px; }
  #language { grid-area: language; }
  .masthead #units { grid-area: units; margin-right: -8px; }

  .views { grid-area: views; display: flex; box-shadow: inset 0 -1px var(--line); }
  .views button { flex: 1 1 auto; padding: 0 6px; border: 0; border-radius: 0; font-size: 16px; color: var(--muted); background: none; outline-offset: -2px; }
  .views button:hover { color: var(--text); }
  .views button[aria-current] { color: var(--brand); box-shadow: inset 0 -3px var(--brand); }
  @media (forced-colors: active) { .views button[aria-current] { text-decoration: underline 3px; } }

  @container frame (min-width: 720px) {
    .page { padding: 24px 24px 16px; }
    :host([app]) .masthead { grid-template: 'name views language units' / auto minmax(0, 1fr) auto auto; }
    .masthead { width: calc(100% - 48px); max-width: 1192px; padding: 6px 0 0; }
    .masthead:has(.views) { box-shadow: inset 0 -1px var(--line); }
    h1 { margin-right: 36px; }
    .views { box-shadow: none; }
    .views button { flex: none; min-height: 52px; padding: 0 20px; }
  }
`;
