import { button, html } from './dom';
import { expectation, inRange } from './settings';
import type { ChoiceControl, Control, Controls, RangeControl, Settings, Value } from './settings';

/** The stops of a logarithmic slider within each power of ten. */
const LOG_STOPS = [1, 1.5, 2, 3, 5, 7];

/** Milliseconds that playing rests on each step. */
const PLAY_INTERVAL = 450;

interface Input {
  readonly nodes: readonly HTMLElement[];
  show(value: Value, steps?: number): void;
}

export interface Form {
  readonly fields: readonly HTMLElement[];
  /** `steps` is the length of the stepper, once the job has told it. */
  show(settings: Settings, steps?: number): void;
}

export function createForm(controls: Controls, change: (patch: Settings) => void): Form {
  const rows = Object.entries(controls).flatMap(([name, control]) => {
    const input = inputOf(name, control, (value, others) => change({ ...others, [name]: value }));
    if (!input) return [];
    const label = html('label', { for: name }, control.label);
    const field = html('div', { class: control.half ? 'field half' : 'field' }, label);
    field.append(...input.nodes);
    return [{ name, control, input, field }];
  });
  return {
    fields: rows.map(({ field }) => field),
    show(settings, steps) {
      for (const { name, control, input, field } of rows) {
        const conditions = Object.entries(control.when ?? {});
        field.hidden = conditions.some(([other, values]) => !values.includes(settings[other]));
        input.show(settings[name], steps);
      }
    },
  };
}

type Setter = (value: Value, others?: Settings) => void;

function inputOf(id: string, control: Control, set: Setter): Input | undefined {
  switch (control.kind) {
    case 'range':
      return rangeInput(id, control, set);
    case 'choice':
      return choiceInput(id, control, set);
    case 'toggle': {
      const box = html('input', { id, type: 'checkbox' });
      box.onchange = () => set(box.checked);
      return { nodes: [box], show: (value) => (box.checked = value === true) };
    }
    case 'text': {
      const box = html('input', { id, type: 'text', maxlength: control.maxLength });
      box.oninput = () => set(box.value);
      return { nodes: [box], show: (value) => (box.value = String(value)) };
    }
    case 'points':
      return undefined;
  }
}

function choiceInput(id: string, { options, presets }: ChoiceControl, set: Setter): Input {
  const items = Object.entries(options).map(([value, label]) => html('option', { value }, label));
  const select = html('select', { id }, ...items);
  select.onchange = () => set(select.value, presets?.[select.value]);
  return { nodes: [select], show: (value) => (select.value = String(value)) };
}

function stopsOf({ min, max, step }: RangeControl): number[] {
  if (step !== 'log')
    return Array.from({ length: Math.round((max - min) / step) + 1 }, (_, i) =>
      Number((min + i * step).toFixed(6)),
    );
  const stops: number[] = [];
  for (let power = Math.floor(Math.log10(min)); 10 ** power <= max; power++)
    stops.push(...LOG_STOPS.map((digits) => Number(`${digits}e${power}`)));
  return stops.filter((stop) => stop >= min && stop <= max);
}

function rangeInput(id: string, control: RangeControl, set: Setter): Input {
  const stops = stopsOf(control);
  const slider = html('input', { id, type: 'range', min: 0, max: stops.length - 1 });
  const name = `${control.label}, as a number`;
  const box = html('input', { id: `${id}-value`, type: 'number', step: 'any', 'aria-label': name });
  slider.oninput = () => set(stops[slider.valueAsNumber]);
  box.onchange = () => {
    const valid = inRange(control, box.valueAsNumber);
    box.setCustomValidity(valid ? '' : `Expected ${expectation(control)}.`);
    if (box.reportValidity()) set(box.valueAsNumber);
  };
  let shown: number | undefined;
  return {
    nodes: control.stepper ? [box, slider, stepButtons(slider, stops, set)] : [box, slider],
    show(value, steps) {
      const last = control.stepper && steps ? steps : Infinity;
      if (last < Infinity) slider.max = String(last - 1);
      const number = Math.min(Number(value), last);
      // Otherwise a result that arrives would wipe what is being typed.
      if (number === shown) return;
      shown = number;
      box.value = String(number);
      box.setCustomValidity('');
      slider.value = String(
        Math.max(
          stops.findLastIndex((stop) => stop <= number),
          0,
        ),
      );
      slider.setAttribute('aria-valuetext', box.value);
    },
  };
}

function stepButtons(slider: HTMLInputElement, stops: number[], set: Setter): HTMLElement {
  const go = (by: number): void =>
    set(stops[Math.min(Math.max(slider.valueAsNumber + by, 0), Number(slider.max))]);
  let timer: number | undefined;
  const pause = (): void => {
    clearInterval(timer);
    timer = undefined;
    play.textContent = 'Play';
  };
  const play = button('Play', () => {
    if (timer !== undefined) return pause();
    if (slider.value === slider.max) set(stops[0]);
    play.textContent = 'Pause';
    timer = window.setInterval(
      () => (slider.isConnected && slider.value !== slider.max ? go(1) : pause()),
      PLAY_INTERVAL,
    );
  });
  const [back, next] = [button('Back', () => go(-1)), button('Next', () => go(1))];
  return html('div', { class: 'buttons' }, back, play, next);
}
