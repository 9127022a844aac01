import { address } from '$lib/device/addresses';
import { takeShared } from '$lib/storage/import/shared-inbox';

interface LaunchQueue {
  setConsumer: (consume: (launch: { files: FileSystemFileHandle[] }) => void) => void;
}

export function pastedFile(text: string, name: string = ''): File {
  // A file's name ends at a slash.
  return new File([text], `${name.trim().replace(/[\\/]/g, '∕') || 'Pasted cards'}.txt`);
}

/** Takes what was shared to the app, and files that were opened with it. */
export function receiveFromSystem(
  onfiles: (files: File[]) => void,
  onaddress: (address: string) => void,
): () => void {
  let isListening = true;
  const { launchQueue } = window as { launchQueue?: LaunchQueue };
  launchQueue?.setConsumer(async ({ files }) => {
    if (isListening) onfiles(await Promise.all(files.map((handle) => handle.getFile())));
  });
  void takeShared(new URL(address('/'), location.href).href).then(({ files, text }) => {
    if (files.length > 0) onfiles(files);
    // An address is only filled in: nothing is fetched until the learner asks.
    else if (/^https?:\/\/\S+$/.test(text)) onaddress(text);
    else if (text) onfiles([pastedFile(text, 'Shared cards')]);
  });
  return () => (isListening = false);
}
