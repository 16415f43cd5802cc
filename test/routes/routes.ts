// Who may use each route, and a request that works. `listed/` is written from the manual, and never from the
// OpenAPI document or the controllers, so that it can contradict them.
//
// `:name` stands for a thing from things.ts. What belongs to anyone belongs to the owner.
import { accounts } from './listed/accounts.js';
import { calendars, mail } from './listed/channels.js';
import { files } from './listed/files.js';
import { onModels, addresses, links } from './listed/models.js';
import { catalogue, stock } from './listed/catalogue.js';
import { sales } from './listed/sales.js';
import { terms } from './listed/terms.js';

export const ROUTES = [
  accounts,
  files,
  onModels,
  addresses,
  links,
  catalogue,
  stock,
  terms,
  sales,
  mail,
  calendars,
]
  .flat()
  .map(([allowed, title, body, options]) => {
    const [method, path, query] = title.split(/[ ?]/);
    const sample = {
      method,
      segments: path.split('/'),
      query: Object.fromEntries(new URLSearchParams(query)),
      body,
    };
    return { allowed, title, sample: { headers: {}, ...sample, ...options } };
  });
