/** The control for the library's `effort` option. Each scene gives its own default. */
export const EFFORT = {
  kind: 'choice',
  label: 'Effort',
  options: { fast: 'Fast', best: 'Best: the smallest result' },
} as const;
