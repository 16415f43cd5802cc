// Makes the README's picture of the timeline, from a fresh demo. It needs Chromium.
import sharp from 'sharp';
import { withServer } from '../bench/support/server.js';
import { launchChromium, loggedIn } from '../test/support/chromium.js';

const PICTURE = 'docs/pictures/timeline.png';
const lately = new Date(Date.now() - 5 * 86_400_000).toISOString().slice(0, 10);

async function photograph({ url, token }) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({
      ...loggedIn(url, token),
      viewport: { width: 1440, height: 890 },
      deviceScaleFactor: 1.5,
    });
    await page.goto(`/admin/timeline?from=${lately}`, { waitUntil: 'networkidle' });
    await page.locator('[data-bar]').first().waitFor();
    return await page.screenshot();
  } finally {
    await browser.close();
  }
}

await sharp(await withServer({ SHOP_NAME: 'Sample Inn' }, photograph, ['--demo']))
  .png({ palette: true, effort: 10 })
  .toFile(PICTURE);
console.log(`Wrote ${PICTURE}`);
