import type { Controls, Scene } from '../../site/settings';

export const controls = {
  round: { kind: 'range', label: 'Round', min: 1, max: 200, step: 1, stepper: true, initial: 200 },
  tolerance: {
    kind: 'range',
    label: 'Tolerance',
    min: 0.001,
    max: 0.3,
    step: 'log',
    initial: 0.01,
  },
  degree: { kind: 'range', label: 'Degree', min: 2, max: 5, step: 1, initial: 3 },
  distance: {
    kind: 'choice',
    label: 'Distance for simplifySpline',
    options: { geometric: 'Between the shapes', parametric: 'At equal parameters' },
    initial: 'geometric',
  },
} as const satisfies Controls;

export const knots: Scene = {
  title: 'Knot refinement',
  intro:
    'The published B-spline method halves the worst span and fits again until the error is met. ' +
    'simplifySpline moves its knots, and may slide along the curve. Press Play.',
  controls,
};
