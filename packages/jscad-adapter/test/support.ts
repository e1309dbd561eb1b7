import { createRequire } from 'node:module';
import { deviation, polyline } from '@leancurve/core';

export { expectRefusal } from '../../core/test/reduce/support';

export const require = createRequire(import.meta.url);

/** The newest JSCAD, and the oldest that the peer range claims. */
export const HOSTS = ['@jscad/modeling', 'jscad-oldest'].map((name) => [
  require(`${name}/package.json`).version,
  require(name),
]);

export const loop = (points) => polyline(points, { closed: true });

export const gap = (a, b) => deviation(a, b).lower;

export function nurbsCircle(radius, [x, y] = [0, 0]) {
  // prettier-ignore
  const square = [[1, 0], [1, 1], [0, 1], [-1, 1], [-1, 0], [-1, -1], [0, -1], [1, -1], [1, 0]];
  return {
    degree: 2,
    knots: [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4],
    points: square.map(([u, v]) => [x + radius * u, y + radius * v]),
    weights: square.map((_, i) => (i % 2 ? Math.SQRT1_2 : 1)),
  };
}

/** A counter-clockwise outline around the origin, with waves and noise. */
export function blob(random, radius, count = 300) {
  const [waves, phase] = [2 + Math.floor(6 * random()), 6 * random()];
  return Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    const reach = radius * (1 + 0.1 * Math.sin(waves * angle + phase) + 0.002 * random());
    return [reach * Math.cos(angle), reach * Math.sin(angle)];
  });
}
