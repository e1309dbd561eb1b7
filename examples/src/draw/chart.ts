import { html, svg } from '../site/dom';
import { length } from '../work/figures';
import type { Chart, Ink } from '../work/report';

/** The layout, in CSS pixels. */
const PLOT = { left: 52, right: 8, top: 12, bottom: 132 };
const AXIS_HEIGHT = 22;
const RULER_HEIGHT = 38;

type Scale = (value: number) => number;

const paint = (ink: Ink | 'faint' | 'rule' | 'muted'): string => `var(--${ink})`;

/** The error along a curve, with rulers of knots beneath. It is redrawn to fit its width. */
export class ChartView {
  readonly element = html('figure', { class: 'card chart', hidden: '' });
  private readonly resizes = new ResizeObserver(() => requestAnimationFrame(() => this.draw()));
  private chart?: Chart;

  constructor() {
    this.resizes.observe(this.element);
  }

  show(chart?: Chart): void {
    this.chart = chart;
    this.element.hidden = !chart;
    this.draw();
  }

  dispose(): void {
    this.resizes.disconnect();
  }

  private draw(): void {
    const { chart } = this;
    if (!chart) return;
    const height = PLOT.bottom + AXIS_HEIGHT + RULER_HEIGHT * chart.rulers.length;
    const picture = svg('svg', { height, role: 'img', 'aria-label': chart.title });
    this.element.replaceChildren(captionOf(chart), picture);
    const width = picture.clientWidth - PLOT.left - PLOT.right;
    const x: Scale = (t) => PLOT.left + t * width;
    picture.append(...plotOf(chart, x), ...rulersOf(chart, x));
  }
}

function captionOf({ title, series, levels }: Chart): HTMLElement {
  const key = (mark: string, { label, ink }: { label: string; ink: Ink }): HTMLElement =>
    html('span', { style: `color: ${paint(ink)}` }, `${mark} ${label}`);
  const keys = [...series.map((one) => key('—', one)), ...levels.map((one) => key('- -', one))];
  return html('figcaption', {}, html('h3', {}, title), ...keys);
}

function label(text: string, x: number, y: number, anchor: string): SVGElement {
  return svg('text', { x, y, 'text-anchor': anchor, fill: paint('muted') }, text);
}

function verticalAxis({ logRange, series, levels }: Chart): { y: Scale; ticks: number[] } {
  const place: Scale = (share) =>
    PLOT.bottom + Math.min(Math.max(share, 0), 1) * (PLOT.top - PLOT.bottom);
  if (logRange) {
    const low = Math.floor(Math.log10(logRange[0]));
    const high = Math.max(Math.ceil(Math.log10(logRange[1])), low + 1);
    const ticks = Array.from({ length: high - low + 1 }, (_, i) => 10 ** (low + i));
    return { y: (value) => place((Math.log10(value) - low) / (high - low)), ticks };
  }
  const all = [...series.flatMap(({ values }) => values), ...levels.map(({ value }) => value)];
  const most = Math.max(...all) || 1;
  const power = 10 ** Math.floor(Math.log10(most));
  const top = [1.2, 1.6, 2, 3, 4, 6, 8, 12].find((digits) => digits * power > most)! * power;
  return { y: (value) => place(value / top), ticks: [0, top / 2, top] };
}

function plotOf(chart: Chart, x: Scale): SVGElement[] {
  const { y, ticks } = verticalAxis(chart);
  const across = (value: number): string => `M${x(0)} ${y(value)}H${x(1)}`;
  const grid = ticks.flatMap((tick) => [
    svg('path', { d: across(tick), stroke: paint('rule') }),
    label(length(tick), x(0) - 6, y(tick) + 4, 'end'),
  ]);
  const parameters = ['start', 'middle', 'end'].map((anchor, i) =>
    label(`t = ${i / 2}`, x(i / 2), PLOT.bottom + 16, anchor),
  );
  const curves = chart.series.flatMap(({ values, ink }) => {
    const d = `M${values.map((value, i) => `${x(i / (values.length - 1))} ${y(value)}`).join('L')}`;
    return [
      svg('path', { d: `${d}V${PLOT.bottom}H${x(0)}Z`, fill: paint(ink), opacity: 0.1 }),
      svg('path', { d, class: 'series', fill: 'none', stroke: paint(ink), 'stroke-width': 1.6 }),
    ];
  });
  const levels = chart.levels.map(({ value, ink }) =>
    svg('path', { d: across(value), stroke: paint(ink), 'stroke-dasharray': '6 4' }),
  );
  return [...grid, ...parameters, ...curves, ...levels];
}

function rulersOf({ rulers }: Chart, x: Scale): SVGElement[] {
  return rulers.flatMap(({ label: text, ink, ticks, marked = [] }, i) => {
    const y = PLOT.bottom + AXIS_HEIGHT + RULER_HEIGHT * i + 26;
    const tick = (t: number, stroke: Ink, width: number): SVGElement =>
      svg('path', {
        d: `M${x(t)} ${y - 7}v14`,
        class: 'tick',
        stroke: paint(stroke),
        'stroke-width': width,
      });
    return [
      label(text, x(0), y - 12, 'start'),
      svg('path', { d: `M${x(0)} ${y}H${x(1)}`, stroke: paint('faint') }),
      ...ticks.map((t) => (marked.includes(t) ? tick(t, 'alert', 4) : tick(t, ink, 1.5))),
    ];
  });
}
