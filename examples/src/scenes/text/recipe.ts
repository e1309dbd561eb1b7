import { simplifyShapes } from 'leancurve/three';
import { ExtrudeGeometry, type Shape } from 'three';

export function extrude(shapes: Shape[]) {
  return new ExtrudeGeometry(shapes, { depth: 10, bevelEnabled: false });
}

export function extrudeLean(original: Shape[], tolerance: number) {
  const { shapes, error } = simplifyShapes(original, { tolerance, degree: 1 });
  return { geometry: extrude(shapes), shapes, error };
}
