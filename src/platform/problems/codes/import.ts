export const importCodes = {} as const;
