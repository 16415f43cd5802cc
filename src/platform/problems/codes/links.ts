export const linkCodes = {
  link_type_not_found: [404, 'No such link type'],
  link_type_name_taken: [409, 'Another link type has the name'],
  link_type_slug_taken: [409, 'Another link type has the slug'],
  link_type_in_use: [409, 'The link type has links'],
} as const;
