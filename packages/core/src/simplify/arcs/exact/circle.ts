import { floats } from '../../../numeric/arrays';
import { distance } from '../../../numeric/vector';
import type { Vector } from '../../../numeric/vector';
import { withTangent } from '../../path/problem/segment';
import type { Breakpoint, Segment } from '../../path/problem/segment';
import type { Source } from '../../path/problem/source';
import type { ArcProver } from '../verify/bound';

/** Halvings in the search for the far side. A poor match there only loosens the bound. */
const HALVINGS = 30;

/** So many points lie on a circle whatever they are. */
const FIT_POINTS = 3;

/** Vertices may be off by this share of the limit: files round them, and JSCAD snaps them to a grid. */
export const ROUNDED = 1 / 8;

/** Just over an octagon's turn. Sharper vertices are the steps of a traced bitmap. */
export const MOST_TURN = 0.8;

/** Two half arcs, if a stretch that ends where it starts is within the limit of one circle. */
export function wholeCircle(
  prover: ArcProver,
  from: Breakpoint,
  to: Breakpoint,
  limit: number,
): Segment[] | null {
  const { source } = prover;
  if (distance(from.point, to.point) > 0) return null;
  const { x, y, bulge, spread } = fitCircle(source, from, to.position);
  if (!(spread <= limit)) return null;
  const radius = Math.hypot(x, y);
  const [tx, ty] = [(bulge * y) / radius, (-bulge * x) / radius];
  // A circle that was drawn as one leaves its end facets by half their turn. Other loops keep their ends.
  const drawn =
    to.position - from.position > FIT_POINTS &&
    spread <= ROUNDED * limit &&
    [from.position + 1, to.position - 1].every(
      (joint) => distance(from.point, source.reader.point(joint)) <= MOST_TURN * radius,
    );
  const hooksAt = (end: Breakpoint, other: Breakpoint, tangent: Vector): boolean =>
    source.hooks(end.position, other.position, tangent, limit);
  const free = from.tangent === null && !drawn;
  if (free && (hooksAt(from, to, [tx, ty]) || hooksAt(to, from, [-tx, -ty]))) return null;
  const point = [from.point[0] + 2 * x, from.point[1] + 2 * y];
  // The far side is where the chain crosses the diameter.
  let [low, high] = [from.position, to.position];
  for (let i = 0; i < HALVINGS; i++) {
    const [px, py] = source.reader.point((low + high) / 2);
    if ((px - point[0]) * tx + (py - point[1]) * ty > 0) low = (low + high) / 2;
    else high = (low + high) / 2;
  }
  const tangent = from.tangent && [tx, ty];
  const middle = { position: high, point, tangent: tangent && [-tx, -ty] };
  const half = prover.prove(withTangent(from, tangent), middle, bulge, limit);
  const other = half && prover.prove(middle, withTangent(to, tangent), bulge, limit);
  return half && other && [half, other];
}

/**
 * The circle through the start that is nearest to the joints: with the start as origin, the least
 * squares solution of |p|² = 2 p · centre (Kåsa's fit). Facets and the usual Bézier circles have their
 * joints on the true circle. `spread` is about the root mean square of their distances from it.
 */
function fitCircle(
  { reader }: Source,
  { position, point }: Breakpoint,
  end: number,
): { x: number; y: number; bulge: number; spread: number } {
  const steps = Math.max(Math.round(end - position), FIT_POINTS);
  let [xx, xy, yy, xr, yr, rr, area] = [0, 0, 0, 0, 0, 0, 0];
  const at = floats(2);
  for (let i = 1, x0 = 0, y0 = 0; i < steps; i++) {
    reader.read(position + ((end - position) * i) / steps, at);
    const x = at[0] - point[0];
    const y = at[1] - point[1];
    const half = (x * x + y * y) / 2;
    xx += x * x;
    xy += x * y;
    yy += y * y;
    xr += x * half;
    yr += y * half;
    rr += half * half;
    area += x0 * y - y0 * x;
    x0 = x;
    y0 = y;
  }
  const determinant = xx * yy - xy * xy;
  const [x, y] = [(xr * yy - yr * xy) / determinant, (yr * xx - xr * xy) / determinant];
  // The residual cancels, so its rounding is taken off.
  const residual = Math.max(rr * (1 - 2 ** -40) - x * xr - y * yr, 0);
  return { x, y, bulge: Math.sign(area), spread: Math.sqrt(residual / steps) / Math.hypot(x, y) };
}
