import { CurveError, invalidOption } from '../../input/error';
import { MAX_DEGREE } from '../../input/limits';
import type { Point } from '../../input/types';
import { readPoints } from '../../input/numbers';

/** `'Cn'` keeps the end point and the first n derivatives there; `'free'` keeps nothing. */
export type ParametricCondition = 'free' | `C${number}`;

/**
 * `'Gn'` keeps the first n derivatives up to a change of parameter: the tangent, then the
 * curvature, then its rate of change. The hybrids `'C1/Gn'` also keep the speed.
 */
export type EndCondition = ParametricCondition | 'G1' | 'G2' | 'G3' | 'C1/G2' | 'C1/G3';

/** What holds at one end of a reduced curve. */
export interface End {
  readonly kind: 'parametric' | 'hybrid' | 'geometric' | 'prescribed';
  /** How many control points it decides: the order of continuity plus one. */
  readonly count: number;
  /** As an error message shows it. */
  readonly label: string;
  /** The control points of a prescribed end, in the curve's order. Otherwise empty. */
  readonly points: readonly Point[];
}

const FREE: End = { kind: 'parametric', count: 0, label: '"free"', points: [] };

function parseEnd(value: unknown): End | undefined {
  if (value === 'free') return FREE;
  if (typeof value !== 'string' || !/^(C(0|[1-9]\d?)|G[123]|C1\/G[23])$/.test(value))
    return undefined;
  const kind = value[0] === 'G' ? 'geometric' : value[2] === '/' ? 'hybrid' : 'parametric';
  const order = Number(value.slice(kind === 'hybrid' ? 4 : 1));
  return order > MAX_DEGREE
    ? undefined
    : { kind, count: order + 1, label: `"${value}"`, points: [] };
}

const C_NAMES = `"C0" to "C${MAX_DEGREE}"`;
const G_NAMES = '"G1", "G2", "G3", "C1/G2" or "C1/G3"';

export function readEnd(name: string, value: unknown = 'C0'): End {
  const end = parseEnd(value);
  if (end) return end;
  throw invalidOption(name, value, `"free", ${C_NAMES}, ${G_NAMES}`);
}

/** For the functions that need the reduction to be one matrix, which G conditions are not. */
export function readParametricEnd(name: string, value: unknown = 'C0'): End {
  const end = parseEnd(value);
  if (end?.kind === 'parametric') return end;
  throw invalidOption(name, value, `"free" or ${C_NAMES}`);
}

/** For a place where two pieces must meet. */
export function readJoint(name: string, value: unknown = 'C0'): End {
  const end = parseEnd(value);
  if (end && end !== FREE) return end;
  throw invalidOption(name, value, `${C_NAMES}, ${G_NAMES}`);
}

export function readEndOrPoints(name: string, value: unknown, dimension: number): End {
  if (!Array.isArray(value)) return readEnd(name, value);
  if (value.length === 0) return FREE;
  const points = readPoints(value, name, 1, dimension);
  return { kind: 'prescribed', count: value.length, label: '(given points)', points };
}

/** The lowest degree with enough control points for both ends. */
export function leastDegree(start: End, end: End): number {
  return Math.max(start.count + end.count - 1, 1);
}

/** `names` are the options that the two ends came from. */
export function checkEndsFit(
  start: End,
  end: End,
  degree: number,
  names = ['start', 'end', 'degree'],
): void {
  const least = leastDegree(start, end);
  if (degree >= least) return;
  throw new CurveError(
    'invalid-option',
    `${names[0]} ${start.label} and ${names[1]} ${end.label} decide ${least + 1} control points, ` +
      `but ${names[2]} ${degree} has ${degree + 1}; expected a degree of at least ${least}, ` +
      `or orders that add up to at most ${degree - 1} ("free" counts as -1).`,
  );
}
