import * as THREE from 'three';

/** Drawing at twice the size also smooths thin lines on a plain screen. */
const PIXEL_RATIO = 2;

/** One WebGL context draws every picture, since browsers allow a page only a few. */
export class Painter {
  private readonly renderer: THREE.WebGLRenderer;
  private readonly scene = new THREE.Scene();
  private readonly sun = new THREE.DirectionalLight('white', 1.7);

  /** Gives nothing where the browser has no WebGL 2. */
  static create(): Painter | undefined {
    const canvas = document.createElement('canvas');
    const context = canvas.getContext('webgl2', { alpha: true, antialias: false });
    return context ? new Painter(new THREE.WebGLRenderer({ canvas, context })) : undefined;
  }

  private constructor(renderer: THREE.WebGLRenderer) {
    this.renderer = renderer;
    renderer.setClearAlpha(0);
    renderer.setPixelRatio(PIXEL_RATIO);
    this.scene.add(new THREE.AmbientLight('white', 1.6), this.sun);
  }

  paint(target: HTMLCanvasElement, content: THREE.Object3D, camera: THREE.Camera): void {
    const { renderer, scene } = this;
    const size = new THREE.Vector2(target.clientWidth, target.clientHeight);
    if (size.x === 0 || size.y === 0) return;
    if (!renderer.getSize(new THREE.Vector2()).equals(size))
      renderer.setSize(size.x, size.y, false);
    // The light comes over the viewer's left shoulder.
    this.sun.position.set(-0.5, 0.7, 1).applyQuaternion(camera.quaternion);
    renderer.render(scene.add(content), camera);
    scene.remove(content);
    target.width = renderer.domElement.width;
    target.height = renderer.domElement.height;
    target.getContext('2d')!.drawImage(renderer.domElement, 0, 0);
  }

  /** Calls back when a context that the browser took away can draw again. */
  onRestored(listener: () => void): void {
    this.renderer.domElement.addEventListener('webglcontextrestored', listener);
  }

  dispose(): void {
    this.renderer.dispose();
    this.renderer.forceContextLoss();
  }
}
