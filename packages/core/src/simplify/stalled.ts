import { CurveError } from '../curves/error';

/** The refusal when the curve moves by more than the tolerance between two neighbouring parameters. */
export function stalled(): CurveError {
  return new CurveError(
    'tolerance-unreachable',
    'The curve moves by more than the tolerance in the smallest step of its parameter; ' +
      'expected a larger tolerance, or weights that are closer together.',
  );
}
