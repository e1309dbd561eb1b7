export type { KeepOptions } from './pins';
export { simplifyPath, type SimplifyPathOptions, type SimplifyPathResult } from './simplify-path';
