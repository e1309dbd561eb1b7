import { FileError } from './drawing';
import type { Drawing } from './drawing';
import { readDxf } from './dxf/read';
import { readCurveJson } from './json';
import { readPathData, readSvg } from './svg/read';
import { readTable } from './table/read';
import { decodeText } from './text';

const MAX_FILE_BYTES = 50_000_000;

/** Reads SVG, DXF, curve JSON or a table of points. The content decides which, not the name. */
export async function readDrawing(file: Blob): Promise<Drawing> {
  if (file.size > MAX_FILE_BYTES)
    throw new FileError(
      `The file has ${Math.ceil(file.size / 1e5) / 10} MB; the limit is ${MAX_FILE_BYTES / 1e6} MB.`,
    );
  const text = unfenced(decodeText(new Uint8Array(await file.arrayBuffer())));
  const drawing = readerFor(text.trimStart())(text);
  if (drawing.items.length > 0) return drawing;
  const skipped = drawing.skipped.length > 0 ? ` Skipped:\n${drawing.skipped.join('\n')}` : '';
  throw new FileError(`The file holds no curves.${skipped}`);
}

/** Text that is copied from a Markdown page often comes with its fence. */
function unfenced(text: string): string {
  return /^\s*```\w*(\n[^]*\n)```\s*$/.exec(text)?.[1] ?? text;
}

function readerFor(start: string): (text: string) => Drawing {
  if (start === '') throw new FileError('The file is empty.');
  if (start.startsWith('<')) return readSvg;
  if (/^(\{|\[\s*[[\]{\d"-])/.test(start)) return readCurveJson;
  if (/^(999 *\n|0+\s*\n\s*SECTION\b)/.test(start)) return readDxf;
  // A table may start with a point that is labelled M1, but M2 follows.
  const isPathData = /^m\s*[-+.\d][-+.,\d\sachlmqstvze]*$/i.test(start.slice(0, 400));
  if (isPathData && !/^m\d+\W.*\nm\d/i.test(start)) return readPathData;
  return readTable;
}
