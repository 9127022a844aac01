// The data lives in the browser, so there is nothing to render ahead of time.
export const ssr = false;
// Static hosts differ on whether /study gets a trailing slash.
export const trailingSlash = 'ignore';
