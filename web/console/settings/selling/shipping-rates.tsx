import { ActionIcon, Button, Group, Stack, Text } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { MoneyInput } from '../../../ui/money-input';
import { NumberField, type Numeric } from '../../../ui/number-field';

interface Rate {
  up_to_weight: Numeric;
  amount: number | null;
}

export const BLANK_RATE: Rate = { up_to_weight: '', amount: null };

interface Props {
  form: Pick<UseFormReturnType<Record<string, unknown>>, 'getInputProps'> & {
    setFieldValue: (path: 'rates', rates: Rate[]) => void;
  };
  rates: Rate[];
  currency: string;
}

/** A method's prices by weight. */
export function ShippingRates({ form, rates, currency }: Props): ReactNode {
  return (
    <Stack gap="xs">
      {rates.map((_, index) => (
        <Group
          key={index}
          role="group"
          aria-label={`Step ${index + 1}`}
          gap="xs"
          align="flex-start"
          wrap="nowrap"
        >
          <MoneyInput
            label="Price"
            required
            flex={1}
            currency={currency}
            {...form.getInputProps(`rates.${index}.amount`)}
          />
          <NumberField
            label="Up to a weight of"
            allowDecimal
            // One with no limit would hide those after it.
            required={index < rates.length - 1}
            placeholder={index === rates.length - 1 ? 'Any weight' : undefined}
            flex={1}
            {...form.getInputProps(`rates.${index}.up_to_weight`)}
          />
          {rates.length > 1 && (
            <ActionIcon
              variant="subtle"
              color="gray"
              size={36}
              mt={25}
              aria-label={`Remove step ${index + 1}`}
              onClick={() => form.setFieldValue('rates', rates.toSpliced(index, 1))}
            >
              <X size={16} />
            </ActionIcon>
          )}
        </Group>
      ))}
      <Text size="xs" c="dimmed">
        Weights are in the unit of your products' weights. List the lightest first.
      </Text>
      <Button
        variant="subtle"
        size="compact-sm"
        mr="auto"
        leftSection={<Plus size={14} />}
        onClick={() => form.setFieldValue('rates', [...rates, BLANK_RATE])}
      >
        Add a heavier step
      </Button>
    </Stack>
  );
}
