export const ANYONE = ['impostor', 'guest', 'stranger', 'owner', 'admin'];
/** No token is needed, but one that is sent must be real. */
export const PUBLIC = ['guest', 'stranger', 'owner', 'admin'];
export const USERS = ['stranger', 'owner', 'admin'];
export const OWNER = ['owner', 'admin'];
export const ONLY_OWNER = ['owner'];
export const ADMIN = ['admin'];
