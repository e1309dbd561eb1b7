import type { Controls, Scene } from '../../site/settings';

export const controls = {
  tolerance: { kind: 'range', label: 'Tolerance', min: 0.01, max: 1, step: 'log', initial: 0.1 },
  source: {
    kind: 'choice',
    label: 'Curve',
    options: { 'catmull-rom': 'Catmull-Rom knot', nurbs: 'NURBS coil of degree 5' },
    initial: 'catmull-rom',
  },
  show: {
    kind: 'choice',
    label: 'Show',
    options: { wireframe: 'Tube with wireframe', solid: 'Solid tube', points: 'Control points' },
    initial: 'wireframe',
  },
} as const satisfies Controls;

export const tube: Scene = {
  title: '3D path',
  intro:
    'A densely sampled path becomes a few cubics, and its tube gets rings only where it bends. ' +
    'The error is that of the centre line.',
  controls,
};
