// dxf-parser finds the sections, blocks and layers. Its own entity readers lose weights and some
// normals, and drop unknown entities without a word, so every entity is kept as its raw groups.
import DxfParser from 'dxf-parser';
import type { IDxf } from 'dxf-parser';
import type { Point } from 'leancurve';
import { FileError, quote } from '../drawing';

export interface Group {
  readonly code: number;
  readonly value: unknown;
}

export class Entity {
  readonly type: string;
  readonly groups: readonly Group[];
  /** Those of a POLYLINE. */
  readonly vertices: Entity[] = [];

  constructor(type: string, groups: readonly Group[]) {
    this.type = type;
    this.groups = groups;
  }

  text(code: number): string {
    return String(this.groups.find((group) => group.code === code)?.value ?? '');
  }

  numbers(code: number): number[] {
    return this.groups.filter((group) => group.code === code).map(({ value }) => Number(value));
  }

  number(code: number, fallback = 0): number {
    return this.numbers(code)[0] ?? fallback;
  }

  /** The groups cut before each one with this code, such as one part for each vertex. */
  parts(code: number): Entity[] {
    const parts: Group[][] = [];
    for (const group of this.groups) {
      if (group.code === code) parts.push([]);
      parts.at(-1)?.push(group);
    }
    return parts.map((groups) => new Entity(this.type, groups));
  }

  /** The point whose x has this code. */
  point(code: number, fallback: Point = [0, 0, 0]): Point {
    return fallback.map((value, k) => this.number(code + 10 * k, value));
  }

  points(code: number): Point[] {
    return this.parts(code).map((part) => part.point(code));
  }
}

export interface Block {
  readonly base: Point;
  readonly entities: readonly Entity[];
}

export interface DxfFile {
  readonly entities: readonly Entity[];
  /** By name in upper case, as are the layers. */
  readonly blocks: ReadonlyMap<string, Block>;
  readonly hiddenLayers: ReadonlySet<string>;
  readonly unitCode: number;
}

interface Scanner {
  next(): Group;
}

const STRUCTURE = /^(SECTION|ENDSEC|TABLE|ENDTAB|BLOCK|ENDBLK|EOF)$/;
const REAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

export function parseDxf(text: string): DxfFile {
  const { clean, types } = checkGroups(text);
  const parser = new DxfParser();
  for (const type of types) parser.registerEntityHandler(rawHandler(type) as never);
  let dxf: IDxf;
  try {
    dxf = parser.parseSync(clean)!;
  } catch (error) {
    throw new FileError(`The DXF file is damaged: ${(error as Error).message.slice(0, 200)}`);
  }
  const blocks = Object.values(dxf.blocks ?? {}).map(({ name, position, entities }) => {
    const base = [position?.x ?? 0, position?.y ?? 0, position?.z ?? 0];
    return [name.toUpperCase(), { base, entities: nest(entities) }] as const;
  });
  const layers = Object.values(dxf.tables?.layer?.layers ?? {});
  const hidden = layers.filter(({ visible, frozen }) => visible === false || frozen);
  return {
    entities: nest(dxf.entities),
    blocks: new Map(blocks),
    hiddenLayers: new Set(hidden.map(({ name }) => name.toUpperCase())),
    unitCode: Number(dxf.header?.$INSUNITS ?? 0),
  };
}

/**
 * Checks what the parser would misread in silence, such as "1,5" as 1, and drops comments and
 * whatever follows the drawing. Also finds the types that need a handler.
 */
function checkGroups(text: string): { clean: string; types: Set<string> } {
  const lines = text.split('\n').map((line) => line.trim());
  const kept: string[] = [];
  const types = new Set<string>();
  let section = '';
  for (let i = 0; i + 1 < lines.length; i += 2) {
    while (lines[i] === '' && i + 2 < lines.length) i++;
    if (lines[i] === '') break;
    if (!/^-?\d+$/.test(lines[i]))
      throw new FileError(`Line ${i + 1} is ${quote(lines[i])}; expected a DXF group code.`);
    const code = Number(lines[i]);
    const real = (code >= 10 && code <= 59) || (code >= 210 && code <= 239);
    // No group has thousands, so a comma can only be a decimal mark.
    const value = real ? lines[i + 1].replace(',', '.') : lines[i + 1];
    if (kept.at(-1) === 'SECTION' && code === 2) section = value;
    if (real && !REAL.test(value) && /^(ENTITIES|BLOCKS)$/.test(section))
      throw new FileError(`Line ${i + 2} is ${quote(lines[i + 1])}; expected a number.`);
    if (code === 0 && !STRUCTURE.test(value)) types.add(value);
    if (code !== 999) kept.push(lines[i], value);
    if (code === 0 && value === 'EOF') return { clean: kept.join('\n'), types };
  }
  if (kept.at(-1) === 'ENDSEC') return { clean: [...kept, '0', 'EOF'].join('\n'), types };
  throw new FileError('The DXF file ends in the middle of a section. It may have been cut short.');
}

function rawHandler(type: string) {
  return class {
    readonly ForEntityName = type;

    parseEntity(scanner: Scanner): Entity {
      const groups: Group[] = [];
      for (let group = scanner.next(); group.code !== 0; group = scanner.next()) groups.push(group);
      return new Entity(type, groups);
    }
  };
}

/** A POLYLINE's vertices follow it as entities of their own. */
function nest(parsed: readonly unknown[] = []): Entity[] {
  const entities: Entity[] = [];
  for (const entity of parsed as readonly Entity[]) {
    const last = entities.at(-1);
    if (entity.type === 'VERTEX' && last?.type === 'POLYLINE') last.vertices.push(entity);
    else if (entity.type !== 'SEQEND') entities.push(entity);
  }
  return entities;
}
