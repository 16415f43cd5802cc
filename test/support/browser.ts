import { AxeBuilder } from '@axe-core/playwright';
import { chromiumPath, launchChromium, loggedIn } from './chromium.js';

export const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };

/** Among a test's `refusals`, for a connection that it breaks. */
export const NO_ANSWER = 0;

/** `describe`, for tests that need a browser. With none they are skipped, unless `REQUIRE_BROWSER` is set. */
export const describeInBrowser = chromiumPath || process.env.REQUIRE_BROWSER ? describe : describe.skip;

/**
 * Opens pages of a shop for the tests of this `describe`. A test fails if one of its pages logs an error, breaches
 * its content security policy, or asks anything of another host.
 */
export function useBrowser(shop) {
  let browser;
  let faults = [];
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());
  afterEach(async () => {
    const found = faults;
    await Promise.all(browser.contexts().map((context) => context.close()));
    faults = [];
    expect(found).toEqual([]);
  });

  /**
   * `as` is a client whose token the console gets. `refusals` are the statuses that the test provokes, which
   * Chromium logs of its own accord. `origins` are other servers that the test plays. The rest is for Playwright.
   */
  async function open(path, { as, refusals = [], origins = [], ...options } = {}) {
    const context = await browser.newContext({
      ...loggedIn(shop.url, as?.token),
      viewport: { width: 1360, height: 860 },
      // No shop of the tests has this zone or locale, so a page that uses the browser's shows wrong values.
      timezoneId: 'Pacific/Kiritimati',
      locale: 'en-ZA',
      reducedMotion: 'reduce',
      ...options,
    });
    context.setDefaultTimeout(30_000);
    const isOurs = (url) => !url.startsWith('http') || [shop.url, ...origins].includes(new URL(url).origin);
    context.on('request', (request) => isOurs(request.url()) || faults.push(`A request to ${request.url()}`));
    context.on('weberror', (event) => faults.push(event.error().stack));
    // A breach of the policy is logged as an error too.
    context.on('console', (message) => {
      const [, status, broken] =
        /^Failed to load resource: (?:.* status of (\d+)|(net::))/.exec(message.text()) ?? [];
      if (message.type() === 'error' && !refusals.includes(broken ? NO_ANSWER : Number(status)))
        faults.push(`${message.text()} (${message.location().url})`);
    });
    const page = await context.newPage();
    await page.goto(path);
    return page;
  }
  return { open };
}

/** Waits until the element shows each of the texts. Any kind of space counts as a plain one. */
export async function shows(locator, ...texts) {
  for (const text of texts) {
    try {
      await locator.filter({ hasText: text }).first().waitFor();
    } catch (cause) {
      throw new Error(`Expected "${text}" in: ${await locator.allInnerTexts()}`, { cause });
    }
  }
}

/** Fails on what axe finds serious, and on a page that is wider than its window. */
export async function expectAccessible(page) {
  await page.getByRole('status', { name: 'Loading' }).first().waitFor({ state: 'detached' });
  await page.evaluate('Promise.allSettled(document.getAnimations().map(({ finished }) => finished))');
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
  expect(serious).toEqual([]);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(
    page.viewportSize().width,
  );
}
