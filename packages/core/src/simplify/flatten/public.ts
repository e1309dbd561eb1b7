export { flatten, type FlattenOptions, type FlattenResult } from './flatten';
