import { api, dataOf } from './client';
import type { Schema } from './types';

let settings: Schema<'Shop'> | undefined;

export async function loadShop(): Promise<void> {
  settings = await dataOf(api.GET('/api/shop'));
}

/** The shop's settings. They are read once, before anything is drawn, since only a restart changes them. */
export function shop(): Schema<'Shop'> {
  if (!settings) throw new Error("The shop's settings have not been loaded.");
  return settings;
}
