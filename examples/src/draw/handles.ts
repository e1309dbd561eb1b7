import { MathUtils, Vector3 } from 'three';
import type { Camera } from 'three';
import { html } from '../site/dom';
import type { Points } from '../site/settings';

/** An arrow key's move, where the picture is 2 wide and 2 high. */
const KEY_STEP = 0.03;

/** Handles stay this far inside the picture, so that none is lost. */
const REACH = 0.97;

/** Decimal places of a moved point: finer than a pixel, and short in a link. */
const DIGITS = 3;

const ARROWS: Readonly<Record<string, readonly [number, number] | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** Control points as buttons over a picture, to be moved by pointer or arrow keys. */
export class Handles {
  readonly element = html('div');
  private readonly camera: Camera;
  private readonly onMove: (points: Points) => void;
  private points: Points = [];
  private buttons: HTMLElement[] = [];

  constructor(camera: Camera, onMove: (points: Points) => void) {
    this.camera = camera;
    this.onMove = onMove;
  }

  set(points: Points): void {
    this.points = points;
    if (points.length !== this.buttons.length) {
      this.buttons = points.map((_, i) => this.createButton(i));
      this.element.replaceChildren(...this.buttons);
    }
    this.place();
  }

  place(): void {
    this.buttons.forEach(({ style }, i) => {
      const { x, y } = this.onScreen(i);
      style.left = `${50 + 50 * x}%`;
      style.top = `${50 - 50 * y}%`;
    });
  }

  private onScreen(i: number): Vector3 {
    return new Vector3(this.points[i][0], this.points[i][1], 0).project(this.camera);
  }

  private move(i: number, x: number, y: number): void {
    const inside = (value: number): number => MathUtils.clamp(value, -REACH, REACH);
    const world = new Vector3(inside(x), inside(y), 0).unproject(this.camera);
    const point = [world.x, world.y].map((value) => Number(value.toFixed(DIGITS)));
    this.onMove(this.points.with(i, point));
  }

  private createButton(i: number): HTMLElement {
    const handle = html('button', { class: 'handle', 'aria-label': `Control point ${i}` });
    handle.onpointerdown = ({ pointerId }) => handle.setPointerCapture(pointerId);
    handle.onpointermove = ({ pointerId, clientX, clientY }) => {
      if (!handle.hasPointerCapture(pointerId)) return;
      const { left, top, width, height } = this.element.parentElement!.getBoundingClientRect();
      this.move(i, (2 * (clientX - left)) / width - 1, 1 - (2 * (clientY - top)) / height);
    };
    handle.onkeydown = (event) => {
      const arrow = ARROWS[event.key];
      if (!arrow) return;
      event.preventDefault();
      const { x, y } = this.onScreen(i);
      this.move(i, x + KEY_STEP * arrow[0], y + KEY_STEP * arrow[1]);
    };
    return handle;
  }
}
