import { DOMImplementation, XMLSerializer } from '@xmldom/xmldom';
import { toSvgPath } from 'leancurve';
import { boundsOf } from '../bounds';
import { mapCurve } from '../drawing';
import type { Drawing } from '../drawing';

const NAMESPACE = 'http://www.w3.org/2000/svg';

/** The margin around a drawing that has no page, and the width of its lines, as shares of its size. */
const MARGIN = 0.02;
const PEN = 0.002;

/** The units that SVG can state a size in. */
const SVG_UNITS = ['mm', 'cm', 'in'];

/** A planar drawing of degree 3 at most, with one `<path>` for each item. */
export function writeSvg({ items, yAxis, units, page }: Drawing, digits?: number): string {
  const upright = items.map(({ curves, paint }) => ({
    curves: yAxis === 'up' ? curves.map((curve) => mapCurve(curve, ([x, y]) => [x, -y])) : curves,
    paint,
  }));
  const { low, high, size } = boundsOf(upright.flatMap(({ curves }) => curves));
  const corner = low.map((x) => x - MARGIN * size);
  const [width, height] = high.map((x, k) => x + MARGIN * size - corner[k]);
  const ownPage = {
    ...(SVG_UNITS.includes(units ?? '') && { width: width + units!, height: height + units! }),
    viewBox: [...corner, width, height].join(' '),
  };
  const line = { fill: 'none', stroke: 'black', 'stroke-width': (PEN * size).toPrecision(2) };

  const document = new DOMImplementation().createDocument(NAMESPACE, 'svg');
  const root = document.documentElement!;
  const sizing = page && Object.keys(page).length > 0 ? page : ownPage;
  for (const [name, value] of Object.entries(sizing)) root.setAttribute(name, value);
  for (const { curves, paint = line } of upright) {
    const path = document.createElementNS(NAMESPACE, 'path');
    const attributes = { ...paint, d: toSvgPath(curves, { digits }) };
    for (const [name, value] of Object.entries(attributes)) path.setAttribute(name, value);
    root.appendChild(document.createTextNode('\n'));
    root.appendChild(path);
  }
  root.appendChild(document.createTextNode('\n'));
  return `${new XMLSerializer().serializeToString(document)}\n`;
}
