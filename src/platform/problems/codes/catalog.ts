export const catalogCodes = {} as const;
