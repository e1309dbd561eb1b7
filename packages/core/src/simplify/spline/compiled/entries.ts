// The build compiles these functions, and all that they call, to WebAssembly for three dimensions. They
// run as they are written in more dimensions, and where WebAssembly is forbidden. The results are the
// same to the bit. docs/webassembly.md says what such code may contain.
export { searchStretch } from '../knots/search-stretch';
export { smoothDerivatives } from '../problem/derivatives';
export { sampleSource } from '../problem/sampling';
