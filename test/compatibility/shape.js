/** Every path in a value, with the type at its end. A list's entries share the step `[]`. */
export function pathsOf(value, path = '') {
  if (value === null || value === undefined) return [];
  if (typeof value !== 'object') return [`${path}: ${typeof value}`];
  const paths = Object.entries(value).flatMap(([key, inner]) =>
    pathsOf(inner, Array.isArray(value) ? `${path}[]` : `${path}.${key}`),
  );
  return [...new Set([path, ...paths])];
}
