/** A select's choices, from their labels by value. */
export function choicesOf(labels: Record<string, string>): { value: string; label: string }[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

/** Whether text, as from the address, is one of the values. */
export function isChoice<Value extends string>(text: string, labels: Record<Value, unknown>): text is Value {
  return Object.hasOwn(labels, text);
}
