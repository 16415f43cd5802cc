export const orderCodes = {} as const;
