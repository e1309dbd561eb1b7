import * as THREE from 'three';
import { TrefoilKnot } from 'three/addons/curves/CurveExtras.js';
import { describe, expect, it } from 'vitest';
import { gapBetween, pointOn, traceOf } from '../../core/test/support/oracle';
import { expectForSeeds, integer, randomSpline } from '../../core/test/support/random';
import { fromThree } from '../src';
import {
  Helix,
  drawn,
  expectRefusal,
  gap,
  gapAtEqualT,
  nurbsFrom,
  v,
  vectors,
  washer,
} from './support';

function expectSameParameter(curve, slack = 1e-13) {
  const { segments, sampled } = fromThree(curve);
  expect([segments.length, sampled]).toEqual([1, false]);
  expect(gapAtEqualT(curve, segments[0])).toBeLessThan(slack);
}

it('runs on the version of three that it is meant to', () => {
  expect(THREE.REVISION === '160').toBe(process.env.OLDEST_THREE === 'true');
});

describe('fromThree is exact, at equal parameters,', () => {
  it.each([
    [THREE.LineCurve, 2, 2],
    [THREE.LineCurve3, 2, 3],
    [THREE.QuadraticBezierCurve, 3, 2],
    [THREE.QuadraticBezierCurve3, 3, 3],
    [THREE.CubicBezierCurve, 4, 2],
    [THREE.CubicBezierCurve3, 4, 3],
  ])('for the Bézier class %#', (Class, count, dimension) => {
    expectForSeeds(5, (random) =>
      expectSameParameter(new Class(...vectors(random, count, dimension))),
    );
  });

  it.each(['centripetal', 'chordal', 'catmullrom'])('for a %s CatmullRomCurve3', (type) => {
    expectForSeeds(60, (random) => {
      // The smaller scales meet three's absolute guard against repeated points.
      const scale = [1, 1e3, 1e-4, 1e-8][integer(random, 0, 3)];
      const points = vectors(random, integer(random, 2, 7), 3).map((p) => p.multiplyScalar(scale));
      if (random() < 0.3) points.splice(1, 0, points[integer(random, 0, 1)].clone());
      const curve = new THREE.CatmullRomCurve3(points, random() < 0.5, type, 2 * random());
      expectSameParameter(curve, 1e-9 * scale);
      expect(fromThree(curve).closed).toBe(curve.closed);
    });
  });

  it('for SplineCurve', () => {
    expectForSeeds(30, (random) =>
      expectSameParameter(new THREE.SplineCurve(vectors(random, integer(random, 1, 7), 2))),
    );
  });

  it('for a NURBSCurve between any two knots of its domain, in either direction', () => {
    expectForSeeds(100, (random) => {
      const spline = randomSpline(random, { dimension: 3 });
      const range = [0, 1].map(() => integer(random, spline.degree, spline.points.length));
      const whole = spline.knots[range[0]] === spline.knots[range[1]];
      expectSameParameter(
        nurbsFrom(spline, ...(whole ? [spline.degree, spline.points.length] : range)),
        1e-12,
      );
    });
  });

  it('for a NURBSCurve that three continues past its unclamped knots', () => {
    expectForSeeds(50, (random) => {
      const degree = integer(random, 1, 3);
      const spline = randomSpline(random, {
        degree,
        dimension: 3,
        clamped: false,
        rational: false,
      });
      // Past a short span the curve runs far, and its rounding grows with it.
      const curve = nurbsFrom(spline);
      const reach = Math.max(1, curve.getPoint(0).length(), curve.getPoint(1).length());
      expectSameParameter(curve, 1e-10 * reach);
    });
  });
});

describe('fromThree on an ellipse', () => {
  const expectSameArc = (curve) => {
    const [spline] = fromThree(curve).segments;
    for (const t of [0, 0.5, 1])
      expect(gapBetween(pointOn(spline, t), curve.getPoint(t).toArray())).toBeLessThan(1e-13);
    for (const point of traceOf(spline, 1)) {
      const { x, y } = v(...point).rotateAround(v(curve.aX, curve.aY), -curve.aRotation);
      expect(
        Math.hypot((x - curve.aX) / curve.xRadius, (y - curve.aY) / curve.yRadius),
      ).toBeCloseTo(1, 12);
    }
  };

  it('draws the same arc for any angles, direction and rotation', () => {
    expectForSeeds(200, (random) => {
      const [x, y, start, end, rotation] = Array.from({ length: 5 }, () => 20 * random() - 10);
      const to = random() < 0.4 ? start + integer(random, -4, 4) * Math.PI : end;
      const clockwise = [true, false, 1][integer(random, 0, 2)];
      expectSameArc(
        new THREE.EllipseCurve(x, y, 1 + random(), 1 + random(), start, to, clockwise, rotation),
      );
    });
  });

  it('closes a full circle, and only that', () => {
    expectSameArc(new THREE.ArcCurve(1, 2, 3));
    expect(fromThree(new THREE.ArcCurve(1, 2, 3)).closed).toBe(true);
    expect(fromThree(new THREE.ArcCurve(1, 2, 3, 0, 6)).closed).toBe(false);
  });
});

