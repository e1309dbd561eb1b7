import { floats } from '../../../numeric/arrays';
import type { Fit } from '../problem/fit';
import { lookUp } from '../problem/sampling';

/**
 * The control points of Schoenberg's spline: the source's points at the Greville abscissae.
 * That spline never turns more than the source, but its error falls only as the square of a span.
 */
export function schoenbergPoints({
  knots,
  parameters,
  samples,
  spans,
  stretch,
}: Fit): Float64Array {
  const { degree } = stretch;
  const { reader, chain } = stretch.source;
  const abscissae: number[] = [];
  for (let i = 0; i < spans + degree; i++) {
    let offset = 0;
    for (let j = 2; j <= degree; j++) offset += knots[i + j] - knots[i + 1];
    abscissae.push(knots[i + 1] + offset / degree);
  }
  const points = floats(abscissae.length * chain.dimension);
  const positions = lookUp(parameters, samples.positions, abscissae);
  for (let i = 0; i < positions.length; i++) {
    reader.read(positions[i]);
    points.set(reader.point, i * chain.dimension);
  }
  return points;
}
