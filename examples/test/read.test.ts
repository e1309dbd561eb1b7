import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readDrawing } from '../src/files/read';
import { curvesOf, dxf, read, svg } from './support';

const LINE = [
  [1.5, 2],
  [3, -4],
];

const FILES = {
  table: ['Größe\nx,y\n1.5,2\n3,-4\n', { segments: [LINE], closed: false }],
  SVG: [
    `<?xml version="1.0"?>\n${svg('<title>Größe</title><path d="M1.5 2\nL3-4"/>')}`,
    { segments: [LINE], closed: false },
  ],
  'path data': ['M1.5,2\nL3,-4\n', { segments: [LINE], closed: false }],
  DXF: [dxf(['LINE 8 Größe 6  10 1.5 20 2 11 3 21 -4']), LINE],
  JSON: ['[\n[1.5, 2],\n[3, -4]\n]\n', LINE],
};

const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) =>
  Buffer.from(Uint32Array.from(text, (letter) => letter.codePointAt(0)).buffer);

const WAYS_TO_SAVE = {
  'UTF-8': (text) => text,
  'a byte-order mark': (text) => `\uFEFF${text}`,
  'UTF-16LE': (text) => utf16(`\uFEFF${text}`),
  'UTF-16BE': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16LE without a mark': utf16,
  'UTF-16BE without a mark': (text) => utf16(text).swap16(),
  'UTF-32LE': (text) => utf32(`\uFEFF${text}`),
  'UTF-32BE': (text) => utf32(`\uFEFF${text}`).swap32(),
  'a Windows code page': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'blank lines around it': (text) => `\n \n${text}\n\n`,
  'a Markdown fence': (text) => `\`\`\`text\n${text}\`\`\`\n`,
  'no last line end': (text) => text.trimEnd(),
  'Ctrl-Z at the end': (text) => `${text}\x1a`,
};

describe.each(Object.entries(FILES))('%s', (_, [text, curve]) => {
  it.each(Object.entries(WAYS_TO_SAVE))('is read with %s', async (_, save) => {
    expect(await curvesOf(save(text))).toEqual([curve]);
  });
});

describe('readDrawing', () => {
  it('refuses a file over 50 MB without reading it', async () => {
    const file = { size: 50_000_001, arrayBuffer: () => expect.unreachable() };
    await expect(readDrawing(file)).rejects.toThrow('The file has 50.1 MB; the limit is 50 MB.');
  });

  it.each([
    [' \n', 'is empty'],
    ['AutoCAD Binary DXF\r\n\x1a\0', 'binary DXF'],
    ['AC1027\0\0\0\0', 'DWG'],
    ['PK\x03\x04\x14\0', 'workbook'],
    ['%PDF-1.7\n', 'PDF'],
    [gzipSync(svg('')), 'gzip'],
    [Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR and more bytes', 'latin1'), 'not text'],
    ['Dear reader,\nhello', 'No line has two numbers'],
    [svg('<text>Hi</text>'), 'holds no curves. Skipped:\n<text>'],
  ])('names the cause for %j', async (content, cause) => {
    await expect(read(content)).rejects.toThrow(cause);
  });
});
