import { polyline } from 'leancurve';
import { FileError, Tally, quote } from '../drawing';
import type { Drawing } from '../drawing';
import { namedColumns, numericColumns } from './columns';
import { decimalMark, isNumber, numberOf } from './numbers';
import type { Cell } from './numbers';
import { numbersIn, splitRows } from './rows';
import type { Row } from './rows';

/** A header is looked for among this many rows. */
const PREAMBLE = 100;

/** What programs write where a number is missing. */
const MISSING = /^(#[A-Z/\d]+[!?]|#?n\/a|na|null|[-+]?(nan|inf|infinity))$/i;

/** A table of points, as one polyline. It is closed if the last point repeats the first. */
export function readTable(text: string): Drawing {
  const { rows, delimiter } = splitRows(text);
  const { header, columns } = layoutOf(rows);
  const skipped = new Tally();
  const data: Row[] = [];
  for (const row of rows) {
    if (row.line > (header?.line ?? 0) && holdsPoint(row, columns, data.length > 0)) data.push(row);
    else if (row.line !== header?.line)
      skipped.add(`Line ${row.line}: ${quote(row.cells.join(' ').trim())}`);
  }
  if (data.length < 2)
    throw new FileError(`The table has ${data.length} rows of numbers; expected at least 2.`);
  checkWidths(data, columns, header);
  const nameOf = (i: number): string => (header?.cells[i] ? quote(header.cells[i]) : String(i + 1));
  for (const i of otherColumns(data, columns)) skipped.add(`Column ${nameOf(i)}`);

  const cells = data.map((row) => columns.map((column, k) => cellOf(row, column, 'xyz'[k])));
  const mark = decimalMark(cells.flat(), delimiter);
  const points = cells.map((row) => row.map((cell) => numberOf(cell, mark)));
  const closed = points.length > 3 && points[0].every((x, k) => x === points.at(-1)![k]);
  const notes = [
    `Read as ${closed ? 'a closed' : 'an open'} polyline, with ` +
      `${columns.map((i, k) => `${'xyz'[k]} in column ${nameOf(i)}`).join(', ')}.`,
    ...(mark === ',' ? ['Commas are read as decimal marks.'] : []),
  ];
  const items = [{ curves: [polyline(points, { closed })] }];
  return { items, yAxis: 'up', notes, skipped: skipped.list() };
}

function isComment({ cells }: Row): boolean {
  const first = cells.find(Boolean)!;
  return /^(#(?!\d+$)|\/\/|%|(grand )?(total|sum)s?\b)/i.test(first) && !MISSING.test(first);
}

function layoutOf(rows: readonly Row[]): { header?: Row; columns: number[] } {
  const data = rows.filter((row) => numbersIn(row) >= 2 && !isComment(row));
  if (data.length === 0)
    throw new FileError(
      `No line has two numbers; the first is ${quote(rows[0]?.cells.join(' ') ?? '')}. ` +
        'Expected SVG, DXF, curve JSON or a table with a point on each line.',
    );
  const typical = data[data.length >> 1];
  const start = rows.findIndex((row) => numbersIn(row) === numbersIn(typical) && !isComment(row));
  const above = rows.slice(Math.max(start - PREAMBLE, 0), start).reverse();
  for (const row of above) {
    // In "# x y" the mark is not a column.
    const marked = /^(#|%|\/\/)$/.test(row.cells[0]) && row.cells.length > typical.cells.length;
    const header = marked ? { ...row, cells: row.cells.slice(1) } : row;
    const columns = namedColumns(header);
    if (!columns?.slice(0, 2).every((i) => isNumber(typical.cells[i] ?? ''))) continue;
    const filled = (i: number): boolean => data.some(({ cells }) => cells[i]);
    return { header, columns: columns.filter(filled) };
  }
  const header = above.find((row) => numbersIn(row) === 0 && row.cells.length > 1);
  return {
    header: header === above[0] ? header : undefined,
    columns: numericColumns(data, header),
  };
}

/** A row with part of a point counts, so that a typing error is reported and not passed over. */
function holdsPoint(row: Row, columns: readonly number[], begun: boolean): boolean {
  if (isComment(row)) return false;
  // Above the points, a lone number is their count. "Points: 12" is a caption anywhere.
  if ((row.cells.length === 1 && !begun) || /[:=]$/.test(row.cells[0])) return numbersIn(row) >= 2;
  return columns.some((i) => isNumber(row.cells[i] ?? '') || MISSING.test(row.cells[i] ?? ''));
}

/** A stray delimiter, such as a decimal comma among commas, shifts the numbers after it. */
function checkWidths(data: readonly Row[], columns: readonly number[], header?: Row): void {
  const widthOf = ({ cells }: Row): number => cells.findLastIndex(Boolean) + 1;
  const widths = data.map(widthOf).sort((a, b) => a - b);
  const usual = header ? header.cells.length : widths[(widths.length - 1) >> 1];
  const width = Math.max(usual, ...columns.map((i) => i + 1));
  const long = data.find(({ cells }) => cells.slice(width).some(isNumber));
  if (long)
    throw new FileError(
      `Line ${long.line} has ${widthOf(long)} cells; expected ${width}. ` +
        'With decimal commas, separate the columns with semicolons or tabs.',
    );
}

function otherColumns(data: readonly Row[], columns: readonly number[]): Set<number> {
  const others = new Set<number>();
  for (const { cells } of data)
    cells.forEach((cell, i) => cell && !columns.includes(i) && others.add(i));
  return others;
}

function cellOf({ cells, line }: Row, column: number, axis: string): Cell {
  const text = cells[column] ?? '';
  if (isNumber(text)) return { text, line };
  const found = text ? quote(text) : 'nothing';
  throw new FileError(`Line ${line} has ${found} for ${axis}; expected a number.`);
}
