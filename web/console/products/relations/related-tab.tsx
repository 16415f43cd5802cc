import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { DialogButton } from '../../../ui/dialogs';
import { Section } from '../../../ui/section';
import type { Column } from '../../layout/data-table';
import { priceText } from '../parts/figures';
import { useCanEdit, useProduct } from '../parts/product';
import { RelateDialog, RelationTable } from '../parts/relation-table';
import type { Relation, RelationType } from '../parts/relations';
import { StateTag } from '../parts/states';

const LISTS: { type: RelationType; title: string; description: string }[] = [
  { type: 'related', title: 'Related products', description: 'Others that a guest may like.' },
  { type: 'add_on', title: 'Add-ons', description: 'Extras for this one, such as breakfast or gift wrap.' },
  { type: 'cross_sell', title: 'Goes well with', description: 'What is often bought along with it.' },
  { type: 'upsell', title: 'Upgrades', description: 'Something better, for more.' },
  { type: 'downsell', title: 'Cheaper choices', description: 'Something simpler, for less.' },
];

const IN_GROUP = { title: 'In this group', description: 'The products that its page presents.' };

const COLUMNS: Column<Relation>[] = [
  { header: 'State', visibleFrom: 'sm', cell: ({ product }) => <StateTag state={product.state} /> },
  { header: 'Price', align: 'right', visibleFrom: 'xs', cell: ({ product }) => priceText(product) },
];

export function RelatedTab(): ReactNode {
  const isGroup = useProduct().type === 'grouped';
  const canEdit = useCanEdit();
  return LISTS.map(({ type, ...words }) => {
    const { title, description } = isGroup && type === 'related' ? IN_GROUP : words;
    const add = (
      <DialogButton
        label="Add"
        aria-label={`Add to “${title}”`}
        variant="default"
        leftSection={<Plus size={16} />}
      >
        {(close) => <RelateDialog title={title} type={type} accepts={() => true} onClose={close} />}
      </DialogButton>
    );
    return (
      <Section key={type} flush title={title} description={description} actions={canEdit && add}>
        <RelationTable type={type} columns={COLUMNS} empty={null} />
      </Section>
    );
  });
}
