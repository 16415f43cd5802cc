import { Checkbox, NativeSelect, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { Section } from '../../ui/section';
import type { Options, Sheet } from './requests';
import { SHOPS } from './subjects';

type Reading = Options['reading'];

interface Option {
  name: Exclude<keyof Reading, 'ignore_unknown'>;
  label: string;
  choices: Record<string, string>;
}

const FORMAT: Option = {
  name: 'format',
  label: 'Kind of file',
  choices: { holdfast: 'A plain list', ...SHOPS },
};

const CELLS: Option[] = [
  { name: 'decimal', label: 'Decimal mark', choices: { point: 'Point: 1,234.50', comma: 'Comma: 1.234,50' } },
  { name: 'date_order', label: 'Order of dates', choices: { dmy: 'Day first', mdy: 'Month first' } },
];

const TEXT: Option[] = [
  {
    name: 'delimiter',
    label: 'Between cells',
    choices: { comma: 'Comma', semicolon: 'Semicolon', tab: 'Tab', pipe: 'Vertical bar' },
  },
  {
    name: 'encoding',
    label: 'Encoding',
    choices: {
      'utf-8': 'Unicode (UTF-8)',
      'windows-1252': 'Western (Windows)',
      macintosh: 'Western (Mac)',
      'windows-1250': 'Central European',
      'windows-1257': 'Baltic',
      'windows-1251': 'Cyrillic',
      'windows-1253': 'Greek',
      'windows-1254': 'Turkish',
      'windows-1255': 'Hebrew',
      'windows-1256': 'Arabic',
      'windows-874': 'Thai',
      shift_jis: 'Japanese',
      'euc-kr': 'Korean',
      gb18030: 'Chinese, simplified',
      big5: 'Chinese, traditional',
    },
  },
];

/** While a workbook can't be read, its sheets have no names yet. */
function sheetOption(names: string[] | undefined): Option {
  const numbered = Array.from({ length: 9 }, (_, at) => [`${at + 1}`, `Sheet ${at + 1}`] as const);
  return {
    name: 'sheet',
    label: 'Sheet',
    choices: Object.fromEntries(names?.map((name) => [name, name]) ?? numbered),
  };
}

interface Props {
  sheet: Sheet;
  /** A workbook's. */
  sheets: string[] | undefined;
  reading: Reading;
  onChange: (reading: Reading) => void;
}

export function ReadingOptions({ sheet, sheets, reading, onChange }: Props): ReactNode {
  const isWorkbook = sheets ? sheets.length > 0 : /\.xls[xm]$/i.test(sheet.name);
  const options = [
    ...(sheet.subject === 'products' ? [FORMAT] : []),
    ...CELLS,
    ...(isWorkbook ? [sheetOption(sheets)] : TEXT),
  ];
  return (
    <Section title="Options" description="For a file that is read wrongly, or can be read in two ways.">
      <SimpleGrid cols={2} spacing="sm">
        {options.map(({ name, label, choices }) => (
          <NativeSelect
            key={name}
            label={label}
            data={[['', 'Automatic'] as const, ...Object.entries(choices)].map(([value, label]) => ({
              value,
              label,
            }))}
            value={reading[name] ?? ''}
            onChange={({ target }) => onChange({ ...reading, [name]: target.value || undefined })}
          />
        ))}
      </SimpleGrid>
      <Checkbox
        mt="md"
        label="Leave out every column that isn't known"
        checked={reading.ignore_unknown === true}
        onChange={({ target }) => onChange({ ...reading, ignore_unknown: target.checked || undefined })}
      />
    </Section>
  );
}
