import { Anchor, Button, List } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import type { Schema } from '../../api/types';
import { Notice } from '../../ui/notice';
import { Section } from '../../ui/section';
import { tellFailed } from '../../ui/toasts';
import { Page } from '../layout/page';
import { FileDrop } from '../uploads/file-drop';
import { ExportButton } from './export-button';
import { Outcome } from './outcome';
import type { Options, Sheet } from './requests';
import { Review } from './review';
import { saveSampleSheet } from './sample-sheet';

const NO_OPTIONS: Options = { columns: {}, reading: {} };

export function ImportPage(): ReactNode {
  const [sheet, setSheet] = useState<Sheet>();
  const [options, setOptions] = useState(NO_OPTIONS);
  const [report, setReport] = useState<Schema<'ImportReport'>>();

  async function choose([file]: File[]): Promise<void> {
    if (!file) return;
    const content = new Blob([await file.arrayBuffer()]);
    setSheet({ id: performance.now(), name: file.name, content });
    setOptions(file.name === sheet?.name ? forMendedFile(options) : NO_OPTIONS);
    setReport(undefined);
  }

  function finish(done: Schema<'ImportReport'>): void {
    setSheet(undefined);
    setReport(done);
  }

  return (
    <Page title="Import products" back={{ to: '/products', label: 'Products' }} actions={<ExportButton />}>
      {report && <Done report={report} />}
      <FileDrop
        label={sheet ? 'Choose a file again' : 'Choose a file'}
        onFiles={(files) => void choose(files).catch(tellFailed)}
      >
        {sheet
          ? `This is a preview of ${sheet.name}.`
          : 'or drop it here. You see a preview before anything is saved.'}
      </FileDrop>
      {sheet ? (
        <Review key={sheet.id} sheet={sheet} options={options} onOptions={setOptions} onImported={finish} />
      ) : (
        <Guide />
      )}
    </Page>
  );
}

/** Its columns may have moved, so the choices that go by a column's place are dropped. */
function forMendedFile({ columns, reading }: Options): Options {
  return {
    reading,
    columns: Object.fromEntries(Object.entries(columns).filter(([key]) => !/^#\d+$/.test(key))),
  };
}

function Done({ report }: { report: Schema<'ImportReport'> }): ReactNode {
  return (
    <div role="status">
      <Notice tone="good">
        The import is done.{' '}
        <Anchor component={Link} to="/products" c="inherit" underline="always" inherit>
          See the products
        </Anchor>
        <Outcome of={report} />
      </Notice>
    </div>
  );
}

function Guide(): ReactNode {
  const sample = (
    <Button variant="default" size="xs" onClick={saveSampleSheet}>
      Download a sample sheet
    </Button>
  );
  return (
    <Section title="What the file should hold" actions={sample}>
      <List size="sm" spacing={6} pr="md">
        <List.Item>A row for each product, saved as CSV from Excel, LibreOffice or Google Sheets.</List.Item>
        <List.Item>
          Headers such as SKU, Name, Price, Stock and Category. You can match up any others.
        </List.Item>
        <List.Item>
          A row whose SKU the shop already has changes that product. Any other row adds one.
        </List.Item>
        <List.Item>
          A column that is missing changes nothing, but an empty cell usually clears its value.
        </List.Item>
      </List>
    </Section>
  );
}
