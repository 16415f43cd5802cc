export const stockCodes = {} as const;
