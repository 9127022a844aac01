// Usage: run.ts SCRIPT.py ARGUMENTS…
import { runWithAnki } from './python';

const [script, ...args] = process.argv.slice(2);
process.stdout.write(runWithAnki(script, args));
