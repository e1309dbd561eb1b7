// Runs where neither host is installed.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker, isMainThread, parentPort, workerData } from 'node:worker_threads';
import * as imported from 'leancurve';

const require = createRequire(import.meta.url);

if (isMainThread) {
  for (const host of ['three', '@jscad/modeling'])
    assert.throws(() => require.resolve(host), { code: 'MODULE_NOT_FOUND' });
  const required = require('leancurve');
  assert.deepEqual(Object.keys(required).sort(), Object.keys(imported).sort());

  // prettier-ignore
  const quintic = [[0, 0], [1, 3], [2, -1], [3, 2], [4, 2], [5, 0]];
  const result = imported.reduceBezier(quintic, { degree: 3 });
  assert.equal(result.points.length, 4);
  assert.deepEqual(required.reduceBezier(quintic, { degree: 3 }), result);
  const [fromWorker] = await once(
    new Worker(new URL(import.meta.url), { workerData: quintic }),
    'message',
  );
  assert.deepEqual(fromWorker, result);
} else {
  parentPort.postMessage(imported.reduceBezier(workerData, { degree: 3 }));
}
