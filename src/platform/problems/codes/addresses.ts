export const addressCodes = {} as const;
