import { Checkbox, NativeSelect, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { api, dataOf } from '../../api/client';
import { today } from '../../format/time';
import { DialogButton, FormDialog } from '../../ui/dialogs';
import { saveFile } from '../../ui/save-file';
import { useCan } from '../session/account';
import { type Dialect, DIALECTS } from './dialects';

const WORKBOOK = 'xlsx';

/** Only those who may export see it. */
export function ExportButton(): ReactNode {
  return (
    useCan()('catalog.write') && (
      <DialogButton label="Export" variant="default" leftSection={<Download size={16} />}>
        {(close) => <ExportDialog onClose={close} />}
      </DialogButton>
    )
  );
}

function ExportDialog({ onClose }: { onClose: () => void }): ReactNode {
  const form = useForm<{ dialect: Dialect | typeof WORKBOOK; with_stock: boolean }>({
    initialValues: { dialect: WORKBOOK, with_stock: false },
  });

  async function download(): Promise<void> {
    const { dialect, with_stock } = form.values;
    const { delimiter, decimal } =
      dialect === WORKBOOK ? { delimiter: undefined, decimal: undefined } : DIALECTS[dialect];
    const query = {
      format: dialect === WORKBOOK ? WORKBOOK : 'csv',
      delimiter,
      decimal,
      with_stock,
    } as const;
    const sheet = await dataOf(api.GET('/api/product-export', { params: { query }, parseAs: 'blob' }));
    saveFile(sheet, `products-${today()}.${query.format}`);
  }

  return (
    <FormDialog title="Export products" form={form} submit="Download" onSubmit={download} onClose={onClose}>
      <Text size="sm">
        All products go into one file, which you can change in a spreadsheet and import again. Pictures,
        seasonal rates and prices in other currencies aren't in it.
      </Text>
      <NativeSelect
        label="Format"
        data={[
          { value: WORKBOOK, label: 'Excel workbook (.xlsx)' },
          ...Object.entries(DIALECTS).map(([value, { label }]) => ({
            value,
            label: `CSV: ${label.toLowerCase()}`,
          })),
        ]}
        {...form.getInputProps('dialect')}
      />
      <Checkbox
        label="Include stock levels"
        description="Importing them later would undo the sales since."
        {...form.getInputProps('with_stock', { type: 'checkbox' })}
      />
    </FormDialog>
  );
}
