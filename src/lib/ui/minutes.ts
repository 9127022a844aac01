import { counted } from './words';

/** An estimate, as in "Expect … a day". */
export function describeMinutes(minutes: number): string {
  return minutes < 0.75 ? 'under a minute' : `about ${counted(Math.round(minutes), 'minute')}`;
}
