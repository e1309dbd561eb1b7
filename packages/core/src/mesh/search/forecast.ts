import { CurveError } from '../../input/error';

/** A triangle takes two to three kilobytes while the search runs. */
const MAX_TRIANGLES = 1_000_000;

/** From this many triangles on, the growth from stage to stage tells the size of the result. */
const TELLING_COUNT = 2000;

/** Growth varies by about this much from stage to stage, so a forecast takes less, to stay low. */
const CAUTION = 0.9;

export function checkTriangleLimit(count: number): void {
  if (count <= MAX_TRIANGLES) return;
  throw new CurveError(
    'limit-exceeded',
    `The mesh would have about ${Number(count.toPrecision(2))} triangles or more; the limit is ` +
      `${MAX_TRIANGLES}. Use a larger tolerance or angleTolerance, or fewer surfaces at a time.`,
  );
}

/**
 * Refuses a mesh that is headed past the limit, from its size after each stage so far. A stage doubles
 * that of a cylinder and quadruples that of a sphere. The lesser of two steps leaves out a burst.
 */
export function checkForecast(counts: readonly number[], stagesLeft: number): void {
  if (counts.length < 3) return;
  const [first, second, last] = counts.slice(-3);
  const growth = CAUTION * Math.min(second / first, last / second);
  if (last >= TELLING_COUNT) checkTriangleLimit(last * growth ** stagesLeft);
}
