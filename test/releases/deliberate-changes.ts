/** By release, the differences from it that are made on purpose. Each says why it breaks no program. */
export const DELIBERATE_CHANGES = {};
