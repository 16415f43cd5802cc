import { buffer } from 'node:stream/consumers';

/** Clicks a button, and gives the file that the browser then saves. */
export async function downloadBy(button) {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  const bytes = await buffer(await download.createReadStream());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}

/** Clicks a button, and picks these paths in the dialog that it opens. */
export async function chooseBy(button, ...paths) {
  const [chooser] = await Promise.all([button.page().waitForEvent('filechooser'), button.click()]);
  await chooser.setFiles(paths);
}
