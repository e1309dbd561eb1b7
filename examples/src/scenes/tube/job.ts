import { fromThree } from 'leancurve/three';
import { controlPointsOf } from '../../files/drawing';
import type { SettingsOf } from '../../site/settings';
import { bound, count, duration, saving, timed } from '../../work/figures';
import {
  controlPolygons,
  dots,
  lines,
  mesh,
  trace,
  triangleCount,
  viewOf,
} from '../../work/layers';
import type { Report } from '../../work/report';
import { PATHS } from './paths';
import { leanTube, plainTube } from './recipe';
import type { controls } from './scene';

/** Under a pixel, until the view is zoomed far in. */
const DRAWING_TOLERANCE = 0.002;

export function run({ source, tolerance, show }: SettingsOf<typeof controls>): Report {
  const { curve, points, closed } = PATHS[source]();
  const [plain, plainMs] = timed(() => plainTube(curve, points.length, closed));
  const [lean, leanMs] = timed(() => leanTube(curve, tolerance));

  const path = fromThree(lean.curve);
  const polygons = path.segments.map(controlPointsOf);
  const pointCount = polygons.reduce((sum, { length }) => sum + length - 1, closed ? 0 : 1);
  const [before, after] = [plain, lean.geometry].map(triangleCount);
  const style = { smooth: true, wireframe: show === 'wireframe' };
  const original = mesh(plain, { ink: 'before', ...style });
  const samples = points.map((point) => point.toArray());
  return {
    headline:
      `${saving(points.length, pointCount, 'points')} and ` +
      `${saving(before, after, 'triangles').toLowerCase()}`,
    view: viewOf([original], [0.35, 0.3, 1]),
    panels: [
      {
        title: 'TubeGeometry, with a ring for each point',
        ink: 'before',
        figures: {
          'Control points': count(points.length),
          Triangles: count(before),
          Time: duration(plainMs),
        },
        layers: show === 'points' ? [dots(samples, 'before', 3)] : [original],
      },
      {
        title: 'With leancurve',
        ink: 'after',
        figures: {
          'Control points': count(pointCount),
          Triangles: count(after),
          'Proven error': bound(lean.error),
          Time: duration(leanMs),
        },
        layers:
          show === 'points'
            ? [
                ...controlPolygons(polygons, 'after'),
                lines([trace(path, DRAWING_TOLERANCE)], 'after', 2),
              ]
            : [mesh(lean.geometry, { ink: 'after', ...style })],
      },
    ],
  };
}
