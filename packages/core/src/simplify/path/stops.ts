import type { Pins } from './pins';
import type { Anchor } from './segment';
import { SMOOTH_TURN } from './source';
import type { Source } from './source';
import { findStraights } from './straights';
import { direction, distance, unit } from './vector';
import type { Vector } from './vector';

/** The tangent at a pinned vertex of a polyline is its chord over this many limits each way. */
const TANGENT_REACH = 8;

/**
 * The anchors that the result must have, in order: both ends, the corners, the pinned joints and
 * the ends of straight runs. A closed chain's last anchor repeats its first.
 */
export function findStops(
  source: Source,
  corners: readonly number[],
  pins: Pins,
  limit: number,
  cornerAngle: number,
): Anchor[] {
  const { count, closed } = source.chain;
  const tangents = new Map<number, Vector | null>();
  const wrap = (joint: number): number => (closed && joint === count ? 0 : joint);
  for (const joint of closed ? corners : [0, ...corners, count]) tangents.set(joint, null);
  const isFree = (joint: number): boolean => {
    const { turn, bent } = source.passage(joint, limit);
    return bent || turn > cornerAngle;
  };

  const bounds = [...new Set([0, ...corners, ...pins.keys(), count])].sort((a, b) => a - b);
  for (let i = 1; i < bounds.length; i++)
    for (const { from, to } of findStraights(source, bounds[i - 1], bounds[i], limit)) {
      const heading = direction(source.reader.point(from), source.reader.point(to));
      // Two straight runs can only meet at an angle.
      for (const joint of [from, wrap(to)])
        tangents.set(joint, tangents.has(joint) || isFree(joint) ? null : heading);
    }
  for (const joint of bounds) {
    if (tangents.has(wrap(joint))) continue;
    const tangent = isFree(joint) ? null : tangentAt(source, joint, limit);
    const level = pins.get(joint) ?? -1;
    const levelled = tangent && level >= 0 && unit(tangent.map((x, k) => (k === level ? 0 : x)));
    tangents.set(joint, levelled || tangent);
  }
  if (closed) tangents.set(count, tangents.get(0) ?? null);
  return [...tangents]
    .sort((a, b) => a[0] - b[0])
    .map(([at, tangent]) => source.anchor(at, tangent));
}

function tangentAt(source: Source, joint: number, limit: number): Vector | null {
  const { chain, joints } = source;
  const { turn, tangent } = source.passage(joint, limit);
  if (turn <= SMOOTH_TURN && !source.isLine(joint)) return tangent;
  const origin = chain.starts[joint];
  const point = source.controlPoint(origin);
  const [behind, ahead] = [-1, 1].map((step) => {
    const room = Math.min(joints.room(origin, step), joints.last / 4);
    let reach = 1;
    const far = (): Vector => source.controlPoint(origin + step * reach);
    while (2 * reach <= room && distance(far(), point) < TANGENT_REACH * limit) reach *= 2;
    return direction(point, far());
  });
  return (behind && ahead && direction(behind, ahead)) ?? tangent;
}
