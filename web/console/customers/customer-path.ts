/** A customer's page. An order that has a name, an email or a phone leads to its customer's. */
export function customerPath({ id }: { id: string }): string {
  return `/customers/${id}`;
}
