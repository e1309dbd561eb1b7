export { toSvgPath, type SvgPathOptions } from '../curves/svg-path';
export { deviation, type Deviation, type DeviationOptions } from './deviation';
