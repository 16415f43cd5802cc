import { Stack, Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { FieldRow } from '../../../ui/field-row';
import { Section } from '../../../ui/section';
import { type FieldsProps } from '../parts/fields';
import { useMaster, useProduct } from '../parts/product';
import type { DetailsValues } from './details-values';

export function DescriptionFields({ form }: FieldsProps<DetailsValues>): ReactNode {
  const { type, external_url: url } = useProduct();
  const master = useMaster();
  const field = (name: 'name' | 'excerpt' | 'description'): object => ({
    placeholder: master?.[name],
    ...form.getInputProps(name),
  });
  return (
    <Section title="What it is" description={master && `What you leave empty is as in ${master.name}.`}>
      <Stack>
        <TextInput label="Name" required={type !== 'variation'} {...field('name')} />
        <Textarea label="Summary" description="A line or two, for lists" rows={2} {...field('excerpt')} />
        <Textarea label="Description" rows={7} resize="vertical" {...field('description')} />
        {(type === 'external' || url) && (
          <TextInput
            type="url"
            label="Where it is sold"
            placeholder="https://"
            {...form.getInputProps('external_url')}
          />
        )}
      </Stack>
    </Section>
  );
}

export function PageFields({ form }: FieldsProps<DetailsValues>): ReactNode {
  const hasPage = useProduct().type !== 'variation';
  return (
    <Section title={hasPage ? 'Search engines and programs' : 'Programs'}>
      <Stack>
        {hasPage && (
          <>
            <FieldRow>
              <TextInput
                label="End of its web address"
                description="Changing it breaks old links"
                {...form.getInputProps('slug')}
              />
              <TextInput label="Page title" {...form.getInputProps('ext_title')} />
            </FieldRow>
            <Textarea label="Text for search results" rows={2} {...form.getInputProps('meta_description')} />
            <TextInput label="Keywords" {...form.getInputProps('meta_keywords')} />
          </>
        )}
        <Textarea
          label="Your own data"
          description="JSON for your own programs. Anyone who can see the product can read it."
          rows={2}
          resize="vertical"
          spellCheck={false}
          styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
          {...form.getInputProps('meta')}
        />
      </Stack>
    </Section>
  );
}
