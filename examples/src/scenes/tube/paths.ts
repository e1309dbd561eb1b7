import { CatmullRomCurve3, Vector3 } from 'three';
import type { Curve } from 'three';
import { NURBSCurve } from 'three/addons/curves/NURBSCurve.js';
import { evenSteps } from '../../work/figures';
import { evenKnots, grevilleSites } from '../splines';

export interface DensePath {
  readonly curve: Curve<Vector3>;
  readonly points: readonly Vector3[];
  readonly closed: boolean;
}

const SAMPLES = 800;
const TURN = 2 * Math.PI;

/** A torus knot that winds three times through its hole. */
function knot(): DensePath {
  const points = evenSteps(SAMPLES)
    .slice(0, -1)
    .map((t) => {
      const [around, through] = [2 * TURN * t, 3 * TURN * t];
      const reach = 11 + 5.5 * Math.cos(through);
      return new Vector3(reach * Math.sin(around), reach * Math.cos(around), 5 * Math.sin(through));
    });
  return { curve: new CatmullRomCurve3(points, true), points, closed: true };
}

/** A spring that swells in the middle and runs out straight at both ends. */
function coil(): DensePath {
  const degree = 5;
  const knots = evenKnots(SAMPLES, degree);
  const points = grevilleSites(knots, degree).map((t) => {
    const reach = 10 * Math.exp(-((3.4 * (t - 0.5)) ** 4));
    const angle = 7 * TURN * t;
    return new Vector3(48 * (t - 0.5), reach * Math.cos(angle), reach * Math.sin(angle));
  });
  return { curve: new NURBSCurve(degree, knots, points), points, closed: false };
}

export const PATHS = { 'catmull-rom': knot, nurbs: coil };
