import { pointsOf } from '../../files/drawing';
import { writeCurveJson } from '../../files/json';
import { writeSvg } from '../../files/svg/write';
import type { Download } from '../../work/report';
import type { Input } from './inputs';
import { curvesOf } from './lighten';
import type { Lightened } from './lighten';
import type { Options } from './recipe';

/** Rounding to d places moves a curve by at most this times 10^−d. */
const ROUNDING = 0.71;

/** Rounding takes at most this share of the tolerance, and never more than the result has left. */
const ROUNDING_SHARE = 0.01;

/** The most that `toSvgPath` takes. */
const MAX_DIGITS = 20;

export function downloadsOf(input: Input, result: Lightened, options: Options): Download[] {
  const { drawing, name } = input;
  const { items, error } = result;
  const { tolerance, degree } = options;
  const curves = curvesOf(items);
  const file = (extension: string, type: string, text: string): { name: string; blob: Blob } => ({
    name: `${name.replace(/\.\w+$/, '')}.lean.${extension}`,
    blob: new Blob([text], { type }),
  });
  const svg = (): ReturnType<typeof file> | { unavailable: string } => {
    if (pointsOf(curves[0])[0].length > 2) return { unavailable: 'SVG cannot hold a 3D drawing.' };
    if (degree > 3) return { unavailable: 'SVG holds degree 3 at most.' };
    return file(
      'svg',
      'image/svg+xml',
      writeSvg({ ...drawing, items }, digitsFor(tolerance, error)),
    );
  };
  const json = writeCurveJson({ ...drawing, tolerance, error, curves });
  return [
    { label: 'Download SVG', ...svg() },
    { label: 'Download JSON', ...file('json', 'application/json', json) },
  ];
}

function digitsFor(tolerance: number, error: number): number | undefined {
  const room = Math.min(tolerance - error, ROUNDING_SHARE * tolerance);
  const digits = Math.max(Math.ceil(Math.log10(ROUNDING / room)), 0);
  return digits <= MAX_DIGITS ? digits : undefined;
}
