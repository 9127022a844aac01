import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin } from 'vite';

const LICENCES_FILE = 'licences.txt';

const NOTICE_NAME = /^(licen[cs]e|copying|notice)/i;
const PACKAGE_FOLDER = /^(.*\/)?node_modules\/(@[^/]+\/)?[^/]+/;

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

/**
 * Plugins that write the notices of every bundled package: `collect` for a worker's build, `write`
 * for the main one. Vite's own `build.license` misses workers, fonts and WebAssembly.
 * @param unseen packages in a bundle that takes no plugins
 */
export function licences(unseen: string[] = []): { collect: Plugin; write: Plugin } {
  const folders = new Set(unseen.map((name) => resolve('node_modules', name)));
  const note = (path: string): void => {
    const folder = PACKAGE_FOLDER.exec(path.replaceAll('\\', '/'))?.[0];
    if (folder && !folder.startsWith('\0')) folders.add(resolve(folder));
  };
  return {
    collect: {
      name: 'collect-licences',
      generateBundle(_, bundle) {
        for (const file of Object.values(bundle))
          (file.type === 'chunk' ? file.moduleIds : file.originalFileNames).forEach(note);
      },
    },
    write: {
      name: 'write-licences',
      enforce: 'post',
      generateBundle() {
        this.emitFile({ type: 'asset', fileName: LICENCES_FILE, source: notices([...folders]) });
      },
    },
  };
}

/** Packages with the same notice share one copy of it. */
function notices(folders: string[]): string {
  const packagesByNotice = new Map<string, string[]>();
  for (const folder of ['.', ...folders.sort()]) {
    const manifest: Manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const { name, version } = manifest;
    const notice = noticeFiles(folder) || declaredLicence(manifest);
    packagesByNotice.set(notice, [...(packagesByNotice.get(notice) ?? []), `${name} ${version}`]);
  }
  const sections = [...packagesByNotice].map(
    ([notice, packages]) => `${packages.map((name) => `== ${name}`).join('\n')}\n\n${notice}\n`,
  );
  // The byte order mark tells a browser the encoding where the host does not.
  return `\uFEFFThe licences of Outlives and of what it bundles.\n\n${sections.join('\n\n')}`;
}

function noticeFiles(folder: string): string {
  return readdirSync(folder)
    .filter((name) => NOTICE_NAME.test(name))
    .sort()
    .map((name) => readFileSync(join(folder, name), 'utf8').replaceAll('\r\n', '\n').trim())
    .join('\n\n');
}

function declaredLicence({ name, license, author }: Manifest): string {
  if (!license) throw new Error(`${name} is bundled, but states no licence.`);
  const holder = typeof author === 'object' ? author.name : author;
  return `Licence: ${license}. Author: ${holder ?? 'not stated'}. The package has no licence file.`;
}
