import { Box3, Vector3 } from 'three';
import { STLLoader } from 'three/addons/loaders/STLLoader.js';

/** The volume is negative for a solid that is inside out. */
export function stlMeasures(bytes) {
  const { position } = new STLLoader().parse(Uint8Array.from(bytes).buffer).attributes;
  const corner = (i) => new Vector3().fromBufferAttribute(position, i);
  let volume = 0;
  for (let i = 0; i < position.count; i += 3)
    volume += corner(i).dot(corner(i + 1).cross(corner(i + 2))) / 6;
  const size = new Box3().setFromBufferAttribute(position).getSize(new Vector3()).toArray();
  return { triangles: position.count / 3, volume, size };
}
