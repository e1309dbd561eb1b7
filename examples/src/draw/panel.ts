import { Group } from 'three';
import type { Object3D } from 'three';
import { html } from '../site/dom';
import type { Panel } from '../work/report';
import { createObjects, disposeObjects } from './objects';

/** One card of a comparison: a title, a picture and its figures. */
export class PanelView {
  readonly canvas = html('canvas', { tabindex: 0, role: 'img' });
  readonly picture = html('div', { class: 'picture' }, this.canvas);
  readonly content = new Group();
  private readonly title = html('h3');
  private readonly figures = html('dl');
  readonly element = html(
    'section',
    { class: 'card panel' },
    this.title,
    this.picture,
    this.figures,
  );
  private retired: Object3D[] = [];

  show({ title, ink, figures, layers }: Panel): void {
    this.element.style.setProperty('--ink', `var(--${ink})`);
    this.title.textContent = title;
    this.canvas.ariaLabel = `${title}. Arrow keys move the view; plus and minus zoom.`;
    this.figures.replaceChildren(
      ...Object.entries(figures).map(([label, value]) =>
        html('div', {}, html('dt', {}, label), html('dd', { 'data-figure': label }, value)),
      ),
    );
    this.retired.push(...this.content.children);
    this.content.clear();
    for (const object of createObjects(layers)) this.content.add(object);
  }

  /** Call after drawing: three drops a compiled shader with the last material that uses it. */
  release(): void {
    disposeObjects(this.retired);
    this.retired = [];
  }

  dispose(): void {
    this.release();
    disposeObjects(this.content.children);
  }
}
