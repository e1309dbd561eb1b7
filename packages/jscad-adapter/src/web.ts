// The one file for JSCAD's web editor. Core has a name of its own, as both have a `reduceBezier`.
export * from './index';
export * as core from '@leancurve/core';
