import { Matrix4 } from 'three';
import { boundsOf } from '../bounds';
import { Collector, FileError, mapCurve, quote } from '../drawing';
import type { Drawing, Item } from '../drawing';
import { curveOf } from './entities';
import { parseDxf } from './parse';
import type { DxfFile, Entity } from './parse';
import { moveBy, planeOf } from './plane';

/** By the value of $INSUNITS. */
const UNITS = [undefined, 'in', 'ft', 'mi', 'mm', 'cm', 'm', 'km'];

/** Heights below this share of the drawing's size are the rounding of a planar one. */
const FLAT = 1e-12;

interface Context {
  readonly file: DxfFile;
  readonly out: Collector;
  readonly matrix: Matrix4;
  /** The blocks that are being expanded. */
  readonly within: readonly string[];
}

/** The curves of the model space, with blocks expanded. A drawing in z = 0 is planar. */
export function readDxf(text: string): Drawing {
  const file = parseDxf(text);
  const out = new Collector();
  for (const entity of file.entities)
    visit(entity, { file, out, matrix: new Matrix4(), within: [] });
  const contents = out.contents();
  return {
    ...contents,
    items: planarIfFlat(contents.items),
    yAxis: 'up',
    units: UNITS[file.unitCode],
  };
}

function visit(entity: Entity, context: Context): void {
  const { file, out, matrix } = context;
  const name = entity.type.slice(0, 40);
  out.attempt(name, () => {
    const layer = entity.text(8);
    if (entity.number(67) === 1) throw new FileError('it is in paper space');
    if (entity.number(60) === 1) throw new FileError('it is invisible');
    if (file.hiddenLayers.has(layer.toUpperCase()) && !(layer === '0' && context.within.length > 0))
      throw new FileError(`its layer ${quote(layer)} is off or frozen`);
    if (entity.type === 'INSERT') return expand(entity, context);
    const curve = curveOf(entity, out.notes);
    if (curve) out.add({ curves: [mapCurve(curve, moveBy(matrix))] });
    else out.skipped.add(name);
  });
}

function expand(insert: Entity, context: Context): void {
  const name = insert.text(2).toUpperCase();
  const block = context.file.blocks.get(name);
  if (!block?.entities.length) throw new FileError(`the block ${quote(name)} is missing or empty`);
  if (context.within.includes(name))
    throw new FileError(`the block ${quote(name)} contains itself`);
  const shift = ([x, y, z]: readonly number[]): Matrix4 => new Matrix4().makeTranslation(x, y, z);
  const [sx, sy, sz] = [41, 42, 43].map((code) => insert.number(code, 1));
  const local = new Matrix4().makeScale(sx, sy, sz).multiply(shift(block.base.map((x) => -x)));
  const placed = context.matrix
    .clone()
    .multiply(planeOf(insert))
    .multiply(shift(insert.point(10)))
    .multiply(new Matrix4().makeRotationZ((insert.number(50) * Math.PI) / 180));
  const [columns, rows] = [70, 71].map((code) => Math.max(insert.number(code), 1));
  const within = [...context.within, name];
  for (let i = 0; i < columns * rows; i++) {
    const cell = [
      (i % columns) * insert.number(44),
      Math.floor(i / columns) * insert.number(45),
      0,
    ];
    const matrix = placed.clone().multiply(shift(cell)).multiply(local);
    for (const entity of block.entities) visit(entity, { ...context, matrix, within });
  }
}

function planarIfFlat(items: readonly Item[]): readonly Item[] {
  if (items.length === 0) return items;
  const { low, high, size } = boundsOf(items.flatMap(({ curves }) => curves));
  if (Math.max(-low[2], high[2]) > FLAT * size) return items;
  return items.map(({ curves }) => ({
    curves: curves.map((curve) => mapCurve(curve, ([x, y]) => [x, y])),
  }));
}
