export type NumberSetting =
  'minutesPerDay' | 'newPerDay' | 'reviewsPerDay' | 'retention' | 'rolloverHour';

interface NumberField {
  label: string;
  hint: string;
  /** The least and the greatest whole number that may be typed. */
  min: number;
  max: number;
  /** What is typed, divided by this, is what is stored. */
  scale: number;
  unit: string;
}

export const NUMBER_FIELDS: Record<NumberSetting, NumberField> = {
  minutesPerDay: {
    label: 'Minutes a day',
    hint: 'For the course. New cards come only as fast as their reviews will fit.',
    min: 1,
    max: 120,
    scale: 1,
    unit: '',
  },
  newPerDay: {
    label: 'New cards a day',
    hint: 'With 0 you only review.',
    min: 0,
    max: 9999,
    scale: 1,
    unit: '',
  },
  retention: {
    label: 'Desired retention',
    hint: 'A card falls due when your chance of getting it right drops to this.',
    min: 70,
    max: 99,
    scale: 100,
    unit: '%',
  },
  reviewsPerDay: {
    label: 'Reviews a day',
    hint: 'At most. The rest wait for another day.',
    min: 0,
    max: 9999,
    scale: 1,
    unit: '',
  },
  rolloverHour: {
    label: 'The day turns at',
    hint: 'Answers before this hour count for the day before.',
    min: 0,
    max: 23,
    scale: 1,
    unit: ':00',
  },
};

export function showSetting(name: NumberSetting, value: number | null): string {
  return value === null ? '' : String(Math.round(value * NUMBER_FIELDS[name].scale));
}

/** The value to store, or what to tell the learner. The field's unit may be typed too. */
export function parseSetting(
  name: NumberSetting,
  typed: string,
): { value: number } | { problem: string } {
  const { min, max, scale, unit } = NUMBER_FIELDS[name];
  const text = typed.normalize('NFKC').trim();
  const digits = unit && text.endsWith(unit) ? text.slice(0, -unit.length).trim() : text;
  const number = /^\d+$/.test(digits) ? Number(digits) : NaN;
  return number >= min && number <= max
    ? { value: number / scale }
    : { problem: `Enter a whole number from ${min} to ${max}.` };
}
