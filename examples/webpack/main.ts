import { mostBuckets, widestBucket } from 'pailfit';
import 'pailfit/element';

const { count } = await mostBuckets({ pallet: 'eur', diameter: 300 });
document.getElementById('count')?.append(String(count));

const { diameter_mm } = await widestBucket({ pallet: '120 x 80 cm', count: 6 });
document.getElementById('diameter')?.append(String(diameter_mm));
