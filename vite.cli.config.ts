import { defineConfig } from 'vite';

// The command is bundled with its libraries, so the installed package has no dependencies.
export default defineConfig({
  logLevel: 'warn',
  publicDir: false,
  ssr: { noExternal: true },
  build: { ssr: 'src/cli/main.ts', outDir: 'dist', target: 'node20', ssrEmitAssets: true },
});
