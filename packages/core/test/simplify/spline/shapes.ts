// Curves whose geometry is known in closed form.
import { uniformSpline } from './cases';

const W = Math.SQRT1_2;

/** The unit circle, as a rational quadratic. */
export const circle = {
  degree: 2,
  knots: [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4],
  weights: [1, W, 1, W, 1, W, 1, W, 1],
  points: [
    [1, 0],
    [1, 1],
    [0, 1],
    [-1, 1],
    [-1, 0],
    [-1, -1],
    [0, -1],
    [1, -1],
    [1, 0],
  ],
};

export const sampled = (count, point) =>
  Array.from({ length: count }, (_, i) => point(i / (count - 1), i));

/** A helix-like spline of degree 7, with 12 control points a turn. */
export const coil = (turns) =>
  uniformSpline(
    7,
    sampled(12 * turns, (t) => [
      Math.cos(2 * Math.PI * turns * t),
      Math.sin(2 * Math.PI * turns * t),
      turns * t,
    ]),
  );

export const cubic = {
  degree: 3,
  knots: [0, 0, 0, 0, 0.13, 0.4, 0.4, 0.71, 1, 1, 1, 1],
  points: [
    [0, 0],
    [1, 3],
    [2, -1],
    [4, 2],
    [5, 5],
    [7, 0],
    [8, 3],
    [10, 1],
  ],
};
