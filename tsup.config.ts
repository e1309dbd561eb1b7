import { defineConfig } from 'tsup';

export default defineConfig({
  entry: {
    index: 'packages/core/src/index.ts',
    three: 'packages/three-adapter/src/index.ts',
    jscad: 'packages/jscad-adapter/src/index.ts',
  },
  format: ['esm', 'cjs'],
  target: 'es2022',
  dts: true,
  // One shared copy of core, so that a CurveError from an adapter is the class that users import.
  splitting: true,
  clean: true,
});
