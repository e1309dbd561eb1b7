import { describe, expect, it } from 'vitest';
import { joinPaths, polyline, validateCurve } from '../../src/index';
import { breaksOf, gapBetween, pointOn } from '../support/oracle';
import { deepFreeze, expectForSeeds, integer, randomSpline, seeded } from '../support/random';

const line = (x0, y0, x1, y1) => [
  [x0, y0],
  [x1, y1],
];
const edgesOf = (points) => points.slice(1).map((to, i) => [points[i], to]);
const indicesOf = ({ sources }) => sources.map((list) => list.map(({ index }) => index));
const at = (segment, share) => {
  const breaks = breaksOf(segment);
  return pointOn(segment, breaks[0] * (1 - share) + breaks.at(-1) * share);
};

function shuffled(random, list) {
  const keyed = list.map((item) => ({ item, key: random() }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

/** Every curve is in one path, whole and where `sources` says; all else is a line across a gap. */
function expectAccountedFor(curves, { paths, sources }, gap) {
  const indices = sources.flat().map(({ index }) => index);
  expect(indices.sort((a, b) => a - b)).toEqual(curves.map((_, i) => i));
  paths.forEach((path, i) => {
    validateCurve(path);
    const { segments, closed } = path;
    const isBridge = (segment) => segment.length === 2 && gapBetween(...segment) <= gap;
    const isCopy = (segment, { index, reversed }) =>
      segment &&
      [0, 0.3, 1].every(
        (t) => gapBetween(at(segment, reversed ? 1 - t : t), at(curves[index], t)) < 1e-11,
      );
    // A bridge can be the same line as a curve, so both readings are tried.
    const matches = (from, [source, ...others]) => {
      const rest = segments.slice(from);
      if (!source) return rest.length <= Number(closed) && rest.every(isBridge);
      if (isCopy(rest[0], source) && matches(from + 1, others)) return true;
      return isCopy(rest[1], source) && isBridge(rest[0]) && matches(from + 2, others);
    };
    expect(matches(0, sources[i])).toBe(true);
  });
}

describe('joinPaths', () => {
  it('closes a loop of pieces in any order and direction', () => {
    const { paths, sources } = joinPaths([line(0, 0, 4, 0), line(0, 3, 0, 0), line(0, 3, 4, 0)]);
    const segments = [line(0, 0, 4, 0), line(4, 0, 0, 3), line(0, 3, 0, 0)];
    expect(paths).toEqual([{ segments, closed: true }]);
    expect(sources).toEqual([
      [
        { index: 0, reversed: false },
        { index: 2, reversed: true },
        { index: 1, reversed: false },
      ],
    ]);
  });

  it('bridges a gap with a line, and leaves a wider one open', () => {
    const curves = [line(0, 0, 1, 0), line(1, 0.25, 2, 0)];
    expect(joinPaths(curves, { gap: 0.25 }).paths).toEqual([
      { segments: [curves[0], line(1, 0, 1, 0.25), curves[1]], closed: false },
    ]);
    expect(indicesOf(joinPaths(curves, { gap: 0.24 }))).toEqual([[0], [1]]);
  });

  it('joins ends that differ by rounding, with no line', () => {
    const { paths } = joinPaths([line(0, 0, 0.1 + 0.2, 1), line(0.3, 1, 2, 0)]);
    expect(paths.map(({ segments }) => segments.length)).toEqual([2]);
  });

  it('stops at a junction, also where one end only comes near', () => {
    const tee = [line(0, 0, 1, 0), line(1, 0, 2, 0), line(1, 0.001, 1, 1), line(1, 1, 3, 3)];
    expect(indicesOf(joinPaths(tee, { gap: 0.01 }))).toEqual([[0], [1], [2, 3]]);
    expect(indicesOf(joinPaths(tee))).toEqual([
      [0, 1],
      [2, 3],
    ]);
    const star = Array.from({ length: 5000 }, (_, i) => line(0, 0, Math.cos(i), Math.sin(i)));
    expect(joinPaths(star).paths).toHaveLength(5000);
  });

  it('chains pieces that are shorter than the gap, and closes no short stroke', () => {
    const arc = Array.from({ length: 301 }, (_, i) => [Math.cos(i / 50), Math.sin(i / 50)]);
    const pieces = shuffled(seeded(1), edgesOf(arc));
    const sizes = (gap) =>
      joinPaths(pieces, { gap }).paths.map((p) => [p.segments.length, p.closed]);
    expect(sizes(0.2)).toEqual([[300, false]]);
    expect(sizes(0.3)).toEqual([[301, true]]);
    const stroke = joinPaths([line(0, 0, 1, 0), line(2, 0, 3, 0)], { gap: 10 });
    expect(stroke.paths).toEqual([polyline([0, 1, 2, 3].map((x) => [x, 0]))]);
  });

  it('takes a piece of no length into the path that passes it', () => {
    const curves = [line(0, 0, 1, 0), line(1, 0, 1, 0), line(1, 0, 2, 1), line(5, 5, 5, 5)];
    expect(indicesOf(joinPaths(curves))).toEqual([[0, 1, 2], [3]]);
  });

  it('leaves such a piece out where it would need a bridge wider than the gap', () => {
    const curves = [line(-9, 0, 0, 0), line(0.9, 0, 9, 0), line(-0.5, 0.5, -0.5, 0.5)];
    expect(indicesOf(joinPaths(curves, { gap: 1 }))).toEqual([[0, 1], [2]]);
  });

  it('closes one curve on itself, and passes a closed path through', () => {
    const drop = [...line(0, 0, 2, 1), ...line(2, -1, 1e-17, 0)];
    const triangle = { segments: [line(0, 0, -1, 0), line(-1, 0, 0, 1)], closed: true };
    expect(joinPaths([drop, triangle]).paths).toEqual([
      { segments: [drop], closed: true },
      triangle,
    ]);
  });

  it("bridges gaps between a path's own segments, and refuses wider ones", () => {
    const path = { segments: [line(0, 0, 1, 0), line(1.5, 0, 3, 0)] };
    expect(joinPaths([path], { gap: 0.5 }).paths[0].segments).toHaveLength(3);
    expect(() => joinPaths([path], { gap: 0.1 })).toThrow('curves[0].segments[1] has a gap of 0.5');
  });

  it('keeps the knots of a reversed spline apart', () => {
    const points = [0, 1, 2, 3].map((x) => [x, x % 2]);
    const spline = { degree: 1, knots: [0, 0, 1e-30, 2e-30, 1, 1], points };
    const [path] = joinPaths([line(9, 9, 3, 1), spline]).paths;
    expect(new Set(path.segments[1].knots).size).toBe(4);
  });

  it('finds shuffled, reversed and jittered outlines again, at any scale', () => {
    expectForSeeds(40, (random) => {
      const [gap, scale] = [0.01, 2 ** integer(random, -200, 200)];
      const shapes = Array.from({ length: integer(random, 1, 8) }, (_, s) => {
        const [count, closed] = [integer(random, 3, 30), random() < 0.5];
        const corner = (i) => [Math.cos, Math.sin].map((f) => f((2 * Math.PI * i) / count) + 3 * s);
        const near = (i) => corner(i).map((x) => x + 0.3 * gap * random());
        const pieces = Array.from({ length: count - Number(!closed) }, (_, i) => {
          const piece = random() < 0.5 ? [near(i), near(i + 1)] : [near(i), [s, 1], near(i + 1)];
          return random() < 0.5 ? piece : piece.reverse();
        });
        return { pieces, closed };
      });
      const curves = deepFreeze(
        shuffled(
          random,
          shapes.flatMap(({ pieces }) => pieces),
        ),
      );
      const result = joinPaths(curves, { gap });
      expectAccountedFor(curves, result, gap);
      expect(result.paths.map((p, i) => `${result.sources[i].length} ${p.closed}`).sort()).toEqual(
        shapes.map(({ pieces, closed }) => `${pieces.length} ${closed}`).sort(),
      );
      const scaled = curves.map((curve) => curve.map((point) => point.map((x) => x * scale)));
      expect(joinPaths(scaled, { gap: gap * scale }).sources).toEqual(result.sources);
    });
  });

  it('drops and changes nothing, whatever the curves and the gap', () => {
    expectForSeeds(60, (random) => {
      const [dimension, gap] = [integer(random, 1, 3), random() ** 2];
      const grid = () => Array.from({ length: dimension }, () => integer(random, -2, 2) / 2);
      const curves = Array.from({ length: integer(random, 1, 40) }, () =>
        random() < 0.5 ? [grid(), grid()] : randomSpline(random, { dimension }),
      );
      const result = joinPaths(curves, { gap });
      expectAccountedFor(curves, result, gap + 1e-12);
      const given = new Set(curves.flatMap((curve) => curve.points ?? curve));
      const points = result.paths.flatMap(({ segments }) => segments.flatMap((s) => s.points ?? s));
      expect(points.some((point) => given.has(point))).toBe(false);
    });
  });

  it('names what is wrong', () => {
    expect(joinPaths([])).toEqual({ paths: [], sources: [] });
    expect(() => joinPaths({ segments: [] })).toThrow('curves is an object');
    expect(() => joinPaths([], { gap: -1 })).toThrow('gap is -1');
    expect(() => joinPaths([line(0, 0, 1, NaN)])).toThrow('curves[0][1][1] is NaN');
    expect(() => joinPaths([line(0, 0, 1, 1), [[0], [1]]])).toThrow('curves[1][0] is an array');
  });
});
