import { TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { Search } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';

interface Props {
  label: string;
  value: string;
  /** Called when the typing pauses. */
  onChange: (text: string) => void;
}

export function SearchInput({ label, value, onChange }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const report = useDebouncedCallback(onChange, 200);
  useEffect(() => {
    if (input.current && input.current !== document.activeElement) input.current.value = value;
  }, [value]);

  return (
    <TextInput
      ref={input}
      type="search"
      aria-label={label}
      placeholder={label}
      leftSection={<Search size={16} />}
      maxLength={200}
      flex="1 1 240px"
      onChange={({ currentTarget }) => report(currentTarget.value.trim())}
    />
  );
}
