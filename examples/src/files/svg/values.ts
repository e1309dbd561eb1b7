// The values of SVG attributes: lengths, viewports, transforms and paint.
import type { Element } from '@xmldom/xmldom';
import { compose, fromDefinition, fromTransformAttribute, identity } from 'transformation-matrix';
import type { Matrix } from 'transformation-matrix';
import { FileError, quote } from '../drawing';

/** The width and height that percentages refer to. */
export type Viewport = readonly [number, number];

export type Paint = Readonly<Record<string, string>>;

const NUMBER = /[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/gi;
const LENGTH = new RegExp(`^(${NUMBER.source})(px|in|cm|mm|pt|pc|%|)$`, 'i');
const PIXELS: Readonly<Record<string, number>> = {
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  pt: 96 / 72,
  pc: 16,
};

const PAINTS = [
  'color',
  'fill',
  'fill-rule',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-opacity',
  'stroke-linecap',
  'stroke-linejoin',
  'stroke-miterlimit',
  'opacity',
];

/** A keyword, a number or a colour. Nothing that refers to another element or file. */
const PLAIN_VALUE = /^([\w#.%-]+|(rgb|hsl)a?\([\d\s.,%/]+\))$/i;

/** A property from the element's style, or else from its attribute. */
export function propertyOf(element: Element, name: string): string | undefined {
  return styleOf(element, name) ?? element.getAttribute(name)?.trim();
}

export function styleOf(element: Element, name: string): string | undefined {
  const rules = (element.getAttribute('style') ?? '')
    .split(';')
    .map((rule) => rule.split(/:(.*)/s));
  return rules.findLast(([key]) => key.trim() === name)?.[1]?.trim();
}

export function numbersOf(element: Element, name: string): number[] {
  const text = element.getAttribute(name) ?? '';
  if (/[^\s,]/.test(text.replace(NUMBER, '')))
    throw new FileError(`${name} is ${quote(text)}; expected numbers`);
  return (text.match(NUMBER) ?? []).map(Number);
}

/** In user units. `whole` is what 100% stands for. */
export function pixelsOf(text: string, whole: number): number | undefined {
  const [, digits, unit] = LENGTH.exec(text.toLowerCase()) ?? [];
  if (digits === undefined) return undefined;
  return Number(digits) * (unit === '%' ? whole / 100 : (PIXELS[unit] ?? 1));
}

export function lengthOf(element: Element, name: string, viewport: Viewport): number | undefined {
  const text = element.getAttribute(name)?.trim();
  if (!text || text === 'auto') return undefined;
  const across = name === 'r' ? Math.hypot(...viewport) / Math.SQRT2 : viewport[0];
  const length = pixelsOf(text, /y|height/.test(name) ? viewport[1] : across);
  if (length !== undefined) return length;
  throw new FileError(
    `${name} is ${quote(text)}; expected a length in px, mm, cm, in, pt, pc or %`,
  );
}

export function transformOf(element: Element): Matrix {
  const css = styleOf(element, 'transform');
  if ((css && css !== 'none') || propertyOf(element, 'transform-origin'))
    throw new FileError('CSS transforms are not read');
  const text = element.getAttribute('transform')?.trim();
  if (!text || text === 'none') return identity();
  try {
    // Minifiers leave out separators that the parser asks for.
    const spaced = text.replace(NUMBER, (number) => ` ${Number(number)}`).replaceAll(')', ') ');
    return compose(fromDefinition(fromTransformAttribute(spaced)));
  } catch {
    throw new FileError(`transform is ${quote(text)}, which is not a list of SVG transforms`);
  }
}

export function viewBoxOf(element: Element): number[] | undefined {
  const box = numbersOf(element, 'viewBox');
  if (box.length === 0) return undefined;
  if (box.length === 4 && box[2] > 0 && box[3] > 0) return box;
  throw new FileError(
    `viewBox is "${box.join(' ')}"; expected x, y and a positive width and height`,
  );
}

/** The map from an element's view box into a viewport at the origin. */
export function fitViewBox(element: Element, box: readonly number[], size: Viewport): Matrix {
  const rule = element.getAttribute('preserveAspectRatio') ?? '';
  const stretch = [size[0] / box[2], size[1] / box[3]];
  const uniform = rule.includes('slice') ? Math.max(...stretch) : Math.min(...stretch);
  const [a, d] = rule.includes('none') ? stretch : [uniform, uniform];
  const [e, f] = ['x', 'Y'].map((axis, k) => {
    const share = rule.includes(`${axis}Min`) ? 0 : rule.includes(`${axis}Max`) ? 1 : 0.5;
    return share * (size[k] - [a, d][k] * box[k + 2]) - [a, d][k] * box[k];
  });
  return { a, b: 0, c: 0, d, e, f };
}

/** The element's paint over what it inherits. `onLost` hears of each value that is not kept. */
export function paintOf(element: Element, inherited: Paint, onLost: (what: string) => void): Paint {
  const paint = { ...inherited };
  for (const name of PAINTS) {
    const value = propertyOf(element, name);
    if (!value || value === 'inherit') continue;
    if (PLAIN_VALUE.test(value)) paint[name] = value;
    else {
      onLost(`A ${name} that is not a plain value, such as a gradient`);
      if (name === 'fill' || name === 'stroke') paint[name] = 'gray';
    }
  }
  if (inherited.opacity && propertyOf(element, 'opacity'))
    paint.opacity = String(
      (pixelsOf(inherited.opacity, 1) ?? 1) * (pixelsOf(paint.opacity, 1) ?? 1),
    );
  return paint;
}
