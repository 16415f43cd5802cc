import {
  ActionIcon,
  Button,
  Group,
  NativeSelect,
  NumberInput,
  Paper,
  SimpleGrid,
  Stack,
} from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { MoneyInput } from '../../ui/money-input';
import { useBookables } from '../order-parts/bookables';
import { PeriodFields } from '../order-parts/period-fields';
import { type Choice, firstPeriod, type LineValues, newLine } from './line-values';
import { ProductPicker } from './product-picker';

type LinesForm = Pick<UseFormReturnType<Record<string, unknown>>, 'getInputProps'>;

interface Props {
  /** It keeps the lines under `items`. */
  form: LinesForm;
  lines: LineValues[];
  onChange: (lines: LineValues[]) => void;
  currency: string;
}

/** An order's lines, to fill in or to change. */
export function LinesEditor({ form, lines, onChange, currency }: Props): ReactNode {
  return (
    <Stack gap="xs">
      {lines.map((line, index) => (
        <Paper key={line.key} withBorder radius="md" p="sm" role="group" aria-label={`Item ${index + 1}`}>
          <LineFields
            form={form}
            path={`items.${index}`}
            line={line}
            currency={currency}
            onChange={(changed) => onChange(lines.with(index, changed))}
            onRemove={lines.length > 1 ? () => onChange(lines.toSpliced(index, 1)) : undefined}
          />
        </Paper>
      ))}
      <Group>
        <Button
          variant="subtle"
          size="compact-sm"
          leftSection={<Plus size={16} />}
          onClick={() => onChange([...lines, newLine()])}
        >
          Add another item
        </Button>
      </Group>
    </Stack>
  );
}

interface LineProps {
  form: LinesForm;
  path: string;
  line: LineValues;
  currency: string;
  onChange: (line: LineValues) => void;
  onRemove?: () => void;
}

function LineFields({ form, path, line, currency, onChange, onRemove }: LineProps): ReactNode {
  const { product } = line;
  const bookable = useBookables().data?.find(({ id }) => id === product?.id);
  const pool = bookable?.is_pool && bookable;
  // Staff may put more guests into a single room than it is for.
  const hasGuests =
    product?.clock?.unit === 'day' ||
    line.guests !== 1 ||
    (bookable ? (bookable.max_guests ?? 1) > 1 : Boolean(product?.clock));
  const field = (name: string): ReturnType<LinesForm['getInputProps']> =>
    form.getInputProps(`${path}.${name}`);
  const whole = { min: 1, allowDecimal: false, allowNegative: false, required: true, withAsterisk: false };

  function choose(choice: Choice): void {
    const keepsPeriod = !choice.clock || choice.clock.unit === product?.clock?.unit;
    const period = keepsPeriod || !choice.clock ? {} : firstPeriod(choice.clock);
    onChange({ ...line, ...period, product: choice, single_item_id: '', price: null });
  }

  return (
    <Stack gap="sm">
      <Group gap="xs" align="flex-start" wrap="nowrap">
        <ProductPicker
          label="Product"
          required
          flex={1}
          {...field('product_id')}
          value={product}
          onChange={choose}
        />
        {onRemove && (
          <ActionIcon
            variant="subtle"
            color="gray"
            size={36}
            mt={25}
            aria-label="Remove this item"
            onClick={onRemove}
          >
            <Trash2 size={16} />
          </ActionIcon>
        )}
      </Group>
      {product?.clock && <PeriodFields clock={product.clock} from={field('from')} until={field('until')} />}
      {product && (
        <SimpleGrid cols={{ base: 2, xs: 4 }} verticalSpacing="sm">
          {pool && (
            <NativeSelect
              label="Room or unit"
              data={[
                { value: '', label: line.key.startsWith('new') ? 'Any free one' : 'Keep it if it fits' },
                ...pool.items.map(({ id, name }) => ({ value: id, label: name })),
              ]}
              {...field('single_item_id')}
            />
          )}
          <NumberInput label="Quantity" {...whole} {...field('quantity')} />
          {hasGuests && (
            <NumberInput
              label={line.quantity === 1 ? 'Guests' : 'Guests in each'}
              {...whole}
              {...field('guests')}
            />
          )}
          <MoneyInput
            label="Agreed price"
            placeholder="Usual"
            description={product.clock ? 'For the whole time' : 'For one'}
            currency={currency}
            {...field('price')}
          />
        </SimpleGrid>
      )}
    </Stack>
  );
}
