import { Button, CloseButton, Group, Input, Stack, Text, Title } from '@mantine/core';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { count } from '../../../format/words';
import { FieldRow } from '../../../ui/field-row';
import { NumberField } from '../../../ui/number-field';
import { Section } from '../../../ui/section';
import { type FieldsProps } from '../parts/fields';
import { useCanEdit } from '../parts/product';
import type { RulesValues } from './rules-values';

const PATH = 'booking.cancellation';

export function PaymentTerms({ form }: FieldsProps<RulesValues>): ReactNode {
  const canEdit = useCanEdit();
  const steps = form.values.booking.cancellation;
  const addStep = (): void =>
    form.insertListItem(PATH, { hours_before: '', fee_percent: steps.length > 0 ? '' : 0 });
  return (
    <Section title="Deposit and cancelling">
      <Stack>
        <FieldRow cols={4}>
          <NumberField
            label="Deposit"
            description="What a guest pays online when booking"
            placeholder="100"
            unit="%"
            allowDecimal
            {...form.getInputProps('booking.deposit_percent')}
          />
        </FieldRow>
        <Stack gap="xs" align="flex-start" data-path={PATH} tabIndex={-1}>
          <div>
            <Title order={3}>Cancellation terms</Title>
            <Text size="sm" c="dimmed">
              {steps.length > 0
                ? 'After the last step, only staff can cancel.'
                : 'With no terms, only staff can cancel.'}
            </Text>
          </div>
          {steps.map(({ hours_before: hours }, place) => (
            <Group
              key={place}
              role="group"
              aria-label={`Step ${place + 1}`}
              gap="xs"
              align="flex-start"
              wrap="nowrap"
            >
              <NumberField
                label="Until, before arrival"
                unit="hours"
                required
                description={Number(hours) >= 24 && count(Math.round(Number(hours) / 2.4) / 10, 'day')}
                {...form.getInputProps(`${PATH}.${place}.hours_before`)}
              />
              <NumberField
                label="Fee"
                unit="%"
                w={110}
                required
                allowDecimal
                {...form.getInputProps(`${PATH}.${place}.fee_percent`)}
              />
              {canEdit && (
                <CloseButton
                  mt={29}
                  aria-label="Remove this step"
                  onClick={() => form.removeListItem(PATH, place)}
                />
              )}
            </Group>
          ))}
          {form.errors[PATH] && <Input.Error>{form.errors[PATH]}</Input.Error>}
          {canEdit && (
            <Button variant="subtle" size="compact-sm" leftSection={<Plus size={14} />} onClick={addStep}>
              Add a step
            </Button>
          )}
        </Stack>
      </Stack>
    </Section>
  );
}
