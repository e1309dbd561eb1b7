import icon from 'bootstrap-icons/icons/fingerprint.svg?raw';
import { polyline } from 'leancurve';
import { feature } from 'topojson-client';
import atlasUrl from 'world-atlas/countries-10m.json?url';
import cam from '../../../samples/cam.dxf?raw';
import type { Drawing } from '../../files/drawing';
import { readDrawing } from '../../files/read';
import type { Upload } from '../../work/report';
import { fetchAsset, loadOnce } from '../assets';

export interface Input {
  readonly name: string;
  readonly drawing: Drawing;
}

const KM_PER_DEGREE = 111.2;

/** Of Iceland's middle. Longitudes are scaled for it. */
const LATITUDE = 65;

const SAMPLES = {
  coast: loadOnce(async () => ({ name: 'iceland', drawing: await iceland() })),
  icon: loadOnce(() => read(new File([icon], 'fingerprint.svg'))),
  cam: loadOnce(() => read(new File([cam], 'cam.dxf'))),
};

/** The file that was read last, so that a change of settings does not read it again. */
let latest: { readonly id: number; readonly input: Input } | undefined;

export async function loadInput(
  choice: keyof typeof SAMPLES | 'file',
  upload?: Upload,
): Promise<Input> {
  if (choice !== 'file') return SAMPLES[choice]();
  if (!upload)
    throw new Error('Open, drop or paste a file. A link holds the settings, but not the file.');
  if (latest?.id !== upload.id) latest = { id: upload.id, input: await read(upload.file) };
  return latest.input;
}

async function read(file: File): Promise<Input> {
  try {
    return { name: file.name, drawing: await readDrawing(file) };
  } catch (error) {
    throw new Error(`${file.name}: ${(error as Error).message}`, { cause: error });
  }
}

async function iceland(): Promise<Drawing> {
  const world: Parameters<typeof feature>[0] = await (await fetchAsset(atlasUrl)).json();
  const countries = feature(world, world.objects.countries);
  const { geometry } = ('features' in countries ? countries.features : [countries]).find(
    ({ properties }) => properties?.name === 'Iceland',
  )!;
  const rings = geometry.type === 'MultiPolygon' ? geometry.coordinates.flat() : [];
  const squeeze = Math.cos((LATITUDE * Math.PI) / 180);
  const toKm = ([x, y]: number[]): number[] => [x * squeeze * KM_PER_DEGREE, y * KM_PER_DEGREE];
  const curves = rings.map((ring) => polyline(ring.map(toKm), { closed: true }));
  return { items: [{ curves }], yAxis: 'up', units: 'km', notes: [], skipped: [] };
}
