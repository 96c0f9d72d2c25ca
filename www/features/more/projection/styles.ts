import { css } from 'lit';

export const projectorStyles = css`
  dialog { width: 100%; height: 100%; max-width: none; max-height: none; margin: 0; padding: 0; border: 0; overflow: hidden; }
  .screen { position: relative; width: 100%; height: 100%; overflow: hidden; color: #fff; background: #000; outline: 0; user-select: none; -webkit-user-select: none; touch-action: manipulation; }
  pail-fit-projection { position: absolute; inset: 0; }
  .screen :focus-visible { outline: 3px solid #ff0; }

  .top, .bottom { position: absolute; left: 0; right: 0; padding: 8px; text-align: center; pointer-events: none; }
  .top { top: 0; }
  .top [role='status'] { font-size: 20px; font-weight: 600; }
  .bottom { bottom: 0; justify-content: center; }
  .screen button, .screen button:hover { color: #fff; background: #000; border-color: #999; pointer-events: auto; }

  .screen button.corner {
    position: absolute;
    width: 56px;
    height: 56px;
    padding: 0;
    translate: -50% -50%;
    border: 3px solid #ff0;
    border-radius: 50%;
    background: none;
    cursor: move;
    touch-action: none;
  }
`;
