import { toBeziers } from 'leancurve';
import type { Curve, Point } from 'leancurve';
import { boundsOf } from '../../files/bounds';
import { controlPointsOf, isPath, mapCurve, pointsOf, segmentsOf } from '../../files/drawing';
import type { SettingsOf } from '../../site/settings';
import { bound, count, counted, duration, length, saving, timed } from '../../work/figures';
import { dots, lines, trace, viewOf } from '../../work/layers';
import type { Ink, JobContext, Layer, Report, Triple } from '../../work/report';
import { downloadsOf } from './downloads';
import { loadInput } from './inputs';
import { curvesOf, lighten, worstDeviation } from './lighten';
import type { controls } from './scene';

/** The share of the progress bar for simplifying. The rest is for finding the worst deviation. */
const SIMPLIFY_SHARE = 0.85;

/** Curves are drawn to this share of the tolerance, within limits that are shares of their size. */
const DRAWING = { share: 1 / 40, finest: 1e-7, coarsest: 1e-4 };

/** The zoomed view reaches this many times the deviation to each side. */
const WORST_SURROUNDINGS = 10;

/** More dots than this would hide the curve. */
const MAX_DOTS = 50_000;

export async function run(
  settings: SettingsOf<typeof controls>,
  context: JobContext,
): Promise<Report> {
  const input = await loadInput(settings.input, context.upload);
  const { drawing } = input;
  const before = curvesOf(drawing.items);
  const { low, high, size: diagonal } = boundsOf(before);
  const size = diagonal || 1;
  // A share of the size is rounded, so that the tolerance on the page is the one that is used.
  const tolerance =
    settings.unit === 'percent'
      ? Number(length((settings.tolerance * size) / 100))
      : settings.tolerance;
  const onProgress = (done: number): void => context.onProgress(SIMPLIFY_SHARE * done);
  const options = { tolerance, degree: settings.degree, effort: settings.effort, onProgress };
  const [result, ms] = timed(() => lighten(drawing.items, options, settings.splines));
  const after = curvesOf(result.items);
  const worst = worstDeviation(before, after, (done) =>
    context.onProgress(SIMPLIFY_SHARE + (1 - SIMPLIFY_SHARE) * done),
  );

  // The picture has single floats, so it is drawn at the origin and one unit across.
  const place = (point: Point): Triple => {
    const [x, y, z = 0] = point.map((value, k) => (value - (low[k] + high[k]) / 2) / size);
    return [x, drawing.yAxis === 'up' ? y : -y, z];
  };
  const fineness = Math.min(
    Math.max((DRAWING.share * tolerance) / size, DRAWING.finest),
    DRAWING.coarsest,
  );
  const strokesOf = (curves: readonly Curve[]): Point[][] =>
    curves.map((curve) => trace(mapCurve(curve, place), fineness));
  const dotsOf = (curves: readonly Curve[], ink: Ink, width: number): Layer => {
    const joints = settings.dots ? curves.flatMap(jointsOf) : [];
    return dots(joints.length > MAX_DOTS ? [] : joints.map(place), ink, width);
  };
  const original = lines(strokesOf(before), 'before', 1.2);
  const gap = worst.lower > 0 ? [worst.at, worst.nearest].map(place) : [];
  const measure = (text: string): string => (drawing.units ? `${text} ${drawing.units}` : text);
  const [heavy, light] = [before, after].map(countsOf);
  return {
    headline: `${saving(heavy.points, light.points, 'control points')}, proven within ${measure(bound(result.error))}`,
    view: viewOf(
      [dots(before.flatMap(pointsOf).map(place), 'before', 0)],
      low.length > 2 ? [0.4, -0.6, 1] : undefined,
    ),
    worst:
      gap.length > 0
        ? { at: gap[0], radius: (WORST_SURROUNDINGS * worst.upper) / size }
        : undefined,
    downloads: downloadsOf(input, result, options),
    notes: {
      'How it was read': [
        `${input.name}: ${counted(before.length, 'curve')}, ${measure(length(diagonal))} across, ` +
          `so the tolerance is ${measure(String(tolerance))}.`,
        ...drawing.notes,
      ],
      Skipped: drawing.skipped,
    },
    panels: [
      {
        title: 'Original',
        ink: 'before',
        figures: { 'Control points': count(heavy.points), Pieces: count(heavy.pieces) },
        layers: [original, dotsOf(before, 'before', 3)],
      },
      {
        title: gap.length > 0 ? 'With leancurve; the worst deviation is in red' : 'With leancurve',
        ink: 'after',
        figures: {
          'Control points': count(light.points),
          Pieces: count(light.pieces),
          'Proven error': bound(result.error),
          Time: duration(ms),
        },
        layers: [
          { ...original, width: 1 },
          lines(strokesOf(after), 'after', 1.6),
          dotsOf(after, 'after', 4.5),
          lines([gap], 'alert', 2.5),
          dots(gap, 'alert', 8),
        ],
      },
    ],
  };
}

/** A point that two segments share counts once. */
function countsOf(curves: readonly Curve[]): { points: number; pieces: number } {
  let [points, pieces] = [0, 0];
  for (const curve of curves) {
    const all = pointsOf(curve);
    const repeatsStart = isPath(curve) && curve.closed && String(all[0]) === String(all.at(-1));
    points += all.length - (segmentsOf(curve).length - 1) - (repeatsStart ? 1 : 0);
    pieces += toBeziers(curve).length;
  }
  return { points, pieces };
}

function jointsOf(curve: Curve): Point[] {
  const pieces = toBeziers(curve).map(controlPointsOf);
  return [pieces[0][0], ...pieces.map((piece) => piece.at(-1)!)];
}
