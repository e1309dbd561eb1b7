import { button, html } from '../site/dom';
import type { Points } from '../site/settings';
import { bound } from '../work/figures';
import type { Report } from '../work/report';
import { Handles } from './handles';
import { HEAT_COLOURS } from './objects';
import { Painter } from './painter';
import { PanelView } from './panel';
import { Rig, ZOOM_STEP } from './rig';

const NO_WEBGL =
  'This browser has no WebGL 2, so the pictures cannot be drawn. ' +
  'The figures, settings and downloads still work.';

/** The panels of a scene, side by side under one camera, and the tools that move it. */
export class Stage {
  readonly elements: readonly HTMLElement[];
  private readonly grid = html('div', { class: 'panels' });
  private readonly hint = html('p', { class: 'hint' });
  private readonly heatScale = html('div', { class: 'heat-scale', hidden: '' });
  private readonly worst = button('Zoom to worst deviation', () => this.focusWorst(), {
    hidden: '',
  });
  private readonly painter = Painter.create();
  private readonly rig = new Rig(() => this.requestDraw());
  private readonly handles: Handles;
  private readonly resizes = new ResizeObserver(() => this.requestDraw());
  private readonly theme = matchMedia('(prefers-color-scheme: dark)');
  private panels: PanelView[] = [];
  private report?: Report;
  private drawRequested = false;

  constructor(onMoveHandle: (points: Points) => void) {
    this.handles = new Handles(this.rig.camera, onMoveHandle);
    const toolbar = html(
      'div',
      { class: 'toolbar' },
      this.hint,
      this.heatScale,
      this.worst,
      button('−', () => this.rig.zoomBy(1 / ZOOM_STEP), { 'aria-label': 'Zoom out' }),
      button('+', () => this.rig.zoomBy(ZOOM_STEP), { 'aria-label': 'Zoom in' }),
      button('Fit', () => this.rig.reset()),
    );
    const apology = html('p', { class: 'card message', role: 'alert' }, NO_WEBGL);
    this.elements = this.painter ? [this.grid, toolbar] : [apology, this.grid];
    this.resizes.observe(this.grid);
    this.theme.onchange = () => this.report && this.show(this.report);
    this.painter?.onRestored(() => this.requestDraw());
  }

  setHandles(points: Points): void {
    this.handles.set(points);
  }

  show(report: Report): void {
    this.report = report;
    if (report.panels.length !== this.panels.length) this.createPanels(report.panels.length);
    report.panels.forEach((panel, i) => this.panels[i].show(panel));
    this.rig.setView(report.view);
    const drag = report.view.direction ? 'Drag to orbit.' : 'Drag to pan.';
    this.hint.textContent = `${drag} Pinch, or click and scroll, to zoom.`;
    this.worst.hidden = !report.worst;
    this.heatScale.hidden = report.hottest === undefined;
    const ramp = html('i', { style: `background: linear-gradient(90deg, ${HEAT_COLOURS})` });
    this.heatScale.replaceChildren('Error: 0', ramp, bound(report.hottest ?? 0));
    this.requestDraw();
  }

  dispose(): void {
    this.theme.onchange = null;
    this.resizes.disconnect();
    this.rig.attach([]);
    for (const panel of this.panels) panel.dispose();
    this.panels = [];
    this.painter?.dispose();
  }

  private createPanels(count: number): void {
    this.rig.attach([]);
    for (const panel of this.panels) panel.dispose();
    this.panels = Array.from({ length: count }, () => new PanelView());
    for (const { picture } of this.panels) picture.hidden = !this.painter;
    this.panels[0].picture.append(this.handles.element);
    this.grid.dataset.count = String(count);
    this.grid.replaceChildren(...this.panels.map(({ element }) => element));
    this.rig.attach(this.panels.map(({ canvas }) => canvas));
  }

  private focusWorst(): void {
    if (this.report?.worst) this.rig.focus(this.report.worst.at, this.report.worst.radius);
  }

  private requestDraw(): void {
    if (this.drawRequested) return;
    this.drawRequested = true;
    requestAnimationFrame(() => {
      this.drawRequested = false;
      for (const { canvas, content } of this.panels) {
        this.rig.frame(canvas.clientWidth / canvas.clientHeight || 1);
        this.painter?.paint(canvas, content, this.rig.camera);
      }
      for (const panel of this.panels) panel.release();
      this.handles.place();
    });
  }
}
