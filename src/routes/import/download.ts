import { FormatError } from '$lib/formats/format-error';
import { checkSize, LIMITS } from '$lib/formats/limits';
import type { Call } from '$lib/device/worker/calls';

/** The address of the file itself, where the learner gave that of a page about it. */
export function fileAddress(typed: string): URL {
  const text = typed.trim();
  const full = /^[a-z][\w+.-]*:(?!\d)/i.test(text) ? text : `https://${text}`;
  const url = URL.canParse(full) ? new URL(full) : null;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new FormatError('That is not a web address. It should start with https://');
  const onGitHub =
    url.host === 'github.com' && /^(\/[^/]+\/[^/]+)\/(?:blob|raw)(\/.+)/.exec(url.pathname);
  return onGitHub ? new URL(`https://raw.githubusercontent.com${onGitHub[1]}${onGitHub[2]}`) : url;
}

export async function download(typed: string, { signal, onProgress }: Call): Promise<File> {
  const url = fileAddress(typed);
  const unreachable = (): never => {
    throw new FormatError(
      `${url.host} could not be reached, or does not let other sites read its files. Download the file, then choose it here.`,
    );
  };
  const response = await fetch(url, { signal, credentials: 'omit', cache: 'no-cache' }).catch(
    unreachable,
  );
  if (!response.ok || !response.body)
    throw new FormatError(
      `${url.host} answered with status ${response.status}. Check the address.`,
    );
  if (response.headers.get('content-type')?.startsWith('text/html'))
    throw new FormatError('That address is a web page. Give the address of the file itself.');

  const expected = Number(response.headers.get('content-length'));
  checkSize('The file', expected, LIMITS.fileBytes);
  const reader = response.body.getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; ;) {
    const { value } = await reader.read().catch(unreachable);
    if (!value) break;
    chunks.push(value);
    checkSize('The file', (size += value.length), LIMITS.fileBytes);
    if (expected > 0) onProgress(Math.min(1, size / expected));
  }
  return new File(chunks, fileNameOf(url));
}

function fileNameOf({ pathname, hostname }: URL): string {
  const name = pathname.split('/').findLast(Boolean) ?? hostname;
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
