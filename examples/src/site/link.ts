// Share links: #v=1&scene=NAME&SETTING=VALUE&…
// Users keep these. A released scene name, setting name or value keeps its meaning; to change one,
// raise LINK_VERSION and translate the older links here.
import { expectation, inRange, initialSettings } from './settings';
import type { Control, Controls, Settings, Value } from './settings';

const LINK_VERSION = 1;

export interface Place<Id extends string> {
  readonly scene: Id;
  readonly settings: Settings;
  /** What the link held that could not be used. */
  readonly problems: readonly string[];
}

/** Every setting given is written, so that a link does not depend on the defaults of its day. */
export function writeLink(scene: string, settings: Settings = {}): string {
  const query = new URLSearchParams({ v: String(LINK_VERSION), scene });
  for (const [name, value] of Object.entries(settings))
    query.set(name, typeof value === 'object' ? value.flat().join('_') : String(value));
  return `#${query}`;
}

/** A link that cannot be read leads to the first scene, with the reason in `problems`. */
export function readLink<Id extends string>(
  hash: string,
  scenes: Readonly<Record<Id, { readonly controls: Controls }>>,
): Place<Id> {
  const home = (...problems: string[]): Place<Id> => {
    const scene = Object.keys(scenes)[0] as Id;
    return { scene, settings: initialSettings(scenes[scene].controls), problems };
  };
  const query = new URLSearchParams(hash.replace(/^#/, ''));
  if (query.size === 0) return home();
  const version = query.get('v') ?? '';
  if (!/^[1-9]\d*$/.test(version))
    return home('This link has no format version (v=1), so its settings were not used.');
  if (Number(version) > LINK_VERSION)
    return home(
      `This link has format version ${version}, and this release reads up to version ` +
        `${LINK_VERSION}. Its settings were not used. Open it in a newer release of leancurve.`,
    );
  const scene = (query.get('scene') ?? '') as Id;
  if (!Object.hasOwn(scenes, scene))
    return home(`This link is for the scene "${scene}", which this release does not have.`);
  return { scene, ...readSettings(query, scenes[scene].controls) };
}

function readSettings(query: URLSearchParams, controls: Controls): Omit<Place<string>, 'scene'> {
  const settings = { ...initialSettings(controls) };
  const problems: string[] = [];
  for (const [name, text] of query) {
    if (name === 'v' || name === 'scene') continue;
    if (!Object.hasOwn(controls, name)) {
      problems.push(`The link's setting "${name}" is unknown and was not used.`);
      continue;
    }
    const value = readValue(controls[name], text);
    if (value !== undefined) settings[name] = value;
    else
      problems.push(
        `The link's ${name} is "${text.slice(0, 40)}"; expected ${expectation(controls[name])}. ` +
          'The default is used.',
      );
  }
  return { settings, problems };
}

function readValue(control: Control, text: string): Value | undefined {
  const numberOf = (word: string): number => (word.trim() === '' ? NaN : Number(word));
  switch (control.kind) {
    case 'range':
      return inRange(control, numberOf(text)) ? numberOf(text) : undefined;
    case 'choice':
      return Object.hasOwn(control.options, text) ? text : undefined;
    case 'toggle':
      return text === 'true' || text === 'false' ? text === 'true' : undefined;
    case 'text':
      return text.length <= control.maxLength ? text : undefined;
    case 'points': {
      const values = text.split('_').map(numberOf);
      const length = values.length / 2;
      const fits = Number.isInteger(length) && length >= 2 && length <= control.maxLength;
      if (!fits || !values.every(Number.isFinite)) return undefined;
      return Array.from({ length }, (_, i) => values.slice(2 * i, 2 * i + 2));
    }
  }
}
