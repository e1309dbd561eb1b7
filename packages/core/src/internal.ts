// What the adapters may use besides the public entry. The package does not export it.
export { simplifyBezierOutlines } from './simplify/outlines/simplify-outlines';
