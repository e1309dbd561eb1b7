import { binomials } from '../../numeric/binomial';

/** The numbers of rows and of columns of a Bézier net. */
export type Orders = readonly [number, number];

/** The difference of a rational Bézier patch (N, w) and a polynomial one Q, as the net of (N − wQ, w). */
export class RationalDifference {
  readonly rows: number;
  readonly columns: number;
  readonly coords: Float64Array;
  private readonly dimension: number;
  private readonly factors: readonly Float64Array[][];

  constructor(rational: Orders, polynomial: Orders, dimension: number) {
    this.rows = rational[0] + polynomial[0] - 1;
    this.columns = rational[1] + polynomial[1] - 1;
    this.coords = new Float64Array(this.rows * this.columns * (dimension + 1));
    this.dimension = dimension;
    this.factors = rational.map((order, axis) => productFactors(order - 1, polynomial[axis] - 1));
  }

  /** Writes `coords`. The rational net is premultiplied, and each point ends with its weight. */
  load(rational: Float64Array, polynomial: Float64Array): void {
    const { dimension, factors, coords } = this;
    const rowSize = this.columns * (dimension + 1);
    coords.fill(0);
    for (let i = 0, from = 0; i < factors[0].length; i++)
      for (let j = 0; j < factors[1].length; j++, from += dimension + 1) {
        const weight = rational[from + dimension];
        const alongU = factors[0][i];
        const alongV = factors[1][j];
        for (let r = 0, at = 0; r < alongU.length; r++) {
          let to = (i + r) * rowSize + j * (dimension + 1);
          for (let c = 0; c < alongV.length; c++) {
            const factor = alongU[r] * alongV[c];
            for (let k = 0; k < dimension; k++)
              coords[to++] += factor * (rational[from + k] - weight * polynomial[at++]);
            coords[to++] += factor * weight;
          }
        }
      }
  }
}

/** Bᵢ of degree m times Bⱼ of degree n is C(m, i) · C(n, j) / C(m + n, i + j) times Bᵢ₊ⱼ. */
function productFactors(m: number, n: number): Float64Array[] {
  return Array.from(binomials(m), (left, i) =>
    binomials(n).map((right, j) => (left * right) / binomials(m + n)[i + j]),
  );
}
