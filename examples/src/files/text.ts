import { FileError } from './drawing';

/** Files that people take for one of our formats, by how they start. */
const BINARY_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^AutoCAD Binary DXF/, 'a binary DXF. Save it as an ASCII DXF'],
  [/^AC10\d\d\W/, 'a DWG drawing. Save it as an ASCII DXF'],
  [/^%PDF-/, 'a PDF. Export the drawing as SVG'],
  [/^PK\W\W\W/, 'a zip archive or a workbook. Unpack it, or save the sheet as CSV'],
];

/** Enough bytes to tell an encoding or a format by. */
const HEAD = 512;

/** The text of a file in UTF-8, UTF-16 or UTF-32, with `\n` for every line end. */
export function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b)
    throw new FileError('The file is compressed with gzip. Unpack it first.');
  const text = decode(bytes).replace(/^\uFEFF+/, '');
  const binary = BINARY_FORMATS.find(([start]) => start.test(text));
  if (binary) throw new FileError(`The file is ${binary[1]}.`);
  if (text.slice(0, HEAD).includes('\0'))
    throw new FileError('The file is not text; expected SVG, DXF, JSON or a table of points.');
  // DOS programs end a file with Ctrl-Z.
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/\r\r?\n|\r/g, '\n');
}

function decode(bytes: Uint8Array): string {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, i) => bytes[i] === byte);
  if (startsWith(0xff, 0xfe, 0, 0)) return decodeUtf32(bytes, true);
  if (startsWith(0, 0, 0xfe, 0xff)) return decodeUtf32(bytes, false);
  // Without a mark, UTF-16 shows in the zero half of each ASCII character.
  const head = bytes.subarray(0, HEAD);
  const mostlyZero = (parity: number): boolean =>
    head.filter((byte, i) => i % 2 === parity && byte === 0).length > head.length / 4;
  if (startsWith(0xff, 0xfe) || mostlyZero(1)) return new TextDecoder('utf-16le').decode(bytes);
  if (startsWith(0xfe, 0xff) || mostlyZero(0)) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Numbers are the same in every code page, so a wrong guess can only garble a label.
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return Array.from({ length: bytes.length >> 2 }, (_, i) => {
    const code = view.getUint32(4 * i, littleEndian);
    return code <= 0x10ffff ? String.fromCodePoint(code) : '\uFFFD';
  }).join('');
}
