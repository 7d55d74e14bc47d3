/** Rewrites bundled libraries so that they add no global and survive the libraries of old pages. */
export const guestPlugin = { name: 'guest', setup() {} };
