// The scene's input: shapes of three.js, as its FontLoader and SVGLoader would give them.
import flower from 'bootstrap-icons/icons/flower1.svg?raw';
import gear from 'bootstrap-icons/icons/gear-fill.svg?raw';
import puzzle from 'bootstrap-icons/icons/puzzle-fill.svg?raw';
import { parse } from 'opentype.js';
import type { Font } from 'opentype.js';
import fontUrl from 'source-sans/OTF/SourceSans3-BlackIt.otf?url';
import svgpath from 'svgpath';
import { ShapePath } from 'three';
import type { Shape } from 'three';
import { fetchAsset, loadOnce } from '../assets';

const ICONS = { puzzle, flower, gear };

const EM = 100;

/** An icon is drawn on a square of 16. It is scaled to this side, and stands this far above the text. */
const ICON_SIDE = 120;
const ICON_BOTTOM = 68;

export const loadFont = loadOnce(async () =>
  parse(await (await fetchAsset(fontUrl)).arrayBuffer()),
);

/** The text, centred on x = 0. */
export function textShapes(font: Font, text: string): Shape[] {
  const glyphs = Array.from(text, (letter) => font.charToGlyph(letter));
  const advances = glyphs.map(({ advanceWidth = 0 }) => (advanceWidth * EM) / font.unitsPerEm);
  let x = -advances.reduce((sum, advance) => sum + advance, 0) / 2;
  return glyphs.flatMap((glyph, i) => {
    const path = new ShapePath();
    for (const step of glyph.getPath(x, 0, EM).commands) {
      if (step.type === 'M') path.moveTo(step.x, -step.y);
      if (step.type === 'L') path.lineTo(step.x, -step.y);
      if (step.type === 'Q') path.quadraticCurveTo(step.x1, -step.y1, step.x, -step.y);
      if (step.type === 'C')
        path.bezierCurveTo(step.x1, -step.y1, step.x2, -step.y2, step.x, -step.y);
    }
    x += advances[i];
    return path.toShapes();
  });
}

export function iconShapes(name: keyof typeof ICONS): Shape[] {
  const scale = ICON_SIDE / 16;
  return Array.from(ICONS[name].matchAll(/ d="([^"]+)"/g)).flatMap(([, data]) => {
    const path = new ShapePath();
    svgpath(data)
      .unarc()
      .unshort()
      .abs()
      .matrix([scale, 0, 0, -scale, -ICON_SIDE / 2, ICON_BOTTOM + ICON_SIDE])
      .iterate((step, _, x, y) => {
        if (step[0] === 'M') path.moveTo(step[1], step[2]);
        if (step[0] === 'L') path.lineTo(step[1], step[2]);
        if (step[0] === 'H') path.lineTo(step[1], y);
        if (step[0] === 'V') path.lineTo(x, step[1]);
        if (step[0] === 'Q') path.quadraticCurveTo(step[1], step[2], step[3], step[4]);
        if (step[0] === 'C')
          path.bezierCurveTo(step[1], step[2], step[3], step[4], step[5], step[6]);
      });
    return path.toShapes();
  });
}
