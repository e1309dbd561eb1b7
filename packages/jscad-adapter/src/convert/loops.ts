// Closed lists of vertices, the first not repeated, and the sides of a geom2.
import type { Point } from '@leancurve/core';
import type { Vec2 } from '../geometry';

export type Side = [Vec2, Vec2];

function samePlace(a: Point, b: Point): boolean {
  return a[0] === b[0] && a[1] === b[1];
}

/** Copies of the points, without the equal neighbours that JSCAD's `validate` rejects. */
export function distinct(points: readonly Point[], closed: boolean): Vec2[] {
  const kept = points.filter((point, i) => i === 0 || !samePlace(point, points[i - 1]));
  if (closed && kept.length > 1 && samePlace(kept[0], kept[kept.length - 1])) kept.pop();
  return kept.map(([x, y]) => [x, y]);
}

/** As in `geom2.fromPoints`, the first side of a loop arrives at its first vertex. */
export function sidesOf(loops: readonly (readonly Vec2[])[]): Side[] {
  return loops
    .filter((loop) => loop.length > 1)
    .flatMap((loop) => loop.map((to, i): Side => [[...loop.at(i - 1)!], [...to]]));
}

/** A key that distinct points seldom share, and far quicker to make than their text. */
export const keyOf = (point: Point): number => point[0] + Math.SQRT1_2 * point[1];

/**
 * Chains sides as `geom2.toOutlines` does: by exact coordinates, to the left where outlines touch,
 * and from the end of each loop's first side. It gives nothing if an outline has a gap.
 */
export function loopsOf(sides: readonly Side[]): Vec2[][] | undefined {
  const leaving = new Map<number, Side[]>();
  for (const side of sides) {
    if (samePlace(side[0], side[1])) continue;
    const key = keyOf(side[0]);
    const others = leaving.get(key);
    if (others) others.push(side);
    else leaving.set(key, [side]);
  }
  const loops: Vec2[][] = [];
  for (const starts of leaving.values())
    for (let side = starts.shift(); side; side = starts.shift()) {
      const loop = [side[0]];
      while (!samePlace(side[1], loop[0])) {
        loop.push(side[1]);
        const next = takeLeftmost(side, leaving.get(keyOf(side[1])) ?? []);
        if (!next) return undefined;
        side = next;
      }
      loops.push([...loop.slice(1), loop[0]]);
    }
  return loops;
}

/** Removes and returns the side that goes on from this one with the most turn to the left. */
function takeLeftmost([from, to]: Side, choices: Side[]): Side | undefined {
  if (choices.length === 1 && samePlace(choices[0][0], to)) return choices.pop();
  const [x, y] = [to[0] - from[0], to[1] - from[1]];
  let [best, most] = [-1, -Infinity];
  choices.forEach(([start, next], i) => {
    const [u, v] = [next[0] - to[0], next[1] - to[1]];
    const angle = Math.atan2(x * v - y * u, x * u + y * v);
    const turn = angle === Math.PI ? -angle : angle;
    if (samePlace(start, to) && turn > most) [best, most] = [i, turn];
  });
  return best < 0 ? undefined : choices.splice(best, 1)[0];
}

/** The index of the first of the ascending values that is not below the given one. */
export function firstFrom(values: readonly number[], value: number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
