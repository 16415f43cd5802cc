export const fileCodes = {} as const;
