import { describe, expect, it } from 'vitest';
import { boundsOf } from '../src/files/bounds';
import { writeSvg } from '../src/files/svg/write';
import {
  curvesIn,
  curvesOf,
  expectNear,
  expectOnCircle,
  read,
  samplesOf,
  svg,
  verticesOf,
} from './support';

const pathOf = async (data) => (await curvesOf(svg(`<path d="${data}"/>`)))[0];

async function boxOf(body) {
  const { low, high } = boundsOf(await curvesOf(svg(body)));
  return [low, high];
}

describe('SVG paths', () => {
  it('reads relative and shorthand commands, and a subpath that follows Z', async () => {
    const [first, second] = await curvesOf(
      svg('<path d="m1 1h2v2q1 1 2 0t2 0zc0 1 1 1 1 0s1-1 1 0"/>'),
    );
    expect([first.closed, second.closed]).toEqual([true, false]);
    expect(first.segments.map(String)).toEqual([
      '1,1,3,1',
      '3,1,3,3',
      '3,3,4,4,5,3',
      '5,3,6,2,7,3',
    ]);
    expect(second.segments.map(String)).toEqual(['1,1,1,2,2,2,2,1', '2,1,2,0,3,0,3,1']);
  });

  it.each([
    ['0 0', [5, 5], -1],
    ['0 1', [0, 0], 1],
    ['1 0', [0, 0], -1],
    ['1 1', [5, 5], 1],
  ])('puts an arc with the flags %s exactly on its circle', async (flags, centre, side) => {
    const arc = await pathOf(`M5 0A5 5 0 ${flags} 0 5`);
    expectOnCircle(arc, centre, 5);
    const [x, y] = samplesOf(arc)[8];
    const reach = (side * 5) / Math.SQRT2;
    expectNear(
      [x, y],
      centre.map((value) => value + reach),
    );
  });

  it('turns an elliptical arc, and grows radii that are too small', async () => {
    for (const [x, y] of samplesOf(await pathOf('M0-4A2 1 90 0 1 0 4'))) {
      expectNear((x / 2) ** 2 + (y / 4) ** 2, 1);
      expect(x).toBeGreaterThan(-1e-9);
    }
  });

  it('reads an arc without a radius as a line', async () => {
    expect(String((await pathOf('M0 0A0 1 0 0 0 3 4')).segments)).toBe('0,0,3,4');
  });
});

describe('SVG structure', () => {
  it.each([
    ['<rect x="1" y="2" width="50%" height="1in"/>', [1, 2, 51, 98]],
    ['<rect width="8" height="4" rx="9"/>', [0, 0, 8, 4]],
    ['<circle cx="5" cy="6" r="2"/>', [3, 4, 7, 8]],
    ['<ellipse rx="3" ry="1"/>', [-3, -1, 3, 1]],
    ['<line x1="1" x2="2" y2="3"/>', [1, 0, 2, 3]],
    ['<polygon points="0,0 4-1 2 3"/>', [0, -1, 4, 3]],
    ['<g transform="translate(10-1)scale(.5.25)"><line x2="4" y2="4"/></g>', [10, -1, 12, 0]],
    ['<g transform="translate(1)"><line x2="2" transform="rotate(90, 2, 0)"/></g>', [3, -2, 3, 0]],
    [
      '<defs><line id="a" x2="1" y2="1"/></defs><use href="#a" x="3" transform="scale(2)"/>',
      [6, 0, 8, 2],
    ],
    [
      '<symbol id="a" viewBox="0 0 2 2"><line x2="2" y2="2"/></symbol><use xlink:href="#a" width="20" height="10"/>',
      [5, 0, 15, 10],
    ],
    [
      '<svg x="1" width="8" height="2" viewBox="1 1 2 2" preserveAspectRatio="none"><line x1="1" y1="1" x2="3" y2="3"/></svg>',
      [1, 0, 9, 2],
    ],
  ])('places %s', async (body, box) => {
    expectNear(await boxOf(body), box);
  });

  it('reads the entities that Illustrator writes', async () => {
    const doctype = '<!DOCTYPE svg [<!ENTITY ns_ai "urn:ai">]>';
    const text = doctype + svg('<line x2="1"/>', 'xmlns:i="&ns_ai;"');
    expect((await verticesOf(text)).flat()).toEqual([0, 0, 1, 0]);
  });

  it('lists all that it skips, and reads the rest', async () => {
    const { items, skipped } = await read(
      svg(`<title>t</title><style>a{}</style><text>a</text><text>b</text><image/><script>1</script>
        <g style="display: none"><line x2="1"/></g><path d="M0 0L1"/><circle r="2em"/>
        <g id="a"><use href="#a"/></g><use href="other.svg#b"/><line x2="1" transform="twist(1)"/>
        <line x2="1" style="transform: scale(2)"/><line x2="1" clip-path="url(#c)" fill="url(#g)"/>`),
    );
    expect(items.length).toBe(1);
    expect(skipped).toEqual(
      [
        'style sheets',
        '<text> (× 2)',
        '<image>',
        '<script>',
        '<g>: it is hidden',
        '<path>: in its path data',
        'r is "2em"',
        'contains itself',
        '"other.svg#b" is not in this file',
        'twist(1)',
        'CSS transforms',
        'clip-path',
        'gradient',
      ].map((part) => expect.stringContaining(part)),
    );
  });

  it.each([
    ['<svg>\n<g>\n<line x2="1"/></svg>', /not well-formed XML: near line 3/],
    ['<svg><line x2="1"/>', /not well-formed/],
    ['<html><body/></html>', /starts with the element "html"/],
  ])('refuses %j', async (text, cause) => {
    await expect(read(text)).rejects.toThrow(cause);
  });
});

describe('writeSvg', () => {
  it('keeps the page, the paint and the holes of each element', async () => {
    const body =
      '<g fill="red" opacity=".5" transform="scale(2)"><path d="M0 0H9V9zM5 1H8V4z" fill-rule="evenodd" ' +
      'opacity=".5" style="stroke: #00f; stroke-width: 3" onclick="go()"/></g>';
    const drawing = await read(svg(body, 'width="5cm" viewBox="0 0 20 20"'));
    const written = writeSvg(drawing);
    expect(written.replace(/ d="[^"]+"/, ' d="…"')).toBe(
      '<svg width="5cm" viewBox="0 0 20 20" xmlns="http://www.w3.org/2000/svg">\n' +
        '<path fill="red" opacity="0.25" fill-rule="evenodd" stroke="#00f" stroke-width="6" ' +
        'd="…"/>\n</svg>\n',
    );
    expect(await curvesOf(written)).toEqual(curvesIn(drawing));
  });

  it('keeps a quotation mark from the file inside its attribute', async () => {
    const drawing = await read(svg('<line x2="1"/>', `width='1" id="b'`));
    expect((await read(writeSvg(drawing))).page).toEqual({ width: '1" id="b' });
  });

  it('writes a drawing with y up the right way round, and at its true size', async () => {
    const again = await read(writeSvg({ ...(await read('0,0\n30,40')), units: 'mm' }));
    expectNear(curvesIn(again)[0].segments[0], [0, 0, 30, -40]);
    expect(again.page).toEqual({ width: '32mm', height: '42mm', viewBox: '-1 -41 32 42' });
  });
});
