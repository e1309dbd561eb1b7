// A scene declares its controls as data. The form, the link and the job's types all follow from it.

export type Points = readonly (readonly number[])[];
export type Value = number | string | boolean | Points;
export type Settings = Readonly<Record<string, Value>>;

interface Field<T> {
  readonly label: string;
  readonly initial: T;
  /** Shown only while each of these settings has one of the listed values. */
  readonly when?: Readonly<Record<string, readonly Value[]>>;
  /** Shares a row with its neighbour. */
  readonly half?: boolean;
}

export interface RangeControl extends Field<number> {
  readonly kind: 'range';
  readonly min: number;
  readonly max: number;
  /** `'log'` slides through round values at each power of ten. A step of 1 takes whole numbers. */
  readonly step: number | 'log';
  /** Any positive number may be typed, beyond the slider's ends. */
  readonly open?: boolean;
  /** Steps through the job's rounds, as many as it reports. */
  readonly stepper?: boolean;
}

export interface ChoiceControl extends Field<string> {
  readonly kind: 'choice';
  /** Labels by value. */
  readonly options: Readonly<Record<string, string>>;
  /** The other settings that choosing a value changes. */
  readonly presets?: Readonly<Record<string, Settings>>;
}

export type Control =
  | RangeControl
  | ChoiceControl
  | (Field<boolean> & { readonly kind: 'toggle' })
  | (Field<string> & { readonly kind: 'text'; readonly maxLength: number })
  | (Field<Points> & { readonly kind: 'points'; readonly maxLength: number });

export type Controls = Readonly<Record<string, Control>>;

type ValueOf<C> = C extends { options: infer Options }
  ? keyof Options
  : C extends { kind: infer Kind }
    ? Extract<Control, { kind: Kind }>['initial']
    : never;

export type SettingsOf<C extends Controls> = { readonly [Name in keyof C]: ValueOf<C[Name]> };

export interface Scene {
  readonly title: string;
  readonly intro: string;
  readonly controls: Controls;
  /** The settings that say "use the user's file", in a scene that takes one. */
  readonly onUpload?: Settings;
}

export function initialSettings(controls: Controls): Settings {
  return Object.fromEntries(Object.entries(controls).map(([name, { initial }]) => [name, initial]));
}

export function inRange({ min, max, step, open }: RangeControl, value: number): boolean {
  if (open) return value > 0 && value < Infinity;
  return value >= min && value <= max && (step !== 1 || Number.isInteger(value));
}

/** What a control takes, to follow "expected". */
export function expectation(control: Control): string {
  switch (control.kind) {
    case 'range':
      if (control.open) return 'a number above 0';
      return `a ${control.step === 1 ? 'whole ' : ''}number from ${control.min} to ${control.max}`;
    case 'choice':
      return `one of ${Object.keys(control.options).join(', ')}`;
    case 'toggle':
      return 'true or false';
    case 'text':
      return `at most ${control.maxLength} characters`;
    case 'points':
      return `2 to ${control.maxLength} points`;
  }
}
