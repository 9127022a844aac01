import { defineConfig } from 'vite';
import { licences } from './scripts/build/licences.js';

const { collect, write } = licences();

// The command is bundled with its libraries, so the installed package has no dependencies.
export default defineConfig({
  plugins: [collect, write],
  logLevel: 'warn',
  publicDir: false,
  ssr: { noExternal: true },
  build: { ssr: 'src/cli/main.ts', outDir: 'dist', target: 'node20', ssrEmitAssets: true },
});
