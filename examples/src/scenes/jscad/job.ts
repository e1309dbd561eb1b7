import jscad from '@jscad/modeling';
import type { Geom2, Geom3 } from '@jscad/modeling/src/geometries/types';
import { serialize } from '@jscad/stl-serializer';
import { deviation } from 'leancurve';
import type { Point } from 'leancurve';
import { fromJscad } from 'leancurve/jscad';
import type { SettingsOf } from '../../site/settings';
import { bound, count, duration, saving, timed } from '../../work/figures';
import { lines, pack, viewOf } from '../../work/layers';
import type { Layer, Report } from '../../work/report';
import { gearOutlines } from './gear';
import { build, buildLean } from './recipe';
import type { controls } from './scene';

/** The plain gear is slow to build and has no tolerance, so the slider does not wait for it again. */
let baseline: { readonly teeth: number; readonly built: [Geom3, number] } | undefined;

export function run({ teeth, tolerance, wireframe }: SettingsOf<typeof controls>): Report {
  const outlines = gearOutlines(teeth);
  // Ours goes first, so that it is the one to pay for cold code.
  const [lean, leanMs] = timed(() => buildLean(...outlines, tolerance));
  if (baseline?.teeth !== teeth) baseline = { teeth, built: timed(() => build(...outlines)) };
  const [plain, plainMs] = baseline.built;

  const [before, after] = [plain, lean.solid].map(polygonsOf);
  const error = Math.max(...outlines.map((outline, i) => distance(outline, lean.outlines[i])));
  const stl = new Blob(serialize({ binary: true }, lean.solid), { type: 'model/stl' });
  const sideCount = (all: readonly Geom2[]): string =>
    count(all.flatMap(({ sides }) => sides).length);
  const original = layersOf(before, 'before', wireframe);
  return {
    headline: `${saving(before.length, after.length, 'polygons')}, proven within ${bound(error)} mm`,
    view: viewOf(original, [0.3, 1.1, 1]),
    downloads: [{ label: 'Download STL', name: 'gear.stl', blob: stl }],
    panels: [
      {
        title: 'JSCAD alone',
        ink: 'before',
        figures: {
          Polygons: count(before.length),
          'Outline vertices': sideCount(outlines),
          Time: duration(plainMs),
        },
        layers: original,
      },
      {
        title: 'With leancurve',
        ink: 'after',
        figures: {
          Polygons: count(after.length),
          'Outline vertices': sideCount(lean.outlines),
          'Proven error': bound(error),
          Time: duration(leanMs),
        },
        layers: layersOf(after, 'after', wireframe),
      },
    ],
  };
}

/** `simplify` gives geometry only, as JSCAD's own operations do, so the error is bounded here. */
function distance(original: Geom2, simplified: Geom2): number {
  const [before, after] = [original, simplified].map((outline) => fromJscad(outline));
  return Math.max(...before.map((path, i) => deviation(path, after[i]).upper));
}

/** Turned from JSCAD's z up to three's y up. */
function polygonsOf(solid: Geom3): Point[][] {
  const polygons = jscad.geometries.geom3.toPolygons(solid);
  return polygons.map(({ vertices }) => vertices.map(([x, y, z]) => [x, z, -y]));
}

function layersOf(polygons: readonly Point[][], ink: 'before' | 'after', edges: boolean): Layer[] {
  const fans = polygons.flatMap(([first, ...rest]) =>
    rest.slice(1).flatMap((point, i) => [first, rest[i], point]),
  );
  const rings = edges ? polygons.map((polygon) => [...polygon, polygon[0]]) : [];
  return [
    { kind: 'mesh', ink, positions: pack(fans), smooth: false, wireframe: false },
    lines(rings, `${ink}-wire`, 0.5, 0.5),
  ];
}
