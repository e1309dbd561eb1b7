import { evaluate } from 'leancurve';
import type { Bezier, EndCondition } from 'leancurve';
import type { SettingsOf } from '../../site/settings';
import {
  bound,
  count,
  counted,
  distances,
  duration,
  evenSteps,
  length,
  timed,
} from '../../work/figures';
import { controlPolygons, dots, lines, viewOf } from '../../work/layers';
import type { Chart, Ink, Layer, Panel, Report } from '../../work/report';
import { combOf } from './comb';
import { PRESETS } from './presets';
import { reduceInParts, reduceWhole } from './recipe';
import type { controls } from './scene';

type Settings = SettingsOf<typeof controls>;

interface Reduced {
  readonly segments: readonly Bezier[];
  readonly breaks: readonly number[];
  readonly error: number;
  readonly l2Error?: number;
}

interface Outcome extends Reduced {
  readonly label: string;
  readonly ink: Ink;
  readonly ms: number;
}

const SAMPLES = 480;
const TEETH = 110;

export function run(settings: Settings): Report {
  const { points, preset } = settings;
  const outcomes = reduce(settings);
  const original: Panel = {
    title: 'Original',
    ink: 'before',
    figures: { Degree: count(points.length - 1), 'Control points': count(points.length) },
    layers: curveLayers([points], 'before', settings),
  };
  return {
    headline: headlineOf(points, outcomes),
    panels: [original, ...outcomes.map((outcome) => panelOf(outcome, settings))],
    // The preset's frame holds still while a point is dragged.
    view: viewOf([dots(PRESETS[preset].points, 'before', 0)], undefined, 1.4),
    chart: chartOf(outcomes, settings),
  };
}

function reduce(settings: Settings): Outcome[] {
  const { points, method, order, start, end, continuity, tolerance } = settings;
  const outcome = (label: string, ink: Ink, call: () => Reduced): Outcome => {
    const [result, ms] = timed(call);
    return { ...result, label, ink, ms };
  };
  if (method === 'single')
    return [outcome(`${start} start, ${end} end`, 'after', () => reduceWhole(points, settings))];
  if (method === 'compare') {
    const both = (kind: EndCondition, ink: Ink): Outcome =>
      outcome(`${kind} ends`, ink, () =>
        reduceWhole(points, { ...settings, start: kind, end: kind }),
      );
    return [both(`C${order}`, 'third'), both(`C1/G${order}`, 'fourth'), both(`G${order}`, 'after')];
  }
  const split = method === 'halves' ? { at: [0.5], tolerance: undefined } : { tolerance };
  const call = (): Reduced => reduceInParts(points, { ...settings, ...split });
  return [outcome(`${continuity} joints`, 'after', call)];
}

function headlineOf(points: Bezier, outcomes: readonly Outcome[]): string {
  const { segments, error, label } = outcomes.reduce((a, b) => (b.error < a.error ? b : a));
  const parts = segments.length > 1 ? ` in ${counted(segments.length, 'segment')}` : '';
  const ends = outcomes.length > 1 ? ` with ${label}` : '';
  const degrees = `Degree ${points.length - 1} to ${segments[0].length - 1}`;
  return `${degrees}${parts}, proven within ${bound(error)}${ends}`;
}

function curveLayers(segments: readonly Bezier[], ink: Ink, settings: Settings): Layer[] {
  const share = (total: number): number => Math.max(Math.round(total / segments.length), 4);
  const combs = settings.combs ? segments.flatMap((part) => combOf(part, share(TEETH))) : [];
  const strokes = segments.map((part) => evaluate(part, evenSteps(share(SAMPLES))));
  return [
    lines(combs, ink, 0.8, 0.35),
    ...(settings.polygons ? controlPolygons(segments, ink) : []),
    lines(strokes, ink, 2.6),
  ];
}

function panelOf({ label, ink, segments, error, l2Error, ms }: Outcome, settings: Settings): Panel {
  const degree = segments[0].length - 1;
  return {
    title: `Reduced: ${label}`,
    ink,
    figures: {
      Degree: count(degree),
      'Control points': count(segments.length * degree + 1),
      'Proven error': bound(error),
      ...(l2Error === undefined
        ? { Segments: count(segments.length) }
        : { 'L2 error': length(l2Error) }),
      Time: duration(ms),
    },
    layers: [
      lines([evaluate(settings.points, evenSteps(SAMPLES))], 'before', 1.4),
      ...curveLayers(segments, ink, settings),
    ],
  };
}

function errorsOf(points: Bezier, { segments, breaks }: Reduced): number[] {
  const sites = [0, ...breaks, 1];
  const parameters = evenSteps(SAMPLES);
  const reduced = parameters.map((t) => {
    const i = sites.findIndex((site, j) => j > 0 && t <= site) - 1;
    return evaluate(segments[i], (t - sites[i]) / (sites[i + 1] - sites[i]));
  });
  return distances(evaluate(points, parameters), reduced);
}

function chartOf(outcomes: readonly Outcome[], { points, method, tolerance }: Settings): Chart {
  const [{ error, breaks }] = outcomes;
  const level =
    method === 'segmented'
      ? { label: 'tolerance', value: tolerance }
      : { label: 'proven bound', value: error };
  return {
    title: 'Error along the curve',
    series: outcomes.map((one) => ({
      label: one.label,
      ink: one.ink,
      values: errorsOf(points, one),
    })),
    levels: method === 'compare' ? [] : [{ ...level, ink: 'alert' }],
    rulers: breaks.length > 0 ? [{ label: 'Joints', ink: 'after', ticks: [0, ...breaks, 1] }] : [],
  };
}
