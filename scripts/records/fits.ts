/** Whether a layout fits, in integers and with no tolerance. */

/** The part of an answer's JSON that describes its layout. */
export interface Layout {
  pallet_mm: Point;
  gap_mm: number;
  margin_mm: number;
  count: number;
  diameter_mm: number;
  centres_mm: Point[];
}

type Point = [number, number];

/** An answer has nine decimals, so this loses nothing. */
const picometres = (millimetres: number): bigint => BigInt(Math.round(millimetres * 1e9));

/** Rounding the centres costs the last digits of the diameter, so six decimals are claimed. */
export const claimedDiameter = (layout: Layout): number =>
  Math.floor((layout.diameter_mm - 1e-8) * 1e6) / 1e6;

/** Why buckets of the claimed diameter do not fit at these centres. Nothing, if they do. */
export function faultOf(layout: Layout): string | undefined {
  const { count, centres_mm, pallet_mm } = layout;
  if (centres_mm.length !== count) return `${centres_mm.length} centres are given for ${count} buckets.`;
  const diameter = picometres(claimedDiameter(layout));
  const pitch = diameter + picometres(layout.gap_mm);
  const twiceInset = diameter + 2n * picometres(layout.margin_mm);
  const isInside = (place: bigint, side: number): boolean =>
    2n * place >= twiceInset && 2n * (picometres(side) - place) >= twiceInset;
  const centres = centres_mm.map(([x, y]) => [picometres(x), picometres(y)] as const);
  for (const [index, [x, y]] of centres.entries()) {
    if (!isInside(x, pallet_mm[0]) || !isInside(y, pallet_mm[1]))
      return `Bucket ${index + 1} is over the edge.`;
    const other = centres.slice(0, index).findIndex(([u, v]) => (x - u) ** 2n + (y - v) ** 2n < pitch ** 2n);
    if (other >= 0) return `Buckets ${other + 1} and ${index + 1} are too close.`;
  }
  return undefined;
}
