import { createTubeGeometry, simplifyCurve } from 'leancurve/three';
import { TubeGeometry, type Curve, type Vector3 } from 'three';

const [radius, radialSegments] = [1.6, 10];

export function plainTube(path: Curve<Vector3>, sampleCount: number, closed: boolean) {
  return new TubeGeometry(path, sampleCount, radius, radialSegments, closed);
}

export function leanTube(path: Curve<Vector3>, tolerance: number) {
  const half = tolerance / 2; // One half for the curve, the other for the rings.
  const { curve, error } = simplifyCurve(path, { tolerance: half });
  const geometry = createTubeGeometry(curve, { tolerance: half, radius, radialSegments });
  return { curve, geometry, error: error + half };
}
