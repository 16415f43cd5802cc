import { Paper, SimpleGrid, Text, ThemeIcon } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useUrlState } from '../../../ui/use-url-state';
import { Page } from '../../layout/page';
import { KINDS } from '../parts/kinds';
import { KIND_CHOICES, type KindChoice } from './kind-choices';
import { NewProductForm } from './new-product-form';
import classes from './new-product-page.module.css';

export function NewProductPage(): ReactNode {
  const [{ type }] = useUrlState('type');
  const choice = KIND_CHOICES.find(({ kind }) => kind === type);
  return choice ? (
    <Page
      title={choice.title}
      description={choice.explanation}
      back={{ to: '/products/new', label: 'Other kinds' }}
    >
      <NewProductForm key={choice.kind} {...choice} />
    </Page>
  ) : (
    <Page
      title="New product"
      description="What kind of thing is it?"
      back={{ to: '/products', label: 'Products' }}
    >
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        {KIND_CHOICES.map((each) => (
          <KindCard key={each.kind} {...each} />
        ))}
      </SimpleGrid>
    </Page>
  );
}

function KindCard({ kind, title, explanation }: KindChoice): ReactNode {
  const { icon: Icon } = KINDS[kind];
  return (
    <Paper component={Link} to={`?type=${kind}`} withBorder className={classes.card}>
      <ThemeIcon variant="light" size={40} radius="md">
        <Icon size={20} />
      </ThemeIcon>
      <div>
        <Text fw={600}>{title}</Text>
        <Text size="sm" c="dimmed">
          {explanation}
        </Text>
      </div>
    </Paper>
  );
}
