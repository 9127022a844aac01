import { storageReady } from '$lib/device/startup';

// Storage opens while the router starts. A failure is met again, and reported, by the first screen.
storageReady().catch(() => {});
