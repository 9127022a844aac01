import { base } from '$app/paths';

/** A route under the app's base path. Ids go in the query, so that static hosts need no rewrites. */
export function address(path: `/${string}`, query: Record<string, string> = {}): string {
  const search = new URLSearchParams(query).toString();
  return `${base}${path}${search && `?${search}`}`;
}
