import { deviation, polyline } from 'leancurve';
import type { Point } from 'leancurve';
import { fromThree } from 'leancurve/three';
import type { BufferGeometry, Path, Shape } from 'three';
import type { SettingsOf } from '../../site/settings';
import { bound, count, duration, length, saving, timed } from '../../work/figures';
import { mesh, triangleCount, viewOf } from '../../work/layers';
import type { Layer, Report } from '../../work/report';
import { extrude, extrudeLean } from './recipe';
import type { controls } from './scene';
import { iconShapes, loadFont, textShapes } from './shapes';

export async function run(settings: SettingsOf<typeof controls>): Promise<Report> {
  const { text, icon, tolerance, wireframe } = settings;
  const font = await loadFont();
  const shapes = [...textShapes(font, text), ...(icon === 'none' ? [] : iconShapes(icon))];
  if (shapes.length === 0)
    throw new Error('There is nothing to draw. Type a text or choose an icon.');
  // Ours goes first, so that it is the one to pay for cold code.
  const [lean, leanMs] = timed(() => extrudeLean(shapes, tolerance));
  const [plain, plainMs] = timed(() => extrude(shapes));

  const [before, after] = [plain, lean.geometry].map(triangleCount);
  const layersOf = (geometry: BufferGeometry, ink: 'before' | 'after'): Layer[] => [
    mesh(geometry, { ink, wireframe, smooth: false }),
  ];
  const original = layersOf(plain, 'before');
  const plainError = Math.max(...outlinesOf(shapes).map(samplingError));
  const accuracy =
    lean.error < plainError
      ? 'and nearer to the true outline'
      : `proven within ${bound(lean.error)}% of the font size`;
  const missing = [...new Set(text)].filter((letter) => !font.charToGlyphIndex(letter));
  return {
    headline: `${saving(before, after, 'triangles')}, ${accuracy}`,
    view: viewOf(original, [0.35, 0.25, 1]),
    notes: { 'Not in this font': missing },
    panels: [
      {
        title: 'three.js, by default',
        ink: 'before',
        figures: {
          Triangles: count(before),
          'Outline vertices': count(vertexCount(shapes)),
          Error: length(plainError),
          Time: duration(plainMs),
        },
        layers: original,
      },
      {
        title: 'With leancurve',
        ink: 'after',
        figures: {
          Triangles: count(after),
          'Outline vertices': count(vertexCount(lean.shapes)),
          'Proven error': bound(lean.error),
          Time: duration(leanMs),
        },
        layers: layersOf(lean.geometry, 'after'),
      },
    ],
  };
}

function outlinesOf(shapes: readonly Shape[]): Path[] {
  return shapes.flatMap((shape) => [shape, ...shape.holes]);
}

/** The vertices that ExtrudeGeometry takes from an outline. */
function verticesOf(outline: Path): Point[] {
  const points = outline.getPoints();
  if (points[0].equals(points.at(-1)!)) points.pop();
  return points.map(({ x, y }) => [x, y]);
}

function vertexCount(shapes: readonly Shape[]): number {
  return outlinesOf(shapes).flatMap(verticesOf).length;
}

function samplingError(outline: Path): number {
  const exact = { segments: fromThree(outline).segments, closed: true };
  return deviation(exact, polyline(verticesOf(outline), { closed: true })).lower;
}
