import { describe, expect, it } from 'vitest';
import { SCENES } from '../src/scenes/all';
import { PHONE, alerts, figures, pixels, set, settled, useBrowser } from './support';

describe('the site', () => {
  const open = useBrowser();

  it('keeps the settings in the address, through a reload and the Back button', async () => {
    const page = await open('#v=1&scene=degree');
    await page.getByLabel('Control point 3').press('ArrowDown');
    await page.locator('#degree').press('ArrowRight');
    await set(page, { end: 'C1/G2' });
    const errors = await figures(page, 'L2 error');
    await expect.poll(() => page.url()).toContain('degree=6&start=G1&end=C1%2FG2');
    await page.reload();
    await settled(page);
    expect(await figures(page, 'L2 error')).toEqual(errors);
    await page.getByRole('link', { name: 'Knot refinement' }).press('Enter');
    await page.waitForSelector('.scene[data-scene=knots]');
    await page.goBack();
    await expect.poll(() => figures(page, 'L2 error')).toEqual(errors);
  });

  it('says that a link is from a newer release, and leaves it in the address', async () => {
    const page = await open('#v=2&scene=knots');
    expect(await alerts(page)).toContain('format version 2');
    expect(page.url()).toContain('#v=2&scene=knots');
  });

  it('refuses a typed number that is out of range', async () => {
    const page = await open('#v=1&scene=degree');
    const degrees = await figures(page, 'Degree');
    await set(page, { degree: 2.5 });
    const message = await page.locator('#degree-value').evaluate((box) => box.validationMessage);
    expect(message).toBe('Expected a whole number from 1 to 10.');
    expect(await figures(page, 'Degree')).toEqual(degrees);
  });

  it('fits every scene on a phone, in the dark', async () => {
    const page = await open('', { ...PHONE, colorScheme: 'dark' });
    for (const [id, { title }] of Object.entries(SCENES)) {
      await page.getByRole('link', { name: title }).tap();
      await page.waitForSelector(`.scene[data-scene=${id}]`);
      await settled(page);
      expect(await alerts(page), id).toBe('');
      expect(await page.evaluate(() => document.documentElement.scrollWidth), id).toBe(
        PHONE.viewport.width,
      );
      expect(await pixels(page, 0, 'orange'), id).toBeGreaterThan(500);
    }
  });

  it('moves a control point by touch', async () => {
    const page = await open('#v=1&scene=degree', PHONE);
    const errors = await figures(page, 'L2 error');
    const { x, y, width } = await page.getByLabel('Control point 11').boundingBox();
    const input = await page.context().newCDPSession(page);
    const at = (dy) => [{ x: x + width / 2, y: y + width / 2 + dy }];
    for (const [type, touchPoints] of [
      ['touchStart', at(0)],
      ['touchMove', at(20)],
      ['touchMove', at(50)],
      ['touchEnd', []],
    ])
      await input.send('Input.dispatchTouchEvent', { type, touchPoints });
    await settled(page);
    expect((await page.getByLabel('Control point 11').boundingBox()).y).toBeCloseTo(y + 50, -1);
    expect(await figures(page, 'L2 error')).not.toEqual(errors);
  });

  it('redraws when the colour scheme changes', async () => {
    const page = await open('#v=1&scene=degree');
    const canvas = page.locator('canvas').first();
    const light = await canvas.evaluate((node) => node.toDataURL());
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect
      .poll(() => canvas.evaluate((node, old) => node.toDataURL() === old, light))
      .toBe(false);
  });
});

describe('without WebGL', () => {
  const open = useBrowser('--disable-3d-apis');

  it('says so, and still gives the figures', async () => {
    const page = await open('#v=1&scene=degree');
    expect(await alerts(page)).toContain('no WebGL');
    expect(await figures(page, 'Degree')).toEqual([11, 5]);
  });
});
