import { useNavigate, useSearchParams } from 'react-router';

type Changes<Name extends string> = Partial<Record<Name, string | null>>;

/** A view's filters, which live in its address so that it can be reloaded and shared. An absent one is empty. */
export function useUrlState<Name extends string>(
  ...names: Name[]
): [Record<Name, string>, (changes: Changes<Name>) => void] {
  const [params] = useSearchParams();
  const navigate = useNavigate();
  const values = Object.fromEntries(names.map((name) => [name, params.get(name) ?? '']));

  function change(changes: Changes<Name>): void {
    const next = new URLSearchParams(location.search);
    for (const [name, value] of Object.entries<string | null | undefined>(changes)) {
      if (value) next.set(name, value);
      else next.delete(name);
    }
    void navigate(
      { search: next.toString(), hash: location.hash },
      { replace: true, preventScrollReset: true },
    );
  }
  return [values as Record<Name, string>, change];
}
