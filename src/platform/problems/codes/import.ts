export const importCodes = {
  import_too_large: [413, 'The file is too large to import'],
  import_not_csv: [415, 'The file is not CSV'],
  import_refused: [422, 'The file has faults, and nothing was imported'],
} as const;
