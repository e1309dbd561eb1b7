// The search. It works down to the tolerance in stages, each with a quarter of the last one's error,
// so that faces take their shape while they are few. A stage splits edges until all faces are near
// its level, and then evens them out by moving vertices. Estimates steer all of this; at the end each
// face is proven, and those that fail are split. The result is a local minimum.
import type { Effort, Report } from '../../input/options';
import { UNESTIMATED } from '../topology/elements';
import type { Triangulation } from '../topology/triangulation';
import { Estimator, LOAD } from '../verify/estimate';
import type { Goal } from '../verify/estimate';
import { tooFast } from '../verify/region-bound';
import { Prover } from '../verify/prove';
import { checkForecast, checkTriangleLimit } from './forecast';
import { decimate, relax, straighten } from './relax';
import { measure, prove } from './search';
import type { Search } from './search';
import { bisectRound, splitRound } from './split';

/** The ratio of the errors of two stages. It halves the edges of a curved surface. */
const STAGE_RATIO = 4;

/** The first stage's error, in a model of size 1. Estimates mean little for larger faces. */
const FIRST_ERROR = 0.03;

/** Before it moves vertices, a stage splits until the loads are within this many times its level. */
const ROUGH_LOAD = 1.3;

/** Estimates are held to this load, so that few proofs fail. At 0.92, CAD faces take 4% more triangles. */
const AIM = 0.98;

/** An edge with a load over this many times the level will not outlast the stage. */
const DOOMED = 2;

/** A stage takes under 10 rounds on CAD faces. One that takes this many is not converging. */
const MAX_ROUNDS = 24;

/** Proofs may find a feature that is as narrow as doubles allow, by one bisection a round. */
const MAX_PROVING_ROUNDS = 100;

/** The fallback halves the faces that fail in about four rounds. */
const MAX_BISECTIONS = 400;

/** The fraction of the time that goes before the proofs. */
const SEARCH_TIME = 0.6;

/** `onProgress` is called once for this many edits. */
const EDITS_PER_REPORT = 256;

/** Refines a mesh until each face has a proven bound within the goal's limit. */
export function refine(mesh: Triangulation, goal: Goal, effort: Effort, report: Report): void {
  let [done, edits] = [0, 0];
  const checkProgress = (): void => {
    if (edits++ % EDITS_PER_REPORT) return;
    checkTriangleLimit(mesh.faces.length);
    report(done);
  };
  const searchBy = (estimator: Estimator, prover: Prover | null = null): Search => ({
    mesh,
    estimator,
    prover,
    checkProgress,
  });
  const counts: number[] = [];
  for (let left = stageCount(goal); left >= 0; left--) {
    const search = searchBy(new Estimator(goal, STAGE_RATIO ** left));
    runStage(search, effort);
    if (left === 0) finish(search, effort);
    counts.push(mesh.faces.length);
    checkForecast(counts, left);
    done = SEARCH_TIME / STAGE_RATIO ** left;
  }
  const estimator = new Estimator(goal, 1);
  const prover = new Prover(estimator);
  mesh.faces.forEach((face, i) => {
    done = SEARCH_TIME + ((1 - SEARCH_TIME) * i) / mesh.faces.length;
    checkProgress();
    prove(prover, face);
  });
  mend(searchBy(estimator, prover));
}

/** The stages before the last. A turn counts as the error of a circle of radius 1 that turns as much. */
function stageCount({ limit, angleTolerance }: Goal): number {
  const error = Math.min(limit, angleTolerance ** 2 / 8);
  return Math.max(Math.ceil(Math.log(FIRST_ERROR / error) / Math.log(STAGE_RATIO)), 0);
}

function runStage(search: Search, effort: Effort): void {
  const { mesh, estimator } = search;
  // The estimates of the last stage are too rough for this one, but for edges that must go in any case.
  for (const { edges } of mesh.faces)
    for (const edge of edges)
      if (edge.estimate[LOAD] < DOOMED * estimator.level) edge.estimate = UNESTIMATED;
  measure(search, mesh.faces);
  splitDownTo(search, ROUGH_LOAD * estimator.level, MAX_ROUNDS);
  if (effort === 'best') relax(search, 1);
  straighten(search, estimator.level);
}

function finish(search: Search, effort: Effort): void {
  if (effort === 'best') relax(search, AIM);
  splitDownTo(search, AIM, MAX_ROUNDS);
  decimate(search, AIM);
  straighten(search, AIM);
}

function mend(search: Search): void {
  splitDownTo(search, 1, MAX_PROVING_ROUNDS);
  straighten(search, 1);
  for (let round = 0; bisectRound(search, round); round++)
    if (round === MAX_BISECTIONS) throw tooFast();
}

function splitDownTo(search: Search, most: number, rounds: number): void {
  let round = 0;
  while (round < rounds && splitRound(search, most, round)) round++;
}
