import { button, expect, expectWellMade } from '../support/browser/browser';
import { connect, expectSynced, fillIn, importDeck, skewClock, test } from './profiles';

test('each failure to connect is named, and no secret enters an address', async ({
  page,
  context,
  store,
  line,
  newProfile,
}) => {
  await page.goto('settings');
  await page.getByRole('link', { name: 'Set up sync' }).click();
  const expectRefusal = async (fields: Record<string, string>, cause: RegExp) => {
    await fillIn(page, fields);
    await expect(page.getByRole('alert')).toContainText(cause);
  };
  const fields = store.fields(line.origin);
  await expectRefusal(store.fields(line.origin, 'stranger'), /wrong,? or has expired/);
  await expectRefusal(store.fields(line.origin, 'lost'), /no such (repository|bucket)/);
  await expectRefusal(store.fields(line.origin, 'reader'), /may not write/);
  await expectWellMade(page);
  line.fault = () => 'no CORS';
  await expectRefusal(fields, /CORS/);
  line.mend();
  await context.setOffline(true);
  await expectRefusal(fields, /offline/);
  await context.setOffline(false);

  await skewClock(page, 3 * 3_600_000);
  // Git tells the time only with a commit, so there must be something to send.
  await importDeck(page, 'rules', 1);
  await connect(page, fields);
  await expect(page.getByText('3 hours ahead of the server’s')).toBeVisible();
  await expect(page.getByText('is public')).toBeHidden();
  await expectWellMade(page);
  const secret = fields.Token ?? fields['Secret key'];
  expect(line.requests.filter(({ path }) => path.includes(secret))).toEqual([]);

  const other = await newProfile();
  await other.goto('sync');
  await fillIn(other, fields);
  await expect(other.getByRole('alert')).toContainText('Another device syncs here already');
});

test('a public repository is warned of, and a second device joins with its camera @git', async ({
  page,
  server,
  line,
  newProfile,
}) => {
  await connect(page, (await server.newStore(true)).fields(line.origin));
  await expect(page.getByText('This repository is public')).toBeVisible();
  const photo = await page.getByRole('img', { name: 'QR code' }).screenshot();

  const phone = await newProfile();
  await phone.addInitScript((png) => {
    navigator.mediaDevices.getUserMedia = async () => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
      await image.decode();
      const canvas = Object.assign(document.createElement('canvas'), { width: 1280, height: 720 });
      const view = canvas.getContext('2d')!;
      view.fillStyle = '#888';
      view.fillRect(0, 0, 1280, 720);
      view.rotate(0.05);
      setInterval(() => view.drawImage(image, 400, 60, 500, 500), 100);
      return canvas.captureStream();
    };
  }, photo.toString('base64'));
  await phone.goto('sync');
  await button(phone, 'Scan a QR code').click();
  await expect(button(phone, 'Sync now')).toBeVisible();
  await expectSynced(phone);
});
