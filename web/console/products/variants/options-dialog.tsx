import { Autocomplete, Button, CloseButton, Group, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Schema } from '../../../api/types';
import { count } from '../../../format/words';
import { FormDialog } from '../../../ui/dialogs';
import { FieldRow } from '../../../ui/field-row';
import { NumberField, type Numeric, numberOf } from '../../../ui/number-field';
import { useProduct } from '../parts/product';
import { entriesOf, skuOf } from './combinations';
import { addVariants, countOf, type Option, optionsOf, skuStemOf } from './options';

const NO_OPTION: Option = { name: '', values: '' };

interface Props {
  defined: Schema<'Property'>[];
  onClose: () => void;
}

export function OptionsDialog({ defined, onClose }: Props): ReactNode {
  const master = useProduct();
  const present = optionsOf(master, defined);
  const form = useForm<{ options: Option[]; sku: string; stock: Numeric }>({
    initialValues: {
      options: present.length > 0 ? present : [NO_OPTION],
      sku: skuStemOf(master, defined),
      stock: 0,
    },
  });
  const { options, sku: stem, stock } = form.values;
  const total = countOf(options);
  const example = skuOf(
    stem,
    options.flatMap(({ values }) => entriesOf(values).slice(0, 1)),
  );

  return (
    <FormDialog
      title="Add variants"
      size="lg"
      form={form}
      submit="Add"
      onSubmit={() => addVariants(master, defined, { options, stem, stock: numberOf(stock) })}
      onClose={onClose}
    >
      {options.map((_, place) => (
        <Group key={place} gap="xs" align="flex-start" wrap="nowrap">
          <Autocomplete
            label="Option"
            placeholder={place === 0 ? 'Size' : 'Colour'}
            required
            flex={1}
            data={[...new Set(defined.map(({ name }) => name))]}
            {...form.getInputProps(`options.${place}.name`)}
          />
          <TextInput
            label="Values"
            placeholder={place === 0 ? 'S, M, L' : 'Red, Blue'}
            required
            flex={2}
            {...form.getInputProps(`options.${place}.values`)}
          />
          {options.length > 1 && (
            <CloseButton
              mt={29}
              aria-label={`Remove option ${place + 1}`}
              onClick={() => form.removeListItem('options', place)}
            />
          )}
        </Group>
      ))}
      <Group>
        <Button
          variant="subtle"
          size="compact-sm"
          leftSection={<Plus size={14} />}
          onClick={() => form.insertListItem('options', NO_OPTION)}
        >
          Another option
        </Button>
      </Group>
      <FieldRow>
        <TextInput
          label="SKUs start with"
          description={total > 0 && `Such as ${example}`}
          {...form.getInputProps('sku')}
        />
        <NumberField label="Stock of each" placeholder="Unlimited" {...form.getInputProps('stock')} />
      </FieldRow>
      {total > 0 && (
        <Text size="sm" c="dimmed">
          That makes {count(total, 'combination')}.
          {present.length > 0 && ' Those that you have stay as they are.'}
        </Text>
      )}
    </FormDialog>
  );
}
