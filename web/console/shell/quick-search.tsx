import { Box, Combobox, Loader, Text, TextInput, useCombobox } from '@mantine/core';
import { Search } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useNavigate } from 'react-router';
import { messageOf } from '../../api/problems';
import { Dialog } from '../../ui/dialogs';
import { Notice } from '../../ui/notice';
import classes from './shell.module.css';
import { useFindings } from './use-findings';

export function QuickSearch({ onClose }: { onClose: () => void }): ReactNode {
  const [text, setText] = useState('');
  const { groups, isCurrent, error } = useFindings(text.trim());
  const navigate = useNavigate();
  const list = useCombobox({ opened: true });
  const { selectFirstOption, resetSelectedOption } = list;
  // Enter must not open what an earlier text found.
  useEffect(() => {
    if (isCurrent) selectFirstOption();
    else resetSelectedOption();
  }, [isCurrent, text, selectFirstOption, resetSelectedOption]);

  function open(to: string): void {
    onClose();
    void navigate(to);
  }

  return (
    <Dialog title="Search" size="lg" closeOnClickOutside onClose={onClose}>
      <Combobox store={list} onOptionSubmit={open} classNames={{ option: classes.finding }}>
        <Combobox.EventsTarget withExpandedAttribute>
          <TextInput
            size="md"
            aria-label="Search"
            placeholder="A guest, a phone, an order's number or a product"
            maxLength={200}
            data-autofocus
            leftSection={isCurrent ? <Search size={18} /> : <Loader size={16} color="gray" />}
            value={text}
            onChange={({ target }) => setText(target.value)}
            onKeyDown={({ key }) => key === 'Escape' && onClose()}
          />
        </Combobox.EventsTarget>
        <Combobox.Options mt="xs" aria-label="Results">
          {groups.map(({ name, findings }) => (
            <Combobox.Group key={name} label={name}>
              {findings.map(({ to, title, detail }) => (
                <Combobox.Option key={to} value={to}>
                  <Text size="sm" fw={550} truncate>
                    {title}
                  </Text>
                  <Text size="xs" c="dimmed" truncate>
                    {detail}
                  </Text>
                </Combobox.Option>
              ))}
            </Combobox.Group>
          ))}
        </Combobox.Options>
      </Combobox>
      {error ? (
        <Notice tone="bad">{messageOf(error)}</Notice>
      ) : (
        groups.length === 0 && (
          <Box p="md" ta="center" c="dimmed" fz="sm" role="status">
            {isCurrent ? 'No order, guest or product matches.' : 'Searching…'}
          </Box>
        )
      )}
    </Dialog>
  );
}
