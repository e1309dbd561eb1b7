// The file is parsed as data, away from the page: nothing in it runs, and nothing is fetched.
import { DOMParser } from '@xmldom/xmldom';
import type { Element } from '@xmldom/xmldom';
import { applyToPoint, compose, identity, translate } from 'transformation-matrix';
import type { Matrix } from 'transformation-matrix';
import { Collector, FileError, mapCurve, quote } from '../drawing';
import type { Drawing } from '../drawing';
import { subpathsOf } from './path-data';
import { outlinesOf } from './shapes';
import {
  fitViewBox,
  lengthOf,
  paintOf,
  pixelsOf,
  propertyOf,
  transformOf,
  viewBoxOf,
} from './values';
import type { Paint, Viewport } from './values';

/** Elements that draw nothing where they stand. What uses them is listed instead. */
const UNDRAWN =
  /^(title|desc|metadata|namedview|defs|symbol|clipPath|mask|marker|pattern|filter|\w+Gradient|style)$/;

const EFFECTS = ['clip-path', 'mask', 'filter', 'marker-start', 'marker-end', 'stroke-dasharray'];

/** What browsers give an SVG that states no size. */
const DEFAULT_VIEWPORT: Viewport = [300, 150];

/** Deeper nesting is a `<use>` that refers to itself, or would overflow the stack. */
const MAX_DEPTH = 200;

interface Context {
  readonly out: Collector;
  readonly ids: ReadonlyMap<string | null, Element>;
  readonly ancestors: readonly Element[];
  readonly matrix: Matrix;
  readonly viewport: Viewport;
  readonly paint: Paint;
}

/** Every drawn outline, in the coordinates of the root's view box. */
export function readSvg(text: string): Drawing {
  const root = parse(text);
  const out = new Collector();
  const all = Array.from(root.getElementsByTagName('*'));
  if (all.some(({ localName }) => localName === 'style'))
    out.skipped.add('<style>: style sheets are not applied');
  const size = ['width', 'height'].map((name) => pixelsOf(root.getAttribute(name) ?? '', 0));
  const [width, height] = viewBoxOf(root)?.slice(2) ?? size;
  visit(root, {
    out,
    ids: new Map(all.reverse().map((element) => [element.getAttribute('id'), element])),
    ancestors: [],
    matrix: identity(),
    viewport: [width || DEFAULT_VIEWPORT[0], height || DEFAULT_VIEWPORT[1]],
    paint: {},
  });
  const page = ['width', 'height', 'viewBox', 'preserveAspectRatio']
    .filter((name) => root.hasAttribute(name))
    .map((name) => [name, root.getAttribute(name)!]);
  return { ...out.contents(), yAxis: 'down', page: Object.fromEntries(page) };
}

/** The bare text of a `d` attribute. */
export function readPathData(text: string): Drawing {
  const out = new Collector();
  out.attempt('The path', () => {
    const curves = subpathsOf(text);
    if (curves.length > 0) out.add({ curves });
  });
  return { ...out.contents(), yAxis: 'down' };
}

function parse(text: string): Element {
  let fault: string | undefined;
  const parser = new DOMParser({
    // Pasted fragments use this prefix without declaring it.
    xmlns: { xlink: 'http://www.w3.org/1999/xlink' },
    onError(level, message, { locator }) {
      // Illustrator names its namespaces by entities, which the parser does not expand.
      if (level === 'warning' || message.startsWith('entity not found')) return;
      const line =
        (locator?.lineNumber ?? 1) + text.slice(0, text.indexOf('<')).split('\n').length - 1;
      fault ??= `near line ${line}, ${message.slice(0, 120)}`;
    },
  });
  let root: Element | null = null;
  try {
    root = parser.parseFromString(text.trim(), 'text/xml').documentElement;
  } catch (error) {
    fault ??= (error as Error).message;
  }
  if (fault || !root) throw new FileError(`The file is not well-formed XML: ${fault}.`);
  if (root.localName === 'svg' || outlinesOf(root, DEFAULT_VIEWPORT) || root.localName === 'g')
    return root;
  throw new FileError(`The file starts with the element ${quote(root.tagName)}; expected "svg".`);
}

function visit(element: Element, outer: Context, use?: Element): void {
  const { out, ancestors } = outer;
  const name = element.localName ?? '';
  if (UNDRAWN.test(name) && !(use && name === 'symbol')) return;
  out.attempt(`<${name}>`, () => {
    if (ancestors.includes(element)) throw new FileError('it contains itself');
    if (ancestors.length > MAX_DEPTH) throw new FileError('it is nested too deeply');
    if (propertyOf(element, 'display') === 'none') throw new FileError('it is hidden');
    for (const effect of EFFECTS)
      if ((propertyOf(element, effect) ?? 'none') !== 'none')
        out.skipped.add(`The effect of ${effect}`);
    const context = {
      ...outer,
      ancestors: [...ancestors, element],
      matrix: compose(outer.matrix, transformOf(element)),
      paint: paintOf(element, outer.paint, (what) => out.skipped.add(what)),
    };
    if (name === 'use') return visitUse(element, context);
    if (!/^(svg|symbol|g|a|switch)$/.test(name)) return addShape(element, context);
    const nested = ancestors.length > 0 && (name === 'svg' || name === 'symbol');
    const inner = nested ? enterViewport(element, context, use) : context;
    for (const child of Array.from(element.children)) visit(child, inner);
  });
}

function shifted(element: Element, context: Context): Context {
  const [x, y] = ['x', 'y'].map((name) => lengthOf(element, name, context.viewport) ?? 0);
  return { ...context, matrix: compose(context.matrix, translate(x, y)) };
}

function visitUse(use: Element, context: Context): void {
  const address = use.getAttribute('href') ?? use.getAttribute('xlink:href') ?? '';
  const target = address.startsWith('#') && context.ids.get(address.slice(1));
  if (!target) throw new FileError(`${quote(address)} is not in this file`);
  visit(target, shifted(use, context), use);
}

function enterViewport(element: Element, outer: Context, use?: Element): Context {
  const context = shifted(element, outer);
  const [width, height] = ['width', 'height'].map(
    (name, k) =>
      (use && lengthOf(use, name, outer.viewport)) ??
      lengthOf(element, name, outer.viewport) ??
      outer.viewport[k],
  );
  const box = viewBoxOf(element);
  if (!box) return { ...context, viewport: [width, height] };
  const matrix = compose(context.matrix, fitViewBox(element, box, [width, height]));
  return { ...context, matrix, viewport: [box[2], box[3]] };
}

function addShape(element: Element, { out, matrix, viewport, paint, ancestors }: Context): void {
  const outlines = outlinesOf(element, viewport);
  if (!outlines) return out.skipped.add(`<${element.localName}>`);
  if (outlines.length === 0) throw new FileError('it is empty');
  const visibility = ancestors.map((one) => propertyOf(one, 'visibility')).findLast(Boolean);
  if (visibility === 'hidden' || visibility === 'collapse') throw new FileError('it is hidden');
  const curves = outlines.map((path) => mapCurve(path, ([x, y]) => applyToPoint(matrix, [x, y])));
  // The transform goes into the coordinates, so the pen must grow with them.
  const scale = Math.sqrt(Math.abs(matrix.a * matrix.d - matrix.b * matrix.c));
  const pen = pixelsOf(paint['stroke-width'] ?? '1', Math.hypot(...viewport) / Math.SQRT2) ?? 1;
  const stroked = (paint.stroke ?? 'none') !== 'none';
  out.add({ curves, paint: stroked ? { ...paint, 'stroke-width': String(pen * scale) } : paint });
}
