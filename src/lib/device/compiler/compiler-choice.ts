import { storage } from '../../storage/database/storage-name';

// Which compiler this device asks. It is kept beside the database, so no backup or sync carries it.

export const PUBLIC_COMPILER = 'https://godbolt.org';

export interface CompilerChoice {
  /** Of a Compiler Explorer, for when the app's own server has no compiler. */
  address: string;
  /** The address to which the learner has agreed to send code. */
  agreedTo: string | null;
  /** For the app's own server, where that listens beyond loopback. */
  token: string;
}

const key = (): string => `${storage.name}-compiler`;
/** Holds for this visit where the browser refuses to store. */
let unsaved: CompilerChoice | undefined;

export function readCompilerChoice(): CompilerChoice {
  const choice: CompilerChoice = { address: PUBLIC_COMPILER, agreedTo: null, token: '' };
  try {
    return unsaved ?? { ...choice, ...JSON.parse(localStorage.getItem(key()) ?? '{}') };
  } catch {
    return choice;
  }
}

export function changeCompilerChoice(change: Partial<CompilerChoice>): CompilerChoice {
  const choice = { ...readCompilerChoice(), ...change };
  try {
    localStorage.setItem(key(), JSON.stringify(choice));
    unsaved = undefined;
  } catch {
    unsaved = choice;
  }
  return choice;
}

/** The address in the form in which it is kept, or null if it is none. */
export function compilerAddress(typed: string): string | null {
  try {
    const { protocol, origin, pathname, username } = new URL(typed.trim() || PUBLIC_COMPILER);
    return /^https?:$/.test(protocol) && !username ? origin + pathname.replace(/\/+$/, '') : null;
  } catch {
    return null;
  }
}