describe('fromThree on paths', () => {
  const corner = () => new THREE.Path().lineTo(1, 0).lineTo(1, 1);

  it('bridges a gap from moveTo, as getPoints does', () => {
    const path = corner().moveTo(3, 3).bezierCurveTo(4, 3, 4, 5, 6, 5);
    expect(fromThree(path).segments).toHaveLength(4);
    expect(gap(fromThree(path), drawn(path))).toBeLessThan(1e-4);
  });

  it('closes for autoClose and for a Shape', () => {
    expect(fromThree(corner()).closed).toBe(false);
    for (const path of [
      Object.assign(corner(), { autoClose: true }),
      new THREE.Shape(corner().getPoints()),
    ]) {
      expect(fromThree(path).closed).toBe(true);
      expect(fromThree(path).segments.at(-1).flat()).toEqual([1, 1, 0, 0]);
    }
  });

  it('drops the speck that closePath adds to a circle', () => {
    const path = new THREE.Path().absarc(0, 0, 1, 0, 2 * Math.PI).closePath();
    expect(path.curves).toHaveLength(2);
    expect(fromThree(path).segments).toHaveLength(1);
  });

  it('gives the holes of a Shape and the subpaths of a ShapePath', () => {
    const shape = washer();
    const { holes, ...outline } = fromThree(shape);
    expect(gap(outline, drawn(shape))).toBeLessThan(1e-4);
    expect(gap(holes[0], drawn(shape.holes[0]))).toBeLessThan(1e-4);
    const strokes = new THREE.ShapePath()
      .moveTo(0, 0)
      .lineTo(1, 0)
      .moveTo(5, 5)
      .moveTo(2, 2)
      .lineTo(2, 3);
    expect(fromThree(strokes).map(({ segments }) => segments.flat(2))).toEqual([
      [0, 0, 1, 0],
      [2, 2, 2, 3],
    ]);
  });

  it('reads nested paths, and a planar NURBSCurve in a Path', () => {
    const [inner, outer] = [corner(), new THREE.Path()];
    inner.add(
      nurbsFrom({
        degree: 1,
        knots: [0, 0, 1, 1],
        points: [
          [1, 1, 0],
          [4, 5, 0],
        ],
      }),
    );
    outer.add(inner);
    expect(pointOn(fromThree(outer).segments[2], 1)).toEqual([4, 5]);
  });
});

describe('fromThree on other classes', () => {
  it('samples within the tolerance, and says so', () => {
    for (const curve of [new Helix(), new TrefoilKnot()])
      for (const tolerance of [1e-2, 1e-8]) {
        const { segments, sampled } = fromThree(curve, { tolerance });
        expect(sampled).toBe(true);
        expect(gapAtEqualT(curve, segments[0])).toBeLessThan(tolerance);
      }
    expect(fromThree(new TrefoilKnot()).closed).toBe(true);
  });

  it('does not trust the fields of a subclass that draws something else', () => {
    class Wavy extends THREE.LineCurve {
      getPoint(t) {
        return v(t, Math.abs(Math.sin(5 * t)));
      }
    }
    expect(gapAtEqualT(new Wavy(), fromThree(new Wavy()).segments[0])).toBeLessThan(1e-5);
  });

  it('knows the classes of another copy of three', async () => {
    const { CubicBezierCurve } = await import('three/src/extras/curves/CubicBezierCurve.js');
    expectSameParameter(new CubicBezierCurve(v(0, 0), v(1, 2), v(3, 1), v(4, 4)));
  });
});

it('refuses what three would draw wrongly, and names the place', () => {
  const points = [v(0, 0, 0), v(1, 1, 1), v(2, 0, 0)];
  const mixed = new THREE.CurvePath();
  mixed.curves.push(
    new THREE.LineCurve(v(0, 0), v(1, 1)),
    new THREE.LineCurve3(points[0], points[1]),
  );
  const negative = {
    degree: 1,
    knots: [0, 0, 1, 1],
    points: [
      [0, 0, 0],
      [1, 0, 0],
    ],
    weights: [1, -1],
  };
  for (const [curve, message] of [
    [null, /curve is null/],
    [{ points }, /expected a Curve of three/],
    [new THREE.Path(), /at least one curve/],
    [new THREE.Path().lineTo(1, 1).lineTo(NaN, 0), /curve\.curves\[1\]\.v2\.x is NaN/],
    [new THREE.CatmullRomCurve3(points, false, 'smooth'), /curveType is "smooth"/],
    [new THREE.CatmullRomCurve3([points[0]]), /at least 2 Vector3/],
    [new THREE.CatmullRomCurve3([v(0, 0), v(1, 1)]), /points\[0\]\.z is undefined/],
    [mixed, /dimension of curve\.curves\[1\]/],
    [nurbsFrom(negative), /weights\[1\] is -1/],
    [nurbsFrom({ ...negative, weights: undefined }, 1, 9), /endKnot is 9/],
  ])
    expectRefusal(() => fromThree(curve), 'invalid-input', message);
});
