import type { Part, Shelf } from '../../../src/lib/storage/sync/known-files';
import type { Remote } from '../../../src/lib/sync/remote';

/** As long as an entry of Gitea's tree or of an S3 listing is, to the next hundred. */
const LISTED_BYTES = 400;

/** A remote in memory. `around` may delay or break any request, before or after it takes effect. */
export class MemoryRemote {
  readonly files = new Map<string, Uint8Array>();
  requests = 0;
  bytes = 0;

  open(around = async <Result>(request: () => Result) => request()): Remote {
    const counted = <Result>(request: () => [Result, number]) =>
      around(() => {
        const [result, bytes] = request();
        this.requests++;
        this.bytes += bytes;
        return result;
      });
    const pathOf = (shelf: Shelf, name: string) => `${shelf}/${name}`;
    return {
      list: (shelf) =>
        counted(() => {
          const parts = [...this.files].flatMap(([path, { length }]): Part[] =>
            path.startsWith(shelf) ? [{ name: path.slice(shelf.length + 1), size: length }] : [],
          );
          return [parts, parts.length * LISTED_BYTES];
        }),
      get: (shelf, { name, size }) =>
        counted(() => [this.files.get(pathOf(shelf, name)) ?? null, size]),
      put: (shelf, name, bytes) =>
        counted(() => {
          this.files.set(pathOf(shelf, name), bytes);
          return [{ name, size: bytes.length }, bytes.length];
        }),
      delete: (shelf, { name }) => counted(() => [void this.files.delete(pathOf(shelf, name)), 0]),
      isPublic: async () => false,
    };
  }
}
