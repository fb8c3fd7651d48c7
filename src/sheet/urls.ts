// The URLs of `@use`, `@forward` and `@import`, which are often relative and so cannot be `URL` objects.

export const hasScheme = (url: string): boolean => /^[a-z][\w+.-]*:/i.test(url);

/** A path for a file on disk, and the URL itself for any other. */
export function displayName(url: URL): string {
  if (url.protocol !== 'file:') return url.href;
  try {
    return decodeURIComponent(url.pathname).replace(/^\/(?=[a-z]:)/i, '');
  } catch {
    return url.href;
  }
}

/** Resolves as Sass does, also against a URL such as `memory:theme/index` that has no root. */
export function resolveAgainst(url: string, base: URL): string {
  if (URL.canParse(url, base.href)) return new URL(url, base).href;
  const rooted = `sheet:/${base.pathname}`;
  return URL.canParse(url, rooted) ? base.protocol + new URL(url, rooted).pathname.slice(1) : url;
}

/** A URL as Sass hands it to an importer: `./a/../my theme` becomes `my%20theme`. */
export function normalizeUrl(url: string): string {
  const encoded = url.replace(/[^!-~\p{Surrogate}]/gu, encodeURIComponent);
  if (hasScheme(url)) return encoded;
  const segments: string[] = [];
  for (const segment of encoded.split('/')) {
    const parent = segments.at(-1);
    if (segment === '..' && parent && parent !== '..') segments.pop();
    else if (segment !== '.') segments.push(segment);
  }
  return segments.join('/') || encoded;
}
