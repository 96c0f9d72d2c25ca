/** Keeps the screen on until `signal` aborts. `report` hears whether the browser agreed. */
export function stayAwake(signal: AbortSignal, report: (isAwake: boolean) => void): void {
  const request = async (): Promise<void> => {
    if (document.visibilityState !== 'visible') return;
    try {
      const lock = await navigator.wakeLock.request('screen');
      if (signal.aborted) return await lock.release();
      signal.addEventListener('abort', () => void lock.release());
      report(true);
    } catch {
      report(false);
    }
  };
  // A page that is hidden loses its lock.
  document.addEventListener('visibilitychange', request, { signal });
  void request();
}
