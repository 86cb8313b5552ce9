/** Whether this is the calculator as one HTML file, which has no other page to link to. */
export const standalone = gcaddHost.root === null;

/**
 * The address of a page or file of the site, under whatever path the site is served.
 * @param {string} path from the site's root, such as "generated/notation/"
 * @returns {string} in the single file, an address that leads nowhere: check `standalone` first
 */
export function siteUrl(path) {
  return new URL(path, gcaddHost.root ?? location.href).href;
}
