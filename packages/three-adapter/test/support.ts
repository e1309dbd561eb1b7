// The host's own evaluation, as the oracle.
import * as THREE from 'three';
import { NURBSCurve } from 'three/addons/curves/NURBSCurve.js';
import { deviation } from '@leancurve/core';
import { gapBetween, pointOn } from '../../core/test/support/oracle';
import { randomPoints } from '../../core/test/support/random';

export { expectRefusal } from '../../core/test/reduce/support';

export const v = (...point) => new (point.length === 2 ? THREE.Vector2 : THREE.Vector3)(...point);

export const vectors = (random, count, dimension) =>
  randomPoints(random, count, dimension).map((point) => v(...point));

export const steps = (count) => Array.from({ length: count + 1 }, (_, i) => i / count);

export const nurbsFrom = ({ degree, knots, points, weights }, ...range) =>
  new NURBSCurve(
    degree,
    knots,
    points.map((point, i) => new THREE.Vector4(...point, weights?.[i] ?? 1)),
    ...range,
  );

export const lineThrough = (points) => ({
  segments: [{ degree: 1, knots: [0, ...points.keys(), points.length - 1], points }],
});

/** The polyline that three draws, closed if the curve is filled. */
export function drawn(curve, divisions = 400, filled = curve instanceof THREE.Shape) {
  const points = curve.getPoints(divisions).map((point) => point.toArray());
  return lineThrough(filled ? [...points, points[0]] : points);
}

/** The Hausdorff distance of two curves of core, to a thousandth of itself. */
export const gap = (a, b) => deviation(a, b).lower;

/** The largest distance from `getPoint(t)` to a segment at the same share of its domain. */
export function gapAtEqualT(curve, segment) {
  const [from, to] = segment.knots
    ? [segment.knots[segment.degree], segment.knots[segment.points.length]]
    : [0, 1];
  const gapAt = (t) =>
    gapBetween(curve.getPoint(t).toArray(), pointOn(segment, from + t * (to - from)));
  return Math.max(...steps(97).map(gapAt));
}

export function throughObjectLoader(geometry) {
  const json = JSON.stringify(new THREE.Mesh(geometry).toJSON());
  return new THREE.ObjectLoader().parse(JSON.parse(json)).geometry;
}

export class Helix extends THREE.Curve {
  getPoint(t, target = new THREE.Vector3()) {
    return target.set(Math.cos(12 * t), Math.sin(12 * t), 2 * t);
  }
}

export function washer() {
  const shape = new THREE.Shape().moveTo(-3, -3).lineTo(3, -3).quadraticCurveTo(5, 0, 3, 3);
  shape.splineThru([v(1, 3.5), v(-1, 2.5), v(-3, 3)]);
  shape.holes.push(new THREE.Path().absarc(0, 0, 1.5, 0, 2 * Math.PI, true));
  return shape;
}
