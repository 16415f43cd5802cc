/** By release, the differences from it that are made on purpose. Each says why it breaks no program. */
export const DELIBERATE_CHANGES = {
  '681d0b1': {
    // Only an assignment that is given no role has none, and this release refused to make one.
    openapi: ['AddressAssignment.role: may newly be null'],
    // Each admits more than it did.
    settings: [
      'FILES_IMAGE_TYPES: has the new default ["jpg","png","gif","webp","heic","heif"]',
      'FILES_IMAGE_MAX_SIZE_IN_BYTES: has the new default 52428800',
      'FILES_IMAGE_MAX_SIDE: has the new default 16384',
    ],
  },
};
