import { type Answer, mostBuckets, widestBucket } from 'pailfit';
import 'pailfit/element';

function show(id: string, value: number): void {
  document.getElementById(id)?.replaceChildren(String(value));
}

// With no UI: a promise of the final answer, and every better answer on the way.
const onProgress = (soFar: Answer): void => show('count', soFar.count);
mostBuckets({ pallet: 'eur', diameter: 300 }, { onProgress }).then(onProgress);

widestBucket({ pallet: '120 x 80 cm', count: 6 }, { signal: AbortSignal.timeout(60_000) }).then((answer) =>
  show('diameter', answer.diameter_mm),
);

// The element, whose events are typed too.
document.querySelector('pail-fit')?.addEventListener('pailfit-result', ({ detail }) => {
  document.title = `${detail.count} buckets`;
});
