import type { Result, Source } from '../../cards/card';
import { address } from '../addresses';
import { changeCompilerChoice, readCompilerChoice } from './compiler-choice';
import { compileAt, listVersions, NoVerdict } from './explorer-api';

export interface Verdict extends Result {
  /** The version of rustc. */
  checkedBy: string;
}

/** Whatever can judge a program. It throws `NoVerdict`. */
export interface Compiler {
  /** Its host, or null for the app's own server. */
  host: string | null;
  compile(source: Source): Promise<Verdict>;
}

/** What the learner must give before code can be sent. */
export type Need = 'consent' | 'token';

export interface Wanted {
  /** The version that checked the deck. */
  checkedBy: string | null;
  /** Those that the programs name. */
  crates: string[];
}

/** For a card that no rustc has checked. If the service lacks it, its newest is taken. */
const USUAL_VERSION = '1.95.0';

/** The app's own server if that compiles, and otherwise the Compiler Explorer of the settings. */
export async function findCompiler({ checkedBy, crates }: Wanted): Promise<Compiler | Need> {
  const own = await ownCompiler();
  if (own) return own;
  if (!navigator.onLine) throw new NoVerdict('You are offline.');
  if (crates.length > 0) {
    throw new NoVerdict(
      `A program that uses ${crates.join(' and ')} needs the compiler of \`outlives serve --compiler\`.`,
    );
  }
  const { address, agreedTo } = readCompilerChoice();
  if (agreedTo !== address) return 'consent';
  let version = checkedBy && /^\d+\.\d+\.\d$/.test(checkedBy) ? checkedBy : USUAL_VERSION;
  return {
    host: new URL(address).host,
    async compile(source) {
      try {
        return verdict(await compileAt({ address }, version, source), version);
      } catch (error) {
        if (!(error instanceof NoVerdict && error.status === 404)) throw error;
        [version = version] = await listVersions({ address });
        return verdict(await compileAt({ address }, version, source), version);
      }
    },
  };
}

async function ownCompiler(): Promise<Compiler | Need | null> {
  const { token } = readCompilerChoice();
  const explorer = { address: location.origin + address('/').slice(0, -1), token };
  const found = await listVersions(explorer).catch((error: NoVerdict) => error);
  const needsToken = found instanceof NoVerdict && found.status === 401;
  const [version] = found instanceof NoVerdict ? [] : found;
  if (!needsToken && !version) return null;
  // Whoever compiles at home must be asked afresh before code goes elsewhere, should the server stop.
  changeCompilerChoice({ agreedTo: null });
  if (needsToken) return 'token';
  return {
    host: null,
    compile: async (source) => verdict(await compileAt(explorer, version, source), version),
  };
}

function verdict(errors: Result['errors'], checkedBy: string): Verdict {
  return { errors, flippedBy: [], checkedBy };
}
