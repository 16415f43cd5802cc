const GROUPS = {
  identity: ['avatar', 'profile_image', 'cover_image', 'banner', 'background', 'logo', 'icon', 'thumbnail'],
  documents: ['document', 'invoice', 'contract', 'certificate', 'report'],
  media: ['gallery', 'video', 'audio'],
  attachments: ['attachment', 'download'],
  other: ['other'],
};

/** Suggestions for a client's menus. Any other short text is a role too. */
export const BUILT_IN_ROLES = Object.entries(GROUPS).flatMap(([group, roles]) =>
  roles.map((value) => ({
    value,
    label: value.replaceAll('_', ' ').replace(/\b\w/g, (initial) => initial.toUpperCase()),
    group,
    is_image: group === 'identity' || value === 'gallery',
  })),
);

/** The roles to look in, in turn, for a role's first attachment. */
export function withFallbacks(role: string): string[] {
  return role === 'avatar' ? [role, 'profile_image'] : [role];
}
