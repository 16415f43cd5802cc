import { Button, TextInput, type TextInputProps } from '@mantine/core';
import { useTimeout } from '@mantine/hooks';
import { Check, Copy } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { tellFailed } from './toasts';

interface Props extends Pick<TextInputProps, 'description'> {
  label: string;
  value: string;
}

/** A link or a secret, to be pasted elsewhere. */
export function CopyField({ label, value, description }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();
  const reset = useTimeout(() => setCopied(undefined), 2000);
  const isCopied = copied === value;

  async function copy(): Promise<void> {
    input.current?.select();
    // `navigator.clipboard` exists only on HTTPS and on loopback.
    if (isSecureContext) await navigator.clipboard.writeText(value).catch(copySelection);
    else copySelection();
    setCopied(value);
    reset.start();
  }

  return (
    <TextInput
      ref={input}
      label={label}
      description={description}
      value={value}
      readOnly
      onFocus={({ currentTarget }) => currentTarget.select()}
      styles={{ input: { textOverflow: 'ellipsis' } }}
      rightSectionWidth={92}
      rightSection={
        <Button
          variant="subtle"
          size="compact-sm"
          w={84}
          px={0}
          aria-live="polite"
          leftSection={isCopied ? <Check size={14} /> : <Copy size={14} />}
          onClick={() => void copy().catch(tellFailed)}
        >
          {isCopied ? 'Copied' : 'Copy'}
        </Button>
      }
    />
  );
}

function copySelection(): void {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Nothing else copies on plain HTTP.
  if (!document.execCommand('copy'))
    throw new Error("The browser won't copy it. Select it and press Ctrl-C.");
}
