/** Whether the app can start without a network, and whether a newer version is to be had. */
export const offline = $state<{
  status: 'checking' | 'saving' | 'ready' | 'failed' | 'insecure' | 'unavailable';
  update: 'none' | 'downloading' | 'ready' | 'failed';
}>({ status: 'checking', update: 'none' });
