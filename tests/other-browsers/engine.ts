export const PHONE = { width: 360, height: 740 };

/** The little that the tests ask of a browser with a fresh profile. Nothing here waits for an element. */
export interface Engine {
  goto(url: string): Promise<unknown>;
  evaluate<T, Argument>(run: (argument: Argument) => T, argument?: Argument): Promise<Awaited<T>>;
  /** A real click, on the first match. */
  click(xpath: string): Promise<void>;
  chooseFile(path: string): Promise<void>;
  screenshot(): Promise<Uint8Array>;
  close(): Promise<void>;
}

/** `folder` is empty. It serves as the browser's home, and takes its downloads. */
export type StartEngine = (folder: string) => Promise<Engine>;
