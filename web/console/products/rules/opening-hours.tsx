import {
  ActionIcon,
  Button,
  Checkbox,
  CloseButton,
  Group,
  Input,
  Stack,
  Text,
  TextInput,
} from '@mantine/core';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { weekdayName } from '../../../format/time';
import { Section } from '../../../ui/section';
import type { FieldsProps } from '../parts/fields';
import { mapFields } from '../parts/map-fields';
import { useCanEdit } from '../parts/product';
import { type Day, DAYS, type Opening, type RulesValues } from './rules-values';

const PATH = 'booking.opening_hours';
const OFFICE_HOURS: Opening = ['09:00', '17:00'];

export function OpeningHours({ form }: FieldsProps<RulesValues>): ReactNode {
  const hours = form.values.booking.opening_hours;
  const canEdit = useCanEdit();
  const setEveryDay = (openings: Opening[] | null): void =>
    form.setFieldValue(PATH, openings && mapFields(DAYS, () => structuredClone(openings)));
  const copy = hours && canEdit && (
    <Button variant="subtle" size="compact-sm" onClick={() => setEveryDay(hours.mon)}>
      Copy Monday to all days
    </Button>
  );
  return (
    <Section title="Opening hours" actions={copy}>
      <Stack gap="xs">
        <Checkbox
          label="Bookings start and end only within opening hours"
          checked={hours !== null}
          data-path={PATH}
          error={form.errors[PATH]}
          onChange={({ target }) => setEveryDay(target.checked ? [OFFICE_HOURS] : null)}
        />
        {hours && DAYS.map((day) => <DayHours key={day} form={form} day={day} openings={hours[day]} />)}
      </Stack>
    </Section>
  );
}

function DayHours({
  form,
  day,
  openings,
}: FieldsProps<RulesValues> & { day: Day; openings: Opening[] }): ReactNode {
  const canEdit = useCanEdit();
  const path = `${PATH}.${day}`;
  const name = weekdayName(DAYS.indexOf(day) + 1);
  const lastClose = openings.at(-1)?.[1];
  return (
    <Group
      role="group"
      aria-label={name}
      data-path={path}
      tabIndex={-1}
      gap="xs"
      align="flex-start"
      wrap="nowrap"
    >
      <Text size="sm" fw={550} w={36} lh="36px" flex="none">
        {name}
      </Text>
      <Group gap="xs" mih={36}>
        {openings.length === 0 && (
          <Text size="sm" c="dimmed">
            Closed
          </Text>
        )}
        {openings.map((_, place) => (
          <Group key={place} gap={4} wrap="nowrap">
            <TextInput
              type="time"
              aria-label="Opens"
              required
              {...form.getInputProps(`${path}.${place}.0`)}
            />
            –
            <TextInput
              type="time"
              aria-label="Closes"
              required
              {...form.getInputProps(`${path}.${place}.1`)}
            />
            {canEdit && (
              <CloseButton aria-label="Remove these hours" onClick={() => form.removeListItem(path, place)} />
            )}
          </Group>
        ))}
        {canEdit && (
          <ActionIcon
            variant="subtle"
            aria-label="Add hours"
            onClick={() => form.insertListItem(path, lastClose ? [lastClose, ''] : [...OFFICE_HOURS])}
          >
            <Plus size={16} />
          </ActionIcon>
        )}
        {form.errors[path] && <Input.Error w="100%">{form.errors[path]}</Input.Error>}
      </Group>
    </Group>
  );
}
