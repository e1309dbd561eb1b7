import { MOUSE, OrthographicCamera, TOUCH, Vector3 } from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { Triple, View } from '../work/report';

/** The factor of one press of + or −. */
export const ZOOM_STEP = 1.5;

/** Positions are single floats, which show their steps beyond this. */
const MAX_ZOOM = 2e5;
const MIN_ZOOM = 0.1;

/** The camera stands this many radii away, so that panning does not clip. */
const DISTANCE = 4;

/** One camera for all panels, so that before and after are always seen alike. */
export class Rig {
  readonly camera = new OrthographicCamera();
  private readonly target = new Vector3();
  private readonly onChange: () => void;
  private controls: OrbitControls[] = [];
  private view: View = { centre: [0, 0, 0], halfWidth: 1, halfHeight: 1, radius: 1 };

  constructor(onChange: () => void) {
    this.onChange = onChange;
  }

  /** Lets these canvases, and no others, move the camera. */
  attach(canvases: readonly HTMLCanvasElement[]): void {
    for (const controls of this.controls) controls.dispose();
    this.controls = canvases.map((canvas) => this.createControls(canvas));
    this.configure();
  }

  /** The user's own zoom and angle stay for as long as the view is the same. */
  setView(view: View): void {
    if (JSON.stringify(view) === JSON.stringify(this.view)) return;
    this.view = view;
    this.reset();
  }

  reset(): void {
    const { centre, radius, direction = [0, 0, 1] } = this.view;
    this.target.set(...centre);
    this.camera.position.set(...direction).setLength(DISTANCE * radius);
    this.camera.position.add(this.target);
    this.camera.near = 0;
    this.camera.far = 2 * DISTANCE * radius;
    this.configure();
    this.zoomTo(1);
  }

  zoomBy(factor: number): void {
    this.zoomTo(this.camera.zoom * factor);
  }

  focus(at: Triple, radius: number): void {
    this.camera.position.sub(this.target).add(this.target.set(...at));
    this.zoomTo(Math.min(this.camera.top, this.camera.right) / radius);
  }

  /** Readies the camera for a canvas with this ratio of width to height. */
  frame(aspect: number): void {
    const top = Math.max(this.view.halfHeight, this.view.halfWidth / aspect);
    Object.assign(this.camera, { top, bottom: -top, left: -top * aspect, right: top * aspect });
    this.camera.updateProjectionMatrix();
    this.camera.updateMatrixWorld();
  }

  private zoomTo(zoom: number): void {
    this.camera.zoom = Math.min(Math.max(zoom, MIN_ZOOM), MAX_ZOOM);
    this.onChange();
  }

  private configure(): void {
    const spatial = this.view.direction !== undefined;
    for (const controls of this.controls) {
      controls.enableRotate = spatial;
      controls.mouseButtons.LEFT = spatial ? MOUSE.ROTATE : MOUSE.PAN;
      controls.touches.ONE = spatial ? TOUCH.ROTATE : TOUCH.PAN;
    }
    this.camera.lookAt(this.target);
  }

  private createControls(canvas: HTMLCanvasElement): OrbitControls {
    // The wheel scrolls the page until the picture is clicked. A trackpad's pinch sets ctrlKey.
    const guardWheel = (event: WheelEvent): void => {
      if (!event.ctrlKey && document.activeElement !== canvas) event.stopImmediatePropagation();
    };
    canvas.addEventListener('wheel', guardWheel, { capture: true, passive: true });
    canvas.onkeydown = ({ key, ctrlKey, metaKey }) => {
      if (ctrlKey || metaKey) return;
      if (key === '+' || key === '=') this.zoomBy(ZOOM_STEP);
      if (key === '-') this.zoomBy(1 / ZOOM_STEP);
      if (key === '0') this.reset();
    };
    const controls = new OrbitControls(this.camera, canvas);
    const limits = { minZoom: MIN_ZOOM, maxZoom: MAX_ZOOM };
    Object.assign(controls, limits, { target: this.target, keyRotateSpeed: 10 });
    controls.listenToKeyEvents(canvas);
    controls.addEventListener('change', this.onChange);
    return controls;
  }
}
