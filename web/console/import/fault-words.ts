/** The importer names its command's options as the way out of a fault. Here they are the screen's controls. */
const REWORDINGS: [RegExp, string][] = [
  [
    /(Say what it holds with|To define it, add its type).*--map.*/s,
    'Under Columns, say what it holds or leave it out.',
  ],
  [/If it is, say so with --map.*/s, 'Under Columns, say what it holds or leave it out.'],
  [/: --ignore "#.*/s, ', under Columns.'],
  [/with --ignore "[^"]*"/, 'under Columns'],
  [/with --sheet/, 'under Options'],
  [/use --format holdfast/, 'choose its kind under Options'],
  [/Add one, or say what the headers mean with --map.*/s, 'Add such a row, or rename a column.'],
  [
    /with --decimal point, and (.*) with --decimal comma\./,
    'with a decimal point, and $1 with a decimal comma. Choose the decimal mark under Options.',
  ],
  [/name the decimal mark with --decimal/, 'choose the decimal mark under Options'],
  [/: the day is first with --date-order.*/, '. Choose the order of dates under Options.'],
  [/name its encoding with --encoding.*/, 'choose its encoding under Options.'],
  [/ They are listed at \/api\/\S+$/, ''],
];

export function faultInWords(message: string): string {
  return REWORDINGS.reduce((text, [pattern, words]) => text.replace(pattern, words), message);
}
