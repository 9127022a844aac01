/** What a page may ask of a service worker. Old pages talk to new workers, so never rename one. */
export type WorkerRequest = 'take-over' | 'tidy';
