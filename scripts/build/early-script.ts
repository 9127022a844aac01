import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Rolldown } from 'vite';

/** Writes src/early into the page, ahead of the style sheet, which a script would have to wait for. */
export async function inlineEarlyScript(site: string, appVersion: string): Promise<void> {
  const { build } = await import('vite');
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    define: { APP_VERSION: JSON.stringify(appVersion) },
    build: {
      write: false,
      lib: { entry: 'src/early/read-opening.ts', formats: ['iife'], name: 'early' },
    },
  })) as Rolldown.RolldownOutput[];
  const script = output[0].code.trim();
  const hash = createHash('sha256').update(script).digest('base64');

  const shell = join(site, 'index.html');
  const html = readFileSync(shell, 'utf8');
  const [policy] = /<meta http-equiv="content-security-policy"[^>]*>/.exec(html)!;
  const allowing = policy.replace("script-src 'self'", `$& 'sha256-${hash}'`);
  writeFileSync(
    shell,
    html.replace(policy, () => `${allowing}<script>${script}</script>`),
  );
}
