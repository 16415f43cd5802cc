const PREFERRED = ['svg', 'webp', 'png', 'jpg', 'jpeg'];

/** The object with exactly this key, or else the best of those that add an extension to it. */
export function chooseAsset<Asset extends { key: string }>(
  key: string,
  assets: readonly Asset[],
): Asset | undefined {
  const rank = ({ key: candidate }: Asset): number => {
    if (candidate === key) return -1;
    const place = PREFERRED.indexOf(candidate.slice(key.length + 1).toLowerCase());
    return place < 0 ? PREFERRED.length : place;
  };
  return assets
    .filter((asset) => asset.key.startsWith(key) && /^(\.[a-z\d]+)?$/i.test(asset.key.slice(key.length)))
    .sort((a, b) => rank(a) - rank(b) || (a.key < b.key ? -1 : 1))[0];
}
