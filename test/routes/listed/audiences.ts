/** The holder has the token of the order that a request names, and the neighbour that of another order. */
const GUESTS = ['guest', 'holder', 'neighbour'];

export const USERS = ['stranger', 'staff', 'owner', 'admin'];
/** No token is needed, but one that is sent must be real. */
export const PUBLIC = [...GUESTS, ...USERS];
export const ANYONE = ['impostor', ...PUBLIC];
export const OWNER = ['owner', 'admin'];
export const ONLY_OWNER = ['owner'];
export const OWNER_OR_STAFF = ['staff', ...OWNER];
export const HOLDERS = ['holder', ...OWNER_OR_STAFF];
export const STAFF = ['staff', 'admin'];
export const ADMIN = ['admin'];
