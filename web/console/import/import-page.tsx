import { Anchor, Button, List } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { Notice } from '../../ui/notice';
import { Section } from '../../ui/section';
import { tellFailed } from '../../ui/toasts';
import { useUrlState } from '../../ui/use-url-state';
import { Page } from '../layout/page';
import { FileDrop } from '../uploads/file-drop';
import { ExportButton } from './export-button';
import { Outcome } from './outcome';
import { PictureProgress } from './picture-progress';
import type { Options, Report, Sheet } from './requests';
import { Review } from './review';
import { type Subject, SUBJECTS } from './subjects';

const NO_OPTIONS: Options = { columns: {}, reading: {} };

export function ImportPage({ subject }: { subject: Subject }): ReactNode {
  const [{ pictures }, changeUrl] = useUrlState('pictures');
  const [sheet, setSheet] = useState<Sheet>();
  const [options, setOptions] = useState(NO_OPTIONS);
  const [report, setReport] = useState<Report>();

  async function choose([file]: File[]): Promise<void> {
    if (!file) return;
    const content = new Blob([await file.arrayBuffer()]);
    setSheet({ id: performance.now(), subject, name: file.name, content });
    setOptions(file.name === sheet?.name ? forMendedFile(options) : NO_OPTIONS);
    setReport(undefined);
    changeUrl({ pictures: null });
  }

  function finish(done: Report): void {
    setSheet(undefined);
    setReport(done);
    if ('images' in done) changeUrl({ pictures: done.images.import_id });
  }

  return (
    <Page
      title={`Import ${subject}`}
      back={SUBJECTS[subject].list}
      actions={subject === 'products' && <ExportButton />}
    >
      {report && <Done subject={subject} report={report} />}
      {pictures && <PictureProgress id={pictures} />}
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
        <Guide subject={subject} />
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

function Done({ subject, report }: { subject: Subject; report: Report }): ReactNode {
  const { to, label } = SUBJECTS[subject].list;
  return (
    <div role="status">
      <Notice tone="good">
        The import is done.{' '}
        <Anchor component={Link} to={to} c="inherit" underline="always" inherit>
          See the {label.toLowerCase()}
        </Anchor>
        <Outcome of={report} />
      </Notice>
    </div>
  );
}

function Guide({ subject }: { subject: Subject }): ReactNode {
  const { guide, saveSample } = SUBJECTS[subject];
  const sample = (
    <Button variant="default" size="xs" onClick={saveSample}>
      Download a sample sheet
    </Button>
  );
  return (
    <Section title="What the file should hold" actions={sample}>
      <List size="sm" spacing={6} pr="md">
        {guide.map((line) => (
          <List.Item key={line}>{line}</List.Item>
        ))}
      </List>
    </Section>
  );
}
