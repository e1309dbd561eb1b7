import type { Point, Spline } from 'leancurve';
import { FileError } from '../drawing';

export interface FitData {
  readonly points: readonly Point[];
  readonly closed: boolean;
  /** Directions at the ends of an open curve. Without one, that end has no curvature. */
  readonly startTangent?: Point;
  readonly endTangent?: Point;
}

/** Each sweep at least halves the error, as every row's diagonal is twice the rest. */
const SWEEPS = 60;

const distance = (a: Point, b: Point): number => Math.hypot(...a.map((x, k) => x - b[k]));

/** The C2 cubic through the points, with parameters by chord length, as Bézier pieces in one spline. */
export function interpolate(data: FitData): Spline {
  const given = data.closed ? [...data.points, data.points[0]] : data.points;
  const points = given.filter((point, i) => i === 0 || distance(point, given[i - 1]) > 0);
  if (points.length < 2) throw new FileError('it has fewer than two distinct fit points');
  const chords = points.slice(1).map((point, i) => distance(point, points[i]));
  const tangents = tangentsOf(points, chords, data);

  const controls = [points[0]];
  const knots = [0, 0, 0, 0];
  chords.forEach((chord, i) => {
    const handle = (j: number, sign: number): Point =>
      points[j].map((x, k) => x + (sign * chord * tangents[j][k]) / 3);
    controls.push(handle(i, 1), handle(i + 1, -1), points[i + 1]);
    const end = knots.at(-1)! + chord;
    knots.push(end, end, end);
  });
  return { degree: 3, knots: [...knots, knots.at(-1)!], points: controls };
}

/** Solves hᵢ mᵢ₋₁ + 2 (hᵢ₋₁ + hᵢ) mᵢ + hᵢ₋₁ mᵢ₊₁ = 3 (hᵢ dᵢ₋₁ + hᵢ₋₁ dᵢ) by Gauss–Seidel sweeps. */
function tangentsOf(points: readonly Point[], chords: readonly number[], data: FitData): Point[] {
  const n = chords.length;
  const slopes = chords.map((chord, i) => points[i].map((x, k) => (points[i + 1][k] - x) / chord));
  const tangents: Point[] = [...slopes, slopes[n - 1]];
  const endTangent = (given: Point | undefined, slope: Point, next: Point): Point => {
    const size = Math.hypot(...(given ?? []));
    return slope.map((d, k) => (given && size > 0 ? given[k] / size : (3 * d - next[k]) / 2));
  };
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let i = data.closed ? 0 : 1; i < n; i++) {
      const before = (i + n - 1) % n;
      const share = chords[i] / (chords[before] + chords[i]);
      tangents[i] = slopes[i].map((d, k) => {
        const behind = 3 * slopes[before][k] - tangents[before][k];
        return (share * behind + (1 - share) * (3 * d - tangents[i + 1][k])) / 2;
      });
    }
    if (!data.closed) tangents[0] = endTangent(data.startTangent, slopes[0], tangents[1]);
    tangents[n] = data.closed
      ? tangents[0]
      : endTangent(data.endTangent, slopes[n - 1], tangents[n - 1]);
  }
  return tangents;
}
