// What every result must satisfy, whatever its size.
import { deepStrictEqual, ok } from 'node:assert/strict';
import { toBeziers } from '../../../src/index';
import { gapBetween, traceOf } from '../../support/oracle';
import { isWithinFrechet, jointsOf, turningOf } from './measures';

const DEGREE = Math.PI / 180;

/** The spacing of doubles around a polyline, with a margin. */
export const roundingOf = (line) =>
  1e-14 * line.flat().reduce((most, x) => Math.max(most, Math.abs(x)), 0);

/** The path has the asked form, keeps the ends, and lies within the error that it states. */
export function expectSound(curve, path, error, { tolerance, degree = 3 }) {
  const { segments, closed } = path;
  ok(error >= 0 && error <= tolerance, `the error ${error} is within the tolerance`);
  ok(closed === Boolean(curve.closed), 'closed is kept');
  segments.forEach((points, i) => {
    ok(points.length >= 2 && points.length <= degree + 1, 'the degree is kept');
    if (i > 0 || closed) ok(gapBetween(segments.at(i - 1).at(-1), points[0]) === 0, 'no gap');
  });
  const slack = Math.min(tolerance, sizeOf(curve)) / 100;
  const [input, result] = [traceOf(curve, slack / 2), traceOf(path, slack / 2)];
  const rounding = roundingOf(input);
  if (!closed)
    for (const end of [0, -1]) {
      const own = (curve.segments ?? [curve]).at(end);
      if (Array.isArray(own))
        deepStrictEqual(segments.at(end).at(end).map(Math.abs), own.at(end).map(Math.abs));
      ok(gapBetween(input.at(end), result.at(end)) <= 10 * rounding, 'an end stays');
    }
  const reach = error + 2 * slack + rounding;
  ok(isWithinFrechet(input, result, reach, closed), 'the error is a bound');
  return { input, result };
}

/** Corners stay, no kink or wiggle appears, and an input of the asked form does not grow. */
export function expectCharacter(curve, path, { input, result }, { tolerance, degree = 3 }) {
  const tiny = Math.max(1e-6 * tolerance, 100 * roundingOf(input));
  const pieces = piecesOf(curve);
  const [before, after] = [jointsOf(pieces, tiny), jointsOf(path, tiny)];
  // At a cusp, the trace turns right back.
  const cusps = input.filter((_, i) => i > 0 && turningOf(input.slice(i - 1, i + 3), 0) > 2.5);
  const nearCusp = (at) => cusps.some((cusp) => gapBetween(cusp, at) <= 17 * tolerance);
  const lines = pieces.segments.every((points) => points.length === 2);
  for (const { at, turn, leg } of before)
    if (turn > 21 * DEGREE && leg > 17 * tolerance && (lines || !nearCusp(at)))
      ok(
        path.segments.some(([start]) => gapBetween(start, at) <= tiny),
        'a corner stays',
      );
  if (pieces.segments.every((points) => points.length <= degree + 1) && !pieces.rational)
    ok(path.segments.length <= pieces.segments.length, 'the result is no larger than the input');
  if (degree === 1) return;
  // The trace of the input misses folds that are smaller than its slack.
  const turning = turningOf(result, Math.max(tiny, tolerance / 50));
  ok(turning <= 1.25 * turningOf(input, tiny) + Math.PI, 'no wiggle appears');
  const bends = before.filter(({ turn }) => turn > 0.1 * DEGREE).map(({ at }) => at);
  for (const { at, turn, handle } of after)
    if (turn > DEGREE + tiny / handle)
      ok(
        [...bends, ...cusps, input[0], input.at(-1)].some(
          (bend) => gapBetween(bend, at) <= 2 * tolerance,
        ),
        'no kink appears',
      );
}

function sizeOf(curve) {
  const points = (curve.segments ?? [curve]).flatMap((segment) => segment.points ?? segment);
  return points.reduce((most, p) => Math.max(most, gapBetween(p, points[0])), 0) || Infinity;
}

/** The control points of the curve's Bézier pieces, with the closing line of a closed one. */
function piecesOf(curve) {
  const parts = (curve.segments ?? [curve]).flatMap((segment) => toBeziers(segment));
  const segments = parts.map((part) => part.points ?? part);
  const [end, start] = [segments.at(-1).at(-1), segments[0][0]];
  if (curve.closed && gapBetween(end, start) > 0) segments.push([end, start]);
  const rational = parts.some((part) => part.weights);
  return { segments, closed: curve.closed, rational };
}

/** No looser tolerance, given as a factor, takes over a quarter more segments and two. */
export function expectFewJumps(countAt) {
  const counts = [1, 1.01, 1.3, 2, 5, 30].map(countAt);
  counts.forEach((count, i) =>
    ok(Math.max(...counts.slice(i)) <= 1.25 * count + 2, `the counts ${counts} hardly rise`),
  );
}
