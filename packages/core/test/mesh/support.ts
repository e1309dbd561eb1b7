// Measurements of a mesh from the definitions, and models to mesh.
import { expect } from 'vitest';
import { range } from '../surfaces/support';

export const minus = (a, b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross = (a, b) => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
export const norm = (a) => Math.sqrt(dot(a, a));
export const angleOf = (a, b) => Math.atan2(norm(cross(a, b)), dot(a, b));
export const normalOf = ([a, b, c]) => cross(minus(b, a), minus(c, a));

const item = (values, size, i) => Array.from(values.subarray(size * i, size * (i + 1)));
export const countOf = ({ indices }) => indices.length / 3;
export const facesOf = (mesh) => range(countOf(mesh)).map((i) => item(mesh.indices, 3, i));
export const verticesOf = ({ positions, normals, uvs }) =>
  range(positions.length / 3).map((i) => ({
    position: item(positions, 3, i),
    normal: item(normals, 3, i),
    uv: item(uvs, 2, i),
  }));
export const trianglesOf = (mesh) =>
  facesOf(mesh).map((face) => face.map((i) => item(mesh.positions, 3, i)));

export const volumeOf = (mesh) =>
  trianglesOf(mesh).reduce((sum, [a, b, c]) => sum + dot(a, cross(b, c)) / 6, 0);

export const domainOf = ({ degreeU, degreeV, knotsU, knotsV, points }) => [
  [knotsU[degreeU], knotsU[points.length]],
  [knotsV[degreeV], knotsV[points[0].length]],
];

/** De Boor's algorithm on the homogeneous points that `pointAt` gives. */
function deBoor(degree, knots, t, pointAt) {
  let span = degree;
  for (let i = degree; i < knots.length - degree - 1; i++)
    if (knots[i] <= t && knots[i] < knots[i + 1]) span = i;
  const points = range(degree + 1).map((j) => pointAt(span - degree + j));
  for (let r = 1; r <= degree; r++)
    for (let j = degree; j >= r; j--) {
      const [from, to] = [knots[span - degree + j], knots[span + 1 + j - r]];
      for (let k = 0; k < 4; k++)
        points[j][k] = ((to - t) * points[j - 1][k] + (t - from) * points[j][k]) / (to - from);
    }
  return points[degree];
}

export function surfacePoint({ degreeU, degreeV, knotsU, knotsV, points, weights }, [u, v]) {
  const [x, y, z, w] = deBoor(degreeU, knotsU, u, (i) =>
    deBoor(degreeV, knotsV, v, (j) => {
      const [point, weight] = [points[i][j], weights?.[i][j] ?? 1];
      return [weight * point[0], weight * point[1], weight * (point[2] ?? 0), weight];
    }),
  );
  return [x / w, y / w, z / w];
}

export function toSegment(p, a, b) {
  const [along, offset] = [minus(b, a), minus(p, a)];
  const t = Math.min(Math.max(dot(offset, along) / dot(along, along) || 0, 0), 1);
  return Math.hypot(offset[0] - t * along[0], offset[1] - t * along[1], offset[2] - t * along[2]);
}

export function toTriangle(p, [a, b, c]) {
  const normal = normalOf([a, b, c]);
  const isLeftOf = (from, to) => dot(normalOf([from, to, p]), normal) > 0;
  if (isLeftOf(a, b) && isLeftOf(b, c) && isLeftOf(c, a))
    return Math.abs(dot(minus(p, a), normal)) / norm(normal);
  return Math.min(toSegment(p, a, b), toSegment(p, b, c), toSegment(p, c, a));
}

const gridOf = (surface, steps) => {
  const [us, vs] = domainOf(surface).map(([from, to]) =>
    range(steps + 1).map((i) => Math.min(from + ((to - from) * i) / steps, to)),
  );
  return us.flatMap((u) => vs.map((v) => ({ uv: [u, v], point: surfacePoint(surface, [u, v]) })));
};

/** The largest distance from a grid of the surface's points, and any `more`, to the mesh. */
export function surfaceToMesh(surface, mesh, steps = 24, more = []) {
  const triangles = trianglesOf(mesh);
  let [worst, last] = [0, 0];
  for (const point of [...gridOf(surface, steps).map((sample) => sample.point), ...more]) {
    let nearest = Infinity;
    for (let i = 0; i < triangles.length && nearest > worst; i++) {
      nearest = Math.min(nearest, toTriangle(point, triangles[last]));
      if (nearest > worst) last = (last + 1) % triangles.length;
    }
    worst = Math.max(worst, nearest);
  }
  return worst;
}

/** A pattern search for the surface's nearest point, which stops once it is within `enough`. */
function descend(surface, point, uv, enough) {
  const domain = domainOf(surface);
  let nearest = norm(minus(surfacePoint(surface, uv), point));
  for (let step = 1 / 32, turn = 0; step > 1e-7 && nearest > enough && turn < 4000; turn++) {
    const next = domain.map(([from, to], k) => {
      const moved = uv[k] + step * (to - from) * Math.cos(2.4 * turn + (k * Math.PI) / 2);
      return Math.min(Math.max(moved, from), to);
    });
    const gap = norm(minus(surfacePoint(surface, next), point));
    if (gap < nearest) [uv, nearest, step] = [next, gap, 1.5 * step];
    else step *= 0.95;
  }
  return nearest;
}

/** Both directions of the distance are within the stated error, at samples. */
export function expectWithinError(surface, mesh, slack = 1e-6) {
  const enough = mesh.error + slack;
  expect(surfaceToMesh(surface, mesh)).toBeLessThanOrEqual(enough);
  const [vertices, faces, grids] = [verticesOf(mesh), facesOf(mesh), {}];
  const mean = (list) => list[0].map((_, k) => list.reduce((s, p) => s + p[k], 0) / list.length);
  for (const face of faces.filter((_, i) => i % Math.ceil(faces.length / 40) === 0))
    for (const corners of [face, face.slice(1), face.slice(0, 2)]) {
      const point = mean(corners.map((i) => vertices[i].position));
      let gap = descend(surface, point, mean(corners.map((i) => vertices[i].uv)), enough);
      if (gap <= enough) continue;
      const away = (sample) => norm(minus(sample.point, point));
      // A coarse grid can step over a short span in which the surface moves far.
      for (const steps of [24, 200]) {
        const grid = gap > enough ? (grids[steps] ??= gridOf(surface, steps)) : [];
        for (const { uv } of grid.sort((a, b) => away(a) - away(b)).slice(0, 30))
          if (gap > enough) gap = descend(surface, point, uv, enough);
      }
      expect(gap).toBeLessThanOrEqual(enough);
    }
}

/** With vertices welded by position, the triangles at each edge, as `{ from, to, triangle }`. */
export function edgesOf(mesh) {
  const edges = new Map();
  for (const triangle of trianglesOf(mesh))
    triangle.forEach((from, i) => {
      const to = triangle[(i + 1) % 3];
      const key = [String(from), String(to)].sort().join(' ');
      edges.set(key, [...(edges.get(key) ?? []), { from, to, triangle }]);
    });
  return [...edges.values()];
}

/** Two triangles at every edge, and the Euler characteristic: 2 for a sphere and 0 for a torus. */
export function expectWatertight(mesh, characteristic = 2) {
  const edges = edgesOf(mesh);
  expect(edges.filter((uses) => uses.length !== 2)).toEqual([]);
  const points = new Set(verticesOf(mesh).map(({ position }) => String(position)));
  expect(points.size - edges.length + countOf(mesh)).toBe(characteristic);
}

/** No triangle is empty, or faces away from the normals at its corners. */
export function expectUpright(mesh) {
  const [vertices, triangles] = [verticesOf(mesh), trianglesOf(mesh)];
  const facings = facesOf(mesh).map((face, i) =>
    Math.max(...face.map((k) => dot(normalOf(triangles[i]), vertices[k].normal))),
  );
  expect(facings.filter((facing) => !(facing > 0))).toEqual([]);
}

export const bezierKnots = (degree) => range(2 * degree + 2).map((i) => (i > degree ? 1 : 0));

export const patchOf = (points, weights?) => ({
  degreeU: points.length - 1,
  degreeV: points[0].length - 1,
  knotsU: bezierKnots(points.length - 1),
  knotsV: bezierKnots(points[0].length - 1),
  points,
  ...(weights && { weights }),
});

/** The same surface, with u running the other way. */
export const reversed = ({ knotsU, points, weights, ...rest }) => ({
  ...rest,
  knotsU: knotsU.map((knot) => -knot).reverse(),
  points: [...points].reverse(),
  ...(weights && { weights: [...weights].reverse() }),
});

/** Six patches whose control points are `at(x, y, z)` on the faces of a cube from −1 to 1. */
export const cubeOf = (degree, at) =>
  range(6).map((side) => {
    const steps = range(degree + 1).map((i) => (2 * i) / degree - 1);
    const sign = side < 3 ? 1 : -1;
    const pointAt = (s, t) => range(3).map((k) => [sign, sign * s + 0, t][(k + side) % 3]);
    return patchOf(steps.map((s) => steps.map((t) => at(...pointAt(s, t)))));
  });
