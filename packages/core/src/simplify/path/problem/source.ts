import { ChordBound } from '../../../bounds/chord';
import type { Chain } from '../../../chain/chain';
import { degreeOf } from '../../../chain/edit';
import { ChainReader } from '../../../chain/chain-reader';
import { PointReader } from '../../../chain/point-reader';
import { Joints } from '../../../features/joints';
import { classifyJoint } from '../../../features/tangents';
import { diagonalOf, hooks } from '../../../fitting/fairness';
import { createChordSearch } from '../../flatten/chords';
import type { ChordSearch } from '../../flatten/chords';
import type { Breakpoint } from './segment';
import { unit } from '../../../numeric/vector';
import type { Vector } from '../../../numeric/vector';

/** The chain that is being simplified, with the tools that read it. */
export class Source {
  readonly chain: Chain;
  readonly reader: PointReader;
  readonly joints: Joints;
  private diagonal = -1;
  private general: ChainReader | undefined;
  private chordBound: ChordBound | undefined;
  private chordSearch: ChordSearch | undefined;

  constructor(chain: Chain, limit: number) {
    this.chain = chain;
    this.reader = new PointReader(chain);
    this.joints = new Joints(chain, limit);
    this.general = undefined;
    this.chordBound = undefined;
    this.chordSearch = undefined;
  }

  /** The diagonal of the box around the control points. */
  get size(): number {
    if (this.diagonal < 0) this.diagonal = diagonalOf(this.chain.coords, this.chain.dimension);
    return this.diagonal;
  }

  get chainReader(): ChainReader {
    return (this.general ??= new ChainReader(this.chain));
  }

  get chords(): ChordBound {
    return (this.chordBound ??= new ChordBound(this.chain));
  }

  /** Drops the vertices of a polyline that hardly show. */
  get thinner(): ChordSearch {
    return (this.chordSearch ??= createChordSearch(this.chain, 'fast', () => {}));
  }

  /** The breakpoint on the chain at a position. */
  breakpoint(position: number, tangent: Vector | null): Breakpoint {
    return { position, point: this.reader.point(position), tangent };
  }

  /** The breakpoint on the chain with the chain's own tangent, if it has one. */
  smoothBreakpoint(position: number, limit: number): Breakpoint {
    const piece = Math.floor(position);
    return this.breakpoint(
      position,
      piece === position
        ? classifyJoint(this.joints, piece, limit, Math.PI).tangent
        : unit(this.reader.velocity(piece, position - piece)),
    );
  }

  /** Whether a tangent at `from`, pointing toward `to`, is a direction that the chain does not take there. */
  hooks(from: number, to: number, tangent: Vector, limit: number): boolean {
    return hooks(this.chain, this.chainReader, from, to, tangent, limit);
  }

  isLine(piece: number): boolean {
    return degreeOf(this.chain, piece) === 1;
  }
}
