import { EigenvalueDecomposition, Matrix, QrDecomposition } from 'ml-matrix';

const library = { EigenvalueDecomposition, Matrix, QrDecomposition };

/**
 * The only way to ml-matrix. The build puts the library inside this function, so that it is
 * evaluated on first use and the simplifiers do not pay for it: see scripts/build/lazy-matrix.mjs.
 */
export function loadMatrix(): typeof library {
  return library;
}
