// The built package under JSCAD's own loaders.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { require } from './support';

const root = fileURLToPath(new URL('../../..', import.meta.url));

const design = (library) => `
const { extrusions, primitives } = require('@jscad/modeling');
const { simplify } = require('${library}');
const disc = simplify({ tolerance: 0.01 }, primitives.circle({ radius: 1, segments: 1000 }));
module.exports = { main: () => extrusions.extrudeLinear({ height: 1 }, disc) };
`;

/** The fewest sides of a polygon on the unit circle within 0.01, and the triangles of its prism. */
const SIDES = Math.ceil(Math.PI / Math.acos(0.99));
const TRIANGLES = 4 * SIDES - 4;

it('loads with require under @jscad/cli', () => {
  const folder = mkdtempSync(join(tmpdir(), 'leancurve-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'node_modules', '@jscad'), { recursive: true });
  const modeling = dirname(require.resolve('@jscad/modeling/package.json'));
  symlinkSync(modeling, join(folder, 'node_modules', '@jscad', 'modeling'), 'junction');
  symlinkSync(root, join(folder, 'node_modules', 'leancurve'), 'junction');
  writeFileSync(join(folder, 'disc.js'), design('leancurve/jscad'));
  execFileSync(
    process.execPath,
    [require.resolve('@jscad/cli/cli.js'), 'disc.js', '-o', 'disc.stl', '-of', 'stla'],
    { cwd: folder },
  );
  expect(readFileSync(join(folder, 'disc.stl'), 'utf8').match(/facet normal/g)).toHaveLength(
    TRIANGLES,
  );
});

it("loads as one file in the web editor's loader", () => {
  const file = (name, source) => ({ name, ext: 'js', fullPath: `/project/${name}`, source });
  const children = [
    file(
      'index.js',
      `${design('./leancurve.js')} require('./leancurve.js').core.polyline([[0], [1]]);`,
    ),
    file('leancurve.js', readFileSync(join(root, 'dist', 'web', 'leancurve.js'), 'utf8')),
  ];
  const messages = [];
  require('@jscad/core').evaluation.rebuildGeometry(
    { filesAndFolders: [{ name: 'project', fullPath: '/project', children }] },
    (error, message) => messages.push(error ?? message),
  );
  expect(messages.at(-1)).toMatchObject({ type: 'solids' });
  expect(messages.at(-1).solids[0].polygons).toHaveLength(TRIANGLES);
});
