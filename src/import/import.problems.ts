import { declareProblems } from '../platform/index.js';

export const IMPORT_CODES = declareProblems({
  import_too_large: [413, 'The file is too large to import'],
  import_not_csv: [415, 'The file is neither CSV nor an .xlsx workbook'],
  picture_import_not_found: [404, 'No such import of pictures'],
  import_refused: [422, 'The file has faults, and nothing was imported'],
});

declare module '../platform/index.js' {
  interface ProblemCodes {
    import: keyof typeof IMPORT_CODES;
  }
}
