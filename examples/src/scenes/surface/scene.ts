import type { Controls, Scene } from '../../site/settings';
import { EFFORT } from '../effort';

const DEGREE = { kind: 'range', min: 1, max: 5, step: 1, initial: 3 } as const;

export const controls = {
  tolerance: { kind: 'range', label: 'Tolerance', min: 0.003, max: 1, step: 'log', initial: 0.05 },
  degreeU: { ...DEGREE, label: 'Degree in u' },
  degreeV: { ...DEGREE, label: 'Degree in v' },
  effort: { ...EFFORT, initial: 'fast' },
  nets: { kind: 'toggle', label: 'Control nets', initial: true },
  heat: { kind: 'toggle', label: 'Error heat map', initial: true },
} as const satisfies Controls;

export const surface: Scene = {
  title: 'Surface',
  intro:
    'A dense B-spline surface of degree 5, as CAD programs export them. ' +
    'The colour shows how far each point of the result lies from the original.',
  controls,
};
