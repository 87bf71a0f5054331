/** Spelled in parts, or Vite would take this very line for a source map of ours when the package is linked. */
export const MAP_COMMENT = ['//# source', 'MappingURL='].join('')
