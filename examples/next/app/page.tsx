'use client';

import { mostBuckets, widestBucket } from 'pailfit';
import 'pailfit/element';
import { type ReactNode, useEffect, useState } from 'react';

export default function Page(): ReactNode {
  const [count, setCount] = useState<number>();
  const [diameter, setDiameter] = useState<number>();
  useEffect(() => {
    void mostBuckets({ pallet: 'eur', diameter: 300 }).then((answer) => setCount(answer.count));
    void widestBucket({ pallet: '120 x 80 cm', count: 6 }).then((answer) => setDiameter(answer.diameter_mm));
  }, []);
  return (
    <main>
      <p>
        A EUR pallet holds <output id="count">{count}</output> buckets of 300 mm. Six buckets can be{' '}
        <output id="diameter">{diameter}</output> mm wide.
      </p>
      <pail-fit pallet="gma" diameter="12in" />
    </main>
  );
}
