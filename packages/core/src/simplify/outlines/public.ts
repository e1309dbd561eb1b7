export {
  simplifyOutlines,
  type SimplifyOutlinesOptions,
  type SimplifyOutlinesResult,
} from './simplify-outlines';
