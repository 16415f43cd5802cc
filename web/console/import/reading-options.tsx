import { NativeSelect, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { Section } from '../../ui/section';
import type { Options } from './requests';

type Reading = Options['reading'];

const OPTIONS: { name: keyof Reading; label: string; choices: Record<string, string> }[] = [
  { name: 'decimal', label: 'Decimal mark', choices: { point: 'Point: 1,234.50', comma: 'Comma: 1.234,50' } },
  { name: 'date_order', label: 'Order of dates', choices: { dmy: 'Day first', mdy: 'Month first' } },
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

interface Props {
  reading: Reading;
  onChange: (reading: Reading) => void;
}

export function ReadingOptions({ reading, onChange }: Props): ReactNode {
  return (
    <Section title="Options" description="For a file that is read wrongly, or can be read in two ways.">
      <SimpleGrid cols={2} spacing="sm">
        {OPTIONS.map(({ name, label, choices }) => (
          <NativeSelect
            key={name}
            label={label}
            data={Object.entries({ '': 'Automatic', ...choices }).map(([value, label]) => ({ value, label }))}
            value={reading[name] ?? ''}
            onChange={({ target }) => onChange({ ...reading, [name]: target.value || undefined })}
          />
        ))}
      </SimpleGrid>
    </Section>
  );
}
